"""forestcarbon:exportequations"""

from __future__ import annotations

from typing import TYPE_CHECKING

from .. import core
from ..core.parameters import spec as p
from ..core.parameters.registry import inputs_of
from ..core.vocabulary.language import tr
from .framework.base import Algorithm

if TYPE_CHECKING:
    from .framework.run import Run


class ExportEquations(Algorithm):
    ID, GROUP = "exportequations", "equations"

    def title(self) -> str:
        return tr("Save equations to edit")

    def about(self) -> str:
        return tr(
            "Writes a bundled set as an equation file. Edit it in a spreadsheet, and give it to Plot carbon as your "
            "own equation file.\nA tree takes the first row whose measurements it has and whose conditions it meets."
        )

    def declared(self) -> list[p.Parameter]:
        return [*inputs_of("export_equations"), p.equation_output()]

    def work(self, run: Run) -> None:
        run.write_file("OUTPUT", lambda path: core.export_equations(path, **run.inputs()))
