"""The names of the bundled sets. The toolbox lists them without importing numpy."""

from __future__ import annotations

from functools import cache

from ..vocabulary.language import tr, translated
from ..vocabulary.resources import bundled_rows

COMPARED = ("auto", "huy2016-national", "huy2014", "chave2014", "brown1997")  # unless the user chooses others


@cache
def set_rows() -> dict[str, dict[str, str]]:
    return {row["set"]: row for row in bundled_rows("equations/sets.csv")}


def sets_offered_for(use: str) -> tuple[str, ...]:
    """`use` is "trees" or "stands"."""
    return tuple(name for name, row in set_rows().items() if row["offered_for"] == use)


def stand_models() -> tuple[str, ...]:
    """The twelve models of Ngoan et al. (2023), the published factors of natural forest, and the user's own."""
    return (*map(str, range(1, 13)), *sets_offered_for("stands"), "own")


def set_description(name: str) -> str:
    return translated(set_rows()[name]["about"]) if name in set_rows() else tr("Your own equation file")


def with_fallback_sets(name: str) -> set[str]:
    """A set, and those that it falls back on."""
    included = set_rows().get(name, {}).get("includes", "").replace(";", " ").split()
    return {name}.union(*map(with_fallback_sets, included))


def set_in_words(name: str) -> str:
    return tr("auto (recommended for each forest type)") if name == "auto" else name
