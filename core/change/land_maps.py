"""Activity data from two maps: of polygons, or rasters."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..geometry.cover import clean_polygons, outlines_of
from ..geometry.outlines import Outlines, outline_of
from ..geometry.overlay import overlay
from ..inventory import ids
from ..inventory.census_evidence import combined
from ..rasters.cross_tabulation import MAX_CLASSES, CrossTabulation
from ..rasters.fill_values import codes_sentence, fill_classes
from ..rasters.gdal_import import require_gdal
from ..rasters.rasterisation import Zones
from ..rasters.sources import Raster
from ..reading import cells
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.header_rows import Kind
from ..reading.sources import read_table
from ..regions.cutting import cut
from ..regions.maps import RegionMap
from ..vocabulary.codes import LAND_CODES
from ..vocabulary.errors import InputError
from ..vocabulary.language import quoted, tr
from ..vocabulary.progress import Progress, sub_progress
from ..vocabulary.questions import Answer
from ..vocabulary.types import Source
from .land_settings import LandSettings
from .land_stocks import class_name_columns, matched
from .map_checks import MapNames, check_legends, check_order, check_shift
from .map_shift import find_shift
from .map_tiles import polygon_tiles, raster_tiles


@dataclass(frozen=True)
class Mapped:
    rows: pd.DataFrame  # region, before, after and area_ha; of polygons, also `sliver`
    alone: tuple[pd.Series, pd.Series]  # by class, the hectares that only the first map covers, and only the second
    shapes: list[bytes | None] | None = None  # of the first rows: the pieces whose class has changed
    crossing: CrossTabulation | None = None


def code_text(values: np.ndarray) -> pd.Categorical:
    """A raster's values as a table writes them; "" for no data."""
    return cells.texts(values)


def cross_rasters(settings: LandSettings, stocks: Columns, regions: RegionMap | None, progress: Progress) -> Mapped:
    require_gdal()
    findings = stocks.findings
    before = Raster(settings.raster_from, "RASTER_FROM", findings, exact=True)
    after = Raster(settings.raster_to, "RASTER_TO", findings, exact=True)
    if after.grid != before.grid:
        findings.notes.append(
            tr(
                '"{second}" was resampled to the grid of "{first}" with the nearest-neighbour method.',
                first=before.name,
                second=after.name,
            )
        )
    names = list(regions.shapes) if regions else []
    outlines = [(outline_of(shape), n) for n, shape in enumerate(regions.shapes.values() if regions else (), 1)]
    crossing = CrossTabulation(before, after, Zones(before.grid, outlines) if regions else None)
    found = _without_fills(crossing.areas(progress), crossing, stocks)
    rows = pd.DataFrame(
        {name: np.asarray(code_text(found[name].to_numpy()), dtype=object) for name in ("before", "after")}
    )
    rows = rows.assign(
        region=np.array(["", *names], dtype=object)[found["zone"].to_numpy(np.int64)], area_ha=found["area_ha"]
    )
    first, second = rows["before"] != "", rows["after"] != ""
    alone = (
        rows[first & ~second].groupby("before")["area_ha"].sum(),
        rows[second & ~first].groupby("after")["area_ha"].sum(),
    )
    rows = _overlapping(rows[first & second].reset_index(drop=True))
    check_order([MapNames("", one.layer.layer_name, one.name) for one in crossing.rasters], settings.years, findings)
    check_legends(rows, findings)
    return Mapped(rows, check_shift(find_shift(raster_tiles(crossing)), alone, findings), crossing=crossing)


def _without_fills(found: pd.DataFrame, crossing: CrossTabulation, stocks: Columns) -> pd.DataFrame:
    """With NaN for the fill values that the rasters do not declare."""
    for raster, name in zip(crossing.rasters, ("before", "after")):
        counts = found.groupby(name)["cells"].sum()
        if fills := [value for value in fill_classes(counts.index.to_numpy()) if not _is_class(value, stocks)]:
            stocks.findings.remark(codes_sentence(raster.name, {value: int(counts.loc[value]) for value in fills}))
            found[name] = found[name].mask(found[name].isin(fills))
    return found


def _is_class(value: float, stocks: Columns) -> bool:
    """Whether STOCKS or CODES names the value."""
    text = code_text(np.array([value]))
    return bool(stocks.findings.codes.of(text[0], LAND_CODES)) or any(
        matched(column, text)[0] >= 0 for column in class_name_columns(stocks)
    )


def _overlapping(rows: pd.DataFrame) -> pd.DataFrame:
    if rows.empty:
        raise InputError(tr("The two maps do not overlap. Check their coordinate systems."))
    return rows


def cross_polygons(settings: LandSettings, stocks: Columns, regions: RegionMap | None, progress: Progress) -> Mapped:
    findings, one_map = stocks.findings, settings.map_to is None or settings.map_to is settings.map_from
    first, before = _cover(
        settings.map_from, tr("First map"), "CLASS_FROM", settings.class_from, stocks, sub_progress(progress, 0, 0.1)
    )
    if one_map:
        second, after = (
            first,
            _class_column(Columns(before.table, findings, {"CLASS_TO": settings.class_to}), "CLASS_TO", stocks),
        )
        after.record_use("to")
    else:
        second, after = _cover(
            settings.map_to, tr("Second map"), "CLASS_TO", settings.class_to, stocks, sub_progress(progress, 0.1, 0.2)
        )
    names = [np.asarray(column.texts(), dtype=object) for column in (before, after)]
    codes = np.split(ids.unify_spellings(cells.texts(np.concatenate(names))).codes, [len(first)])
    found = overlay(first, second, (codes[0], codes[1]), sub_progress(progress, 0.2, 0.9))
    rows = pd.DataFrame({"before": names[0][found.first], "after": names[1][found.second], "area_ha": found.area_ha})
    changed = rows.iloc[found.drawn].assign(region="", sliver=found.width_m < settings.sliver_width)
    shapes = found.shapes.wkb
    if regions is not None and len(changed):
        pieces = cut(found.shapes, regions, sub_progress(progress, 0.9, 1))
        # A border that two layers share, once reprojected, leaves a hairline on its other side.
        real = np.flatnonzero(pieces.area_ha > 1e-4 * np.bincount(pieces.polygon, pieces.area_ha)[pieces.polygon])
        polygon, area = pieces.polygon[real], pieces.area_ha[real]
        changed, shapes = changed.iloc[polygon], [pieces.wkb[row] for row in real]
        changed = changed.assign(
            region=np.array([*regions.shapes, ""], dtype=object)[pieces.region[real]],
            area_ha=changed["area_ha"] * area / np.bincount(polygon, area)[polygon],
        )
    rest = rows.drop(index=found.drawn).groupby(["before", "after"], as_index=False)["area_ha"].sum()
    rows = pd.concat([changed, rest.assign(region="", sliver=False)], ignore_index=True)
    alone = _alone(first, found.first, found.area_ha, names[0]), _alone(second, found.second, found.area_ha, names[1])
    check_order([_names_of(before), _names_of(after)], settings.years, findings, one_map)
    check_legends(_overlapping(rows), findings)
    if not one_map:
        alone = check_shift(find_shift(polygon_tiles((first, second), codes)), alone, findings)
    return Mapped(rows, alone, shapes)


def _names_of(column: Column) -> MapNames:
    table = column.table
    return MapNames(str(column.header), table.title, table.file.name if table.file else "")


def _alone(outlines: Outlines, polygon: np.ndarray, shared: np.ndarray, names: np.ndarray) -> pd.Series:
    left = outlines.areas_ha - np.bincount(polygon, shared, len(outlines))
    return pd.Series(left)[left > 1e-3 * outlines.areas_ha].groupby(names[left > 1e-3 * outlines.areas_ha]).sum()


def _cover(
    source: Source, name: str, parameter: str, header: str | None, stocks: Columns, progress: Progress
) -> tuple[Outlines, Column]:
    table = read_table(
        source, Kind(name, ("stratum",), (), id=parameter.lower().replace("class", "map")), stocks.findings
    )
    table.require_rows()
    outlines = outlines_of(table, sub_progress(progress, 0, 0.3))
    if outlines is None:
        raise InputError(tr("{table} has no polygons. Choose a layer of polygons.", table=table.name))
    column = _class_column(
        Columns(replace(table, outlines=None, geometry=None), stocks.findings, {parameter: header}), parameter, stocks
    )
    column.record_use("class").report(
        outlines.areas_ha <= 0, "no_polygon", tr("The row has no polygon."), tr("It was left out.")
    )
    return clean_polygons(outlines, column, sub_progress(progress, 0.3, 1))[0], column


def _class_column(columns: Columns, parameter: str, stocks: Columns) -> Column:
    """The column whose values the stocks name. Several that divide the map differently, as those of two years do, are a question."""
    if parameter in columns.named:
        return columns.column(columns.named[parameter], "stratum", named=True)
    free = [columns.column(header, "stratum") for header in columns.table.frame if columns.is_free(header)]
    free = [column for column in free if not column.header_names_role("serial") and column.has_few_values(MAX_CLASSES)]
    known = {
        column.header: max((matched(own, column.texts()) >= 0).mean() for own in class_name_columns(stocks) or [column])
        for column in free
    }
    found = [column for column in free if known[column.header] > 0.3 * max(known.values())]
    found = [column for column in found if column.mentions("stratum", "forest_class", "land_class")] or found
    if not found:
        return columns.require("stratum", "land_class", parameter=parameter)
    found.sort(key=lambda column: -known[column.header])
    codes = found[0].texts().codes
    rivals = [
        one
        for one in found[1:]
        if combined([codes, one.texts().codes]).max() >= len(set(codes))
        or (
            known[one.header] == known[found[0].header]
            and (np.asarray(one.texts()) != np.asarray(found[0].texts())).any()
        )
    ]
    if rivals:
        headers = [str(column.header) for column in [found[0], *rivals]]
        seen = tr(
            "{table}: it is not clear which of the columns {columns} to use.",
            table=columns.table.name,
            columns=quoted(headers),
        )
        answers = [Answer(tr('Use "{column}"', column=header), {parameter: header}) for header in headers]
        columns.findings.ask("column", seen, *answers, table=columns.table.name, column=headers[0])
    return found[0]
