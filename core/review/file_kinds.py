"""What a table holds, by its headers: trees, plots, strata, the stocks of classes or activity data."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from ..inventory.column_roles import plots_kind, trees_kind
from ..reading import headers
from ..reading.census_headers import censuses_of_diameters
from ..reading.font_conversion import sheet_in_unicode
from ..reading.header_rows import Kind, find_header
from ..reading.sources import workbook_sheets
from ..reading.text_files import read_text
from ..reading.watch import kept_sheets
from ..reading.workbooks import is_workbook
from ..vocabulary.options import Options

TREES, PLOTS, STRATA, STOCKS, ACTIVITY = "TREES", "PLOTS", "STRATA", "STOCKS", "ACTIVITY"
_OTHER_ROLES = ("stratum", "stand_area", "region", "land_class", "c_tha", "agb_tha", "before", "after")


def kind_of(names: Iterable[str], polygons: bool = False) -> str | None:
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
    if has("before") and has("after"):
        return ACTIVITY
    if has("stratum", "land_class") and has("c_tha", "agb_tha"):
        return STOCKS
    return STRATA if has("stratum") and has("stand_area") else None


def sheets_of(path: Path) -> dict[str, list[str]]:
    """For each kind of table that a sheet of this file has, that sheet's headers. A sheet of no kind is under ""."""
    kind = Kind(path.name, (*trees_kind(Options()).roles, *plots_kind(Options()).roles, *_OTHER_ROLES), ())
    if is_workbook(path):
        sheets = workbook_sheets(path, path.name)
    else:
        sheets = kept_sheets(path, "headers", lambda: [sheet_in_unicode(read_text(path, path.name, kind.score))])
    found = (find_header(sheet, kind) for sheet in sheets if not sheet.hidden)
    return {kind_of(header.names) or "": header.names for header in found if header is not None}
