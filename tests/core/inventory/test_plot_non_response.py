"""Plots without trees: zero, missing, or a question."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.plot_non_response import check_empty_plots
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from support.sheets import answer, carbon, questions


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


@pytest.mark.parametrize(
    ("plots", "empty", "expected"),
    [
        (100, [0, 1], None),
        (100, [0, 1, 2], "asked"),
        (100, [0, 1, 2, 10, 20, 30, 40], "asked"),
        (100, [0, 1, 2, 10, 20, 30, 40, 50], None),
        (100, range(0, 28, 2), None),
        (100, range(0, 32, 2), "warned"),
        (4, [0], None),
        (4, [0, 2], "warned"),
    ],
)
def test_an_unlikely_run_is_a_question_and_many_empty_plots_a_warning(plots, empty, expected):
    column, forest = table(plot=np.arange(plots)).column("plot"), np.ones(plots, dtype=bool)
    check_empty_plots(column, np.isin(np.arange(plots), empty), forest, forest)
    findings = column.findings
    assert ("asked" if findings.is_asking("empty_plots") else "warned" if findings.notices else None) == expected


@pytest.mark.parametrize(
    ("header", "measured", "missed", "options"),
    [
        ("plot_status", "measured", "inaccessible", {}),
        ("Ghi chú", "", "Không tiếp cận được; vách đá", {}),
        ("Visited", "yes", "no", {}),
        ("PS", "1", "3", {"plot_status": "PS", "codes": "3=not-visited"}),
    ],
)
def test_a_plot_that_nobody_reached_is_missing_and_one_without_trees_is_zero(
    tmp_path, header, measured, missed, options
):
    plots = f"plot,area_ha,{header}|A,0.1,{measured}|B,0.1,{measured}|C,0.1,{missed}"
    found = carbon(tmp_path, "plot,dbh|A,20", plots, **options).plots
    np.testing.assert_array_equal(found["stems_ha"], [10, 0, np.nan])


def test_a_status_that_only_plots_without_trees_have_is_a_question(tmp_path):
    arguments = tmp_path, "plot,dbh|A,20", "plot,area_ha,plot status|A,0.1,1|B,0.1,3"
    assert answer(questions(carbon, *arguments)["empty_plots"]) == {"codes": "3=not-visited"}


def test_a_run_of_forest_plots_without_trees_is_a_question_but_not_on_bare_land(tmp_path):
    def plots(last):
        return "|".join(["plot,area_ha,LDLR", *(f"P{n},0.1,{'TXB' if n < 10 else last}" for n in range(12, 0, -1))])

    trees = "|".join(["plot,dbh", *(f"P{n},20" for n in range(1, 10))])
    asked = questions(carbon, tmp_path, trees, plots("TXG"))["empty_plots"]
    assert 'the 3 plots from "P10" to "P12"' in asked.seen and "MORE_TREES" in str(asked)
    assert carbon(tmp_path, trees, plots("TXG"), **answer(asked)).plots["stems_ha"].isna().sum() == 3
    for result in (carbon(tmp_path, trees, plots("DT1")), carbon(tmp_path, trees, plots("TXG"), accept="empty_plots")):
        assert (result.plots["stems_ha"] == 0).sum() == 3
