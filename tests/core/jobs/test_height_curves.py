import numpy as np
import pytest

from forest_carbon.core import InputError, height_curves
from forest_carbon.core.equations.formula import parse
from support import plots_in, trees_of


def test_the_inspected_height_curve_is_the_one_that_fills():
    dbh = np.linspace(6, 60, 30)
    heights = 3 * dbh**0.55 * np.random.default_rng(1).lognormal(0, 0.08, 30)
    result = height_curves(plots_in("NE"), trees_of([*dbh, 33.0], height=[*heights, None]))
    chosen = result.table.iloc[0]
    assert list(chosen[["curve", "chosen", "n_trees", "n_filled", "aic_diff"]]) == ["A evergreen", 1, 30, 1, 0]
    assert parse(chosen["formula"][4:])({"D": 33.0}) == pytest.approx(result.carbon.trees["h_used"].iloc[-1], rel=1e-4)
    assert "A evergreen" in result.html()
    with pytest.raises(InputError, match="No height curve"):
        height_curves(plots_in("NE"), trees_of(20))
