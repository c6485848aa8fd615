"""The names of the bundled sets. The toolbox lists them without importing numpy."""

from __future__ import annotations

from functools import cache

from ..resources import bundled_rows


@cache
def set_rows() -> dict[str, dict[str, str]]:
    return {row["set"]: row for row in bundled_rows("equations/sets.csv")}


def offered_for(use: str) -> tuple[str, ...]:
    """`use` is "trees" or "stands"."""
    return tuple(name for name, row in set_rows().items() if row["offered_for"] == use)


def with_included(name: str) -> set[str]:
    """A set, and those that it falls back on."""
    included = set_rows().get(name, {}).get("includes", "").replace(";", " ").split()
    return {name}.union(*map(with_included, included))
