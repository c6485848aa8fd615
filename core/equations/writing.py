"""Equation files as the plugin writes them: CSV that Excel opens as it is."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Mapping
from pathlib import Path

from ..reading.cells import inert
from ..writing.staging import whole_file
from .catalogue import COLUMNS, FORMAT


def write_equations(path: Path | str, rows: Iterable[Mapping[str, str]]) -> None:
    with whole_file(path) as staged, staged.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.DictWriter(file, COLUMNS)
        writer.writeheader()
        writer.writerows({**{column: inert(cell) for column, cell in row.items()}, "format": FORMAT} for row in rows)
