"""Dates keep their months, in any common spelling."""

from datetime import date

import numpy as np
import pytest

from forest_carbon.core.reading.dates import days_of, is_month_first, month_of, span_in, year_in, years_in_unit


def read(*labels, headed=True):
    return [date.fromordinal(int(day)).isoformat() if day > 0 else None for day in days_of(labels, headed, headed)]


@pytest.mark.parametrize(
    "text",
    [
        *("2016-11-14", "2016/11/14 08:30", "20161114", "14/11/2016", "14.11.16", "11/14/2016", "14 Nov 2016"),
        *("November 14th, 2016", "14nov2016", "14.XI.2016", "Ngày 14/11/2016", "ngày 14 tháng 11 năm 2016"),
        *("14 de noviembre de 2016", "mardi 14 novembre 2016", "14 Nopember 2016"),
        *("42688", "42688.35", "17119"),  # the day numbers of Excel and of R
    ],
)
def test_spellings_of_a_day(text):
    assert read(text) == ["2016-11-14"]


@pytest.mark.parametrize(
    "text",
    ["8/2016", "2016-08", "201608", "Aug-16", "août 2016", "ago/16", "Tháng 8 năm 2016", "VIII/2016", "Q3 2016"],
)
def test_a_month_or_a_quarter_stands_at_its_middle(text):
    assert read(text) == ["2016-08-15"]


def test_the_day_comes_first_unless_a_date_or_the_header_shows_otherwise():
    assert read("03/04/2020") == ["2020-04-03"]
    assert read("03/04/2020", "03/25/2020") == ["2020-03-04", "2020-03-25"]
    assert is_month_first(["03/04/2020"]) is None
    assert is_month_first(["03/04/2020"], "Date (mm/dd/yyyy)") is True
    assert is_month_first(["03/04/2020"], "Date (dd/mm/yyyy)") is is_month_first(["03.04.2020"]) is False


def test_decimal_years_are_dates_under_a_header_of_times():
    assert read("2014.5", "2019,25", "2020") == ["2014-07-03", "2019-04-02", "2020-01-01"]
    assert read("2014.5", "201405", "42688", headed=False) == [None] * 3


def test_years_seasons_and_impossible_dates_are_no_dates():
    assert read("2016", "2,011", "2016.0", "14/14/2016", "plot 3", "") == [None] * 6
    assert read("2005-06", "2010-11") == [None, None]
    assert read("2005-06", "2010-03") == ["2005-06-15", "2010-03-15"]


def test_years():
    assert {year_in(text) for text in ("2011", "2,011", "2.011", "2 011", "2011.0", "Năm 2011", "LC2011")} == {2011}
    assert np.isnan([year_in(text) for text in ("12011", "2011.5", "1850", "")]).all()


def test_spans_of_years():
    assert {span_in(text) for text in ("1995-2000", "1995/00", "Giai đoạn 1995 – 2000", "1995 to 2000")} == {
        (1995, 2000)
    }
    assert [span_in(text) for text in ("2015", "2020-2015", "2015-16-03", "2019, 30 m")] == [None] * 4


def test_months_and_units_of_time():
    assert {month_of(text) for text in ("3", "03", "Tháng 3", "marzo", "Mar.", "Maret")} == {3}
    assert np.isnan([month_of(text) for text in ("0", "13", "dry", "")]).all()
    headers = ("Interval (months)", "Số tháng", "interval_days", "Interval")
    assert list(map(years_in_unit, headers)) == [1 / 12, 1 / 12, 1 / 365.25, None]
