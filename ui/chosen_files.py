"""Sorts the files that were dropped on the dock into trees, plots and a forest map."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from qgis.core import QgsProject, QgsProviderRegistry, QgsVectorLayer, QgsWkbTypes

from ..algorithms.layers.sheet_files import sheet_file
from ..core.inventory.file_type import PLOTS, STRATA, TREES, role_of, sheets_of
from ..core.vocabulary.errors import InputError
from ..core.vocabulary.language import tr

RASTERS = "RASTERS"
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


@dataclass
class ClassifiedFiles:
    sources: dict[str, list[str]] = field(default_factory=lambda: {TREES: [], PLOTS: [], STRATA: [], RASTERS: []})
    lines: list[str] = field(default_factory=list)  # what each file was taken for


def vector_layer(source: str) -> QgsVectorLayer | None:
    """Of the project, else opened from its file; None for a sheet."""
    layer = QgsProject.instance().mapLayer(source)
    if layer is None and source and not sheet_file(source):
        options = QgsVectorLayer.LayerOptions(False)
        options.skipCrsValidation = True
        layer = QgsVectorLayer(source, Path(source).stem, "ogr", options)
    return layer if isinstance(layer, QgsVectorLayer) and layer.isValid() else None


def strata_columns(source: str) -> list[str]:
    if sheet := sheet_file(source):
        try:
            found = sheets_of(sheet[0])
        except (InputError, OSError):
            return []  # the run says why
        return [name for name in found.get(STRATA, found.get("", [])) if name]
    layer = vector_layer(source)
    return [] if layer is None else [name for name in layer.fields().names() if name != "fid"]


def _contents(path: Path) -> list[tuple[str, str]]:
    """The role and the source of each table in a file."""
    if path.suffix.lower() in (".tif", ".tiff", ".vrt"):
        return [(RASTERS, str(path))]
    if sheet_file(path):
        return [(role, str(path)) for role in sheets_of(path) if role]
    parts, found = QgsProviderRegistry.instance().querySublayers(str(path)), []
    for source in [str(path)] if len(parts) < 2 else [part.uri() for part in parts if part.providerKey() == "ogr"]:
        if (layer := vector_layer(source)) is not None:
            polygons = layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
            found += [(role, source) for role in [role_of(layer.fields().names(), polygons)] if role]
    return found


def classify_files(names: Iterable[str]) -> ClassifiedFiles:
    paths, found = sorted(map(Path, names)), ClassifiedFiles()
    words = {TREES: tr("Trees"), PLOTS: tr("Plots"), STRATA: tr("Forest map"), RASTERS: tr("Canopy height")}
    layers = {path.with_suffix("") for path in paths if path.suffix.lower() in (".shp", ".tab")}
    for path in paths:
        if path.suffix.lower() in _BESIDE and {path.with_suffix(""), path.with_suffix("").with_suffix("")} & layers:
            continue
        try:
            contents = _contents(path)
        except (InputError, OSError) as error:
            found.lines.append(f"{path.name}: {getattr(error, 'strerror', error)}")
            continue
        taken = []
        for role, source in contents:
            if role == PLOTS and (TREES, source) in contents:  # a run finds that sheet by itself
                taken.append(words[role])
            elif role == TREES or not found.sources[role]:
                found.sources[role].append(source)
                taken.append(words[role])
            else:
                taken.append(tr("not used as {what}, because another file is already used", what=words[role]))
        found.lines.append(f"{path.name}: {', '.join(taken) or tr('not recognised; choose it below')}")
    return found
