"""XLSX, XLS and ODS workbooks, through the GDAL that comes with QGIS, else through pandas."""

from __future__ import annotations

import zipfile
from pathlib import Path
from typing import Any

import pandas as pd

from ..cancelling import heeding
from ..errors import InputError
from ..language import tr
from .cells import cell_text
from .limits import check_size
from .table import Sheet

_DRIVERS = ("XLSX", "XLS", "ODS")


def is_workbook(path: Path) -> bool:
    """By its first bytes: exports called .xls are often plain text."""
    with path.open("rb") as file:
        return file.read(4) in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def read_workbook(path: Path, name: str) -> list[Sheet]:
    try:
        if zipfile.is_zipfile(path):
            with zipfile.ZipFile(path) as archive:
                check_size(name, size=sum(member.file_size for member in archive.infolist()))
        try:
            from osgeo import gdal
        except ImportError:
            return _through_pandas(path)
        return _through_gdal(gdal, path, name)
    except (RuntimeError, OSError, zipfile.BadZipFile) as error:
        raise InputError(
            tr(
                "{name}: the workbook can't be read ({cause}). Open it, remove any password and save it again as .xlsx.",
                name=name,
                cause=error,
            )
        ) from None


def _through_gdal(gdal: Any, path: Path, name: str) -> list[Sheet]:
    # Left to itself, GDAL takes a title for the header. The options hold for this thread alone.
    options = {f"OGR_{driver}_HEADERS": "DISABLE" for driver in _DRIVERS}
    options.update({f"OGR_{driver}_FIELD_TYPES": "STRING" for driver in _DRIVERS})
    before = {option: gdal.GetThreadLocalConfigOption(option, None) for option in options}
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        for option, value in options.items():
            gdal.SetThreadLocalConfigOption(option, value)
        gdal.ErrorReset()
        workbook = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=list(_DRIVERS))
        if workbook is None:
            raise RuntimeError(gdal.GetLastErrorMsg() or path.name)
        sheets = []
        for index in range(workbook.GetLayerCount()):
            layer = workbook.GetLayer(index)
            width = layer.GetLayerDefn().GetFieldCount()
            if gdal.GetLastErrorType() >= gdal.CE_Failure:  # a damaged sheet is otherwise read up to the damage
                raise RuntimeError(gdal.GetLastErrorMsg())
            check_size(name, rows=layer.GetFeatureCount(), columns=width)
            found = [(row.GetFID(), [_tidy(row.GetFieldAsString(i)) for i in range(width)]) for row in heeding(layer)]
            sheets.append(Sheet(layer.GetName(), [cells for _, cells in found], [line for line, _ in found]))
        return sheets
    finally:
        gdal.PopErrorHandler()
        for option, value in before.items():
            gdal.SetThreadLocalConfigOption(option, value)


def _tidy(cell: str) -> str:
    """Excel stores the 8.64705 that it shows as 8.6470500000000001."""
    if len(cell) > 16 and "." in cell and cell[0] in "-0123456789":
        try:
            return f"{float(cell):.15g}"
        except ValueError:
            return cell
    return cell


def _through_pandas(path: Path) -> list[Sheet]:
    try:
        frames = pd.read_excel(path, sheet_name=None, header=None, dtype=object, keep_default_na=False)
    except ImportError as error:
        raise InputError(tr("Reading a workbook needs GDAL or another package: {cause}", cause=error)) from None
    except (ValueError, KeyError) as error:
        raise RuntimeError(error) from None
    return [
        Sheet(title, [[cell_text(cell) for cell in row] for row in frame.to_numpy()], list(range(1, len(frame) + 1)))
        for title, frame in frames.items()
    ]
