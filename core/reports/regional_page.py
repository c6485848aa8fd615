"""The regional report, as one page and as the sheets of a workbook."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ..estimates.regional_tables import RegionalTables
from ..vocabulary.flags import explanations, flag_counts
from ..vocabulary.language import figure, tr
from .page import Page, cell, number, span
from .regional_charts import budget_chart, interval_chart, map_chart
from .regional_methods import equations_used, estimator_names, method_lines, region_sentences

_MOST_IN_CHART = 40


def report(result: RegionalTables, inputs: Mapping[str, str]) -> str:
    page = Page(
        result.settings.title or tr("Forest carbon report"), tr("Carbon in living trees, above and below the ground")
    )
    _headline(page, result)
    if (chart := map_chart(result)) is not None:
        page.chart(chart, tr("Mean CO2e of the living trees. Grey has no estimate; dots are plots."))
    if result.areas.kind != "none" and result.settings.strata is not None:
        page.heading(tr("Regions"))
        page.text(*region_sentences(result))
        _estimates(page, result, result.region_table, "region")
    page.heading(tr("Strata"))
    _estimates(page, result, result.stratum_table, "stratum")
    _budget(page, result)
    page.heading(tr("Quality of the data"))
    quality = _quality(result)
    if len(quality):
        page.table(list(quality), [list(map(cell, row)) for row in quality.itertuples(index=False)])
    page.items(result.flag_lines() + result.findings.problem_lines())
    page.text(*result.summary[1:2])
    page.heading(tr("Methods"))
    for heading, text in method_lines(result, inputs):
        page.heading(heading, 3)
        page.text(text)
    if len(equations := equations_used(result)):
        page.heading(tr("Equations"), 3)
        page.table(list(equations), [list(map(cell, row)) for row in equations.itertuples(index=False)])
        page.text(
            tr(
                "D is the diameter in cm, H the height in m, WD the wood density in g/cm³, A the age in years, V the stem volume in m³; masses are in kg."
            ),
            small=True,
        )
    return page.html()


def _stock_names() -> dict[str, str]:
    return {"agb": tr("Above-ground biomass"), "bgb": tr("Root biomass"), "c": tr("Carbon"), "co2e": "CO2e"}


def _interval_header(result: RegionalTables) -> str:
    return tr("{confidence:g}% interval (t)", confidence=result.settings.confidence)


def _headline(page: Page, result: RegionalTables) -> None:
    whole = result.whole
    interval = span(whole["co2e_t_lo"], whole["co2e_t_hi"])
    page.cards(
        (tr("Total stock"), f"{figure(whole['co2e_t'], 0)} t CO2e", f"{_interval_header(result)}: {interval}"),
        (tr("Uncertainty"), f"±{figure(whole['co2e_half'], 1)}%", tr("half-width of the interval")),
        (
            tr("Area estimated"),
            f"{figure(whole['area_ha'], 0)} ha",
            tr("unsampled: {area:,.0f} ha", area=whole["unsamp_ha"]),
        ),
        (tr("Plots"), figure(whole["n_plots"]), tr("strata: {count:,}", count=len(result.areas.strata))),
    )
    page.items(result.cautions, warning=True)
    headers = ["", tr("Mean (t/ha)"), tr("Sampling error (t/ha)"), tr("Model error (t/ha)"), tr("Total (t)")]
    page.table(
        [*headers, _interval_header(result), "± %"],
        [[name, *_figures(whole, stock)] for stock, name in _stock_names().items()],
    )
    page.text(tr("Errors are standard errors. Carbon and CO2e include the roots."), small=True)


def _figures(row: pd.Series, stock: str) -> list[str]:
    means = [number(row[f"{stock}_{name}"], 1) for name in ("tha", "se_s", "se_m")]
    total = number(row[f"{stock}_t"], 0), span(row[f"{stock}_t_lo"], row[f"{stock}_t_hi"])
    return [*means, *total, number(row[f"{stock}_half"], 1)]


def _estimates(page: Page, result: RegionalTables, table: pd.DataFrame, label: str) -> None:
    names = [result.long_name(name) for name in table[label]]
    rows = [*zip(names, (row for _, row in table.iterrows())), (tr("Whole area"), result.whole)]
    first = tr("Region") if label == "region" else tr("Stratum")
    unsampled = ["unsamp_ha"] * bool(result.whole["unsamp_ha"])
    headers = [first, tr("Area (ha)"), *[tr("Unsampled (ha)")] * len(unsampled), tr("Plots"), "CO2e (t/ha)"]
    headers += [tr("Sampling error (t/ha)"), tr("Model error (t/ha)"), "CO2e (t)", _interval_header(result), "± %"]
    lines = [
        [name, *(cell(row[field], 0) for field in ("area_ha", *unsampled, "n_plots")), *_figures(row, "co2e")]
        for name, row in rows
    ]
    if label == "region":
        headers.append(tr("Rests on"))
        for line, name in zip(lines, [*table["estimator"], ""]):
            line.append(estimator_names().get(name, ""))
    page.table(headers, lines, total=True)
    shown = table.assign(name=names).dropna(subset=["co2e_tha"]).nlargest(_MOST_IN_CHART, "area_ha")
    if len(shown) > 1:
        caption = tr("Mean CO2e with its {confidence:g}% interval.", confidence=result.settings.confidence)
        more = tr("The {count} largest are shown.", count=len(shown)) * bool(table["co2e_tha"].count() > len(shown))
        page.chart(interval_chart(shown), f"{caption} {more}")
    stocks = [(stock, name) for stock, name in _stock_names().items() if stock != "co2e"]
    page.table(
        [first, *(f"{name} ({unit})" for _, name in stocks for unit in ("t/ha", "t")), f"{stocks[-1][1]} ± %"],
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


def _named_budget(result: RegionalTables) -> pd.DataFrame:
    names = [
        tr("Sampling"),
        tr("Equations"),
        tr("Height curves"),
        tr("Wood densities"),
        tr("Roots"),
        tr("Carbon fraction"),
        tr("Sites of the plots"),
    ]
    return result.budget.assign(source=names)


def _named_outlook(result: RegionalTables) -> pd.DataFrame:
    outlook = result.outlook
    sites = [tr("as now") if times == 1 else tr("{times} times as many", times=times) for times in outlook["sites"]]
    plots = outlook["plots"] * int(result.used.sum())
    return pd.DataFrame({tr("Plots"): plots, tr("Sites of felled trees"): sites, "CO2e ± %": outlook["half"]})


def _budget(page: Page, result: RegionalTables) -> None:
    budget, strata, target = _named_budget(result), result.stratum_table, result.settings.target
    if np.isnan(budget["co2e_var"]).all():
        return
    page.heading(tr("Error budget"))
    page.chart(
        budget_chart(budget),
        tr("Where the uncertainty of the total CO2e comes from."),
    )
    page.frame(budget, {"source": None, "se_pct": 1, "co2e_var": 1, "agb_var": 1})
    if result.sample.terms is not None:
        page.heading(tr("What more field work would buy"), 3)
        page.text(
            tr(
                "More plots shrink the errors of sampling and of the plots' sites. The equations' error shrinks only "
                "if trees are felled and weighed at more sites, and the equations fitted again."
            )
        )
        outlook = _named_outlook(result)
        page.table(list(outlook), [[number(a, 0), b, number(c, 1)] for a, b, c in outlook.itertuples(index=False)])
    page.heading(tr("Plots needed for ±{target:g}%", target=target), 3)
    plan = strata.loc[strata["n_plots"] > 0, ["stratum", "n_plots", "n_units", "need_samp", "need_all"]]
    reachable = plan["need_all"].notna().all()
    page.text(
        tr(
            "The plots that each stratum would need in all, by Neyman's allocation and with clusters of the present size."
        ),
        "" if reachable else tr("With the model errors counted, no number of plots reaches that precision."),
    )
    plan = plan if reachable else plan.drop(columns="need_all")
    sums = pd.DataFrame([{"stratum": tr("Whole area"), **plan.drop(columns="stratum").sum().to_dict()}])
    page.frame(pd.concat([plan, sums]), dict.fromkeys(plan, 0), total=True)


def _quality(result: RegionalTables) -> pd.DataFrame:
    counts = flag_counts(result.sample.flags()[result.used])
    rows = [(flag.name, count, explanations()[flag]) for flag, count in counts.items()]
    return pd.DataFrame(rows, columns=[tr("Flag"), tr("Plots"), tr("Meaning")])


def sheets(result: RegionalTables, inputs: Mapping[str, str]) -> dict[str, pd.DataFrame]:
    notes = [(tr("Result"), line) for line in result.summary[:2]] + [(tr("Caution"), line) for line in result.cautions]
    regions, strata = np.nonzero(result.areas.hectares)
    cells = {
        "region": result.region_table["region"].to_numpy()[regions],
        "stratum": result.stratum_table["stratum"].to_numpy()[strata],
        tr("Area (ha)"): result.areas.hectares[regions, strata],
    }
    return {
        tr("Whole area"): pd.DataFrame([result.whole.to_dict()]),
        tr("Regions"): result.region_table,
        tr("Strata"): result.stratum_table,
        tr("Areas"): pd.DataFrame(cells),
        tr("Error budget"): _named_budget(result),
        tr("More field work"): _named_outlook(result),
        tr("Quality of the data"): _quality(result),
        tr("Problems"): result.problems,
        tr("Equations"): equations_used(result),
        tr("Methods"): pd.DataFrame(notes + method_lines(result, inputs), columns=[tr("Subject"), tr("Text")]),
    }
