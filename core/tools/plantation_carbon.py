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
            "Multiplies each stand's volume by a biomass expansion factor. No tree list is needed.\n"
            "For acacia hybrid, give the age, the mean diameter, the mean height, and either the volume or "
            "the stems per hectare. If a model predicts a factor outside the observed range of 0.76 to 1.76 "
            "t/m³, model 1 is used instead. Its factor is limited to that range, and the stand is flagged.\n"
            "For natural forest where only the volumes are known, choose a published factor as the model, or "
            "give your own factor."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.layer_output(
                "OUTPUT",
                tr("Stand carbon (t CO2e/ha)"),
                tr("The layer contains the stands with their stocks. Stands that have an area also get totals."),
            ),
            p.problem_output(),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "AREA_HA": tr("Area with a result (ha)"),
            "UNCOMPUTED_HA": tr("Area without a result (ha)"),
            "AGB_T": tr("Above-ground biomass (t)"),
            "BGB_T": tr("Below-ground biomass (t)"),
            "C_T": tr("Carbon, above and below ground (t)"),
            "CO2E_T": tr("CO2e, above and below ground (t)"),
            "CO2E_T_LOW": tr("Lower limit of CO2e (t)"),
            "CO2E_T_HIGH": tr("Upper limit of CO2e (t)"),
            "CO2E_HALF_PCT": tr("Half-width of the confidence interval (%)"),
        }

    def deliver(self, result: PlantationCarbon, run: Run) -> None:
        run.write("OUTPUT", result.output)
        run.write("OUTPUT_PROBLEMS", lambda: result.problems)
        run.log_result(result, result.totals)
