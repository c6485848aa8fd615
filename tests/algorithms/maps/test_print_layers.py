"""Every kind of map has a version for print, with the classes that it has on the canvas."""

import pandas as pd
import pytest
from qgis.core import QgsLayoutItemLegend, QgsLayoutItemMap, QgsLayoutItemScaleBar, QgsProcessingException, QgsProject

from forest_carbon.algorithms.maps.styles import diverging
from forest_carbon.core.vocabulary.colours import DIVERGING
from support.layers import MEMORY, layer, points, run, run_and_load
from support.rasters import write


@pytest.fixture(autouse=True)
def project(qgis):
    yield
    QgsProject.instance().clear()


def printed(**parameters):
    """The name of the layout, and its lowest layer."""
    layout = QgsProject.instance().layoutManager().layoutByName(run("carbonlayout", **parameters)["LAYOUT"])
    items = {type(item): item for item in layout.items()}
    assert QgsLayoutItemScaleBar in items and QgsLayoutItemLegend in items
    return layout.name(), items[QgsLayoutItemMap].layers()[-1]


def places(**columns):
    return points(pd.DataFrame({"lon": [108.0, 108.1], "lat": [12.7, 12.8], **columns}))


def colour(shown, value):
    return shown.renderer().rangeForValue(value).symbol().color().name()


def test_a_positive_change_is_green_and_a_positive_emission_is_brown():
    title, shown = printed(INPUT=places(co2e_thay=[30.0, -3.0], co2e_ty=[1.0, -1.0]))
    assert (title, colour(shown, 30)) == ("Change in forest carbon", DIVERGING[-1])
    title, shown = printed(INPUT=places(co2e_ty=[30.0, -3.0], emit_ty=[30.0, 0.0]))
    assert (title, colour(shown, 30)) == ("Emissions from land-cover change", DIVERGING[0])
    assert shown.name() == "Net emission (t CO2e/yr)"


def test_the_classes_of_the_canvas_are_kept_and_their_labels_follow_the_language_of_the_map():
    regions = places(co2e_thay=[0.2, -0.1])
    diverging("co2e_thay", scale=[1.5])(regions)
    regions.renderer().updateRangeLabel(0, "My own label")
    ranges = printed(INPUT=regions, LANGUAGE="vi")[1].renderer().ranges()
    assert [one.upperValue() for one in ranges] == [-1, -0.5, 0, 0.5, 1, 1.5]
    assert [ranges[n].label() for n in (0, 3, 5)] == ["My own label", "0 đến 0,5", "> 1"]


def test_a_raster_of_emissions_has_the_same_classes_from_its_layer_and_from_its_file(tmp_path):
    maps = {"RASTER_FROM": write(tmp_path / "a.tif", [[1, 1, 2]]), "RASTER_TO": write(tmp_path / "b.tif", [[1, 2, 1]])}
    stocks, path = layer(pd.DataFrame({"class": [1, 2], "c_tha": [90.0, 0.0]})), tmp_path / "change.tif"
    found = run_and_load("landemissions", **maps, STOCKS=stocks, YEARS=1, OUTPUT=MEMORY, OUTPUT_RASTER=path)
    for raster in (found["OUTPUT_RASTER"], str(path)):
        title, shown = printed(RASTER=raster, OUTPUT=str(tmp_path / "map.png"))
        labels = [item.label for item in shown.renderer().shader().rasterShaderFunction().colorRampItemList()]
        assert labels[3:] == ["No change", "0 to 100", "100 to 200", "> 200"]  # 330 t/ha/yr in three classes
        assert title.startswith("Emissions") and shown.name() == "Emission (t CO2e/ha/yr)"


def test_a_raster_of_nearly_one_value_has_a_round_legend(tmp_path):
    renderer = printed(RASTER=write(tmp_path / "carbon.tif", [[548, 549.2]]))[1].renderer()
    assert [renderer.classificationMin(), renderer.classificationMax()] == [540, 560]


def test_exactly_one_of_the_layer_and_the_raster_is_given(tmp_path):
    for given in ({}, {"INPUT": places(co2e_tha=[1.0, 2.0]), "RASTER": write(tmp_path / "a.tif", [[1]])}):
        with pytest.raises(QgsProcessingException, match="either INPUT or RASTER"):
            run("carbonlayout", **given)
