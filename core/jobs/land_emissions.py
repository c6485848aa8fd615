"""The job on land-cover change: two maps or a table of activity data, and the stocks of the classes, in; emissions out."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ..change.activity import Activity, read_activity
from ..change.emissions import with_emissions
from ..change.land_maps import cross_polygons, cross_rasters
from ..change.land_settings import LandSettings
from ..change.land_stocks import class_stocks, read_stock_table
from ..change.land_tables import LandTables
from ..estimates.stratum_areas import read_regions
from ..regions.maps import bundled_map
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.progress import Progress, part_of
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
    """Emissions and removals a year from land-cover change, and with a reference period the reduction. An emission is positive.

    Two rasters need GDAL, and `write_map` of the result makes their GeoTIFF.
    """
    settings = LandSettings(**options)
    findings = Findings().heed(settings)
    with findings.gathering():
        table, mapped = read_stock_table(settings, findings), None
        regions = None if settings.bundled_regions == "none" else bundled_map(settings.bundled_regions)
        if settings.regions is not None:
            regions = read_regions(settings.regions, settings.region_field, findings, part_of(progress, 0, 0.05))
        if settings.raster_from is not None:
            mapped = cross_rasters(settings, regions, findings, part_of(progress, 0.05, 0.95))
        elif settings.map_from is not None:
            mapped = cross_polygons(settings, table, regions, part_of(progress, 0.05, 0.95))
        activity = Activity.of_maps(mapped.rows, settings.years or 1) if mapped else read_activity(settings, findings)
        codes, seen = pd.factorize(pd.concat([activity.rows["before"], activity.rows["after"]]), sort=True)
        stocks, positions = class_stocks(table, list(seen), settings)
    before, after = np.split(positions[codes], 2)
    years = activity.rows["period"].map(activity.periods["years"])
    rows = with_emissions(activity.rows.assign(before=before, after=after, years=years), stocks, settings)
    for column, own in zip(activity.classes or (), (before, after)):
        problem = tr("STOCKS has no stock for this class.")
        column.report(np.isnan(stocks.carbon[own]), "no_stock", problem, tr("The row is in no total."))
    if rows["ef_tco2e"].isna().all():
        raise InputError(
            tr(
                "No transition has a stock for both its classes. Add the classes to STOCKS, or give those that are not forest under CODES."
            )
        )
    return LandEmissions(
        rows, activity, stocks, dict(zip(seen, positions.tolist())), mapped, regions, settings, findings
    )
