"""Finds a run's layers and CRS before it leaves the main thread.

Each lookup makes QGIS 3.22 drop the project's cached variables, which crashes a legend that is drawing with them.
"""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameters,
    QgsProperty,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)

from ..core.language import quoted, tr
from ..core.vocabulary.questions import listed
from .parameters import ANY_TABLE
from .settings import remembered_density_table
from .sheet_files import is_sheet_layer, layer_file, sheet_file


@dataclass
class Layer:
    """An input as Processing gives it: `source` has the selection applied, and `layer` is None for other sources."""

    source: Any
    layer: Any
    whole: bool  # no selection, limit or filter of Processing
    crs: Any
    context: Any
    outlines: dict[int, bytes | None] | None = None  # by feature id, once they have been read
    remark: str = ""
    every_row: tuple[Any, ...] = ()  # of a sheet: sources of its rows without the filter, and then with the edits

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
        layers = context.project().mapLayers().values() if context.project() else ()
        self.loaded = {path.resolve(): layer.name() for layer in layers if (path := layer_file(layer)[0])}
        self.remembered = ""  # the table of densities, where it is that of the provider's settings
        if algorithm.parameterDefinition("DENSITY_TABLE") and self.raw("DENSITY_TABLE") is None:
            self.parameters["DENSITY_TABLE"] = self.remembered = remembered_density_table()
        self.crs: Any = (
            algorithm.parameterAsCrs(parameters, "CRS", context) if algorithm.parameterDefinition("CRS") else None
        )
        tables = [found.name() for found in algorithm.parameterDefinitions() if found.type() == "source"]
        # Each entry of a list of tables becomes a parameter of its own, such as "MORE_TREES 2".
        self.entries: dict[str, list[str]] = {}
        for name in (found.name() for found in algorithm.parameterDefinitions() if found.type() == "multilayer"):
            entries = {f"{name} {number}": value for number, value in enumerate(_listed(self.raw(name)), 1)}
            self.parameters.update(entries)
            self.entries[name] = list(entries)
            tables += entries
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
        definition = QgsProcessingParameterFeatureSource(name, types=[ANY_TABLE])
        source = QgsProcessingParameters.parameterAsSource(definition, self.parameters, context)
        if source is None:
            return None
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            whole = not (
                value.selectedFeaturesOnly or value.featureLimit != -1 or getattr(value, "filterExpression", "")
            )
            value = value.source.valueAsString(context.expressionContext())[0]
        layer = QgsProcessingParameters.parameterAsVectorLayer(definition, {name: value}, context)
        crs = source.sourceCrs() if _is_on_earth(source.sourceCrs()) or self.crs is None else self.crs
        passed_over = (
            _passed_over(layer) if isinstance(value, str) and "|" not in value and os.path.isfile(value) else ""
        )
        return Layer(
            source,
            layer,
            whole,
            crs,
            context,
            remark=passed_over and f"{name}: {passed_over}",
            every_row=_every_row(layer),
        )


def _every_row(layer: Any) -> tuple[Any, ...]:
    """Sources may be read on any thread, whereas a layer may be cloned only here."""
    if layer is None or not is_sheet_layer(layer):
        return ()
    if not layer.subsetString():
        return (QgsVectorLayerFeatureSource(layer),)
    unfiltered = layer.clone()
    unfiltered.setSubsetString("")
    return QgsVectorLayerFeatureSource(unfiltered), QgsVectorLayerFeatureSource(layer)


def _listed(value: Any) -> list[Any]:
    """A model or a batch gives several tables as one text."""
    if isinstance(value, str):
        return [value] if os.path.exists(value) else listed(value)
    values = value if isinstance(value, (list, tuple)) else [value]
    return [
        one
        for entry in values
        if entry is not None
        for one in (_listed(entry) if isinstance(entry, (str, list)) else [entry])
    ]


def _is_on_earth(crs: Any) -> bool:
    """MapInfo calls a table without a CRS "NonEarth"."""
    return bool(crs.isValid()) and not crs.toWkt().startswith(("ENGCRS", "LOCAL_CS"))


def _passed_over(layer: Any) -> str:
    """A warning, where a file was given whole and has other layers like the first."""
    path = layer_file(layer)[0] if layer is not None and layer.providerType() == "ogr" else None
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_READONLY) if path else None
    if dataset is None or dataset.GetLayerCount() < 2:
        return ""
    first, *others = map(dataset.GetLayer, range(dataset.GetLayerCount()))
    others = [other.GetName() for other in others if other.GetName() != "layer_styles"]
    if not others:
        return ""
    return tr(
        'the layer "{layer}" was read, and not {others}. For another, add |layername= and its name to the path.',
        layer=first.GetName(),
        others=quoted(others, 8),
    )
