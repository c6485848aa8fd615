"""The stratified estimator. Any estimate is a row of areas, one for each stratum, times the strata's means."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import sparse

from ..arithmetic.sums import Groups, ratio
from ..plots.error_terms import KINDS
from ..plots.pools import CARBON_FRACTION_ERROR

# The parts of a variance. The middle four are the KINDS of shared error.
SOURCES = ("sampling", "equations", "heights", "density", "roots", "carbon_fraction")


@dataclass(frozen=True)
class Totals:
    """Of one stock, for each row of areas."""

    total: np.ndarray  # in tonnes
    variances: np.ndarray  # row × SOURCES; that of sampling is NaN where no stratum has two units


class Estimator:
    """The plots are those with a result and a stratum. `terms` is as `read_terms` gives it, or None."""

    def __init__(
        self,
        stocks: dict[str, np.ndarray],
        stratum: np.ndarray,
        unit: np.ndarray,
        strata: int,
        terms: pd.DataFrame | None,
    ) -> None:
        self.stocks, self.stratum, self.terms = stocks, stratum, terms
        self._groups = Groups(stratum, strata)
        self._unit = pd.factorize(unit, sort=True)[0]
        self.plots = self._groups.counts
        self._members = self._by_unit(np.ones(len(stratum))) > 0
        self.units = np.asarray(self._members.sum(axis=1)).ravel()

    def _by_unit(self, values: np.ndarray) -> sparse.csr_matrix:
        """Stratum × sampling unit."""
        return sparse.csr_matrix((values, (self.stratum, self._unit)), (len(self.plots), self._unit.max() + 1))

    def degrees_of_freedom(self, areas: sparse.csr_matrix) -> np.ndarray:
        """Units minus strata. A row that has only borrowed variances takes the degrees of all the strata."""
        present = (areas > 0).astype(float)
        units = np.asarray(((present @ self._members.astype(float)) > 0).sum(axis=1)).ravel()
        own = units - present @ (self.plots > 0)
        overall = self._members.shape[1] - int((self.plots > 0).sum())
        return np.maximum(np.where(present @ (self.units > 1) > 0, own, overall), 1)

    def totals(self, stock: str, areas: sparse.csr_matrix) -> Totals:
        means = np.nan_to_num(self._groups.mean(self.stocks[stock]))
        total = areas @ means
        variances = np.zeros((areas.shape[0], len(SOURCES)))
        variances[:, 0] = self._sampling(self.stocks[stock], means, areas)
        if self.terms is not None:
            variances[:, 1:5] = self._shared(stock, areas, self.terms)
            variances[:, 5] = (CARBON_FRACTION_ERROR * total) ** 2 * (stock in ("c", "co2e"))
        return Totals(total, variances)

    def _sampling(self, values: np.ndarray, means: np.ndarray, areas: sparse.csr_matrix) -> np.ndarray:
        """The ratio estimator's variance. A cluster that lies in two strata moves both at once."""
        several = self.units > 1
        if not several.any():
            return np.full(areas.shape[0], np.nan)
        scale = np.where(several, np.sqrt(self.units / np.maximum(self.units - 1, 1)) / np.maximum(self.plots, 1), 0.0)
        residuals = self._by_unit((values - means[self.stratum]) * scale[self.stratum])
        spread = np.sqrt(_squares(residuals) * self.units)[several]  # between the units of each stratum
        relative = np.nan_to_num(ratio(spread, means[several])).max()
        borrowed = np.where(means > 0, relative * means, spread.max()) * (self.units == 1)
        return _squares(areas @ residuals) + areas.power(2) @ borrowed**2

    def _shared(self, stock: str, areas: sparse.csr_matrix, terms: pd.DataFrame) -> np.ndarray:
        plot, (source, codes) = terms["plot"].to_numpy(), pd.factorize(terms["source"], sort=True)
        kind = np.array([KINDS.index(code[0]) for code in codes], dtype=np.int64)
        agb, bgb, own = (self.stocks[name] for name in ("agb", "bgb", stock))
        # Roots follow the biomass; their own error is given as a share of the biomass.
        by_roots = {"agb": np.zeros(len(agb)), "bgb": agb}.get(stock, agb * np.nan_to_num(ratio(own, agb + bgb)))
        effects = terms["share"].to_numpy() * np.where(kind[source] == KINDS.index("r"), by_roots[plot], own[plot])
        stratum = self.stratum[plot]
        on_means = sparse.csr_matrix((effects / self.plots[stratum], (stratum, source)), (len(self.plots), len(codes)))
        return (areas @ on_means).power(2) @ (kind[:, None] == np.arange(len(KINDS))).astype(float)


def _squares(matrix: sparse.csr_matrix) -> np.ndarray:
    return np.asarray(matrix.power(2).sum(axis=1)).ravel()
