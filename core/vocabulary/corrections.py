"""The user's corrections of single cells and rows, from the table CORRECTIONS. `reading/correcting.py` applies them."""

from __future__ import annotations

from dataclasses import dataclass, field

import pandas as pd

from .errors import InputError
from .language import tr
from .types import Source

CORRECTION_FIELDS = ["table", "line", "column", "was", "now", "reason"]


@dataclass(frozen=True)
class Correction:
    table: str  # as it was typed: trees, Trees, or Trees (sheet) as in the table of problems
    line: int
    column: str  # "" leaves the row out
    was: str
    now: str
    reason: str
    where: str  # its own place in CORRECTIONS, for a message


@dataclass(frozen=True)
class Applied:
    correction: Correction
    table: str  # the id
    sheet: str  # "" where the table has one
    cells: dict[str, str]  # of its row, once corrected


@dataclass
class Corrections:
    source: Source | None = None
    listed: list[Correction] | None = None  # once the source has been read
    applied: list[Applied] = field(default_factory=list)

    def check_all_applied(self) -> None:
        done = {one.correction for one in self.applied}
        for correction in (one for one in self.listed or () if one not in done):
            sentence = tr(
                '{where}: this run does not read a table or sheet named "{table}". Write the name as it '
                "appears in the table of problems, or remove the correction.",
                where=correction.where,
                table=correction.table,
            )
            raise InputError(sentence)

    def frame(self) -> pd.DataFrame:
        """For a report."""
        rows = [[getattr(one.correction, name) for name in CORRECTION_FIELDS] for one in self.applied]
        return pd.DataFrame(rows, columns=CORRECTION_FIELDS).astype({"line": str})
