"""A region's figure: what its strata give it, corrected by the plots that lie in it."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from scipy import sparse

from ..arithmetic.sums import Groups, ratio
from .estimator import MODEL, SAMPLING, Estimator, Totals
from .shrinkage import ASSUMED_REGION_SD, region_shifts
from .small_sample import ENOUGH_SAMPLING_UNITS, satterthwaite

STRATA, OWN_PLOTS, SHRUNK = "strata", "own_plots", "shrunk"
_LEAST_FACTOR = 0.05


class RegionEstimator:
    """`areas` is region × stratum, without the strata that have no plots. `region` is each plot's, or -1.

    `apart` holds, by stock, the tonnes by which a map sets each region apart from its strata, if there is a map.
    The shrinkage and the scaling are taken from the above-ground biomass, so that the four stocks stay in step.
    """

    def __init__(
        self, strata: Estimator, areas: np.ndarray, region: np.ndarray, apart: Mapping[str, np.ndarray]
    ) -> None:
        self.strata, self.areas, self._apart = strata, areas, apart
        self.region = np.where(np.append(areas.sum(axis=1) > 0, False)[region], region, -1)
        self._inside = np.flatnonzero(self.region >= 0)
        self.units = np.asarray((self._by_unit(np.ones(len(region))) > 0).sum(axis=1)).ravel()
        # A region that is made of whole strata already has the design's own estimate.
        split = areas.max(axis=0) < 0.9999 * areas.sum(axis=0)
        self.corrected = areas @ split > 1e-9 * areas.sum(axis=1)
        self.direct = self.corrected & (self.units >= ENOUGH_SAMPLING_UNITS)
        weight = np.nan_to_num(ratio(areas.sum(axis=0), strata.plots))[strata.stratum]
        regions = Groups(self.region + 1, len(areas) + 1)
        self._hectares = (
            weight * np.append(0.0, np.nan_to_num(ratio(areas.sum(axis=1), regions.sum(weight)[1:])))[regions.codes]
        )
        self._regions = regions
        tonnes = areas * strata.scales("agb")
        shares = np.nan_to_num(ratio(tonnes, tonnes.sum(axis=1, keepdims=True)))
        wanted = (self.corrected & ~self.direct).any()
        relative = ratio(strata.stocks["agb"], strata.scales("agb")[strata.stratum])
        self._shifts = region_shifts(relative, strata.stratum, self.region, strata.unit, shares) if wanted else None

    @property
    def names(self) -> np.ndarray:
        """Which estimator served each region."""
        shrunk = self.corrected & (self.units > 0) & (self._shifts is not None)
        return np.select([self.direct, shrunk], [OWN_PLOTS, SHRUNK], STRATA).astype(object)

    def _by_unit(self, values: np.ndarray) -> sparse.csr_matrix:
        """Region × sampling unit."""
        where = (self.region[self._inside], self.strata.unit[self._inside])
        return sparse.csr_matrix((values[self._inside], where), (len(self.areas), self.strata.unit.max() + 1))

    def _by_stratum(self, values: np.ndarray) -> np.ndarray:
        """Region × stratum."""
        where = (self.region[self._inside], self.strata.stratum[self._inside])
        return sparse.coo_matrix((values[self._inside], where), self.areas.shape).toarray()

    def _residuals(self, stock: str) -> np.ndarray:
        return self.strata.stocks[stock] - self.strata.means(stock)[self.strata.stratum]

    def _unscaled(self, stock: str) -> np.ndarray:
        by_strata = self.areas @ self.strata.means(stock)
        residual = self._regions.sum(self._hectares * self._residuals(stock))[1:]
        shift = self._shifts.shift * (self.names == SHRUNK) * self._size(stock) if self._shifts else 0.0
        if self.strata.signed:
            return by_strata + np.where(self.direct, residual, shift)
        start = np.maximum(by_strata + self._apart.get(stock, 0.0) * self.corrected, _LEAST_FACTOR * by_strata)
        return np.where(self.direct, np.maximum(start + residual, 0), np.maximum(start + shift, _LEAST_FACTOR * start))

    def _size(self, stock: str) -> np.ndarray:
        """The tonnes of which a region's shift is a share."""
        return self.areas @ self.strata.scales(stock)

    def totals(self, stock: str, by_strata: Totals) -> Totals:
        if not self.corrected.any():
            return by_strata
        total, signed = self._unscaled(stock), self.strata.signed
        shares = (self._size("agb") if signed else self._unscaled("agb")) * self.corrected
        total = total + np.nan_to_num(ratio(shares, shares.sum())) * (by_strata.total - total).sum()
        total = total if signed else np.maximum(total, 0)
        # The sampling variance has two parts, each with its degrees of freedom: the region's, and the strata's.
        own, of_strata, strata_degrees = self._direct_variances(stock)
        own = np.where(
            self.direct, own, (self._shifts.variance if self._shifts else ASSUMED_REGION_SD**2) * self._size(stock) ** 2
        )
        own_degrees = np.where(self.direct, self.units - 1, self._shifts.degrees if self._shifts else np.inf)
        of_strata = np.where(self.direct, of_strata, by_strata.sampling)
        strata_degrees = np.where(self.direct, strata_degrees, by_strata.degrees)
        degrees = ratio((own + of_strata) ** 2, own**2 / own_degrees + of_strata**2 / strata_degrees)
        degrees = np.maximum(np.rint(np.fmin(degrees, np.minimum(own_degrees, len(self.region)))), 1)
        variances = np.zeros_like(by_strata.variances)
        variances[:, SAMPLING] = own + of_strata
        variances[:, MODEL] = self._model_variances(stock, total)
        return Totals(
            total=np.where(self.corrected, total, by_strata.total),
            variances=np.where(self.corrected[:, None], variances, by_strata.variances),
            sampling=np.where(self.corrected, variances[:, SAMPLING], by_strata.sampling),
            degrees=np.where(self.corrected, degrees, by_strata.degrees),
        )

    def _direct_variances(self, stock: str) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """That of the mean residual; that which the strata's means add, and its degrees of freedom.

        A stratum's mean cancels as far as the region's own plots stand for it, unless it rests on few units.
        """
        strata, residuals = self.strata, self._residuals(stock)
        centred = residuals - np.nan_to_num(self._regions.mean(residuals, self._hectares))[self._regions.codes]
        # A residual from a mean of few units is too small.
        centred *= np.sqrt(strata.units / np.maximum(strata.units - 1, 1))[strata.stratum]
        squares = np.asarray(self._by_unit(self._hectares * centred).power(2).sum(axis=1)).ravel()
        missed = self.areas - self._by_stratum(self._hectares) * (strata.units >= ENOUGH_SAMPLING_UNITS)
        of_means, degrees = strata.moderated(stock)
        return (
            squares * self.units / np.maximum(self.units - 1, 1),
            missed**2 @ of_means,
            np.nan_to_num(satterthwaite(sparse.csr_matrix(missed), of_means, degrees), nan=1.0),
        )

    def _model_variances(self, stock: str, total: np.ndarray) -> np.ndarray:
        """A region has the errors of the equations that its own plots used."""
        strata, counts = self.strata, self._by_stratum(np.ones(len(self.region)))
        region, stratum = self.region[self._inside], strata.stratum[self._inside]
        own = sparse.csr_matrix(
            (self.areas[region, stratum] / counts[region, stratum], (region, self._inside)),
            (len(self.areas), len(self.region)),
        )
        weights = own + sparse.csr_matrix(self.areas * (counts == 0)) @ strata.averaging
        variances = strata.model_variances(stock, weights)
        if strata.signed:  # gains and losses cancel, so a total near 0 says nothing of the size of its errors
            return variances[:, MODEL]
        return variances[:, MODEL] * np.nan_to_num(ratio(total, weights @ strata.carriers[stock]))[:, None] ** 2
