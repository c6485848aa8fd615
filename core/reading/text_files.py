"""CSV, TSV and TXT files, in any usual encoding, separator and line end."""

from __future__ import annotations

import codecs
import csv
import io
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path

import numpy as np

from ..vocabulary.errors import InputError
from ..vocabulary.language import tr
from ..vocabulary.progress import check_cancelled
from .fast_csv import regular_part
from .fonts import FONTS, detect_legacy_font, vietnamese_words
from .limits import check_size
from .table import Sheet, place

SEPARATORS = "\t;,| "
# Windows-1258 writes most tones as a mark after the vowel, and has đ, ơ and ư where Windows-1252 has ð, õ and ý.
_VIETNAMESE = re.compile(
    rb"[aeiouyAEIOUY\xe2\xe3\xea\xf4\xf5\xfd\xc2\xc3\xca\xd4\xd5\xdd][\xcc\xd2\xde\xec\xf2]|[\xd0\xf0\xfd]"
)


def decode(data: bytes, name: str) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32"]
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif (start := data[:2000]).count(0) > len(start) / 4:
        encodings = ["utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"]
    else:
        encodings = [
            "utf-8-sig",
            "cp1252",
            "cp1258",
            "mac_roman",
        ]  # the last is that of Excel for Mac, and fits any bytes
    for encoding in encodings:
        if encoding == "cp1252" and _in_old_font(data):
            return data.decode("latin-1").rstrip("\x00\x1a")  # the sheet is turned into Unicode once it has cells
        if encoding == "cp1252" and _VIETNAMESE.search(data):
            continue
        try:
            text = data.decode(encoding).rstrip("\x00\x1a")
        except UnicodeDecodeError:
            continue
        if "\x00" not in text:
            return text
    raise InputError(
        tr('{name} is not a text file in a known encoding. Save the file as "CSV UTF-8" or as a workbook.', name=name)
    )


def _in_old_font(data: bytes) -> bool:
    """Windows-1258 uses the same bytes as the old fonts, so the reading that gives more Vietnamese words wins."""
    words = list(dict.fromkeys(re.findall(rb"[A-Za-z]*[\x80-\xff][A-Za-z\x80-\xff]*", data[:2_000_000])))
    texts = [word.decode("latin-1") for word in words]
    font = None if b"\0" in data.rstrip(b"\0") else detect_legacy_font(texts)
    windows = unicodedata.normalize("NFC", b" ".join(words).decode("cp1258", "replace"))
    return font is not None and vietnamese_words(" ".join(map(FONTS[font], texts))) > vietnamese_words(windows)


def _split(text: str, separator: str) -> Iterator[list[str]]:
    if separator == " ":
        text = re.sub(r"(?m)^ +| +(?=\r?$)", "", text)
    return csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)


def _separator(start: str, score: Callable[[list[str]], int]) -> str:
    """The separator under which a row reads best as a header, and then the most rows have one width."""

    def merit(separator: str) -> tuple[int, int]:
        try:
            rows = list(islice(_split(start, separator), 60))
        except csv.Error:
            return -1, 0
        widths = Counter(len(row) for row in rows if len(row) > 1)
        return max(map(score, rows), default=0), max(widths.values(), default=0)

    best = max(SEPARATORS[:-1], key=merit)
    # Spaces part words too, so they count only where nothing else parts anything.
    return " " if merit(best)[1] == 0 and merit(" ")[0] > merit(best)[0] else best


def read_text(path: Path, name: str, score: Callable[[list[str]], int]) -> Sheet:
    """`score` says how well a row would serve as the header."""
    check_size(name, size=path.stat().st_size)
    text = decode(path.read_bytes(), name)
    check_size(name, rows=max(text.count("\n"), text.count("\r")))
    declared = re.match(r'"?sep=(.)"?[,;\t]*[\r\n]', text)  # Excel's own hint
    separator = declared[1] if declared else _separator(text[:100_000], score)
    text, more, counter = regular_part(text, separator) or (text, (), None)
    rows: list[list[str]] = []
    try:
        for row in _split(text, separator):
            check_cancelled()
            rows.append(row)
    except csv.Error:
        raise _runaway_quote(name, len(rows) + 1) from None
    width = max([len(more), *map(len, rows)])
    check_size(name, columns=width)
    for line, row in enumerate(rows, 1) if '"' in text else ():
        # A quote that is never closed swallows the rows below it into one cell.
        if "\n" in "".join(row) and any(_swallows_rows(cell, separator, width) for cell in row):
            raise _runaway_quote(name, line)
    more_lines = len(rows) + 1 + np.arange(len(more[0][0]) if more else 0)
    return Sheet(
        "", rows, list(range(1, len(rows) + 1)), delimited=True, more=more, more_lines=more_lines, counter=counter
    )


def _swallows_rows(cell: str, separator: str, width: int) -> bool:
    return "\n" in cell and cell.count(separator) >= max(width - 1, 2)


def _runaway_quote(name: str, line: int) -> InputError:
    return InputError(
        tr(
            '{where}: a cell is too long, or has an opening quotation mark (") without a closing one. '
            "Correct that cell.",
            where=place(name, line),
        )
    )
