"""One column in one role: its cells, what its header says, and the messages about it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..vocabulary.findings import Findings
from ..vocabulary.given_columns import GivenColumn
from ..vocabulary.language import tr
from ..vocabulary.notices import UNKNOWN
from ..vocabulary.progress import check_cancelled
from ..vocabulary.questions import Answer
from ..vocabulary.roles import ROLES, role_of_header_key
from ..vocabulary.table_reading import ASSUMED, GIVEN, HEADER, NOTE, VALUES, TableReading, Use
from ..vocabulary.types import Which
from . import cells, headers
from .number_cells import read_numbers, table_mark
from .table import Table, named_header


@dataclass(frozen=True, eq=False)
class Column:
    table: Table
    header: str
    role: str  # a role of `resources/headers.csv`, or of `roles.ROLES`
    named: bool  # by the user; else found by its header or its values
    findings: Findings
    made: pd.Categorical | None = None  # in place of its texts, where other columns complete it

    @property
    def values(self) -> pd.Series:
        return self.table.frame[self.header]

    @property
    def public_role(self) -> str:
        return self.role if self.role in ROLES else role_of_header_key(self.role)

    @property
    def given(self) -> GivenColumn | None:
        """Its item of COLUMNS."""
        return given_columns(self.table, self.findings).get(self.header)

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
            replace(self, header=header, role=role_of(header, roles))
            for header in self.table.twins.get(self.header, ())
        ]

    def has_few_values(self, most: int) -> bool:
        """Whether it has no more distinct values than this, and so is quick to read as text."""
        return self.table.distinct_count(self.header) <= most + 1

    def rank(self, role: str) -> int | None:
        """As `headers.rank`; but a role that COLUMNS gives is the column's only one."""
        if (given := self.given) is not None:
            return 1 if given.role and role in ROLES[given.role].headed.split() else None
        return headers.rank(str(self.header), role)

    def header_names_role(self, *roles: str) -> bool:
        return any(map(self.rank, roles))

    def is_plain(self, role: str = "") -> bool:
        """Whether the header can mean nothing but this role."""
        return self.rank(role or self.role) == 1

    def mentions(self, *roles: str) -> bool:
        by_header = any(headers.mentions(str(self.header), role) for role in roles)
        return by_header or (
            self.given is not None and self.header_names_role(*(role for role in roles if role != "girth"))
        )

    def record_use(self, role: str, unit: str = "", unit_basis: str = HEADER, detail: str = "") -> Column:
        """Records the decision. `role` is one of `roles.ROLES`, and `detail` takes the unit's place in the log."""
        given = self.given
        if given is not None and not given.item and (given.unit or unit_basis not in (GIVEN, NOTE, ASSUMED)):
            basis = given.basis
        elif given is not None and not given.item:
            basis = unit_basis
        elif self.named or given is not None or unit_basis == GIVEN:
            basis = GIVEN
        elif unit_basis in (NOTE, ASSUMED):
            basis = unit_basis
        else:
            by_header = self.mentions(self.role, *ROLES[role].headed.split()) or not ROLES[role].headed
            basis = HEADER if by_header and unit_basis != VALUES else VALUES
        reading_of(self.table, self.findings).record(Use(str(self.header), role, unit, basis, detail))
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

    def remark(self, sentence: str, effect: float = UNKNOWN) -> None:
        self.findings.remark(self.about(sentence), effect)

    def suggest(self, sentence: str, parameters: Mapping[str, str | float]) -> None:
        """As `Findings.suggest`. The sentence says what the column may be."""
        self.findings.suggest(self.about(sentence), Answer(sentence, parameters))

    def numbers(self, unit: str = "", large: bool = False, least: float = 0) -> tuple[np.ndarray, np.ndarray]:
        """The numbers, NaN where there is none, and the rows that hold something else than a number.

        `large` says that a thousand is a sensible value here, so that 1,250 can't be taken for granted. It is
        thousands if the other reading is below `least`.
        """
        check_cancelled()
        return read_numbers(self.table, self.header, self.findings, unit, large, least)

    def table_mark(self) -> str | None:
        return table_mark(self.table)


def reading_of(table: Table, findings: Findings) -> TableReading:
    return findings.reading.of(table.id or table.name, table.name)


def given_columns(table: Table, findings: Findings) -> dict[str, GivenColumn]:
    """By header, the items of COLUMNS that are about this table. Of two, the later one holds."""
    reading = findings.reading
    if not reading.given:
        return {}

    def find() -> dict[str, GivenColumn]:
        found = {}
        for given in sorted(reading.given, key=lambda given: bool(given.item)):
            header = named_header(table, given.header) if given.table in ("", table.id, table.rows_of) else None
            if header is None and given.table:  # the dot may be a part of the header
                header = named_header(table, f"{given.table}.{given.header}")
            if header is not None:
                found[header] = given
                every.append((given, header))
        return found

    every: list[tuple[GivenColumn, str]] = []
    found, every = table.remembered(reading.given, lambda: (find(), every))
    for given, header in every:
        if (place := (table.id or table.name, str(header))) not in reading.matched.setdefault(given, []):
            reading.matched[given].append(place)
    return found


def role_of(header: object, roles: tuple[str, ...]) -> str:
    """The first of the roles that the header mentions, else the first."""
    return next((role for role in roles if headers.mentions(str(header), role)), roles[0])
