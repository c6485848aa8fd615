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
            "Fits the twelve model forms of Ngoan et al. (2023) to your own stands or sample trees, and "
            "ranks the forms.\n"
            "The best form is saved for use in Plantation and stand carbon, with limits that keep the "
            "expansion factor within the observed range."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.equation_output(),
            p.page_output(tr("Report"), tr("The report shows the ranking, and the residuals of the best model form.")),
        ]

    def deliver(self, result: FittedFactors, run: Run) -> None:
        run.write_file("OUTPUT", result.write)
        run.write_page(result.html)
        run.log_result(result)
