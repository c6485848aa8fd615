"""A few squares of ground with borders in them, as small grids of the classes of both maps."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry.geodesy import RADIUS_M
from ..geometry.intersection_areas import ranges
from ..geometry.outlines import Outlines
from ..rasters.cross_tabulation import CrossTabulation
from ..rasters.grids import Window

REACH, CORE = 32, 128  # cells of a tile's margin, and across its inside
SIDE = CORE + 2 * REACH
UNKNOWN, EMPTY = -1, 0  # beyond a raster's edge; and ground without a class. Classes are numbered from 1.
_CELL_M = 20.0  # so that the margin holds the 500 m between the datums Indian 1960 and WGS 84
_MOST_TILES = 16
_MOST_SKIPPED = 8  # cells of a fine raster for one of a tile; more would take long to read
_DEGREE_M = float(np.radians(RADIUS_M))


@dataclass(frozen=True)
class Tiles:
    first: np.ndarray  # tile × row × column
    second: np.ndarray
    metres: np.ndarray  # east and north of a step to the next column, and of one to the next row
    edge_m: tuple[float, float] = (0.0, 0.0)  # the width and height of a grid that cuts the second map off


def _spread(places: np.ndarray) -> np.ndarray:
    """Of the tiles that hold these columns and rows, a few from all over the map: the first cell of each one's margin."""
    tiles = (places // CORE).astype(np.int64)
    keys = tiles[:, 0] * 2**32 + tiles[:, 1]
    keys = np.unique(keys[np.diff(keys, prepend=-1) != 0])
    if len(keys) > _MOST_TILES:
        keys = keys[np.linspace(0, len(keys) - 1, _MOST_TILES).astype(np.int64)]
    return np.column_stack(np.divmod(keys, 2**32)) * CORE - REACH


def polygon_tiles(maps: tuple[Outlines, Outlines], classes: Sequence[np.ndarray]) -> Tiles:
    """`classes` are the codes of each map's polygons, from 0."""
    low = np.max([np.nanmin(one.boxes[:, :2], axis=0) for one in maps], axis=0)
    high = np.min([np.nanmax(one.boxes[:, 2:], axis=0) for one in maps], axis=0)
    cell = _CELL_M / _DEGREE_M / np.array([np.cos(np.radians((low[1] + high[1]) / 2)), 1])
    low, high, points = low - REACH * cell, high + REACH * cell, maps[0].vertices
    x, y = points.T
    corners = _spread((points[(x >= low[0]) & (x <= high[0]) & (y >= low[1]) & (y <= high[1])] - low) / cell)
    first, second = (
        np.array([_burnt(one, codes, low + corner * cell, cell) for corner in corners]).reshape(-1, SIDE, SIDE)
        for one, codes in zip(maps, classes)
    )
    return Tiles(first, second, np.eye(2) * _CELL_M)


def _burnt(outlines: Outlines, classes: np.ndarray, corner: np.ndarray, cell: np.ndarray) -> np.ndarray:
    """Along a row, each edge that is crossed adds its polygon's class or takes it away. Polygons need no GDAL."""
    (west, south), (east, north), boxes = corner, corner + SIDE * cell, outlines.boxes
    near = (boxes[:, 0] <= east) & (boxes[:, 2] >= west) & (boxes[:, 1] <= north) & (boxes[:, 3] >= south)
    rings = np.flatnonzero(near[outlines.owner])
    ring, edge = ranges(outlines.starts[rings], outlines.lengths[rings] - 1)
    start, end = ((outlines.vertices[at] - corner) / cell - 0.5 for at in (edge, edge + 1))
    rows = np.clip(np.ceil([start[:, 1], end[:, 1]]), 0, SIDE).astype(np.int64)
    crossed, row = ranges(rows.min(axis=0), np.abs(rows[1] - rows[0]))
    start, step, ring = start[crossed], (end - start)[crossed], rings[ring[crossed]]
    column = np.clip(np.ceil(start[:, 0] + step[:, 0] * (row - start[:, 1]) / step[:, 1]), 0, SIDE).astype(np.int64)
    turned = np.sign(outlines.ring_areas[ring]) * outlines.sign[ring]
    changes = -np.sign(step[:, 1]) * turned * (classes[outlines.owner[ring]] + 1.0)
    sums = np.bincount(row * (SIDE + 1) + column, changes, SIDE * (SIDE + 1)).reshape(SIDE, SIDE + 1)
    return np.maximum(sums.cumsum(axis=1)[:, :SIDE], EMPTY).astype(np.int64)


def raster_tiles(crossing: CrossTabulation) -> Tiles:
    grid = crossing.grid
    degrees = grid.degrees(np.array([grid.width, grid.height]) / 2 + np.array([(0, 0), (1, 0), (0, 1)]))
    if not np.isfinite(degrees).all():
        none = np.zeros((0, SIDE, SIDE), dtype=np.int64)
        return Tiles(none, none, np.eye(2))
    metres = (degrees[1:] - degrees[0]) * _DEGREE_M * (np.cos(np.radians(degrees[0, 1])), 1)
    sides = np.hypot(*metres.T)
    skip = int(np.clip(round(_CELL_M / sides.max()), 1, _MOST_SKIPPED))
    corners = _spread(crossing.borders() // skip) * skip
    tiles = np.full((2, len(corners), SIDE, SIDE), UNKNOWN, dtype=np.int64)
    for number, (left, top) in enumerate(corners.tolist()):
        window = grid.around(Window(left, top, SIDE * skip, SIDE * skip), 0)
        read = [[part[::skip, ::skip] for part in raster.shown(window)] for raster in crossing.rasters]
        values, lacking = (np.array(parts) for parts in zip(*read))
        classes = np.full(values.shape, EMPTY, dtype=np.int64)
        classes[~lacking] = np.unique(values[~lacking], return_inverse=True)[1] + 1
        rows, columns = (window.top - top) // skip, (window.left - left) // skip
        tiles[:, number, rows : rows + values.shape[1], columns : columns + values.shape[2]] = classes
    return Tiles(tiles[0], tiles[1], metres * skip, (grid.width * sides[0], grid.height * sides[1]))
