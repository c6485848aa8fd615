"""The years between two censuses, and what makes them unlike. The mass is D² kg on 0.1 ha."""

import pytest

from forest_carbon.core import stock_change
from support import equation_file
from support.sheets import saved

STEMS = [(10, 12), (20, 22), (30, 31)]
GAIN = (44 + 84 + 61) / 100  # t/ha


def listed(header, first, second, stems=STEMS):
    rows = [
        f"A,{tree},{own[at]},{cell}" for at, cell in enumerate((first, second)) for tree, own in enumerate(stems, 1)
    ]
    return "|".join([f"Plot,Tree,DBH,{header}", *rows])


@pytest.fixture
def change(tmp_path):
    squares = equation_file(tmp_path, {"formula": "AGB = D^2", "rmspe": 20, "n": 100})
    return lambda rows, **options: stock_change(
        None, saved(tmp_path, rows), plot_area=0.1, equation_file=squares, **options
    )


def warned(found, words):
    return any(words in line for line in found.warnings)


@pytest.mark.parametrize(
    ("cells", "years"),
    [
        (("Date", "12/2018", "1/2021"), 25 / 12),
        (("Fecha", "15 de marzo de 2015", "15 de septiembre de 2019"), 4.5),
        (("Date (mm/dd/yyyy)", "3/1/2015", "9/1/2019"), 4.5),
        (("Date", "1.3.2015", "1.9.2019"), 4.5),
        (("Year", "2015.25", "2019.75"), 4.5),
        (("Year", '"2,011"', '"2,016"'), 5),
        (("Year", "2005-06", "2010-11"), 5),
        (("Year,Month", "2015,3", "2019,9"), 4.5),
        (("Census,Interval (months)", "1,", "2,30"), 2.5),
        (("Census,Interval (days)", "1,", "2,913"), 2.5),
    ],
)
def test_the_interval_keeps_its_months(change, cells, years):
    found = change(listed(*cells))
    assert found.numbers["NET_THAY"] == pytest.approx(GAIN / years, rel=0.003) and not warned(found, "month")


def test_a_chosen_column_of_months(change):
    found = change(listed("Census,Months", "1,", "2,30"), years_field="Months")
    assert found.numbers["NET_THAY"] == pytest.approx(GAIN / 2.5)


def test_doubtful_intervals_are_warned_of(change):
    assert warned(change(listed("Date", "3/1/2015", "9/1/2019")), "differs by about 11%")  # 4.02 years, or 4.5
    assert warned(change(listed("Census,Interval", "1,", "2,30")), "If they are months")


def test_a_moved_point_of_measurement_is_named_in_place_of_shrinking(change):
    rows = listed("Year,POM", "2015,1.3", "2020,1.3") + "|A,4,60,2015,1.3|A,4,52,2020,3.5"
    found = change(rows)
    assert list(found.trees["oddity"].dropna()) == ["moved_pom"]
    assert warned(found, "moved from 1.3 m to 3.5 m") and not warned(found, "has decreased")


def test_copied_diameters_are_warned_of(change):
    same = [(size, size) for size in range(10, 20)]
    assert warned(change(listed("Year", 2015, 2020, same)), "10 of 10 stems")
    assert not warned(change(listed("Year", 2015, 2020, same + STEMS)), "exactly the same")


@pytest.mark.parametrize(("first", "second"), [("D1.3 (3/2015)", "D1.3 (9/2019)"), ("DBH Mar 2015", "DBH Sep 2019")])
def test_months_in_the_headers_of_the_diameters(change, first, second):
    found = change(f"plot,tree,{first},{second}|A,1,20,22|A,2,30,33", dbh=first, dbh_later=second)
    assert found.plots["years"][0] == pytest.approx(4.5, abs=0.01)
