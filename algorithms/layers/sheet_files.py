"""Recognises the files that the plugin's own reader takes, because QGIS would misread their titles and encodings."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ...core.reading.vector_files import SHEETS


def _is_sheet(path: str) -> bool:
    return Path(path).suffix.lower() in SHEETS and os.path.isfile(path)


def sheet_file(value: object) -> tuple[Path, str | None] | None:
    """The path and sheet that a parameter's text names. A CSV file with shapes in a WKT column is left to QGIS."""
    if not isinstance(value, (str, os.PathLike)):
        return None
    path, _, sheet = str(value).partition("|layername=")
    if "|" in sheet or not _is_sheet(path):
        return None
    try:
        with open(path, "rb") as file:
            if file.read(16).lstrip(b'\xef\xbb\xbf"').startswith(b"WKT"):
                return None
    except OSError:
        return Path(path), None  # the reader says why
    return Path(path), sheet or None


def layer_file(layer: QgsVectorLayer) -> tuple[Path | None, str | None]:
    """The file behind a layer, and the layer's name in it."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return Path(parts["path"]) if parts.get("path") else None, parts.get("layerName") or None


def is_sheet_layer(layer: QgsVectorLayer) -> bool:
    path = layer_file(layer)[0]
    return path is not None and not layer.isSpatial() and _is_sheet(str(path))
