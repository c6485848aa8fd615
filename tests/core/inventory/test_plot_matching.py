"""The limits at which the values of two columns join the trees to the plots."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.plot_matching import _made_of, are_matching_plot_ids
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings

NAMES = [f"P{n}" for n in range(10)]


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


def joins(of_trees):
    return are_matching_plot_ids(table(zz=of_trees).column("zz"), table(zz=NAMES).column("zz"))


@pytest.mark.parametrize(("unmatched", "joined"), [(9, True), (11, False)])
def test_a_few_trees_may_name_no_plot(unmatched, joined):
    assert joins(["P1"] * (100 - unmatched) + ["other"] * unmatched) == joined


@pytest.mark.parametrize(("others", "joined"), [(10, True), (12, False)])
def test_the_trees_may_not_have_many_more_names_than_there_are_plots(others, joined):
    assert joins(NAMES * 30 + [f"other{n}" for n in range(others)]) == joined


@pytest.mark.parametrize(("before", "parts", "found"), [(0, 4, True), (0, 5, False), (10, 2, True), (11, 2, False)])
def test_an_id_is_made_of_a_few_of_the_first_columns(before, parts, found):
    plots = table(**{f"q{n}": ["x", "y"] for n in range(before)}, **{f"z{n}": ["a", "b"] for n in range(parts)})
    of_trees = table(zz=["-".join(letter * parts) for letter in "ab"]).column("zz")
    assert bool(list(_made_of(of_trees, plots))) == found
