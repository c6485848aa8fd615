"""Tree names into genus, species and family, through case, authors, `sp.`, underscores and old family names."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import cache

from .resources import bundled_rows
from .words import key, meaning

BAMBOO_FAMILY = "Poaceae"
# Words that can follow a genus without being an epithet; the last are parts of authors' names.
_NO_EPITHET = {"sp", "spp", "spec", "species", "indet", "hybrid", "var", "subsp", "ssp", "ex", "et", "de", "van"}
# Spellings that are usual in Viet Nam, and the name that the tables use.
_SPELLINGS = {
    "Endospermum sinensis": "Endospermum chinense",
    "Endospermum sinense": "Endospermum chinense",
    "Syzygium cuminii": "Syzygium cumini",
}


@dataclass(frozen=True)
class Taxon:
    """Each part is "" where it is unknown."""

    name: str = ""  # as typed, in lower case: a user's table may know a local name
    family: str = ""
    genus: str = ""
    species: str = ""
    placeholder: bool = False
    assumed: bool = False  # taken from the list of common names

    @property
    def label(self) -> str:
        """One name for every spelling of a known species; any other name as it was typed."""
        if self.species and self.genus in genus_families() and not self.assumed:
            return self.species
        return "" if self.placeholder else self.name.capitalize()


@cache
def genus_families() -> dict[str, str]:
    return {genus: row["family"] for row in bundled_rows("taxa/genera.csv") for genus in row["genera"].split()}


@cache
def family_names() -> dict[str, str]:
    """Present and old names, each to the present one."""
    rows = bundled_rows("taxa/genera.csv")
    return {name: row["family"] for row in rows for name in [row["family"], *row["old_names"].split()]}


def family_name(text: str) -> str:
    """The family that a cell names, also in "Họ Dẻ (Fagaceae)"; else ""."""
    for word in re.findall(r"[A-Za-z]{5,}", text):
        if (word := word.capitalize()) in family_names() or word.endswith("aceae"):
            return family_names().get(word, word)
    return ""


def parse_name(text: str, family: str = "") -> Taxon:
    """`family` is the cell of a family column; it outranks the bundled list."""
    name, family = " ".join(text.replace("_", " ").split()).casefold(), family_name(family)
    if not name or re.fullmatch(r"spp?\.?\s*\d*", name) or meaning("placeholder", re.sub(r"\d+", "", name)):
        return Taxon(name, family, placeholder=bool(name))
    # In "Dẻ gai (Castanopsis indica)" the scientific name starts at the first word that is a genus.
    words = re.findall(
        r"[^\W\d_]+(?:-[^\W\d_]+)*\.?|[(&]", re.sub(r"(?i)\b(cf|aff)\b\.?|×|\bx\b", " ", text.replace("_", " "))
    )
    genera = [word.rstrip(".").capitalize() for word in words]
    start = next((position for position, word in enumerate(genera) if word in genus_families()), None)
    if start is None:
        if meaning("bamboo", name):
            return Taxon(name, family or BAMBOO_FAMILY)
        if family_name(text) and (len(words) == 1 or family_name(words[0]) or not text.isascii()):
            return Taxon(name, family or family_name(text))
        if not words or not words[0].isascii() or len(genera[0]) < 3:
            return Taxon(name, family)
        start = 0
    genus, following = genera[start], words[start + 1] if start + 1 < len(words) else ""
    epithet = following.rstrip(".").lower()
    author = following.endswith(".") and following[0].isupper() and not following.isupper()
    is_epithet = len(epithet) > 2 and epithet.isascii() and epithet not in _NO_EPITHET and not author
    species = f"{genus} {epithet}" if is_epithet else ""
    return Taxon(name, family or genus_families().get(genus, ""), genus, _SPELLINGS.get(species, species))


@cache
def _common_names() -> dict[str, str]:
    """By each name in lower case; and by its letters without accents, where two words make that safe."""
    rows = bundled_rows("taxa/common-names.csv")
    exact = {name.casefold(): row["scientific_name"] for row in rows for name in row["names_model_made"].split(";")}
    plain: dict[str, set[str]] = {}
    for name, scientific in exact.items():
        plain.setdefault(key(name), set()).add(scientific if " " in name else "")
    return {**{name: found.pop() for name, found in plain.items() if len(found) == 1}, **exact}


def by_common_name(text: str) -> Taxon | None:
    """From a model-made list of Vietnamese names. The taxon keeps the typed name, which a user's table may know."""
    name = " ".join(text.replace("_", " ").split()).casefold()
    scientific = _common_names().get(name) or (name.isascii() and " " in name and _common_names().get(key(name)))
    return replace(parse_name(scientific), name=name, assumed=True) if scientific else None
