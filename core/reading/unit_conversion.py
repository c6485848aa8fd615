"""Columns of measurements, converted to the units of `core/`. A unit that the values contradict is a question."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..vocabulary.language import quoted, tr
from ..vocabulary.options import LARGEST_PLOT_HA, UNIT_CHOICES, UNITS
from ..vocabulary.questions import Answer
from . import cells, headers
from .columns import Column, Columns


@dataclass(frozen=True)
class Measure:
    kind: str  # a key of UNITS
    possible: tuple[float, float]  # for one value
    usual: tuple[float, float]  # for the median of a column
    fewest: int  # the values needed before their median says anything about the unit
    parameter: str

    def problem(self) -> str:
        """What is wrong with a value that is unreadable or impossible."""
        least, most = self.possible
        return {
            "dbh": tr("This is not a diameter between {least:g} and {most:g} cm.", least=least, most=most),
            "height": tr("This is not a height between {least:g} and {most:g} m.", least=least, most=most),
            "density": tr("This is not a wood density between {least:g} and {most:g} g/cm³.", least=least, most=most),
            "area": tr("This is not an area."),
            "radius": tr("This is not a radius."),
        }[self.kind]


DIAMETER = Measure("dbh", (0.1, 500.0), (0.8, 100.0), 5, "DBH_UNIT")
# A little below breast height: one felled tree of Chave et al. (2014) has a diameter and is 1.2 m tall.
HEIGHT = Measure("height", (1.0, 100.0), (1.3, 60.0), 5, "HEIGHT_UNIT")
DENSITY = Measure("density", (0.05, 1.5), (0.05, 1.5), 1, "DENSITY_UNIT")
AREA = Measure("area", (0.00005, LARGEST_PLOT_HA), (0.00005, LARGEST_PLOT_HA), 1, "AREA_UNIT")
STAND_AREA = Measure("area", (0.0, 2e9), (0.0, 2e9), 1, "AREA_UNIT")
RADIUS = Measure("radius", (0.4, 400.0), (0.4, 100.0), 1, "")
_LARGEST_UNLABELLED_HA = 5.0  # a bare 25 is as likely 25 m²
_NUMBER = r"(\d+(?:[.,]\d+)?)"
_SIDES = re.compile(rf"{_NUMBER} ?m? ?[x×*] ?{_NUMBER} ?m?", re.IGNORECASE)
_WITH_UNIT = re.compile(r"([\d., ]*\d) ?(ha|m2|m²)", re.IGNORECASE)


def unit_words(choice: str) -> str:
    """A choice of a unit parameter, for a reader."""
    unit = choice.removeprefix("girth_")
    unit = {"m2": "m²", "kg/m3": "kg/m³", "g/cm3": "g/cm³", "ft": tr("feet"), "inch": tr("inches")}.get(unit, unit)
    return tr("girth in {unit}", unit=unit) if choice.startswith("girth_") else unit


def factor_of(measure: Measure, choice: str) -> float:
    return UNITS[measure.kind][choice.removeprefix("girth_")] / (np.pi if choice.startswith("girth_") else 1.0)


def unit_of(column: Column, measure: Measure, chosen: str) -> tuple[str, bool]:
    """The unit as its parameter would name it, and whether anybody said so."""
    said = headers.units(str(column.header), column.role) or _in_column_of_units(column)
    if chosen != "auto":
        if said and chosen.removeprefix("girth_") not in said:
            unit = chosen.removeprefix("girth_")
            column.remark(
                tr("read in {unit}, as {parameter} says, against its header.", unit=unit, parameter=measure.parameter)
            )
        if column.role == "girth" and not chosen.startswith("girth"):
            column.remark(tr("the header speaks of girth, but DBH_UNIT says that these are diameters."))
        return chosen, True
    known = [unit for unit in UNITS[measure.kind] if unit in said]
    if len(said) > 1 or len(known) < len(said):
        answers = [_answer(measure, unit) for unit in known or UNITS[measure.kind]]
        column.ask("unit", tr("the header's unit ({units}) is unclear.", units=quoted(sorted(said))), *answers)
    return "girth_" * (column.role == "girth") + next(iter(known or UNITS[measure.kind])), bool(said)


def _in_column_of_units(column: Column) -> set[str]:
    """Open Foris writes "dbh" and, beside it, "dbh_unit_name"."""
    own = headers.words_of(str(column.header))
    for other in map(Columns(column.table, column.findings).column, column.table.frame.columns):
        if other.mentions("unit") and headers.words_of(str(other.header))[: len(own)] == own and other.has_few(5):
            said = {unit for text in other.texts().categories for unit in headers.units(text, column.role)}
            if said:
                other.used_as(tr("unit"))
                return said
    return set()


def _answer(measure: Measure, choice: str) -> Answer:
    return Answer(tr("It is {unit}", unit=unit_words(choice)), {measure.parameter: choice} if measure.parameter else {})


def read_measure(
    column: Column, measure: Measure, what: str, chosen_unit: str = "auto", known: np.ndarray | None = None
) -> tuple[np.ndarray, np.ndarray]:
    """The values, NaN where not measured (empty or 0), and the rows whose value is unreadable or impossible.

    `known` holds numbers, in the column's unit, for cells that are none, such as the midpoints of classes.
    """
    values, impossible = _read(column, measure, what, chosen_unit, known)
    for twin in column.twins():
        more, also = _read(twin, measure, what, "auto" if headers.units(twin.header, twin.role) else chosen_unit, None)
        values, impossible = np.where(np.isnan(values), more, values), impossible | also
    return values, impossible


def _read(
    column: Column, measure: Measure, what: str, chosen: str, known: np.ndarray | None
) -> tuple[np.ndarray, np.ndarray]:
    unit, stated = unit_of(column, measure, chosen)
    numbers, unreadable = _numbers(column, measure, unit)
    if known is not None:
        numbers, unreadable = np.where(np.isnan(known), numbers, known), unreadable & np.isnan(known)
    numbers[numbers == 0] = np.nan
    usual = measure.usual
    if chosen != "auto":
        usual = measure.possible  # the user's word outweighs what is merely unusual
    elif measure is AREA and not stated:
        usual = (usual[0], _LARGEST_UNLABELLED_HA)
    if not _is_believable(numbers, measure, unit, usual):
        unit = _asked_unit(column, measure, unit, numbers)
    column.used_as(what, unit_words(unit) if unit.startswith("girth") else unit)
    values = numbers * factor_of(measure, unit)
    if measure is AREA and unreadable.any():
        spelt = _spelt_areas(column)
        values, unreadable = np.where(unreadable, spelt, values), unreadable & np.isnan(spelt)
    impossible = unreadable | (values < measure.possible[0]) | (values > measure.possible[1])
    values[impossible] = np.nan
    return values, impossible


def _numbers(column: Column, measure: Measure, unit: str) -> tuple[np.ndarray, np.ndarray]:
    bare = unit.removeprefix("girth_")
    large = measure.possible[1] / UNITS[measure.kind][bare] >= 1000
    if measure is AREA and not large and not cells.holds_numbers(column.values):
        # 1.000 beside 108,1 is a thousand, and then no area in hectares.
        marks = {cells.open_mark(text) for text in column.texts().categories} - {None}
        large = len(marks) == 1 and column.table_mark() not in (None, *marks)
    # No plot has an area of 2.500 m², and no wood a density of 1.050 kg/m³.
    return column.numbers(bare, large, least=10 if (measure is AREA and bare == "m2") or bare == "kg/m3" else 0)


def _is_believable(numbers: np.ndarray, measure: Measure, unit: str, usual: tuple[float, float]) -> bool:
    count = np.count_nonzero(numbers > 0)
    low, high = (limit / factor_of(measure, unit) for limit in usual)
    if not count or 2 * np.count_nonzero((numbers >= low) & (numbers <= high) & (numbers > 0)) > count:
        return True
    given = numbers[numbers > 0]
    if measure is DENSITY and count < 3:  # one or two say something only if they are sound in kg/m³
        return not 100 <= given.min() <= given.max() <= 1500
    if count < measure.fewest:  # a few values say something only if all are far off
        return count < 3 or not (given.max() < low or (given.min() > high and np.median(given) > 1.7 * high))
    return bool(low <= np.median(given) <= high)


def _asked_unit(column: Column, measure: Measure, unit: str, numbers: np.ndarray) -> str:
    """Asks, and gives the unit to go on with."""
    median = float(np.median(numbers[numbers > 0]))
    low, high = measure.usual
    choices = UNIT_CHOICES.get(measure.parameter.lower(), ("auto",))[1:]
    able = [choice for choice in choices if low <= median * factor_of(measure, choice) <= high]
    able = [choice for choice in able if column.role != "girth" or choice.startswith("girth")]
    typical = {"dbh": 18.0, "height": 15.0, "area": 0.05}.get(measure.kind, 1.0)
    able.sort(key=lambda choice: abs(np.log(median * factor_of(measure, choice) / typical)))
    sentence = tr(
        "the median is {median:g}, which is not believable in {unit}.", median=median, unit=unit.removeprefix("girth_")
    )
    other = Answer(tr("It is something else, to be left aside"), {"IGNORE": str(column.header)})
    answers = [_answer(measure, choice) for choice in able[:3]] + [other] * (
        measure is not DIAMETER and not column.named
    )
    return unit if column.ask("units", sentence, *answers) or not able else able[0]


def _spelt_areas(column: Column) -> np.ndarray:
    """Hectares, of cells that give the sides in metres (20x25) or their own unit (500 m²)."""

    def hectares(text: str) -> float:
        if sides := _SIDES.fullmatch(text):
            return cells.number(sides[1]) * cells.number(sides[2]) / 10_000
        found = _WITH_UNIT.fullmatch(text)
        in_ha = found is not None and found[2].lower() == "ha"
        return cells.number(found[1], thousands=not in_ha) / (1 if in_ha else 10_000) if found else np.nan

    typed: pd.Categorical = column.texts()
    if any(_SIDES.fullmatch(text) for text in typed.categories):
        column.note(tr("cells such as 20x25 are the sides in metres."))
    return np.array([hectares(text) for text in typed.categories])[typed.codes]
