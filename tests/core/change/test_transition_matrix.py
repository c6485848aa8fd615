"""Matrices of transitions. The fixture `emissions` gives the sum by hand: 8800 t CO2e a year."""

import re

import pandas as pd
import pytest

from forest_carbon.core import InputError
from support.sheets import questions
from support.workbooks import write_sheets

VALID = {
    "totals and dashes": "From/To,rich,poor,crop,Total|rich,800,50,100,950|poor,-,300,-,300|crop,,,70,70|"
    "Total,800,350,170,1320",
    "by columns, with net change": "Final \\ Initial,rich,poor,crop,Final area|rich,800,,,800|poor,50,300,,350|crop,100,,70,170|"
    "Initial area,950,300,70,1320|Net change,-150,50,100,0",
    "losses and gains": "2015 \\ 2020,rich,poor,crop,Total 2015,Loss|rich,800,50,100,950,150|poor,0,300,0,300,0|"
    "crop,0,0,70,70,0|Total 2020,800,350,170,1320,|Gain,0,50,100,,",
    "years beside and above": ",,2015,,|,,rich,poor,crop|2020,rich,800,0,0|,poor,50,300,0|,crop,100,0,70",
    "years in a note": "Rows: 2020. Columns: 2015|Class,rich,poor,crop|rich,800,0,0|poor,50,300,0|crop,100,0,70",
    "years in the totals": "Class,rich,poor,crop,Total 2020|rich,800,0,0,800|poor,50,300,0,350|crop,100,0,70,170|"
    "Total 2015,950,300,70,1320",
    "years in the names": "Class,rich 2020,poor 2020,crop 2020|rich 2015,800,50,100|poor 2015,0,300,0|crop 2015,0,0,70",
    "km2 in the title": "Land cover change (km2)|From/To,rich,poor,crop|rich,8,0.5,1|poor,0,3,0|crop,0,0,0.7",
    "rates in the corner": "From/To (ha/yr),rich,poor,crop|rich,,10,20|poor,,,|crop,,,",
    "units in the headers": "From/To,rich (ha),poor (ha),crop (ha)|rich,800,50,100|poor,0,300,0|crop,0,0,70",
    "fewer rows than columns": "From/To,poor,crop|rich,50,100|poor,,0",
    "regions": "Region,From/To,rich,poor,crop|N,rich,400,20,60|N,poor,0,100,0|S,rich,400,30,40|S,poor,0,200,0",
    "periods in a column": "Period,From/To,rich,poor,crop|2010-2015,rich,400,60,120|2010-2015,poor,0,100,0|"
    "2015-2020,rich,400,40,80|2015-2020,poor,0,200,0",
    "two matrices": "2010/2015,rich,poor,crop|rich,800,60,120|poor,0,300,0|crop,0,0,70||2015/2020,rich,poor,crop|"
    "rich,680,40,80|poor,0,360,0|crop,0,0,190",
    "two titles": "Change 2010-2015 (ha)|From/To,rich,poor,crop|rich,800,60,120|poor,0,300,0|crop,0,0,70|"
    "Change 2015-2020 (ha)|From/To,rich,poor,crop|rich,680,40,80|poor,0,360,0|crop,0,0,190",
    "notation keys": "From/To,rich,poor,crop|rich,800,50,100|poor,NO,300,NO|crop,NO,NO,70",
    "totals first": "From/To,Total,rich,poor,crop|Total,1320,800,350,170|rich,950,800,50,100|poor,300,0,300,0|"
    "crop,70,0,0,70",
}
UNSAID = ",rich,poor,crop|rich,800,50,100|poor,0,300,0|crop,0,0,70"


def doubts(found):
    """The warnings, without those about missing errors and a missing reference period."""
    return [
        line
        for line in found.warnings
        if not re.search("no confidence interval|too narrow|emission reduction and its", line)
    ]


@pytest.mark.parametrize("name", VALID)
def test_a_valid_matrix_runs_without_a_doubt(emissions, name):
    found = emissions(VALID[name])
    assert found.numbers["NET_TY"] == pytest.approx(8800) and doubts(found) == []


@pytest.mark.parametrize("form", ["csv", "xlsx", "frame"])
def test_the_corner_gives_the_years_and_the_reading_shows_the_real_columns(emissions, tmp_path, form):
    rows = [["2020 / 2015", "rich", "poor", "Total"], ["rich", 800, 0, 800], ["poor", 50.125, 300, 350.125]]
    source = {
        "csv": "|".join(",".join(map(str, row)) for row in rows),
        "xlsx": write_sheets(tmp_path / "a.xlsx", {"Matrix": [list(map(str, row)) for row in rows]}),
        "frame": pd.DataFrame(rows[1:], columns=rows[0]),
    }[form]
    found = emissions(source, years=None, accept=None if form == "frame" else "decimal_point")
    assert found.numbers["NET_TY"] == pytest.approx(50.125 * 220 / 5)
    assert found.columns.query("table == 'activity'")[["column", "role", "unit"]].to_numpy().tolist() == [
        ["2020 / 2015", "to", ""],
        ["rich", "area", "ha"],
        ["poor", "area", "ha"],
        ["Total", "", ""],
    ]


def test_a_matrix_that_does_not_say_its_direction_is_warned_of(emissions):
    found = emissions(UNSAID)
    assert found.numbers["NET_TY"] == pytest.approx(8800) and "matrix_by_columns" in doubts(found)[0]
    for turned in (emissions(UNSAID, accept="matrix_by_columns"), emissions("x" + UNSAID, columns="x=to")):
        assert turned.numbers["NET_TY"] == pytest.approx(-44_000 / 20) and doubts(turned) == []


def test_the_unit_of_one_column_under_columns_is_that_of_the_matrix(emissions):
    found = emissions("From/To,rich,poor,crop|rich,8,0.5,1|poor,0,3,0", columns="activity.rich=area:km2")
    assert found.numbers["NET_TY"] == pytest.approx(8800) and doubts(found) == []


def test_a_class_that_equals_a_sum_by_chance_is_kept(emissions):
    assert emissions("From/To,rich,poor,crop|rich,0,50,50|poor,0,0,0").numbers["NET_TY"] == pytest.approx(5500)


@pytest.mark.parametrize("rows", ["rich,85,5,10|poor,0,100,0", "rich,0.85,0.05,0.1|poor,0,1,0"])
def test_shares_are_no_areas(emissions, rows):
    assert "units" in questions(emissions, f"From/To,rich,poor,crop|{rows}")


def test_a_bad_cell_is_named_by_its_own_column(emissions):
    with pytest.raises(InputError, match='line 2, column "poor": this is not an area'):
        emissions("From/To,rich,poor|rich,800,5O|poor,0,300")
