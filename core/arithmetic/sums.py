"""Sums by group whose last digit does not depend on the order of the rows."""

from __future__ import annotations

import numpy as np

from ..vocabulary.progress import check_cancelled
from ..vocabulary.types import Cells, Numbers

_AT_ONCE = 100_000  # rows or more, so that the memory of one pass serves the next


class Groups:
    """`codes` holds each row's group, from 0 to `size` - 1."""

    def __init__(self, codes: np.ndarray, size: int) -> None:
        self.codes, self.size = np.asarray(codes, dtype=np.intp), size
        self.counts = np.bincount(self.codes, minlength=size)

    def sum(self, values: Cells) -> np.ndarray:
        """NaN counts as 0. Each value is first rounded, near its 13th digit, to a grid on which adding is exact."""
        check_cancelled()
        values = np.asarray(values, dtype=float)
        if not len(values):
            return np.zeros(self.size)
        largest = max(values.max(), -values.min())
        if np.isnan(largest):
            return self.sum(np.where(np.isnan(values), 0.0, values))
        offset = 3 * 2.0 ** np.frexp(largest * self.counts.max())[1]
        sums, step = np.zeros(self.size), max(_AT_ONCE, 10 * self.size)
        for start in range(0, len(values), step):
            rounded = values[start : start + step] + offset
            rounded -= offset
            sums += np.bincount(self.codes[start : start + step], rounded, self.size)
        return sums

    def mean(self, values: np.ndarray, weights: Numbers = 1.0) -> np.ndarray:
        """Over the values that are not NaN; NaN for a group with none."""
        return ratio(self.sum(values * weights), self.sum(~np.isnan(values) * weights))

    def any(self, mask: np.ndarray) -> np.ndarray:
        return np.bincount(self.codes[mask], minlength=self.size) > 0


def ratio(numerator: Numbers, denominator: Numbers) -> np.ndarray:
    """NaN where the denominator is 0."""
    with np.errstate(all="ignore"):
        return np.where(denominator == 0, np.nan, np.divide(numerator, denominator))
