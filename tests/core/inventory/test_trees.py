"""When a row is the subtotal of its plot."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.trees import _sums_of_plots
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from support.sheets import carbon, stems


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


def subtotals(plots, named=None):
    """`plots` has the diameters of each plot. The first `named` rows have a species; else all but a plot's last."""
    dbh = [float(value) for own in plots for value in own]
    has_name = [row < len(own) - 1 for own in plots for row in range(len(own))]
    has_name = has_name if named is None else np.arange(len(dbh)) < named
    columns = table(
        plot=[n for n, own in enumerate(plots) for _ in own], dbh=dbh, species=np.where(has_name, "Hopea", "")
    )
    return _sums_of_plots(columns.column("plot"), columns.column("dbh"), columns).sum()


@pytest.mark.parametrize(
    ("dbh", "found"), [([10, 20, 30], 0), ([10, 20, 35, 65], 1), ([10, 20, 35, 65.05], 1), ([10, 20, 35, 65.06], 0)]
)
def test_a_subtotal_is_the_rounded_sum_of_several_rows(dbh, found):
    assert subtotals([dbh, [11, 12, 13, 14, 15, 16]]) == found


@pytest.mark.parametrize(("summed", "others", "found"), [(1, 0, 0), (2, 0, 2), (15, 5, 0), (17, 3, 17)])
def test_subtotals_in_most_plots_need_no_other_sign(summed, others, found):
    assert subtotals([[10, 20, 35, 65]] * summed + [[10, 20, 35, 40]] * others, named=0) == found


@pytest.mark.parametrize(("named", "found"), [(13, 0), (15, 1)])
def test_a_missing_name_is_a_sign_where_most_rows_have_one(named, found):
    assert subtotals([[10] * 19 + [190]], named) == found


def test_a_sum_without_a_word_is_no_tree_but_a_tree_as_thick_as_the_others_together_is(tmp_path):
    assert stems(carbon(tmp_path, "plot,tree,dbh|A,1,10|A,2,20|A,3,30|A,,60")) == {"A": 30}
    assert stems(carbon(tmp_path, "plot,tree,dbh|A,1,10|A,2,20|A,3,30|A,4,60")) == {"A": 40}


def test_a_row_that_sums_the_trees_under_an_unknown_label_is_no_plot(tmp_path):
    trees = "plot,dbh|A,7.5|A,6.4|A,14.4|A,11.5|A,7|A,8.3|A,12.1|All stems,67.2"
    assert stems(carbon(tmp_path, trees, plot_area=0.005)) == {"A": 1400}
