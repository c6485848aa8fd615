"""forestcarbon:fitexpansion"""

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


class FitExpansion(Algorithm):
    ID, GROUP, PACKAGES = "fitexpansion", "equations", REPORTING

    def title(self) -> str:
        return tr("Fit an expansion factor")

    def about(self) -> str:
        return tr(
            "Fits the twelve forms of Ngoan et al. (2023) to your own stands or sample trees, and ranks them.\n"
            "The best is saved for Plantation and stand carbon, with a guard against factors outside those observed."
        )

    def declared(self) -> list[p.Parameter]:
        return [
            *inputs_of("fit_expansion"),
            p.equation_output(),
            p.page_output(tr("Report"), tr("The ranking, and the residuals of the best form.")),
        ]

    def work(self, run: Run) -> None:
        result = core.fit_expansion(**run.inputs())
        run.write_file("OUTPUT", result.write)
        run.write_page(result.html)
        run.tell(result)
