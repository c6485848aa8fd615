"""The rasters that predict biomass, read on the grid of the first, without the codes that stand for no data."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.types import Source
from .grids import Grid, Window, system
from .library import gdal, gdal_failures

MOST_RASTERS = 5
# Codes, by the greatest value that may stand beside them: water, ice and no data in GLAD's heights; no data in ETH's.
_CODES = {70: (101, 102, 103, 255), 200: (255,), 60_000: (65_535,)}
_LEAST = -9998.0  # anything lower is a code too
_MOST_CLASSES = 12
_PROBES, _PROBE_SIZE = 8, 128  # windows across, and cells


class Predictor:
    def __init__(self, source: Source, grid: Grid | None, findings: Findings) -> None:
        self.name, self._dataset = Path(str(source)).name, _opened(str(source))
        own = self._dataset
        if (
            not own.GetProjection()
            or system(own.GetProjection()).IsLocal()
            or own.GetGeoTransform(can_return_null=True) is None
        ):
            sentence = tr(
                '"{name}" has no coordinate system. Give it its own with Raster > Projections > Assign Projection.',
                name=self.name,
            )
            raise InputError(sentence)
        if own.RasterCount > 1:
            findings.remark(
                tr('"{name}" has {count} bands. The first was used.', name=self.name, count=own.RasterCount)
            )
        self.grid = Grid(own.RasterXSize, own.RasterYSize, own.GetGeoTransform(), own.GetProjection())
        self.codes: tuple[int, ...] = ()
        self.coded = 0  # how many cells that were read held one
        self._judge(self._probed(), findings)
        findings.trail.add(Path(str(source)) if Path(str(source)).is_file() else self.name, own.RasterYSize)
        if grid is not None and grid != self.grid:
            self._source, self._dataset = own, _warped(own, grid)  # the warped view needs its source kept open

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
        band, shape = self._dataset.GetRasterBand(1), (window.height, window.width)
        small = band.DataType == gdal.GDT_Byte
        try:
            with gdal_failures():
                data = band.ReadRaster(*window, buf_type=gdal.GDT_Byte if small else gdal.GDT_Float32)
                masked = band.GetMaskFlags() & gdal.GMF_PER_DATASET
                mask = band.GetMaskBand().ReadRaster(*window) if masked else None
        except RuntimeError as error:
            raise InputError(
                tr('"{name}" is damaged ({cause}). Get the file again.', name=self.name, cause=error)
            ) from None
        values, stated = np.frombuffer(data, np.uint8 if small else np.float32).reshape(shape), band.GetNoDataValue()
        lacking = np.zeros(shape, dtype=bool) if small else ~((values >= _LEAST) & (values < 1e30))
        if stated is not None and abs(stated) < 1e30:
            lacking |= values == np.float32(stated)
        if mask is not None:
            lacking |= np.frombuffer(mask, np.uint8).reshape(shape) == 0
        if self.codes and (high := (values > self.codes[0] - 1) & ~lacking).any():
            high[high] = np.isin(values[high], self.codes)
            self.coded += int(high.sum())
            lacking |= high
        values = values.astype(np.float32)
        values[lacking] = np.nan
        return values

    def forget_blocks(self) -> None:
        """GDAL would keep them, up to a twentieth of the computer's memory."""
        self._dataset.GetRasterBand(1).FlushCache()


def _opened(source: str) -> gdal.Dataset:
    try:
        with gdal_failures():
            dataset = gdal.OpenEx(source, gdal.OF_RASTER | gdal.OF_READONLY)
    except RuntimeError:
        dataset = None
    if dataset is None or not dataset.RasterCount:
        raise InputError(
            tr('RASTERS: "{value}" can\'t be opened. Check the path, and that it is a raster file.', value=source)
        )
    return dataset


def _warped(dataset: gdal.Dataset, grid: Grid) -> gdal.Dataset:
    """By the nearest cell, so that no code is averaged into its neighbours."""
    corners = grid.coordinates(np.array([(0, grid.height), (grid.width, 0)]))
    if grid.affine[2] or grid.affine[4] or grid.affine[5] > 0:
        raise InputError(tr("The first of several rasters must have north at its top. Put another first."))
    size = {"width": grid.width, "height": grid.height, "outputBounds": corners.ravel().tolist(), "dstSRS": grid.crs}
    return gdal.Warp(
        "", dataset, format="VRT", resampleAlg="near", outputType=gdal.GDT_Float32, dstNodata="nan", **size
    )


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
