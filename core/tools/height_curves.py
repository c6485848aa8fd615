"""The tool of `height_curves`: its title, its help and its outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..parameters import spec as p
from ..vocabulary.language import tr
from .tool import Run, Tool

if TYPE_CHECKING:
    from ..jobs.height_curves import HeightCurves


class HeightCurvesTool(Tool):
    ENTRY, CALCULATION = "height_curves", 0.7

    def title(self) -> str:
        return tr("Inspect height curves")

    def about(self) -> str:
        return tr(
            "Shows the curves from which Plot carbon fills missing heights: their formulas, their ranking, and their residuals."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.layer_output("OUTPUT", tr("Height curves"), tr("A row for each curve and form.")),
            p.page_output(tr("Report"), tr("The chosen curves, and plots of those with the widest scatter.")),
        ]

    def deliver(self, result: HeightCurves, run: Run) -> None:
        run.write("OUTPUT", result.table)
        run.write_page(result.html)
        run.log_result(result)
