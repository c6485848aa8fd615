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
            "Lists wrong or unlikely values in the plots and trees, each with its line and column. The tool "
            "finds impossible sizes, outliers, duplicates, misspelt names, plots in the sea and implausible "
            "stocks.\n"
            "The problems with the largest effect on the result come first. The checks are the same as in "
            "Plot carbon, and your data are not changed. If Plot carbon would stop to ask questions, these "
            "questions are at the top of the list, each with its possible answers."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.layer_output(
                "OUTPUT",
                tr("Problems"),
                tr(
                    "The list has one row for each problem, with the table, line and column where the problem was found."
                ),
            ),
            p.page_output(
                tr("Check of the inventory"),
                tr("The report shows the main problems, and a chart of height against diameter."),
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {"PROBLEMS": tr("Problems (number)"), "QUESTIONS": tr("Problems that are questions (number)")}

    def deliver(self, result: InventoryCheck, run: Run) -> None:
        run.write("OUTPUT", result.problems)
        run.write_page(result.html)
        run.log_result(result, {"PROBLEMS": len(result.problems), "QUESTIONS": len(result.questions)})
