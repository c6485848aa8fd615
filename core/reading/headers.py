"""What a header says: the role of its column and the unit. The words are in `resources/headers.csv`."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from ..vocabulary.resources import bundled_rows
from ..vocabulary.words import cover, phrases, terms, tokens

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
    "km2": "km2; sq km",
    "acre": "acre; acres; ac",
    "1000ha": "1000 ha; 000 ha; nghìn ha; ngàn ha; thousand ha; thousand hectares; kha",
}
_UNIT_OF = {spelling: unit for unit, spellings in _SPELLINGS.items() for spelling in terms(spellings)}
_LENGTHS = ("cm", "mm", "dm", "m", "inch", "ft")
_ROLE_UNITS = {
    **dict.fromkeys(("dbh", "girth", "dbh_second", "dbh_class", "height"), _LENGTHS),
    "radius": ("m", "dm", "cm", "ft"),
    **dict.fromkeys(("density", "sd"), ("g/cm3", "kg/m3")),
    **dict.fromkeys(("plot_area", "tree_area", "stand_area"), ("ha", "m2", "km2", "acre", "1000ha")),
    **dict.fromkeys(("agb_kg", "roots", "bole", "branch", "leaf"), ("kg", "g", "t")),
    **dict.fromkeys(("lon", "lat"), ("m",)),
}
# The m of "D1.3m" and the cm of "at 130 cm" say where the stem is measured, not in what.
_BREAST_HEIGHT = re.compile(r"(?<!\d)(1[.,]30?\s?m(?![a-z])|(?<=\s)130\s?cm|1[.,_ ]?30?(?!\d))", re.IGNORECASE)

# "[b]", "(2)" and "¹" point at a footnote, and "[3]" tells two equal headers apart. The ² of m² and "(m)" are units.
_FOOTNOTE = re.compile(r"(\s*(\[([a-f]|\d+)\]|\(([a-f]|\d)\)|[*†‡ᵃᵇᶜᵈ]|(?<![mM])[¹²³⁴⁵⁶⁷⁸⁹]))+\s*$")


@cache
def _ranks(role: str) -> dict[str, int]:
    """Each term of the role with its rank: 1 is plainly better than 2. Fillers and units have 0."""
    ranks = {spelling: 0 for spelling, unit in _UNIT_OF.items() if unit in _ROLE_UNITS.get(role, ())}
    for row in bundled_rows("headers.csv"):
        if row["role"] == role:
            ranks.update(dict.fromkeys(terms(row["words"]), int(row["rank"] or 0)))
    return ranks


@lru_cache(maxsize=4096)
def words_of(header: str) -> tuple[str, ...]:
    words = tokens(_BREAST_HEIGHT.sub(" 13 ", _FOOTNOTE.sub("", header[:200]) or header[:200]))
    if len(words) > 1 and words[-1] == "in":
        words[-1] = "inch"
    parts = [part for word in words for part in _split_unit(word)]
    # A row of units under "height_m" makes "height_m m", which is no mm.
    return tuple(part for part, before in zip(parts, ["", *parts]) if part != before or part not in _UNIT_OF)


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
    return min((ranks[term] for term in cover(words_of(header), ranks) or () if ranks[term]), default=None)


def mentions(header: str, role: str) -> bool:
    """Whether any part of the header names the role: "Đường kính tán" mentions a diameter but is not the DBH."""
    return any(_ranks(role).get(phrase) for phrase in phrases(words_of(header)))


def units(header: str, role: str) -> set[str]:
    """The units that a header gives, among those that suit the role."""
    said = {_UNIT_OF.get(phrase) for phrase in phrases(words_of(header))}
    found = {unit for unit in _ROLE_UNITS.get(role, ()) if unit in said}
    return found - {"ha"} if "1000ha" in found else found
