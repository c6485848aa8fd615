"""What a run has to tell: the columns that it took, its remarks, and a row for each problem."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from .cancelling import heed_cancel
from .language import quoted, tr
from .reading.cells import cell_text
from .reading.table import Table

PROBLEM_FIELDS = ["table", "line", "plot", "column", "value", "problem", "action", "kind"]
Progress = Callable[[float], None]  # takes the share done, from 0 to 1; may raise Cancelled


def part_of(progress: Progress | None, start: float, end: float) -> Progress:
    """The progress of one step, as a stretch of the whole."""
    return lambda share: progress(start + share * (end - start)) if progress else None


@dataclass
class Findings:
    columns: dict[str, dict[str, str]] = field(default_factory=dict)  # table -> what was read -> from which column
    taken: dict[str, dict[str, Any]] = field(default_factory=dict)  # table -> role -> header
    headers: dict[str, list[str]] = field(default_factory=dict)  # table -> all its headers
    units: dict[tuple[str, Any], str] = field(default_factory=dict)  # table and header -> how it was read
    plot_points: Any = None  # longitude and latitude of each plot
    remarks: list[str] = field(default_factory=list)
    plot_ids: dict[str, Any] = field(default_factory=dict)  # table -> the plot of each of its rows
    ignored: set[str] = field(default_factory=set)  # the keys of headers that are never found by their words
    _problems: list[tuple[Table, Any, dict[str, Any]]] = field(default_factory=list)

    def problem(self, table: Table, rows: Any, header: Any, kind: str, problem: Any, action: str) -> None:
        """Reports the rows, given as a mask or as positions. `problem` is one sentence, or one for each row."""
        heed_cancel()
        rows = np.flatnonzero(rows) if np.asarray(rows).dtype == bool else np.asarray(rows, dtype=int)
        if len(rows):
            values = "" if header is None else [cell_text(value) for value in table.frame[header].iloc[rows]]
            column = "" if header is None else str(header)
            said = {"column": column, "value": values, "problem": problem, "action": action, "kind": kind}
            self._problems.append((table, rows, said))

    def column_lines(self) -> list[str]:
        return [
            f"{table}: " + ", ".join(f"{what} = {column}" for what, column in used.items())
            for table, used in self.columns.items()
            if used
        ]

    def problem_lines(self, most: int = 12) -> list[str]:
        """For the log: the first problems of each kind, with their place."""
        lines = []
        for table, rows, said in self._problems:
            for position, row in enumerate(rows[: max(2, most // len(self._problems))]):
                value, problem = (
                    text if isinstance(text, str) else text[position] for text in (said["value"], said["problem"])
                )
                shown = f"{quoted([value])}. " if said["column"] else ""
                lines.append(f"{table.where(row, said['column'])}: {shown}{problem} {said['action']}")
        total = sum(len(rows) for _, rows, _ in self._problems)
        if total > len(lines):
            lines.append(tr("The table of problems has these and {count:,} more.", count=total - len(lines)))
        return lines

    def problems(self, stakes: Callable[[Table, Any, str], Any] | None = None) -> pd.DataFrame:
        """`stakes` gives the field `stake_tha` for rows of a table with a kind of problem."""
        parts = [
            pd.DataFrame(
                {
                    "table": table.places(rows),
                    "line": table.lines[rows],
                    "plot": np.asarray(self.plot_ids[table.name][rows]) if table.name in self.plot_ids else "",
                    **said,
                    **({"stake_tha": stakes(table, rows, said["kind"])} if stakes else {}),
                }
            )
            for table, rows, said in self._problems
        ]
        if not parts:
            return pd.DataFrame(columns=PROBLEM_FIELDS + ["stake_tha"] * bool(stakes)).astype({"line": int})
        return pd.concat(parts).sort_values(["table", "line"], kind="stable").reset_index(drop=True)
