"""The tool of `export_equations`: its title, its help and its outputs."""

from __future__ import annotations

from ..parameters import spec as p
from ..vocabulary.language import tr
from .tool import Run, Tool


class ExportEquationsTool(Tool):
    ENTRY = "export_equations"

    def title(self) -> str:
        return tr("Save equations to edit")

    def about(self) -> str:
        return tr(
            "Writes a bundled set as an equation file. Edit it in a spreadsheet, and give it to Plot carbon as your "
            "own equation file.\nA tree takes the first row whose measurements it has and whose conditions it meets."
        )

    def outputs(self) -> list[p.Parameter]:
        return [p.equation_output()]

    def work(self, run: Run) -> None:
        run.write_file("OUTPUT", lambda path: self.entry()(path, **run.inputs()))
