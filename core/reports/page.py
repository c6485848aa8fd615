"""A page is a list of blocks, and one template prints them all."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from numbers import Real
from typing import Any

import pandas as pd
from jinja2 import Environment
from matplotlib.figure import Figure

from ..reading import headers as header_words
from ..vocabulary.fields import fields
from ..vocabulary.language import figure, language, tr
from ..vocabulary.notices import FurtherWarnings
from ..vocabulary.progress import check_cancelled
from ..vocabulary.resources import RESOURCES, version
from .charts import as_png, as_svg

_RASTER_DPI = 150
_MOST_ROWS = 300  # on a page; the layer or the workbook has them all
_LINES, _QUOTED = ("line", "line1", "line2"), ("value", "was", "now", "examples")
_ID_ROLES = ("plot", "subplot", "cluster", "tree_id", "stand")  # in these columns, 1.2 is a name and not a number
_LONG_DECIMALS = re.compile(r"(?<=\d\.\d{7})\d{4,}")  # the last digits of a computed number
_DECIMAL = re.compile(r"-?\d+\.\d+([eE][-+]?\d+)?")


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
        if lines := [line for line in lines if not isinstance(line, FurtherWarnings)]:
            self.blocks.append({"kind": "list", "lines": lines, "warning": warning})

    def cards(self, *cards: tuple[str, str, str]) -> None:
        """Headline figures: each is a label, a value and a line below it."""
        self.blocks.append({"kind": "cards", "cards": cards})

    def chart(self, chart: Figure, caption: str) -> None:
        check_cancelled()
        has_raster = any(axes.images for axes in chart.axes)  # some viewers leave out a raster inside an SVG picture
        data = base64.b64encode(as_png(chart, _RASTER_DPI) if has_raster else as_svg(chart)).decode()
        self.blocks.append(
            {"kind": "chart", "data": data, "format": "png" if has_raster else "svg+xml", "text": caption}
        )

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
        cells = _for_the_page(shown)[list(decimals)].itertuples(index=False)
        rows = [[cell(value, places) for value, places in zip(row, decimals.values())] for row in cells]
        rows[_MOST_ROWS:_MOST_ROWS] = [[]] * len(hidden)  # only counted
        self.table([declared[name].alias for name in decimals], rows, total)

    def listed(self, frame: pd.DataFrame, decimals: Mapping[int, int] | None = None, total: bool = False) -> None:
        """Every column, if there are rows. Fractions get one decimal, unless `decimals` gives others by position."""
        declared = fields()
        places = [(decimals or {}).get(position, int(kind.kind == "f")) for position, kind in enumerate(frame.dtypes)]
        rows = [list(map(cell, row, places)) for row in _for_the_page(frame).itertuples(index=False)]
        if rows:
            self.table([declared[name].alias if name in declared else name for name in frame], rows, total)

    def new_page(self) -> None:
        """In print, what follows starts on a new sheet."""
        self.blocks.append({"kind": "break"})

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


def with_decimal_marks(text: str) -> str:
    """A formula, or a number that a program wrote, with the decimal mark of the page's language."""
    return re.sub(r"(?<=\d)\.(?=\d)", figure(0.5)[1], text)


def typed_number(text: object) -> object:
    """A text that is one decimal number gets the page's decimal mark. Any other text stays as it is."""
    return with_decimal_marks(text) if isinstance(text, str) and _DECIMAL.fullmatch(text) else text


def _for_the_page(frame: pd.DataFrame) -> pd.DataFrame:
    """Line numbers get no thousands separator, and the quoted cells of a user's file get the page's decimal mark."""
    changed = {}
    for name in (name for name in _LINES if name in frame):
        changed[name] = [
            number(f"{line:.0f}") if isinstance(line, Real) and line == line else line for line in frame[name]
        ]
    if "examples" in frame:
        changed["examples"] = [_LONG_DECIMALS.sub("", text) for text in frame["examples"]]
    if "column" in frame:
        is_id = {
            header: any(header_words.rank(str(header), role) for role in _ID_ROLES) for header in set(frame["column"])
        }
        for name in (name for name in _QUOTED if name in frame):
            changed[name] = [
                "; ".join(str(typed_number(part)) for part in text.split("; "))
                if isinstance(text, str) and not is_id.get(header)
                else text
                for header, text in zip(frame["column"], changed.get(name, frame[name]))
            ]
    return frame.assign(**changed)


def cell(value: object, decimals: int | None = None) -> str:
    if isinstance(value, Real):
        return number(float(value), decimals)
    return "" if pd.isna(value) else str(value)
