"""What a run made of the tables, for a form in which the user can correct it."""

from __future__ import annotations

from dataclasses import dataclass

from ..reading.cells import constant
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.roles import role_of_header_key
from ..vocabulary.table_reading import Use
from . import ids
from .column_roles import PLOT_SLOTS, TREE_SLOTS


@dataclass(frozen=True)
class Recognised:
    headers: list[str]  # all that the table has
    use: Use | None  # of the column that was taken

    @property
    def header(self) -> str:
        return self.use.header if self.use else ""


def recognised(findings: Findings) -> dict[str, Recognised]:
    """By parameter, also after a run that stopped. Where the trees describe the plots, their columns serve for both."""
    found, tables = {}, findings.reading.tables
    for parameters, names in ((TREE_SLOTS, ["trees"]), (PLOT_SLOTS, ["plots", "trees"])):
        own = [tables[name] for name in names if name in tables]
        for parameter, headed in parameters.items():
            roles = list(map(role_of_header_key, headed))
            searched = (
                own if parameter in ("X_FIELD", "Y_FIELD") else [tables[name] for name in names[:1] if name in tables]
            )
            table, use = next(((table, use) for table in searched if (use := table.use_as(*roles))), (None, None))
            headers = (table or own[0]).headers if own else []
            found[parameter] = Recognised(headers, use)
    return found


def place_of(findings: Findings, plot: str) -> tuple[str, float, float] | None:
    """The id, longitude and latitude of the plot that a problem names."""
    names = list(findings.plot_ids.get(tr("Plots"), ()))
    row = ids.match(names, constant(plot, 1))[0]
    return None if row < 0 or findings.plot_points is None else (names[row], *findings.plot_points[row].tolist())
