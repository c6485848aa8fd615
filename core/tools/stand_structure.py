"""The tool of `stand_structure`: its title, its help and its outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..parameters import spec as p
from ..vocabulary.language import tr
from .tool import Run, Tool

if TYPE_CHECKING:
    from ..jobs.stand_structure import StandStructure


class StandStructureTool(Tool):
    ENTRY, CALCULATION = "stand_structure", 0.7

    def title(self) -> str:
        return tr("Stand structure")

    def about(self) -> str:
        return tr(
            "Calculates the number of stems, the basal area and the biomass of each plot, by diameter class, "
            "by species and by family.\n"
            "The importance value of a species or family is the mean of its share of the stems and its share "
            "of the basal area (Dung et al. 2012). The tables contain the same stems that Plot carbon uses, "
            "and add up to the results of Plot carbon."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.layer_output(
                "OUTPUT",
                tr("Structure by diameter class"),
                tr("The table has one row for each plot and each diameter class that contains trees."),
            ),
            p.layer_output(
                "OUTPUT_SPECIES",
                tr("Structure by species"),
                tr("Within each plot, the rows with the highest importance value come first."),
                True,
            ),
            p.layer_output(
                "OUTPUT_FAMILIES",
                tr("Structure by family"),
                tr("Within each plot, the rows with the highest importance value come first."),
                True,
            ),
        ]

    def deliver(self, result: StandStructure, run: Run) -> None:
        run.write("OUTPUT", lambda: result.classes)
        run.write("OUTPUT_SPECIES", lambda: result.species)
        run.write("OUTPUT_FAMILIES", lambda: result.families)
        run.log_result(result)
