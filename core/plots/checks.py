"""Values that are possible but unlikely. They are reported and flagged, and used as given."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..arithmetic.blocks import apply_in_blocks
from ..arithmetic.group_codes import repeated
from ..arithmetic.sums import Groups, ratio
from ..inventory.inventory import Inventory
from ..reading.column import Column
from ..vocabulary.flags import NOT_COUNTED, Flag
from ..vocabulary.language import tr
from ..vocabulary.options import Options
from ..vocabulary.questions import Answer
from .stocks import Stocks
from .tree_biomass import Stems

# Each limit is wide: none is passed by more than a few of the 4,004 felled trees of Chave et al. (2014).
THICKEST_CM, THICKEST_CULM_CM, TALLEST_M = 250.0, 30.0, 70.0
SLENDERNESS = (0.13, 3.0)  # metres of height for each centimetre of diameter, from 5 cm
_FEWEST_LACKING = 10  # trees without an equation; fewer are only flagged
MOST_AGB_THA, MOST_BASAL_AREA, LEAST_BASAL_AREA = 900.0, 100.0, 0.3
_DENSER, _SHORTER, _LEAST_OF_GIRTHS = 4.0, 0.62, 40.0  # multiples of the median plot; and m²/ha
_OFF_CURVE = 4.5  # standard deviations


def check_trees(inventory: Inventory, options: Options) -> None:
    trees, usable = inventory.trees, inventory.usable
    dbh, height = (values if usable.all() else np.where(usable, values, np.nan) for values in (trees.dbh, trees.height))
    culm = np.asarray(inventory.forest == "bamboo")

    def report(column: Column, rows: np.ndarray, kind: str, problem: str, flag: Flag = Flag.suspect) -> None:
        trees.flags.add(rows, flag)
        column.report(rows, kind, problem, tr("It was used as given."))

    thick = (
        (dbh > THICKEST_CM) | (culm & (dbh > THICKEST_CULM_CM)) | _is_dbh_outlier(dbh, trees.by_census(inventory.plot))
    )
    report(
        trees.read["dbh"],
        thick,
        "outlying_dbh",
        tr("The diameter is much larger than is usual here. Check the decimal mark."),
    )
    threshold = options.min_dbh or min((start for start, _ in options.nested), default=0)
    problem = tr(
        "The diameter is below {threshold:g} cm, the minimum diameter for measuring trees.", threshold=threshold
    )
    report(trees.read["dbh"], dbh < threshold - 1e-9, "below_threshold", problem, Flag.below_threshold)
    if "height" in trees.read:
        odd = apply_in_blocks(_has_implausible_slenderness, dbh, height, culm) & ~thick
        problem = tr(
            "The height is unusual for this diameter. Check both values. The top of the tree may also be broken."
        )
        report(trees.read["height"], odd, "height_ratio", problem)
        far = ((height > TALLEST_M) | _off_curve(dbh, height, inventory.forest)) & ~odd & ~thick
        report(
            trees.read["height"],
            far,
            "outlying_height",
            tr("The height is very different from the heights of other trees with a similar diameter."),
        )
    if trees.numbers is not None:
        problem = tr(
            "Another row has the same plot, tree number and diameter. If both rows are the same stem, remove one row."
        )
        report(trees.read["tree_id"], _same_number(inventory, trees.numbers), "duplicate_tree", problem)


def _has_implausible_slenderness(dbh: np.ndarray, height: np.ndarray, culm: np.ndarray) -> np.ndarray:
    slenderness = height / dbh
    return (dbh >= 5) & ((slenderness < SLENDERNESS[0]) | (slenderness > SLENDERNESS[1] * (1 + culm)))


def _is_dbh_outlier(dbh: np.ndarray, plot: np.ndarray) -> np.ndarray:
    """Above a metre, and three times as thick as any other of a plot with ten stems or more."""
    giants = np.flatnonzero(dbh > 100)
    found = np.zeros(len(dbh), dtype=bool)
    if len(giants):
        limit = np.full(plot.max() + 1, np.inf)
        np.minimum.at(limit, plot[giants], dbh[giants] / 3)
        rivals, stems = np.bincount(plot, dbh > limit[plot]), np.bincount(plot, dbh > 0)
        found[giants] = (rivals[plot[giants]] == 1) & (stems[plot[giants]] >= 10)
    return found


def _off_curve(dbh: np.ndarray, height: np.ndarray, forest: pd.Categorical) -> np.ndarray:
    """Far from the straight line of log height on log diameter in the tree's forest type."""
    rows = ~np.isnan(height)
    found = np.zeros(len(dbh), dtype=bool)
    if np.count_nonzero(rows) >= 30:
        types = Groups(forest.codes[rows], len(forest.categories))

        def mean(values: np.ndarray) -> np.ndarray:
            return ratio(types.sum(values), types.counts)

        def each(of_types: np.ndarray) -> np.ndarray:
            used = of_types[types.counts > 0]
            return used[0] if len(used) == 1 else of_types[types.codes]

        x, y = dbh[rows], height[rows]
        for values in (x, y):
            np.log(values, out=values)
            values -= each(mean(values))
        x *= each(ratio(mean(x * y), mean(x * x)))
        distance = np.abs(np.subtract(y, x, out=y), out=y)
        spread = np.maximum(1.25 * mean(distance), 0.15)  # of a normal distribution; outliers move it little
        found[rows] = distance > each(np.where(types.counts >= 30, _OFF_CURVE * spread, np.inf))
    return found


def _same_number(inventory: Inventory, numbers: np.ndarray) -> np.ndarray:
    """Stems of one stool share a number, but seldom a diameter too."""
    trees, found = inventory.trees, np.zeros(len(numbers), dtype=bool)
    tree = trees.by_census(inventory.plot) * (int(numbers.max()) + 2) + numbers + 1
    rows = np.flatnonzero(repeated(tree) & inventory.usable & (numbers >= 0))
    keys = {"tree": tree[rows], "dbh": trees.dbh[rows], "taxon": trees.names.codes[rows]}
    found[rows] = pd.DataFrame(keys).duplicated(keep=False)
    return found


def check_plots(inventory: Inventory, stocks: Stocks) -> None:
    plots, found = inventory.plots, stocks.columns
    high = (found["agb_tha"] > MOST_AGB_THA) | (found["ba_m2ha"] > MOST_BASAL_AREA)
    low = (found["ba_m2ha"] < LEAST_BASAL_AREA) & (found["n_trees"] >= 30)
    rows = np.flatnonzero(high | low)
    stocks.flags.add(rows, Flag.suspect)
    largest = np.zeros(len(plots) + 1)
    among = np.flatnonzero(np.append(high, False)[inventory.plot]) if high.any() else rows[:0]
    np.maximum.at(largest, inventory.plot[among], stocks.tree_tha[among])
    remedies = (
        tr("Check the plot area and the units."),
        tr("One tree row has most of the plot's biomass, so check that row."),
    )
    problems = [
        tr(
            "An above-ground biomass of {agb:,.1f} t/ha with a basal area of {area:,.1f} m²/ha is implausible.",
            agb=found["agb_tha"][row],
            area=found["ba_m2ha"][row],
        )
        + f" {remedies[bool(found['n_trees'][row] > 4 and largest[row] > found['agb_tha'][row] / 2)]}"
        for row in rows
    ]
    plots.report(rows, "implausible_stock", problems, tr("It was used as given."))
    odd = _plots_with_suspected_girths(inventory, found["ba_m2ha"])
    stocks.flags.add(odd, Flag.suspect)
    problem = tr(
        "The trees of this plot have much larger diameters than trees of the same height in the other plots. "
        "Check whether the crew recorded girths instead of diameters."
    )
    plots.report(odd, "odd_plot", problem, tr("It was used as given."))
    places = pd.DataFrame(plots.points.round(6))
    same = places.duplicated(keep=False).to_numpy() & places.notna().all(axis=1).to_numpy()
    plots.report(same, "same_location", tr("Another plot has the same coordinates."), tr("It was used as given."))


def _plots_with_suspected_girths(inventory: Inventory, basal_area: np.ndarray) -> np.ndarray:
    """Girths make a plot ten times as dense, and its trees half as tall as their diameters suggest."""
    trees, size = inventory.trees, len(basal_area)
    usual = np.median(basal_area[basal_area > 0]) if (basal_area > 0).sum() >= 3 else np.inf
    dense = basal_area > max(_DENSER * usual, _LEAST_OF_GIRTHS)
    if not dense.any():
        return dense
    rows = inventory.usable & (trees.height > 0)
    plot, tallness = inventory.plot[rows], np.log(trees.height[rows] / trees.dbh[rows] ** 0.59)
    counts = np.bincount(plot, minlength=size)[:size]
    means = np.bincount(plot, tallness, size)[:size] / np.maximum(counts, 1)
    others = means[(counts > 0) & ~dense]
    return dense & (counts >= 3) & (means < np.median(others) + np.log(_SHORTER) if len(others) else False)


def require_a_result(stems: Stems) -> None:
    """Plots whose trees are all dead are 0. A run none of whose live trees could be computed has no result at all."""
    failed = stems.flags.has(Flag.bad_dbh | Flag.bad_count | Flag.no_area | Flag.no_equation) & ~stems.flags.has(
        NOT_COUNTED
    )
    findings, table = stems.inventory.findings, stems.inventory.trees.table
    if failed.any() and np.isnan(stems.agb_kg).all() and not findings.questions:
        causes = findings.log().warnings[:2]
        seen = tr(
            "{table}: none of the {count:,} live trees could be computed.", table=table.name, count=int(failed.sum())
        )
        findings.ask(
            "no_result",
            " ".join([seen, *causes]),
            *_other_equations(stems),
            table=table.name,
        )


def require_most_stems(stems: Stems) -> None:
    """A change among the few stems that have an equation is no estimate of the forest's change."""
    inventory, lacking = stems.inventory, stems.flags.has(Flag.no_equation)
    basal_area = np.where(inventory.usable, inventory.trees.dbh**2 * inventory.trees.count / inventory.area_ha, 0.0)
    findings, table = inventory.findings, inventory.trees.table
    if lacking.sum() >= _FEWEST_LACKING and basal_area[lacking].sum() > basal_area.sum() / 2 and not findings.questions:
        seen = tr(
            "{table}: most of the live trees could not be computed, so the change would be far too small.",
            table=table.name,
        )
        findings.ask(
            "no_result", " ".join([seen, *findings.log().warnings[:2]]), *_other_equations(stems), table=table.name
        )


def _other_equations(stems: Stems) -> list[Answer]:
    """What would give an equation to the trees that have none."""
    classes = stems.inventory.plots.classes
    if not stems.flags.has(Flag.no_equation).any():
        return []
    if classes.column is not None and (classes.kind == "").all():
        names = [name for name in classes.column.texts().categories if name]
        codes = "; ".join(f"{name}=evergreen" for name in names)
        return [Answer(tr("The forest is evergreen broadleaf"), {"CODES": codes})]
    return [Answer(tr("Use equations that need only the diameter"), {"EQUATIONS": "brown1997"})]
