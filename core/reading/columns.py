"""Finds the column for each role, and records in the run's `Reading` which one it took, and why."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import quoted, tr
from ..vocabulary.questions import Answer, column_item
from ..vocabulary.roles import LISTS, ROLES, role_names, role_of_header_key
from ..vocabulary.table_reading import ASSUMED, unit_words
from ..vocabulary.words import key
from . import cells, headers
from .census_headers import marked
from .column import Column, given_columns, reading_of, role_of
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
                    'COLUMNS gives the role "{role}" to {columns} of {table}, but only one column can have '
                    "this role. Give the role to one column only.",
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
                    '{table} has no column "{name}", which is given under {parameter}. The columns are {columns}.',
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
            (0, header, role_of(header, own))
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
            return self.column(self.named[parameter], role_of(self.named[parameter], roles), named=True)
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
                "{table}: any of the columns {columns} could be the {role}.",
                table=self.table.name,
                columns=quoted(equal),
                role=role_names().get(role_of_header_key(role), role),
            )
            answers = [self.answer_for_column(name, role, parameter) for name in equal]
            self.findings.ask("column", seen, *answers, table=self.table.name, column=header)
        return self.column(header, role, not best)

    def answer_for_column(self, header: object, role: str, parameter: str = "") -> Answer:
        item = column_item(f"{self.table.id}.{header}" if self.table.id else header, role_of_header_key(role))
        return Answer(tr('Use "{column}"', column=header), {parameter: str(header)} if parameter else item)

    def require(self, *roles: str, parameter: str = "", likely: Sequence[Column] | None = None) -> Column:
        """A column that is not found is a question. The run goes on with the first of the `likely` ones."""
        column, role = self.find(*roles, parameter=parameter), role_of_header_key(roles[0])
        if column is not None and (column.named or not self._is_empty(column.header)):
            return column
        likely = self.likely(role) if likely is None else likely
        if column is not None and not likely:
            return column
        seen = tr(
            "{table}: no column was recognised as the {what}. Choose the column under {parameter}. The "
            "columns are {columns}.",
            table=self.table.name,
            what=role_names()[role],
            parameter=parameter or f'COLUMNS ("…={role}")',
            columns=quoted(self.table.frame.columns, 40),
        )
        if column is not None:
            seen = column.about(tr("the column is empty. Which column contains the {what}?", what=role_names()[role]))
        if not likely:
            raise InputError(seen)
        answers = [self.answer_for_column(one.header, roles[0], parameter) for one in likely[:_MOST_CANDIDATES]]
        if role == "dbh" and parameter == "DBH" and not likely[0].mentions(*roles):  # numbers alone can't tell which
            label = tr("It is {unit}", unit=unit_words("girth_cm"))
            answers.insert(1, Answer(f"{answers[0].label}. {label}", {**answers[0].parameters, "DBH_UNIT": "girth_cm"}))
        self.findings.ask("column", seen, *answers, table=self.table.name)
        self.findings.reading.settle(self.table.id, likely[0].header, role, ASSUMED)
        self._heed_user()
        return self.column(likely[0].header, role_of(likely[0].header, roles), named=True)

    def likely(self, role: str) -> list[Column]:
        """The spare columns whose cells are of the right kind, those first whose header hints at the role."""
        wants_numbers, headed = bool(ROLES[role].quantities), ROLES[role].headed.split()

        def fits(column: Column) -> bool:
            filled = self.table.filled(column.header)
            numeric = 2 * np.count_nonzero(~np.isnan(column.numbers()[0])) > filled.sum()
            wrong = [unit for unit in headers.all_units(str(column.header)) if unit.sure]
            suits = not wrong or any(headers.suits(unit, own) for unit in wrong for own in headed)
            is_other = column.header_names_role(*_NEVER_MISTAKEN) and not column.mentions(*headed)
            return bool(filled.any() and suits and (numeric or not wants_numbers) and not is_other)

        def hint(column: Column) -> tuple[bool, bool, bool]:
            has_unit = any(headers.units(str(column.header), own) for own in headed)
            return (
                not column.mentions(*headed),
                not has_unit,
                wants_numbers != cells.is_number(column.texts().categories[-1]),
            )

        return sorted(filter(fits, self.spare()), key=hint)
