"""Strata burnt into an equal-area grid, by GDAL."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsRectangle

from ...core.rasters.gdal_import import gdal_failures, memory_store
from ...core.vocabulary.errors import InputError
from ...core.vocabulary.fields import fields
from ...core.vocabulary.language import tr
from ...core.vocabulary.options import check_range
from ...core.vocabulary.progress import Progress, check_cancelled
from ..layers.input_layer import Layer

_EQUAL_AREA = 6933  # EASE-Grid 2.0: cylindrical, on the WGS 84 ellipsoid
_NO_DATA = -9999.0
_MOST_CELLS = 2_000_000_000
_FINEST_BY_ITSELF = 300_000_000


class StratumGrid:
    def __init__(self, strata: Layer, stock: str, cell: float | None) -> None:
        check_range("cell_size", cell, 0.1, 100_000)
        names = [f"{stock}_{part}" for part in ("tha", "se_s", "se_m", "t")]
        if (
            not strata.has_shapes()
            or not strata.crs.isValid()
            or any(strata.source.fields().indexOf(n) < 0 for n in names)
        ):
            raise InputError(
                tr("STRATA must be the polygon layer that Regional carbon wrote, with its original fields and CRS.")
            )
        self._alias, self._fixed = fields()[names[0]].alias, cell is not None
        self._crs = osr.SpatialReference()
        self._crs.ImportFromEPSG(_EQUAL_AREA)
        self._memory = memory_store()
        self._shapes = self._memory.CreateLayer("strata", self._crs)
        for name in ("mean", "error"):
            self._shapes.CreateField(ogr.FieldDefn(name, ogr.OFTReal))
        target = QgsCoordinateReferenceSystem(f"EPSG:{_EQUAL_AREA}")
        transform = QgsCoordinateTransform(strata.crs, target, strata.context.transformContext())
        boxes, self.table_t, self.raster_t, self._drawn_t = [], 0.0, math.nan, 0.0
        for feature in strata.features(True):
            mean, sampling, model, total = (_number(feature[name]) for name in names)
            if not math.isnan(mean):
                self.table_t += total
            if feature.hasGeometry() and not math.isnan(mean):
                geometry = feature.geometry()
                geometry = geometry.densifyByDistance(0.02) if strata.crs.isGeographic() else geometry
                geometry.transform(transform)
                boxes.append(geometry.boundingBox())
                self._drawn_t += mean * geometry.area() / 1e4
                self._add(ogr.CreateGeometryFromWkb(bytes(geometry.asWkb())), mean, math.hypot(sampling, model))
        if not boxes:
            raise InputError(tr("No stratum has both a polygon and an estimate."))
        self._extent = QgsRectangle(boxes[0])
        for box in boxes:
            self._extent.combineExtentWith(box)
        self.cell = cell or _round_down(math.sqrt(self._extent.area() / 4e6))
        if self._cells(self.cell) > _MOST_CELLS:
            raise InputError(
                tr(
                    "With a cell size of {cell:g} m, the raster would be too large. Choose a larger CELL_SIZE.",
                    cell=self.cell,
                )
            )

    def _add(self, geometry: ogr.Geometry, mean: float, error: float) -> None:
        """Part by part, so that GDAL visits only the rows of each."""
        for part in geometry if geometry.GetGeometryName() == "MULTIPOLYGON" else [geometry]:
            check_cancelled()
            feature = ogr.Feature(self._shapes.GetLayerDefn())
            feature.SetGeometry(part)
            feature.SetField("mean", mean)
            feature.SetField("error", _NO_DATA if math.isnan(error) else error)
            self._shapes.CreateFeature(feature)

    def _cells(self, cell: float) -> float:
        return self._extent.area() / cell**2

    def write_means(self, path: Path, progress: Progress) -> None:
        """Unless the user fixed it, the cell shrinks until the edges of the polygons no longer move the sum."""
        while True:
            self.raster_t = self.write(path, "mean", progress) * self.cell**2 / 1e4
            finer = _round_down(self.cell / 2)
            if (
                self._fixed
                or abs(self.raster_t - self._drawn_t) <= 0.005 * self._drawn_t
                or self._cells(finer) > _FINEST_BY_ITSELF
            ):
                return
            self.cell = finer

    def write(self, path: Path, field: str, progress: Progress) -> float:
        """Gives the sum of the cells."""
        if path.suffix.lower() not in (".tif", ".tiff"):
            raise InputError(tr('"{name}" must be a GeoTIFF. End its name with .tif.', name=path.name))
        with gdal_failures():  # the last tiles are written when the file closes
            return self._write(path, field, progress)

    def _write(self, path: Path, field: str, progress: Progress) -> float:
        cell, extent = self.cell, self._extent
        west, north = math.floor(extent.xMinimum() / cell) * cell, math.ceil(extent.yMaximum() / cell) * cell
        width, height = math.ceil((extent.xMaximum() - west) / cell), math.ceil((north - extent.yMinimum()) / cell)
        options = ["TILED=YES", "COMPRESS=DEFLATE", "BIGTIFF=IF_SAFER"]
        raster = gdal.GetDriverByName("GTiff").Create(str(path), width, height, 1, gdal.GDT_Float32, options)
        if raster is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        raster.SetGeoTransform((west, cell, 0, north, 0, -cell))
        raster.SetProjection(self._crs.ExportToWkt())
        band = raster.GetRasterBand(1)
        band.SetNoDataValue(_NO_DATA)
        band.SetUnitType("t/ha")
        band.SetDescription(self._alias if field == "mean" else tr("Standard error (t/ha)"))
        total, step = 0.0, 256 * max(1, 8_000_000 // (256 * width))
        try:
            for top in range(0, height, step):
                progress(top / height)
                values = self._strip(field, west, north - top * cell, width, min(step, height - top))
                total += float(values.sum(where=values != _NO_DATA, dtype=float))
                if band.WriteRaster(0, top, width, len(values), values.tobytes()) != gdal.CE_None:
                    raise RuntimeError(gdal.GetLastErrorMsg())
        finally:
            band = raster = None  # closes the file
        return total

    def _strip(self, field: str, west: float, north: float, width: int, height: int) -> np.ndarray:
        strip = gdal.GetDriverByName("MEM").Create("", width, height, 1, gdal.GDT_Float32)
        strip.SetGeoTransform((west, self.cell, 0, north, 0, -self.cell))
        strip.SetProjection(self._crs.ExportToWkt())
        strip.GetRasterBand(1).Fill(_NO_DATA)
        self._shapes.SetSpatialFilterRect(west, north - height * self.cell, west + width * self.cell, north)
        if gdal.RasterizeLayer(strip, [1], self._shapes, options=[f"ATTRIBUTE={field}"]) != gdal.CE_None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        return np.frombuffer(strip.ReadRaster(), np.float32).reshape(height, width)

    @property
    def summary(self) -> list[str]:
        return [
            tr(
                "With a cell size of {cell:g} m, the raster adds up to {raster:,.0f} t. The total of the "
                "strata is {table:,.0f} t.",
                cell=self.cell,
                raster=self.raster_t,
                table=self.table_t,
            )
        ]

    @property
    def warnings(self) -> list[str]:
        if abs(self.raster_t - self.table_t) <= 0.01 * self.table_t:
            return []
        if abs(self._drawn_t - self.table_t) > 0.005 * self.table_t:
            return [
                tr(
                    "The sum of the raster differs from the total of the strata by more than 1%, because the "
                    "strata's areas differ from the areas of their polygons."
                )
            ]
        return [
            tr(
                "The sum of the raster differs from the total of the strata by more than 1%. Choose a smaller "
                "CELL_SIZE."
            )
        ]


def _number(value: object) -> float:
    return float(value) if isinstance(value, (int, float)) else math.nan


def _round_down(size: float) -> float:
    """To 1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(size))
    return max(step for step in (1, 2, 5) if step * power <= size * (1 + 1e-9)) * power
