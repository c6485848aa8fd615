"""The height growth of a stand between two censuses, beyond what its diameter growth explains.

In an even-aged stand, the whole height–diameter curve moves up with age. One curve for both censuses would miss that
growth. The model is ln H = a[plot] + g[plot] × later + f(ln D), where f is estimated within each plot and census.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arithmetic.sums import Groups, ratio
from ..inventory.inventory import Inventory

MIN_REMEASURED_STEMS = 5  # with a height at each census, in a forest type
_REPLANTED = 0.8  # assumed: the mean diameter of a stand that goes on growing never falls to this share
_STANDARD_ERRORS = 3.0  # a smaller mean of g is taken as 0, or old forest would gain height from noise


@dataclass(frozen=True)
class HeightGrowth:
    """For each row of the trees, on the scale of ln H. Both are 0 where no height growth was found."""

    shift: np.ndarray  # g of the row's plot and forest type
    error: np.ndarray  # the standard error of g that the plots of a forest type share


def height_growth(inventory: Inventory) -> HeightGrowth | None:
    """None unless the stands of some forest type have clearly moved their curve."""
    trees = inventory.trees
    if trees.later is None or inventory.twin is None:
        return None
    shift, error = np.zeros(len(trees)), np.zeros(len(trees))
    for forest in np.unique(inventory.forest.codes[inventory.usable]):
        rows = np.flatnonzero(inventory.usable & (inventory.forest.codes == forest))
        if (found := _of_plots(inventory, rows, trees.later, inventory.twin)) is not None:
            shift[rows], error[rows] = (values[inventory.plot[rows]] for values in found)
    return HeightGrowth(shift, error) if shift.any() else None


def _of_plots(
    inventory: Inventory, rows: np.ndarray, later: np.ndarray, twin: np.ndarray
) -> tuple[np.ndarray, np.ndarray] | None:
    """Each plot's g, shrunk towards its expected value; and the standard error of that expected value."""
    trees, plots = inventory.trees, len(inventory.plots)
    measured = rows[~np.isnan(trees.height[rows])]
    if min(np.count_nonzero(later[measured]), np.count_nonzero(~later[measured])) < MIN_REMEASURED_STEMS:
        return None
    log_dbh = np.log(trees.dbh)
    residual, scatter, slope_error = _residuals(inventory, measured, log_dbh)
    growth, variance = _observed(inventory.plot, plots, measured, later, twin, residual, scatter)
    survivors = rows[later[rows] & (twin[rows] != rows)]
    pace = Groups(inventory.plot[survivors], plots).mean(log_dbh[survivors] - log_dbh[twin[survivors]])
    is_new = np.isnan(pace) & _has_become_smaller(inventory, rows, log_dbh)
    seen = np.flatnonzero(~np.isnan(growth) & ~is_new)
    if not len(seen) or np.isnan(scatter):
        return None

    # A stand that grows fast in diameter also grows fast in height, so the expected g is proportional to that growth.
    usual_pace = 0.0 if np.isnan(pace[seen]).all() else float(np.nanmean(pace[seen]))
    pace = np.nan_to_num(pace, nan=usual_pace) / usual_pace if usual_pace else np.ones(plots)
    mean, mean_variance, between = _mean_of_plots(growth[seen], variance[seen], pace[seen])
    mean_error = float(np.sqrt(mean_variance + (slope_error * usual_pace) ** 2))
    if not abs(mean) > _STANDARD_ERRORS * mean_error:
        return None
    trust = np.nan_to_num(ratio(between, between + variance))
    shrunk = mean * pace + trust * np.nan_to_num(growth - mean * pace)
    return np.where(is_new, np.nan_to_num(growth), shrunk), mean_error * pace * ~is_new


def _has_become_smaller(inventory: Inventory, rows: np.ndarray, log_dbh: np.ndarray) -> np.ndarray:
    """The plots that were probably cleared and planted again. They say nothing about the growth of the others."""
    lists = Groups(inventory.trees.by_census(inventory.plot)[rows], 2 * len(inventory.plots))
    before, after = lists.mean(log_dbh[rows]).reshape(-1, 2).T
    return np.asarray(after - before < np.log(_REPLANTED))


def _residuals(inventory: Inventory, measured: np.ndarray, log_dbh: np.ndarray) -> tuple[np.ndarray, float, float]:
    """Ln H − f(ln D) for each row, its variance within a plot and census, and the standard error of the slope of f.

    The function f is a parabola. With a straight line, the flattening curve of an old forest would look like growth.
    """
    log_height = np.log(inventory.trees.height[measured])
    lists = Groups(inventory.trees.by_census(inventory.plot)[measured], 2 * len(inventory.plots))
    size = log_dbh[measured] - np.median(log_dbh[measured])
    terms = np.column_stack([size, size**2])
    within = np.column_stack([one - lists.mean(one)[lists.codes] for one in (*terms.T, log_height)])
    inverse = np.linalg.pinv(within[:, :2].T @ within[:, :2], rcond=1e-9)
    slopes = inverse @ within[:, :2].T @ within[:, 2]
    degrees = len(measured) - np.count_nonzero(lists.counts) - len(slopes)
    scatter = float(np.sum((within[:, 2] - within[:, :2] @ slopes) ** 2)) / degrees if degrees > 0 else np.nan
    residual = np.full(len(log_dbh), np.nan)
    residual[measured] = log_height - terms @ slopes
    return residual, scatter, float(np.sqrt(scatter * inverse[0, 0])) if inverse[0, 0] > 0 else np.inf


def _observed(
    plot: np.ndarray,
    plots: int,
    measured: np.ndarray,
    later: np.ndarray,
    twin: np.ndarray,
    residual: np.ndarray,
    scatter: float,
) -> tuple[np.ndarray, np.ndarray]:
    """Each plot's own g and its variance: from stems measured twice, and from the different stems of each census."""
    twice = (twin[measured] != measured) & ~np.isnan(residual[twin[measured]])
    second = measured[twice & later[measured]]
    pairs, gains = Groups(plot[second], plots), residual[second] - residual[twin[second]]
    of_pairs, degrees = pairs.mean(gains), len(second) - np.count_nonzero(pairs.counts)
    noise = np.sum((gains - of_pairs[pairs.codes]) ** 2) / degrees if degrees >= MIN_REMEASURED_STEMS else 2 * scatter

    once = [measured[~twice & (later[measured] == side)] for side in (False, True)]
    before, after = (Groups(plot[rows], plots) for rows in once)
    of_others = after.mean(residual[once[1]]) - before.mean(residual[once[0]])
    effective = np.nan_to_num(ratio(before.counts * after.counts, before.counts + after.counts))
    weights = np.array([pairs.counts / (noise + 1e-12), effective / (scatter + 1e-12)])
    growth = ratio((weights * np.nan_to_num([of_pairs, of_others])).sum(axis=0), weights.sum(axis=0))
    return growth, ratio(1.0, weights.sum(axis=0))


def _mean_of_plots(growth: np.ndarray, variance: np.ndarray, pace: np.ndarray) -> tuple[float, float, float]:
    """The mean g at a pace of 1, its variance, and the variance between plots (DerSimonian and Laird 1986)."""
    weights = 1 / variance
    information = weights @ pace**2
    excess = weights @ (growth - pace * (weights @ (pace * growth)) / information) ** 2 - (len(growth) - 1)
    between = max(excess / (weights.sum() - weights**2 @ pace**2 / information), 0.0) if len(growth) > 1 else 0.0
    weights = 1 / (variance + between)
    information = weights @ pace**2
    return float(weights @ (pace * growth) / information), float(1 / information), float(between)
