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
            "Applies a published allometric equation to each tree, with the coefficients of the tree's "
            "eco-region. Then sums biomass, carbon and CO2e per hectare for each plot.\n"
            "Choose the plots and the trees, and run the tool. Columns and units are recognised from the "
            "column headers, in English or Vietnamese. The log says which columns and units were used. If "
            "one of them is wrong, choose the correct one under the advanced parameters.\n"
            "The log shows how each column was read. It ends with the warnings, and those with the largest "
            "effect come first. Each estimated value is marked with a flag in its row."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.layer_output(
                "OUTPUT",
                tr("Plot carbon (t CO2e/ha)"),
                tr("The layer contains the plots with their stocks, standard errors and flags."),
            ),
            p.layer_output(
                "OUTPUT_TREES",
                tr("Tree biomass"),
                tr(
                    "The table contains every row of the tree list, with the equation used and the source of "
                    "the height and the wood density."
                ),
                optional=True,
                wanted=False,
            ),
            p.layer_output(
                "OUTPUT_ECOREGIONS",
                tr("Mean of plots by eco-region (t CO2e/ha)"),
                tr(
                    "The layer gives the simple mean of the plots in each eco-region. For an estimate of a "
                    "region, use Regional carbon."
                ),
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
