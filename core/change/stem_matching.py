"""The same stem at two visits: found by its number within the plot, and given one name and one density."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..arithmetic.sums import ratio
from ..inventory.ids import unify_spellings
from ..inventory.inventory import Inventory
from ..inventory.tree_numbers import number_columns, numbering_columns
from ..reading import cells
from ..reading.column import Column
from ..vocabulary.flags import NOT_COUNTED, Flag
from ..vocabulary.language import tr

_NO_RECORD = NOT_COUNTED & ~Flag.dead | Flag.unknown_plot
_UNLIKE = 0.25  # a stem that is this much thinner than before, as a share, is another stem


@dataclass(frozen=True)
class Pairs:
    """A row for each stem. Its rows among the trees are -1 at a visit that does not list it."""

    first: np.ndarray
    second: np.ndarray
    plot: np.ndarray
    numbered: list[Column]  # what tells the stems apart
    matched: np.ndarray  # the plots whose stems could be followed

    def at(self, values: np.ndarray, otherwise: object) -> tuple[np.ndarray, np.ndarray]:
        """A column of the trees, for each stem at each visit."""
        values = np.append(values, otherwise)
        return values[self.first], values[self.second]


def pair_stems(inventory: Inventory) -> Pairs:
    trees, plots = inventory.trees, len(inventory.plots)
    rows = np.flatnonzero(~trees.flags.has(_NO_RECORD))
    for numbered, numbers in _numberings(inventory, rows):
        pairs = _paired(inventory, rows, numbers, numbered)
        doubted = _renumbered_plots(inventory, pairs, numbers)
        live = np.logical_and(*(_any(inventory, inventory.usable & (trees.later == side)) for side in (False, True)))
        if (doubted & live).sum() <= 0.7 * live.sum():
            for column in numbered:
                column.record_use("tree_id")
            problem = tr(
                "The tree numbers do not identify the same trees at both censuses, or some numbers are missing."
            )
            inventory.plots.report(
                doubted,
                "other_numbers",
                problem,
                tr("Only the net change of the plot is computed, without its components."),
            )
            if doubted.any():
                pairs = _paired(inventory, rows, np.where(inventory.spread(doubted, True), -1, numbers), numbered)
            return replace(pairs, matched=~doubted)
    inventory.findings.remark(
        tr(
            "No column of tree numbers identifies the same trees at both censuses, so the net change is not "
            "split into components. If there is such a column, choose it as TREE_ID."
        )
    )
    return replace(_paired(inventory, rows, np.full(len(trees), -1), []), matched=np.zeros(plots, dtype=bool))


def _any(inventory: Inventory, rows: np.ndarray) -> np.ndarray:
    return np.bincount(inventory.plot[rows], minlength=len(inventory.plots) + 1)[:-1] > 0


def _numberings(inventory: Inventory, rows: np.ndarray) -> Iterator[tuple[list[Column], np.ndarray]]:
    """A subplot joins the number only where numbers restart under it: a corrected one must not part a stem from itself."""
    trees, columns = inventory.trees, inventory.trees.columns
    lists = trees.by_census(inventory.plot)
    within = [columns.column(columns.named["SUBPLOT"])] if "SUBPLOT" in columns.named else []
    free = map(columns.column, filter(columns.is_free, columns.table.frame.columns))
    within += [one for one in free if one.mentions("subplot", "plot", "strip") and one.has_few_values(20_000)]
    within = [column for column in within if column.header != trees.read["plot"].header]
    main = rows[~trees.flags.has(Flag.further_stem)[rows]]

    def repeats(numbers: np.ndarray) -> int:
        known = main[numbers[main] >= 0]
        return len(known) - len(pd.unique(lists[known] * (int(numbers.max()) + 1) + numbers[known]))

    tally = (trees.count > 1) | trees.flags.has(Flag.dbh_class)
    if columns.table.folded_row is not None:  # the sheet has paired them itself
        yield number_columns(columns), np.where(tally, -1, columns.table.folded_row)
    for numbered in numbering_columns(columns):
        numbers = _codes(numbered)
        for column in (one for one in within if all(one.header != own.header for own in numbered)):
            if (before := repeats(numbers)) and repeats(finer := _codes([*numbered, column])) < 0.5 * before:
                numbered, numbers = [*numbered, column], np.where(numbers < 0, -1, finer)
        yield numbered, np.where(tally, -1, numbers)


def _codes(numbered: list[Column]) -> np.ndarray:
    """One for each combination of cells, where 01 is 1; -1 where all are empty."""
    codes, filled = np.zeros(len(numbered[0].table), dtype=np.int64), np.zeros(len(numbered[0].table), dtype=bool)
    for column in numbered:
        if cells.holds_numbers(column.values):
            own = cells.raw_codes(column.values)
        else:
            names = unify_spellings(column.texts())
            own = np.where(np.asarray(names == ""), -1, names.codes)
        filled |= own >= 0
        codes = codes * (int(own.max()) + 2) + own + 1
        codes = pd.factorize(codes)[0].astype(np.int64) if len(numbered) > 1 else codes
    return np.where(filled, codes, -1)


def _paired(inventory: Inventory, rows: np.ndarray, numbers: np.ndarray, numbered: list[Column]) -> Pairs:
    """Stems that share a number, as those of a fork do, are paired in the order of their size."""
    trees = inventory.trees
    later, own = np.asarray(trees.later)[rows], numbers[rows]
    stem, seen = pd.factorize(np.where(own < 0, -1 - rows, inventory.plot[rows] * (int(numbers.max()) + 1) + own))
    lists, count = 2 * stem.astype(np.int64) + later, len(seen)
    shared = np.flatnonzero(np.bincount(lists)[lists] > 1)
    if len(shared):
        at = rows[shared]
        codes, sets = trees.flags[at].sets()
        keys = (
            np.argsort(np.argsort(np.array(sets, dtype=object)))[codes],
            trees.names.codes[at],
            trees.height[at],
            -trees.dbh[at],
            lists[shared],
        )
        shared = shared[np.lexsort(keys)]
        rank = pd.Series(shared).groupby(lists[shared]).cumcount().to_numpy()
        further, seen = pd.factorize((stem[shared].astype(np.int64) * (rank.max() + 1) + rank)[rank > 0])
        stem[shared[rank > 0]] = count + further
        count += len(seen)
    first, second = np.full(count, -1, dtype=np.int64), np.full(count, -1, dtype=np.int64)
    first[stem[~later]], second[stem[later]] = rows[~later], rows[later]
    plot = inventory.plot[np.maximum(first, second)]
    return Pairs(first, second, plot, numbered, np.ones(len(inventory.plots), dtype=bool))


def _renumbered_plots(inventory: Inventory, pairs: Pairs, numbers: np.ndarray) -> np.ndarray:
    """The plots that were numbered anew, or in part not at all."""
    trees = inventory.trees
    before, after = pairs.at(np.where(inventory.usable, trees.dbh, 0.0), 0.0)

    def total(values: np.ndarray) -> np.ndarray:
        return np.bincount(pairs.plot, values, len(inventory.plots))

    def share(sizes: np.ndarray, among: np.ndarray) -> np.ndarray:
        return np.nan_to_num(ratio(total(sizes**2 * among), total(sizes**2)))

    unnumbered = pairs.at(numbers < 0, False)
    blank = np.minimum(share(before, unnumbered[0]), share(after, unnumbered[1])) > 0.05
    strangers = np.minimum(share(before, pairs.second < 0), share(after, pairs.first < 0)) > 0.6
    # After a clear-cut the list is new too, but its trees are small.
    thickest = [pd.Series(sizes).groupby(pairs.plot).max().reindex(range(len(blank))) for sizes in (before, after)]
    strangers &= (np.minimum(*thickest) > 0.6 * np.maximum(*thickest)).to_numpy()
    strangers &= np.minimum(total(before > 0), total(after > 0)) >= 3
    # Among strangers, many are thinner than before and many thicker. Time, forwards or backwards, moves all one way.
    both = (before > 0) & (after > 0)
    thinner, thicker = (total(both & (a < (1 - _UNLIKE) * b)) for a, b in ((after, before), (before, after)))
    return blank | strangers | (np.minimum(thinner, thicker) >= np.maximum(0.15 * total(both), 2))


def harmonise_taxon_and_density(inventory: Inventory, pairs: Pairs) -> Inventory:
    """A stem that lives at both visits takes one taxon and one density, or their difference would pass for growth.

    The name is that of the visit at which it was thicker, which is the later one unless time runs backwards.
    """
    trees = inventory.trees
    both = np.logical_and(*pairs.at(inventory.usable, False))
    first, second = pairs.first[both], pairs.second[both]
    twin = np.arange(len(trees))
    twin[first], twin[second] = second, first
    codes, density, forest = trees.names.codes.copy(), trees.density.copy(), inventory.forest.codes.copy()
    renamed = codes[first] != codes[second]
    one, other = first[renamed], second[renamed]
    detail = np.array([bool(t.family) + bool(t.genus) + bool(t.species) + bool(t.name) for t in trees.names.taxa])
    ranks = [[np.minimum(detail[codes[at]], 2), trees.dbh[at], detail[codes[at]], codes[at]] for at in (one, other)]
    leads = np.zeros(len(one), dtype=bool)
    for mine, theirs in zip(ranks[0][::-1], ranks[1][::-1]):
        leads = np.where(mine == theirs, leads, mine > theirs)
    leader = np.where(leads, one, other)
    for values in (codes, forest):
        values[one] = values[other] = values[leader]
    mean = (density[first] + density[second]) / 2
    density[first] = density[second] = np.where(np.isnan(mean), np.fmax(density[first], density[second]), mean)
    return replace(
        inventory,
        trees=replace(trees, names=replace(trees.names, codes=codes), density=density),
        forest=pd.Categorical.from_codes(forest, inventory.forest.categories),
        twin=twin,
    )
