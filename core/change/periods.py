"""The periods of activity data: their names, their kinds, and how many years each has."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd

from ..inventory import ids
from ..reading import cells
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.dates import days_of, span_in, year_in
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import quoted, tr
from ..vocabulary.options import YEARS_APART
from ..vocabulary.words import key, meaning, mentioned
from .land_settings import LandSettings

REFERENCE, MONITORING = "reference", "monitoring"
_MONTH = 365.25 / 12  # days
_MOST_KINDS = 4  # of values in a column that says which periods are the reference
_ROLES = ("period", "period_kind", "year_start", "year_end", "interval")


@dataclass(frozen=True)
class Periods:
    of_rows: np.ndarray  # each row's period
    table: pd.DataFrame  # by name, in their order: years, and kind ("" where it is not given)
    row_years: np.ndarray  # the years that each row covers: those of its period, unless each year has its own rows
    year: np.ndarray  # of each row, where a column gives it; else NaN
    is_assumed: bool = False  # that each is one year long, where the areas are those of a year and no length is given


def read_periods(columns: Columns, settings: LandSettings, is_yearly: bool) -> Periods:
    """A value that is written once holds for the rows below it. `is_yearly` areas do not depend on the length."""
    found = _period_columns(columns)
    typed = pd.DataFrame(
        {role: np.asarray(column.texts()) if column else "" for role, column in found.items()},
        index=range(len(columns.table)),
    )
    last_written = np.maximum.accumulate(np.where((typed != "").any(axis=1), typed.index, 0))
    typed = typed.iloc[last_written].reset_index(drop=True).astype(object)
    for role, column in found.items():
        if column is not None:
            column.record_use(role)
    typed = _with_years_for_dates(typed)
    spans = (typed["year_start"] + "–" + typed["year_end"]).where(typed["year_start"] != "", "")
    names = typed["period"].where(typed["period"] != "", spans.where(spans != "", typed["period_kind"]))
    names = pd.Series(np.asarray(ids.unify_spellings(cells.texts(names))))
    periods = {name: _period(name, rows, found, columns) for name, rows in typed.groupby(names)}
    table = pd.DataFrame(periods.values(), index=list(periods), columns=["start", "end", "years", "kind"])
    year, counts = _of_single_years(columns, names, table, settings, is_yearly)
    order = sorted(
        table.index,
        key=lambda name: (
            table.loc[name, "kind"] != REFERENCE,
            np.nan_to_num(table.loc[name, "start"]),
            ids.alphabetical(name),
        ),
    )
    is_unknown = settings.years is None and table[["start", "years"]].isna().all(axis=None)
    if is_assumed := bool(is_yearly and is_unknown and table["kind"].is_unique):
        table["years"] = 1.0
    table = table.loc[order].assign(years=lambda own: _lengths(own, settings, columns.findings))
    _warn_of_overlap(table, columns)
    if not is_yearly and len(table) == 1:
        _warn_of_other_length(table.iloc[0], columns, settings.years)
    if len(table) > 1 and (table["kind"] != "").any() and (unclear := table.index[table["kind"] == ""]).size:
        sentence = tr(
            '{table}: the periods {periods} are neither "reference" nor "monitoring". Give the type of each '
            "period, in the file or under CORRECTIONS.",
            table=columns.table.name,
            periods=quoted(unclear),
        )
        raise InputError(sentence)
    row_years = names.map(table["years"] / counts).to_numpy(dtype=float)
    return Periods(names.to_numpy(), table[["years", "kind"]], row_years, year, is_assumed)


def _period_columns(columns: Columns) -> dict[str, Column | None]:
    """By their headers; else by their values, as "2015-2020" under "Year" or "Baseline" under "Scenario"."""
    found = {role: columns.find(role) for role in _ROLES}
    if found["interval"] and (_are_years(found["interval"]) or _are_spans(found["interval"])):  # "Years" over 2016 …
        found["interval"] = None
    if found["period_kind"] and not any(mentioned("period", text) for text in found["period_kind"].texts().categories):
        found["period_kind"] = None  # such as the type of the change
    taken = {column.header for column in found.values() if column}
    spare = [one for one in columns.spare() if one.header not in taken and not one.mentions("note")]
    by_values = {"period": _are_spans, "period_kind": _are_kinds}
    for role in ("year_start", "year_end"):
        by_values[role] = lambda one, role=role: one.mentions(role) and one.mentions("date")  # type: ignore[misc]
    for role, fits in by_values.items():
        if not (found[role] or (role == "period" and found["year_start"])):
            found[role] = next((columns.column(one.header, role) for one in spare if fits(one)), None)
    return found


def _are_spans(column: Column) -> bool:
    names = list(filter(None, column.texts().categories))
    return bool(names) and all(map(span_in, names)) and not column.mentions("life_event", "date")


def _are_kinds(column: Column) -> bool:
    names = list(filter(None, column.texts().categories))
    return 1 < len(names) <= _MOST_KINDS and any(meaning("period", name) == REFERENCE for name in names)


def _with_years_for_dates(typed: pd.DataFrame) -> pd.DataFrame:
    """A period from one date to another has its length to the month."""
    ends = cells.texts(np.concatenate([typed["year_start"], typed["year_end"]]))
    first, last = np.split(days_of(list(ends.categories), False, False)[ends.codes], 2)
    if not (dated := ~np.isnan(first + last)).any():
        return typed
    own, years = typed[dated], [repr(float(months) / 12) for months in np.round((last - first)[dated] / _MONTH)]
    typed.loc[dated, "period"] = own["period"].where(own["period"] != "", own["year_start"] + " – " + own["year_end"])
    typed.loc[dated, "interval"] = np.where(own["interval"] != "", own["interval"], years)
    for role, days in (("year_start", first), ("year_end", last)):
        typed.loc[dated, role] = [str(date.fromordinal(int(day)).year) for day in days[dated]]
    return typed


def _warn_of_overlap(periods: pd.DataFrame, columns: Columns) -> None:
    dated = periods.dropna(subset=["start", "end"]).sort_values(["start", "end"])
    overlaps = np.flatnonzero(dated["start"].to_numpy()[1:] < dated["end"].to_numpy()[:-1])
    if len(overlaps):
        sentence = tr(
            "{table}: the periods {periods} overlap, so some years are counted twice. If one period is the "
            "total of the others, leave out its rows under CORRECTIONS.",
            table=columns.table.name,
            periods=quoted(dated.index[overlaps[0] : overlaps[0] + 2]),
        )
        columns.findings.remark(sentence)


def _warn_of_other_length(period: pd.Series, columns: Columns, typed: float | None) -> None:
    """Where YEARS contradicts the only period, the header of the areas or the title of the table."""
    lines = [use.header for use in columns.reading.uses.values() if use.role == "area"] + columns.table.note_lines()
    used, spans = period["years"], set(filter(None, map(span_in, lines)))
    if typed is not None and typed != used:
        sentence = tr(
            "{table} gives the length of its period as {own:g} years, and this length was used. However, "
            "YEARS is {typed:g}. Leave YEARS empty, or correct the table.",
            table=columns.table.name,
            own=used,
            typed=typed,
        )
        columns.findings.remark(sentence, abs(used / typed - 1))
    elif typed is not None and (period["end"] > period["start"] or len(spans) == 1):
        start, end = (period["start"], period["end"]) if period["end"] > period["start"] else spans.pop()
        if end > start and abs(end - start - used) > 1:
            sentence = tr(
                "{table} covers {start} to {end}, but its areas were divided by the {typed:g} years given "
                "under YEARS. If the areas are for the whole period, correct YEARS.",
                table=columns.table.name,
                start=int(start),
                end=int(end),
                typed=typed,
            )
            columns.findings.remark(sentence, abs(used / (end - start) - 1))


def _are_years(column: Column) -> bool:
    names = list(filter(None, column.texts().categories))
    return bool(names) and all(year_in(name) > 0 and len(name) < 10 and not span_in(name) for name in names)


def _of_single_years(
    columns: Columns, names: pd.Series, table: pd.DataFrame, settings: LandSettings, is_yearly: bool
) -> tuple[np.ndarray, pd.Series]:
    """Each row's year, and for each period how many different years its rows have. Their lengths are put into `table`."""
    headed = [*columns.all("year"), *(one for one in columns.spare() if one.header_names_role("census", "interval"))]
    column, counts = next(filter(_are_years, headed), None), pd.Series(1, index=table.index)
    if column is None:
        return np.full(len(names), np.nan), counts
    typed = columns.column(column.header, "year", column.named).record_use("year").texts()
    year = pd.Series(np.array(list(map(year_in, typed.categories)))[typed.codes]).ffill()
    for name, own in year.dropna().groupby(names):
        listed, stated = np.unique(own), table.loc[name, "years"]
        step = float(np.diff(listed).min()) if len(listed) > 1 else 1.0
        counts[name], span = len(listed), listed[-1] - listed[0] + step
        is_open = np.isnan(stated) and np.isnan(table.loc[name, "start"] + table.loc[name, "end"])
        if stated == step or (is_open and (settings.years is None or len(table) > 1 or settings.years == step)):
            table.loc[name, ["start", "years"]] = listed[0], span
            sentence = tr(
                "the rows of the years {first} to {last} were combined into one period of {years:g} years.",
                first=int(listed[0]),
                last=int(listed[-1]),
                years=span,
            )
            is_whole = len(listed) > 1 and span == len(listed) * step == len(listed)
            (column.note if is_whole or stated == step else column.remark)(sentence)
        elif (
            len(listed) > 1
            and not is_yearly
            and (used := settings.years if is_open else stated) == used
            and used != span
        ):
            sentence = tr(
                "the rows cover {span:g} years, from {first} to {last}, but the given period length of "
                "{years:g} years was used.",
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
        spelt: Callable[[str], str] = key if role == "period_kind" else str.casefold
        wrong = said.map(spelt) != spelt(own[role])
        wrong |= role != "period_kind" and not cells.is_number(own[role])
        if wrong.any():
            where = columns.table.where(int(wrong.idxmax()), getattr(found[role], "header", ""))
            raise InputError(
                tr(
                    "{where}: all the rows of a period must have the same type and the same years, and the "
                    "years must be numbers.",
                    where=where,
                )
            )
    years = tuple(map(str, span_in(name) or ())) or ((name, name) if name.isdigit() else ("", ""))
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
    if list(years.index) == [""] and years.isna().all():
        raise InputError(
            tr(
                'The length of the period is unknown. Enter it under YEARS, or add the columns "year_start" '
                'and "year_end", or a column "years", to the activity data.'
            )
        )
    if not years.between(*YEARS_APART).all():
        sentence = tr(
            "The length of the period {period} is unknown. Enter it under YEARS, or add the columns "
            '"year_start" and "year_end", or a column "years", to the activity data.',
            period=quoted(years.index[~years.between(*YEARS_APART)][:1]),
        )
        raise InputError(sentence)
    # Only the periods beside one show how its own years are counted.
    shown = meets | (follows & ~meets.any()) | ~longer
    for name in periods.index[periods["years"].isna() & (years == counted)]:
        sentence = tr(
            "The period from {start} to {end} was counted as {years:g} years. If this length is wrong, add a "
            'column "years" to the activity data.',
            start=int(start[name]),
            end=int(end[name]),
            years=counted[name],
        )
        if shown[name]:
            findings.notes.append(sentence)
        else:
            findings.remark(sentence, max(1 / counted[name], 0.05))
    return years
