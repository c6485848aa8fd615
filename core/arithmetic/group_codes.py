"""Whole numbers that stand for values. Where they lie close together, counting them is quicker than hashing."""

from __future__ import annotations

import numpy as np
import pandas as pd


def _are_close(values: np.ndarray) -> bool:
    return values.dtype.kind == "i" and len(values) > 0 and values.min() >= 0 and values.max() < 4 * len(values)


def ranked(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each value's position among the distinct ones in their order, or -1 for NaN; and those."""
    if not _are_close(values):
        return pd.factorize(values, sort=True)
    present = np.zeros(int(values.max()) + 1, dtype=bool)
    present[values] = True
    return (np.cumsum(present) - 1)[values], np.flatnonzero(present)


def repeated(values: np.ndarray) -> np.ndarray:
    """The mask of the values that stand more than once."""
    if not _are_close(values):
        return pd.Series(values).duplicated(keep=False).to_numpy()
    return (np.bincount(values) > 1)[values]
