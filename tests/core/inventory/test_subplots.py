"""The limits at which an area is doubted to be that of one subplot, or of them all."""

from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.subplots import _asked, _on_whole_plot
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from forest_carbon.core.vocabulary.options import Options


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
