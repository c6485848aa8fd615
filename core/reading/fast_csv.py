"""Splits the long, regular part of a text file by pandas, which is several times as fast as the csv module."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from functools import partial
from itertools import zip_longest

import numpy as np
import pandas as pd

from ..arithmetic.threads import parallel_map
from ..vocabulary.progress import check_cancelled
from .categorical_columns import Piece, concatenate_pieces
from .table import FIRST_LINES

_CHARACTERS_AT_ONCE = 2_000_000
_OPTIONS = {"na_filter": False, "skip_blank_lines": False, "skipinitialspace": True, "low_memory": False}


def regular_part(text: str, separator: str) -> tuple[str, tuple[Piece, ...], np.ndarray | None] | None:
    """The first lines, and `more` and `counter` of a Sheet; None unless each later line is a row of the same width."""
    plain = text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text
    top = re.match(rf"(?:.*\n){{{FIRST_LINES}}}", plain)
    if top is None or separator not in "\t;,|":
        return None
    try:
        last = _rows(top[0], separator)[-FIRST_LINES // 2 :]
        if "\n" in "".join(last[-1]):
            return None
        # Categories spare pandas a string for each cell, but sorting them is slow where every cell differs.
        varied = [n for n, cells in enumerate(zip_longest(*last)) if len(set(cells)) == len(last)]
        counts = 0 in varied and all(row[:1] and row[0].isdigit() for row in last)
        chunks = parallel_map(partial(_columns, separator, varied, counts), _stretches(plain, top.end()))
    except (csv.Error, ValueError):
        return None
    if len({len(columns) for columns, _ in chunks}) != 1:
        return None
    counters = [counter for _, counter in chunks if counter is not None]
    for columns, counter in chunks if len(counters) < len(chunks) else ():
        columns[0] = columns[0] if counter is None else as_text(counter)
    more = tuple(map(concatenate_pieces, zip(*(columns for columns, _ in chunks))))
    return top[0], more, np.concatenate(counters) if len(counters) == len(chunks) else None


def as_text(counter: np.ndarray) -> Piece:
    return np.arange(len(counter)), list(map(str, counter.tolist()))


def _rows(text: str, separator: str) -> list[list[str]]:
    return list(csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True))


def _stretches(text: str, start: int) -> Iterator[bytes]:
    """Of whole lines, without the empty ones at the end."""
    stop = len(text)
    while stop > start and text[stop - 1] == "\n":
        stop -= 1
    while start < stop:
        check_cancelled()
        end = text.find("\n", start + _CHARACTERS_AT_ONCE, stop) + 1 or stop
        yield text[start:end].encode()
        start = end


def _columns(separator: str, varied: list[int], counts: bool, data: bytes) -> tuple[list[Piece], np.ndarray | None]:
    """pandas refuses a row that is too long; the separators that are lacking betray one that is too short."""
    width = len(_rows(data.partition(b"\n")[0].decode() + "\n", separator)[0])
    words = separator.join(
        ["1" if counts else "x", *"x" * (width - 1)]
    )  # or some versions of pandas would read 01 as 1
    dtypes = {n: object if n in varied else "category" for n in range(counts, width)}
    frame = pd.read_csv(io.BytesIO(f"{words}\n".encode() + data), sep=separator, header=None, dtype=dtypes, **_OPTIONS)[
        1:
    ]
    signs = np.frombuffer(data, np.uint8)
    starts = np.append(0, np.flatnonzero(signs[:-1] == ord("\n")) + 1)
    if len(frame) != len(starts):
        raise ValueError("irregular lines")
    counter = frame[0].to_numpy() if counts else None
    if counter is not None and not _spell(counter, signs, starts, separator):
        return _columns(separator, varied, False, data)
    columns = [_piece(column) for _, column in frame.items()]
    separators = len(frame) * (width - 1)
    for codes, cells in columns if b'"' in data else ():
        separators += np.array([cell.count(separator) for cell in cells])[codes].sum()
    if separators != np.count_nonzero(signs == ord(separator)):
        raise ValueError("irregular lines")
    return columns, counter


def _spell(numbers: np.ndarray, signs: np.ndarray, starts: np.ndarray, separator: str) -> bool:
    """Whether the lines begin with just these whole numbers, without a sign, a space or a leading zero."""
    if numbers.dtype != np.int64 or numbers.min() < 1 or numbers.max() >= 10**9:
        return False
    digits = np.searchsorted(10 ** np.arange(10, dtype=np.int64), numbers, "right")
    return bool((signs.take(starts + digits, mode="clip") == ord(separator)).all())


def _piece(column: pd.Series) -> Piece:
    if isinstance(column.dtype, pd.CategoricalDtype):
        return column.array.codes, column.array.categories.tolist()
    if column.dtype == object:
        return np.arange(len(column)), column.tolist()
    return np.zeros(len(column), dtype=np.int8), ["1"]  # stands for the counter
