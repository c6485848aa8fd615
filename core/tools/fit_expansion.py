"""The tool of `fit_expansion`: its title, its help and its outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..parameters import spec as p
from ..vocabulary.language import tr
from .tool import Run, Tool

if TYPE_CHECKING:
    from ..jobs.fit_expansion import FittedFactors


class FitExpansionTool(Tool):
    ENTRY = "fit_expansion"

    def title(self) -> str:
        return tr("Fit an expansion factor")

    def about(self) -> str:
        return tr(
            "Fits the twelve forms of Ngoan et al. (2023) to your own stands or sample trees, and ranks them.\n"
            "The best is saved for Plantation and stand carbon, with a guard against factors outside those observed."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.equation_output(),
            p.page_output(tr("Report"), tr("The ranking, and the residuals of the best form.")),
        ]

    def deliver(self, result: FittedFactors, run: Run) -> None:
        run.write_file("OUTPUT", result.write)
        run.write_page(result.html)
        run.log_result(result)
