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
BEF_SITE_SD = 0.15  # assumed for biomass over volume: what an unknown density adds above, √(0.23² − 0.17²)
TREES_PER_SITE = 55  # assumed where a row gives no sites: as many as UN-REDD felled on each plot (Huy 2014)
EXTRAPOLATION_ERROR = 0.35  # for each unit of ln D; from fits to the thinner trees of Chave et al., used on the thicker
FORM_FACTOR_ERROR = 0.1  # assumed: 0.45 to 0.55 is one standard deviation either way
SITE_HA = 2500.0  # assumed: an equation has the same bias throughout a square of 5 km
# The standard deviation of the diameter's exponent between the same sites, by the measurements that an equation uses.
_EXPONENT_SPREADS = {"": 0.33, "WD": 0.22, "H": 0.25, "H WD": 0.15}


def effective_site_count(hectares: Numbers) -> np.ndarray:
    """The number of sites with independent biases."""
    return np.maximum(np.asarray(hectares) / SITE_HA, 1.0)


def exponent_sd(inputs: Collection[str]) -> float:
    return _EXPONENT_SPREADS[" ".join(name for name in ("H", "WD") if name in inputs)]


def default_site_sd(inputs: Collection[str]) -> float:
    return WITHOUT_HEIGHT if "H" not in inputs else WITH_HEIGHT_AND_DENSITY if "WD" in inputs else WITH_HEIGHT


def fitted_site_count(equation: Equation) -> float:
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

    def site_sd(self, equation: Equation) -> float:
        stated = equation.site_error if self.site_error is None or equation.is_calibrated else self.site_error
        if not math.isnan(stated):
            return stated / 100
        if equation.quantity == "BEF":
            return BEF_SITE_SD
        return default_site_sd(self.chosen.inputs(equation))

    def shared(self, equation: Equation) -> float:
        """√(RMSPE²/n + s²/m), unless the row states the whole of it."""
        from_sites = (
            self.site_sd(equation) ** 2 / fitted_site_count(equation) if math.isnan(equation.stated_error) else 0
        )
        return max(math.sqrt(equation.own_error**2 + from_sites), (self.least or 0) / 100)

    def exponent_error(self, equation: Equation) -> float:
        """The error of the diameter's exponent at one site. A smaller error between sites reduces it in proportion."""
        inputs = self.chosen.inputs(equation)
        if equation.is_calibrated and self.by_site:  # a calibration corrects only the level
            return exponent_sd(inputs)
        return exponent_sd(inputs) * min(self.site_sd(equation) / default_site_sd(inputs), 1.0)

    def extrapolation_error(self, equation: Equation, dbh: np.ndarray) -> np.ndarray:
        with np.errstate(all="ignore"):
            distance = np.fmax(np.log(dbh / equation.d_max), np.log(equation.d_min / dbh))
        return EXTRAPOLATION_ERROR * np.fmax(distance, 0.0)

    def peers(self, equation: Equation, regions: set[str]) -> list[Equation]:
        """The equations of the same form that these regions have of their own."""
        return [
            other
            for other in self.chosen.equations_for(equation.quantity)
            if other is not equation
            and (other.needs, other.forest) == (equation.needs, equation.forest)
            and other.regional
            and any(other.accepts_trait("ecoregion", name) for name in regions)
        ]
