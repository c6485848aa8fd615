"""What a header says: the role of its column and the unit. The words are in `resources/headers.csv`."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from ..vocabulary.resources import bundled_rows
from ..vocabulary.roles import ROLES, role_of_header_key
from ..vocabulary.units import Unit, mentions_of_units, plain_text, units_in
from ..vocabulary.words import cover, phrases, terms, tokens

# The m of "D1.3m" and the cm of "at 130 cm" say where the stem is measured, not in what.
_BREAST_HEIGHT = re.compile(r"(?<!\d)(1[.,]30?\s?m(?![a-z])|(?<=\s)130\s?cm|1[.,_ ]?30?(?!\d))", re.IGNORECASE)
# "[b]", "(2)" and "¹" point at a footnote, and "[3]" tells two equal headers apart. The ² of m² and "(m)" are units.
_FOOTNOTE = re.compile(r"(\s*(\[([a-f]|\d+)\]|\(([a-f]|\d)\)|[*†‡ᵃᵇᶜᵈ]|(?<![mM⁻])[¹²³⁴⁵⁶⁷⁸⁹]))+\s*$")
_GARBLED_MARK = re.compile(
    r"^(ï»¿|Ã¯Â»Â¿|Ôªø|ï\.\.)"
)  # the mark of UTF-8, after a program has read it in another encoding
_BEFORE_UNIT = re.compile(r"(?<![^\W_])(in|en|em|dalam|bang|theo)[\s_.(]+$", re.IGNORECASE)  # as in "Diamètre en cm"
# Units that are written as one word with these roles, as in "dbhcm".
_ENDINGS = {"cm": "dbh girth height", "mm": "dbh girth", "ha": "plot_area", "m": "height plot_area"}
_PER_HECTARE = ("c_tha", "agb_tha", "factor", "baf", "per_ha", "stems")
_EITHER_WAY = ("volume", "error", "lower", "upper")


@cache
def _ranks(role: str) -> dict[str, int]:
    """Each term of the role with its rank: 1 is plainly better than 2. Fillers have 0."""
    ranks: dict[str, int] = {}
    for row in bundled_rows("headers.csv"):
        if row["role"] == role:
            ranks.update(dict.fromkeys(terms(row["words"]), int(row["rank"] or 0)))
    return ranks


@lru_cache(maxsize=4096)
def _tidy(header: str) -> str:
    header = _GARBLED_MARK.sub("", header)
    text = _BREAST_HEIGHT.sub(" 13 ", _FOOTNOTE.sub("", header[:200]) or header[:200])
    return re.sub(r"[^\W\d_]+", lambda word: _split_unit(word[0]), text)


def _split_unit(word: str) -> str:
    for unit, roles in _ENDINGS.items():
        stem = word[: -len(unit)]
        if word.lower().endswith(unit) and any(_ranks(role).get("".join(tokens(stem))) for role in roles.split()):
            return f"{stem} {unit}"
    return word


@lru_cache(maxsize=4096)
def words_of(header: str) -> tuple[str, ...]:
    return tuple(tokens(_tidy(header)))


@lru_cache(maxsize=16384)
def words_beside_unit(header: str, role: str) -> tuple[str, ...]:
    """The header's words, without the units that suit the role."""
    text = plain_text(_tidy(header))
    spans = [found.span for found in mentions_of_units(_tidy(header)) if suits(found.unit, role)]
    for start, end in spans[::-1]:
        text = f"{_BEFORE_UNIT.sub('', text[:start])} {text[end:]}"
    return tuple(tokens(text)) if spans else words_of(header)


def suits(unit: Unit, role: str) -> bool:
    """Whether values of the role can be in this unit."""
    known = ROLES.get(role_of_header_key(role))
    if role == "sd":
        return suits(unit, "density")
    if known is None or unit.quantity not in known.quantities:
        return False
    if unit.per_year and role not in ("stand_area", "error", "lower", "upper"):
        return False
    return role in _EITHER_WAY or unit.per_area == (role in _PER_HECTARE)


@lru_cache(maxsize=65536)
def rank(header: str, role: str) -> int | None:
    """How well a header names a role, 1 being best; None if it says anything else as well."""
    ranks = _ranks(role)
    covers = (cover(words, ranks) or () for words in {words_of(header), words_beside_unit(header, role)})
    return min((ranks[term] for found in covers for term in found if ranks[term]), default=None)


@lru_cache(maxsize=65536)
def mentions(header: str, role: str) -> bool:
    """Whether any part of the header names the role: "Đường kính tán" mentions a diameter but is not the DBH."""
    return any(_ranks(role).get(phrase) for phrase in phrases(words_of(header)))


def all_units(header: str, sentence: bool = False) -> list[Unit]:
    return units_in(_tidy(header), sentence)


def units(header: str, role: str) -> list[Unit]:
    """The units that a header gives, among those that suit the role. One in brackets outweighs a stray letter."""
    found = [unit for unit in all_units(header) if suits(unit, role)]
    return [unit for unit in found if unit.sure] or found
