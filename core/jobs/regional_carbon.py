"""The regional job: plots, strata and regions in, tonnes with their intervals out."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..estimates.field_records import read_field_records
from ..estimates.groups import read_groups, replaces_ecoregions
from ..estimates.regional_tables import RegionalTables
from ..estimates.sample_plots import read_sample
from ..estimates.settings import Settings
from ..estimates.stratum_areas import find_areas
from ..estimates.totals import estimate, estimate_groups, estimator_of, used_plots
from ..inventory.census_columns import require_requested_census
from ..parameters.registry import inputs_of
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.options import forest_types
from ..vocabulary.progress import Progress, sub_progress
from ..vocabulary.types import Source
from .entry import entry


class RegionalCarbon(RegionalTables):
    """The estimates, with their report. Only the report needs matplotlib and jinja2."""

    def html(self, inputs: Mapping[str, str] | None = None) -> str:
        """The report. `inputs` names the files or layers, by what each is."""
        from ..reports.regional_page import report

        return report(self, inputs or {}, *settings_in_words())

    def write_workbook(self, path: Path | str, inputs: Mapping[str, str] | None = None) -> None:
        from ..reports.regional_page import title_of
        from ..reports.regional_sheets import sheets
        from ..reports.workbook import write_workbook

        write_workbook(Path(path), sheets(self, inputs or {}, *settings_in_words()), title_of(self))


def settings_in_words(*entries: str) -> tuple[dict[str, str], dict[tuple[str, str], str]]:
    """The label of each parameter, and words for the values that are codes."""
    declared = [one for name in entries or ("carbon_map", "plot_carbon", "regional_carbon") for one in inputs_of(name)]
    codes = {"auto": tr("chosen by the plugin"), "none": tr("none"), "form-factor": tr("Form factor")}
    codes.update(
        {"analytic": tr("by formula"), "strata": tr("the strata"), "latest": tr("the latest"), **forest_types()}
    )
    codes.update(
        best=tr("chosen by the plugin"), agb=tr("Above-ground biomass"), bgb=tr("Below-ground biomass"), c=tr("Carbon")
    )
    words = {(one.name, code): f"{text} ({code})" for one in declared for code, text in codes.items()}
    for switch in (one.name for one in declared if one.kind == "switch"):
        words.update({(switch, "1"): tr("yes"), (switch, "0"): tr("no")})
    return {one.name: one.label for one in declared}, words


@entry(Settings)
def regional_carbon(
    plots: Source, strata: Source | None = None, progress: Progress | None = None, **options: Any
) -> RegionalCarbon:
    """Estimates the means and totals of each stratum, each region and the study area, with their confidence intervals.

    Returns
    -------
    RegionalCarbon
        `numbers` has the headline figures, such as `CO2E_T`. `strata` and `regions` have a row for each. `html()` gives
        the report, and `write_workbook` saves its tables. Give the result to `land_emissions` as `stocks`. With
        `plot_region`, `groups` has a mean per hectare for each value of that column.

    Examples
    --------
    >>> from forest_carbon import regional_carbon
    >>> import pandas as pd
    >>> plots = pd.DataFrame({"stratum": ["rich", "rich", "poor", "poor"], "agb_tha": [190, 210, 70, 90]})
    >>> strata = pd.DataFrame({"stratum": ["rich", "poor"], "area_ha": [100, 300]})
    >>> round(regional_carbon(plots, strata).numbers["AGB_THA"])
    110
    """
    settings = Settings(strata=strata, **options)
    findings = Findings().apply_answers(settings)
    with findings.collecting_questions():
        sample = read_sample(plots, settings, findings)
        groups = read_groups(sample, settings)
        areas = find_areas(sample, settings, findings, sub_progress(progress, 0.02, 0.9), replaces_ecoregions(groups))
        require_requested_census(settings, findings)
        used = used_plots(sample, areas)
        unit, clustered = sample.units(areas.plot_stratum)
    estimator = estimator_of(sample, used, areas, unit)
    table, budget, outlook = estimate(estimator, areas, used, settings, sub_progress(progress, 0.9, 1))
    return RegionalCarbon(
        table=table,
        budget=budget,
        outlook=outlook,
        areas=areas,
        sample=sample,
        used=used,
        clustered=clustered,
        settings=settings,
        findings=findings,
        records=read_field_records(settings),
        group_table=None if groups is None else estimate_groups(estimator, areas, groups[used], settings),
    )
