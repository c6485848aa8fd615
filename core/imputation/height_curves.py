"""Height–diameter curves, fitted to many groups of trees at once by least squares."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, fields

import numpy as np

from ..arithmetic.group_codes import ranked
from ..arithmetic.threads import parallel_map
from ..vocabulary.progress import Progress, check_cancelled
from ..vocabulary.types import Cells, Numbers

BREAST_HEIGHT_M = 1.3
_TALLEST_M = 80.0  # a curve that predicts more is no curve
FORMS = ("power", "logarithmic", "quadratic", "michaelis-menten", "weibull")
_MOST_STEPS = 25
_PARAMETERS = np.array([2, 2, 3, 2, 3])
_PAIRS_AT_ONCE = 40_000  # so that the steps of a fit stay in the processor's cache
_Each = Callable[[np.ndarray], np.ndarray]  # from a value of each group to one of each pair


def _michaelis_menten(each: _Each, p: np.ndarray, d: np.ndarray, log_d: np.ndarray) -> list[np.ndarray]:
    """The height, and then its derivatives. The parameters are logarithms, which keeps the curve positive and rising."""
    share = d / (each(np.exp(p[1])) + d)
    height = each(np.exp(p[0])) * share
    return [height, height, height * (share - 1)]


def _weibull(each: _Each, p: np.ndarray, d: np.ndarray, log_d: np.ndarray) -> list[np.ndarray]:
    top, shape = each(np.exp(p[0])), each(np.exp(p[2]))
    log_power = shape * (log_d - each(p[1]))
    power = np.exp(log_power)
    gap = top * np.exp(-power)
    height, slope = top - gap, gap * power
    return [height, height, -slope * shape, slope * log_power]


_HEIGHT: tuple[Callable[[np.ndarray, np.ndarray], np.ndarray], ...] = (
    lambda p, d: p[0] * d ** p[1],
    lambda p, d: p[0] + p[1] * np.log(d),
    lambda p, d: p[0] + p[1] * d + p[2] * d**2,
    lambda p, d: np.exp(p[0]) * d / (np.exp(p[1]) + d),
    lambda p, d: -np.exp(p[0]) * np.expm1(-np.exp(np.exp(p[2]) * (np.log(d) - p[1]))),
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
        self.starts = np.cumsum(sizes) - sizes

    def sum(self, values: np.ndarray) -> np.ndarray:
        return np.add.reduceat(values, self.starts)

    def each(self, of_groups: np.ndarray) -> np.ndarray:
        return np.repeat(of_groups, self.sizes, axis=-1)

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

    def refine(self, model: Callable[..., list[np.ndarray]], parameters: np.ndarray) -> np.ndarray:
        """Levenberg–Marquardt. A group drops out once its sum of squares stands still."""
        pairs, groups, log_d = self, np.arange(len(self.sizes)), np.log(self.dbh)
        damping, now = np.full(len(groups), 1e-3), model(self.each, parameters, self.dbh, log_d)
        squares = self.sum((self.height - now[0]) ** 2)
        for _ in range(_MOST_STEPS):
            check_cancelled()
            move = pairs.solve(now[1:], pairs.height - now[0], damping)
            trial = parameters[:, groups] + move / np.maximum(np.abs(move).max(axis=0), 1)
            then = model(pairs.each, trial, pairs.dbh, log_d)
            fewer = pairs.sum((pairs.height - then[0]) ** 2)
            gain = 1 - fewer / squares
            better, moving = gain > 0, np.abs(gain) > 1e-4  # n × this is the change in AIC
            parameters[:, groups[better]] = trial[:, better]
            if not moving.any():
                break
            worse = np.flatnonzero(pairs.each(moving & ~better))
            for old, new in zip(now, then):
                new[worse] = old[worse]
            now, squares = then, np.where(better, fewer, squares)[moving]
            damping, groups = np.where(better, damping / 10, damping * 20)[moving], groups[moving]
            if not moving.all():
                rows = np.flatnonzero(pairs.each(moving))
                now, log_d = [values[rows] for values in now], log_d[rows]
                pairs = _Pairs(pairs.sizes[moving], pairs.dbh[rows], pairs.height[rows])
        return parameters


def fit_curves(
    groups: np.ndarray, dbh: np.ndarray, height: np.ndarray, reach: tuple[np.ndarray, np.ndarray], progress: Progress
) -> Curves:
    """Groups are numbered from 0, each with pairs. `reach` is the thinnest and thickest tree that each must serve."""
    # Sorting by value makes every sum independent of the order of the rows.
    (by_dbh, _), (by_height, heights) = ranked(dbh), ranked(height)
    order = np.argsort(groups * len(dbh) + ranked(by_dbh * len(heights) + by_height)[0])
    sizes = np.bincount(groups)
    ends = np.cumsum(sizes)
    cuts = [0, *(np.flatnonzero(np.diff(ends // _PAIRS_AT_ONCE)) + 1), len(sizes)]

    def fit(some: slice) -> Curves:
        rows = order[ends[some.start] - sizes[some.start] : ends[some.stop - 1]]
        return _fitted(_Pairs(sizes[some], dbh[rows], height[rows]), (reach[0][some], reach[1][some]))

    parts = parallel_map(fit, map(slice, cuts, cuts[1:]))
    progress(1)
    return Curves(*(np.concatenate([getattr(part, own.name) for part in parts], axis=-1) for own in fields(Curves)))


def _fitted(pairs: _Pairs, reach: tuple[np.ndarray, np.ndarray]) -> Curves:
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
        parameters[3, :2] = pairs.refine(_michaelis_menten, np.array(start))
        start = [middle - np.log(1 - np.exp(-1)), mean_log_d, np.log(share * (np.e - 1))]
        parameters[4] = pairs.refine(_weibull, np.array(start))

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
