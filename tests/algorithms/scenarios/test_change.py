"""The two tools on change, on layers. A difference of 30 t C/ha is 110 t CO2e/ha."""

import numpy as np
import pandas as pd
import pytest
from osgeo import gdal
from qgis.core import QgsPointXY, QgsProcessingException, QgsProject, QgsRasterLayer, QgsVectorLayer

from forest_carbon.core.rasters.grids import system
from forest_carbon.core.vocabulary.colours import DIVERGING
from support.layers import MEMORY, frame, layer, points, run, run_and_load

pytestmark = pytest.mark.usefixtures("qgis")
X, Y, GROUND = 500_000, 1_500_000, 0.9996**-2  # on the central meridian of UTM zone 48


def stocks():
    return layer(pd.DataFrame({"code": [1, 2, 3], "class": ["rich", "poor", "crop"], "c_tha": [90.0, 30.0, 0.0]}))


def strips(edges, **columns):
    """100 m tall, so that 100 m of width is a hectare."""
    corners = [[(a, 0), (b, 0), (b, 100), (a, 100), (a, 0)] for a, b in zip(edges, edges[1:])]
    shapes = ["Polygon((" + ",".join(f"{X + x} {Y + y}" for x, y in ring) + "))" for ring in corners]
    return layer(pd.DataFrame(columns), shapes, "EPSG:32648")


def colours(styled, field):
    return {
        feature[field]: styled.renderer().rangeForValue(feature[field]).symbol().color().name()
        for feature in styled.getFeatures()
    }


def visits():
    plots = pd.DataFrame({"plot": list("ABCD"), "lon": [108.0, 108.1, 108.2, 108.3], "lat": 12.7, "area_ha": 0.1})
    trees = pd.DataFrame({"plot": list("ABCD") * 2, "tree": 1, "year": [2015] * 4 + [2020] * 4})
    trees = trees.assign(dbh=[30.0] * 4 + [35.0, 34.0, 33.0, 30.0], status=["live"] * 7 + ["dead"])
    return {"PLOTS": points(plots), "TREES": layer(trees), "EQUATIONS": "brown1997"}


def test_a_plot_that_gains_is_green_and_one_that_loses_is_brown():
    found = run_and_load("stockchange", **visits(), OUTPUT=MEMORY)
    kg = np.exp(-2.134) * np.array([30, 35, 34, 33]) ** 2.53
    net = np.append(kg[1:] - kg[0], -kg[0]) / 1000 / 0.1 / 5
    assert list(frame(found["OUTPUT"])["net_thay"]) == pytest.approx(net)
    assert found["NET_THAY"] == pytest.approx(net.mean()) and found["CO2E_TY"] is None
    for value, colour in colours(found["OUTPUT"], "co2e_thay").items():
        assert colour in (DIVERGING[3:] if value > 0 else DIVERGING[:3])


def test_a_layer_with_both_visits_in_a_row_gives_a_row_for_each_stem_that_was_there(tmp_path):
    trees = pd.DataFrame({"plot": list("AAA"), "lon": 108.0, "lat": 12.7, "d_2015": [30, 20, None]})
    given = {**visits(), "TREES": points(trees.assign(d_2020=[35, None, 10])), "OUTPUT": MEMORY}
    for output in (MEMORY, str(tmp_path / "trees.gpkg")):
        found = run_and_load("stockchange", **given, OUTPUT_TREES=output)
        assert list(frame(found["OUTPUT_TREES"])["fate"]) == ["survived", "lost", "recruit"]
        found = run_and_load("plotcarbon", **given, CENSUS="visit", CENSUS_VALUE="2020", OUTPUT_TREES=output)
        assert list(frame(found["OUTPUT_TREES"])["agb_kg"]) == pytest.approx(
            np.exp(-2.134) * np.array([35, 10]) ** 2.53
        )


def test_the_regions_never_hide_the_plots(tmp_path):
    import processing

    areas = layer(
        pd.DataFrame({"stratum": ["all"]}), ["Polygon((107.9 12.6,108.4 12.6,108.4 12.8,107.9 12.8,107.9 12.6))"]
    )
    for plots, regions in ("ab", "dc"):
        files = {"OUTPUT": str(tmp_path / f"{plots}.gpkg"), "OUTPUT_REGIONS": str(tmp_path / f"{regions}.gpkg")}
        processing.runAndLoadResults("forestcarbon:stockchange", {**visits(), "STRATA": areas, **files})
        legend = [node.layer().source() for node in QgsProject.instance().layerTreeRoot().findLayers()]
        QgsProject.instance().removeAllMapLayers()
        assert [source.partition("|")[0] for source in legend] == list(files.values())


def test_two_maps_give_pieces_with_shapes_and_one_map_serves_with_two_columns():
    first, second = strips([0, 200, 300], status=["rich", "crop"]), strips([0, 100, 300], status=["crop", "rich"])
    options = {"STOCKS": stocks(), "YEARS": 2, "REGROWTH_YEARS": 10, "OUTPUT": MEMORY, "OUTPUT_MAP": MEMORY}
    found = run_and_load("landemissions", MAP_FROM=first, MAP_TO=second, **options)
    assert [found["EMISSIONS_TY"], found["REMOVALS_TY"]] == pytest.approx([165 * GROUND, -33 * GROUND], rel=1e-5)
    drawn = colours(found["OUTPUT_MAP"], "emit_thay")
    assert len(drawn) == 2 and drawn[max(drawn)] in DIVERGING[:3] and drawn[min(drawn)] in DIVERGING[3:]
    both = strips([0, 100, 300], old=["rich", "poor"], new=["poor", "poor"])
    found = run("landemissions", MAP_FROM=both, MAP_TO=both, CLASS_FROM="old", CLASS_TO="new", **options)
    assert found["NET_TY"] == pytest.approx(110 * GROUND, rel=1e-5)


def test_two_rasters_give_a_styled_raster_that_may_not_replace_them(tmp_path):
    for name, values in (("a", [1, 1, 3, 1]), ("b", [1, 3, 2, 0])):
        file = gdal.GetDriverByName("GTiff").Create(str(tmp_path / f"{name}.tif"), 4, 1)
        file.SetGeoTransform((X, 100, 0, Y + 100, 0, -100))
        file.SetProjection(system("EPSG:32648").ExportToWkt())
        file.GetRasterBand(1).WriteRaster(0, 0, 4, 1, bytes(values))
        file = None
    inputs = {"RASTER_FROM": QgsRasterLayer(str(tmp_path / "a.tif")), "RASTER_TO": str(tmp_path / "b.tif")}
    inputs.update(STOCKS=stocks(), YEARS=1, OUTPUT=tmp_path / "table.gpkg")
    found = run_and_load("landemissions", **inputs, OUTPUT_RASTER=tmp_path / "change.tif")
    assert [found["NET_TY"], found["NO_STOCK_HA"]] == pytest.approx([(330 - 110 / 20) * GROUND, GROUND], rel=1e-5)
    cells = [found["OUTPUT_RASTER"].dataProvider().sample(QgsPointXY(X + x, Y + 50), 1) for x in (50, 150, 250, 350)]
    assert [value for value, known in cells if known] == pytest.approx([0, 330, -5.5])
    shader = found["OUTPUT_RASTER"].renderer().shader()
    loss, gain = ("#{1:02x}{2:02x}{3:02x}".format(*shader.shade(value)) for value in (330, -5.5))
    assert loss in DIVERGING[:3] and gain in DIVERGING[3:] and isinstance(found["OUTPUT"], QgsVectorLayer)
    with pytest.raises(QgsProcessingException, match="would overwrite RASTER_TO"):
        run("landemissions", **{**inputs, "OUTPUT": MEMORY}, OUTPUT_RASTER=str(tmp_path / "b.tif"))
