"""The limits at which unknown status codes are a question, and what they are first taken for."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.tree_status import _answer, _asked_codes, _never_measured
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


def meanings(status, plots=None):
    """The meanings to go on with; empty where nothing is asked. All the trees have one size."""
    columns = table(status=status, plot=plots or ["A"] * len(status))
    states = {text: "live" if text == "live" else None for text in status}
    plot = columns.column("plot")
    return _asked_codes(columns.column("status"), states, plot, np.full(len(status), 20.0))


@pytest.mark.parametrize(("rows", "expected"), [(9, {}), (10, {"G": "dead"})])
def test_a_code_of_many_rows_without_diameters_means_dead(rows, expected):
    assert _never_measured(table(status=["G"] * rows).column("status"), ["G"], np.full(rows, np.nan)) == expected


@pytest.mark.parametrize(("live", "asked"), [(95, True), (105, False)])
def test_a_code_with_very_little_basal_area_is_no_question(live, asked):
    assert bool(meanings(["live"] * live + ["q"])) == asked


@pytest.mark.parametrize(("code", "asked"), [("qqqq", True), ("qqqqq", False)])
def test_a_long_text_among_known_states_is_no_question(code, asked):
    assert bool(meanings(["live"] * 9 + [code])) == asked


@pytest.mark.parametrize(("rows", "asked"), [(30, True), (31, False)])
def test_a_code_that_all_the_trees_of_large_plots_share_describes_the_plot(rows, asked):
    plots = [row % 10 for row in range(rows)]
    assert bool(meanings(["live" if plot else "q" for plot in plots], plots)) == asked


@pytest.mark.parametrize(("coded", "meant"), [(49, "dead"), (51, "live")])
def test_a_code_far_more_common_than_live_is_first_taken_as_live(coded, meant):
    assert meanings(["live"] * 10 + ["q"] * coded) == {"q": meant}


@pytest.mark.parametrize(("codes", "starred"), [(6, False), (7, True)])
def test_many_dead_codes_are_answered_with_a_star(codes, starred):
    assert ("*=dead" in _answer({f"q{n}": "dead" for n in range(codes)}).parameters["CODES"]) == starred
