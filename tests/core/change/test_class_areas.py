from concurrent.futures import ThreadPoolExecutor

import pytest
from shapely.geometry import box

from forest_carbon.core.change.class_areas import class_table

HECTARE = 1 / 0.9996**2  # on the ground, of a hectare on the central meridian of a UTM zone


def test_two_rasters_give_their_classes_without_no_data_and_fill_values(tmp_path):
    pytest.importorskip("osgeo.gdal")
    from support.rasters import write

    first = write(tmp_path / "a.tif", [[10, 10, 2, 7, -9999]], cell=100, no_data=7)
    second = write(tmp_path / "b.tif", [[10, 3, 3, 3, 3]], cell=100)
    with ThreadPoolExecutor(1) as pool:
        table = pool.submit(class_table, first, second).result()
    assert list(table["class"]) == ["2", "3", "10"]
    assert list(table["first_ha"] / HECTARE) == pytest.approx([1, 0, 2], rel=1e-4)
    assert list(table["second_ha"] / HECTARE) == pytest.approx([0, 4, 1], rel=1e-4)


def test_polygons_give_one_row_for_the_spellings_of_a_class():
    geopandas = pytest.importorskip("geopandas")
    shapes = [box(500_000 + left, 1_800_000, 500_000 + right, 1_800_100) for left, right in ((0, 100), (100, 400))]
    first = geopandas.GeoDataFrame({"old": ["TXG", "TXG"], "new": ["txg", "DT1"]}, geometry=shapes, crs=32648)
    for second in (None, first.copy()):
        table = class_table(first, second, "old", "new")
        assert list(table["class"].str.upper()) == ["DT1", "TXG"]
        assert [*table["first_ha"], *table["second_ha"]] == pytest.approx([0, 4 * HECTARE, 3 * HECTARE, HECTARE], 1e-4)
