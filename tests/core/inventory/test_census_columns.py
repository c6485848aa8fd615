"""The limits at which years, dates and rounds tell censuses apart."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.census_columns import (
    grouping_candidates,
    may_number_censuses,
    merge_seasons_across_new_year,
    read_censuses,
    select_census_rows,
)
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from forest_carbon.core.vocabulary.options import Options


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


def questions(columns):
    return [question.name for question in columns.findings.questions]


def visits_of(header, values):
    return read_censuses(table(**{header: values}).column(header), np.zeros(len(values), dtype=np.int64))


def asked_about(unit, year, of_the_whole=False):
    columns = table(year=year)
    select_census_rows(columns, np.array(unit), Options(), pd.Categorical(list(map(str, unit))), of_the_whole)
    return questions(columns)


@pytest.mark.parametrize(("later", "censuses"), [("2021-04-30", 1), ("2021-05-02", 2)])
def test_dates_of_one_field_season_are_one_census(later, censuses):
    assert len(set(visits_of("date", ["2021-01-01", later]).order)) == censuses


@pytest.mark.parametrize(("dates", "dated"), [(15, False), (17, True)])
def test_most_of_twenty_values_must_be_dates(dates, dated):
    values = [f"2021-03-{day + 1:02}" if day < dates else "x" * day for day in range(20)]
    assert visits_of("date", values).dated == dated


@pytest.mark.parametrize(("words", "timed"), [("survey of", True), ("the survey of", False)])
def test_a_year_in_a_long_text_is_no_census(words, timed):
    assert (visits_of("zz", [f"{words} 2015", f"{words} 2020"]).days is not None) == timed


@pytest.mark.parametrize(("again", "censuses"), [(9, 3), (11, 2)])
def test_two_years_are_one_census_if_most_of_their_trees_are_in_another(again, censuses):
    numbers = np.r_[np.arange(again), 20 + np.arange(again), np.arange(40)]
    visits = visits_of("year", np.repeat([2015, 2020, 2021], [2 * again, 20, 20]))
    assert len(set(merge_seasons_across_new_year(visits, np.zeros_like(numbers), [numbers]).order)) == censuses


@pytest.mark.parametrize(("rounds", "counts"), [(12, True), (14, False)])
def test_rounds_are_few(rounds, counts):
    assert may_number_censuses(table(zz=[f"t{n}" for n in range(rounds)]).column("zz")) == counts


@pytest.mark.parametrize(
    ("rows", "values", "divides"), [(100, 60, True), (100, 62, False), (300, 100, True), (300, 102, False)]
)
def test_a_longer_table_may_have_more_places(rows, values, divides):
    assert bool(grouping_candidates(table(zz=[f"p{row % values}" for row in range(rows)]), ())) == divides


@pytest.mark.parametrize(("again", "asked"), [(9, []), (11, ["census"])])
def test_a_census_lists_most_strata_again(again, asked):
    assert asked_about([*range(20), *range(again)], [2015] * 20 + [2020] * again, True) == asked


@pytest.mark.parametrize(("copies", "asked"), [(3, ["census"]), (5, [])])
def test_a_census_has_one_row_for_most_plots(copies, asked):
    assert asked_about([*range(10), *range(10), *range(copies)], [2015] * 10 + [2020] * (10 + copies)) == asked
