"""Plot ids match through 01, 1, 1.0, case and spaces, unless that would merge two plots."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

import numpy as np
import pandas as pd

from ..reading.cells import categories
from ..vocabulary.words import fold

_PLOT_WORD = re.compile(r"^(otc|otieuchuan|plot|o)[-_.:#]?(?=\d)")
# Each works line by line, so that all of a column's ids can go through at once.
_NEEDLESS = [
    (re.compile(pattern, re.MULTILINE), kept)
    for pattern, kept in (
        ("^'+", ""),
        (r" (?:(?<!\d )|(?!\d))", ""),
        (r"^(\d+)[.,]0+$", r"\1"),
        (r"0(?<![\d.,]0)0*(?=\d)", ""),
    )
]
_SORTED_DIGITS = 20  # numbers are padded to this length to sort as text; no id has more digits


def plain(text: str) -> str:
    """`OTC 01` is `otc1`, and `1.0` is `1`; but 1.1, 1.10 and 1.01 stay three ids, and so do `1 1` and `11`."""
    for needless, kept in _NEEDLESS:
        text = needless.sub(kept, text)
    return text.casefold()


def bare(text: str) -> str:
    """Without accents, and without a word for "plot" in front."""
    return _PLOT_WORD.sub("", fold(plain(text)))


def unify_spellings(names: pd.Categorical) -> pd.Categorical:
    """One spelling for names that differ only as `plain` allows."""
    labels = list(names.categories)
    spellings = plain("\n".join(labels)).split("\n")
    spellings = spellings if len(spellings) == len(labels) else list(map(plain, labels))
    first: dict[str, str] = {}
    return categories(names.codes, [first.setdefault(*pair) for pair in zip(spellings, labels)])


def alphabetical(name: str) -> list[str]:
    """A key by which Đắk Lắk sorts among the D's, and 2 before 10."""
    return [part.zfill(_SORTED_DIGITS) if part.isdigit() else part for part in re.split(r"(\d+)", fold(name))] + [name]


def match(plot_ids: Sequence[str], tree_ids: pd.Categorical) -> np.ndarray:
    """Each tree's position among the plots; -1 if there is none, -2 if there are two."""
    labels = list(tree_ids.categories)
    found = np.full(len(labels), -1, dtype=np.int64)
    spellings: tuple[Callable[[str], str], ...] = (str, plain, bare)
    for spelling in spellings:
        waiting = [code for code in np.flatnonzero(found == -1) if labels[code]]
        if not waiting:
            break
        positions: dict[str, int] = {}
        for position, text in enumerate(map(spelling, plot_ids)):
            positions[text] = -2 if text in positions else position
        found[waiting] = [positions.get(spelling(labels[code]), -1) for code in waiting]
    return found[tree_ids.codes]
