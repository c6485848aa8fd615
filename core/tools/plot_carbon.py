"""The tool of `plot_carbon`: its title, its help and its outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..parameters import spec as p
from ..vocabulary.language import tr
from .tool import Run, Tool

if TYPE_CHECKING:
    from ..jobs.plot_carbon import PlotCarbon


class PlotCarbonTool(Tool):
    ENTRY, CALCULATION = "plot_carbon", 0.7

    def title(self) -> str:
        return tr("Plot carbon")

    def about(self) -> str:
        return tr(
            "Gives each tree its published equation, with the coefficients of its eco-region, and sums biomass, "
            "carbon and CO2e per hectare for each plot.\n"
            "Choose the plots and the trees, and run. Columns and units are found by their headers, in English or "
            "Vietnamese; the log says which were taken. If one is wrong, choose it under the advanced parameters.\n"
            "The log shows how each column was read, and ends with the warnings, the largest first. Each estimated value is a flag on its row."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.layer_output(
                "OUTPUT", tr("Plot carbon (t CO2e/ha)"), tr("The plots with their stocks, standard error and flags.")
            ),
            p.layer_output(
                "OUTPUT_TREES",
                tr("Tree biomass"),
                tr("Every row of the trees, with its equation and the source of its height and density."),
                optional=True,
                wanted=False,
            ),
            p.layer_output(
                "OUTPUT_ECOREGIONS",
                tr("Mean of plots by eco-region (t CO2e/ha)"),
                tr("The plain mean of each eco-region's plots. For an estimate of a region, use Regional carbon."),
                optional=True,
                kind=p.POLYGONS,
            ),
            p.problem_output(),
        ]

    def deliver(self, result: PlotCarbon, run: Run) -> None:
        run.write("OUTPUT_ECOREGIONS", lambda: result.ecoregion_output)
        run.write("OUTPUT", lambda: result.plot_output)
        run.write("OUTPUT_TREES", lambda: result.tree_output)
        run.write("OUTPUT_PROBLEMS", lambda: result.problems)
        run.log_result(result)
