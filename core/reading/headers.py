"""What a header says: the role of its column and the unit. The words are in `resources/headers.csv`."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from ..resources import bundled_rows
from ..words import cover, terms, tokens

_SPELLINGS = {
    "cm": "cm; centimetres; centimeters",
    "mm": "mm; millimetres; millimeters",
    "dm": "dm",
    "m": "m; metres; meters; mét",
    "inch": "inch; inches",
    "ft": "ft; feet",
    "g/cm3": "g/cm3; g/cc; t/m3; Mg/m3; tấn/m3; g per cm3",
    "kg/m3": "kg/m3; kg per m3",
    "kg": "kg; kilograms",
    "g": "g; grams; gam",
    "t": "t; tonnes; tons; tấn; Mg",
    "ha": "ha; hectares; hectare",
    "m2": "m2; sqm; sq m; mét vuông",
}
_UNIT_OF = {spelling: unit for unit, spellings in _SPELLINGS.items() for spelling in terms(spellings)}
_LENGTHS = ("cm", "mm", "dm", "m", "inch", "ft")
_ROLE_UNITS = {
    **dict.fromkeys(("dbh", "girth", "height"), _LENGTHS),
    **dict.fromkeys(("density", "sd"), ("g/cm3", "kg/m3")),
    **dict.fromkeys(("plot_area", "tree_area", "stand_area"), ("ha", "m2")),
    **dict.fromkeys(("agb_kg", "roots", "bole", "branch", "leaf"), ("kg", "g", "t")),
    **dict.fromkeys(("lon", "lat"), ("m",)),
}
# The m of "D1.3m" and the cm of "at 130 cm" say where the stem is measured, not in what.
_BREAST_HEIGHT = re.compile(r"(?<!\d)(1[.,]30?\s?m(?![a-z])|(?<=\s)130\s?cm|1[.,_ ]?30?(?!\d))", re.IGNORECASE)


@cache
def _ranks(role: str) -> dict[str, int]:
    """Each term of the role with its rank: 1 is plainly better than 2. Fillers and units have 0."""
    ranks = {spelling: 0 for spelling, unit in _UNIT_OF.items() if unit in _ROLE_UNITS.get(role, ())}
    for row in bundled_rows("headers.csv"):
        if row["role"] == role:
            ranks.update(dict.fromkeys(terms(row["words"]), int(row["rank"] or 0)))
    return ranks


@lru_cache(maxsize=4096)
def _words(header: str) -> tuple[str, ...]:
    header = re.sub(r" \[\d+\]$", "", header[:200])  # the mark that tells two equal headers apart
    words = tokens(_BREAST_HEIGHT.sub(" 13 ", header))
    if len(words) > 1 and words[-1] == "in":
        words[-1] = "inch"
    return tuple(part for word in words for part in _split_unit(word))


def _split_unit(word: str) -> tuple[str, ...]:
    """ "dbhcm" is two words."""
    for unit, roles in (
        ("cm", "dbh girth height"),
        ("mm", "dbh girth"),
        ("ha", "plot_area"),
        ("m", "height plot_area"),
    ):
        if word.endswith(unit) and any(_ranks(role).get(word[: -len(unit)]) for role in roles.split()):
            return word[: -len(unit)], unit
    return (word,)


@lru_cache(maxsize=65536)
def rank(header: str, role: str) -> int | None:
    """How well a header names a role, 1 being best; None if it says anything else as well."""
    ranks = _ranks(role)
    return min((ranks[term] for term in cover(_words(header), ranks) or () if ranks[term]), default=None)


def _phrases(header: str) -> list[str]:
    words = _words(header)
    return ["".join(words[start : start + size]) for size in (4, 3, 2, 1) for start in range(len(words) - size + 1)]


def mentions(header: str, role: str) -> bool:
    """Whether any part of the header names the role: "Đường kính tán" mentions a diameter but is not the DBH."""
    return any(_ranks(role).get(phrase) for phrase in _phrases(header))


def units(header: str, role: str) -> set[str]:
    """The units that a header gives, among those that suit the role."""
    return {_UNIT_OF[phrase] for phrase in _phrases(header) if _UNIT_OF.get(phrase) in _ROLE_UNITS.get(role, ())}
