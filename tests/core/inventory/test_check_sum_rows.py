"""The limits at which a row is the total of the others."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.check_sum_rows import find_subtotal_rows
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


def questions(columns):
    return [question.name for question in columns.findings.questions]


def verdict(total, parts, elsewhere=0):
    """`elsewhere` is an area of another class, which the total does not cover."""
    columns = table(zz=["North", *(f"d{n}" for n in range(len(parts))), "d0"])
    find_subtotal_rows(
        columns.column("zz"), np.array([0] * (len(parts) + 1) + [1]), np.array([total, *parts, elsewhere], float)
    )
    return questions(columns) or ("suggested" if columns.findings._suggestions else None)


@pytest.mark.parametrize(("total", "expected"), [(1003, ["sum_row"]), (1005, None)])
def test_a_total_may_be_rounded(total, expected):
    assert verdict(total, [101, 202, 303, 394]) == expected


@pytest.mark.parametrize(
    ("parts", "expected"),
    [
        ([1000, 0], None),
        ([400, 600], "suggested"),
        ([101, 202, 300, 397], "suggested"),
        ([101, 202, 303, 394], ["sum_row"]),
    ],
)
def test_more_parts_that_are_not_round_leave_less_doubt(parts, expected):
    assert verdict(1000, parts) == expected


@pytest.mark.parametrize(("elsewhere", "expected"), [(200, ["sum_row"]), (250, "suggested")])
def test_only_a_total_of_nearly_the_whole_table_is_a_question(elsewhere, expected):
    assert verdict(1000, [101, 202, 303, 394], elsewhere) == expected
