"""The inputs of the jobs on change over time."""

from __future__ import annotations

from dataclasses import replace

from ..change.land_settings import REGION_MAPS, STANDARDS, LandSettings
from ..vocabulary.language import tr
from . import spec as p
from .estimate_tools import regional_carbon
from .shared_inventory import answers, columns_of, coordinate_system, inventory, units

_OF_THE_ESTIMATE = (
    *("STRATA", "STRATUM_FIELD", "CLUSTER", "REGIONS", "REGION_FIELD", "BUNDLED_REGIONS", "TITLE", "LANGUAGE"),
    *("STRATUM_AREA", "AREA_UNIT", "TOTAL_AREA", "STRATUM_REGION", "PLOT_STRATUM", "PLOT_REGION", "REGION_ESTIMATOR"),
    *("BY_ECOREGION", "CONFIDENCE", "ANSWERS"),
)
# Stock change has the inputs of an inventory and those of an estimate, so its dialog leaves more to COLUMNS. It keeps
# STRATUM_REGION and PLOT_REGION, which also choose the regions of the report.
_FOR_SCRIPTS = (
    *("TREE_PLOT_ID", "DBH", "HEIGHT", "DBH_UNIT", "AREA_UNIT", "CENSUS", "DBH_LATER", "YEARS_FIELD", "STRATUM_FIELD"),
    *("CLUSTER", "REGION_FIELD", "STRATUM_AREA", "STRATA_UNIT", "PLOT_STRATUM"),
    "PLOT_RADIUS",  # PLOT_AREA replaces it
    *("HEIGHT_CURVE", "VOLUME_EQUATION", "EQUATION_SET"),  # EQUATION_FILE replaces these
    "DBH_ERROR",  # it has no effect on a change
    "ANSWERS",  # only the panel writes it
)


def stock_change() -> list[p.Parameter]:
    own = {one.name: one for one in inventory() if one.name != "CENSUS_VALUE"}
    own["TREES"] = replace(
        own["TREES"],
        about=tr(
            "Give the trees of both censuses, in separate rows or in columns side by side. If the second "
            "census has its own table, give only the first census here."
        ),
    )
    of_estimate = {one.name: one for one in regional_carbon() if one.name in _OF_THE_ESTIMATE}
    of_estimate["AREA_UNIT"] = replace(of_estimate["AREA_UNIT"], name="STRATA_UNIT", label=tr("Strata: unit of area"))
    about = tr(
        "Give the forest map at the first census, or a table of strata and their areas. If this is left "
        "empty, no total is calculated."
    )
    usual = [
        own.pop("PLOTS"),
        own.pop("TREES"),
        p.table(
            "TREES_LATER",
            tr("Trees at the second census"),
            tr("This is needed only if the second census is in a separate table."),
            True,
        ),
        p.number(
            "YEARS",
            tr("Years between the censuses"),
            tr(
                "Leave this empty if the tree table or the plot table has dates, years or a column of census intervals."
            ),
        ),
        own.pop("PLOT_AREA"),
        own.pop("FOREST_TYPE"),
        replace(of_estimate.pop("STRATA"), about=about),
        of_estimate.pop("REGIONS"),
    ]
    last_two = tr(
        "Enter a value from the census column, or a year if that column contains dates. If this is left "
        "empty, the last two censuses of each plot are used."
    )
    side_by_side = tr(
        "Use this if each row contains both censuses and the headers do not give their years. DBH is then "
        "the diameter at the first census."
    )
    visits = [
        own.pop("CENSUS"),
        p.text("CENSUS_FROM", tr("First census"), last_two),
        p.text("CENSUS_TO", tr("Second census"), last_two),
        *columns_of("TREES", ("DBH_LATER", tr("Trees: diameter at the second census"), side_by_side)),
        *columns_of(
            "PLOTS",
            (
                "YEARS_FIELD",
                tr("Plots: years between the censuses"),
                tr("The values are numbers of years, such as 5.2."),
            ),
        ),
    ]
    meanings = [own.pop(name) for name in ("COLUMNS", "CODES", "ACCEPT", "CORRECTIONS")]
    return [*usual, *p.hiding(_FOR_SCRIPTS, p.advanced(*meanings, *visits, *of_estimate.values(), *own.values()))]


def land_emissions() -> list[p.Parameter]:
    shared = {one.name: one for one in regional_carbon()}
    return [
        p.table(
            "STOCKS",
            tr("Stocks of the classes"),
            tr(
                "Give the strata output of Regional carbon, or a table with the columns class, c_tha (t "
                "C/ha) and c_se (its standard error). Leave this empty only if each row of the activity data "
                "has its own emission factor."
            ),
            optional=True,
        ),
        p.table(
            "MAP_FROM",
            tr("Earlier map"),
            tr("Give a polygon layer with a column for the class of each polygon."),
            True,
            p.POLYGONS,
        ),
        p.table(
            "MAP_TO",
            tr("Later map"),
            tr("This can be the same layer as the earlier map, if another column gives the later class."),
            True,
            p.POLYGONS,
        ),
        p.raster(
            "RASTER_FROM",
            tr("Or: earlier raster"),
            tr("The cell values are the classes. The result uses the grid of this raster."),
        ),
        p.raster(
            "RASTER_TO",
            tr("And: later raster"),
            tr(
                "If this raster has a different grid, it is aligned with the earlier raster by nearest-neighbour "
                "resampling."
            ),
        ),
        p.number("YEARS", tr("Years between the maps"), tr("For example, enter 5 for maps from 2015 and 2020.")),
        p.table(
            "ACTIVITY",
            tr("Or: table of activity data"),
            tr(
                "Give a table with the columns period, type (reference or monitoring), year_start, year_end, "
                "from, to, area_ha and area_se. You can also give a transition matrix, with the area that "
                "changed from each class to each other class."
            ),
            optional=True,
        ),
        p.choice(
            "STANDARD",
            tr("Deduction for uncertainty"),
            STANDARDS,
            tr(
                "The deduction follows the rules of FCPF (Forest Carbon Partnership Facility), ART TREES or "
                "the CDM (Clean Development Mechanism). It needs a reference period."
            ),
        ),
        *p.advanced(
            shared["REGIONS"],
            p.number(
                "REGROWTH_YEARS",
                tr("Years of regrowth"),
                tr(
                    "A carbon gain is divided over this number of years. IPCC (2006) uses 20 years. With 0, "
                    "the whole gain is counted in the period of the change."
                ),
                LandSettings.regrowth_years,
            ),
            *columns_of(
                "MAP_FROM", ("CLASS_FROM", tr("Earlier class"), tr("This can be the forest status, for example."))
            ),
            *columns_of("MAP_TO", ("CLASS_TO", tr("Later class"), tr("This can be the forest status, for example."))),
            *columns_of(
                "STOCKS",
                (
                    "STOCK_CLASS",
                    tr("Stocks: class"),
                    tr("The class names in this column must match the class names in the maps."),
                ),
                (
                    "STOCK_FIELD",
                    tr("Stocks: carbon"),
                    tr("The values are read as t C/ha, unless the header says CO2e or biomass."),
                ),
                (
                    "STOCK_ERROR",
                    tr("Stocks: error"),
                    tr(
                        "The values are read as standard errors, unless the header says % or CI 95 (a 95% "
                        "confidence interval)."
                    ),
                ),
            ),
            shared["REGION_FIELD"],
            p.choice(
                "BUNDLED_REGIONS",
                tr("Or bundled regions"),
                REGION_MAPS,
                tr("The 34 provinces are the provinces that have existed since July 2025."),
            ),
            p.number(
                "SLIVER_WIDTH",
                tr("Width of a sliver (m)"),
                tr("Changed areas that are narrower than this width are reported as slivers. They are still counted."),
                LandSettings.sliver_width,
            ),
            replace(shared["CONFIDENCE"], default=LandSettings.confidence),
            replace(shared["DRAWS"], default=LandSettings.draws),
            p.seed(),
            shared["TITLE"],
            p.language(),
            *units("AREA_UNIT"),
            coordinate_system(),
            *answers(),
        ),
    ]
