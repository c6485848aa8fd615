"""What the user sets on a raster layer holds in a run. QGIS itself says what each cell shows."""

import numpy as np
import pandas as pd
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
)

from forest_carbon.algorithms.framework.layer_lookup import _raster_source
from forest_carbon.core.rasters.grids import Window
from forest_carbon.core.rasters.sources import Raster
from forest_carbon.core.vocabulary.findings import Findings
from support.layers import MEMORY, Log, run
from support.rasters import X, Y, write

pytestmark = pytest.mark.usefixtures("qgis")
GROUND = 0.9996**-2


@pytest.mark.parametrize("packing", [None, (0.5, 4)])
@pytest.mark.parametrize("use_file_no_data", [True, False])
def test_every_cell_is_as_qgis_shows_it(tmp_path, packing, use_file_no_data):
    layer = QgsRasterLayer(write(tmp_path / "a.tif", [np.arange(40)], "Int16", no_data=3, packing=packing))
    provider, above = layer.dataProvider(), QgsRasterRange(19, np.nan, QgsRasterRange.BoundsType.IncludeMax)
    provider.setUserNoDataValue(1, [QgsRasterRange(5, 5), QgsRasterRange(8, 10), above])
    provider.setUseSourceNoDataValue(1, use_file_no_data)
    block = provider.block(1, layer.extent(), 40, 1)
    raster = Raster(_raster_source(layer, QgsProcessingContext()), "RASTERS", Findings())
    values, lacking = raster.shown(Window(0, 0, 40, 1))
    assert lacking[0].tolist() == [block.isNoData(0, n) for n in range(40)]
    assert values[~lacking].tolist() == [block.value(0, n) for n in range(40) if not block.isNoData(0, n)]


@pytest.mark.parametrize("crs", ["", "EPSG:32649"])
def test_a_map_takes_the_coordinate_system_and_no_data_of_the_projects_layer(tmp_path, crs):
    heights = np.tile(np.arange(1.0, 21), (10, 1))
    layer = QgsRasterLayer(write(tmp_path / "h.tif", heights, cell=100, crs=crs), "heights")
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:32648"))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(16, 20)])
    columns = np.arange(15)
    plots = pd.DataFrame({"x": X + 50 + 100 * columns, "y": Y - 450, "agb_tha": 10 * (columns + 1)})
    plots.to_csv(tmp_path / "plots.csv", index=False)
    QgsProject.instance().addMapLayer(layer)
    inputs, log = {"PLOTS": str(tmp_path / "plots.csv"), "CRS": "EPSG:32648", "RASTERS": [layer.id()]}, Log()
    try:
        found = run("carbonmap", log, **inputs, FORM="linear", OUTPUT=str(tmp_path / "map.tif"))
    finally:
        QgsProject.instance().removeAllMapLayers()
    assert [found["AGB_THA"], found["AREA_HA"]] == pytest.approx([80, 150 * GROUND], rel=1e-5)
    assert "as set in the layer's properties: 16 … 20" in " ".join(log.lines) and "UTM zone 48N" in " ".join(log.lines)


def test_two_layers_give_their_no_data_and_their_names(tmp_path):
    (tmp_path / "stocks.csv").write_text("class,c_tha\n1,90\n2,30\n3,0\n")
    first, second = (
        QgsRasterLayer(write(tmp_path / f"{name}.tif", [values], "Byte", 100), title)
        for name, title, values in (("a", "printed 2024", [1, 1, 1]), ("b", "cover 2020", [1, 2, 3]))
    )
    second.dataProvider().setUserNoDataValue(1, [QgsRasterRange(3, 3)])
    inputs, log = {"RASTER_FROM": first, "RASTER_TO": second, "STOCKS": str(tmp_path / "stocks.csv")}, Log()
    assert run("landemissions", log, **inputs, YEARS=1, OUTPUT=MEMORY)["NET_TY"] == pytest.approx(220 * GROUND)
    assert "reverse order" in " ".join(log.warnings) and "coordinate system" not in " ".join(log.lines)
