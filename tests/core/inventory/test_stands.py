"""The limits of the figures of a stand."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import InputError
from forest_carbon.core.inventory.stands import Stands
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from forest_carbon.core.vocabulary.row_flags import Flags


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


def amounts(role, values):
    columns = table(**{role: values})
    return Stands(columns.table, columns, Flags(len(values))).amount(role, role.upper(), role)


@pytest.mark.parametrize(
    ("role", "usual", "most", "too_much"),
    [("volume", 100, 2990, 3010), ("stems", 500, 99_000, 101_000), ("bef", 1, 9.9, 10.1), ("agb_tha", 100, 1990, 2010)],
)
def test_an_impossible_figure_counts_as_not_measured(role, usual, most, too_much):
    assert np.isnan(amounts(role, [usual] * 3 + [most, too_much])).tolist() == [False] * 4 + [True]


@pytest.mark.parametrize(
    ("role", "believable", "refused"),
    [
        ("volume", 0.11, 0.09),
        ("volume", 1190, 1210),
        ("stems", 21, 19),
        ("stems", 49_000, 51_000),
        ("bef", 0.11, 0.09),
        ("bef", 4.9, 5.1),
        ("agb_tha", 0.11, 0.09),
        ("agb_tha", 890, 910),
    ],
)
def test_an_unbelievable_median_is_refused(role, believable, refused):
    assert amounts(role, [believable]) == pytest.approx([believable])
    with pytest.raises(InputError):
        amounts(role, [refused])
