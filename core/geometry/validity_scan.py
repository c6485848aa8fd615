"""Finds the polygons that cross themselves or each other, by walking along evenly spaced lines through the map.

Along a line, a sound polygon is entered and left in turn, and no two are entered at once. The lines are slanted, so that
no sliver along a meridian or parallel hides between two of them. An average polygon is crossed by ten lines or more, and
by a thousand on a small map; a fault that falls between two lines is missed, and its area is as small as that.
"""

from __future__ import annotations

import numpy as np

from ..vocabulary.progress import Progress
from .outlines import Outlines

_SLANT = 0.3719
_AT_ONCE = 500_000  # crossings
_X_BITS, _MOST_LINES = 36, 2**26  # a crossing's line and its place on it make one integer
_NEGLIGIBLE = 1e-4  # of a polygon: rounding leaves such slivers along every shared border


def find_invalid_and_overlapping(outlines: Outlines, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    """The polygons that are invalid, and those that overlap another."""
    size = len(outlines)
    x = outlines.vertices[:, 0] - outlines.vertices[:, 0].min()
    across = outlines.vertices[:, 1] + _SLANT * x
    across -= across.min()
    edges = outlines.edges()
    wanted = max(min(2000 * size, 4_000_000), 20 * size)
    across /= max(np.abs(across[edges + 1] - across[edges]).sum() / wanted, across.max() / _MOST_LINES, 1e-300)
    across -= 0.4142  # line k runs where this is k
    x *= (2**_X_BITS - 2) / max(x.max(), 1e-300)
    line = np.ceil(across).astype(np.int64)
    crossing = line[edges] != line[edges + 1]
    edges, ring = edges[crossing], np.repeat(np.arange(len(outlines.lengths)), outlines.lengths - 1)[crossing]
    first, end = np.minimum(line[edges], line[edges + 1]), np.maximum(line[edges], line[edges + 1])
    owner, entering = outlines.owner[ring], np.sign(line[edges] - line[edges + 1]) * outlines.ring_orientations[ring]
    covered, twisted, shared = np.zeros(size), np.zeros(size), np.zeros(size)
    limits = _bands(first, end)
    for band, (low, high) in enumerate(zip(limits, limits[1:])):
        progress(band / len(limits))
        inside = np.flatnonzero((first < high) & (end > low))
        starts = np.maximum(first[inside], low)
        counts = np.minimum(end[inside], high) - starts
        rows = np.repeat(inside, counts)
        lines = np.arange(len(rows)) + np.repeat(starts - (np.cumsum(counts) - counts), counts)
        at = edges[rows]
        place = x[at] + (x[at + 1] - x[at]) * (lines - across[at]) / (across[at + 1] - across[at])
        keys = (lines << _X_BITS) + np.rint(place).astype(np.int64)
        order = np.argsort(keys)
        order = order[np.argsort(owner[rows[order]], kind="stable")]
        keys, owners, depth = keys[order], owner[rows[order]], np.cumsum(entering[rows[order]])
        within = np.flatnonzero(depth != 0)  # from each of these crossings to the next, the line is in that polygon
        owners, begin, finish, depth = owners[within], keys[within], keys[within + 1], depth[within]
        covered += np.bincount(owners, finish - begin, size)
        twisted += np.bincount(owners, (finish - begin) * (depth != 1), size)
        shared += _shared_lengths(owners, begin, finish, size)
    invalid = twisted > 1e-7 * covered
    return np.flatnonzero(invalid), np.flatnonzero(shared > _NEGLIGIBLE * covered)


def _bands(first: np.ndarray, end: np.ndarray) -> np.ndarray:
    """Limits between the lines, with about as many crossings in each band."""
    if not len(first):
        return np.zeros(1, dtype=np.int64)
    step = int(end.max()) // 4096 + 1
    load = np.cumsum(np.bincount((first + end) // 2 // step, end - first))
    inner = np.searchsorted(load, np.arange(_AT_ONCE, load[-1], _AT_ONCE)) * step
    return np.unique([0, *inner, end.max()])


def _shared_lengths(owners: np.ndarray, begin: np.ndarray, finish: np.ndarray, size: int) -> np.ndarray:
    """For each polygon, the length of line that another covers too; without bound for one that holds much of another."""
    order = np.argsort(begin)
    owners, begin, finish = owners[order], begin[order], finish[order]
    reach = np.maximum.accumulate(finish)
    farthest = np.maximum.accumulate(np.where(finish == reach, np.arange(len(reach)), 0))
    both = np.minimum(reach[:-1], finish[1:]) - begin[1:]
    found = np.flatnonzero(both > 2)  # above the rounding of the keys
    pair, both = (owners[found + 1], owners[farthest[found]]), both[found].astype(float)
    # A patch inside a far larger polygon is a negligible share of that one, and yet both are at fault.
    much = both > 0.01 * np.minimum(*((finish - begin)[rows] for rows in (found + 1, farthest[found])))
    return sum(np.bincount(side, np.where(much & (both > 1000), np.inf, both), size) for side in pair)
