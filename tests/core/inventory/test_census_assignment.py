"""The limits at which a column is taken for the plots, the censuses or size classes."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.census_assignment import _censuses, _likely_plots, _lists_other_trees
from forest_carbon.core.inventory.census_evidence import split
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from forest_carbon.core.vocabulary.options import Options


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


def questions(columns):
    return [question.name for question in columns.findings.questions]


def likely_plots(**values):
    return [column.header for column in _likely_plots(table(**values), None)]


def in_runs(rows, runs, names):
    return [f"p{row * runs // rows % names}" for row in range(rows)]


def are_censuses(header, labels, trees=10, plots=1, remeasured=1, again=None):
    """The trees grow by 2%. They have numbers only if `again` says how many of those return."""
    rows = [
        (plot, labels[census], tree + census * (0 if again is None else trees - again), census)
        for plot in range(plots)
        for census in range(2 if plot < remeasured else 1)
        for tree in range(trees)
    ]
    unit, label, number, census = map(np.array, zip(*rows))
    columns = table(**{header: label}, **({} if again is None else {"tree_id": number}))
    dbh = (30.0 + number) * 1.02**census
    return _censuses(columns.column(header), unit, [] if again is None else [number], dbh) is not None


@pytest.mark.parametrize(("names", "likely"), [(10, ["zz"]), (11, [])])
def test_a_plot_has_several_rows(names, likely):
    assert likely_plots(zz=in_runs(20, names, names)) == likely


@pytest.mark.parametrize(("empty", "likely"), [(4, ["zz"]), (6, [])])
def test_nearly_every_row_names_its_plot(empty, likely):
    assert likely_plots(zz=in_runs(100 - empty, 2, 2) + [""] * empty) == likely


@pytest.mark.parametrize(
    ("rows", "runs", "names", "likely"),
    [(400, 78, 20, True), (400, 86, 20, False), (42, 20, 10, True), (42, 22, 10, False)],
)
def test_the_rows_of_a_plot_are_in_a_few_long_blocks(rows, runs, names, likely):
    assert ("zz" in likely_plots(zz=in_runs(rows, runs, names), qq=in_runs(rows, 2, 2))) == likely


@pytest.mark.parametrize(("trees", "found"), [(2, False), (3, True)])
def test_a_census_without_a_header_lists_several_trees(trees, found):
    assert are_censuses("zz", "ab", trees, plots=5, remeasured=5, again=trees) == found


@pytest.mark.parametrize(("again", "found"), [(11, False), (13, True)])
def test_most_numbers_return_in_a_census_without_a_header(again, found):
    assert are_censuses("zz", "ab", trees=20, again=again) == found


@pytest.mark.parametrize(("remeasured", "found"), [(9, False), (11, True)])
def test_without_tree_numbers_most_plots_must_be_remeasured(remeasured, found):
    assert are_censuses("zz", ["t0", "t1"], trees=4, plots=20, remeasured=remeasured) == found


@pytest.mark.parametrize(
    ("header", "labels", "found"),
    [
        ("date", ["2021-01-01", "2021-10-27"], False),
        ("date", ["2021-01-01", "2021-10-29"], True),
        ("year", ["2020", "2021"], False),
        ("year", ["2020", "2022"], True),
    ],
)
def test_new_tree_numbers_are_another_census_only_long_after(header, labels, found):
    assert are_censuses(header, labels, again=0) == found


@pytest.mark.parametrize(
    ("too_large", "too_small", "asked"), [(2, 0, []), (3, 0, ["same_plot"]), (0, 2, []), (0, 3, ["same_plot"])]
)
def test_sheets_of_size_classes_may_have_a_few_stray_trees(too_large, too_small, asked):
    dbh = np.repeat([10.0, 50, 40, 6], [101 - too_large, too_large, 101 - too_small, too_small])
    columns = table(plot=["A"] * 202, sheet=["one"] * 101 + ["two"] * 101)
    parts = split(np.zeros(202, dtype=np.int64), np.repeat([0, 1], 101))
    _lists_other_trees(columns.column("sheet"), parts, columns.column("plot"), [], dbh, Options())
    assert questions(columns) == asked
