"""Several sheets or files as one table. Each is read by its own headers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from ..vocabulary.findings import Findings
from ..vocabulary.table_reading import NOTE
from ..vocabulary.units import Unit
from . import cells
from .categorical_columns import Piece, joined_pieces
from .column import role_of
from .columns import Columns
from .header_rows import Kind
from .table import Table, named_header
from .unit_sources import stated_units


def stacked(parts: Sequence[tuple[str, Table]], kind: Kind, findings: Findings) -> Table:
    """Columns of one role become one column, under the first part's header; in other units, they become its twins."""
    if len(parts) == 1:
        return parts[0][1]
    leaders: dict[str, tuple[str, str, list[Unit]]] = {}  # by parameter: the header, role and unit of its first part
    columns: dict[str, dict[int, Piece]] = {}
    renamed: dict[tuple[str, str], str] = {}
    twins: dict[str, tuple[str, ...]] = {}
    stored: dict[str, frozenset[str]] = {}
    sheets = [_sheet_names(name, table) for name, table in parts]
    for position, (_, table) in enumerate(parts):
        so_far = Table("", pd.DataFrame(columns=list(columns)), np.zeros(0))
        names = {header: named_header(so_far, str(header)) or str(header) for header in table.frame.columns}
        for parameter, (header, role, units) in _slots(table, kind, findings).items():
            leader, its_role, its_units = leaders.setdefault(parameter, (names[header], role, units))
            if leader in names.values():
                continue
            if role == its_role and units == its_units:
                names[header] = leader
            elif role == its_role or {role, its_role} == {"dbh", "girth"}:
                twins[leader] = tuple(dict.fromkeys([*twins.get(leader, ()), names[header]]))
        for header, name in names.items():
            name = name if position not in columns.get(name, {}) else f"{header} [{len(columns) + 1}]"
            columns.setdefault(name, {})[position] = cells.distinct(table.frame[header])
            if header in table.stored_numbers:
                stored[name] = stored.get(name, frozenset()) | table.stored_numbers[header]
            for sheet in dict.fromkeys(sheets[position]) if name != header or table.renamed else ():
                renamed[sheet, name] = table.renamed.get((sheet.rpartition(": ")[2], header), str(header))
        for header, more in table.twins.items():
            twins[names[header]] = tuple(dict.fromkeys([*twins.get(names[header], ()), *map(names.__getitem__, more)]))
    tables = [table for _, table in parts]
    return replace(
        tables[0],
        frame=pd.DataFrame({name: _joined(pieces, tables) for name, pieces in columns.items()}),
        lines=np.concatenate([table.lines for table in tables]),
        sheets=np.concatenate(sheets),
        typed=False,
        origin=None,
        renamed=renamed,
        twins=twins,
        folded_row=None,
        stored_numbers=stored,
        notes={
            f"{name}: {sheet}" if sheet else name: lines
            for name, table in parts
            for sheet, lines in table.notes.items()
        },
        **_places(tables),
    )


def restacked(table: Table, kind: Kind, findings: Findings) -> Table:
    """A table of several sheets, with their columns matched as they would be for this kind and these findings."""
    if table.sheets is None or not (findings.reading.given or any(kind.named.values())):
        return table
    parts = []
    for name in table.sheet_names():
        part = table.take(np.flatnonzero(table.sheets == name))
        frame = part.frame[[header for header in part.frame if part.filled(header).any()]]
        own = {header: part.renamed.get((name, header), header) for header in frame}
        notes = {"": table.notes.get(name, ())}
        parts.append(
            (name, replace(part, frame=frame.rename(columns=own), sheets=None, renamed={}, twins={}, notes=notes))
        )
    return stacked(parts, kind, findings)


def _sheet_names(name: str, table: Table) -> np.ndarray:
    if table.sheets is None:
        return np.full(len(table), name, dtype=object)
    codes, own = table.sheet_codes()
    return np.array([f"{name}: {sheet}" for sheet in own], dtype=object)[codes]


def _slots(table: Table, kind: Kind, findings: Findings) -> dict[str, tuple[str, str, list[Unit]]]:
    """The header, role and unit of the column that this part has for each parameter."""
    columns, found = Columns(table, findings.scratch_copy()), {}
    for parameter, roles in kind.slots.items():
        name = kind.named.get(parameter)
        header = named_header(table, name) if name else None
        column = next(iter(columns.all(*roles)), None)
        if header is not None and not (column and column.named):
            column = columns.column(header, role_of(header, roles))
        if column is not None:
            said = stated_units(column)
            found[parameter] = column.header, column.role, said.units * (said.basis != NOTE)
    return found


def _joined(pieces: Mapping[int, Piece], tables: list[Table]) -> pd.Categorical:
    return joined_pieces(
        pieces.get(position) or (np.zeros(len(table), dtype=np.int64), [""]) for position, table in enumerate(tables)
    )


def _places(tables: list[Table]) -> dict[str, Any]:
    places: dict[str, Any] = {}
    for name, nowhere in (
        ("hidden", False),
        ("geometry", None),
        ("points", (np.nan, np.nan)),
        ("projected", (np.nan, np.nan)),
    ):
        own = [getattr(table, name) for table in tables]
        blanks = [np.full((len(table), *np.shape(nowhere)), nowhere) for table in tables]
        some = any(values is not None for values in own)
        places[name] = np.concatenate([b if a is None else a for a, b in zip(own, blanks)]) if some else None
    return places
