"""GDAL, which QGIS always has and Python alone may lack, and its errors as exceptions."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from ..vocabulary.errors import InputError
from ..vocabulary.language import tr

try:
    from osgeo import gdal, ogr, osr
except ImportError:
    gdal = ogr = osr = None

__all__ = ["gdal", "gdal_failures", "memory_store", "ogr", "osr", "require_gdal"]


def require_gdal() -> None:
    if gdal is None:
        raise InputError(
            tr(
                "Maps need GDAL's Python package, osgeo, which comes with QGIS. Install the package, or run this "
                "tool in QGIS."
            )
        )


def memory_store() -> ogr.DataSource:
    return ogr.GetDriverByName("MEM" if int(gdal.VersionInfo()) >= 3_110_000 else "Memory").CreateDataSource("")


@contextmanager
def gdal_failures() -> Iterator[None]:
    """Raises GDAL's first failure in the block, whether or not someone has turned its exceptions on."""
    failures: list[str] = []
    gdal.PushErrorHandler(lambda level, _, message: failures.append(message) if level >= gdal.CE_Failure else None)
    try:
        yield
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise RuntimeError(failures[0])
