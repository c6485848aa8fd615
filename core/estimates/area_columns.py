"""The areas of strata as a column gives them: in what unit, and whether each row's is its own."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.unit_conversion import STAND_AREA, read_measure, unit_of
from ..vocabulary.errors import InputError
from ..vocabulary.language import tr
from ..vocabulary.questions import Answer
from .settings import Settings

VIET_NAM_HA = 33_100_000.0


def stated_areas(
    columns: Columns, groups: list[np.ndarray], drawn: np.ndarray | None, settings: Settings, abroad: bool
) -> np.ndarray:
    """In hectares. `groups` are the codes of each row's stratum and region; `drawn` its polygon's hectares."""
    column = _area_column(columns)
    if _is_share(column):
        area = column.record_use("share").numbers("%")[0]
        impossible = np.isnan(area) | (area < 0)
    else:
        area, impossible = read_measure(column, STAND_AREA, settings.area_unit)
    missing = impossible | np.asarray(column.texts() == "")
    if missing.any() or not np.nansum(area):
        where = columns.table.where(int(missing.argmax()), column.header)
        raise InputError(tr("{where}: this is not an area. Give the area in hectares, or remove the row.", where=where))
    area = np.nan_to_num(area)
    agrees = drawn is not None and abs(area.sum() - drawn.sum()) <= 0.05 * drawn.sum()
    by_group = pd.Series(area).groupby(
        [*groups, *(other.texts().codes for other in columns.all("ecoregion", "region"))]
    )
    rows = by_group.transform("size").to_numpy()
    if (
        rows.max() > 1
        and by_group.nunique().max() == 1
        and not agrees
        and "repeated_rows" not in columns.findings.accepted
    ):
        if not columns.all("agb_tha", "plot", "cluster"):  # a table of plots repeats its strata's areas
            sentence = tr(
                "every row of a stratum has the same area, so it is unclear whether this is the area of the "
                "row or of the whole stratum. Give one row for each stratum, or give polygons and leave "
                "STRATUM_AREA empty."
            )
            column.ask("repeated_rows", sentence)
        column.remark(tr("the area is repeated on the rows of a stratum, and was counted only once."))
        area, drawn = area / rows, None
    if settings.total_area is not None:
        column.note(tr("the values are shares of the {area:,.1f} ha given under TOTAL_AREA.", area=settings.total_area))
        return area / area.sum() * settings.total_area
    area = area * _asked_unit(
        column, float(area.sum()), None if drawn is None else float(drawn.sum()), settings, abroad
    )
    if drawn is not None and abs(area.sum() - drawn.sum()) > 0.05 * drawn.sum():
        sentence = tr(
            "the areas add up to {stated:,.1f} ha, but the polygons measure {drawn:,.1f} ha. The areas in "
            "the column were used.",
            stated=area.sum(),
            drawn=drawn.sum(),
        )
        column.remark(sentence)
    return area


def _area_column(columns: Columns) -> Column:
    """Shares serve only where there are no areas."""
    if "STRATUM_AREA" not in columns.named:
        found = columns.all("stand_area")
        areas = [column for column in found if not _is_share(column)]
        if len(areas) == 1:
            return areas[0]
        for column in () if found else filter(_is_share, columns.spare()):
            return columns.column(column.header, "stand_area")
    return columns.require("stand_area", parameter="STRATUM_AREA")


def _is_share(column: Column) -> bool:
    if column.given and column.given.unit:
        return False
    return "%" in str(column.header) or column.mentions("share") or column.texts().categories[-1].endswith("%")


def _asked_unit(column: Column, total: float, drawn: float | None, settings: Settings, abroad: bool) -> float:
    """What to multiply the areas by, until the user has answered."""
    stated = _is_share(column) or unit_of(column, STAND_AREA, settings.area_unit).is_stated
    whole = Answer(tr("Give the size of the study area in hectares under TOTAL_AREA"))
    if _is_share(column):
        column.ask(
            "strata_area",
            tr("it contains shares instead of hectares. The shares add up to {total:g}.", total=total),
            whole,
        )
    elif not stated and abs(total - 1) < 0.002 and len(column.table) > 1 and drawn is None:
        column.remark(
            tr(
                "the areas add up to 1. If they are shares, give the size of the study area in hectares under "
                "TOTAL_AREA."
            )
        )
    elif (total > VIET_NAM_HA and not abroad) if drawn is None else total > 5000 * drawn:
        sentence = tr("the areas add up to {total:,.0f} ha, which is too large for this study area.", total=total)
        label = tr("The areas are in m², and total {total:,.1f} ha", total=total / 10_000)
        answer = Answer(label, {settings.UNIT_PARAMETER: "m2"})
        if settings.area_unit == "auto" and not column.ask("strata_area", sentence, answer):
            return 0.0001
    return 1.0
