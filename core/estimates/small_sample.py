"""The variance and degrees of freedom behind an interval, where some strata have few sampling units."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..arithmetic.sums import ratio

ENOUGH_SAMPLING_UNITS = 10
_LENT_DEGREES = 2


def moderated(variances: np.ndarray, means: np.ndarray, units: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The variance of each stratum's mean, and its degrees of freedom.

    The spread of two or three units is often far too small. A stratum with few units therefore takes the other
    strata's pooled coefficient of variation as two further units.
    """
    own = np.maximum(units - 1, 0)
    lending = own * (means > 0)
    relative = np.nan_to_num(ratio(variances * units, means**2))
    others = lending.sum() - lending
    pooled = np.nan_to_num(ratio(lending @ relative - lending * relative, others))
    lent = np.minimum(others, _LENT_DEGREES) * ((units < ENOUGH_SAMPLING_UNITS) & (means > 0))
    mixed = ratio((own * relative + lent * pooled) * means**2, (own + lent) * units)
    return np.where(lent > 0, mixed, variances), np.maximum(own + lent, 1)


def satterthwaite(areas: sparse.csr_matrix, variances: np.ndarray, degrees: np.ndarray) -> np.ndarray:
    """For each row of areas; NaN for one without variance."""
    return ratio((areas.power(2) @ variances) ** 2, areas.power(4) @ (variances**2 / degrees))
