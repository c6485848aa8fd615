"""From the plots' changes to those of strata, regions and the whole. The sampling error is that of paired differences."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd
from scipy import sparse

from ..estimates.estimator import SAMPLING, Estimator
from ..estimates.regional_tables import RegionalTables
from ..estimates.sample_plots import SamplePlots
from ..estimates.settings import STOCKS, ChangeSettings
from ..estimates.stratum_areas import find_areas, one_stratum
from ..estimates.totals import estimate, estimator_of, used_plots
from ..inventory.plots import Plots
from ..reading.columns import Columns
from ..vocabulary.language import tr
from ..vocabulary.progress import Progress, sub_progress
from ..writing.outputs import Output
from .components import PARTS, Changes


def estimate_change(
    plots: Plots, changes: Changes, output: Output, settings: ChangeSettings, progress: Progress
) -> tuple[RegionalTables, pd.DataFrame]:
    """The estimates, and the whole's parts."""
    findings = plots.columns.findings
    findings.report_columns_without_table(settings)
    named = {"CLUSTER": settings.cluster, "PLOT_STRATUM": settings.plot_stratum, "PLOT_REGION": settings.plot_region}
    columns = Columns(plots.table, findings, named)
    own = {name: pd.Categorical(output.computed[name]) for name in ("flags", "equations", "method")}
    stocks = {name: changes.rates[name] for name in STOCKS}
    sample = SamplePlots(columns, plots.id_column, plots.points, stocks, changes.terms, own)
    if settings.has_areas():
        at_first = replace(sample, stocks={"agb": changes.before})
        areas = find_areas(at_first, settings, findings, sub_progress(progress, 0, 0.9))
    else:
        areas = one_stratum(len(plots))
        if settings.plot_stratum:
            findings.remark(
                tr(
                    "PLOT_STRATUM was not used, because strata are weighted by their areas and no areas were "
                    "given. Give the areas under STRATA."
                )
            )
    used = used_plots(sample, areas)
    unit, clustered = sample.units(areas.plot_stratum)
    estimator = estimator_of(sample, used, areas, unit, changes.carriers)
    table, budget, outlook = estimate(estimator, areas, used, settings, sub_progress(progress, 0.9, 1))
    tables = RegionalTables(table, budget, outlook, areas, sample, used, clustered, settings, findings)
    return tables, _whole_parts(changes, estimator, used, areas.hectares.sum(axis=0))


def _whole_parts(changes: Changes, net: Estimator, used: np.ndarray, hectares: np.ndarray) -> pd.DataFrame:
    """A row for each part, the net and the two stocks: `thay` with its error `se`, and `tha` over the plots' intervals."""
    years, shares = np.nan_to_num(changes.years), hectares * (net.plots > 0)
    rates = {name: np.nan_to_num(changes.rates[name]) for name in (*PARTS, "agb")}
    values = {**rates, **{f"{name} tha": rate * years for name, rate in rates.items()}}
    values.update({"before tha": changes.before, "after tha": changes.after})
    estimator = Estimator(
        {name: own[used] for name, own in values.items()}, net.stratum, net.unit, len(shares), None, signed=True
    )
    found = {name: estimator.totals(name, sparse.csr_matrix(shares / shares.sum())) for name in values}
    rows = {
        name: {
            "thay": found[name].total[0] if name in found else np.nan,
            "se": np.sqrt(found[name].variances[0, SAMPLING]) if name in found else np.nan,
            "tha": found[f"{name} tha"].total[0],
        }
        for name in ("before", *PARTS, "agb", "after")
    }
    return pd.DataFrame(rows).T
