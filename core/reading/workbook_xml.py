"""The cells of XLSX and ODS workbooks, as Excel and Calc show them.

GDAL reads these formats too, but it counts formatted empty cells, fails at one far below the table, can't tell a hidden
sheet, and joins a comment to its cell. openpyxl is missing from QGIS for macOS.
"""

from __future__ import annotations

import posixpath
import re
from collections.abc import Callable
from dataclasses import replace
from datetime import datetime, timedelta
from functools import cache, partial
from xml.parsers import expat
from zipfile import ZipFile

import numpy as np

from ..vocabulary.progress import check_cancelled
from .categorical_columns import with_blanks
from .cells import stored_number
from .fast_xlsx import Irregular, Shown, regular_rows
from .limits import MOST_COLUMNS, check_size
from .table import FIRST_LINES, Sheet

_Attributes = dict[str, str]
_DATE_FORMATS = {*map(str, range(14, 18)), "22"}  # ECMA-376, part 1, 18.8.30
_PERCENT_FORMATS = {"9", "10"}
_LONG_BYTES = 500_000
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")


class Grid:
    """Gathers a sheet's rows. A run of empty rows is kept as one, so that a far note costs nothing."""

    def __init__(self, name: str, hidden: bool = False) -> None:
        self._sheet, self._hidden_lines = Sheet(name, [], [], hidden=hidden), set[int]()

    @property
    def sheet(self) -> Sheet:
        return replace(self._sheet, hidden_lines=frozenset(self._hidden_lines))

    def __len__(self) -> int:
        return len(self._sheet.rows)

    def add(self, line: int, cells: list[str], hidden: bool = False) -> None:
        rows, lines = self._sheet.rows, self._sheet.lines
        if len(cells) > MOST_COLUMNS:  # what lies that far to the right closes up
            cells = cells[: MOST_COLUMNS // 2] + [cell for cell in cells[MOST_COLUMNS // 2 :] if cell]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            if line > (lines[-1] if lines else 0) + 1:
                rows.append([])
                lines.append(line - 1)
            rows.append(cells)
            lines.append(line)
            if hidden:
                self._hidden_lines.add(line)


def date_text(days: float, since_1904: bool) -> str:
    if not 1 <= days < 2_900_000:
        return f"{days:.15g}"
    moment = (datetime(1904, 1, 1) if since_1904 else datetime(1899, 12, 30)) + timedelta(seconds=round(days * 86400))
    return moment.isoformat(" ").removesuffix(" 00:00:00")


def _parse(
    archive: ZipFile,
    part: str,
    start: Callable[[str, _Attributes], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    def refuse(*_: object) -> None:
        raise ValueError("DTD")  # no spreadsheet program writes one, and its entities can fill the memory

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    parser.StartDoctypeDeclHandler = refuse
    with archive.open(part) as file:
        while chunk := file.read(1 << 19):
            check_cancelled()
            parser.Parse(chunk)
    parser.Parse(b"", True)


@cache
def _local(name: str) -> str:
    return name.rpartition(":")[2]


def _elements(archive: ZipFile, part: str) -> list[tuple[str, _Attributes]]:
    """Of a small part, in their order, without the prefixes of names."""
    found: list[tuple[str, _Attributes]] = []
    if part in archive.NameToInfo:
        _parse(archive, part, lambda tag, given: found.append((_local(tag), {_local(k): given[k] for k in given})))
    return found


def _targets(archive: ZipFile, part: str) -> dict[str, str]:
    """The parts that a part points at, by the id and by the kind of each link."""
    folder, name = posixpath.split(part)
    targets = {}
    for _, link in _elements(archive, posixpath.join(folder, "_rels", f"{name}.rels")):
        if "Target" in link:
            target = posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/")
            targets[link["Id"]] = targets[link["Type"].rpartition("/")[2]] = target
    return targets


def read_xlsx(archive: ZipFile) -> list[Sheet]:
    book = _targets(archive, "").get("officeDocument", "xl/workbook.xml")
    if book not in archive.NameToInfo:
        raise KeyError(book)
    targets, elements = _targets(archive, book), _elements(archive, book)
    strings = _shared_strings(archive, targets["sharedStrings"]) if "sharedStrings" in targets else []
    styles = _elements(archive, targets.get("styles", ""))
    dates, percents = _styles(styles, _DATE_FORMATS, "[dy]"), _styles(styles, _PERCENT_FORMATS, "%")
    since_1904 = any(given.get("date1904") in ("1", "true") for _, given in elements)
    shown, sheets = partial(_shown, strings, dates, percents, since_1904), []
    for given in (given for tag, given in elements if tag == "sheet" and given.get("id")):
        grid = Grid(given["name"], hidden=given.get("state", "visible") != "visible")
        part = targets[given["id"]]
        sheets.append(
            _long_worksheet(archive, part, grid.sheet, shown) or _parsed_worksheet(archive, part, grid, shown)
        )
    return sheets


def _unescaped(text: str) -> str:
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


def _shared_strings(archive: ZipFile, part: str) -> list[str]:
    strings: list[str] = []
    pieces: list[str] = []
    path = [""]

    def end(tag: str) -> None:
        if path.pop() == "si":
            strings.append(_unescaped("".join(pieces)))
            pieces.clear()

    def text(data: str) -> None:
        if path[-1] == "t" and path[-2] != "rPh":  # rPh is how a word is pronounced
            pieces.append(data)

    if part in archive.NameToInfo:
        _parse(archive, part, lambda tag, _: path.append(_local(tag)), end, text)
    return strings


def has_sign(number_format: str, signs: str) -> bool:
    """Whether a number format has one of these signs, other than as literal text."""
    return bool(re.search(signs, re.sub(r'"[^"]*"|\[[^]]*\]|[\\_*].', "", number_format), re.IGNORECASE))


def _styles(elements: list[tuple[str, _Attributes]], built_in: set[str], signs: str) -> set[str]:
    """The styles of cells whose number format is one of those built in, or has one of these signs."""
    formats, styles, of_cells = set(built_in), [], False
    for tag, given in elements:
        if tag == "numFmt" and has_sign(given["formatCode"], signs):
            formats.add(given["numFmtId"])
        of_cells = tag == "cellXfs" or (of_cells and tag not in ("cellStyleXfs", "cellStyles", "dxfs"))
        if of_cells and tag == "xf":
            styles.append(given.get("numFmtId"))
    return {str(position) for position, style in enumerate(styles) if style in formats}


@cache
def _column_of(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def _shown(
    strings: list[str],
    dates: set[str],
    percents: set[str],
    since_1904: bool,
    kind: str,
    style: str | None,
    value: str,
    formula: str,
) -> str:
    if not value:  # a formula that no spreadsheet program has computed yet, unless its result is empty text
        return "" if kind == "str" else f"={formula}"
    if kind == "s":
        return strings[int(value)]
    if kind == "b":
        return "TRUE" if value == "1" else "FALSE"
    if kind != "n":
        return _unescaped(value)
    if style in dates:
        return date_text(float(value), since_1904)
    short = f"{float(value):.15g}" if len(value) > 16 else value  # Excel stores 8.64705 as 8.6470500000000001
    return stored_number(short, style in percents)


def _long_worksheet(archive: ZipFile, part: str, empty: Sheet, shown: Shown) -> Sheet | None:
    if archive.getinfo(part).file_size < _LONG_BYTES:
        return None
    try:
        with archive.open(part) as file:
            filled, columns, hidden = regular_rows(file, _column_of, shown)
    except (Irregular, UnicodeDecodeError):
        return None
    lines = np.union1d(filled, filled[filled > 1] - 1)  # as in a Grid, a run of empty rows is one
    columns = [with_blanks(column, np.searchsorted(lines, filled), len(lines)) for column in columns]
    top = Grid(empty.name, empty.hidden)
    for position, line in enumerate(lines[:FIRST_LINES].tolist()):
        top.add(line, [texts[codes[position]] for codes, texts in columns])
    more = tuple((codes[len(top) :], texts) for codes, texts in columns)
    return replace(top.sheet, more=more, more_lines=lines[len(top) :], hidden_lines=hidden)


def _parsed_worksheet(archive: ZipFile, part: str, grid: Grid, shown: Shown) -> Sheet:
    cells: list[str] = []
    cell: _Attributes = {}
    line, column, inside, value, formula, hidden = 0, -1, "", "", None, False

    def start(tag: str, given: _Attributes) -> None:
        nonlocal cells, cell, line, column, inside, value, formula, hidden
        inside = _local(tag)
        if inside == "c":
            cell, value, formula = given, "", None
            column = _column_of(given["r"].rstrip("0123456789")) if "r" in given else column + 1
        elif inside == "f":
            formula = ""
        elif inside == "row":
            cells, column, line = [], -1, int(given.get("r", line + 1))
            hidden = given.get("hidden") in ("1", "true")

    def text(data: str) -> None:
        nonlocal value, formula
        if inside == "v" or inside == "t":
            value += data
        elif inside == "f":
            formula = (formula or "") + data

    def end(tag: str) -> None:
        nonlocal inside
        inside, name = "", _local(tag)
        if name == "c" and (value or formula is not None):
            if column != len(cells):
                cells[column:] = [""] * (column - len(cells))
            cells.append(shown(cell.get("t", "n"), cell.get("s"), value, formula or ""))
        elif name == "row":
            grid.add(line, cells, hidden)

    _parse(archive, part, start, end, text)
    return grid.sheet


def read_ods(archive: ZipFile, name: str) -> list[Sheet]:
    grids: list[Grid] = []
    hidden: set[str] = set()
    cells: list[str] = []
    paragraphs: list[str] = []
    cell: _Attributes = {}
    style, line, column, repeats, aside, in_text, shown = "", 1, 0, 1, 0, False, True

    def start(tag: str, given: _Attributes) -> None:
        nonlocal cells, cell, style, line, column, repeats, aside, in_text, shown
        if aside or tag == "office:annotation" or tag.startswith("draw:"):
            aside += 1
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            cell = given
            paragraphs.clear()
        elif tag == "text:p":
            in_text = True
            paragraphs.append("")
        elif tag in ("text:s", "text:tab", "text:line-break") and in_text:
            paragraphs[-1] += " "
        elif tag == "table:table-row":
            cells, column, repeats = [], 0, int(given.get("table:number-rows-repeated", 1))
            shown = given.get("table:visibility", "visible") == "visible"
        elif tag == "table:table":
            grids.append(Grid(given.get("table:name", ""), given.get("table:style-name") in hidden))
            line = 1
        elif tag == "style:style":
            style = given.get("style:name", "")
        elif tag == "style:table-properties" and given.get("table:display") == "false":
            hidden.add(style)

    def text(data: str) -> None:
        if in_text and not aside:
            paragraphs[-1] += data

    def end(tag: str) -> None:
        nonlocal line, column, aside, in_text
        if aside:
            aside -= 1
        elif tag == "text:p":
            in_text = False
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            width = int(cell.get("table:number-columns-repeated", 1))
            if value := _ods_value(cell, "\n".join(paragraphs)):
                check_size(name, columns=width)
                cells.extend([""] * min(column - len(cells), MOST_COLUMNS) + [value] * width)
            column += width
        elif tag == "table:table-row":
            check_size(name, rows=len(grids[-1]) + repeats if cells else 0)
            for repeat in range(repeats if cells else 0):
                grids[-1].add(line + repeat, cells, not shown)
            line += repeats

    _parse(archive, "content.xml", start, end, text)
    return [grid.sheet for grid in grids]


def _ods_value(cell: _Attributes, shown: str) -> str:
    if cell.get("calcext:value-type") == "error":
        return shown
    if "office:value" in cell:
        return stored_number(f"{float(cell['office:value']):.15g}", cell.get("office:value-type") == "percentage")
    stored = cell.get("office:date-value", "").replace("T", " ") or cell.get("office:boolean-value", "").upper()
    uncomputed = "" if "office:value-type" in cell else cell.get("table:formula", "").removeprefix("of:")
    return stored or shown or cell.get("office:string-value", "") or uncomputed
