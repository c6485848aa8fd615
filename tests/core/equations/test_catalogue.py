"""Properties of every bundled equation, so that a slip of units can't hide; and the user's equation files."""

import re

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import InputError, export_equations, plot_carbon, sample_inventory
from forest_carbon.core.equations.catalogue import bundled
from forest_carbon.core.equations.set_names import set_rows, sets_offered_for
from forest_carbon.core.equations.single import predict, reference_height
from support import equation_file, one_plot, plots_in, trees_of

MASSES = [e for e in bundled().values() if e.quantity in ("AGB", "BGB", "BOLE", "BRANCH", "LEAF")]


def trees_in_range(equation, count=200):
    random = np.random.default_rng(1)
    dbh = np.append(random.uniform(equation.d_min, equation.d_max, count - 2), [equation.d_min, equation.d_max])
    forest = equation.cells["forest_type"]
    others = {
        "H": reference_height(dbh, forest) * random.uniform(0.8, 1.2, count),
        "WD": random.uniform(0.35, 0.85, count),
        "A": random.uniform(1, 10, count),
    }
    return dbh, others


@pytest.mark.parametrize("equation", MASSES, ids=lambda equation: equation.id)
def test_a_mass_is_finite_positive_and_near_its_peers(equation):
    dbh, others = trees_in_range(equation)
    mass = predict(equation, dbh, others)
    served = ~np.isnan(mass)
    assert served.all() or (equation.comparisons and served.sum() >= 10)
    assert (mass[served] > 0).all()
    bamboo = equation.cells["forest_type"] == "bamboo"
    peer = predict(bundled()["dung2012-T-08" if bamboo else "huy2016-t11-national"], dbh, others)
    share = (mass / peer)[served]
    if equation.quantity == "AGB":
        assert 1 / 2 < np.median(share) < 2.6 and share.min() > 1 / 4 and share.max() < 6
    else:
        assert 0.005 < np.median(share) < 1.3


@pytest.mark.parametrize("name", sets_offered_for("trees"))
def test_no_set_gives_a_negative_or_infinite_mass_far_outside_its_range(name):
    random = np.random.default_rng(2)
    dbh = np.exp(random.uniform(np.log(0.5), np.log(300), 400))
    columns = {"height": random.uniform(1.4, 60, 400), "wood_density": random.uniform(0.1, 1.2, 400)}
    trees = plot_carbon(
        plots_in("NCC"),
        trees_of(dbh, age=random.uniform(1, 12, 400), **columns),
        equations=name,
        parts=True,
        accept="units",
    ).trees
    assert (trees["agb_kg"] > 0).all()
    masses = trees[["agb_kg", "bgb_kg", "bole_kg", "branch_kg", "leaf_kg", "vol_m3"]].to_numpy(dtype=float)
    assert not (masses <= 0).any() and not np.isinf(masses).any()


def test_every_row_has_its_source_and_belongs_to_known_sets():
    for equation in bundled().values():
        assert equation.cells["source"] and set(equation.sets) <= set(set_rows()), equation.id
        if equation.quantity == "AGB":
            assert equation.cells["table"] and equation.cells["rmspe_from"], equation.id
            assert np.isfinite([equation.d_min, equation.d_max, equation.n, equation.rmspe]).all(), equation.id


@pytest.mark.parametrize(
    ("formula", "kg"),
    [
        ("AGB = 0.1 * D^2", 40),
        ("agb = 2 × DBH² − 3", 797),
        ("AGB = exp(ln(D)) + log10(100)", 22),
        ("AGB = -D^2 + 2^3^2", 112),
    ],
)
def test_a_formula_is_read_as_a_forester_means_it(tmp_path, formula, kg):
    assert one_plot(20, equation_file=equation_file(tmp_path, formula)).trees["agb_kg"][0] == pytest.approx(kg)


@pytest.mark.parametrize(
    ("cells", "column", "cause"),
    [
        ({"formula": "AGB = __import__('os').getcwd()"}, "formula", "cannot be read"),
        ({"formula": "AGB = D.real"}, "formula", "cannot be read"),
        ({"formula": "AGB = [D][0]"}, "formula", "cannot be read"),
        ({"formula": "AGB = sqrt(D)"}, "formula", "cannot be read"),
        ({"formula": "AGB = log(D)"}, "formula", "ln or log10"),
        ({"formula": "AGB = 0,1 * D"}, "formula", "comma"),
        ({"formula": "AGB = 0.1 * X"}, "formula", '"X" is not a known variable'),
        ({"formula": "AGB = 2 * AGB"}, "formula", "can use only"),
        ({"formula": "0.1 * D"}, "formula", "begin the formula with"),
        ({"formula": "AGB = " + "(" * 30 + "D" + ")" * 30}, "formula", "nested too deeply"),
        ({"formula": "AGB = " + "D + " * 200 + "D"}, "formula", "longer than"),
        ({"formula": "AGB = D", "when": "colour is red"}, "when", "not a valid condition"),
        ({"formula": "AGB = D", "units": "D mm"}, "units", "Convert the unit inside the formula"),
        ({"formula": "AGB = D", "rmspe": "0.28"}, "rmspe", "not a number from"),
        ({"formula": "AGB = D", "forest_type": "pine"}, "forest_type", "not a forest type"),
        ({"formula": "AGB = D", "format": 3}, "format", "reads format 2"),
        ({"formula": "AGB = D", "id": "e0"}, "id", "same id"),
    ],
)
def test_a_wrong_file_is_refused_with_its_line_and_cause(tmp_path, cells, column, cause):
    with pytest.raises(InputError, match=f'line 3, column "{column}": .*{re.escape(cause)}'):
        one_plot(20, equation_file=equation_file(tmp_path, "AGB = D", cells))


def test_a_misspelt_column_is_refused(tmp_path):
    with pytest.raises(InputError, match="wen"):
        one_plot(20, equation_file=equation_file(tmp_path, {"formula": "AGB = D", "wen": "D < 10"}))


def test_a_result_that_overflows_or_is_negative_is_no_result(tmp_path):
    trees = one_plot(
        20, equation_file=equation_file(tmp_path, "AGB = 9^9^9^D", "AGB = 5 - D"), accept="no_result"
    ).trees
    assert pd.isna(trees["agb_kg"][0]) and "no_equation" in trees["flags"][0]


def test_an_exported_set_saved_again_with_semicolons_gives_the_bundled_results(tmp_path):
    export_equations(tmp_path / "auto.csv")
    pd.read_csv(tmp_path / "auto.csv").to_csv(tmp_path / "excel.csv", sep=";", decimal=",", index=False)
    sample = sample_inventory(clusters=20)
    bundled, own = (
        plot_carbon(sample.plots, sample.trees, equation_file=f).plots for f in (None, tmp_path / "excel.csv")
    )
    for field in ("agb_tha", "co2e_tha", "agb_se"):
        assert list(own[field]) == pytest.approx(list(bundled[field]))


def test_a_file_of_volumes_alone_goes_in_front_of_the_bundled_set(tmp_path):
    own = equation_file(tmp_path, "V = D * H / 1000")
    tree = one_plot(30, "CH", {"height": 20, "wood_density": 0.55}, equation_file=own, parts=True).trees.iloc[0]
    assert [tree["vol_m3"], tree["agb_kg"]] == pytest.approx([0.6, 623.56], abs=0.005)
