"""A layer of polygons as a cover of the ground, in which every hectare counts once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from shapely import wkb
from shapely.geometry import Point
from shapely.ops import unary_union

from ..reading.column import Column
from ..reading.table import Table
from ..vocabulary.errors import InputError
from ..vocabulary.language import tr
from ..vocabulary.progress import Progress, check_cancelled, sub_progress
from ..vocabulary.types import Shape
from .geodesy import areas_ha
from .outlines import BoxIndex, Outlines, collect_multipolygon, outline_of
from .shapes import covers, repair_polygon
from .validity_scan import find_invalid_and_overlapping

MAX_DISSOLVED_POLYGONS = 5000  # polygons; dissolving more takes minutes


def outlines_of(table: Table, progress: Progress) -> Outlines | None:
    """None for a table without polygons."""
    if table.outlines is not None:
        found = Outlines(table.outlines, progress)
    elif table.geometry is not None:
        found = Outlines(map(outline_of, table.geometry), progress)
    else:
        return None
    if not len(found.vertices):
        return None
    if not (np.abs(found.vertices) <= (360, 90)).all():
        raise InputError(
            tr(
                "The coordinates of {table} are not valid locations on the Earth. Set the correct CRS for the layer.",
                table=table.name,
            )
        )
    return found


def clean_polygons(outlines: Outlines, column: Column, progress: Progress) -> tuple[Outlines, np.ndarray]:
    """Mended and without overlaps, and the hectares that each polygon lost. `column` holds the names.

    Shared ground stays with the smaller polygon, as with a patch drawn on top of a larger one.
    """
    invalid, overlapping = find_invalid_and_overlapping(outlines, sub_progress(progress, 0, 0.5))
    problem = tr("The polygon's outline crosses itself.")
    column.report(invalid, "invalid_polygon", problem, tr("A repaired copy was used."))
    shapes = {}
    for row in np.union1d(invalid, overlapping).tolist():
        check_cancelled()
        shapes[row] = repair_polygon(outlines.shape(row))
    rows = [row for row in overlapping.tolist() if shapes[row] is not None]
    names = column.texts()
    rows.sort(key=lambda row: (float(f"{shapes[row].area:.9g}"), names[row], shapes[row].bounds))
    index, lost, cut = BoxIndex(outlines.boxes[rows]), np.zeros(len(outlines)), {}
    for position, row in enumerate(rows):
        progress(0.5 + 0.4 * position / len(rows))
        near = [shapes[rows[other]] for other in sorted(index.intersecting(*outlines.boxes[row])) if other < position]
        if near:
            cut[row] = shapes[row].difference(unary_union(near))
            before, after = areas_ha([shapes[row], cut[row]])
            lost[row] = before - after if before - after > 1e-6 * before else 0.0
    problems = [tr("{area:,.2f} ha of the polygon overlap another polygon.", area=area) for area in lost[lost > 0]]
    column.report(lost > 0, "overlap", problems, tr("The overlapping area is counted once, for the smaller polygon."))
    if not shapes:
        return outlines, lost
    changed = {row: outline_of(shape) for row, shape in {**shapes, **cut}.items()}
    return Outlines(
        (changed.get(row, data) for row, data in enumerate(outlines.wkb)), sub_progress(progress, 0.9, 1)
    ), lost


def containing_polygons(outlines: Outlines, points: np.ndarray, rank: np.ndarray, progress: Progress) -> np.ndarray:
    """The polygon that holds each point, or -1. On a border, that of the lowest `rank`."""
    index, candidates = BoxIndex(outlines.boxes), defaultdict(list)
    for point, (x, y) in enumerate(points.tolist()):
        if point % 2000 == 0:
            check_cancelled()
        for row in index.intersecting(x, y, x, y).tolist() if x == x else ():
            candidates[row].append(point)
    found = np.full(len(points), -1)
    for on_border in (False, True):
        for done, row in enumerate(sorted(candidates, key=rank.__getitem__)):
            if done % 500 == 0:
                progress(done / len(candidates))
            if waiting := [point for point in candidates[row] if found[point] < 0]:
                shape = repair_polygon(outlines.shape(row))
                if shape is not None:
                    found[np.array(waiting)[_held(shape, points[waiting], on_border)]] = row
    return found


def _held(shape: Shape, points: np.ndarray, on_border: bool) -> np.ndarray | list[bool]:
    return [shape.distance(Point(x, y)) < 1e-9 for x, y in points] if on_border else covers(shape, points)


def dissolve_by_code(
    outlines: Sequence[bytes | None], codes: np.ndarray, size: int, progress: Progress, always: bool = False
) -> list[bytes | None]:
    """One outline for each code. Unless `always`, more than MAX_DISSOLVED_POLYGONS polygons keep their inner borders."""
    parts: list[list[bytes]] = [[] for _ in range(size)]
    for outline, code in zip(outlines, codes.tolist()):
        if outline and code >= 0:
            parts[code].append(outline)
    joined = []
    for done, own in enumerate(parts):
        progress(done / size)
        if len(own) > 1 and (always or len(outlines) <= MAX_DISSOLVED_POLYGONS):
            joined.append(
                outline_of(unary_union([shape for data in own if (shape := repair_polygon(wkb.loads(data)))]))
            )
        else:
            joined.append(collect_multipolygon(own) if own else None)
    return joined
