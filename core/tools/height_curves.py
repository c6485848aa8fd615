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
            "Shows the height-diameter curves that Plot carbon uses to estimate missing heights, with their "
            "formulas, ranking and residuals."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.layer_output("OUTPUT", tr("Height curves"), tr("The table has one row for each curve and model form.")),
            p.page_output(
                tr("Report"),
                tr(
                    "The report lists the chosen curves, and shows charts of the curves with the largest residual error."
                ),
            ),
        ]

    def deliver(self, result: HeightCurves, run: Run) -> None:
        run.write("OUTPUT", result.table)
        run.write_page(result.html)
        run.log_result(result)
