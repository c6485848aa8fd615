"""Reads a plain GeoPackage by columns, some thirty times as fast as feature by feature. Needs GDAL 3.6."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np
import pandas as pd
from osgeo import gdal, ogr
from qgis.core import QgsVectorLayer

from ...core.arithmetic.threads import run_concurrently
from ...core.reading.categorical_columns import Piece, joined_pieces
from ...core.vocabulary.progress import Progress, check_cancelled
from ...core.vocabulary.types import Cells
from .field_types import python_type
from .sheet_files import layer_file

_BATCH = 100_000


def read_columns(
    layer: QgsVectorLayer, shapes: bool, progress: Progress
) -> tuple[pd.DataFrame, np.ndarray, list[bytes | None]] | None:
    """The fields, the feature ids and the shapes as WKB; None where the ordinary route must be taken."""
    if layer.providerType() != "ogr" or layer.storageType() != "GPKG" or "geometrytype=" in layer.source():
        return None
    path, name = layer_file(layer)
    types = {field.name(): python_type(field) for field in layer.fields()}
    if (
        not hasattr(ogr.Layer, "GetArrowStreamAsNumPy")
        or layer.isEditable()
        or (name is None and "|" in layer.source())
    ):
        return None
    try:
        return _read(partial(_opened, str(path), name), types, shapes, layer.featureCount(), progress)
    except (RuntimeError, ImportError, UnicodeDecodeError):
        return None


def _opened(path: str, name: str | None) -> tuple[gdal.Dataset, ogr.Layer]:
    """The layer lives only as long as its dataset."""
    dataset = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_READONLY)
    if dataset is None or (name is None and dataset.GetLayerCount() > 1):
        raise RuntimeError(path)
    if (table := dataset.GetLayer(name or 0)) is None:
        raise RuntimeError(name)
    return dataset, table


def _read(
    open_table: Callable[[], tuple[gdal.Dataset, ogr.Layer]],
    types: dict[str, type],
    shapes: bool,
    total: int,
    progress: Progress,
) -> tuple[pd.DataFrame, np.ndarray, list[bytes | None]] | None:
    _dataset, table = open_table()
    key = table.GetFIDColumn()
    if not key or not total or not set(types.values()) <= {int, float, str} or types.get(key) is not int:
        return None
    if total > _BATCH and key.isidentifier():  # each core takes half, through a connection of its own
        _other_dataset, other = open_table()
        table.SetAttributeFilter(f'"{key}" <= {total // 2}')
        other.SetAttributeFilter(f'"{key}" > {total // 2}')
        later, batches = run_concurrently(
            partial(_batches, other, types, shapes, lambda _: check_cancelled()),
            partial(_batches, table, types, shapes, lambda rows: progress(min(2 * rows / total, 1))),
        )
        batches += later
        del later
    else:
        batches = _batches(table, types, shapes, lambda rows: progress(min(rows / total, 1)))
    if sum(len(columns[key]) for columns, _ in batches) != total:
        return None
    frame = pd.DataFrame(
        {name: _joined([columns.pop(name) for columns, _ in batches], kind) for name, kind in types.items()}, copy=False
    )
    return frame, frame[key].to_numpy(dtype=np.int64), [outline for _, outlines in batches for outline in outlines]


def _batches(
    table: ogr.Layer, types: dict[str, type], shapes: bool, rows_read: Callable[[int], None]
) -> list[tuple[dict[str, pd.Series | Piece], list[bytes | None]]]:
    """The columns and the shapes of each; none where GDAL leaves out a field."""
    geometry, batches = table.GetGeometryColumn(), []
    if not shapes:
        table.SetIgnoredFields(["OGR_GEOMETRY"])
    for batch in table.GetArrowStreamAsNumPy([f"MAX_FEATURES_IN_BATCH={_BATCH}"]):
        if not types.keys() <= batch.keys():
            return []
        if not len(batch[table.GetFIDColumn()]):
            continue
        outlines = batch[geometry].tolist() if shapes else []
        columns = {name: _column(batch[name], kind) for name, kind in types.items()}
        batches.append((columns, [None if outline is None else bytes(outline) or None for outline in outlines]))
        rows_read(len(batches) * _BATCH)
    return batches


def _joined(parts: list[pd.Series], kind: type) -> Cells:
    return joined_pieces(parts) if kind is str else pd.concat(parts, ignore_index=True)


def _column(values: Cells, kind: type) -> pd.Series | Piece:
    """A copy: GDAL takes the batch's memory back."""
    data, null = np.ma.getdata(values), np.ma.getmaskarray(values)
    if kind is float:
        return pd.Series(
            np.where(null, data.dtype.type("nan"), data) if data.dtype.kind == "f" else np.where(null, np.nan, data)
        )
    if kind is int:
        return pd.Series(pd.arrays.IntegerArray(data.astype(np.int64), null.copy()))
    codes, uniques = _distinct(data)
    return np.where(null, -1, codes), [text.decode() if isinstance(text, bytes) else text for text in uniques]


def _distinct(data: np.ndarray) -> tuple[np.ndarray, list[bytes | str]]:
    """Text of fixed width is compared eight bytes at a time, so that no object is made for each cell."""
    if data.dtype.kind != "S" or not 0 < data.dtype.itemsize <= 64:
        codes, uniques = pd.factorize(data.astype(object))
        return codes, list(uniques)
    words = data.astype(f"S{-(-data.dtype.itemsize // 8) * 8}").view(np.int64).reshape(len(data), -1)
    codes = np.zeros(len(data), dtype=np.int64)
    for word in words.T:
        part, seen = pd.factorize(word)
        codes = pd.factorize(codes * len(seen) + part)[0]
    first = np.zeros(codes.max(initial=-1) + 1, dtype=np.int64)
    first[codes] = np.arange(len(codes))
    return codes, data[first].tolist()
