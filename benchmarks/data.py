"""Seeded, synthetic inputs for the benchmark."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Callable, Iterable, Mapping
from contextlib import closing
from functools import partial
from itertools import product
from pathlib import Path

import numpy as np
import pandas as pd
from osgeo import gdal, ogr, osr
from shapely.geometry import Point, Polygon

from forest_carbon.core.equations.catalogue import bundled
from forest_carbon.core.geometry.shapes import covers
from forest_carbon.core.rasters.grids import COMPRESSION, Grid, Window, system
from forest_carbon.core.regions.maps import bundled_map
from forest_carbon.core.vocabulary.taxa import BAMBOO_FAMILY, genus_families
from forest_carbon.core.vocabulary.types import Shape

TREES_PER_PLOT = 50
_TYPES = {"O": ogr.OFTString, "f": ogr.OFTReal}


def write_layer(path: Path, frame: pd.DataFrame, shapes: Iterable[Shape] | None = None) -> None:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(4326)
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = file.CreateLayer(
        path.stem, None if shapes is None else crs, ogr.wkbNone if shapes is None else ogr.wkbUnknown
    )
    for name in frame:
        layer.CreateField(ogr.FieldDefn(name, _TYPES[frame[name].dtype.kind]))
    layer.StartTransaction()
    for values, shape in zip(frame.itertuples(index=False), shapes or ()):
        feature = ogr.Feature(layer.GetLayerDefn())
        for position, value in enumerate(values):
            feature.SetField(position, value)
        feature.SetGeometry(ogr.CreateGeometryFromWkb(shape.wkb))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    layer = file = None
    if shapes is None:
        with closing(sqlite3.connect(path)) as database:
            frame.to_sql(path.stem, database, if_exists="append", index=False, chunksize=100_000)


def _on_land(points: np.ndarray) -> np.ndarray:
    return np.any([covers(shape, points) for shape in bundled_map().shapes.values()], axis=0)


def inventory(folder: Path, trees: int) -> None:
    """trees.gpkg with every measurement; its plots, and the first half and tenth of them."""
    random, count = np.random.default_rng(1), trees // TREES_PER_PLOT
    points = random.uniform((102, 8.5), (109.5, 23.4), (6 * count + 100, 2))
    ids = np.array([f"P{number:06d}" for number in range(count)], dtype=object)
    plots, shapes = pd.DataFrame({"plot_id": ids, "area_ha": 0.1}), list(map(Point, points[_on_land(points)][:count]))
    for name, share in (("plots", 1), ("half", 2), ("tenth", 10)):
        write_layer(folder / f"{name}.gpkg", plots[: count // share], shapes)
    dbh = np.minimum(6 + random.gamma(1.3, 10, trees), 85).round(1)
    height = (2.7 * dbh**0.59 * random.lognormal(0, 0.12, trees)).round(1)
    table = pd.DataFrame({"plot_id": np.repeat(ids, TREES_PER_PLOT), "dbh": dbh, "height": height})
    write_layer(folder / "trees.gpkg", table.assign(wood_density=random.uniform(0.35, 0.85, trees).round(2)))


def species_names() -> list[str]:
    genera = [genus for genus, family in genus_families().items() if family != BAMBOO_FAMILY][:400]
    return [" ".join(name) for name in product(genera, ("prima", "secunda", "tertia", "quarta", "quinta"))]


def coefficients(folder: Path) -> None:
    """The eco-regions with a and b of Table 11, for QGIS's own tools."""
    shapes = bundled_map().shapes
    rows = [{"NW": "NE", "RRD": "national", "MRD": "national"}.get(name, name) for name in shapes]
    formulas = [bundled()[f"huy2016-t11-{row}"].formula.text for row in rows]
    table = pd.DataFrame(
        {"a": [float(text.split()[0]) for text in formulas], "b": [float(text.split("^")[-1]) for text in formulas]}
    )
    write_layer(folder / "ecoregions.gpkg", table, list(shapes.values()))


def forest_map(folder: Path, count: int) -> None:
    """Polygons of sixteen vertices that tile the land, in seven strata; and the 63 provinces.

    A later map has every border drawn anew, and a tenth of its polygons in another stratum.
    """
    random, provinces = np.random.default_rng(2), bundled_map("provinces-63").shapes
    step = np.sqrt(sum(shape.area for shape in provinces.values()) / count) * 0.99 / 4
    grid = np.stack(np.meshgrid(np.arange(102, 109.6, step), np.arange(8.5, 23.5, step), indexing="ij"), axis=-1)
    grid += random.uniform(-0.3, 0.3, grid.shape) * step
    corners = np.argwhere(np.ones(((len(grid) - 1) // 4, (grid.shape[1] - 1) // 4))) * 4
    corners = corners[_on_land(grid[corners[:, 0] + 2, corners[:, 1] + 2])][:count]
    ring = np.array(
        [
            *((n, 0) for n in range(4)),
            *((4, n) for n in range(4)),
            *((4 - n, 4) for n in range(4)),
            *((0, 4 - n) for n in range(4)),
        ]
    )
    outlines = grid[corners[:, :1] + ring[:, 0], corners[:, 1:] + ring[:, 1]]
    strata = pd.DataFrame({"stratum": random.choice(np.array(list("ABCDEFG"), dtype=object), len(outlines))})
    write_layer(folder / "forest.gpkg", strata, list(map(Polygon, outlines)))
    outlines = (grid + random.uniform(-0.1, 0.1, grid.shape) * step)[
        corners[:, :1] + ring[:, 0], corners[:, 1:] + ring[:, 1]
    ]
    later = strata.mask(random.random(strata.shape) < 0.1, "G")
    write_layer(folder / "forest-later.gpkg", later, list(map(Polygon, outlines)))
    stocks = {"code": range(1, 8), "stratum": list("ABCDEFG"), "c_tha": np.linspace(120, 0, 7), "c_se": 5}
    pd.DataFrame(stocks).to_csv(folder / "stocks.csv", index=False)
    write_layer(
        folder / "provinces.gpkg", pd.DataFrame({"name": list(provinces)}, dtype=object), list(provinces.values())
    )


def felled_trees() -> Mapping[str, np.ndarray]:
    """In the size and spread of Chave et al. (2014), for where those are not at hand."""
    random = np.random.default_rng(3)
    site, dbh = random.integers(58, size=4004), np.exp(random.uniform(np.log(5), np.log(130), 4004))
    height, density = 2.7 * dbh**0.59 * random.lognormal(0, 0.2, 4004), random.uniform(0.3, 0.9, 4004)
    mass = (
        random.normal(0.75, 0.13, 58)[site] * (dbh**2 * height * density / 10) ** 0.95 * random.lognormal(0, 0.3, 4004)
    )
    return {"site": site, "D": dbh, "H": height, "WD": density, "AGB": mass}


def _province(side: int) -> Grid:
    return Grid(side, side, (500_000.0, 10.0, 0.0, 1_900_000.0, 0.0, -10.0), system("EPSG:32648").ExportToWkt())


def _write_bytes(path: Path, grid: Grid, block: Callable[[Window], np.ndarray]) -> None:
    floats = path.with_name("floats.tif")
    grid.write(floats, "synthetic", "", block, lambda share: None)
    gdal.Translate(str(path), str(floats), outputType=gdal.GDT_Byte, noData=255, creationOptions=COMPRESSION)
    floats.unlink()


def land_cover(folder: Path, side: int) -> None:
    """Two rasters of the province in seven classes, whose borders have moved."""

    def classes(shift: float, part: Window) -> np.ndarray:
        rows, columns = np.ogrid[part.top : part.top + part.height, part.left : part.left + part.width]
        return (4 + 3.4 * np.sin(columns / 90 + shift) * np.cos(rows / 130)).round()

    for name, shift in (("cover.tif", 0.0), ("cover-later.tif", 0.1)):
        _write_bytes(folder / name, _province(side), partial(classes, shift))


def canopy(folder: Path, side: int) -> None:
    """A square province of 10 m cells with heights in whole metres, 300 plots, and 100 communes."""
    random, grid = np.random.default_rng(1), _province(side)

    def heights(columns: np.ndarray, rows: np.ndarray) -> np.ndarray:
        return 20 + 8 * np.sin(columns / 90) * np.cos(rows / 130) + 5 * np.sin((columns + rows) / 700)

    def block(part: Window) -> np.ndarray:
        rows, columns = np.ogrid[part.top : part.top + part.height, part.left : part.left + part.width]
        return (heights(columns, rows) + random.normal(0, 1.5, (part.height, part.width))).round()

    _write_bytes(folder / "canopy.tif", grid, block)
    cells = random.uniform(5, side - 5, (300, 2))
    agb = 0.9 * heights(*cells.T) ** 1.7 * random.lognormal(0, 0.25, 300)
    plots = pd.DataFrame(grid.degrees(cells), columns=["lon", "lat"]).assign(agb_tha=agb, area_ha=0.1)
    plots.to_csv(folder / "canopy-plots.csv", index=False)
    corners = [
        np.array([(x, y), (x + 1, y), (x + 1, y + 1), (x, y + 1), (x, y)]) * side / 10 for x, y in np.ndindex(10, 10)
    ]
    features = [
        {
            "type": "Feature",
            "properties": {"name": f"C{n}"},
            "geometry": {"type": "Polygon", "coordinates": [grid.degrees(ring).tolist()]},
        }
        for n, ring in enumerate(corners)
    ]
    (folder / "communes.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
