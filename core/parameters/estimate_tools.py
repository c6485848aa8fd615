"""The inputs of the jobs that estimate for regions."""

from __future__ import annotations

from dataclasses import replace

from ..estimates.settings import BUNDLED_REGIONS, INTERVALS, MAP_FORMS, REGION_ESTIMATORS, STOCKS, Settings
from ..vocabulary.language import tr
from . import spec as p
from .shared_inventory import answers, columns_of, coordinate_system, units


def regional_carbon() -> list[p.Parameter]:
    return [
        p.table("PLOTS", tr("Plots with carbon"), tr("Give the plot output of Plot carbon.")),
        p.table("STRATA", tr("Strata"), tr("Give a forest map, or a table of strata and their areas."), optional=True),
        *columns_of("STRATA", ("STRATUM_FIELD", tr("Strata: name"), tr("This can be the forest status, for example."))),
        *columns_of(
            "PLOTS", ("CLUSTER", tr("Plots: cluster"), tr("Plots in the same cluster form one sampling unit."))
        ),
        p.table(
            "REGIONS",
            tr("Regions"),
            tr("Give any polygons for which you want separate results."),
            optional=True,
            kind=p.POLYGONS,
        ),
        *columns_of(
            "REGIONS", ("REGION_FIELD", tr("Regions: name"), tr("Polygons with the same name form one region."))
        ),
        p.choice(
            "BUNDLED_REGIONS",
            tr("Or bundled regions"),
            BUNDLED_REGIONS,
            tr(
                'With "auto", the eco-regions are used, unless you give other regions. The 34 provinces are '
                "the provinces that have existed since July 2025."
            ),
        ),
        p.title(),
        *p.advanced(
            p.language(),
            p.column(
                "STRATUM_AREA",
                tr("Strata: area (ha)"),
                "STRATA",
                tr("If this is left empty, the areas of the polygons are measured on the ellipsoid."),
            ),
            *units("AREA_UNIT"),
            p.number(
                "TOTAL_AREA",
                tr("Size of the study area (ha)"),
                tr(
                    "Without STRATA, give the hectares of forest here to get a total. All the plots are then one "
                    "stratum. With STRATA, this is needed only if the strata are given as proportions."
                ),
            ),
            p.column(
                "STRATUM_REGION",
                tr("Strata: region"),
                "STRATA",
                tr("Choose a column that gives the regions, if you do not give them as polygons."),
            ),
            p.column(
                "PLOT_STRATUM",
                tr("Plots: stratum"),
                "PLOTS",
                tr("If this is left empty, each plot is assigned to the stratum in which it lies."),
            ),
            p.column(
                "PLOT_REGION",
                tr("Plots: region"),
                "PLOTS",
                tr(
                    "Choose the column that gives each plot's region. If this is left empty, each plot is assigned "
                    "to the region in which it lies. If you chose no regions, Regional carbon accepts any column "
                    "here, and reports a mean per hectare for each of its values."
                ),
            ),
            p.choice(
                "REGION_ESTIMATOR",
                tr("Estimator for regions"),
                REGION_ESTIMATORS,
                tr(
                    'With "auto", the plots inside a region are used to correct that region\'s estimate. With '
                    '"strata", every region gets the stratum means of the study area, and the confidence '
                    "interval is too narrow if the regions differ."
                ),
            ),
            p.column(
                "AGB_FIELD",
                tr("Plots: biomass (t/ha)"),
                "PLOTS",
                tr("This is needed only for plots that were not calculated by Plot carbon."),
            ),
            p.switch(
                "BY_ECOREGION",
                tr("Divide the strata by eco-region"),
                tr("Each stratum then needs plots in each eco-region."),
                False,
            ),
            p.number(
                "CONFIDENCE",
                tr("Confidence level (%)"),
                tr("This level is used for all confidence intervals."),
                Settings.confidence,
            ),
            p.number(
                "TARGET",
                tr("Target precision (%)"),
                tr(
                    "The target is the half-width of the confidence interval. The report shows how many "
                    "plots are needed to reach this target."
                ),
                Settings.target,
            ),
            p.choice(
                "INTERVAL",
                tr("Confidence interval method"),
                INTERVALS,
                tr("Some standards require the Monte Carlo method. The two methods give similar results."),
            ),
            p.number(
                "DRAWS",
                tr("Monte Carlo draws"),
                tr("More draws give more stable confidence limits."),
                Settings.draws,
                whole=True,
            ),
            p.seed(),
            p.table(
                "PLOT_PROBLEMS",
                tr("Problems found in the plots"),
                tr("Give the table of problems that Plot carbon wrote. The problems are listed in the report."),
                optional=True,
            ),
            p.table(
                "PLOT_COLUMNS",
                tr("Columns of the field sheets"),
                tr("Give the table of columns that Plot carbon wrote. The report then shows how each column was read."),
                optional=True,
            ),
            p.table(
                "PLOT_TREES",
                tr("Trees with biomass"),
                tr("Give the table of trees that Plot carbon wrote. The workbook then lists the trees."),
                optional=True,
            ),
            p.text(
                "ANSWERS",
                tr("Questions and answers"),
                tr("This text is added to the report. The panel enters it automatically."),
            ),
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
        p.table("PLOTS", tr("Plots with carbon"), tr("Give the plot output of Plot carbon.")),
        p.rasters(
            "RASTERS",
            tr("Rasters"),
            tr(
                "Give one to five rasters, such as canopy height and canopy cover. The map uses the grid of "
                "the first raster."
            ),
        ),
        p.table(
            "FOREST",
            tr("Forest map"),
            tr(
                "Give the area to be mapped. If the layer has a column of strata, the strata are used to "
                "weight the plots. If this is left empty, every cell with data is mapped."
            ),
            optional=True,
            kind=p.POLYGONS,
        ),
        p.choice(
            "STOCK",
            tr("Stock"),
            STOCKS,
            tr("Choose what the map shows: above-ground biomass, below-ground biomass, carbon or CO2e."),
        ),
        *shared,
        *p.advanced(
            p.number(
                "PLOT_AREA",
                tr("Plot area (ha)"),
                tr(
                    "This area is used for plots that are points and have no area. The raster values are "
                    "averaged over a circle of this area."
                ),
            ),
            p.choice(
                "FORM",
                tr("Form"),
                MAP_FORMS,
                tr(
                    'With "best", the plugin chooses the model form that most accurately predicts plots that '
                    "were left out of the fit."
                ),
            ),
        ),
    ]
