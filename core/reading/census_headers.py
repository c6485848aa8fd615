"""The part of a header that says at which visit its column was measured, as in "D1.3 2020" or "H lần 2"."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache

from . import headers

_YEAR = r"(?:(?<![^\W\d_])(?:năm|nam|year)[ _]?)?(?<![\d])(19[4-9]\d|20\d\d)"
_ROUND = r"(?<![^\W\d_])(?:(?:lần|lan|đợt|dot|chu kỳ|chu ky|kỳ|ky)(?: đo| do)?|visit|census|round|cycle|t)[ _.]?(\d\d?)"
_MARK = re.compile(rf"(?:{_YEAR}|{_ROUND})(?!\d)", re.IGNORECASE)
_SHORT_YEAR = re.compile(r"(.*[^\W\d_])[ _.']*(\d\d)")
_NUMBERED = re.compile(r"(.*[^\W\d_])[ _.]?([1-9])")
_WORD = re.compile(r"\d+(?:[.,]\d+)?|[^\W\d_]+")


@lru_cache(maxsize=4096)
def marked(header: str) -> tuple[str, str]:
    """The header without its visit, and the visit; "" where it names none, or several."""
    found = list(_MARK.finditer(header[:200]))
    if len(found) != 1 or not (rest := _without(header, *found[0].span())):
        return header, ""
    return rest, found[0][1] or str(int(found[0][2]))


def split_census_labels(names: Iterable[str]) -> dict[str, tuple[str, str]]:
    """`marked` of each header. Two digits, as in "DBH_09", are a year only where the diameter and more have the same ones."""
    found = {name: marked(str(name)) for name in names}
    short = {name: (end[1], end[2]) for name in found if (end := _SHORT_YEAR.fullmatch(str(name)))}
    years = {year for rest, year in short.values() if is_diameter(rest)}
    repeated = Counter(rest for rest, year in short.values() if year in years)
    others = [rest for rest, count in repeated.items() if count == len(years) and not is_diameter(rest)]
    if len(years) < 2 or not others or {"01", "02"} <= years or any(visit for _, visit in found.values()):
        return found
    whole = {
        name: (rest, ("19" if year >= "40" else "20") + year) for name, (rest, year) in short.items() if year in years
    }
    return {**found, **whole}


def numbered(names: Iterable[str]) -> dict[str, tuple[str, str]]:
    """By header, what stands before its last digit and that digit, where the diameter and more are numbered so."""
    found = {name: (end[1], end[2]) for name in names if (end := _NUMBERED.fullmatch(str(name)))}
    numbers = {number for rest, number in found.values() if is_diameter(rest)}
    found = {name: (rest, number) for name, (rest, number) in found.items() if number in numbers}
    repeated = Counter(rest for rest, _ in found.values() if not is_diameter(rest))
    return found if len(numbers) > 1 and max(repeated.values(), default=0) > 1 else {}


def without_census_words(header: str, words: tuple[str, ...]) -> str | None:
    """The header without these words; None if it lacks them."""
    own = list(_WORD.finditer(header))
    for start in range(len(own) - len(words), -1, -1) if words else ():
        stretch = own[start : start + len(words)]
        if tuple(word[0].casefold() for word in stretch) == words:
            return _without(header, stretch[0].start(), stretch[-1].end()) or None
    return None


def differing_words(one: str, other: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Of "D old (cm)" and "D new (cm)": old, and new."""
    first, second = ([word.casefold() for word in _WORD.findall(header)] for header in (one, other))
    for end in (0, -1):
        while first and second and first[end] == second[end]:
            del first[end], second[end]
    return tuple(first), tuple(second)


def is_diameter(header: str) -> bool:
    return bool(headers.rank(header, "dbh") or headers.rank(header, "girth"))


def censuses_of_diameters(names: Iterable[str]) -> set[str]:
    return {visit for rest, visit in map(marked, names) if visit and is_diameter(rest)}


def _without(header: str, start: int, end: int) -> str:
    rest = re.sub(r"\(\s*\)|\[\s*\]", "", f"{header[:start].rstrip(' _.,-')} {header[end:].lstrip(' _.,-')}")
    return " ".join(rest.replace("( ", "(").replace(" )", ")").split())
