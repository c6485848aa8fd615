"""Polygons burnt into a grid, block by block. A cell belongs to the polygon that holds its centre."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..vocabulary.progress import cancellable
from .gdal_import import gdal, memory_store, ogr
from .grids import Grid, Window, system

_LONGEST_EDGE = 0.05  # degrees; a longer one would bend in the grid's projection


class Zones:
    """`outlines` are WKB in degrees, each with its number. Ground in none of them is 0."""

    def __init__(self, grid: Grid, outlines: Iterable[tuple[bytes | None, int]]) -> None:
        self._grid, self._parts = grid, []
        for outline, number in cancellable(outlines):
            if outline and number:
                shape = ogr.CreateGeometryFromWkb(bytes(outline))
                shape.Segmentize(_LONGEST_EDGE)
                shape.Transform(grid.from_degrees)
                parts = [part.Clone() for part in shape] if shape.GetGeometryName() == "MULTIPOLYGON" else [shape]
                self._parts += [(part, int(number)) for part in parts]
        self._boxes = np.array([part.GetEnvelope() for part, _ in self._parts]).reshape(-1, 4)
        self._runs: dict[Window, tuple[np.ndarray, np.ndarray]] = {}

    def rasterise(self, window: Window) -> np.ndarray:
        """A block of long runs is kept as those, for the next pass."""
        if window in self._runs:
            return np.repeat(*self._runs[window]).reshape(window.height, window.width)
        zones = self._burn(window)
        starts = np.append(0, np.flatnonzero(zones.ravel()[1:] != zones.ravel()[:-1]) + 1)
        if len(starts) < zones.size / 30:
            self._runs[window] = zones.ravel()[starts], np.diff(starts, append=zones.size).astype(np.int32)
        return zones

    def _burn(self, window: Window) -> np.ndarray:
        left, top, width, height = window
        corners = self._grid.coordinates(np.add([(0, 0), (width, 0), (0, height), (width, height)], (left, top)))
        near = (self._boxes[:, ::2] <= corners.max(axis=0)) & (self._boxes[:, 1::2] >= corners.min(axis=0))
        store = memory_store()
        layer = store.CreateLayer("zones", system(self._grid.crs))
        layer.CreateField(ogr.FieldDefn("zone", ogr.OFTInteger))
        for row in np.flatnonzero(near.all(axis=1)):
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(self._parts[row][0])
            feature.SetField(0, self._parts[row][1])
            layer.CreateFeature(feature)
        raster = gdal.GetDriverByName("MEM").Create("", width, height, 1, gdal.GDT_Int32)
        raster.SetGeoTransform(self._grid.part(window))
        raster.SetProjection(self._grid.crs)
        if gdal.RasterizeLayer(raster, [1], layer, options=["ATTRIBUTE=zone"]) != gdal.CE_None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        return np.frombuffer(raster.ReadRaster(), np.int32).reshape(height, width)


def runs_of(grid: Grid, window: Window, *layers: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The runs along the rows in which no layer changes: the start and length of each, and the hectares of one of its cells.

    Summing runs is several times as fast as summing cells.
    """
    begins = np.zeros((window.height, window.width), dtype=bool)
    for layer in layers:
        begins[:, 1:] |= layer[:, 1:] != layer[:, :-1]
    begins[:, ::256] = True  # so that the cells of a run have one area
    starts = np.flatnonzero(begins)
    lengths, (rows, columns) = np.diff(starts, append=begins.size), np.divmod(starts, window.width)
    return starts, lengths, grid.cell_ha(window.left + columns + lengths / 2, window.top + rows + 0.5)


def zone_sums(grid: Grid, window: Window, zones: np.ndarray, size: int, *values: np.ndarray) -> np.ndarray:
    """A row of hectares by zone, and one of hectares times each of the values."""
    starts, lengths, hectares = runs_of(grid, window, zones)
    sums = [lengths, *(np.add.reduceat(one.ravel(), starts, dtype=float) for one in values)]
    return np.array([np.bincount(zones.ravel()[starts], hectares * one, size) for one in sums])
