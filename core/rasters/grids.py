"""A raster's grid: its place on the globe, its blocks, the true area of its cells, and a GeoTIFF on it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple, TypeVar

import numpy as np
from scipy.ndimage import map_coordinates

from ..arithmetic.threads import prefetch_map
from ..geometry.geodesy import RADIUS_M, equal_area_northing
from ..vocabulary.errors import InputError
from ..vocabulary.language import tr
from ..vocabulary.progress import Progress
from ..writing.staging import atomic_write
from .gdal_import import gdal, gdal_failures, osr

NO_DATA = -9999.0
COMPRESSION = ["TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1"]
_TILE, _MOST_CELLS = 256, 1_000_000
_AHEAD = 4
_Block = TypeVar("_Block")
_LATTICE = 64  # the areas of cells are measured at so many steps across, and interpolated between


def system(definition: str) -> osr.SpatialReference:
    """With x before y, whatever the authority says."""
    found = osr.SpatialReference()
    found.SetFromUserInput(definition)
    found.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return found


class Window(NamedTuple):
    left: int
    top: int
    width: int
    height: int

    def within(self, outer: Window) -> tuple[slice, slice]:
        """Its rows and columns in the array of a window that holds it."""
        top, left = self.top - outer.top, self.left - outer.left
        return slice(top, top + self.height), slice(left, left + self.width)


@dataclass(frozen=True)
class Grid:
    width: int
    height: int
    affine: tuple[float, ...]  # GDAL's geotransform
    crs: str

    def __getstate__(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if name != "from_degrees"}

    @cached_property
    def from_degrees(self) -> osr.CoordinateTransformation:
        return osr.CoordinateTransformation(system("EPSG:4326"), system(self.crs))

    def coordinates(self, cells: np.ndarray) -> np.ndarray:
        """Of rows of column and row, counted from the grid's corner."""
        x, across_x, down_x, y, across_y, down_y = self.affine
        return cells @ np.array([[across_x, across_y], [down_x, down_y]]) + (x, y)

    def degrees(self, cells: np.ndarray) -> np.ndarray:
        return _moved(osr.CoordinateTransformation(system(self.crs), system("EPSG:4326")), self.coordinates(cells))

    def cells(self, degrees: np.ndarray) -> np.ndarray:
        x, y = _moved(self.from_degrees, degrees).T
        left, across_x, across_y, top, down_x, down_y = gdal.InvGeoTransform(self.affine)
        with np.errstate(invalid="ignore"):
            return np.column_stack([left + across_x * x + across_y * y, top + down_x * x + down_y * y])

    def outline(self) -> np.ndarray:
        """A ring in degrees, a little outside the edge."""
        corners = np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]) * (self.width + 0.5, self.height + 0.5) - 0.25
        return self.degrees(np.vstack([np.linspace(*side, 100, endpoint=False) for side in zip(corners, corners[1:])]))

    def part(self, window: Window) -> tuple[float, ...]:
        """The geotransform of a window."""
        x, y = self.coordinates(np.array([window.left, window.top]))
        return float(x), *self.affine[1:3], float(y), *self.affine[4:]

    def around(self, window: Window, margin: int) -> Window:
        """The window with a margin of cells, as far as the grid reaches."""
        left, top = max(window.left - margin, 0), max(window.top - margin, 0)
        right = min(window.left + window.width + margin, self.width)
        return Window(left, top, right - left, min(window.top + window.height + margin, self.height) - top)

    def map_blocks(self, work: Callable[[Window], _Block], progress: Progress) -> Iterator[tuple[Window, _Block]]:
        """Each block with its result. Another thread works a few blocks ahead, while the caller sums or writes."""
        return prefetch_map(lambda window: (window, work(window)), self._blocks(progress), _AHEAD)

    def _blocks(self, progress: Progress) -> Iterator[Window]:
        """Of whole tiles, and small enough for the processor's cache."""
        for top in range(0, self.height, _TILE):
            for left in range(0, self.width, width := _MOST_CELLS // _TILE // _TILE * _TILE):
                progress((top + _TILE * left / self.width) / (self.height + _TILE))
                yield Window(left, top, min(width, self.width - left), min(_TILE, self.height - top))

    @cached_property
    def _lattice_ha(self) -> np.ndarray:
        columns, rows = np.meshgrid(*(np.linspace(0, size, _LATTICE + 1) for size in (self.width, self.height)))
        cells, sides = np.column_stack([columns.ravel(), rows.ravel()]), []
        for half in ((0.5, 0), (0, 0.5)):
            after, before = self.degrees(cells + half), self.degrees(cells - half)
            with np.errstate(invalid="ignore"):
                east = RADIUS_M * np.radians((after[:, 0] - before[:, 0] + 180) % 360 - 180)
                sides.append((east, equal_area_northing(after[:, 1]) - equal_area_northing(before[:, 1])))
        return np.nan_to_num(np.abs(sides[0][0] * sides[1][1] - sides[0][1] * sides[1][0]) / 1e4).reshape(rows.shape)

    def cell_ha(self, columns: np.ndarray, rows: np.ndarray) -> np.ndarray:
        """On the ellipsoid."""
        places = [rows * _LATTICE / self.height, columns * _LATTICE / self.width]
        return map_coordinates(self._lattice_ha, places, order=1, mode="nearest")

    def write(
        self, path: Path | str, name: str, unit: str, block: Callable[[Window], np.ndarray], progress: Progress
    ) -> None:
        """`block` gives the values of a window, with NO_DATA for none."""
        if Path(path).suffix.lower() not in (".tif", ".tiff"):
            raise InputError(tr('"{name}" must be a GeoTIFF. End its name with .tif.', name=Path(path).name))
        options = [*COMPRESSION, "BIGTIFF=IF_SAFER", "NUM_THREADS=ALL_CPUS"]
        with atomic_write(path, ".tif") as staged, gdal_failures():  # the last tiles are written on closing
            raster = gdal.GetDriverByName("GTiff").Create(
                str(staged), self.width, self.height, 1, gdal.GDT_Float32, options
            )
            if raster is None:
                return
            try:
                raster.SetGeoTransform(self.affine)
                raster.SetProjection(self.crs)
                band = raster.GetRasterBand(1)
                band.SetNoDataValue(NO_DATA)
                band.SetUnitType(unit)
                band.SetDescription(name)
                for window, data in self.map_blocks(
                    lambda part: block(part).astype(np.float32, copy=False).tobytes(), progress
                ):
                    band.WriteRaster(*window, data)
                    if window.left + window.width == self.width:
                        band.FlushCache()
            finally:
                band = raster = None


def _moved(transformation: osr.CoordinateTransformation, points: np.ndarray) -> np.ndarray:
    """Infinite where a point has no place in the other system."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        return np.array(transformation.TransformPoints(points.tolist()))[:, :2]
    except RuntimeError:
        return np.full(points.shape, np.inf)
    finally:
        gdal.PopErrorHandler()
