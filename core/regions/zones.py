"""Hints for plots that fall in the sea or abroad: swapped axes, or the wrong VN-2000 zone."""

from __future__ import annotations

import numpy as np

from ..geometry.geodesy import from_transverse_mercator
from ..vocabulary.language import tr
from ..vocabulary.resources import bundled_rows
from .maps import RegionMap, bundled_map

_MOST_TRIED = 200


def likely_cause(points: np.ndarray, projected: np.ndarray | None, regions: RegionMap) -> str:
    """A sentence about plots that lie in no region, or ""."""
    order = np.lexsort((points if projected is None else projected).T)
    tried = order[:: len(order) // _MOST_TRIED + 1]
    points = points[tried]
    if (regions.names_at(points[:, ::-1]) != "").mean() > 0.5:
        return tr("Longitude and latitude seem to be swapped.")
    if projected is None and not (np.abs(points) > 1000).any():
        return ""
    return zone_hint(points if projected is None else projected[tried])


def zone_hint(projected: np.ndarray) -> str:
    """Each province has its own meridian, so a zone is named only if it puts the plots in a province that uses it."""
    swapped = bool(np.nanmedian(projected[:, 0]) > np.nanmedian(projected[:, 1]))  # northings are the larger here
    projected = projected[:_MOST_TRIED, ::-1] if swapped else projected[:_MOST_TRIED]
    rows, provinces = bundled_rows("regions/provinces.csv"), bundled_map("provinces-63")
    zones: dict[tuple[float, float, str], list[str]] = {}
    for row in rows:
        zones.setdefault((float(row["vn2000_meridian"]), 0.9999, row["vn2000_epsg"]), []).append(row["province"])
    zones.update({(105.0, 0.9996, "3405"): list(provinces.shapes), (111.0, 0.9996, "3406"): list(provinces.shapes)})
    found = []
    for (meridian, scale, code), users in sorted(zones.items()):
        names = RegionMap({name: provinces.shapes[name] for name in users}).names_at(
            from_transverse_mercator(projected, meridian, scale)
        )
        if (names != "").mean() >= 0.8:
            zone = f"TM-3 {int(meridian)}°{round(meridian % 1 * 60):02d}′"
            zone = zone if scale == 0.9999 else f"UTM {int(meridian + 183) // 6}N"
            found.append(f"VN-2000 {zone} (EPSG:{code}; {', '.join(sorted(set(names) - {''})[:3])})")
    if not found:
        return ""
    hint = tr("These zones would put the plots on land: {zones}.", zones=", ".join(found))
    return hint + " " + tr("X holds the northing.") if swapped else hint
