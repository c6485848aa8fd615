"""The regional report as a page: its order, its tables of estimates and its error budget."""

from __future__ import annotations

from collections.abc import Callable, Mapping

import numpy as np
import pandas as pd

from ..estimates.regional_tables import RegionalTables
from ..estimates.small_sample import ENOUGH_SAMPLING_UNITS
from ..vocabulary.language import tr
from .page import Page, cell, number, span, with_decimal_marks
from .provenance_lists import Words, provenance_note, provenance_table
from .regional_audit import audit_sections, problem_section
from .regional_charts import Picture, budget_chart, interval_chart, map_chart
from .regional_front import first_page
from .regional_lists import cell_list, cell_tonnes, input_list, occupied, plot_list, setting_list, step_name
from .regional_methods import equations_used, estimator_names, method_lines, region_sentences

__all__ = ["named_budget", "named_outlook", "problem_section", "report", "title_of"]

_MOST_IN_CHART = 40
_MOST_ACROSS = 8  # strata, in a table on an upright page


def title_of(result: RegionalTables) -> str:
    return result.settings.title or tr("Forest carbon report")


def report(
    result: RegionalTables,
    inputs: Mapping[str, str],
    labels: Mapping[str, str],
    words: Words,
    picture: Picture | None = None,
    section: Callable[[Page], None] | None = None,
) -> str:
    """`picture` takes the place of the map of strata, and `section` explains it."""
    page = Page(title_of(result), tr("Carbon in living trees, above and below ground"))
    further_cautions = first_page(page, result, picture or map_chart(result))
    _whole_area(page, result)
    if further_cautions:
        page.heading(tr("Further cautions"), 3)
        page.items(further_cautions)
    if section is not None:
        section(page)
    _parts(page, result)
    _budget(page, result)
    audit_sections(page, result, labels)
    _methods(page, result, inputs)
    page.signatures(tr("Prepared by"), tr("Approved by"))
    _appendices(page, result, labels, words)
    return page.html()


def _parts(page: Page, result: RegionalTables) -> None:
    """The groups, the regions and the strata. A single one would only repeat the whole area."""
    regions, strata = occupied(result, result.region_table), occupied(result, result.stratum_table)
    if result.group_table is not None:
        page.heading(tr('Plots grouped by "{column}"', column=result.settings.plot_region))
        page.text(
            tr("The forest area of each group is unknown, so the groups have no totals."),
            tr("A group with only one sampling unit has no confidence interval.")
            * bool(result.group_table["df"].isna().any()),
            *result.about_mean(),
        )
        _estimates(page, result, result.group_table, "region", tr("Group"), totals=False)
    if result.by_region and len(regions) > 1:
        page.heading(tr("Regions"))
        page.text(*region_sentences(result))
        _estimates(page, result, regions, "region", tr("Region"), totals=True)
        if len(strata) > 1:
            _regions_by_strata(page, result)
    elif result.areas.kind != "none" and len(regions) == 1:
        name = result.long_name(regions["region"].iloc[0])
        page.text(tr("The study area lies in one region: {name}.", name=name))
    if len(strata) > 1:
        page.heading(tr("Strata") if result.has_area else tr("Regions"))
        _estimates(page, result, strata, "stratum", tr("Stratum") if result.has_area else tr("Region"), result.has_area)


def _methods(page: Page, result: RegionalTables, inputs: Mapping[str, str]) -> None:
    page.heading(tr("Methods"))
    for heading, text in method_lines(result, inputs):
        page.heading(heading, 3)
        page.text(text)
    if len(equations := equations_used(result)):
        page.heading(tr("Equations"), 3)
        equations[tr("Formula")] = equations[tr("Formula")].map(with_decimal_marks)
        page.table(list(equations), [list(map(cell, row)) for row in equations.itertuples(index=False)])
        page.text(
            tr(
                "D is the diameter in cm, H is the height in m, WD is the wood density in g/cm³, A is the "
                "age in years, and V is the stem volume in m³. Masses are in kg."
            ),
            small=True,
        )


def _appendices(page: Page, result: RegionalTables, labels: Mapping[str, str], words: Words) -> None:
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
        own = [frame[frame.iloc[:, 0] == step].iloc[:, 1:] for frame in lists]
        if any(map(len, own)):
            page.heading(step, 3)
        for frame in own:
            provenance_table(page, frame)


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
    regions = occupied(result, result.region_table)["region"]
    names = [*map(result.long_name, regions), tr("Whole area")]
    for what, cells, decimals in ((tr("Area (ha)"), result.areas.hectares, 1), ("CO2e (t)", cell_tonnes(result), 0)):
        cells = np.vstack([cells[regions.index.to_numpy()], cells.sum(axis=0)])
        rows = [
            [name, *(number(value, decimals) for value in (*row, np.nansum(row)))] for name, row in zip(names, cells)
        ]
        page.table([what, *strata, tr("Total")], rows, total=True)


def _stock_names() -> dict[str, str]:
    return {"agb": tr("Above-ground biomass"), "bgb": tr("Below-ground biomass"), "c": tr("Carbon"), "co2e": "CO2e"}


def _whole_area(page: Page, result: RegionalTables) -> None:
    whole, totals = result.whole, result.has_area
    page.heading(tr("Results in detail"))
    rows = [[name, *_figures(whole, stock, totals)] for stock, name in _stock_names().items()]
    page.table(["", *_figure_headers(result, tr("Mean (t/ha)"), tr("Total (t)"), totals)], rows)
    notes = [tr("The errors shown are standard errors. Carbon and CO2e include below-ground biomass.")]
    if result.leads_with_total:
        notes.append(tr("The total stock shown at the top is rounded from {total:,.0f} t CO2e.", total=whole["co2e_t"]))
    page.text(*notes, small=True)
    areas = [(tr("Forest with an estimate"), whole["area_ha"]), (tr("Forest without plots"), whole["unsamp_ha"])]
    areas = [(name, area) for name, area in (*areas, (tr("Not forest"), result.numbers["NON_FOREST_HA"])) if area]
    if result.leads_with_total and len(areas) > 1:
        areas.append((tr("Total"), sum(area for _, area in areas)))
        page.table(["", tr("Area (ha)")], [[name, number(area, 1)] for name, area in areas], total=True)
    elif totals:
        page.text(tr("The estimate covers {area:,.1f} ha.", area=whole["area_ha"]), small=True)


def _figure_headers(result: RegionalTables, mean: str, total: str, totals: bool) -> list[str]:
    """Of the cells that `_figures` gives."""
    level, errors = result.settings.confidence, [tr("Sampling error (t/ha)"), tr("Model error (t/ha)")]
    if totals:
        return [mean, *errors, total, tr("{confidence:g}% confidence interval (t)", confidence=level), "± %"]
    return [mean, *errors, tr("{confidence:g}% confidence interval (t/ha)", confidence=level), "± %"]


def _figures(row: pd.Series, stock: str, totals: bool) -> list[str]:
    means = [number(row[f"{stock}_{name}"], 1) for name in ("tha", "se_s", "se_m")]
    low, high, half = row[f"{stock}_t_lo"], row[f"{stock}_t_hi"], number(row[f"{stock}_half"], 1)
    if totals:
        return [*means, number(row[f"{stock}_t"], 0), span(low, high), half]
    return [*means, span(low / row["area_ha"], high / row["area_ha"], 1), half]


def _estimates(page: Page, result: RegionalTables, table: pd.DataFrame, label: str, first: str, totals: bool) -> None:
    """`label` is the field of the rows' names, and `first` its header."""
    names = [result.long_name(name) for name in table[label]]
    rows = [*zip(names, (row for _, row in table.iterrows())), (tr("Whole area"), result.whole)]
    sizes = {"area_ha": tr("Area (ha)"), "unsamp_ha": tr("Unsampled (ha)")}
    sizes = {**{field: name for field, name in sizes.items() if totals and result.whole[field]}, "n_plots": tr("Plots")}
    headers = [first, *sizes.values(), *_figure_headers(result, tr("CO2e (t/ha)"), "CO2e (t)", totals)]
    headers.append(tr("± % from sampling alone"))
    lines = [
        [name, *(cell(row[field], 0) for field in sizes), *_figures(row, "co2e", totals), number(row["co2e_s_pct"], 1)]
        for name, row in rows
    ]
    if "estimator" in table:
        headers.append(tr("Based on"))
        for line, name in zip(lines, [*table["estimator"], ""]):
            line.append(estimator_names(result).get(name, ""))
    page.table(headers, lines, total=True)
    if label == "stratum" and result.has_interval:
        page.text(*_about_half_widths(result), small=True)
    shown = table.assign(name=names).dropna(subset=["co2e_tha"])
    shown = shown.loc[shown["area_ha" if totals else "n_plots"].astype(float).nlargest(_MOST_IN_CHART).index]
    if len(shown) > 1:
        caption = tr("Mean CO2e with its {confidence:g}% confidence interval.", confidence=result.settings.confidence)
        caption = caption if shown["co2e_t_hi"].notna().any() else tr("Mean CO2e of the living trees.")
        if table["co2e_tha"].count() > len(shown):
            caption += " " + tr("Only the {count} largest are shown.", count=len(shown))
        page.chart(interval_chart(shown), caption)
    _other_stocks(page, first, rows, totals)


def _about_half_widths(result: RegionalTables) -> list[str]:
    """Why a reader who doubles a stratum's sampling error does not get its ± %."""
    sentences = [
        tr(
            "The sampling error is a standard error. “± % from sampling alone” is half the width of the confidence "
            "interval, so it includes Student's t, which is larger when there are few plots."
        )
    ]
    if result.borrows_variation:
        sentences.append(
            tr(
                "A few plots can be similar by chance. For a stratum with fewer than {count} sampling units, the "
                "confidence interval therefore also uses the variation between plots in the other strata. Its ± % "
                "can be much larger, or smaller, than its own sampling error suggests.",
                count=ENOUGH_SAMPLING_UNITS,
            )
        )
    return sentences


def _other_stocks(page: Page, first: str, rows: list[tuple[str, pd.Series]], totals: bool) -> None:
    units = {"tha": tr("t/ha"), "t": tr("t")} if totals else {"tha": tr("t/ha")}
    stocks = {stock: name for stock, name in _stock_names().items() if stock != "co2e"}
    columns = [
        (f"{stock}_{unit}", f"{stocks[stock]} ({units[unit]})", int(unit == "tha"))
        for stock in stocks
        for unit in units
    ]
    columns.append(("c_half", f"{stocks['c']} ± %", 1))
    lines = [[name, *(number(row[field], decimals) for field, _, decimals in columns)] for name, row in rows]
    page.table([first, *(header for _, header, _ in columns)], lines, total=True)


def named_budget(result: RegionalTables) -> pd.DataFrame:
    names = [
        tr("Sampling"),
        tr("Average error of the equations"),
        tr("Height curves"),
        tr("Wood densities"),
        tr("Below-ground biomass (BGB)"),
        tr("Carbon fraction"),
        tr("Local trees differ from the average"),
    ]
    return result.budget.assign(source=names)


def named_outlook(result: RegionalTables) -> pd.DataFrame:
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
        tr("The sources of uncertainty in the CO2e."),
    )
    page.frame(budget, {"source": None, "se_pct": 1, "co2e_var": 1, "agb_var": 1})
    if result.sample.terms is not None:
        page.text(
            tr(
                "The average error of the equations is the same everywhere. It arises because each allometric "
                "equation was fitted to a limited number of trees and sites. Local trees can also be heavier or "
                "lighter than the average tree of their size. That error becomes smaller in a larger study area."
            ),
            small=True,
        )
        page.text(*result.about_sites())
        page.heading(tr("Effect of more field work"), 3)
        page.text(
            tr(
                "More plots reduce only the sampling error. To reduce the average error of the equations, "
                "trees must be destructively sampled at more sites and the equations fitted again. To allow for "
                "the difference of the local trees, calibrate the equations with local trees."
            )
        )
        outlook = named_outlook(result)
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
    page.frame(pd.concat([plan, sums]) if len(plan) > 1 else sums, dict.fromkeys(plan, 0), total=True)
