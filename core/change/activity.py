"""Activity data: the hectares that went from each class to each other, by period and region. Here, from a table."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..estimates.area_columns import VIET_NAM_HA
from ..inventory import ids
from ..inventory.census_evidence import codes_of, combined
from ..inventory.check_duplicate_rows import drop_duplicate_rows
from ..inventory.check_sum_rows import find_subtotal_rows
from ..plots.pools import CO2_PER_CARBON
from ..reading import cells, headers
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.unit_conversion import STAND_AREA, amount_unit, read_measure, unit_answer, unit_named
from ..reading.unit_sources import stated_units, substance_of
from ..vocabulary import units
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.notices import LARGE
from ..vocabulary.options import CARBON_FRACTION
from ..vocabulary.questions import column_item
from ..vocabulary.table_reading import ASSUMED, HEADER
from ..vocabulary.words import fold
from .activity_layouts import activity_table, class_columns, is_area
from .error_columns import is_error, read_standard_errors
from .land_settings import LandSettings
from .periods import read_periods
from .reshaping import area_texts, invalid_area_message, is_mostly_text, with_cells

_CARBON_IN = {units.CARBON: 1.0, units.BIOMASS: CARBON_FRACTION}
_ADJUSTED = re.compile(
    r"\b(adjusted|corrected|unbiased|estimated|hieu chinh|ajust\w+|corr[ei]gid\w+|estim\w+|terkoreksi)\b"
)
_CUMULATIVE = re.compile(r"\b(a?c?cumul\w+|kumulatif|luy ke|cong don)\b")
# Rows that differ only in such a column are rival estimates of the same land.
_RIVALS = re.compile(
    r"\b(source|nguon|fuente|fonte|sumber|[esck]+enario|kich ban|met\w?od\w*|phuong phap|version|dataset)\b"
)
_PIXEL_SIDE = re.compile(r"(?<![\d.,])(\d{1,3}) ?m\b(?! ?[2²])")


@dataclass(frozen=True)
class Factors:
    """The emission factors that the rows give themselves, in t C/ha; NaN for a row without one."""

    column: Column
    carbon: np.ndarray
    error: np.ndarray


@dataclass(frozen=True)
class Activity:
    rows: pd.DataFrame  # period, region, before and after as text; area_ha and area_se for the whole period
    periods: pd.DataFrame  # by name, in their order: years, and kind ("" where it is not given)
    has_errors: bool = False
    classes: tuple[Column, Column] | None = None  # of a table, whose rows these are
    factors: Factors | None = None
    has_length: bool = True  # False where areas of one year stand for a period of unknown length

    @staticmethod
    def of_maps(rows: pd.DataFrame, years: float) -> Activity:
        return Activity(rows.assign(period="", area_se=0.0), pd.DataFrame({"years": years, "kind": ""}, index=[""]))


def read_activity(settings: LandSettings, findings: Findings, stocks: Columns | None = None) -> Activity:
    columns = _each_once(_with_dashes_as_zero(activity_table(settings, findings)))
    before, after = map(_filled, class_columns(columns))
    column, region = _area_column(columns), _region_column(columns, stocks)
    area, unit, is_yearly = _areas(column, settings)
    periods = read_periods(columns, settings, bool(is_yearly.all()))
    regions = (
        cells.constant("", len(columns.table))
        if region is None
        else ids.unify_spellings(region.record_use("region").texts())
    )
    times = np.where(is_yearly, periods.row_years, 1.0)
    rivals = [one for one in columns.spare() if is_area(one) or _is_factor(one)]
    errors = read_standard_errors(
        columns, column, area / unit.size, unit, settings.confidence, rivals=rivals, years=periods.row_years / times
    )
    rows = {"period": periods.of_rows, "region": regions, "before": before.texts(), "after": after.texts()}
    rows.update(area_ha=area * times, area_se=0.0 if errors is None else np.nan_to_num(errors) * unit.size * times)
    frame = pd.DataFrame(rows).astype(dict.fromkeys(("period", "region", "before", "after"), object))
    factors = _factors(columns, column, settings)
    _report_repeats(frame.assign(year=periods.year), before, columns, factors)
    return Activity(frame, periods.table, errors is not None, (before, after), factors, not periods.is_assumed)


def _region_column(columns: Columns, stocks: Columns | None) -> Column | None:
    """By its header, or by having the same names as a column of the stocks that is not that of the classes."""
    if found := [one for one in columns.all("region") if one.is_plain()]:
        return found[0]
    theirs = [set(map(ids.bare, one.texts())) for one in (stocks.spare() if stocks else ()) if is_mostly_text(one)]
    classes = {ids.bare(name) for one in class_columns(columns) for name in one.texts().categories}
    for column in (
        one for one in columns.spare() if is_mostly_text(one) and not one.mentions("unit", "note", "period")
    ):
        own = set(map(ids.bare, column.texts())) - {""}
        if any(len(own & names) > 1 and not (names | own) & classes for names in theirs):
            return column
    return None


def _report_repeats(rows: pd.DataFrame, before: Column, columns: Columns, factors: Factors | None) -> None:
    """Rows of one period and transition are added up. A further column may show that they are of different places."""
    keys = rows[["period", "year", "region", "before", "after"]]
    again = keys.duplicated().to_numpy()
    if not again.any():
        return
    parting = [
        one for one in columns.spare() if keys.assign(own=np.asarray(one.texts())).duplicated().sum() < again.sum()
    ]
    if rival := next((one for one in parting if _RIVALS.search(fold(str(one.header)))), None):
        sentence = tr(
            "rows that differ only in this column were added up. The first such row is on line {line}. If "
            "the rows are different estimates for the same land, keep one row and leave the others out under "
            "CORRECTIONS.",
            line=int(columns.table.lines[again].min()),
        )
        rival.remark(sentence, LARGE)
    elif factors is None and not parting:
        problem = tr("An earlier row has the same period and classes.")
        before.report(again, "repeated_transition", problem, tr("The areas of these rows were added up."))


def _with_dashes_as_zero(columns: Columns) -> Columns:
    header = _area_column(columns).header
    if cells.holds_numbers(columns.table.frame[header]):
        return columns
    table = with_cells(columns.table, {header: area_texts(columns.table, header)})
    return Columns(table, columns.findings, columns.named)


def _each_once(columns: Columns) -> Columns:
    """Without copies of rows, and without the rows that sum up others."""
    columns = columns.take(np.flatnonzero(drop_duplicate_rows(class_columns(columns)[0])))
    classes = class_columns(columns)
    area = _area_column(columns)
    labels = [one for one in columns.spare() if one.header != area.header and not is_error(one)]
    labels = [
        one for one in labels if np.isnan(one.numbers()[0]).any() or one.header_names_role("region", "site", "stratum")
    ]
    times = [one for one in columns.spare() if one.header_names_role("period", "period_kind", "year", "year_start")]
    for label in (one for one in labels if not one.header_names_role("period_kind", "factor", "note", "unit")):
        keys = combined(codes_of(one) for one in [*classes, *times] if one.header != label.header)
        if (sums := find_subtotal_rows(label, keys, area.numbers(large=True)[0])).any():
            return columns.take(np.flatnonzero(~sums))
    return columns


def _filled(column: Column) -> Column:
    if (empty := np.asarray(column.texts() == "")).any():
        where = column.table.where(int(empty.argmax()), column.header)
        raise InputError(
            tr(
                "{where}: the cell is empty. Enter a value or leave the row out, either in the file or under "
                "CORRECTIONS.",
                where=where,
            )
        )
    return column


def _area_column(columns: Columns) -> Column:
    """By a unit of area, or by a word for it. Hectares come before pixels, and the whole period before one year."""
    if columns.given_as("area"):
        return columns.require("stand_area")

    def own_unit(column: Column) -> units.Unit | None:
        return next(iter(headers.units(str(column.header), "stand_area")), None)

    def merit(column: Column) -> tuple[bool, bool, bool]:
        unit, is_adjusted = own_unit(column), _ADJUSTED.search(fold(str(column.header)).replace("_", " "))
        return unit is not None and unit.quantity == units.PIXELS, not is_adjusted, unit is not None and unit.per_year

    found = sorted((one for one in columns.spare() if is_area(one) and not one.header_names_role("factor")), key=merit)
    found = found or _before_a_column_of_units(columns)
    if len(found) == 1 or (found and merit(found[0]) != merit(found[1])):
        return columns.column(found[0].header, "stand_area")
    return columns.require("stand_area", likely=found or None)


def _before_a_column_of_units(columns: Columns) -> list[Column]:
    """Such as "Value", where the next column says "ha"."""
    order = [columns.column(header, "stand_area") for header in columns.table.frame]
    return [
        one
        for one, following in zip(order, order[1:])
        if following.header_names_role("unit") and columns.is_free(one.header) and not is_mostly_text(one)
        if any(headers.units(text, "stand_area") for text in following.texts().categories)
    ]


def _with_pixel_size(column: Column) -> None:
    """From the header, as in "Pixels (10 m)"."""
    header, said = str(column.header), stated_units(column)
    sides = set(_PIXEL_SIDE.findall(header))
    if said.basis == HEADER and [unit.quantity for unit in said.units] == [units.PIXELS] and len(sides) == 1:
        column.findings.reading.settle(column.table.id, header, "area", HEADER, f"{int(sides.pop()) ** 2} m2")


def _areas(column: Column, settings: LandSettings) -> tuple[np.ndarray, units.Unit, np.ndarray]:
    """In hectares; the unit in which they are written; and for each, whether it is that of one year."""
    _with_pixel_size(column)
    area, impossible = read_measure(column, STAND_AREA, settings.area_unit)
    if (missing := impossible | np.asarray(column.texts() == "")).any():
        raise InputError(invalid_area_message(column.table.where(int(missing.argmax()), column.header)))
    use = Columns(column.table, column.findings).reading.uses[str(column.header), "area"]
    unit, said = unit_named(use.unit), stated_units(column)
    is_given = bool(column.given and column.given.unit and column.given.item)
    is_yearly = np.full(len(area), unit.per_year or (not is_given and _says_yearly(column, said.units)))
    if said.of_rows is not None:
        is_yearly = np.array([*(one.per_year for one in said.units), False])[said.of_rows]
    elif is_yearly.all():
        column.note(tr("the areas were read as areas per year."))
    else:
        column.note(tr("the areas were read as totals for the whole period."))
        if not is_given:
            _suggest_yearly(column, unit)
    if _CUMULATIVE.search(fold(str(column.header)).replace("_", " ")) and not is_given:
        _ask_if_added_up(column)
    if use.basis == ASSUMED and np.nansum(area) > VIET_NAM_HA:
        sentence = tr(
            "the areas add up to {total:,.0f} ha, which is more than the area of Viet Nam. The values may be "
            "in square metres.",
            total=np.nansum(area),
        )
        column.suggest(sentence, unit_answer(column, STAND_AREA, "m2").parameters)
    return np.nan_to_num(area), unit, is_yearly


def _says_yearly(column: Column, said: list[units.Unit]) -> bool:
    """Beside a unit that was chosen or assumed: "Area per year", or a title such as "Forest loss (ha/yr)"."""
    header = str(column.header)
    if units.is_yearly(header) or any(unit.per_year for unit in (*said, *headers.all_units(header))):
        return True
    noted = [unit for line in column.table.note_lines() for unit in headers.all_units(line, sentence=True)]
    noted = [unit for unit in noted if unit.sure and headers.suits(unit, "stand_area")]
    has_rates = any(unit.per_year for other in column.table.frame for unit in headers.units(str(other), "stand_area"))
    return bool(noted) and all(unit.per_year for unit in noted) and not has_rates


def _suggest_yearly(column: Column, unit: units.Unit) -> None:
    """A title such as "Annual forest loss" may also stand above a row for each year."""
    title = next(filter(units.is_yearly, column.table.note_lines()), None)
    if title and not Columns(column.table, column.findings).all("year") and units.parse_unit(f"{unit.text}/yr"):
        sentence = tr(
            'the areas were read as totals for the whole period, but the line "{title}" suggests that they '
            "are areas per year.",
            title=title,
        )
        column.suggest(sentence, column_item(column.header, "area", f"{unit.text}/yr"))


def _ask_if_added_up(column: Column) -> None:
    columns = Columns(column.table, column.findings)
    if any(len(one.texts().unique()) > 1 for one in columns.all("year", "period")):
        sentence = tr(
            "the areas seem to be cumulative. If so, each year's area is counted again in every later year. "
            "Give the area of each year or period separately."
        )
        column.ask("units", sentence)


def _is_factor(column: Column) -> bool:
    has_unit = bool(headers.units(str(column.header), "factor"))
    return (column.header_names_role("factor") or has_unit) and not is_error(column)


def _factor_column(columns: Columns, settings: LandSettings) -> Column | None:
    """Without STOCKS, any column in tonnes per hectare may be the factor."""
    if (column := columns.find("factor")) is not None or settings.stocks is not None:
        return column
    likely = [one for one in columns.spare() if _is_factor(one) or (one.mentions("factor") and not is_error(one))]
    if len(named := [one for one in likely if one.mentions("factor")]) == 1:
        return columns.column(named[0].header, "factor")
    return columns.require("factor", likely=likely) if len(likely) == 1 else None


def _factors(columns: Columns, area: Column, settings: LandSettings) -> Factors | None:
    column = _factor_column(columns, settings)
    if column is None or not columns.table.filled(column.header).any():
        return None
    unit, basis = amount_unit(column, "tCO2e/ha")
    substance = substance_of(column, None if basis == ASSUMED else unit)
    values, unreadable = column.numbers(large=True)
    if unreadable.any():
        where = column.table.where(int(unreadable.argmax()), column.header)
        raise InputError(
            tr(
                "{where}: this is not an emission factor. Write a number or leave the cell empty, in the "
                "file or under CORRECTIONS.",
                where=where,
            )
        )
    if substance == units.MASS:
        column.remark(
            tr(
                'the values were read as t CO2e/ha. If they are tonnes of carbon, set COLUMNS="{column}=factor:tC/ha".',
                column=column.header,
            ),
            LARGE,
        )
    column.record_use("factor", "tC/ha" if substance == units.CARBON and basis == ASSUMED else unit.text, basis)
    factor = unit.size * _CARBON_IN.get(substance, 1 / CO2_PER_CARBON)
    errors = read_standard_errors(
        columns, column, values, replace(unit, quantity=substance), settings.confidence, rivals=[area]
    )
    return Factors(column, values * factor, np.zeros(len(values)) if errors is None else errors * factor)
