"""The tool of `plantation_carbon`: its title, its help and its outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..parameters import spec as p
from ..vocabulary.language import tr
from .tool import Run, Tool

if TYPE_CHECKING:
    from ..jobs.plantation_carbon import PlantationCarbon


class PlantationCarbonTool(Tool):
    ENTRY, CALCULATION = "plantation_carbon", 0.6

    def title(self) -> str:
        return tr("Plantation and stand carbon")

    def about(self) -> str:
        return tr(
            "Multiplies each stand's volume by an expansion factor. It needs no tree list.\n"
            "For acacia hybrid, give age, mean diameter and height, and the volume or the stems per hectare. Where a "
            "model leaves the observed 0.76 to 1.76 t/m³, model 1 is used, held to that range, and flagged.\n"
            "For natural forest with volumes alone, choose a published factor as the model, or your own."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.layer_output(
                "OUTPUT",
                tr("Stand carbon (t CO2e/ha)"),
                tr("The stands with their stocks, and totals if they have areas."),
            ),
            p.problem_output(),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "AREA_HA": tr("Area with a result (ha)"),
            "UNCOMPUTED_HA": tr("Area without a result (ha)"),
            "AGB_T": tr("Above-ground biomass (t)"),
            "BGB_T": tr("Root biomass (t)"),
            "C_T": tr("Carbon, with roots (t)"),
            "CO2E_T": tr("CO2e, with roots (t)"),
            "CO2E_T_LOW": tr("Lower limit of CO2e (t)"),
            "CO2E_T_HIGH": tr("Upper limit of CO2e (t)"),
            "CO2E_HALF_PCT": tr("Half-width of the interval (%)"),
        }

    def deliver(self, result: PlantationCarbon, run: Run) -> None:
        run.write("OUTPUT", result.output)
        run.write("OUTPUT_PROBLEMS", lambda: result.problems)
        run.log_result(result, result.totals)
