"""The bundled maps of eco-regions and provinces, and the areas and distances that are measured on them."""

import json

import geopandas as gpd
import numpy as np
import pytest
from shapely.geometry import box

from forest_carbon.core.geometry.geodesy import areas_ha, distances_km
from forest_carbon.core.geometry.shapes import covers
from forest_carbon.core.regions.maps import bundled_map
from support import PLACES, ROOT


def test_areas_and_distances_are_those_of_the_ellipsoid():
    from pyproj import Geod

    earth, square = Geod(ellps="WGS84"), box(105, 20, 105.01, 20.01)
    holed = square.difference(box(105.002, 20.002, 105.007, 20.007))
    expected = abs(earth.geometry_area_perimeter(square)[0]) / 1e4
    assert list(areas_ha([square, holed, None])) == pytest.approx([expected, 0.75 * expected, 0], rel=1e-5)
    kilometres = earth.inv(105.01, 20.01, 105.04, 20.03)[2] / 1000
    assert distances_km(square, np.array([[105.04, 20.03]]), 5)[0] == pytest.approx(kilometres, rel=1e-3)


def test_the_bundled_maps_cover_the_same_land():
    maps = {name: bundled_map(name).shapes for name in ("ecoregions", "provinces-63", "provinces-34")}
    assert [len(shapes) for shapes in maps.values()] == [8, 63, 34]
    totals = [areas_ha(list(shapes.values())).sum() for shapes in maps.values()]
    assert totals == pytest.approx([totals[0]] * 3, rel=1e-6) and totals[0] == pytest.approx(33.1e6, rel=0.02)
    assert list(bundled_map("provinces-63").names_at(np.array([PLACES["CH"]]))) == ["Đắk Lắk"]
    assert json.loads((ROOT / "resources/regions/ecoregions.geojson").read_text("utf-8"))["type"] == "FeatureCollection"


def test_the_bundled_regions_agree_with_the_reference_boundaries(shared):
    reference = gpd.read_file(shared / "boundaries" / "provinces.gpkg").to_crs(4326)
    points = np.random.default_rng(1).uniform((102, 8), (110, 23.5), (100_000, 2))
    truth = np.full((len(points), 3), "", dtype=object)
    for province in reference.itertuples():
        truth[covers(province.geometry, points)] = province.ecoregion, province.name, province.name_2025
    points, truth = points[truth[:, 0] != ""], truth[truth[:, 0] != ""]
    maps = ("ecoregions", "provinces-63", "provinces-34")
    shares = [(bundled_map(name).names_at(points) == truth[:, column]).mean() for column, name in enumerate(maps)]
    assert shares[0] >= 0.97 and min(shares) >= 0.9
