"""XLSX, ODS and XLS workbooks into sheets of text."""

from __future__ import annotations

import io
import re
import struct
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path
from xml.parsers.expat import ExpatError

from ..vocabulary.errors import InputError
from ..vocabulary.language import tr
from ..vocabulary.progress import cancellable
from .cells import cell_text, stored_number
from .limits import check_size
from .table import Sheet
from .workbook_xml import Grid, date_text, has_sign, read_ods, read_xlsx

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_DAMAGE = (RuntimeError, OSError, EOFError, LookupError, ValueError, struct.error, zipfile.BadZipFile, zlib.error)
# Records of [MS-XLS] 2.4.127 and 2.4.28: a formula, and a sheet that is hidden. Each repeats its own length.
_FORMULA = re.compile(rb"(?s)(?=\x06\x00(.)\x00.{3}\x00.{16}(.)\x00)")
_HIDDEN_SHEET = re.compile(rb"(?s)(?=\x85\x00(.)\x00.{4}[\x01\x02]\x00(.)([\x00\x01]))")


def is_workbook(path: Path) -> bool:
    """By its first bytes: exports called .xls are often plain text."""
    with path.open("rb") as file:
        return file.read(4) in (_ZIP, _OLE)


def read_workbook(path: Path, name: str) -> list[Sheet]:
    try:
        with path.open("rb") as file:
            old = file.read(4) == _OLE
        if old:
            return _read_xls(path, name)
        with zipfile.ZipFile(path) as archive:
            check_size(name, size=sum(member.file_size for member in archive.infolist()))
            return read_ods(archive, name) if "content.xml" in archive.NameToInfo else read_xlsx(archive)
    except InputError:
        raise
    except (*_DAMAGE, ExpatError) as error:
        raise InputError(
            tr(
                "{name}: the workbook cannot be read ({cause}). Open the workbook, remove any password and "
                "save it again as .xlsx.",
                name=name,
                cause=error,
            )
        ) from None


def _read_xls(path: Path, name: str) -> list[Sheet]:
    try:
        import xlrd
    except ImportError:
        return _xls_through_gdal(path, name)
    try:
        book = xlrd.open_workbook(
            file_contents=path.read_bytes(), logfile=io.StringIO(), ragged_rows=True, formatting_info=True
        )
    except (xlrd.XLRDError, xlrd.compdoc.CompDocError, AssertionError) as error:
        raise RuntimeError(error) from None
    shown: dict[int, Callable[..., str]] = {
        xlrd.XL_CELL_TEXT: str,
        xlrd.XL_CELL_DATE: lambda days: date_text(days, bool(book.datemode)),
        xlrd.XL_CELL_BOOLEAN: lambda value: "TRUE" if value else "FALSE",
        xlrd.XL_CELL_ERROR: lambda code: xlrd.error_text_from_code.get(code, "#ERROR"),
    }
    formats = {number: one.format_str for number, one in book.format_map.items()}
    percents = {style.xf_index for style in book.xf_list if has_sign(formats.get(style.format_key, ""), "%")}

    def text(cell: xlrd.sheet.Cell) -> str:
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            return stored_number(cell_text(cell.value), cell.xf_index in percents)
        return shown.get(cell.ctype, cell_text)(cell.value)

    sheets = []
    for sheet in book.sheets():
        grid = Grid(sheet.name, hidden=bool(sheet.visibility))
        for line, row in enumerate(cancellable(sheet.get_rows()), 1):
            grid.add(line, list(map(text, row)), bool(getattr(sheet.rowinfo_map.get(line - 1), "hidden", False)))
        sheets.append(grid.sheet)
    return sheets


def _xls_through_gdal(path: Path, name: str) -> list[Sheet]:
    """GDAL gives a formula's cell as empty and can't tell a hidden sheet, so a file that has either is refused."""
    data = path.read_bytes()
    formulas = any(ord(size) == 22 + ord(own) > 22 for size, own in _FORMULA.findall(data))
    hidden = any(ord(size) == 8 + ord(letters) * (1 + ord(wide)) for size, letters, wide in _HIDDEN_SHEET.findall(data))
    try:
        from osgeo import gdal
    except ImportError:
        gdal = None
    if gdal is None or formulas or hidden:
        raise InputError(
            tr(
                "{name}: an .xls file with a formula or a hidden sheet needs the Python package xlrd. "
                "Install the package, or save the file as .xlsx.",
                name=name,
            )
        )
    # Left to itself, GDAL takes a title for the header. The options hold for this thread alone.
    options = {"OGR_XLS_HEADERS": "DISABLE", "OGR_XLS_FIELD_TYPES": "STRING"}
    before = {option: gdal.GetThreadLocalConfigOption(option, None) for option in options}
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        for option, value in options.items():
            gdal.SetThreadLocalConfigOption(option, value)
        workbook = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["XLS"])
        if workbook is None:
            raise RuntimeError(gdal.GetLastErrorMsg() or path.name)
        sheets = []
        for layer in map(workbook.GetLayer, range(workbook.GetLayerCount())):
            grid, width = Grid(layer.GetName()), layer.GetLayerDefn().GetFieldCount()
            for row in cancellable(layer):
                grid.add(row.GetFID(), [row.GetFieldAsString(position) for position in range(width)])
            sheets.append(grid.sheet)
        return sheets
    finally:
        gdal.PopErrorHandler()
        for option, value in before.items():
            gdal.SetThreadLocalConfigOption(option, value)
