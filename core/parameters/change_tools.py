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


def stock_change() -> list[p.Parameter]:
    own = {one.name: one for one in inventory() if one.name != "CENSUS_VALUE"}
    own["TREES"] = replace(
        own["TREES"], about=tr("Both visits, under each other or side by side; or the first visit alone.")
    )
    of_estimate = {one.name: one for one in regional_carbon() if one.name in _OF_THE_ESTIMATE}
    of_estimate["AREA_UNIT"] = replace(of_estimate["AREA_UNIT"], name="STRATA_UNIT", label=tr("Strata: unit of area"))
    about = tr(
        "The forest map of the first visit, or a table of strata and their areas. Left empty, there is no total."
    )
    usual = [
        own.pop("PLOTS"),
        own.pop("TREES"),
        p.table("TREES_LATER", tr("Trees at the second visit"), tr("Only where it has a table of its own."), True),
        p.number(
            "YEARS",
            tr("Years between the visits"),
            tr("Leave it empty if the trees or the plots have dates, years or a column of intervals."),
        ),
        own.pop("PLOT_AREA"),
        own.pop("FOREST_TYPE"),
        replace(of_estimate.pop("STRATA"), about=about),
        of_estimate.pop("REGIONS"),
    ]
    last_two = tr("A value of the column of visits, or a year for a column of dates. Left empty: each plot's last two.")
    side_by_side = tr("Where a row holds both visits, and the headers don't give their years. DBH is then the first.")
    visits = [
        own.pop("CENSUS"),
        p.text("CENSUS_FROM", tr("First visit"), last_two),
        p.text("CENSUS_TO", tr("Second visit"), last_two),
        *columns_of("TREES", ("DBH_LATER", tr("Trees: diameter at the second visit"), side_by_side)),
        *columns_of("PLOTS", ("YEARS_FIELD", tr("Plots: years between the visits"), tr("Such as 5.2."))),
    ]
    return [*usual, *p.advanced(*visits, *of_estimate.values(), *own.values())]


def land_emissions() -> list[p.Parameter]:
    shared = {one.name: one for one in regional_carbon()}
    return [
        p.table(
            "STOCKS",
            tr("Stocks of the classes"),
            tr(
                "The strata that Regional carbon wrote, or a table with the columns class, c_tha (t C/ha) and c_se. Leave it empty only if each row of the activity data has its own emission factor."
            ),
            optional=True,
        ),
        p.table("MAP_FROM", tr("Earlier map"), tr("Polygons with a class."), True, p.POLYGONS),
        p.table("MAP_TO", tr("Later map"), tr("It may be the same layer, with another column."), True, p.POLYGONS),
        p.raster("RASTER_FROM", tr("Or: earlier raster"), tr("Its values are classes. It gives the result its grid.")),
        p.raster("RASTER_TO", tr("And: later raster"), tr("Another grid is aligned by the nearest cell.")),
        p.number("YEARS", tr("Years between the maps"), tr("From 2015 to 2020 is 5.")),
        p.table(
            "ACTIVITY",
            tr("Or: table of activity data"),
            tr(
                "The columns period, type (reference or monitoring), year_start, year_end, from, to, area_ha and area_se; or a matrix of the areas from each class to each other."
            ),
            optional=True,
        ),
        p.choice(
            "STANDARD",
            tr("Deduction for uncertainty"),
            STANDARDS,
            tr("By FCPF, ART TREES or the CDM. It needs a reference period."),
        ),
        *p.advanced(
            shared["REGIONS"],
            p.number(
                "REGROWTH_YEARS",
                tr("Years of regrowth"),
                tr("A gain of carbon is spread over these years; 20 after IPCC (2006). 0 counts it within its period."),
                LandSettings.regrowth_years,
            ),
            *columns_of("MAP_FROM", ("CLASS_FROM", tr("Earlier class"), tr("Such as the forest status."))),
            *columns_of("MAP_TO", ("CLASS_TO", tr("Later class"), tr("Such as the forest status."))),
            *columns_of(
                "STOCKS",
                ("STOCK_CLASS", tr("Stocks: class"), tr("Its values are those of the maps.")),
                ("STOCK_FIELD", tr("Stocks: carbon"), tr("In t C/ha, unless the header says CO2e or biomass.")),
                ("STOCK_ERROR", tr("Stocks: error"), tr("A standard error, unless the header says % or CI 95.")),
            ),
            shared["REGION_FIELD"],
            p.choice(
                "BUNDLED_REGIONS", tr("Or bundled regions"), REGION_MAPS, tr("34 provinces are those since July 2025.")
            ),
            p.number(
                "SLIVER_WIDTH",
                tr("Width of a sliver (m)"),
                tr("Changed pieces that are narrower are reported, and still counted."),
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
