"""The tool of `land_emissions`: its title, its help and its outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..parameters import spec as p
from ..vocabulary.language import tr
from .tool import Run, Tool

if TYPE_CHECKING:
    from ..jobs.land_emissions import LandEmissions


class LandEmissionsTool(Tool):
    ENTRY, CALCULATION = "land_emissions", 0.7

    def title(self) -> str:
        return tr("Emissions from land-cover change")

    def about(self) -> str:
        return tr(
            "Calculates annual emissions and removals: the area that changed class is multiplied by the "
            "difference in carbon stock between the classes. Emissions are positive numbers.\n"
            "Give two polygon maps, two rasters, or a table of activity data. Also give the carbon stocks of "
            "the classes, for example the strata that Regional carbon wrote.\n"
            "If the activity data have a reference period and a monitoring period, the tool also gives the "
            "emission reduction, its confidence interval, and the deduction that a carbon standard requires."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.layer_output(
                "OUTPUT", tr("Emissions by transition"), tr("The table has one row for each period and transition.")
            ),
            p.layer_output(
                "OUTPUT_MAP",
                tr("Change of polygons (t CO2e/ha/yr)"),
                tr(
                    "This layer is made from two polygon maps. It contains the parts of the polygons whose "
                    "class has changed."
                ),
                optional=True,
                kind=p.POLYGONS,
            ),
            p.raster_output(
                "OUTPUT_RASTER",
                tr("Change of cells (t CO2e/ha/yr)"),
                tr("This GeoTIFF is made when the two maps are rasters."),
                True,
            ),
            p.layer_output(
                "OUTPUT_REGIONS",
                tr("Emissions by region (t CO2e/yr)"),
                tr("The layer has one row for each region. The regions add up to the study area."),
                optional=True,
            ),
            p.page_output(
                tr("Report"),
                tr("The report is one page with the results, the transition matrix, the map and the methods."),
            ),
            p.workbook_output(),
            p.problem_output(wanted=False),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "EMISSIONS_TY": tr("Emissions (t CO2e/yr)"),
            "REMOVALS_TY": tr("Removals, as a negative number (t CO2e/yr)"),
            "NET_TY": tr("Net emission (t CO2e/yr)"),
            "NET_TY_LOW": tr("CO2e per year: lower limit (t)"),
            "NET_TY_HIGH": tr("CO2e per year: upper limit (t)"),
            "CHANGED_HA": tr("Area that changed class (ha)"),
            "NO_STOCK_HA": tr("Area of classes with no stock value, not in totals (ha)"),
            "SLIVER_HA": tr("Area of slivers (ha)"),
            "REFERENCE_TY": tr("Reference level (t CO2e/yr)"),
            "REDUCTION_TY": tr("Reduction (t CO2e/yr)"),
            "REDUCTION_HALF_PCT": tr("Half-width of the confidence interval (%)"),
            "DEDUCTION_TY": tr("Deduction for uncertainty (t CO2e/yr)"),
        }

    def deliver(self, result: LandEmissions, run: Run) -> None:
        if run.given("RASTER_FROM"):
            run.write_file("OUTPUT_RASTER", lambda path: result.write_map(path, run.step(0.9)))
        run.write("OUTPUT_REGIONS", lambda: result.region_output)
        if run.given("OUTPUT_MAP") and (pieces := result.map_output) is not None:
            run.write("OUTPUT_MAP", pieces)
        run.write("OUTPUT", lambda: result.table)
        run.write("OUTPUT_PROBLEMS", lambda: result.problems)
        run.write_page(result.html)
        run.write_file("OUTPUT_WORKBOOK", result.write_workbook)
        run.log_result(result, result.numbers)
