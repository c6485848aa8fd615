"""What the user corrects in the panel. Each edit is one act with one reason, and becomes rows of CORRECTIONS."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import reduce
from pathlib import Path

import numpy as np

from ..reading.cells import escape_formula
from ..vocabulary.corrections import CORRECTION_FIELDS
from ..vocabulary.language import tr
from ..writing.staging import atomic_write
from .sheets import Sheets, SheetView


@dataclass
class Edit:
    label: str  # for the list in which it can be undone, before the reason
    reason: str
    rows: list[list[str]]  # table, line, column, was and now

    def is_about(self, table: str) -> bool:
        return any(row[0].partition(" (")[0] == table for row in self.rows)


def new_value(sheet: SheetView, rows: Sequence[int], header: str, now: str, reason: str) -> Edit:
    """Of one cell, or of all the cells of a column that hold the same value."""
    was = sheet.cell(rows[0], header)
    label = tr(
        '{where}, column "{column}": "{was}" was changed to "{now}".',
        where=_where(sheet, rows),
        column=header,
        was=was,
        now=now,
    )
    return Edit(label, reason, [[sheet.address, str(sheet.lines[row]), header, was, now] for row in rows])


def without_rows(
    sheet: SheetView, rows: Sequence[int], reason: str, others: Iterable[tuple[SheetView, Sequence[int]]] = ()
) -> Edit:
    """`others` are the rows of the same trees at the other census."""
    listed = [row for own in [(sheet, rows), *others] for row in _left_out(*own)]
    return Edit(tr("{where}: left out.", where=_where(sheet, rows)), reason, listed)


def without_plot(sheets: Sheets, plot: int, name: str, reason: str) -> Edit:
    """The plot's own row goes too, since a listed plot without trees would count as zero.

    So do its rows of other censuses, or one of those would take the place of the census that was left out.
    """
    listed = []
    for sheet in sheets:
        own, keys = np.flatnonzero(sheet.plot == plot), sheet.key_headers()
        rows = own if keys or not len(own) else np.flatnonzero(sheet.is_data & (sheet.plot < 0) | (sheet.plot == plot))
        for values in {tuple(sheet.cell(row, header) for header in keys) for row in own.tolist()} if keys else ():
            alike = reduce(np.intersect1d, map(sheet.rows_with, keys, values))
            rows = np.union1d(rows, alike[sheet.plot[alike] < 0])
        listed += _left_out(sheet, rows.tolist())
    about = tr("Plot {plot} was left out: {reason}", plot=name, reason=reason)
    return Edit("", about, listed)


def _where(sheet: SheetView, rows: Sequence[int]) -> str:
    if len(rows) > 1:
        return tr("{table}, {count:,} rows", table=sheet.title, count=len(rows))
    return tr("{table}, line {line}", table=sheet.title, line=int(sheet.lines[rows[0]]))


def _left_out(sheet: SheetView, rows: Iterable[int]) -> list[list[str]]:
    """With the row's diameter or its plot, so that the run stops if the line holds another row by then."""
    diameters = [header for header in sheet.headers if (use := sheet.use_of(header)) and use.role == "dbh"]
    headers, is_data = [*diameters, *sheet.key_headers(), *sheet.headers], sheet.is_data
    return [
        [sheet.address, str(sheet.lines[row]), "", next(filter(None, (sheet.cell(row, h) for h in headers)), ""), ""]
        for row in rows
        if is_data[row]
    ]


def show_edits(sheets: Sheets, edits: Sequence[Edit]) -> None:
    """Puts the new values into the sheets."""
    by_address = {sheet.address: sheet for sheet in sheets}
    for table, line, column, _, now in (row for edit in edits for row in edit.rows):
        if column and (sheet := by_address.get(table)) is not None:
            sheet.corrected[int(sheet.rows_at(np.array([int(line)]))[0]), column] = now


def write_corrections(path: Path, edits: Sequence[Edit]) -> None:
    """A cell that was corrected twice gets its latest value."""
    latest = {tuple(row[:3]): [*row, edit.reason] for edit in edits for row in edit.rows}
    with atomic_write(path) as staged, staged.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, quoting=csv.QUOTE_ALL)
        writer.writerow(CORRECTION_FIELDS)
        writer.writerows(map(escape_formula, row) for row in latest.values())
