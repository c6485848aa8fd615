"""Angle counts: each tree stands for the basal area factor."""

from math import pi
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.angle_counts import angle_count_areas
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from support.sheets import answer, carbon, questions, stems


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


@pytest.mark.parametrize(("factor", "kinds"), [(99, set()), (101, {"bad_factor"})])
def test_a_very_large_factor_is_reported(factor, kinds):
    columns = table(**{"baf (m2/ha)": [factor]})
    angle_count_areas(None, SimpleNamespace(columns=columns, table=columns.table, dbh=np.array([20.0])), np.zeros(1))
    assert columns.findings.problem_kinds() == kinds


def test_a_factor_in_square_feet_asks_for_the_unit_of_the_diameters(tmp_path):
    trees = "plot,dbh,BAF (ft2/acre)|A,10,20|A,20,20"
    asked = questions(carbon, tmp_path, trees, plot_area=None)["unit"]
    per_acre = sum(20 / (0.005454 * dbh**2) for dbh in (10, 20))
    assert stems(carbon(tmp_path, trees, plot_area=None, **answer(asked)))["A"] == pytest.approx(
        per_acre / 0.404686, rel=1e-3
    )


@pytest.mark.parametrize(
    ("trees", "plots"),
    [
        ("plot,dbh,BAF|A,20,2|A,40,2|B,20,4", None),
        ("plot,dbh|A,20|A,40|B,20", "plot,basal area factor (m2/ha)|B,4|A,2"),
    ],
)
def test_each_tree_of_an_angle_count_stands_for_the_factor(trees, plots, tmp_path):
    result = carbon(tmp_path, trees, plots, plot_area=None)
    assert list(result.plots["ba_m2ha"]) == pytest.approx([4, 4])
    assert stems(result) == pytest.approx({"A": 2 / (pi * 0.1**2) + 2 / (pi * 0.2**2), "B": 4 / (pi * 0.1**2)})


@pytest.mark.parametrize("headers", ["dbh (in),BAF", "dbh (cm),BAF (ft2/acre)"])
def test_a_factor_in_square_feet_per_acre(headers, tmp_path):
    result = carbon(tmp_path, f"plot,{headers}|A,12,20|A,16,20|A,20,20", plot_area=None)
    assert result.plots["ba_m2ha"][0] == pytest.approx(3 * 20 * 0.3048**2 / 0.40468564)


def test_an_angle_count_without_trees_is_zero(tmp_path):
    result = carbon(tmp_path, "plot,dbh|A,20|A,40", "plot,BAF|A,2|B,2")
    assert list(result.plots["ba_m2ha"]) == pytest.approx([4, 0])
