"""Periods that no column gives: those in a header, in a heading between the rows, or in the corner of a matrix."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

import numpy as np

from ..reading.dates import span_in, year_in
from ..vocabulary.words import mentioned


def period_name(text: str) -> str:
    """The kind and the years that a text names, as in "reference 2010–2015"; "" if it names neither."""
    sides = [year_in(side) for side in re.split(r"[\\/]", text, maxsplit=1)]
    span = span_in(text) or (sorted(map(int, sides)) if len(sides) == 2 and min(np.nan_to_num(sides)) else None)
    return " ".join([*sorted(mentioned("period", text)), *([f"{span[0]}–{span[1]}"] if span else [])])


def periods_of_headings(headings: Mapping[int, str], above: Sequence[str], length: int) -> np.ndarray | None:
    """Each row's period, by the `headings` at some positions and the lines `above` the first row; None if no heading
    names one.
    """
    named = {row: name for row, text in sorted(headings.items()) if (name := period_name(text))}
    if not named:
        return None
    names = np.full(length, next(filter(None, map(period_name, above[::-1])), ""), dtype=object)
    for row, name in named.items():
        names[row:] = name
    return names


def map_periods(names: Sequence[str] | np.ndarray, typed: float | None) -> dict[str, np.ndarray]:
    """The columns for periods between two maps: 2015 to 2020 is five years, unless the user has `typed` another."""
    spans = [span_in(name) for name in names]
    columns = {"period": np.array(names, dtype=object)}
    if typed is None or len(set(names)) > 1:
        columns["years"] = np.array([str(span[1] - span[0]) if span else "" for span in spans], dtype=object)
    return columns
