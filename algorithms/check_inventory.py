"""forestcarbon:checkinventory"""

from __future__ import annotations

from typing import TYPE_CHECKING

from .. import core
from ..core.parameters import spec as p
from ..core.parameters.registry import inputs_of
from ..core.vocabulary.language import tr
from .framework.base import Algorithm
from .framework.dependencies import PAGES

if TYPE_CHECKING:
    from .framework.run import Run


class CheckInventory(Algorithm):
    ID, GROUP, PACKAGES = "checkinventory", "start", PAGES

    def title(self) -> str:
        return tr("Check inventory")

    def about(self) -> str:
        return tr(
            "Lists what is wrong or unlikely in the plots and trees, each with its line and column: impossible and "
            "outlying sizes, duplicates, misspelt names, plots in the sea, stocks that are hard to believe.\n"
            "The problems that move the result most come first. These are the checks of Plot carbon; nothing is changed. "
            "Where Plot carbon would stop with questions, they are listed first, each with its answers."
        )

    def declared(self) -> list[p.Parameter]:
        return [
            *inputs_of("check_inventory"),
            p.layer_output("OUTPUT", tr("Problems"), tr("A row for each problem, with its table, line and column.")),
            p.page_output(tr("Check of the inventory"), tr("The main problems, and a plot of height on diameter.")),
        ]

    def numbers(self) -> dict[str, str]:
        return {"PROBLEMS": tr("Problems (number)"), "QUESTIONS": tr("Questions among them (number)")}

    def work(self, run: Run) -> None:
        findings = getattr(run.feedback, "findings", None)  # the dock's, which shows them even if the check stops
        result = core.check_inventory(**run.inputs(), findings=findings, progress=run.step(0.8))
        run.write("OUTPUT", result.problems)
        run.write_page(result.html)
        run.tell(result, {"PROBLEMS": len(result.problems), "QUESTIONS": len(result.questions)})
