"""forestcarbon:standstructure"""

from __future__ import annotations

from typing import TYPE_CHECKING

from .. import core
from ..core.parameters import spec as p
from ..core.parameters.registry import inputs_of
from ..core.vocabulary.language import tr
from .framework.base import Algorithm

if TYPE_CHECKING:
    from .framework.run import Run


class StandStructure(Algorithm):
    ID, GROUP = "standstructure", "carbon"

    def title(self) -> str:
        return tr("Stand structure")

    def about(self) -> str:
        return tr(
            "For each plot, the stems, basal area and biomass by diameter class, by species and by family.\n"
            "The importance value is the mean of a taxon's shares of the stems and of the basal area "
            "(Dung et al. 2012). The tables hold the stems that Plot carbon computes, and add up to its figures."
        )

    def declared(self) -> list[p.Parameter]:
        return [
            *inputs_of("stand_structure"),
            p.layer_output(
                "OUTPUT", tr("Structure by diameter class"), tr("A row for each plot and class with trees.")
            ),
            p.layer_output(
                "OUTPUT_SPECIES", tr("Structure by species"), tr("The most important of each plot come first."), True
            ),
            p.layer_output(
                "OUTPUT_FAMILIES", tr("Structure by family"), tr("The most important of each plot come first."), True
            ),
        ]

    def work(self, run: Run) -> None:
        result = core.stand_structure(**run.inputs(), progress=run.step(0.7))
        run.write("OUTPUT", lambda: result.classes)
        run.write("OUTPUT_SPECIES", lambda: result.species)
        run.write("OUTPUT_FAMILIES", lambda: result.families)
        run.tell(result)
