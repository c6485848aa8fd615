"""The limit at which a number is no age."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.ages import read_ages
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


@pytest.mark.parametrize(("age", "kinds"), [(990, set()), (1010, {"bad_age"})])
def test_a_year_is_no_age(age, kinds):
    columns = table(age=[age])
    read_ages(columns)
    assert columns.findings.problem_kinds() == kinds
