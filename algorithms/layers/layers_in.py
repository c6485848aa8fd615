"""Layers into the tables of `core/`. QGIS transforms every coordinate, so that the project's choice of datum holds."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any

import numpy as np
import pandas as pd
import qgis.core
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsProcessingContext,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QVariant
from shapely import wkb
from shapely.errors import ShapelyError

from ...core.reading.cells import cell_text
from ...core.reading.limits import check_size
from ...core.reading.sources import SheetFile
from ...core.reading.table import Sheet, Table, shape_array
from ...core.vocabulary.progress import Progress
from ...core.vocabulary.types import Shape
from .fast_input import read_columns
from .field_types import python_type
from .input_layer import Layer
from .legacy_encoding import recover_legacy_text
from .sheet_files import is_sheet_layer, layer_file

DEGREES = "EPSG:4326"
POINT = b"\1\1\0\0\0"  # how its WKB begins
_BATCH = 10_000
# NULL under Qt 5, and from QGIS 3.28 the key of a row that is not saved yet.
_EMPTY = (QVariant, getattr(qgis.core, "QgsUnsetAttributeValue", None))
_SINGLE = ("Float32", "float4")  # as OGR and PostgreSQL call the type
_FLAT = (QgsWkbTypes.Type.Polygon, QgsWkbTypes.Type.MultiPolygon)
_LONGEST_EDGE = 1000.0  # metres; a longer straight edge bends on its way into degrees


def read_layer(given: Layer, shapes: bool, progress: Progress, as_wkb: bool = False) -> Table | Sheet | SheetFile:
    """`as_wkb` spares a large map the making of a shapely object for each polygon."""
    if given.layer is not None and is_sheet_layer(given.layer):
        path, sheet = layer_file(given.layer)
        return SheetFile(path, sheet) if path and given.is_plain() else _sheet_of_features(given, progress)
    check_size(given.source.sourceName(), rows=given.source.featureCount(), columns=given.source.fields().count())
    shapes = shapes and given.has_shapes()
    fast = read_columns(given.layer, shapes, progress) if given.is_plain() else None
    frame, ids, outlines = fast or _by_features(given, shapes, progress)
    given.outlines = dict(zip(ids.tolist(), outlines)) if shapes and not as_wkb else None
    places = _located(given, outlines, as_wkb, progress) if shapes else {}
    frame = recover_legacy_text(frame, ids, given.layer)
    file = layer_file(given.layer)[0] if given.is_plain() else None
    file = file if file is not None and file.is_file() else None
    return Table("", frame, ids, origin=given, title=given.source.sourceName(), file=file, **places)


def batches(items: Iterator[Any], total: int, progress: Progress) -> Iterator[list[Any]]:
    done = 0
    items = iter(items)
    while batch := list(islice(items, _BATCH)):
        yield batch
        done += len(batch)
        progress(min(done / max(total, 1), 1))


def _by_features(given: Layer, shapes: bool, progress: Progress) -> tuple[pd.DataFrame, np.ndarray, list[bytes | None]]:
    ids, outlines, fields = [], [], given.source.fields()
    columns: list[list[object]] = [[] for _ in fields]
    for batch in batches(given.features(shapes), given.source.featureCount(), progress):
        ids += [feature.id() for feature in batch]
        for values, more in zip(columns, zip(*(feature.attributes() for feature in batch))):
            values += [None if type(value) in _EMPTY else value for value in more]
        if shapes:
            outlines += [bytes(feature.geometry().asWkb()) or None for feature in batch]
    dtypes: dict[type, type | str] = {int: "Int64", float: float}
    frame = {
        field.name(): _series(
            values, np.float32 if field.typeName() in _SINGLE else dtypes.get(python_type(field), object)
        )
        for field, values in zip(fields, columns)
    }
    return pd.DataFrame(frame, index=range(len(ids))), np.array(ids, dtype=np.int64), outlines


def _series(values: list[object], dtype: type | str) -> pd.Series:
    try:
        return pd.Series(values, dtype=dtype)
    except (TypeError, ValueError):  # an unsaved edit can put text into a field of numbers
        return pd.Series(values, dtype=object)


def _sheet_of_features(given: Layer, progress: Progress) -> Sheet:
    """Rows that a selection or filter hides are read too: they may hold the header, or a plot id written once."""
    layer, rows = given.layer, {}
    for origin in given.every_row:
        for batch in batches(origin.getFeatures(), layer.featureCount(), progress):
            rows.update({feature.id(): [_text(value) for value in feature.attributes()] for feature in batch})
    # OGR counts the rows of a CSV file from below the header. Unsaved rows have negative ids, and go last.
    shift = int(layer.providerType() == "ogr" and layer.storageType() == "CSV")
    last = max(rows, default=0)
    lines = {row: (row if row >= 0 else last - row) + shift for row in rows}
    order = sorted(rows, key=lines.__getitem__)
    names = layer.fields().names()
    header = ["" if name.lower() in (f"field_{n}", f"field{n}") else name for n, name in enumerate(names, 1)]
    selected = frozenset(lines[feature.id()] for feature in given.features(False, False))
    cells = [header, *(rows[row] + [""] * (len(names) - len(rows[row])) for row in order)]
    return Sheet(
        layer_file(layer)[1] or "",
        cells,
        [min(lines.values(), default=2) - 1, *map(lines.__getitem__, order)],
        selected=selected,
    )


def _text(value: object) -> str:
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return "" if type(value) in _EMPTY else cell_text(value)


def to_degrees(
    crs: QgsCoordinateReferenceSystem, context: QgsProcessingContext
) -> Callable[[np.ndarray, np.ndarray], tuple[np.ndarray, np.ndarray]]:
    transform = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem(DEGREES), context.transformContext())

    def point(x: float, y: float) -> tuple[float, float]:
        try:
            moved = transform.transform(x, y)
        except QgsCsException:
            return x, y  # off the globe, and so in no region
        return moved.x(), moved.y()

    def points(x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        moved = np.column_stack([x, y])
        known = ~np.isnan(moved).any(axis=1)
        if transform.isValid() and not transform.isShortCircuited() and known.any():
            moved[known] = [point(*pair) for pair in moved[known].tolist()]
        return moved[:, 0], moved[:, 1]

    points.__name__ = crs.authid() or crs.description()  # for the list of settings
    return points


def geometry_of(outline: bytes | None) -> QgsGeometry:
    geometry = QgsGeometry()
    if outline:
        geometry.fromWkb(outline)
    return geometry


def plain_points(outlines: list[bytes | None]) -> np.ndarray | None:
    """Their x and y, NaN for no shape; None unless all are flat points."""
    if not all(not outline or (len(outline) == 21 and outline[0] == 1) for outline in outlines):
        return None
    nowhere = POINT + np.full(2, np.nan, "<f8").tobytes()
    return np.frombuffer(b"".join([outline or nowhere for outline in outlines]), "5u1, 2<f8")["f1"].astype(float)


def _located(given: Layer, outlines: list[bytes | None], as_wkb: bool, progress: Progress) -> dict[str, Any]:
    projected = given.crs.isValid() and not given.crs.isGeographic()
    if (stored := plain_points(outlines)) is not None:
        points = np.column_stack(to_degrees(given.crs, given.context)(*stored.reshape(-1, 2).T))
        return {"points": points, "projected": stored if projected else None}
    transform = QgsCoordinateTransform(
        given.crs, QgsCoordinateReferenceSystem(DEGREES), given.context.transformContext()
    )
    moved, stored_centres = [], []
    for batch in batches(map(geometry_of, outlines), len(outlines), progress):
        for geometry in batch:
            if not as_wkb:
                box = geometry.boundingBox()
                stored_centres.append((box.xMinimum() + box.width() / 2, box.yMinimum() + box.height() / 2))
            outline = _in_degrees(geometry, transform, projected)
            moved.append(outline if as_wkb else _shape(outline))
    if as_wkb:
        return {"outlines": np.array(moved, dtype=object)}
    return {"geometry": shape_array(moved), "projected": np.array(stored_centres) if projected else None}


def _in_degrees(geometry: QgsGeometry, transform: QgsCoordinateTransform, projected: bool) -> bytes | None:
    if geometry.isEmpty():
        return None
    if geometry.wkbType() not in _FLAT:
        geometry.convertToStraightSegment()
        geometry.get().dropZValue()
        geometry.get().dropMValue()
    if projected and geometry.length() > 4 * _LONGEST_EDGE:
        geometry = geometry.densifyByDistance(_LONGEST_EDGE)
    try:
        if transform.isValid():
            geometry.transform(transform)
    except QgsCsException:  # off the globe; reported as having no shape
        return None
    return bytes(geometry.asWkb())


def _shape(outline: bytes | None) -> Shape:
    try:
        return wkb.loads(outline) if outline else None
    except ShapelyError:  # such as a ring of two points
        return None
