"""A sheet as the data window shows it: the user's own rows, what each column was taken for, and a note for each row."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..plots.tree_biomass import Stems
from ..reading.data_rows import PLOT_FROM_SHEET
from ..reading.table import Table
from ..reading.watch import SeenSheet
from ..vocabulary.flags import NOT_COUNTED, explanations
from ..vocabulary.language import tr
from ..vocabulary.problems import Problem
from ..vocabulary.table_reading import Use

_LATER = "TREES_LATER"


@dataclass
class SheetView:
    """A `row` is a position among the rows that are shown. These are in the order of the sheet, with its totals."""

    seen: SeenSheet
    headers: list[str] = field(init=False)
    lines: np.ndarray = field(init=False)
    left_out: np.ndarray = field(init=False)  # the rows that add nothing to the result
    plot: np.ndarray = field(init=False)  # each row's position among the plots; -1 for none
    corrected: dict[tuple[int, str], str] = field(default_factory=dict)  # by row and header, the new value
    _note: np.ndarray = field(init=False)  # a position in `_notes`, for a row without problems
    _notes: list[str] = field(default_factory=lambda: [""])
    _problems: dict[int, list[tuple[Problem, int]]] = field(default_factory=dict)
    _order: np.ndarray = field(init=False)

    def __post_init__(self) -> None:
        table, totals = self.seen.table, self.seen.table.not_data
        lines = table.lines if totals is None else np.append(table.lines, totals.lines)
        self._order = np.argsort(lines, kind="stable")
        self.headers, self.lines = list(map(str, table.frame.columns)), lines[self._order]
        self.left_out, self.plot = np.zeros(len(lines), dtype=bool), np.full(len(lines), -1)
        self._note = np.zeros(len(lines), dtype=np.int64)
        self.leave_out(np.flatnonzero(~self.is_data), tr("This is a total, a heading or a signature, and not data."))

    def __len__(self) -> int:
        return len(self.lines)

    @property
    def id(self) -> str:
        return self.seen.table.id

    @property
    def is_data(self) -> np.ndarray:
        return self._order < len(self.seen.table)

    @property
    def title(self) -> str:
        name = tr("Trees at the second census") if self.seen.table.name == _LATER else self.seen.table.name
        if self.seen.sheet:
            return tr('{table}: {file}, sheet "{sheet}"', table=name, file=self.seen.file, sheet=self.seen.sheet)
        return f"{name}: {self.seen.file}"

    @property
    def address(self) -> str:
        """The table, as CORRECTIONS names it."""
        name = _LATER if self.seen.table.name == _LATER else self.id
        return f"{name} ({': '.join(filter(None, [self.seen.file, self.seen.sheet]))})"

    def cell(self, row: int, header: str) -> str:
        """As the file has it."""
        table, at = self.seen.table, int(self._order[row])
        if table.not_data is not None and at >= len(table):
            table, at = table.not_data, at - len(table)
        return table.cells_at(np.array([at]), header)[0] if header in table.frame else ""

    def rows_with(self, header: str, value: str) -> np.ndarray:
        codes, labels = self.seen.table.distinct(header)
        same = np.array([label == value for label in labels])[codes]
        return np.flatnonzero(np.append(same, np.zeros(len(self) - len(same), dtype=bool))[self._order])

    def rows_at(self, lines: np.ndarray) -> np.ndarray:
        """-1 for a line that the sheet lacks."""
        rows = np.searchsorted(self.lines, lines).clip(0, max(len(self) - 1, 0))
        return np.where(self.lines[rows] == lines, rows, -1) if len(self) else np.full(len(lines), -1)

    def use_of(self, header: str) -> Use | None:
        reading = self.seen.findings.reading
        table = reading.tables.get(self.id)
        if table is None:
            return None
        uses = {use.header: use for use in reversed(reading.uses_of(table))}
        return uses.get(header) or uses.get(table.merged_into.get(header, ""))

    def key_headers(self) -> list[str]:
        """The columns that say which plot a row belongs to."""
        uses = {header: self.use_of(header) for header in self.headers}
        keys = [header for header, use in uses.items() if use and use.role in ("plot", "plot_key", "link")]
        return keys or [header for header in self.headers if header == PLOT_FROM_SHEET]

    def leave_out(self, rows: np.ndarray, reason: str) -> None:
        self.left_out[rows], self._note[rows] = True, len(self._notes)
        self._notes.append(reason)

    def add_problem(self, row: int, problem: Problem, position: int) -> None:
        self._problems.setdefault(row, []).append((problem, position))

    def noted_rows(self) -> np.ndarray:
        return np.union1d(np.flatnonzero(self.left_out), np.array(list(self._problems), dtype=np.int64))

    def note(self, row: int) -> str:
        own = [f"{_at(one.problem, at).rstrip('.')}. {one.action}" for one, at in self._problems.get(row, ())]
        return " ".join(own) or self._notes[self._note[row]]

    def doubtful_headers(self, row: int) -> list[str]:
        return [_at(one.column, at) for one, at in self._problems.get(row, ()) if one.kind != "corrected"]

    def suggestion(self, row: int, header: str) -> str:
        """The spelling that the check proposes for this cell, if any."""
        for one, at in self._problems.get(row, ()):
            if one.kind == "spelling" and _at(one.column, at) == header:
                return "".join(_at(one.problem, at).split('"')[1:2])
        return ""


def _at(texts: str | Sequence[str], position: int) -> str:
    return texts if isinstance(texts, str) else texts[position]


class Sheets(list[SheetView]):
    """All that a run has read. It finds the sheet and the row that a row of a run's table came from."""

    def locate(self, table: Table, rows: np.ndarray) -> Iterator[tuple[SheetView, np.ndarray, np.ndarray]]:
        """For each sheet: the sheet, positions in `rows`, and the rows of the sheet that they came from."""
        codes, labels = table.sheet_codes()
        for code in np.unique(codes[rows]):
            if (sheet := self._named(table, labels[code])) is not None:
                positions = np.flatnonzero(codes[rows] == code)
                found = sheet.rows_at(table.lines[rows[positions]])
                yield sheet, positions[found >= 0], found[found >= 0]

    def _named(self, table: Table, label: str) -> SheetView | None:
        parts = set(label.split(": "))
        is_later = _LATER in parts or table.name == _LATER
        own = [one for one in self if one.id == (table.rows_of or table.id)]
        own = [one for one in own if (one.seen.table.name == _LATER) == is_later]
        return max(own, key=lambda one: len(parts & {one.seen.file, *one.seen.sheet.split(": ")}), default=None)

    def at(self, table: Table, row: int) -> tuple[SheetView, int] | None:
        return next(((one, int(rows[0])) for one, _, rows in self.locate(table, np.array([row])) if len(rows)), None)


def sheets_of_run(seen: Sequence[SeenSheet], stems: Stems | None) -> Sheets:
    """`stems` are those of an inventory that could be computed."""
    sheets = Sheets(map(SheetView, seen))
    if stems is not None:
        _mark_trees(sheets, stems)
    for findings in {id(one.findings): one.findings for one in seen}.values():
        for problem in findings.problem_groups():
            if isinstance(problem.table, Table):
                _mark_problem(sheets, problem, problem.table)
    return sheets


def _mark_trees(sheets: Sheets, stems: Stems) -> None:
    inventory = stems.inventory
    counted, reasons = ~np.isnan(stems.agb_kg), {f: text for f, text in explanations().items() if f & NOT_COUNTED}
    for sheet in (one for one in sheets if one.id == "trees"):
        sheet.leave_out(np.flatnonzero(sheet.is_data), tr("The row belongs to a census or a plot that is not used."))
    located = list(sheets.locate(inventory.trees.table, np.arange(len(counted))))
    for sheet, rows, own in located:
        sheet.plot[own] = np.where(inventory.plot[rows] < len(inventory.plots), inventory.plot[rows], -1)
        sheet.leave_out(own, tr("No biomass could be calculated for this row."))
        for flag, reason in reasons.items():
            sheet.leave_out(own[stems.flags.has(flag)[rows]], reason)
    for sheet, rows, own in located:  # a row that holds two censuses or several stems counts if one of them does
        sheet.leave_out(own[counted[rows]], "")
        sheet.left_out[own[counted[rows]]] = False
    if inventory.plots.table.rows_of is None:
        for sheet, rows, own in sheets.locate(inventory.plots.table, np.arange(len(inventory.plots))):
            sheet.plot[own] = rows if sheet.id == "plots" else sheet.plot[own]


def _mark_problem(sheets: Sheets, problem: Problem, table: Table) -> None:
    for sheet, positions, rows in sheets.locate(table, problem.rows):
        for position, row in zip(positions.tolist(), rows.tolist()):
            sheet.add_problem(row, problem, position)
        if problem.kind == "subtotal" or (problem.kind == "corrected" and not problem.column):
            sheet.left_out[rows] = True
