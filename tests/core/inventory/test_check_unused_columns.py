"""The limits at which the values of an unused column suggest a role."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.check_unused_columns import (
    Measured,
    _by_size,
    _codes_for_dead,
    _counts_classes,
    _guess,
    _lies_like_density,
    _rises_like_height,
    _ticks_for_dead,
)
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


def column_of(values, header="zz"):
    return table(**{header: values}).column(header)


def correlated(line, correlation):
    """Values with a mean of 0, a standard deviation of 1, and just this correlation with `line`."""
    noise = np.cos(2.4 * np.arange(len(line)))
    noise = noise - np.polyval(np.polyfit(line, noise, 1), line)
    return correlation * (line - line.mean()) / line.std() + np.sqrt(1 - correlation**2) * noise / noise.std()


def is_height(header="zz", trees=400, correlation=1.0, slope=0.3):
    logs = np.linspace(-0.5, 0.5, trees)
    values = 16 * np.exp(slope * logs.std() / correlation * correlated(logs, correlation))
    return _rises_like_height(column_of(values, header), values, 20 * np.exp(logs))


def is_density(values, header="zz", dbh=None):
    """Unless the diameters are given, each value is that of a small and of a large tree."""
    if dbh is None:
        values, dbh = np.tile(values, 2), np.repeat([10.0, 30], len(values))
    return _lies_like_density(column_of(values, header), values, dbh)


def is_tally(counts, dbh):
    counts = np.array(counts, dtype=float)
    return _counts_classes(column_of(counts), counts, np.array(dbh, dtype=float), np.zeros(len(dbh), dtype=np.int64))


@pytest.mark.parametrize(
    ("both", "name", "enough", "too_little"),
    [
        ({}, "correlation", 0.36, 0.34),
        ({"trees": 64}, "correlation", 0.51, 0.49),
        ({"trees": 9}, "correlation", 0.91, 0.89),
        ({"header": "zz (m)"}, "correlation", 0.21, 0.19),
        ({"header": "zz (m)", "trees": 25}, "correlation", 0.51, 0.49),
        ({}, "slope", 0.21, 0.19),
        ({}, "slope", 0.94, 0.96),
    ],
)
def test_a_height_rises_with_the_diameter(both, name, enough, too_little):
    assert is_height(**both, **{name: enough})
    assert not is_height(**both, **{name: too_little})


@pytest.mark.parametrize(
    ("trees", "height", "found"),
    [(2, 20, False), (3, 20, True), (3, 8.8, False), (3, 9.3, True), (3, 45, True), (3, 47, False)],
)
def test_a_height_suits_trees_of_30_cm(trees, height, found):
    around = np.linspace(-0.1, 0.1, trees)
    assert _rises_like_height(column_of(height + around, "height"), height + around, 30 + around) == found


@pytest.mark.parametrize(("value", "found"), [(0.14, False), (0.16, True), (1.24, True), (1.26, False)])
def test_a_density_is_that_of_wood(value, found):
    assert is_density([value], "wood density") == found


@pytest.mark.parametrize(("wrong", "rows", "found"), [(0.01, 2, True), (0.01, 3, False), (9, 2, True), (9, 3, False)])
def test_a_few_densities_may_be_mistyped(wrong, rows, found):
    assert is_density(np.repeat([0.6, wrong], [101 - rows, rows]), "wood density", np.arange(10.0, 111)) == found


@pytest.mark.parametrize(
    ("median", "values", "found"),
    [(0.6, 3, False), (0.6, 4, True), (0.34, 5, False), (0.36, 5, True), (0.89, 5, True), (0.91, 5, False)],
)
def test_densities_without_a_header_vary_around_a_usual_value(median, values, found):
    assert is_density(median + np.linspace(-0.1, 0.1, values)) == found


@pytest.mark.parametrize(("correlation", "found"), [(0.58, True), (0.62, False)])
def test_a_density_hardly_depends_on_the_diameter(correlation, found):
    dbh = np.arange(10.0, 50)
    assert is_density(0.6 + 0.1 * correlated(dbh, correlation), dbh=dbh) == found


@pytest.mark.parametrize(("width", "found"), [(1, False), (2, True)])
def test_a_tally_has_classes_wider_than_a_rounding(width, found):
    assert is_tally([9, 5, 2], 10 + width * np.arange(3)) == found


@pytest.mark.parametrize(("correlation", "found"), [(-0.48, False), (-0.52, True)])
def test_counts_fall_with_the_diameter(correlation, found):
    dbh = np.repeat(np.arange(10.0, 60, 5), 2)
    assert is_tally(np.rint(500 * np.exp(0.5 * correlated(dbh, correlation))), dbh) == found


@pytest.mark.parametrize(("steps_of_one", "found"), [(15, True), (17, False)])
def test_row_numbers_are_no_tally(steps_of_one, found):
    assert is_tally(np.cumsum([1] * (steps_of_one + 1) + [2] * (20 - steps_of_one)), np.arange(10, 115, 5)) == found


@pytest.mark.parametrize(("filled", "found"), [(13, False), (15, True)])
def test_most_classes_of_a_tally_have_trees(filled, found):
    assert is_tally([2 * n + 1 if n < filled else 0 for n in range(20)], np.arange(10, 110, 5)) == found


@pytest.mark.parametrize(("filled", "role"), [(89, None), (91, "count")])
def test_a_header_that_may_mean_a_count_needs_one_on_nearly_every_row(filled, role):
    columns, rows = table(quantity=np.repeat([2, 0], [filled, 100 - filled])), np.arange(100)
    measured = Measured(10 + rows / 10, np.full(100, 12.0), np.full(100, 0.6))
    guess = _guess(columns.column("quantity"), columns.column("quantity"), rows, measured, columns)
    assert (guess and guess.role) == role


@pytest.mark.parametrize(
    ("values", "dead"),
    [
        (["x"] * 49 + ["no"] * 51, ["x"]),
        (["x"] * 51 + ["no"] * 49, []),
        (["x", "no", "0"], ["x"]),
        (["x", "no", "No", "NO", "0"], []),
    ],
)
def test_a_tick_for_dead_is_on_a_minority_and_among_few_values(values, dead):
    assert _ticks_for_dead(column_of(values, "dead")) == dead


@pytest.mark.parametrize(
    ("header", "usual", "rare", "dead"),
    [
        ("zz", "live", ["dead", *"pqrstu"], ["dead"]),
        ("zz", "live", ["dead", *"pqrstuwx"], []),
        ("zz", "L", [*"DXY"], ["D"]),
        ("zz", "L", [*"DXYZ"], []),
        ("status", "live", ["qqqq"], ["qqqq"]),
        ("status", "live", ["qqqqq"], []),
        ("status", "live", ["q1", "q2"], ["q1", "q2"]),
        ("status", "live", ["q1", "q2", "q3"], []),
    ],
)
def test_codes_for_dead_are_few_and_short(header, usual, rare, dead):
    values = [usual] * 20 + rare
    assert _codes_for_dead(column_of(values, header), np.full(len(values), 12.0), True) == dead


@pytest.mark.parametrize(("coded", "heights", "dead"), [(4, 100, []), (5, 100, ["q"]), (5, 89, []), (5, 91, ["q"])])
def test_a_code_may_mean_dead_if_only_its_trees_lack_heights(coded, heights, dead):
    height = np.where(np.arange(100 + coded) < heights, 12.0, np.nan)
    assert _codes_for_dead(column_of(["p"] * 100 + ["q"] * coded), height, True) == dead


@pytest.mark.parametrize(("classes", "kept"), [(19, 19), (20, 10)])
def test_a_sample_of_a_long_tally_keeps_enough_classes(classes, kept):
    dbh = 10.0 + np.arange(12_000) % classes
    assert len(set(dbh[_by_size(dbh)])) == kept
