"""Angle counts (Bitterlich's method): each tree that is counted stands for the basal area factor, whatever its size."""

from __future__ import annotations

import numpy as np

from ..reading.column import Column
from ..reading.unit_conversion import amount_unit, unit_named
from ..vocabulary.language import tr
from ..vocabulary.questions import Answer, column_item
from ..vocabulary.table_reading import ASSUMED, unit_words
from .plots import Plots
from .trees import Trees

_METRIC, _IMPERIAL = "m2/ha", "ft2/acre"
_LARGEST_FACTOR = 100.0  # m²/ha


def _column(plots: Plots, trees: Trees) -> Column | None:
    return trees.columns.find("baf") or (None if plots.table.rows_of else plots.columns.find("baf"))


def angle_count_areas(plots: Plots, trees: Trees, plot: np.ndarray) -> np.ndarray:
    """The hectares within which a tree of each row's size is counted; NaN for a row without a factor."""
    column = _column(plots, trees)
    if column is None or not (column.numbers()[0] > 0).any():
        return np.full(len(trees), np.nan)
    diameters = trees.columns.reading.use_as("dbh")
    unit, basis = amount_unit(column, _IMPERIAL if diameters and "inch" in diameters.unit else _METRIC)
    factor, unreadable = column.record_use("baf", unit.text, basis).numbers()
    factor = factor * unit.size * 10_000
    if unit.text == _IMPERIAL and diameters is not None and diameters.basis == ASSUMED:
        sentence = tr(
            'the file gives no unit, but "{column}" is in square feet per acre, which is normally used with '
            "diameters in inches.",
            column=column.header,
        )
        inches = Answer(tr("The diameters are {unit}", unit=unit_words("inch")), {"DBH_UNIT": "inch"})
        metric = Answer(tr("The diameters are {unit}", unit=unit_words("cm")), {"DBH_UNIT": "cm"})
        trees.columns.column(diameters.header).ask("unit", sentence, inches, metric)
    bad = unreadable | (factor < 0) | (factor > _LARGEST_FACTOR)
    column.report(
        bad, "bad_factor", tr("This is not a basal area factor."), tr("The plot's area was used, if it has one.")
    )
    factor = np.where(bad | (factor == 0), np.nan, factor)
    if column.table is not trees.table:
        factor = np.append(factor, np.nan)[plot]
    return np.pi / 40_000 * trees.dbh**2 / factor


def alternative_baf_units(plots: Plots, trees: Trees) -> list[tuple[Answer, float]]:
    """The other unit of a factor whose unit was assumed, with its multiple of the present areas."""
    for columns in (trees.columns, plots.columns):
        use = columns.reading.use_as("baf")
        if use is not None and use.basis == ASSUMED:
            other = _IMPERIAL if use.unit == _METRIC else _METRIC
            label = tr('"{column}" is in {unit}', column=use.header, unit=unit_words(other))
            return [
                (
                    Answer(label, column_item(use.header, "baf", other)),
                    unit_named(use.unit).size / unit_named(other).size,
                )
            ]
    return []
