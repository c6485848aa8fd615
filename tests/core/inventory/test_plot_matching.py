"""When the values of two columns join the trees to the plots."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.plot_matching import _made_of, are_matching_plot_ids
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from support.sheets import carbon, questions, stems

NAMES = [f"P{n}" for n in range(10)]


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


def joins(of_trees):
    return are_matching_plot_ids(table(zz=of_trees).column("zz"), table(zz=NAMES).column("zz"))


@pytest.mark.parametrize(("unmatched", "joined"), [(9, True), (11, False)])
def test_a_few_trees_may_name_no_plot(unmatched, joined):
    assert joins(["P1"] * (100 - unmatched) + ["other"] * unmatched) == joined


@pytest.mark.parametrize(("others", "joined"), [(10, True), (12, False)])
def test_the_trees_may_not_have_many_more_names_than_there_are_plots(others, joined):
    assert joins(NAMES * 30 + [f"other{n}" for n in range(others)]) == joined


@pytest.mark.parametrize(("before", "parts", "found"), [(0, 4, True), (0, 5, False), (10, 2, True), (11, 2, False)])
def test_an_id_is_made_of_a_few_of_the_first_columns(before, parts, found):
    plots = table(**{f"q{n}": ["x", "y"] for n in range(before)}, **{f"z{n}": ["a", "b"] for n in range(parts)})
    of_trees = table(zz=["-".join(letter * parts) for letter in "ab"]).column("zz")
    assert bool(list(_made_of(of_trees, plots))) == found


def test_plots_are_joined_by_the_column_that_the_trees_name(tmp_path):
    plots = "id_plot,original,area_ha|1,P28,0.1|2,P31,0.05"
    assert stems(carbon(tmp_path, "code,dbh|P28,20|P31,30|P31,25", plots)) == {"P28": 10, "P31": 40}


def test_numbers_that_match_by_chance_join_nothing(tmp_path):
    assert "column" in questions(carbon, tmp_path, "zz,dbh|1,20|1,30|2,25|2,22", "plot,area_ha|1,0.1|2,0.1")


def test_an_id_that_is_made_of_several_columns_of_either_table(tmp_path):
    plots = "block,plot,side,area_ha|A,1,E,0.1|A,1,W,0.05"
    assert stems(carbon(tmp_path, "unit_id,dbh|A01E,20|A01W,30", plots)) == {"A01E": 10, "A01W": 20}
    plots = "plot,area_ha|48-1,0.1|54-1,0.05"
    assert stems(carbon(tmp_path, "stand,plot,dbh|48,1,20|54,1,30", plots)) == {"48-1": 10, "54-1": 20}
