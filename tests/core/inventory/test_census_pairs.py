"""The limit at which a header alone shows the two censuses of a change."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.census_pairs import _find_census_column
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from forest_carbon.core.vocabulary.options import ChangeOptions


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


@pytest.mark.parametrize(("remeasured", "found"), [(29, False), (31, True)])
def test_enough_plots_must_have_two_years(remeasured, found):
    columns, unit = table(year=[2015] * 100 + [2020] * remeasured), np.r_[np.arange(100), np.arange(remeasured)]
    visits = _find_census_column(columns, unit, [columns.column("year")], lambda *_: None, ChangeOptions(), sure=False)
    assert (visits is not None) == found
