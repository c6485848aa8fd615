"""Heights that were not measured come from the plot's curve, else the region's, else the forest type's."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from ..equations.selection import Choice
from ..inventory.inventory import Inventory
from ..vocabulary.flags import Flag
from ..vocabulary.options import Options
from ..vocabulary.progress import Progress
from ..vocabulary.row_flags import Flags
from .height_calibration import plot_factors
from .height_curves import BREAST_HEIGHT_M, Curves, fit_curves
from .height_growth import HeightGrowth
from .shared_errors import SystematicError

MIN_MEASURED_HEIGHTS = 15
SOURCES = ("none", "measured", "plot_curve", "region_curve", "type_curve", "published")
_FAR = 1.5  # times beyond the measured diameters


@dataclass(frozen=True)
class FittedCurves:
    source: str
    curves: Curves
    labels: list[str]
    group: np.ndarray  # each tree's curve; -1 for none


@dataclass(frozen=True)
class Heights:
    values: np.ndarray
    source: np.ndarray  # positions in SOURCES
    flags: Flags
    residual: np.ndarray
    shared: list[SystematicError] = field(default_factory=list)
    fitted: list[FittedCurves] = field(default_factory=list)

    def sources(self) -> pd.Categorical:
        return pd.Categorical.from_codes(self.source, pd.Index(SOURCES, dtype=object))


def impute_heights(inventory: Inventory, region: pd.Categorical, options: Options, progress: Progress) -> Heights:
    trees, forest = inventory.trees, inventory.forest
    measured = ~np.isnan(trees.height)
    heights = Heights(trees.height.copy(), measured.astype(np.int8), Flags(len(trees)), np.zeros(len(trees)))
    for source in ("plot_curve", "region_curve", "type_curve") if options.fill_height else ():
        if not (np.isnan(heights.values) & inventory.usable).any():
            break
        usable = inventory.usable
        if source == "plot_curve":
            codes, names = inventory.plot, [*inventory.plots.ids, ""]
        elif source == "region_curve":
            codes, names, usable = region.codes, list(region.categories), usable & np.asarray(region != "")
        else:
            codes, names = np.zeros(len(trees), dtype=np.int64), [""]
        _fill_from(
            heights,
            inventory,
            source,
            codes.astype(np.intp) * len(forest.categories) + forest.codes,
            names,
            usable,
            options,
            progress,
        )
    return heights


def _fill_from(
    heights: Heights,
    inventory: Inventory,
    source: str,
    pool: np.ndarray,
    names: list[str],
    usable: np.ndarray,
    options: Options,
    progress: Progress,
) -> None:
    """Culms and trees never share a curve: `pool` numbers each pair of a name and a forest type."""
    dbh, measured, types = inventory.trees.dbh, inventory.trees.height, list(inventory.forest.categories)
    size = len(names) * len(types)
    pairs, waiting = usable & ~np.isnan(measured), usable & np.isnan(heights.values)
    enough = np.bincount(pool[pairs], minlength=size) >= MIN_MEASURED_HEIGHTS
    enough &= np.bincount(pool[waiting], minlength=size) > 0
    if not enough.any():
        return
    group = np.where(usable & enough[pool], np.cumsum(enough)[pool] - 1, -1)
    pairs, rows = pairs & (group >= 0), np.flatnonzero(waiting & (group >= 0))
    reach = pd.Series(dbh[rows]).groupby(group[rows])
    curves = fit_curves(
        group[pairs], dbh[pairs], measured[pairs], (reach.min().to_numpy(), reach.max().to_numpy()), progress
    )
    labels = [
        f"{names[code // len(types)]} {types[code % len(types)]}".strip() for code in np.flatnonzero(enough).tolist()
    ]
    heights.fitted.append(FittedCurves(source, curves, labels, group))

    rows = rows[curves.form[group[rows]] >= 0]
    own = group[rows]
    heights.values[rows] = curves.heights(own, dbh[rows])
    heights.source[rows] = SOURCES.index(source)
    heights.flags.add(rows, Flag.height_filled | (0 if source == "plot_curve" else Flag.height_pooled))
    heights.flags.add(
        rows[(dbh[rows] > _FAR * curves.d_max[own]) | (dbh[rows] * _FAR < curves.d_min[own])], Flag.height_range
    )
    heights.residual[rows] = residual = curves.residual[own]
    # A curve errs in its level and in its slope. On log scales, about the mean diameter, the two are independent.
    level = residual / np.sqrt(curves.n[own])
    slope = residual * (np.log(dbh[rows]) - curves.mean_log_d[own]) / curves.spread_log_d[own]
    if source != "plot_curve" and options.plot_heights and len(rows):
        known = np.flatnonzero(pairs & (curves.form[group] >= 0))
        shares = measured[known] / curves.heights(group[known], dbh[known]) - 1
        found = plot_factors(shares, (group[known], inventory.plot[known]), (own, inventory.plot[rows]))
        heights.values[rows] = np.maximum(heights.values[rows] * found.factor, BREAST_HEIGHT_M)
        if options.site_error != 0:
            heights.residual[rows], level = found.residual, found.of_curve
            heights.shared.append(SystematicError(rows, own, found.of_plot, None))
    for part, error in (("level", level), ("slope", slope)):
        shared = None if source == "plot_curve" else [f"{label} {part}" for label in labels]
        heights.shared.append(SystematicError(rows, own, error, shared))


def impute_from_published_curve(heights: Heights, published: Choice) -> None:
    """For the trees that no fitted curve reached."""
    for equation, rows in zip(published.equations, published.rows):
        heights.values[rows] = published.values[rows]
        heights.source[rows] = SOURCES.index("published")
        heights.flags.add(rows, Flag.height_filled | Flag.height_pooled)
        heights.flags.add(rows[published.flags.has(Flag.dbh_range)[rows]], Flag.height_range)
        heights.residual[rows] = equation.residual
        sizes = np.full(len(rows), equation.own_error)
        heights.shared.append(SystematicError(rows, np.zeros(len(rows), dtype=np.int64), sizes, [equation.sample]))


def impute_from_other_census(heights: Heights, inventory: Inventory, once: np.ndarray, published: Choice) -> None:
    """A stem whose height was measured at its other visit keeps its distance from the curve, or that would pass for growth.

    `once` marks such rows, and `published` is the published curve at the other visit's diameter.
    """
    rows = np.flatnonzero(once & ~np.isnan(heights.values))
    if inventory.twin is None or not len(rows):
        return
    dbh, twin = inventory.trees.dbh, inventory.twin[rows]
    factor = heights.values[rows] / published.values[rows]
    for fitted in heights.fitted:
        own = heights.source[rows] == SOURCES.index(fitted.source)
        here, there = (fitted.curves.heights(fitted.group[rows[own]], dbh[at[own]]) for at in (rows, twin))
        factor[own] = here / there
    heights.values[rows] = heights.values[twin] * factor
    for error in heights.shared:  # the curve's level no longer counts
        error.size[once[error.rows]] = 0.0


def remove_height_growth(inventory: Inventory, growth: HeightGrowth | None) -> Inventory:
    """Brings the heights of the second census down to the curve of the first, so that one curve fits both."""
    if growth is None:
        return inventory
    trees = inventory.trees
    return replace(inventory, trees=replace(trees, height=trees.height * np.exp(-growth.shift * trees.later)))


def restore_height_growth(heights: Heights, inventory: Inventory, growth: HeightGrowth) -> None:
    """Undoes `remove_height_growth`, for the measured heights and for those that were estimated from them."""
    trees, measured = inventory.trees, ~np.isnan(inventory.trees.height)
    heights.values[:] = np.where(measured, trees.height, heights.values * np.exp(growth.shift * trees.later))
    rows = np.flatnonzero(~measured & ~np.isnan(heights.values) & (growth.shift != 0))
    heights.flags.add(rows, Flag.height_growth)
    # An error of the growth moves the two censuses apart. It is all in one census if the other was measured.
    is_alone = np.zeros(len(trees), dtype=bool) if inventory.twin is None else measured[inventory.twin]
    size = growth.error * np.where(trees.later, 1.0, -1.0) * np.where(is_alone, 1.0, 0.5)
    names = [f"{name} growth" for name in inventory.forest.categories]
    heights.shared.append(SystematicError(rows, inventory.forest.codes[rows], size[rows], names))
