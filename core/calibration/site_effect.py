"""The random effect of a new site, predicted from a few weighed trees by best linear unbiased prediction.

A tree's ln(weighed / predicted) is the sum of the site's level, the site's exponent times ln(D / centre), and the
tree's own residual. The plain ratio of a few trees would be noisier than the equation itself, so the level is shrunk.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

MIN_RESIDUAL_SD = 0.31  # of ln mass within a site; from the 58 sites of Chave et al. (2014)
_LENT_TREES = 4  # as many local trees as the equation's own scatter counts for
_UNKNOWN_LEVEL = 10.0  # a variance that says nothing about the level


@dataclass(frozen=True)
class Prior:
    """What is known before any local tree is weighed. All are on the scale of ln mass."""

    level: float  # the variance of the equation's bias at a new site
    exponent: float  # the standard deviation of the diameter's exponent
    residual: float  # the standard deviation of one tree

    def covariance(self, sizes: np.ndarray) -> np.ndarray:
        """Of the site's level and exponent, once trees of these sizes are weighed. A size is ln(D / centre)."""
        design = np.column_stack([np.ones(len(sizes)), sizes])
        prior = np.diag([self.level, self.exponent**2])
        return np.asarray(np.linalg.solve(np.eye(2) + prior @ design.T @ design / self.residual**2, prior))


@dataclass(frozen=True)
class SiteEffect:
    prior: Prior
    log_ratios: np.ndarray  # ln(weighed / predicted) of each tree
    sizes: np.ndarray  # ln(D / centre)

    @property
    def variance(self) -> float:
        return float(self.prior.covariance(self.sizes)[0, 0])

    @property
    def scatter(self) -> float:
        """The variance of one tree, for the bias of the logarithm. The local trees count beside the equation's figure.

        A published RMSPE may include the equation's bias abroad. Taken alone, it would raise the factor by over 10%.
        """
        residuals, others = self._fit_of_any_level()
        return float((_LENT_TREES * self.prior.residual**2 + residuals @ residuals) / (_LENT_TREES + others.sum()))

    @property
    def factor(self) -> float:
        """The mean of the factor, not its median: an equation predicts the mean mass of a tree."""
        prior = self.prior
        residuals = self.log_ratios + (self.scatter + prior.level) / 2
        evidence = np.array([residuals.sum(), residuals @ self.sizes]) / prior.residual**2
        level = prior.covariance(self.sizes)[0] @ evidence
        return float(np.exp(level + (self.variance - prior.level) / 2))

    @property
    def typical_ratio(self) -> float:
        """Weighed over predicted, without shrinkage."""
        return float(np.exp(self.log_ratios.mean()))

    @property
    def level_z_score(self) -> float:
        """By how many standard deviations the trees lie above the equation, among the sites that it could meet."""
        prior, mean_size = self.prior, self.sizes.mean()
        variance = prior.level + (prior.exponent * mean_size) ** 2 + prior.residual**2 / len(self.sizes)
        return float((self.log_ratios.mean() + (prior.residual**2 + prior.level) / 2) / np.sqrt(variance))

    def of(self, trees: np.ndarray) -> SiteEffect:
        return replace(self, log_ratios=self.log_ratios[trees], sizes=self.sizes[trees])

    def deviations(self) -> tuple[np.ndarray, np.ndarray]:
        """How far each tree lies from what the other trees predict for it: in ln mass, and in standard deviations."""
        residuals, others = self._fit_of_any_level()
        return residuals / others, residuals / (self.prior.residual * np.sqrt(others))

    def _fit_of_any_level(self) -> tuple[np.ndarray, np.ndarray]:
        """Each tree's residual about a line whose level is not shrunk, and one minus its leverage."""
        prior, design = replace(self.prior, level=_UNKNOWN_LEVEL), np.column_stack([self.sizes**0, self.sizes])
        gain = design @ prior.covariance(self.sizes) / prior.residual**2
        return self.log_ratios - gain @ (design.T @ self.log_ratios), 1 - (gain * design).sum(axis=1)

    def with_more_trees(self, count: int, smallest: float, largest: float) -> tuple[float, float]:
        """The size between these limits at which further trees help most, and the variance that would remain."""
        sizes = np.linspace(smallest, largest, 41)
        variances = [self.prior.covariance(np.append(self.sizes, [size] * count))[0, 0] for size in sizes]
        return float(sizes[np.argmin(variances)]), float(min(variances))
