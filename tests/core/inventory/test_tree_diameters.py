"""The limits at which a column has diameters, classes, further stems or second readings."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.tree_diameters import (
    Diameters,
    _across,
    _further_stems,
    _likely_diameters,
    _midpoints,
    ask_for_fallback,
    multiple_of,
)
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings

DBH = np.linspace(10, 60, 100)


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


def questions(columns):
    return [question.name for question in columns.findings.questions]


def first_answer(second):
    """The parameter of the likeliest answer about dbh2, if it is a question."""
    columns = table(dbh=DBH, dbh2=DBH * second)
    _further_stems(columns, columns.column("dbh", "dbh").record_use("dbh"))
    return next((name for question in columns.findings.questions for name in question.answers[0].parameters), None)


@pytest.mark.parametrize(
    ("header", "values", "likely"),
    [
        ("zz", [11, 12, 13], True),
        ("zz", [11, 12, 13, 14], False),
        ("zz", np.cumsum([10] + [1] * 11 + [3] * 9), True),
        ("zz", np.cumsum([10] + [1] * 13 + [3] * 7), False),
        ("zz", [10, 14, 19, 25] * 3, False),
        ("zz", [10, 14, 19, 25, 32] * 3, True),
        ("zz (cm)", [280, 295, 310], True),
        ("zz (cm)", [290, 305, 320], False),
    ],
)
def test_likely_diameters_vary_and_do_not_count_up(header, values, likely):
    assert bool(_likely_diameters(table(**{header: values}))) == likely


@pytest.mark.parametrize(
    ("ratios", "found"),
    [
        ([3] * 2, False),
        ([3] * 3, True),
        ([3] * 89 + [4] * 11, False),
        ([3] * 91 + [4] * 9, True),
        ([3, 3, 3 * 1.019], True),
        ([3, 3, 3 * 1.021], False),
    ],
)
def test_a_multiple_is_the_same_on_nearly_every_row(ratios, found):
    dbh = DBH[: len(ratios)]
    assert np.isfinite(multiple_of(table(zz=dbh * ratios).column("zz"), dbh)) == found


@pytest.mark.parametrize(("classes", "found"), [(49, False), (51, True)])
def test_outside_a_tally_most_cells_must_be_classes(classes, found):
    column = table(dbh=["10-20"] * classes + ["15"] * (100 - classes)).column("dbh")
    assert (_midpoints(column, False) is not None) == found


@pytest.mark.parametrize(("ratio", "found"), [(1.34, True), (1.36, False)])
def test_a_reading_across_is_near_the_first(ratio, found):
    columns = table(dbh=DBH, dbh_ns=DBH * ratio)
    assert (_across(columns, columns.column("dbh")) is not None) == found


@pytest.mark.parametrize(
    ("second", "expected"),
    [(0.09, None), (0.11, "MORE_STEMS"), (1.9, "MORE_STEMS"), (2.1, None), (1.15, "DBH_SECOND"), (1.17, "MORE_STEMS")],
)
def test_the_size_of_a_second_diameter_says_what_it_is(second, expected):
    assert first_answer(second) == expected


@pytest.mark.parametrize(
    ("close", "rest", "expected"),
    [(49, np.nan, "MORE_STEMS"), (51, np.nan, "DBH_SECOND"), (78, 0.5, "MORE_STEMS"), (82, 0.5, "DBH_SECOND")],
)
def test_most_stems_have_a_close_second_reading(close, rest, expected):
    assert first_answer(np.repeat([1.01, rest], [close, 100 - close])) == expected


@pytest.mark.parametrize(
    ("ratio", "lacking", "asked"),
    [(0.59, 50, False), (0.61, 50, True), (2.4, 50, True), (2.6, 50, False), (1, 14, False), (1, 14.3, True)],
)
def test_a_like_diameter_in_another_column_is_a_question_if_it_matters(ratio, lacking, asked):
    dbh = np.array([100, np.nan])
    columns = table(dbh=dbh, dbh_zz=[100 * ratio, lacking])
    diameters = Diameters(columns.column("dbh", "dbh").record_use("dbh"), dbh, np.zeros(2, dtype=bool), [])
    ask_for_fallback(columns, diameters, np.isnan(dbh))
    assert questions(columns) == ["no_diameter"] * asked
