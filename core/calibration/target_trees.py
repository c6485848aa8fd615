"""The trees that a calibrated equation will be used on. Only the sizes that carry their biomass matter."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arithmetic.sums import Groups
from ..equations.sets import EquationSet
from ..fitting.tree_masses import reference_mass
from ..inventory.tree_species import read_names
from ..reading.columns import Columns
from ..reading.header_rows import Kind
from ..reading.sources import read_table
from ..reading.table import named_header
from ..reading.unit_conversion import AREA, DIAMETER, GIANT_DIAMETER, read_measure
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.types import Source
from .forest_species import of_forest_type
from .weighed_trees import CalibrationTrees

_GIANT_CM = 80.0  # where half of the weighed trees are larger, the inventory may be of giants too
_OF_PLOT_CARBON = ("d_used", "agb_kg", "per_ha")


@dataclass(frozen=True)
class TargetTrees:
    dbh: np.ndarray
    biomass: np.ndarray  # that each row represents, in any unit

    @property
    def centre(self) -> float:
        """The diameter at which the factor is estimated: the biomass-weighted geometric mean."""
        return float(np.exp(Groups(np.zeros(len(self.dbh)), 1).mean(np.log(self.dbh), self.biomass)[0]))

    def diameter_at(self, share: float) -> float:
        """The diameter below which this share of the biomass lies."""
        order = np.argsort(self.dbh)
        shares = np.cumsum(self.biomass[order]) / self.biomass.sum()
        return float(self.dbh[order][min(np.searchsorted(shares, share), len(order) - 1)])


def read_target(source: Source, weighed: CalibrationTrees, chosen: EquationSet, findings: Findings) -> TargetTrees:
    """From a tree list, or from the trees that Plot carbon wrote, which also give each tree's biomass."""
    kind = Kind(tr("Inventory"), ("dbh", "girth", "height", "count", "per_ha"), ("dbh", "girth"), id="inventory")
    table = read_table(source, kind, findings)
    table.require_rows()
    columns = Columns(table, findings)
    columns.reading.harmless.update(map(str, table.frame.columns))
    if all(own := [named_header(table, name) for name in _OF_PLOT_CARBON]):
        dbh, mass, stems = (columns.column(str(header)).record_use("result").numbers()[0] for header in own)
    else:
        column = columns.require("dbh", "girth")
        dbh, impossible = read_measure(
            column, GIANT_DIAMETER if np.median(weighed.dbh[weighed.used]) > _GIANT_CM else DIAMETER
        )
        column.report(impossible, "bad_dbh", DIAMETER.problem(), tr("The tree was left out."))
        mass, stems = reference_mass(dbh), _stems_per_row(columns)
    known = (dbh > 0) & (mass * stems > 0)
    if not known.any():
        raise InputError(
            tr("INVENTORY has no tree with a diameter. Give the tree list of your plots, or leave it empty.")
        )
    known = _of_the_calibration(columns, weighed.forest, chosen, known)
    return TargetTrees(dbh[known], (mass * stems)[known])


def _of_the_calibration(columns: Columns, forest: str, chosen: EquationSet, known: np.ndarray) -> np.ndarray:
    """An inventory may have several forest types. The others must not decide at which size the factor is estimated."""
    own = known
    if chosen.by_forest and (header := named_header(columns.table, "equation")):
        own = known & np.asarray(
            columns.column(header).texts().isin([one.id for one in chosen.equations_for("AGB", forest)])
        )
    if not own.any() or own is known:
        own = of_forest_type(read_names(columns, None, common=True), forest, known, 1)
    if (known & ~own).any():
        sentence = tr(
            "{table}: {count:,} trees are of other forest types, and were not used to choose the tree size "
            "at which the factor is estimated.",
            table=columns.table.name,
            count=int((known & ~own).sum()),
        )
        columns.findings.notes.append(sentence)
    return own


def _stems_per_row(columns: Columns) -> np.ndarray:
    """In a nested plot, a small tree represents more stems per hectare than a large one."""
    stems = np.ones(len(columns.table))
    if column := columns.find("count"):
        stems = np.nan_to_num(column.record_use("count").numbers()[0], nan=1.0)
    if column := columns.find("tree_area"):
        return stems / read_measure(column, AREA)[0]
    if column := columns.find("per_ha"):
        return stems * column.record_use("per_ha").numbers()[0]
    return stems
