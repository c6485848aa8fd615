"""The bias that remains after each correction of Stock change and of the carbon map, in synthetic forests.

python scripts/simulate_corrections.py [first seed] [runs]

The truth of a change is what the plugin gives when every stem is measured completely, and in the same way, both times.
"""

from __future__ import annotations

import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from forest_carbon.core import carbon_map, plot_carbon, stock_change

PLOTS, STEMS, PLOT_HA, FIRST_YEAR = 12, 60, 0.05, 2018
Pair = tuple[float, float]  # the estimate and the truth


def _listed(dbh: np.ndarray, height: np.ndarray, years: int) -> pd.DataFrame:
    """From census × plot × stem."""
    census, plot, tree = (one.ravel() for one in np.indices(dbh.shape))
    columns = {"plot": plot, "tree": tree, "year": FIRST_YEAR + years * census}
    return pd.DataFrame({**columns, "dbh": dbh.ravel().round(1), "height": height.ravel().round(1)})


def plantation(random: np.random.Generator, years: int = 3) -> pd.DataFrame:
    """Even-aged stands. Within a stand, height rises slowly with diameter, but the whole curve moves up with age."""
    age = random.uniform(4, 9, (1, PLOTS, 1)) + years * np.arange(2)[:, None, None]
    mean_dbh, rank = 4.5 * age**0.55, random.lognormal(0, 0.2, (1, PLOTS, STEMS))
    height = 5 * age**0.6 * random.lognormal(0, 0.06, (1, PLOTS, 1)) * rank**0.4 * random.lognormal(0, 0.06, rank.shape)
    return _listed(mean_dbh * rank, height * random.lognormal(0, 0.02, height.shape), years)


def natural_forest(random: np.random.Generator, years: int = 5, smallest: float = 6) -> pd.DataFrame:
    """Every stem follows one flattening height–diameter curve, at its own distance from it."""
    first = smallest + random.gamma(1.1, 11, (1, PLOTS, STEMS))
    dbh = np.concatenate([first, first + years * random.gamma(3, 0.1, first.shape)])
    height = 38 * dbh / (24 + dbh) * random.lognormal(0, 0.15, first.shape) * random.lognormal(0, 0.04, dbh.shape)
    return _listed(dbh, height, years)


def net(trees: pd.DataFrame, **options: Any) -> float:
    options = {"equations": "huy2016-national", "census": "year", "plot_area": PLOT_HA, **options}
    return stock_change(None, trees, **options).numbers["NET_THAY"]


def heights(seed: int, forest: Callable[..., pd.DataFrame], first: range, second: range) -> Pair:
    """`first` and `second` are the stems of each plot whose height was measured at each census."""
    trees = forest(np.random.default_rng(seed))
    measured = np.where(trees["year"] == FIRST_YEAR, trees["tree"].isin(first), trees["tree"].isin(second))
    return net(trees.assign(height=trees["height"].where(measured))), net(trees)


def acacia_age(seed: int) -> Pair:
    """Stands like those of Ngoan et al. (2023), from age 8 to age 10. Only the first age is written down."""
    rank = np.random.default_rng(seed).lognormal(0, 0.15, (1, PLOTS, STEMS))
    dbh, height = (np.array(means)[:, None, None] * rank**power for means, power in (((14, 15.7), 1), ((17, 19), 0.4)))
    trees = _listed(dbh, height, 2)
    options: dict[str, Any] = {"forest_type": "acacia", "equations": "auto"}
    before, after = (
        plot_carbon(None, own.drop(columns="year").assign(age=age), plot_area=PLOT_HA, **options)
        .plots["agb_tha"]
        .mean()
        for age, (_, own) in zip((8, 10), trees.groupby("year"))
    )
    return net(trees.assign(age=8), **options), (after - before) / 2


def moved_points(seed: int) -> Pair:
    """A third of the stems above 45 cm are measured 2.2 m higher the second time, where they are 12% thinner."""
    random = np.random.default_rng(seed)
    trees = natural_forest(random).drop(columns="height")
    moved = (trees["year"] > FIRST_YEAR) & (trees["dbh"] > 45) & (random.random(len(trees)) < 1 / 3)
    return net(trees.assign(dbh=trees["dbh"] * np.where(moved, 0.88, 1), POM=np.where(moved, 3.5, 1.3))), net(trees)


def changed_minimum(seed: int, first: float, second: float) -> Pair:
    trees = natural_forest(np.random.default_rng(seed), smallest=3).drop(columns="height")
    listed = trees["dbh"] >= np.where(trees["year"] == FIRST_YEAR, first, second)
    return net(trees[listed]), net(trees[trees["dbh"] >= max(first, second)])


def regeneration(seed: int) -> Pair:
    """Real recruits under a plantation, whose smallest planted stem is far above the minimum diameter of 3 cm."""
    random = np.random.default_rng(seed)
    trees = plantation(random).drop(columns="height")
    young = trees[(trees["year"] > FIRST_YEAR) & (trees["tree"] < 8)]
    trees = pd.concat([trees, young.assign(tree=young["tree"] + STEMS, dbh=random.uniform(3, 5, len(young)).round(1))])
    return net(trees), net(trees, accept="min_dbh")


def painted_plantation(seed: int) -> Pair:
    """The map's mean in a plantation, beside natural forest of the same height with nearly twice its biomass."""
    from osgeo import gdal, osr
    from shapely.geometry import box

    random, size, step, (west, north) = np.random.default_rng(seed), 60, 0.0003, (107.0, 16.0)
    canopy = random.uniform(8, 25, (size, size))
    planted = np.arange(size) >= size // 2
    agb = canopy * np.where(planted, 5.0, 9.5) * random.lognormal(-0.02, 0.2, canopy.shape)
    row, column = np.divmod(random.choice(size**2, 80, replace=False), size)
    plots = {"lon": west + (column + 0.5) * step, "lat": north - (row + 0.5) * step, "agb_tha": agb[row, column]}
    edges = west + step * size * np.array([0, 0.5, 1])
    halves = [box(left, north - size * step, right, north) for left, right in zip(edges, edges[1:])]
    with tempfile.TemporaryDirectory() as folder:
        source, painted = (str(Path(folder) / name) for name in ("canopy.tif", "map.tif"))
        raster = gdal.GetDriverByName("GTiff").Create(source, size, size, 1, gdal.GDT_Float32)
        raster.SetGeoTransform((west, step, 0, north, 0, -step))
        raster.SetProjection(osr.SRS_WKT_WGS84_LAT_LONG)
        raster.GetRasterBand(1).WriteRaster(0, 0, size, size, canopy.astype(np.float32).tobytes())
        del raster
        forest = gpd.GeoDataFrame({"stratum": ["natural", "planted"]}, geometry=halves, crs=4326)
        carbon_map(pd.DataFrame(plots), [source], forest).write_map(painted)
        cells = np.frombuffer(gdal.Open(painted).ReadRaster(), np.float32).reshape(size, size)
    return float(cells[:, planted].mean()), float(agb[:, planted].mean())


TEN, OTHER_TEN, NONE = range(10), range(10, 20), range(0)
CASES: dict[str, Callable[[int], Pair]] = {
    "plantation, ten heights at both censuses": partial(heights, forest=plantation, first=TEN, second=TEN),
    "plantation, heights of other stems the second time": partial(
        heights, forest=plantation, first=TEN, second=OTHER_TEN
    ),
    "plantation, heights at the first census only": partial(heights, forest=plantation, first=TEN, second=NONE),
    "natural forest, ten heights at both censuses": partial(heights, forest=natural_forest, first=TEN, second=TEN),
    "acacia with only its first age": acacia_age,
    "raised points of measurement": moved_points,
    "minimum diameter lowered from 10 to 6 cm": partial(changed_minimum, first=10, second=6),
    "minimum diameter raised from 6 to 10 cm": partial(changed_minimum, first=6, second=10),
    "real recruits under a plantation": regeneration,
    "the map of a plantation beside natural forest": painted_plantation,
}


def errors(name: str, seeds: range) -> Pair:
    """The bias and the root mean square error, in percent of the truth."""
    estimate, truth = np.array([CASES[name](seed) for seed in seeds]).T
    return float(100 * (estimate - truth).mean() / truth.mean()), float(
        100 * np.mean((estimate / truth - 1) ** 2) ** 0.5
    )


def main(first: int = 0, runs: int = 100) -> None:
    for name in CASES:
        bias, rmse = errors(name, range(first, first + runs))
        print(f"{name}: bias {bias:+.1f}%, RMSE {rmse:.1f}%", flush=True)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
