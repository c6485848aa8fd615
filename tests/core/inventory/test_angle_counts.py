"""The limit at which a number is no basal area factor."""

from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.angle_counts import angle_count_areas
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


@pytest.mark.parametrize(("factor", "kinds"), [(99, set()), (101, {"bad_factor"})])
def test_a_very_large_factor_is_reported(factor, kinds):
    columns = table(**{"baf (m2/ha)": [factor]})
    angle_count_areas(None, SimpleNamespace(columns=columns, table=columns.table, dbh=np.array([20.0])), np.zeros(1))
    assert columns.findings.problem_kinds() == kinds
