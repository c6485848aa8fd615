"""Finds a run's layers and CRS before it leaves the main thread.

Each lookup makes QGIS 3.22 drop the project's cached variables, which crashes a legend that is drawing with them.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
    QgsWkbTypes,
)

from .settings import remembered_density_table
from .sheet_files import sheet_file


@dataclass
class Layer:
    """An input as Processing gives it: `source` has the selection applied, and `layer` is None for other sources."""

    source: Any
    layer: Any
    whole: bool  # no selection, limit or filter of Processing
    crs: Any
    context: Any
    outlines: dict[int, bytes | None] | None = None  # by feature id, once they have been read

    def features(self, geometry: bool, attributes: bool = True) -> Iterator[Any]:
        request = QgsFeatureRequest()
        if not geometry:
            request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
        if not attributes:
            request.setNoAttributes()
        return self.source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)

    def has_shapes(self) -> bool:
        return self.source.wkbType() != QgsWkbTypes.Type.NoGeometry

    def is_plain(self) -> bool:
        """Whether the file holds just what the layer shows."""
        layer = self.layer
        if not self.whole or layer is None or layer.subsetString() or layer.isModified():
            return False
        fields = layer.fields()
        return all(fields.fieldOrigin(i) == QgsFields.FieldOrigin.OriginProvider for i in range(fields.count()))


class Opened:
    """`layers` lacks the sheets that the plugin reads itself, and has None for what QGIS can't open."""

    def __init__(self, algorithm: Any, parameters: dict[str, Any], context: Any) -> None:
        self._algorithm, self._context, self.parameters = algorithm, context, dict(parameters)
        self.remembered = ""  # the table of densities, where it is that of the provider's settings
        if algorithm.parameterDefinition("DENSITY_TABLE") and self.raw("DENSITY_TABLE") is None:
            self.parameters["DENSITY_TABLE"] = self.remembered = remembered_density_table()
        self.crs: Any = (
            algorithm.parameterAsCrs(parameters, "CRS", context) if algorithm.parameterDefinition("CRS") else None
        )
        tables = [found.name() for found in algorithm.parameterDefinitions() if found.type() == "source"]
        self.layers = {
            name: self._open(name) for name in tables if self.raw(name) is not None and not sheet_file(self.raw(name))
        }

    def raw(self, name: str) -> Any:
        """None for every way in which a parameter can be empty."""
        value: Any = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self._context.expressionContext())[0]
        empty = (hasattr(value, "isNull") and value.isNull()) or (isinstance(value, (str, list)) and not value)
        return None if empty else value

    def _open(self, name: str) -> Layer | None:
        value, whole, context = self.raw(name), True, self._context
        source = self._algorithm.parameterAsSource(self.parameters, name, context)
        if source is None:
            return None
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            whole = not (
                value.selectedFeaturesOnly or value.featureLimit != -1 or getattr(value, "filterExpression", "")
            )
            value = value.source.valueAsString(context.expressionContext())[0]
        layer = self._algorithm.parameterAsVectorLayer({name: value}, name, context)
        crs = source.sourceCrs() if source.sourceCrs().isValid() or self.crs is None else self.crs
        return Layer(source, layer, whole, crs, context)
