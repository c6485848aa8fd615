"""The systematic errors of an allometric equation, which tends to overestimate or underestimate all trees at a site."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ..vocabulary.types import Numbers
from .catalogue import Equation
from .sets import EquationSet

# The spread between the 58 sites of Chave et al. (2014), by what an equation knows of a tree.
WITH_HEIGHT_AND_DENSITY, WITH_HEIGHT, WITHOUT_HEIGHT = 0.17, 0.23, 0.27
OF_A_FACTOR = 0.15  # assumed for biomass over volume: what an unknown density adds above, √(0.23² − 0.17²)
TREES_PER_SITE = 55  # assumed where a row gives no sites: as many as UN-REDD felled on each plot (Huy 2014)
BEYOND_RANGE = 0.35  # for each unit of ln D; from fits to the thinner trees of Chave et al., used on the thicker
FORM_FACTOR_ERROR = 0.1  # assumed: 0.45 to 0.55 is one standard deviation either way
SITE_HA = 2500.0  # assumed: an equation has the same bias throughout a square of 5 km
# The standard deviation of the diameter's exponent between the same sites, by the measurements that an equation uses.
_EXPONENT_SPREADS = {"": 0.33, "WD": 0.22, "H": 0.25, "H WD": 0.15}


def sites_in(hectares: Numbers) -> np.ndarray:
    """The number of sites with independent biases."""
    return np.maximum(np.asarray(hectares) / SITE_HA, 1.0)


def exponent_spread(inputs: Collection[str]) -> float:
    return _EXPONENT_SPREADS[" ".join(name for name in ("H", "WD") if name in inputs)]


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
        stated = equation.site_error if self.site_error is None or equation.is_calibrated else self.site_error
        if not math.isnan(stated):
            return stated / 100
        if equation.quantity == "BEF":
            return OF_A_FACTOR
        return usual_spread(self.chosen.inputs(equation))

    def shared(self, equation: Equation) -> float:
        """√(RMSPE²/n + s²/m), unless the row states the whole of it."""
        from_sites = self.of_a_site(equation) ** 2 / sites_behind(equation) if math.isnan(equation.stated_error) else 0
        return max(math.sqrt(equation.own_error**2 + from_sites), (self.least or 0) / 100)

    def of_exponent(self, equation: Equation) -> float:
        """The error of the diameter's exponent at one site. A smaller error between sites reduces it in proportion."""
        inputs = self.chosen.inputs(equation)
        if equation.is_calibrated and self.by_site:  # a calibration corrects only the level
            return exponent_spread(inputs)
        return exponent_spread(inputs) * min(self.of_a_site(equation) / usual_spread(inputs), 1.0)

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
