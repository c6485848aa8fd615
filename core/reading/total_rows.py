"""Rows that sum up other rows: "Tổng cộng", "Total plot 3", Excel's "K1 Total", a mean."""

from __future__ import annotations

import re

import numpy as np

from ..vocabulary.words import meaning, mentioned
from . import cells, headers
from .table import Table

_MAY_BE = re.compile(
    r"\b(?:(?:sub)?totals?|sum|tong|cong|mean|average|trung binh|binh quan|tb|avg|m(?:ax|in)(?:imum)?|sd|count|nhat)\b"
)
# Without their accents "Cộng" and "sum" are also the trees Cồng and Súm.
_ACCENTED = re.compile("tổng|cộng|trung bình|bình quân|total|nhất")
_FEWEST_SUMMED, _MOST_SUMMED = 4, 5000  # rows; fewer may add up by chance, and a larger sum is no diameter anyway
_NAMING = ("plot", "id", "serial", "tree_id", "subplot", "species", "local_name", "genus", "stand", "dbh")


def total_rows(table: Table) -> np.ndarray:
    """A mask. The word counts as its row's first cell, in a column of names, or on a row with more blanks than most."""
    found = np.zeros(len(table), dtype=bool)
    found[-1:] = _ends_with_a_sum(table)
    for position, header in enumerate(table.frame.columns):
        codes, texts = table.cells_matching(header, _MAY_BE)
        own = {text.casefold() for text in table.raw_texts(header)[1]} if texts else set()
        kinds = {code: _kind(text, own) for code, text in texts.items()}
        if not any(kinds.values()):
            continue
        filled = np.column_stack([table.filled(other) for other in table.frame.columns])
        leading, sparse = filled.argmax(axis=1) == position, filled.sum(axis=1) < np.median(filled.sum(axis=1))
        names = any(headers.rank(str(header), role) for role in _NAMING)
        classes = any(headers.mentions(str(header), role) for role in ("stratum", "site", "note"))
        # "Trung bình" is a mean, and also the grade between good and bad.
        graded = any(mentioned("grade", text) for text in table.texts(header).categories[:50])
        totals = [code for code, kind in kinds.items() if kind == "total"]
        plain = np.isin(codes, [code for code in totals if texts[code].casefold() not in ("sum", "tong")])
        found |= np.isin(codes, totals) & (leading | (sparse & (plain | names)) | (plain & (names or classes)))
        if any(headers.rank(str(header), role) for role in ("tree_id", "serial")):
            found |= np.isin(
                codes, [code for code, kind in kinds.items() if kind == "figure" and not re.search(r"\d", texts[code])]
            )
        if not graded:
            found |= np.isin(codes, [code for code, kind in kinds.items() if kind == "mean"]) & (leading | names)
    return found


def _ends_with_a_sum(table: Table) -> bool:
    """In any language: the last row has a word of its own for an id, and the sum of the diameters above it."""
    if not _FEWEST_SUMMED < len(table) <= _MOST_SUMMED:
        return False

    def texts(*roles: str) -> list[list[str]]:
        own = [header for header in table.frame if any(headers.rank(str(header), role) for role in roles)]
        return [list(table.texts(header)) for header in own]

    words = [own[-1] for own in texts("plot", "tree_id", "serial", "species") if own[-1] not in own[:-1]]
    if not any(len(word) > 2 and not re.search(r"\d", word) for word in words):
        return False
    sizes = (np.array([cells.number(text) for text in own]) for own in texts("dbh", "girth"))
    return any(own[-1] > 0 and abs(np.nansum(own[:-1]) - own[-1]) < 0.06 for own in sizes)


def _kind(text: str, of_column: set[str]) -> str | None:
    text = text.casefold().rstrip(" :")
    if text == "cộng" or text.startswith("cộng "):
        text = "tổng" + text[4:]
    if len(text) > 40 or not (text.isascii() or _ACCENTED.search(text)):
        return None
    if kind := meaning("footer", re.sub(r"\S*\d\S*", " ", text)):
        return kind
    name, _, word = text.rpartition(" ")
    return "total" if word == "total" and name in of_column else None
