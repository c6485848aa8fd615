"""forestcarbon:fitexpansion"""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.language import tr
from . import parameters as p
from .base import Algorithm
from .dependencies import REPORTING
from .inventory_parameters import answers, columns_of, units
from .plantation_carbon import stand_columns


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
            p.table(
                "STANDS",
                tr("Stands"),
                tr("A row for each stand or sample tree whose biomass and volume were measured."),
            ),
            *columns_of(
                "STANDS",
                ("FACTOR_FIELD", tr("Expansion factor (t/m³)"), tr("Dry biomass over stem volume.")),
                ("BIOMASS", tr("Above-ground biomass (t/ha)"), tr("With the volume, in place of the factor.")),
            ),
            *stand_columns(),
            *p.advanced(*units("DBH_UNIT", "HEIGHT_UNIT"), *answers(codes=False), p.language()),
            p.equation_output(),
            p.page_output(tr("Report"), tr("The ranking, and the residuals of the best form.")),
        ]

    def work(self, run: Any) -> None:
        result = core.fit_expansion(**run.inputs())
        run.write_file("OUTPUT", result.write)
        run.write_page(result)
        run.tell(result)
