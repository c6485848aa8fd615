"""Columns of measurements, converted to the units of `core/`. A unit that the values contradict stops the run."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..language import quoted, tr
from ..options import LARGEST_PLOT_HA, UNITS
from . import headers
from .columns import Column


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
        }[self.kind]


DIAMETER = Measure("dbh", (0.1, 500.0), (0.8, 100.0), 5, "DBH_UNIT")
# A little below breast height: one felled tree of Chave et al. (2014) has a diameter and is 1.2 m tall.
HEIGHT = Measure("height", (1.0, 100.0), (1.3, 60.0), 5, "HEIGHT_UNIT")
DENSITY = Measure("density", (0.05, 1.5), (0.05, 1.5), 3, "DENSITY_UNIT")
AREA = Measure("area", (0.00005, LARGEST_PLOT_HA), (0.00005, LARGEST_PLOT_HA), 1, "AREA_UNIT")
STAND_AREA = Measure("area", (0.0, 2e9), (0.0, 2e9), 1, "")
_LARGEST_UNLABELLED_HA = 5.0  # a bare 25 is as likely 25 m²


def read_measure(
    column: Column, measure: Measure, what: str, chosen_unit: str = "auto"
) -> tuple[np.ndarray, np.ndarray]:
    """The values, NaN where not measured (empty or 0), and the rows whose value is unreadable or impossible."""
    factors = UNITS[measure.kind]
    girth = chosen_unit.startswith("girth") or (chosen_unit == "auto" and column.role == "girth")
    unit, stated = _unit(column, measure, chosen_unit.removeprefix("girth_"))
    if column.role == "girth" and not girth:
        column.remark(tr("the header speaks of girth, but DBH_UNIT says that these are diameters."))
    column.used_as(what, tr("girth in {unit}", unit=unit) if girth else unit)
    factor = factors[unit] / (np.pi if girth else 1.0)
    values, unreadable = column.numbers(unit, large=measure.possible[1] / factors[unit] >= 1000)
    values *= factor
    values[values == 0] = np.nan
    positive = values > 0
    if count := np.count_nonzero(positive):
        low, high = measure.usual if count >= measure.fewest else (0, np.inf)
        if chosen_unit != "auto" and count >= measure.fewest:
            low, high = measure.possible  # the user's word outweighs what is merely unusual
        elif measure is AREA and not stated:
            high = _LARGEST_UNLABELLED_HA
        most_inside = 2 * np.count_nonzero(positive & (values >= low) & (values <= high)) > count
        if not most_inside and not low <= (median := float(np.median(values[positive]))) <= high:
            sentence = tr(
                "the median is {median:g}, which is not believable in {unit}. "
                "Say which unit it is under {parameter}, or in the header.",
                median=median / factor,
                unit=unit,
                parameter=measure.parameter,
            )
            raise InputError(column.about(sentence))
    impossible = unreadable | (values < measure.possible[0]) | (values > measure.possible[1])
    values[impossible] = np.nan
    return values, impossible


def _unit(column: Column, measure: Measure, chosen: str) -> tuple[str, bool]:
    """The unit, and whether anybody said so."""
    in_header = headers.units(str(column.header), column.role)
    if chosen != "auto":
        if in_header and chosen not in in_header:
            column.remark(
                tr("read in {unit}, as {parameter} says, against its header.", unit=chosen, parameter=measure.parameter)
            )
        return chosen, True
    if len(in_header) > 1 or not in_header <= set(UNITS[measure.kind]):
        sentence = tr(
            "the header's unit ({units}) is unclear. Choose it under {parameter}.",
            units=quoted(sorted(in_header)),
            parameter=measure.parameter,
        )
        raise InputError(column.about(sentence))
    return (in_header.pop(), True) if in_header else (next(iter(UNITS[measure.kind])), False)
