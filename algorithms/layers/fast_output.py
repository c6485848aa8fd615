"""Fills a new GeoPackage of rows or points through SQLite, several times as fast as feature by feature."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd

from ...core.arithmetic.threads import prefetch_map
from ...core.vocabulary.progress import Progress, sub_progress
from ...core.vocabulary.types import Cells
from .field_types import python_type
from .layers_out import Rows
from .packed_index import ROOT, packed

_MOST_VALUES = 16000 if sqlite3.sqlite_version_info >= (3, 32) else 999  # in one statement


def suits(rows: Rows, path: Path) -> bool:
    """Of a new file, which nothing else has open."""
    if path.suffix.lower() != ".gpkg":
        return False
    if not rows.length or not all(python_type(field) in (int, float, str) for field in rows.fields):
        return False
    return rows.outlines is None or (_can_index() and rows.points is not None and bool(np.isfinite(rows.points).all()))


@cache
def _can_index() -> bool:
    with closing(sqlite3.connect(":memory:")) as database:
        return bool(database.execute("SELECT sqlite_compileoption_used('ENABLE_RTREE')").fetchone()[0])


def insert_rows(path: Path, rows: Rows, progress: Progress) -> None:
    """Into the one table of the file, which QGIS has made, empty, and closed."""
    try:
        with closing(sqlite3.connect(path)) as database, database:
            database.execute("BEGIN")
            table, crs = database.execute("SELECT table_name, srs_id FROM gpkg_contents").fetchone()
            # These count and index the rows one by one, through functions that only GDAL has.
            query = "SELECT name, sql FROM sqlite_master WHERE tbl_name = ? AND type = 'trigger'"
            triggers = database.execute(query, [table]).fetchall()
            for trigger, _ in triggers:
                database.execute(f"DROP TRIGGER {_quoted(trigger)}")
            columns = dict(zip(rows.fields.names(), rows.columns))
            if rows.outlines is not None:
                (geometry,) = database.execute("SELECT column_name FROM gpkg_geometry_columns").fetchone()
                start = b"GP\0\1" + crs.to_bytes(4, "little", signed=True)
                columns[geometry] = np.array([start + outline for outline in rows.outlines], dtype=object)
            _insert(database, table, columns, sub_progress(progress, 0, 0.9))
            if rows.outlines is not None:
                _index(database, table, f"rtree_{table}_{geometry}", rows, sub_progress(progress, 0.9, 1))
            if _has_table(database, "gpkg_ogr_contents"):
                database.execute("UPDATE gpkg_ogr_contents SET feature_count = ?", [rows.length])
            for _, definition in triggers:
                database.execute(definition)
    except sqlite3.Error as error:
        raise RuntimeError(error) from None
    progress(1)


def _index(database: sqlite3.Connection, table: str, index: str, rows: Rows, progress: Progress) -> None:
    x, y = np.transpose(rows.points)
    extent = [x.min(), y.min(), x.max(), y.max()]
    database.execute("UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?", extent)
    (key,) = database.execute("SELECT name FROM pragma_table_info(?) WHERE pk", [table]).fetchone()
    own = rows.fields.lookupField(key)
    ids = np.arange(rows.length) + 1 if own < 0 else np.asarray(rows.columns[own], dtype=np.int64)
    if not _has_table(database, index):
        return
    nodes = _quoted(f"{index}_node")
    (node_bytes,) = database.execute(" ".join(["SELECT length(data) FROM", nodes])).fetchone()
    try:
        database.execute(" ".join(["DELETE FROM", nodes, "WHERE nodeno = ?"]), [ROOT])
    except sqlite3.OperationalError:  # a build of SQLite that guards the index's own tables
        _insert(database, index, {"id": ids, "minx": x, "maxx": x, "miny": y, "maxy": y}, progress)
        return
    for ending, columns in packed(ids, np.column_stack([x, y]), node_bytes):
        _insert(database, f"{index}_{ending}", columns, lambda _: progress(0))


def _has_table(database: sqlite3.Connection, table: str) -> bool:
    return database.execute("SELECT 1 FROM sqlite_master WHERE name = ?", [table]).fetchone() is not None


def _insert(database: sqlite3.Connection, table: str, columns: dict[str, Cells], progress: Progress) -> None:
    """Many rows to a statement: SQLite takes longer to start one than to store a row."""
    names, width = ", ".join(map(_quoted, columns)), len(columns)
    coded = [_coded(column) for column in columns.values()]
    length, at_once = len(coded[0][0]), max(_MOST_VALUES // width, 1)

    @cache
    def statement(rows: int) -> str:
        blanks = ", ".join([f"({', '.join('?' * width)})"] * rows)
        return " ".join(["INSERT INTO", _quoted(table), f"({names}) VALUES", blanks])

    def row_by_row(start: int) -> list[object]:
        values: list[object] = [None] * (min(at_once, length - start) * width)
        for position, column in enumerate(coded):
            values[position::width] = _cells(*column, slice(start, start + at_once))
        return values

    for done, values in enumerate(prefetch_map(row_by_row, range(0, length, at_once))):
        progress(done * at_once / length)
        database.execute(statement(len(values) // width), values)


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _coded(column: Cells) -> tuple[Cells, np.ndarray | None]:
    if isinstance(column, pd.Categorical):
        return column.codes, np.array([*column.categories, np.nan], dtype=object)
    if isinstance(column, pd.arrays.IntegerArray) and not column.isna().any():
        return column.to_numpy(np.int64), None
    return np.asarray(column) if column.dtype.kind == "f" and not isinstance(
        column, pd.arrays.FloatingArray
    ) else column, None


def _cells(values: Cells, texts: np.ndarray | None, batch: slice) -> list[object]:
    """SQLite stores NaN as NULL, and Python hands it over faster than None."""
    part = values[batch] if texts is None else texts[values[batch]]
    if texts is not None or (isinstance(part, np.ndarray) and part.dtype.kind in "fiu"):
        return part.tolist()
    cells = np.array(part, dtype=object)
    cells[np.asarray(pd.isna(part))] = np.nan
    return cells.tolist()
