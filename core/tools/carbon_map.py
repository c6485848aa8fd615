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
            "Fits the plots' biomass to a raster of canopy height or cover, and maps it.\n"
            "The estimates for the whole and each region are the map's, corrected by the plots, so a poor raster costs "
            "precision and adds no bias. The plots must be a fair sample of the forest, or of each of its strata."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.raster_output("OUTPUT", tr("Map from the raster (t/ha)"), tr("A GeoTIFF of the stock that was chosen.")),
            p.raster_output(
                "OUTPUT_ERROR", tr("Standard error of one cell (t/ha)"), tr("It is many times a region's."), True
            ),
            p.layer_output(
                "OUTPUT_REGIONS", tr("Regions"), tr("A row for each region. They add up to the whole."), optional=True
            ),
            p.layer_output(
                "OUTPUT_PLOTS",
                tr("Plots with predictions"),
                tr("The model's prediction for each plot, before the strata are scaled, and its residual."),
                True,
                False,
            ),
            p.page_output(tr("Report"), tr("One page with the figures, map, error budget and methods.")),
            p.file_output("OUTPUT_WORKBOOK", tr("Workbook"), tr("The report's tables."), "Excel (*.xlsx)", True, False),
            p.problem_output(wanted=False),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            **RegionalCarbonTool().numbers(),
            "MAP_THA": tr("Mean biomass of the map's cells (t/ha)"),
            "RMSE": tr("RMSE of left-out plots (t/ha)"),
            "EFFICIENCY": tr("The plots' own variance over the estimate's"),
            "BEYOND_PCT": tr("Area beyond the range of the plots (%)"),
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
