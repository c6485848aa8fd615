"""Fills the empty R-tree of a layer of points node by node, ten times as fast as SQLite does point by point.

The points are packed by sort-tile-recursive (Leutenegger et al. 1997), in the format that SQLite's rtree.c describes.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.vocabulary.types import Cells

_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])  # the box is least x, greatest x, least y, greatest y
ROOT = 1


def packed(ids: np.ndarray, points: np.ndarray, node_bytes: int) -> Iterator[tuple[str, dict[str, Cells]]]:
    """Rows for the index's own tables, by the ending of their names. The root replaces the empty one."""
    near = points.astype(np.float32)
    low = np.where(near > points, np.nextafter(near, np.float32(-np.inf)), near)
    high = np.where(near < points, np.nextafter(near, np.float32(np.inf)), near)
    cells = np.zeros(len(ids), _CELL)
    cells["id"], cells["box"] = ids, np.column_stack([low[:, 0], high[:, 0], low[:, 1], high[:, 1]])
    most, free, depth = (node_bytes - 4) // _CELL.itemsize, ROOT + 1, 0
    while True:
        cells = cells[_in_tiles(cells["box"], most)]
        starts = np.arange(0, len(cells), most)
        is_root = len(starts) == 1
        numbers = np.array([ROOT]) if is_root else free + np.arange(len(starts))
        nodes = [_node(cells[start : start + most], depth * is_root, node_bytes) for start in starts]
        yield "node", {"nodeno": numbers, "data": np.array(nodes, dtype=object)}
        order = np.argsort(cells["id"])
        child, holder = cells["id"][order].astype(np.int64), numbers[order // most]
        yield (
            ("parent", {"nodeno": child, "parentnode": holder})
            if depth
            else ("rowid", {"rowid": child, "nodeno": holder})
        )
        if is_root:
            return
        boxes, cells = cells["box"].astype(np.float32), np.zeros(len(starts), _CELL)
        cells["id"] = numbers
        cells["box"][:, ::2] = np.minimum.reduceat(boxes[:, ::2], starts)
        cells["box"][:, 1::2] = np.maximum.reduceat(boxes[:, 1::2], starts)
        free, depth = free + len(starts), depth + 1


def _in_tiles(boxes: np.ndarray, most: int) -> np.ndarray:
    """An order by upright strips of whole nodes, and within each from south to north."""
    by_x = np.argsort(boxes[:, 0], kind="stable")
    strip = np.arange(len(boxes)) // (most * int(np.ceil(np.sqrt(len(boxes) / most))))
    return by_x[np.lexsort([boxes[by_x, 2], strip])]


def _node(cells: np.ndarray, depth: int, size: int) -> bytes:
    return (depth.to_bytes(2, "big") + len(cells).to_bytes(2, "big") + cells.tobytes()).ljust(size, b"\0")
