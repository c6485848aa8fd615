"""The errors of stocks that come from volumes."""

from __future__ import annotations

import numpy as np

from ..equations.model_errors import EquationErrors, effective_site_count
from ..equations.selection import Choice
from .pools import CARBON_FRACTION_ERROR, ROOT_RATIOS, ROOT_THRESHOLD_THA, USER_ROOT_RATIO_ERROR


def stand_errors(factors: Choice, errors: EquationErrors, volume_error: float) -> tuple[np.ndarray, np.ndarray]:
    """As shares of each stand's biomass: its whole error, and the part that is the factor's bias at its site."""
    own = factors.per_tree(map(errors.site_sd, factors.equations))
    shared = factors.per_tree(map(errors.shared, factors.equations))
    return np.sqrt(own**2 + shared**2 + (volume_error / 100) ** 2), own


def error_of_total(
    stocks: dict[str, np.ndarray], area: np.ndarray, shares: tuple[np.ndarray, np.ndarray], root_shoot: float | None
) -> float:
    """The standard error of the total CO2e, in tonnes. The factors and the volumes err alike in all stands."""
    whole, own = (np.nan_to_num(share) for share in shares)
    tonnes, agb = np.nan_to_num(stocks["co2e"] * area), np.nan_to_num(stocks["agb"])
    roots = tonnes * np.divide(stocks["bgb"], agb + stocks["bgb"], out=np.zeros(len(agb)), where=agb > 0)
    if root_shoot is None:
        low, high = (error / value for value, error in ROOT_RATIOS.values())
        of_roots = [low * roots[agb <= ROOT_THRESHOLD_THA].sum(), high * roots[agb > ROOT_THRESHOLD_THA].sum()]
    else:
        of_roots = [USER_ROOT_RATIO_ERROR * roots.sum()]
    shared = [tonnes @ np.sqrt(whole**2 - own**2), CARBON_FRACTION_ERROR * tonnes.sum(), *of_roots]
    of_sites = tonnes @ own / np.sqrt(effective_site_count(np.nansum(area[tonnes > 0])))
    return float(np.linalg.norm([*shared, of_sites]))
