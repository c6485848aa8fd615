"""What a table of trees and a table of plots may hold: each parameter that names a column, with its roles."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, TypeVar

from ..reading.column import given_columns
from ..reading.header_rows import Kind
from ..reading.table import Table
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.options import Options
from ..vocabulary.questions import listed
from ..vocabulary.roles import LISTS, ROLES

_Options = TypeVar("_Options", bound=Options)
TREE_SLOTS = {
    "TREE_PLOT_ID": ("plot",),
    "DBH": ("dbh", "girth", "dbh_class"),
    "HEIGHT": ("height",),
    "SPECIES": ("species", "epithet", "local_name"),
    "FAMILY": ("family",),
    "WOOD_DENSITY": ("density",),
    "COUNT": ("count",),
    "PER_HA": ("per_ha",),
    "TREE_AREA": ("tree_area", "plot_area"),
    "STATUS": ("status", "dead", "alive"),
    "AGE": ("age", "age_class"),
    "SUBPLOT": ("subplot",),
    "TREE_ID": ("tree_id",),
    "CENSUS": ("census",),
}
PLOT_SLOTS = {
    "PLOT_ID": ("plot", "id"),
    "PLOT_AREA_FIELD": ("plot_area",),
    "FOREST_TYPE_FIELD": ("forest_type",),
    "PLOT_ECOREGION": ("ecoregion",),
    "PLOT_STATUS": ("plot_status",),
    "X_FIELD": ("lon",),
    "Y_FIELD": ("lat",),
}
# Roles that no parameter names, and that still make one column of the same role in several files.
_FURTHER = {
    role: (role,)
    for role in ("genus", "local_name", "note", "cluster", "forest_type", "lon", "lat", "radius", "baf", "pom")
}


def trees_kind(options: Options) -> Kind:
    roles = "plot subplot dbh girth height density species local_name genus family count tree_area plot_area status"
    return Kind(
        tr("Trees"),
        (*roles.split(), "age", "lon", "lat", "tree_id", "dbh_class", "dbh_from", "dbh_to", "baf"),
        ("dbh", "girth", "dbh_class"),
        {name: getattr(options, name.lower()) for name in [*TREE_SLOTS, "DBH_SECOND", "DBH_FALLBACK"]},
        "DBH",
        by_plot=True,
        slots={**TREE_SLOTS, "SPECIES": ("species",), **_FURTHER},
        named_together=(*listed(options.plot_key), *listed(options.census)),
        id="trees",
    )


def plots_kind(options: Options) -> Kind:
    roles = (
        "plot",
        "id",
        "lon",
        "lat",
        "plot_area",
        "ecoregion",
        "forest_type",
        "age",
        "dbh",
        "girth",
        "length",
        "width",
        "radius",
        "baf",
    )
    named = {name: getattr(options, name.lower()) for name in PLOT_SLOTS}
    return Kind(
        tr("Plots"), roles, ("plot", "id"), named, "PLOT_ID", unless=("dbh", "girth"), slots=PLOT_SLOTS, id="plots"
    )


def with_given_columns(options: _Options, table: Table, findings: Findings) -> _Options:
    """The options, with the columns of the trees that COLUMNS names in place of those that their parameters name."""
    given = {header: one.role for header, one in given_columns(table, findings).items() if one.item}
    changes: dict[str, Any] = {}
    for role in ("plot", "plot_key", "census", "dbh", "dbh_later", "more_stems", "status", "height", "tree_area"):
        parameter = ROLES[role].parameters.split()[0]
        own = [str(header) for header in given if given[header] == role]
        # The diameters of several visits may stand side by side, each with its year.
        if own and hasattr(options, parameter.lower()) and not (role == "dbh" and len(own) > 1):
            changes[parameter.lower()] = (
                "; ".join(header.replace(";", " ") for header in own) if parameter in LISTS else own[0]
            )
    return replace(options, **changes)
