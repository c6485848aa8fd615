"""Where an output goes, as QGIS reads its destination."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsProviderRegistry, QgsVectorFileWriter

from ...core.vocabulary.errors import InputError
from ...core.vocabulary.language import tr
from ...core.writing.destinations import Place


def first_layer(path: Path) -> str | None:
    """The layer that QGIS opens when it is given a GeoPackage's path alone."""
    with suppress(RuntimeError):
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_READONLY)
        if dataset is not None and dataset.GetLayerCount():
            return dataset.GetLayer(0).GetName()
    return None


def place_of(name: str, destination: str, usual_format: str) -> Place | None:
    """Of a layer, as QGIS reads its destination. None for one in memory or on a server."""
    registry, (provider, _, rest) = QgsProviderRegistry.instance(), destination.partition(":")
    layer = None
    if destination in ("", "TEMPORARY_OUTPUT") or destination.startswith("/vsi"):
        return None
    if provider == "ogr":
        uri = QgsDataSourceUri(rest)
        destination, layer = uri.database() or rest, uri.table() or None
    elif provider in ("postgis", *registry.providerList()):
        return None
    parts = registry.decodeUri("ogr", destination)
    path, layer = Path(parts["path"]), layer or parts.get("layerName") or None
    # QGIS parts a layer's address at each bar, so it could not load such a file again.
    if not re.fullmatch(r"[^|]+(\|layername=[^|]+)?", destination) or "|" in (layer or ""):
        raise InputError(tr('{name}: QGIS can\'t open a layer whose name has a "|". Choose another name.', name=name))
    if not QgsVectorFileWriter.driverForExtension(path.suffix):
        path = path.with_name(f"{path.name}.{usual_format}")
    return Place(path, layer)
