"""The tool of `carbon_map`: its title, its help and its outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..parameters import spec as p
from ..vocabulary.language import tr
from .regional_carbon import RegionalCarbonTool
from .tool import Run, Tool

if TYPE_CHECKING:
    from ..jobs.carbon_map import CarbonMap


class CarbonMapTool(Tool):
    ENTRY, CALCULATION = "carbon_map", 0.45

    def title(self) -> str:
        return tr("Carbon map from canopy height")

    def about(self) -> str:
        return tr(
            "Fits a model of the plots' biomass to a raster of canopy height or canopy cover, and uses the "
            "model to map the biomass.\n"
            "The estimates for the study area and for each region come from the map and are corrected with "
            "the plots. A poor raster therefore lowers the precision, but adds no bias. The plots must be a "
            "representative sample of the forest, or of each stratum."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.raster_output(
                "OUTPUT", tr("Map from the raster (t/ha)"), tr("This GeoTIFF shows the stock that you chose.")
            ),
            p.raster_output(
                "OUTPUT_ERROR",
                tr("Standard error of a plot-sized area (t/ha)"),
                tr(
                    "This map shows the uncertainty of a single plot-sized area. The uncertainty of a "
                    "region's mean is much smaller."
                ),
                True,
            ),
            p.layer_output(
                "OUTPUT_REGIONS",
                tr("Regions"),
                tr("The layer has one row for each region. The regions add up to the study area."),
                optional=True,
            ),
            p.layer_output(
                "OUTPUT_PLOTS",
                tr("Plots with predictions"),
                tr(
                    "The layer gives the model's prediction and the residual for each plot. The predictions "
                    "are from before the map is scaled to match each stratum's estimate."
                ),
                True,
                False,
            ),
            p.page_output(
                tr("Report"), tr("The report is one page with the results, the map, the error budget and the methods.")
            ),
            p.workbook_output(),
            p.problem_output(wanted=False),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            **RegionalCarbonTool().numbers(),
            "MAP_THA": tr("Mean biomass of the map's cells (t/ha)"),
            "RMSE": tr("Cross-validation RMSE (t/ha)"),
            "EFFICIENCY": tr("Relative efficiency (variance without the map / with the map)"),
            "BEYOND_PCT": tr("Area extrapolated beyond the plots' range (%)"),
        }

    def deliver(self, result: CarbonMap, run: Run) -> None:
        tables = {"PLOTS": tr("Plots"), "FOREST": tr("Forest map"), "REGIONS": tr("Regions")}
        names = {what: run.source_name(name) for name, what in tables.items() if run.given(name)}
        run.write_file("OUTPUT", lambda path: result.write_map(path, run.step(0.7)))
        run.write_file("OUTPUT_ERROR", lambda path: result.write_error(path, run.step(0.92)))
        run.write("OUTPUT_REGIONS", lambda: result.output("regions", run.step(0.94)))
        run.write("OUTPUT_PLOTS", lambda: result.plot_output)
        run.write("OUTPUT_PROBLEMS", lambda: result.problems)
        run.write_page(lambda: result.html(names))
        run.write_file("OUTPUT_WORKBOOK", lambda path: result.write_workbook(path, names))
        run.log_result(result, result.numbers)
