import re

import pandas as pd
import pytest

from forest_carbon.core import InputError, export_equations, plot_carbon, sample_inventory
from support import equation_file, one_plot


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
        ({"formula": "AGB = __import__('os').getcwd()"}, "formula", "can't be read"),
        ({"formula": "AGB = D.real"}, "formula", "can't be read"),
        ({"formula": "AGB = [D][0]"}, "formula", "can't be read"),
        ({"formula": "AGB = sqrt(D)"}, "formula", "can't be read"),
        ({"formula": "AGB = log(D)"}, "formula", "ln or log10"),
        ({"formula": "AGB = 0,1 * D"}, "formula", "comma"),
        ({"formula": "AGB = 0.1 * X"}, "formula", '"X" is not a variable'),
        ({"formula": "AGB = 2 * AGB"}, "formula", "can use only"),
        ({"formula": "0.1 * D"}, "formula", "begin with"),
        ({"formula": "AGB = " + "(" * 30 + "D" + ")" * 30}, "formula", "nested too deeply"),
        ({"formula": "AGB = " + "D + " * 200 + "D"}, "formula", "longer than"),
        ({"formula": "AGB = D", "when": "colour is red"}, "when", "not a condition"),
        ({"formula": "AGB = D", "units": "D mm"}, "units", "Convert inside the formula"),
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
