"""Finds the column for each role, and records in the run's `Reading` which one it took, and why."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.given_columns import GivenColumn
from ..vocabulary.language import quoted, tr
from ..vocabulary.notices import UNKNOWN
from ..vocabulary.progress import heed_cancel
from ..vocabulary.questions import Answer, column_item
from ..vocabulary.roles import LISTS, ROLES, role_headed, role_names
from ..vocabulary.table_reading import ASSUMED, GIVEN, HEADER, NOTE, VALUES, TableReading, Use, unit_words
from ..vocabulary.types import Which
from ..vocabulary.words import key
from . import cells, headers
from .census_headers import marked
from .number_cells import read_numbers, table_mark
from .table import Table, named_header

_EMPTY = 100  # added to the rank of an empty column
_DESCRIPTIVE = ("date", "note", "cluster", "stratum", "region")  # roles that don't keep a column from another use
_MOST_CANDIDATES = 8
_NEVER_MISTAKEN = (
    "serial",
    "plot",
    "subplot",
    "tree_id",
    "lon",
    "lat",
    "census",
    "age",
    "pom",
    "note",
    "link",
    "of_the_site",
)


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
        return self.role if self.role in ROLES else role_headed(self.role)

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
            replace(self, header=header, role=Columns.role_of(header, roles))
            for header in self.table.twins.get(self.header, ())
        ]

    def has_few(self, most: int) -> bool:
        """Whether it has no more distinct values than this, and so is quick to read as text."""
        return self.table.variety(self.header) <= most + 1

    def rank(self, role: str) -> int | None:
        """As `headers.rank`; but a role that COLUMNS gives is the column's only one."""
        if (given := self.given) is not None:
            return 1 if given.role and role in ROLES[given.role].headed.split() else None
        return headers.rank(str(self.header), role)

    def is_headed(self, *roles: str) -> bool:
        return any(map(self.rank, roles))

    def is_plain(self, role: str = "") -> bool:
        """Whether the header can mean nothing but this role."""
        return self.rank(role or self.role) == 1

    def mentions(self, *roles: str) -> bool:
        by_header = any(headers.mentions(str(self.header), role) for role in roles)
        return by_header or (self.given is not None and self.is_headed(*(role for role in roles if role != "girth")))

    def used_as(self, role: str, unit: str = "", unit_basis: str = HEADER, detail: str = "") -> Column:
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
        heed_cancel()
        return read_numbers(self.table, self.header, self.findings, unit, large, least)

    def table_mark(self) -> str | None:
        return table_mark(self.table)


def reading_of(table: Table, findings: Findings) -> TableReading:
    return findings.reading.of(table.id or table.name, table.name)


def given_columns(table: Table, findings: Findings) -> dict[str, GivenColumn]:
    """By header, the items of COLUMNS that are about this table. One that names the table comes first."""
    reading = findings.reading
    if not reading.given:
        return {}

    def find() -> dict[str, GivenColumn]:
        found = {}
        for given in sorted(reading.given, key=lambda given: (bool(given.item), bool(given.table))):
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


class Columns:
    """The columns of one table. `named` has the table's parameters, each with the header that the user typed, if any.

    An item of COLUMNS acts as the parameter of its role does, and comes before it.
    """

    def __init__(self, table: Table, findings: Findings, named: Mapping[str, str | None] | None = None) -> None:
        self.table, self.findings, self.reading = table, findings, reading_of(table, findings)
        if not self.reading.headers:
            self.reading.headers = [str(header) for header in table.frame.columns]
            self.reading.merged_into = {own: header for (_, header), own in table.renamed.items()}
        self._twins = {header for others in table.twins.values() for header in others}
        self._parameters = dict(named or {})
        self._heed_user()

    def _heed_user(self) -> None:
        self.given = given_columns(self.table, self.findings)
        named = {parameter: self.resolve(parameter, name) for parameter, name in self._parameters.items() if name}
        self.named = {parameter: header for parameter, header in named.items() if header not in self.given}
        for role in dict.fromkeys(given.role for given in self.given.values() if given.role):
            own = self.given_as(role)
            if len(own) > 1 and not ROLES[role].several and not all(marked(str(header))[1] for header in own):
                sentence = tr(
                    'COLUMNS gives the role "{role}" to {columns} of {table}, but only one column can have it. Keep one.',
                    role=role,
                    columns=quoted(own),
                    table=self.table.name,
                )
                raise InputError(sentence)
            for parameter in ROLES[role].parameters.split():
                if own and parameter in self._parameters and parameter not in LISTS:
                    self.named[parameter] = own[0]
        for parameter, header in named.items():  # such as DBH, where two visits' columns have become one
            if header in self.given and self.given[header].role.startswith("dbh") and parameter == "DBH":
                self.named.setdefault(parameter, header)

    def given_as(self, role: str) -> list[str]:
        """The headers to which COLUMNS gives this role."""
        return [header for header, given in self.given.items() if given.role == role and header not in self._twins]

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

    def take(self, rows: np.ndarray) -> Columns:
        """The same columns, of the rows at these positions."""
        return Columns(self.table.take(rows), self.findings, self._parameters)

    @staticmethod
    def role_of(header: object, roles: tuple[str, ...]) -> str:
        return next((role for role in roles if headers.mentions(str(header), role)), roles[0])

    def is_ignored(self, header: object) -> bool:
        given = self.given.get(header)  # type: ignore[call-overload]
        return not given.role if given is not None else key(str(header)) in self.findings.reading.ignored

    def is_free(self, header: object) -> bool:
        """Neither named for a role nor ignored."""
        return not self.is_ignored(header) and header not in self.named.values() and header not in self._twins

    def spare(self) -> list[Column]:
        """The free columns that nothing has used so far, and that the user gave no role."""
        taken = {header for header, given in self.given.items() if given.role not in _DESCRIPTIVE}
        free = (header for header in self.table.frame if self.is_free(header) and header not in taken)
        return [self.column(header) for header in free if not self.reading.is_used(str(header))]

    def candidates(self, roles: Iterable[str]) -> list[tuple[int, str, str]]:
        """Rank, header and role of the columns that could serve, best first. An empty column ranks last."""
        roles = tuple(roles)
        given = [
            (0, header, self.role_of(header, own))
            for header in self.given
            if (own := tuple(filter(self.column(header).rank, roles))) and header not in self._twins
            if "dbh" in own or "girth" not in own  # a given diameter is a girth only by its unit or its header
        ]
        if given:
            return given
        found = [
            (rank + (_EMPTY if self._is_empty(header) else 0), header, role)
            for header in self.table.frame.columns
            for role in roles
            if (rank := headers.rank(str(header), role)) and self.is_free(header) and header not in self.given
        ]
        return sorted(found, key=lambda candidate: candidate[0])

    def all(self, *roles: str) -> list[Column]:
        return [self.column(header, role, not rank) for rank, header, role in self.candidates(roles)]

    def _is_empty(self, header: str) -> bool:
        return all(cells.cell_text(value).lower() in cells.MISSING for value in self.table.frame[header].head(50)) and (
            not self.table.filled(header).any()
        )

    def find(self, *roles: str, parameter: str = "") -> Column | None:
        """The column that the user named, else the best one by its header. Equally good ones are a question."""
        if parameter in self.named:
            return self.column(self.named[parameter], self.role_of(self.named[parameter], roles), named=True)
        found = self.candidates(roles)
        if not found:
            return None
        best, header, role = found[0]
        frame = self.table.frame
        rivals = [other for rank, other, _ in found if 0 < rank == best < _EMPTY and other != header]
        rivals = [other for other in rivals if not frame[other].astype(object).equals(frame[header].astype(object))]
        if rivals:
            equal = [str(name) for name in dict.fromkeys([header, *rivals])]
            seen = tr(
                "{table}: the columns {columns} could each be the {role}.",
                table=self.table.name,
                columns=quoted(equal),
                role=role_names().get(role_headed(role), role),
            )
            answers = [self.answer_taking(name, role, parameter) for name in equal]
            self.findings.ask("column", seen, *answers, table=self.table.name, column=header)
        return self.column(header, role, not best)

    def answer_taking(self, header: object, role: str, parameter: str = "") -> Answer:
        item = column_item(f"{self.table.id}.{header}" if self.table.id else header, role_headed(role))
        return Answer(tr('Take "{column}"', column=header), {parameter: str(header)} if parameter else item)

    def require(self, *roles: str, parameter: str = "", likely: Sequence[Column] | None = None) -> Column:
        """A column that is not found is a question. The run goes on with the first of the `likely` ones."""
        column, role = self.find(*roles, parameter=parameter), role_headed(roles[0])
        if column is not None and (column.named or not self._is_empty(column.header)):
            return column
        likely = self.likely(role) if likely is None else likely
        if column is not None and not likely:
            return column
        seen = tr(
            "{table}: no column was recognised as the {what}. Choose it under {parameter}. The columns are {columns}.",
            table=self.table.name,
            what=role_names()[role],
            parameter=parameter or f'COLUMNS ("…={role}")',
            columns=quoted(self.table.frame.columns, 40),
        )
        if column is not None:
            seen = column.about(tr("it is empty. Which column holds the {what}?", what=role_names()[role]))
        if not likely:
            raise InputError(seen)
        answers = [self.answer_taking(one.header, roles[0], parameter) for one in likely[:_MOST_CANDIDATES]]
        if role == "dbh" and parameter == "DBH" and not likely[0].mentions(*roles):  # numbers alone can't tell which
            label = tr("It is {unit}", unit=unit_words("girth_cm"))
            answers.insert(1, Answer(f"{answers[0].label}. {label}", {**answers[0].parameters, "DBH_UNIT": "girth_cm"}))
        self.findings.ask("column", seen, *answers, table=self.table.name)
        self.findings.reading.settle(self.table.id, likely[0].header, role, ASSUMED)
        self._heed_user()
        return self.column(likely[0].header, self.role_of(likely[0].header, roles), named=True)

    def likely(self, role: str) -> list[Column]:
        """The spare columns whose cells are of the right kind, those first whose header hints at the role."""
        wants_numbers, headed = bool(ROLES[role].quantities), ROLES[role].headed.split()

        def fits(column: Column) -> bool:
            filled = self.table.filled(column.header)
            numeric = 2 * np.count_nonzero(~np.isnan(column.numbers()[0])) > filled.sum()
            wrong = [unit for unit in headers.all_units(str(column.header)) if unit.sure]
            suits = not wrong or any(headers.suits(unit, own) for unit in wrong for own in headed)
            is_other = column.is_headed(*_NEVER_MISTAKEN) and not column.mentions(*headed)
            return bool(filled.any() and suits and (numeric or not wants_numbers) and not is_other)

        def hint(column: Column) -> tuple[bool, bool, bool]:
            has_unit = any(headers.units(str(column.header), own) for own in headed)
            return (
                not column.mentions(*headed),
                not has_unit,
                wants_numbers != cells.is_number(column.texts().categories[-1]),
            )

        return sorted(filter(fits, self.spare()), key=hint)
