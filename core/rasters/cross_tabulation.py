"""Two rasters of classes, laid over each other block by block: the hectares of each pair of classes in each zone."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from ..vocabulary.errors import InputError
from ..vocabulary.language import tr
from ..vocabulary.progress import Progress
from .grids import NO_DATA, Window
from .rasterisation import Zones, runs_of
from .sources import Raster

MAX_CLASSES = 500
_PICTURE = 900  # cells along its longer side
# From the classes before and after, and the zone, to a value; NaN for none.
Lookup = Callable[[np.ndarray, np.ndarray, np.ndarray], np.ndarray]
_KEYS = ("before", "after", "zone")


@dataclass(frozen=True)
class _Block:
    pairs: pd.DataFrame  # before, after and zone; NaN for no data
    code: np.ndarray  # each run's row among those
    lengths: np.ndarray
    hectares: np.ndarray


class CrossTabulation:
    """On the grid of the first raster."""

    def __init__(self, before: Raster, after: Raster, zones: Zones | None) -> None:
        self.rasters, self.grid, self._zones = (before, after), before.grid, zones
        after.align(self.grid)
        self._step = -(-max(self.grid.width, self.grid.height) // _PICTURE)
        self._picture = np.full((3, -(-self.grid.height // self._step), -(-self.grid.width // self._step)), np.nan)

    def _block(self, window: Window) -> _Block:
        zones = self._zones
        read = [raster.shown(window) for raster in self.rasters]
        if window.left + window.width == self.grid.width:
            for raster in self.rasters:
                raster.clear_block_cache()
        layers = [np.where(lacking, 0, values) if lacking.any() else values for values, lacking in read]
        layers += [lacking for _, lacking in read] + ([zones.rasterise(window)] if zones else [])
        starts, lengths, hectares = runs_of(self.grid, window, *layers)
        code, known = np.zeros(len(starts), dtype=np.int64), []
        for position in (0, 1, *([4] if zones else [])):
            own, seen = pd.factorize(layers[position].ravel()[starts])
            if position < 2:
                _refuse_measurements(self.rasters[position], seen)
                own = np.where(layers[position + 2].ravel()[starts], len(seen), own)
            known.append(np.append(seen.astype(float), np.nan))
            code = code * len(known[-1]) + own
        code, combinations = pd.factorize(code)
        columns = np.unravel_index(combinations, [len(seen) for seen in known])
        pairs = pd.DataFrame({"zone": 0, **dict(zip(_KEYS, map(np.take, known, columns)))})
        return _Block(pairs, code, lengths, hectares * lengths)

    def areas(self, progress: Progress) -> pd.DataFrame:
        """`before`, `after`, `zone`, `area_ha` and `cells`."""
        parts = []
        for window, block in self.grid.map_blocks(self._block, progress):
            sums = {"area_ha": np.bincount(block.code, block.hectares), "cells": np.bincount(block.code, block.lengths)}
            parts.append(block.pairs.assign(**sums))
            rows, columns = (np.arange(-at % self._step, size, self._step) for at, size in (window[1::2], window[::2]))
            run = np.cumsum(block.lengths).searchsorted(rows[:, None] * window.width + columns, "right")
            where = np.ix_((window.top + rows) // self._step, (window.left + columns) // self._step)
            for picture, name in zip(self._picture, _KEYS):
                picture[where] = block.pairs[name].to_numpy()[block.code[run]]
        found = pd.concat(parts).groupby(["before", "after", "zone"], dropna=False, as_index=False).sum()
        for raster, name in zip(self.rasters, ("before", "after")):
            _refuse_measurements(raster, found[name].dropna().unique())
        return found

    def borders(self) -> np.ndarray:
        """The columns and rows of cells near a border between classes in the first raster, once `areas` has run."""
        classes = np.nan_to_num(self._picture[0], nan=np.inf)
        border = np.zeros(classes.shape, dtype=bool)
        border[:, 1:] = classes[:, 1:] != classes[:, :-1]
        border[1:] |= classes[1:] != classes[:-1]
        return np.argwhere(border)[:, ::-1] * self._step

    def picture(self, lookup: Lookup) -> np.ndarray:
        return lookup(*self._picture.reshape(3, -1)).reshape(self._picture.shape[1:])

    def write(self, path: Path | str, name: str, unit: str, lookup: Lookup, progress: Progress) -> None:
        def values(window: Window) -> np.ndarray:
            block = self._block(window)
            found = np.nan_to_num(lookup(*(block.pairs[key].to_numpy() for key in _KEYS)), nan=NO_DATA)
            return np.repeat(found.astype(np.float32)[block.code], block.lengths)

        self.grid.write(path, name, unit, values, progress)


def _refuse_measurements(raster: Raster, values: np.ndarray) -> None:
    if len(values) > MAX_CLASSES:
        sentence = tr(
            '"{name}" has more than {most} different values, so it is not a map of classes. Reclassify the '
            "raster first.",
            name=raster.name,
            most=MAX_CLASSES,
        )
        raise InputError(sentence)
