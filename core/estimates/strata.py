"""The user's strata: a forest map, or a table of areas."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..arithmetic.sums import ratio
from ..geometry.cover import clean_polygons, outlines_of
from ..geometry.outlines import Outlines
from ..inventory.census_columns import LATEST, select_census_rows
from ..inventory.census_evidence import combined
from ..inventory.check_sum_rows import find_subtotal_rows
from ..inventory.forest_classes import NON_FOREST, land_classes, report_ambiguous_classes
from ..inventory.ids import unify_spellings
from ..reading.cells import constant, mapped
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.header_rows import Kind
from ..reading.sources import read_table
from ..reading.table import Table
from ..regions.cutting import Pieces
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.progress import Progress, sub_progress
from .area_columns import stated_areas
from .settings import MapSettings, Settings


@dataclass(frozen=True)
class Patches:
    """The rows of the strata: polygons, or lines of a table."""

    stratum: pd.Categorical
    region: pd.Categorical  # "" unless a column gives it
    area_ha: np.ndarray
    outlines: Outlines | None
    columns: Columns | None  # None where the regions are the strata
    non_forest: np.ndarray  # the patches whose class is not forest

    def header(self, role: str) -> str:
        use = self.columns and self.columns.reading.use_as(role)
        return use.header if use else role

    def share_of(self, pieces: Pieces) -> np.ndarray:
        """The pieces' hectares, scaled so that those of a polygon add up to its area."""
        measured = np.bincount(pieces.polygon, pieces.area_ha, len(self.area_ha))
        return pieces.area_ha * np.nan_to_num(ratio(self.area_ha, measured))[pieces.polygon]


def name_column(columns: Columns, role: str, parameter: str) -> Column:
    """By its header; else the table's only column, or its only column of text."""
    column = columns.find(role, parameter=parameter)
    frame = columns.table.frame
    own = [header for header in frame if str(header).lower() != "fid" and columns.is_free(header)]
    if len(own) > 1:
        own = [header for header in own if not pd.api.types.is_numeric_dtype(frame[header])]
    if column is None and len(own) == 1:
        column = Column(columns.table, own[0], role, False, columns.findings)
    return (column or columns.require(role, parameter=parameter)).record_use(role)


def read_patches(settings: Settings, findings: Findings, abroad: bool, progress: Progress) -> Patches:
    """`abroad` says that the plots lie outside Viet Nam, so that its size is no limit to theirs."""
    named = {
        "STRATUM_FIELD": settings.stratum_field,
        "STRATUM_AREA": settings.stratum_area,
        "STRATUM_REGION": settings.stratum_region,
    }
    kind = Kind(
        tr("Strata"),
        ("stratum", "stand_area", "region", "ecoregion"),
        ("stand_area",),
        named,
        "STRATUM_AREA",
        id="strata",
    )
    table = read_table(settings.strata, kind, findings)
    table.require_rows()
    if isinstance(settings, MapSettings):
        table = _as_forest(table, named, findings)
    columns = _of_one_year(Columns(table, findings, named), settings)
    columns = _without_sums(columns)
    table, (column, stratum, region) = columns.table, _names(columns)
    kinds = land_classes(column)
    report_ambiguous_classes(column, kinds)
    bare = np.array([kinds.get(name) == NON_FOREST for name in stratum.categories])[stratum.codes]
    outlines, groups = outlines_of(table, sub_progress(progress, 0, 0.3)), [stratum.codes, region.codes]
    if outlines is None:
        return Patches(stratum, region, stated_areas(columns, groups, None, settings, abroad), None, columns, bare)
    outlines, lost = clean_polygons(outlines, column, sub_progress(progress, 0.3, 1))
    area, drawn = outlines.areas_ha, outlines.areas_ha + lost
    column.report(drawn <= 0, "no_polygon", tr("The row has no polygon."), tr("It was left out."))
    if "STRATUM_AREA" in columns.named:
        area = stated_areas(columns, groups, drawn, settings, abroad) * np.nan_to_num(ratio(area, drawn))
    else:
        columns.reading.facts[tr("area")] = tr("measured on the polygons")
    return Patches(stratum, region, area, outlines, columns, bare)


def _as_forest(table: Table, named: dict[str, str | None], findings: Findings) -> Table:
    """Polygons without a column of strata are one stratum, whatever else their columns hold."""
    if table.outlines is None and table.geometry is None:
        raise InputError(tr("{table} has no polygons. Choose a layer of polygons.", table="FOREST"))
    if Columns(table, findings.scratch_copy(), named).all("stratum") or named["STRATUM_FIELD"]:
        return table
    return replace(table, frame=table.frame.assign(stratum=tr("Whole area")))


def _names(columns: Columns) -> tuple[Column, pd.Categorical, pd.Categorical]:
    column = name_column(columns, "stratum", "STRATUM_FIELD")
    region = constant("", len(columns.table))
    if "STRATUM_REGION" in columns.named:
        own = columns.require("region", parameter="STRATUM_REGION")
        region = unify_spellings(own.record_use("region").texts())
    return column, mapped(unify_spellings(column.texts()), lambda name: name or tr("(no name)")), region


def _without_sums(columns: Columns) -> Columns:
    """In a table of areas, the rows of the whole province may stand among those of its districts."""
    table, area = (
        columns.table,
        columns.named.get("STRATUM_AREA") or next((one.header for one in columns.all("stand_area")), None),
    )
    if table.outlines is not None or table.geometry is not None or area is None or columns.all("agb_tha", "plot"):
        return columns
    column, stratum, _ = _names(columns)
    regions = [columns.column(header) for header in filter(None, [columns.named.get("STRATUM_REGION")])] or columns.all(
        "region"
    )
    areas = columns.column(area).numbers(large=True)[0]
    sums = (
        find_subtotal_rows(regions[0], stratum.codes, areas)
        if regions and regions[0].header != column.header
        else find_subtotal_rows(column, np.zeros(len(table), np.int64), areas)
    )
    return columns.take(np.flatnonzero(~sums)) if sums.any() else columns


def _of_one_year(columns: Columns, settings: Settings) -> Columns:
    """A table may give the areas of several years. The lots of a map have years of their own, such as of their survey."""
    table = columns.table
    if (table.outlines is not None or table.geometry is not None) and not (settings.census or settings.census_value):
        return columns
    if not settings.OWN_VISITS:
        settings = replace(settings, census_value=LATEST)
    _, stratum, region = _names(columns)
    places = [region.codes, *(column.texts().codes for column in columns.all("region", "ecoregion", "stand"))]
    keep = select_census_rows(columns, combined([stratum.codes, *places]), settings, stratum, of_the_whole=True)
    return columns if keep.all() else columns.take(np.flatnonzero(keep))
