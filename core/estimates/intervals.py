"""Intervals, by Student's t or by simulation, and the plots that a narrower one would need."""

from __future__ import annotations

import numpy as np
from scipy.special import ndtri, stdtrit

from ..vocabulary.progress import Progress
from ..vocabulary.types import Numbers
from .estimator import MODEL, SOURCES, Totals
from .settings import Settings


def t_quantile(confidence: float, degrees: np.ndarray | float) -> np.ndarray:
    """Older versions of scipy give nonsense for infinite degrees of freedom."""
    return stdtrit(np.minimum(np.asarray(degrees, dtype=float), 1e9), 0.5 + confidence / 200)


def half_width(confidence: float, sampling: Numbers, degrees: Numbers, model: Numbers) -> np.ndarray:
    """Of two variances. The model errors are not estimated from the plots, so they have no degrees of freedom."""
    return np.sqrt(t_quantile(confidence, degrees) ** 2 * sampling + ndtri(0.5 + confidence / 200) ** 2 * model)


def limits(
    totals: Totals, settings: Settings, progress: Progress, signed: bool = False
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Low, high and the half-width, in tonnes. No stock is negative, so the low limit stops at 0 unless `signed`."""
    if settings.interval == "monte-carlo":
        low, high = _simulated(totals, settings, progress)
    else:
        half = half_width(settings.confidence, totals.sampling, totals.degrees, totals.model)
        low, high = totals.total - half, totals.total + half
    return low if signed else np.maximum(low, 0), high, (high - low) / 2


def _simulated(totals: Totals, settings: Settings, progress: Progress) -> np.ndarray:
    """Sampling error is drawn from t; each kind of model error multiplies the total by a lognormal factor of mean 1.

    Every row takes the same draws, one row at a time, so memory grows with neither plots nor regions.
    """
    normal = np.random.default_rng(settings.seed).standard_normal((len(SOURCES), settings.draws))
    tails = [50 - settings.confidence / 2, 50 + settings.confidence / 2]
    degrees = totals.degrees
    found = np.full((len(degrees), 2), np.nan)
    for row, (total, variances) in enumerate(zip(totals.total, totals.variances)):
        progress(row / len(degrees))
        if np.isfinite(variances).all():
            chi = np.random.default_rng([settings.seed, 1]).chisquare(degrees[row], settings.draws)
            sampled = total + np.sqrt(totals.sampling[row] * degrees[row] / chi) * normal[0]
            logs = np.log1p(variances[MODEL] / total**2) if total else np.zeros(len(SOURCES) - 1)
            found[row] = np.percentile(sampled * np.exp(np.sqrt(logs) @ normal[MODEL] - logs.sum() / 2), tails)
    return found.T


def required_sample_sizes(spreads: np.ndarray, target: float, model_variance: float, confidence: float) -> np.ndarray:
    """Neyman's allocation, with two units at least. `spreads` is each stratum's area times the spread of its units.

    NaN where the model errors alone make the interval wider than the half-width `target`.
    """
    unreachable = np.full(len(spreads), np.nan)
    if not np.isfinite(spreads).all() or ndtri(0.5 + confidence / 200) ** 2 * model_variance >= target**2:
        return unreachable

    def allocation(units: float) -> np.ndarray:
        return np.maximum(np.ceil(units * spreads / max(spreads.sum(), 1e-300)), 2)

    def enough(units: np.ndarray) -> bool:
        sampling = (spreads**2 / units).sum()
        return bool(half_width(confidence, sampling, units.sum() - len(units), model_variance) <= target)

    low, high = 0, 10_000_000
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if enough(allocation(middle)) else (middle, high)
    return allocation(high) if enough(allocation(high)) else unreachable
