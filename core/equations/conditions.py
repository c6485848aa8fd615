"""The `when` of an equation: `ecoregion = CH`, `family = Fagaceae or Lauraceae`, `family known`, `WD <= 0.6`."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..vocabulary.language import tr
from ..vocabulary.options import FOREST_TYPES
from ..vocabulary.taxa import family_name, parse_name
from ..vocabulary.words import key, meaning
from .formula import Formula, FormulaError, Values, parse

TRAITS = ("ecoregion", "forest", "family", "genus", "species")
_COMPARISONS = {"<=": operator.le, ">=": operator.ge, "!=": operator.ne, "<": operator.lt, ">": operator.gt}


@dataclass(frozen=True)
class TraitCondition:
    """A trait is one of these names; or, negated, is known and none of them."""

    trait: str
    keys: frozenset[str]
    negated: bool = False

    def holds(self, name: str) -> bool:
        return bool(name) and (key(name) in self.keys) != self.negated


@dataclass(frozen=True)
class Comparison:
    left: Formula
    compare: Callable[[np.ndarray, np.ndarray], np.ndarray]
    right: Formula

    @property
    def variables(self) -> frozenset[str]:
        return self.left.variables | self.right.variables

    def holds(self, values: Values) -> np.ndarray:
        return self.compare(self.left(values), self.right(values))


def region_name(text: str) -> str:
    """The code of an eco-region of Viet Nam; any other region keeps its name."""
    return meaning("ecoregion", text) or text


def among(trait: str, names: list[str], negated: bool = False) -> TraitCondition:
    return TraitCondition(
        trait, frozenset(key(standard_name(trait, name.strip())) for name in names if name.strip()), negated
    )


def standard_name(trait: str, name: str) -> str:
    if trait == "ecoregion":
        return region_name(name)
    if trait == "family":
        return family_name(name) or name
    if trait == "species":
        return parse_name(name).species or name
    if trait == "forest":
        forest = meaning("forest_type", name)
        if forest is None:
            types = ", ".join(FOREST_TYPES)
            raise FormulaError(
                tr(
                    '"{name}" is not a forest type. Use one of {types}, or leave the cell empty.',
                    name=name,
                    types=types,
                )
            )
        return forest
    return name


def parse_conditions(text: str) -> list[TraitCondition | Comparison]:
    return [_condition(part.strip()) for part in text.replace("≤", "<=").replace("≥", ">=").split(";") if part.strip()]


def _condition(text: str) -> TraitCondition | Comparison:
    if (known := re.fullmatch(r"(\w+) known", text.lower())) and known[1] in TRAITS:
        return TraitCondition(known[1], frozenset(), negated=True)
    found = re.fullmatch(r"([^<>=!]+)(<=|>=|!=|<|>|=)(.+)", text)
    if found and (trait := found[1].strip().lower()) in TRAITS and found[2] in ("=", "!="):
        # A name in quotation marks is taken whole, whatever it holds.
        names = [quoted or bare for quoted, bare in re.findall(r'\s*(?:"([^"]*)"|(.+?))\s*(?:\bor\b|$)', found[3])]
        return among(trait, names, found[2] == "!=")
    if found and not any(sign in found[3] for sign in "<>="):
        return Comparison(parse(found[1]), _COMPARISONS.get(found[2], operator.eq), parse(found[3]))
    raise FormulaError(
        tr(
            '"{text}" is not a valid condition. Write conditions like these: ecoregion = CH; family = '
            "Fagaceae; D >= 5; D < 30.",
            text=text,
        )
    )
