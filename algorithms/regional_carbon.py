"""forestcarbon:regionalcarbon"""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.estimates.settings import BUNDLED_REGIONS, INTERVALS, Settings
from ..core.language import tr
from . import parameters as p
from .base import Algorithm
from .dependencies import REPORTING
from .inventory_parameters import answers, columns_of, coordinate_system, problem_output, units
from .styles import graduated


class RegionalCarbon(Algorithm):
    ID, GROUP, PACKAGES = "regionalcarbon", "report", REPORTING

    def title(self) -> str:
        return tr("Regional carbon")

    def about(self) -> str:
        return tr(
            "Estimates biomass, carbon and CO2e for each stratum, each region and the whole, with sampling error, model "
            "error and an interval, and writes a report.\n"
            "A region's figure is the areas of its strata times the means of those strata. Area without plots is "
            "reported as unsampled, never as zero.\n"
            "Without strata the regions are the strata, and all their land counts as being like their plots."
        )

    def declared(self) -> list[p.Parameter]:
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
                tr(
                    "auto takes the eco-regions, unless other regions are given. 34 provinces are those since July 2025."
                ),
            ),
            p.text("TITLE", tr("Title of the report"), tr("Such as the area and the year.")),
            p.language(),
            *p.advanced(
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
                coordinate_system(),
                *answers("STRATA"),
            ),
            p.layer_output(
                "OUTPUT", tr("Carbon by region (t CO2e/ha)"), tr("A row for each region. They add up to the whole.")
            ),
            p.layer_output(
                "OUTPUT_STRATA", tr("Carbon by stratum (t CO2e/ha)"), tr("A row for each stratum."), optional=True
            ),
            p.page_output(tr("Report"), tr("One page with the figures, map, error budget and methods.")),
            p.file_output("OUTPUT_WORKBOOK", tr("Workbook"), tr("The report's tables."), "Excel (*.xlsx)", True, False),
            problem_output(wanted=False),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "AREA_HA": tr("Area estimated (ha)"),
            "UNSAMPLED_HA": tr("Area without plots, in no total (ha)"),
            "NON_FOREST_HA": tr("Area that is not forest, in no total (ha)"),
            "AGB_THA": tr("Above-ground biomass (t/ha)"),
            "AGB_SE_SAMPLING": tr("Its sampling error (t/ha)"),
            "AGB_SE_MODEL": tr("Its model error (t/ha)"),
            "C_T": tr("Carbon, with roots (t)"),
            "CO2E_T": tr("CO2e, with roots (t)"),
            "CO2E_T_LOW": tr("Lower limit of CO2e (t)"),
            "CO2E_T_HIGH": tr("Upper limit of CO2e (t)"),
            "CO2E_HALF_PCT": tr("Half-width of the interval (%)"),
        }

    def work(self, run: Any) -> None:
        result = core.regional_carbon(**run.inputs(), progress=run.step(0.7))
        tables = {"PLOTS": tr("Plots"), "STRATA": tr("Strata"), "REGIONS": tr("Regions")}
        names = {what: run.source_name(name) for name, what in tables.items() if run.given(name)}
        run.write("OUTPUT_STRATA", lambda: result.output("strata", run.step(0.75)), graduated("co2e_tha"))
        run.write("OUTPUT", lambda: result.output("regions", run.step(0.8)), graduated("co2e_tha", label="region"))
        run.write("OUTPUT_PROBLEMS", lambda: result.problems)
        run.write_page(result, names)
        run.write_file("OUTPUT_WORKBOOK", lambda path: result.write_workbook(path, names))
        run.tell(result, result.numbers)
