"""forestcarbon:validateequations"""

from __future__ import annotations

from typing import TYPE_CHECKING

from .. import core
from ..core.parameters import spec as p
from ..core.parameters.registry import inputs_of
from ..core.vocabulary.language import tr
from .framework.base import Algorithm
from .framework.dependencies import REPORTING

if TYPE_CHECKING:
    from .framework.run import Run


class ValidateEquations(Algorithm):
    ID, GROUP, PACKAGES = "validateequations", "equations", REPORTING

    def title(self) -> str:
        return tr("Validate equations")

    def about(self) -> str:
        return tr(
            "Tests bundled equations, or your own, against weighed trees: overall, by diameter class and by group.\n"
            "S% is positive where an equation gives too much; percent bias is positive where it gives too little."
        )

    def declared(self) -> list[p.Parameter]:
        return [
            *inputs_of("validate_equations"),
            p.layer_output("OUTPUT", tr("Validation of equations"), tr("A row for each set and subset of the trees.")),
            p.page_output(tr("Report"), tr("A chart and a table of the differences.")),
        ]

    def work(self, run: Run) -> None:
        result = core.validate_equations(**run.inputs(), progress=run.step(0.8))
        run.write("OUTPUT", result.table)
        run.write_page(result.html)
        run.tell(result)
