"""A table of stands: a row for each, with its means and its volume or number of stems per hectare."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..reading.cells import constant
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.header_rows import Kind
from ..reading.sources import read_table
from ..reading.table import Table
from ..reading.unit_conversion import DENSITY, DIAMETER, HEIGHT, amount_unit, read_measure
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.flags import Flag
from ..vocabulary.language import tr
from ..vocabulary.options import Answers
from ..vocabulary.row_flags import Flags
from ..vocabulary.types import Source
from .ages import read_ages
from .census_columns import require_requested_census, select_census_rows
from .census_evidence import codes_of, combined
from .check_duplicate_rows import drop_duplicate_rows
from .check_units import Sizes, check_units

_ROLES = ("age", "dbh", "height", "volume", "stems", "density", "bef", "agb_tha", "plot_area", "id", "lon", "lat")
# The greatest value of one stand, and the range in which a column's median must lie.
_AMOUNTS = {
    "volume": (3000.0, (0.1, 1200.0)),
    "stems": (100_000.0, (20.0, 50_000.0)),
    "bef": (10.0, (0.1, 5.0)),
    "agb_tha": (2000.0, (0.1, 900.0)),
}
_USUAL_UNITS = {"volume": "m3/ha", "stems": "/ha", "bef": "t/m3", "agb_tha": "t/ha"}
_SMALL_UNIT_SIZE = 0.1  # in a smaller unit, such as kg/ha, values run into thousands (assumed)
_MAX_PLACE_NAMES = 20_000  # for speed


@dataclass(frozen=True)
class Stands:
    table: Table
    columns: Columns
    flags: Flags

    def __len__(self) -> int:
        return len(self.table)

    def _unknown(self) -> np.ndarray:
        return np.full(len(self), np.nan)

    def _report(self, column: Column, bad: np.ndarray, problem: str) -> None:
        self.flags.add(bad, Flag.bad_value)
        column.report(bad, "bad_value", problem, tr("The value was treated as not measured."))

    def variable(self, name: str, units: Mapping[str, str]) -> np.ndarray:
        """D, H, WD or A, as the equations call them. `units` holds the user's choice for each unit parameter."""
        if name == "A":
            return read_ages(self.columns)
        role, parameter, measure = {
            "D": ("dbh", "DBH", DIAMETER),
            "H": ("height", "HEIGHT", HEIGHT),
            "WD": ("density", "WOOD_DENSITY", DENSITY),
        }[name]
        column = self.columns.find(role, parameter=parameter)
        if column is None:
            return self._unknown()
        values, impossible = read_measure(column, measure, units.get(measure.parameter, "auto"))
        self._report(column, impossible, measure.problem())
        return values

    def check_size_units(self, variables: Mapping[str, np.ndarray], units: Mapping[str, str]) -> None:
        dbh, height = self.columns.find("dbh", parameter="DBH"), self.columns.find("height", parameter="HEIGHT")
        asked = self.columns.findings.is_asking("units", "unit")
        if dbh is not None and height is not None and not asked and not np.isnan(variables["D"]).all():
            check_units(
                Sizes(dbh, height, variables["D"], variables["H"], units["DBH_UNIT"], units["HEIGHT_UNIT"]), None
            )

    def amount(self, role: str, parameter: str, what: str, divisor: np.ndarray | float = 1.0) -> np.ndarray:
        """A figure of the whole stand, for which 0 is a value. `divisor` turns a total into one per hectare."""
        column = self.columns.find(role, parameter=parameter)
        if column is None:
            return self._unknown()
        most, (low, high) = _AMOUNTS[role]
        unit, basis = amount_unit(column, _USUAL_UNITS[role])
        large = role == "stems" or np.ndim(divisor) > 0 or unit.size < _SMALL_UNIT_SIZE
        values, unreadable = column.record_use(
            column.public_role, "m3" if np.ndim(divisor) and unit.size == 1 else unit.text, basis
        ).numbers(large=large)
        values = values * unit.size / divisor
        if (values > 0).any() and not low <= (median := float(np.median(values[values > 0]))) <= high:
            sentence = tr(
                "the median is {median:g}, which is not plausible as {what}. Check the unit, or choose "
                "another column under {parameter}.",
                median=median,
                what=what,
                parameter=parameter,
            )
            raise InputError(column.about(sentence))
        bad = unreadable | (values < 0) | (values > most)
        self._report(column, bad, tr("This is not a number from 0 to {most:,.0f}.", most=most))
        return np.where(bad, np.nan, values)


def read_stands(source: Source, named: Mapping[str, str | None], findings: Findings, answers: Answers | None) -> Stands:
    """With `answers`, the stands are ground to be summed: each counts once, at one visit. A fit takes them all."""
    kind = Kind(tr("Stands"), _ROLES, ("volume", "stems", "dbh", "bef"), named, "VOLUME", id="stands")
    table = read_table(source, kind, findings)
    table.require_rows()
    columns = Columns(table, findings, named)
    if answers is not None:
        columns = _one_row_per_stand(columns, answers)
        require_requested_census(answers, findings)
    return Stands(columns.table, columns, Flags(len(columns.table)))


def _one_row_per_stand(columns: Columns, answers: Answers) -> Columns:
    """A stand is known by its number together with the compartment, commune and so on."""
    table, name = columns.table, next(iter(columns.all("stand", "id")), None)
    if name is None:
        unit, names = np.arange(len(table)), constant("", len(table))
    else:
        coarser = [
            column
            for column in columns.spare()
            if column.mentions("site", "stand") and column.has_few_values(_MAX_PLACE_NAMES)
        ]
        coarser = [column for column in coarser if not column.header_names_role(*_ROLES, "stand_area")]
        unit, names = combined(map(codes_of, [name.record_use("stand"), *coarser])), name.texts()
    drawn = table.geometry is not None  # polygons count once by their ground, and keep their rows
    if not drawn or answers.census or answers.census_value:
        table = table.take(np.flatnonzero(select_census_rows(columns, unit, answers, names)))
    if name is not None and not drawn:
        table = table.take(np.flatnonzero(drop_duplicate_rows(replace(name, table=table))))
    return columns if len(table) == len(columns.table) else Columns(table, columns.findings, columns.named)
