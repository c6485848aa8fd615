"""The limits at which a column with an unknown header may number the trees."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import stock_change
from forest_carbon.core.inventory.tree_numbers import _may_number
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


@pytest.mark.parametrize(
    ("start", "values", "numbers"), [(1, 3, False), (1, 5, True), (100, 10, False), (101, 10, True)]
)
def test_tree_numbers_are_many_and_do_not_start_like_sizes(start, values, numbers):
    assert _may_number(table(zz=start + np.arange(values)).column("zz")) == numbers


@pytest.mark.parametrize("way", [{"columns": "tree=tree_id"}, {"tree_id": "tree"}, {}])
def test_a_column_numbers_the_trees_once_however_it_was_chosen(way):
    trees = pd.DataFrame({"plot": "A", "tree": [1, 2, 1, 2], "year": [2015, 2015, 2020, 2020], "dbh": [20, 25, 22, 27]})
    found = stock_change(None, trees, plot_area=0.01, equations="brown1997", **way)
    assert list(found.trees["tree_ref"]) == ["1", "2"]
