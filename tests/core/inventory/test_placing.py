import json

import geopandas as gpd
import numpy as np
import pytest
from shapely.geometry import box

from forest_carbon.core import InputError, plot_carbon
from forest_carbon.core.geometry.geodesy import areas_ha, distances_km
from forest_carbon.core.geometry.shapes import covers
from forest_carbon.core.regions.maps import bundled_map
from support import PLACES, ROOT, flags, one_plot, plots_in, trees_of

TREE = {"height": 20.0, "wood_density": 0.55}


def placed(plots, **options):
    return plot_carbon(plots, trees_of([30] * len(plots), plot=plots["plot"], **TREE), **options).plots


@pytest.mark.parametrize(
    ("region", "coefficients", "borrowed"),
    [
        ("NW", "NE", True),
        ("RRD", "national", True),
        ("MRD", "national", True),
        *((code, code, False) for code in ("NE", "NCC", "SCC", "CH", "SE")),
    ],
)
def test_each_region_has_or_borrows_coefficients(region, coefficients, borrowed):
    tree = one_plot(30, region, TREE).trees.iloc[0]
    assert (tree["ecoregion"], tree["equation"]) == (region, f"huy2016-t11-{coefficients}")
    assert flags(tree) == ({"borrowed_coefficients"} if borrowed else set())


def test_the_plots_own_field_comes_first_in_either_language():
    found = placed(plots_in("NE", "NE", "NE", "NE", "NE", ecoregion=["ch", "Bắc Trung Bộ", "South-East", None, "Mars"]))
    assert list(found["ecoregion"]) == ["CH", "NCC", "SE", "NE", "NE"]
    assert flags(found.iloc[4]) == {"unknown_ecoregion"}


def test_the_nearest_region_serves_within_five_kilometres():
    regions = gpd.GeoDataFrame({"ecoregion": ["CH"]}, geometry=[box(107, 12, 108, 13)], crs=4326)
    # A degree of latitude is 110.6 km here.
    found = placed(plots_in("CH", "CH").assign(lon=107.5, lat=[13 + 4.9 / 110.6, 13 + 5.1 / 110.6]), ecoregions=regions)
    assert [flags(row) for _, row in found.iterrows()] == [{"nearest_ecoregion"}, {"outside_ecoregions"}]
    assert list(found["agb_tha"]) == pytest.approx([6.2356, 4.6080], abs=1e-4)


def test_overlapping_regions_are_flagged_and_their_order_does_not_matter():
    regions = gpd.GeoDataFrame({"code": ["SE", "CH"]}, geometry=[box(100, 5, 115, 25)] * 2, crs=4326)
    for layer in (regions, regions[::-1]):
        plot = placed(plots_in("NE"), ecoregions=layer).iloc[0]
        assert (plot["ecoregion"], flags(plot)) == ("CH", {"overlap"})


def test_near_border_marks_only_borders_between_other_coefficients():
    shapes = bundled_map().shapes

    def on_border(one, other):
        point = shapes[one].intersection(shapes[other].buffer(0.01)).representative_point()
        return plots_in(one).assign(lon=point.x, lat=point.y)

    assert "near_border" in flags(placed(on_border("CH", "SCC")).iloc[0])
    assert "near_border" not in flags(placed(on_border("NE", "NW")).iloc[0])
    assert "near_border" not in flags(placed(on_border("CH", "SCC"), equations="huy2016-national").iloc[0])


def test_no_plot_in_any_region_stops_only_if_the_equations_need_one():
    with pytest.raises(InputError, match="Check the CRS, and that X and Y are not swapped"):
        placed(plots_in("sea"))
    assert placed(plots_in("sea"), equations="huy2016-national")["agb_tha"][0] == pytest.approx(4.6080, abs=1e-4)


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
