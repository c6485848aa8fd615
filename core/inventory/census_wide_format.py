"""A sheet whose rows hold several visits side by side, as a table with a row for each tree at each visit."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np
import pandas as pd

from ..reading import cells, headers
from ..reading.census_headers import (
    differing_words,
    is_diameter,
    marked,
    numbered,
    split_census_labels,
    without_census_words,
)
from ..reading.columns import Columns
from ..reading.stacking import stacked
from ..reading.table import Table, named_header
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import quoted, tr
from ..vocabulary.options import ChangeOptions, Options
from ..vocabulary.questions import listed
from ..vocabulary.words import key
from . import ids
from .census_evidence import combined
from .column_roles import trees_kind, with_given_columns
from .plot_keys import plot_codes
from .tree_status import is_dead_or_harvested

_Options = TypeVar("_Options", bound=Options)
_FEWEST_REMEASURED = 10  # fewer second stems may be the larger ones by chance (assumed)
_STATES = ("status", "dead", "alive", "decay", "note")  # what says that a tree without a diameter was looked for
_MIN_SHARED_ROWS = 0.1  # share of rows with several censuses; fewer are strays (assumed)
_MIN_GROWN_PER_SHRUNK = 2.5  # a second reading is larger only as often as smaller (assumed)
_MAX_GROWTH_RATIO = 1.5  # of the median tree; a larger ratio is another measurement (assumed)


@dataclass(frozen=True)
class _Layout:
    diameters: dict[str, list[str]]  # by visit, the earliest first
    own: dict[str, tuple[str, str]]  # by header: the header without its visit, and that visit, or "" for all


def wide_to_long(table: Table, options: _Options, findings: Findings) -> tuple[Table, _Options]:
    """The options then name the new table's columns. Any other table stays as it is."""
    columns, options = Columns(table, findings.scratch_copy()), with_given_columns(options, table, findings)
    layout = _named_layout(columns, options) or _found_layout(columns, options)
    if layout is None:
        return table, options
    named = {
        parameter: layout.own[header][0]
        for parameter, name in trees_kind(options).named.items()
        if name and (header := named_header(table, name)) in layout.own
    }
    visit = next(name for name in ("visit", "census", "round", "visit [2]") if named_header(table, name) is None)
    # Heights, states and notes that name no visit can't be of both: a tree would be dead before it died.
    unmarked = [
        header
        for header in filter(columns.is_free, table.frame.columns)
        if header not in layout.own
        if _varies_by_census(str(header))
        or any(key(str(header)) == key(n or "") for n in (options.status, options.height))
    ]
    rows, last = _rows_by_census(columns, layout, unmarked, options)
    parts = [
        (name, _part(table, layout, name, rows[position], unmarked, last[position], visit))
        for position, name in enumerate(layout.diameters)
    ]
    if len(parts) > 1:
        named["CENSUS"] = visit
        _tell(table, layout, unmarked, findings)
    options = replace(options, **{name.lower(): header for name, header in named.items()})  # type: ignore[arg-type]
    whole = stacked(parts, trees_kind(options), findings)
    together = (rows.sum(axis=0) > 1).mean() > _MIN_SHARED_ROWS  # else each visit has a sheet of its own
    return replace(whole, folded_row=np.nonzero(rows)[1] if together else None), options


def _varies_by_census(header: str) -> bool:
    return any(headers.rank(header, role) for role in ("height", *_STATES))


def _found_layout(columns: Columns, options: Options) -> _Layout | None:
    """Only where no column is plainly the diameter, and the user has named neither a diameter nor the visits."""
    table = columns.table
    named = (options.dbh, options.census, options.dbh_second, options.dbh_fallback, *listed(options.more_stems))
    plain = [column for column in columns.all("dbh", "girth") if not (column.named and marked(str(column.header))[1])]
    if plain or any(name and named_header(table, name) for name in named):
        return None
    own = split_census_labels(filter(columns.is_free, table.frame.columns))
    if not any(visit for _, visit in own.values()) and _have_grown(columns, by_number := numbered(own)):
        own.update(by_number)
    diameters: dict[str, list[str]] = {}
    for header, (rest, visit) in sorted(own.items(), key=lambda item: ids.alphabetical(item[1][1])):
        if visit and (is_diameter(rest) or header in columns.given_as("dbh")) and table.filled(header).any():
            diameters.setdefault(visit, []).append(header)
    return _layout(diameters, {h: said for h, said in own.items() if said[1]}) if diameters else None


def _have_grown(columns: Columns, by_number: dict[str, tuple[str, str]]) -> bool:
    """Whether D2 is D1 at a later census. A second stem is mostly smaller, and a second reading as often as not."""
    own = sorted((number, header) for header, (rest, number) in by_number.items() if is_diameter(rest))
    if len(own) < 2 or "more_stems" in columns.findings.accepted:
        return False
    first, second = (columns.column(header).numbers()[0] for _, header in own[:2])
    ratios = (second / np.where(first > 0, first, np.nan))[(first > 0) & (second > 0)]
    mostly_larger = np.sum(ratios > 1) > _MIN_GROWN_PER_SHRUNK * np.sum(ratios < 1)
    return bool(len(ratios) >= _FEWEST_REMEASURED and mostly_larger and 1 < np.median(ratios) < _MAX_GROWTH_RATIO)


def _named_layout(columns: Columns, options: Options) -> _Layout | None:
    """The words in which the headers of DBH and DBH_LATER differ tell the visits of the other columns too."""
    if not isinstance(options, ChangeOptions) or not options.dbh_later:
        return None
    if not options.dbh or options.trees_later is not None:
        raise InputError(
            tr(
                "When you use DBH_LATER, choose the diameters of the first census under DBH, and leave "
                "TREES_LATER empty."
            )
        )
    pair = [columns.resolve("DBH", options.dbh), columns.resolve("DBH_LATER", options.dbh_later)]
    if pair[0] == pair[1]:
        raise InputError(tr("DBH and DBH_LATER are the same column. Choose two different columns."))
    visits = [marked(str(header))[1] for header in pair]
    visits = visits if all(visits) and visits == sorted(set(visits), key=ids.alphabetical) else ["1", "2"]
    marks, free = differing_words(*map(str, pair)), list(filter(columns.is_free, columns.table.frame.columns))
    own = {
        header: (rest, visit)
        for visit, words in zip(visits, marks)
        for header in free
        if (rest := without_census_words(str(header), words)) is not None
    }
    for visit in (visit for visit, words in zip(visits, marks) if not words):  # "H" beside "H new"
        bare = {key(rest) for rest, _ in own.values()}
        own.update({header: (str(header), visit) for header in free if key(str(header)) in bare})
    rests = [own.get(header, (str(header),))[0] for header in pair]
    if len({(*headers.units(str(header), "dbh"), headers.mentions(str(header), "girth")) for header in pair}) > 1:
        raise InputError(
            tr("The headers of DBH and DBH_LATER give different units. Convert both columns to the same unit.")
        )
    rest = rests[0] if key(rests[0]) == key(rests[1]) else str(pair[0])
    own.update({header: (rest, visit) for header, visit in zip(pair, visits)})
    return _layout({visit: [header] for header, visit in zip(pair, visits)}, own)


def _layout(diameters: dict[str, list[str]], own: dict[str, tuple[str, str]]) -> _Layout:
    """A column that only one visit has, and that does not change, such as "Species 2020", serves all of them."""
    counts, kept = Counter(key(rest) for rest, _ in own.values()), {}
    for header, (rest, visit) in own.items():
        changes = _varies_by_census(rest) or headers.rank(rest, "census") or header in diameters.get(visit, ())
        if changes or counts[key(rest)] > 1:
            kept[header] = rest, visit
        elif trees_kind(Options()).roles_in(rest):
            kept[header] = rest, ""
    return _Layout(diameters, kept)


def _rows_by_census(
    columns: Columns, layout: _Layout, unmarked: list[str], options: Options
) -> tuple[np.ndarray, np.ndarray]:
    """Two masks of visit × row: the rows that the visit has, and those whose unmarked columns are of that visit."""
    table = columns.table

    def any_of(masks: Iterable[np.ndarray]) -> np.ndarray:
        return np.any([np.zeros(len(table), dtype=bool), *masks], axis=0)

    def in_any(group: np.ndarray, masks: Iterable[np.ndarray]) -> np.ndarray:
        return np.array([np.bincount(group, mask)[group] > 0 for mask in masks])

    def states(names: Iterable[tuple[str, str]]) -> list[str]:
        return [header for header, rest in names if _is_state(rest) or key(rest) == key(options.status or "")]

    measured, said, gone = [], [], []
    for visit, own in layout.diameters.items():
        numbers = [columns.column(header).numbers() for header in own]
        told = states((header, rest) for header, (rest, at) in layout.own.items() if at == visit)
        measured.append(any_of(np.nan_to_num(values) != 0 for values, _ in numbers))
        said.append(any_of([*map(table.filled, told), *(unreadable for _, unreadable in numbers)]))
        gone.append(any_of(is_dead_or_harvested(columns.column(header)) for header in [*own, *told]))
    sheet = table.sheet_codes()[0]
    plot, ever = combined([sheet, _plots(columns, layout, options)]) + 1, any_of(measured)
    notes = states((header, str(header)) for header in unmarked)
    # Empty cells are lost trees in a plot that the crew came back to, and nothing in one that it did not.
    visited = in_any(plot, np.logical_or(measured, gone))
    standing = ever & ~any_of(is_dead_or_harvested(columns.column(header)) for header in notes)
    on_sheet = in_any(sheet, measured)
    visited[-1] |= on_sheet[-1] & ~in_any(plot, [standing])[0]  # cleared
    visited |= on_sheet & ~in_any(plot, [ever])  # without a tree
    visited[-1] |= ~visited.any(axis=0)
    last = visited & (np.cumsum(visited[::-1], axis=0)[::-1] == 1)
    blank = ~ever & ~any_of(visited & said)
    rows = measured | (visited & (said | blank)) | (last & any_of(map(table.filled, notes)))
    return rows, last | blank


def _is_state(header: str) -> bool:
    return any(headers.rank(header, role) for role in _STATES)


def _plots(columns: Columns, layout: _Layout, options: Options) -> np.ndarray:
    """A code for each plot, as far as it can be told this early."""
    named = [options.tree_plot_id or options.plot_id or "", *listed(options.plot_key)]
    found = [named_header(columns.table, name) for name in named if name]
    found += [
        header
        for header in columns.table.frame.columns
        if any(headers.rank(layout.own.get(header, (str(header),))[0], role) for role in ("plot", "site", "cluster"))
    ]
    codes = [plot_codes(columns.column(header)) for header in found if header is not None]
    return combined([np.zeros(len(columns.table), dtype=np.int64), *codes])


def _part(
    table: Table, layout: _Layout, visit: str, rows: np.ndarray, unmarked: list[str], last: np.ndarray, header: str
) -> Table:
    frame: dict[str, pd.Series] = {}
    renamed = dict(table.renamed)
    for own in sorted(table.frame.columns, key=lambda own: own in unmarked):
        rest, at = layout.own.get(own, (str(own), ""))
        if at in ("", visit):
            rest = rest if rest not in frame else f"{rest} [{len(frame) + 1}]"
            frame[rest] = table.frame[own].where(last) if own in unmarked else table.frame[own]
            sheets = [visit] if table.sheets is None else [s.rpartition(": ")[2] for s in pd.unique(table.sheets)]
            renamed.update({(sheet, rest): table.renamed.get((sheet, own), str(own)) for sheet in sheets})
    wide = pd.DataFrame(frame).assign(**{header: cells.constant(visit, len(table))})
    return replace(table, frame=wide, renamed=renamed, origin=None).take(np.flatnonzero(rows))


def _tell(table: Table, layout: _Layout, unmarked: list[str], findings: Findings) -> None:
    diameters = quoted(header for own in layout.diameters.values() for header in own)
    findings.notes.append(
        tr(
            "{table}: each row contains several censuses, with the diameters in the columns {columns}.",
            table=table.name,
            columns=diameters,
        )
    )
    if used := [header for header in unmarked if table.filled(header).any()]:
        sentence = tr(
            "{table}: the columns {columns} have no census in their headers, so they were assigned to each "
            "plot's latest census. If this is wrong, add the census to the header.",
            table=table.name,
            columns=quoted(used),
        )
        findings.remark(sentence)
