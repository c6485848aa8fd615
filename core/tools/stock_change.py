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
            "Compares two censuses of the same plots. The annual net change of each plot is divided into "
            "growth, recruitment, mortality, harvest and missing trees. A gain is positive.\n"
            "Give one table with a column for the year or the census, or give one table for each census. "
            "Trees are matched by their tree number within the plot. If you give strata, the change is also "
            "estimated in tonnes of CO2e per year, with a confidence interval."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.layer_output(
                "OUTPUT",
                tr("Change by plot (t CO2e/ha/yr)"),
                tr("The layer contains the plots with their net change and its components."),
            ),
            p.layer_output(
                "OUTPUT_TREES",
                tr("Change by stem"),
                tr(
                    "The table has one row for each stem, with what happened to the stem and its "
                    "measurements at both censuses."
                ),
                True,
                False,
            ),
            p.layer_output(
                "OUTPUT_REGIONS",
                tr("Change by region (t CO2e/ha/yr)"),
                tr("The layer has one row for each region. The regions add up to the study area."),
                optional=True,
            ),
            p.layer_output(
                "OUTPUT_STRATA",
                tr("Change by stratum (t CO2e/ha/yr)"),
                tr("The layer has one row for each stratum."),
                True,
                False,
            ),
            p.problem_output(),
            p.page_output(
                tr("Report"), tr("The report is one page with the results, the map, the error budget and the methods.")
            ),
            p.workbook_output(),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "NET_THAY": tr("Net change of above-ground biomass (t/ha/yr)"),
            "NET_SE_SAMPLING": tr("Net change: sampling error (t/ha/yr)"),
            "NET_SE_MODEL": tr("Net change: model error (t/ha/yr)"),
            "NET_THAY_LOW": tr("Net change: lower limit (t/ha/yr)"),
            "NET_THAY_HIGH": tr("Net change: upper limit (t/ha/yr)"),
            "NET_THAY_LOW_SAMPLING": tr("Net change: lower limit, sampling error only (t/ha/yr)"),
            "NET_THAY_HIGH_SAMPLING": tr("Net change: upper limit, sampling error only (t/ha/yr)"),
            "CO2E_THAY": tr("Net change of CO2e, above and below ground (t/ha/yr)"),
            "AREA_HA": tr("Area covered by the estimate (ha)"),
            "CO2E_TY": tr("CO2e per year (t)"),
            "CO2E_TY_LOW": tr("CO2e per year: lower limit (t)"),
            "CO2E_TY_HIGH": tr("CO2e per year: upper limit (t)"),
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
