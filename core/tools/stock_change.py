"""The tool of `stock_change`: its title, its help and its outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..parameters import spec as p
from ..vocabulary.language import tr
from .tool import Run, Tool

if TYPE_CHECKING:
    from ..jobs.stock_change import StockChange


class StockChangeTool(Tool):
    ENTRY, CALCULATION = "stock_change", 0.7

    def title(self) -> str:
        return tr("Stock change in remeasured plots")

    def about(self) -> str:
        return tr(
            "Compares two visits of the same plots. Each plot gets its net change a year, split into growth, recruits, "
            "deaths, cutting and lost stems. A gain is positive.\n"
            "Give one table with a column of years or visits, or a table for each visit. Trees are matched by their "
            "number within the plot. With strata, the change becomes tonnes of CO2e a year, with an interval."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.layer_output(
                "OUTPUT", tr("Change by plot (t CO2e/ha/yr)"), tr("The plots with their change and its parts.")
            ),
            p.layer_output(
                "OUTPUT_TREES",
                tr("Change by stem"),
                tr("A row for each stem, with its fate and both visits."),
                True,
                False,
            ),
            p.layer_output(
                "OUTPUT_REGIONS",
                tr("Change by region (t CO2e/ha/yr)"),
                tr("A row for each region. They add up to the whole."),
                optional=True,
            ),
            p.layer_output(
                "OUTPUT_STRATA", tr("Change by stratum (t CO2e/ha/yr)"), tr("A row for each stratum."), True, False
            ),
            p.problem_output(),
            p.page_output(tr("Report"), tr("One page with the figures, map, error budget and methods.")),
            p.file_output("OUTPUT_WORKBOOK", tr("Workbook"), tr("The report's tables."), "Excel (*.xlsx)", True, False),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "NET_THAY": tr("Net change of above-ground biomass (t/ha/yr)"),
            "NET_SE_SAMPLING": tr("Net change: sampling error (t/ha/yr)"),
            "NET_SE_MODEL": tr("Net change: model error (t/ha/yr)"),
            "NET_THAY_LOW": tr("Net change: lower limit (t/ha/yr)"),
            "NET_THAY_HIGH": tr("Net change: upper limit (t/ha/yr)"),
            "NET_THAY_LOW_SAMPLING": tr("Net change: lower limit, from sampling error alone (t/ha/yr)"),
            "NET_THAY_HIGH_SAMPLING": tr("Net change: upper limit, from sampling error alone (t/ha/yr)"),
            "CO2E_THAY": tr("Net change of CO2e, with roots (t/ha/yr)"),
            "AREA_HA": tr("Area estimated (ha)"),
            "CO2E_TY": tr("CO2e a year (t)"),
            "CO2E_TY_LOW": tr("CO2e a year: lower limit (t)"),
            "CO2E_TY_HIGH": tr("CO2e a year: upper limit (t)"),
        }

    def deliver(self, result: StockChange, run: Run) -> None:
        run.write("OUTPUT_STRATA", lambda: result.output("strata", run.step(0.73)))
        run.write("OUTPUT_REGIONS", lambda: result.output("regions", run.step(0.76)))
        run.write("OUTPUT", lambda: result.plot_output)
        run.write("OUTPUT_TREES", lambda: result.tree_output)
        run.write("OUTPUT_PROBLEMS", lambda: result.problems)
        run.write_page(result.html)
        run.write_file("OUTPUT_WORKBOOK", result.write_workbook)
        run.log_result(result, result.numbers)
