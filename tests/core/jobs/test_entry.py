"""`forest_carbon.core` as a Python user meets it."""

import inspect
import pydoc
from dataclasses import MISSING, fields

import geopandas as gpd
import pytest
import write_signatures

from forest_carbon import core
from forest_carbon.core.change.land_settings import LandSettings
from forest_carbon.core.estimates.settings import MapSettings, Settings
from forest_carbon.core.fitting.felled import Reading
from forest_carbon.core.parameters.registry import ENTRIES, inputs_of
from forest_carbon.core.reading.workbooks import read_workbook
from forest_carbon.core.vocabulary.options import ChangeOptions, Options
from support import FIELD_FILES, plots_in, trees_of

PROVINCE = FIELD_FILES / "province"


@pytest.fixture(scope="module")
def carbon():
    books = [PROVINCE / f"So_lieu_OTC_2025{crew}.xlsx" for crew in ("", "_to2")]
    return core.plot_carbon(None, books[0], more_trees=books[1], crs="EPSG:9212")


def test_the_package_says_what_it_has():
    assert {*ENTRIES, "InputError", "__version__"} <= set(dir(core)) and core.__version__[0].isdigit()
    from forest_carbon.core.errors import InputError

    assert InputError is core.InputError


@pytest.mark.parametrize("name", ENTRIES)
def test_help_gives_every_option_of_the_tool_and_the_job_has_the_same_defaults(name):
    entry = getattr(core, name)
    text, own = pydoc.render_doc(entry), inspect.signature(inspect.unwrap(entry)).parameters
    gathered = {
        "regional_carbon": Settings,
        "carbon_map": MapSettings,
        "stock_change": ChangeOptions,
        "land_emissions": LandSettings,
        "fit_equation": Reading,
        "validate_equations": Reading,
        "calibrate_equation": Reading,
    }.get(name, Options)
    gathered = [*(fields(Settings) if name == "stock_change" else ()), *fields(gathered)]
    defaults = {
        "strata_unit": "auto",
        **{field.name: field.default for field in gathered if field.default is not MISSING},
    }
    defaults.update({one.name: one.default for one in own.values()})
    for parameter in (one for one in inputs_of(name) if one.name != "LANGUAGE"):
        assert f"{parameter.name.lower()} : " in text and parameter.label in " ".join(text.split())
        default = defaults[parameter.name.lower()]
        default = list(default) if isinstance(default, tuple) else default
        assert (None if default in ("", [], inspect.Parameter.empty) else default) == parameter.default, parameter.name


def test_the_signatures_for_editors_are_up_to_date():
    assert write_signatures.PATH.read_text(encoding="utf-8") == write_signatures.stub(), "Run `make docs`."


@pytest.mark.parametrize(("wrong", "meant"), [("plot_aera", "plot_area"), ("DBH_UNITS", "dbh_unit")])
def test_a_misspelt_option_is_answered_with_the_nearest(wrong, meant):
    with pytest.raises(TypeError, match=f'Did you mean "{meant}"'):
        core.plot_carbon(plots_in("CH"), trees_of(30), **{wrong: 1})


@pytest.mark.parametrize("name", ["output", "OUTPUT_REPORT", "save"])
def test_an_output_is_answered_with_how_to_save(name):
    with pytest.raises(TypeError, match=r"\.to_file\("):
        core.plot_carbon(plots_in("CH"), trees_of(30), **{name: "x.gpkg"})


def test_files_of_layers_are_read_and_keep_their_crs(tmp_path, carbon):
    stored = carbon.plots[["plot_ref", "geometry"]].rename(columns={"plot_ref": "plot"}).to_crs(32648).head(2)
    for name in ("a", "b"):
        stored.to_file(tmp_path / "plots.gpkg", layer=name, driver="GPKG")
    trees = trees_of([30, 20], ["OTC01", "OTC02"])
    found = core.plot_carbon(tmp_path / "plots.gpkg", trees, plot_area=0.1)
    assert found.plots.crs == stored.crs and list(found.plots["ecoregion"]) == ["NCC", "NCC"]
    assert 'the layer "a" was read, and not "b"' in found.warnings[0]
    assert not core.plot_carbon(f"{tmp_path}/plots.gpkg|layername=b", trees, plot_area=0.1).warnings
    bare = gpd.GeoDataFrame(stored[["plot"]], geometry=gpd.points_from_xy(stored.geometry.x, stored.geometry.y))
    assert core.plot_carbon(bare, trees, plot_area=0.1, crs="EPSG:32648").plots["ecoregion"][0] == "NCC"
    (tmp_path / "bad.gpkg").write_text("no database")
    with pytest.raises(core.InputError, match="cannot be opened"):
        core.plot_carbon(tmp_path / "bad.gpkg", trees)


@pytest.mark.parametrize(
    ("name", "crs", "number", "right"), [("tcvn3", None, "AGB_THA", 195), ("no-crs", 9218, "AREA_HA", 450.07)]
)
def test_mapinfo_tables_give_what_they_give_in_qgis(name, crs, number, right):
    folder = FIELD_FILES / "mapinfo" / name
    found = core.regional_carbon(folder / "carbon.csv", folder / "m.tab", crs=crs)
    assert found.numbers[number] == pytest.approx(right, rel=2e-3)


def test_a_result_keeps_the_language_of_its_run_and_prints_short(tmp_path, carbon):
    found = core.regional_carbon(
        carbon.plots, PROVINCE / "hien_trang_rung_2025.shp", stratum_region="xa", language="vi"
    )
    assert found.numbers["AREA_HA"] == pytest.approx(6667.49, abs=0.01)
    assert '<html lang="vi"' in found.html() and "6.667,5 ha" in repr(found) and len(repr(found).splitlines()) < 10
    assert "tree rows were computed" in repr(carbon) and ".plots" in carbon._repr_html_()
    found.write_workbook(tmp_path / "report.xlsx")
    assert any("Xã A" in row for sheet in read_workbook(tmp_path / "report.xlsx", "") for row in sheet.rows)


def test_lists_may_be_written_as_in_the_toolbox():
    assert core.plot_carbon(plots_in("CH"), trees_of([4, 30]), nested=[0, 0.01, 5, 0.1]).plots["stems_ha"][0] == 110
    assert len(core.compare_equations(plots_in("CH"), trees_of(30), sets="auto,brown1997").sets) == 2


def test_a_callback_is_heard_within_steps_and_can_cancel():
    shares = []
    core.plot_carbon(plots_in("CH"), trees_of(30), shares.append)
    assert shares == sorted(shares) and shares[-1] == 1 and len(shares) > 2 * len(set(shares))

    def cancel(share):
        raise core.Cancelled

    with pytest.raises(core.Cancelled):
        core.plot_carbon(plots_in("CH"), trees_of(30), progress=cancel)
