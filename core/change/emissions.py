"""Emission = area × (stock before − stock after) × 44/12, and its intervals by Monte Carlo."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ..arithmetic.sums import Groups
from ..plots.pools import CO2_PER_CARBON
from ..vocabulary.progress import check_cancelled
from .class_stocks import ClassStocks
from .land_settings import LandSettings
from .periods import MONITORING, REFERENCE


def annual_fractions(factor: np.ndarray, years: np.ndarray | float, regrowth_years: float) -> np.ndarray:
    """The share of a difference in stock that counts in each year. A loss is that of its period; a forest regrows slowly."""
    return 1 / np.where(factor < 0, np.maximum(years, regrowth_years), years)


def add_emission_columns(rows: pd.DataFrame, stocks: ClassStocks, settings: LandSettings) -> pd.DataFrame:
    """`rows` have `before` and `after` as positions among the stocks, `years` and `area_ha`."""
    factor = (stocks.carbon[rows["before"].to_numpy()] - stocks.carbon[rows["after"].to_numpy()]) * CO2_PER_CARBON
    share = annual_fractions(factor, rows["years"].to_numpy(), settings.regrowth_years)
    return rows.assign(ef_tco2e=factor, share=share, co2e_ty=rows["area_ha"] * factor * share + 0.0)


def summed(rows: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    """One row for each combination of the keys. The errors of areas are independent."""
    groups = rows.groupby(keys, sort=True)
    sums, first = Groups(groups.ngroup().to_numpy(), groups.ngroups), groups.first().reset_index()
    added = {name: sums.sum(rows[name]) for name in ("area_ha", "co2e_ty")}
    return first.assign(**added, area_se=np.sqrt(sums.sum(rows["area_se"] ** 2)))


def period_weights(periods: pd.DataFrame) -> dict[str, pd.Series]:
    """By period, its weight in the mean year that is reported, and in the reference level if there is one to compare with."""
    kinds, years = periods["kind"], periods["years"]
    compared = (kinds == REFERENCE).any() and (kinds == MONITORING).any()
    chosen = {"net": kinds == MONITORING, "reference": kinds == REFERENCE} if compared else {"net": kinds == kinds}
    return {name: years * among / (years * among).sum() for name, among in chosen.items()}


class Simulation:
    """Each class's stock is drawn once for all its transitions, periods and regions."""

    def __init__(self, rows: pd.DataFrame, stocks: ClassStocks, settings: LandSettings) -> None:
        changed = rows[rows["before"] != rows["after"]]
        self._classes = np.union1d(changed["before"], changed["after"]).astype(np.int64)
        self._classes = np.array(
            sorted(self._classes, key=lambda row: (stocks.names[row], stocks.regions[row])), dtype=np.int64
        )
        self._stocks = stocks.draws(self._classes, settings.draws, settings.seed) * CO2_PER_CARBON
        self._noise = np.random.default_rng([settings.seed, 2]).standard_normal(settings.draws)

    def of(self, rows: pd.DataFrame, weights: Mapping[str, float] | pd.Series) -> np.ndarray:
        """Draws of a weighted sum of periods, in t CO2e a year.

        Given the stocks, the errors of the areas add up to one normal error, so one draw serves them all.
        """
        check_cancelled()
        rows = rows[rows["before"] != rows["after"]]
        weight = (rows["share"] * rows["period"].map(weights).fillna(0.0)).to_numpy(float)
        before, after = (pd.Index(self._classes).get_indexer(rows[name]) for name in ("before", "after"))
        size, area = len(self._classes), rows["area_ha"].to_numpy() * weight
        hectares = Groups(before, size).sum(area) - Groups(after, size).sum(area)
        squares = Groups(before * size + after, size * size).sum((rows["area_se"].to_numpy() * weight) ** 2)
        variance = np.zeros(len(self._noise))
        for pair in np.flatnonzero(squares):
            variance += squares[pair] * (self._stocks[pair // size] - self._stocks[pair % size]) ** 2
        return hectares @ self._stocks + np.sqrt(variance) * self._noise


def limits(draws: np.ndarray, confidence: float) -> tuple[float, float]:
    low, high = np.percentile(draws, [50 - confidence / 2, 50 + confidence / 2])
    return float(low), float(high)
