"""A plot's eco-region, from its own field or its location."""

import geopandas as gpd
import numpy as np
import pytest
from shapely.geometry import box

from forest_carbon.core import InputError, plot_carbon
from forest_carbon.core.inventory.plot_ecoregions import _by_location
from forest_carbon.core.regions.maps import RegionMap, bundled_map
from forest_carbon.core.vocabulary.flags import Flag
from support import flags, one_plot, plots_in, trees_of

TREE = {"height": 20.0, "wood_density": 0.55}


@pytest.mark.parametrize(("metres", "flagged"), [(0.8, False), (1.2, True)])
def test_a_plot_on_the_border_is_not_flagged(metres, flagged):
    point = np.array([[105.5, 20.5 + metres / 111_000]])
    regions = RegionMap({"R": box(105, 20, 105.5, 20.5)})
    region, flags = _by_location(point, np.array(["evergreen"]), regions, None)
    assert region[0] == "R" and flags.has(Flag.nearest_ecoregion)[0] == flagged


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
    with pytest.raises(InputError, match="Check the CRS, and check that X and Y are not swapped"):
        placed(plots_in("sea"))
    assert placed(plots_in("sea"), equations="huy2016-national")["agb_tha"][0] == pytest.approx(4.6080, abs=1e-4)
