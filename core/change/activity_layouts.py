"""Activity data as reports print it, into a table with one row for each period and transition."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..inventory import ids
from ..reading import headers
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.data_rows import report_non_data_rows
from ..reading.dates import span_in, without_years, year_in
from ..reading.header_rows import Kind, as_typed
from ..reading.sources import read_table
from ..reading.table import Table
from ..vocabulary import units
from ..vocabulary.findings import Findings
from ..vocabulary.language import quoted, tr
from ..vocabulary.notices import SMALL
from ..vocabulary.table_reading import VALUES
from ..vocabulary.words import meaning, mentioned
from .class_columns import assign_class_columns
from .error_columns import is_error
from .land_settings import LandSettings
from .map_checks import MapNames, check_order
from .period_names import map_periods, period_name, periods_of_headings
from .reshaping import (
    area_texts,
    cell_texts,
    filled_down,
    report_filled_down,
    require_areas,
    split_value_and_error,
    unpivoted,
    with_cells,
)
from .transition_matrix import is_total, matrix_header, matrix_to_long

_ROUNDING = 0.002  # by which a total may differ from the sum of its rows


def activity_table(settings: LandSettings, findings: Findings) -> Columns:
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
        if (rows := matrix_to_long(table, settings.years, findings)) is not None:
            return Columns(split_value_and_error(rows, findings), findings, named)
        table = assign_class_columns(columns, settings.stocks is None)
    table = split_value_and_error(table, findings)
    for step in (_with_periods_in_rows, _without_headings, _unmerged):
        table = step(Columns(table, findings, named))
    return Columns(_with_years_of_classes(Columns(table, findings, named), settings.years), findings, named)


def class_columns(columns: Columns) -> tuple[Column, Column]:
    before = columns.require("before", parameter="CLASS_FROM").record_use("from")
    return before, columns.require("after", parameter="CLASS_TO").record_use("to")


def is_area(column: Column) -> bool:
    """By a unit of area, or by a word for it."""
    header = str(column.header)
    others = [unit for unit in headers.all_units(header) if unit.sure]
    by_header = headers.units(header, "stand_area") or (column.mentions("stand_area") and not others)
    return bool(by_header) and not is_error(column)


def _with_years_of_classes(columns: Columns, typed: float | None) -> Table:
    """Headers such as "LC2015" and "LC2020" give the period."""
    names = [str(one.header) for one in class_columns(columns)]
    first, last = map(year_in, names)
    if abs(last - first) > 0 and not columns.all("period", "interval", "year", "year_start"):
        check_order([MapNames(name, "", "") for name in names], typed, columns.findings, True)
        period = f"{min(first, last):.0f}–{max(first, last):.0f}"
        return with_cells(columns.table, map_periods([period] * len(columns.table), typed))
    return columns.table


def _years_of(column: Column) -> tuple[float, float]:
    return span_in(str(column.header)) or (year_in(str(column.header)),) * 2


def _columns_of_periods(columns: Columns) -> list[Column]:
    """Those with the areas of one period or year each, in one unit, without any that sums up the others."""
    spare = [one for one in columns.spare() if not is_error(one) and (one.numbers()[0] >= 0).any()]
    areas = [one for one in spare if is_area(one) or not any(unit.sure for unit in headers.all_units(str(one.header)))]
    found = [one for one in areas if _years_of(one)[0] > 0 and not one.mentions("factor", "share")]
    if not found:
        found = [one for one in areas if len(mentioned("period", str(one.header))) == 1]
        found = found if len({mentioned("period", str(one.header)) for one in found}) == len(found) else []
    others = [one for one in areas if is_area(one) and one not in found]
    if columns.given_as("area") or any(not (is_total(str(one.header)) or one.mentions("mean")) for one in others):
        return []
    spans = [_years_of(one) for one in found]
    found = [
        one
        for one, (first, last) in zip(found, spans)
        if len({own for own in spans if first <= own[0] and own[1] <= last} - {(first, last)}) < 2
    ]
    said = [tuple(headers.units(str(one.header), "stand_area")) for one in found]
    if len({_years_of(one) for one in found}) < len(found):  # each period in ha, and again in ha/yr
        best = min(said, key=lambda own: any(unit.per_year for unit in own))
        found, said = [one for one, own in zip(found, said) if own == best], [best]
    years = [_years_of(one) for one in found]
    singles = sorted(first for first, last in years if first == last)
    # "Area 2015" beside "Area 2020" is the land at two dates, and no change.
    is_series = not singles or (len(singles) == len(found) and (np.diff(singles) == 1).all())
    dated = [own for own in years if own[0] > 0]
    return found if len(found) > 1 and len(set(said)) == 1 and is_series and len(set(dated)) == len(dated) else []


def _with_periods_in_rows(columns: Columns) -> Table:
    """From a column for each period or year, and maybe one with its errors after each."""
    class_columns(columns)
    table, found = columns.table, _columns_of_periods(columns)
    if not found or columns.all("period", "year", "year_start"):
        return table
    names, order = [one.header for one in found], list(table.frame.columns)
    require_areas(table, names)
    unit = next(iter(headers.units(str(names[0]), "stand_area")), None)
    rate = units.is_yearly(str(names[0])) or any(own.per_year for own in headers.all_units(str(names[0])))
    area = tr("area") + (f" ({unit.text})" if unit else " (ha/yr)" if rate else "")
    groups, following = {area: names}, [order[at] for name in names if (at := order.index(name) + 1) < len(order)]
    errors = [name for name in following if is_error(columns.column(name))]
    if len(errors) == len(names):
        groups[as_typed(without_years(str(errors[0])))] = errors
    moved = {name for own in groups.values() for name in own}
    sums = [one.header for one in columns.spare() if is_area(one) or is_error(one) or _years_of(one)[0] > 0]
    table = replace(table, frame=table.frame.drop(columns=[name for name in sums if name not in moved]))
    long, row, position = unpivoted(table, groups, np.ones((len(table), len(names)), dtype=bool), columns.findings)
    is_filled = np.any([cell_texts(table, name) != "" for name in names], axis=0)[row]
    first, last = _years_of(found[0])
    labels = [f"{_years_of(one)[0]:.0f}" if first == last else period_name(str(one.header)) for one in found]
    time, role = (tr("year"), "year") if first == last else (tr("period"), "period")
    for header, own in ((area, "area"), (time, role)):
        columns.findings.reading.settle(table.id, header, own, VALUES)
    sentence = tr(
        "{table}: each of the columns {columns} contains the areas of one period. An empty cell counts as 0.",
        table=table.name,
        columns=quoted(names, 12),
    )
    columns.findings.notes.append(sentence)
    texts = cell_texts(long, area)
    return with_cells(
        long, {area: np.where(is_filled & (texts == ""), "0", texts), time: np.array(labels, dtype=object)[position]}
    )


def _without_headings(columns: Columns) -> Table:
    """Without the rows that head a group of transitions, or give its total. A heading may name the period."""
    table, classes = columns.table, class_columns(columns)
    before, after = (np.asarray(one.texts(), dtype=object) for one in classes)
    totals = [np.array([is_total(text) for text in one.texts().categories])[one.texts().codes] for one in classes]
    doubtful = (after == "") | totals[0] | totals[1]
    area = columns.given_as("area") or [one.header for one in columns.spare() if is_area(one)]
    if not doubtful.any() or doubtful.all() or not area:
        return table
    values = columns.column(area[0]).numbers(large=True)[0]
    known = {ids.bare(name) for name in (*before[~doubtful], *after[~doubtful]) if name}
    is_class = np.array([ids.bare(name) in known for name in before]) & (after == "")
    run = np.cumsum(doubtful)
    sums = np.bincount(run, np.where(doubtful, 0, np.nan_to_num(values)))
    rows = np.flatnonzero(doubtful)
    parts = [sums[run[rows] - 1], sums[run[rows]], np.full(len(rows), sums.sum())]  # above, below, and all
    is_sum = np.zeros(len(table), dtype=bool)
    is_sum[rows] = np.isclose(parts, values[rows], rtol=_ROUNDING).any(axis=0) & ~is_class[rows]
    is_heading = (after == "") & (area_texts(table, area[0]) == "")
    dropped = is_heading | is_sum
    dropped[rows] |= [any(meaning("footer", own[row]) == "total" for own in (before, after)) for row in rows]
    if (periods := _headed_periods(columns, is_heading | is_sum)) is not None:
        table = with_cells(table, {tr("period"): periods})
        columns.findings.reading.settle(table.id, tr("period"), "period", VALUES)
    if (before[~dropped] == "").any() and (filled := filled_down(classes[0])) is not None and is_heading.any():
        table = with_cells(table, {classes[0].header: filled})  # the headings are the earlier classes
        report_filled_down(classes[0])
    elif dropped.any():
        table = _with_headings_carried(columns, table, dropped)
    report_non_data_rows(table.name, table.lines[dropped], columns.findings)
    return table.take(np.flatnonzero(~dropped))


def _headed_periods(columns: Columns, is_heading: np.ndarray) -> np.ndarray | None:
    if columns.all("period", "year", "year_start"):
        return None
    table = columns.table
    texts = [cell_texts(table, header) for header in table.frame]
    headings = {int(row): " ".join(filter(None, (own[row] for own in texts))) for row in np.flatnonzero(is_heading)}
    return periods_of_headings(headings, table.note_lines(), len(table))


def _with_headings_carried(columns: Columns, table: Table, dropped: np.ndarray) -> Table:
    """A period or a region that stands on a row of its own must not leave with that row."""
    for column in columns.all("period", "period_kind", "year", "year_start", "year_end", "interval", "region"):
        if column.table.filled(column.header)[dropped].any() and (filled := filled_down(column)) is not None:
            table = with_cells(table, {column.header: filled})
    return table


def _unmerged(columns: Columns) -> Table:
    """The earlier class, the region and the year may each be written once for several rows."""
    table, before = columns.table, class_columns(columns)[0]
    if (filled := filled_down(before)) is not None:
        table = with_cells(table, {before.header: filled})
        sentence = tr(
            "empty cells were given the class from the row above. The first empty cell is on line {line}. If "
            "a class was left out by mistake, enter the class in the file or under CORRECTIONS.",
            line=int(table.lines[np.asarray(before.texts() == "")].min()),
        )
        before.remark(sentence, SMALL)
    for column in columns.all("region", "year"):
        written = np.flatnonzero(column.table.filled(column.header))
        # Where only the last rows are empty, they may be the totals of the whole area.
        if (np.diff(written) > 1).any() and (filled := filled_down(column)) is not None:
            table = with_cells(table, {column.header: filled})
            report_filled_down(column)
    return table
