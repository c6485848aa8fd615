"""Applies CORRECTIONS to a table that has been read. The user's file is never changed."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from ..vocabulary.corrections import CORRECTION_FIELDS, Applied, Correction
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import LANGUAGES, quoted, speaking, tr, translations
from ..vocabulary.words import key
from . import cells
from .census_headers import marked
from .dates import days_of
from .table import Table, named_header

_MOST_CORRECTIONS = 100_000
_LATER = "TREES_LATER"


def correction_headers() -> dict[str, set[str]]:
    """The keys of each field's headers. A table that was copied from a report has the fields' aliases."""
    found: dict[str, set[str]] = {name: {name} for name in CORRECTION_FIELDS}
    for language in LANGUAGES:
        with speaking(language):
            aliases = (tr("Table"), tr("Line"), tr("Column"), tr("Was"), tr("Now"), tr("Reason"))
        for name, alias in zip(CORRECTION_FIELDS, aliases):
            found[name].add(key(alias))
    return found


def listed_corrections(table: Table) -> list[Correction]:
    """Of the table CORRECTIONS."""
    known = correction_headers()
    own = {name: next((h for h in table.frame if key(str(h)) in known[name]), None) for name in CORRECTION_FIELDS}
    # The table of problems serves too, once it has a column "now". Its rows without a new value change nothing.
    of_problems = own["was"] is None
    own["was"] = own["was"] or named_header(table, "value") or named_header(table, tr("Value"))
    if lacking := [name for name, header in own.items() if header is None and name != "reason"]:
        sentence = tr(
            "{table} needs the columns {needed}. These columns are missing: {lacking}.",
            table=table.name,
            needed=", ".join(name for name in CORRECTION_FIELDS if name != "reason"),
            lacking=quoted(lacking),
        )
        raise InputError(sentence)
    if len(table) > _MOST_CORRECTIONS:
        raise InputError(
            tr(
                "{table} has more than {most:,} rows. Make the corrections in the data file itself.",
                table=table.name,
                most=_MOST_CORRECTIONS,
            )
        )
    rows, listed = np.arange(len(table)), []
    texts = [[""] * len(table) if header is None else table.cells_at(rows, header) for header in own.values()]
    for row, (name, line, column, was, now, reason) in enumerate(zip(*texts)):
        if of_problems and not now:
            continue
        if not re.fullmatch(r"-?\d{1,15}", line) or not name:
            sentence = tr(
                "{where}: a correction needs a table name and a line number. Write both as they appear in "
                "the table of problems.",
                where=table.where(row, own["line"] if name else own["table"]),
            )
            raise InputError(sentence)
        if now and not column:
            sentence = tr(
                "{where}: the cell is empty. Write the header of the column to correct. To leave the whole "
                'row out, leave "now" empty too.',
                where=table.where(row, own["column"]),
            )
            raise InputError(sentence)
        listed.append(Correction(name, int(line), column, was, now, reason, table.where(row)))
    return listed


def corrected(table: Table, names: set[str], findings: Findings) -> Table:
    """`names` are those of the table's only file and sheet, by which a correction may call it."""
    changes: dict[str, dict[int, str]] = {}
    found: list[tuple[Correction, int, str | None]] = []
    rows_of_line = pd.Series(np.arange(len(table))).groupby(table.lines).indices if findings.corrections.listed else {}
    for correction, row in _located(table, names, findings.corrections.listed or [], rows_of_line):
        header = _header(table, correction)
        _check_unchanged(table, correction, row, header)
        if header is not None and changes.setdefault(header, {}).setdefault(row, correction.now) != correction.now:
            raise InputError(
                tr(
                    "{where}: another correction gives a different value for the same cell. Keep only one of "
                    "the corrections.",
                    where=correction.where,
                )
            )
        found.append((correction, row, header))
    if not found:
        return table
    frame = table.frame.copy()
    for header, own in changes.items():
        frame[header] = _with_cells(table.frame[header], own)
    result = replace(table, frame=frame)
    for correction, row, header in found:
        _record(table, result, correction, row, header, findings)
    left_out = [row for _, row, header in found if header is None]
    return result.take(np.setdiff1d(np.arange(len(table)), left_out))


def _located(
    table: Table, names: set[str], corrections: list[Correction], rows_of_line: dict[int, np.ndarray]
) -> Iterator[tuple[Correction, int]]:
    english = next((text for text, own in translations("vi").items() if own == table.name), table.name)
    own_names = {key(text) for text in (table.id, table.name, english, translations("vi").get(table.name, ""))}
    # The table of problems calls the first file TREES, and a visit of a wide sheet by its year.
    visits = {marked(str(header))[1] for header in table.frame}
    general = {key(name) for name in (*names, *visits, _LATER if table.name == _LATER else "TREES")}
    for correction in corrections:
        name, _, sheet = correction.table.partition("(")
        parts = {key(part) for part in sheet.removesuffix(")").split(": ")} - {""}
        if key(name) == key(_LATER):
            name, parts = table.id, {*parts, key(_LATER)}
        if key(name) not in own_names - {""}:
            continue
        if table.id == "trees" and (key(_LATER) in parts) != (table.name == _LATER):
            continue

        def is_on(sheet: str, wanted: set[str] = parts - general) -> bool:
            return wanted <= {key(part) for part in sheet.split(": ")}

        if not any(map(is_on, [""] if table.sheets is None else table.sheet_names())):
            continue
        rows = rows_of_line.get(correction.line, np.zeros(0, dtype=np.int64))
        if table.sheets is not None:
            rows = rows[[is_on(sheet) for sheet in table.sheets[rows]]] if len(rows) else rows
        if len(rows) != 1:
            raise InputError(_not_one_row(table, correction, rows))
        yield correction, int(rows[0])


def _not_one_row(table: Table, correction: Correction, rows: np.ndarray) -> str:
    if len(rows):
        return tr(
            '{where}: several sheets or files have a line {line}. Under "table", write one of {places}.',
            where=correction.where,
            line=correction.line,
            places=quoted(table.places(rows)),
        )
    return tr(
        "{where}: {table} has no data row on line {line}. If the file has changed, correct the line number "
        "or remove the correction.",
        where=correction.where,
        table=correction.table,
        line=correction.line,
    )


def _header(table: Table, correction: Correction) -> str | None:
    if not correction.column:
        return None
    header = named_header(table, correction.column)
    if header is None:
        sentence = tr(
            '{where}: {table} has no column "{name}". Its columns are {columns}.',
            where=correction.where,
            table=correction.table,
            name=correction.column,
            columns=quoted(table.frame.columns, 40),
        )
        raise InputError(sentence)
    return header


def _is_same(cell: str, was: str) -> bool:
    """A spreadsheet may have turned 12,50 into 12.5, and a table of problems marks text that looks like a formula."""
    missing = cell.lower() in cells.MISSING and was.lower() in cells.MISSING
    days = days_of([cell, was], True, False) if re.fullmatch(r"\d{4}-\d\d-\d\d", cell) else [0, 1]
    return (
        missing
        or was in (cell, cells.escape_formula(cell))
        or cells.number(cell) == cells.number(was)
        or days[0] == days[1]
    )


def _check_unchanged(table: Table, correction: Correction, row: int, header: str | None) -> None:
    """A row that is left out need not say what it held. If it does, any of its cells will do."""
    if header is None and not correction.was:
        return
    held = [table.cells_at(np.array([row]), own)[0] for own in (table.frame.columns if header is None else [header])]
    if not any(_is_same(cell, correction.was) for cell in held):
        sentence = tr(
            '{where}: the correction is for a cell that was "{was}", but {place} now contains {cells}. The '
            "file has changed. Check the correction, and update or remove it.",
            where=correction.where,
            was=correction.was,
            place=table.where(row, header),
            cells=quoted(held, 8),
        )
        raise InputError(sentence)


def _with_cells(values: pd.Series, changes: dict[int, str]) -> pd.Series | pd.Categorical:
    """A column of numbers stays one, unless a correction is no number."""
    rows, texts = list(changes), list(changes.values())
    numbers = [cells.number(text) for text in texts]
    if cells.holds_numbers(values) and all(number == number or not text for number, text in zip(numbers, texts)):
        whole = pd.api.types.is_integer_dtype(values) and not any(number % 1 > 0 for number in numbers)
        column = np.array(values.array.astype(float))
        column[rows] = numbers
        return pd.Series(column, index=values.index).astype("Int64" if whole else float)
    codes, labels = cells.distinct(values)
    codes = np.where(codes < 0, len(labels) - 1, codes).astype(np.int64)
    codes[rows] = len(labels) + np.arange(len(rows))
    return cells.categories(codes, [*labels, *texts])


def _record(
    before: Table, after: Table, correction: Correction, row: int, header: str | None, findings: Findings
) -> None:
    at = np.array([row])
    held = {str(own): after.cells_at(at, own)[0] for own in after.frame}
    sheet = "" if before.sheets is None else str(before.sheets[row])
    findings.corrections.applied.append(Applied(correction, before.id, sheet, held))
    if header is None:
        action = tr("The row was left out, as specified in CORRECTIONS.")
    else:
        action = tr('The value was changed to "{now}", as specified in CORRECTIONS.', now=correction.now)
    reason = correction.reason or tr("No reason is given.")
    findings.problem(before, at, header, "corrected", reason, action)
