"""The limits at which plots without trees get a question or a warning."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.plot_non_response import check_empty_plots
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings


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
