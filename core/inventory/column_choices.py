"""What a run made of the tables, for a form in which the user can correct it."""

from __future__ import annotations

from dataclasses import dataclass

from ..reading.cells import constant
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from . import ids
from .column_roles import PLOT_SLOTS, TREE_SLOTS


@dataclass(frozen=True)
class Recognised:
    headers: list[str]  # all that the table has
    header: str  # "" where none was taken
    unit: str


def recognised(findings: Findings) -> dict[str, Recognised]:
    """By parameter, also after a run that stopped. Where the trees describe the plots, their columns serve for both."""
    found = {}
    for parameters, tables in ((TREE_SLOTS, [tr("Trees")]), (PLOT_SLOTS, [tr("Plots"), tr("Trees")])):
        own = next((findings.headers[table] for table in tables if table in findings.headers), [])
        for parameter, roles in parameters.items():
            searched = tables if parameter in ("X_FIELD", "Y_FIELD") else tables[:1]
            taken = [
                (table, findings.taken[table][role])
                for table in searched
                for role in roles
                if role in findings.taken.get(table, {})
            ]
            table, header = taken[0] if taken else ("", "")
            found[parameter] = Recognised(
                findings.headers.get(table, own), str(header), findings.units.get((table, header), "")
            )
    return found


def place_of(findings: Findings, plot: str) -> tuple[str, float, float] | None:
    """The id, longitude and latitude of the plot that a problem names."""
    names = list(findings.plot_ids.get(tr("Plots"), ()))
    row = ids.match(names, constant(plot, 1))[0]
    return None if row < 0 or findings.plot_points is None else (names[row], *findings.plot_points[row].tolist())
