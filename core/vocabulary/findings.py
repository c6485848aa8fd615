"""What a run has to tell: the columns that it took, its remarks, its questions, and a row for each problem."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, Protocol

import numpy as np
import pandas as pd

from .codes import Codes, read_codes
from .errors import InputError
from .language import quoted, tr
from .options import Answers
from .progress import heed_cancel
from .provenance import Trail
from .questions import Answer, Question, listed, subjects
from .types import Crs, Which
from .words import key

PROBLEM_FIELDS = ["table", "line", "plot", "column", "value", "problem", "action", "kind"]


class Rows(Protocol):
    """What a problem needs of its table."""

    @property
    def name(self) -> str: ...

    @property
    def lines(self) -> np.ndarray: ...

    def __len__(self) -> int: ...

    def cells_at(self, rows: np.ndarray, header: str) -> list[str]: ...

    def own_headers(self, rows: np.ndarray, header: str) -> str | list[str]: ...

    def places(self, rows: np.ndarray) -> list[str]: ...

    def where(self, row: int, header: object = None) -> str: ...


@dataclass
class Findings:
    columns: dict[str, dict[str, str]] = field(default_factory=dict)  # table -> what was read -> from which column
    taken: dict[str, dict[str, str]] = field(default_factory=dict)  # table -> role -> header
    headers: dict[str, list[str]] = field(default_factory=dict)  # table -> all its headers
    units: dict[tuple[str, str], str] = field(default_factory=dict)  # table and header -> how it was read
    plot_points: np.ndarray | None = None  # longitude and latitude of each plot
    remarks: list[str] = field(default_factory=list)  # warnings
    notes: list[str] = field(default_factory=list)  # how something was read, where one reading was possible
    plot_ids: dict[str, pd.Categorical] = field(default_factory=dict)  # table -> the plot of each of its rows
    ignored: set[str] = field(default_factory=set)  # the keys of headers that are never found by their words
    used: dict[str, set[str]] = field(default_factory=dict)  # table -> the headers of all the columns that were read
    derived: dict[str, str] = field(default_factory=dict)  # table -> the table whose columns it repeats
    crs: Crs = None  # of frames that have none
    codes: Codes = field(default_factory=Codes)
    accepted: set[str] = field(default_factory=set)  # the names under ACCEPT
    questions: list[Question] = field(default_factory=list)  # those that are open
    settled: list[Question] = field(default_factory=list)  # those that ACCEPT answered
    workbooks: dict[Any, Any] = field(default_factory=dict)  # by path, while a run reads several tables from one
    trail: Trail = field(default_factory=Trail)
    _gathering: bool = False
    _problems: list[tuple[Rows, Any, dict[str, Any]]] = field(default_factory=list)

    def heed(self, answers: Answers) -> Findings:
        self.ignored = {key(header) for header in listed(answers.ignore)}
        self.crs = getattr(answers, "crs", None)
        self.codes = read_codes(answers.codes)
        self.accepted = {
            name.casefold() for entry in listed(answers.accept) for name in entry.replace(",", " ").split()
        }
        if unknown := sorted(self.accepted - subjects().keys()):
            sentence = tr(
                "ACCEPT: {unknown} names no question. The names are {names}.",
                unknown=quoted(unknown),
                names=", ".join(subjects()),
            )
            raise InputError(sentence)
        return self

    def remark(self, sentence: str) -> None:
        if sentence not in self.remarks:
            self.remarks.append(sentence)

    def ask(self, name: str, seen: str, *answers: Answer, table: str = "", column: object = "") -> bool:
        """Whether the user has said that it is as given. If not, the caller goes on with the first answer.

        A name that is not among the `subjects` has no reading "as given", and so can't be accepted.
        """
        as_given = [Answer(subjects()[name].rstrip("."), {"ACCEPT": name})] if name in subjects() else []
        question = Question(name, seen, (*answers, *as_given), table, str(column))
        kept = self.settled if name in self.accepted else self.questions
        if question not in kept:
            kept.append(question)
        if self.questions and not self._gathering:
            raise InputError(questions=self.questions)
        return name in self.accepted

    @contextmanager
    def gathering(self, stop: bool = True) -> Iterator[None]:
        """Lets the steps inside go on past a question, so that all of a run's come together at the end."""
        if self._gathering:
            yield
            return
        self._gathering = True
        try:
            yield
        except InputError as error:
            if self.questions:
                raise InputError(error.refusal, self.questions) from None
            raise
        finally:
            self._gathering = False
        if stop and self.questions:
            raise InputError(questions=self.questions)

    def problem(
        self, table: Rows, rows: Which, header: str | None, kind: str, problem: str | Sequence[str], action: str
    ) -> None:
        """Reports the rows, given as a mask or as positions. `problem` is one sentence, or one for each row."""
        heed_cancel()
        rows = np.flatnonzero(rows) if np.asarray(rows).dtype == bool else np.asarray(rows, dtype=np.int64)
        if len(rows):
            values = "" if header is None else table.cells_at(rows, header)
            column = "" if header is None else table.own_headers(rows, header)
            ids = self.plot_ids.get(table.name, ())
            plot = np.asarray(ids[rows]) if len(ids) == len(table) else ""
            said = {"plot": plot, "column": column, "value": values, "problem": problem, "action": action, "kind": kind}
            self._problems.append((table, rows, said))

    def unused(self, table: str) -> list[str]:
        sharing = [table, *(other for other, source in self.derived.items() if source == table)]
        used = set().union(*(self.used.get(name, ()) for name in sharing))
        own = () if table in self.derived else self.headers.get(table, ())
        return [header for header in own if header not in used and header.lower() != "fid"]

    def column_lines(self) -> list[str]:
        """Every column of every table: what it was taken for, or that it was not used. Then what was accepted."""
        lines = []
        for table, used in self.columns.items():
            if used:
                lines.append(f"{table}: " + ", ".join(f"{what} = {column}" for what, column in used.items()))
            if used and (unused := self.unused(table)):
                lines.append(tr("{table}, not used: {columns}", table=table, columns=quoted(unused, 40)))
        lines += [note.rstrip(".") for note in dict.fromkeys(self.notes)]
        for name in dict.fromkeys(question.name for question in self.settled):
            lines.append(tr("Accepted ({name}): {statement}", name=name, statement=subjects()[name].rstrip(".")))
        return lines

    def problem_lines(self, most: int = 12) -> list[str]:
        """For the log: the first problems of each kind, with their place."""
        lines = []
        for table, rows, said in self._problems:
            for position, row in enumerate(rows[: max(2, most // len(self._problems))]):
                column, value, problem = (
                    text if isinstance(text, str) else text[position]
                    for text in (said["column"], said["value"], said["problem"])
                )
                shown = f"{quoted([value])}. " if column else ""
                lines.append(f"{table.where(row, column)}: {shown}{problem} {said['action']}")
        total = sum(len(rows) for _, rows, _ in self._problems)
        if total > len(lines):
            lines.append(tr("The table of problems has these and {count:,} more.", count=total - len(lines)))
        return lines

    def problems(self, stakes: Callable[[Rows, np.ndarray, str], np.ndarray] | None = None) -> pd.DataFrame:
        """`stakes` gives the field `stake_tha` for rows of a table with a kind of problem."""
        parts = [
            pd.DataFrame(
                {
                    "table": table.places(rows),
                    "line": table.lines[rows],
                    **said,
                    **({"stake_tha": stakes(table, rows, said["kind"])} if stakes else {}),
                }
            )
            for table, rows, said in self._problems
        ]
        if not parts:
            return pd.DataFrame(columns=PROBLEM_FIELDS + ["stake_tha"] * bool(stakes)).astype({"line": int})
        return pd.concat(parts).sort_values(["table", "line"], kind="stable").reset_index(drop=True)
