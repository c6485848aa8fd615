"""What a forest class says of the ground: a forest type, a forest that no equation covers, or no forest."""

from __future__ import annotations

import re
from functools import cache

from ..reading.column import Column
from ..vocabulary.codes import LAND_CODES
from ..vocabulary.language import quoted, tr
from ..vocabulary.resources import bundled_rows
from ..vocabulary.words import key, meaning, mentioned

NON_FOREST, PLANTATION, ANY_FOREST = "non-forest", "plantation", "forest"
_MOST_CLASSES = 400  # for speed: a column with more values is not read as classes
_MAX_AMBIGUOUS_CODE_LENGTH = 2  # codes this short have other meanings too, as MN has


@cache
def _official() -> dict[str, str]:
    return {key(code): row["kind"] for row in bundled_rows("forest-classes.csv") for code in row["codes"].split()}


def forest_kind_names() -> dict[str, str]:
    """Of the forests that no bundled equation covers, and of the species that mark a kind of forest."""
    return {
        "conifer": tr("conifers"),
        "swamp": tr("swamp forest"),
        "palm": tr("palms"),
        "rubber": tr("rubber"),
        "eucalyptus": tr("eucalyptus"),
        "semi-deciduous": tr("semi-deciduous forest"),
        PLANTATION: tr("a plantation of other or unknown species"),
        "acacia": tr("acacia"),
        "mangrove": tr("mangroves"),
        "other": tr("other species"),
    }


def _code(text: str) -> str | None:
    """The official code that a cell is, or begins with: "TXG - giàu"."""
    return next((code for code in (key(text), key(re.split(r"[\s:(]", text)[0])) if code in _official()), None)


def _by_words(text: str) -> str | None:
    if found := meaning("forest_type", text) or meaning("ground", text):
        return found
    said = mentioned("type_word", text)  # "Undisturbed mangrove", but not "former mangrove"
    return next(iter(said)) if len(said) == 1 and "other" not in said else None


def land_class_of(text: str) -> str | None:
    """Of one official code or name."""
    code = _code(text)
    return _official()[code] if code else _by_words(text)


def land_classes(column: Column, trusted: bool = False) -> dict[str, str | None]:
    """For each text of the column; None where it is not understood.

    MN is open water, and also Minnesota. Unless the column is `trusted` to hold classes, most of it must be understood
    for a code to count.
    """
    if not trusted and not column.has_few_values(_MOST_CLASSES):
        return {}
    labels, own = [text for text in column.texts().categories if text], column.findings.codes
    codes = {text: _code(text) for text in labels}
    kinds = {text: own.of(text, LAND_CODES) or (None if codes[text] else _by_words(text)) for text in labels}
    known = sum(bool(codes[text] or kinds[text]) for text in labels)
    forest = any(
        _official()[code] != NON_FOREST and len(code) > _MAX_AMBIGUOUS_CODE_LENGTH for code in codes.values() if code
    )
    if trusted or column.header_names_role("forest_type") or (forest and 2 * known > len(labels)):
        for text, code in codes.items():
            if code and not kinds[text]:
                kinds[text] = "swamp" if code == "nn" and _farmland_is_dnn(column) else _official()[code]
    return {text: kind or own.of("*", LAND_CODES) for text, kind in kinds.items()}


def _farmland_is_dnn(column: Column) -> bool:
    return "dnn" in map(_code, column.texts().categories)


def report_ambiguous_classes(column: Column, kinds: dict[str, str | None]) -> None:
    """Says which reading was taken, where a class has two."""
    own = column.findings.codes
    for text in (text for text in kinds if _code(text) == "nn" and kinds[text] and not own.of(text, LAND_CODES)):
        if kinds[text] == NON_FOREST:
            sentence = tr(
                '"{name}" was read as farmland, as in the national inventory. In another list of codes, it '
                "means freshwater swamp forest. If you mean swamp forest, set CODES to {name}=forest.",
                name=text,
            )
        else:
            sentence = tr(
                '"{name}" was read as freshwater swamp forest, because this column uses DNN for farmland. If '
                "you mean farmland, set CODES to {name}=non-forest.",
                name=text,
            )
        column.remark(sentence)
    loose = [text for text in kinds if kinds[text] and not (_code(text) or own.of(text, LAND_CODES))]
    for kind in dict.fromkeys(kinds[text] for text in loose):
        guessed = [t for t in loose if kinds[t] == kind and not (meaning("forest_type", t) or meaning("ground", t))]
        if guessed:
            column.note(tr("{values} was read as {kind}.", values=quoted(guessed), kind=kind))
