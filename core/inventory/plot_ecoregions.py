"""A plot's eco-region is its own field, else the polygon that holds it, else the nearest, else none."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..equations.conditions import region_name
from ..equations.set_names import sets_offered_for
from ..equations.sets import EquationSet
from ..reading.cells import mapped
from ..regions.crs_hints import crs_error_hint
from ..regions.maps import RegionMap, ecoregion_names
from ..vocabulary.errors import InputError
from ..vocabulary.flags import Flag
from ..vocabulary.language import quoted, tr
from ..vocabulary.questions import Answer
from ..vocabulary.row_flags import Flags
from .plots import Plots

_DISTANCE_DECIMALS = 6  # of a km: regions that are equally near must tie on every machine
_ON_BORDER_KM = 0.001  # a plot within a metre of a region is on its border (assumed)


@dataclass(frozen=True)
class EcoregionAssignment:
    region: np.ndarray  # "" for none
    flags: Flags


def assign_ecoregions(plots: Plots, regions: RegionMap, chosen: EquationSet, needed: bool) -> EcoregionAssignment:
    """`needed` says that the equations differ by region."""
    codes = ecoregion_names()

    def known(name: str) -> bool:
        return name in codes or chosen.has_equation_for_region(name)

    region = np.full(len(plots), "", dtype=object)
    flags = Flags(len(plots))
    if plots.own_region is not None:
        typed = mapped(plots.own_region.texts(), region_name)
        understood = np.array([known(name) or name in regions.shapes for name in typed.categories])[typed.codes]
        region[understood] = np.asarray(typed)[understood]
        unknown = ~understood & (typed != "")
        flags.add(unknown, Flag.unknown_ecoregion)
        problem = tr(
            "This is not a known eco-region. Write one of the codes {codes}, or the name of the eco-region.",
            codes=", ".join(codes),
        )
        plots.own_region.report(unknown, "unknown_ecoregion", problem, tr("The plot's location was used instead."))

    rows = np.flatnonzero(region == "")
    region[rows], located = _by_location(plots.points[rows], plots.forest[rows], regions, chosen)
    flags.add_from(rows, located)
    strange = [name for name in set(region) - {""} if not known(name)]
    if needed:
        flags.add(np.isin(region, strange), Flag.unknown_ecoregion)
    outside = region == ""
    flags.add(outside, Flag.outside_ecoregions)
    lost = outside & ~np.isnan(plots.points).any(axis=1)
    cause = crs_error_hint(plots.points[lost], plots.projected_at(lost), regions) if lost.any() else ""
    if needed and (outside | np.isin(region, strange)).all():
        answer = Answer(tr("Continue without eco-regions"), {"EQUATIONS": "huy2016-national"})
        seen = _no_ecoregion_message(plots, sorted(strange), lost, cause)
        if chosen.name not in sets_offered_for("trees"):  # the user's own equations have no national form
            raise InputError(seen)
        plots.columns.findings.ask("ecoregion", seen, answer, table=plots.table.name)
        return EcoregionAssignment(region, flags)
    bundled = chosen.name in sets_offered_for("trees")
    action = (
        tr("The national coefficients were used.")
        if bundled
        else tr("Only equations that apply to all regions were used.")
    )
    action = action if needed else tr("The equations do not need an eco-region.")
    plots.report(
        lost,
        "outside_ecoregions" if needed or (cause and not outside.all()) else "no_ecoregion_needed",
        f"{tr('The plot is outside all eco-regions.')} {cause}".strip(),
        action,
    )
    if needed:
        plots.report(outside & ~lost, "outside_ecoregions", tr("The plot has no location and no eco-region."), action)
    return EcoregionAssignment(region, flags)


def _by_location(
    points: np.ndarray, forests: np.ndarray, regions: RegionMap, chosen: EquationSet
) -> tuple[np.ndarray, Flags]:
    names = np.array(list(regions.shapes), dtype=object)
    holding = regions.holding(points)
    distances = np.where(holding, -1.0, np.inf)
    measured = np.ones(len(points), dtype=bool) if regions.bundled else ~holding.any(axis=1)
    distances[measured] = regions.distances_km(points[measured], holding[measured])
    distances[holding] = -1.0
    nearest, least = distances.round(_DISTANCE_DECIMALS).argmin(axis=1), distances.min(axis=1)
    flags = Flags(len(points))
    flags.add(np.isfinite(least) & (least > _ON_BORDER_KM), Flag.nearest_ecoregion)
    flags.add(holding.sum(axis=1) > 1, Flag.overlap)
    for forest in set(forests) if regions.bundled else ():
        coefficients = [chosen.coefficients(name, forest) for name in names]
        differs = np.array([[one != other for other in coefficients] for one in coefficients])
        flags.add((forests == forest) & (np.isfinite(distances) & differs[nearest]).any(axis=1), Flag.near_border)
    return np.where(np.isfinite(least), names[nearest], ""), flags


def _no_ecoregion_message(plots: Plots, strange: list[str], lost: np.ndarray, cause: str) -> str:
    if strange:
        why = tr("The equations have no eco-region called {names}. Check ECOREGION_FIELD.", names=quoted(strange))
    elif lost.any():
        row = int(np.argmax(lost))
        why = tr(
            'Plot "{plot}" is at longitude {x:.6g}, latitude {y:.6g}. Check the CRS, and check that X and Y '
            "are not swapped.",
            plot=plots.ids[row],
            x=plots.points[row, 0],
            y=plots.points[row, 1],
        )
    else:
        why = tr("The plots have no location. Give them coordinates, or a column with their eco-region.")
    first = tr("The allometric equations need an eco-region, but none of the plots is inside one.")
    return " ".join(filter(None, [first, why, cause]))
