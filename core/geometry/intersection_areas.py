"""The area that two polygons share, for many pairs at once and without building a shape.

A polygon is the sum of the strips below its edges: those of its upper side count, and those of its lower side are taken
away. So the shared area is the signed sum, over the pairs of edges, of the strip below the lower of the two. Borders that
coincide need no special case.
"""

from __future__ import annotations

import numpy as np

from ..vocabulary.progress import Progress
from .geodesy import RADIUS_M, equal_area_northing
from .outlines import Outlines

_AT_ONCE = 300_000  # edges, or pairs of edges


class _Edges:
    """Those that are not upright, from west to east, polygon by polygon."""

    def __init__(self, outlines: Outlines) -> None:
        edges, ring = outlines.edges(), np.repeat(np.arange(len(outlines.lengths)), outlines.lengths - 1)
        start, end = outlines.vertices[edges], outlines.vertices[edges + 1]
        slanted = start[:, 0] != end[:, 0]
        start, end, ring = start[slanted], end[slanted], ring[slanted]
        back = end[:, 0] < start[:, 0]
        self.sign = np.where(back, 1.0, -1.0) * outlines.ring_orientations[ring]
        self.west, self.east = np.minimum(start[:, 0], end[:, 0]), np.maximum(start[:, 0], end[:, 0])
        self.y = np.where(back, end[:, 1], start[:, 1])
        self.slope = (end[:, 1] - start[:, 1]) / (end[:, 0] - start[:, 0])
        self.counts = np.bincount(outlines.owner[ring], minlength=len(outlines))
        self.starts = np.cumsum(self.counts) - self.counts

    def within(self, polygons: np.ndarray, west: np.ndarray, east: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The edges of each of these polygons that lie between its two meridians, and each edge's position among them."""
        pair, edge = ranges(self.starts[polygons], self.counts[polygons])
        near = (self.east[edge] > west[pair]) & (self.west[edge] < east[pair])
        return edge[near], pair[near]

    def at(self, edge: np.ndarray, x: np.ndarray) -> np.ndarray:
        return self.y[edge] + self.slope[edge] * (x - self.west[edge])


def ranges(starts: np.ndarray, counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The numbers of all these ranges, after the position of the range that each is in."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) + (starts - np.cumsum(counts) + counts)[owner]


def _batches(sizes: np.ndarray) -> list[np.ndarray]:
    ends = np.cumsum(sizes).searchsorted(np.arange(_AT_ONCE, sizes.sum(), _AT_ONCE))
    return [part for part in np.split(np.arange(len(sizes)), np.unique(ends)) if len(part)]


def intersection_areas_ha(
    one: Outlines, other: Outlines, here: np.ndarray, there: np.ndarray, progress: Progress
) -> np.ndarray:
    """In hectares on the ellipsoid, of the polygons `here` of one and `there` of the other."""
    areas = np.zeros(len(here))
    if not len(here):
        return areas
    mine, theirs = _Edges(one), _Edges(other)
    for pairs in _batches(mine.counts[here] + theirs.counts[there]):
        progress(pairs[0] / len(here))
        boxes = one.boxes[here[pairs]], other.boxes[there[pairs]]
        (west, south), (east, north) = np.maximum(*boxes)[:, :2].T, np.minimum(*boxes)[:, 2:].T
        (a, of_a), (b, of_b) = mine.within(here[pairs], west, east), theirs.within(there[pairs], west, east)
        # Each pair gets a stretch of its own on one line, so that one sorted search serves all.
        spans = [
            [2 * of + np.clip((x[edge] - west[of]) / (east - west)[of], 0, 1) for x in (edges.west, edges.east)]
            for edges, edge, of in ((mine, a, of_a), (theirs, b, of_b))
        ]
        latitude, sums = (south + north) / 2, np.zeros((2, len(pairs)))
        for swapped in (False, True):
            (begins, ends), (others, _) = spans[::-1] if swapped else spans
            order = np.argsort(others)
            low, high = (
                others[order].searchsorted(begins, "right" if swapped else "left"),
                others[order].searchsorted(ends),
            )
            counts = np.maximum(high - low, 0)  # the edges of the other polygon that begin along each of this one
            for some in _batches(counts):
                own, found = ranges(low[some], counts[some])
                i, j = (order[found], some[own]) if swapped else (some[own], order[found])
                for total, values in zip(sums, _strips(mine, a[i], theirs, b[j], latitude[of_a[i]])):
                    total += np.bincount(of_a[i], values, len(pairs))
        step = np.maximum(north - south, 0.01) / 2  # the northing is taken as a parabola over the pair's own latitudes
        below, middle, above = (equal_area_northing(latitude + side * step) for side in (-1, 0, 1))
        northing = sums[0] * (above - below) / (2 * step) + sums[1] * (above + below - 2 * middle) / (2 * step**2)
        areas[pairs] = northing * np.radians(RADIUS_M) / 1e4
    return areas


def _strips(
    mine: _Edges, a: np.ndarray, theirs: _Edges, b: np.ndarray, base: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The signed integrals of the lower edge's height above `base`, and of its square, where both edges run."""
    west, east = np.maximum(mine.west[a], theirs.west[b]), np.minimum(mine.east[a], theirs.east[b])
    a0, a1, b0, b1 = (edges.at(edge, x) - base for edges, edge in ((mine, a), (theirs, b)) for x in (west, east))
    before, after = a0 - b0, a1 - b1
    share = np.divide(before, before - after, out=np.zeros(len(a)), where=before * after < 0)  # where they cross
    start, end = np.minimum(a0, b0), np.minimum(a1, b1)
    turn = np.where(share > 0, a0 + share * (a1 - a0), start)
    width = np.maximum(east - west, 0) * mine.sign[a] * theirs.sign[b]
    heights = share * (start + turn) + (1 - share) * (turn + end)
    squares = share * (start**2 + start * turn + turn**2) + (1 - share) * (turn**2 + turn * end + end**2)
    return width * heights / 2, width * squares / 3
