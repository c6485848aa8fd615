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
class Return:
    """How the tree numbers of one part come back in another."""

    share: float  # of the numbers, those that are in several parts
    growth: float  # the median difference between the logs of one number's diameters, without its sign
    change: float  # how far those differences lie from their median
    chance: float  # the same between different numbers
    pairs: int

    def is_alike(self) -> bool:
        return self.growth < 0.5 and (self.change <= 0.4 * self.chance or (self.pairs < 3 and self.growth < 0.15))

    def is_the_same(self) -> bool:
        """So alike that no header needs to say that these are the same trees."""
        if self.pairs in (3, 4):
            return 0 < self.growth < 0.35 and self.change < 0.1 * self.chance
        return self.pairs >= 5 and self.growth < 0.35 and self.change < 0.3 * self.chance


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
        return bool((largest.min() / largest.max()).median() >= 0.3)

    def lies_in_blocks(self) -> bool:
        """Whether the rows of each part of an id stand together."""
        groups = combined([self.unit, self.part])
        return runs(groups) <= 1.2 * (groups.max() + 1)

    def returns(self, numberings: Sequence[np.ndarray], dbh: np.ndarray) -> Return | None:
        """By the first numbering that tells the rows of a part apart, and comes back in other parts."""
        for numbers in numberings:
            rows = pd.DataFrame({"unit": self.unit, "number": numbers[self.rows], "part": self.part})
            rows = rows.assign(dbh=dbh[self.rows])[rows["number"] >= 0]
            trees = rows.groupby(["unit", "number", "part"], as_index=False)["dbh"].max()
            again = trees.duplicated(["unit", "number"], keep=False)
            if again.sum() >= max(0.3 * len(trees), 2) and len(trees) >= 0.5 * len(rows):
                trees = trees[trees["dbh"] > 0]
                later = trees.duplicated(["unit", "number"]).to_numpy()[1:]
                logs = np.log(trees["dbh"].to_numpy())
                before, after = logs[:-1][later], logs[1:][later]
                if not len(after):
                    return Return(float(again.mean()), np.inf, np.inf, np.inf, 0)
                growth = float(np.median(after - before))
                change, chance = (np.abs(own - before - growth) for own in (after, np.roll(after, len(after) // 2)))
                return Return(
                    float(again.mean()), abs(growth), float(np.median(change)), float(np.median(chance)), len(after)
                )
        return None

    def lists_the_same_trees(self, dbh: np.ndarray) -> bool:
        """Without tree numbers: whether the sorted diameters of two parts follow each other far closer than chance."""
        rows = pd.DataFrame({"unit": self.unit, "part": self.part, "size": dbh[self.rows]})
        rows = rows[rows["size"] > 0]
        random, found, by_chance, count = np.random.default_rng(0), 0.0, 0.0, 0
        grown = []
        for _, own in islice(rows.groupby("unit"), 40):
            lists = [np.sort(np.log(sizes.to_numpy())) for _, sizes in own.groupby("part")["size"]][-2:]
            grown.append(len(lists) == 2 and _has_grown(*lists))
            if len(lists) == 2 and min(map(len, lists)) >= 5:
                both = np.concatenate([logs - logs.mean() for logs in lists])
                mixed = (np.split(random.permutation(both), [len(lists[0])]) for _ in range(8))
                found, by_chance = (
                    found + _distance(*lists),
                    by_chance + float(np.mean([_distance(*two) for two in mixed])),
                )
                count += 1
        return all(grown) or found < by_chance * (0.72 - 0.45 / np.sqrt(max(count, 1)))

    def has_like_sizes(self, dbh: np.ndarray) -> bool:
        """Whether the parts of an id have about the same mean diameter."""
        logs = pd.Series(np.log(np.where(dbh > 0, dbh, np.nan))[self.rows])
        means = logs.groupby([self.unit, self.part]).mean().groupby(level=0)
        spans = ((means.max() - means.min()) / (means.count() - 1)).dropna()
        return bool(len(spans) and spans.median() < 0.35)


def _has_grown(before: np.ndarray, after: np.ndarray) -> bool:
    """Whether the later sorted logs are the earlier ones, each a little larger."""
    if len(before) != len(after) or len(before) < 3:
        return False
    growth = after - before
    return bool(growth.min() >= 0 and 0 < growth.max() < 0.25 and np.ptp(growth) < 0.1 * np.ptp(before))


def runs(codes: np.ndarray) -> int:
    return int(np.count_nonzero(np.diff(codes))) + 1


def _distance(one: np.ndarray, other: np.ndarray) -> float:
    """Between the quantiles of two lists, once their means are the same."""
    levels = np.linspace(0.025, 0.975, 20)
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
