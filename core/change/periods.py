"""The periods of activity data: their names, their kinds, and how many years each has."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..inventory import ids
from ..reading import cells
from ..reading.columns import Column, Columns
from ..reading.dates import year_in
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import quoted, tr
from ..vocabulary.options import YEARS_APART
from ..vocabulary.words import mentioned
from .land_settings import LandSettings

REFERENCE, MONITORING = "reference", "monitoring"
_SPAN = re.compile(r"((?:19|20)\d\d)\D{1,6}((?:19|20)\d\d|\d\d(?!\d))")
_ROLES = ("period", "period_kind", "year_start", "year_end", "interval")


@dataclass(frozen=True)
class Periods:
    of_rows: np.ndarray  # each row's period
    table: pd.DataFrame  # by name, in their order: years, and kind ("" where it is not given)
    row_years: np.ndarray  # the years that each row covers: those of its period, unless each year has its own rows
    year: np.ndarray  # of each row, where a column gives it; else NaN


def read_periods(columns: Columns, settings: LandSettings) -> Periods:
    """A value that is written once holds for the rows below it."""
    found = {role: columns.find(role) for role in _ROLES}
    if found["interval"] and _are_years(found["interval"]):  # "Years" over 2016, 2017 …
        found["interval"] = None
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
            column.used_as(role)
    spans = (typed["year_start"] + "–" + typed["year_end"]).where(typed["year_start"] != "", "")
    names = typed["period"].where(typed["period"] != "", spans.where(spans != "", typed["period_kind"]))
    names = pd.Series(np.asarray(ids.spelt_alike(cells.texts(names))))
    periods = {name: _period(name, rows, found, columns) for name, rows in typed.groupby(names)}
    table = pd.DataFrame(periods.values(), index=list(periods), columns=["start", "end", "years", "kind"])
    year, counts = _of_single_years(columns, names, table, settings)
    order = sorted(
        table.index,
        key=lambda name: (
            table.loc[name, "kind"] != REFERENCE,
            np.nan_to_num(table.loc[name, "start"]),
            ids.alphabetical(name),
        ),
    )
    table = table.loc[order].assign(years=lambda own: _lengths(own, settings, columns.findings))
    if len(table) > 1 and (table["kind"] != "").any() and (unclear := table.index[table["kind"] == ""]).size:
        sentence = tr(
            '{table}: the periods {periods} are neither "reference" nor "monitoring". Write which they are, in the file or under CORRECTIONS.',
            table=columns.table.name,
            periods=quoted(unclear),
        )
        raise InputError(sentence)
    row_years = names.map(table["years"] / counts).to_numpy(dtype=float)
    return Periods(names.to_numpy(), table[["years", "kind"]], row_years, year)


def _are_years(column: Column) -> bool:
    names = list(filter(None, column.texts().categories))
    return bool(names) and all(year_in(name) > 0 and len(name) < 10 and not _SPAN.search(name) for name in names)


def _of_single_years(
    columns: Columns, names: pd.Series, table: pd.DataFrame, settings: LandSettings
) -> tuple[np.ndarray, pd.Series]:
    """Each row's year, and for each period how many different years its rows have. Their lengths are put into `table`."""
    headed = [*columns.all("year"), *(one for one in columns.spare() if one.is_headed("census", "interval"))]
    column, counts = next(filter(_are_years, headed), None), pd.Series(1, index=table.index)
    if column is None:
        return np.full(len(names), np.nan), counts
    typed = columns.column(column.header, "year", column.named).used_as("year").texts()
    year = pd.Series(np.array(list(map(year_in, typed.categories)))[typed.codes]).ffill()
    for name, own in year.dropna().groupby(names):
        listed, stated = np.unique(own), table.loc[name, "years"]
        step = float(np.diff(listed).min()) if len(listed) > 1 else 1.0
        counts[name], span = len(listed), listed[-1] - listed[0] + step
        is_open = np.isnan(stated) and np.isnan(table.loc[name, "start"] + table.loc[name, "end"])
        if stated == step or (is_open and (settings.years is None or len(table) > 1 or settings.years == step)):
            table.loc[name, ["start", "years"]] = listed[0], span
            sentence = tr(
                "the rows of the years {first} to {last} were added up to one period of {years:g} years.",
                first=int(listed[0]),
                last=int(listed[-1]),
                years=span,
            )
            is_whole = len(listed) > 1 and span == len(listed) * step == len(listed)
            (column.note if is_whole or stated == step else column.remark)(sentence)
        elif len(listed) > 1 and (used := settings.years if is_open else stated) == used and used != span:
            sentence = tr(
                "the rows cover {span:g} years, from {first} to {last}, but the period was taken as {years:g} years, as given.",
                span=span,
                first=int(listed[0]),
                last=int(listed[-1]),
                years=used,
            )
            column.remark(sentence, abs(span / used - 1))
    return year.to_numpy(), counts


def _period(
    name: str, rows: pd.DataFrame, found: dict[str, Column | None], columns: Columns
) -> tuple[float, float, float, str]:
    own = {}
    for role in _ROLES[1:]:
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
    years = (
        (span[1], span[1][:2] * (len(span[2]) == 2) + span[2]) if span else (name, name) if name.isdigit() else ("", "")
    )
    start, end = (
        year_in(own[role] or text) if len(own[role] or text) > 3 else cells.number(own[role])
        for role, text in zip(("year_start", "year_end"), years)
    )
    kinds = mentioned("period", own["period_kind"] or name)
    return start, end, cells.number(own["interval"]), next(iter(kinds)) if len(kinds) == 1 else ""


def _lengths(periods: pd.DataFrame, settings: LandSettings, findings: Findings) -> pd.Series:
    """2016 to 2020 is five years; but where the next period begins in 2020, the years are those of maps, and it is four."""
    start, end = periods["start"], periods["end"]
    longer = end > start
    meets = longer & (end.isin(start[longer]) | start.isin(end[longer]))
    follows = (end + 1).isin(start) | (start - 1).isin(end)
    counted = end - start + ~(longer & meets.any())
    years = periods["years"].fillna(counted if settings.years is None or len(periods) > 1 else settings.years)
    years = years.fillna(np.nan if settings.years is None else settings.years)
    if not years.between(*YEARS_APART).all():
        sentence = tr(
            'The length of the period {period} is unknown. Give it under YEARS, or give the activity data the columns "year_start" and "year_end", or "years".',
            period=quoted(years.index[~years.between(*YEARS_APART)][:1]),
        )
        raise InputError(sentence)
    # Only the periods beside one show how its own years are counted.
    shown = meets | (follows & ~meets.any()) | ~longer
    for name in periods.index[periods["years"].isna() & (years == counted)]:
        sentence = tr(
            '{start} to {end} counts as {years:g} years. If it is not, give the activity data a column "years".',
            start=int(start[name]),
            end=int(end[name]),
            years=counted[name],
        )
        if shown[name]:
            findings.notes.append(sentence)
        else:
            findings.remark(sentence, max(1 / counted[name], 0.05))
    return years
