"""The table of estimates: a row for each stratum, each region and the whole."""

from __future__ import annotations

import numpy as np
import pandas as pd
from scipy import sparse

from ..arithmetic.sums import ratio
from ..plots.error_terms import source_code, write_terms
from ..plots.pools import CARBON_FRACTION_ERROR
from ..vocabulary.errors import InputError
from ..vocabulary.flags import Flag
from ..vocabulary.language import tr
from ..vocabulary.progress import Progress, silent_progress, sub_progress
from ..vocabulary.row_flags import Flags
from .estimator import EQUATIONS, SAMPLING, SOURCES, Estimator, Totals
from .groups import group_means
from .intervals import half_width, limits, required_sample_sizes
from .sample_plots import SamplePlots
from .settings import STOCKS, Settings
from .sites import Sites, site_cells
from .small_area import STRATA, RegionEstimator
from .stratum_areas import Areas


def used_plots(sample: SamplePlots, areas: Areas, among: np.ndarray | bool = True) -> np.ndarray:
    known, inside = ~np.isnan(sample.stocks["agb"]) & among, areas.plot_stratum >= 0
    if not known.any():
        raise InputError(sample.biomass.about(tr("no plot has a result.")))
    if not (known & inside).any():
        raise InputError(
            tr(
                "No plot lies in any stratum. Check the layers' CRS, or choose the plots' stratum column "
                "under PLOT_STRATUM."
            )
        )
    problem = tr("The plot lies outside all the strata, or its stratum has no area.")
    sample.biomass.report(
        known & ~inside & ~areas.plot_on_non_forest, "outside_strata", problem, tr("It was left out.")
    )
    problem = tr("The plot lies on non-forest land.")
    sample.biomass.report(known & areas.plot_on_non_forest, "non_forest", problem, tr("It was left out."))
    return known & inside


def estimator_of(
    sample: SamplePlots, used: np.ndarray, areas: Areas, unit: np.ndarray, changes: dict[str, np.ndarray] | None = None
) -> Estimator:
    """Where the plots' stocks are changes, `changes` are what their shared errors are shares of."""
    terms = sample.terms
    if terms is not None:
        plot = terms["plot"].to_numpy()
        terms = terms.assign(plot=np.cumsum(used)[plot] - 1)[used[plot]]
    stocks = {name: values[used] for name, values in sample.stocks.items()}
    carriers = changes and {name: values[used] for name, values in changes.items()}
    stratum = areas.plot_stratum[used]
    sites = Sites() if areas.are_forest else Sites(site_cells(sample.points[used], stratum), areas.kind != "none")
    return Estimator(stocks, stratum, unit[used], len(areas.strata), terms, carriers, bool(changes), sites)


def estimate(
    estimator: Estimator,
    areas: Areas,
    used: np.ndarray,
    settings: Settings,
    progress: Progress,
    apart: dict[str, np.ndarray] | None = None,
) -> tuple[pd.DataFrame, pd.DataFrame, pd.DataFrame]:
    """One table for the strata, the regions and the whole, in that order; the whole's error budget; its outlook."""
    of_strata, sampled = areas.hectares.sum(axis=0), estimator.plots > 0
    parts = [sparse.diags(of_strata), sparse.csr_matrix(areas.hectares), sparse.csr_matrix(of_strata)]
    mapped, counted = sparse.vstack(parts).tocsr(), sparse.diags(sampled.astype(float))
    weights = (mapped @ counted).tocsr()
    area, totals = weights @ np.ones(len(sampled)), {}
    by_region, served = None, np.full(len(area), STRATA, dtype=object)
    if settings.region_estimator == "auto":
        region = np.full(int(used.sum()), -1) if areas.plot_region is None else areas.plot_region[used]
        by_region = RegionEstimator(estimator, areas.hectares * sampled, region, apart or {})
        served[len(sampled) : -1] = by_region.names
    for stock in STOCKS:
        strata, regions, whole = (estimator.totals(stock, (part @ counted).tocsr()) for part in parts)
        totals[stock] = Totals.stacked(strata, by_region.totals(stock, regions) if by_region else regions, whole)
    degrees = totals["agb"].degrees
    own = np.full(len(areas.regions), np.nan)
    if areas.plot_region is not None:
        own = np.bincount(areas.plot_region[used & (areas.plot_region >= 0)], minlength=len(areas.regions))
    columns = {
        "area_ha": area,
        "unsamp_ha": mapped @ (~sampled).astype(float),
        "n_plots": pd.array(np.concatenate([estimator.plots, own, [used.sum()]]), dtype="Int64"),
        "df": pd.array(np.where((area > 0) & (estimator.units > 1).any(), degrees, np.nan), dtype="Int64"),
    }
    columns.update(_stock_fields(totals, area, settings, progress, estimator.signed))
    marks = {
        Flag.unsampled: columns["unsamp_ha"] > 0,
        Flag.single_unit: weights @ (estimator.units == 1) > 0,
        Flag.no_forest: area + columns["unsamp_ha"] == 0,
        Flag.no_own_plots: (columns["n_plots"] == 0).fillna(False).to_numpy(dtype=bool) & (area > 0),
        Flag.no_model_error: (area > 0) & (estimator.terms is None),
    }
    codes, sets = Flags(len(area), marks).sets()
    table = pd.DataFrame({**columns, "flags": np.array(sets, dtype=object)[codes]})
    table["estimator"] = np.where(area > 0, served, None)
    table["c_terms"] = pd.Series(_carbon_terms(estimator, of_strata * sampled), dtype=object)
    _add_plan(table, estimator, totals["co2e"], settings)
    shares = {
        f"{stock}_var": 100 * ratio(found.variances[-1], found.variances[-1].sum()) for stock, found in totals.items()
    }
    errors = 100 * ratio(np.sqrt(totals["co2e"].variances[-1]), abs(totals["co2e"].total[-1]))
    return table, pd.DataFrame({"source": SOURCES, "se_pct": errors, **shares}), _outlook(totals["co2e"], settings)


def estimate_groups(estimator: Estimator, areas: Areas, groups: pd.Categorical, settings: Settings) -> pd.DataFrame:
    """A row for each group of the estimator's plots. Its tonnes are those of one hectare."""
    names, plots, totals = group_means(estimator, areas.hectares.sum(axis=0), groups)
    area, has_variance = np.ones(len(names)), ~np.isnan(totals["agb"].sampling)
    columns = {
        "region": np.array(names, dtype=object),
        "area_ha": area,
        "n_plots": pd.array(plots, dtype="Int64"),
        "df": pd.array(np.where(has_variance, totals["agb"].degrees, np.nan), dtype="Int64"),
    }
    return pd.DataFrame({**columns, **_stock_fields(totals, area, settings, silent_progress, estimator.signed)})


def _stock_fields(
    totals: dict[str, Totals], area: np.ndarray, settings: Settings, progress: Progress, signed: bool
) -> dict[str, np.ndarray]:
    columns = {}
    for position, (stock, found) in enumerate(totals.items()):
        low, high, half = limits(found, settings, sub_progress(progress, position / 4, (position + 1) / 4), signed)
        figures = {
            "tha": ratio(found.total, area),
            "se_s": ratio(np.sqrt(found.variances[:, SAMPLING]), area),
            "se_m": ratio(np.sqrt(found.model), area),
            "t": found.total,
            "t_lo": low,
            "t_hi": high,
            "half": 100 * ratio(half, np.abs(found.total)),
        }
        columns.update({f"{stock}_{name}": np.where(area > 0, values, np.nan) for name, values in figures.items()})
    for stock in ("agb", "co2e"):
        columns.update(_sampling_interval(stock, totals[stock], area > 0, settings, signed))
    return columns


def _sampling_interval(
    stock: str, totals: Totals, known: np.ndarray, settings: Settings, signed: bool
) -> dict[str, np.ndarray]:
    """The confidence interval of the sampling error alone, which is the one that carbon standards use."""
    half = half_width(settings.confidence, totals.sampling, totals.degrees, 0.0)
    low = totals.total - half if signed else np.maximum(totals.total - half, 0)
    figures = {"lo": low, "hi": totals.total + half, "pct": 100 * ratio(half, np.abs(totals.total))}
    return {f"{stock}_s_{name}": np.where(known, values, np.nan) for name, values in figures.items()}


def _carbon_terms(estimator: Estimator, hectares: np.ndarray) -> np.ndarray:
    """The errors that the carbon of each stratum shares with others, written as `se_terms` is: they cancel in a difference."""
    effects, codes = estimator.systematic_effects("c", estimator.averaging)
    carbon = estimator.averaging @ estimator.carriers["c"]
    fraction = CARBON_FRACTION_ERROR * carbon * (estimator.terms is not None)
    # The strata of one survey lie at the same sites, so they share the bias that remains over its whole area.
    sites = estimator.sites.count(sparse.csr_matrix(hectares) @ estimator.averaging)
    of_sites = estimator.averaging @ estimator.site_errors("c") / np.sqrt(sites)
    effects = sparse.hstack([effects, sparse.csr_matrix(np.column_stack([fraction, of_sites]))]).tocoo()
    codes = [*codes, source_code("e", "carbon fraction"), source_code("e", "sites of the survey")]
    source = np.argsort(np.argsort(codes))[effects.col]
    shares = np.nan_to_num(ratio(effects.data, carbon[effects.row]))
    return write_terms(
        pd.DataFrame({"plot": effects.row, "source": source, "share": shares}), sorted(codes), len(carbon)
    )


def _outlook(co2e: Totals, settings: Settings) -> pd.DataFrame:
    """The whole's half-width in percent with several times the plots, and several times the sites of felled trees."""
    plots, sites = np.array([(1, 1), (2, 1), (4, 1), (1, 2), (1, 4), (4, 4)]).T
    variances = co2e.variances[-1]
    model = co2e.model[-1] - variances[EQUATIONS] * (1 - 1 / sites)
    half = half_width(settings.confidence, co2e.sampling[-1] / plots, co2e.degrees[-1] * plots, model)
    return pd.DataFrame({"plots": plots, "sites": sites, "half": 100 * ratio(half, abs(co2e.total[-1]))})


def _add_plan(table: pd.DataFrame, estimator: Estimator, co2e: Totals, settings: Settings) -> None:
    """For each stratum, its units, and the plots that it would need for the whole's CO2e to reach the target."""
    rows = np.flatnonzero(estimator.plots)
    units, target = estimator.units[rows], settings.target / 100 * co2e.total[-1]
    table["n_units"] = pd.Series(estimator.units, dtype="Int64")
    for field, model in (("need_all", co2e.model[-1]), ("need_samp", 0.0)):
        needed = required_sample_sizes(np.sqrt(co2e.sampling[rows] * units), target, model, settings.confidence)
        table[field] = pd.Series(np.ceil(needed * estimator.plots[rows] / units - 1e-9), rows).astype("Int64")
