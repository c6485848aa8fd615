"""What the result of every job can do: speak the language of its run, and print as a few lines."""

from __future__ import annotations

from functools import wraps
from html import escape
from inspect import ismethod
from typing import TYPE_CHECKING

from .language import language, speaking, tr

if TYPE_CHECKING:
    import pandas as pd

_MOST_WARNINGS = 5


class Result:
    """A subclass is a dataclass with `repr=False`. It has `summary`, and may have `warnings` and `findings`."""

    _language: str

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
        return f"<p><b>{title}</b></p>" + "".join(f'<p style="white-space: pre-wrap">{line}</p>' for line in lines)


_WORTH_NAMING = {
    *("plots", "trees", "stands", "ecoregions", "regions", "strata", "forest_map", "classes", "species", "families"),
    *("table", "equations", "sets", "ranking", "problems", "questions", "numbers", "totals", "summary", "warnings"),
    *("html", "write", "write_workbook", "write_map", "write_error", "change_map"),
}
