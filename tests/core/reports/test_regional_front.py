import re

import pandas as pd
import pytest

from forest_carbon.core import plot_carbon, regional_carbon
from forest_carbon.core.reports import charts
from forest_carbon.core.reports.page import Page
from forest_carbon.core.reports.regional_charts import map_chart
from forest_carbon.core.vocabulary.language import speaking

TREES = pd.DataFrame({"plot": ["A", "B"], "dbh": [20, 30], "lon": [108.0, 108.1], "lat": 13})


@pytest.fixture(scope="module")
def carbon():
    return plot_carbon(None, TREES, plot_area=0.01)


def text_of(html):
    return " ".join(re.sub(r"<style>.*</style>|<[^>]*>", " ", html, flags=re.DOTALL).split())


def test_without_an_area_the_page_has_no_tonnes_and_the_map_shows_the_plots(carbon):
    result = regional_carbon(carbon)
    page = text_of(result.html())
    assert "TOTAL_AREA" in page and not re.search(r"\(t\)|\(ha\) \d|million|Mekong", page)
    assert result.numbers["AREA_HA"] > 5_000_000  # the Central Highlands, for scripts
    axes = map_chart(result).chart.axes[0]
    assert axes.get_xlim() == pytest.approx((108, 108.1), abs=0.02) and "2 km" in [t.get_text() for t in axes.texts]


@pytest.mark.parametrize("options", [{}, {"total_area": 10}, {"plot_region": "plot"}])
def test_one_plot_gives_no_empty_interval(carbon, options):
    result = regional_carbon(carbon.plots.head(1), **options)
    assert not re.search("±–|– to –|– – –|>nan<", " ".join([result.html(), *result.summary]))


def test_no_problem_is_claimed_only_for_the_steps_whose_problems_are_known(carbon):
    assert "Neither Plot carbon nor this step found" in regional_carbon(carbon).html()
    assert "does not show whether Plot carbon found problems" in regional_carbon(carbon.plots).html()


def test_ca_mau_leads_with_its_largest_plot_and_its_extrapolated_trees(shared):
    carbon = plot_carbon(None, shared / "mangrove" / "ca-mau-2012.xlsx", forest_type="mangrove", subplots=6)
    first, _, rest = regional_carbon(carbon, total_area=1250).html().partition('class="break"')
    assert "690,000 t CO2e" in first and "1,250 ha" in first and first.count("<li>") == 2
    assert "548 t CO2e/ha with this plot, and 423" in first and "30% of the biomass" in first
    assert "2012-06-18 to 2012-06-20" in rest


def test_a_table_of_problems_has_one_decimal_mark():
    problems = pd.DataFrame({"line": [1272, 3], "column": ["D1.3", "plot"], "value": ["47.498", "1.2"]})
    with speaking("vi"):
        page = Page("")
        page.frame(problems, dict.fromkeys(problems, 0))
    assert page.blocks[0]["rows"] == [["1272", "D1.3", "47,498"], ["3", "plot", "1.2"]]


def test_the_scale_bar_has_a_round_length_to_scale():
    axes = charts.new_chart().add_subplot()
    charts.scale_bar(axes, 2000)
    left, right = axes.findobj(lambda drawn: getattr(drawn, "get_linewidth", int)() == 2.5)[0].get_xdata()
    assert axes.texts[0].get_text() == "500 m" and right - left == pytest.approx(0.25)
