"""Activity data: the hectares that went from each class to each other, by period and region. Here, from a table."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..estimates.area_columns import VIET_NAM_HA
from ..inventory import ids
from ..inventory.census_evidence import codes_of, combined
from ..inventory.check_duplicate_rows import once_each
from ..inventory.check_sum_rows import sum_rows
from ..plots.pools import CO2_PER_CARBON
from ..reading import cells, headers
from ..reading.columns import Column, Columns
from ..reading.header_rows import Kind
from ..reading.sources import read_table
from ..reading.unit_conversion import STAND_AREA, amount_unit, read_measure, unit_answer, unit_named
from ..reading.unit_sources import substance_of
from ..vocabulary import units
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.notices import LARGE
from ..vocabulary.options import CARBON_FRACTION
from ..vocabulary.table_reading import ASSUMED
from .error_columns import is_error, stated_errors
from .land_settings import LandSettings
from .periods import read_periods
from .transition_matrix import matrix_as_rows, matrix_header

_CARBON_IN = {units.CARBON: 1.0, units.BIOMASS: CARBON_FRACTION}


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

    @staticmethod
    def of_maps(rows: pd.DataFrame, years: float) -> Activity:
        return Activity(rows.assign(period="", area_se=0.0), pd.DataFrame({"years": years, "kind": ""}, index=[""]))


def read_activity(settings: LandSettings, findings: Findings) -> Activity:
    columns = _each_once(_columns(settings, findings), settings)
    before = _filled(columns.require("before", parameter="CLASS_FROM"), "from")
    after = _filled(columns.require("after", parameter="CLASS_TO"), "to")
    periods, region = (
        read_periods(columns, settings),
        next((one for one in columns.all("region") if one.is_plain()), None),
    )
    regions = (
        cells.constant("", len(columns.table)) if region is None else ids.spelt_alike(region.used_as("region").texts())
    )
    column = _area_column(columns)
    area, unit, is_yearly = _areas(column, settings)
    errors = stated_errors(columns, column, area / unit.size, unit, settings.confidence)
    times = periods.row_years if is_yearly else 1.0
    rows = {"period": periods.of_rows, "region": regions, "before": before.texts(), "after": after.texts()}
    rows.update(area_ha=area * times, area_se=0.0 if errors is None else np.nan_to_num(errors) * unit.size * times)
    frame = pd.DataFrame(rows).astype(dict.fromkeys(("period", "region", "before", "after"), object))
    factors = _factors(columns, settings)
    again = frame.assign(year=periods.year).duplicated(["period", "year", "region", "before", "after"]).to_numpy()
    if factors is None and not any(
        not column.has_few(0) for column in columns.spare()
    ):  # else they may be of different strata
        problem = tr("An earlier row has the same period and classes.")
        before.report(again, "repeated_transition", problem, tr("Their areas were added up."))
    return Activity(frame, periods.table, errors is not None, (before, after), factors)


def _columns(settings: LandSettings, findings: Findings) -> Columns:
    named = {"CLASS_FROM": settings.class_from, "CLASS_TO": settings.class_to}
    roles = ("before", "after", "stand_area", "period", "period_kind", "year_start", "year_end", "interval", "error")
    kind = Kind(
        tr("Activity data"), (*roles, "year", "factor"), ("before", "after"), named, "CLASS_FROM", id="activity"
    )
    is_named = any(named.values())
    table = read_table(settings.activity, kind if is_named else replace(kind, other_header=matrix_header), findings)
    table.require_rows()
    columns = Columns(table, findings, named)
    if not is_named and not (columns.all("before") and columns.all("after")):
        return Columns(matrix_as_rows(table, findings) or table, findings, named)
    return columns


def _each_once(columns: Columns, settings: LandSettings) -> Columns:
    """Without copies of rows, and without the rows that sum up others."""
    columns = columns.take(np.flatnonzero(once_each(columns.require("before", parameter="CLASS_FROM").used_as("from"))))
    classes = [columns.require(*own[:1], parameter=own[1]) for own in (("before", "CLASS_FROM"), ("after", "CLASS_TO"))]
    classes[1].used_as("to")
    area = _area_column(columns)
    labels = [one for one in columns.spare() if one.header != area.header and not is_error(one)]
    labels = [one for one in labels if np.isnan(one.numbers()[0]).any() or one.is_headed("region", "site", "stratum")]
    times = [one for one in columns.spare() if one.is_headed("period", "period_kind", "year", "year_start")]
    for label in (one for one in labels if not one.is_headed("period_kind", "factor", "note", "unit")):
        keys = combined(codes_of(one) for one in [*classes, *times] if one.header != label.header)
        if (sums := sum_rows(label, keys, area.numbers(large=True)[0])).any():
            return columns.take(np.flatnonzero(~sums))
    return columns


def _filled(column: Column, role: str) -> Column:
    if (empty := np.asarray(column.texts() == "")).any():
        where = column.table.where(int(empty.argmax()), column.header)
        raise InputError(
            tr(
                "{where}: the cell is empty. Fill it in or leave the row out, in the file or under CORRECTIONS.",
                where=where,
            )
        )
    return column.used_as(role)


def _area_column(columns: Columns) -> Column:
    """By a unit of area, or by a word for it. Hectares come before pixels, and the whole period before one year."""
    if columns.given_as("area"):
        return columns.require("stand_area")

    def own_unit(column: Column) -> units.Unit | None:
        return next(iter(headers.units(str(column.header), "stand_area")), None)

    def is_area(column: Column) -> bool:
        others = [unit for unit in headers.all_units(str(column.header)) if unit.sure]
        return not is_error(column) and bool(own_unit(column) or (column.mentions("stand_area") and not others))

    def merit(column: Column) -> tuple[bool, bool]:
        unit = own_unit(column)
        return unit is not None and unit.quantity == units.PIXELS, unit is not None and unit.per_year

    found = sorted((one for one in columns.spare() if is_area(one) and not one.is_headed("factor")), key=merit)
    if len(found) == 1 or (found and merit(found[0]) != merit(found[1])):
        return columns.column(found[0].header, "stand_area")
    return columns.require("stand_area", likely=found or None)


def _areas(column: Column, settings: LandSettings) -> tuple[np.ndarray, units.Unit, bool]:
    """In hectares; the unit in which they are written; and whether they are those of one year."""
    area, impossible = read_measure(column, STAND_AREA, settings.area_unit)
    if (missing := impossible | np.asarray(column.texts() == "")).any():
        where = column.table.where(int(missing.argmax()), column.header)
        raise InputError(
            tr(
                "{where}: this is not an area. Write the hectares or leave the row out, in the file or under CORRECTIONS.",
                where=where,
            )
        )
    use = Columns(column.table, column.findings).reading.uses[str(column.header), "area"]
    unit, said = unit_named(use.unit), column.given and column.given.unit and column.given.item
    is_yearly = unit.per_year or (not said and _says_yearly(column))
    column.note(tr("the areas are those of one year.") if is_yearly else tr("the areas are those of the whole period."))
    if use.basis == ASSUMED and np.nansum(area) > VIET_NAM_HA:
        sentence = tr(
            "the areas add up to {total:,.0f} ha, which is more than all of Viet Nam. They may be square metres.",
            total=np.nansum(area),
        )
        column.suggest(sentence, unit_answer(column, STAND_AREA, "m2").parameters)
    return np.nan_to_num(area), unit, is_yearly


def _says_yearly(column: Column) -> bool:
    """Beside a unit that was chosen or assumed: "Area per year", or a title such as "Annual forest loss"."""
    header = str(column.header)
    return units.is_yearly(header) or any(unit.per_year for unit in headers.all_units(header))


def _factors(columns: Columns, settings: LandSettings) -> Factors | None:
    column = columns.find("factor")
    if column is None or not columns.table.filled(column.header).any():
        return None
    unit, basis = amount_unit(column, "tCO2e/ha")
    substance = substance_of(column, None if basis == ASSUMED else unit)
    values, unreadable = column.numbers(large=True)
    if unreadable.any():
        where = column.table.where(int(unreadable.argmax()), column.header)
        raise InputError(
            tr(
                "{where}: this is not an emission factor. Write a number or leave the cell empty, in the file or under CORRECTIONS.",
                where=where,
            )
        )
    if substance == units.MASS:
        column.remark(
            tr(
                'it was taken as t CO2e/ha. If it is carbon, set COLUMNS="{column}=factor:tC/ha".', column=column.header
            ),
            LARGE,
        )
    column.used_as("factor", "tC/ha" if substance == units.CARBON and basis == ASSUMED else unit.text, basis)
    factor = unit.size * _CARBON_IN.get(substance, 1 / CO2_PER_CARBON)
    errors = stated_errors(columns, column, values, replace(unit, quantity=substance), settings.confidence)
    return Factors(column, values * factor, np.zeros(len(values)) if errors is None else errors * factor)
