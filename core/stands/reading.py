"""A table of stands: a row for each, with its means and its volume or number of stems per hectare."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..errors import InputError
from ..findings import Findings
from ..flags import Flag
from ..inventory.trees import read_ages
from ..language import tr
from ..reading.columns import Column, Columns
from ..reading.header_rows import Kind
from ..reading.measures import DENSITY, DIAMETER, HEIGHT, read_measure
from ..reading.sources import read_table
from ..reading.table import Table

_ROLES = ("age", "dbh", "height", "volume", "stems", "density", "bef", "agb_tha", "plot_area", "id", "lon", "lat")
# The greatest value of one stand, and the range in which a column's median must lie.
_AMOUNTS = {
    "volume": (3000.0, (0.1, 1200.0)),
    "stems": (100_000.0, (20.0, 50_000.0)),
    "bef": (10.0, (0.1, 5.0)),
    "agb_tha": (2000.0, (0.1, 900.0)),
}


@dataclass(frozen=True)
class Stands:
    table: Table
    columns: Columns
    flags: np.ndarray

    def __len__(self) -> int:
        return len(self.table)

    def _unknown(self) -> np.ndarray:
        return np.full(len(self), np.nan)

    def _report(self, column: Column, bad: np.ndarray, problem: str) -> None:
        self.flags[bad] |= Flag.bad_value
        column.report(bad, "bad_value", problem, tr("It counts as not measured."))

    def variable(self, name: str, units: Mapping[str, str]) -> np.ndarray:
        """D, H, WD or A, as the equations call them. `units` holds the user's choice for each unit parameter."""
        if name == "A":
            return read_ages(self.columns)
        role, parameter, measure, what = {
            "D": ("dbh", "DBH", DIAMETER, tr("diameter")),
            "H": ("height", "HEIGHT", HEIGHT, tr("height")),
            "WD": ("density", "WOOD_DENSITY", DENSITY, tr("wood density")),
        }[name]
        column = self.columns.find(role, parameter=parameter)
        if column is None:
            return self._unknown()
        values, impossible = read_measure(column, measure, what, units.get(measure.parameter, "auto"))
        self._report(column, impossible, measure.problem())
        return values

    def amount(self, role: str, parameter: str, what: str) -> np.ndarray:
        """A figure of the whole stand, for which 0 is a value."""
        column = self.columns.find(role, parameter=parameter)
        if column is None:
            return self._unknown()
        most, (low, high) = _AMOUNTS[role]
        values, unreadable = column.used_as(what).numbers(large=role == "stems")
        if (values > 0).any() and not low <= (median := float(np.median(values[values > 0]))) <= high:
            sentence = tr(
                "the median is {median:g}, which is not believable as {what}. Check the unit, or choose another "
                "column under {parameter}.",
                median=median,
                what=what,
                parameter=parameter,
            )
            raise InputError(column.about(sentence))
        bad = unreadable | (values < 0) | (values > most)
        self._report(column, bad, tr("This is not a number from 0 to {most:,.0f}.", most=most))
        return np.where(bad, np.nan, values)


def read_stands(source: Any, named: Mapping[str, str | None], findings: Findings) -> Stands:
    kind = Kind(tr("Stands"), _ROLES, ("volume", "stems", "dbh", "bef"), named, "VOLUME")
    table = read_table(source, kind, findings)
    table.require_rows()
    return Stands(table, Columns(table, findings, named), np.zeros(len(table), dtype=np.int64))
