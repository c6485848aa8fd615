"""What a run has to tell: how it read its tables, its remarks, its questions, and a row for each problem."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from .codes import Codes, read_codes
from .corrections import Corrections
from .errors import InputError
from .given_columns import read_given
from .language import quoted, tr
from .notices import LARGE, UNKNOWN, Log, Notice, ranked, ranked_for_user
from .options import Answers
from .problems import Problem, Rows, Stakes, problem_notices, problem_table
from .progress import check_cancelled
from .provenance import Provenance
from .questions import Answer, Question, acceptable_questions, listed
from .roles import role_names
from .table_reading import Reading
from .trials import GUESSES, Trial, evaluate_questions, evaluate_suggestion
from .types import Crs, Which
from .words import key

_TABLE_OF_COLUMN = {
    "REGION_FIELD": "REGIONS",
    "ECOREGION_FIELD": "ECOREGIONS",
    "STRATUM_FIELD": "STRATA",
    "STRATUM_AREA": "STRATA",
    **dict.fromkeys(("STOCK_CLASS", "STOCK_FIELD", "STOCK_ERROR"), "STOCKS"),
}


@dataclass
class Findings:
    reading: Reading = field(default_factory=Reading)
    corrections: Corrections = field(default_factory=Corrections)
    plot_points: np.ndarray | None = None  # longitude and latitude of each plot
    notices: list[Notice] = field(default_factory=list)  # about whole columns or tables
    notes: list[str] = field(default_factory=list)  # how something was read, where one reading was possible
    plot_ids: dict[str, pd.Categorical] = field(default_factory=dict)  # table -> the plot of each of its rows
    crs: Crs = None  # of frames that have none
    codes: Codes = field(default_factory=Codes)
    accepted: set[str] = field(default_factory=set)  # the names under ACCEPT
    questions: list[Question] = field(default_factory=list)  # those that are open
    settled: list[Question] = field(default_factory=list)  # those that ACCEPT answered
    workbooks: dict[Any, Any] = field(default_factory=dict)  # by path, while a run reads several tables from one
    trail: Provenance = field(default_factory=Provenance)
    trial: Trial | None = None  # runs the job again with further parameters, while the questions are gathered
    _suggestions: list[tuple[str, Answer]] = field(default_factory=list)
    _gathering: bool = False
    _problems: list[Problem] = field(default_factory=list)

    def apply_answers(self, answers: Answers) -> Findings:
        self.reading.ignored = frozenset(key(header) for header in listed(answers.ignore))
        self.reading.given = read_given(answers.columns)
        self.corrections.source = answers.corrections
        self.crs = getattr(answers, "crs", None)
        self.codes = read_codes(answers.codes)
        self.accepted = {
            name.casefold() for entry in listed(answers.accept) for name in entry.replace(",", " ").split()
        }
        if unknown := sorted(self.accepted - acceptable_questions().keys()):
            sentence = tr(
                "ACCEPT: {unknown} is not the name of a question. The valid names are {names}.",
                unknown=quoted(unknown),
                names=", ".join(acceptable_questions()),
            )
            raise InputError(sentence)
        self.report_columns_without_table(answers)
        return self

    def report_columns_without_table(self, settings: Answers) -> None:
        """A parameter that names a column has no effect if its table is not given."""
        for name, table in _TABLE_OF_COLUMN.items():
            if not (header := getattr(settings, name.lower(), None)) or getattr(settings, table.lower()) is not None:
                continue
            sentence = tr(
                '{name} ("{column}") was not used, because it names a column of {table}, which was not given.',
                name=name,
                column=header,
                table=getattr(settings, f"{table}_PARAMETER", table),  # a tool may have its own name for the table
            )
            if table == "REGIONS" and hasattr(settings, "stratum_region"):
                sentence += " " + tr(
                    "To take the regions from a column of the strata, use STRATUM_REGION. For a column of the "
                    "plots, use PLOT_REGION."
                )
            elif name == "STRATUM_FIELD":
                sentence += " " + tr("For a column of the plots, use PLOT_STRATUM.")
            elif table == "ECOREGIONS":
                sentence += " " + tr("For a column of the plots, use PLOT_ECOREGION.")
            self.remark(sentence, LARGE)

    def scratch_copy(self) -> Findings:
        """With the user's choices, for a look at a table that is to leave no trace."""
        return Findings(Reading(self.reading.given, self.reading.ignored), codes=self.codes, crs=self.crs)

    def remark(self, sentence: str, effect: float = UNKNOWN) -> None:
        """Something that the user should decide. `effect` is the share of the result that may be wrong."""
        if all(notice.text != sentence for notice in self.notices):
            self.notices.append(Notice(sentence, effect))

    @property
    def warning_messages(self) -> list[str]:
        """Those that are warnings, the largest effect first."""
        return ranked(self.notices).warnings

    def suggest(self, seen: str, answer: Answer) -> None:
        """Another reading that may be the right one. It is tried when the run ends, and reported with its effect."""
        if (seen, answer) not in self._suggestions:
            self._suggestions.append((seen, answer))

    def ask(self, name: str, seen: str, *answers: Answer, table: str = "", column: object = "") -> bool:
        """Whether the user has said that it is as given. If not, the caller goes on with the first answer.

        A name that is not among the `acceptable_questions` has no reading "as given", and so can't be accepted.
        """
        as_given = (
            [Answer(acceptable_questions()[name].rstrip("."), {"ACCEPT": name})]
            if name in acceptable_questions()
            else []
        )
        question = Question(name, seen, (*answers, *as_given), table, str(column))
        kept = self.settled if name in self.accepted else self.questions
        if all(replace(other, answers=()) != replace(question, answers=()) for other in kept):
            kept.append(question)
        if self.questions and not self._gathering:
            raise InputError(questions=self.questions)
        return name in self.accepted

    def is_asking(self, *names: str) -> bool:
        return any(question.name in names for question in self.questions)

    @contextmanager
    def collecting_questions(self, stop: bool = True, checked: bool = True) -> Iterator[None]:
        """Lets the steps inside go on past a question, so that all of a run's come together at the end.

        `checked` says that the steps read all the tables, so that every item of COLUMNS must have been found.
        """
        if self._gathering:
            yield
            return
        self._gathering = True
        try:
            yield
            if checked:
                self._check_given_columns()
                self.corrections.check_all_applied()
                self._try_suggestions()
            self.questions[:] = evaluate_questions(self.questions, self.trial)
        except InputError as error:
            if not self.questions:
                raise
            refusal = "" if self.is_asking(*GUESSES) else error.refusal  # it may be the fault of the guess
            self.questions[:] = evaluate_questions(self.questions, self.trial)
            raise InputError(refusal, self.questions) from None
        finally:
            self._gathering, self.trial = False, None
        if self.questions and (stop or self.is_asking("area")):  # without an area there is no provisional result
            raise InputError(questions=self.questions)

    def _try_suggestions(self) -> None:
        for seen, answer in () if self.questions else self._suggestions:
            self.notices += filter(None, [evaluate_suggestion(seen, answer, self.trial)])

    def _check_given_columns(self) -> None:
        """An item of COLUMNS that has no effect must not pass for one that has."""
        reading = self.reading
        for given in (given for given in reading.given if given.item):
            tables = [table for own, table in reading.tables.items() if given.table in ("", own)]
            if given not in reading.matched:
                sentence = tr(
                    'COLUMNS: "{item}" names a column that no table has. The columns are {columns}.',
                    item=given.item,
                    columns=quoted(
                        (header for table in tables or reading.tables.values() for header in table.inputs), 60
                    ),
                )
                raise InputError(sentence)
            places = [(reading.tables[own], header) for own, header in reading.matched[given]]
            if given.role and not any(use.header == at for table, at in places for use in reading.uses_of(table)):
                sentence = tr(
                    '{table}, column "{column}": COLUMNS gives this column the role "{role}", but this run '
                    "did not need a column with that role.",
                    table=places[0][0].name,
                    column=places[0][1],
                    role=role_names()[given.role],
                )
                self.remark(sentence)

    def problem(
        self, table: Rows, rows: Which, header: str | None, kind: str, problem: str | Sequence[str], action: str
    ) -> None:
        """Reports the rows, given as a mask or as positions. `problem` is one sentence, or one for each row."""
        check_cancelled()
        rows = np.flatnonzero(rows) if np.asarray(rows).dtype == bool else np.asarray(rows, dtype=np.int64)
        if len(rows):
            values = "" if header is None else table.cells_at(rows, header)
            column = "" if header is None else table.own_headers(rows, header)
            ids = self.plot_ids.get(table.name, ())
            plot = np.asarray(ids[rows]) if len(ids) == len(table) else ""
            self._problems.append(Problem(table, rows, plot, column, values, problem, action, kind))

    def problems(self, stakes: Stakes | None = None) -> pd.DataFrame:
        return problem_table(self._problems, stakes)

    def problem_groups(self) -> list[Problem]:
        return list(self._problems)

    def problem_kinds(self) -> set[str]:
        return {problem.kind for problem in self._problems}

    def column_lines(self) -> list[str]:
        """Every column of every table: what it was taken for, or that it was not used. Then what was accepted."""
        lines = self.reading.lines() + [note.rstrip(".") for note in dict.fromkeys(self.notes)]
        for name in dict.fromkeys(question.name for question in self.settled):
            lines.append(
                tr("Accepted ({name}): {statement}", name=name, statement=acceptable_questions()[name].rstrip("."))
            )
        return lines

    def log(self, more: Iterable[Notice] = (), shares: Stakes | None = None) -> Log:
        """The remarks, the problems by their cause and `more`, ranked. `shares` gives the effect of a problem's rows."""
        return ranked_for_user([*more, *self.notices, *problem_notices(self._problems, shares)])
