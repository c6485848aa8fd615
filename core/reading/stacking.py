"""Several sheets or files as one table. Each is read by its own headers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from ..vocabulary.findings import Findings
from . import cells, headers
from .categorical_columns import Piece, joined_pieces
from .columns import Columns, named_header
from .header_rows import Kind
from .table import Table


def stacked(parts: Sequence[tuple[str, Table]], kind: Kind, findings: Findings) -> Table:
    """Columns of one role become one column, under the first part's header; in other units, they become its twins."""
    if len(parts) == 1:
        return parts[0][1]
    leaders: dict[str, tuple[str, str]] = {}  # by parameter, the header and role that the first part with one has
    columns: dict[str, dict[int, Piece]] = {}
    renamed: dict[tuple[str, str], str] = {}
    twins: dict[str, tuple[str, ...]] = {}
    sheets = [_sheet_names(name, table) for name, table in parts]
    for position, (_, table) in enumerate(parts):
        so_far = Table("", pd.DataFrame(columns=list(columns)), np.zeros(0))
        names = {header: named_header(so_far, str(header)) or str(header) for header in table.frame.columns}
        for parameter, (header, role) in _slots(table, kind, findings).items():
            leader, its_role = leaders.setdefault(parameter, (names[header], role))
            if leader in names.values():
                continue
            if role == its_role and headers.units(str(header), role) == headers.units(leader, role):
                names[header] = leader
            elif role == its_role or {role, its_role} == {"dbh", "girth"}:
                twins[leader] = tuple(dict.fromkeys([*twins.get(leader, ()), names[header]]))
        for header, name in names.items():
            name = name if position not in columns.get(name, {}) else f"{header} [{len(columns) + 1}]"
            columns.setdefault(name, {})[position] = cells.distinct(table.frame[header])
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
        **_places(tables),
    )


def _sheet_names(name: str, table: Table) -> np.ndarray:
    if table.sheets is None:
        return np.full(len(table), name, dtype=object)
    codes, own = pd.factorize(table.sheets)
    return np.array([f"{name}: {sheet}" for sheet in own], dtype=object)[codes]


def _slots(table: Table, kind: Kind, findings: Findings) -> dict[str, tuple[str, str]]:
    """The header and role of the column that this part has for each parameter."""
    columns, found = Columns(table, Findings(ignored=findings.ignored)), {}
    for parameter, roles in kind.slots.items():
        name = kind.named.get(parameter)
        header = named_header(table, name) if name else None
        if header is not None:
            found[parameter] = header, columns.role_of(header, roles)
        elif candidates := columns.candidates(roles):
            found[parameter] = candidates[0][1:]
    return found


def _joined(pieces: Mapping[int, Piece], tables: list[Table]) -> pd.Categorical:
    return joined_pieces(
        pieces.get(position) or (np.zeros(len(table), dtype=np.int64), [""]) for position, table in enumerate(tables)
    )


def _places(tables: list[Table]) -> dict[str, Any]:
    places: dict[str, Any] = {}
    for name, nowhere in (("geometry", None), ("points", (np.nan, np.nan)), ("projected", (np.nan, np.nan))):
        own = [getattr(table, name) for table in tables]
        blanks = [np.full((len(table), *np.shape(nowhere)), nowhere) for table in tables]
        some = any(values is not None for values in own)
        places[name] = np.concatenate([b if a is None else a for a, b in zip(own, blanks)]) if some else None
    return places
