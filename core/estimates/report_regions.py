"""The regions of a report: which they are, and in which of them each plot lies."""

from __future__ import annotations

import numpy as np
import pandas as pd
from shapely import wkb

from ..equations.conditions import region_name
from ..geometry.cover import clean_polygons, containing_polygons, dissolve_by_code, outlines_of
from ..geometry.outlines import Outlines, outline_of
from ..geometry.shapes import repair_polygon
from ..inventory import ids
from ..reading.cells import mapped
from ..reading.columns import Columns
from ..reading.header_rows import Kind
from ..reading.sources import read_table
from ..reading.table import named_header
from ..regions.maps import RegionMap, bundled_map
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import quoted, tr
from ..vocabulary.progress import Progress, sub_progress
from ..vocabulary.types import Source
from .sample_plots import SamplePlots
from .settings import Settings
from .strata import Patches, name_column


def listed_regions(region: pd.Categorical, area: np.ndarray, regions: RegionMap | None) -> list[str]:
    """Every region of the user's; of a bundled map, those with some area."""
    sums = dict(zip(region.categories, np.bincount(region.codes, area, len(region.categories))))
    names = {name for name, hectares in sums.items() if hectares > 1e-9 * area.sum()}
    names |= set(regions.shapes) if regions is not None and not regions.bundled else set()
    return sorted(names, key=lambda name: (name == "", ids.alphabetical(name)))


def chosen_regions(
    settings: Settings, patches: Patches | None, findings: Findings, progress: Progress
) -> tuple[RegionMap | None, str]:
    if settings.stratum_region:
        return None, "field"
    chosen = "layer" if settings.regions is not None else settings.bundled_regions
    if chosen == "none" or (patches is not None and patches.outlines is None):
        if chosen not in ("auto", "none"):
            raise InputError(
                tr(
                    "A table of areas cannot be split by region boundaries. Give a forest map as STRATA. "
                    "Alternatively, give a table with one row for each stratum in each region, and choose "
                    "its region column as STRATUM_REGION."
                )
            )
        return None, "none"
    if chosen != "layer":
        chosen = "ecoregions" if chosen == "auto" else chosen
        return bundled_map(chosen), chosen
    return read_regions(settings.regions, settings.region_field, findings, progress), chosen


def read_regions(source: Source, header: str | None, findings: Findings, progress: Progress) -> RegionMap:
    table = read_table(source, Kind(tr("Regions"), ("region",), (), id="regions"), findings)
    outlines = outlines_of(table, sub_progress(progress, 0, 0.1))
    if outlines is None:
        raise InputError(tr("{table} has no polygons. Choose a layer of polygons.", table=table.name))
    column = name_column(Columns(table, findings, {"REGION_FIELD": header}), "region", "REGION_FIELD")
    names = mapped(column.texts(), lambda name: name or tr("(no name)"))
    outlines = clean_polygons(outlines, column, sub_progress(progress, 0.1, 0.6))[0]
    shapes = dissolve_by_code(
        outlines.wkb, names.codes, len(names.categories), sub_progress(progress, 0.6, 1), always=True
    )
    found = {name: repair_polygon(wkb.loads(shape)) for name, shape in zip(names.categories, shapes) if shape}
    return RegionMap({name: shape for name, shape in found.items() if shape is not None})


def regions_by_location(plots: SamplePlots, regions: RegionMap, kind: str, progress: Progress) -> np.ndarray:
    if not regions.bundled:
        rows = containing_polygons(
            Outlines(map(outline_of, regions.shapes.values())), plots.points, np.arange(len(regions.shapes)), progress
        )
        return np.array([*regions.shapes, ""], dtype=object)[rows]
    own = np.asarray(mapped(plots.texts("ecoregion"), region_name), dtype=object)
    return np.where(
        np.isin(own, list(regions.shapes)) & (kind == "ecoregions"), own, regions.names_at(plots.points, progress)
    )


def regions_by_column(plots: SamplePlots, patches: Patches, names: list[str]) -> np.ndarray | None:
    """From a column of the plots: the one chosen, else one headed as in the strata, else one that holds these names."""
    columns, known = plots.columns, [name for name in names if name]
    if chosen := "PLOT_REGION" in columns.named:
        candidates = [columns.require("region", parameter="PLOT_REGION")]
    else:
        header = named_header(columns.table, patches.header("region"))
        candidates = [*([columns.column(header)] if header else []), *columns.all("region", "ecoregion")]
    for column in candidates:
        typed = column.texts()
        found = ids.match(known, typed)
        if (found >= 0).mean() > (0 if chosen else 0.5):
            problem = tr("The plot's region does not match any of the regions.")
            column.record_use("region").report(
                found < 0, "unknown_region", problem, tr("The plot is used only for its stratum.")
            )
            return np.array([*known, "", ""], dtype=object)[found]
    if chosen:
        sentence = tr(
            "no plot's region matches any of the regions. The plots have the values {plots}; the regions are "
            "{regions}.",
            plots=quoted(sorted(set(typed))),
            regions=quoted(known),
        )
        raise InputError(column.about(sentence))
    return None
