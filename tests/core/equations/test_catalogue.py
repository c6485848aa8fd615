"""Properties of every bundled equation, so that a slip of units can't hide."""

import numpy as np
import pytest

from forest_carbon.core import plot_carbon
from forest_carbon.core.equations.catalogue import bundled
from forest_carbon.core.equations.set_names import set_rows, sets_offered_for
from forest_carbon.core.equations.single import predict, reference_height
from support import plots_in, trees_of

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
