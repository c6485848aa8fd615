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
            "Estimates biomass, carbon and CO2e for each stratum, each region and the whole, with sampling error, model "
            "error and an interval, and writes a report.\n"
            "A region's figure comes from its strata, corrected by its own plots. Area without plots is "
            "reported as unsampled, never as zero.\n"
            "Without strata the regions are the strata, and all their land counts as being like their plots."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.layer_output(
                "OUTPUT", tr("Carbon by region (t CO2e/ha)"), tr("A row for each region. They add up to the whole.")
            ),
            p.layer_output(
                "OUTPUT_STRATA", tr("Carbon by stratum (t CO2e/ha)"), tr("A row for each stratum."), optional=True
            ),
            p.page_output(tr("Report"), tr("One page with the figures, map, error budget and methods.")),
            p.file_output("OUTPUT_WORKBOOK", tr("Workbook"), tr("The report's tables."), "Excel (*.xlsx)", True, False),
            p.problem_output(wanted=False),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "AREA_HA": tr("Area estimated (ha)"),
            "UNSAMPLED_HA": tr("Area without plots, in no total (ha)"),
            "NON_FOREST_HA": tr("Area that is not forest, in no total (ha)"),
            "AGB_THA": tr("Above-ground biomass (t/ha)"),
            "AGB_SE_SAMPLING": tr("Its sampling error (t/ha)"),
            "AGB_SE_MODEL": tr("Its model error (t/ha)"),
            "C_T": tr("Carbon, with roots (t)"),
            "CO2E_T": tr("CO2e, with roots (t)"),
            "CO2E_T_LOW": tr("Lower limit of CO2e (t)"),
            "CO2E_T_HIGH": tr("Upper limit of CO2e (t)"),
            "CO2E_HALF_PCT": tr("Half-width of the interval (%)"),
            "CO2E_HALF_PCT_SAMPLING": tr("Half-width of the interval, from sampling error alone (%)"),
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
