"""A table of felled trees: their sizes, their weighed mass and their group."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..equations.conditions import standard_name
from ..inventory.census_evidence import codes_of, combined
from ..inventory.check_duplicate_rows import drop_duplicate_rows
from ..inventory.check_units import Sizes, check_units
from ..inventory.check_unused_columns import Measured, try_unused_columns
from ..inventory.tree_numbers import number_columns, numbers_of
from ..reading import headers
from ..reading.cells import categories
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.header_rows import Kind
from ..reading.sources import read_table
from ..reading.unit_conversion import DENSITY, DIAMETER, GIANT_DIAMETER, HEIGHT, read_measure
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.options import UNIT_CHOICES, Answers, check_choice
from ..vocabulary.questions import Answer
from ..vocabulary.questions import Columns as GivenColumns
from ..vocabulary.taxa import family_name
from ..vocabulary.types import Source
from ..vocabulary.words import key, meaning
from .forms import RESPONSES
from .tree_masses import HEADED, mass_columns, masses_match_dbh_in_cm, quantity_of, read_masses

_DENSITY_CLASSES = {"≤ 0.40": "WD <= 0.40", "0.41–0.60": "WD > 0.40; WD <= 0.60", "> 0.60": "WD > 0.60"}


@dataclass(frozen=True)
class Reading:
    """Each is the parameter of the same name, in lower case."""

    response: str | None = None
    quantity: str = "auto"
    dbh: str | None = None
    height: str | None = None
    wood_density: str | None = None
    group: str | None = None
    by_density_class: bool = False
    species: str | None = None
    family: str | None = None
    tree_ecoregion: str | None = None
    dbh_unit: str = "auto"
    height_unit: str = "auto"
    density_unit: str = "auto"
    columns: GivenColumns = ""
    corrections: Source | None = None
    ignore: str = ""
    accept: str = ""


@dataclass(frozen=True)
class HarvestData:
    columns: Columns
    masses: list[Column]  # one column, or those of the parts that are added up
    quantity: str
    values: np.ndarray  # kg, or m³; NaN where unusable
    variables: dict[str, np.ndarray]  # D, and H and WD where the table has any
    groups: pd.Categorical | None  # "" where a tree has none
    conditions: dict[str, str]  # by which an equation file chooses each group

    @property
    def response(self) -> Column:
        return self.masses[0]

    def complete(self, needs: Sequence[str], grouped: bool) -> np.ndarray:
        """The rows that have all these; the others are reported."""
        known = ~np.isnan(self.values + sum(self.variables[name] for name in needs))
        if grouped and self.groups is not None:
            known &= np.asarray(self.groups != "")
        wanted = ", ".join([self.quantity, *needs, *["GROUP"] * (grouped and self.groups is not None)])
        problem = tr("The tree has no value for at least one of {names}.", names=wanted)
        self.columns.findings.problem(
            self.columns.table, ~known, None, "incomplete", problem, tr("The tree was left out.")
        )
        return np.flatnonzero(known)


def read_harvest_data(source: Source, reading: Reading, findings: Findings) -> HarvestData:
    with findings.apply_answers(
        Answers(columns=reading.columns, corrections=reading.corrections, ignore=reading.ignore, accept=reading.accept)
    ).collecting_questions():
        return _read(source, reading, findings)


def _one_row_per_tree(columns: Columns, dbh: Column, masses: list[Column], group: str | None) -> Columns:
    """A tree may have a row for each sample taken from it. Rows without a number are copies only if most rows are."""
    table, numbered = columns.table, number_columns(columns)
    sizes = [column.numbers()[0] for column in [dbh, *columns.all("height")[:1]]]
    places = [
        column for column in columns.spare() if column.mentions("site", "plot", "species") or column.header == group
    ]
    tree = combined([*sizes, *(codes_of(column) for column in places if column.has_few_values(5000))])
    if numbered:
        tree = np.where((numbers := numbers_of(numbered)) < 0, -1 - np.arange(len(table)), combined([tree, numbers]))
    mass = masses[0].numbers()[0]
    rows = pd.DataFrame({"tree": tree, "mass": mass})[mass > 0]
    copies = rows.duplicated()
    plain = any(column.is_plain() for column in numbered)
    if plain and rows[~copies].duplicated("tree", keep=False).mean() > 0.5:
        sentence = tr(
            "the same tree has several rows with different masses, for example one row for each part or section."
        )
        numbered[0].ask("repeated_rows", sentence, Answer(tr("Give one row for each tree, with its total mass")))
    if not plain:
        tree = combined([*sizes, *(codes_of(column) for column in places if column.has_few_values(5000))])
        if pd.DataFrame({"tree": tree, "mass": mass})[mass > 0].duplicated(keep=False).mean() < 0.5:
            return columns
    own = np.where(mass > 0, tree, -1 - len(table) - np.arange(len(table)))
    keep = drop_duplicate_rows(numbered[0].record_use("tree_id") if plain else dbh, [own, mass])
    return columns.take(np.flatnonzero(keep))


def _read(source: Source, reading: Reading, findings: Findings) -> HarvestData:
    check_choice("quantity", reading.quantity, ("auto", *RESPONSES))
    parameters = ("response", "dbh", "height", "wood_density", "species", "family", "tree_ecoregion")
    named = {name.upper(): getattr(reading, name) for name in parameters}
    kind = Kind(
        tr("Trees"), ("dbh", "girth", "height", "density", *HEADED.values()), ("dbh", "girth"), named, "DBH", id="trees"
    )
    table = read_table(source, kind, findings)
    table.require_rows()
    variables = {}

    def essentials(columns: Columns) -> tuple[Column, list[Column]]:
        dbh = columns.require("dbh", "girth", parameter="DBH")
        return dbh, mass_columns(columns, reading.quantity)

    columns = Columns(table, findings, named)
    columns = _one_row_per_tree(columns, *essentials(columns), reading.group)
    (dbh, masses), height = essentials(columns), columns.find("height", parameter="HEIGHT")
    for name, column, measure in (
        ("D", dbh, GIANT_DIAMETER if masses_match_dbh_in_cm(masses, dbh) else DIAMETER),
        ("H", height, HEIGHT),
        ("WD", columns.find("density", parameter="WOOD_DENSITY"), DENSITY),
    ):
        unit = getattr(reading, measure.parameter.lower())
        check_choice(measure.parameter, unit, UNIT_CHOICES[measure.parameter.lower()])
        if column is not None:
            values, impossible = read_measure(column, measure, unit)
            column.report(impossible, "bad_value", measure.problem(), tr("The value was treated as not measured."))
            if name == "D" or not np.isnan(values).all():
                variables[name] = values
    heights = variables.get("H", np.full(len(columns.table), np.nan))
    if not findings.questions and not np.isnan(variables["D"]).all():
        check_units(Sizes(dbh, height, variables["D"], heights, reading.dbh_unit, reading.height_unit), None)
    quantity = quantity_of(masses) if reading.quantity == "auto" else reading.quantity
    values = read_masses(columns, masses, quantity, variables["D"])
    groups = _groups(columns, reading, variables)
    try_unused_columns(columns, Measured(variables["D"], heights))
    return HarvestData(columns, masses, quantity, values, variables, *groups)


def _groups(
    columns: Columns, reading: Reading, variables: dict[str, np.ndarray]
) -> tuple[pd.Categorical | None, dict[str, str]]:
    if reading.by_density_class:
        if reading.group or "WD" not in variables:
            raise InputError(tr("To group the trees by wood density class, give wood densities and leave GROUP empty."))
        density = variables["WD"]
        codes = np.where(np.isnan(density), -1, np.searchsorted([0.40, 0.60], density))
        return categories(codes, [*_DENSITY_CLASSES, ""]), _DENSITY_CLASSES
    column = Columns(columns.table, columns.findings, {"GROUP": reading.group}).find("group", parameter="GROUP")
    if column is None:
        return None, {}
    typed = column.record_use("group").texts()
    trait = _trait(column, [name for name in typed.categories if name])
    # Names that an equation file can't tell apart are one group.
    first: dict[str, str] = {"": ""}
    names = [first.setdefault(key(standard_name(trait, name)) if name else "", name) for name in typed.categories]
    for name, leader in zip(typed.categories, names):
        if name != leader and leader:
            column.remark(tr('"{name}" and "{other}" are treated as one group.', name=name, other=leader))
    inert = str.maketrans('";', "  ")
    return categories(typed.codes, names), {name: f'{trait} = "{name.translate(inert)}"' for name in names if name}


def _trait(column: Column, names: list[str]) -> str:
    """What a plot or tree must match. A site, or any other place, is a region of the user's own."""
    if all(map(family_name, names)):
        return "family"
    if all(meaning("forest_type", name) for name in names):
        return "forest"
    return next((trait for trait in ("genus", "species") if headers.rank(str(column.header), trait)), "ecoregion")
