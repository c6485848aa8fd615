"""Rows that sum up other rows: "Tổng cộng", "Total plot 3", Excel's "K1 Total", a mean."""

from __future__ import annotations

import re

import numpy as np

from ..words import meaning, mentioned
from . import cells, headers
from .table import Table

_MAY_BE = re.compile(r"\b(?:(?:sub)?totals?|sum|tong|cong|mean|average|trung binh|binh quan)\b")
# Without their accents "Cộng" and "sum" are also the trees Cồng and Súm.
_ACCENTED = re.compile("tổng|cộng|trung bình|bình quân|total")
_NAMING = ("plot", "id", "serial", "tree_id", "subplot", "species", "local_name", "genus", "stand", "dbh")


def total_rows(table: Table) -> np.ndarray:
    """A mask. The word counts as its row's first cell, in a column of names, or on a row with more blanks than most."""
    found = np.zeros(len(table), dtype=bool)
    for position, header in enumerate(table.frame.columns):
        codes, texts = table.cells_like(header, _MAY_BE)
        kinds = {code: _kind(text, table, header) for code, text in texts.items()}
        if not any(kinds.values()):
            continue
        filled = np.column_stack([table.filled(other) for other in table.frame.columns])
        leading, sparse = filled.argmax(axis=1) == position, filled.sum(axis=1) < np.median(filled.sum(axis=1))
        names = any(headers.rank(str(header), role) for role in _NAMING)
        classes = any(headers.mentions(str(header), role) for role in ("stratum", "site", "note"))
        # "Trung bình" is a mean, and also the grade between good and bad.
        graded = any(mentioned("grade", text) for text in table.texts(header).categories[:50])
        for code, kind in kinds.items():
            if kind == "total":
                plain = texts[code].casefold() not in ("sum", "tong")
                found |= (codes == code) & (leading | (sparse & (plain or names)) | (plain and (names or classes)))
            elif kind == "mean" and not graded:
                found |= (codes == code) & (leading | names)
    return found


def _kind(text: str, table: Table, header: object) -> str | None:
    text = text.casefold().rstrip(" :")
    if text == "cộng" or text.startswith("cộng "):
        text = "tổng" + text[4:]
    if len(text) > 40 or not (text.isascii() or _ACCENTED.search(text)):
        return None
    if kind := meaning("footer", re.sub(r"\S*\d\S*", " ", text)):
        return kind
    name, _, word = text.rpartition(" ")
    own = word == "total" and name in map(str.casefold, table.texts(header).categories)
    return "total" if own else None


def listed_lines(lines: np.ndarray) -> str:
    return ", ".join(map(cells.cell_text, lines[:12])) + (f", … ({len(lines)})" if len(lines) > 12 else "")
