"""The rows that have a problem: a table with a line for each, and one notice for each cause."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np
import pandas as pd

from .language import quoted, tr
from .notices import SMALL, Notice

PROBLEM_FIELDS = ["table", "line", "plot", "column", "value", "problem", "action", "kind"]
# Problems that valid files have too. They count by their effect alone, whereas any other kind is always a warning.
_ORDINARY = frozenset(
    {
        *("outlying_dbh", "outlying_height", "height_ratio", "below_threshold", "same_location", "fewer_subplots"),
        *("dead_note", "far_from_plot", "shrunk", "lost", "fast_growth", "large_recruit", "revived", "species_changed"),
        *("repeated_transition", "no_cluster", "measured_once", "spelling"),
    }
)
# Problems about which the user has nothing to decide.
_ROUTINE = frozenset({"placeholder", "subtotal", "corrected", "no_ecoregion_needed"})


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


@dataclass(frozen=True)
class Problem:
    """Rows of one table that have the same kind of problem. A text is one for all of them, or one for each."""

    table: Rows
    rows: np.ndarray
    plot: str | np.ndarray
    column: str | list[str]
    value: str | list[str]
    problem: str | Sequence[str]
    action: str
    kind: str

    def sentence(self, position: int) -> str:
        texts = (self.column, self.value, self.problem)
        column, value, problem = (text if isinstance(text, str) else text[position] for text in texts)
        shown = f"{quoted([value])}. " if column else ""
        stop = "." * problem[-1:].isalnum()  # a reason that the user wrote may lack it
        return f"{self.table.where(self.rows[position], column)}: {shown}{problem}{stop} {self.action}"


Stakes = Callable[[Problem], np.ndarray]  # for each row, how much of the result it touches


def problem_table(problems: Sequence[Problem], stakes: Stakes | None = None) -> pd.DataFrame:
    """`stakes` gives the field `stake_tha`."""
    parts = [
        pd.DataFrame(
            {
                "table": one.table.places(one.rows),
                "line": one.table.lines[one.rows],
                **{name: getattr(one, name) for name in PROBLEM_FIELDS[2:]},
                **({"stake_tha": stakes(one)} if stakes else {}),
            }
        )
        for one in problems
    ]
    if not parts:
        return pd.DataFrame(columns=PROBLEM_FIELDS + ["stake_tha"] * bool(stakes)).astype({"line": int})
    return pd.concat(parts).sort_values(["table", "line"], kind="stable").reset_index(drop=True)


def problem_notices(problems: Sequence[Problem], shares: Stakes | None = None) -> Iterator[Notice]:
    """Each cause is told by its weightiest row. `shares` gives each row's effect, as a share of the result."""
    causes: dict[tuple[str, str, str], list[Problem]] = {}
    for one in problems:
        causes.setdefault((one.table.name, one.kind, _grouped_action(one)), []).append(one)
    for (_, kind, _), alike in causes.items():
        effects = [np.nan_to_num(shares(one)) if shares else np.zeros(len(one.rows)) for one in alike]
        leader = max(range(len(alike)), key=lambda position: effects[position].max())
        position, effect = int(effects[leader].argmax()), float(sum(own.sum() for own in effects))
        lines = [np.delete(one.table.lines[one.rows], [position] * (one is alike[leader])) for one in alike]
        sentences = [alike[leader].sentence(position), _other_rows(np.concatenate(lines))]
        if kind in _ROUTINE:
            effect = 0.0
        elif effect >= 0.001:
            sentences.append(tr("About {share:.1f}% of the biomass may be affected.", share=min(100 * effect, 100.0)))
        elif shares is None:
            effect = SMALL
        yield Notice(" ".join(filter(None, sentences)), effect, kind not in _ORDINARY | _ROUTINE)


def _grouped_action(problem: Problem) -> str:
    """Routine problems of one kind make one notice, or two where some are about cells and some about whole rows."""
    return str(bool(problem.column)) if problem.kind in _ROUTINE else problem.action


def _other_rows(lines: np.ndarray) -> str:
    if len(lines) < 2:
        return tr("Line {line} has the same problem.", line=lines[0]) if len(lines) else ""
    return tr("{count:,} more rows have the same problem (lines {lines}).", count=len(lines), lines=listed_lines(lines))


def listed_lines(lines: np.ndarray, most: int = 8) -> str:
    return ", ".join(map(str, np.sort(lines)[:most].tolist())) + (", …" if len(lines) > most else "")
