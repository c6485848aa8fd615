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
            "Runs several sets of equations over the same inventory, to show what the choice is worth.\n"
            "A plot is left empty for a set that has no equation for some of its trees. An equation file is one more "
            "set, and comes first."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.layer_output(
                "OUTPUT", tr("Spread between equations (%)"), tr("The plots, with a field of biomass for each set.")
            ),
            p.layer_output(
                "OUTPUT_TABLE", tr("Plots by set"), tr("A row for each plot and set, with its flags."), True, False
            ),
            p.page_output(tr("Comparison of equations"), tr("A chart and a table of the differences.")),
        ]

    def deliver(self, result: Comparison, run: Run) -> None:
        run.write("OUTPUT", lambda: result.plot_output)
        run.write("OUTPUT_TABLE", result.table)
        run.write_page(result.html)
        run.log_result(result)
