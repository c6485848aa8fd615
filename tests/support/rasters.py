"""Small GeoTIFFs, and seeded fields to fill them with."""

import numpy as np
from osgeo import gdal
from scipy.ndimage import gaussian_filter

from forest_carbon.core.rasters.grids import system

X, Y = 500_000, 1_800_000


def write(path, values, kind="Float32", cell=30, corner=(X, Y), crs="EPSG:32648", no_data=None, packing=None):
    values = np.asarray(values, dtype=float)
    file = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], 1, gdal.GetDataTypeByName(kind))
    file.SetGeoTransform((corner[0], cell, 0, corner[1], 0, -cell))
    file.SetProjection(crs and system(crs).ExportToWkt())
    band = file.GetRasterBand(1)
    if no_data is not None:
        band.SetNoDataValue(no_data)
    if packing:
        band.SetScale(packing[0])
        band.SetOffset(packing[1])
    band.WriteRaster(0, 0, *values.shape[::-1], values.tobytes(), buf_type=gdal.GDT_Float64)
    return str(path)


def cells(path):
    file = gdal.Open(str(path))
    return np.frombuffer(file.ReadRaster(buf_type=gdal.GDT_Float64)).reshape(file.RasterYSize, -1)


def field(random, size, smoothness):
    """Standard normal values, alike over about `smoothness` cells."""
    values = gaussian_filter(random.normal(size=(size, size)), smoothness)
    return (values - values.mean()) / values.std()
