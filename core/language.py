"""The one door through which every sentence reaches a user."""

from __future__ import annotations

from collections.abc import Iterable


def tr(template: str, **values: object) -> str:
    """A sentence with its `{names}` filled in. The template is a literal, so that it can be collected."""
    return template.format(**values) if values else template


def quoted(values: Iterable[object], most: int = 5) -> str:
    """The first few values, for a message: `"01", "02", …`."""
    texts = [str(value) for value in values]
    shown = ['"' + (text if len(text) <= 60 else text[:59] + "…") + '"' for text in texts[:most]]
    return ", ".join(shown + ["…"] * (len(texts) > most))


def figure(value: float, decimals: int | None = None) -> str:
    """A number for a reader: 12,345.6; a dash for none. Without `decimals`, as few as it needs."""
    if value != value:
        return "–"
    return f"{value:,.10g}" if decimals is None else f"{value:,.{decimals}f}"
