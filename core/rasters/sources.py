"""A raster file, read in windows on its own grid or on another."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.types import Source
from .gdal_import import gdal, gdal_failures
from .grids import Grid, Window, system

_LEAST = -9998.0  # anything lower stands for no data


class Raster:
    """With `exact`, whole numbers of more than seven digits stay apart."""

    def __init__(self, source: Source, parameter: str, findings: Findings, exact: bool = False) -> None:
        self.name = Path(str(source)).name
        self._dataset = own = _opened(str(source), parameter)
        placed = own.GetGeoTransform(can_return_null=True) is not None
        if not (placed and own.GetProjection()) or system(own.GetProjection()).IsLocal():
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
        wide = exact and own.GetRasterBand(1).DataType != gdal.GDT_Float32
        wide = wide and gdal.GetDataTypeSize(own.GetRasterBand(1).DataType) > 16
        self._types = (gdal.GDT_Float64, np.float64) if wide else (gdal.GDT_Float32, np.float32)
        findings.trail.add(Path(str(source)) if Path(str(source)).is_file() else self.name, own.RasterYSize)

    def align(self, grid: Grid) -> None:
        """By the nearest cell, so that no code is averaged into its neighbours."""
        if grid == self.grid:
            return
        if grid.affine[2] or grid.affine[4] or grid.affine[5] > 0:
            raise InputError(tr("The first of several rasters must have north at its top. Put another first."))
        bounds = grid.coordinates(np.array([(0, grid.height), (grid.width, 0)])).ravel().tolist()
        size = {"width": grid.width, "height": grid.height, "outputBounds": bounds, "dstSRS": grid.crs}
        self._source = self._dataset  # the warped view needs it kept open
        self._dataset = gdal.Warp(
            "", self._source, format="VRT", resampleAlg="near", outputType=self._types[0], dstNodata="nan", **size
        )

    def stored(self, window: Window) -> tuple[np.ndarray, np.ndarray]:
        """The values, which must not be changed, and the mask of the cells without data."""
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
                tr('"{name}" is damaged ({cause}). Get the file again.', name=self.name, cause=error)
            ) from None
        values, stated = np.frombuffer(data, ours).reshape(shape), band.GetNoDataValue()
        lacking = np.zeros(shape, dtype=bool) if small else ~((values >= _LEAST) & (values < 1e30))
        if stated is not None and abs(stated) < 1e30:
            lacking |= values == self._types[1](stated)
        if mask is not None:
            lacking |= np.frombuffer(mask, np.uint8).reshape(shape) == 0
        return values, lacking

    def forget_blocks(self) -> None:
        """GDAL would keep them, up to a twentieth of the computer's memory."""
        for dataset in (self._dataset, getattr(self, "_source", self._dataset)):
            dataset.GetRasterBand(1).FlushCache()


def _opened(source: str, parameter: str) -> gdal.Dataset:
    try:
        with gdal_failures():
            dataset = gdal.OpenEx(source, gdal.OF_RASTER | gdal.OF_READONLY)
    except RuntimeError:
        dataset = None
    if dataset is None or not dataset.RasterCount:
        sentence = tr(
            '{name}: "{value}" can\'t be opened. Check the path, and that it is a raster file.',
            name=parameter,
            value=source,
        )
        raise InputError(sentence)
    return dataset
