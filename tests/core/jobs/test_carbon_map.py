"""Maps against the references of public data, and on synthetic rasters whose truth is known."""

import numpy as np
import pandas as pd
import pytest

gdal = pytest.importorskip("osgeo.gdal")
# ruff: noqa: E402

import geopandas as gpd
from pyproj import Geod
from shapely.geometry import box
from simulate_maps import coverage, estimated

from forest_carbon.core import InputError, carbon_map
from forest_carbon.core.rasters.grids import system

UTM = (500_000, 100, 0, 1_800_000, 0, -100)
HEIGHTS = np.tile(np.linspace(5, 35, 60), (40, 1)).round(1)  # cells of about 1 ha


def raster(path, values=HEIGHTS, affine=UTM, crs="EPSG:32648"):
    made = gdal.GetDriverByName("GTiff").Create(str(path), values.shape[1], values.shape[0], 1, gdal.GDT_Float32)
    made.SetGeoTransform(affine)
    made.SetProjection(crs and system(crs).ExportToWkt())
    made.GetRasterBand(1).WriteRaster(0, 0, *values.shape[::-1], values.astype(np.float32).tobytes())
    return path


def cells(path):
    opened = gdal.Open(str(path))
    values = np.frombuffer(opened.ReadRaster(buf_type=gdal.GDT_Float32), np.float32).astype(float)
    return np.where(values == -9999, np.nan, values).reshape(opened.RasterYSize, -1)


def plots_on(count=40, noise=0.0, seed=1, biomass=lambda height: 10 * height):
    random = np.random.default_rng(seed)
    columns, rows = np.append([0, 59], random.integers(0, 60, count - 2)), random.integers(0, 40, count)
    points = gpd.points_from_xy(500_050 + 100 * columns, 1_799_950 - 100 * rows)
    agb = biomass(HEIGHTS[rows, columns]) * random.lognormal(0, noise, count)
    return gpd.GeoDataFrame({"plot": range(count), "agb_tha": agb}, geometry=points, crs=32648)


def halves(**columns):
    shapes = [box(500_000, 1_796_000, 503_000, 1_800_000), box(503_000, 1_796_000, 506_000, 1_800_000)]
    return gpd.GeoDataFrame(columns, geometry=shapes, crs=32648)


@pytest.mark.parametrize(("name", "estimate"), [("forest", 53.8959), ("elevation", 56.2899)])
def test_the_regression_estimates_of_bighorn(shared, name, estimate):
    layers = f"{shared}/canopy/bighorn.gpkg|layername="
    options = {"forest": layers + "boundary", "agb_field": "agb_t_ha", "form": "linear"}
    found = carbon_map(layers + "plots", shared / "canopy" / f"bighorn-{name}.tif", **options)
    assert found.numbers["AGB_THA"] == pytest.approx(estimate, abs=1e-4)
    assert found.numbers["AREA_HA"] == pytest.approx(72_019 * 6.25, rel=2e-5)  # its ellipsoid is Clarke's
    assert ("did not improve" in found.worth) == (name == "elevation")


def test_footprints_beat_centre_cells_at_nouragues(shared):
    plots = gpd.read_file(shared / "canopy" / "nouragues.gpkg", layer="subplots_25m")[["id", "agb_t_ha", "geometry"]]
    path, options = shared / "canopy" / "nouragues-height.tif", {"agb_field": "agb_t_ha", "form": "linear"}
    whole, centres = (carbon_map(given, path, **options) for given in (plots, plots.set_geometry(plots.centroid)))
    explained = [one.plots["pred_tha"].corr(plots["agb_t_ha"]) ** 2 for one in (whole, centres)]
    assert explained == pytest.approx([0.3721, 0.1103], abs=0.005)
    assert whole.numbers["AGB_THA"] == pytest.approx(419.4359, rel=3e-4)


def test_the_regression_estimates_of_grisons_and_norway(shared):
    grisons, norway = (pd.read_csv(shared / "canopy" / f"{name}.csv") for name in ("grisons", "norway-plots"))
    values, means = (
        grisons[["mean", "stddev", "max", "q75"]].to_numpy().T,
        np.array([[11.39], [8.84], [32.68], [18.03]]),
    )
    found = [
        estimated(values[:count], grisons["tvol"].to_numpy(), (means[:count], np.ones(1)), ["linear"])[0]
        for count in (1, 4)
    ]
    mean = np.array([[78.464215]]), np.ones(1)
    found.append(estimated(norway[["canopy_height"]].to_numpy().T, norway["agb_t_ha"].to_numpy(), mean, ["linear"])[0])
    assert found == pytest.approx([383.1964, 376.7426, 115.3234], abs=1e-4)


@pytest.mark.parametrize("count", [30, 100])
def test_the_interval_holds_the_truth_of_bonanza_creek(shared, count):
    """The quick form: `scripts/simulate_maps.py` draws 1,000 samples, with the choice of form."""
    held, bias = coverage(shared / "canopy", count, range(150), ["linear"])
    assert 90 <= held <= 99 and abs(bias) < 2


def test_an_exact_relation_gives_the_true_map_and_totals_of_regions(tmp_path):
    regions = halves(name=["west", "east"])
    found = carbon_map(plots_on(), raster(tmp_path / "h.tif"), regions=regions, stock="co2e")
    true_ha = abs(Geod(ellps="WGS84").geometry_area_perimeter(regions.to_crs(4326).geometry[0])[0]) / 1e4
    assert list(found.regions["area_ha"]) == pytest.approx([true_ha] * 2, rel=1e-5)
    assert list(found.regions["agb_tha"]) == pytest.approx(
        [10 * HEIGHTS[:, 30:].mean(), 10 * HEIGHTS[:, :30].mean()], rel=1e-5
    )
    found.write_map(tmp_path / "map.tif")
    assert np.nansum(cells(tmp_path / "map.tif")) * true_ha / 1200 == pytest.approx(found.numbers["CO2E_T"], rel=1e-5)


def test_the_error_of_a_cell_is_that_of_the_plots_and_the_curve_is_found(tmp_path):
    found = carbon_map(plots_on(200, 0.15, biomass=lambda height: 0.1 * height**2.4), raster(tmp_path / "h.tif"))
    found.write_map(tmp_path / "map.tif")
    found.write_error(tmp_path / "error.tif")
    assert found.mapping.fit.model.form == "power" and found.numbers["EFFICIENCY"] > 10
    assert (cells(tmp_path / "error.tif") / cells(tmp_path / "map.tif"))[:, 25:] == pytest.approx(0.15, abs=0.03)
    assert found.numbers["AGB_THA"] == pytest.approx((0.1 * HEIGHTS**2.4).mean(), rel=0.04)


def test_cells_in_degrees_have_their_true_area_and_a_second_raster_may_have_another_grid(tmp_path):
    rows = np.tile(np.linspace(1, 30, 50)[:, None], (1, 70)).round(2)
    first = raster(tmp_path / "a.tif", rows, (104.99, 0.001, 0, 16.29, 0, -0.001), "EPSG:4326")
    found = carbon_map(plots_on(), [first, raster(tmp_path / "h.tif")], form="linear")
    assert found.numbers["AGB_THA"] == pytest.approx(200, rel=0.01) and found.numbers["RMSE"] < 4
    assert found.numbers["AREA_HA"] == pytest.approx(2400, rel=0.03)


def test_strata_weight_the_plots_and_ground_that_is_not_forest_is_left_out(tmp_path):
    plots = plots_on(200, 0.1)
    plots = plots[(plots.geometry.x < 503_000) | (plots["plot"] % 8 == 0)]
    useless = raster(tmp_path / "noise.tif", np.random.default_rng(1).uniform(0, 30, HEIGHTS.shape))
    weighted, equal = (
        carbon_map(plots, useless, forest=halves(**names)) for names in ({"stratum": ["a", "b"]}, {"n": [1, 2]})
    )
    assert weighted.numbers["AGB_THA"] == pytest.approx(200, rel=0.07) and equal.numbers["AGB_THA"] < 160
    assert ["equal weights" in " ".join(one.cautions) for one in (weighted, equal)] == [False, True]
    farmland = carbon_map(plots[plots.geometry.x < 503_000], useless, forest=halves(ldlr=["TXB", "NN"]))
    farmland.write_map(tmp_path / "map.tif")
    assert np.isnan(cells(tmp_path / "map.tif")).mean(axis=0).tolist() == [0] * 30 + [1] * 30


def test_codes_are_no_heights_and_plots_without_data_are_reported(tmp_path):
    coded, plots = HEIGHTS.round(), plots_on(60)
    coded[:, 0], coded[:, 59] = 101, 255
    plots.loc[2, "geometry"] = gpd.points_from_xy([400_000], [1_700_000])[0]
    found = carbon_map(plots, raster(tmp_path / "h.tif", coded), forest=halves(n=[1, 2]))
    assert found.numbers["AGB_THA"] == pytest.approx(200, rel=0.01) and found.numbers["AREA_HA"] == pytest.approx(
        2322, abs=1
    )
    assert dict(zip(found.problems["plot"][:3], found.problems["kind"])) == {
        "0": "no_data",
        "1": "no_data",
        "2": "off_raster",
    }
    assert "contains codes" in " ".join(found.cautions) and "80 ha of the forest have no data" in " ".join(
        found.cautions
    )
    tall = carbon_map(plots_on(), raster(tmp_path / "dm.tif", (HEIGHTS * 7.5).round()))
    assert tall.numbers["AREA_HA"] == pytest.approx(2402, abs=1)  # here 101 and 255 are values like their neighbours


@pytest.mark.parametrize(
    ("count", "made", "message"),
    [
        (40, {"crs": ""}, "has no coordinate system"),
        (40, {"crs": "EPSG:32649"}, "No plot lies on"),
        (40, {"values": (HEIGHTS // 8 * 10)}, "map of classes"),
        (40, {"values": HEIGHTS * 0 + 7}, "same value at every plot"),
        (40, {"values": HEIGHTS * np.nan}, "has no data"),
        (9, {}, "at least 10 plots"),
    ],
)
def test_bad_input_gets_its_cause(tmp_path, count, made, message):
    with pytest.raises(InputError, match=message):
        carbon_map(plots_on(count), raster(tmp_path / "h.tif", **made))


def test_the_order_of_the_plots_changes_nothing(tmp_path):
    plots, path = plots_on(noise=0.3), raster(tmp_path / "h.tif")
    assert carbon_map(plots[::-1], path).numbers == pytest.approx(carbon_map(plots, path).numbers, rel=1e-6)


def test_the_cells_of_each_stratum_have_the_mean_of_its_estimate(tmp_path):
    heights = np.tile(np.linspace(5, 35, 30), (40, 2)).round(1)  # the same in both halves
    plots = plots_on(60, noise=0.1)
    column = ((plots.geometry.x - 500_000) // 100).astype(int)
    plots["agb_tha"] *= heights[0, column] / HEIGHTS[0, column] * np.where(column < 30, 1, 0.5)
    found = carbon_map(plots, raster(tmp_path / "h.tif", heights), halves(stratum=["natural", "planted"]))
    found.write_map(tmp_path / "map.tif")
    means = [half.mean() for half in np.hsplit(cells(tmp_path / "map.tif"), 2)]
    assert means == pytest.approx(list(found.stratum_table["agb_tha"]), rel=1e-4)
    assert means == pytest.approx([200, 100], rel=0.1) and found.numbers["MAP_THA"] == pytest.approx(
        np.mean(means), 1e-4
    )
