"""Numbers that the user types in the panel. A comma and a point are both decimal marks, whatever QGIS's language."""

from __future__ import annotations

import re

from ..vocabulary.errors import InputError
from ..vocabulary.language import tr

_PLAIN = re.compile(r"\d{1,12}[.,]?\d*|[.,]\d+")
_THOUSANDS_OR_DECIMALS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


def typed_number(text: str) -> float | None:
    """None for an empty field. A number such as 1,250 is refused, since it has two readings."""
    text = text.strip()
    if _THOUSANDS_OR_DECIMALS.fullmatch(text):
        sentence = tr(
            '"{text}" can be read in two ways. Write {thousands} if you mean thousands, or {decimals} if you mean decimals.',
            text=text,
            thousands=re.sub("[.,]", "", text),
            decimals=text + "0",
        )
        raise InputError(sentence)
    if text and not _PLAIN.fullmatch(text):
        raise InputError(
            tr('"{text}" is not a number of 0 or more. Write digits only, with one decimal mark at most.', text=text)
        )
    return float(text.replace(",", ".")) if text else None


def number_text(value: float | None) -> str:
    """As `typed_number` reads it back."""
    text = "" if value is None else f"{value:.8f}".rstrip("0").rstrip(".")
    return text + "0" * bool(_THOUSANDS_OR_DECIMALS.fullmatch(text))
