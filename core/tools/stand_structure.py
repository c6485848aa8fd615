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
            "For each plot, the stems, basal area and biomass by diameter class, by species and by family.\n"
            "The importance value is the mean of a taxon's shares of the stems and of the basal area "
            "(Dung et al. 2012). The tables hold the stems that Plot carbon computes, and add up to its figures."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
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

    def deliver(self, result: StandStructure, run: Run) -> None:
        run.write("OUTPUT", lambda: result.classes)
        run.write("OUTPUT_SPECIES", lambda: result.species)
        run.write("OUTPUT_FAMILIES", lambda: result.families)
        run.log_result(result)
