"""How many sites an estimate spans. An allometric equation is biased at each site, and these biases average out."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import sparse

from ..equations.model_errors import SITE_HA, effective_site_count

_SITE_WIDTH_KM = (SITE_HA / 100) ** 0.5
_KM_PER_DEGREE = 111.2


@dataclass(frozen=True)
class Sites:
    """The number of sites comes from the area. Without a forest area, it comes from the cells that contain plots."""

    cell: np.ndarray | None = None  # of each plot
    has_area: bool = True  # False where the hectares are only weights

    def count(self, weights: sparse.csr_matrix) -> np.ndarray:
        """For each row of `weights`, which gives the hectares that each plot represents."""
        by_area = effective_site_count(weights @ np.ones(weights.shape[1]))
        if self.cell is None:
            return by_area
        plots = np.arange(len(self.cell))
        in_cells = weights @ sparse.csr_matrix((np.ones(len(plots)), (plots, self.cell)))
        by_cells = np.maximum(np.asarray((in_cells > 0).sum(axis=1)).ravel(), 1)
        return np.minimum(by_area, by_cells) if self.has_area else by_cells


def site_cells(points: np.ndarray, stratum: np.ndarray) -> np.ndarray:
    """A code for the square of one site's size in which each plot lies.

    The grid starts at the corner of the plots, so that a small project is not cut into four. Plots without a location
    may all lie at one site, so those of a stratum share a cell.
    """
    located = ~np.isnan(points).any(axis=1)
    cells = np.column_stack([np.full(len(points), -1), stratum])
    if located.any():
        km = (points[located] - points[located].min(axis=0)) * _KM_PER_DEGREE
        km[:, 0] *= np.cos(np.radians(np.median(points[located, 1])))
        cells[located] = km // _SITE_WIDTH_KM
    return pd.DataFrame(cells).groupby([0, 1]).ngroup().to_numpy()
