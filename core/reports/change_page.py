"""The report on remeasured plots, as one page and as the sheets of a workbook."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ..change.components import FATES, PARTS
from ..change.remeasurement_checks import ANOMALIES
from ..change.stock_tables import ChangeTables
from ..regions.maps import about_the_outline
from ..vocabulary.flags import explanations
from ..vocabulary.language import figure, tr
from ..vocabulary.provenance import settings_of
from .change_charts import change_map, signed_intervals, waterfall
from .page import Page, cell, number, span
from .provenance_lists import Words, cover_sheet, provenance_section, provenance_sheets
from .reading_section import reading_section, reading_sheets
from .regional_lists import flags_in_words
from .regional_methods import equations_used, estimator_names, method_lines, region_sentences
from .regional_page import named_budget, problem_section

_MOST_IN_CHART = 40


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
    page.text(estimate.summary[1])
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
    whole, estimate = result.whole, result.estimate
    interval = tr("{confidence:g}% confidence interval", confidence=estimate.settings.confidence)

    def card(label: str, unit: str, value: str, low: str, high: str) -> tuple[str, str, str]:
        return f"{label} ({unit})", value, f"{interval}: " + tr("{low} to {high}", low=low, high=high)

    years = result.changes.years[estimate.used]
    cards = [
        card(tr("Net change"), tr("t CO2e/yr"), *estimate.headline(per_hectare=False)),
        card(tr("Net change"), tr("t CO2e/ha/yr"), *estimate.headline(per_hectare=True)),
        card(
            tr("Above-ground biomass"),
            tr("t/ha/yr"),
            *(figure(whole[name], 2) for name in ("net_thay", "net_lo", "net_hi")),
        ),
        (
            tr("Plots"),
            figure(whole["n_plots"]),
            tr("{years:.1f} years between censuses", years=pd.Series(years).mean()),
        ),
    ]
    page.cards(*cards[not result.has_areas :])
    page.text(*result.about_interval())
    page.text(*estimate.about_sites())
    page.items(result.cautions, warning=True)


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
    shapes, points = estimate.shapes(of), (estimate.sample.points, result.changes.rates["co2e"])
    chart = change_map(tr("t CO2e/ha/yr"), 1, (shapes, table["co2e_thay"].to_numpy()) if shapes else None, points)
    if chart is not None:
        bundled = estimate.areas.region_map is not None and estimate.areas.region_map.bundled
        caption = tr(
            "The map shows the net change in CO2e. Green is a gain, brown is a loss, and grey means no "
            "result. Dots are plots."
        )
        page.chart(chart, f"{caption} {about_the_outline()}" if bundled else caption)


def _estimates(page: Page, result: ChangeTables, table: pd.DataFrame, label: str) -> None:
    estimate = result.estimate
    names = [estimate.long_name(name) for name in table[label]]
    headers = [tr("Region") if label == "region" else tr("Stratum"), tr("Area (ha)"), tr("Plots")]
    headers += [f"{tr('Above-ground biomass')} ({tr('t/ha/yr')})", tr("t CO2e/ha/yr")]
    headers += [tr("t CO2e/yr"), tr("{confidence:g}% confidence interval", confidence=estimate.settings.confidence)]
    lines = [
        [
            name,
            *(cell(row[field], 0) for field in ("area_ha", "n_plots")),
            *(number(row[field], 2) for field in ("net_thay", "co2e_thay")),
            number(row["co2e_ty"], 0),
            span(row["co2e_ty_lo"], row["co2e_ty_hi"]),
            *(
                [estimator_names(estimate).get(row["estimator"], "") if row is not result.whole else ""]
                if label == "region"
                else []
            ),
        ]
        for name, row in [*zip(names, (row for _, row in table.iterrows())), (tr("Whole area"), result.whole)]
    ]
    page.table(headers + [tr("Based on")] * (label == "region"), lines, total=True)
    shown = table.assign(name=names).dropna(subset=["co2e_thay"]).nlargest(_MOST_IN_CHART, "area_ha")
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
        return (
            table.assign(estimator=table["estimator"].map(estimator_names(result.estimate)))
            if "estimator" in table
            else table
        )

    by_area = {tr("Regions"): in_words(result.region_table), tr("Strata"): in_words(result.stratum_table)}
    return {
        tr("Summary"): cover_sheet(result.summary[:2], result.cautions),
        tr("Whole area"): in_words(pd.DataFrame([result.whole.to_dict()])),
        tr("Components"): _part_list(result),
        **(by_area if result.has_areas else {}),
        tr("Plots"): in_words(_plot_list(result)),
        tr("Error budget"): named_budget(result.estimate),
        tr("Problems"): result.problems.drop(columns="kind"),
        tr("Equations"): equations_used(result.estimate),
        tr("Methods"): pd.DataFrame(_methods(result), columns=[tr("Subject"), tr("Text")]),
        **reading_sheets(result.findings),
        **_provenance(result, labels, words),
    }
