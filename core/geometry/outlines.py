"""Many polygons as flat arrays of vertices. The WKB is read by hand: shapely 1.8 has no arrays of shapes."""

from __future__ import annotations

import struct
from collections.abc import Iterable
from functools import cached_property

import numpy as np
from shapely import wkb

from ..vocabulary.progress import Progress, check_cancelled, silent_progress
from ..vocabulary.types import Shape
from .geodesy import ring_areas_ha
from .shapes import as_multipolygon

_POLYGON, _MULTIPOLYGON = b"\1\3\0\0\0", b"\1\6\0\0\0"
_COUNT = struct.Struct("<I")
_VERTICES_AT_ONCE = 500_000


def outline_of(shape: Shape) -> bytes | None:
    """The shape's polygons as flat, little-endian WKB."""
    parts = as_multipolygon(shape)
    return (
        None if parts is None else wkb.dumps(parts, output_dimension=2, big_endian=False) if parts.has_z else parts.wkb
    )


def collect_multipolygon(outlines: Iterable[bytes]) -> bytes:
    """One multipolygon that holds them all, without dissolving their borders."""
    count, parts = 0, []
    for outline in outlines:
        single = outline[:5] == _POLYGON
        count += 1 if single else _COUNT.unpack_from(outline, 5)[0]
        parts.append(outline if single else outline[9:])
    return _MULTIPOLYGON + _COUNT.pack(count) + b"".join(parts)


class Outlines:
    """In longitude and latitude. An entry that is no polygon has no rings."""

    def __init__(self, outlines: Iterable[bytes | None], progress: Progress = silent_progress) -> None:
        self.wkb = list(outlines)
        chunks, rings = [], []
        for owner, data in enumerate(self.wkb):
            if owner % 20_000 == 0:
                progress(owner / len(self.wkb))
            if data and data[:5] not in (_POLYGON, _MULTIPOLYGON):
                self.wkb[owner] = data = outline_of(wkb.loads(data))
            if not data:
                continue
            parts, at = (1, 0) if data[:5] == _POLYGON else (_COUNT.unpack_from(data, 5)[0], 9)
            for _ in range(parts):
                count, at = _COUNT.unpack_from(data, at + 5)[0], at + 9
                for ring in range(count):
                    length = _COUNT.unpack_from(data, at)[0]
                    start, at = at + 4, at + 4 + 16 * length
                    if length >= 3:
                        closing = b"" if data[start : start + 16] == data[at - 16 : at] else data[start : start + 16]
                        chunks.append(data[start:at] + closing)
                        rings.append((owner, length + bool(closing), -1 if ring else 1))
        self.vertices = np.frombuffer(b"".join(chunks), "<f8").reshape(-1, 2)
        self.owner, self.lengths, self.sign = np.array(rings, dtype=np.int64).reshape(-1, 3).T  # -1 for a hole
        self.starts = np.cumsum(self.lengths) - self.lengths

    def __len__(self) -> int:
        return len(self.wkb)

    def shape(self, row: int) -> Shape:
        return wkb.loads(self.wkb[row])

    @cached_property
    def ring_areas(self) -> np.ndarray:
        """In hectares; positive where the ring runs anticlockwise."""
        areas = [np.zeros(0)]
        for rings in np.array_split(np.arange(len(self.lengths)), len(self.vertices) // _VERTICES_AT_ONCE + 1):
            check_cancelled()
            if len(rings):
                vertices = self.vertices[self.starts[rings[0]] : self.starts[rings[-1]] + self.lengths[rings[-1]]]
                areas.append(ring_areas_ha(vertices, self.lengths[rings]))
        return np.concatenate(areas)

    @property
    def ring_orientations(self) -> np.ndarray:
        """For each ring, 1 if its polygon lies to its left and -1 if to its right."""
        return np.where(self.ring_areas < 0, -1, 1) * self.sign

    @cached_property
    def areas_ha(self) -> np.ndarray:
        return np.bincount(self.owner, np.abs(self.ring_areas) * self.sign, len(self)).astype(float)

    @cached_property
    def boxes(self) -> np.ndarray:
        """West, south, east and north; NaN without rings."""
        boxes = np.full((len(self), 4), np.nan)
        owners, first = np.unique(self.owner, return_index=True)
        if len(owners):
            ends = [extreme.reduceat(self.vertices, self.starts[first]) for extreme in (np.minimum, np.maximum)]
            boxes[owners] = np.hstack(ends)
        return boxes

    def edges(self) -> np.ndarray:
        """The position of each edge's first vertex; the next vertex ends it."""
        return np.delete(np.arange(len(self.vertices)), self.starts + self.lengths - 1)


class BoxIndex:
    """Finds the boxes that meet a box. shapely's STRtree needs a shape for each, and in 1.8 gives no positions."""

    def __init__(self, boxes: np.ndarray) -> None:
        self._rows = np.argsort(boxes[:, 0], kind="stable")[: int((~np.isnan(boxes[:, 0])).sum())]
        self._west, self._south, self._east, self._north = np.ascontiguousarray(boxes[self._rows].T)
        self._reach = np.maximum.accumulate(self._east)

    def intersecting(self, west: float, south: float, east: float, north: float) -> np.ndarray:
        near = slice(self._reach.searchsorted(west), self._west.searchsorted(east, "right"))
        return self._rows[near][
            (self._east[near] >= west) & (self._south[near] <= north) & (self._north[near] >= south)
        ]
