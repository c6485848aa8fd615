"""The classes of two maps with their hectares, from which a user can start a table of stocks."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ..geometry.cover import outlines_of
from ..inventory import ids
from ..rasters.cross_tabulation import CrossTabulation
from ..rasters.fill_values import fill_classes
from ..rasters.gdal_import import require_gdal
from ..rasters.sources import Raster
from ..reading import cells
from ..reading.columns import Columns
from ..reading.header_rows import Kind
from ..reading.sources import read_table
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.progress import Progress, silent_progress, sub_progress
from ..vocabulary.types import Source
from .land_maps import code_text


def class_table(
    first: Source,
    second: Source | None,
    class_from: str | None = None,
    class_to: str | None = None,
    progress: Progress = silent_progress,
) -> pd.DataFrame:
    """A row for each class: `class` as text, and its hectares on each map, `first_ha` and `second_ha`.

    Without `class_from`, the maps are rasters. They are read as `land_emissions` reads them: on the grid of the first,
    without no-data and fill values. With `class_from`, they are tables of polygons, not paths. `class_to` is the same
    column unless it is given, and `second` is None for one map with both columns. Polygons are not overlaid, so an
    overlap counts twice. The function opens its own files and keeps no state, so any thread may call it.
    """
    if class_from is None:
        areas = _of_rasters(first, second, progress)
    else:
        columns = {"CLASS_FROM": class_from, "CLASS_TO": class_to or class_from}
        if second is None or second is first:
            areas = _of_polygons(first, tr("First map"), columns, progress)
        else:
            areas = _of_polygons(first, tr("First map"), {"CLASS_FROM": class_from}, sub_progress(progress, 0, 0.5))
            later = {"CLASS_TO": columns["CLASS_TO"]}
            areas += _of_polygons(second, tr("Second map"), later, sub_progress(progress, 0.5, 1))
    return _side_by_side(areas)


def _of_rasters(first: Source, second: Source | None, progress: Progress) -> list[pd.Series]:
    require_gdal()
    findings = Findings()
    before, after = Raster(first, "RASTER_FROM", findings, True), Raster(second, "RASTER_TO", findings, True)
    pairs, found = CrossTabulation(before, after, None).areas(progress), []
    for side in ("before", "after"):
        areas = pairs.groupby(side)["area_ha"].sum()
        areas = areas.drop(fill_classes(areas.index.to_numpy()))
        found.append(pd.Series(areas.to_numpy(), np.asarray(code_text(areas.index.to_numpy()), dtype=object)))
    return found


def _of_polygons(source: Source, name: str, headers: dict[str, str], progress: Progress) -> list[pd.Series]:
    """For each of the `headers`, which are by their parameter."""
    findings = Findings()
    table = read_table(source, Kind(name, ("stratum",), ()), findings)
    table.require_rows()
    outlines = outlines_of(table, progress)
    if outlines is None:
        raise InputError(tr("{table} has no polygons. Choose a layer of polygons.", table=table.name))
    columns = Columns(table, findings)
    classes = (np.asarray(table.texts(columns.resolve(*named)), dtype=object) for named in headers.items())
    return [pd.Series(outlines.areas_ha).groupby(own).sum() for own in classes]


def _side_by_side(areas: Sequence[pd.Series]) -> pd.DataFrame:
    """Spellings of one class, such as "TXG" and "txg", share a row, as they do in a run."""
    typed = np.concatenate([own.index.to_numpy(dtype=object) for own in areas])
    names = np.split(np.asarray(ids.unify_spellings(cells.texts(typed)), dtype=object), [len(areas[0])])
    classes = sorted({*names[0], *names[1]} - {""}, key=ids.alphabetical)
    first, second = (own.groupby(name).sum().reindex(classes, fill_value=0.0) for own, name in zip(areas, names))
    table = pd.DataFrame({"class": classes}, dtype=object)
    return table.assign(first_ha=first.to_numpy(dtype=float), second_ha=second.to_numpy(dtype=float))
