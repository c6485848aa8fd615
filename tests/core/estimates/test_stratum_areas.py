import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from pyproj import Geod
from shapely.geometry import Point, Polygon, box

from forest_carbon.core import regional_carbon
from support import flags


def hectares(shape):
    """By pyproj, along edges cut so short that geodesics follow them."""
    steps = np.linspace(0, 1, 200)[:-1, None]
    corners = np.array(shape.exterior.coords)
    ring = np.vstack([start + steps * (end - start) for start, end in zip(corners, corners[1:])])
    return abs(Geod(ellps="WGS84").polygon_area_perimeter(*ring.T)[0]) / 1e4


def polygons(field, **shapes):
    return gpd.GeoDataFrame({field: list(shapes)}, geometry=list(shapes.values()), crs=4326)


def plots(*rows):
    return pd.DataFrame(rows, columns=["lon", "lat", "agb_tha"])


WEST, EAST = box(108.0, 12.6, 108.1, 12.7), box(108.1, 12.6, 108.2, 12.7)
PLOTS = plots((108.02, 12.62, 100), (108.04, 12.62, 120), (108.12, 12.62, 40), (108.14, 12.62, 60))


@pytest.mark.parametrize("crs", [4326, 3857])
def test_areas_are_ellipsoidal_and_a_region_is_its_strata_times_their_means(crs):
    north, south = box(107, 12.65, 109, 13), box(108.05, 12, 109, 12.65)
    strata, regions = polygons("stratum", a=WEST, b=EAST).to_crs(crs), polygons("name", north=north, south=south)
    result = regional_carbon(PLOTS, strata, regions=regions)
    assert list(result.strata["area_ha"]) == pytest.approx([hectares(WEST), hectares(EAST)], rel=1e-7)
    found = result.regions.set_index("region")
    by_hand = 110 * hectares(south & WEST) + 50 * hectares(south & EAST)
    assert found.loc["south", "agb_t"] == pytest.approx(by_hand, rel=1e-7)
    assert found["n_plots"].to_dict() == {"north": 0, "south": 2, "(outside the regions)": 2}
    assert "no_own_plots" in flags(found.loc["north"])
    assert found["co2e_t"].sum() == pytest.approx(result.whole["co2e_t"])


def test_overlapping_ground_counts_once_for_the_smaller_polygon_in_any_order():
    patch = box(108.11, 12.61, 108.15, 12.63)
    strata = polygons("stratum", a=box(108.0, 12.6, 108.2, 12.7), b=patch)
    for given in (strata, strata[::-1]):
        result = regional_carbon(PLOTS, given)
        assert list(result.strata["area_ha"]) == pytest.approx([2 * hectares(WEST) - hectares(patch), hectares(patch)])
        assert list(result.strata["agb_tha"]) == pytest.approx([110, 50])
        assert list(result.problems["kind"]) == ["overlap"]


def test_a_bow_tie_is_mended_and_a_copy_of_a_polygon_counts_once():
    tie = Polygon([(108.1, 12.6), (108.2, 12.7), (108.2, 12.6), (108.1, 12.7)])
    strata = pd.concat([polygons("stratum", a=WEST, b=tie), polygons("stratum", a=WEST)])
    result = regional_carbon(PLOTS, strata)
    assert list(result.strata["area_ha"]) == pytest.approx([hectares(WEST), hectares(EAST) / 2], rel=1e-4)
    assert {"invalid_polygon", "overlap"} <= set(result.problems["kind"])


def test_a_plot_on_a_border_between_strata_is_not_lost():
    result = regional_carbon(pd.concat([PLOTS, plots((108.1, 12.65, 110))]), polygons("stratum", a=WEST, b=EAST))
    assert list(result.strata["n_plots"]) == [3, 2]


def test_without_strata_the_regions_are_the_strata_and_the_log_says_what_that_means():
    result = regional_carbon(PLOTS, regions=polygons("name", w=WEST, e=EAST, far=box(100, 10, 101, 11)))
    assert list(result.regions["agb_tha"].fillna(-1)) == pytest.approx([50, -1, 110])
    assert result.numbers["UNSAMPLED_HA"] == pytest.approx(hectares(box(100, 10, 101, 11)))
    assert "No forest area" in result.warnings[0] and " ha " not in " ".join([*result.summary, *result.warnings])
    assert regional_carbon(PLOTS).regions.set_index("region").loc["CH", "agb_tha"] == pytest.approx(80)


def test_stated_areas_are_shared_among_regions_as_the_polygons_are():
    strata = polygons("stratum", a=WEST, b=EAST).assign(ha=[1000, 500])
    regions = polygons("name", left=box(107, 12, 108.025, 13), right=box(108.025, 12, 109, 13))
    result = regional_carbon(PLOTS, strata, regions=regions, stratum_area="ha")
    assert list(result.regions["area_ha"]) == pytest.approx([250, 1250])
    assert "the polygons measure" in " ".join(result.warnings)


def test_forest_just_off_the_coarse_coast_goes_to_the_nearest_bundled_province():
    mangrove = Point(105.11574, 8.64705).buffer(0.005)
    table = plots((105.115, 8.647, 100), (105.116, 8.647, 120))
    result = regional_carbon(table, polygons("stratum", a=mangrove), bundled_regions="provinces-34")
    assert result.regions[["region", "n_plots"]].to_numpy().tolist() == [["Cà Mau", 2]]


def test_a_forest_abroad_needs_no_regions():
    result = regional_carbon(plots((10.1, 0.1, 100), (10.2, 0.1, 120)), polygons("stratum", a=box(10, 0, 11, 1)))
    assert list(result.regions["region"]) == ["Whole area"]
