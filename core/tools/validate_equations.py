"""The tool of `validate_equations`: its title, its help and its outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..parameters import spec as p
from ..vocabulary.language import tr
from .tool import Run, Tool

if TYPE_CHECKING:
    from ..jobs.validate_equations import Validation


class ValidateEquationsTool(Tool):
    ENTRY, CALCULATION = "validate_equations", 0.8

    def title(self) -> str:
        return tr("Validate equations")

    def about(self) -> str:
        return tr(
            "Tests the bundled allometric equations, or your own, against destructively sampled trees. "
            "Results are given for all trees, by diameter class and by group.\n"
            "S% is positive when an equation overestimates. Percent bias is positive when an equation "
            "underestimates."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.layer_output(
                "OUTPUT",
                tr("Validation of equations"),
                tr("The table has one row for each equation set and each subset of the trees."),
            ),
            p.page_output(tr("Report"), tr("The report shows a chart and a table of the differences.")),
        ]

    def deliver(self, result: Validation, run: Run) -> None:
        run.write("OUTPUT", result.table)
        run.write_page(result.html)
        run.log_result(result)
