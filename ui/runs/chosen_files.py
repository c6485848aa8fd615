"""Sorts the files that were dropped on the panel by what they hold, and gives each to its field."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from qgis.core import QgsProject, QgsProviderRegistry, QgsVectorLayer, QgsWkbTypes

from ...algorithms.layers.sheet_files import sheet_file
from ...core.reading.watch import SheetCache, Watch, watched_by
from ...core.review.file_kinds import ACTIVITY, PLOTS, STOCKS, STRATA, TREES, kind_of, sheets_of
from ...core.vocabulary.errors import InputError
from ...core.vocabulary.language import tr
from ..widgets.sources import is_raster_file, name_of
from .work import CHANGE, EMISSIONS, STOCK, Work

RASTERS, POLYGONS, UNKNOWN = "RASTERS", "POLYGONS", ""
_BESIDE = (
    ".dbf",
    ".shx",
    ".prj",
    ".cpg",
    ".qix",
    ".sbn",
    ".sbx",
    ".qmd",
    ".qml",
    ".xml",
    ".dat",
    ".map",
    ".id",
    ".ind",
)
_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")


@dataclass
class SortedFiles:
    tables: list[tuple[str, str]] = field(default_factory=list)  # the kind and the source of each
    faults: list[str] = field(default_factory=list)

    def of_kind(self, *kinds: str) -> list[str]:
        return list(dict.fromkeys(source for kind, source in self.tables if kind in kinds))

    def competes_with(self, work: Work) -> bool:
        """Whether the files bring other trees, plots or maps than those that the job already has."""
        given = work.data.parameters
        own = [
            *(given.get(name, "") for name in ("TREES", "TREES_LATER", "PLOTS", "MAP_FROM", "MAP_TO")),
            *given.get("MORE_TREES", ()),
        ]
        rivals = {"TREES": [TREES], "PLOTS": [PLOTS], "MAP_TO": [RASTERS, POLYGONS]}
        new = self.of_kind(*(kind for name, kinds in rivals.items() if name in given for kind in kinds))
        return bool(set(map(name_of, new)) - set(map(name_of, own)))

    def likeliest_job(self) -> str:
        of_land = self.of_kind(ACTIVITY, STOCKS) or len(self.of_kind(RASTERS, POLYGONS)) > 1
        return EMISSIONS if of_land and not self.of_kind(TREES, PLOTS) else STOCK


def _opened(source: str) -> QgsVectorLayer | None:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(source, Path(source).stem, "ogr", options)
    return layer if layer.isValid() else None


def vector_layer(source: str) -> QgsVectorLayer | None:
    """Of the project, else opened from its file; None for a sheet."""
    layer = QgsProject.instance().mapLayer(source)
    if layer is None and source and not sheet_file(source):
        return _opened(source)
    return layer if isinstance(layer, QgsVectorLayer) and layer.isValid() else None


def columns_of(source: str, cache: SheetCache) -> list[str]:
    """Of a forest map or a table of areas."""
    if sheet := sheet_file(source):
        try:
            with watched_by(Watch(cache)):
                found = sheets_of(sheet[0])
        except (InputError, OSError):
            return []  # the run says why
        return [name for name in found.get(STRATA, next(iter(found.values()), [])) if name]
    layer = vector_layer(source)
    return [] if layer is None else [name for name in layer.fields().names() if name != "fid"]


def _contents(path: Path) -> list[tuple[str, str]]:
    if is_raster_file(path):
        return [(RASTERS, str(path))]
    if sheet_file(path):
        return [(kind, str(path)) for kind in sheets_of(path)] or [(UNKNOWN, str(path))]
    parts, found = QgsProviderRegistry.instance().querySublayers(str(path)), []
    for source in [str(path)] if len(parts) < 2 else [part.uri() for part in parts if part.providerKey() == "ogr"]:
        if (layer := _opened(source)) is not None:
            polygons = layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
            kind = kind_of(layer.fields().names(), polygons) or UNKNOWN
            found.append((POLYGONS if polygons and kind == STRATA else kind, source))
    return found


def sort_files(names: Iterable[str], cache: SheetCache) -> SortedFiles:
    """It may run on any thread."""
    paths, found = sorted(map(Path, names)), SortedFiles()
    layers = {path.with_suffix("") for path in paths if path.suffix.lower() in (".shp", ".tab")}
    for path in paths:
        if path.suffix.lower() in _BESIDE and {path.with_suffix(""), path.with_suffix("").with_suffix("")} & layers:
            continue
        try:
            with watched_by(Watch(cache)):
                contents = _contents(path)
        except (InputError, OSError) as error:
            found.faults.append(f"{path.name}: {getattr(error, 'strerror', error)}")
            continue
        found.tables += contents
        found.faults += [tr("{name} is neither a table nor a map, and is not used.", name=path.name)] * (not contents)
    return found


def assign(found: SortedFiles, work: Work) -> list[str]:
    """Gives sentences about the files that no field on the page of the data shows."""
    work.files = list(dict.fromkeys([*work.files, *(source for _, source in found.tables)]))
    (_assign_land if work.job == EMISSIONS else _assign_inventory)(found, work)
    values = [*work.data.parameters.values(), *work.report.parameters.values()]
    used = [one for value in values for one in (value if isinstance(value, list) else [value])]
    unused = [name_of(source) for source in dict.fromkeys(source for _, source in found.tables) if source not in used]
    sentence = tr("These files are not used: {names}. You can choose them in the lists.", names=", ".join(unused))
    given, dropped = work.report.parameters, [source for _, source in found.tables]
    later = [name_of(source) for source in (given.get("STRATA"), *given.get("RASTERS", ())) if source in dropped]
    for_report = tr("These files will be used for the report: {names}.", names=", ".join(later))
    return found.faults + [for_report] * bool(later) + [sentence] * bool(unused)


def _assign_inventory(found: SortedFiles, work: Work) -> None:
    """Files of trees join those that were chosen before, and a file of the same name takes the other's place."""
    data, trees = work.data, found.of_kind(TREES)
    if not trees and not work.has_trees and not found.of_kind(PLOTS):  # the user can name its columns
        trees = found.of_kind(UNKNOWN)[:1]
    earlier = [*filter(None, [data.parameters.get("TREES")]), *data.parameters.get("MORE_TREES", ())]
    again = {name_of(source): source for source in trees}
    every = list(dict.fromkeys([*(again.get(name_of(source), source) for source in earlier), *trees]))
    years = [_year_of(source) for source in every]
    if work.job == CHANGE and len(every) == 2 and None not in years and years[0] != years[1]:
        every.sort(key=lambda source: _year_of(source) or 0)
        data.choose("TREES_LATER", every.pop())
    if trees:
        data.choose("TREES", every[0])
        data.put("MORE_TREES", every[1:])
    # A run finds the sheet of plots in the trees' workbook by itself.
    for source in [source for source in found.of_kind(PLOTS) if source not in trees][:1]:
        data.choose("PLOTS", source)
    for source in [source for source in found.of_kind(POLYGONS, STRATA) if source not in trees][:1]:
        work.report.choose("STRATA", source)
    if work.job == STOCK and (rasters := found.of_kind(RASTERS)):
        work.report.put("RASTERS", rasters[:1])


def _assign_land(found: SortedFiles, work: Work) -> None:
    """The years in the maps' names give their order, and the years between them."""
    data = work.data
    maps = found.of_kind(RASTERS) or found.of_kind(POLYGONS)
    if len(maps) == 1 and "MAP_FROM" in data.parameters and "MAP_TO" not in data.parameters:
        maps.insert(0, data.parameters["MAP_FROM"])
    maps = sorted(maps[:2], key=lambda source: _year_of(source) or 0)
    for name, source in zip(("MAP_FROM", "MAP_TO"), maps):
        data.choose(name, source)
    first, second = map(_year_of, maps) if len(maps) == 2 else (None, None)
    if first and second and second > first:
        data.put("YEARS", second - first)
    for kind in (STOCKS, ACTIVITY):
        for source in found.of_kind(kind)[: int(kind == STOCKS or not maps)]:
            data.choose(kind, source)


def _year_of(source: str) -> int | None:
    years = _YEAR.findall(name_of(source))
    return int(years[0]) if len(years) == 1 else None
