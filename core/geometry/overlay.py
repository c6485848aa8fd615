"""Two covers of the ground laid over each other: the area of each pair of polygons, and the shapes of those that are wanted."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from shapely import wkb
from shapely.geometry import box

from ..vocabulary.progress import Progress, cancellable, check_cancelled, sub_progress
from ..vocabulary.types import Shape
from .geodesy import RADIUS_M
from .intersection_areas import intersection_areas_ha
from .outlines import BoxIndex, Outlines, outline_of
from .shapes import repair_polygon

_MOST_VERTICES = 1500  # a larger polygon is cut up first, or each of its neighbours would pay for its size
_ROUNDING_M = 0.02  # a strip no wider than this comes from reprojecting or storing the same line


@dataclass(frozen=True)
class Overlay:
    first: np.ndarray  # the polygon of each cover, for each piece
    second: np.ndarray
    area_ha: np.ndarray
    drawn: np.ndarray  # the positions of the pieces that have shapes
    shapes: Outlines
    width_m: np.ndarray  # of each of those: twice its area over its perimeter; infinite for a polygon of both maps


def overlay(one: Outlines, other: Outlines, classes: tuple[np.ndarray, np.ndarray], progress: Progress) -> Overlay:
    """Only the pieces whose two `classes` differ get shapes: cutting one costs many times as much as measuring it."""
    places = {data: row for row, data in enumerate(other.wkb) if data}
    twin = np.array([places.get(data or b"", -1) for data in one.wkb], dtype=np.int64)
    same = np.flatnonzero((twin >= 0) & (one.areas_ha > 0))
    (left, of_left), (right, of_right) = _in_small_parts(one, same), _in_small_parts(other, twin[same])
    here, there = _meeting(left, right, sub_progress(progress, 0, 0.1))
    area = intersection_areas_ha(left, right, here, there, sub_progress(progress, 0.1, 0.3))
    # Two polygons that only touch share what rounding leaves along their border.
    real = area > 1e-9 * np.minimum(left.areas_ha[here], right.areas_ha[there])
    here, there, area = here[real], there[real], area[real]
    first, second = np.concatenate([same, of_left[here]]), np.concatenate([twin[same], of_right[there]])
    area, drawn = np.concatenate([one.areas_ha[same], area]), np.flatnonzero(classes[0][first] != classes[1][second])
    whole, cut = drawn[drawn < len(same)], drawn[drawn >= len(same)] - len(same)
    pieces = _pieces(left, right, here[cut], there[cut], sub_progress(progress, 0.3, 0.95))
    shapes = Outlines([*(one.wkb[row] for row in same[whole]), *pieces])
    with np.errstate(invalid="ignore", divide="ignore"):
        width = np.nan_to_num(2e4 * shapes.areas_ha / _perimeters_m(shapes))
    width[: len(whole)] = np.inf
    keep = np.ones(len(area), dtype=bool)
    keep[drawn] = wide = width > _ROUNDING_M
    if not wide.all():
        shapes = Outlines(data for data, kept in zip(shapes.wkb, wide.tolist()) if kept)
    return Overlay(first[keep], second[keep], area[keep], np.cumsum(keep)[drawn[wide]] - 1, shapes, width[wide])


def _in_small_parts(outlines: Outlines, done: np.ndarray) -> tuple[Outlines, np.ndarray]:
    """The polygons that are not `done`, and the polygon that each part is of."""
    sizes = np.bincount(outlines.owner, outlines.lengths, len(outlines))
    if not len(done) and sizes.max() <= _MOST_VERTICES:
        return outlines, np.arange(len(outlines))
    sizes[done] = 0
    parts = [
        (row, part)
        for row in cancellable(np.flatnonzero(sizes).tolist())
        for part in (_halved(outlines.shape(row)) if sizes[row] > _MOST_VERTICES else [outlines.wkb[row]])
    ]
    return Outlines(part for _, part in parts), np.array([row for row, _ in parts], dtype=np.int64)


def _halved(shape: Shape, depth: int = 0) -> Iterator[bytes]:
    check_cancelled()
    if (data := outline_of(repair_polygon(shape))) is None:
        return
    if len(data) <= 16 * _MOST_VERTICES or depth > 24:
        yield data
        return
    shape = wkb.loads(data)
    west, south, east, north = shape.bounds
    x, y = (west + east) / 2, (south + north) / 2
    across = (west - 1, south - 1, x, north + 1), (x, south - 1, east + 1, north + 1)
    down = (west - 1, south - 1, east + 1, y), (west - 1, y, east + 1, north + 1)
    for half in across if east - west > north - south else down:
        yield from _halved(shape.intersection(box(*half)), depth + 1)


def _meeting(one: Outlines, other: Outlines, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    """The pairs whose boxes overlap, in the order of the first."""
    index, found = BoxIndex(other.boxes), [np.zeros(0, dtype=np.int64)]
    rows = np.flatnonzero(one.areas_ha > 0)
    for done, bounds in enumerate((one.boxes[rows] + (1e-12, 1e-12, -1e-12, -1e-12)).tolist()):
        if done % 5000 == 0:
            progress(done / len(rows))
        found.append(index.intersecting(*bounds))
    return np.repeat(rows, [len(own) for own in found[1:]]).astype(np.int64), np.concatenate(found)


def _pieces(
    one: Outlines, other: Outlines, here: np.ndarray, there: np.ndarray, progress: Progress
) -> Iterator[bytes | None]:
    """Each shape is built once, and dropped after its last use."""
    last = np.zeros(len(other), dtype=np.int64)
    last[there] = np.arange(len(there))
    held: dict[int, Shape] = {}
    row = -1
    for done, (mine, theirs, final) in enumerate(zip(here.tolist(), there.tolist(), last[there].tolist())):
        if done % 500 == 0:
            progress(done / len(here))
        if mine != row:
            row, shape = mine, one.shape(mine)
        if theirs not in held:
            held[theirs] = other.shape(theirs)
        second = held.pop(theirs) if done == final else held[theirs]
        try:
            piece = shape.intersection(second)
        except Exception:  # a fault too small for the scan to find; shapely 1 and 2 raise different errors
            piece = repair_polygon(shape).intersection(repair_polygon(second))
        yield piece.wkb


def _perimeters_m(outlines: Outlines) -> np.ndarray:
    edges = outlines.edges()
    start, step = outlines.vertices[edges], np.radians(outlines.vertices[edges + 1] - outlines.vertices[edges])
    lengths = RADIUS_M * np.hypot(step[:, 0] * np.cos(np.radians(start[:, 1])), step[:, 1])
    return np.bincount(np.repeat(outlines.owner, outlines.lengths - 1), lengths, len(outlines))
