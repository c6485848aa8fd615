"""The regional report, as one page and as the sheets of a workbook."""

from __future__ import annotations

from collections.abc import Callable, Mapping

import numpy as np
import pandas as pd

from ..estimates.regional_tables import RegionalTables
from ..regions.maps import about_the_outline
from ..vocabulary.language import figure, tr
from ..vocabulary.problems import PROBLEM_FIELDS
from .page import Page, cell, number, span
from .provenance_lists import Words, cover_sheet, provenance_note
from .reading_section import reading_section, reading_sheets
from .regional_charts import budget_chart, interval_chart, map_chart
from .regional_lists import (
    answer_lines,
    cell_list,
    cell_tonnes,
    flag_list,
    flags_in_words,
    input_list,
    plot_list,
    problem_list,
    setting_list,
    step_name,
)
from .regional_methods import equations_used, estimator_names, method_lines, region_sentences

_MOST_IN_CHART = 40
_MOST_ACROSS = 8  # strata, in a table on an upright page


def title_of(result: RegionalTables) -> str:
    return result.settings.title or tr("Forest carbon report")


def report(
    result: RegionalTables,
    inputs: Mapping[str, str],
    labels: Mapping[str, str],
    words: Words,
    section: Callable[[Page], None] | None = None,
) -> str:
    """`section` takes the place of the map of strata."""
    page = Page(title_of(result), tr("Carbon in living trees, above and below ground"))
    _headline(page, result)
    if section is not None:
        section(page)
    elif (chart := map_chart(result)) is not None:
        caption = tr("Mean CO2e of the living trees. Grey areas have no estimate. The dots are plots.")
        bundled = result.areas.region_map is not None and result.areas.region_map.bundled
        page.chart(chart, f"{caption} {about_the_outline()}" if bundled else caption)
    if result.by_region:
        page.heading(tr("Regions"))
        page.text(*region_sentences(result))
        _estimates(page, result, result.region_table, "region")
    if not result.assisted or len(result.areas.strata) > 1:
        if result.by_region:
            _regions_by_strata(page, result)
        page.heading(tr("Strata"))
        _estimates(page, result, result.stratum_table, "stratum")
    _budget(page, result)
    page.heading(tr("Quality of the data"))
    page.text(*result.summary[1:2])
    page.listed(flag_list(result))
    page.items(result.flag_lines())
    problem_section(page, problem_list(result))
    if result.plot_problems is None:
        page.text(
            tr("Problems with individual trees are listed in the table that the tool Plot carbon wrote."), small=True
        )
    page.heading(tr("Questions and answers"), 3)
    page.items(answer_lines(result, labels) or [tr("No answer is recorded.")])
    reading_section(page, result.findings, result.plot_problems)
    page.heading(tr("Methods"))
    for heading, text in method_lines(result, inputs):
        page.heading(heading, 3)
        page.text(text)
    if len(equations := equations_used(result)):
        page.heading(tr("Equations"), 3)
        page.table(list(equations), [list(map(cell, row)) for row in equations.itertuples(index=False)])
        page.text(
            tr(
                "D is the diameter in cm, H is the height in m, WD is the wood density in g/cm³, A is the "
                "age in years, and V is the stem volume in m³. Masses are in kg."
            ),
            small=True,
        )
    page.signatures(tr("Prepared by"), tr("Approved by"))
    page.heading(tr("Appendix: the plots"))
    page.text(
        tr("Coordinates are in degrees (WGS 84). The numbers of the notes refer to the section “Quality of the data”."),
        small=True,
    )
    page.listed(plot_list(result), {1: 5, 2: 5})
    page.heading(tr("Appendix: files and settings"))
    page.text(provenance_note(), small=True)
    lists = input_list(result), setting_list(result, labels, words)
    for step in (tr("Plot carbon"), step_name(result)):
        page.heading(step, 3)
        for frame in lists:
            page.listed(frame[frame.iloc[:, 0] == step].iloc[:, 1:])
    return page.html()


def problem_section(page: Page, problems: pd.DataFrame) -> None:
    page.heading(tr("Problems"), 3)
    if len(problems):
        page.frame(problems, dict.fromkeys(PROBLEM_FIELDS[:-1], 0))
    else:
        page.text(tr("No problem was found."))


def _regions_by_strata(page: Page, result: RegionalTables) -> None:
    page.heading(tr("Regions by strata"), 3)
    page.text(
        tr(
            "The tonnes in the table's cells are scaled so that they add up to the total of each region and "
            "each stratum. They have no confidence interval."
        ),
        small=True,
    )
    strata = result.areas.strata
    if len(strata) > _MOST_ACROSS:
        return page.listed(cell_list(result), {3: 0})
    names = [*map(result.long_name, result.region_table["region"]), tr("Whole area")]
    for what, cells, decimals in ((tr("Area (ha)"), result.areas.hectares, 1), ("CO2e (t)", cell_tonnes(result), 0)):
        cells = np.vstack([cells, cells.sum(axis=0)])
        rows = [
            [name, *(number(value, decimals) for value in (*row, np.nansum(row)))] for name, row in zip(names, cells)
        ]
        page.table([what, *strata, tr("Total")], rows, total=True)


def _stock_names() -> dict[str, str]:
    return {"agb": tr("Above-ground biomass"), "bgb": tr("Below-ground biomass"), "c": tr("Carbon"), "co2e": "CO2e"}


def _interval_header(result: RegionalTables) -> str:
    return tr("{confidence:g}% confidence interval (t)", confidence=result.settings.confidence)


def _headline(page: Page, result: RegionalTables) -> None:
    whole = result.whole
    interval, mapped = (
        tr("{confidence:g}% confidence interval", confidence=result.settings.confidence),
        result.leads_with_total,
    )
    mean, total = result.headline(per_hectare=True), result.headline(per_hectare=False)
    cards = [
        (tr("Total stock"), tr("{number} t CO2e", number=total[0]), f"{interval}: {total[1]} – {total[2]}"),
        (tr("Mean stock"), tr("{number} t CO2e", number=mean[0]) + "/ha", f"{interval}: {mean[1]} – {mean[2]}"),
        (
            tr("Uncertainty"),
            _plus_minus(whole["co2e_half"]),
            tr("sampling error alone: {half}", half=_plus_minus(whole["co2e_s_pct"])),
        ),
        (tr("Plots"), figure(whole["n_plots"]), tr("strata: {count:,}", count=len(result.areas.strata))),
    ]
    page.cards(*(cards if mapped else cards[1:]))
    page.text(*result.about_interval())
    page.text(*result.about_sites())
    if mapped:
        areas = [(tr("Forest with an estimate"), whole["area_ha"]), (tr("Forest without plots"), whole["unsamp_ha"])]
        areas.append((tr("Not forest"), result.numbers["NON_FOREST_HA"]))
        areas.append((tr("Total"), sum(area for _, area in areas)))
        page.table(["", tr("Area (ha)")], [[name, number(area, 1)] for name, area in areas], total=True)
    page.items(result.cautions, warning=True)
    headers = ["", tr("Mean (t/ha)"), tr("Sampling error (t/ha)"), tr("Model error (t/ha)"), tr("Total (t)")]
    page.table(
        [*headers, _interval_header(result), "± %"],
        [[name, *_figures(whole, stock)] for stock, name in _stock_names().items()],
    )
    exact = tr("The total stock shown at the top is rounded from {total:,.0f} t CO2e.", total=whole["co2e_t"]) * mapped
    page.text(
        tr("The errors shown are standard errors. Carbon and CO2e include below-ground biomass."), exact, small=True
    )


def _plus_minus(percent: float) -> str:
    return f"±{figure(percent, 0 if percent >= 10 else 1)}%"


def _figures(row: pd.Series, stock: str) -> list[str]:
    means = [number(row[f"{stock}_{name}"], 1) for name in ("tha", "se_s", "se_m")]
    total = number(row[f"{stock}_t"], 0), span(row[f"{stock}_t_lo"], row[f"{stock}_t_hi"])
    return [*means, *total, number(row[f"{stock}_half"], 1)]


def _estimates(page: Page, result: RegionalTables, table: pd.DataFrame, label: str) -> None:
    names = [result.long_name(name) for name in table[label]]
    rows = [*zip(names, (row for _, row in table.iterrows())), (tr("Whole area"), result.whole)]
    first = tr("Region") if label == "region" else tr("Stratum")
    unsampled = ["unsamp_ha"] * bool(result.whole["unsamp_ha"])
    headers = [first, tr("Area (ha)"), *[tr("Unsampled (ha)")] * len(unsampled), tr("Plots"), tr("CO2e (t/ha)")]
    headers += [tr("Sampling error (t/ha)"), tr("Model error (t/ha)"), "CO2e (t)", _interval_header(result), "± %"]
    headers.append(tr("± % from sampling alone"))
    lines = [
        [
            name,
            *(cell(row[field], 0) for field in ("area_ha", *unsampled, "n_plots")),
            *_figures(row, "co2e"),
            number(row["co2e_s_pct"], 1),
        ]
        for name, row in rows
    ]
    if label == "region":
        headers.append(tr("Based on"))
        for line, name in zip(lines, [*table["estimator"], ""]):
            line.append(estimator_names(result).get(name, ""))
    page.table(headers, lines, total=True)
    shown = table.assign(name=names).dropna(subset=["co2e_tha"]).nlargest(_MOST_IN_CHART, "area_ha")
    if len(shown) > 1:
        caption = tr("Mean CO2e with its {confidence:g}% confidence interval.", confidence=result.settings.confidence)
        more = tr("Only the {count} largest are shown.", count=len(shown)) * bool(
            table["co2e_tha"].count() > len(shown)
        )
        page.chart(interval_chart(shown), f"{caption} {more}")
    stocks = [(stock, name) for stock, name in _stock_names().items() if stock != "co2e"]
    page.table(
        [first, *(f"{name} ({unit})" for _, name in stocks for unit in (tr("t/ha"), tr("t"))), f"{stocks[-1][1]} ± %"],
        [
            [
                name,
                *(number(row[f"{s}_{unit}"], int(unit == "tha")) for s, _ in stocks for unit in ("tha", "t")),
                number(row["c_half"], 1),
            ]
            for name, row in rows
        ],
        total=True,
    )


def named_budget(result: RegionalTables) -> pd.DataFrame:
    names = [
        tr("Sampling"),
        tr("Equations"),
        tr("Height curves"),
        tr("Wood densities"),
        tr("Below-ground biomass (BGB)"),
        tr("Carbon fraction"),
        tr("Bias of the equations in this area"),
    ]
    return result.budget.assign(source=names)


def _named_outlook(result: RegionalTables) -> pd.DataFrame:
    outlook = result.outlook
    sites = [tr("as now") if times == 1 else tr("{times} times as many", times=times) for times in outlook["sites"]]
    plots = outlook["plots"] * int(result.used.sum())
    return pd.DataFrame({tr("Plots"): plots, tr("Destructive sampling sites"): sites, "CO2e ± %": outlook["half"]})


def _budget(page: Page, result: RegionalTables) -> None:
    budget, strata, target = named_budget(result), result.stratum_table, result.settings.target
    if np.isnan(budget["co2e_var"]).all():
        return
    page.heading(tr("Error budget"))
    page.chart(
        budget_chart(budget),
        tr("The sources of uncertainty in the total CO2e."),
    )
    page.frame(budget, {"source": None, "se_pct": 1, "co2e_var": 1, "agb_var": 1})
    if result.sample.terms is not None:
        page.heading(tr("Effect of more field work"), 3)
        page.text(
            tr(
                "More plots reduce only the sampling error. To reduce the error of the allometric equations, "
                "trees must be destructively sampled at more sites and the equations fitted again. To reduce "
                "the bias of the equations in this area, calibrate them with local trees."
            )
        )
        outlook = _named_outlook(result)
        page.table(list(outlook), [[number(a, 0), b, number(c, 1)] for a, b, c in outlook.itertuples(index=False)])
    page.heading(tr("Plots needed for ±{target:g}%", target=target), 3)
    plan = strata.loc[strata["n_plots"] > 0, ["stratum", "n_plots", "n_units", "need_samp", "need_all"]]
    reachable = plan["need_all"].notna().all()
    page.text(
        tr(
            "The table shows the total number of plots that each stratum would need, using Neyman allocation "
            "and the present cluster size."
        ),
        ""
        if reachable
        else tr("When the model errors are included, this precision cannot be reached with any number of plots."),
    )
    plan = plan if reachable else plan.drop(columns="need_all")
    sums = pd.DataFrame([{"stratum": tr("Whole area"), **plan.drop(columns="stratum").sum().to_dict()}])
    page.frame(pd.concat([plan, sums]), dict.fromkeys(plan, 0), total=True)


def _estimate_sheet(result: RegionalTables, table: pd.DataFrame) -> pd.DataFrame:
    """With words in place of the codes."""
    table = table.assign(flags=table["flags"].map(flags_in_words))
    return table.assign(estimator=table["estimator"].map(estimator_names(result))) if "estimator" in table else table


def sheets(
    result: RegionalTables, inputs: Mapping[str, str], labels: Mapping[str, str], words: Words
) -> dict[str, pd.DataFrame]:
    notes = [(tr("Result"), line) for line in result.summary[:2]] + [(tr("Caution"), line) for line in result.cautions]
    notes += [(tr("Questions and answers"), line) for line in answer_lines(result, labels)]
    notes += [*method_lines(result, inputs), (tr("Version"), provenance_note())]
    return {
        tr("Summary"): cover_sheet(result.summary[:2], result.cautions),
        tr("Whole area"): _estimate_sheet(result, pd.DataFrame([result.whole.to_dict()])),
        tr("Regions"): _estimate_sheet(result, result.region_table),
        tr("Strata"): _estimate_sheet(result, result.stratum_table),
        tr("Areas"): cell_list(result),
        tr("Plots"): plot_list(result),
        tr("Error budget"): named_budget(result),
        tr("More field work"): _named_outlook(result),
        tr("Quality of the data"): flag_list(result),
        tr("Problems"): problem_list(result).drop(columns="kind"),
        tr("Equations"): equations_used(result),
        tr("Methods"): pd.DataFrame(notes, columns=[tr("Subject"), tr("Text")]),
        **reading_sheets(result.findings, result.plot_problems),
        tr("Inputs"): input_list(result),
        tr("Settings"): setting_list(result, labels, words),
    }
