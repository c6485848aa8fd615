"""The user's strata: a forest map, or a table of areas."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..errors import InputError
from ..findings import Findings, Progress, part_of
from ..inventory.ids import spelt_alike
from ..language import tr
from ..polygons.cover import cleaned, outlines_of
from ..polygons.cutting import Pieces
from ..polygons.outlines import Outlines
from ..reading.cells import constant, mapped
from ..reading.columns import Column, Columns
from ..reading.header_rows import Kind
from ..reading.measures import STAND_AREA, read_measure
from ..reading.sources import read_table
from ..sums import ratio
from .settings import Settings


@dataclass(frozen=True)
class Patches:
    """The rows of the strata: polygons, or lines of a table."""

    stratum: pd.Categorical
    region: pd.Categorical  # "" unless a column gives it
    area_ha: np.ndarray
    outlines: Outlines | None
    columns: Columns | None  # None where the regions are the strata

    def header(self, role: str) -> str:
        columns = self.columns
        return str(columns.findings.taken[columns.table.name].get(role, role)) if columns else role

    def share_of(self, pieces: Pieces) -> np.ndarray:
        """The pieces' hectares, scaled so that those of a polygon add up to its area."""
        measured = np.bincount(pieces.polygon, pieces.area_ha, len(self.area_ha))
        return pieces.area_ha * np.nan_to_num(ratio(self.area_ha, measured))[pieces.polygon]


def name_column(columns: Columns, role: str, parameter: str, what: str) -> Column:
    """By its header; else the table's only column, or its only column of text."""
    column = columns.find(role, parameter=parameter)
    frame = columns.table.frame
    own = [header for header in frame if str(header).lower() != "fid"]
    if len(own) > 1:
        own = [header for header in own if not pd.api.types.is_numeric_dtype(frame[header])]
    if column is None and len(own) == 1:
        column = Column(columns.table, own[0], role, False, columns.findings)
    return (column or columns.require(role, what=what, parameter=parameter)).used_as(what)


def read_patches(settings: Settings, findings: Findings, progress: Progress) -> Patches:
    named = {
        "STRATUM_FIELD": settings.stratum_field,
        "STRATUM_AREA": settings.stratum_area,
        "STRATUM_REGION": settings.stratum_region,
    }
    kind = Kind(tr("Strata"), ("stratum", "stand_area", "region", "ecoregion"), ("stand_area",), named, "STRATUM_AREA")
    table = read_table(settings.strata, kind, findings)
    table.require_rows()
    columns = Columns(table, findings, named)
    column = name_column(columns, "stratum", "STRATUM_FIELD", tr("stratum"))
    stratum = mapped(spelt_alike(column.texts()), lambda name: name or tr("(no name)"))
    region = constant("", len(table))
    if settings.stratum_region:
        region = spelt_alike(
            columns.require("region", what="", parameter="STRATUM_REGION").used_as(tr("region")).texts()
        )
    outlines = outlines_of(table, part_of(progress, 0, 0.3))
    if outlines is None:
        return Patches(stratum, region, _stated_areas(columns, stratum, region, None), None, columns)
    outlines, lost = cleaned(outlines, column, part_of(progress, 0.3, 1))
    area, drawn = outlines.areas_ha, outlines.areas_ha + lost
    column.report(drawn <= 0, "no_polygon", tr("The row has no polygon."), tr("It was left out."))
    if settings.stratum_area:
        area = _stated_areas(columns, stratum, region, drawn) * np.nan_to_num(ratio(area, drawn))
    else:
        findings.columns[table.name][tr("area")] = tr("measured on the polygons")
    return Patches(stratum, region, area, outlines, columns)


def _stated_areas(
    columns: Columns, stratum: pd.Categorical, region: pd.Categorical, drawn: np.ndarray | None
) -> np.ndarray:
    column = columns.require("stand_area", what=tr("area"), parameter="STRATUM_AREA")
    area, impossible = read_measure(column, STAND_AREA, tr("area"))
    missing = impossible | np.asarray(column.texts() == "")
    if missing.any() or not np.nansum(area):
        where = columns.table.where(int(missing.argmax()), column.header)
        raise InputError(tr("{where}: this is not an area. Write the hectares, or remove the row.", where=where))
    area = np.nan_to_num(area)
    agrees = drawn is not None and abs(area.sum() - drawn.sum()) <= 0.05 * drawn.sum()
    keys = [stratum.codes, region.codes, *(other.texts().codes for other in columns.all("ecoregion", "region"))]
    groups = pd.Series(area).groupby(keys)
    rows = groups.transform("size").to_numpy()
    if rows.max() > 1 and groups.nunique().max() == 1 and not agrees:
        if not columns.all("agb_tha", "plot", "cluster"):  # a table of plots repeats its strata's areas
            sentence = tr(
                "every row of a stratum has the same area, which could be that of the row or of the whole stratum. "
                "Give one row for each stratum, or polygons with STRATUM_AREA left empty."
            )
            raise InputError(column.about(sentence))
        column.remark(tr("the area is repeated on the rows of a stratum, and counts once."))
        return area / rows
    if drawn is not None and not agrees:
        sentence = tr(
            "the areas add up to {stated:,.1f} ha, but the polygons measure {drawn:,.1f} ha. The column was used.",
            stated=area.sum(),
            drawn=drawn.sum(),
        )
        column.remark(sentence)
    return area
