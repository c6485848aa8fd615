"""Equation files as the plugin writes them: CSV that Excel opens as it is."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Mapping
from pathlib import Path

import pandas as pd

from ..reading.cells import escape_formula
from ..writing.staging import atomic_write
from .catalogue import COLUMNS, FORMAT


def equation_table(rows: Iterable[Mapping[str, str]]) -> pd.DataFrame:
    """The same rows as a table, which a run takes in place of the file."""
    return pd.DataFrame([{**row, "format": str(FORMAT)} for row in rows], columns=list(COLUMNS), dtype=object).fillna(
        ""
    )


def write_equations(path: Path | str, rows: Iterable[Mapping[str, str]]) -> None:
    """The column calibrated_at is written only where it is needed, because version 0.2 refuses a file that has it."""
    rows = list(rows)
    columns = [name for name in COLUMNS if name != "calibrated_at" or any(row.get(name) for row in rows)]
    with atomic_write(path, ".csv") as staged, staged.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.DictWriter(file, columns)
        writer.writeheader()
        writer.writerows(
            {**{name: escape_formula(row.get(name, "")) for name in columns}, "format": FORMAT} for row in rows
        )
