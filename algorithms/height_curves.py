"""forestcarbon:heightcurves"""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.language import tr
from . import parameters as p
from .base import Algorithm
from .dependencies import PAGES
from .inventory_parameters import inventory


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
            *(parameter for parameter in inventory() if parameter.name() != "FILL_HEIGHT"),
            *p.advanced(p.language()),
            p.layer_output("OUTPUT", tr("Height curves"), tr("A row for each curve and form.")),
            p.page_output(tr("Report"), tr("The chosen curves, and plots of those with the widest scatter.")),
        ]

    def work(self, run: Any) -> None:
        result = core.height_curves(**run.inputs(), progress=run.step(0.7))
        run.write("OUTPUT", result.table)
        run.write_page(result)
        run.tell(result.carbon)
