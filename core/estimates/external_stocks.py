"""A column of plot stocks that Plot carbon did not write: its unit, and whether it can be believed."""

from __future__ import annotations

import numpy as np

from ..plots.checks import MOST_AGB_THA
from ..plots.pools import CO2_PER_CARBON
from ..reading.column import Column
from ..reading.unit_conversion import amount_unit
from ..reading.unit_sources import stated_units, substance_of
from ..vocabulary.errors import InputError
from ..vocabulary.language import tr
from ..vocabulary.notices import LARGE
from ..vocabulary.options import CARBON_FRACTION
from ..vocabulary.questions import Answer
from ..vocabulary.table_reading import ASSUMED, GIVEN, unit_words
from ..vocabulary.units import CARBON, CO2E, MASSES, VOLUME

_MOST_THA = 10_000.0


def read_stock(column: Column, factor: float = 1.0) -> np.ndarray:
    values, unreadable = column.numbers(large=factor < 0.01)
    values = values * factor
    bad = unreadable | (values < 0) | (values > _MOST_THA)
    if bad.any():
        where = column.table.where(int(bad.argmax()), column.header)
        raise InputError(
            tr(
                "{where}: this is not a stock in t/ha. Correct the cell, or leave it empty to exclude the plot.",
                where=where,
            )
        )
    return values


def read_biomass(column: Column, own: Column | None) -> np.ndarray:
    """Above-ground biomass in t/ha, whatever the header says that it is. `own` is the table's field agb_tha."""
    agb = read_stock(column, _factor(column, own))
    if (agb > 0).any() and (median := float(np.median(agb[agb > 0]))) > MOST_AGB_THA:
        sentence = tr("the median is {median:,.0f} t/ha, which is more than any forest contains.", median=median)
        column.ask("stock_unit", sentence, Answer(tr("Check the unit, and the areas of the plots")))
    unlikely = agb > MOST_AGB_THA
    problems = [
        tr("{agb:,.0f} t/ha is implausible. If this number is a code for a missing value, leave the cell empty.", agb=v)
        for v in agb[unlikely]
    ]
    column.report(unlikely, "implausible_stock", problems, tr("It was used as given."))
    return agb


def _factor(column: Column, own: Column | None) -> float:
    said = stated_units(column)
    unit = next(iter(said.units), None)
    if "stock_unit" in column.findings.accepted and said.basis != GIVEN:
        column.record_use("stock", "t/ha", GIVEN)
        return 1.0
    column.record_use("stock", unit.text if unit else "t/ha", said.basis if unit else ASSUMED)
    factor = round(unit.size, 12) if unit else 1.0
    if factor != 1:
        column.note(tr("it was converted from {unit} to t/ha.", unit=unit_words(unit.text if unit else "")))
    # The estimator serves any figure of a plot, and scripts use it for volumes. So this does not stop the run.
    if said.wrong is not None and said.wrong.quantity == VOLUME:
        column.remark(
            tr("the header refers to volume, not biomass. The results are wrong unless the column is biomass in t/ha."),
            LARGE,
        )
    elif said.wrong is not None and said.wrong.quantity in MASSES and said.wrong.is_simple:
        column.remark(
            tr(
                "its unit is {unit}, which is not per unit of area. The values were read as t/ha.", unit=said.wrong.text
            ),
            LARGE,
        )
    elif said.wrong is not None:
        amount_unit(column, "t/ha")
    substance = substance_of(column, unit)
    if substance not in (CARBON, CO2E):
        return factor
    if own is not None and own.header != column.header:
        answer = Answer(tr('Use "{column}"', column=own.header), {"AGB_FIELD": str(own.header)})
        column.ask("stock_unit", tr("it is carbon, not biomass, and may already include below-ground carbon."), answer)
    sentence = tr(
        "its header shows that it is carbon, not biomass. The column was read as above-ground carbon, and "
        "converted to biomass with a carbon fraction of {fraction:g}. If the column is biomass, set "
        "ACCEPT=stock_unit.",
        fraction=CARBON_FRACTION,
    )
    column.remark(sentence)
    return factor / CARBON_FRACTION / (CO2_PER_CARBON if substance == CO2E else 1)
