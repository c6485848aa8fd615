"""Rasters of classes: overviews, scale, the layer's settings and fill values. A loss of class 1 is 330 t CO2e/ha."""

import numpy as np
import pandas as pd
import pytest

gdal = pytest.importorskip("osgeo.gdal")
# ruff: noqa: E402

from forest_carbon.core import land_emissions
from forest_carbon.core.rasters.layer_settings import RasterLayer
from support.rasters import write

STOCKS = pd.DataFrame({"class": [1, 2, 3], "c_tha": [90.0, 30.0, 0.0]})
GROUND = 0.9996**-2


def crossed(first, second, stocks=STOCKS, **options):
    return land_emissions(raster_from=first, raster_to=second, stocks=stocks, years=1, **options)


def test_overviews_are_never_read(tmp_path):
    classes = np.random.default_rng(1).choice([1, 3], (60, 60))
    fine = write(tmp_path / "b.tif", np.kron(classes, np.ones((3, 3))), "Byte", 10)
    file = gdal.Open(fine, gdal.GA_Update)
    file.BuildOverviews("AVERAGE", [2, 3])
    for level in (0, 1):
        file.GetRasterBand(1).GetOverview(level).Fill(2)
    file = None
    assert crossed(write(tmp_path / "a.tif", classes, "Byte"), fine).numbers["CHANGED_HA"] == 0


@pytest.mark.parametrize("cell", [100, 50])
def test_scale_coordinate_system_and_no_data_switched_off_hold_on_any_grid(tmp_path, cell):
    first = write(tmp_path / "a.tif", [[1, 1, 2]], "Byte", 100)
    stored = np.kron([[0, 20, 10]], np.ones((100 // cell,) * 2))
    second = write(tmp_path / "b.tif", stored, "Int16", cell, crs="EPSG:32649", no_data=20, packing=(0.1, 1))
    layer = RasterLayer(second, crs=gdal.Open(first).GetProjection(), use_file_no_data=False)
    found = crossed(first, layer)
    assert found.numbers["NET_TY"] == pytest.approx(330 * GROUND) and found.numbers["NO_STOCK_HA"] == 0
    assert all(words in " ".join(found.summary) for words in ("× 0.1 + 1", "UTM zone 48N", "20, is switched off"))


@pytest.mark.parametrize("fill", [-99, -9999, 9999, 32767, -3.4e38])
def test_a_fill_value_is_no_class_unless_it_is_named(tmp_path, fill):
    maps = [write(tmp_path / f"{n}.tif", [row], cell=100) for n, row in enumerate(([1, 1, 1, 2], [fill, fill, 1, 2]))]
    found = crossed(*maps, codes="*=non-forest")
    assert found.numbers["NET_TY"] == 0 and f"{fill:.7g} in 2 cell(s)" in " ".join(found.warnings)
    found.write_map(tmp_path / "change.tif")
    if abs(fill) < 1e30:
        named = crossed(*maps, codes=f"{fill}=non-forest"), crossed(*maps, STOCKS.assign(**{"class": [1, 2, fill]}))
        assert [one.numbers["NET_TY"] for one in named] == pytest.approx([660 * GROUND] * 2)
