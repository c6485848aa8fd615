"""Columns of measurements, converted to the units of `core/`. A unit that the values contradict is a question."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..vocabulary.language import quoted, tr
from ..vocabulary.notices import LARGE, SMALL
from ..vocabulary.options import LARGEST_PLOT_HA, UNIT_CHOICES
from ..vocabulary.questions import Answer, column_item
from ..vocabulary.roles import role_names
from ..vocabulary.table_reading import ASSUMED, GIVEN, unit_words
from ..vocabulary.units import AREA as AREA_QUANTITY
from ..vocabulary.units import DENSITY as DENSITY_QUANTITY
from ..vocabulary.units import GIRTH, LENGTH, PERCENT, PIXELS, VOLUME, Unit, as_girth, parse_unit
from . import cells, headers
from .column import Column
from .unit_sources import StatedUnits, stated_units, unknown_unit


@dataclass(frozen=True)
class Measure:
    kind: str
    units: tuple[str, ...]  # those that a question offers; the first is that of `core/`, and is assumed
    possible: tuple[float, float]  # for one value
    usual: tuple[float, float]  # for the median of a column
    typical: float
    fewest: int  # the values needed before their median says anything about the unit
    parameter: str = ""

    def problem(self) -> str:
        """What is wrong with a value that is unreadable or impossible."""
        least, most = self.possible
        return {
            "dbh": tr("This is not a diameter between {least:g} and {most:g} cm.", least=least, most=most),
            "height": tr("This is not a height between {least:g} and {most:g} m.", least=least, most=most),
            "density": tr("This is not a wood density between {least:g} and {most:g} g/cm³.", least=least, most=most),
            "area": tr("This is not a valid area."),
            "radius": tr("This is not a valid radius."),
            "side": tr("This is not a valid length for the side of a plot."),
            "pom": tr("This is not a valid height for the point of measurement on a stem."),
        }[self.kind]


_HECTARES = ("ha", "m2")
DIAMETER = Measure("dbh", UNIT_CHOICES["dbh_unit"][1:], (0.1, 500.0), (0.8, 100.0), 18.0, 5, "DBH_UNIT")
GIANT_DIAMETER = replace(DIAMETER, usual=DIAMETER.possible)  # where other evidence shows that the trees are very large
# A little below breast height: one felled tree of Chave et al. (2014) has a diameter and is 1.2 m tall.
HEIGHT = Measure("height", UNIT_CHOICES["height_unit"][1:], (1.0, 100.0), (1.3, 60.0), 15.0, 5, "HEIGHT_UNIT")
DENSITY = Measure("density", ("g/cm3", "kg/m3"), (0.05, 1.5), (0.05, 1.5), 0.6, 1, "DENSITY_UNIT")
AREA = Measure("area", _HECTARES, (0.00005, LARGEST_PLOT_HA), (0.00005, LARGEST_PLOT_HA), 0.05, 1, "AREA_UNIT")
STAND_AREA = Measure("area", _HECTARES, (0.0, 2e9), (0.0, 2e9), 100.0, 1, "AREA_UNIT")
RADIUS = Measure("radius", ("m", "cm", "ft"), (0.4, 400.0), (0.4, 100.0), 12.0, 1)
SIDE = Measure("side", ("m", "cm", "ft"), (0.5, 10_000.0), (0.5, 2000.0), 25.0, 1)
POINT_OF_MEASUREMENT = Measure("pom", ("m", "cm", "mm", "ft"), (0.01, 20.0), (0.1, 6.0), 1.3, 1)
_NUMBER = r"(\d+(?:[.,]\d+)?)"
_SIDES = re.compile(rf"{_NUMBER} ?m? ?[x×*] ?{_NUMBER} ?m?", re.IGNORECASE)
_WITH_UNIT = re.compile(r"([\d., ]*\d) ?([^\W\d_].{0,15})")
_SMALL_UNITS = ("m2", "kg/m3")  # no plot has 2.500 m², and no wood 1.050 kg/m³


class ColumnUnit(NamedTuple):
    text: str  # as COLUMNS takes it
    basis: str
    of_rows: np.ndarray | float = 1.0  # where the rows differ in their unit: each one's as a multiple of this

    @property
    def is_stated(self) -> bool:
        return self.basis != ASSUMED

    @property
    def unit(self) -> Unit:
        return unit_named(self.text)


def unit_named(text: str) -> Unit:
    unit = parse_unit(text)
    if unit is None:
        raise ValueError(text)
    return unit


def factor_of(measure: Measure, text: str) -> float:
    """What one of this unit is in the unit of `core/`."""
    unit = unit_named(text)
    factor = float(f"{unit.size / unit_named(measure.units[0]).size:.12g}")
    return factor / np.pi if unit.quantity == GIRTH else factor


def unit_of(column: Column, measure: Measure, chosen: str = "auto") -> ColumnUnit:
    """From COLUMNS, else from the unit's parameter, else from the file. A unit of another quantity is a question."""
    said = stated_units(column)
    if said.basis == GIVEN or chosen != "auto":
        return _chosen_unit(column, measure, said.units[0].text if said.basis == GIVEN else chosen, said)
    units = [as_girth(unit) if column.role == "girth" else unit for unit in said.units]
    wrong = said.wrong or next((unit for unit in units if unit.quantity == PIXELS), None)
    if wrong is not None and (column.numbers()[0] > 0).any():
        return ColumnUnit(_asked_for_quantity(column, measure, wrong), ASSUMED)
    if not units or wrong is not None:
        return ColumnUnit("girth_" * (column.role == "girth") + measure.units[0], ASSUMED)
    if said.of_rows is not None:
        # Rows for which nothing is said have the usual unit.
        texts = [*(unit.text for unit in units), "girth_" * (column.role == "girth") + measure.units[0]]
        factors = np.array([factor_of(measure, text) for text in texts])
        column.note(
            tr(
                "its rows are in different units ({units}), and each row was converted.",
                units=quoted(dict.fromkeys(texts[code] for code in np.unique(said.of_rows))),
            )
        )
        return ColumnUnit(units[0].text, said.basis, (factors / factors[0])[said.of_rows])
    if len(units) > 1:
        sentence = tr("the unit in the header ({units}) is unclear.", units=quoted(sorted(unit.text for unit in units)))
        column.ask("unit", sentence, *(unit_answer(column, measure, unit.text) for unit in units))
    return ColumnUnit(units[0].text, said.basis)


def _chosen_unit(column: Column, measure: Measure, chosen: str, said: StatedUnits) -> ColumnUnit:
    parameter = "COLUMNS" if said.basis == GIVEN else measure.parameter
    unit, bare = unit_named(chosen), chosen.removeprefix("girth_")
    if unit.quantity == PIXELS or not headers.suits(unit, column.role):
        return ColumnUnit(_asked_for_quantity(column, measure, unit), ASSUMED)
    in_file = headers.units(str(column.header), column.role) if said.basis == GIVEN else said.units
    in_file = [own for own in in_file if own.quantity != PIXELS]  # which need a size from the user
    if (in_file and bare not in [own.text for own in in_file]) or said.wrong:
        sentence = tr(
            "the column was read in {unit}, as specified in {parameter}, although the header gives a different unit.",
            unit=bare,
            parameter=parameter,
        )
        column.remark(sentence, SMALL if said.basis == GIVEN else LARGE)
    if column.role == "girth" and unit.quantity != GIRTH:
        sentence = tr(
            "the header says that the values are girths, but {parameter} says that they are diameters.",
            parameter=parameter,
        )
        column.remark(sentence, LARGE)
    return ColumnUnit(chosen, GIVEN)


def unit_answer(column: Column, measure: Measure, text: str, label: str = "") -> Answer:
    """The unit's own parameter serves only where the column is the one that it is meant for."""
    role, own = column.public_role, column.table.id in ("trees", "plots", "stands", "strata", "activity")
    by_parameter = (
        own
        and text in UNIT_CHOICES.get(measure.parameter.lower(), ())
        and role in ("dbh", "height", "density", "area", "tree_area")
    )
    by_parameter = by_parameter and not (column.given and column.given.unit)
    # The trees of a calibration and those of its inventory often have the same header, but not the same unit.
    header = f"inventory.{column.header}" if column.table.id == "inventory" else column.header
    parameters = {measure.parameter: text} if by_parameter else column_item(header, role, text)
    return Answer(label or tr("It is {unit}", unit=unit_words(text)), parameters)


def _asked_for_quantity(column: Column, measure: Measure, wrong: Unit) -> str:
    """Asks, and gives the unit to go on with."""
    role = column.public_role
    if wrong.quantity == PIXELS:
        sentence = tr("the values are numbers of pixels. Give the size of one pixel.")
        sizes = {f"{side} m × {side} m": f"{side * side} m2" for side in (30, 10, 20, 25)}
        answers = [Answer(label, column_item(column.header, role, unit)) for label, unit in sizes.items()]
        column.ask("unit", sentence, *answers)
        return "900 m2"
    able = _plausible_units(column, measure, column.numbers()[0]) or [measure.units[0]]
    answers = [
        Answer(tr("It is {unit}", unit=unit_words(text)), column_item(column.header, role, text)) for text in able
    ]
    aside = [Answer(tr("It is something else, so ignore the column"), column_item(column.header, ""))]
    column.ask("unit", _wrong_quantity(wrong, role), *aside[column.named :], *answers[:3])
    return able[0]


def amount_unit(column: Column, usual: str) -> tuple[Unit, str]:
    """The unit of a stock, a volume or the like, and its basis. One of another quantity is a question."""
    said = stated_units(column)
    if said.basis == GIVEN and not headers.suits(said.units[0], column.role):
        said = StatedUnits([], GIVEN, said.units[0])
    role = column.public_role
    # "AGB per ha" names no unit of its own.
    if said.wrong is not None and (said.wrong.quantity or said.wrong.per_year):
        answers = [
            Answer(tr("It is something else, so ignore the column"), column_item(column.header, "")),
            Answer(tr("It is {unit}", unit=unit_words(usual)), column_item(column.header, role, usual)),
        ]
        column.ask("unit", _wrong_quantity(said.wrong, role), *answers[column.named :])
    elif len(said.units) > 1:
        sentence = tr(
            "the file gives several units for this column ({units}). Which unit is correct?",
            units=quoted(unit.text for unit in said.units),
        )
        answers = [
            Answer(tr("It is {unit}", unit=unit_words(unit.text)), column_item(column.header, role, unit.text))
            for unit in said.units
        ]
        column.ask("unit", sentence, *answers)
    return (said.units[0], said.basis) if said.units else (unit_named(usual), ASSUMED)


def _wrong_quantity(wrong: Unit, role: str) -> str:
    quantities = {
        LENGTH: tr("a length"),
        AREA_QUANTITY: tr("an area"),
        VOLUME: tr("a volume"),
        PERCENT: tr("a percentage"),
        DENSITY_QUANTITY: tr("a density"),
        "": tr("a count"),
    }
    return tr(
        "the column's unit is {unit}, which measures {quantity}, so the column cannot be the {role}. Choose "
        "another column, or give the correct unit if the unit in the file is wrong.",
        unit=unit_words(wrong.text),
        quantity=tr("an annual rate") if wrong.per_year else quantities.get(wrong.quantity, tr("a mass")),
        role=role_names()[role],
    )


def read_measure(
    column: Column, measure: Measure, chosen_unit: str = "auto", known: np.ndarray | None = None, role: str = ""
) -> tuple[np.ndarray, np.ndarray]:
    """The values, NaN where not measured (empty or 0), and the rows whose value is unreadable or impossible.

    `known` holds numbers, in the column's unit, for cells that are none, such as the midpoints of classes. `role`
    is recorded in place of the column's own.
    """
    values, impossible = _read(column, measure, chosen_unit, known, role)
    for twin in column.twins():
        more, also = _read(twin, measure, "auto" if stated_units(twin).units else chosen_unit, None, role)
        values, impossible = np.where(np.isnan(values), more, values), impossible | also
    return values, impossible


def _read(
    column: Column, measure: Measure, chosen: str, known: np.ndarray | None, role: str
) -> tuple[np.ndarray, np.ndarray]:
    unit, basis, of_rows = unit_of(column, measure, chosen)
    numbers, unreadable = _numbers(column, measure, unit)
    if basis == ASSUMED and (word := unknown_unit(column)):
        sentence = tr(
            'a note gives the column\'s unit as "{word}". This unit was not recognised, so the column was '
            "read in {unit}. If that is wrong, give the unit under COLUMNS.",
            word=word,
            unit=unit_words(unit),
        )
        column.remark(sentence, LARGE)
    if known is not None:
        numbers, unreadable = np.where(np.isnan(known), numbers, known), unreadable & np.isnan(known)
    if np.ndim(of_rows):
        numbers = numbers * of_rows
    numbers[numbers == 0] = np.nan
    # The user's word outweighs what is merely unusual.
    if not _is_believable(numbers, measure, unit, measure.possible if basis == GIVEN else measure.usual):
        unit = _asked_unit(column, measure, unit, numbers)
    column.record_use(role or column.public_role, unit, basis)
    values = numbers * factor_of(measure, unit)
    if unreadable.any():
        spelt = _with_own_units(column, measure, unit.startswith("girth"), unreadable)
        values, unreadable = np.where(unreadable, spelt, values), unreadable & np.isnan(spelt)
    impossible = unreadable | (values < measure.possible[0]) | (values > measure.possible[1])
    values[impossible] = np.nan
    return values, impossible


def _numbers(column: Column, measure: Measure, unit: str) -> tuple[np.ndarray, np.ndarray]:
    bare = unit.removeprefix("girth_")
    large = measure.possible[1] / factor_of(measure, bare) >= 1000
    if measure is AREA and not large and not cells.holds_numbers(column.values):
        # 1.000 beside 108,1 is a thousand, and then no area in hectares.
        marks = {cells.ambiguous_separator(text) for text in column.texts().categories} - {None}
        large = len(marks) == 1 and column.table_mark() not in (None, *marks)
    return column.numbers(bare, large, least=10 if measure is not STAND_AREA and bare in _SMALL_UNITS else 0)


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


def _plausible_units(column: Column, measure: Measure, numbers: np.ndarray) -> list[str]:
    """Those in which the median is usual, the likeliest first."""
    if not (numbers > 0).any():
        return []
    median, (low, high) = float(np.median(numbers[numbers > 0])), measure.usual
    able = [text for text in measure.units if low <= median * factor_of(measure, text) <= high]
    able = [text for text in able if column.role != "girth" or text.startswith("girth")]
    distances = {text: abs(np.log(median * factor_of(measure, text) / measure.typical)) for text in able}
    return sorted(able, key=lambda text: distances[text] + (text == "girth_mm"))  # few crews write girths in mm


def _asked_unit(column: Column, measure: Measure, unit: str, numbers: np.ndarray) -> str:
    """Asks, and gives the unit to go on with."""
    able = _plausible_units(column, measure, numbers)
    if measure is POINT_OF_MEASUREMENT:  # 130 can only be centimetres
        return next(iter(able), unit)
    sentence = tr(
        "the median is {median:g}, which is implausible if the unit is {unit}.",
        median=float(np.median(numbers[numbers > 0])),
        unit=unit.removeprefix("girth_"),
    )
    other = Answer(tr("It is something else, so ignore the column"), {"IGNORE": str(column.header)})
    answers = [unit_answer(column, measure, text) for text in able[:3]]
    answers += [other] if measure is not DIAMETER and not column.named else []
    return unit if column.ask("units", sentence, *answers) or not able else able[0]


def _with_own_units(column: Column, measure: Measure, girths: bool, rows: np.ndarray) -> np.ndarray:
    """In the unit of `core/`, for these rows: cells that give their own unit (500 m²), or sides in metres (20x25)."""

    def value(text: str) -> float:
        if measure is AREA and (sides := _SIDES.fullmatch(text)):
            column.note(tr("cells such as 20x25 were read as the lengths of the two sides, in metres."))
            return cells.number(sides[1]) * cells.number(sides[2]) / 10_000
        found = _WITH_UNIT.fullmatch(text)
        unit = parse_unit(found[2]) if found else None
        if (
            found is None
            or unit is None
            or unit.quantity == PIXELS
            or not (unit.is_simple and headers.suits(unit, column.role))
        ):
            return np.nan
        number = cells.number(found[1], thousands=unit.text in (*_SMALL_UNITS, "mm"))
        return number * factor_of(measure, (as_girth(unit) if girths else unit).text)

    typed = column.texts()
    values = np.full(len(typed.categories), np.nan)
    for code in np.unique(typed.codes[rows]):
        values[code] = value(typed.categories[code])
    return values[typed.codes]
