import pandas as pd
import pytest

from forest_carbon.core import plot_carbon

TREES = pd.DataFrame({"plot": list("AAB"), "tree": [1, 2, 1], "dbh": [20, 25, 30]})


def plots(columns, **options):
    return plot_carbon(None, TREES.assign(**columns), plot_area=0.01, equations="huy2016-national", **options).plots


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("Ngày điều tra", ["10/03/2025", "11/03/2025", "02/04/2025"], ["2025-03-10/2025-03-11", "2025-04-02"]),
        ("Date (mm/dd/yyyy)", ["03/10/2025", "03/10/2025", "04/02/2025"], ["2025-03-10", "2025-04-02"]),
        ("year", [2024, 2024, 2024], ["2024", "2024"]),
    ],
)
def test_each_plot_gets_its_dates(header, cells, expected):
    assert list(plots({header: cells})["surveyed"]) == expected


def test_a_date_of_planting_and_an_ignored_column_are_not_survey_dates():
    assert "surveyed" not in plots({"Planting date": "2015-06-01"})
    assert "surveyed" not in plots({"date": "2025-06-01"}, ignore="date")


def test_the_column_of_the_dates_is_recorded_as_used():
    found = plot_carbon(None, TREES.assign(date="2025-06-01"), plot_area=0.01, equations="huy2016-national")
    assert found.columns.set_index("column")["role"]["date"] == "date"
    assert not any("not used" in line and '"date"' in line for line in found.summary)
