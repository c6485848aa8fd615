"""The real QGIS desktop under Xvfb, with the installed ZIP. `support/desktop_script.py` does the clicking."""

import pytest

from support.installed import desktop


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    found = desktop(tmp_path_factory.mktemp("desktop"))
    assert found["errors"] == []
    return found


def test_the_plugin_starts_without_pandas(seen):
    assert seen["pandas_at_start"] is False


def test_the_menu_shows_the_manual_as_a_page(seen):
    assert seen["manual"].startswith("From field sheet to report")
    assert seen["help"] == "Regional carbon: regionalcarbon"


def test_a_disabled_button_says_why_and_the_wheel_changes_no_control(seen):
    assert all(not enabled and why.startswith("Choose the") for enabled, why in seen["why_not"])
    assert seen["wheel"] and not seen["unclear"][0] and "can be read in two ways" in seen["unclear"][1]


def test_the_sample_is_on_the_map_before_any_calculation_and_is_then_reported(seen):
    assert "Plots with a result: 270." in seen["summary"] and seen["labelled"] == 270
    assert "95% confidence interval" in seen["stock"]["headline"]
    assert seen["stock"]["CO2E_T_LOW"] < seen["stock"]["CO2E_T"] < seen["stock"]["CO2E_T_HIGH"]


def test_a_click_on_the_map_shows_that_plot_whatever_layer_is_active(seen):
    tab, plot, biomass, text = seen["inspected"]
    assert tab == 1 and f"Plot {plot}" in text and f">{biomass:.1f}<" in text
    assert seen["several"] == "Mean of 270 plots"


def test_a_click_on_a_problem_goes_to_its_plot(seen):
    off_centre, scale, tab = seen["problem"]
    assert off_centre < 5 and (scale, tab) == (25_000, 0)


@pytest.mark.parametrize("way", ["heaviest", "charted"])
def test_a_tree_in_the_list_or_the_chart_leads_to_its_row(seen, way):
    diameter, cell, rows_shown = seen[way]
    assert float(cell) == pytest.approx(float(diameter)) and rows_shown == f"Plot {seen['inspected'][1]}"


def test_a_cancelled_run_adds_no_layer(seen):
    assert seen["cancelled"] == [False, True, 0]


def test_runs_are_in_the_history_and_choices_in_the_project(seen):
    for name in ("sampleinventory", "plotcarbon", "regionalcarbon", "stockchange", "landemissions"):
        assert any(f"forestcarbon:{name}" in command for command in seen["history"])
    assert seen["cleared"] == [{}, True] and seen["remembered"]


def test_the_browser_weighs_the_tree_of_the_paper(seen):
    assert seen["mass"] == "623.56 kg"


def test_layers_and_the_plugin_can_go_in_the_middle_of_a_run(seen):
    assert seen["removed"] == [True, False, 0]
    assert seen["unloaded"] == {"docks": 0, "actions": 0, "menus": 0, "provider": False, "tasks": 0}
    assert seen["reloaded"] == {"docks": 1, "actions": 1, "menus": 1, "provider": True, "tasks": 0}


def test_questions_are_answered_with_buttons_and_the_answers_can_be_taken_back(seen):
    given = seen["answered"]
    assert given["PLOT_AREA"] == 0.02  # it was typed as 200
    assert [given[name] for name in ("CENSUS_VALUE", "DBH_UNIT", "EQUATIONS")] == ["latest", "mm", "huy2016-national"]
    assert seen["taken_back"] == ["PLOT_AREA", "TREES"]
    assert seen["offered"][0] == "change" and "censuses" in seen["offered"][1]


def test_a_project_of_version_0_2_runs_to_its_report(seen):
    assert seen["earlier"]["AREA_HA"] == pytest.approx(5233.6, abs=0.1)  # as version 0.2 reported
    assert seen["earlier"]["CO2E_T"] == pytest.approx(1_320_000, abs=5000)


def test_with_a_canopy_raster_the_report_is_that_of_a_map_and_replaces_the_layers(seen):
    kind, titles, added = seen["mapped"]
    assert kind == "QgsRasterLayer" and "From the raster to the map" in titles and added == 0


def test_both_jobs_on_change_finish_in_the_panel_and_their_records_repeat_them(seen):
    change, emissions = seen["change"], seen["emissions"]
    assert change["CO2E_TY_LOW"] < change["CO2E_TY"] < change["CO2E_TY_HIGH"]
    assert "Change by plot (t CO2e/ha/yr)" in change["layers"] and "net change" in change["headline"]
    assert emissions["EMISSIONS_TY"] > 0 > emissions["REMOVALS_TY"] and emissions["NO_STOCK_HA"] == 0
    assert "Change of polygons (t CO2e/ha/yr)" in emissions["layers"]
    assert change["repeated"] == emissions["repeated"] == "The results are the same as in the record."
