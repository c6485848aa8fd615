"""How far each region lies from its strata, as a random effect: plot / stratum's mean = stratum + region + noise."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import sparse

from ..arithmetic.sums import Groups, ratio

_RATIOS = np.geomspace(0.002, 200, 160)  # of the spread between regions to that between units
_USUAL_SPREAD = 0.4  # the prior on the spread between regions is flat to about here, and then falls
ASSUMED_REGION_SD = 0.25  # where the plots can't tell it
_LENT_DEGREES = 10  # a stratum's own spread sets only the weight of its plots, so it is pooled heavily


@dataclass(frozen=True)
class Shifts:
    """Of each region, as shares of what its strata give it."""

    shift: np.ndarray
    variance: np.ndarray  # beside that of the strata's means
    degrees: float


def _observations(values: np.ndarray, stratum: np.ndarray, region: np.ndarray, unit: np.ndarray) -> pd.DataFrame:
    """One for each unit in each stratum and region, with its residual and weight. A whole unit weighs 1."""
    plots = pd.DataFrame({"stratum": stratum, "region": region, "unit": unit, "value": values})
    plots["weight"] = 1 / np.bincount(unit)[unit]
    found = plots[~np.isnan(values)].groupby(["stratum", "region", "unit"], as_index=False)
    found = found.agg({"value": "mean", "weight": "sum"})
    strata, weight = Groups(found["stratum"].to_numpy(), stratum.max() + 1), found["weight"].to_numpy()
    found["value"] -= strata.mean(found["value"].to_numpy(), weight)[strata.codes]
    squares, degrees = strata.sum(weight * found["value"] ** 2), np.maximum(strata.counts - 1, 0)
    if squares.sum() > 0:
        relative = (squares / squares.sum() * degrees.sum() + _LENT_DEGREES) / (degrees + _LENT_DEGREES)
        found["weight"] /= relative[strata.codes]
    return found


def region_shifts(
    values: np.ndarray, stratum: np.ndarray, region: np.ndarray, unit: np.ndarray, shares: np.ndarray
) -> Shifts | None:
    """None where the plots have no spread to learn from.

    `values` are the plots over their stratum's scale. `shares` is region × stratum: each stratum's part in the
    region's tonnes. A plot in no region has `region` -1. The strata are fitted with the regions, since a stratum that
    lies mostly in one region takes up that region's effect. The spread between regions is averaged over its restricted
    likelihood: its best estimate is often 0.
    """
    seen = _observations(values, stratum, region, unit)
    weight, residual, of_stratum = (seen[name].to_numpy() for name in ("weight", "value", "stratum"))
    degrees, squares = len(seen) - seen["stratum"].nunique(), float(weight @ residual**2)
    if degrees < 1 or squares <= 1e-18:
        return None
    code, sampled = pd.factorize(seen["region"], sort=True)
    cells = sparse.coo_matrix((weight, (of_stratum, code)), (shares.shape[1], len(sampled))).toarray()
    by_stratum = np.nan_to_num(ratio(1.0, cells.sum(axis=1)))
    mix = cells * by_stratum[:, None]  # of the regions in each stratum's mean
    information, axes = np.linalg.eigh(np.diag(cells.sum(axis=0)) - cells.T @ mix)
    information = np.maximum(information, 0)
    scores = axes.T @ Groups(code, len(sampled)).sum(weight * residual)

    # A row for each ratio of the spreads.
    gains = 1 / (information + _RATIOS[:, None] ** -2)
    left = np.maximum(squares - gains @ scores**2, 1e-9 * squares)
    noise = left / max(degrees - 2, 1)
    between = _RATIOS**2 * noise
    if information.max() > 1e-6:
        logs = -(np.log1p(_RATIOS[:, None] ** 2 * information).sum(axis=1) + (degrees - 1) * np.log(left)) / 2
        belief = np.exp(logs - logs.max()) * _RATIOS / (1 + (between / _USUAL_SPREAD**2) ** 2)
    else:  # no stratum has plots in two regions
        belief = 1.0 * (np.arange(len(_RATIOS)) == np.abs(between - ASSUMED_REGION_SD**2).argmin())
    belief /= belief.sum()

    own = np.arange(len(shares))[:, None] == np.asarray(sampled)
    contrasts = (own - shares @ mix) @ axes
    shifts = contrasts @ (gains * scores).T
    variances = contrasts**2 @ gains.T * noise
    variances += ~own.any(axis=1, keepdims=True) * between
    shift = shifts @ belief
    return Shifts(shift, (variances + (shifts - shift[:, None]) ** 2) @ belief, float(degrees))
