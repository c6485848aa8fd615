"""Cuts polygons by regions. Only those near a border are cut; the rest fall whole into the region that holds them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.geometry import box
from shapely.ops import unary_union
from shapely.prepared import PreparedGeometry, prep

from ..geometry.outlines import BoxIndex, Outlines, outline_of
from ..geometry.shapes import as_multipolygon, covers, repair_polygon
from ..vocabulary.progress import Progress, sub_progress
from ..vocabulary.types import Shape
from .maps import RegionMap

_MOST_CELLS = 4000  # along the longer side of the grid that marks the borders
_TILES_PER_DEGREE = 8


@dataclass(frozen=True)
class Pieces:
    polygon: np.ndarray
    region: np.ndarray  # -1 outside them all
    area_ha: np.ndarray
    wkb: list[bytes | None]


def cut(outlines: Outlines, regions: RegionMap, progress: Progress) -> Pieces:
    """The regions must not overlap. The coast of a bundled map is coarse, so land just off it goes to the nearest."""
    shapes = list(regions.shapes.values())
    borders = Outlines(map(outline_of, shapes))
    rows = np.flatnonzero(outlines.areas_ha > 0)
    near = _near_a_border(outlines.boxes[rows], borders)
    clear = rows[~near]
    corners = outlines.vertices[outlines.starts[np.searchsorted(outlines.owner, clear)]]
    region = np.full(len(clear), -1)
    for code, shape in enumerate(shapes):
        progress(0.1 * code / len(shapes))
        region[covers(shape, corners)] = code
    owners, codes, parts = _cut_each(outlines, rows[near], shapes, borders.boxes, sub_progress(progress, 0.1, 0.8))
    made = Outlines(parts, sub_progress(progress, 0.8, 0.9))
    region = np.concatenate([region, codes])
    if regions.bundled and (region < 0).any():
        boxes = np.vstack([outlines.boxes[clear], made.boxes])[region < 0]
        names = regions.names_at((boxes[:, :2] + boxes[:, 2:]) / 2, sub_progress(progress, 0.9, 1))
        codes_of = {name: code for code, name in enumerate(regions.shapes)}
        region[region < 0] = [codes_of.get(name, -1) for name in names]
    return Pieces(
        np.concatenate([clear, owners]),
        region,
        np.concatenate([outlines.areas_ha[clear], made.areas_ha]),
        [outlines.wkb[row] for row in clear.tolist()] + made.wkb,
    )


def _near_a_border(boxes: np.ndarray, borders: Outlines) -> np.ndarray:
    """Whether a border may pass through each box, by a grid in which the borders' cells are marked."""
    if not len(boxes):
        return np.zeros(0, dtype=bool)
    origin, extent = borders.vertices.min(axis=0), np.ptp(borders.vertices, axis=0)
    cell = max(extent.max() / _MOST_CELLS, float(np.median(boxes[:, 2] - boxes[:, 0])) / 4)
    edges = borders.edges()
    start, step = borders.vertices[edges], borders.vertices[edges + 1] - borders.vertices[edges]
    counts = (2 * np.abs(step).max(axis=1) / cell).astype(np.int64) + 1
    edge = np.repeat(np.arange(len(edges)), counts)
    along = (np.arange(len(edge)) - (np.cumsum(counts) - counts)[edge] + 0.5) / counts[edge]
    size = (extent / cell).astype(np.int64) + 1
    marked = np.zeros(size + 1, dtype=np.int32)
    cells = np.clip(((start[edge] + step[edge] * along[:, None] - origin) / cell).astype(np.int64), 0, size - 1)
    marked[cells[:, 0] + 1, cells[:, 1] + 1] = 1
    sums = marked.cumsum(axis=0, dtype=np.int32).cumsum(axis=1, dtype=np.int32)
    # Every point of a border is within a quarter of a cell of a marked point.
    west, south = np.clip(np.floor((boxes[:, :2] - origin) / cell - 0.26), 0, size).astype(np.int64).T
    east, north = np.clip(np.floor((boxes[:, 2:] - origin) / cell + 0.26) + 1, 0, size).astype(np.int64).T
    return sums[east, north] - sums[west, north] - sums[east, south] + sums[west, south] > 0


def _cut_each(
    outlines: Outlines,
    rows: np.ndarray,
    regions: list[tuple[int, Shape, PreparedGeometry]],
    boxes: np.ndarray,
    progress: Progress,
) -> tuple[np.ndarray, np.ndarray, list[bytes | None]]:
    index, found = BoxIndex(boxes), []
    around = np.hstack(
        [
            np.floor(outlines.boxes[rows, :2] * _TILES_PER_DEGREE) - 0.01,
            np.ceil(outlines.boxes[rows, 2:] * _TILES_PER_DEGREE) + 0.01,
        ]
    )
    tiles: dict[tuple[float, ...], list[int]] = {}
    for row, tile in zip(rows.tolist(), (around / _TILES_PER_DEGREE).tolist()):
        tiles.setdefault(tuple(tile), []).append(row)
    for done, (tile, members) in enumerate(tiles.items()):
        # A province has thousands of vertices, and its part in one tile has few.
        clipped = {
            code: as_multipolygon(regions[code].intersection(box(*tile))) for code in sorted(index.intersecting(*tile))
        }
        local = [(code, part, prep(part)) for code, part in clipped.items() if part is not None]
        for row in members:
            progress(done / len(tiles))
            found += [(row, *piece) for piece in _pieces(outlines.shape(row), outlines.wkb[row], local)]
    owners, codes, parts = zip(*found) if found else ((), (), ())
    return np.array(owners, dtype=np.int64), np.array(codes, dtype=np.int64), list(parts)


def _pieces(
    shape: Shape, outline: bytes | None, regions: list[tuple[int, Shape, PreparedGeometry]]
) -> list[tuple[int, bytes | None]]:
    met = [(code, part, prepared) for code, part, prepared in regions if prepared.intersects(shape)]
    if not met or (len(met) == 1 and met[0][2].contains(shape)):
        return [(met[0][0] if met else -1, outline)]
    shape = repair_polygon(shape)
    if shape is None:
        return []
    pieces = [(code, shape.intersection(part)) for code, part, _ in met]
    if sum(piece.area for _, piece in pieces) < (1 - 1e-9) * shape.area:
        pieces.append((-1, shape.difference(unary_union([part for _, part, _ in met]))))
    return [(code, outline_of(piece)) for code, piece in pieces if piece.area > 0]
