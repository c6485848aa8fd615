"""Splits a long XLSX worksheet by one pattern, and reads each distinct cell once. It is some five times as fast as a parser.

It serves the markup that Excel, Calc and GDAL write, and stands aside for any other.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import IO, Optional

import numpy as np
import pandas as pd

from ..vocabulary.progress import check_cancelled
from .categorical_columns import Piece, concatenate_pieces
from .limits import MOST_COLUMNS

Shown = Callable[[str, Optional[str], str, str], str]  # from a cell's type, style, value and formula
_BYTES_AT_ONCE = 2_000_000
_PLACE = re.compile(r' r="([A-Z]{1,3}|\d+)\d*"', re.ASCII)  # a cell's letters, or a row's number
# What lies between two places: the rest of a row's or a cell's tag, and the cell's contents.
_REST = re.compile(
    r"""\0((?:\ [\w:]+="[^"<&\0]*")*)\ ?
    (?:/>|>\s*(?:
        (<f(?:\ [^<>]*)?(?:/>|(?<!/)>([^<\r\0]*)</f>)\s*)?
        (?:(?:<v>([^<\r\0]*)</v>|<v\ ?/>|<is><t(?:\ xml:space="preserve")?>([^<\r\0]*)</t></is>)\s*)?
    </c>)?)
    \s*(?:</row>\s*)?<(?:c|row)(?=\0)""",
    re.VERBOSE | re.ASCII,
)
_HIDDEN_ROW = re.compile(r'<row r="(\d+)"[^<>]* hidden="(?:1|true)"', re.ASCII)
_ENTITIES = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}


class Irregular(Exception):
    """The worksheet needs a parser."""


def regular_rows(
    file: IO[bytes], column_of: Callable[[str], int], shown: Shown
) -> tuple[np.ndarray, list[Piece], frozenset[int]]:
    """The lines that hold anything, their cells by column, and those of the lines that are hidden."""
    parts, hidden = [], set[int]()
    for text in _whole_rows(file):
        parts.append(_block(text, column_of, shown))
        hidden.update(map(int, _HIDDEN_ROW.findall(text) if ' hidden="1' in text or ' hidden="t' in text else ()))
    lines = np.concatenate([own for own, _ in parts])
    if (np.diff(lines) <= 0).any():
        raise Irregular
    columns = [
        concatenate_pieces(found[n] if n < len(found) else (np.zeros(len(own), np.int32), [""]) for own, found in parts)
        for n in range(max(len(found) for _, found in parts))
    ]
    return lines, columns, frozenset(hidden.intersection(lines.tolist()) if hidden else ())


def _whole_rows(file: IO[bytes]) -> Iterator[str]:
    """Each stretch begins and ends with "<row"."""
    before, found, waiting = file.read(_BYTES_AT_ONCE).partition(b"<sheetData>")
    if not found or b"<!" in before or re.search(rb"(?i)encoding=.(?!utf-8)", before):
        raise Irregular
    while True:
        check_cancelled()
        if (end := waiting.find(b"</sheetData>")) >= 0:
            yield waiting[:end].decode() + "<row"
            while file.read(_BYTES_AT_ONCE):  # at its end, the archive tests its checksum
                check_cancelled()
            return
        if (end := waiting.rfind(b"<row ")) > waiting.find(b"<row "):
            yield waiting[: end + 4].decode()
            waiting = waiting[end:]
        if not (more := file.read(_BYTES_AT_ONCE)) or len(waiting) > 10 * _BYTES_AT_ONCE:
            raise Irregular
        waiting += more


def _block(text: str, column_of: Callable[[str], int], shown: Shown) -> tuple[np.ndarray, list[Piece]]:
    pieces = _PLACE.split(text)
    if pieces[0].lstrip() != "<row" or len(pieces) < 3 or not pieces[1].isdigit():
        raise Irregular
    (place, places), (rest, rests) = (pd.factorize(np.array(pieces[start::2], dtype=object)) for start in (1, 2))
    # Rows count up from 0, and columns down from -1.
    numbers = np.array([int(name) if name.isdigit() else -1 - column_of(name) for name in places])[place]
    is_row, texts = numbers >= 0, np.array([*_texts(rests.tolist(), shown), ""], dtype=object)
    if (np.diff(numbers) >= 0)[~is_row[1:]].any():
        raise Irregular
    filled = np.flatnonzero(~is_row & (texts != "")[rest])
    rows, row = np.unique((np.cumsum(is_row) - 1)[filled], return_inverse=True)
    column = -1 - numbers[filled]
    if column.max(initial=0) >= MOST_COLUMNS:
        raise Irregular
    grid = np.full((column.max(initial=-1) + 1, len(rows)), len(texts) - 1, dtype=np.int32)
    grid[column, row] = rest[filled]
    return numbers[is_row][rows], [(codes, texts[own].tolist()) for codes, own in map(pd.factorize, grid)]


def _texts(rests: list[str], shown: Shown) -> Iterator[str]:
    found = _REST.findall("\0" + "\0".join(rests) + "\0")
    if len(found) != len(rests):
        raise Irregular
    for attributes, formula_tag, formula, value, inline in found:
        value = value or inline
        if value or formula_tag:
            kind, style = _kind_and_style(attributes)
            yield shown(kind, style, _plain(value) if "&" in value else value, formula and _plain(formula))
        else:
            yield ""


@lru_cache(maxsize=1000)
def _kind_and_style(attributes: str) -> tuple[str, str | None]:
    given = dict(re.findall(r' ([\w:]+)="([^"]*)"', attributes))
    return given.get("t", "n"), given.get("s")


def _plain(text: str) -> str:
    def letter(found: re.Match[str]) -> str:
        name = found[1] or ""
        if name not in _ENTITIES and not re.fullmatch(r"#(\d{1,6}|x[\da-fA-F]{1,5})", name):
            raise Irregular
        return _ENTITIES.get(name) or chr(int(name[2:], 16) if name[1] == "x" else int(name[1:]))

    return re.sub(r"&(?:(#?\w+);)?", letter, text)
