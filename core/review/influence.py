"""The plots that move the mean most."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

_MOST_LISTED = 5
_LEAST_PLOTS = 4
_LEAST_SHIFT = 0.01  # of the mean of the absolute values
_CUT_OFF = 2.0  # over the root of the number of plots (Belsley, Kuh and Welsch 1980)


class Influence(NamedTuple):
    plot: int
    mean: float
    without: float  # the mean of the other plots


def influential_plots(values: np.ndarray) -> list[Influence]:
    """Those whose removal shifts the simple mean by more than the usual cut-off of DFBETAS, the largest shift first."""
    known = np.flatnonzero(~np.isnan(values))
    own, count = values[known], len(known)
    if count < _LEAST_PLOTS:
        return []
    deviation = own - own.mean()
    shift = deviation / (count - 1)
    variance_of_others = np.maximum((deviation**2).sum() - deviation**2 * count / (count - 1), 0) / (count - 2)
    large = np.abs(shift) > _CUT_OFF / np.sqrt(count) * np.sqrt(variance_of_others / count)
    large &= np.abs(shift) > _LEAST_SHIFT * np.abs(own).mean()
    first = [at for at in np.argsort(-np.abs(shift), kind="stable")[:_MOST_LISTED] if large[at]]
    return [Influence(int(known[at]), float(own.mean()), float(own.mean() - shift[at])) for at in first]
