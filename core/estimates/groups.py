"""Means per hectare for groups of plots that have no known area, such as the plots of one owner."""

from __future__ import annotations

import numpy as np
import pandas as pd
from scipy import sparse

from ..arithmetic.sums import ratio
from ..inventory import ids
from ..reading.cells import mapped
from ..regions.maps import ecoregion_names
from ..vocabulary.language import tr
from .estimator import SAMPLING, Estimator, Totals
from .sample_plots import SamplePlots
from .settings import STOCKS, Settings


def read_groups(sample: SamplePlots, settings: Settings) -> pd.Categorical | None:
    """Each plot's value in the column PLOT_REGION, unless that column names the regions of the estimate."""
    if not settings.plot_region or (settings.names_regions() and not settings.has_typed_area()):
        return None
    names = sample.columns.require("region", parameter="PLOT_REGION").record_use("region").texts()
    if settings.strata is not None and _names_ecoregions(names):
        return None
    return mapped(ids.unify_spellings(names), lambda name: name or tr("(no name)"))


def _names_ecoregions(names: pd.Categorical) -> bool:
    return bool((ids.match(list(ecoregion_names()), names) >= 0).any())


def replaces_ecoregions(groups: pd.Categorical | None) -> bool:
    """Whether there are groups, and they are not the eco-regions."""
    return groups is not None and not _names_ecoregions(groups)


def group_means(
    estimator: Estimator, hectares: np.ndarray, groups: pd.Categorical
) -> tuple[list[str], np.ndarray, dict[str, Totals]]:
    """The names of the groups, their numbers of plots, and by stock their totals on one hectare.

    `hectares` are those of the strata, and `groups` those of the estimator's plots. Each plot is weighted by the area
    that it represents. The variance is that of a ratio, from the group's own sampling units. It takes no credit for the
    strata, so it is somewhat too large where a group spans several.
    """
    names = sorted(groups.unique(), key=ids.alphabetical)
    group = pd.Index(names, dtype=object).get_indexer(np.asarray(groups, dtype=object))
    plots, represented = np.arange(len(group)), ratio(hectares, estimator.plots)[estimator.stratum]
    weights = sparse.csr_matrix((represented, (group, plots)))
    area = np.bincount(group, represented)
    units = pd.Series(estimator.unit).groupby(group).nunique().to_numpy()
    totals = {}
    for stock in STOCKS:
        means = weights @ estimator.stocks[stock] / area
        residuals = represented * (estimator.stocks[stock] - means[group])
        squares = np.asarray(sparse.csr_matrix((residuals, (group, estimator.unit))).power(2).sum(axis=1)).ravel()
        variances = estimator.model_variances(stock, weights)
        variances[:, SAMPLING] = squares * ratio(units, units - 1)
        variances /= area[:, None] ** 2
        totals[stock] = Totals(means, variances, variances[:, SAMPLING], np.maximum(units - 1, 1))
    return names, np.bincount(group), totals
