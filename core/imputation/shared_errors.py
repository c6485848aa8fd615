"""How wrong a filled value may be, as a share of the value."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class SystematicError:
    """Trees with the same source err together, each by its own `size` for one standard deviation of the source."""

    rows: np.ndarray
    source: np.ndarray  # a position in `names`
    size: np.ndarray
    names: list[str] | None  # None where each plot is a source of its own, so that plots are independent
