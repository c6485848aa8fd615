"""The years between the two visits of each plot: from the finest source that agrees with the trees' own."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..inventory import ids
from ..inventory.census_columns import Visits, may_be_census_column, read_censuses
from ..inventory.census_pairs import name_of
from ..inventory.inventory import Inventory
from ..reading import headers
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.dates import days_of, is_month_first, month_in, month_of, year_in, years_in_unit
from ..reading.table import named_header
from ..vocabulary.errors import InputError
from ..vocabulary.language import tr
from ..vocabulary.notices import LARGE
from ..vocabulary.options import YEARS_APART, ChangeOptions
from ..vocabulary.types import Source

_DAYS = 365.25
_YEARS = re.compile("year|yr|năm|año|anos|année|tahun", re.IGNORECASE)
_USUAL_YEARS = 20  # few plots wait longer for their next census, so a larger number may be of months
_DATED_SLACK = 0.5  # years: the field work of one census takes months


@dataclass(frozen=True)
class _Span:
    years: np.ndarray  # of each plot; negative where the second visit came first
    columns: tuple[Column, ...]
    slack: float  # by how much another source may differ: calendar years say little of the months
    days: np.ndarray | None = None  # plot × census, where the years come from dates or calendar years


@dataclass(frozen=True)
class CensusDays:
    days: np.ndarray  # plot × census
    are_dates: bool  # rather than calendar years
    headers: list[str]


def years_between(inventory: Inventory, options: ChangeOptions, wanted: np.ndarray, trees: Source) -> np.ndarray:
    """NaN where they are unknown. `wanted` are the plots with two visits."""
    plots = inventory.plots
    of_trees = sorted(_of_trees(inventory), key=_date_precision)
    own = next((span for span in of_trees if _possible(span.years)[wanted].mean() > 0.5), None)
    if own is not None and (own.years[wanted] < 0).mean() > 0.5:
        own.columns[0].remark(
            tr("the second census is earlier than the first census, so every gain appears as a loss.")
        )
    if options.years is not None:
        if own is not None and (np.abs(np.abs(own.years) - options.years) > own.slack)[wanted].any():
            sentence = tr(
                "the census intervals in this column differ from the value of YEARS, which was used. To use "
                "the column instead, leave YEARS empty."
            )
            own.columns[0].remark(sentence)
        plots.columns.reading.facts[tr("years between the censuses")] = f"{options.years:g}"
        return np.full(len(plots), float(options.years))
    years = np.full(len(plots), np.nan)
    if own is not None:
        _warn_of_other_years(own, of_trees, wanted)
        _warn_of_date_order(inventory, own, wanted)
    for span in [*_stated(inventory, options), *sorted([*of_trees, *_of_plots(inventory)], key=_date_precision)]:
        usable = wanted & np.isnan(years) & _possible(span.years)
        if own is not None and span is not own:
            usable = _agreeing(inventory, span, own, usable)
        if usable.any():
            years[usable] = np.abs(span.years[usable])
            for column in span.columns:
                column.record_use("interval" if column.role == "interval" else "date")
    if np.isnan(years).all():
        years[:] = _by_names(inventory, trees, options)
    problem = tr("The number of years between the plot's censuses is unknown.")
    plots.report(wanted & np.isnan(years), "no_years", problem, tr("It was left out."))
    return years


def census_days(inventory: Inventory, options: ChangeOptions, years: np.ndarray) -> CensusDays | None:
    """Of the plots that have `years`; None if no column gives the dates or the calendar years of them all.

    The columns of the plots may be of other censuses, so they count only where they agree with the years.
    """
    of_trees, wanted = list(_of_trees(inventory)), ~np.isnan(years)
    for span in sorted([*of_trees, *(_of_plots(inventory) if options.years is None else ())], key=_date_precision):
        agrees = np.abs(np.abs(span.years) - years) <= span.slack
        usable = _possible(span.years) if any(span is own for own in of_trees) else agrees
        if span.days is not None and wanted.any() and usable[wanted].all():
            return CensusDays(span.days[wanted], span.slack == _DATED_SLACK, [str(one.header) for one in span.columns])
    return None


def _date_precision(span: _Span) -> tuple[float, bool]:
    """Dates come before years, and the year of measuring before that to which an inventory assigns the plot."""
    return span.slack, not span.columns[0].mentions("measuring")


def _warn_of_other_years(own: _Span, spans: list[_Span], wanted: np.ndarray) -> None:
    for other in (span for span in spans if span.slack == own.slack and span is not own):
        with np.errstate(all="ignore"):
            change = np.nan_to_num(np.abs(own.years / other.years - 1))[wanted & _possible(other.years)]
        if change.any():
            sentence = tr(
                'the years between the censuses were taken from this column. "{other}" gives a different '
                'number of years for {count:,} plots. To use that other column, set COLUMNS="{column}=".',
                other=other.columns[0].header,
                count=int(np.count_nonzero(change)),
                column=own.columns[0].header,
            )
            own.columns[0].remark(
                sentence, 0.0 if _date_precision(own) < _date_precision(other) else float(change.mean())
            )


def _warn_of_date_order(inventory: Inventory, own: _Span, wanted: np.ndarray) -> None:
    """Only in English is 03/01/2015 also written for the first of March."""
    column = own.columns[0]
    typed = column.texts()
    labels = list(typed.categories)
    is_english = "date" in headers.words_of(str(column.header)) and "".join(map(str, column.table.frame)).isascii()
    if not is_english or is_month_first(labels, str(column.header)) is not None:
        return
    other = Visits(column, np.zeros(0), days_of(labels, True, True, month_first=True)[typed.codes], True)
    side = np.asarray(inventory.trees.later, dtype=np.int64)
    years = _span(_middle_days(other, inventory.plot, side, len(inventory.plots)), other).years
    known = wanted & _possible(years) & _possible(own.years)
    if known.any() and (change := float(np.abs(own.years[known] / years[known] - 1).mean())):
        sentence = tr(
            'dates such as "{date}" were read with the day first. If the month is first, the change per year '
            'differs by about {percent:.0f}%. In that case, add "(mm/dd/yyyy)" to the header, or give YEARS.',
            date=labels[-1],
            percent=max(100 * change, 1),
        )
        column.remark(sentence, change)


def _possible(years: np.ndarray) -> np.ndarray:
    return (np.abs(years) >= YEARS_APART[0]) & (np.abs(years) <= YEARS_APART[1])


def _agreeing(inventory: Inventory, span: _Span, own: _Span, rows: np.ndarray) -> np.ndarray:
    """A column of the plots may be of other visits than those that are compared."""
    apart = rows & (np.abs(np.abs(span.years) - np.abs(own.years)) > max(own.slack, span.slack))
    problems = [
        tr(
            '"{column}" gives {stated:.1f} years between the censuses, but the tree table gives {own:.1f} years.',
            column=span.columns[0].header,
            stated=abs(span.years[row]),
            own=abs(own.years[row]),
        )
        for row in np.flatnonzero(apart)
    ]
    named = span.columns[0].named
    action = tr("It was used as given.") if named else tr("The number of years from the tree table was used.")
    inventory.plots.report(apart, "other_years", problems, action)
    return rows if named else rows & ~apart


def _stated(inventory: Inventory, options: ChangeOptions) -> Iterator[_Span]:
    """From a column of the plots; else from one of the trees, at the second visit."""
    plots, trees = inventory.plots, inventory.trees
    on_trees = (
        options.years_field
        and (plots.table.rows_of is not None or named_header(plots.table, options.years_field) is None)
        and named_header(trees.table, options.years_field)
    )
    columns = Columns(
        trees.table if on_trees else plots.table, inventory.findings, {"YEARS_FIELD": options.years_field}
    )
    column = columns.find("interval", parameter="YEARS_FIELD")
    if column is None or not column.table.filled(column.header).any():
        column = trees.columns.find("interval") or _interval_in_months(plots.columns, trees.columns) or column
    if column is not None:
        years, unreadable = column.numbers()
        years = years * _years_in_one(column, years)
        bad = unreadable | (~np.isnan(years) & ((years < 0) | ~_possible(years)))
        if column.named or not bad.all():
            column.report(
                bad,
                "bad_years",
                tr("This is not a valid number of years."),
                tr("The value was treated as not measured."),
            )
        years = np.where(bad, np.nan, years)
        if column.table is trees.table:
            years = (
                pd.Series(np.where(trees.later, years, np.nan))
                .groupby(inventory.plot)
                .median()
                .reindex(range(len(plots)))
                .to_numpy()
            )
        yield _Span(years, (column,), 0.0)


def _interval_in_months(*tables: Columns) -> Column | None:
    """Such as "Interval (months)"."""
    for columns in tables:
        for column in columns.spare():
            header = str(column.header)
            is_interval = column.mentions("interval") and not column.mentions("age", "life_event")
            if is_interval and years_in_unit(header) and (column.numbers()[0] > 0).any():
                return columns.column(column.header, "interval")
    return None


def _years_in_one(column: Column, values: np.ndarray) -> float:
    """By the unit in the header of a column of intervals."""
    size, given = years_in_unit(str(column.header)), values[values > 0]
    if size is not None:
        column.note(tr("the census intervals are in months or days, and were converted to years."))
    elif len(given) and np.median(given) > _USUAL_YEARS and not _YEARS.search(str(column.header)):
        sentence = tr(
            "the census intervals, such as {value:g}, were read as years. If they are months, the true "
            'change per year is 12 times as large. In that case, add "(months)" to the header, or give YEARS.',
            value=float(np.median(given)),
        )
        column.remark(sentence, LARGE)
    return size or 1.0


def _times(columns: Columns) -> Iterator[Visits]:
    """The columns of years and dates."""
    taken = columns.reading.use_as("census")
    for column in map(columns.column, columns.table.frame.columns):
        wanted = (taken and column.header == taken.header) or column.mentions("census")
        if wanted and (columns.is_free(column.header) or column.header == columns.named.get("CENSUS")):
            visits = read_censuses(column, np.zeros(0), each_day=True) if column.has_few_values(50_000) else None
            if visits is not None and visits.days is not None and may_be_census_column(visits):
                yield _with_months(_in_stated_order(visits), columns)


def _in_stated_order(visits: Visits) -> Visits:
    """With the month first, where the header says so."""
    typed = visits.column.texts()
    labels = list(typed.categories)
    if visits.dated and is_month_first(labels, str(visits.column.header)):
        return replace(visits, days=days_of(labels, True, True, month_first=True)[typed.codes])
    return visits


def _with_months(visits: Visits, columns: Columns) -> Visits:
    """Years become dates where the months stand in the headers of the diameters, or in a column of their own."""
    use, table = columns.reading.use_as("dbh"), columns.table
    if (
        use
        and table.folded_row is not None
        and visits.days is not None
        and not visits.dated
        and use.header in table.frame
    ):
        codes, own = pd.factorize(np.array(table.own_headers(np.arange(len(table)), use.header), dtype=object, ndmin=1))
        if ((months := np.array(list(map(month_in, own)))) > 0).all():
            return replace(visits, days=visits.days + (months[codes] - 6.5) * _DAYS / 12, dated=True)
    years = [column for column in columns.all("census") if column.mentions("measuring")] or [visits.column]
    for column in columns.all("month") if not visits.dated and years[0].header == visits.column.header else ():
        typed = column.texts()
        months = np.array(list(map(month_of, typed.categories)))[typed.codes]
        if visits.days is not None and (months > 0).any() and not (column.numbers()[0] > 12).any():
            column.record_use("date")
            return replace(visits, days=visits.days + np.nan_to_num(months - 6.5) * _DAYS / 12, dated=True)
    return visits


def _span(days: np.ndarray, *times: Visits) -> _Span:
    """`days` has a row for each plot: those of its first and of its second visit."""
    years = (days[:, 1] - days[:, 0]) / _DAYS
    dated = times[0].dated
    columns = tuple(one.column for one in times)
    return _Span(years, columns, _DATED_SLACK, days) if dated else _Span(np.round(2 * years) / 2, columns, 1.0, days)


def _middle_days(visits: Visits, plot: np.ndarray, side: np.ndarray, plots: int) -> np.ndarray:
    lists = np.where((plot >= 0) & (side >= 0), 2 * plot + side, -1)
    return pd.Series(visits.days).groupby(lists).median().reindex(range(2 * plots)).to_numpy().reshape(-1, 2)


def _of_trees(inventory: Inventory) -> Iterator[_Span]:
    side = np.asarray(inventory.trees.later, dtype=np.int64)
    for visits in _times(inventory.trees.columns):
        yield _span(_middle_days(visits, inventory.plot, side, len(inventory.plots)), visits)


def _of_plots(inventory: Inventory) -> Iterator[_Span]:
    """From a row for each visit, or from a column for each."""
    plots, rows = inventory.plots, inventory.plot_rows
    if rows is not None:
        plot = ids.match(list(plots.ids), rows.ids.texts())
        for visits in _times(Columns(rows.ids.table, inventory.findings)):
            yield _span(_middle_days(visits, plot, rows.side, len(plots)), visits)
    found = list(_times(plots.columns))
    for dated in (True, False):
        if len(times := [visits for visits in found if visits.dated == dated]) > 1:
            days = np.nan_to_num(np.column_stack([np.asarray(visits.days) for visits in times]), nan=-np.inf)
            days = np.sort(days)[:, -2:]
            yield _span(np.where(np.isinf(days), np.nan, days), *times)


def _by_names(inventory: Inventory, trees: Source, options: ChangeOptions) -> float:
    names = [name_of(source) for source in (trees, options.trees_later)]
    years = abs(year_in(names[1]) - year_in(names[0]))
    if not years > 0:
        raise InputError(
            tr(
                "The number of years between the censuses is unknown. Enter the number under YEARS, add a "
                "column of years or dates to the tree table, or choose a column of the plot table under "
                "YEARS_FIELD."
            )
        )
    sentence = tr(
        'The censuses were assumed to be {years:g} years apart, based on the names "{first}" and "{second}". '
        "If this is wrong, give YEARS.",
        years=years,
        first=names[0],
        second=names[1],
    )
    inventory.findings.remark(sentence)
    return years
