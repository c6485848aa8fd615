"""The results of `core/` as features. Only native values are written, and every write is checked."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant

from ...core.arithmetic.threads import prefetch_map
from ...core.reading.cells import escape_formula, mapped
from ...core.vocabulary.fields import TEXT_LENGTH, fields
from ...core.vocabulary.progress import Progress, cancellable
from ...core.vocabulary.types import Cells
from ...core.writing.field_names import are_keys, storable_names
from ...core.writing.outputs import Output, joined
from .field_types import new_field, python_type
from .input_layer import Layer
from .layers_in import DEGREES, POINT, geometry_of, plain_points

_BATCH = 5_000


@dataclass(frozen=True)
class Rows:
    """An output, ready for one format."""

    fields: QgsFields
    columns: list[Cells]
    length: int
    shape_type: QgsWkbTypes.Type
    crs: QgsCoordinateReferenceSystem
    outlines: list[bytes | None] | None  # WKB

    @cached_property
    def points(self) -> np.ndarray | None:
        """Their x and y; None unless the shapes are flat points."""
        return plain_points(self.outlines or []) if self.shape_type == QgsWkbTypes.Type.Point else None


def prepared(output: Output, suffix: str) -> Rows:
    """`suffix` is that of the file to be written; "" for memory."""
    origin = output.source.origin if output.source is not None else None
    known = {field.name(): field for field in origin.source.fields()} if origin else {}
    headers = [] if output.source is None else list(output.source.frame.columns)
    declared, made, columns = fields(), [], []
    for header, (name, values) in zip(headers, output.kept().items()):
        field = QgsField(known[header]) if header in known else new_field("", _type_of(values))
        if field.isNumeric() and not pd.api.types.is_numeric_dtype(values):
            field = new_field("", str)
        field.setName(str(name))
        made.append(field)
        columns.append(values.array)
    for name, values in output.computed.items():
        field = new_field(name, declared[name].type if name in declared and output.declared else _type_of(values))
        field.setAlias(
            (output.aliases or {}).get(name) or (declared[name].alias if name in declared and output.declared else "")
        )
        made.append(field)
        cut_short = name in ("inputs", "settings") and suffix in (".shp", ".dbf")
        columns.append(mapped(values, lambda text: joined(text.split(";"))) if cut_short else values)
    _rename_for_format(made, columns, len(headers), suffix)
    if suffix in (".csv", ".ods"):
        columns = [
            _inert(values, suffix) if python_type(field) is str else values for field, values in zip(made, columns)
        ]
        for field in made:
            field.setName(escape_formula(field.name(), suffix))
    collected = QgsFields()
    for field in made:
        if suffix in (".shp", ".dbf") and python_type(field) is str and not 0 < field.length() <= TEXT_LENGTH:
            field.setLength(TEXT_LENGTH)
        collected.append(field)
    return Rows(collected, columns, len(columns[0]), *_shapes(output, origin))


def _type_of(values: Cells) -> type:
    if pd.api.types.is_bool_dtype(values):
        return bool
    if pd.api.types.is_numeric_dtype(values):
        return int if pd.api.types.is_integer_dtype(values) else float
    return next((type(value) for value in values if value is not None and value == value), str)


def _rename_for_format(made: list[QgsField], columns: list[Cells], inputs: int, suffix: str) -> None:
    keys = [
        python_type(field) is int and field.name().casefold() == "fid" and are_keys(values)
        for field, values in zip(made, columns)
    ]
    for field, name in zip(made, storable_names([field.name() for field in made], inputs, suffix, any(keys))):
        if name != field.name() and suffix in (".shp", ".dbf"):
            field.setAlias(field.alias() or field.name())
        field.setName(name)


def _inert(values: Cells, suffix: str) -> np.ndarray:
    codes, uniques = pd.factorize(np.asarray(values, dtype=object))
    return np.array([*(escape_formula(str(text), suffix) for text in uniques), None], dtype=object)[codes]


def _native(values: Cells) -> list[object]:
    missing = np.asarray(pd.isna(values))
    if not missing.any() and isinstance(values, np.ndarray):
        return values.tolist()
    cells = np.array(values, dtype=object)
    cells[missing] = None
    return cells.tolist()


def _repeat_often(values: Cells) -> bool:
    some = values[:: len(values) // _BATCH]
    return values.dtype.kind in "fiu" and pd.Series(some).nunique(dropna=False) < 0.6 * len(some)


def _wrapped(values: Cells) -> Callable[[slice], list[object]]:
    """Gives a stretch of the column for QGIS. Where values repeat, each is wrapped once: PyQt is slow at that."""
    if len(values) <= _BATCH or not (isinstance(values, pd.Categorical) or _repeat_often(values)):
        return lambda rows: _native(values[rows])
    if isinstance(values, pd.Categorical):
        codes, distinct = values.codes, values.categories
    else:
        codes, distinct = pd.Series(values, copy=False).factorize()
    wrapped = np.array([*map(QVariant, _native(distinct)), None], dtype=object)
    codes = codes.astype(np.min_scalar_type(-len(wrapped)))
    return lambda rows: wrapped[codes[rows]].tolist()


def _shapes(
    output: Output, origin: Layer | None
) -> tuple[QgsWkbTypes.Type, QgsCoordinateReferenceSystem, list[bytes | None] | None]:
    """The input's own shapes and CRS where it has any; else those that `core/` made."""
    if origin is not None and output.source is not None and origin.has_shapes():
        ids, by_id = output.source.lines.tolist(), origin.outlines
        if by_id is None:
            by_id = {
                feature.id(): bytes(feature.geometry().asWkb()) for feature in cancellable(origin.features(True, False))
            }
        return origin.source.wkbType(), origin.crs, [by_id[row] for row in ids]
    shapes, degrees = output.shapes, QgsCoordinateReferenceSystem(DEGREES)
    if shapes is None:
        return QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem(), None
    if shapes.ndim == 2:
        points = [None if np.isnan(point[0]) else POINT + point.tobytes() for point in shapes.astype("<f8")]
        return QgsWkbTypes.Type.Point, degrees, points
    return QgsWkbTypes.Type.MultiPolygon, degrees, [getattr(shape, "wkb", shape) for shape in shapes]


def write_rows(sink: QgsFeatureSink, rows: Rows, progress: Progress) -> None:
    """A second thread fills the next batch of features while QGIS stores this one."""
    columns = [_wrapped(column) for column in cancellable(rows.columns)]
    spare = [[QgsFeature(rows.fields) for _ in range(min(_BATCH, rows.length))] for _ in range(2)]

    def features(start: int) -> list[QgsFeature]:
        batch = slice(start, start + _BATCH)
        found = spare[start // _BATCH % 2][: rows.length - start]
        for feature, values in zip(found, map(list, zip(*(cells(batch) for cells in columns)))):
            feature.setAttributes(values)
        for feature, outline in zip(found, rows.outlines[batch] if rows.outlines else ()):
            feature.setGeometry(geometry_of(outline))
        return found

    for done, batch in enumerate(prefetch_map(features, range(0, rows.length, _BATCH))):
        progress(done * _BATCH / rows.length)
        if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
            raise RuntimeError(sink.lastError())
    if not sink.flushBuffer():
        raise RuntimeError(sink.lastError())
    progress(1)
