"""Shapes in longitude and latitude, alike under shapely 1 and 2. No CRS object is ever made: pyproj 3.7 crashes QGIS."""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce
from importlib import import_module

import numpy as np
import shapely
from shapely.geometry import LineString, MultiPolygon, Point
from shapely.ops import polygonize, unary_union

from ..vocabulary.types import Shape


def polygons(shape: Shape) -> list[Shape]:
    """The polygons in a shape of any type."""
    if shape is None or shape.is_empty:
        return []
    if shape.geom_type == "Polygon":
        return [shape]
    return [polygon for part in getattr(shape, "geoms", ()) for polygon in polygons(part)]


def as_multipolygon(shape: Shape) -> Shape:
    parts = polygons(shape)
    return MultiPolygon(parts) if parts else None


def repair_polygon(shape: Shape) -> Shape:
    """A valid polygon that covers the same ground; both halves of a bow tie are kept."""
    if shape is None or shape.is_valid:
        return shape
    try:
        from shapely.validation import make_valid
    except ImportError:  # shapely 1.7
        make_valid = _rebuilt
    parts = [piece for polygon in polygons(shape) for piece in polygons(make_valid(polygon))]
    return unary_union(parts) if parts else None


def _rebuilt(polygon: Shape) -> Shape:
    """What its outer ring encloses, less what its holes do."""
    outer, *holes = (
        unary_union(list(polygonize(unary_union([LineString(ring.coords), Point(ring.coords[0])]))))
        for ring in [polygon.exterior, *polygon.interiors]
    )
    return reduce(lambda ground, hole: ground.difference(hole), holes, outer)


def moved(shape: Shape, function: Callable[[np.ndarray, np.ndarray], tuple[np.ndarray, np.ndarray]]) -> Shape:
    """The shape's polygons, with a function of x and y applied to their vertices."""

    def ring(line: Shape) -> np.ndarray:
        return np.column_stack(function(*np.asarray(line.coords).T[:2]))

    return MultiPolygon([(ring(part.exterior), [ring(hole) for hole in part.interiors]) for part in polygons(shape)])


def centres(shapes: np.ndarray) -> np.ndarray:
    points = [None if shape is None else shape if shape.geom_type == "Point" else shape.centroid for shape in shapes]
    found = [(np.nan, np.nan) if point is None or point.is_empty else point.coords[0][:2] for point in points]
    return np.array(found, dtype=float).reshape(-1, 2)


def covers(shape: Shape, points: np.ndarray) -> np.ndarray:
    """Which points lie in the shape. One on its very edge may fall either way."""
    west, south, east, north = shape.bounds
    x, y = points[:, 0], points[:, 1]
    inside = (x >= west) & (x <= east) & (y >= south) & (y <= north)
    if inside.any():
        contains = getattr(shapely, "contains_xy", None) or import_module("shapely.vectorized").contains
        inside[inside] = contains(shape, x[inside], y[inside])
    return inside
