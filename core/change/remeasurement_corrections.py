"""Gives the second census of a stem a diameter and an age that can be compared with those of the first."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arithmetic.sums import Groups
from ..inventory import ids
from ..inventory.ages import read_ages, years_of
from ..inventory.census_pairs import SECOND
from ..inventory.inventory import Inventory
from ..inventory.measurement_points import BREAST_HEIGHTS_M, SAME_POINT_M
from ..reading.columns import Columns
from ..vocabulary.flags import Flag
from ..vocabulary.language import tr
from .stem_matching import Pairs

SIZE_CLASSES_CM = (10, 15, 20, 30, 40, 60)  # the limits between them
MIN_REFERENCE_STEMS = 3  # unmoved stems, to give a class its mean increment
SAME_AGE_YEARS = 0.75  # over a longer interval, an age in whole years must have changed


def has_moved_pom(inventory: Inventory, pairs: Pairs) -> np.ndarray:
    """The living stems whose point of measurement differs between the censuses. An empty cell is breast height."""
    if inventory.trees.point is None:
        return np.zeros(len(pairs.plot), dtype=bool)
    before, after = _points(inventory.trees.point, pairs)
    return np.logical_and(*pairs.at(inventory.usable, False)) & (np.abs(after - before) > SAME_POINT_M)


def _points(point: np.ndarray, pairs: Pairs) -> tuple[np.ndarray, np.ndarray]:
    return pairs.at(np.nan_to_num(point, nan=BREAST_HEIGHTS_M[0]), np.nan)


def correct_for_moved_pom(inventory: Inventory, pairs: Pairs, years: np.ndarray, odd: np.ndarray) -> Inventory:
    """A stem that was measured at another height gets its first diameter, plus the mean increment of similar stems.

    A stem tapers, so a raised point of measurement would otherwise look like a loss. `odd` marks the stems whose
    increment is not believable.
    """
    trees, years = inventory.trees, years[pairs.plot]
    moved = np.flatnonzero(has_moved_pom(inventory, pairs) & ~np.isnan(years))
    if trees.point is None or not len(moved):
        return inventory
    before, after = pairs.at(np.where(inventory.usable, trees.dbh, np.nan), np.nan)
    increment = np.where(odd, np.nan, (after - before) / years)
    increment[moved] = np.nan
    usual = _usual_increments(increment, before, inventory.forest.codes[pairs.first])[moved]
    estimated = before[moved] + usual * years[moved]
    known, rows = estimated > 0, pairs.second[moved]
    dbh, area = trees.dbh.copy(), inventory.area_ha.copy()
    dbh[rows[known]] = estimated[known]
    area[rows[known]] = area[pairs.first[moved[known]]]  # the taper must not move it to another class of a nested plot
    trees.flags.add(rows, Flag.moved_pom)

    first, second = (points[moved] for points in _points(trees.point, pairs))
    for among, action in (
        (known, tr("Its second diameter was replaced by its first diameter plus the mean increment of similar stems.")),
        (
            ~known,
            tr(
                "The diameters were used as given, because there are no other stems from which to estimate the "
                "growth. The computed change is wrong."
            ),
        ),
    ):
        problems = [
            tr(
                "The point of measurement was moved from {before:g} m to {after:g} m, so the two diameters "
                "cannot be compared.",
                before=round(one, 2),
                after=round(other, 2),
            )
            for one, other in zip(first[among].tolist(), second[among].tolist())
        ]
        trees.read["pom"].report(rows[among], "moved_pom", problems, action)
    return replace(inventory, trees=replace(trees, dbh=dbh), area_ha=area)


def _usual_increments(increment: np.ndarray, dbh: np.ndarray, forest: np.ndarray) -> np.ndarray:
    """For each stem, the mean of its forest type and size class; or of the nearest class that has enough stems."""
    classes, size_class = len(SIZE_CLASSES_CM) + 1, np.searchsorted(SIZE_CLASSES_CM, np.nan_to_num(dbh), "right")
    groups = Groups(forest.astype(np.int64) * classes + size_class, (int(forest.max()) + 1) * classes)
    sums, counts = (groups.sum(values).reshape(-1, classes) for values in (increment, ~np.isnan(increment)))
    means, steps = np.full(sums.shape, np.nan), np.abs(np.subtract.outer(np.arange(classes), np.arange(classes)))
    for reach in range(classes):
        near = 1.0 * (steps <= reach)
        enough = np.isnan(means) & (counts @ near >= (MIN_REFERENCE_STEMS if reach < classes - 1 else 1))
        means[enough] = (sums @ near)[enough] / (counts @ near)[enough]
    return means.ravel()[groups.codes]


def assign_census_ages(inventory: Inventory, years: np.ndarray) -> Inventory:
    """Each census gets its own age, where the tables give the age of only one. Some equations for acacia use the age.

    An age that does not change between the censuses is taken as that of the first.
    """
    trees = inventory.trees
    if np.isnan(trees.age).all():
        return replace(inventory, trees=replace(trees, age=_since_planting(inventory)))
    if trees.later is None:
        return inventory
    years, known = inventory.spread(years, np.nan), np.where(inventory.usable, trees.age, np.nan)
    lists = Groups(trees.by_census(inventory.plot), 2 * len(inventory.plots) + 2)
    before, after = (side[inventory.plot] for side in lists.mean(known).reshape(-1, 2).T)
    twin = np.arange(len(trees)) if inventory.twin is None else inventory.twin
    # What the other census says: about the same stem if it lists that stem, else about the plot.
    other = np.where(twin == np.arange(len(trees)), np.where(trees.later, before, after), known[twin])
    repeated = trees.later & np.isclose(known, other) & (years > SAME_AGE_YEARS)
    derived = other + np.where(trees.later, years, -years)
    stated = inventory.spread(_later_ages(inventory), np.nan)
    derived = np.where(trees.later & (stated > 0) & ~np.isclose(stated, other), stated, derived)
    changed = inventory.usable & (repeated | np.isnan(known)) & (derived > 0)
    if (changed & (derived != stated)).any():
        inventory.findings.notes.append(
            tr(
                "The tables give the age of {count:,} plots for only one census. The age at the other census "
                "was computed from the years between the censuses. An age given without a census was taken "
                "as the age at the first census.",
                count=len(np.unique(inventory.plot[changed & (derived != stated)])),
            )
        )
    return replace(inventory, trees=replace(trees, age=np.where(changed, derived, trees.age)))


def _later_ages(inventory: Inventory) -> np.ndarray:
    """Where the table of plots has a row for each census, only the first was read. This gives the second's ages."""
    plots, rows = inventory.plots, inventory.plot_rows
    ages = np.full(len(plots), np.nan)
    if rows is not None:
        listed = read_ages(Columns(rows.ids.table, inventory.findings.scratch_copy(), plots.columns.named))
        plot = ids.match(list(plots.ids), rows.ids.texts())
        second = (rows.side == SECOND) & (plot >= 0)
        ages[plot[second]] = listed[second]
    return ages


def _since_planting(inventory: Inventory) -> np.ndarray:
    """Each row's age, where the plots have the year of planting and the trees have the year of the census."""
    trees = inventory.trees
    planted = next(iter(inventory.plots.columns.all("planted")), None)
    for use in filter(None, map(trees.columns.reading.use_as, ("census", "date"))):
        if planted is not None and use.header in trees.table.frame:
            ages = years_of(trees.columns.column(use.header)) - inventory.spread(years_of(planted), np.nan)
            if (ages > 0).any():
                planted.record_use("planted")
                return np.where(ages > 0, ages, np.nan)
    return trees.age
