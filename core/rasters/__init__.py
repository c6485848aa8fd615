"""Rasters, through GDAL and in blocks."""
