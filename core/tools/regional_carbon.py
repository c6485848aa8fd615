"""The tool of `regional_carbon`: its title, its help and its outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..parameters import spec as p
from ..vocabulary.language import tr
from .tool import Run, Tool

if TYPE_CHECKING:
    from ..jobs.regional_carbon import RegionalCarbon


class RegionalCarbonTool(Tool):
    ENTRY, CALCULATION = "regional_carbon", 0.7

    def title(self) -> str:
        return tr("Regional carbon")

    def about(self) -> str:
        return tr(
            "Estimates biomass, carbon and CO2e for each stratum, each region and the study area, and writes "
            "a report. Each estimate has a sampling error, a model error and a confidence interval.\n"
            "A region's estimate comes from the strata in the region, and is corrected with the region's own "
            "plots. An area without plots is reported as unsampled, never as zero.\n"
            "A total needs the area of the forest, so give STRATA or TOTAL_AREA. If you give neither, the report "
            "is per hectare only. The totals in the output numbers and fields then refer to all the land in the "
            "regions that have plots, whether it is forest or not."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.layer_output(
                "OUTPUT",
                tr("Carbon by region (t CO2e/ha)"),
                tr("The layer has one row for each region. The regions add up to the study area."),
            ),
            p.layer_output(
                "OUTPUT_STRATA",
                tr("Carbon by stratum (t CO2e/ha)"),
                tr("The layer has one row for each stratum."),
                optional=True,
            ),
            p.page_output(
                tr("Report"), tr("The report is one page with the results, the map, the error budget and the methods.")
            ),
            p.workbook_output(),
            p.problem_output(wanted=False),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "AREA_HA": tr("Area covered by the estimate (ha)"),
            "UNSAMPLED_HA": tr("Area without plots, not in totals (ha)"),
            "NON_FOREST_HA": tr("Non-forest area, not in totals (ha)"),
            "AGB_THA": tr("Above-ground biomass (t/ha)"),
            "AGB_SE_SAMPLING": tr("Above-ground biomass: sampling error (t/ha)"),
            "AGB_SE_MODEL": tr("Above-ground biomass: model error (t/ha)"),
            "C_T": tr("Carbon, above and below ground (t)"),
            "CO2E_T": tr("CO2e, above and below ground (t)"),
            "CO2E_T_LOW": tr("Lower limit of CO2e (t)"),
            "CO2E_T_HIGH": tr("Upper limit of CO2e (t)"),
            "CO2E_HALF_PCT": tr("Half-width of the confidence interval (%)"),
            "CO2E_HALF_PCT_SAMPLING": tr("Half-width of the confidence interval, sampling error only (%)"),
        }

    def deliver(self, result: RegionalCarbon, run: Run) -> None:
        tables = {"PLOTS": tr("Plots"), "STRATA": tr("Strata"), "REGIONS": tr("Regions")}
        names = {what: run.source_name(name) for name, what in tables.items() if run.given(name)}
        run.write("OUTPUT_STRATA", lambda: result.output("strata", run.step(0.75)))
        run.write("OUTPUT", lambda: result.output("regions", run.step(0.8)))
        run.write("OUTPUT_PROBLEMS", lambda: result.problems)
        run.write_page(lambda: result.html(names))
        run.write_file("OUTPUT_WORKBOOK", lambda path: result.write_workbook(path, names))
        run.log_result(result, result.numbers)
