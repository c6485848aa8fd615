import hashlib
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from osgeo import gdal
from qgis.core import QgsLayoutItemLabel, QgsProcessingException, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtGui import QImage

from support import FIELD_FILES
from support.layers import MEMORY, Log, frame, layer, run, run_and_load, saved


@pytest.fixture(scope="module")
def sample(qgis, tmp_path_factory):
    folder = tmp_path_factory.mktemp("regional")
    made = run(
        "sampleinventory", CLUSTERS=30, OUTPUT_PLOTS=MEMORY, OUTPUT_TREES=MEMORY, OUTPUT_STRATA=str(folder / "map.gpkg")
    )
    plots = run("plotcarbon", PLOTS=made["OUTPUT_PLOTS"], TREES=made["OUTPUT_TREES"], OUTPUT=str(folder / "plots.gpkg"))
    inputs = {"PLOTS": plots["OUTPUT"], "STRATA": made["OUTPUT_STRATA"]}
    return inputs, run(
        "regionalcarbon", **inputs, OUTPUT=str(folder / "regions.gpkg"), OUTPUT_STRATA=str(folder / "strata.gpkg")
    )


@pytest.mark.parametrize("suffix", [".shp", ".csv", ".xlsx"])
def test_plots_saved_in_any_format_give_the_same_estimate(sample, suffix, tmp_path):
    inputs, expected = sample
    plots = saved(inputs["PLOTS"], tmp_path / f"plots{suffix}")
    found = run("regionalcarbon", PLOTS=plots, STRATA=inputs["STRATA"], OUTPUT=MEMORY)
    for name in ("AREA_HA", "AGB_SE_SAMPLING", "AGB_SE_MODEL", "CO2E_T", "CO2E_T_LOW"):
        assert found[name] == pytest.approx(expected[name])


def test_the_maps_crs_changes_no_area(sample):
    import processing

    inputs, expected = sample
    dense = processing.run(
        "native:densifygeometriesgivenaninterval", {"INPUT": inputs["STRATA"], "INTERVAL": 0.01, "OUTPUT": MEMORY}
    )
    moved = processing.run(
        "native:reprojectlayer", {"INPUT": dense["OUTPUT"], "TARGET_CRS": "EPSG:3405", "OUTPUT": MEMORY}
    )
    found = run("regionalcarbon", PLOTS=inputs["PLOTS"], STRATA=moved["OUTPUT"], OUTPUT=MEMORY, OUTPUT_PROBLEMS=MEMORY)
    assert found["CO2E_T"] == pytest.approx(expected["CO2E_T"], rel=1e-6)
    assert frame(found["OUTPUT_PROBLEMS"]).empty


def test_regions_and_strata_load_as_choropleths_with_valid_shapes_and_the_report_is_written(sample, tmp_path):
    files = {"OUTPUT_REPORT": str(tmp_path / "r.html"), "OUTPUT_WORKBOOK": str(tmp_path / "r.xlsx")}
    result = run_and_load(
        "regionalcarbon", **sample[0], BUNDLED_REGIONS="provinces-34", OUTPUT=MEMORY, OUTPUT_STRATA=MEMORY, **files
    )
    for name in ("OUTPUT", "OUTPUT_STRATA"):
        assert result[name].renderer().classAttribute() == "co2e_tha"
        assert all(f.geometry().isGeosValid() for f in result[name].getFeatures() if f.hasGeometry())
        assert frame(result[name])["co2e_t"].sum() == pytest.approx(result["CO2E_T"])
        assert all(len(field.name()) <= 10 and field.alias() for field in result[name].fields())
    assert f"{result['CO2E_T']:,.0f} t CO2e" in Path(files["OUTPUT_REPORT"]).read_text(encoding="utf-8")
    assert len(frame(files["OUTPUT_WORKBOOK"] + "|layername=Strata")) == 7


def raster_total(path):
    raster = gdal.Open(path)
    values = np.frombuffer(raster.ReadRaster(), np.float32)
    return values[values >= 0].sum(dtype=float) * raster.GetGeoTransform()[1] ** 2 / 1e4, np.unique(values[values >= 0])


def test_the_rasters_sum_is_the_tables_total(sample, tmp_path):
    outputs = {"OUTPUT": tmp_path / "c.tif", "OUTPUT_ERROR": tmp_path / "e.tif"}
    result = run_and_load("carbonraster", STRATA=sample[1]["OUTPUT_STRATA"], **outputs)
    total, _ = raster_total(str(outputs["OUTPUT"]))
    assert total == pytest.approx(sample[1]["C_T"], rel=0.01) and total == pytest.approx(result["RASTER_T"])
    strata = frame(sample[1]["OUTPUT_STRATA"])
    assert list(raster_total(str(outputs["OUTPUT_ERROR"]))[1]) == pytest.approx(
        sorted(np.hypot(strata["c_se_s"], strata["c_se_m"]))
    )
    assert result["OUTPUT"].renderer().type() == "singlebandpseudocolor"
    stock, error = ({colour.name() for _, colour in result[name].renderer().legendSymbologyItems()} for name in outputs)
    assert len(stock) == len(error) == 5 and not stock & error


def test_small_scattered_patches_get_finer_cells_and_a_coarse_choice_a_warning(qgis, tmp_path):
    shapes = [f"Polygon(({x} 12, {x + 0.0007} 12, {x} 12.0007, {x} 12))" for x in (108.0, 108.1, 108.3)]
    plots = layer(pd.DataFrame({"agb_tha": [90.0, 110.0], "stratum": "a"}))
    forest = layer(pd.DataFrame({"stratum": ["a"] * 3}), shapes)
    regional = run("regionalcarbon", PLOTS=plots, STRATA=forest, OUTPUT=MEMORY, OUTPUT_STRATA=MEMORY)
    inputs, log = {"STRATA": regional["OUTPUT_STRATA"], "STOCK": "agb"}, Log()
    fine = run("carbonraster", **inputs, OUTPUT=str(tmp_path / "fine.tif"))
    assert raster_total(fine["OUTPUT"])[0] == pytest.approx(100 * regional["AREA_HA"], rel=0.01)
    run("carbonraster", log, **inputs, CELL_SIZE=100, OUTPUT=str(tmp_path / "coarse.tif"))
    assert "smaller CELL_SIZE" in log.warnings[-1]


def test_the_layout_stays_in_the_project_and_its_map_is_drawn(sample, tmp_path):
    project, regions = QgsProject.instance(), QgsVectorLayer(sample[1]["OUTPUT"])
    title = "Carbon [% 1+1 %]"
    try:
        for name in ("map.png", "map.pdf"):
            result = run(
                "carbonlayout", INPUT=regions, PLOTS=sample[0]["PLOTS"], TITLE=title, OUTPUT=str(tmp_path / name)
            )
        layout = project.layoutManager().layoutByName(result["LAYOUT"])
        assert result["LAYOUT"] == f"{title} (2)" and regions.renderer().type() == "singleSymbol"
        assert any("1+1" in item.currentText() for item in layout.items() if isinstance(item, QgsLayoutItemLabel))
        assert (tmp_path / "map.pdf").read_bytes().startswith(b"%PDF")
        image = QImage(str(tmp_path / "map.png"))
        colours = {image.pixel(x, y) for x in range(150, 1100, 20) for y in range(300, 2000, 20)}
        assert 0xFF253494 in colours  # the ramp's darkest
        with pytest.raises(QgsProcessingException, match=r"\.pdf or \.png"):
            run("carbonlayout", INPUT=regions, OUTPUT=str(tmp_path / "map.txt"))
        assert len(project.layoutManager().layouts()) == 2
    finally:
        project.clear()


@pytest.mark.parametrize("ending", ["gpkg", "shp", "csv"])
def test_the_trail_passes_through_a_file_of_plots_or_says_that_it_was_cut(qgis, tmp_path, ending):
    books = [str(FIELD_FILES / "province" / f"So_lieu_OTC_2025{crew}.xlsx") for crew in ("", "_to2")]
    names = tmp_path / "names of our trees, as the office writes them.csv"
    names.write_text("local_name,scientific_name\nSến,Madhuca pasquieri\n", encoding="utf-8")
    plots, report = str(tmp_path / f"plots.{ending}"), tmp_path / "r.html"
    run_and_load(
        "plotcarbon", TREES=books[0], MORE_TREES=books[1:], CRS="EPSG:9212", NAME_TABLE=str(names), OUTPUT=plots
    )
    forest = str(FIELD_FILES / "province" / "hien_trang_rung_2025.shp")
    found = run_and_load(
        "regionalcarbon",
        PLOTS=plots,
        STRATA=forest,
        STRATUM_REGION="xa",
        CRS="EPSG:9212",
        OUTPUT=MEMORY,
        OUTPUT_REPORT=str(report),
    )
    page = report.read_text(encoding="utf-8")
    assert found["AREA_HA"] == pytest.approx(6667.49, abs=0.01) and str(tmp_path) not in page
    assert all(hashlib.sha256(Path(book).read_bytes()).hexdigest() in page for book in books)
    assert ("were cut off" in page) == (ending == "shp")


def test_a_map_never_overwrites_its_raster_and_takes_a_layer_of_the_project(qgis, tmp_path):
    canopy = str(tmp_path / "canopy.tif")
    made = run_and_load(
        "sampleinventory", OUTPUT_PLOTS=MEMORY, OUTPUT_TREES=MEMORY, OUTPUT_STRATA=MEMORY, OUTPUT_CANOPY=canopy
    )
    plots = run_and_load("plotcarbon", PLOTS=made["OUTPUT_PLOTS"], TREES=made["OUTPUT_TREES"], OUTPUT=MEMORY)["OUTPUT"]
    inputs = {"PLOTS": plots, "RASTERS": [QgsRasterLayer(canopy)], "FOREST": made["OUTPUT_STRATA"]}
    with pytest.raises(QgsProcessingException, match="would overwrite RASTERS"):
        run("carbonmap", **inputs, OUTPUT=canopy)
    mapped = run_and_load("carbonmap", **inputs, OUTPUT=str(tmp_path / "map.tif"), OUTPUT_REGIONS=MEMORY)
    plain = run_and_load("regionalcarbon", PLOTS=plots, STRATA=made["OUTPUT_STRATA"], OUTPUT=MEMORY)
    assert mapped["AREA_HA"] == pytest.approx(plain["AREA_HA"], rel=0.002)
    assert plain["CO2E_T_LOW"] < mapped["CO2E_T"] < plain["CO2E_T_HIGH"] and mapped["EFFICIENCY"] > 1.1
    assert mapped["EFFICIENCY"] == pytest.approx((plain["AGB_SE_SAMPLING"] / mapped["AGB_SE_SAMPLING"]) ** 2, rel=0.02)
    assert mapped["AGB_SE_MODEL"] / mapped["AGB_THA"] == pytest.approx(
        plain["AGB_SE_MODEL"] / plain["AGB_THA"], rel=0.1
    )
    assert frame(mapped["OUTPUT_REGIONS"])["co2e_t"].sum() == pytest.approx(mapped["CO2E_T"])
