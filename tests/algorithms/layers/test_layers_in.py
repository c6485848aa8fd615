"""Layers as offices have them, through QGIS."""

import json
import shutil

import pandas as pd
import pytest
from qgis.core import QgsProcessingException

from support import FIELD_FILES, plots_in, trees_of
from support.layers import MEMORY, Log, frame, layer, run, saved

pytestmark = pytest.mark.usefixtures("qgis")
MAPINFO = FIELD_FILES / "mapinfo"


def test_more_trees_may_be_files_and_layers_and_are_never_overwritten(tmp_path):
    (tmp_path / "b.csv").write_text("Phiếu\nD1.3;ÔTC\n20,5;B\n", encoding="utf-8")
    inputs = {"PLOTS": layer(plots_in("CH", "CH", "CH")), "TREES": layer(trees_of(30.0))}
    inputs["MORE_TREES"] = [str(tmp_path / "b.csv"), layer(trees_of([10.0, 11.0], "C"))]
    found = run("plotcarbon", **inputs, OUTPUT=MEMORY, OUTPUT_TREES=MEMORY)
    assert list(frame(found["OUTPUT"])["stems_ha"]) == [10, 10, 20]
    assert list(frame(found["OUTPUT_TREES"])["dbh"]) == [30, 20.5, 10, 11]
    with pytest.raises(QgsProcessingException, match="would overwrite MORE_TREES"):
        run("plotcarbon", **inputs, OUTPUT=str(tmp_path / "b.csv"))
    with pytest.raises(QgsProcessingException, match=r"MORE_TREES 1: .* cannot be opened"):
        run("plotcarbon", **{**inputs, "MORE_TREES": str(tmp_path / "none.csv")}, OUTPUT=MEMORY)


def test_the_check_lists_the_questions_at_which_plot_carbon_stops():
    inputs = {"TREES": layer(pd.DataFrame({"dbh": [20.0]})), "PLOT_AREA": 0.1, "OUTPUT": MEMORY}
    with pytest.raises(QgsProcessingException, match="ACCEPT=one_plot"):
        run("plotcarbon", **inputs)
    assert run("checkinventory", **inputs)["QUESTIONS"] == 2


@pytest.mark.parametrize(
    ("name", "more", "number", "right"),
    [("tcvn3", {}, "AGB_THA", 195), ("no-crs", {"CRS": "EPSG:9218"}, "AREA_HA", 450.07)],
)
def test_mapinfo_tables_in_an_old_font_or_without_a_crs(tmp_path, name, more, number, right):
    folder = shutil.copytree(MAPINFO / name, tmp_path / name)
    found = run("regionalcarbon", PLOTS=str(folder / "carbon.csv"), STRATA=str(folder / "m.tab"), OUTPUT=MEMORY, **more)
    assert found[number] == pytest.approx(right, rel=2e-3)


@pytest.mark.parametrize("encoding_file", [True, False])
def test_a_shapefile_in_an_old_font(tmp_path, encoding_file):
    saved(layer(trees_of([20.0, 30.0], status=["s@ng", "ch#t"]), ["Point(108 13)"] * 2), tmp_path / "t.shp")
    data = (tmp_path / "t.dbf").read_bytes()
    (tmp_path / "t.dbf").write_bytes(data.replace(b"s@ng", b"s\xe8ng").replace(b"ch#t", b"ch\xd5t"))
    (tmp_path / "t.cpg").unlink(missing_ok=True)
    if encoding_file:
        (tmp_path / "t.cpg").write_text("UTF-8")
    found = run("plotcarbon", TREES=str(tmp_path / "t.shp"), PLOT_AREA=0.1, OUTPUT=MEMORY, OUTPUT_TREES=MEMORY)
    assert list(frame(found["OUTPUT_TREES"])["status"]) == ["sống", "chết"]


def test_the_other_layers_of_a_file_are_named(tmp_path):
    import processing

    layers = [layer(pd.DataFrame({"volume_ha": [volume]})) for volume in (60.0, 120.0)]
    for made, name in zip(layers, ("earlier", "later")):
        made.setName(name)
    processing.run("native:package", {"LAYERS": layers, "OUTPUT": str(tmp_path / "m.gpkg")})
    for ending, warned in (("", True), ("|layername=later", False)):
        log = Log()
        run("plantationcarbon", log, STANDS=f"{tmp_path}/m.gpkg{ending}", MODEL="own", FACTOR=1, OUTPUT=MEMORY)
        assert any('"earlier" was read, and not "later"' in line for line in log.warnings) == warned


def test_clusters_survive_a_shapefile(tmp_path):
    plots = plots_in(*["CH"] * 4, **{"Số hiệu chùm": [1, 1, 2, 2]})
    plots.to_csv(tmp_path / "plots.csv", index=False)
    trees = layer(trees_of([20.0, 21.0, 40.0, 41.0], list("ABCD")))
    carbon = run("plotcarbon", PLOTS=str(tmp_path / "plots.csv"), TREES=trees, OUTPUT=str(tmp_path / "p.shp"))["OUTPUT"]
    agb = frame(carbon)["agb_tha"]
    found = run("regionalcarbon", PLOTS=carbon, OUTPUT=MEMORY)
    assert found["AGB_SE_SAMPLING"] == pytest.approx((agb[2:].mean() - agb[:2].mean()) / 2)


def test_the_provincial_job_needs_three_parameters(tmp_path):
    folder = FIELD_FILES / "province"
    right = json.loads((folder / "right.json").read_text(encoding="utf-8"))
    first = {"TREES": str(folder / "So_lieu_OTC_2025.xlsx"), "CRS": "EPSG:9212", "OUTPUT": MEMORY}
    with pytest.raises(QgsProcessingException, match='from "OTC33" to "OTC40"'):
        run("plotcarbon", **first)
    carbon = run("plotcarbon", **first, MORE_TREES=[str(folder / "So_lieu_OTC_2025_to2.xlsx")])["OUTPUT"]
    plots = frame(carbon)
    assert [plots["n_trees"].sum(), plots["n_dead"].sum(), plots["stems_ha"].mean()] == [2919, 50, 825]
    assert plots["ba_m2ha"].mean() == pytest.approx(17.3235, abs=1e-4)
    strata = str(folder / "hien_trang_rung_2025.shp")
    found = run("regionalcarbon", PLOTS=carbon, STRATA=strata, STRATUM_REGION="xa", OUTPUT=MEMORY)
    areas = frame(found["OUTPUT"]).set_index("region")["area_ha"].to_dict()
    assert areas == pytest.approx(right["forest_ha_by_commune"], abs=0.02)
    assert (found["NON_FOREST_HA"], found["UNSAMPLED_HA"]) == pytest.approx((931.74, 0), abs=0.02)
