"""Equation files, bundled or the user's: a row for each equation, the preferred ones first."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from ..reading.cells import cell_text, number
from ..reading.header_rows import Kind
from ..reading.sources import read_table
from ..reading.table import place
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.flags import Flag
from ..vocabulary.language import quoted, tr, translated
from ..vocabulary.resources import bundled_rows
from ..vocabulary.types import Source
from ..vocabulary.words import key
from .conditions import Comparison, TraitCondition, among, parse_conditions
from .formula import QUANTITIES, UNITS, VARIABLES, Formula, FormulaError, parse, variable

FORMAT = 2  # format 1 lacks the columns sites, site_error and applied_to; calibrated_at is optional in both
COLUMNS = (
    *("format", "id", "sets", "forest_type", "when", "borrowed_by", "formula", "units", "d_min", "d_max"),
    *("n", "rmspe", "rmspe_from", "own_error", "sites", "site_error", "sample", "applied_to", "held_to"),
    *("flag", "source", "table", "note", "calibrated_at"),
)
MAX_EQUATIONS = 5000
# For a row that gives neither: the error of a diameter-only equation (Huy et al. 2016, Table 4), and a small sample.
ASSUMED_RMSPE, ASSUMED_N = 42.0, 30


@dataclass(frozen=True, eq=False)
class Equation:
    id: str
    quantity: str
    formula: Formula
    sets: tuple[str, ...]
    forest: TraitCondition | None
    traits: tuple[TraitCondition, ...]
    comparisons: tuple[Comparison, ...]
    borrowed_by: TraitCondition
    d_min: float  # each of these seven is NaN where the file has none
    d_max: float
    n: float
    rmspe: float
    stated_error: float
    sites: float  # where the trees were felled
    site_error: float  # the spread between sites, in percent
    calibrated_at: float  # the diameter at which local trees have set its level; NaN for other equations
    on_mean_tree: bool  # a factor of the stand, to be taken from its mean tree
    sample: str  # equations fitted to the same felled trees err together
    held_to: tuple[float, ...]
    flag: int
    cells: Mapping[str, str]  # the row as written

    @property
    def needs(self) -> frozenset[str]:
        """The variables that a tree must have."""
        used = self.formula.variables.union(*(comparison.variables for comparison in self.comparisons))
        return used - {self.quantity}

    @property
    def is_calibrated(self) -> bool:
        return not math.isnan(self.calibrated_at)

    @property
    def residual(self) -> float:
        """How far one tree lies from the equation, as a share."""
        return (ASSUMED_RMSPE if math.isnan(self.rmspe) else self.rmspe) / 100

    @property
    def own_error(self) -> float:
        """How far the equation may be off at the sites of its own trees, as a share. `errors.py` adds the rest."""
        if not math.isnan(self.stated_error):
            return self.stated_error / 100
        return self.residual / math.sqrt(self.trees)

    @property
    def trees(self) -> float:
        return ASSUMED_N if math.isnan(self.n) else self.n

    @property
    def citation(self) -> str:
        word, _, rest = self.cells["table"].partition(" ")
        table = f"{translated(word)} {rest}" if rest[:1].isdigit() else translated(self.cells["table"])
        return ", ".join(filter(None, [translated(self.cells["source"]), table]))

    @property
    def regional(self) -> bool:
        return any(condition.trait == "ecoregion" for condition in self.traits)

    def accepts_trait(self, trait: str, name: str) -> bool:
        """Whether the conditions on one trait let a tree with this name through."""
        borrows = trait == "ecoregion" and self.borrowed_by.holds(name)
        return borrows or all(condition.holds(name) for condition in self.traits if condition.trait == trait)


@cache
def bundled() -> dict[str, Equation]:
    rows = bundled_rows("equations/equations.csv")
    return _parsed(rows, list(range(2, len(rows) + 2)), "equations.csv")


def parse_rows(rows: list[dict[str, str]]) -> list[Equation]:
    """Rows that the plugin made itself."""
    return list(_parsed([{**row, "format": str(FORMAT)} for row in rows], [0] * len(rows), "").values())


def read_equations(source: Source) -> dict[str, Equation]:
    name = tr("Equation file")
    kind = Kind(name, (), (), {column: column for column in COLUMNS}, "formula")
    table = read_table(source, kind, Findings())
    headers = {key(str(header)): header for header in table.frame.columns}
    if lacking := [column for column in ("format", "id", "formula") if key(column) not in headers]:
        sentence = tr(
            "{table} does not have the columns {columns}. Start from a copy of the equation file that comes "
            "with the plugin.",
            table=name,
            columns=quoted(lacking),
        )
        raise InputError(sentence)
    # A misspelt "when" would give one region's equation to every tree.
    if unknown := [header for found, header in headers.items() if found not in map(key, COLUMNS)]:
        sentence = tr(
            "{table}: the columns {columns} are not part of the file format. Correct their names, or move "
            'their text to the column "note".',
            table=name,
            columns=quoted(unknown),
        )
        raise InputError(sentence)
    if not 0 < len(table) <= MAX_EQUATIONS:
        raise InputError(tr("{table} must contain between 1 and {most} equations.", table=name, most=MAX_EQUATIONS))
    present = {column: headers[key(column)] for column in COLUMNS if key(column) in headers}
    rows = [
        {column: cell_text(row[header]) for column, header in present.items()} for row in table.frame.to_dict("records")
    ]
    return _parsed([_with_sites(row) for row in rows], list(table.lines), name)


def _with_sites(row: dict[str, str]) -> dict[str, str]:
    """A bundled equation that was copied into a file of format 1 has the same sites behind it."""
    original = bundled().get(row["id"])
    if "sites" in row or original is None or original.cells["formula"] != row["formula"]:
        return row
    return {**row, "sites": original.cells["sites"], "site_error": original.cells["site_error"]}


def _parsed(rows: list[dict[str, str]], lines: list[int], name: str) -> dict[str, Equation]:
    """Every fault of the file is told at once."""
    equations: dict[str, Equation] = {}
    faults = []
    for row, line in zip(rows, lines):
        reader = _Row({column: row.get(column, "") for column in COLUMNS})
        try:
            if reader.cells["id"] in equations:
                reader.column = "id"
                raise FormulaError(tr("an earlier row has the same id. Give each row a different id."))
            equations[reader.cells["id"]] = reader.equation()
        except FormulaError as error:
            faults.append(f"{place(name, int(line), reader.column)}: {error}")
    if faults:
        raise InputError("\n".join(faults[:10] + ["…"] * (len(faults) > 10)))
    return equations


class _Row:
    """Reads one row, and remembers the column that it is at, for the message."""

    def __init__(self, cells: dict[str, str]) -> None:
        self.cells, self.column = cells, ""

    def text(self, column: str) -> str:
        self.column = column
        return self.cells[column]

    def parts(self, column: str) -> list[str]:
        return [part.strip() for part in self.text(column).split(";") if part.strip()]

    def number(self, column: str, least: float = 0, most: float = math.inf) -> float:
        text = self.text(column)
        if text and not least <= number(text) <= most:
            raise FormulaError(
                tr('"{text}" is not a number from {least:g} to {most:g}.', text=text, least=least, most=most)
            )
        return number(text)

    def equation(self) -> Equation:
        if number(self.text("format")) not in range(1, FORMAT + 1):
            raise FormulaError(
                tr(
                    "this version of the plugin reads format {format}. Enter that number, or update the plugin.",
                    format=FORMAT,
                )
            )
        if not 0 < len(self.text("id")) <= 60 or ";" in self.cells["id"]:
            raise FormulaError(tr("give the equation a name of at most 60 characters, without a semicolon."))
        quantity, formula = self._formula()
        self._check_units()
        conditions = parse_conditions(self.text("when"))
        comparisons = tuple(condition for condition in conditions if isinstance(condition, Comparison))
        for comparison in comparisons:
            self._check_order(comparison.variables - {quantity}, quantity)
        d_min = self.number("d_min")
        return Equation(
            id=self.cells["id"],
            quantity=quantity,
            formula=formula,
            sets=tuple(self.parts("sets")),
            forest=among("forest", forests) if (forests := self.parts("forest_type")) else None,
            traits=tuple(condition for condition in conditions if isinstance(condition, TraitCondition)),
            comparisons=comparisons,
            borrowed_by=among("ecoregion", self.parts("borrowed_by")),
            d_min=d_min,
            d_max=self.number("d_max", least=0 if math.isnan(d_min) else d_min),
            n=self.number("n", least=1),
            rmspe=self.number("rmspe", least=1, most=1000),  # 0.28 is a share where a percentage is meant
            stated_error=self.number("own_error", most=1000),
            sites=self.number("sites", least=1, most=100_000),
            site_error=self._percent("site_error"),
            calibrated_at=self.number("calibrated_at", least=0.1, most=1000),
            on_mean_tree=self._on_mean_tree(quantity),
            sample=self.cells["sample"] or self.cells["id"],
            held_to=self._held_to(),
            flag=self._flag() | (int(Flag.calibrated) if self.cells["calibrated_at"] else 0),
            cells=self.cells,
        )

    def _formula(self) -> tuple[str, Formula]:
        left, sign, right = self.text("formula").partition("=")
        quantity = variable(left) if sign else None
        if quantity is None or quantity not in QUANTITIES:
            names = ", ".join(QUANTITIES)
            raise FormulaError(
                tr(
                    "begin the formula with the quantity that it predicts, which must be one of {names}. For "
                    "example: AGB = 0.128 * D^2.409.",
                    names=names,
                )
            )
        formula = parse(right)
        self._check_order(formula.variables, quantity)
        return quantity, formula

    @staticmethod
    def _check_order(used: frozenset[str], quantity: str) -> None:
        earlier = VARIABLES[: VARIABLES.index(quantity)]
        if not used <= set(earlier):
            raise FormulaError(
                tr("an equation for {quantity} can use only {names}.", quantity=quantity, names=", ".join(earlier))
            )

    def _check_units(self) -> None:
        for part in self.parts("units"):
            name, _, unit = part.partition(" ")
            if key(unit) != key(UNITS.get(variable(name) or "", "?unknown")):
                units = "; ".join(f"{name} {unit}" for name, unit in UNITS.items() if unit)
                raise FormulaError(
                    tr(
                        '"{part}" is not one of the accepted units ({units}). Convert the unit inside the formula.',
                        part=part,
                        units=units,
                    )
                )

    def _percent(self, column: str) -> float:
        """0.17 is a share where a percentage is meant."""
        return 0.0 if number(self.text(column)) == 0 else self.number(column, least=1, most=100)

    def _on_mean_tree(self, quantity: str) -> bool:
        text = key(self.text("applied_to"))
        if text and (text != key("mean tree") or quantity != "BEF"):
            raise FormulaError(
                tr('leave the cell empty, or write "mean tree" if the equation gives a biomass expansion factor.')
            )
        return bool(text)

    def _held_to(self) -> tuple[float, ...]:
        bounds = tuple(number(part) for part in self.parts("held_to"))
        if bounds and not (len(bounds) == 2 and bounds[0] <= bounds[1]):
            raise FormulaError(tr("give the minimum and the maximum result, for example: 0.76; 1.76."))
        return bounds

    def _flag(self) -> int:
        name = self.text("flag")
        if name not in ("", "bef_fallback", "borrowed_coefficients", "other_forest"):
            raise FormulaError(
                tr("leave the cell empty, or write bef_fallback, borrowed_coefficients or other_forest.")
            )
        return int(Flag[name]) if name else 0
