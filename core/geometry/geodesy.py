"""Areas and short distances on the WGS 84 ellipsoid (Snyder 1987, Map Projections: A Working Manual).

By hand, because pyproj 3.7 crashes QGIS, and shapely knows no ellipsoid.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.geometry import Point

from ..vocabulary.types import Numbers, Shape
from .shapes import covers, moved, polygons

RADIUS_M = 6378137.0
_E2 = 0.00669437999014
_E = _E2**0.5


def equal_area_northing(latitude: Numbers) -> np.ndarray:
    """With the easting `RADIUS_M × longitude in radians`, an equal-area plane (Snyder's 3-12 and 10-15)."""
    sine = np.sin(np.radians(latitude))
    return RADIUS_M * (1 - _E2) / 2 * (sine / (1 - _E2 * sine**2) + np.arctanh(_E * sine) / _E)


def areas_ha(shapes: Sequence[Shape] | np.ndarray) -> np.ndarray:
    """0 for anything that is no polygon. Edges run straight in longitude and latitude."""
    rings, owners, signs = [], [], []
    for position, shape in enumerate(shapes):
        for polygon in polygons(shape):
            for index, ring in enumerate([polygon.exterior, *polygon.interiors]):
                rings.append(np.asarray(ring.coords)[:, :2])
                owners.append(position)
                signs.append(-1.0 if index else 1.0)
    if not rings:
        return np.zeros(len(shapes))
    lengths = np.array([len(ring) for ring in rings])
    return np.bincount(owners, np.abs(ring_areas_ha(np.concatenate(rings), lengths)) * signs, len(shapes))


def ring_areas_ha(vertices: np.ndarray, lengths: np.ndarray) -> np.ndarray:
    """Closed rings, one after another; a clockwise one is negative.

    Simpson's rule runs along each edge, so that cutting an edge changes no area.
    """
    starts = np.cumsum(lengths) - lengths
    longitude, latitude = vertices.T
    northing = equal_area_northing(latitude)
    middle = equal_area_northing((latitude[1:] + latitude[:-1]) / 2)
    base = np.repeat(northing[starts], lengths)[:-1]
    strips = np.append(np.radians(np.diff(longitude)) * ((northing[1:] + 4 * middle + northing[:-1]) / 6 - base), 0.0)
    strips[starts + lengths - 1] = 0.0
    return -np.add.reduceat(strips, starts) * RADIUS_M / 1e4


def _mercator(longitude: Numbers, latitude: Numbers) -> tuple[np.ndarray, np.ndarray]:
    sine = np.sin(np.radians(np.clip(latitude, -89, 89)))
    return RADIUS_M * np.radians(longitude), RADIUS_M * (np.arctanh(sine) - _E * np.arctanh(_E * sine))


def distances_km(shape: Shape, points: np.ndarray, within_km: float) -> np.ndarray:
    """From each point to the shape; infinite beyond `within_km`."""
    distances = np.full(len(points), np.inf)
    poleward = min(max(abs(shape.bounds[1]), abs(shape.bounds[3])), 85)
    reach = 1.3 * within_km / (110 * np.cos(np.radians(poleward)))
    near = np.flatnonzero(covers(shape.simplify(reach / 20).buffer(reach, 4), points))
    if len(near):
        plane = moved(shape, _mercator)
        latitude = np.radians(points[near, 1])
        scale = np.cos(latitude) / np.sqrt(1 - _E2 * np.sin(latitude) ** 2)
        distances[near] = scale * [plane.distance(Point(x, y)) / 1000 for x, y in zip(*_mercator(*points[near].T))]
    return np.where(distances <= within_km, distances, np.inf)


def from_transverse_mercator(projected: np.ndarray, meridian: float, scale: float) -> np.ndarray:
    """Longitude and latitude of eastings from 500 km (Krüger's series). It only serves hints, so no datum shifts.

    By hand, because pyproj 3.7 crashes QGIS and `core` can't use QGIS's own transforms.
    """
    n = 1 / (2 * 298.257223563 - 1)
    radius = scale * RADIUS_M / (1 + n) * (1 + n**2 / 4)
    with np.errstate(all="ignore"):
        plane = (projected[:, 1] + 1j * (projected[:, 0] - 500_000)) / radius
        sphere = plane - (n / 2 - 2 * n**2 / 3) * np.sin(2 * plane) - n**2 / 48 * np.sin(4 * plane)
        conformal = np.arcsin(np.sin(sphere.real) / np.cosh(sphere.imag))
        latitude = conformal + (2 * n - 2 * n**2 / 3) * np.sin(2 * conformal) + 7 * n**2 / 3 * np.sin(4 * conformal)
        longitude = meridian + np.degrees(np.arctan2(np.sinh(sphere.imag), np.cos(sphere.real)))
    return np.column_stack([longitude, np.degrees(latitude)])
