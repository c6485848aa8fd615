"""The one place that knows that QgsField takes QVariant before QGIS 3.38 and QMetaType after."""

from __future__ import annotations

from qgis.core import Qgis, QgsField
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, QTime, QVariant

if Qgis.QGIS_VERSION_INT >= 33800:
    _NAMES, _HOLDER = ("QString", "QDate", "QDateTime", "QTime"), QMetaType.Type
else:
    _NAMES, _HOLDER = ("String", "Date", "DateTime", "Time"), QVariant
_TYPES = {
    kind: getattr(_HOLDER, name)
    for kind, name in zip((int, float, bool, str, QDate, QDateTime, QTime), ("LongLong", "Double", "Bool", *_NAMES))
}


def new_field(name: str, kind: type) -> QgsField:
    return QgsField(name, _TYPES.get(kind, _TYPES[str]))


def python_type(field: QgsField) -> type:
    if field.isNumeric():
        return float if field.type() == _TYPES[float] else int
    return next((kind for kind, code in _TYPES.items() if field.type() == code), object)
