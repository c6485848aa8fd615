"""forestcarbon:exportequations"""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.equations.set_names import offered_for
from ..core.language import tr
from . import parameters as p
from .base import Algorithm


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
        sets = offered_for("trees") + offered_for("stands")
        return [p.choice("EQUATIONS", tr("Equations"), sets, tr("The set to start from.")), p.equation_output()]

    def work(self, run: Any) -> None:
        run.write_file("OUTPUT", lambda path: core.export_equations(path, **run.inputs()))
