"""A table that remembers where each row came from."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..language import tr


@dataclass(frozen=True)
class Table:
    name: str  # as messages call it: "Trees"
    frame: pd.DataFrame
    lines: np.ndarray  # the row number that a spreadsheet shows, or a layer's feature id
    geometry: Any = None  # shapes in longitude and latitude (WGS 84), as an array with None for no shape
    sheets: np.ndarray | None = None  # each row's sheet, where there are several
    typed: bool = True  # False where every cell is text, as in a CSV file
    other_names: Mapping[str, str] = field(default_factory=dict)  # what QGIS calls a sheet's columns, by key
    points: Any = None  # in place of `geometry` for a layer of points: a row of longitude and latitude for each
    outlines: Any = None  # in place of `geometry` for a forest map: an array of WKB in longitude and latitude
    projected: Any = None  # each row's easting and northing as stored, where the layer has a projected CRS
    origin: Any = None  # the layer, for whoever writes these rows out again

    def __len__(self) -> int:
        return len(self.frame)

    def require_rows(self) -> None:
        if not len(self):
            raise InputError(tr("{table} has no rows. Check the layer's selection and filter.", table=self.name))

    def shapes_or(self, points: np.ndarray) -> np.ndarray | None:
        """For an output: the rows' own shapes, else these points, else nothing."""
        if self.geometry is not None:
            return self.geometry
        return None if np.isnan(points).all() else points

    def take(self, rows: np.ndarray) -> Table:
        return replace(
            self,
            frame=self.frame.iloc[rows],
            lines=self.lines[rows],
            **{
                name: getattr(self, name)[rows]
                for name in ("geometry", "sheets", "points", "outlines", "projected")
                if getattr(self, name) is not None
            },
        )

    def places(self, rows: Any) -> list[str]:
        """The table, with the sheet if there are several, for each row."""
        if self.sheets is None:
            return [self.name] * len(rows)
        return [f"{self.name} ({sheet})" for sheet in self.sheets[rows]]

    def where(self, row: int, header: object = None) -> str:
        return place(self.places([row])[0], int(self.lines[row]), header)


def place(table: str, line: int, header: object = None) -> str:
    """How a message begins: `Trees, line 214, column "D1,3"`."""
    if header is None or header == "":
        return tr("{table}, line {line}", table=table, line=line)
    return tr('{table}, line {line}, column "{column}"', table=table, line=line, column=header)


@dataclass(frozen=True)
class Sheet:
    """Cells of text, before anything is known about which row is the header."""

    name: str
    rows: list[list[str]]
    lines: list[int]
    delimited: bool = False  # from a text file, where a stray separator shifts the cells after it
    selected: frozenset[int] | None = None  # the lines to keep; None keeps all
    more: tuple[pd.Categorical, ...] = ()  # the columns of the lines that follow `rows` in a long, regular text file
