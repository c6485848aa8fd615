"""How often each value occurs among all the cells of a raster, from one pass over them."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..vocabulary.progress import silent_progress
from .grids import Grid, Window

# A bin is the floats that share their first 16 bits. It is under 1% wide, and holds one whole number up to 256.
_BINS = 1 << 16
_EDGES = (np.arange(_BINS, dtype=np.uint32) << 16).view(np.float32)  # the end of each that is nearer to 0
_MINUS_ZERO = _BINS // 2
_SPIKE = 5  # times the usual count of the bins around; the counts of measured values change smoothly
_AROUND = 5  # bins on each side
Reader = Callable[[Window], "tuple[np.ndarray, np.ndarray]"]  # gives values, and the mask of those without data


def _keys(values: np.ndarray) -> np.ndarray:
    keys = np.ascontiguousarray(values, np.float32).view(np.uint32) >> 16
    return keys.astype(np.intp)


_OF_BYTES = _keys(np.arange(256))


class Histogram:
    """`values` and `counts` are of the bins that have cells, in rising order."""

    def __init__(self, grid: Grid, read: Reader) -> None:
        self._read, total = read, np.zeros(_BINS, dtype=np.int64)
        self._blocks: dict[Window, tuple[np.ndarray, np.ndarray]] = {}
        self._modes: dict[int, tuple[float, float]] = {}
        for window, (values, lacking) in grid.map_blocks(read, silent_progress):
            values = values[~lacking] if lacking.any() else values.ravel()
            if values.dtype == np.uint8:
                counts = np.bincount(_OF_BYTES, np.bincount(values, minlength=256), _BINS).astype(np.int64)
            else:
                counts = np.bincount(_keys(values), minlength=_BINS)
            counts[0], counts[_MINUS_ZERO] = counts[0] + counts[_MINUS_ZERO], 0
            total += counts
            keys = np.flatnonzero(counts)
            self._blocks[window] = keys.astype(np.uint16), counts[keys].astype(np.int32)
        keys = np.flatnonzero(total)
        self._keys = keys[np.argsort(_EDGES[keys])]
        self.values, self.counts = _EDGES[self._keys].astype(float), total[self._keys]

    def fullest_blocks(self, position: int, most: int) -> list[Window]:
        """The blocks with the most cells in a bin."""
        found = {part: counts[keys == self._keys[position]].sum() for part, (keys, counts) in self._blocks.items()}
        return sorted((part for part in found if found[part]), key=lambda part: -found[part])[:most]

    def mode(self, position: int) -> tuple[float, float]:
        """The commonest exact value in a bin, and its share of the bin."""
        if position not in self._modes:
            values, lacking = self._read(self.fullest_blocks(position, 1)[0])
            values = values[~lacking] + np.float32(0)  # -0 becomes 0
            distinct, counts = np.unique(values[_keys(values) == self._keys[position]], return_counts=True)
            self._modes[position] = float(distinct[counts.argmax()]), float(counts.max() / counts.sum())
        return self._modes[position]

    def is_spike(self, position: int) -> bool:
        around = np.r_[self.counts[max(position - _AROUND, 0) : position], self.counts[position + 1 :][:_AROUND]]
        return bool(len(around) and self.counts[position] >= _SPIKE * np.median(around))
