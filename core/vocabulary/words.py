"""Understands what people type, in English or Vietnamese, with or without accents, in any case.

A text means something only if *all* its words belong to that meaning or are fillers. So "rừng thường xanh giàu" is
evergreen forest, while "nửa rụng lá" (semi-deciduous) is neither bamboo ("nứa") nor dipterocarp ("rụng lá").
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Container, Sequence
from functools import cache, lru_cache

from .resources import bundled_rows

_ACCENTS = re.compile("[\u0300-\u036f\u200b-\u200f\ufeff]")
_MOST_WORDS = 24  # a longer text is a sentence, not a name


def fold(text: str) -> str:
    """Lower case without accents. Ð (eth) is how older fonts spell Đ."""
    return _ACCENTS.sub("", unicodedata.normalize("NFKD", text)).casefold().replace("đ", "d").replace("ð", "d")


def tokens(text: str) -> list[str]:
    """The runs of letters and of digits: "PlotNo_2" gives plot, no, 2."""
    return re.findall(r"[^\W\d_]+|\d+", fold(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)))


def key(text: str) -> str:
    """What is left to compare once case, accents, spaces and punctuation are gone."""
    return "".join(tokens(text))


def terms(cell: str) -> list[str]:
    """The keys of a resource file's `a; b; c`."""
    return [key(term) for term in cell.split(";") if term.strip()]


def cover(words: Sequence[str], vocabulary: Container[str]) -> list[str] | None:
    """The words joined into terms of the vocabulary, longest first; None if any word is left over."""
    if len(words) > _MOST_WORDS:
        return None
    tails: dict[int, list[str]] = {len(words): []}
    for start in reversed(range(len(words))):
        for end in sorted(tails, reverse=True):
            term = "".join(words[start:end])
            if term in vocabulary:
                tails[start] = [term, *tails[end]]
                break
    return tails.get(0)


@cache
def _vocabularies(kind: str) -> dict[str, set[str]]:
    """The terms of each meaning; the fillers are under the empty meaning."""
    found: dict[str, set[str]] = {"": set()}
    for row in bundled_rows("words.csv"):
        if row["kind"] == kind:
            found.setdefault(row["meaning"], set()).update(terms(row["words"]))
    return found


def phrases(words: Sequence[str], longest: int = 4) -> list[str]:
    """The key of every run of words."""
    sizes = range(longest, 0, -1)
    return ["".join(words[start : start + size]) for size in sizes for start in range(len(words) - size + 1)]


@lru_cache(maxsize=4096)
def mentioned(kind: str, text: str) -> frozenset[str]:
    """The meanings of one kind that any part of a text has, whatever else it says."""
    found = set(phrases(tokens(text)[:60], 5))
    return frozenset(name for name, own in _vocabularies(kind).items() if name and own & found)


@cache
def long_terms(kind: str, meant: str, letters: int = 3) -> re.Pattern[str]:
    """Finds, in the `fold` of a long text, where a meaning may be: a quick test before `meaning`."""
    own = sorted(term for term in _vocabularies(kind)[meant] if len(term) >= letters)
    return re.compile("|".join(r"[^\w\n]*".join(map(re.escape, term)) for term in own))


@lru_cache(maxsize=4096)
def meaning(kind: str, text: str) -> str | None:
    """What a text stands for among the entries of one kind in `resources/words.csv`."""
    words, vocabularies = tokens(text), _vocabularies(kind)
    for name, own in vocabularies.items():
        covered = cover(words, own | vocabularies[""]) if name else None
        if covered and own.intersection(covered):
            return name
    return None
