"""Maps in reverse order, with other legends, or shifted; and sound pairs of maps, which must get no word of these."""

from collections import Counter

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from scipy.spatial import Voronoi
from shapely.geometry import Polygon, box

from forest_carbon.core import InputError, land_emissions, sample_inventory
from forest_carbon.core.change.map_checks import MapNames, check_order
from forest_carbon.core.vocabulary.findings import Findings

X, Y = 500_000, 1_500_000
STOCKS = pd.DataFrame({"class": range(1, 10), "c_tha": np.linspace(160, 0, 9)})
WORDS = {"shift": "seems to be shifted", "legend": "different legends", "order": "reverse order"}


def said(first, second, kind="map", stocks=STOCKS, **options):
    """The text of the warnings or of the stop, and whether it stopped."""
    try:
        maps = {f"{kind}_from": first, f"{kind}_to": second}
        return " ".join(land_emissions(**maps, stocks=stocks, years=5, draws=1000, **options).warnings), False
    except InputError as error:
        return str(error), True


def alarms(*maps, **options):
    text, _ = said(*maps, **options)
    return "+".join(name for name, words in WORDS.items() if words in text)


def strips(*classes, width=500, east=0, north=0):
    shapes = [box(X + n * width, Y, X + (n + 1) * width, Y + 2 * width) for n in range(len(classes))]
    return gpd.GeoDataFrame({"class": classes}, geometry=gpd.GeoSeries(shapes).translate(east, north), crs=32648)


def parcels(points, classes, side):
    far = side * np.array([(-9, -9), (-9, 9), (9, -9), (9, 9)])
    cells, frame = Voronoi(np.vstack([points, far])), box(0, 0, side, side)
    shapes = [Polygon(cells.vertices[cells.regions[at]]).intersection(frame) for at in cells.point_region[:-4]]
    found = gpd.GeoDataFrame({"class": classes}, geometry=gpd.GeoSeries(shapes).translate(X, Y), crs=32648)
    return found[~found.is_empty]


def polygon_pair(random):
    """The later map is drawn anew, up to about 30 m off, and up to a third of its parcels have really changed."""
    count, side = random.choice([12, 40, 150]), random.choice([2000, 6000])
    points, classes = random.uniform(0, side, (count, 2)), random.integers(1, 6, count)
    later = np.where(random.random(count) < random.choice([0.03, 0.15, 0.33]), random.integers(1, 7, count), classes)
    redrawn = points + random.normal(0, random.choice([0, 10, 30]), points.shape)
    return parcels(points, classes, side), parcels(redrawn, later, side)


def a_shift(random):
    angle = random.uniform(0, 2 * np.pi)
    return random.uniform(150, 450) * np.array([np.sin(angle), np.cos(angle)])


def test_seeded_polygons():
    found = Counter()
    for seed in range(30):
        first, second = polygon_pair(random := np.random.default_rng(seed))
        found["sound", alarms(first, second)] += 1
        found["shifted", alarms(first, second.set_geometry(second.translate(*a_shift(random))))] += 1
        found["renumbered", alarms(first, second.assign(**{"class": second["class"] + 1}))] += 1
    assert found == {("sound", ""): 30, ("shifted", "shift"): 30, ("renumbered", "legend"): 30}


def test_seeded_rasters(tmp_path):
    pytest.importorskip("osgeo.gdal")
    from support.rasters import field, write

    found = Counter()
    for seed in range(30):
        random = np.random.default_rng(seed)
        size, cell, smoothness = random.choice([80, 250]), random.choice([10, 30, 100]), random.choice([3, 8])
        ground, cuts = field(random, size, smoothness), [-0.8, 0, 0.8]
        first = write(tmp_path / "a.tif", np.digitize(ground, cuts) + 1, "Byte", cell)
        later = np.digitize(ground + random.choice([0, 0.2]) + random.normal(0, 0.1, ground.shape), cuts) + 1
        later[field(random, size, 6) > random.choice([0.8, 2])] = 5
        moved = np.array([500_000, 1_800_000]) + a_shift(random) * min(cell / 20, 1)
        for name, values, options in (
            ("sound", later, {}),
            ("shifted", later, {"corner": moved}),
            ("renumbered", later + 1, {}),
        ):
            found[name, alarms(first, write(tmp_path / "b.tif", values, "Byte", cell, **options), kind="raster")] += 1
    # A shift is missed where the borders have really moved by as much.
    assert found["sound", ""] == found["renumbered", "legend"] == 30 and found["shifted", "shift"] >= 24


def test_a_shift_is_measured_and_takes_the_blame_from_missing_ground():
    text, stopped = said(strips(1, 2, 3), strips(1, 2, 9, east=200, north=-100))
    assert "about 220 m to the south-east" in text and "are only on" not in text and not stopped
    assert "66.1 ha are on only one map" in text  # 2 × (1500 × 1000 − 1300 × 900) m², over the scale 0.9996²


def test_a_sure_shift_is_a_question_that_can_be_accepted():
    first, second = (strips(*[1, 2, 3] * 4, width=1500, east=east, north=east) for east in (0, 160))
    assert 'accept="map_shift"' in said(first, second)[0]
    text, stopped = said(first, second, accept="map_shift")
    assert "shifted" not in text and not stopped


def test_a_front_of_clearing_is_no_shift(tmp_path):
    pytest.importorskip("osgeo.gdal")
    from support.rasters import write

    rows, columns = np.mgrid[:100, :100]
    maps = [write(tmp_path / f"{at}.tif", 1 + 8 * ((rows < at) & (columns < at)), "Byte") for at in (40, 47)]
    assert alarms(*maps, kind="raster") == ""


def test_a_small_project_that_changes_entirely_runs_and_a_province_numbered_anew_does_not():
    for first, second in (((9,), (1,)), ((1, 2, 3), (9, 9, 9)), ((1, 2, 3), (2, 3, 4))):
        text, stopped = said(strips(*first), strips(*second))
        assert "100% of the area" in text and not stopped
    large = strips(1, 2, 3, width=5000), strips(2, 3, 4, width=5000)
    assert 'accept="map_legend"' in said(*large)[0] and alarms(*large, accept="map_legend") == ""


def test_forest_classes_numbered_anew_beside_farmland_that_keeps_its_code():
    text, stopped = said(strips(1, 2, 3, 9, 9, 9), strips(3, 1, 2, 9, 9, 9))
    assert "150.1 ha, or 50% of the area" in text and not stopped


@pytest.mark.parametrize(
    ("first", "second", "response"),
    [
        (("ldlr", "", "rung_2020.gpkg"), ("ldlr", "", "Rung_2015.shp"), "asks"),
        (("ldlr", "HT2020", "a.gpkg"), ("ldlr", "kiem ke 2015", "a.gpkg"), "asks"),
        (("c2021", "", "a.gpkg"), ("c2010", "", "a.gpkg"), "asks"),
        (("", "", "lc_20201231_VN2000.tif"), ("", "", "lc_20160101_VN2000.tif"), "asks"),
        (("", "", "printed 2023.tif"), ("", "", "forest2020.tif"), "warns"),
        (("ldlr2020", "", "a.shp"), ("ldlr", "", "rung2015.shp"), "warns"),
        (("", "", "LC20.tif"), ("", "", "LC15.tif"), "warns"),
        (("ldlr", "", "rung_2015.gpkg"), ("ldlr", "", "rung_2020.gpkg"), ""),
        (("c2015", "", "ht2021.shp"), ("c2020", "", "ht2020.shp"), ""),
        (("", "", "rung_2015.tif"), ("", "", "rung_VN2000.tif"), ""),
        (("", "", "rung_2015.tif"), ("", "", "rung_vn-2000.tif"), ""),
        (("", "", "2015_2020.tif"), ("", "", "2020_2025.tif"), ""),
        (("", "", "zone49.tif"), ("", "", "zone48.tif"), ""),
        (("", "", "a_32648.tif"), ("", "", "a_3405.tif"), ""),
        (("", "", "2020.tif"), ("", "", "now.tif"), ""),
    ],
)
def test_the_years_in_names(first, second, response):
    findings = Findings()
    with findings.collecting_questions(stop=False):
        check_order([MapNames(*first), MapNames(*second)], 5, findings)
    assert "asks" * len(findings.questions) + "warns" * len(findings.warning_messages) == response


def test_columns_in_reverse_order_have_their_swap_as_the_answer():
    both = strips(1, 2, 3).rename(columns={"class": "c2015"}).assign(c2020=[1, 2, 9])
    text, stopped = said(both, None, class_from="c2020", class_to="c2015")
    assert stopped and 'class_from="c2015", class_to="c2020"' in text
    assert alarms(both, None, class_from="c2020", class_to="c2015", accept="map_order") == ""


@pytest.mark.parametrize("seed", [1, 2])
def test_the_samples_maps_are_sound(seed):
    sample = sample_inventory(seed=seed, clusters=20)
    stocks = pd.DataFrame({"class": sorted(set(sample.later_forest_map["stratum"])), "c_tha": 50})
    assert alarms(sample.forest_map, sample.later_forest_map, stocks=stocks) == ""


def test_the_maps_of_west_kalimantan_are_sound_until_they_are_moved_or_swapped(shared, tmp_path):
    gdal = pytest.importorskip("osgeo.gdal")
    first, second = (shared / "change" / f"landcover-{year}.tif" for year in (2011, 2015))
    options = {"kind": "raster", "stocks": pd.read_csv(shared / "change" / "landcover-legend.csv").assign(c_tha=30)}
    moved = gdal.Translate(str(tmp_path / "moved.tif"), str(second))
    moved.SetGeoTransform(np.add(moved.GetGeoTransform(), (195, 0, 0, -110, 0, 0)).tolist())
    moved = None
    pairs = (first, second), (second, first), (first, tmp_path / "moved.tif")
    assert [alarms(*pair, **options) for pair in pairs] == ["", "order", "shift"]
