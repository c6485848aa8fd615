"""The rasters that predict biomass, read on the grid of the first, without the codes that stand for no data."""

from __future__ import annotations

import os
from collections.abc import Sequence

import numpy as np

from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.notices import UNKNOWN
from ..vocabulary.questions import Answer, listed
from ..vocabulary.types import Prepared, Source
from .blurred_codes import Blur, doubts, find_blurs
from .fill_values import IMPOSSIBLE_MAGNITUDE, codes_sentence, fill_bins
from .grids import Grid, Window
from .histogram import Histogram
from .sources import Raster

MAX_RASTERS = 5
_MOST_CLASSES = 12
_PROBES, _PROBE_SIZE = 8, 128  # windows across, and cells
_COMMON = 0.01  # of the cells; a rarer value changes no total


class Predictor(Raster):
    """Every cell on the grid is examined once, since a fill value may lie in one corner alone."""

    def __init__(self, source: Source, grid: Grid | None, findings: Findings, is_masked: bool) -> None:
        super().__init__(source, "RASTERS", findings)
        self._is_masked = is_masked
        self._fills = (-np.inf, np.inf)  # what lies at or beyond these is a fill value
        self._blurs: list[Blur] = []
        probed, self._used = self._probed(), grid or self.grid
        self.align(self._used)
        histogram = Histogram(self._used, self._scanned)
        fill = fill_bins(histogram, self.scale, self.offset)
        blurs = find_blurs(histogram, fill, self.no_data_values, self.read)
        self._drop_fills(histogram, fill, findings)
        self._drop_blurs(histogram, ~fill, blurs, findings)
        if not fill.all():
            self._doubt(histogram.values[~fill], histogram.counts[~fill], findings)
        probed = probed[
            (probed > max(self._fills[0], -IMPOSSIBLE_MAGNITUDE)) & (probed < min(self._fills[1], IMPOSSIBLE_MAGNITUDE))
        ]
        self._ask_about_classes(probed[~self._blurred(probed)], findings)

    def _probed(self) -> np.ndarray:
        width, height = (min(size, _PROBE_SIZE) for size in (self.grid.width, self.grid.height))
        lefts, tops = (
            {int(at) for at in np.linspace(0, room, _PROBES)}
            for room in (self.grid.width - width, self.grid.height - height)
        )
        windows = (self.shown(Window(left, top, width, height)) for left in lefts for top in tops)
        return np.unique(np.concatenate([values[~lacking] for values, lacking in windows]))

    def _scanned(self, window: Window) -> tuple[np.ndarray, np.ndarray]:
        found = self.shown(window)
        if window.left + window.width == self._used.width:
            self.clear_block_cache()
        return found

    def _drop_fills(self, histogram: Histogram, fill: np.ndarray, findings: Findings) -> None:
        if not fill.any():
            return
        values, kept = histogram.values, np.flatnonzero(~fill)
        if len(kept):  # halfway to the measurements, since a bin has a width
            first, last = kept[0], kept[-1]
            self._fills = (
                (histogram.mode(first - 1)[0] + histogram.mode(first)[0]) / 2 if first else -np.inf,
                (histogram.mode(last)[0] + values[last + 1]) / 2 if last + 1 < len(values) else np.inf,
            )
        else:
            self._fills = (np.inf, -np.inf)
        counts = {histogram.mode(at)[0]: int(histogram.counts[at]) for at in np.flatnonzero(fill).tolist()}
        findings.remark(codes_sentence(self.name, counts))

    def _drop_blurs(self, histogram: Histogram, kept: np.ndarray, blurs: list[Blur], findings: Findings) -> None:
        self._blurs = blurs
        for blur in blurs:
            sentence = tr(
                'In "{name}", resampling has mixed the code {code:.10g} (for example, a code for water) into '
                "the neighbouring cells. The {count:,} cells with values beyond {limit:g} are treated as no "
                "data. A border of {width} cell(s) around the code is also treated as no data. To keep that "
                "border, resample the original raster with the nearest neighbour method.",
                name=self.name,
                code=blur.code,
                count=int(histogram.counts[kept & blur.is_beyond(histogram.values)].sum()),
                limit=blur.limit,
                width=blur.width,
            )
            findings.remark(sentence)

    def _blurred(self, values: np.ndarray) -> np.ndarray:
        return np.any([np.zeros(len(values), dtype=bool), *(blur.is_beyond(values) for blur in self._blurs)], axis=0)

    def _doubt(self, values: np.ndarray, counts: np.ndarray, findings: Findings) -> None:
        """About values that may be codes, and may be measurements."""
        for doubt in doubts(values, counts, self._blurs):
            seen = tr(
                '"{name}" has {count:,} cells with values from {low:,.0f} to {high:,.0f}, which change the '
                "raster's mean by {effect:,.0f}%. These values seem to come from a code, such as 101 for "
                "water, that resampling has mixed into the neighbouring cells. Some affected cells look like "
                "real measurements, so not all of them can be found.",
                name=self.name,
                count=doubt.cells,
                low=doubt.low,
                high=doubt.high,
                effect=100 * doubt.effect,
            )
            cure = Answer(tr("Resample the original raster with the nearest neighbour method"))
            if not self._is_masked:
                findings.ask("raster_codes", seen, cure)
            elif "raster_codes" not in findings.accepted:
                findings.remark(f"{seen} {cure}.", max(doubt.effect, UNKNOWN))
        lone_negative = len(values) > _MOST_CLASSES and values[0] < 0 <= values[1]
        if lone_negative and counts[0] >= _COMMON * counts.sum() and counts[0] > counts[1]:
            sentence = tr(
                'In "{name}", {share:.0f}% of the cells have the value {value:g}, and no other value is '
                "below 0. This value was used as a measurement. If the value means no data, set it as a "
                "no-data value in the layer's Properties > Transparency.",
                name=self.name,
                share=100 * counts[0] / counts.sum(),
                value=values[0],
            )
            findings.remark(sentence)

    def _ask_about_classes(self, values: np.ndarray, findings: Findings) -> None:
        if 2 < len(values) <= _MOST_CLASSES and not (values % 1).any():  # two classes are a number like any other
            sentence = tr(
                '"{name}" contains only the values {values}, so it seems to be a map of classes. Give a '
                "raster of canopy height or canopy cover. For a map of classes, use Regional carbon with the "
                "polygons of the classes.",
                name=self.name,
                values=", ".join(f"{value:g}" for value in values),
            )
            findings.ask("raster_values", sentence)

    def read(self, window: Window) -> np.ndarray:
        """NaN for no data."""
        outer = self._used.around(window, 2 * max((blur.width for blur in self._blurs), default=0))
        values, declared = self.shown(outer)
        values, lacking, (low, high) = values.astype(np.float32), declared.copy(), self._fills
        if low > -np.inf:
            lacking |= values <= low
        if high < np.inf:
            lacking |= values >= high
        for blur in self._blurs:
            lacking |= blur.cells(values, declared, lacking)
        values[lacking] = np.nan
        return np.ascontiguousarray(values[window.within(outer)])


class Predictors:
    def __init__(self, sources: Sequence[Source], findings: Findings, is_masked: bool = False) -> None:
        """`is_masked` says that a forest map limits the cells that count, so that doubtful ones may play no part."""
        if not 0 < len(sources) <= MAX_RASTERS:
            raise InputError(tr("Choose at least one and at most {most} rasters under RASTERS.", most=MAX_RASTERS))
        first = Predictor(sources[0], None, findings, is_masked)
        self.grid, self.rasters = (
            first.grid,
            [first, *(Predictor(one, first.grid, findings, is_masked) for one in sources[1:])],
        )

    def read(self, window: Window) -> list[np.ndarray]:
        values = [raster.read(window) for raster in self.rasters]
        if window.left + window.width == self.grid.width:
            for raster in self.rasters:
                raster.clear_block_cache()
        return values


def raster_list(given: Source | Sequence[Source] | None) -> list[Source]:
    """From one raster, a list of them, or a text such as `height.tif; cover.tif`."""
    if isinstance(given, str) and not os.path.exists(given):
        return [*listed(given)]
    several = [given] if isinstance(given, (str, os.PathLike, Prepared)) else given or ()
    return [one for one in several if str(one).strip()]
