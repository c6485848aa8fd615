"""What an office hands in."""

import hashlib
import zipfile

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import plot_carbon, regional_carbon
from forest_carbon.core.reports.regional_charts import map_chart
from forest_carbon.core.reports.regional_lists import cell_tonnes, input_list, problem_list
from support import FIELD_FILES, plots_in, trees_of

PROVINCE = FIELD_FILES / "province"


def test_the_cells_add_up_to_their_regions_and_their_strata():
    books = [PROVINCE / f"So_lieu_OTC_2025{crew}.xlsx" for crew in ("", "_to2")]
    plots = plot_carbon(None, books[0], more_trees=books[1], crs="EPSG:9212").plots
    result = regional_carbon(plots, PROVINCE / "hien_trang_rung_2025.shp", stratum_region="xa")
    assert list(cell_tonnes(result).sum(axis=1)) == pytest.approx(list(result.regions["co2e_t"]))
    assert list(cell_tonnes(result).sum(axis=0)) == pytest.approx(list(result.strata["co2e_t"]))
    first = input_list(result).iloc[0]
    assert list(first[1:]) == [books[0].name, "2469+40", hashlib.sha256(books[0].read_bytes()).hexdigest()]


@pytest.mark.parametrize(("area", "expected"), [(1, "208"), (1000, "208,000"), (100_000, "20.8 million")])
def test_the_headline_is_rounded_to_what_the_interval_supports(area, expected):
    plots = pd.DataFrame({"stratum": "a", "agb_tha": np.linspace(80, 120, 12)})
    result = regional_carbon(plots, pd.DataFrame({"stratum": ["a"], "area_ha": [area]}))  # 207.66 ± 17.3 t/ha
    assert result.headline(per_hectare=False)[0] == expected and f"<b>{expected} t CO2e</b>" in result.html()


def test_without_a_forest_map_the_report_leads_with_the_mean_and_lists_the_problems_of_trees():
    carbon = plot_carbon(plots_in("CH", "CH", lon=[108.0, 108.4]), trees_of(["30", "40", "x<b>"], list("ABB")))
    result = regional_carbon(carbon.plots, plot_problems=carbon.problems)
    page = result.html()
    assert "t CO2e/ha" in result.summary[0] and "Total stock" not in page and "distant islands" in page
    assert list(problem_list(result)["value"]) == ["x<b>"] and "x&lt;b&gt;" in page


def of_strata(strata, biomass):
    areas = pd.DataFrame({"stratum": sorted(set(strata)), "area_ha": 100})
    return regional_carbon(pd.DataFrame({"stratum": list(strata), "agb_tha": biomass}), areas)


@pytest.mark.parametrize("strata", ["a", "ab"])
def test_with_one_plot_in_each_stratum_nothing_speaks_of_an_interval_or_a_borrowed_cv(strata, tmp_path):
    result = of_strata(strata, [80.0, 120.0][: len(strata)])
    result.write_workbook(tmp_path / "r.xlsx")
    with zipfile.ZipFile(tmp_path / "r.xlsx") as book:
        cells = " ".join(book.read(name).decode() for name in book.namelist())
    for text in (" ".join([*result.summary, *result.warnings]), result.html(), cells):
        assert "cannot be computed" in text and "no estimate of the model errors" in text
        assert not [words for words in ("±–", "– to –", "(CV)", "other strata", "with its 95%") if words in text]


def test_a_note_says_why_similar_plots_do_not_give_a_narrow_interval():
    result = of_strata("aaabbb", [49.0, 50, 51, 40, 50, 60])
    # The CVs are 2% and 20%, each with 2 degrees of freedom: t(4) × √((2² + 20²) / 2 / 3) = 22.78%.
    assert result.strata["agb_s_pct"][0] == pytest.approx(22.78, abs=0.01)
    assert "also uses the variation between plots in the other strata" in result.html()
    assert "other strata" not in of_strata("aaa", [49.0, 50, 51]).html()


def test_the_map_explains_white_and_mentions_grey_only_if_a_stratum_has_no_estimate():
    books = [PROVINCE / f"So_lieu_OTC_2025{crew}.xlsx" for crew in ("", "_to2")]
    plots = plot_carbon(None, books[0], more_trees=books[1], crs="EPSG:9212").plots
    for own, has_grey in ((plots, False), (plots[:3], True)):
        caption = map_chart(regional_carbon(own, PROVINCE / "hien_trang_rung_2025.shp")).caption
        assert "white areas are not forest" in caption and ("Grey" in caption) == has_grey
