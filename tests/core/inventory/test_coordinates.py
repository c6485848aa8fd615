"""The limits at which two columns are degrees, metres, or no location at all."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.coordinates import _east_and_north, _lie_within_plots, locate
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


def questions(columns):
    return [question.name for question in columns.findings.questions]


@pytest.mark.parametrize(("x", "asked"), [(990, []), (1010, ["crs"])])
def test_large_coordinates_need_a_coordinate_system(x, asked):
    columns = table(lon=[x], lat=[20])
    locate(columns, None)
    assert questions(columns) == asked


@pytest.mark.parametrize(
    ("east", "located"),
    [([89], False), ([91], True), ([10.123] * 15 + [10.5] * 5, False), ([10.123] * 17 + [10.5] * 3, True)],
)
def test_east_and_north_are_a_place_if_too_large_or_precise_for_a_crown(east, located):
    assert (_east_and_north(table(E=east, N=[5] * len(east)))[0] is not None) == located


@pytest.mark.parametrize(
    ("x", "within"), [([10, 10.49], False), ([10, 10.51], True), ([1980, 1990], True), ([2000, 2010], False)]
)
def test_metres_within_a_plot_are_small_and_spread_out(x, within):
    columns = table(x=x, y=[5, 5])
    assert _lie_within_plots(columns.column("x", "lon"), columns.column("y", "lat"), np.zeros(2)) == within
