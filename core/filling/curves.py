"""Height–diameter curves, fitted to many groups of trees at once by least squares."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..vocabulary.progress import Progress, heed_cancel
from ..vocabulary.types import Cells, Numbers

BREAST_HEIGHT_M = 1.3
_TALLEST_M = 80.0  # a curve that predicts more is no curve
FORMS = ("power", "logarithmic", "quadratic", "michaelis-menten", "weibull")
_MOST_STEPS = 25
_PARAMETERS = np.array([2, 2, 3, 2, 3])


def _michaelis_menten(p: np.ndarray, d: np.ndarray) -> tuple[np.ndarray, list[np.ndarray]]:
    """Height and its derivatives. The parameters are logarithms, which keeps the curve positive and rising."""
    share = d / (np.exp(p[1]) + d)
    height = np.exp(p[0]) * share
    return height, [height, -height * (1 - share)]


def _weibull(p: np.ndarray, d: np.ndarray) -> tuple[np.ndarray, list[np.ndarray]]:
    top, shape = np.exp(p[0]), np.exp(p[2])
    log_power = shape * (np.log(d) - p[1])
    power = np.exp(log_power)
    height = -top * np.expm1(-power)
    slope = (top - height) * power
    return height, [height, -slope * shape, slope * log_power]


_HEIGHT: tuple[Callable[[np.ndarray, np.ndarray], np.ndarray], ...] = (
    lambda p, d: p[0] * d ** p[1],
    lambda p, d: p[0] + p[1] * np.log(d),
    lambda p, d: p[0] + p[1] * d + p[2] * d**2,
    lambda p, d: _michaelis_menten(p, d)[0],
    lambda p, d: _weibull(p, d)[0],
)


@dataclass(frozen=True)
class Curves:
    """One entry for each group."""

    form: np.ndarray  # a position in FORMS; -1 where no curve rises
    parameters: np.ndarray  # form × parameter × group
    aic: np.ndarray  # form × group; infinite for a form that does not serve
    n: np.ndarray
    d_min: np.ndarray
    d_max: np.ndarray
    residual: np.ndarray  # the standard deviation, as a share of the height
    mean_log_d: np.ndarray
    spread_log_d: np.ndarray  # the root of the sum of squares about that mean

    def heights(self, groups: np.ndarray, dbh: np.ndarray, form: int | None = None) -> np.ndarray:
        heights = np.full(len(dbh), np.nan)
        forms = self.form[groups] if form is None else np.full(len(dbh), form)
        for index, height in enumerate(_HEIGHT):
            rows = np.flatnonzero(forms == index)
            with np.errstate(all="ignore"):
                heights[rows] = height(self.parameters[index][:, groups[rows]], dbh[rows])
        return np.maximum(heights, BREAST_HEIGHT_M)

    def formula(self, group: int, form: int) -> str:
        a, b, c = self.parameters[form][:, group]
        with np.errstate(all="ignore"):
            top, scale, shape = np.exp([a, b, c])
        return (
            f"{a:.6g} * D^{b:.6g}",
            f"{a:.6g} + {b:.6g} * ln(D)",
            f"{a:.6g} + {b:.6g} * D + {c:.6g} * D^2",
            f"{top:.6g} * D / ({scale:.6g} + D)",
            f"{top:.6g} * (1 - exp(-(D / {scale:.6g})^{shape:.6g}))",
        )[form].replace("+ -", "- ")


class _Pairs:
    """Measured pairs, group after group."""

    def __init__(self, sizes: np.ndarray, dbh: np.ndarray, height: np.ndarray) -> None:
        self.sizes, self.dbh, self.height = sizes, dbh, height
        self.starts, self._group = np.cumsum(sizes) - sizes, np.repeat(np.arange(len(sizes)), sizes)

    def sum(self, values: np.ndarray) -> np.ndarray:
        heed_cancel()
        return np.add.reduceat(values, self.starts)

    def each(self, of_groups: np.ndarray) -> np.ndarray:
        return np.take(of_groups, self._group, axis=-1)

    def only(self, groups: np.ndarray) -> _Pairs:
        rows = self.each(groups)
        return _Pairs(self.sizes[groups], self.dbh[rows], self.height[rows])

    def solve(self, columns: list[Cells], target: np.ndarray, damping: Numbers = 1e-12) -> np.ndarray:
        size = len(columns)
        normal = np.empty((len(self.sizes), size, size))
        for row in range(size):
            for column in range(row + 1):
                normal[:, row, column] = normal[:, column, row] = self.sum(columns[row] * columns[column])
        right = np.stack([self.sum(column * target) for column in columns], axis=1)
        broken = ~np.isfinite(normal).all(axis=(1, 2)) | ~np.isfinite(right).all(axis=1)
        normal[broken], right[broken] = np.eye(size), 0.0
        for index in range(size):
            normal[:, index, index] = normal[:, index, index] * (1 + damping) + 1e-30
        return np.linalg.solve(normal, right[:, :, None])[:, :, 0].T

    def refine(
        self, model: Callable[..., tuple[np.ndarray, list[np.ndarray]]], parameters: np.ndarray, progress: Progress
    ) -> np.ndarray:
        """Levenberg–Marquardt. A group drops out once its sum of squares stands still."""
        pairs, groups = self, np.arange(len(self.sizes))
        damping = np.full(len(groups), 1e-3)
        for step in range(_MOST_STEPS):
            progress(step / _MOST_STEPS)
            height, derivatives = model(pairs.each(parameters[:, groups]), pairs.dbh)
            squares = pairs.sum((pairs.height - height) ** 2)
            move = pairs.solve(derivatives, pairs.height - height, damping)
            trial = parameters[:, groups] + move / np.maximum(np.abs(move).max(axis=0), 1)
            gain = 1 - pairs.sum((pairs.height - model(pairs.each(trial), pairs.dbh)[0]) ** 2) / squares
            parameters[:, groups[gain > 0]] = trial[:, gain > 0]
            moving = np.abs(gain) > 1e-4  # n × this is the change in AIC
            if not moving.any():
                break
            damping = np.where(gain > 0, damping / 10, damping * 20)[moving]
            pairs, groups = pairs.only(moving), groups[moving]
        return parameters


def fit_curves(
    groups: np.ndarray, dbh: np.ndarray, height: np.ndarray, reach: tuple[np.ndarray, np.ndarray], progress: Progress
) -> Curves:
    """Groups are numbered from 0, each with pairs. `reach` is the thinnest and thickest tree that each must serve."""
    # Sorting by value makes every sum independent of the order of the rows.
    ranks = pd.factorize(dbh, sort=True)[0] * len(dbh) + pd.factorize(height, sort=True)[0]
    order = np.argsort(groups * len(dbh) + pd.factorize(ranks, sort=True)[0])
    pairs = _Pairs(np.bincount(groups), dbh[order], height[order])
    d, h, n = pairs.dbh, pairs.height, pairs.sizes
    d_min, d_max = d[pairs.starts], d[pairs.starts + n - 1]
    low, high = np.fmin(reach[0], d_min), np.fmax(reach[1], d_max)
    one, log_d = np.ones(len(d)), np.log(d)
    mean_log_d = pairs.sum(log_d) / n
    parameters = np.zeros((len(FORMS), 3, len(n)))
    with np.errstate(all="ignore"):
        intercept, slope = pairs.solve([one, log_d], np.log(h))
        variance = pairs.sum((np.log(h) - pairs.each(intercept) - pairs.each(slope) * log_d) ** 2) / (n - 2)
        parameters[0, :2] = np.exp(intercept + variance / 2), slope  # corrected for bias (Baskerville 1972)
        parameters[1, :2] = pairs.solve([one, log_d], h)
        parameters[2] = pairs.solve([one, d, d**2], h)
        # Both start through the middle of the data, with the slope that the power curve has there.
        middle, share = intercept + slope * mean_log_d, np.clip(slope, 0.1, 0.9)
        start = [middle - np.log(1 - share), mean_log_d + np.log(share / (1 - share))]
        parameters[3, :2] = pairs.refine(_michaelis_menten, np.array(start), progress)
        start = [middle - np.log(1 - np.exp(-1)), mean_log_d, np.log(share * (np.e - 1))]
        parameters[4] = pairs.refine(_weibull, np.array(start), progress)

        fitted = np.array([form(pairs.each(p), d) for form, p in zip(_HEIGHT, parameters)])
        squares = np.array([pairs.sum((h - heights) ** 2) for heights in fitted])
        aic = n * np.log(squares / n + 1e-12) + 2 * _PARAMETERS[:, None]
        bottom, top = (np.array([form(p, ends) for form, p in zip(_HEIGHT, parameters)]) for ends in (low, high))
        serves = (bottom > 0) & (top > bottom) & (top < _TALLEST_M) & np.isfinite(aic)
        _, linear, square = parameters[2]
        serves[2] &= (
            (linear + 2 * square * low > 0) & (linear + 2 * square * high > 0) & ((square <= 0) | (high == d_max))
        )
        serves &= (slope > 1e-6) & (pairs.sum(np.append(True, np.diff(d) != 0) * 1.0) >= 3) & (d_max > d_min)
        aic = np.where(serves, aic, np.inf)
        best = aic.round(6).argmin(axis=0)
        chosen = np.maximum(fitted[pairs.each(best), np.arange(len(d))], BREAST_HEIGHT_M)
        residual = np.sqrt(pairs.sum((h / chosen - 1) ** 2) / (n - _PARAMETERS[best]))
    spread = np.sqrt(pairs.sum((log_d - pairs.each(mean_log_d)) ** 2))
    return Curves(
        np.where(serves.any(axis=0), best, -1), parameters, aic, n, d_min, d_max, residual, mean_log_d, spread
    )
