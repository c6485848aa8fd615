"""How a column divides the rows that share an id: the evidence for visits, and for ids that restart."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np
import pandas as pd

from ..arithmetic.group_codes import ranked
from ..reading.column import Column

_MOST_ROWS = 30_000  # of the divided ids that are looked at closely

# Growth is a difference between the logs of diameters: 0.35 is about 42%. The limits are assumed.
_ALIKE_MAX_GROWTH = 0.5  # few stands grow more between two censuses
_ALIKE_MAX_SCATTER = 0.4  # of growth, as a share of the scatter between different trees
_MIN_PAIRS = 3  # fewer pairs of diameters have no scatter to judge
_FEW_PAIRS_MAX_GROWTH = 0.15  # without a scatter, only a small growth shows the same tree
_ENOUGH_PAIRS = 5  # fewer pairs may agree by chance, and get a stricter limit
_SAME_MAX_GROWTH = 0.35  # stricter than for alike trees, since no header supports it
_SAME_MAX_SCATTER = 0.3  # as a share of the scatter between different trees
_FEW_PAIRS_MAX_SCATTER = 0.1  # the same share, with fewer than enough pairs
_MIN_PART_RATIO = 0.3  # of the rows of the two largest parts; a smaller part is stray rows
_MAX_BLOCKS_PER_PART = 1.2  # a few rows may have been added out of order
_MIN_RETURNING_SHARE = 0.3  # of the tree numbers; fewer may be typing errors
_MIN_RETURNING_ROWS = 2  # one tree at two censuses
_MIN_NUMBERS_PER_ROW = 0.5  # forks share a number, but a column with fewer does not number trees
_MAX_PLOTS_COMPARED = 40  # for speed
_MIN_LIST_LENGTH = 5  # shorter lists of diameters have no shape to compare
_SHUFFLES = 8  # enough for a mean distance by chance, and quick
_MAX_LIST_DISTANCE = 0.72  # as a share of the distance by chance, with very many plots
_LIST_DISTANCE_MARGIN = 0.45  # taken off that share for one plot, where chance varies most
_MAX_MEAN_SIZE_STEP = 0.35  # between parts; a larger step suggests size classes
_LIST_MAX_GROWTH = 0.25  # of any tree, where sorted lists are paired without tree numbers
_LIST_MAX_GROWTH_RANGE = 0.1  # as a share of the range of sizes: the same trees grow alike
_LOWEST_QUANTILE = 0.025  # the ends of a list vary too much to compare
_HIGHEST_QUANTILE = 0.975  # as above
_QUANTILE_COUNT = 20  # one for each 5% of a list


def codes_of(column: Column) -> np.ndarray:
    """A number for each text, whatever its case; -1 for an empty cell."""
    typed = column.texts()
    codes = pd.factorize(np.array([text.casefold() for text in typed.categories], dtype=object), sort=True)[0]
    return np.where(np.asarray(typed == ""), -1, codes[typed.codes]).astype(np.int64)


def combined(parts: Iterable[np.ndarray]) -> np.ndarray:
    """A number from 0 for each combination of these codes."""
    codes = np.zeros(1, dtype=np.int64)
    for part in parts:
        own, seen = ranked(part + 1 if part.dtype == np.int64 else part)
        codes = ranked(codes * (len(seen) + 1) + own + 1)[0].astype(np.int64, copy=False)
    return codes


@dataclass(frozen=True)
class TreeNumberMatch:
    """How the tree numbers of one part come back in another."""

    share: float  # of the numbers, those that are in several parts
    growth: float  # the median difference between the logs of one number's diameters, without its sign
    change: float  # how far those differences lie from their median
    chance: float  # the same between different numbers
    pairs: int

    def is_probably_same_trees(self) -> bool:
        return self.growth < _ALIKE_MAX_GROWTH and (
            self.change <= _ALIKE_MAX_SCATTER * self.chance
            or (self.pairs < _MIN_PAIRS and self.growth < _FEW_PAIRS_MAX_GROWTH)
        )

    def is_surely_same_trees(self) -> bool:
        """So alike that no header needs to say that these are the same trees."""
        if _MIN_PAIRS <= self.pairs < _ENOUGH_PAIRS:
            return 0 < self.growth < _SAME_MAX_GROWTH and self.change < _FEW_PAIRS_MAX_SCATTER * self.chance
        return (
            self.pairs >= _ENOUGH_PAIRS
            and self.growth < _SAME_MAX_GROWTH
            and self.change < _SAME_MAX_SCATTER * self.chance
        )


@dataclass(frozen=True)
class Split:
    rows: np.ndarray  # of the ids that have several parts; a choice of whole ids, if they are many
    unit: np.ndarray  # each of those rows' id and part, as numbers
    part: np.ndarray
    divided: np.ndarray  # for every id, whether it has several parts
    share: float  # of the ids

    def sizes(self) -> pd.Series:
        """The rows of each part of each id."""
        return pd.Series(self.part).groupby([self.unit, self.part]).size()

    def is_even(self) -> bool:
        """Whether most ids have two parts of comparable size, rather than a few stray rows."""
        largest = self.sizes().sort_values(ascending=False).groupby(level=0).head(2).groupby(level=0)
        return bool((largest.min() / largest.max()).median() >= _MIN_PART_RATIO)

    def is_contiguous(self) -> bool:
        """Whether the rows of each part of an id stand together."""
        groups = combined([self.unit, self.part])
        return runs(groups) <= _MAX_BLOCKS_PER_PART * (groups.max() + 1)

    def returns(self, numberings: Sequence[np.ndarray], dbh: np.ndarray) -> TreeNumberMatch | None:
        """By the first numbering that tells the rows of a part apart, and comes back in other parts."""
        for numbers in numberings:
            rows = pd.DataFrame({"unit": self.unit, "number": numbers[self.rows], "part": self.part})
            rows = rows.assign(dbh=dbh[self.rows])[rows["number"] >= 0]
            trees = rows.groupby(["unit", "number", "part"], as_index=False)["dbh"].max()
            again = trees.duplicated(["unit", "number"], keep=False)
            if again.sum() >= max(_MIN_RETURNING_SHARE * len(trees), _MIN_RETURNING_ROWS) and len(
                trees
            ) >= _MIN_NUMBERS_PER_ROW * len(rows):
                trees = trees[trees["dbh"] > 0]
                later = trees.duplicated(["unit", "number"]).to_numpy()[1:]
                logs = np.log(trees["dbh"].to_numpy())
                before, after = logs[:-1][later], logs[1:][later]
                if not len(after):
                    return TreeNumberMatch(float(again.mean()), np.inf, np.inf, np.inf, 0)
                growth = float(np.median(after - before))
                change, chance = (np.abs(own - before - growth) for own in (after, np.roll(after, len(after) // 2)))
                return TreeNumberMatch(
                    float(again.mean()), abs(growth), float(np.median(change)), float(np.median(chance)), len(after)
                )
        return None

    def has_matching_diameters(self, dbh: np.ndarray) -> bool:
        """Without tree numbers: whether the sorted diameters of two parts follow each other far closer than chance."""
        rows = pd.DataFrame({"unit": self.unit, "part": self.part, "size": dbh[self.rows]})
        rows = rows[rows["size"] > 0]
        random, found, by_chance, count = np.random.default_rng(0), 0.0, 0.0, 0
        grown = []
        for _, own in islice(rows.groupby("unit"), _MAX_PLOTS_COMPARED):
            lists = [np.sort(np.log(sizes.to_numpy())) for _, sizes in own.groupby("part")["size"]][-2:]
            grown.append(len(lists) == 2 and _has_grown(*lists))
            if len(lists) == 2 and min(map(len, lists)) >= _MIN_LIST_LENGTH:
                both = np.concatenate([logs - logs.mean() for logs in lists])
                mixed = (np.split(random.permutation(both), [len(lists[0])]) for _ in range(_SHUFFLES))
                found, by_chance = (
                    found + _distance(*lists),
                    by_chance + float(np.mean([_distance(*two) for two in mixed])),
                )
                count += 1
        return all(grown) or found < by_chance * (_MAX_LIST_DISTANCE - _LIST_DISTANCE_MARGIN / np.sqrt(max(count, 1)))

    def has_similar_mean_dbh(self, dbh: np.ndarray) -> bool:
        """Whether the parts of an id have about the same mean diameter."""
        logs = pd.Series(np.log(np.where(dbh > 0, dbh, np.nan))[self.rows])
        means = logs.groupby([self.unit, self.part]).mean().groupby(level=0)
        spans = ((means.max() - means.min()) / (means.count() - 1)).dropna()
        return bool(len(spans) and spans.median() < _MAX_MEAN_SIZE_STEP)


def _has_grown(before: np.ndarray, after: np.ndarray) -> bool:
    """Whether the later sorted logs are the earlier ones, each a little larger."""
    if len(before) != len(after) or len(before) < _MIN_PAIRS:
        return False
    growth = after - before
    return bool(
        growth.min() >= 0
        and 0 < growth.max() < _LIST_MAX_GROWTH
        and np.ptp(growth) < _LIST_MAX_GROWTH_RANGE * np.ptp(before)
    )


def runs(codes: np.ndarray) -> int:
    return int(np.count_nonzero(np.diff(codes))) + 1


def _distance(one: np.ndarray, other: np.ndarray) -> float:
    """Between the quantiles of two lists, once their means are the same."""
    levels = np.linspace(_LOWEST_QUANTILE, _HIGHEST_QUANTILE, _QUANTILE_COUNT)
    gaps = np.quantile(one, levels) - np.quantile(other, levels)
    return float(np.abs(gaps - gaps.mean()).mean() * np.sqrt(len(one) + len(other)))


def split(unit: np.ndarray, part: np.ndarray) -> Split | None:
    """None where no id has two parts. A code of -1 is an empty cell."""
    known = np.flatnonzero((unit >= 0) & (part >= 0))
    one = np.full(int(unit.max(initial=0)) + 1, -1, dtype=np.int64)
    one[unit[known]] = part[known]
    divided = np.zeros(len(one), dtype=bool)
    divided[unit[known][part[known] != one[unit[known]]]] = True
    if not divided.any():
        return None
    rows = known[divided[unit[known]]]
    if len(rows) > _MOST_ROWS:
        rank = np.cumsum(divided) - 1
        rows = rows[rank[unit[rows]] % (len(rows) // _MOST_ROWS + 1) == 0]
    return Split(rows, unit[rows], part[rows], divided, float(divided.sum() / (one >= 0).sum()))
