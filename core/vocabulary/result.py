"""What every result can do: print, plot, show in a notebook, and serve as the input of the next function."""

from __future__ import annotations

from collections.abc import Mapping
from functools import wraps
from html import escape
from inspect import ismethod
from typing import TYPE_CHECKING, Any, ClassVar

from .errors import InputError
from .language import language, speaking, tr
from .quick_plot import View, draw

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes

_MOST_WARNINGS, _MOST_ROWS = 5, 10


class Result:
    """A subclass is a dataclass with `repr=False`. It has `summary`, and may have `warnings` and `findings`."""

    _language: str
    _INPUTS: ClassVar[Mapping[str, str]] = {}  # for an argument of another function, the attribute that fills it
    _VIEW: ClassVar[View]

    def __post_init__(self) -> None:
        object.__setattr__(self, "_language", language())

    if not TYPE_CHECKING:  # else every misspelt attribute would pass the type check

        def __getattribute__(self, name: str) -> object:
            """Tables and pages are made when they are first asked for, which may be long after the run."""
            if name.startswith("_"):
                return object.__getattribute__(self, name)
            with speaking(self._language):
                found = object.__getattribute__(self, name)
            return wraps(found)(speaking(self._language)(found)) if ismethod(found) else found

    @property
    def columns(self) -> pd.DataFrame:
        """How each column of each input was read: its `role`, its `unit`, the `basis` of that, and `examples`."""
        return self.findings.reading.frame()  # type: ignore[attr-defined]

    def as_input(self, argument: str) -> object:
        """The table that this result gives to an argument of another function."""
        if argument not in self._INPUTS:
            sentence = tr(
                "{name}: a result of the kind {kind} cannot be used here. Give a table or the path of a file.",
                name=argument.upper(),
                kind=type(self).__name__,
            )
            raise InputError(sentence)
        return getattr(self, self._INPUTS[argument])

    def plot(self, column: str | None = None, ax: Axes | None = None, **style: Any) -> Axes:
        """Draws the result: as a map if its main table has geometry, and otherwise as a chart.

        `column` chooses another field, and `style` is passed on to geopandas or matplotlib. Returns the axes.
        """
        return self._draw(column, ax, style)

    def _draw(self, column: str | None, ax: Axes | None, style: Mapping[str, Any]) -> Axes:
        return draw(getattr(self, self._VIEW.table), self._VIEW, column, ax, style)

    def _lines(self) -> list[str]:
        summary, warnings = getattr(self, "summary", []), getattr(self, "warnings", [])
        names = sorted(name for name in {*vars(self), *dir(type(self))} if name in _WORTH_NAMING)
        names = sorted([*names, "columns"]) if hasattr(self, "findings") else names
        with speaking(self._language):
            more = [tr("… and {count:,} more in .warnings", count=len(warnings) - _MOST_WARNINGS)]
        shown = warnings[:_MOST_WARNINGS] + more * (len(warnings) > _MOST_WARNINGS)
        return [
            f"{type(self).__name__}: " + ", ".join(f".{name}" for name in names),
            *summary[:2],
            *(f"! {line}" for line in shown),
        ]

    def __repr__(self) -> str:
        return "\n".join(self._lines())

    def _repr_html_(self) -> str:
        title, *lines = map(escape, self._lines())
        paragraphs = "".join(f'<p style="white-space: pre-wrap">{line}</p>' for line in lines)
        table = getattr(self, self._VIEW.table)
        shown = [name for name in (*self._VIEW.labels, self._VIEW.value, *self._VIEW.beside) if name in table]
        rows = table[list(dict.fromkeys(shown))].to_html(
            max_rows=_MOST_ROWS, index=False, float_format="{:,.2f}".format
        )
        return f"<p><b>{title}</b></p>{paragraphs}{rows}"


_WORTH_NAMING = {
    *("plots", "trees", "stands", "ecoregions", "regions", "strata", "forest_map", "classes", "species", "families"),
    *("table", "equations", "sets", "ranking", "problems", "questions", "numbers", "totals", "summary", "warnings"),
    *("html", "plot", "write", "write_workbook", "write_map", "write_error", "change_map"),
    *("later_trees", "later_forest_map", "write_canopy", "overall"),
}
