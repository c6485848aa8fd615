"""The number of subplots, and whether an area is that of one or of them all."""

from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import InputError
from forest_carbon.core.inventory.subplots import _asked, _on_whole_plot
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from forest_carbon.core.vocabulary.options import Options
from support import one_plot
from support.sheets import answer, carbon, questions, said, stems


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


def large_trees(area, subplot_area, accepted=()):
    """Whether the large tree counts as sampled once, and the findings. A plot has four subplots."""
    columns = table(dbh=[50.0, 8.0])
    columns.findings.accepted.update(accepted)
    trees = SimpleNamespace(columns=columns, table=columns.table, dbh=np.array([50.0, 8.0]))
    return _on_whole_plot(None, trees, np.array([area, subplot_area]), np.full(2, 4.0))[0], columns.findings


def findings_of(basal_area, stems=20, options=None, **more):
    """Of one plot of 0.1 ha with four subplots."""
    dbh = np.full(stems, 200 * np.sqrt(basal_area * 0.1 / stems / np.pi))
    columns = table(subplot=np.arange(stems) % 4, **more)
    trees = SimpleNamespace(columns=columns, dbh=dbh, count=np.ones(stems), by_census=lambda plot: plot)
    _asked(
        columns.column("subplot"),
        trees,
        np.zeros(stems, dtype=np.int64),
        np.full(stems, 0.1),
        4,
        False,
        options or Options(),
    )
    return columns.findings


@pytest.mark.parametrize(("area", "once"), [(0.0394, False), (0.0398, True)])
def test_the_whole_plot_covers_its_subplots(area, once):
    assert large_trees(area, 0.01, ["whole_plot"])[0] == once


@pytest.mark.parametrize(("area", "suggested"), [(0.049, False), (0.051, True)])
def test_a_large_subplot_may_be_the_whole_plot(area, suggested):
    assert bool(large_trees(area, 0.01)[1]._suggestions) == suggested


@pytest.mark.parametrize(("basal_area", "stems", "asked"), [(119, 15, False), (121, 15, True), (121, 14, False)])
def test_a_very_dense_plot_of_subplots_is_a_question(basal_area, stems, asked):
    assert findings_of(basal_area, stems).is_asking("subplots") == asked


@pytest.mark.parametrize(("basal_area", "warned"), [(34, False), (36, True)])
def test_a_rather_dense_plot_of_a_typed_area_gets_a_warning(basal_area, warned):
    assert bool(findings_of(basal_area, options=Options(plot_area=0.1)).notices) == warned


@pytest.mark.parametrize(("circle_m2", "warned"), [(1019, True), (1021, False)])
def test_a_radius_that_gives_the_area_may_be_that_of_a_subplot(circle_m2, warned):
    assert bool(findings_of(20, radius=np.full(20, np.sqrt(circle_m2 / np.pi))).notices) == warned


def stems_ha(result):
    return list(result.plots["stems_ha"])


def test_subplots_are_pooled_only_when_their_number_is_given():
    columns = {"subplot": [1, 2, 2], "subplot area": 0.01}
    with pytest.raises(InputError, match="Under `subplots`, enter how many"):
        one_plot([30, 31, 32], columns=columns)
    assert stems_ha(one_plot([30, 31, 32], columns=columns, subplots=3)) == pytest.approx([100])
    with pytest.raises(InputError, match="a plot has 3 subplots, but `subplots` is 2"):
        one_plot([30, 31, 32], columns={**columns, "subplot": [1, 2, 3]}, subplots=2)


def test_the_trees_of_three_circles_on_the_area_of_one_are_a_question(tmp_path):
    trees = "|".join(["plot,subplot,dbh", *(f"A,{tree % 3},{35 + tree}" for tree in range(30))])
    asked = questions(carbon, tmp_path, trees, plot_area=None, plot_radius=10)
    assert set(asked) == {"subplots"} and answer(asked["subplots"]) == {"subplots": 3}


def nested(subplot_of_large_trees):
    small = [f"A,{subplot},{dbh + subplot},0.01" for subplot in (1, 2, 3, 4) for dbh in (10, 16)]
    return "|".join(["plot,subplot,dbh,subplot area (ha)", *small, f"A,{subplot_of_large_trees},60,0.25"])


def test_large_trees_without_a_subplot_count_once_on_the_whole_plot(tmp_path):
    assert stems(carbon(tmp_path, nested(""), plot_area=None, subplots=4)) == {"A": 8 / 0.04 + 1 / 0.25}


def test_large_trees_that_name_a_subplot_are_a_warning_with_an_answer(tmp_path):
    result = carbon(tmp_path, nested(1), plot_area=None, subplots=4)
    assert stems(result) == {"A": 8 / 0.04 + 1} and "ACCEPT=whole_plot" in result.warnings[0]
    assert stems(carbon(tmp_path, nested(1), plot_area=None, subplots=4, accept="whole_plot")) == {"A": 204}


def test_a_radius_and_each_plots_own_number_of_subplots(tmp_path):
    trees, plots = "plot,subplot,dbh|A,1,20|A,2,21|B,1,22", "plot,subplots|A,4|B,2"
    assert list(stems(carbon(tmp_path, trees, plots, plot_radius=10)).values()) == pytest.approx([50 / np.pi] * 2)
    assert "2 of the plot's 4 subplots" in said(carbon(tmp_path, trees, subplots=4))
    assert "subplots per plot under SUBPLOTS" in said(carbon(tmp_path, trees))
