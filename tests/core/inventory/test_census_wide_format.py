"""When columns side by side are censuses of the same trees."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.census_wide_format import _have_grown, wide_to_long
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from forest_carbon.core.vocabulary.options import Options
from support.sheets import basal_area, carbon, questions


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


@pytest.mark.parametrize(
    ("ratios", "grown"),
    [
        ([1.1] * 9, False),
        ([1.1] * 10, True),
        ([1.1] * 24 + [0.9] * 10, False),
        ([1.1] * 26 + [0.9] * 10, True),
        ([1.49] * 20, True),
        ([1.51] * 20, False),
    ],
)
def test_a_second_diameter_is_a_census_if_many_trees_grew_a_little(ratios, grown):
    columns = table(dbh1=[20.0] * len(ratios), dbh2=20 * np.array(ratios))
    assert _have_grown(columns, {"dbh1": ("dbh", "1"), "dbh2": ("dbh", "2")}) == grown


@pytest.mark.parametrize(("both", "paired"), [(9, False), (11, True)])
def test_a_row_pairs_its_censuses_only_if_enough_rows_have_two(both, paired):
    row = np.arange(100)
    columns = table(
        plot=np.where(row < both, "A", np.where(row < 50, "B", "C")),
        dbh_2015=np.where(row < 50, 20.0, np.nan),
        dbh_2020=np.where((row < both) | (row >= 50), 22.0, np.nan),
    )
    assert (wide_to_long(columns.table, Options(), columns.findings)[0].folded_row is not None) == paired


@pytest.mark.parametrize(("first", "second", "latest"), [("_09", "_11", "2011"), (".1", ".2", "2")])
def test_censuses_that_two_digits_or_a_number_mark(tmp_path, first, second, latest):
    dbh = np.arange(10.0, 30.0)
    columns = {f"DBH{first}": dbh, f"H{first}": 15.0, f"DBH{second}": dbh + 1, f"H{second}": 16.0}
    trees = pd.DataFrame({"plot": "A", **columns})
    assert "census" in questions(carbon, tmp_path, trees)
    assert carbon(tmp_path, trees, census_value=latest).plots["ba_m2ha"][0] == basal_area(*dbh + 1)


def test_numbered_stems_with_their_heights_are_no_censuses(tmp_path):
    dbh = np.arange(10.0, 30.0)
    trees = pd.DataFrame({"plot": "A", "dbh1": dbh, "h1": 15.0, "dbh2": dbh * 0.6, "h2": 12.0})
    assert set(questions(carbon, tmp_path, trees)) == {"more_stems"}
