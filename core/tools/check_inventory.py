"""The tool of `check_inventory`: its title, its help and its outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..parameters import spec as p
from ..vocabulary.language import tr
from .tool import Run, Tool

if TYPE_CHECKING:
    from ..jobs.check_inventory import InventoryCheck


class CheckInventoryTool(Tool):
    ENTRY, CALCULATION = "check_inventory", 0.8

    def title(self) -> str:
        return tr("Check inventory")

    def about(self) -> str:
        return tr(
            "Lists what is wrong or unlikely in the plots and trees, each with its line and column: impossible and "
            "outlying sizes, duplicates, misspelt names, plots in the sea, stocks that are hard to believe.\n"
            "The problems that move the result most come first. These are the checks of Plot carbon; nothing is changed. "
            "Where Plot carbon would stop with questions, they are listed first, each with its answers."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.layer_output("OUTPUT", tr("Problems"), tr("A row for each problem, with its table, line and column.")),
            p.page_output(tr("Check of the inventory"), tr("The main problems, and a plot of height on diameter.")),
        ]

    def numbers(self) -> dict[str, str]:
        return {"PROBLEMS": tr("Problems (number)"), "QUESTIONS": tr("Questions among them (number)")}

    def deliver(self, result: InventoryCheck, run: Run) -> None:
        run.write("OUTPUT", result.problems)
        run.write_page(result.html)
        run.log_result(result, {"PROBLEMS": len(result.problems), "QUESTIONS": len(result.questions)})
