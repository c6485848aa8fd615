"""The user's own words, from the parameter CODES: `LI=live; *=dead; RTG=acacia; dt1=non-forest`."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from .errors import InputError
from .language import tr
from .options import FOREST_TYPES
from .questions import listed
from .words import key, meaning

TREE_CODES = ("live", "dead", "cut")
PLOT_CODES = ("measured", "not-visited")
ROW_CODES = ("total",)
LAND_CODES = (*FOREST_TYPES, "forest", "non-forest")
_MEANINGS = {key(name): name for name in (*TREE_CODES, *PLOT_CODES, *LAND_CODES, *ROW_CODES)}


@dataclass(frozen=True)
class Codes:
    pairs: tuple[tuple[str, str], ...] = ()  # a word in lower case, and what it means

    def of(self, text: str, among: Collection[str]) -> str | None:
        """One word may be a tree's status in one column and a forest class in another: `among` says which is asked."""
        word = text.casefold()
        return next((meant for own, meant in self.pairs if own == word and meant in among), None)

    def gives(self, meant: str) -> bool:
        return any(meant == own for _, own in self.pairs)


def read_codes(text: str | Iterable[str] | None) -> Codes:
    pairs: list[tuple[str, str]] = []
    for entry in listed(text):
        word, sign, said = (" ".join(part.split()) for part in entry.rpartition("="))
        meant = _MEANINGS.get(key(said)) or next(
            filter(None, (meaning(kind, said) for kind in ("status", "forest_type", "visit", "ground"))), ""
        )
        if not sign or meant not in _MEANINGS.values():
            raise InputError(
                tr(
                    'CODES: "{entry}" is not understood. Write the word used in your data, an equals sign '
                    "and one of these meanings: {meanings}.",
                    entry=entry,
                    meanings=", ".join(_MEANINGS.values()),
                )
            )
        domain = next(names for names in (TREE_CODES, PLOT_CODES, LAND_CODES, ROW_CODES) if meant in names)
        if Codes(tuple(pairs)).of(word, domain) not in (None, meant):
            raise InputError(tr('CODES: "{word}" is given two meanings. Keep only one of them.', word=word))
        pairs.append((word.casefold(), meant))
    return Codes(tuple(pairs))
