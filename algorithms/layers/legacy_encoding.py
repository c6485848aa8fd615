"""Attributes of MapInfo tables and shapefiles that name no encoding, which QGIS reads as UTF-8 and so loses."""

from __future__ import annotations

import numpy as np
import pandas as pd
from osgeo import gdal
from qgis.core import QgsVectorLayer

from ...core.reading.cells import raw_texts
from ...core.reading.text_files import decode
from .sheet_files import layer_file

_LOST = "\ufffd"


def recover_legacy_text(frame: pd.DataFrame, ids: np.ndarray, layer: QgsVectorLayer) -> pd.DataFrame:
    """Reads again, as bytes, the cells in which letters were lost. `core/` then knows the old fonts by them."""
    if layer is None or layer.providerType() != "ogr" or layer.storageType() == "GPKG":
        return frame
    damaged = [name for name in frame if _LOST in name or _LOST in "".join(raw_texts(frame[name])[1])]
    path, name = layer_file(layer)
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_READONLY) if damaged and path else None
    table = dataset and (dataset.GetLayerByName(name) if name else dataset.GetLayer(0))
    if not table:
        return frame
    fields = table.GetLayerDefn()
    own = [_bytes(fields.GetFieldDefn(position).GetName()) for position in range(fields.GetFieldCount())]
    positions = {header: layer.fields().fieldOriginIndex(layer.fields().indexOf(header)) for header in damaged}
    positions = {header: position for header, position in positions.items() if 0 <= position < len(own)}
    stored = {
        row.GetFID(): {header: _bytes(row.GetFieldAsBinary(position)) for header, position in positions.items()}
        for row in table
    }
    raw = list(dict.fromkeys([*own, *(cell for row in stored.values() for cell in row.values())]))
    texts = dict(zip(raw, decode(b"\x1e".join(raw), layer.name()).split("\x1e")))
    frame = frame.copy()
    for header in positions:
        frame[header] = [
            texts[stored[row][header]] if isinstance(cell, str) and _LOST in cell and row in stored else cell
            for row, cell in zip(ids.tolist(), frame[header])
        ]
    return frame.rename(columns={header: texts[own[at]] for header, at in positions.items() if _LOST in header})


def _bytes(value: str | bytes | bytearray | None) -> bytes:
    return value.encode("utf-8", "surrogateescape") if isinstance(value, str) else bytes(value or b"")
