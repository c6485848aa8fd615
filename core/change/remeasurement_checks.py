"""Checks remeasured stems for shrinkage, implausible growth, revival and changes of species, and flags them."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
import pandas as pd

from ..inventory.inventory import Inventory
from ..reading.column import Column
from ..vocabulary.flags import Flag
from ..vocabulary.language import tr
from .remeasurement_corrections import has_moved_pom
from .stem_matching import Pairs

ANOMALIES = ("", "shrunk", "fast_growth", "revived", "species_changed", "large_recruit", "lost", "moved_pom")
FASTEST_CM, FASTEST_PLANTED_CM = 4.0, 7.5  # of diameter a year; assumed
_TAPE_CM, _TAPE_SHARE = 0.5, 0.05  # a stem may seem to shrink by this much
_FEWEST_COPIES, _SHARE_OF_COPIES = 10, 0.9  # even in whole centimetres, more than a tenth of the stems grow


def report_remeasurement_anomalies(
    inventory: Inventory, pairs: Pairs, years: np.ndarray, gone: np.ndarray
) -> np.ndarray:
    """Each stem's position in ODDITIES. `years` is NaN for a plot that is left out; `gone` marks rows of ended stems."""
    trees, found = inventory.trees, np.zeros(len(pairs.plot), dtype=np.int8)
    years = np.where(pairs.matched, years, np.nan)[pairs.plot]
    before, after = pairs.at(np.where(inventory.usable, trees.dbh, np.nan), np.nan)
    planted = np.logical_or(*pairs.at(np.asarray(inventory.forest.isin(["acacia", "bamboo"])), False))
    most = np.where(planted, FASTEST_PLANTED_CM, FASTEST_CM) * years + 2 * _TAPE_CM
    as_given = tr("It was used as given.")

    def report(
        kind: str, stems: np.ndarray, problem: Callable[[int], str], action: str, column: Column | None = None
    ) -> None:
        stems = np.flatnonzero(stems & ~np.isnan(years))
        rows = np.where(pairs.second[stems] < 0, pairs.first[stems], pairs.second[stems])
        (column or trees.read["dbh"]).report(rows, kind, [problem(stem) for stem in stems.tolist()], action)
        found[stems] = ANOMALIES.index(kind)
        trees.flags.add(rows, Flag.odd_change)

    def sizes(stem: int) -> str:
        return tr(
            "Its diameter was {before:g} cm {years:.1f} years earlier (line {line}).",
            before=round(before[stem], 2),
            line=trees.table.lines[pairs.first[stem]],
            years=years[stem],
        )

    unlisted = ~np.isnan(before) & (pairs.second < 0)
    problem = tr("The stem is not listed at the second census.")
    report(
        "lost",
        unlisted,
        lambda _: problem,
        tr("It is counted as a missing tree, and its earlier biomass is counted as a loss."),
    )
    late = tr("The stem has no usable record at the first census, and its diameter is too large for a new recruit.")
    large = np.isnan(before) & (after > _nested_class_min_dbh(inventory)[pairs.second] + most)
    report("large_recruit", large, lambda _: late, tr("It is counted as recruitment."))
    _report_names(inventory, pairs, ~np.isnan(before + after), report)
    back = tr("The stem was dead at the first census, but is alive at the second census.")
    report("revived", pairs.at(gone, False)[0] & ~np.isnan(after), lambda _: back, tr("It is counted as recruitment."))
    moved = has_moved_pom(inventory, pairs)
    found[moved & ~np.isnan(years)] = ANOMALIES.index("moved_pom")
    before = np.where(moved, np.nan, before)
    fast = tr("The diameter growth of the stem is implausibly fast.")
    report("fast_growth", after - before > most, lambda stem: f"{fast} {sizes(stem)}", as_given)
    shrunk, much = tr("The diameter of the stem has decreased."), _has_implausible_shrinkage(before, after)
    report("shrunk", much, lambda stem: f"{shrunk} {sizes(stem)}", as_given)
    little = (after < before - 1e-9) & ~much & ~np.isnan(years)
    problem = tr("The diameter of the stem has decreased slightly. Tape error or dry bark can cause this.")
    trees.read["dbh"].report(pairs.second[little], "shrunk", problem, as_given)
    found[little & (found == 0)] = ANOMALIES.index("shrunk")
    if np.count_nonzero(after < before) > max(2 * np.count_nonzero(after > before), 4):
        trees.read["dbh"].remark(
            tr(
                "most stems have a smaller diameter at the second census. Check whether the censuses are in the "
                "wrong order."
            )
        )
    _report_copies(trees.read["dbh"], (after - before)[~np.isnan(before + after + years)])
    return found


def is_implausible_increment(oddity: np.ndarray, pairs: Pairs, inventory: Inventory) -> np.ndarray:
    """The stems whose increment is more likely a slip than growth or the error of a tape."""
    before, after = pairs.at(inventory.trees.dbh, np.nan)
    return (oddity == ANOMALIES.index("fast_growth")) | _has_implausible_shrinkage(before, after)


def _has_implausible_shrinkage(before: np.ndarray, after: np.ndarray) -> np.ndarray:
    return before - after > np.maximum(_TAPE_CM, _TAPE_SHARE * before)


def _report_copies(column: Column, growth: np.ndarray) -> None:
    same = np.count_nonzero(growth == 0)
    if same >= _FEWEST_COPIES and same > _SHARE_OF_COPIES * len(growth):
        sentence = tr(
            "{count:,} of {total:,} stems have exactly the same diameter at both censuses. If the diameters "
            "were copied and not measured again, the growth is underestimated. Check the diameters against "
            "the field sheets.",
            count=same,
            total=len(growth),
        )
        column.remark(sentence, same / len(growth))


def _nested_class_min_dbh(inventory: Inventory) -> np.ndarray:
    """For each row, the thinnest stem that stands for as many: where its class of a nested plot begins."""
    dbh = pd.Series(np.where(inventory.usable, inventory.trees.dbh, np.nan))
    return dbh.groupby(pd.factorize(inventory.area_ha)[0]).transform("min").to_numpy()


def _report_names(inventory: Inventory, pairs: Pairs, living: np.ndarray, report: Callable[..., object]) -> None:
    """A name that became more exact has not changed."""
    names = inventory.trees.names
    before, after = pairs.at(names.codes, 0)
    changed = np.zeros(len(living), dtype=bool)
    for level in ("genus", "species", "typed"):
        labels = [getattr(one, level) if level != "typed" else one.name * (not one.genus) for one in names.taxa]
        codes = pd.factorize(np.array([label.casefold() or None for label in labels], dtype=object))[0]
        changed |= (codes[before] != codes[after]) & (np.minimum(codes[before], codes[after]) >= 0)

    def problem(stem: int) -> str:
        return tr('The stem was recorded as "{name}" at the first census.', name=names.labels[before[stem]])

    action = tr("The name recorded with the larger diameter is used for both censuses.")
    report("species_changed", changed & living, problem, action, names.column)
