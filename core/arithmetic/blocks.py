"""Arithmetic on long columns, a block of rows at a time: the steps between stay in the processor's cache."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..vocabulary.progress import check_cancelled

_ROWS = 65_536


def apply_in_blocks(function: Callable[..., np.ndarray], *columns: np.ndarray) -> np.ndarray:
    """`function(*columns)`, where each row's result depends on that row alone. A single value serves every row."""
    length = max((len(column) for column in columns if np.ndim(column)), default=0)
    if length <= _ROWS:
        return function(*columns)
    check_cancelled()
    for start in range(0, length, _ROWS):
        rows = slice(start, start + _ROWS)
        part = function(*(column[rows] if np.ndim(column) else column for column in columns))
        if not start:
            result = np.empty(length, dtype=np.asarray(part).dtype)
        result[rows] = part
    return result
