"""Finds the maximum of a likelihood, and the starting values for it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize

from ..vocabulary.progress import Progress
from .forms import Form
from .likelihood import Likelihood, RandomExponent, RandomLevel, Sample, Solution

_STEP = 1e-3  # in standard errors, for the gradient


@dataclass(frozen=True)
class Maximum:
    theta: np.ndarray
    axes: np.ndarray  # a step along any column costs about half a unit of log-likelihood
    solution: Solution
    converged: bool


def likelihood_of(form: Form, sample: Sample, random: str) -> Likelihood:
    return RandomExponent(form, sample, random == "ab") if "b" in random else RandomLevel(form, sample, random == "a")


def maximise_likelihood(
    likelihood: Likelihood, theta: np.ndarray, axes: np.ndarray | None, progress: Progress
) -> Maximum:
    """BFGS, along axes scaled by the curvature. A fit that stopped short is taken up again with fresh axes."""
    converged, units = not len(theta), np.eye(len(theta))
    for _ in range(0 if converged else 3):
        axes = _axes(likelihood, theta) if axes is None else axes

        def cost(x: np.ndarray, theta: np.ndarray = theta, axes: np.ndarray = axes) -> float:
            return -likelihood(theta + axes @ x)

        def gradient(x: np.ndarray) -> np.ndarray:
            progress(0)
            return np.array([cost(x + step) - cost(x - step) for step in _STEP * units]) / (2 * _STEP)

        with np.errstate(all="ignore"):
            found = minimize(
                cost, np.zeros(len(theta)), jac=gradient, method="BFGS", options={"gtol": 2e-3, "maxiter": 150}
            )
        theta = theta + axes @ found.x
        if converged := bool(np.abs(found.jac).max() < 0.02 and found.fun < 1e29):
            sizes, directions = np.linalg.eigh(found.hess_inv)
            axes = axes @ directions * np.sqrt(np.clip(sizes, 1e-4, 100))
            break
        axes = None
    with np.errstate(all="ignore"):
        return Maximum(theta, units if axes is None else axes, likelihood.solve(theta), converged)


def _axes(likelihood: Likelihood, theta: np.ndarray) -> np.ndarray:
    middle, step = likelihood(theta), 1e-3
    bends = [2 * middle - likelihood(theta + move) - likelihood(theta - move) for move in step * np.eye(len(theta))]
    return np.diag(np.maximum(np.abs(bends) / step**2, 1.0) ** -0.5)


def search(form: Form, sample: Sample, random: str, progress: Progress) -> Maximum:
    """Each model starts from the simpler ones inside it, so it never ends below them."""
    if random in ("none", "a"):
        return _random_level(form, sample, random == "a", progress)
    level = _random_level(form, sample, True, progress).solution
    common = [*level.exponents, level.k, np.log(level.level[0]), np.log(level.sigma)]
    alone = RandomExponent(form, sample, both=False)
    start = max((np.array([*common, tau]) for tau in (0.003, 0.01, 0.03, 0.1, 0.3)), key=alone)
    exponent = maximise_likelihood(alone, start, None, progress)
    if random == "b":
        return exponent
    spread = level.root[0, 0] / level.level[0]
    starts = [
        [*common, 0.002, 0, spread],
        [*exponent.theta, 0, 0.01],
        [*common, 0.05, -0.05 * sample.centre[0], spread + 0.01],
    ]
    found = [
        maximise_likelihood(RandomExponent(form, sample, both=True), np.array(start), None, progress)
        for start in starts
    ]
    return max(found, key=lambda maximum: maximum.solution.loglik + 0.01 * maximum.converged)


def _random_level(form: Form, sample: Sample, mixed: bool, progress: Progress) -> Maximum:
    """The exponents start from a straight line through the logarithms, and k from a constant relative error."""
    design = np.column_stack([np.ones(len(sample.y)), *sample.logs[: 1 if form.kind == "polynomial" else None]])
    slopes = np.linalg.lstsq(design, np.log(sample.y / sample.times), rcond=None)[0][1:]
    overall = np.polyfit(sample.logs[0], np.log(sample.y), 1)[0]
    theta = np.array({"power": [*slopes, overall], "polynomial": [overall], "log": []}[form.kind])
    found = maximise_likelihood(RandomLevel(form, sample, False), theta, None, progress)
    if not mixed:
        return found
    likelihood, best = RandomLevel(form, sample, True), None
    # The likelihood is flat as the variance nears zero, so the start is sought on a grid, and once more at the end.
    for _ in range(2):
        rest = found.theta if best is None else best.theta[:-1]
        start = max((np.append(rest, ratio) for ratio in np.arange(-14.0, 8.0)), key=likelihood)
        if best is None or likelihood(start) > best.solution.loglik + 1e-3:
            best = maximise_likelihood(likelihood, start, None, progress)
    return best or found
