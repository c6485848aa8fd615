"""How often a map's 95% interval holds the true mean of Bonanza Creek, whose every cell was measured by lidar.

python scripts/simulate_maps.py FOLDER    # with bcef-height.tif and bcef-cover.tif, after the R package spNNGP
"""

from __future__ import annotations

import sys
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from scipy import sparse

from forest_carbon.core.estimates.estimator import Estimator
from forest_carbon.core.estimates.intervals import limits
from forest_carbon.core.estimates.map_extent import MapSums
from forest_carbon.core.estimates.map_models import best_map_fit, fit_form
from forest_carbon.core.estimates.map_tables import model_assisted_estimator
from forest_carbon.core.estimates.settings import Settings
from forest_carbon.core.rasters.footprints import Footprints
from forest_carbon.core.rasters.grids import Window
from forest_carbon.core.rasters.predictors import Predictors
from forest_carbon.core.vocabulary.findings import Findings
from forest_carbon.core.vocabulary.progress import silent_progress


def estimated(
    values: np.ndarray, agb: np.ndarray, population: tuple[np.ndarray, np.ndarray], forms: Sequence[str]
) -> tuple[float, ...]:
    """The estimator alone, for plots that are one cell each. `population` is raster × value, and their shares."""
    rows, zeros = np.arange(len(agb)), np.zeros(len(agb), dtype=np.int64)
    under = Footprints(rows, np.ones(len(agb)), values, zeros == 0, zeros + 1.0)
    fit = best_map_fit([fit_form(form, under, agb, np.ones(len(agb)), rows, silent_progress) for form in forms])
    one, mean = np.ones((1, 1)), np.full((1, 1), population[1] @ fit.model.predict(list(population[0])))
    estimator, _ = model_assisted_estimator(
        Estimator({"agb": agb}, zeros, rows, 1, None), fit, MapSums(one, mean, mean, one, (one, one))
    )
    totals = estimator.totals("agb", sparse.csr_matrix(one))
    return totals.total[0], *np.ravel(limits(totals, Settings(), silent_progress)[:2])


def coverage(folder: Path, count: int, seeds: range, forms: Sequence[str]) -> tuple[float, float]:
    """The percent of intervals that hold the truth, and the bias in percent."""
    rasters = Predictors([folder / "bcef-cover.tif", folder / "bcef-height.tif"], Findings())
    cover, height = (one.ravel() for one in rasters.read(Window(0, 0, rasters.grid.width, rasters.grid.height)))
    known = ~np.isnan(cover + height)
    cover, height = cover[known].astype(float), height[known].astype(float)
    values, counts = np.unique(cover, return_counts=True)
    samples = (np.random.default_rng(seed).choice(len(cover), count, replace=False) for seed in seeds)
    population = values[None], counts / counts.sum()
    mean, low, high = np.array([estimated(cover[None, rows], height[rows], population, forms) for rows in samples]).T
    truth = height.mean()
    return 100 * float(np.mean((low <= truth) & (truth <= high))), 100 * float(mean.mean() / truth - 1)


if __name__ == "__main__":
    for size in (30, 100):
        held, bias = coverage(Path(sys.argv[1]), size, range(1000, 2000), ("linear", "log", "power"))
        print(f"{size} plots: {held:.1f}% hold the truth; the bias is {bias:+.2f}%", flush=True)
