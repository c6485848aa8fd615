"""Activity data: the hectares that went from each class to each other, by period and region. Here, from a table."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..inventory import ids
from ..inventory.check_duplicate_rows import once_each
from ..reading import cells
from ..reading.columns import Column, Columns
from ..reading.header_rows import Kind
from ..reading.sources import read_table
from ..reading.unit_conversion import STAND_AREA, factor_of, read_measure, unit_of
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import quoted, tr
from ..vocabulary.options import YEARS_APART
from ..vocabulary.words import mentioned
from .error_columns import error_column, is_error, standard_errors
from .land_settings import LandSettings

REFERENCE, MONITORING = "reference", "monitoring"
_SPAN = re.compile(r"((?:19|20)\d\d)\D{1,6}((?:19|20)\d\d)")


@dataclass(frozen=True)
class Activity:
    rows: pd.DataFrame  # period, region, before and after as text; area_ha and area_se for the whole period
    periods: pd.DataFrame  # by name, in their order: years, and kind ("" where it is not given)
    has_errors: bool = False
    classes: tuple[Column, Column] | None = None  # of a table, whose rows these are

    @staticmethod
    def of_maps(rows: pd.DataFrame, years: float) -> Activity:
        return Activity(rows.assign(period="", area_se=0.0), pd.DataFrame({"years": years, "kind": ""}, index=[""]))


def read_activity(settings: LandSettings, findings: Findings) -> Activity:
    roles = ("before", "after", "stand_area", "period", "period_kind", "year_start", "year_end", "interval", "error")
    table = read_table(settings.activity, Kind(tr("Activity data"), roles, ("before", "after")), findings)
    table.require_rows()
    named = {"CLASS_FROM": settings.class_from, "CLASS_TO": settings.class_to}
    columns = Columns(table, findings, named)
    keep = once_each(columns.require("before", what=tr("earlier class"), parameter="CLASS_FROM"))
    columns = Columns(table.take(np.flatnonzero(keep)), findings, named)
    before = _filled(columns.require("before", what=tr("earlier class"), parameter="CLASS_FROM"), tr("earlier class"))
    after = _filled(columns.require("after", what=tr("later class"), parameter="CLASS_TO"), tr("later class"))
    period, periods = _periods(columns, settings)
    region = next((one for one in columns.all("region") if one.is_plain()), None)
    regions = (
        cells.constant("", len(period)) if region is None else ids.spelt_alike(region.used_as(tr("region")).texts())
    )
    column = _area_column(columns)
    area, impossible = read_measure(column, STAND_AREA, tr("area"), settings.area_unit)
    if (missing := impossible | np.asarray(column.texts() == "")).any():
        where = columns.table.where(int(missing.argmax()), column.header)
        raise InputError(tr("{where}: this is not an area. Write the hectares, or remove the row.", where=where))
    area, errors = np.nan_to_num(area), error_column(columns, column)
    spread = np.zeros(len(area))
    if errors is not None:
        factor = factor_of(STAND_AREA, unit_of(column, STAND_AREA, settings.area_unit)[0])
        spread = standard_errors(errors, area, factor, settings.confidence)
        errors.report(
            np.isnan(spread) & (area > 0), "no_error", tr("The area has no error."), tr("It counts as exact.")
        )
    times = periods["years"].reindex(period).to_numpy() if column.mentions("yearly") else 1.0
    column.note(
        tr("the areas are those of one year.")
        if column.mentions("yearly")
        else tr("the areas are those of the whole period.")
    )
    rows = {"period": period, "region": regions, "before": before.texts(), "after": after.texts()}
    rows.update(area_ha=area * times, area_se=np.nan_to_num(spread) * times)
    frame = pd.DataFrame(rows).astype(dict.fromkeys(("period", "region", "before", "after"), object))
    again = frame.duplicated(["period", "region", "before", "after"]).to_numpy()
    if not any(not column.has_few(0) for column in columns.spare()):  # else they may be of different strata
        problem = tr("An earlier row has the same period and classes.")
        before.report(again, "repeated_transition", problem, tr("Their areas were added up."))
    return Activity(frame, periods, errors is not None, (before, after))


def _filled(column: Column, what: str) -> Column:
    if (empty := np.asarray(column.texts() == "")).any():
        where = column.table.where(int(empty.argmax()), column.header)
        raise InputError(tr("{where}: the cell is empty. Fill it in, or remove the row.", where=where))
    return column.used_as(what)


def _area_column(columns: Columns) -> Column:
    found = [column for column in columns.spare() if column.mentions("stand_area", "hectares") and not is_error(column)]
    return (
        columns.column(found[0].header, "stand_area")
        if len(found) == 1
        else columns.require("stand_area", what=tr("area"))
    )


def _periods(columns: Columns, settings: LandSettings) -> tuple[np.ndarray, pd.DataFrame]:
    """Each row's period, and the table of periods. A value that is written once holds for the rows below it."""
    found = {role: columns.find(role) for role in ("period", "period_kind", "year_start", "year_end", "interval")}
    what = {"period": tr("period"), "period_kind": tr("kind of period"), "interval": tr("years")}
    what.update(year_start=tr("first year"), year_end=tr("last year"))
    typed = pd.DataFrame(
        {role: np.asarray(column.texts()) if column else "" for role, column in found.items()},
        index=range(len(columns.table)),
    )
    if found["period_kind"] and not any(mentioned("period", text) for text in typed["period_kind"]):
        found["period_kind"], typed["period_kind"] = None, ""  # such as the type of the change
    last_written = np.maximum.accumulate(np.where((typed != "").any(axis=1), typed.index, 0))
    typed = typed.iloc[last_written].reset_index(drop=True).astype(object)
    for role, column in found.items():
        if column is not None:
            column.used_as(what[role])
    spans = (typed["year_start"] + "–" + typed["year_end"]).where(typed["year_start"] != "", "")
    names = typed["period"].where(typed["period"] != "", spans.where(spans != "", typed["period_kind"]))
    names = pd.Series(np.asarray(ids.spelt_alike(cells.texts(names))))
    periods = {name: _period(name, rows, found, columns) for name, rows in typed.groupby(names)}
    table = pd.DataFrame(periods.values(), index=list(periods), columns=["start", "end", "years", "kind"])
    table = table.loc[
        sorted(
            table.index,
            key=lambda name: (
                table.loc[name, "kind"] != REFERENCE,
                np.nan_to_num(table.loc[name, "start"]),
                ids.alphabetical(name),
            ),
        )
    ]
    table["years"] = _lengths(table, settings, columns.findings)
    if len(table) > 1 and (table["kind"] != "").any() and (unclear := table.index[table["kind"] == ""]).size:
        sentence = tr(
            '{table}: the periods {periods} are neither "reference" nor "monitoring". Write which they are.',
            table=columns.table.name,
            periods=quoted(unclear),
        )
        raise InputError(sentence)
    return names.to_numpy(), table[["years", "kind"]]


def _period(
    name: str, rows: pd.DataFrame, found: dict[str, Column | None], columns: Columns
) -> tuple[float, float, float, str]:
    own = {}
    for role in ("period_kind", "year_start", "year_end", "interval"):
        said = rows[role][rows[role] != ""]
        own[role] = said.iloc[0] if len(said) else ""
        wrong = said.str.casefold() != own[role].casefold()
        wrong |= role != "period_kind" and not cells.is_number(own[role])
        if wrong.any():
            where = columns.table.where(int(wrong.idxmax()), getattr(found[role], "header", ""))
            raise InputError(
                tr("{where}: each period needs one kind, and one number for its years, on all its rows.", where=where)
            )
    span = _SPAN.search(name)
    start, end = (
        cells.number(own[role] or (span[n] if span else "")) for n, role in ((1, "year_start"), (2, "year_end"))
    )
    kinds = mentioned("period", own["period_kind"] or name)
    return start, end, cells.number(own["interval"]), next(iter(kinds)) if len(kinds) == 1 else ""


def _lengths(periods: pd.DataFrame, settings: LandSettings, findings: Findings) -> pd.Series:
    """2016 to 2020 is five years; but where the next period begins in 2020, the years are those of maps, and it is four."""
    longer = periods["end"] > periods["start"]
    of_maps = periods.loc[longer, "end"].isin(periods.loc[longer, "start"]).any()
    counted = periods["end"] - periods["start"] + (not of_maps)
    years = periods["years"].fillna(counted if settings.years is None or len(periods) > 1 else settings.years)
    years = years.fillna(np.nan if settings.years is None else settings.years)
    if not years.between(*YEARS_APART).all():
        sentence = tr(
            'The length of the period {period} is unknown. Give the activity data the columns "year_start" and "year_end", or "years".',
            period=quoted(years.index[~years.between(*YEARS_APART)][:1]),
        )
        raise InputError(sentence)
    if (derived := periods["years"].isna() & (years == counted)).any():
        first = periods[derived].iloc[0]
        sentence = tr(
            '{start:.0f} to {end:.0f} counts as {years:g} years. If it is not, give the activity data a column "years".',
            start=first["start"],
            end=first["end"],
            years=counted[derived].iloc[0],
        )
        # Periods that follow each other show which is meant.
        shown = of_maps or (periods["end"] + 1).isin(periods["start"]).any()
        (findings.notes.append if shown else findings.remark)(sentence)
    return years
