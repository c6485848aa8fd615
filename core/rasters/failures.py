"""GDAL's errors as exceptions."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from osgeo import gdal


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
