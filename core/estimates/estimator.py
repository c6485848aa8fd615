"""The stratified estimator. Any estimate is a row of areas, one for each stratum, times the strata's means."""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np
import pandas as pd
from scipy import sparse

from ..arithmetic.sums import Groups, ratio
from ..plots.error_terms import KINDS, SITE, SITE_EXPONENT
from ..plots.pools import CARBON_FRACTION_ERROR
from .sites import Sites
from .small_sample import ENOUGH_SAMPLING_UNITS, moderated, satterthwaite

# The parts of a variance. The four after the first are the KINDS of shared error.
SOURCES = ("sampling", "equations", "heights", "density", "roots", "carbon_fraction", "sites")
SAMPLING, EQUATIONS, CARBON_FRACTION, SITES = map(SOURCES.index, ("sampling", "equations", "carbon_fraction", "sites"))
MODEL = slice(1, None)
_USUAL_SPREAD = 0.4  # between the plots of a stratum, as a share of their mean


@dataclass(frozen=True)
class Totals:
    """Of one stock, for each row of areas."""

    total: np.ndarray  # in tonnes
    variances: np.ndarray  # row × SOURCES; that of sampling is NaN where no stratum has two units
    sampling: np.ndarray  # the variance that the interval takes: moderated, where strata have few units
    degrees: np.ndarray

    @property
    def model(self) -> np.ndarray:
        return self.variances[:, MODEL].sum(axis=1)

    @staticmethod
    def stacked(*parts: Totals) -> Totals:
        return Totals(*(np.concatenate([getattr(part, field.name) for part in parts]) for field in fields(Totals)))


class Estimator:
    """The plots are those with a result and a stratum. `terms` is as `read_terms` gives it, or None.

    The terms are shares of the `carriers`, which are the `stocks` unless those are residuals from a map.
    `signed` stocks are changes: their spread does not grow with their mean, which may be 0 or less.
    """

    def __init__(
        self,
        stocks: dict[str, np.ndarray],
        stratum: np.ndarray,
        unit: np.ndarray,
        strata: int,
        terms: pd.DataFrame | None,
        carriers: dict[str, np.ndarray] | None = None,
        signed: bool = False,
        sites: Sites | None = None,
    ) -> None:
        self.carriers, self.signed, self.sites = carriers or stocks, signed, sites or Sites()
        self.stocks, self.stratum, self.terms = stocks, stratum, terms
        self._groups = Groups(stratum, strata)
        self.unit = pd.factorize(unit, sort=True)[0]
        self.plots = self._groups.counts
        self._members = self._by_unit(np.ones(len(stratum))) > 0
        self.units = np.asarray(self._members.sum(axis=1)).ravel()
        rows = np.arange(len(stratum))
        self.averaging = sparse.csr_matrix((1 / self.plots[stratum], (stratum, rows)), (strata, len(rows)))

    def _by_unit(self, values: np.ndarray) -> sparse.csr_matrix:
        """Stratum × sampling unit."""
        return sparse.csr_matrix((values, (self.stratum, self.unit)), (len(self.plots), self.unit.max() + 1))

    def _design_degrees(self, areas: sparse.csr_matrix) -> np.ndarray:
        """Units minus strata. A row that has only borrowed variances takes the degrees of all the strata."""
        present = (areas > 0).astype(float)
        units = np.asarray(((present @ self._members.astype(float)) > 0).sum(axis=1)).ravel()
        own = units - present @ (self.plots > 0)
        overall = self._members.shape[1] - int((self.plots > 0).sum())
        return np.maximum(np.where(present @ (self.units > 1) > 0, own, overall), 1)

    def means(self, stock: str) -> np.ndarray:
        return np.nan_to_num(self._groups.mean(self.stocks[stock]))

    def scales(self, stock: str) -> np.ndarray:
        """What each stratum's spread is proportional to. For a change it is one size, of which the spread is a usual share."""
        if not self.signed:
            return self.means(stock)
        squares = self._groups.sum((self.stocks[stock] - self.means(stock)[self.stratum]) ** 2).sum()
        spread = np.sqrt(squares / max(len(self.stratum) - np.count_nonzero(self.plots), 1))
        return (self.plots > 0) * spread / _USUAL_SPREAD

    def moderated(self, stock: str) -> tuple[np.ndarray, np.ndarray]:
        """The variance of each stratum's mean that intervals take, and its degrees of freedom."""
        return moderated(self._of_means(stock), self.scales(stock), self.units)

    def _of_means(self, stock: str) -> np.ndarray:
        return self._sampling(stock, sparse.identity(len(self.plots), format="csr"))

    def totals(self, stock: str, areas: sparse.csr_matrix) -> Totals:
        variances = self.model_variances(stock, areas @ self.averaging)
        variances[:, SAMPLING] = design = self._sampling(stock, areas)
        own = self._of_means(stock)
        of_means, degrees = moderated(own, self.scales(stock), self.units)
        few = self.units < ENOUGH_SAMPLING_UNITS
        sampling = design + areas.power(2) @ (of_means - own)
        with_few, most = areas @ few.astype(float) > 0, self._design_degrees(areas)
        effective = np.rint(satterthwaite(areas, of_means, degrees))
        effective = np.where((areas > 0) @ np.ones(len(few)) > 1, np.minimum(effective, most), effective)
        return Totals(
            total=areas @ self.means(stock),
            variances=variances,
            sampling=np.where(with_few, np.maximum(sampling, areas.power(2) @ (of_means * few)), design),
            degrees=np.where(with_few & (effective >= 1), effective, most),
        )

    def _sampling(self, stock: str, areas: sparse.csr_matrix) -> np.ndarray:
        """The ratio estimator's variance. A cluster that lies in two strata moves both at once."""
        several, means = self.units > 1, self.means(stock)
        if not several.any():
            return np.full(areas.shape[0], np.nan)
        scale = np.where(several, np.sqrt(self.units / np.maximum(self.units - 1, 1)) / np.maximum(self.plots, 1), 0.0)
        residuals = self._by_unit((self.stocks[stock] - means[self.stratum]) * scale[self.stratum])
        spread = np.sqrt(_squares(residuals) * self.units)[several]  # between the units of each stratum
        scales = self.scales(stock)
        relative = np.nan_to_num(ratio(spread, scales[several])).max()
        borrowed = np.where(scales > 0, relative * scales, spread.max()) * (self.units == 1)
        return _squares(areas @ residuals) + areas.power(2) @ borrowed**2

    @cached_property
    def _sources(self) -> tuple[np.ndarray, list[str]]:
        """Each term's position among the codes of the shared sources, or -1 for a site's; and those codes."""
        if self.terms is None:
            return np.zeros(0, dtype=np.int64), []
        of_sites = self.terms["source"].isin([SITE, SITE_EXPONENT])
        source, codes = pd.factorize(self.terms["source"].mask(of_sites), sort=True)
        return source, list(codes)

    def site_errors(self, stock: str, source: str = SITE) -> np.ndarray:
        """What one standard deviation of its site does to each plot."""
        if self.terms is None:
            return np.zeros(len(self.stratum))
        terms = self.terms[self.terms["source"] == source]
        return Groups(terms["plot"].to_numpy(), len(self.stratum)).sum(terms["share"]) * self.carriers[stock]

    def systematic_effects(self, stock: str, weights: sparse.csr_matrix) -> tuple[sparse.csr_matrix, list[str]]:
        """Row × source: the tonnes by which one standard deviation of each moves the row. Then the sources' codes."""
        if self.terms is None:
            return sparse.csr_matrix((weights.shape[0], 0)), []
        source, codes = self._sources
        plot, share = (self.terms[name].to_numpy()[source >= 0] for name in ("plot", "share"))
        source = source[source >= 0]
        agb, bgb, own = (self.carriers[name] for name in ("agb", "bgb", stock))
        # Roots follow the biomass; their own error is given as a share of the biomass.
        by_roots = {"agb": np.zeros(len(agb)), "bgb": agb}.get(stock, agb * np.nan_to_num(ratio(own, agb + bgb)))
        of_roots = np.array([code[0] == "r" for code in codes], dtype=bool)[source]
        effects = share * np.where(of_roots, by_roots[plot], own[plot])
        return weights @ sparse.csr_matrix((effects, (plot, source)), (len(agb), len(codes))), list(codes)

    def model_variances(self, stock: str, weights: sparse.csr_matrix) -> np.ndarray:
        """Row × SOURCES, with 0 for sampling. `weights` is row × plot: the hectares that each plot stands for."""
        variances = np.zeros((weights.shape[0], len(SOURCES)))
        if self.terms is None:
            return variances
        on_rows, codes = self.systematic_effects(stock, weights)
        kind, tonnes = (
            np.array([KINDS.index(code[0]) for code in codes], dtype=np.int64),
            weights @ self.carriers[stock],
        )
        variances[:, EQUATIONS:CARBON_FRACTION] = on_rows.power(2) @ (1.0 * (kind[:, None] == np.arange(len(KINDS))))
        variances[:, CARBON_FRACTION] = (CARBON_FRACTION_ERROR * tonnes) ** 2 * (stock in ("c", "co2e"))
        at_one_site = sum((weights @ self.site_errors(stock, source)) ** 2 for source in (SITE, SITE_EXPONENT))
        variances[:, SITES] = at_one_site / self.sites.count(weights)
        return variances


def _squares(matrix: sparse.csr_matrix) -> np.ndarray:
    return np.asarray(matrix.power(2).sum(axis=1)).ravel()
