"""How many stems a row stands for: a tally's count, or a weight per hectare."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.unit_sources import stated_units
from ..vocabulary.flags import Flag
from ..vocabulary.language import tr
from ..vocabulary.notices import SMALL
from ..vocabulary.questions import Answer, column_item
from ..vocabulary.row_flags import Flags
from ..vocabulary.units import ACRE_HA

_MOST_STEMS = 1_000_000  # on one row

# These limits are assumed.
_MIN_ROWS_FOR_PLOT_TOTAL = 4  # in smaller plots, a count may equal the number of rows by chance
_PLOT_TOTAL_SHARE = 0.9  # of the rows whose count is their plot's number of rows
_MAX_FRACTION_SHARE = 0.5  # counts are mostly whole numbers
_MIN_NUMBERING_STEPS = 2  # one step of +1 may be chance
_NUMBERING_SHARE = 0.8  # of the steps that are +1; tree numbers may have a few gaps
_TINY_COUNT = 1e-12  # keeps the area of a row with no stems above 0
_MAX_BEF = 4  # a larger "expansion factor" is a number of trees per hectare
_WEIGHT_TOLERANCE = 0.02  # a rounded weight differs by this share
_PLOT_DENSITY_LOW = 0.5  # as a multiple of the plot's stems per hectare; between these two, it is that figure
_PLOT_DENSITY_HIGH = 2  # as above
_MIN_WEIGHTED_TREES = 4  # fewer show no pattern
_MIN_WEIGHT_RATIO = 2  # the circles of a nested plot differ at least this much in area
_MIN_TOP_WEIGHT = 20  # per hectare: the smallest trees are sampled on 500 m² or less
_MAX_NESTED_WEIGHTS = 4  # one for each circle of a nested plot
_MIN_TREES_PER_WEIGHT = 2  # on average: the trees of one circle share a weight
_MIN_SMALL_PLOT_SHARE = 0.02  # of the trees; fewer with the top weight had no plot of their own
_BASAL_AREA_TOLERANCE = 0.02  # in logs, for rounded diameters and weights
_ANGLE_COUNT_SHARE = 0.9  # of the trees that must stand for the same basal area


def read_counts(columns: Columns, plot: Column, no_stem: np.ndarray, flags: Flags) -> np.ndarray:
    column = columns.find("count", parameter="COUNT")
    if column is None or (not column.named and not columns.table.filled(column.header).any()):
        return np.ones(len(flags))
    plain = column.named or column.is_plain()
    if not plain and column.header_names_role("north") and columns.all("east", "west"):
        return np.ones(len(flags))  # a latitude, or the crown's reach to the north
    count, unreadable = column.numbers(large=True)
    if not column.named and (doubt := _doubt(count, plot, plain)):
        sentence = doubt + " " + tr("Each row is counted as one stem. If that is wrong, choose this column as COUNT.")
        column.remark(sentence, SMALL if (count[count > 0] % 1 > 0).any() else 0)  # numbering leaves little doubt
        return np.ones(len(flags))
    if (count[count > 0] % 1 > 0).any():
        column.remark(
            tr("some counts are not whole numbers. If the values are trees per hectare, choose this column as PER_HA.")
        )
    column.record_use("count")
    bad = (unreadable | (count < 0) | (count > _MOST_STEMS)) & ~no_stem
    flags.add(bad, Flag.bad_count)
    flags.add(np.isnan(count) & ~bad & ~no_stem, Flag.count_assumed)
    column.report(
        bad,
        "bad_count",
        tr("This is not a valid number of stems."),
        tr("The row was left out, and its plot is flagged."),
    )
    return np.where(np.isnan(count) | bad, 1.0, count)


def _doubt(count: np.ndarray, plot: Column, plain: bool) -> str:
    """Why a column that is headed like a count is none; "" if it is one."""
    codes = plot.texts().codes
    rows = np.bincount(codes)[codes]
    if rows.max() >= _MIN_ROWS_FOR_PLOT_TOTAL and (count == rows).mean() > _PLOT_TOTAL_SHARE:
        return tr("this column seems to give the total number of trees in the plot.")
    if plain:
        return ""
    if (count[count > 0] % 1 > 0).sum() > _MAX_FRACTION_SHARE * (count > 0).sum():
        return tr("the values are not whole numbers, so this column is not a count of stems.")
    # "Số cây" is both how many trees and which tree.
    order = np.lexsort((count, codes))
    steps = np.diff(count[order])[np.diff(codes[order]) == 0]
    return (
        tr("this column seems to contain the serial numbers of the trees.")
        if len(steps) >= _MIN_NUMBERING_STEPS and (steps == 1).mean() > _NUMBERING_SHARE
        else ""
    )


def areas_from_expansion_factors(columns: Columns, plot: np.ndarray, count: np.ndarray, area: np.ndarray) -> np.ndarray:
    """The hectares that each row's weight implies; NaN where `area`, which is known otherwise, holds.

    A column that the user did not name may be the plot's stems per hectare, repeated on its rows.
    """
    column = next(iter(columns.all("per_ha")), None)
    column = columns.column(columns.named["PER_HA"], "per_ha", True) if "PER_HA" in columns.named else column
    unknown = np.full(len(plot), np.nan)
    if column is None:
        return unknown
    units = [unit.text for unit in stated_units(column).units]
    per_acre = "/acre" in units or (not units and column.mentions("per_acre"))
    weight, unreadable = column.numbers(large=column.table_mark() is not None)  # 6.018 is a usual weight
    weight = weight / ACRE_HA if per_acre else weight
    given = weight > 0
    if not column.named and not (given.any() and _is_a_weight(column, weight, plot, count, area)):
        return unknown
    column.record_use("per_ha", "/acre" if per_acre else "/ha")
    problem = tr("This is not a valid number of trees per hectare.")
    column.report(unreadable | (weight < 0), "bad_weight", problem, tr("The plot's area was used, if it has one."))
    with np.errstate(all="ignore"):
        return np.where(weight >= 0, np.where(given, np.maximum(count, _TINY_COUNT) / weight, np.inf), np.nan)


def _is_a_weight(column: Column, weight: np.ndarray, plot: np.ndarray, count: np.ndarray, area: np.ndarray) -> bool:
    rows = pd.DataFrame({"plot": plot, "weight": weight, "by_area": count / area})[weight > 0]
    if rows["by_area"].isna().all():
        return bool(column.is_plain() or rows["weight"].median() > _MAX_BEF)  # an "expansion factor" near 1 is a BEF
    if np.allclose(rows["weight"], rows["by_area"], rtol=_WEIGHT_TOLERANCE):
        column.record_use("per_ha", detail=tr("consistent with the sampled areas"))
        return False
    plots = rows.groupby("plot")
    varies = (plots["weight"].nunique() > 1).any()
    if varies and (column.is_plain() or rows["weight"].median() > _MAX_BEF):
        column.remark(
            tr(
                "this column is used as the number of trees per hectare that each row represents, regardless of "
                "the plot area. To turn this off, list the column under IGNORE."
            )
        )
        return True
    sums = plots["weight"].first() / plots["by_area"].sum()
    if not _PLOT_DENSITY_LOW < sums.median() < _PLOT_DENSITY_HIGH and rows["weight"].median() > _MAX_BEF:
        column.suggest(may_be_expansion_factors(), {"PER_HA": str(column.header)})
    return False


def may_be_expansion_factors() -> str:
    return tr("this column was not used, but it may be the number of trees per hectare that each row represents.")


def looks_like_expansion_factors(column: Column, dbh: np.ndarray) -> bool:
    """As the weights of nested plots and of angle counts do: the larger the tree, the fewer it stands for."""
    values = column.numbers()[0]
    values, dbh = values[dbh > 0], dbh[dbh > 0]
    if (
        len(values) < _MIN_WEIGHTED_TREES
        or not (values >= 1).all()
        or values.max() < max(_MIN_WEIGHT_RATIO * values.min(), _MIN_TOP_WEIGHT)
    ):
        return False
    ordered = values[np.lexsort((-values, dbh))]
    nested = len(np.unique(values)) <= min(_MAX_NESTED_WEIGHTS, len(values) / _MIN_TREES_PER_WEIGHT)
    if nested and (np.diff(ordered) <= 0).all():
        return True
    # An angle count gives every tree the same basal area. Its small trees may have had a plot of their own.
    large = (values < values.max()) | (np.mean(values == values.max()) < _MIN_SMALL_PLOT_SHARE)
    each = np.log(values * dbh**2)[large]
    return bool(
        len(np.unique(dbh[large])) >= _MIN_WEIGHTED_TREES
        and np.mean(np.abs(each - np.median(each)) < _BASAL_AREA_TOLERANCE) > _ANGLE_COUNT_SHARE
    )


def expansion_factor_answers(column: Column) -> list[Answer]:
    """Per hectare; and first per acre, where the diameters or the heights are in the units that go with acres."""
    header, uses = str(column.header), Columns(column.table, column.findings).reading.uses.values()
    metric = tr('"{column}" is the number of trees per hectare that each row represents', column=header)
    imperial = tr('"{column}" is the number of trees per acre that each row represents', column=header)
    answers = [Answer(metric, {"PER_HA": header}), Answer(imperial, column_item(header, "per_ha", "/acre"))]
    return answers[::-1] if any(use.unit in ("inch", "ft") for use in uses) else answers
