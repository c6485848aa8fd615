"""The regional job: plots, strata and regions in, tonnes with their intervals out."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..estimates.areas import find_areas
from ..estimates.regional_tables import RegionalTables
from ..estimates.sample_plots import read_sample
from ..estimates.settings import Settings
from ..estimates.totals import estimate, estimator_of, used_plots
from ..inventory.visits import require_visits
from ..vocabulary.findings import Findings
from ..vocabulary.progress import Progress, part_of
from ..vocabulary.types import Source
from .entry import entry


class RegionalCarbon(RegionalTables):
    """The estimates, with their report. Only the report needs matplotlib and jinja2."""

    def html(self, inputs: Mapping[str, str] | None = None) -> str:
        """The report. `inputs` names the files or layers, by what each is."""
        from ..reports.regional_page import report

        return report(self, inputs or {})

    def write_workbook(self, path: Path | str, inputs: Mapping[str, str] | None = None) -> None:
        from ..reports.regional_page import sheets
        from ..reports.workbook import write_workbook

        write_workbook(Path(path), sheets(self, inputs or {}))


@entry(Settings)
def regional_carbon(
    plots: Source, strata: Source | None = None, progress: Progress | None = None, **options: Any
) -> RegionalCarbon:
    """Means and totals of each stratum, each region and the whole, with their errors and intervals."""
    settings = Settings(strata=strata, **options)
    findings = Findings().heed(settings)
    with findings.gathering():
        sample = read_sample(plots, settings, findings)
        areas = find_areas(sample, settings, findings, part_of(progress, 0.02, 0.9))
        require_visits(settings, findings)
        used = used_plots(sample, areas)
        unit, clustered = sample.units(areas.plot_stratum)
    estimator = estimator_of(sample, used, areas, unit)
    table, budget, outlook = estimate(estimator, areas, used, settings, part_of(progress, 0.9, 1))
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
    )
