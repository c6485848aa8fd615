"""The report on land-cover change, as one page and as the sheets of a workbook."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ..change.emissions import limits
from ..change.land_tables import LandTables
from ..change.rounding import interval_words
from ..geometry.outlines import outline_of
from ..regions.maps import about_the_outline, ecoregion_names
from ..vocabulary.language import figure, tr
from ..vocabulary.provenance import settings_of
from ..vocabulary.rounding import matched_figures, rounded_hectares
from .change_cautions import further_cautions, main_cautions
from .change_charts import Scale, change_map, change_picture, draws_chart, signed_intervals
from .change_sheets import audit_sheets, with_summary
from .land_lists import area_matrix, forest_list, names_and_codes, period_names, reduction_list, stock_list
from .page import Page, number, span
from .provenance_lists import Words, cover_sheet, provenance_section, provenance_sheets
from .reading_section import reading_section
from .regional_audit import problem_section
from .regional_sheets import Sheet

_MOST_ACROSS, _MOST_IN_CHART, _MOST_DRAWN = 9, 12, 50_000  # classes of a matrix on a page; bars; pieces of a map


def title_of(result: LandTables) -> str:
    return result.settings.title or tr("Emissions from land-cover change")


def report(result: LandTables, labels: Mapping[str, str], words: Words) -> str:
    page = Page(title_of(result), tr("Emissions are positive, and removals are negative."))
    _headline(page, result)
    _map(page, result)
    page.new_page()
    _forest(page, result)
    if len(result.period_table) > 1:
        page.heading(tr("Periods"))
        _figures(page, result, result.period_table, tr("Period"), period_names(result))
    if "reduction" in result.weights:
        _reduction(page, result)
    if result.region_map is not None or len(result.region_table) > 1:
        _regions(page, result)
    for period, name in zip(result.activity.periods.index, period_names(result)):
        _transitions(page, result.with_names(result.table[result.table["period"] == period]), name)
    page.heading(tr("Stocks of the classes"))
    page.listed(stock_list(result))
    if len(result.unknown):
        page.heading(tr("Area of classes with no stock value, not in totals (ha)"), 3)
        unknown = result.with_names(result.unknown).sort_values("area_ha", ascending=False)
        page.frame(unknown, {**({"period": 0} if unknown["period"].any() else {}), "from": 0, "to": 0, "area_ha": 1})
    page.heading(tr("Quality of the data"))
    page.text(*result.about_interval())
    further_cautions(page, result.cautions)
    problem_section(page, result.problems)
    reading_section(page, result.findings)
    page.heading(tr("Methods"))
    for heading, text in _methods(result):
        page.heading(heading, 3)
        page.text(text)
    page.signatures(tr("Prepared by"), tr("Approved by"))
    _transition_list(page, result)
    provenance_section(page, _provenance(result, labels, words))
    return page.html()


def _headline(page: Page, result: LandTables) -> None:
    totals, net = result.totals, result.totals.loc["net"]

    def card(label: str, row: pd.Series) -> tuple[str, str, str]:
        value, low, high = matched_figures(*row[["co2e_ty", "co2e_ty_lo", "co2e_ty_hi"]])
        return label, value, interval_words(result.settings.confidence, low, high)

    cards = [card(tr("Net emission (t CO2e/yr)"), net)]
    if "reduction" in result.weights:
        cards.insert(0, card(tr("Reduction (t CO2e/yr)"), totals.loc["reduction"]))
        cards.insert(1, card(tr("Reference level (t CO2e/yr)"), totals.loc["reference"]))
    page.cards(*cards, *_area_cards(result))
    page.text(
        result.result_sentence(), _about_parts(result), result.about_forest()[0] * (not result.forest_change().is_known)
    )
    main_cautions(page, result.cautions)


def _area_cards(result: LandTables) -> list[tuple[str, str, str]]:
    """Of the periods that the net emission is of."""
    reported = (result.weights["net"].reindex(result.activity.periods.index) != 0).to_numpy()
    names = [name for name, is_reported in zip(period_names(result), reported) if is_reported]
    years = result.activity.periods["years"][reported].sum()
    period = names[0] if len(names) == 1 else tr("{years:g} years", years=years)
    period = period if result.activity.has_length else tr("each year")
    cards = [(tr("Area that changed class (ha)"), rounded_hectares(result.numbers["CHANGED_HA"]), period)]
    if (forest := result.forest_change()).is_known:
        for label, area in ((tr("Forest lost (ha)"), forest.lost), (tr("Forest gained (ha)"), forest.gained)):
            text = rounded_hectares(area)
            cards.append((label, tr("at least {area}", area=text) if forest.is_lower_limit else text, period))
    return cards


def _about_parts(result: LandTables) -> str:
    net = result.totals.loc["net"]
    if result.settings.standard != "none" and "DEDUCTION_TY" in result.numbers:
        deduction = matched_figures(result.numbers["DEDUCTION_TY"], np.nan, np.nan)[0]
        return tr("The deduction for uncertainty is {deduction} t CO2e per year.", deduction=deduction)
    if "reduction" in result.weights or not (net["emit_ty"] and net["remove_ty"]):
        return ""
    value, low, high = net[["co2e_ty", "co2e_ty_lo", "co2e_ty_hi"]]
    emissions, removals = matched_figures(value, low, high, (net["emit_ty"], net["remove_ty"]))[3:]
    return tr(
        "Emissions are {emissions} and removals are {removals} t CO2e per year.", emissions=emissions, removals=removals
    )


def _forest(page: Page, result: LandTables) -> None:
    page.heading(tr("Forest lost and gained"))
    page.listed(forest_list(result))
    page.text(*result.about_forest())


def _regions(page: Page, result: LandTables) -> None:
    page.heading(tr("Regions"))
    empty = (result.region_table[["change_ha", "emit_ty", "remove_ty"]] == 0).all(axis=1)
    table = result.region_table[~empty]
    known = ecoregion_names() if result.settings.bundled_regions == "ecoregions" else {}
    names = [*(known.get(name, name) for name in table["region"]), tr("Whole area")]
    _figures(page, result, pd.concat([table, result.totals.loc[["net"]]]), tr("Region"), names, True)
    if empty.any():
        page.text(tr("Regions without any change are not shown: {count:,}.", count=int(empty.sum())), small=True)


def _map(page: Page, result: LandTables) -> None:
    mapped, pieces, chart = result.mapped, result.map_output, None
    caption = [tr("Brown shows emissions, and green shows removals.")]
    if mapped is not None and mapped.crossing is not None:
        values = mapped.crossing.picture(result.per_hectare)
        chart = change_picture(Scale(result.map_scale, -1), tr("t CO2e/ha/yr"), values, mapped.crossing.grid)
        caption += [tr("White areas have no result.")] * bool(np.isnan(values).any())
    elif pieces is not None and pieces.shapes is not None:
        rows = np.argsort(-pieces.computed["area_ha"], kind="stable")[:_MOST_DRAWN]
        borders = list(map(outline_of, result.region_map.shapes.values())) if result.region_map else []
        polygons = list(pieces.shapes[rows]), pieces.computed["emit_thay"][rows]
        chart = change_map(Scale(result.map_scale, -1), tr("t CO2e/ha/yr"), polygons, borders=borders)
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
    headers += [tr("Net emission (t CO2e/yr)")]
    headers += [tr("{confidence:g}% confidence interval", confidence=result.settings.confidence)] * result.has_errors
    rows = [
        [
            name,
            *(number(row[field], 0) for field in ("change_ha", "emit_ty", "remove_ty", "co2e_ty")),
            *[span(row["co2e_ty_lo"], row["co2e_ty_hi"])] * result.has_errors,
        ]
        for name, (_, row) in zip(names, table.iterrows())
    ]
    page.table(headers, rows, total)


def _reduction(page: Page, result: LandTables) -> None:
    page.heading(tr("Emission reduction"))
    page.listed(reduction_list(result), {1: 0}, total=True)
    draws = result.reduction_draws
    if np.ptp(draws) > 1e-9 * np.abs(draws).max() and not np.isnan(result.numbers["REDUCTION_HALF_PCT"]):
        caption = tr(
            "The chart shows the Monte Carlo draws of the emission reduction. The blue draws form the "
            "{confidence:g}% confidence interval, which is ±{half:.1f}%.",
            confidence=result.settings.confidence,
            half=result.numbers["REDUCTION_HALF_PCT"],
        )
        page.chart(draws_chart(draws, *limits(draws, result.settings.confidence)), caption)


def _transitions(page: Page, table: pd.DataFrame, period: str) -> None:
    page.heading(tr("Transitions: {period}", period=period))
    matrix = area_matrix(table, _MOST_ACROSS)
    rows = [
        [name, *(number(area, 0) if area else number("") for area in (*row, row.sum()))]
        for name, row in matrix.iterrows()
        if row.any()
    ]
    rows.append([tr("Total"), *(number(area, 0) for area in (*matrix.sum(), matrix.to_numpy().sum()))])
    page.table([tr("Hectares, from row ↓ to column →"), *matrix, tr("Total")], rows, total=True)
    changed = _changed(table)
    if len(largest := changed[changed["co2e_ty"] != 0].head(_MOST_IN_CHART)) > 1:
        names, values = list(largest["from"] + " → " + largest["to"]), largest["co2e_ty"].to_numpy()
        chart = signed_intervals(names, values, None, tr("t CO2e/yr"), -1)
        page.chart(chart, tr("The transitions with the largest emissions or removals."))


def _changed(table: pd.DataFrame) -> pd.DataFrame:
    """The largest emissions and removals first."""
    changed = table[(table["from"] != table["to"]) | (table["ef_tco2e"] != 0)]
    return changed.iloc[np.argsort(-changed["co2e_ty"].abs().to_numpy(), kind="stable")]


def _transition_list(page: Page, result: LandTables) -> None:
    for period, name in zip(result.activity.periods.index, period_names(result)):
        changed = _changed(result.with_names(result.table[result.table["period"] == period]))
        errors = {"area_se": 0} if changed["area_se"].any() else {}
        if len(changed):
            page.heading(tr("Appendix: all transitions ({period})", period=name))
            page.frame(changed, {"from": 0, "to": 0, "area_ha": 1, **errors, "ef_tco2e": 1, "co2e_ty": 0})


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
    compared, matrices = "reduction" in result.weights, []
    for position, period in enumerate(result.activity.periods.index, 1):
        matrix = area_matrix(result.with_names(result.table[result.table["period"] == period]))
        # A space keeps a class called "years" from taking that field's alias.
        frame = matrix.add_suffix(" ").rename_axis(tr("Hectares, from row ↓ to column →")).reset_index()
        about = tr("The hectares of one period, from the class of each row to the class of each column.")
        matrices.append(Sheet(f"{tr('Matrix')} {position} {period}".strip(), about, frame))
    reduction = reduction_list(result) if compared else pd.DataFrame()
    periods = result.period_table.drop(columns="kind").assign(period=period_names(result))
    transitions, unknown = (names_and_codes(result, table) for table in (result.table, result.unknown))
    left_out = tr("The transitions that are in no total, because one of their classes has no stock.")
    stocks = tr("The carbon stock of each class, and whether the class was taken as forest.")
    every = [
        Sheet(tr("Emission reduction"), tr("The emission reduction, compared with the reference level."), reduction),
        Sheet(tr("Periods"), tr("The emissions and removals of each period."), periods),
        Sheet(tr("Transitions"), tr("The area, emission factor and emission of each transition."), transitions),
        *matrices,
        Sheet(
            tr("Forest lost and gained"), tr("The change in the area of forest in each period."), forest_list(result)
        ),
        Sheet(tr("Regions"), tr("The estimates for each region."), result.region_table),
        Sheet(tr("Stocks"), stocks, stock_list(result)),
        Sheet(tr("Areas without a stock value"), left_out, unknown),
        *audit_sheets(result.findings, _methods(result), _provenance(result, labels, words)),
    ]
    return with_summary(
        cover_sheet([result.result_sentence(), *result.summary[: 2 + compared]], result.cautions), every
    )
