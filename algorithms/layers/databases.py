"""Layers into a GeoPackage or SQLite file that is already there, in one transaction. Its other layers stay.

All goes through GDAL: QGIS may hold the file open, and a second copy of SQLite would break its locks.
"""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from osgeo import gdal, ogr

from ...core.rasters.gdal_import import gdal_failures
from ...core.vocabulary.progress import check_cancelled


def opened(path: Path, update: bool = False) -> gdal.Dataset:
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | (gdal.OF_UPDATE if update else gdal.OF_READONLY))
    if dataset is None:
        raise RuntimeError(gdal.GetLastErrorMsg() or path.name)
    return dataset


def is_sqlite(path: Path) -> bool:
    return path.is_file() and gdal.IdentifyDriverEx(str(path), allowed_drivers=["GPKG", "SQLite"]) is not None


def contents(path: Path) -> list[str]:
    """The names of all that a user would miss: layers, rasters, styles and projects."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_RASTER)
        if dataset is None:
            raise RuntimeError(gdal.GetLastErrorMsg() or path.name)
        query = "SELECT name FROM sqlite_master WHERE type IN ('table', 'view')"
        found = dataset.ExecuteSQL(query)
        names = [row.GetField(0) for row in found]
        dataset.ReleaseResultSet(found)
    finally:
        gdal.PopErrorHandler()
    return [name for name in names if not name.lower().startswith(("gpkg_", "rtree_", "sqlite_"))]


def _succeeded(code: int) -> None:
    if code != ogr.OGRERR_NONE:
        raise RuntimeError(gdal.GetLastErrorMsg())


def empty_copy(source: ogr.Layer, target: gdal.Dataset, driver: str, name: str) -> ogr.Layer:
    options = {"FID": source.GetFIDColumn(), "GEOMETRY_NAME": source.GetGeometryColumn(), "LAUNDER": "NO"}
    if driver == "GPKG":
        del options["LAUNDER"]
    given = [f"{option}={value}" for option, value in options.items() if value]
    made = target.CreateLayer(name, source.GetSpatialRef(), source.GetGeomType(), given)
    if made is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    for field in source.schema:
        _succeeded(made.CreateField(field))
    return made


class Transaction:
    def __init__(self, path: Path) -> None:
        with gdal_failures():
            self._dataset = opened(path, update=True)
            # With a small cache the pages reach the disk as they are written, and a full disk shows before the end.
            self._dataset.ExecuteSQL("PRAGMA cache_size = 16")
            _succeeded(self._dataset.StartTransaction())

    def copy(self, staged: Path, name: str, append: bool) -> None:
        """The staged file's layer takes the place of the layer of this name, or is added to its rows."""
        dataset, file = self._dataset, opened(staged)
        source = file.GetLayerByName(name) or file.GetLayer(0)
        with gdal_failures():
            names = [dataset.GetLayer(index).GetName().casefold() for index in range(dataset.GetLayerCount())]
            if name.casefold() in names and not append:
                _succeeded(dataset.DeleteLayer(names.index(name.casefold())))
            target = (
                dataset.GetLayerByName(name)
                if append
                else empty_copy(source, dataset, dataset.GetDriver().ShortName, name)
            )
            row = ogr.Feature(target.GetLayerDefn())
            for done, feature in enumerate(source):
                if done % 5000 == 0:
                    check_cancelled()
                row.SetFrom(feature)
                row.SetFID(ogr.NullFID if append else feature.GetFID())
                _succeeded(target.CreateFeature(row))
            _succeeded(target.SyncToDisk())

    def commit(self) -> None:
        with gdal_failures():
            _succeeded(self._dataset.CommitTransaction())
            self._dataset = None

    def roll_back(self) -> None:
        with suppress(RuntimeError), gdal_failures():
            try:
                if self._dataset is not None:
                    self._dataset.RollbackTransaction()
            finally:
                self._dataset = None
