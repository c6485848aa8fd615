"""The report on remeasured plots, as one page and as the sheets of a workbook."""

from __future__ import annotations

from collections.abc import Mapping
from typing import cast

import numpy as np
import pandas as pd

from ..change.census_summary import about_censuses, tree_counts
from ..change.components import FATES, PARTS
from ..change.remeasurement_checks import ANOMALIES
from ..change.rounding import interval_words
from ..change.stock_tables import TOTALS, ChangeTables
from ..regions.maps import about_the_outline
from ..vocabulary.flags import explanations
from ..vocabulary.language import tr
from ..vocabulary.options import ChangeOptions
from ..vocabulary.provenance import settings_of
from ..vocabulary.rounding import matched_figures
from .change_cautions import further_cautions, main_cautions
from .change_charts import Scale, change_map, signed_intervals, waterfall
from .change_sheets import audit_sheets, with_summary
from .page import Page, cell, number, span
from .provenance_lists import Words, cover_sheet, provenance_section, provenance_sheets
from .reading_section import reading_section
from .regional_audit import problem_section
from .regional_lists import flags_in_words
from .regional_methods import equations_used, estimator_names, method_lines, region_sentences
from .regional_page import named_budget
from .regional_sheets import Sheet

_MOST_IN_CHART = 40
_MOST_TREES = 50_000  # in the workbook; more would take longer to write than to calculate


def title_of(result: ChangeTables) -> str:
    return result.estimate.settings.title or tr("Change in forest carbon")


def report(result: ChangeTables, labels: Mapping[str, str], words: Words) -> str:
    page, estimate = (
        Page(
            title_of(result),
            tr("This report covers living trees in remeasured plots. A gain in carbon is shown as a positive number."),
        ),
        result.estimate,
    )
    _headline(page, result)
    page.heading(tr("Stock change between the two censuses"))
    parts, names = result.parts, _part_names(result)
    steps = pd.Series({name: PARTS[part] * parts.loc[part, "tha"] for part, name in names.items()})
    chart = waterfall(parts.loc["before", "tha"], steps, parts.loc["after", "tha"])
    page.chart(
        chart,
        tr(
            "The chart shows the mean of the plots, over the whole period between the two censuses. The axis "
            "does not start at 0."
        ),
    )
    page.listed(_part_list(result), {2: 2, 3: 2}, total=True)
    page.new_page()
    _map(page, result)
    if estimate.by_region:
        page.heading(tr("Regions"))
        page.text(*region_sentences(estimate))
        _estimates(page, result, result.region_table, "region")
    if result.has_areas:
        page.heading(tr("Strata"))
        _estimates(page, result, result.stratum_table, "stratum")
    if not np.isnan(estimate.budget["co2e_var"]).all():
        page.heading(tr("Error budget"))
        page.frame(named_budget(estimate), {"source": None, "se_pct": 1, "co2e_var": 1})
    page.heading(tr("Quality of the data"))
    page.text(*result.about_interval())
    page.text(*estimate.about_sites())
    further_cautions(page, result.cautions)
    page.heading(tr("Censuses, plots and trees"), 3)
    page.text(estimate.summary[1], *_about_censuses(result))
    page.listed(_tree_list(result), total=True)
    page.listed(_flag_list(result))
    problem_section(page, result.problems.sort_values("kind", key=lambda kind: ~kind.isin(ANOMALIES), kind="stable"))
    reading_section(page, result.findings)
    page.heading(tr("Methods"))
    for heading, text in _methods(result):
        page.heading(heading, 3)
        page.text(text)
    page.heading(tr("Equations"), 3)
    page.listed(equations_used(estimate))
    page.signatures(tr("Prepared by"), tr("Approved by"))
    page.heading(tr("Appendix: the plots"))
    plots = _plot_list(result)
    page.frame(plots, {name: 1 if name.startswith("agb") else 2 for name in plots if name != "flags"})
    provenance_section(page, _provenance(result, labels, words))
    return page.html()


def _headline(page: Page, result: ChangeTables) -> None:
    whole, confidence = result.whole, result.estimate.settings.confidence

    def card(label: str, unit: str, value: str, low: str, high: str) -> tuple[str, str, str]:
        return f"{label} ({unit})", value, interval_words(confidence, low, high)

    plots = tr("plots used: {count:,}", count=int(whole["n_plots"]))
    per_hectare = card(tr("Net change"), tr("t CO2e/ha/yr"), *result.co2e_figures(per_hectare=True))
    if result.has_total:
        total = card(tr("Net change"), tr("t CO2e/yr"), *result.co2e_figures(per_hectare=False))
        page.cards(total, (tr("Area (ha)"), result.area_figure, plots), per_hectare)
    else:
        biomass = matched_figures(*whole[["net_thay", "net_lo", "net_hi"]])
        area = tr("Area (ha)"), tr("not given"), plots
        page.cards(per_hectare, area, card(tr("Above-ground biomass"), tr("t/ha/yr"), *biomass))
    page.text(result.result_sentence(), _about_censuses(result)[0])
    main_cautions(page, result.cautions)


def _about_censuses(result: ChangeTables) -> list[str]:
    years = np.where(result.estimate.used, result.changes.years, np.nan)
    return about_censuses(result.both.stems, cast("ChangeOptions", result.both.options), years)


def _tree_list(result: ChangeTables) -> pd.DataFrame:
    counts = tree_counts(result.both.stems, result.estimate.used)
    counts.loc[tr("Total")] = counts.sum()
    return counts.rename_axis(tr("Rows of the tree table")).reset_index()


def _part_names(result: ChangeTables) -> dict[str, str]:
    """Those that any plot can have."""
    names = {
        "grow": tr("Growth"),
        "new": tr("Recruitment"),
        "died": tr("Mortality"),
        "cut": tr("Harvest"),
        "lost": tr("Missing trees"),
    }
    split = ~np.isnan(result.changes.rates["grow"][result.estimate.used])
    return {**(names if split.any() else {}), **({} if split.all() else {"rest": tr("Not split by component")})}


def _part_list(result: ChangeTables) -> pd.DataFrame:
    fates = np.bincount(result.changes.fate[result.estimate.used[result.pairs.plot]], minlength=len(FATES))
    stems, parts = dict(zip(PARTS, fates[1:])), result.parts
    rows = [
        (name, stems.get(part), PARTS.get(part, 1) * parts.loc[part, "thay"] + 0.0, parts.loc[part, "se"])
        for part, name in {**_part_names(result), "agb": tr("Net change")}.items()
    ]
    headers = [tr("Above-ground biomass"), tr("Stems"), tr("t/ha/yr"), tr("Sampling error")]
    return pd.DataFrame(rows, columns=headers).astype({headers[1]: "Int64"})


def _map(page: Page, result: ChangeTables) -> None:
    estimate = result.estimate
    of, table = ("regions", result.region_table) if estimate.by_region else ("strata", result.stratum_table)
    shapes, values = estimate.shapes(of), table["co2e_thay"].to_numpy()
    polygons = (shapes, values) if shapes and result.has_total else None  # without a forest map, zoom to the plots
    points = estimate.sample.points, result.changes.rates["co2e"]
    chart = change_map(Scale(result.map_scale, 1), tr("t CO2e/ha/yr"), polygons, points)
    if chart is not None:
        bundled = polygons is not None and estimate.areas.region_map is not None and estimate.areas.region_map.bundled
        caption = tr("The map shows the net change in CO2e. Green is a gain, and brown is a loss. Dots are plots.")
        page.chart(chart, f"{caption} {about_the_outline()}" if bundled else caption)


def _estimates(page: Page, result: ChangeTables, table: pd.DataFrame, label: str) -> None:
    estimate, empty = result.estimate, table["co2e_thay"].isna()
    table = table[~empty]
    names = [estimate.long_name(name) for name in table[label]]
    headers = [tr("Region") if label == "region" else tr("Stratum"), *[tr("Area (ha)")] * result.has_total, tr("Plots")]
    headers += [f"{tr('Above-ground biomass')} ({tr('t/ha/yr')})", tr("t CO2e/ha/yr")]
    headers += [tr("t CO2e/yr")] * result.has_total
    headers.append(tr("{confidence:g}% confidence interval", confidence=estimate.settings.confidence))
    lines = []
    for name, row in [*zip(names, (row for _, row in table.iterrows())), (tr("Whole area"), result.whole)]:
        means = [cell(row["n_plots"], 0), *(number(row[field], 2) for field in ("net_thay", "co2e_thay"))]
        limits = row[["co2e_ty_lo", "co2e_ty_hi"]].to_numpy(dtype=float)
        if result.has_total:
            lines.append([name, cell(row["area_ha"], 0), *means, number(row["co2e_ty"], 0), span(*limits)])
        else:
            lines.append([name, *means, span(limits[0] / row["area_ha"], limits[1] / row["area_ha"], 2)])
        if label == "region":
            lines[-1].append("" if row is result.whole else estimator_names(estimate).get(row["estimator"], ""))
    page.table(headers + [tr("Based on")] * (label == "region"), lines, total=True)
    if empty.any():
        page.text(tr("Rows without a result are not shown: {count:,}.", count=int(empty.sum())), small=True)
    shown = table.assign(name=names).nlargest(_MOST_IN_CHART, "area_ha")
    if len(shown) > 1:
        limits = shown[["co2e_ty_lo", "co2e_ty_hi"]].to_numpy(float) / shown[["area_ha"]].to_numpy(float)
        chart = signed_intervals(list(shown["name"]), shown["co2e_thay"].to_numpy(), limits, tr("t CO2e/ha/yr"))
        page.chart(
            chart,
            tr("Net change with its {confidence:g}% confidence interval.", confidence=estimate.settings.confidence),
        )


def _flag_list(result: ChangeTables) -> pd.DataFrame:
    rows = [(flag.name, count, explanations()[flag]) for flag, count in result.changes.flags.counts().items()]
    return pd.DataFrame(rows, columns=[tr("Flag"), tr("Plots"), tr("Meaning")])


def _plot_list(result: ChangeTables) -> pd.DataFrame:
    computed = result.plot_output.computed
    shown = [name for name in computed if name.endswith(("_tha", "_thay")) or name in ("years", "flags")]
    return pd.DataFrame({"plot": computed["plot_ref"], **{name: np.asarray(computed[name]) for name in shown}})


def _tree_sheet(result: ChangeTables) -> Sheet:
    fates = {
        "survived": tr("Survivor"),
        "recruit": tr("Recruit"),
        "died": tr("Mortality"),
        "cut": tr("Harvest"),
        "lost": tr("Missing"),
    }
    trees = result.trees.head(_MOST_TREES)
    about = tr("Each stem with its measurements at both censuses, and what happened to the stem.")
    if len(trees) < len(result.trees):
        about += " " + tr(
            "Only the first {listed:,} of {rows:,} stems are listed. OUTPUT_TREES has all of them.",
            listed=len(trees),
            rows=len(result.trees),
        )
    flags = trees["flags"].astype("category").map(flags_in_words)
    return Sheet(
        tr("Trees"),
        about,
        trees.assign(
            fate=trees["fate"].astype(object).map(lambda own: fates.get(own, tr("Not compared"))), flags=flags
        ),
    )


def _methods(result: ChangeTables) -> list[tuple[str, str]]:
    change = tr(
        "Net change = growth of surviving trees + recruitment − mortality − harvest − missing trees. The "
        "change in each plot is divided by the number of years between that plot's censuses. Recruits are "
        "counted with their whole biomass. Stems that died, were harvested or have no later record are "
        "counted with their biomass at the earlier census. Each stem has the same allometric equation and "
        "wood density at both censuses, and each plot has the same root-to-shoot ratio. Estimated heights "
        "include the height growth of the stand, where the measured heights clearly show such growth. The "
        "sampling error is computed from the paired differences between the censuses. The model errors "
        "include the error in the overall level of each equation and the error in its diameter exponent. The "
        "error in the exponent matters where small stems grow and large stems die."
    )
    return [(tr("Net change"), change), *method_lines(result.estimate, {})]


def _provenance(result: ChangeTables, labels: Mapping[str, str], words: Words) -> dict[str, pd.DataFrame]:
    of_estimate = settings_of(result.estimate.settings)
    of_estimate["STRATA_UNIT"] = of_estimate.pop("AREA_UNIT")
    return provenance_sheets(result.both.origins(), {**of_estimate, **settings_of(result.both.options)}, labels, words)


def sheets(result: ChangeTables, labels: Mapping[str, str], words: Words) -> dict[str, pd.DataFrame]:
    def in_words(table: pd.DataFrame) -> pd.DataFrame:
        table = table.assign(flags=table["flags"].map(flags_in_words))
        table = table if result.has_total else table.drop(columns=list(TOTALS), errors="ignore")
        return (
            table.assign(estimator=table["estimator"].map(estimator_names(result.estimate)))
            if "estimator" in table
            else table
        )

    censuses = " ".join(_about_censuses(result)).strip()
    results = [*[result.result_sentence()] * (not result.has_total), *result.summary[:2], censuses]
    whole, regions = pd.DataFrame([result.whole.to_dict()]), result.region_table.dropna(subset=["co2e_thay"])
    by_area = [
        Sheet(tr("Regions"), tr("The estimates for each region."), in_words(regions)),
        Sheet(tr("Strata"), tr("The estimates for each stratum."), in_words(result.stratum_table)),
    ]
    parts = tr("The net change, divided into growth, recruitment, mortality, harvest and missing trees.")
    counts = tr("How many rows of the tree table were used and left out at each census.")
    budget, equations = named_budget(result.estimate), equations_used(result.estimate)
    every = [
        Sheet(tr("Whole area"), tr("The estimates for the study area, with their errors and limits."), in_words(whole)),
        Sheet(tr("Components"), parts, _part_list(result)),
        *(by_area if result.has_areas else []),
        Sheet(tr("Plots"), tr("Each plot with its two stocks and its yearly change."), in_words(_plot_list(result))),
        _tree_sheet(result),
        Sheet(tr("Trees used"), counts, _tree_list(result)),
        Sheet(tr("Error budget"), tr("How much each source of error adds to the uncertainty."), budget),
        Sheet(tr("Equations"), tr("The allometric equations that were used, with their sources."), equations),
        *audit_sheets(result.findings, _methods(result), _provenance(result, labels, words)),
    ]
    return with_summary(cover_sheet(results, result.cautions), every)
