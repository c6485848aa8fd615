"""Hints for plots that fall in the sea or abroad: swapped axes, or the wrong VN-2000 zone."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from ..geometry.geodesy import from_transverse_mercator
from ..vocabulary.language import tr
from ..vocabulary.resources import bundled_rows
from .maps import RegionMap, bundled_map

_MOST_TRIED = 200
_UTM_SCALE = 0.9996


def crs_error_hint(points: np.ndarray, projected: np.ndarray | None, regions: RegionMap) -> str:
    """A sentence about plots that lie in no region, or ""."""
    order = np.lexsort((points if projected is None else projected).T)
    tried = order[:: len(order) // _MOST_TRIED + 1]
    points = points[tried]
    if (regions.names_at(points[:, ::-1]) != "").mean() > 0.5:
        return tr("Longitude and latitude seem to be swapped.")
    if projected is None and not (np.abs(points) > 1000).any():
        return ""
    metres = points if projected is None else projected[tried]
    return zone_hint(likely_zones(metres), northing_first(metres))


class Zone(NamedTuple):
    code: str  # "EPSG:9212"
    meridian: float
    scale: float
    provinces: tuple[str, ...]

    @property
    def name(self) -> str:
        if self.scale == _UTM_SCALE:
            return f"VN-2000 UTM {int(self.meridian + 183) // 6}N"
        return f"VN-2000 TM-3 {int(self.meridian)}°{round(self.meridian % 1 * 60):02d}′"

    @property
    def label(self) -> str:
        return f"{', '.join(self.provinces[:3])}: {self.name}"


def province_zones() -> list[Zone]:
    """One for each of the 63 provinces before July 2025, whose meridians still serve."""
    return [
        Zone(f"EPSG:{row['vn2000_epsg']}", float(row["vn2000_meridian"]), 0.9999, (row["province"],))
        for row in bundled_rows("regions/provinces.csv")
    ]


def northing_first(projected: np.ndarray) -> bool:
    """Northings are the larger in Viet Nam."""
    return bool(np.nanmedian(projected[:, 0]) > np.nanmedian(projected[:, 1]))


def zone_hint(zones: list[Zone], swapped: bool) -> str:
    found = [f"{zone.name} ({zone.code}; {', '.join(zone.provinces[:3])})" for zone in zones]
    if not found:
        return ""
    hint = tr("In these projection zones, the plots would be on land: {zones}.", zones=", ".join(found))
    return hint + " " + tr("The X coordinate contains the northing.") if swapped else hint


def likely_zones(projected: np.ndarray) -> list[Zone]:
    """Each province has its own meridian, so a zone is likely only if it puts the plots in a province that uses it."""
    projected = projected[np.lexsort(projected.T)][:: len(projected) // _MOST_TRIED + 1]
    projected = projected[:, ::-1] if northing_first(projected) else projected
    provinces = bundled_map("provinces-63").shapes
    users: dict[Zone, list[str]] = defaultdict(list)
    for zone in province_zones():
        users[zone._replace(provinces=())] += zone.provinces
    for code, meridian in (("EPSG:3405", 105.0), ("EPSG:3406", 111.0)):
        users[Zone(code, meridian, _UTM_SCALE, ())] = list(provinces)
    found = []
    for zone, names in users.items():
        points = from_transverse_mercator(projected, zone.meridian, zone.scale)
        inside = RegionMap({name: provinces[name] for name in names}).names_at(points)
        if (share := (inside != "").mean()) >= 0.8:
            found.append((zone.scale == _UTM_SCALE, -share, zone._replace(provinces=tuple(sorted(set(inside) - {""})))))
    return [zone for *_, zone in sorted(found)]


def in_viet_nam(west: float, south: float, east: float, north: float) -> bool:
    """Whether this box lies in one around the country."""
    return west > 101 and south > 7 and east < 111 and north < 24.5


def spans_the_country(west: float, south: float, east: float, north: float) -> bool:
    return in_viet_nam(west, south, east, north) and north - south > 7


def zone_of(west: float, south: float, east: float, north: float) -> str:
    """For a map of this box: its province's VN-2000 zone, the country's for a larger one, and abroad that of UTM."""
    x, y = (west + east) / 2, (south + north) / 2
    province = bundled_map("provinces-63").names_at(np.array([[x, y]]))[0]
    if in_viet_nam(west, south, east, north) and max(east - west, north - south) > 3:
        return "EPSG:3405"
    own = [zone.code for zone in province_zones() if province in zone.provinces]
    return own[0] if own else f"EPSG:{(32600 if y >= 0 else 32700) + int((x + 180) // 6) % 60 + 1}"
