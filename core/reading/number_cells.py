"""A column's cells as numbers. Whether 1.250 is a thousand and more is decided from the cells around it."""

from __future__ import annotations

import numpy as np

from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.questions import Answer
from . import cells, headers
from .table import Table

_MARKS = {"decimal_point": ".", "decimal_comma": ","}  # by their names under ACCEPT
_ROWS_FOR_THE_MARK = 2000


def read_numbers(
    table: Table, header: str, findings: Findings, unit: str, large: bool, least: float
) -> tuple[np.ndarray, np.ndarray]:
    """As `Column.numbers`."""
    values = table.frame[header]
    if cells.holds_numbers(values):
        numbers = np.asarray(values.array.astype(float, copy=False))
        infinite = np.isinf(numbers)
        return np.where(infinite, np.nan, numbers), infinite
    codes, labels = table.distinct(header)
    labels = [text.removesuffix(unit).strip() or text for text in labels]
    stored = table.stored_numbers.get(header, ())
    doubtful = {text for text in labels if cells.ambiguous_separator(text) and text not in stored} if large else set()
    too_small = least and all(cells.number(text) < least for text in doubtful)
    decimal = _decimal_mark(table, header, findings, labels, doubtful) if doubtful and not too_small else None
    parsed = np.array(
        [cells.number(text, text in doubtful and cells.ambiguous_separator(text) != decimal) for text in labels]
    )
    unreadable = np.isnan(parsed) & ~cells.are_missing(labels)
    return parsed[codes], unreadable[codes]


def table_mark(table: Table) -> str | None:
    """The decimal mark of the table's numbers."""

    def find() -> str | None:
        sample = table.frame.head(_ROWS_FOR_THE_MARK).to_numpy().ravel()
        return cells.decimal_mark({cell for cell in sample if isinstance(cell, str)})

    return table.remembered("decimal mark", find)


def _mark_by_shares(table: Table, header: str, labels: list[str]) -> str | None:
    """The mark with which the values are in proportion to a column of percentages, where only one is."""
    codes = table.distinct(header)[0]
    for other in table.frame if len(table) <= _ROWS_FOR_THE_MARK else ():
        if other != header and ("%" in str(other) or headers.mentions(str(other), "share")):
            shares = np.array(
                [cells.number(text.rstrip("% ")) for text in table.cells_at(np.arange(len(table)), other)]
            )
            fitting = []
            for mark in _MARKS.values():
                values = np.array([cells.number(text, cells.ambiguous_separator(text) != mark) for text in labels])[
                    codes
                ]
                both = (values > 0) & (shares > 0)
                if both.sum() > 1 and np.allclose(
                    values[both] / values[both].sum(), shares[both] / shares[both].sum(), atol=0.01
                ):
                    fitting.append(mark)
            if len(fitting) == 1:
                return fitting[0]
    return None


def _decimal_mark(table: Table, header: str, findings: Findings, labels: list[str], doubtful: set[str]) -> str | None:
    if own := cells.decimal_mark(labels) or _mark_by_shares(table, header, labels):
        return own
    if accepted := [mark for name, mark in _MARKS.items() if name in findings.accepted]:
        return accepted[0]
    codes, mark = table.distinct(header)[0], table_mark(table)
    row = int(np.array([text in doubtful for text in labels])[codes].argmax())
    example = labels[codes[row]]
    # 1.250 stands beside 860: a column that is written to three decimals would have 860.000.
    among_whole = any(text.isdigit() and text != "0" for text in labels) and all(
        text.endswith("0") for text in doubtful
    )
    if mark is not None and not (among_whole and cells.ambiguous_separator(example) == mark):
        return mark
    sentence = tr(
        '{where}: "{value}" could be a decimal number or a number with a thousands separator.',
        where=table.where(row, header),
        value=example,
    )
    names = sorted(_MARKS, key=lambda name: _MARKS[name] == cells.ambiguous_separator(example))
    answers = [
        Answer(
            tr("It is {number:,g}", number=cells.number(example, _MARKS[name] != cells.ambiguous_separator(example))),
            {"ACCEPT": name},
        )
        for name in names
    ]
    findings.ask("decimal_mark", sentence, *answers, table=table.name, column=header)
    return _MARKS[names[0]]
