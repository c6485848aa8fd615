"""Rows that no word marks as a total, but that equal the sum of the others, as a province does its districts."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..reading.column import Column
from ..vocabulary.codes import ROW_CODES
from ..vocabulary.language import tr
from ..vocabulary.notices import SMALL
from ..vocabulary.problems import listed_lines
from ..vocabulary.questions import Answer
from ..vocabulary.words import meaning

_ROUNDING = 0.002  # as a share of the sum
_MOST_LABELS = 500  # for speed: each label is compared with all the others
_PARTS_BEYOND_CHANCE = 4  # 30 + 20 = 50 may be a coincidence, but hardly with this many numbers that are not round
_MIN_PARTS = 2  # a row that equals one other row is no sum
_MIN_TOTAL_SHARE = 0.45  # of the table: a grand total is half of it, less a margin (assumed)


def find_subtotal_rows(labels: Column, keys: np.ndarray, values: np.ndarray) -> np.ndarray:
    """The mask of the rows to leave out. Under one label, the value of each key is the sum of that key's other values."""
    typed, findings = labels.texts(), labels.findings
    said = np.array([findings.codes.of(name, ROW_CODES) is not None for name in typed.categories])[typed.codes]
    if said.any() or not 2 < len(typed.unique()) <= _MOST_LABELS or "sum_row" in findings.accepted:
        return _left_out(labels, said)
    table = pd.Series(np.nan_to_num(values)).groupby([typed.codes, keys]).sum().unstack(fill_value=0.0)
    whole = table.sum()
    for code, own in table.iterrows():
        parts = table.drop(index=code).loc[:, own > 0]
        name, rows = str(typed.categories[code]), np.asarray(typed.codes == code)
        if (parts > 0).any(axis=1).sum() < _MIN_PARTS or not np.allclose(
            2 * own[own > 0], whole[own > 0], rtol=_ROUNDING
        ):
            continue
        if meaning("whole", name) or not name:
            return _left_out(labels, rows)
        sentence = tr(
            'the areas of "{name}" are the sums of the other rows, so that area may be counted twice.', name=name
        )
        answer = Answer(tr("These rows are totals and should be left out"), {"CODES": f"{name}=total"})
        numbers = parts.to_numpy()[parts.to_numpy() > 0]
        if np.count_nonzero(numbers % 10) >= _PARTS_BEYOND_CHANCE and own.sum() > _MIN_TOTAL_SHARE * whole.sum():
            labels.ask("sum_row", sentence, answer)
            return rows
        labels.suggest(sentence, answer.parameters)
    return said


def _left_out(labels: Column, rows: np.ndarray) -> np.ndarray:
    if rows.any():
        sentence = tr(
            'the rows of "{name}" (lines {lines}) are totals of the other rows, and were left out. To count '
            "them, set ACCEPT=sum_row.",
            name=labels.texts()[int(rows.argmax())],
            lines=listed_lines(labels.table.lines[rows]),
        )
        labels.remark(sentence, SMALL)
    return rows
