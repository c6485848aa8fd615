"""The tool of `compare_equations`: its title, its help and its outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..parameters import spec as p
from ..vocabulary.language import tr
from .tool import Run, Tool

if TYPE_CHECKING:
    from ..jobs.compare_equations import Comparison


class CompareEquationsTool(Tool):
    ENTRY, CALCULATION = "compare_equations", 0.8

    def title(self) -> str:
        return tr("Compare equations")

    def about(self) -> str:
        return tr(
            "Applies several sets of allometric equations to the same inventory, to show how much the choice "
            "of equations changes the result.\n"
            "If an equation set has no equation for some trees of a plot, the plot's result for that set is "
            "left empty. If you give an equation file, the file is compared as one more equation set, and is "
            "listed first."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.layer_output(
                "OUTPUT",
                tr("Difference between equations (%)"),
                tr("The layer contains the plots, with one biomass field for each equation set."),
            ),
            p.layer_output(
                "OUTPUT_TABLE",
                tr("Plots by equation set"),
                tr("The table has one row for each plot and equation set, with its flags."),
                True,
                False,
            ),
            p.page_output(
                tr("Comparison of equations"), tr("The report shows a chart and a table of the differences.")
            ),
        ]

    def deliver(self, result: Comparison, run: Run) -> None:
        run.write("OUTPUT", lambda: result.plot_output)
        run.write("OUTPUT_TABLE", result.table)
        run.write_page(result.html)
        run.log_result(result)
