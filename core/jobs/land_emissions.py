"""The job on land-cover change: two maps or a table of activity data, and the stocks of the classes, in; emissions out."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from ..change.activity import Activity, read_activity
from ..change.emissions import add_emission_columns
from ..change.land_maps import cross_polygons, cross_rasters
from ..change.land_settings import LandSettings
from ..change.land_stocks import read_stock_table
from ..change.land_tables import LandTables
from ..change.transitions import join_class_stocks
from ..estimates.report_regions import read_regions
from ..regions.maps import bundled_map
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.progress import Progress, sub_progress
from ..vocabulary.trials import Outcome, Settings, with_answers
from .entry import entry
from .regional_carbon import settings_in_words


class LandEmissions(LandTables):
    """The emissions, with their report. Only the report needs matplotlib and jinja2."""

    def html(self) -> str:
        from ..reports.land_page import report

        return report(self, *settings_in_words("land_emissions"))

    def write_workbook(self, path: Path | str) -> None:
        from ..reports.land_page import sheets, title_of
        from ..reports.workbook import write_workbook

        write_workbook(Path(path), sheets(self, *settings_in_words("land_emissions")), title_of(self))


@entry(LandSettings)
def land_emissions(progress: Progress | None = None, **options: Any) -> LandEmissions:
    """Computes the yearly emissions and removals from land-cover change. An emission is positive.

    With a reference period, it also gives the reduction. Rasters need GDAL.

    Returns
    -------
    LandEmissions
        `numbers` has the headline figures, such as `NET_TY`. `table` has a row for each period and transition, and
        `regions` a row for each region. `change_map` has the changed polygons, and `write_map` saves the map of two
        rasters. `html()` gives the report.

    Examples
    --------
    >>> from forest_carbon import land_emissions
    >>> import pandas as pd
    >>> activity = pd.DataFrame({"from": ["forest"], "to": ["crops"], "area_ha": [50]})
    >>> stocks = pd.DataFrame({"class": ["forest", "crops"], "c_tha": [65, 5]})
    >>> round(land_emissions(activity=activity, stocks=stocks, years=5).numbers["NET_TY"])
    2200
    """
    settings = LandSettings(**options)
    findings = Findings().apply_answers(settings)
    with findings.collecting_questions():
        if settings.activity is not None:  # to cross two maps again would take too long
            findings.trial = partial(_trial, settings)
        result = _emissions(settings, findings, progress)
    if result.rows["ef_tco2e"].isna().all():
        raise InputError(
            tr(
                "No transition has a carbon stock for both its earlier and its later class. Add the classes "
                "to STOCKS, or define the non-forest classes under CODES."
            )
        )
    return result


def _emissions(settings: LandSettings, findings: Findings, progress: Progress | None) -> LandEmissions:
    table, mapped = None if settings.stocks is None else read_stock_table(settings, findings), None
    regions = None if settings.bundled_regions == "none" else bundled_map(settings.bundled_regions)
    if settings.regions is not None:
        regions = read_regions(settings.regions, settings.region_field, findings, sub_progress(progress, 0, 0.05))
    if table is not None and settings.raster_from is not None:
        mapped = cross_rasters(settings, table, regions, sub_progress(progress, 0.05, 0.95))
    elif table is not None and settings.map_from is not None:
        mapped = cross_polygons(settings, table, regions, sub_progress(progress, 0.05, 0.95))
    activity = (
        Activity.of_maps(mapped.rows, settings.years or 1) if mapped else read_activity(settings, findings, table)
    )
    rows, stocks, classes = join_class_stocks(activity, table, settings)
    rows = add_emission_columns(rows.assign(years=rows["period"].map(activity.periods["years"])), stocks, settings)
    return LandEmissions(rows, activity, stocks, classes, mapped, regions, settings, findings)


def _trial(settings: LandSettings, answered: Settings) -> Outcome | None:
    findings = Findings()
    try:
        other = with_answers(replace(settings, regions=None), answered)
        with findings.apply_answers(other).collecting_questions(stop=False, checked=False):
            result = _emissions(other, findings, None)
    except InputError:
        return None
    net = float((result.rows["co2e_ty"] * result.rows["period"].map(result.weights["net"]).astype(float)).sum())
    words = tr("net emission {net:,.0f} t CO2e per year", net=net)
    return Outcome(net, words, bool(result.rows["ef_tco2e"].notna().any()), tuple(findings.questions))
