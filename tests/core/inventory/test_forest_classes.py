"""The limit at which a code alone shows a column of forest classes."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.forest_classes import land_classes
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


@pytest.mark.parametrize(("code", "understood"), [("IV", False), ("TXB", True)])
def test_a_short_code_may_mean_something_else(code, understood):
    column = table(zz=[code]).column("zz")
    assert land_classes(column, trusted=True)[code]
    assert bool(land_classes(column)[code]) == understood
