"""Fills a new GeoPackage table without shapes through SQLite, some three times as fast as feature by feature."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ..core.findings import Progress
from .destinations import Place
from .field_types import python_type
from .layers_out import Rows, not_written

_BATCH = 20_000


def suits(rows: Rows, place: Place | None) -> bool:
    """Only a file of its own: QGIS may hold one with other layers open, through another copy of SQLite."""
    own_file = place is not None and place.layer is None and place.path.suffix.lower() == ".gpkg"
    return own_file and rows.shape is None and all(python_type(field) in (int, float, str) for field in rows.fields)


def insert_rows(path: Path, rows: Rows, name: str, progress: Progress) -> None:
    """Into the one table of the file, which QGIS has made, empty, and closed."""
    try:
        with closing(sqlite3.connect(path)) as database, database:
            database.execute("BEGIN")
            (table,) = database.execute("SELECT table_name FROM gpkg_contents").fetchone()
            # GDAL counts the rows by a trigger, which would double the time.
            counters = database.execute(
                "SELECT name, sql FROM sqlite_master WHERE name = 'trigger_insert_feature_count_' || ?", [table]
            ).fetchall()
            for trigger, _ in counters:
                database.execute(f"DROP TRIGGER {_quoted(trigger)}")
            names, blanks = ", ".join(map(_quoted, rows.fields.names())), ", ".join("?" * len(rows.columns))
            statement = " ".join(["INSERT INTO", _quoted(table), f"({names}) VALUES ({blanks})"])
            columns = [_coded(column) for column in rows.columns]
            for start in range(0, rows.length, _BATCH):
                progress(start / rows.length)
                batch = slice(start, start + _BATCH)
                database.executemany(statement, zip(*(_cells(*column, batch) for column in columns)))
            for _, definition in counters:
                database.execute(definition)
                database.execute("UPDATE gpkg_ogr_contents SET feature_count = ?", [rows.length])
    except sqlite3.Error as error:
        raise not_written(name, error) from None
    progress(1)


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _coded(column: Any) -> tuple[Any, np.ndarray | None]:
    if isinstance(column, pd.Categorical):
        return column.codes, np.array([*column.categories, np.nan], dtype=object)
    return column, None


def _cells(values: Any, texts: np.ndarray | None, batch: slice) -> list[Any]:
    """SQLite stores NaN as NULL, and Python hands it over faster than None."""
    part = values[batch] if texts is None else texts[values[batch]]
    if texts is not None or part.dtype.kind == "f":
        return np.asarray(part).tolist()
    cells = np.array(part, dtype=object)
    cells[np.asarray(pd.isna(part))] = np.nan
    return cells.tolist()
