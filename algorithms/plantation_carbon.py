"""forestcarbon:plantationcarbon"""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.equations.set_names import stand_models
from ..core.language import tr
from ..core.options import UNIT_CHOICES
from . import inventory_parameters as shared
from . import parameters as p
from .base import Algorithm
from .styles import graduated


def stand_columns() -> list[p.Parameter]:
    return shared.columns_of(
        "STANDS",
        ("AGE", tr("Age"), tr("In years.")),
        ("DBH", tr("Mean diameter"), tr("Best the quadratic mean, at 1.3 m.")),
        ("HEIGHT", tr("Mean height"), tr("Total height.")),
        ("VOLUME", tr("Volume (m³/ha)"), tr("Of the stems, over bark, per hectare and not for the whole stand.")),
    )


class PlantationCarbon(Algorithm):
    ID, GROUP = "plantationcarbon", "carbon"

    def title(self) -> str:
        return tr("Plantation and stand carbon")

    def about(self) -> str:
        return tr(
            "Multiplies each stand's volume by an expansion factor. It needs no tree list.\n"
            "For acacia hybrid, give age, mean diameter and height, and the volume or the stems per hectare. Where a "
            "model leaves the observed 0.76 to 1.76 t/m³, model 1 is used, held to that range, and flagged.\n"
            "For natural forest with volumes alone, choose a published factor as the model, or your own."
        )

    def declared(self) -> list[p.Parameter]:
        return [
            p.table("STANDS", tr("Stands"), tr("Polygons, points or a table, with a row for each stand.")),
            *stand_columns(),
            *shared.columns_of("STANDS", ("STEMS", tr("Stems per hectare"), tr("For stands without a volume."))),
            p.choice(
                "MODEL",
                tr("Expansion factor"),
                stand_models(),
                tr("1 to 12 are the acacia models of Ngoan et al. (2023). The named ones are for natural forest."),
                "12",
            ),
            *p.advanced(
                p.number("FACTOR", tr("Own factor (t/m³)"), tr('Biomass for each cubic metre, for the model "own".')),
                p.file("EQUATION_FILE", tr("Your own equation file"), tr("Its BEF formulas take the model's place.")),
                p.number(
                    "MEAN_DENSITY",
                    tr("Mean wood density (g/cm³)"),
                    tr("For factors that need one, where the stand has none."),
                ),
                *shared.columns_of(
                    "STANDS",
                    ("WOOD_DENSITY", tr("Wood density"), tr("Oven-dry mass over fresh volume.")),
                    ("STAND_ECOREGION", tr("Eco-region"), tr("A code or a name. It comes before the location.")),
                    ("STAND_AREA", tr("Area (ha)"), tr("Polygons are measured, unless a column is chosen here.")),
                ),
                *shared.units("DBH_UNIT", "HEIGHT_UNIT", "AREA_UNIT"),
                p.choice(
                    "VOLUME_UNIT",
                    tr("Unit of volume"),
                    UNIT_CHOICES["volume_unit"],
                    tr("m3 is the volume of the whole stand. auto is per hectare, and asks where it seems not to be."),
                ),
                *shared.answers("STANDS", codes=False),
                shared.coordinate_system(),
                shared.form_factor(),
                *shared.pools(),
            ),
            p.layer_output(
                "OUTPUT",
                tr("Stand carbon (t CO2e/ha)"),
                tr("The stands with their stocks, and totals if they have areas."),
            ),
            shared.problem_output(),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "AREA_HA": tr("Area with a result (ha)"),
            "UNCOMPUTED_HA": tr("Area without a result (ha)"),
            "AGB_T": tr("Above-ground biomass (t)"),
            "BGB_T": tr("Root biomass (t)"),
            "C_T": tr("Carbon, with roots (t)"),
            "CO2E_T": tr("CO2e, with roots (t)"),
        }

    def work(self, run: Any) -> None:
        result = core.plantation_carbon(**run.inputs(), progress=run.step(0.6))
        run.write("OUTPUT", result.output, graduated("co2e_tha"))
        run.write("OUTPUT_PROBLEMS", lambda: result.problems)
        run.tell(result, result.totals)
