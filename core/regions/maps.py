"""Named regions: the bundled maps of Viet Nam, or the user's polygons."""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
from shapely import wkb
from shapely.geometry import shape
from shapely.ops import unary_union

from ..geometry.geodesy import distances_km
from ..geometry.shapes import covers, polygons, repair_polygon
from ..reading.cells import texts
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.header_rows import Kind
from ..reading.sources import read_table
from ..reading.table import Table, shape_array
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import quoted, tr
from ..vocabulary.progress import Progress, sub_progress
from ..vocabulary.resources import RESOURCES
from ..vocabulary.types import Shape, Source
from ..vocabulary.words import meaning

NEAR_KM = 5.0


@dataclass(frozen=True)
class RegionMap:
    shapes: dict[str, Shape]  # in the order of the alphabet
    bundled: bool = False

    def holding(self, points: np.ndarray) -> np.ndarray:
        """A row for each point and a column for each region."""
        return np.column_stack([covers(region, points) for region in self.shapes.values()])

    def distances_km(self, points: np.ndarray, holding: np.ndarray, progress: Progress | None = None) -> np.ndarray:
        """As `holding`: 0 inside, and infinite beyond NEAR_KM."""
        distances = np.zeros(holding.shape)
        for column, region in enumerate(self.shapes.values()):
            sub_progress(progress, 0, 1)(column / len(self.shapes))
            outside = ~holding[:, column]
            distances[outside, column] = distances_km(region, points[outside], NEAR_KM) if outside.any() else 0
        return distances

    def names_at(self, points: np.ndarray, progress: Progress | None = None) -> np.ndarray:
        """The region that holds each point, else the nearest within NEAR_KM, else ""."""
        holding = self.holding(points)
        distances = np.where(holding, 0.0, np.inf)
        outside = ~holding.any(axis=1)
        distances[outside] = self.distances_km(points[outside], holding[outside], progress)
        names = np.array(list(self.shapes), dtype=object)[distances.argmin(axis=1)]
        return np.where(np.isfinite(distances.min(axis=1)), names, "")


def ecoregion_names() -> dict[str, str]:
    return {
        "NW": tr("Northwest"),
        "NE": tr("Northeast"),
        "RRD": tr("Red River Delta"),
        "NCC": tr("North Central Coast"),
        "SCC": tr("South Central Coast"),
        "CH": tr("Central Highlands"),
        "SE": tr("Southeast"),
        "MRD": tr("Mekong River Delta"),
    }


@cache
def _bundled_shapes(name: str) -> dict[str, bytes]:
    features = json.loads((RESOURCES / "regions" / f"{name}.geojson").read_text(encoding="utf-8"))["features"]
    return {feature["properties"]["name"]: shape(feature["geometry"]).wkb for feature in features}


def bundled_map(name: str = "ecoregions") -> RegionMap:
    """ "ecoregions", "provinces-63" or "provinces-34". Each run gets its own shapes: threads can't share them."""
    return RegionMap({region: wkb.loads(data) for region, data in sorted(_bundled_shapes(name).items())}, bundled=True)


def check_polygons(table: Table) -> None:
    shapes = [] if table.geometry is None else [found for found in table.geometry if polygons(found)]
    if not shapes:
        raise InputError(tr("{table} has no polygons. Choose a layer of polygons.", table=table.name))
    west, south, east, north = shapes[0].bounds
    if not (-360 <= west <= east <= 360 and -90 <= south <= north <= 90):
        raise InputError(
            tr(
                "The coordinates of {table} are not valid locations on the Earth. Set the correct CRS for the layer.",
                table=table.name,
            )
        )


def dissolved(column: Column, standard: Callable[[str], str] = str) -> RegionMap:
    """The table's polygons, mended and joined by their name in the column."""
    shapes = shape_array(() if column.table.geometry is None else column.table.geometry)
    parts: dict[str, list[Shape]] = {}
    names = [standard(text) if text else "" for text in texts(column.values)]
    usable = np.array([bool(name and polygons(found)) for name, found in zip(names, shapes)])
    column.report(~usable, "no_name", tr("The region has no name or no polygon."), tr("It was left out."))
    invalid = [row for row in np.flatnonzero(usable) if not shapes[row].is_valid]
    column.report(
        invalid, "invalid_polygon", tr("The polygon's outline crosses itself."), tr("A repaired copy was used.")
    )
    for row in np.flatnonzero(usable):
        parts.setdefault(names[row], []).extend(polygons(repair_polygon(shapes[row])))
    if not any(parts.values()):
        raise InputError(column.about(tr("no polygon has a name. Choose another field.")))
    return RegionMap({name: unary_union(parts[name]) for name in sorted(parts) if parts[name]})


def ecoregion_map(source: Source, field: str | None, findings: Findings) -> RegionMap:
    if source is None:
        return bundled_map()
    table = read_table(source, Kind(tr("Eco-regions"), ("ecoregion",), (), id="ecoregions"), findings)
    check_polygons(table)
    columns = Columns(table, findings, {"ECOREGION_FIELD": field})
    column = columns.find("ecoregion", parameter="ECOREGION_FIELD") or _by_content(table, findings)
    column = (
        column
        or columns.find("id", parameter="ECOREGION_FIELD")
        or columns.require("ecoregion", parameter="ECOREGION_FIELD")
    )
    return dissolved(column.record_use("ecoregion"), lambda text: meaning("ecoregion", text) or text)


def _by_content(table: Table, findings: Findings) -> Column | None:
    """The column whose every value is an eco-region of Viet Nam."""
    found = {}
    for header in table.frame.columns:
        names = texts(table.frame[header])
        filled = [name for name in names.categories if name]
        if filled and all(meaning("ecoregion", name) for name in filled):
            found[tuple(meaning("ecoregion", name) for name in names)] = header
    if len(found) > 1:
        columns = quoted(found.values())
        raise InputError(
            tr("{table}: choose one of {columns} under ECOREGION_FIELD.", table=table.name, columns=columns)
        )
    return Column(table, found.popitem()[1], "ecoregion", False, findings) if found else None


def about_the_outline() -> str:
    return tr(
        "The bundled outline of Viet Nam does not show distant islands. For an official map, use your own base map."
    )
