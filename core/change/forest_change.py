"""The hectares of forest that were lost and gained, and the evidence on which each class was taken as forest."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import NamedTuple

import numpy as np
import pandas as pd

from ..inventory import ids
from ..inventory.forest_classes import ANY_FOREST, NON_FOREST, land_class_of, land_classes
from ..reading.column import Column
from ..reading.table import Table
from ..vocabulary.codes import LAND_CODES, Codes
from ..vocabulary.findings import Findings
from ..vocabulary.language import quoted, tr
from ..vocabulary.options import FOREST_TYPES
from ..vocabulary.words import key, meaning, mentioned, tokens
from .class_stocks import ClassStocks
from .legend import Legend
from .rounding import hectares

BY_CODES, BY_COLUMN, BY_NAME = "codes", "column", "name"
_FOREST_CELLS = ("forest", "natural", "naturalforest", "rung", "corung", "tunhien", "rungtunhien")
# Beside the word "forest", these may describe land that has no forest now. They are without accents.
_DOUBTFUL_WORDS = frozenset({"to", "burnt", "burned", "lost", "without", "other", "chua", "mat", "chay", "sang"})
_NEGLIGIBLE_SHARE = 0.05  # of the loss and gain: more undecided hectares than this make both figures lower limits


class Verdict(NamedTuple):
    is_forest: bool
    basis: str


class ForestChange(NamedTuple):
    """In hectares."""

    lost: float
    gained: float
    undecided: float  # changed from or to a class that is known neither as forest nor as non-forest
    undecided_classes: list[str]

    @property
    def is_known(self) -> bool:
        return bool(self.lost or self.gained or not self.undecided)

    @property
    def is_lower_limit(self) -> bool:
        return self.undecided > _NEGLIGIBLE_SHARE * (self.lost + self.gained)


def forest_verdicts(stocks: ClassStocks, codes: Codes) -> dict[str, Verdict]:
    """By class; a class without evidence is left out. CODES comes first, then a column "forest", then the name.

    `*=non-forest` under CODES is meant for the classes without a stock, so it says nothing about the others.
    """
    legend, classes = stocks.legend, list(dict.fromkeys(filter(None, stocks.names)))
    bare = {name for name, is_bare in zip(stocks.names, stocks.bare) if is_bare}
    known = _known_classes(classes)
    found = {}
    for name in classes:
        typed, others = codes.of(name, LAND_CODES), codes.of("*", LAND_CODES)
        evidence = (
            (None if typed is None else typed != NON_FOREST, BY_CODES),
            (_cell_says_forest(legend.forest_cells.get(name, "")), BY_COLUMN),
            (_name_says_forest(name, known.get(name)), BY_NAME),
            (_name_says_forest(legend.name(name), land_class_of(legend.names.get(name, ""))), BY_NAME),
            (False if name in bare else None, BY_CODES),
            (True if others not in (None, NON_FOREST) and name != "0" else None, BY_CODES),
        )
        if verdicts := [Verdict(is_forest, basis) for is_forest, basis in evidence if is_forest is not None]:
            found[name] = verdicts[0]
    return found


def _known_classes(classes: list[str]) -> dict[str, str | None]:
    """By the official codes and the bundled words alone."""
    table = Table("", pd.DataFrame({"class": classes}, dtype=object), np.arange(len(classes)), id="classes")
    return land_classes(Column(table, "class", "stratum", False, Findings()))


def _cell_says_forest(text: str) -> bool | None:
    if answer := meaning("answer", text):
        return answer == "yes"
    if kind := meaning("forest_type", text) or meaning("ground", text):
        return kind != NON_FOREST
    return True if key(text) in _FOREST_CELLS else None


def _name_says_forest(name: str, kind: str | None) -> bool | None:
    """A name such as "Swamp", "Palm" or "Plantation" may be forest or not. An official code is certain."""
    if kind == NON_FOREST:
        return False
    words = tokens(name)
    is_official = kind is not None and not meaning("ground", name)
    if kind in FOREST_TYPES or is_official:
        return True
    is_called_forest = bool(words) and (words[-1] in (ANY_FOREST, "forests") or words[0] == "rung")
    is_doubtful = "other" in mentioned("type_word", name) or not _DOUBTFUL_WORDS.isdisjoint(words)
    return True if is_called_forest and (kind is not None or not is_doubtful) else None


def forest_change(transitions: pd.DataFrame, verdicts: Mapping[str, Verdict]) -> ForestChange:
    """`transitions` has `from`, `to` and `area_ha`."""
    changed = transitions[(transitions["from"] != transitions["to"]) & (transitions["area_ha"] > 0)]
    states = {name: float(verdict.is_forest) for name, verdict in verdicts.items()}
    before, after = (changed[side].map(states).to_numpy(dtype=float) for side in ("from", "to"))
    area = changed["area_ha"].to_numpy(dtype=float)
    unknown = {*changed["from"], *changed["to"]} - set(verdicts)
    return ForestChange(
        lost=float(area[before > after].sum()),
        gained=float(area[before < after].sum()),
        undecided=float(area[np.isnan(before + after)].sum()),
        undecided_classes=sorted(unknown, key=ids.alphabetical),
    )


def basis_words(legend: Legend) -> dict[str, str]:
    return {
        BY_CODES: "CODES",
        BY_COLUMN: tr('the column "{column}" of the stocks', column=legend.forest_header),
        BY_NAME: tr("the name or official code of the class"),
    }


def forest_sentences(change: ForestChange, bases: Collection[str], legend: Legend, is_yearly: bool) -> list[str]:
    """The result first, and then its evidence and its limits."""
    classes = quoted(map(legend.name_and_code, change.undecided_classes), 6)
    if not change.is_known:
        return [
            tr("The areas of forest lost and gained are unknown."),
            tr(
                "It is not known whether these classes are forest: {classes}. Add a column "
                '"forest" with "yes" or "no" to STOCKS, or define the classes under CODES.',
                classes=classes,
            ),
        ]
    areas = {"lost": hectares(change.lost), "gained": hectares(change.gained)}
    if change.is_lower_limit:
        areas = {name: tr("at least {area}", area=area) for name, area in areas.items()}
    lines = [
        tr("Each year, {lost} ha of forest were lost and {gained} ha were gained.", **areas)
        if is_yearly
        else tr("In total, {lost} ha of forest were lost and {gained} ha were gained.", **areas)
    ]
    if used := [words for basis, words in basis_words(legend).items() if basis in bases]:
        lines.append(tr("Whether a class is forest was taken from: {evidence}.", evidence="; ".join(used)))
    if change.undecided:
        sentence = tr(
            "These figures leave out {area} ha that changed from or to a class that may or may not be "
            "forest: {classes}.",
            area=hectares(change.undecided),
            classes=classes,
        )
        lines.append(sentence)
    return lines
