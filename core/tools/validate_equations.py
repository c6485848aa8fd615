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
            "Tests bundled equations, or your own, against weighed trees: overall, by diameter class and by group.\n"
            "S% is positive where an equation gives too much; percent bias is positive where it gives too little."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.layer_output("OUTPUT", tr("Validation of equations"), tr("A row for each set and subset of the trees.")),
            p.page_output(tr("Report"), tr("A chart and a table of the differences.")),
        ]

    def deliver(self, result: Validation, run: Run) -> None:
        run.write("OUTPUT", result.table)
        run.write_page(result.html)
        run.log_result(result)
