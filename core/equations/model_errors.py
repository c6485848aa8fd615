"""How far an equation may be off, beyond the scatter of single trees. The trees of one site err together."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from .catalogue import Equation
from .sets import EquationSet

# The spread between the 58 sites of Chave et al. (2014), by what an equation knows of a tree.
WITH_HEIGHT_AND_DENSITY, WITH_HEIGHT, WITHOUT_HEIGHT = 0.17, 0.23, 0.27
OF_A_FACTOR = 0.15  # assumed for biomass over volume: what an unknown density adds above, √(0.23² − 0.17²)
TREES_PER_SITE = 55  # assumed where a row gives no sites: as many as UN-REDD felled on each plot (Huy 2014)
BEYOND_RANGE = 0.35  # for each unit of ln D; from fits to the thinner trees of Chave et al., used on the thicker


def usual_spread(inputs: Collection[str]) -> float:
    return WITHOUT_HEIGHT if "H" not in inputs else WITH_HEIGHT_AND_DENSITY if "WD" in inputs else WITH_HEIGHT


def sites_behind(equation: Equation) -> float:
    return equation.sites if equation.sites > 0 else math.ceil(equation.trees / TREES_PER_SITE)


@dataclass(frozen=True)
class EquationErrors:
    """All are shares of the result, for one standard deviation."""

    chosen: EquationSet
    site_error: float | None = None  # percent, in place of each equation's own; 0 leaves out all that sites add
    least: float | None = None  # percent

    @property
    def by_site(self) -> bool:
        return self.site_error != 0

    def of_a_site(self, equation: Equation) -> float:
        stated = equation.site_error if self.site_error is None else self.site_error
        if not math.isnan(stated):
            return stated / 100
        if equation.quantity == "BEF":
            return OF_A_FACTOR
        return usual_spread(self.chosen.inputs(equation))

    def shared(self, equation: Equation) -> float:
        """√(RMSPE²/n + s²/m), unless the row states the whole of it."""
        from_sites = self.of_a_site(equation) ** 2 / sites_behind(equation) if math.isnan(equation.stated_error) else 0
        return max(math.sqrt(equation.own_error**2 + from_sites), (self.least or 0) / 100)

    def beyond_range(self, equation: Equation, dbh: np.ndarray) -> np.ndarray:
        with np.errstate(all="ignore"):
            distance = np.fmax(np.log(dbh / equation.d_max), np.log(equation.d_min / dbh))
        return BEYOND_RANGE * np.fmax(distance, 0.0)

    def peers(self, equation: Equation, regions: set[str]) -> list[Equation]:
        """The equations of the same form that these regions have of their own."""
        return [
            other
            for other in self.chosen.giving(equation.quantity)
            if other is not equation
            and (other.needs, other.forest) == (equation.needs, equation.forest)
            and other.regional
            and any(other.serves("ecoregion", name) for name in regions)
        ]
