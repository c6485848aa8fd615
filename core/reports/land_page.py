"""The report on land-cover change, as one page and as the sheets of a workbook."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ..change import deductions
from ..change.emissions import limits
from ..change.land_tables import LandTables
from ..change.periods import MONITORING, REFERENCE
from ..geometry.outlines import outline_of
from ..inventory.ids import alphabetical
from ..regions.maps import about_the_outline, ecoregion_names
from ..vocabulary.language import figure, tr
from ..vocabulary.provenance import settings_of
from .change_charts import change_map, change_picture, draws_chart, signed_intervals
from .page import Page, number, span
from .provenance_lists import Words, cover_sheet, provenance_section, provenance_sheets
from .reading_section import reading_section, reading_sheets
from .regional_page import problem_section

_MOST_ACROSS, _MOST_IN_CHART, _MOST_DRAWN = 9, 12, 50_000  # classes of a matrix on a page; bars; pieces of a map


def title_of(result: LandTables) -> str:
    return result.settings.title or tr("Emissions from land-cover change")


def report(result: LandTables, labels: Mapping[str, str], words: Words) -> str:
    page = Page(title_of(result), tr("Emissions are positive, and removals are negative."))
    _headline(page, result)
    _map(page, result)
    if len(result.period_table) > 1:
        page.heading(tr("Periods"))
        _figures(page, result, result.period_table, tr("Period"), _period_names(result))
    if "reduction" in result.weights:
        _reduction(page, result)
    if result.region_map is not None or len(result.region_table) > 1:
        page.heading(tr("Regions"))
        known = ecoregion_names() if result.settings.bundled_regions == "ecoregions" else {}
        names = [*(known.get(name, name) for name in result.region_table["region"]), tr("Whole area")]
        _figures(page, result, pd.concat([result.region_table, result.totals.loc[["net"]]]), tr("Region"), names, True)
    for period, name in zip(result.activity.periods.index, _period_names(result)):
        _transitions(page, result.table[result.table["period"] == period], name)
    page.heading(tr("Stocks of the classes"))
    page.listed(_stock_list(result))
    if len(result.unknown):
        page.heading(tr("Area of classes with no stock value, not in totals (ha)"), 3)
        unknown = result.unknown.sort_values("area_ha", ascending=False)
        page.frame(unknown, {**({"period": 0} if unknown["period"].any() else {}), "from": 0, "to": 0, "area_ha": 1})
    problem_section(page, result.problems)
    reading_section(page, result.findings)
    page.heading(tr("Methods"))
    for heading, text in _methods(result):
        page.heading(heading, 3)
        page.text(text)
    page.signatures(tr("Prepared by"), tr("Approved by"))
    provenance_section(page, _provenance(result, labels, words))
    return page.html()


def _period_names(result: LandTables) -> list[str]:
    kinds = {REFERENCE: tr("reference"), MONITORING: tr("monitoring")}
    return [
        ", ".join(filter(None, dict.fromkeys([name, kinds.get(kind, ""), tr("{years:g} years", years=years)])))
        for name, years, kind in result.activity.periods.itertuples()
    ]


def _interval(result: LandTables, row: pd.Series) -> str:
    if np.isnan(row["co2e_ty_lo"]):
        return tr("no confidence interval")
    limits = tr("{low} to {high}", low=figure(row["co2e_ty_lo"], 0), high=figure(row["co2e_ty_hi"], 0))
    return tr("{confidence:g}% confidence interval", confidence=result.settings.confidence) + f": {limits}"


def _headline(page: Page, result: LandTables) -> None:
    net, totals = result.totals.loc["net"], result.totals

    def card(label: str, row: pd.Series) -> tuple[str, str, str]:
        return label, figure(row["co2e_ty"], 0), _interval(result, row)

    if "reduction" in result.weights:
        cards = [
            card(tr("Reference level (t CO2e/yr)"), totals.loc["reference"]),
            card(tr("Net emission (t CO2e/yr)"), net),
        ]
        cards.append(card(tr("Reduction (t CO2e/yr)"), totals.loc["reduction"]))
    else:
        changed = tr("{area:,.0f} ha changed class", area=net["change_ha"])
        cards = [
            card(tr("Net emission (t CO2e/yr)"), net),
            (tr("Emissions (t CO2e/yr)"), figure(net["emit_ty"], 0), changed),
        ]
        spread = tr("gains spread over {years:g} years", years=result.settings.regrowth_years)
        cards.append(
            (tr("Removals (t CO2e/yr)"), figure(net["remove_ty"], 0), spread * bool(result.settings.regrowth_years))
        )
    page.cards(*cards)
    page.text(*result.about_interval())
    page.items(result.cautions, warning=True)


def _map(page: Page, result: LandTables) -> None:
    mapped, pieces, chart = result.mapped, result.map_output, None
    caption = [tr("Brown shows emissions, and green shows removals.")]
    if mapped is not None and mapped.crossing is not None:
        affine = mapped.crossing.grid.affine
        stretch = abs(affine[5] / affine[1]) if affine[1] else 1.0
        chart = change_picture(mapped.crossing.picture(result.per_hectare), stretch, tr("t CO2e/ha/yr"))
    elif pieces is not None and pieces.shapes is not None:
        rows = np.argsort(-pieces.computed["area_ha"], kind="stable")[:_MOST_DRAWN]
        borders = list(map(outline_of, result.region_map.shapes.values())) if result.region_map else []
        chart = change_map(
            tr("t CO2e/ha/yr"), -1, (list(pieces.shapes[rows]), pieces.computed["emit_thay"][rows]), borders=borders
        )
        caption += [tr("Only the {count} largest are shown.", count=figure(len(rows)))] * (
            len(rows) < len(pieces.shapes)
        )
        caption += [about_the_outline()] * bool(result.region_map and result.region_map.bundled)
    if chart is not None:
        page.chart(chart, " ".join(caption))


def _figures(
    page: Page, result: LandTables, table: pd.DataFrame, first: str, names: list[str], total: bool = False
) -> None:
    headers = [first, tr("Area that changed class (ha)"), tr("Emissions (t CO2e/yr)"), tr("Removals (t CO2e/yr)")]
    headers += [
        tr("Net emission (t CO2e/yr)"),
        tr("{confidence:g}% confidence interval", confidence=result.settings.confidence),
    ]
    rows = [
        [
            name,
            *(number(row[field], 0) for field in ("change_ha", "emit_ty", "remove_ty", "co2e_ty")),
            span(row["co2e_ty_lo"], row["co2e_ty_hi"]),
        ]
        for name, (_, row) in zip(names, table.iterrows())
    ]
    page.table(headers, rows, total)


def _reduction_list(result: LandTables) -> pd.DataFrame:
    found = result.numbers
    rows = [
        (tr("Reference level"), found["REFERENCE_TY"]),
        (tr("Net emission of the monitoring period"), found["NET_TY"]),
    ]
    rows.append((tr("Emission reduction"), found["REDUCTION_TY"]))
    if result.settings.standard != "none" and "DEDUCTION_TY" in found:
        rows.append(
            (
                tr("Deduction according to {source}", source=deductions.standards()[result.settings.standard]),
                found["DEDUCTION_TY"],
            )
        )
        rows.append(
            (tr("Emission reduction after the deduction"), max(found["REDUCTION_TY"] - found["DEDUCTION_TY"], 0))
        )
    return pd.DataFrame(rows, columns=[tr("Subject"), tr("t CO2e/yr")])


def _reduction(page: Page, result: LandTables) -> None:
    page.heading(tr("Emission reduction"))
    page.listed(_reduction_list(result), {1: 0}, total=True)
    if np.ptp(draws := result.reduction_draws) > 1e-9 * np.abs(draws).max():
        caption = tr(
            "The chart shows the Monte Carlo draws of the emission reduction. The blue draws form the "
            "{confidence:g}% confidence interval, which is ±{half:.1f}%.",
            confidence=result.settings.confidence,
            half=result.numbers["REDUCTION_HALF_PCT"],
        )
        page.chart(draws_chart(draws, *limits(draws, result.settings.confidence)), caption)


def _matrix(table: pd.DataFrame, most: int | None = None) -> pd.DataFrame:
    """Hectares, from the class of the row to that of the column. The classes beyond the `most` that change most are joined."""
    changed = table[table["from"] != table["to"]]
    weight = pd.concat([changed.groupby(side)["area_ha"].sum() for side in ("from", "to")]).groupby(level=0).sum()
    names = sorted({*table["from"], *table["to"]}, key=lambda name: (-weight.get(name, 0), name))
    kept = sorted(names if most is None or len(names) <= most else names[: most - 1], key=alphabetical)
    labels = kept + [tr("(others)")] * (len(kept) < len(names))
    cells = np.zeros((len(labels), len(labels)))
    np.add.at(
        cells, tuple(pd.Index(kept).get_indexer(table[side]) for side in ("from", "to")), table["area_ha"].to_numpy()
    )
    return pd.DataFrame(cells, labels, labels)


def _transitions(page: Page, table: pd.DataFrame, period: str) -> None:
    page.heading(tr("Transitions: {period}", period=period))
    matrix = _matrix(table, _MOST_ACROSS)
    rows = [
        [name, *(number(area, 0) if area else number("") for area in (*row, row.sum()))]
        for name, row in matrix.iterrows()
        if row.any()
    ]
    rows.append([tr("Total"), *(number(area, 0) for area in (*matrix.sum(), matrix.to_numpy().sum()))])
    page.table([tr("Hectares, from row ↓ to column →"), *matrix, tr("Total")], rows, total=True)
    changed = table[(table["from"] != table["to"]) | (table["ef_tco2e"] != 0)]
    changed = changed.iloc[np.argsort(-changed["co2e_ty"].abs().to_numpy(), kind="stable")]
    if len(largest := changed[changed["co2e_ty"] != 0].head(_MOST_IN_CHART)) > 1:
        names, values = list(largest["from"] + " → " + largest["to"]), largest["co2e_ty"].to_numpy()
        chart = signed_intervals(names, values, None, tr("t CO2e/yr"), -1)
        page.chart(chart, tr("The transitions with the largest emissions or removals."))
    errors = {"area_se": 0} if changed["area_se"].any() else {}
    if len(changed):
        page.frame(changed, {"from": 0, "to": 0, "area_ha": 1, **errors, "ef_tco2e": 1, "co2e_ty": 0})


def _stock_list(result: LandTables) -> pd.DataFrame:
    stocks, rows = result.stocks, []
    for row in sorted(set(result.classes.values()), key=lambda row: alphabetical(stocks.names[row])):
        said = tr("Not forest") if stocks.bare[row] else tr("no stock value") if np.isnan(stocks.carbon[row]) else ""
        if stocks.parent[row] >= 0:
            said = tr("a share of {name}", name=stocks.names[stocks.parent[row]])
        error = stocks.errors[row] if stocks.has_errors and stocks.carbon[row] >= 0 else np.nan
        name = (stocks.names[row] or tr("(no name)")) + (f" ({stocks.regions[row]})" if stocks.regions[row] else "")
        rows.append((name, stocks.carbon[row], error, said))
    return pd.DataFrame(rows, columns=[tr("Class"), tr("Carbon") + " (t/ha)", tr("Standard error (t/ha)"), tr("Note")])


def _methods(result: LandTables) -> list[tuple[str, str]]:
    settings = result.settings
    emission = [
        tr(
            "An emission is area × (stock before − stock after) × 44/12, divided by the number of years in "
            "the period. Land that stays in the same class is treated as unchanged."
        )
    ]
    if settings.regrowth_years:
        sentence = tr(
            "If a period is shorter than {years:g} years, a gain in stock is divided by this number of years "
            "instead, because young forest does not reach the stock of its class immediately. Regrowth on "
            "land that changed class in an earlier period is not counted.",
            years=settings.regrowth_years,
        )
        emission.append(sentence)
    emission += [tr("Areas are measured on the WGS 84 ellipsoid.")] * (result.mapped is not None)
    emission += [
        tr("Several periods of the same kind are averaged, with each period weighted by its number of years.")
    ] * bool(result.activity.periods["kind"].duplicated().any())
    errors = [
        tr(
            "The {confidence:g}% confidence intervals are percentiles of {draws:,} Monte Carlo draws (random "
            "seed {seed}). Areas and stocks are drawn from normal distributions that are not truncated at 0. "
            "The areas are drawn independently. In each draw, a class has the same stock in all its "
            "transitions and periods.",
            confidence=settings.confidence,
            draws=settings.draws,
            seed=settings.seed,
        ),
        tr("The model errors are systematic errors that are common to the strata of one survey.")
        * bool(result.stocks.shared.any()),
        tr(
            "If the stock of a class is given as a share of another class's stock, the two stocks vary "
            "together in the draws."
        )
        * bool((result.stocks.parent >= 0).any()),
        tr("The deduction is based on the half-width of the 90% confidence interval.") * (settings.standard != "none"),
    ]
    return [
        (tr("Emissions"), " ".join(emission)),
        *[(tr("Uncertainty"), " ".join(filter(None, errors)))] * result.has_errors,
    ]


def _provenance(result: LandTables, labels: Mapping[str, str], words: Words) -> dict[str, pd.DataFrame]:
    return provenance_sheets(result.findings.trail.origins(), settings_of(result.settings), labels, words)


def sheets(result: LandTables, labels: Mapping[str, str], words: Words) -> dict[str, pd.DataFrame]:
    matrices = {}
    for position, period in enumerate(result.activity.periods.index, 1):
        matrix = _matrix(result.table[result.table["period"] == period])
        # A space keeps a class called "years" from taking that field's alias.
        matrices[f"{tr('Matrix')} {position} {period}".strip()] = (
            matrix.add_suffix(" ").rename_axis(tr("Hectares, from row ↓ to column →")).reset_index()
        )
    return {
        tr("Summary"): cover_sheet(result.summary[: 1 + ("reduction" in result.weights)], result.cautions),
        **({tr("Emission reduction"): _reduction_list(result)} if "reduction" in result.weights else {}),
        tr("Periods"): result.period_table.drop(columns="kind").assign(period=_period_names(result)),
        tr("Transitions"): result.table,
        **matrices,
        tr("Regions"): result.region_table,
        tr("Stocks"): _stock_list(result),
        tr("Areas without a stock value"): result.unknown,
        tr("Problems"): result.problems.drop(columns="kind"),
        tr("Methods"): pd.DataFrame(_methods(result), columns=[tr("Subject"), tr("Text")]),
        **reading_sheets(result.findings),
        **_provenance(result, labels, words),
    }
