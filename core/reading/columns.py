"""Finds the column for each role, and says in the log which one it took."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import quoted, tr
from ..vocabulary.progress import heed_cancel
from ..vocabulary.questions import Answer
from ..vocabulary.types import Which
from ..vocabulary.words import key
from . import cells, headers
from .table import Table


@dataclass(frozen=True, eq=False)
class Column:
    table: Table
    header: str
    role: str
    named: bool  # by the user; else found by its header
    findings: Findings
    made: pd.Categorical | None = None  # in place of its texts, where other columns complete it

    @property
    def values(self) -> pd.Series:
        return self.table.frame[self.header]

    def texts(self) -> pd.Categorical:
        if self.made is not None:
            return self.made
        typed = self.table.texts(self.header)
        for twin in self.twins():
            own, other = np.asarray(typed, dtype=object), np.asarray(twin.texts(), dtype=object)
            typed = cells.texts(np.where(own == "", other, own))
        return typed

    def twins(self) -> list[Column]:
        """The columns of further sheets that hold the same in another form."""
        roles = ("dbh", "girth") if self.role in ("dbh", "girth") else (self.role,)
        return [
            replace(self, header=header, role=Columns.role_of(header, roles))
            for header in self.table.twins.get(self.header, ())
        ]

    def has_few(self, most: int) -> bool:
        """Whether it has no more distinct values than this, and so is quick to read as text."""
        return self.table.variety(self.header) <= most + 1

    def is_headed(self, *roles: str) -> bool:
        return any(headers.rank(str(self.header), role) for role in roles)

    def is_plain(self, role: str = "") -> bool:
        """Whether the header can mean nothing but this role."""
        return headers.rank(str(self.header), role or self.role) == 1

    def mentions(self, *roles: str) -> bool:
        return any(headers.mentions(str(self.header), role) for role in roles)

    def used_as(self, what: str, detail: str = "") -> Column:
        """Records the column for the log's summary."""
        findings, name = self.findings, self.table.name
        said, entry = findings.columns.setdefault(name, {}), f'"{self.header}"' + unit_beside(self.header, detail)
        used = findings.used.setdefault(name, set())
        said[what] = (
            f"{said[what]} + {entry}" if what in said and str(self.header) not in used else said.get(what, entry)
        )
        used.update([str(self.header)])
        findings.taken.setdefault(name, {}).setdefault(self.role, self.header)
        findings.units[name, self.header] = detail
        return self

    def report(self, rows: Which, kind: str, problem: str | Sequence[str], action: str) -> None:
        for twin in self.twins() if isinstance(problem, str) and np.asarray(rows).dtype == bool else ():
            own = self.table.filled(twin.header)
            twin.report(rows & own, kind, problem, action)
            rows = rows & ~own
        self.findings.problem(self.table, rows, self.header, kind, problem, action)

    def ask(self, name: str, sentence: str, *answers: Answer) -> bool:
        """As `Findings.ask`."""
        return self.findings.ask(name, self.about(sentence), *answers, table=self.table.name, column=self.header)

    def note(self, sentence: str) -> None:
        self.findings.notes.append(self.about(sentence))

    def about(self, sentence: str) -> str:
        return tr(
            '{table}, column "{column}": {sentence}', table=self.table.name, column=self.header, sentence=sentence
        )

    def remark(self, sentence: str) -> None:
        self.findings.remark(self.about(sentence))

    def numbers(self, unit: str = "", large: bool = False, least: float = 0) -> tuple[np.ndarray, np.ndarray]:
        """The numbers, NaN where there is none, and the rows that hold something else than a number.

        `large` says that a thousand is a sensible value here, so that 1,250 can't be taken for granted. It is
        thousands if the other reading is below `least`.
        """
        heed_cancel()
        if cells.holds_numbers(self.values):
            numbers = np.asarray(self.values.array.astype(float, copy=False))
            infinite = np.isinf(numbers)
            return np.where(infinite, np.nan, numbers), infinite
        codes, labels = self.table.distinct(self.header)
        labels = [text.removesuffix(unit).strip() or text for text in labels]
        too_small = least and all(cells.number(text) < least for text in labels if cells.open_mark(text))
        decimal = self._decimal_mark(codes, labels) if large and not too_small else None
        parsed = np.array([cells.number(text, large and cells.open_mark(text) != decimal) for text in labels])
        unreadable = np.isnan(parsed) & ~cells.are_missing(labels)
        return parsed[codes], unreadable[codes]

    def table_mark(self) -> str | None:
        """The decimal mark of the table's other numbers."""
        sample = self.table.frame.head(2000).to_numpy().ravel()
        return cells.decimal_mark(cell for cell in sample if isinstance(cell, str))

    def _decimal_mark(self, codes: np.ndarray, labels: list[str]) -> str | None:
        doubtful = [position for position, text in enumerate(labels) if cells.open_mark(text)]
        if not doubtful:
            return None
        mark = cells.decimal_mark(labels) or self.table_mark()
        round_thousands = all(labels[position].endswith("000") for position in doubtful)
        row = int(np.isin(codes, doubtful).argmax())
        if mark is None or (round_thousands and cells.open_mark(labels[codes[row]]) == mark and _few(labels)):
            raise InputError(
                tr(
                    '{where}: "{value}" could be a decimal number or a number of thousands. '
                    "Write it without a thousands separator and without needless decimals.",
                    where=self.table.where(row, self.header),
                    value=labels[codes[row]],
                )
            )
        return mark


def unit_beside(header: object, unit: str) -> str:
    """Nothing, where the header already ends with it."""
    stated = "(" in str(header) and key(str(header).rpartition("(")[2]) == key(unit)
    return f" ({unit})" if unit and not stated else ""


def _few(labels: list[str]) -> bool:
    """Whether 1.000 stands among numbers without decimals (500), and not in a column formatted to three places."""
    return any(text.isdigit() for text in labels)


def named_header(table: Table, name: str) -> str | None:
    """The header that a user's name for a column stands for; None if there is none."""
    if name in table.frame.columns:
        return name
    alike = [header for header in table.frame.columns if key(str(header)) == key(name)]
    if len(alike) == 1:
        return alike[0]
    others = {own: header for (_, header), own in table.renamed.items()}
    found = table.other_names.get(name) or table.other_names.get(key(name)) or others.get(name)
    return found if found in table.frame.columns else None


class Columns:
    """The columns of one table. `named` holds what the user typed for each parameter, if anything."""

    def __init__(self, table: Table, findings: Findings, named: Mapping[str, str | None] | None = None) -> None:
        self.table, self.findings = table, findings
        findings.headers.setdefault(table.name, [str(header) for header in table.frame.columns])
        self._twins = {header for others in table.twins.values() for header in others}
        self.named = {parameter: self.resolve(parameter, name) for parameter, name in (named or {}).items() if name}

    def resolve(self, parameter: str, name: str) -> str:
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

    def column(self, header: str, role: str = "", named: bool = False) -> Column:
        return Column(self.table, header, role, named, self.findings)

    @staticmethod
    def role_of(header: object, roles: tuple[str, ...]) -> str:
        return next((role for role in roles if headers.mentions(str(header), role)), roles[0])

    def is_free(self, header: object) -> bool:
        """Neither named for a role nor under IGNORE."""
        hidden = key(str(header)) in self.findings.ignored
        return not hidden and header not in self.named.values() and header not in self._twins

    def spare(self) -> list[Column]:
        """The free columns that nothing has used so far."""
        used = self.findings.used.get(self.table.name, ())
        return [self.column(header) for header in self.table.frame if self.is_free(header) and str(header) not in used]

    def candidates(self, roles: Iterable[str]) -> list[tuple[int, str, str]]:
        """Rank, header and role of the columns that could serve, best first. An empty column ranks last."""
        found = [
            (rank + (100 if self._is_empty(header) else 0), header, role)
            for header in self.table.frame.columns
            for role in roles
            if self.is_free(header) and (rank := headers.rank(str(header), role))
        ]
        return sorted(found, key=lambda candidate: candidate[0])

    def all(self, *roles: str) -> list[Column]:
        return [Column(self.table, header, role, False, self.findings) for _, header, role in self.candidates(roles)]

    def _is_empty(self, header: str) -> bool:
        return all(cells.cell_text(value).lower() in cells.MISSING for value in self.table.frame[header].head(50)) and (
            not self.table.filled(header).any()
        )

    def find(self, *roles: str, parameter: str = "") -> Column | None:
        """The column that the parameter names, else the best one by its header. Equally good ones are a question."""
        if parameter in self.named:
            return self.column(self.named[parameter], self.role_of(self.named[parameter], roles), named=True)
        found = self.candidates(roles)
        if not found:
            return None
        best, header, role = found[0]
        frame = self.table.frame
        rivals = [other for rank, other, _ in found if rank == best < 100 and other != header]
        rivals = [other for other in rivals if not frame[other].astype(object).equals(frame[header].astype(object))]
        column = self.column(header, role)
        if rivals:
            equal = [str(name) for name in [header, *rivals]]
            answers = [
                Answer(
                    tr('Take "{column}"', column=name),
                    {parameter: name} if parameter else {"IGNORE": "; ".join(o for o in equal if o != name)},
                )
                for name in equal
            ]
            seen = tr(
                "{table}: the columns {columns} could each be the one meant.",
                table=self.table.name,
                columns=quoted(equal),
            )
            self.findings.ask("column", seen, *answers, table=self.table.name, column=header)
        return column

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
