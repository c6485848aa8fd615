"""The inputs of the jobs that estimate for regions."""

from __future__ import annotations

from dataclasses import replace

from ..estimates.settings import BUNDLED_REGIONS, INTERVALS, MAP_FORMS, REGION_ESTIMATORS, STOCKS, Settings
from ..vocabulary.language import tr
from . import spec as p
from .shared_inventory import answers, columns_of, coordinate_system, units


def regional_carbon() -> list[p.Parameter]:
    return [
        p.table("PLOTS", tr("Plots with carbon"), tr("The output of Plot carbon.")),
        p.table("STRATA", tr("Strata"), tr("A forest map, or a table of strata and their areas."), optional=True),
        *columns_of("STRATA", ("STRATUM_FIELD", tr("Strata: name"), tr("Such as the forest status."))),
        *columns_of("PLOTS", ("CLUSTER", tr("Plots: cluster"), tr("Plots of one cluster are one sampling unit."))),
        p.table("REGIONS", tr("Regions"), tr("Any polygons to report by."), optional=True, kind=p.POLYGONS),
        *columns_of("REGIONS", ("REGION_FIELD", tr("Regions: name"), tr("Polygons of one name are one region."))),
        p.choice(
            "BUNDLED_REGIONS",
            tr("Or bundled regions"),
            BUNDLED_REGIONS,
            tr("auto takes the eco-regions, unless other regions are given. 34 provinces are those since July 2025."),
        ),
        p.title(),
        *p.advanced(
            p.language(),
            p.column(
                "STRATUM_AREA",
                tr("Strata: area (ha)"),
                "STRATA",
                tr("Left empty, polygons are measured on the ellipsoid."),
            ),
            *units("AREA_UNIT"),
            p.number("TOTAL_AREA", tr("Area of the whole (ha)"), tr("Only where the strata are given as shares.")),
            p.column(
                "STRATUM_REGION",
                tr("Strata: region"),
                "STRATA",
                tr("A column that gives the regions, in place of polygons."),
            ),
            p.column(
                "PLOT_STRATUM",
                tr("Plots: stratum"),
                "PLOTS",
                tr("Left empty, a plot takes the stratum in which it lies."),
            ),
            p.column(
                "PLOT_REGION",
                tr("Plots: region"),
                "PLOTS",
                tr("For regions that come from a table. Left empty, a plot takes the region in which it lies."),
            ),
            p.choice(
                "REGION_ESTIMATOR",
                tr("Estimator for regions"),
                REGION_ESTIMATORS,
                tr(
                    "auto lets a region's own plots correct its figure. strata gives every region the means of the "
                    "whole area, and an interval that is too narrow where regions differ."
                ),
            ),
            p.column(
                "AGB_FIELD",
                tr("Plots: biomass (t/ha)"),
                "PLOTS",
                tr("Only for plots that Plot carbon did not compute."),
            ),
            p.switch(
                "BY_ECOREGION",
                tr("Cross the strata with the eco-regions"),
                tr("Each stratum then needs plots in each eco-region."),
                False,
            ),
            p.number("CONFIDENCE", tr("Confidence (%)"), tr("Of the intervals."), Settings.confidence),
            p.number(
                "TARGET",
                tr("Target precision (%)"),
                tr("The report counts the plots that this half-width would need."),
                Settings.target,
            ),
            p.choice(
                "INTERVAL",
                tr("Kind of interval"),
                INTERVALS,
                tr("Some standards ask for Monte Carlo. The two differ little."),
            ),
            p.number(
                "DRAWS", tr("Monte Carlo draws"), tr("More draws give steadier limits."), Settings.draws, whole=True
            ),
            p.seed(),
            p.table(
                "PLOT_PROBLEMS",
                tr("Problems of the plots"),
                tr("The table that Plot carbon wrote, to be listed in the report."),
                optional=True,
            ),
            p.text("ANSWERS", tr("Questions and answers"), tr("Text for the report. The dock fills it in.")),
            coordinate_system(),
            *answers("STRATA"),
        ),
    ]


# Those of Regional carbon that a map has in another way, or has no use for.
_NOT_OF_A_MAP = ("PLOTS", "STRATA", "STRATUM_AREA", "TOTAL_AREA", "BY_ECOREGION", "REGION_ESTIMATOR", "PLOT_REGION")


def carbon_map() -> list[p.Parameter]:
    shared = [
        replace(
            one,
            detail="FOREST" if one.detail == "STRATA" else one.detail,
            advanced=one.advanced or one.name in ("STRATUM_FIELD", "CLUSTER"),
        )
        for one in regional_carbon()
        if one.name not in _NOT_OF_A_MAP
    ]
    return [
        p.table("PLOTS", tr("Plots with carbon"), tr("The output of Plot carbon.")),
        p.rasters(
            "RASTERS",
            tr("Rasters"),
            tr("One to five, such as canopy height and cover. The first gives the map its grid."),
        ),
        p.table(
            "FOREST",
            tr("Forest map"),
            tr("The ground to map. A column of strata weights the plots. Left empty: every cell with data."),
            optional=True,
            kind=p.POLYGONS,
        ),
        p.choice("STOCK", tr("Stock"), STOCKS, tr("What the map shows: above-ground biomass, roots, carbon or CO2e.")),
        *shared,
        *p.advanced(
            p.number(
                "PLOT_AREA",
                tr("Plot area (ha)"),
                tr("For points that carry none. The raster is averaged over a circle of this area."),
            ),
            p.choice(
                "FORM", tr("Form"), MAP_FORMS, tr("best takes the form that best predicts plots left out of the fit.")
            ),
        ),
    ]
