"""The one door through which every sentence reaches a user, in English or Vietnamese."""

from __future__ import annotations

import html
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from numbers import Real
from string import Formatter

from .resources import RESOURCES

LANGUAGES = ("en", "vi")

_usual = ["en"]
_for_this_run: ContextVar[str | None] = ContextVar("language", default=None)
_SWAP_MARKS = str.maketrans(",.", ".,")


def language() -> str:
    return _for_this_run.get() or _usual[0]


def set_language(locale: str) -> None:
    """For every thread. A locale without a translation gives English."""
    _usual[0] = locale[:2] if locale[:2] in LANGUAGES else "en"


@contextmanager
def speaking(chosen: str | None) -> Iterator[None]:
    """For this thread alone; None or "auto" changes nothing."""
    token = _for_this_run.set(chosen if chosen in LANGUAGES else _for_this_run.get())
    try:
        yield
    finally:
        _for_this_run.reset(token)


@cache
def translations(code: str) -> dict[str, str]:
    """Qt's .ts source is read as it is, so that nothing needs compiling and `core/` needs no Qt."""
    path = RESOURCES / "i18n" / f"{code}.ts"
    text = path.read_text(encoding="utf-8") if path.exists() else ""
    pairs = re.findall(r"<source>([^<]*)</source>\s*<translation>([^<]+)</translation>", text)
    return {html.unescape(source): html.unescape(translation) for source, translation in pairs}


def translated(text: str) -> str:
    """For a sentence that comes from a bundled table."""
    return translations(language()).get(text, text)


class _Marks(Formatter):
    """Vietnamese writes 12.345,6. A number without a format, such as a line's, stays as it is."""

    def format_field(self, value: object, format_spec: str) -> str:
        text = format(value, format_spec)
        return text.translate(_SWAP_MARKS) if format_spec and isinstance(value, Real) and language() == "vi" else text


def tr(template: str, **values: object) -> str:
    """A sentence with its `{names}` filled in. The template is a literal, so that it can be collected."""
    return _Marks().format(translated(template), **values) if values else translated(template)


def quoted(values: Iterable[object], most: int = 5) -> str:
    """The first few values, for a message: `"01", "02", …`."""
    texts = [str(value) for value in values]
    shown = ['"' + (text if len(text) <= 60 else text[:59] + "…") + '"' for text in texts[:most]]
    return ", ".join(shown + ["…"] * (len(texts) > most))


def figure(value: float, decimals: int | None = None) -> str:
    """A number for a reader: 12,345.6; a dash for none. Without `decimals`, as few as it needs."""
    if value != value:
        return "–"
    return _Marks().format_field(float(value), ",.10g" if decimals is None else f",.{decimals}f")
