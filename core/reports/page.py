"""A page is a list of blocks, and one template prints them all."""

from __future__ import annotations

import base64
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from numbers import Real
from typing import Any

import pandas as pd
from jinja2 import Environment
from matplotlib.figure import Figure

from ..vocabulary.fields import fields
from ..vocabulary.language import figure, language, tr
from ..vocabulary.progress import check_cancelled
from ..vocabulary.resources import RESOURCES, version
from .charts import as_svg

_MOST_ROWS = 300  # on a page; the layer or the workbook has them all


@dataclass
class Page:
    title: str
    subtitle: str = ""
    blocks: list[dict[str, Any]] = field(default_factory=list)

    def heading(self, text: str, level: int = 2) -> None:
        self.blocks.append({"kind": "heading", "text": text, "level": level})

    def text(self, *sentences: str, small: bool = False) -> None:
        if text := " ".join(filter(None, sentences)):
            self.blocks.append({"kind": "text", "text": text, "small": small})

    def items(self, lines: Iterable[str], warning: bool = False) -> None:
        if lines := list(lines):
            self.blocks.append({"kind": "list", "lines": lines, "warning": warning})

    def cards(self, *cards: tuple[str, str, str]) -> None:
        """Headline figures: each is a label, a value and a line below it."""
        self.blocks.append({"kind": "cards", "cards": cards})

    def chart(self, chart: Figure, caption: str) -> None:
        check_cancelled()
        data = base64.b64encode(as_svg(chart)).decode()
        self.blocks.append({"kind": "chart", "data": data, "text": caption})

    def table(self, headers: Sequence[str], rows: Sequence[Sequence[str]], total: bool = False) -> None:
        """A cell is text, or a number from `number`. With `total`, the last row is set off, and always shown."""
        hidden = max(len(rows) - total - _MOST_ROWS, 0)
        rows = [*rows[:_MOST_ROWS], *rows[_MOST_ROWS + hidden :]]
        right = [any(isinstance(row[column], _Number) for row in rows) for column in range(len(headers))]
        self.blocks.append({"kind": "table", "headers": headers, "rows": rows, "right": right, "total": total})
        if hidden:
            self.text(tr("{count:,} more rows are in the output table.", count=hidden), small=True)

    def frame(self, frame: pd.DataFrame, decimals: Mapping[str, int | None], total: bool = False) -> None:
        """The fields named in `decimals`, under their aliases."""
        declared = fields()
        hidden = range(_MOST_ROWS, len(frame) - total)
        shown = frame.iloc[[*range(min(_MOST_ROWS, len(frame))), *range(max(hidden.stop, _MOST_ROWS), len(frame))]]
        cells = shown[list(decimals)].itertuples(index=False)
        rows = [[cell(value, places) for value, places in zip(row, decimals.values())] for row in cells]
        rows[_MOST_ROWS:_MOST_ROWS] = [[]] * len(hidden)  # only counted
        self.table([declared[name].alias for name in decimals], rows, total)

    def listed(self, frame: pd.DataFrame, decimals: Mapping[int, int] | None = None, total: bool = False) -> None:
        """Every column, if there are rows. Fractions get one decimal, unless `decimals` gives others by position."""
        declared = fields()
        places = [(decimals or {}).get(position, int(kind.kind == "f")) for position, kind in enumerate(frame.dtypes)]
        rows = [list(map(cell, row, places)) for row in frame.itertuples(index=False)]
        if rows:
            self.table([declared[name].alias if name in declared else name for name in frame], rows, total)

    def signatures(self, *roles: str) -> None:
        lines = [tr("Full name"), tr("Date"), tr("Signature")]
        self.blocks.append({"kind": "signatures", "roles": roles, "lines": lines})

    def html(self) -> str:
        source = (RESOURCES / "templates" / "page.html").read_text(encoding="utf-8")
        template = Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True).from_string(source)
        made = tr("Made with Forest Carbon {version} on {date}.", version=version(), date=date.today().isoformat())
        return template.render(page=self, language=language(), made=made)


class _Number(str):
    """Text that is set flush right."""


def number(value: float | str, decimals: int | None = None) -> str:
    return _Number(value if isinstance(value, str) else figure(value, decimals))


def span(low: float, high: float, decimals: int | None = 0) -> str:
    first, second = figure(low, decimals), figure(high, decimals)
    if low < 0:  # a dash beside a minus is hard to read
        return _Number(tr("{low} to {high}", low=first, high=second))
    return _Number("–" if low != low else f"{first} – {second}")


def cell(value: object, decimals: int | None = None) -> str:
    if isinstance(value, Real):
        return number(float(value), decimals)
    return "" if pd.isna(value) else str(value)
