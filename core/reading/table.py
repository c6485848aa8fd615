"""A table that remembers where each row came from."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import pandas as pd

from ..vocabulary.errors import InputError
from ..vocabulary.language import tr
from ..vocabulary.types import Prepared, Shape, Which
from ..vocabulary.words import fold, key
from . import cells
from .categorical_columns import Piece

_Found = TypeVar("_Found")
FIRST_LINES = 200  # of a sheet, among which its header is


@dataclass(frozen=True)
class Table(Prepared):
    name: str  # as messages call it: "Trees"
    frame: pd.DataFrame
    lines: np.ndarray  # the row number that a spreadsheet shows, or a layer's feature id
    geometry: np.ndarray | None = None  # shapes in longitude and latitude (WGS 84), as an array with None for no shape
    sheets: np.ndarray | None = None  # each row's sheet, where there are several
    typed: bool = True  # False where every cell is text, as in a CSV file
    other_names: Mapping[str, str] = field(default_factory=dict)  # what QGIS calls a sheet's columns, by key
    points: np.ndarray | None = (
        None  # in place of `geometry` for a layer of points: a row of longitude and latitude for each
    )
    outlines: np.ndarray | None = (
        None  # in place of `geometry` for a forest map: an array of WKB in longitude and latitude
    )
    projected: np.ndarray | None = (
        None  # each row's easting and northing as stored, where the layer has a projected CRS
    )
    origin: Any = None  # the layer, for whoever writes these rows out again
    title: str = ""  # of the layer
    file: Path | None = None  # where the rows are just those that this file holds
    # Where several sheets are one table: by sheet and header, that sheet's own header; and by header, the columns
    # that hold the same measurement of other sheets in other units.
    renamed: Mapping[tuple[str, str], str] = field(default_factory=dict)
    twins: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    folded_row: np.ndarray | None = None  # where a row of the sheet held several visits: that row's position
    id: str = ""  # as COLUMNS and CORRECTIONS call it: "trees"
    rows_of: str | None = None  # the id of the trees, where this is a table of plots that was made from their rows
    notes: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # by sheet, the lines above and below the data
    # By header, the cells that a workbook stores as numbers and whose text could be misread: 1.250 and 20%.
    stored_numbers: Mapping[str, frozenset[str]] = field(default_factory=dict)
    hidden: np.ndarray | None = None  # the rows that a spreadsheet does not show
    not_data: Table | None = None  # the totals, headings and signatures that stood among the rows

    def __len__(self) -> int:
        return len(self.frame)

    @cached_property
    def _known(self) -> dict[tuple[str, object], Any]:
        return {}

    def _once(self, what: str, header: object, find: Callable[[pd.Series], _Found]) -> _Found:
        if (what, header) not in self._known:
            self._known[what, header] = find(self.frame[header])
        return self._known[what, header]

    def remembered(self, what: object, find: Callable[[], _Found]) -> _Found:
        """Something about the whole table, found once."""
        if ("table", what) not in self._known:
            self._known["table", what] = find()
        return self._known["table", what]

    def sheet_names(self) -> list[str]:
        return self.remembered("sheets", lambda: [] if self.sheets is None else list(pd.unique(self.sheets)))

    def sheet_codes(self) -> tuple[np.ndarray, list[str]]:
        """Each row's position among the sheets, and their names. A table of one sheet has an empty name."""
        if self.sheets is None:
            return np.zeros(len(self), dtype=np.int64), [""]
        return self.remembered("sheet codes", lambda: pd.factorize(self.sheets)[0]), self.sheet_names()

    def note_lines(self) -> list[str]:
        """The notes of all the sheets, each once."""
        return list(dict.fromkeys(line for lines in self.notes.values() for line in lines))

    def texts(self, header: object) -> pd.Categorical:
        """The cells as a person reads them; "" for a missing value."""
        return self._once("texts", header, lambda _: cells.texts_of(*self.distinct(header)))

    def distinct(self, header: object) -> tuple[np.ndarray, list[str]]:
        """As `cells.distinct`."""
        return self._once("distinct", header, cells.distinct)

    def raw_texts(self, header: object) -> tuple[np.ndarray, list[str]]:
        """The distinct cells that are text, as stored, and each row's position among them or -1. It is quick."""
        return self._once("raw", header, cells.raw_texts)

    def distinct_count(self, header: object) -> int:
        """About how many distinct values the column has."""
        return self._once("variety", header, cells.distinct_count)

    def filled(self, header: object) -> np.ndarray:
        def find(values: pd.Series) -> np.ndarray:
            if cells.holds_numbers(values):
                return values.notna().to_numpy()
            codes, labels = self.distinct(header)
            return ~cells.are_missing(labels)[codes]

        return self._once("filled", header, find).copy()

    def cells_matching(self, header: object, pattern: re.Pattern[str]) -> tuple[np.ndarray, dict[int, str]]:
        """A code for each row, and by code the texts in whose `fold` the pattern is found. It must not be mere digits."""
        codes, texts = self.raw_texts(header)
        folded = self._once("folded", header, lambda _: _folded_lines(texts))
        found, code, start = {}, 0, 0
        for match in pattern.finditer(folded):
            code, start = code + folded.count("\n", start, match.start()), match.start()
            found[code] = cells.cell_text(texts[code])
        return codes, found

    def require_rows(self) -> None:
        if not len(self):
            raise InputError(tr("{table} has no rows. Check the layer's selection and filter.", table=self.name))

    def shapes_or_points(self, points: np.ndarray) -> np.ndarray | None:
        """For an output: the rows' own shapes, else these points, else nothing."""
        if self.geometry is not None:
            return self.geometry
        return None if np.isnan(points).all() else points

    def take(self, rows: np.ndarray) -> Table:
        """`rows` are positions."""
        if len(rows) == len(self) and np.array_equal(rows, np.arange(len(self))):
            return self
        return replace(
            self,
            frame=self.frame.iloc[rows],
            lines=self.lines[rows],
            **{
                name: getattr(self, name)[rows]
                for name in ("geometry", "sheets", "points", "outlines", "projected", "folded_row", "hidden")
                if getattr(self, name) is not None
            },
        )

    def without_non_data(self, data: np.ndarray, not_data: np.ndarray) -> Table:
        """Both are masks. A row in neither is blank."""
        kept = self.take(np.flatnonzero(data))
        return replace(kept, not_data=self.take(np.flatnonzero(not_data))) if not_data.any() else kept

    def matching_rows(self, other: Table, rows: np.ndarray) -> np.ndarray:
        """The positions here of these rows of a table that this one was made from; -1 for a row that is gone."""
        if other.lines is self.lines:
            return rows
        near = np.flatnonzero(np.isin(self.lines, other.lines[rows]))[::-1]
        positions: dict[tuple[int, str], int] = {}
        for row, line, name in zip(near.tolist(), self.lines[near].tolist(), self.places(near)):
            positions[line, name] = row
            positions[line, self.name] = row  # a wide sheet has since become one for each visit
        return np.array(
            [positions.get(pair, -1) for pair in zip(other.lines[rows].tolist(), other.places(rows))], dtype=np.int64
        )

    def places(self, rows: Which) -> list[str]:
        """The table, with the sheet if there are several, for each row."""
        if self.sheets is None:
            return [self.name] * len(rows)
        return [f"{self.name} ({sheet})" for sheet in self.sheets[rows]]

    def cells_at(self, rows: np.ndarray, header: str) -> list[str]:
        return [cells.cell_text(value) for value in self.frame[header].iloc[rows]]

    def own_headers(self, rows: np.ndarray, header: object) -> str | list[str]:
        """What the sheet of each row calls the column."""
        if self.sheets is None or not self.renamed:
            return str(header)
        return [self.renamed.get((sheet, str(header)), str(header)) for sheet in self.sheets[rows]]

    def where(self, row: int, header: object = None) -> str:
        return place(self.places([row])[0], int(self.lines[row]), header)


def named_header(table: Table, name: str) -> str | None:
    """The header that a user's name for a column stands for; None if there is none."""
    if name in table.frame.columns:
        return name
    alike = [header for header in table.frame.columns if key(str(header)) == key(name)]
    if len(alike) == 1:
        return alike[0]
    others = {key(own): header for (_, header), own in table.renamed.items()}
    found = table.other_names.get(name) or table.other_names.get(key(name)) or others.get(key(name))
    return found if found in table.frame.columns else None


def _folded_lines(texts: list[str]) -> str:
    """One search serves all the cells, and a column of running numbers needs none."""
    joined = "".join(texts)
    if joined.isdigit():
        return ""
    return fold("\n".join([text.replace("\n", " ") for text in texts] if "\n" in joined else texts))


def place(table: str, line: int, header: object = None) -> str:
    """How a message begins: `Trees, line 214, column "D1,3"`."""
    if header is None or header == "":
        return tr("{table}, line {line}", table=table, line=line)
    return tr('{table}, line {line}, column "{column}"', table=table, line=line, column=header)


@dataclass(frozen=True)
class Sheet(Prepared):
    """Cells of text, before anything is known about which row is the header."""

    name: str
    rows: list[list[str]]
    lines: list[int]
    delimited: bool = False  # from a text file, where a stray separator shifts the cells after it
    selected: frozenset[int] | None = None  # the lines to keep; None keeps all
    more: tuple[Piece, ...] = ()  # in a long, regular sheet: the columns of the lines that follow `rows`
    more_lines: np.ndarray = field(default_factory=lambda: np.zeros(0, dtype=np.int64))
    counter: np.ndarray | None = None  # where those lines begin with plain whole numbers: these, in place of `more[0]`
    hidden: bool = False
    hidden_lines: frozenset[int] = frozenset()
    font: str = ""  # the old font out of which the cells were turned

    @property
    def length(self) -> int:
        return len(self.rows) + len(self.more_lines)


def shape_array(shapes: Iterable[Shape]) -> np.ndarray:
    """One by one, since numpy would unpack a multipolygon of shapely 1 into its parts."""
    shapes = list(shapes)
    array = np.empty(len(shapes), dtype=object)
    for position, shape in enumerate(shapes):
        array[position] = shape if hasattr(shape, "is_empty") and not shape.is_empty else None
    return array
