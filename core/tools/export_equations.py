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
            "Writes a bundled set of allometric equations to an equation file. Edit the file in a "
            "spreadsheet, and then use it in Plot carbon as your own equation file.\n"
            "Each tree uses the first row that applies to it. A row applies if the tree has the measurements "
            "that the row needs, and meets the row's conditions."
        )

    def outputs(self) -> list[p.Parameter]:
        return [p.equation_output()]

    def work(self, run: Run) -> None:
        run.write_file("OUTPUT", lambda path: self.entry()(path, **run.inputs()))
