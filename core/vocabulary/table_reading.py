"""How the tables of a run are read: each column's role and unit, and what that decision rests on.

The user's choices go in, through COLUMNS, IGNORE and the parameters that name a column. Every decision of the readers
is recorded here. The log, OUTPUT_COLUMNS, the panel and the reports all show this one object.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import pandas as pd

from .given_columns import GivenColumn
from .language import quoted, tr
from .roles import role_names
from .units import parse_unit
from .words import key

HEADER, NOTE, VALUES, GIVEN, ASSUMED = "header", "note", "values", "given", "assumed"
COLUMN_FIELDS = ["table", "column", "role", "unit", "basis", "examples", "sheet"]


@dataclass(frozen=True)
class Use:
    """What a column was taken for."""

    header: str
    role: str
    unit: str = ""  # as COLUMNS takes it
    basis: str = HEADER
    detail: str = ""  # for the log, in place of the unit


@dataclass
class InputColumn:
    """A column as a file has it."""

    examples: str
    sheets: list[str]  # that have it, where the table has several


@dataclass
class TableReading:
    name: str  # as messages call the table
    inputs: dict[str, InputColumn] = field(default_factory=dict)  # by the header in the file
    headers: list[str] = field(default_factory=list)  # once the sheets are one table
    merged_into: dict[str, str] = field(default_factory=dict)  # from the first kind of header to the second
    sheets: list[str] = field(default_factory=list)
    uses: dict[tuple[str, str], Use] = field(default_factory=dict)  # by header and role
    facts: dict[str, str] = field(default_factory=dict)  # what was read from no column, such as a typed area
    harmless: set[str] = field(default_factory=set)  # unused headers that the log need not list
    rows_of: TableReading | None = None  # the trees, where their rows describe the plots

    def record(self, use: Use) -> None:
        """A later record of the same role replaces the earlier one, unless it knows less."""
        if use.unit or use.detail or (use.header, use.role) not in self.uses:
            self.uses[use.header, use.role] = use

    def use_as(self, *roles: str) -> Use | None:
        """The first column that has the first of these roles that any column has."""
        return next((use for role in roles for use in self.uses.values() if use.role == role), None)

    def is_used(self, header: str) -> bool:
        return header in self.harmless or any(use.header == header for use in self.uses.values())


@dataclass
class Reading:
    given: tuple[GivenColumn, ...] = ()
    ignored: frozenset[str] = frozenset()  # the keys of the headers under IGNORE
    tables: dict[str, TableReading] = field(default_factory=dict)  # by the ids of `given_columns.TABLES`
    matched: dict[GivenColumn, list[tuple[str, str]]] = field(default_factory=dict)  # to which tables and headers
    workbooks: dict[Path, list[str]] = field(default_factory=dict)  # the visible sheets of those that have several
    sheets_read: set[tuple[Path, str]] = field(default_factory=set)

    def of(self, table: str, name: str) -> TableReading:
        return self.tables.setdefault(table, TableReading(name))

    def settle(self, table: str, header: object, role: str, basis: str, unit: str = "") -> None:
        """Gives a column its role for every later step, as an item of COLUMNS would; "" leaves it aside."""
        self.given += (GivenColumn("", table, str(header), role, parse_unit(unit) if unit else None, basis=basis),)

    def uses_of(self, table: TableReading) -> list[Use]:
        """With the columns of the trees that describe the plots."""
        sharing = [table, *(other for other in self.tables.values() if other.rows_of is table)]
        return [use for own in sharing for use in own.uses.values()]

    def unused(self, table: TableReading) -> list[str]:
        used = {use.header for use in self.uses_of(table)} | table.harmless
        own = table.headers if table.rows_of is None else ()
        return [header for header in own if header not in used and header.lower() != "fid"]

    def _rows(self) -> Iterator[tuple[str, ...]]:
        for table_id, table in self.tables.items():
            uses = {use.header: use for use in reversed(self.uses_of(table))}
            dropped = {
                header for given, own in self.matched.items() if given.item for at, header in own if at == table_id
            }
            for header, column in table.inputs.items():
                merged = header if header in uses else table.merged_into.get(header, header)
                by_user = merged in dropped or key(header) in self.ignored
                use = uses.get(merged) or Use(header, "", basis=GIVEN if by_user else "")
                sheets = quoted(column.sheets) if len(column.sheets) < len(table.sheets) else ""
                yield table_id, header, use.role, use.unit, use.basis, column.examples, sheets.replace('"', "")

    def frame(self) -> pd.DataFrame:
        """OUTPUT_COLUMNS: one row for each column of each input."""
        return pd.DataFrame(list(self._rows()), columns=COLUMN_FIELDS, dtype=object)

    def lines(self) -> list[str]:
        """For the log: the columns that each table gave, and the others."""
        lines, names = [], role_names()
        for table in self.tables.values():
            said: dict[str, list[str]] = {}
            for use in (use for use in table.uses.values() if use.role != "result"):
                said.setdefault(names[use.role], []).append(f'"{use.header}"{unit_beside(use)}')
            parts = {**table.facts, **{what: " + ".join(headers) for what, headers in said.items()}}
            if parts:
                lines.append(f"{table.name}: " + ", ".join(f"{what} = {text}" for what, text in parts.items()))
            if parts and (unused := self.unused(table)):
                lines.append(tr("{table}, not used: {columns}", table=table.name, columns=quoted(unused, 40)))
        for path, sheets in self.workbooks.items():
            if unread := [sheet for sheet in sheets if (path, sheet) not in self.sheets_read]:
                lines.append(tr("{file}, sheets not read: {sheets}", file=path.name, sheets=quoted(unread, 20)))
        return lines


def unit_words(unit: str) -> str:
    """A unit as COLUMNS takes it, for a reader."""
    bare = unit.removeprefix("girth_")
    bare = {"ft": tr("feet"), "inch": tr("inches")}.get(bare, bare.replace("m2", "m²").replace("m3", "m³"))
    return tr("girth in {unit}", unit=bare) if unit.startswith("girth_") else bare


def unit_beside(use: Use) -> str:
    """Nothing, where the header already ends with the unit."""
    text = use.detail or unit_words(use.unit)
    if not text or ("(" in use.header and key(use.header.rpartition("(")[2]) == key(text)):
        return ""
    return " " + (tr("({unit}, assumed)", unit=text) if use.basis == ASSUMED else f"({text})")


def basis_words() -> dict[str, str]:
    return {
        HEADER: tr("its header"),
        NOTE: tr("a note or a column of units"),
        VALUES: tr("its values"),
        GIVEN: tr("your choice"),
        ASSUMED: tr("its header; the unit is assumed"),
    }
