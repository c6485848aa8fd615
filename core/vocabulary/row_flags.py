"""The flags of a table's rows. Each flag has a mask of its own, so there is no limit to their number."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

import numpy as np
import pandas as pd

from .flags import Flag, explanations
from .language import figure
from .types import Which

_IN_ONE_NUMBER = 30  # masks whose combinations are numbered at once


class Flags:
    """Only flags that some row has take memory. A mask is never changed in place, so copies can share it."""

    def __init__(self, length: int, masks: Mapping[Flag, np.ndarray] | None = None) -> None:
        self._length = length
        self._masks = {flag: mask for flag, mask in (masks or {}).items() if mask.any()}

    @classmethod
    def of_sets(cls, codes: np.ndarray, sets: Sequence[int]) -> Flags:
        """Each row has the flags of `sets[code]`."""
        present = [flag for flag in Flag if any(own & flag for own in sets)]
        return cls(len(codes), {flag: np.array([bool(own & flag) for own in sets])[codes] for flag in present})

    def __len__(self) -> int:
        return self._length

    def add(self, rows: Which, flags: int) -> None:
        """`rows` is a mask or positions."""
        rows = np.asarray(rows)
        if rows.any() if rows.dtype == bool else len(rows):
            for flag in (flag for flag in Flag if flags & flag):
                mask = self._masks[flag].copy() if flag in self._masks else np.zeros(self._length, dtype=bool)
                mask[rows] = True
                self._masks[flag] = mask

    def add_from(self, rows: np.ndarray, other: Flags) -> None:
        """`other` has a row for each of these positions."""
        for flag, mask in other._masks.items():
            self.add(rows[mask], flag)

    def has(self, flags: int) -> np.ndarray:
        """The mask of the rows that have any of these flags."""
        found = np.zeros(self._length, dtype=bool)
        for flag, mask in self._masks.items():
            if flags & flag:
                found |= mask
        return found

    def mapped(self, length: int, change: Callable[[np.ndarray], np.ndarray]) -> Flags:
        """The flags of other rows, whose masks `change` makes from those of these rows."""
        return Flags(length, {flag: change(mask) for flag, mask in self._masks.items()})

    def __getitem__(self, rows: np.ndarray | slice) -> Flags:
        return self.mapped(len(np.empty(self._length, dtype=bool)[rows]), lambda mask: mask[rows])

    def spread(self, positions: np.ndarray) -> Flags:
        """As indexing does, but the position -1, or one past the end, has no flag."""
        return self.mapped(len(positions), lambda mask: np.append(mask, False)[positions])

    def where(self, rows: np.ndarray) -> Flags:
        """The rows outside this mask lose their flags."""
        return self.mapped(self._length, lambda mask: mask & rows)

    def only(self, flags: int) -> Flags:
        return Flags(self._length, {flag: mask for flag, mask in self._masks.items() if flags & flag})

    def without(self, flags: int = 0) -> Flags:
        """A copy that lacks these flags."""
        return self.only(~int(flags))

    def __or__(self, other: Flags) -> Flags:
        both = {flag: mask | other._masks[flag] for flag, mask in self._masks.items() if flag in other._masks}
        return Flags(self._length, {**self._masks, **other._masks, **both})

    def sets(self) -> tuple[np.ndarray, list[int]]:
        """Each row's position among the combinations of flags that occur, and those combinations."""
        codes, flags = np.zeros(self._length, dtype=np.int64), list(self._masks)
        for start in range(0, len(flags), _IN_ONE_NUMBER):
            for flag in flags[start : start + _IN_ONE_NUMBER]:
                codes <<= 1
                codes |= self._masks[flag]
            codes = pd.factorize(codes)[0].astype(np.int64, copy=False)
        example = np.zeros(int(codes.max(initial=-1)) + 1, dtype=np.int64)
        example[codes] = np.arange(self._length)
        return codes, [sum(int(flag) for flag in flags if self._masks[flag][row]) for row in example.tolist()]

    def counts(self) -> dict[Flag, int]:
        """How many rows have each flag that occurs."""
        return {flag: int(np.count_nonzero(self._masks[flag])) for flag in explanations() if flag in self._masks}


def flag_lines(tables: Mapping[str, Flags]) -> list[str]:
    """One line for each flag, with its count in each of these tables."""
    counts = {name: flags.counts() for name, flags in tables.items()}
    lines = []
    for flag, explanation in explanations().items():
        if found := [f"{name}: {figure(counted[flag])}" for name, counted in counts.items() if flag in counted]:
            lines.append(f"{flag.name} ({', '.join(found)}). {explanation}")
    return lines
