"""forestcarbon:heightcurves"""

from __future__ import annotations

from typing import TYPE_CHECKING

from .. import core
from ..core.parameters import spec as p
from ..core.parameters.registry import inputs_of
from ..core.vocabulary.language import tr
from .framework.base import Algorithm
from .framework.dependencies import PAGES

if TYPE_CHECKING:
    from .framework.run import Run


class HeightCurves(Algorithm):
    ID, GROUP, PACKAGES = "heightcurves", "equations", PAGES

    def title(self) -> str:
        return tr("Inspect height curves")

    def about(self) -> str:
        return tr(
            "Shows the curves from which Plot carbon fills missing heights: their formulas, their ranking, and their residuals."
        )

    def declared(self) -> list[p.Parameter]:
        return [
            *inputs_of("height_curves"),
            p.layer_output("OUTPUT", tr("Height curves"), tr("A row for each curve and form.")),
            p.page_output(tr("Report"), tr("The chosen curves, and plots of those with the widest scatter.")),
        ]

    def work(self, run: Run) -> None:
        result = core.height_curves(**run.inputs(), progress=run.step(0.7))
        run.write("OUTPUT", result.table)
        run.write_page(result.html)
        run.tell(result)
