"""What a file holds, by its headers: trees, plots or the areas of strata."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from ..reading import headers
from ..reading.census_headers import censuses_of_diameters
from ..reading.font_conversion import sheet_in_unicode
from ..reading.header_rows import Kind, find_header
from ..reading.text_files import read_text
from ..reading.workbooks import is_workbook, read_workbook
from ..vocabulary.options import Options
from .column_roles import plots_kind, trees_kind

TREES, PLOTS, STRATA = "TREES", "PLOTS", "STRATA"


def role_of(names: Iterable[str], polygons: bool = False) -> str | None:
    """The parameter that a table with these headers belongs under."""
    names = list(names)

    def has(*roles: str) -> bool:
        return any(headers.rank(name, role) for name in names for role in roles)

    if polygons and not has("plot"):  # a forest map may well give each lot's mean diameter
        return STRATA
    if has("dbh", "girth", "dbh_class") or censuses_of_diameters(names):
        return TREES
    if has("plot") or (has("id") and has("lon", "lat")):
        return PLOTS
    return STRATA if has("stratum") and has("stand_area") else None


def sheets_of(path: Path) -> dict[str, list[str]]:
    """For each role that a sheet of this file has, that sheet's headers. A sheet without one is under ""."""
    roles = (*trees_kind(Options()).roles, *plots_kind(Options()).roles, "stratum", "stand_area", "region")
    kind, found = Kind(path.name, roles, ()), {}
    for sheet in read_workbook(path, path.name) if is_workbook(path) else [read_text(path, path.name, kind.score)]:
        header = None if sheet.hidden else find_header(sheet_in_unicode(sheet), kind)
        if header is not None:
            found[role_of(header.names) or ""] = header.names
    return found
