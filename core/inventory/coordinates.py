"""Where each row is: its geometry, or coordinates in columns, decimal, in degrees and minutes, or projected."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..geometry.geodesy import from_transverse_mercator
from ..geometry.shapes import centres
from ..reading import cells
from ..reading.column import Column
from ..reading.columns import Columns
from ..regions.crs_hints import likely_zones, northing_first, zone_hint
from ..regions.maps import bundled_map
from ..vocabulary.language import tr
from ..vocabulary.questions import Answer
from ..vocabulary.types import Crs

_ANGLE = re.compile(
    r"""([NSEW+-]?)\s*(\d{1,3}(?:[.,]\d+)?)\s*[°ºod:\s]?\s*
        (?:(?<![\d.,])(\d{1,2}(?:[.,]\d+)?)\s*['′’m:\s]?\s*
        (?:(?<![\d.,])(\d{1,2}(?:[.,]\d+)?)\s*(?:["″”]|''|’’|′′)?)?)?\s*([NSEWBĐ]?)""",
    re.VERBOSE,
)
_MIN_PROJECTED_METRES = 1000  # far above any degrees, and below nearly any easting or northing
_MAX_CROWN_REACH_M = 90  # a larger value under "E" is a longitude or an easting (assumed)
_MIN_PRECISE_SHARE = 0.8  # of values with over two decimals, which crowns do not have (assumed)
_DECIMAL_TOLERANCE = 1e-6  # for the rounding of floating-point numbers
_MIN_LOCAL_SPAN = 0.5  # as degrees this is about 50 km, which no plot spans
_MAX_LOCAL_METRES = 2000  # no plot is longer (assumed)


@dataclass(frozen=True)
class Locations:
    points: np.ndarray  # longitude and latitude; NaN where unknown
    projected: np.ndarray | None
    swapped: np.ndarray


def degrees(text: str) -> float:
    """18°05'32,0" N is 18.0922. B and Đ are the Vietnamese north and east."""
    found = _ANGLE.fullmatch(text)
    if not found:
        return np.nan
    parts = [cells.number(part) for part in found.groups()[1:4] if part]
    if any(part >= 60 for part in parts[1:]) or any(part % 1 for part in parts[:-1]):
        return np.nan
    value = sum(part / 60**position for position, part in enumerate(parts))
    return -value if {found[1], found[5]} & {"S", "W", "-"} else value


def locate(columns: Columns, crs: Crs, plot: np.ndarray | None = None) -> Locations:
    """`plot` gives the rows' plots, where they are trees."""
    table = columns.table
    none = np.zeros(len(table), dtype=bool)
    if "X_FIELD" not in columns.named and "Y_FIELD" not in columns.named:
        points = table.points if table.geometry is None else centres(table.geometry)
        if points is not None and not np.isnan(points).all():
            return Locations(points, table.projected, none)
    x, y = columns.find("lon", parameter="X_FIELD"), columns.find("lat", parameter="Y_FIELD")
    if x is None and y is None:
        x, y = _east_and_north(columns)
    if x is None or y is None or (plot is not None and _lie_within_plots(x, y, plot)):
        return Locations(np.full((len(table), 2), np.nan), None, none)
    values = np.column_stack([_numbers(x.record_use("lon")), _numbers(y.record_use("lat"))])
    values[np.isnan(values).any(axis=1) | (values == 0).all(axis=1)] = np.nan
    if np.isnan(values).all() or np.nanmedian(np.abs(values).max(axis=1)) < _MIN_PROJECTED_METRES:
        swapped = (np.abs(values[:, 1]) > 90) & (np.abs(values[:, 0]) <= 90)  # no latitude is above 90
        points, projected = np.where(swapped[:, None], values[:, ::-1], values), None
    elif crs is None:
        points, projected, swapped = _ask_for_zone(x, y, values), values, none
    else:
        points, projected = _to_degrees(values, crs), values
        # Surveyors in Viet Nam call the northing X.
        swapped = values[:, 0] > values[:, 1]
        turned = _to_degrees(values[swapped, ::-1], crs)
        mends = (bundled_map().names_at(points[swapped]) == "") & (bundled_map().names_at(turned) != "")
        swapped[swapped] = mends
        points[swapped] = turned[mends]
    x.report(
        swapped,
        "swapped_axes",
        tr("The two coordinates are swapped between their columns."),
        tr("The coordinates were put back in the correct order."),
    )
    return Locations(points, projected, swapped)


def _ask_for_zone(column: Column, other: Column, values: np.ndarray) -> np.ndarray:
    """Gives the places by the likeliest zone, so that the run can go on to its other questions."""
    known = values[~np.isnan(values[:, 0])]
    sentence = tr("the coordinates are in metres. Choose their coordinate system under CRS.")
    zones, swapped = likely_zones(known), northing_first(known)
    if not zones:
        aside = {"IGNORE": f"{column.header}; {other.header}"}
        column.ask(
            "crs",
            sentence,
            Answer(tr("Choose the coordinate system under CRS")),
            Answer(tr("Continue without the coordinates"), aside),
        )
        return np.full(values.shape, np.nan)
    values = values[:, ::-1] if swapped else values
    column.ask(
        "crs", f"{sentence} {zone_hint(zones, swapped)}", *(Answer(zone.label, {"CRS": zone.code}) for zone in zones)
    )
    return from_transverse_mercator(values, zones[0].meridian, zones[0].scale)


def _east_and_north(columns: Columns) -> tuple[Column | None, Column | None]:
    """Columns headed E and N are a place only if their values are: a crown's reach has the same headers."""
    east, north = columns.all("east"), columns.all("north")
    if east and north and not columns.all("west"):
        x, y = east[0].numbers()[0], north[0].numbers()[0]
        known = ~np.isnan(x + y)
        if known.any() and (
            np.median(x[known]) > _MAX_CROWN_REACH_M
            or (np.abs(x[known] * 100 % 1) > _DECIMAL_TOLERANCE).mean() > _MIN_PRECISE_SHARE
        ):
            return columns.column(east[0].header, "lon"), columns.column(north[0].header, "lat")
    return None, None


def _lie_within_plots(x: Column, y: Column, plot: np.ndarray) -> bool:
    """Whether X and Y are metres from the plot's corner. As degrees, the trees of a plot would be far apart."""
    if x.named or y.named or (x.is_plain() and y.is_plain()):
        return False
    places = pd.DataFrame({"x": x.numbers()[0], "y": y.numbers()[0]})
    groups = places.groupby(plot)
    widths = (groups.max() - groups.min())[groups.count() > 1].max(axis=1).dropna()
    if widths.empty or widths.median() < _MIN_LOCAL_SPAN or places.abs().max().max() > _MAX_LOCAL_METRES:
        return False
    x.note(tr("it contains positions in metres within the plot, not geographic coordinates."))
    return True


def _numbers(column: Column) -> np.ndarray:
    if pd.api.types.is_numeric_dtype(column.values):
        return column.numbers()[0]
    codes, labels = cells.distinct(column.values)
    values = np.array([degrees(text) for text in labels])
    plain = np.array([cells.number(text) for text in labels])
    values = np.where(np.isnan(values), plain, values)
    # 567.890 is metres with a thousands separator where the other column is in millions; no longitude is above 180.
    grouped = np.array([bool(cells.ambiguous_separator(text)) for text in labels]) & (np.abs(plain) > 180)
    values[grouped] = plain[grouped] * 1000
    unreadable = np.isnan(values) & np.array([text.lower() not in cells.MISSING for text in labels])
    problem = tr("This is not a valid coordinate. Write it like 105.6664 or 105°39'59\".")
    column.report(unreadable[codes], "bad_coordinate", problem, tr("The row has no location."))
    return values[codes]


def _to_degrees(values: np.ndarray, crs: Crs) -> np.ndarray:
    points = np.full(values.shape, np.nan)
    known = ~np.isnan(values[:, 0])
    if known.any():
        if not callable(crs):  # outside QGIS alone
            from pyproj import Transformer

            crs = Transformer.from_crs(crs, 4326, always_xy=True).transform
        points[known] = np.column_stack(crs(values[known, 0].tolist(), values[known, 1].tolist()))
    return np.where(np.isfinite(points), points, np.nan)
