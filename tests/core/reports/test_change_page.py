import pandas as pd
import pytest

from forest_carbon.core import stock_change
from forest_carbon.core.reports.change_page import sheets

PLOTS = pd.DataFrame({"plot": list("ABC"), "lon": [108.0, 108.1, 108.2], "lat": 12.7, "area_ha": 0.1})
TREES = pd.DataFrame(
    [
        ("A", 1, 2015, 30, "live"),
        ("A", 1, 2020, 33, "live"),
        ("A", 2, 2015, 20, "live"),
        ("A", 2, 2020, None, "dead"),
        ("B", 1, 2016, 30, "live"),
        ("B", 1, 2020, 35, "live"),
        ("C", 1, 2015, 25, "live"),
    ],
    columns=["plot", "tree", "year", "dbh", "status"],
)


def change(plots=PLOTS, trees=TREES, **options):
    return stock_change(plots, trees, equations="brown1997", **options)


def test_the_auditor_gets_the_dates_and_the_trees_and_every_sheet_is_explained():
    found = change()
    page, book = found.html(), sheets(found, {}, {})
    assert "First census: 2015 to 2016. Second census: 2020. The mean interval between the censuses is 4.5" in page
    assert book["Trees used"].iloc[:, 1:].to_numpy().tolist() == [[3, 2, 0], [0, 0, 1], [0, 1, 0], [3, 3, 1]]
    assert list(book["Trees"]["fate"]) == ["Survivor", "Mortality", "Survivor", "Not compared"]
    assert {f'Sheet "{name}"' for name in list(book)[1:]} <= set(book["Summary"]["Subject"])


@pytest.mark.parametrize("options", [{}, {"bundled_regions": "ecoregions"}])
def test_without_a_forest_area_no_total_is_printed(options):
    found = change(**options)
    printed = found.html() + " ".join(found.summary)
    assert "t CO2e/yr" not in printed and "t CO2e per year" not in printed and "Mekong" not in printed
    assert "co2e_ty" not in sheets(found, {}, {})["Whole area"]
    assert (found.numbers["CO2E_TY"] == found.numbers["CO2E_TY"]) == bool(options)  # scripts keep their number


def test_a_typed_area_gives_a_total_and_one_plot_gives_no_dashes():
    found = change(PLOTS[:1], TREES[:4], total_area=1234)
    printed = found.html() + " ".join(found.summary)
    assert "on 1,234 ha" in found.result_sentence() and "no confidence interval" in found.result_sentence()
    assert "– to –" not in printed and "±–" not in printed
