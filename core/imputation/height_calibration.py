"""A plot's few heights move a pooled curve up or down, the more the more there are."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arithmetic.sums import Groups, ratio

_ASSUMED_SPREAD = 0.1  # between the plots of one curve; it counts as two plots beside those that were measured
_LENT_PLOTS = 2


@dataclass(frozen=True)
class PlotFactors:
    """For each tree to be filled. The errors are shares of its height."""

    factor: np.ndarray
    residual: np.ndarray  # between the trees of a plot
    of_plot: np.ndarray
    of_curve: np.ndarray  # what remains of the error of the curve's level


def plot_factors(
    shares: np.ndarray, measured: tuple[np.ndarray, np.ndarray], wanted: tuple[np.ndarray, np.ndarray]
) -> PlotFactors:
    """`shares` say how far each measured tree lies above its curve. Both pairs hold each tree's curve and plot."""
    curve, plot = (np.concatenate(both).astype(np.int64) for both in zip(measured, wanted))
    cells, codes = np.unique(curve * (plot.max() + 1) + plot, return_inverse=True)
    trees, curves = Groups(codes[: len(shares)], len(cells)), Groups(cells // (plot.max() + 1), curve.max() + 1)
    counts, means = trees.counts, np.nan_to_num(trees.mean(shares))
    plots, size = curves.sum(counts > 0), np.maximum(curves.sum(counts), 1)

    # The analysis of variance of unequal groups, for each curve.
    between_squares = curves.sum(counts * (means - (curves.sum(counts * means) / size)[curves.codes]) ** 2)
    within_squares = curves.sum(trees.sum((shares - means[trees.codes]) ** 2))
    # One further degree from the whole scatter serves where each plot has a single height.
    within = (within_squares + (within_squares + between_squares) / size) / (size - plots + 1)
    usual_count = ratio(size - curves.sum(counts**2) / size, plots - 1)
    between = np.nan_to_num(ratio(ratio(between_squares, plots - 1) - within, usual_count)).clip(0)
    degrees = np.maximum(plots - 1, 0)
    between = (degrees * between + _LENT_PLOTS * _ASSUMED_SPREAD**2) / (degrees + _LENT_PLOTS)

    within, between = within[curves.codes], between[curves.codes]
    trust = np.nan_to_num(ratio(between * counts, between * counts + within))
    level = (curves.sum(counts**2) / size**2)[curves.codes] * between + within / size[curves.codes]
    own = codes[len(shares) :]
    return PlotFactors(
        factor=(1 + trust * means)[own],
        residual=np.sqrt(within)[own],
        of_plot=np.sqrt(between * (1 - trust))[own],
        of_curve=((1 - trust) * np.sqrt(level))[own],
    )
