"""A raster as QGIS shows it, read in windows on its own grid or on another."""

from __future__ import annotations

import os
from functools import cached_property
from pathlib import Path

import numpy as np

from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import figure, tr
from ..vocabulary.types import Source
from .gdal_import import gdal, gdal_failures
from .grids import Grid, Window, system
from .layer_settings import NoDataRange, RasterLayer

_DECIMALS = 6  # of a scaled class, so that 30 × 0.1 is class 3
_LARGEST = float(np.finfo(np.float32).max)


class Raster:
    """With `exact`, whole numbers of more than seven digits stay apart."""

    def __init__(self, source: Source, parameter: str, findings: Findings, exact: bool = False) -> None:
        self.layer = source if isinstance(source, RasterLayer) else RasterLayer(str(source))
        self.name, self._exact = self.layer.name, exact
        self._parameter, self._warp = parameter, list[str]()  # the options that bring it to another grid
        self._path = os.path.abspath(self.layer.source) if os.path.exists(self.layer.source) else self.layer.source
        self._source = own = _opened(self.layer.source, parameter)
        self._crs = self.layer.crs or own.GetProjection()
        if own.GetGeoTransform(can_return_null=True) is None or not self._crs or system(self._crs).IsLocal():
            sentence = tr(
                '"{name}" has no coordinate system. Assign the correct coordinate system with Raster > '
                "Projections > Assign Projection.",
                name=self.name,
            )
            raise InputError(sentence)
        if own.RasterCount > 1:
            findings.remark(
                tr('"{name}" has {count} bands. The first band was used.', name=self.name, count=own.RasterCount)
            )
        self.grid = Grid(own.RasterXSize, own.RasterYSize, own.GetGeoTransform(), self._crs)
        band = own.GetRasterBand(1)
        self.scale, self.offset, self._stated = band.GetScale() or 1.0, band.GetOffset() or 0.0, band.GetNoDataValue()
        wide = exact and band.DataType != gdal.GDT_Float32 and gdal.GetDataTypeSize(band.DataType) > 16
        self._types = (gdal.GDT_Float64, np.float64) if wide else (gdal.GDT_Float32, np.float32)
        path = Path(self.layer.source)
        findings.trail.add(path if path.is_file() else self.name, own.RasterYSize)
        findings.notes += self._notes()

    @cached_property
    def _source(self) -> gdal.Dataset:
        return _opened(self._path, self._parameter)

    @cached_property
    def _dataset(self) -> gdal.Dataset:
        return gdal.Warp("", self._source, options=self._warp) if self._warp else self._source

    def __getstate__(self) -> dict[str, object]:
        """A pickled result opens the file again, but only if its map is written."""
        return {name: value for name, value in vars(self).items() if name not in ("_source", "_dataset")}

    @property
    def no_data_values(self) -> list[float]:
        """Those that the file and the layer declare, as they are shown. Of a range, its ends."""
        values = [end for span in self.layer.no_data for end in (span.low, span.high)]
        if self._stated is not None and self.layer.use_file_no_data:
            values.append(self._stated * self.scale + self.offset)
        return sorted({value for value in values if abs(value) < _LARGEST})

    def _notes(self) -> list[str]:
        notes = []
        if (self.scale, self.offset) != (1, 0):
            sentence = tr(
                '"{name}" was read with the scale and offset of its file: stored value × {scale:.7g} + {offset:.7g}.',
                name=self.name,
                scale=self.scale,
                offset=self.offset,
            )
            notes.append(sentence)
        if self.layer.crs:
            sentence = tr(
                '"{name}" was read in the coordinate system that is set on its layer: {crs}.',
                name=self.name,
                crs=system(self._crs).GetName(),
            )
            notes.append(sentence)
        if self.layer.no_data:
            sentence = tr(
                'In "{name}", these values are treated as no data, as set in the layer\'s properties: {values}.',
                name=self.name,
                values="; ".join(" … ".join(map(figure, sorted({span.low, span.high}))) for span in self.layer.no_data),
            )
            notes.append(sentence)
        if self._stated is not None and not self.layer.use_file_no_data:
            sentence = tr(
                'The no-data value of the file "{name}", {value:.10g}, is switched off on its layer and was '
                "not applied.",
                name=self.name,
                value=self._stated,
            )
            notes.append(sentence)
        return notes

    def align(self, grid: Grid) -> None:
        """By the nearest cell and never from overviews, so that no code is averaged into its neighbours."""
        if grid == self.grid:
            return
        if grid.affine[2] or grid.affine[4] or grid.affine[5] > 0:
            raise InputError(
                tr(
                    "When there are several rasters, the first raster must have north at the top. Put another "
                    "raster first."
                )
            )
        bounds = grid.coordinates(np.array([(0, grid.height), (grid.width, 0)])).ravel().tolist()
        # As words of gdalwarp, which every version of GDAL takes alike.
        options = ["-of", "VRT", "-r", "near", "-ovr", "NONE", "-s_srs", self._crs, "-t_srs", grid.crs]
        options += ["-te", *map(repr, bounds), "-ts", str(grid.width), str(grid.height)]
        options += ["-ot", gdal.GetDataTypeName(self._types[0]), "-dstnodata", "nan"]
        if not self.layer.use_file_no_data:
            options += ["-srcnodata", "None"]
        self._warp = options
        self.__dict__.pop("_dataset", None)

    def shown(self, window: Window) -> tuple[np.ndarray, np.ndarray]:
        """The values, which must not be changed, and the mask of the cells without data."""
        values, lacking = self._stored(window)
        if (self.scale, self.offset) != (1, 0):
            with np.errstate(over="ignore", invalid="ignore"):
                values = values.astype(float) * self.scale + self.offset
                values = values.round(_DECIMALS) if self._exact else values.clip(-_LARGEST, _LARGEST).astype(np.float32)
        for span in self.layer.no_data:
            lacking |= _within(values, span)
        return values, lacking

    def _stored(self, window: Window) -> tuple[np.ndarray, np.ndarray]:
        band, shape = self._dataset.GetRasterBand(1), (window.height, window.width)
        small = band.DataType == gdal.GDT_Byte
        theirs, ours = (gdal.GDT_Byte, np.uint8) if small else self._types
        try:
            with gdal_failures():
                data = band.ReadRaster(*window, buf_type=theirs)
                masked = band.GetMaskFlags() & gdal.GMF_PER_DATASET
                mask = band.GetMaskBand().ReadRaster(*window) if masked else None
        except RuntimeError as error:
            raise InputError(
                tr('"{name}" is damaged ({cause}). Get a new copy of the file.', name=self.name, cause=error)
            ) from None
        values = np.frombuffer(data, ours).reshape(shape)
        lacking = np.zeros(shape, dtype=bool) if small else ~np.isfinite(values)
        if self._stated is not None and self.layer.use_file_no_data:
            lacking |= _within(values, NoDataRange(self._stated, self._stated))
        if mask is not None:
            lacking |= np.frombuffer(mask, np.uint8).reshape(shape) == 0
        return values, lacking

    def clear_block_cache(self) -> None:
        """GDAL would keep them, up to a twentieth of the computer's memory."""
        for dataset in (self._dataset, self._source):
            dataset.GetRasterBand(1).FlushCache()


def _within(values: np.ndarray, span: NoDataRange) -> np.ndarray:
    """The ends are rounded as the values are: -3.4e38 as typed is no float of 32 bits."""
    with np.errstate(over="ignore"):
        low, high = np.array([span.low, span.high]).astype(np.float64 if values.dtype == np.float64 else np.float32)
    if low == high:
        return values == low
    return (values >= low if span.with_low else values > low) & (values <= high if span.with_high else values < high)


def _opened(source: str, parameter: str) -> gdal.Dataset:
    try:
        with gdal_failures():
            dataset = gdal.OpenEx(source, gdal.OF_RASTER | gdal.OF_READONLY)
    except RuntimeError:
        dataset = None
    if dataset is None or not dataset.RasterCount:
        sentence = tr(
            '{name}: "{value}" cannot be opened. Check the path, and check that the file is a raster.',
            name=parameter,
            value=source,
        )
        raise InputError(sentence)
    return dataset
