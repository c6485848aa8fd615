"""Plots that are taken from the rows of the trees."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import plot_carbon
from forest_carbon.core.inventory.plots import _merged_spellings, plots_of_trees
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from forest_carbon.core.vocabulary.options import Options
from support import plots_in, trees_of


def test_one_table_is_enough_where_the_trees_carry_coordinates_and_areas():
    plots = plots_in("CH", "NE", area_ha=[0.1, 0.05], forest_type=["khộp", "evergreen"])
    trees = trees_of([30, 20, 25], plot=["A", "A", "B"])
    apart, together = plot_carbon(plots, trees).plots, plot_carbon(None, trees.merge(plots)).plots
    fields = ["plot", "ecoregion", "forest", "stems_ha", "agb_tha"]
    pd.testing.assert_frame_equal(together[fields], apart[fields], check_dtype=False)


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


@pytest.mark.parametrize(("degrees", "kinds"), [(0.009, set()), (0.011, {"far_from_plot"})])
def test_a_tree_far_from_its_plot_is_reported(degrees, kinds):
    columns = table(plot=["A"] * 3, lon=[105, 105, 105 + degrees], lat=[20.0] * 3)
    plots_of_trees(columns.column("plot", "plot"), Options())
    assert columns.findings.problem_kinds() == kinds


@pytest.mark.parametrize(("degrees", "plots"), [(0.0009, 1), (0.0011, 2)])
def test_two_spellings_are_two_plots_if_they_are_apart(degrees, plots):
    places = pd.DataFrame([[105, 20], [105 + degrees, 20]])
    assert len(set(_merged_spellings(pd.Categorical(["01", "1"]), places))) == plots
