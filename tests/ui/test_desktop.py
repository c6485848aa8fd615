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


def test_the_sample_is_recognised_run_and_reported(seen):
    assert "Diameter: dbh_cm (cm)" in seen["recognised"]
    assert "270 of 270 plots have a result" in seen["result"]
    assert "95% interval" in seen["estimate"] and "<title>Forest carbon report" in seen["report"]


def test_a_click_on_the_map_shows_that_plot(seen):
    tab, plot, biomass, text = seen["inspected"]
    assert tab == 1 and f"Plot {plot}" in text and f">{biomass:.1f}<" in text
    assert seen["chart"] > 400 and seen["several"] == "Mean of 270 plots"


def test_a_click_on_a_problem_goes_to_its_plot(seen):
    selected, scale, tab = seen["problem"]
    assert (selected, scale, tab) == (1, 25_000, 0)


def test_a_corrected_column_is_honoured_and_a_refusal_opens_the_corrections(seen):
    assert "Height" in seen["recognised"] and "Height" not in seen["corrected"]
    message, columns, unfolded = seen["refusal"]
    assert "no tree matches any plot" in message and "DBH.mm (mm)" in columns and unfolded


def test_a_second_run_replaces_the_layers_and_a_cancelled_one_adds_none(seen):
    assert seen["cancelled"] == [False, 9]
    assert "equations=huy2016-national" in seen["again"][0] and seen["again"][1] == 9


def test_runs_are_in_the_history_and_choices_in_the_project(seen):
    for name in ("sampleinventory", "plotcarbon", "regionalcarbon"):
        assert any(f"forestcarbon:{name}" in command for command in seen["history"])
    assert "TREES" not in seen["cleared"] and seen["remembered"]


def test_the_browser_weighs_the_tree_of_the_paper(seen):
    assert seen["mass"] == "623.56 kg"


def test_layers_and_the_plugin_can_go_in_the_middle_of_a_run(seen):
    assert seen["removed"] == [False, True, False, 0]
    assert seen["unloaded"] == {"docks": 0, "actions": 0, "menus": 0, "provider": False, "tasks": 0}
    assert seen["reloaded"] == {"docks": 1, "actions": 1, "menus": 1, "provider": True, "tasks": 0}


def test_questions_are_answered_with_buttons_and_unused_columns_are_listed(seen):
    parameters, columns = seen["answered"]
    assert parameters["PLOT_AREA"] == 0.02  # it was typed as 200
    assert len(seen["questions"]) == 3 and "Not used: crew" in columns
    assert [parameters[name] for name in ("CENSUS_VALUE", "DBH_UNIT", "EQUATIONS")] == [
        "latest",
        "mm",
        "huy2016-national",
    ]


def test_a_project_of_version_0_1_opens_whole(seen):
    expected = {"TREES": "/data/trees.csv", "FOREST_TYPE": "bamboo", "EQUATIONS": "huy2014", "PLOT_AREA": 0.05}
    assert seen["stored"] == [{**expected, "DBH": "D", "CRS": "EPSG:9212", "IGNORE": "H"}, "provinces-34"]


def test_with_a_canopy_raster_the_report_is_that_of_a_map(seen):
    kind, title, layers = seen["mapped"]
    assert kind == "QgsRasterLayer" and "From the raster to the map" in title and layers == 0


def test_the_dock_leads_to_both_tools_on_change(seen):
    assert seen["visits"]["CO2E_TY_LOW"] < seen["visits"]["CO2E_TY"] < seen["visits"]["CO2E_TY_HIGH"]
    assert "Change by plot (t CO2e/ha/yr)" in seen["visits"]["layers"]
    assert seen["maps"]["EMISSIONS_TY"] > 0 > seen["maps"]["REMOVALS_TY"] and seen["maps"]["NO_STOCK_HA"] == 0
    assert "Change of polygons (t CO2e/ha/yr)" in seen["maps"]["layers"]
    assert seen["offered"][0] == "stockchange" and "censuses" in seen["offered"][1]
