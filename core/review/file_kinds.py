"""What a table holds, by its headers: trees, plots, strata, the stocks of classes or activity data."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from ..inventory.column_roles import plots_kind, trees_kind
from ..reading import headers
from ..reading.census_headers import censuses_of_diameters
from ..reading.font_conversion import sheet_in_unicode
from ..reading.header_rows import Header, Kind, find_header
from ..reading.sources import workbook_sheets
from ..reading.table import Sheet
from ..reading.text_files import read_text
from ..reading.watch import kept_sheets
from ..reading.workbooks import is_workbook
from ..vocabulary.options import Options

TREES, PLOTS, STRATA, STOCKS, ACTIVITY = "TREES", "PLOTS", "STRATA", "STOCKS", "ACTIVITY"
_ROWS_LOOKED_AT, _FEWEST_TREES_IN_A_PLOT = 60, 3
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
    headed = [(sheet, header) for sheet in sheets if not sheet.hidden and (header := find_header(sheet, kind))]
    found = {kind_of(header.names) or "": header.names for _, header in headed}
    if TREES not in found:  # the header of the diameters may be unknown
        for sheet, header in headed:
            if kind_of(header.names) == PLOTS and _has_many_rows_for_each_plot(sheet, header):
                found.pop(PLOTS, None)
                found[TREES] = header.names
    return found


def _has_many_rows_for_each_plot(sheet: Sheet, header: Header) -> bool:
    ranks = {
        role: [headers.rank(name, role) for name in header.names] for role in ("plot", "agb_tha", "c_tha", "subplot")
    }
    if not any(ranks["plot"]) or any(ranks["agb_tha"] + ranks["c_tha"] + ranks["subplot"]):
        return False
    position = next(at for at, rank in enumerate(ranks["plot"]) if rank)
    ids = [row[position] for row in sheet.rows[header.end : header.end + _ROWS_LOOKED_AT] if len(row) > position]
    return 0 < len(set(ids)) * _FEWEST_TREES_IN_A_PLOT <= len(ids)
