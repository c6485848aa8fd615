"""The rasters that predict biomass, read on the grid of the first, without the codes that stand for no data."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.types import Source
from .grids import Grid, Window
from .sources import Raster

MOST_RASTERS = 5
# Codes, by the greatest value that may stand beside them: water, ice and no data in GLAD's heights; no data in ETH's.
_CODES = {70: (101, 102, 103, 255), 200: (255,), 60_000: (65_535,)}
_MOST_CLASSES = 12
_PROBES, _PROBE_SIZE = 8, 128  # windows across, and cells


class Predictor(Raster):
    def __init__(self, source: Source, grid: Grid | None, findings: Findings) -> None:
        super().__init__(source, "RASTERS", findings)
        self.codes: tuple[int, ...] = ()
        self.coded = 0  # how many cells that were read held one
        self._judge(self._probed(), findings)
        self.align(grid or self.grid)

    def _probed(self) -> np.ndarray:
        width, height = (min(size, _PROBE_SIZE) for size in (self.grid.width, self.grid.height))
        lefts, tops = (
            {int(at) for at in np.linspace(0, room, _PROBES)}
            for room in (self.grid.width - width, self.grid.height - height)
        )
        values = np.concatenate([self.read(Window(left, top, width, height)).ravel() for left in lefts for top in tops])
        return np.unique(values[~np.isnan(values)])

    def _judge(self, values: np.ndarray, findings: Findings) -> None:
        """A number is a code where the other values stop well short of it."""
        for most, codes in _CODES.items() if len(values) else ():
            if (values[~np.isin(values, codes)] <= most).all():
                self.codes = (*codes, 65_535)
                break
        values = values[~np.isin(values, self.codes)]
        if 2 < len(values) <= _MOST_CLASSES and not (values % 1).any():  # two classes are a number like any other
            sentence = tr(
                '"{name}" holds only the values {values}, so it seems to be a map of classes. Give a raster of heights '
                "or cover. For classes, use Regional carbon with their polygons.",
                name=self.name,
                values=", ".join(f"{value:g}" for value in values),
            )
            findings.ask("raster_values", sentence)

    def read(self, window: Window) -> np.ndarray:
        """NaN for no data."""
        values, lacking = self.stored(window)
        if self.codes and (high := (values > self.codes[0] - 1) & ~lacking).any():
            high[high] = np.isin(values[high], self.codes)
            self.coded += int(high.sum())
            lacking |= high
        values = values.astype(np.float32)
        values[lacking] = np.nan
        return values


class Predictors:
    def __init__(self, sources: Sequence[Source], findings: Findings) -> None:
        if not 0 < len(sources) <= MOST_RASTERS:
            raise InputError(tr("Choose one to {most} rasters under RASTERS.", most=MOST_RASTERS))
        first = Predictor(sources[0], None, findings)
        self.grid, self.rasters = first.grid, [first, *(Predictor(one, first.grid, findings) for one in sources[1:])]

    def read(self, window: Window) -> list[np.ndarray]:
        values = [raster.read(window) for raster in self.rasters]
        if window.left + window.width == self.grid.width:
            for raster in self.rasters:
                raster.forget_blocks()
        return values
