"""The limits at which rows count as the same trees at two censuses."""

import numpy as np
import pytest

from forest_carbon.core.inventory.census_evidence import TreeNumberMatch, _distance, _has_grown, split


def two_parts(first, second):
    """One plot, with this many rows in each part."""
    return split(np.zeros(first + second, dtype=np.int64), np.repeat([0, 1], [first, second]))


@pytest.mark.parametrize(
    ("growth", "change", "pairs", "alike"),
    [
        (0.49, 0, 10, True),
        (0.51, 0, 10, False),
        (0.1, 0.39, 10, True),
        (0.1, 0.41, 10, False),
        (0.14, 1, 2, True),
        (0.16, 1, 2, False),
        (0.14, 1, 3, False),
    ],
)
def test_alike_trees_grow_little_and_evenly(growth, change, pairs, alike):
    assert TreeNumberMatch(1, growth, change, 1, pairs).is_probably_same_trees() == alike


@pytest.mark.parametrize(
    ("growth", "change", "pairs", "same"),
    [
        (0.34, 0, 10, True),
        (0.36, 0, 10, False),
        (0.1, 0.29, 5, True),
        (0.1, 0.31, 5, False),
        (0.1, 0.29, 4, False),
        (0.1, 0.09, 4, True),
        (0.1, 0.11, 4, False),
        (0.34, 0, 3, True),
        (0.36, 0, 3, False),
        (0.1, 0, 2, False),
    ],
)
def test_fewer_pairs_must_agree_better_to_be_the_same_trees(growth, change, pairs, same):
    assert TreeNumberMatch(1, growth, change, 1, pairs).is_surely_same_trees() == same


@pytest.mark.parametrize(("rows", "even"), [(29, False), (31, True)])
def test_a_small_part_is_stray_rows(rows, even):
    assert two_parts(100, rows).is_even() == even


@pytest.mark.parametrize(("late_rows", "in_blocks"), [(3, True), (5, False)])
def test_blocks_allow_a_few_rows_out_of_order(late_rows, in_blocks):
    part = np.r_[np.arange(20), np.arange(late_rows)]
    assert split(np.zeros_like(part), part).is_contiguous() == in_blocks


@pytest.mark.parametrize(("trees", "again", "found"), [(50, 14, False), (50, 16, True), (1, 0, False), (1, 1, True)])
def test_enough_tree_numbers_must_return(trees, again, found):
    numbers = np.r_[np.arange(trees), np.arange(trees) + trees - again]
    assert (two_parts(trees, trees).returns([numbers], numbers + 10.0) is not None) == found


@pytest.mark.parametrize(("rows", "found"), [(19, True), (21, False)])
def test_ten_numbers_do_not_number_many_more_rows(rows, found):
    numbers = np.tile(np.arange(rows) % 10, 2)
    assert (two_parts(rows, rows).returns([numbers], numbers + 10.0) is not None) == found


@pytest.mark.parametrize(("trees", "same"), [(4, False), (5, True)])
def test_equal_lists_must_be_long_enough(trees, same):
    dbh = np.tile(np.geomspace(10, 60, trees), 2)
    assert two_parts(trees, trees).has_matching_diameters(dbh) == same


@pytest.mark.parametrize(
    ("plots", "stretch", "same"), [(1, 1.06, True), (1, 1.1, False), (25, 1.13, True), (25, 1.17, False)]
)
def test_lists_of_many_plots_may_differ_more_than_those_of_one(plots, stretch, same):
    """The limit comes from seeded shuffles, so these stretches were found by trial, not by hand."""
    logs = np.linspace(-1, 1, 30)
    dbh = np.tile(20 * np.exp(np.r_[logs, logs * stretch]), plots)
    parts = split(np.repeat(np.arange(plots), 60), np.tile(np.repeat([0, 1], 30), plots))
    assert parts.has_matching_diameters(dbh) == same


@pytest.mark.parametrize(("step", "alike"), [(0.34, True), (0.36, False)])
def test_parts_of_very_different_mean_size_are_not_alike(step, alike):
    assert two_parts(2, 2).has_similar_mean_dbh(20 * np.exp([0, 0, step, step])) == alike


@pytest.mark.parametrize(
    ("growth", "grown"),
    [([0.24] * 3, True), ([0.26] * 3, False), ([0, 0, 0.09], True), ([0, 0, 0.11], False), ([0.1] * 2, False)],
)
def test_a_sorted_list_has_grown_a_little_and_evenly(growth, grown):
    before = np.linspace(2, 3, len(growth))
    assert _has_grown(before, before + growth) == grown


@pytest.mark.parametrize(
    ("ends", "shift", "ignored"),
    [(slice(2), -1, True), (slice(4), -1, False), (slice(-2, None), 1, True), (slice(-4, None), 1, False)],
)
def test_the_ends_of_a_list_do_not_count_in_its_distance(ends, shift, ignored):
    logs = np.linspace(2, 4, 101)
    other = logs.copy()
    other[ends] += shift
    assert (_distance(logs, other) == 0) == ignored
