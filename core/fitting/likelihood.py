"""The marginal likelihoods of Y = (α + aᵢ)·X^(β + bᵢ) + ε, with sd(ε) = σ·X^k (Huy et al. 2016, equations 1 to 7).

Y is linear in aᵢ, so aᵢ is integrated out exactly; bᵢ is integrated by adaptive Gauss–Hermite quadrature. Nothing is
linearised, which is why these fits don't stall at zero variance. Logarithms are centred, so that the parameters are
nearly independent: `level` and `sigma` hold at the geometric mean of the terms.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..equations.formula import parse
from .forms import Form

_NODES, _WEIGHTS = np.polynomial.hermite_e.hermegauss(7)


@dataclass(frozen=True)
class Sample:
    """Trees in the order of their groups."""

    y: np.ndarray
    logs: np.ndarray  # term × tree, less `centre`
    centre: np.ndarray
    times: np.ndarray
    group: np.ndarray

    @staticmethod
    def of(form: Form, y: np.ndarray, variables: Mapping[str, np.ndarray], group: np.ndarray) -> Sample:
        logs = np.log([parse(term)(variables) for term in form.terms])
        centre = logs.mean(axis=1)
        return Sample(
            y, logs - centre[:, None], centre, variables[form.times] if form.times else np.ones(len(y)), group
        )

    def take(self, rows: np.ndarray) -> Sample:
        return Sample(self.y[rows], self.logs[:, rows], self.centre, self.times[rows], self.group[rows])


@dataclass(frozen=True)
class Solution:
    loglik: float
    level: np.ndarray  # α; or all the coefficients of a form that is linear in them
    exponents: np.ndarray
    k: float
    sigma: float
    root: np.ndarray  # 2 × 2: (aᵢ, bᵢ) is this times two independent standard normals
    effects: np.ndarray  # aᵢ and bᵢ × the groups that are present


class Likelihood:
    def __init__(self, form: Form, sample: Sample) -> None:
        self.form, self.sample = form, sample
        self.starts = np.flatnonzero(np.diff(sample.group, prepend=-1))
        self.sizes = np.diff(self.starts, append=len(sample.y))

    def sums(self, values: np.ndarray) -> np.ndarray:
        return np.add.reduceat(values, self.starts, axis=-1)

    def solve(self, theta: np.ndarray) -> Solution:
        raise NotImplementedError

    def __call__(self, theta: np.ndarray) -> float:
        try:
            with np.errstate(all="ignore"):
                found = self.solve(theta).loglik
        except np.linalg.LinAlgError:
            return -1e30
        return found if np.isfinite(found) else -1e30


class RandomLevel(Likelihood):
    """Without random effects, or with random a. θ: the exponents, k, and last the log of var(aᵢ)/σ² if `mixed`."""

    def __init__(self, form: Form, sample: Sample, mixed: bool) -> None:
        super().__init__(form, sample)
        self.mixed, self.size = mixed, len(form.terms) if form.kind == "power" else 0
        linear = sample.logs if form.kind == "log" else np.exp(sample.logs)
        self.columns = np.vstack([np.ones(len(sample.y)), linear])
        self.target = np.log(sample.y) if form.kind == "log" else sample.y
        # So that a fit on logarithms is compared with the others on the scale of the masses.
        self.jacobian = -float(self.target.sum()) if form.kind == "log" else 0.0

    def solve(self, theta: np.ndarray) -> Solution:
        sample, exponents = self.sample, theta[: self.size]
        k = 0.0 if self.form.kind == "log" else float(theta[self.size])
        weight = np.exp(-k * sample.logs[0])
        x = (np.exp(exponents @ sample.logs) * sample.times * weight)[None] if self.size else self.columns * weight
        u, ratio = self.target * weight, np.exp(theta[-1]) if self.mixed else 0.0
        both = np.vstack([x, u])
        by_group = self.sums(both * x[0])
        shrink = ratio / (1 + ratio * by_group[0])
        products = both @ both.T - (by_group * shrink) @ by_group.T
        level = np.linalg.solve(products[:-1, :-1], products[:-1, -1])
        variance = (products[-1, -1] - level @ products[:-1, -1]) / len(u)
        loglik = -len(u) / 2 * (np.log(2 * np.pi * variance) + 1) - np.log1p(ratio * by_group[0]).sum() / 2
        loglik += self.jacobian - k * sample.logs[0].sum()
        effects = np.array([shrink * (by_group[-1] - level @ by_group[:-1]), np.zeros(len(shrink))])
        root = np.array([[np.sqrt(ratio * variance), 0], [0, 0]])
        return Solution(float(loglik), level, exponents, k, np.sqrt(variance), root, effects)


class RandomExponent(Likelihood):
    """With bᵢ = τ·z and, if `both`, aᵢ = α·(g·z + s·e), so that the two may be correlated, as they are in the paper.

    θ: the exponents, k, log α, log σ, τ, and then g and s.
    """

    def __init__(self, form: Form, sample: Sample, both: bool) -> None:
        super().__init__(form, sample)
        self.both, self.log_x = both, sample.logs[0] + sample.centre[0]
        self._modes = np.zeros(len(self.starts))

    def solve(self, theta: np.ndarray) -> Solution:
        sample, size = self.sample, len(self.form.terms)
        exponents, (k, log_level, log_sigma, tau) = theta[:size], theta[size : size + 4]
        g, s = theta[-2:] if self.both else (0.0, 0.0)
        weight = np.exp(-k * sample.logs[0] - log_sigma)
        mean, u = np.exp(exponents @ sample.logs + log_level) * sample.times * weight, sample.y * weight
        z, curvature, e = self._find_modes(mean, u, tau, g, s)
        spread = curvature**-0.5
        nodes = z + spread * _NODES[:, None]
        f = mean * np.exp(np.repeat(tau * nodes, self.sizes, axis=1) * self.log_x)
        ff, fu, c = self.sums(f * f), self.sums(f * u), 1 + g * nodes
        squares = self.sums(u * u) - 2 * c * fu + c * c * ff - (s * (fu - c * ff)) ** 2 / (1 + s * s * ff)
        logs = -(squares + np.log1p(s * s * ff) + nodes**2 - _NODES[:, None] ** 2) / 2
        top = logs.max(axis=0)
        integrals = top + np.log(spread * (_WEIGHTS @ np.exp(logs - top)) / np.sqrt(2 * np.pi))
        loglik = integrals.sum() - len(u) * (np.log(2 * np.pi) / 2 + log_sigma) - k * sample.logs[0].sum()
        level = np.exp(log_level)
        root, effects = np.array([[level * g, level * s], [tau, 0]]), np.array([level * (g * z + s * e), tau * z])
        return Solution(float(loglik), np.array([level]), exponents, k, np.exp(log_sigma), root, effects)

    def _find_modes(self, mean: np.ndarray, u: np.ndarray, tau: float, g: float, s: float) -> tuple[np.ndarray, ...]:
        """Gauss–Newton in every group at once, from where the last call ended."""
        z, log_x = self._modes, self.log_x
        for _ in range(60):
            f = mean * np.exp(np.repeat(tau * z, self.sizes) * log_x)
            fl = f * log_x
            f0, f1, f2, u0, u1 = self.sums(np.array([f * f, f * fl, fl * fl, f * u, fl * u]))
            e = s * (u0 - (1 + g * z) * f0) / (1 + s * s * f0)
            t = (1 + g * z + s * e) * tau
            slope = g * (u0 - (1 + g * z + s * e) * f0) + t * (u1 - (1 + g * z + s * e) * f1) - z
            curvature = g * g * f0 + 2 * g * t * f1 + t * t * f2 + 1 - (s * (g * f0 + t * f1)) ** 2 / (1 + s * s * f0)
            if not np.abs(slope / np.sqrt(curvature)).max() > 1e-4:
                break
            reach = 0.5 / (abs(tau) * np.abs(log_x).max() + 1e-9)  # no step changes a mass by more than e^0.5
            z = z + np.clip(slope / curvature, -reach, reach)
        self._modes = z if np.isfinite(z).all() and np.abs(z).max() < 20 else np.zeros(len(z))
        return z, curvature, e
