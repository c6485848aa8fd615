"""Finds the column for each role, and says in the log which one it took."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ..cancelling import heed_cancel
from ..errors import InputError
from ..findings import Findings
from ..language import quoted, tr
from ..words import key
from . import cells, headers
from .table import Table


@dataclass(frozen=True)
class Column:
    table: Table
    header: Any
    role: str
    named: bool  # by the user; else found by its header
    findings: Findings

    @property
    def values(self) -> pd.Series:
        return self.table.frame[self.header]

    def texts(self) -> pd.Categorical:
        return self._texts

    @cached_property
    def _texts(self) -> pd.Categorical:
        return cells.texts(self.values)

    def is_plain(self) -> bool:
        """Whether the header can mean nothing but this role."""
        return headers.rank(str(self.header), self.role) == 1

    def mentions(self, role: str) -> bool:
        return headers.mentions(str(self.header), role)

    def used_as(self, what: str, detail: str = "") -> Column:
        """Records the column for the log's summary."""
        self.findings.columns.setdefault(self.table.name, {})[what] = f'"{self.header}"' + (detail and f" ({detail})")
        self.findings.taken.setdefault(self.table.name, {}).setdefault(self.role, self.header)
        self.findings.units[self.table.name, self.header] = detail
        return self

    def report(self, rows: Any, kind: str, problem: Any, action: str) -> None:
        self.findings.problem(self.table, rows, self.header, kind, problem, action)

    def about(self, sentence: str) -> str:
        return tr(
            '{table}, column "{column}": {sentence}', table=self.table.name, column=self.header, sentence=sentence
        )

    def remark(self, sentence: str) -> None:
        self.findings.remarks.append(self.about(sentence))

    def numbers(self, unit: str = "", large: bool = False) -> tuple[np.ndarray, np.ndarray]:
        """The numbers, NaN where there is none, and the rows that hold something else than a number.

        `large` says that a thousand is a sensible value here, so that 1,250 can't be taken for granted.
        """
        heed_cancel()
        if pd.api.types.is_numeric_dtype(self.values) and not pd.api.types.is_bool_dtype(self.values):
            numbers = np.asarray(self.values.array.astype(float, copy=False))
            infinite = np.isinf(numbers)
            return np.where(infinite, np.nan, numbers), infinite
        codes, labels = cells.distinct(self.values)
        labels = [text.removesuffix(unit).strip() or text for text in labels]
        decimal = self._decimal_mark(codes, labels) if large else None
        parsed = np.array([cells.number(text, large and cells.open_mark(text) != decimal) for text in labels])
        unreadable = np.isnan(parsed) & np.array([text.lower() not in cells.MISSING for text in labels])
        return parsed[codes], unreadable[codes]

    def _decimal_mark(self, codes: np.ndarray, labels: list[str]) -> str | None:
        doubtful = [position for position, text in enumerate(labels) if cells.open_mark(text)]
        if not doubtful:
            return None
        sample = self.table.frame.head(2000).to_numpy().ravel()
        mark = cells.decimal_mark(labels) or cells.decimal_mark(cell for cell in sample if isinstance(cell, str))
        round_thousands = all(labels[position].endswith("000") for position in doubtful)
        if mark is None or (round_thousands and cells.open_mark(labels[doubtful[0]]) == mark and _few(labels)):
            raise InputError(
                tr(
                    '{where}: "{value}" could be a decimal number or a number of thousands. '
                    "Write it without a thousands separator and without needless decimals.",
                    where=self.table.where(int(np.argmax(codes == doubtful[0])), self.header),
                    value=labels[doubtful[0]],
                )
            )
        return mark


def _few(labels: list[str]) -> bool:
    """Whether 1.000 stands among numbers without decimals (500), and not in a column formatted to three places."""
    return any(text.isdigit() for text in labels)


def named_header(table: Table, name: str) -> Any:
    """The header that a user's name for a column stands for; None if there is none."""
    if name in table.frame.columns:
        return name
    alike = [header for header in table.frame.columns if key(str(header)) == key(name)]
    return alike[0] if len(alike) == 1 else table.other_names.get(key(name))


class Columns:
    """The columns of one table. `named` holds what the user typed for each parameter, if anything."""

    def __init__(self, table: Table, findings: Findings, named: Mapping[str, str | None] | None = None) -> None:
        self.table, self.findings = table, findings
        findings.headers.setdefault(table.name, [str(header) for header in table.frame.columns])
        self.named = {parameter: self._resolve(parameter, name) for parameter, name in (named or {}).items() if name}

    def _resolve(self, parameter: str, name: str) -> Any:
        header = named_header(self.table, name)
        if header is None:
            raise InputError(
                tr(
                    '{table} has no column "{name}", which {parameter} names. Its columns are {columns}.',
                    table=self.table.name,
                    name=name,
                    parameter=parameter,
                    columns=quoted(self.table.frame.columns, 40),
                )
            )
        return header

    def candidates(self, roles: Iterable[str]) -> list[tuple[int, Any, str]]:
        """Rank, header and role of the columns that could serve, best first. An empty column ranks last."""
        found = [
            (rank + (100 if self._is_empty(header) else 0), header, role)
            for header in self.table.frame.columns
            for role in roles
            if header not in self.named.values() and (rank := headers.rank(str(header), role))
            if key(str(header)) not in self.findings.ignored
        ]
        return sorted(found, key=lambda candidate: candidate[0])

    def all(self, *roles: str) -> list[Column]:
        return [Column(self.table, header, role, False, self.findings) for _, header, role in self.candidates(roles)]

    def _is_empty(self, header: Any) -> bool:
        return all(cells.cell_text(value).lower() in cells.MISSING for value in self.table.frame[header].head(50)) and (
            not (cells.texts(self.table.frame[header]) != "").any()
        )

    def find(self, *roles: str, parameter: str = "") -> Column | None:
        """The column that the parameter names, else the best one by its header. Equally good ones stop the run."""
        if parameter in self.named:
            header = self.named[parameter]
            role = next((role for role in roles if headers.mentions(str(header), role)), roles[0])
            return Column(self.table, header, role, True, self.findings)
        found = self.candidates(roles)
        if not found:
            return None
        best, header, role = found[0]
        frame = self.table.frame
        rivals = [other for rank, other, _ in found if rank == best < 100 and other != header]
        rivals = [other for other in rivals if not frame[other].astype(object).equals(frame[header].astype(object))]
        if rivals:
            remedy = tr("Choose one under {parameter}.", parameter=parameter) if parameter else tr("Rename one.")
            raise InputError(
                tr(
                    "{table}: the columns {columns} could each be the one meant. {remedy}",
                    table=self.table.name,
                    columns=quoted([header, *rivals]),
                    remedy=remedy,
                )
            )
        return Column(self.table, header, role, False, self.findings)

    def require(self, *roles: str, what: str, parameter: str = "") -> Column:
        column = self.find(*roles, parameter=parameter)
        if column is None:
            remedy = tr("Choose it under {parameter}.", parameter=parameter) if parameter else tr("Rename it.")
            raise InputError(
                tr(
                    "{table}: no column was recognised as the {what}. {remedy} The columns are {columns}.",
                    table=self.table.name,
                    what=what,
                    remedy=remedy,
                    columns=quoted(self.table.frame.columns, 40),
                )
            )
        return column
