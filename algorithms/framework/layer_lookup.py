"""Finds a run's layers and CRS before it leaves the main thread.

Each lookup makes QGIS 3.22 drop the project's cached variables, which crashes a legend that is drawing with them.
"""

from __future__ import annotations

import math
import os
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameters,
    QgsProcessingUtils,
    QgsProperty,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...core.parameters.spec import ANY_TABLE
from ...core.rasters.layer_settings import NoDataRange, RasterLayer
from ...core.reading.vector_files import skipped_layers_warning
from ...core.vocabulary.questions import listed
from ...core.vocabulary.types import Parameters
from ..layers.input_layer import Layer
from ..layers.sheet_files import is_sheet_layer, layer_file, sheet_file
from .parameters import SHAPES
from .settings import remembered_density_table


class OpenedLayers:
    """`layers` lacks the sheets that the plugin reads itself, and has None for what QGIS can't open."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: Parameters, context: QgsProcessingContext
    ) -> None:
        self._algorithm, self._context, self.parameters = algorithm, context, dict(parameters)
        layers = context.project().mapLayers().values() if context.project() else ()
        self.loaded = {path.resolve(): layer.name() for layer in layers if (path := layer_file(layer)[0])}
        self.remembered = ""  # the table of densities, where it is that of the provider's settings
        if algorithm.parameterDefinition("DENSITY_TABLE") and self.raw("DENSITY_TABLE") is None:
            self.parameters["DENSITY_TABLE"] = self.remembered = remembered_density_table()
        self.crs: QgsCoordinateReferenceSystem = (
            algorithm.parameterAsCrs(parameters, "CRS", context) if algorithm.parameterDefinition("CRS") else None
        )
        tables = [found.name() for found in algorithm.parameterDefinitions() if found.type() == "source"]
        # Each entry of a list of tables becomes a parameter of its own, such as "MORE_TREES 2".
        self.entries: dict[str, list[str]] = {}
        rasters = [
            one.name() for one in algorithm.parameterDefinitions() if one.type() == "raster" or one.name() == "RASTERS"
        ]
        self.rasters = {name: [_raster_source(value, context) for value in _listed(self.raw(name))] for name in rasters}
        for name in (
            found.name()
            for found in algorithm.parameterDefinitions()
            if found.type() == "multilayer" and found.name() not in rasters
        ):
            entries = {f"{name} {number}": value for number, value in enumerate(_listed(self.raw(name)), 1)}
            self.parameters.update(entries)
            self.entries[name] = list(entries)
            tables += entries
        self.layers = {
            name: self._open(name) for name in tables if self.raw(name) is not None and not sheet_file(self.raw(name))
        }

    def raw(self, name: str) -> Any:
        """None for every way in which a parameter can be empty."""
        value: object = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self._context.expressionContext())[0]
        empty = (hasattr(value, "isNull") and value.isNull()) or (isinstance(value, (str, list)) and not value)
        return None if empty else value

    def _open(self, name: str) -> Layer | None:
        value, whole, context = self.raw(name), True, self._context
        definition = QgsProcessingParameterFeatureSource(name, types=[SHAPES[ANY_TABLE]])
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
        warning = _passed_over(layer) if isinstance(value, str) and "|" not in value and os.path.isfile(value) else ""
        return Layer(
            source,
            layer,
            whole,
            crs,
            context,
            remark=warning and f"{name}: {warning}",
            every_row=_every_row(layer),
        )


def _every_row(layer: QgsVectorLayer) -> tuple[QgsVectorLayerFeatureSource, ...]:
    """Sources may be read on any thread, whereas a layer may be cloned only here."""
    if layer is None or not is_sheet_layer(layer):
        return ()
    if not layer.subsetString():
        return (QgsVectorLayerFeatureSource(layer),)
    unfiltered = layer.clone()
    unfiltered.setSubsetString("")
    return QgsVectorLayerFeatureSource(unfiltered), QgsVectorLayerFeatureSource(layer)


def _listed(value: object) -> list[object]:
    """A model or a batch gives several tables as one text."""
    if isinstance(value, str):
        return [value] if os.path.exists(value) else [*listed(value)]
    values = value if isinstance(value, (list, tuple)) else [value]
    return [
        one
        for entry in values
        if entry is not None
        for one in (_listed(entry) if isinstance(entry, (str, list)) else [entry])
    ]


def _raster_source(value: object, context: QgsProcessingContext) -> RasterLayer:
    """The file of a layer with what the user set on the layer, or the path as it was given."""
    layer = QgsProcessingUtils.mapLayerFromString(value, context, False) if isinstance(value, str) else value
    if not isinstance(layer, QgsRasterLayer) or not layer.isValid():
        return RasterLayer(layer.source() if isinstance(layer, QgsMapLayer) else str(value))
    provider = layer.dataProvider()
    assigned = _is_on_earth(layer.crs()) and layer.crs() != provider.crs()
    return RasterLayer(
        layer.source(),
        layer.name(),
        layer.crs().toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL) if assigned else "",
        tuple(map(_no_data_range, provider.userNoDataValues(1))),
        provider.useSourceNoDataValue(1) or not provider.sourceHasNoDataValue(1),
    )


def _no_data_range(span: QgsRasterRange) -> NoDataRange:
    """QGIS marks an open end with NaN."""
    kinds = QgsRasterRange.BoundsType
    return NoDataRange(
        -math.inf if math.isnan(span.min()) else span.min(),
        math.inf if math.isnan(span.max()) else span.max(),
        span.bounds() in (kinds.IncludeMinAndMax, kinds.IncludeMin),
        span.bounds() in (kinds.IncludeMinAndMax, kinds.IncludeMax),
    )


def _is_on_earth(crs: QgsCoordinateReferenceSystem) -> bool:
    """MapInfo calls a table without a CRS "NonEarth"."""
    return bool(crs.isValid()) and not crs.toWkt().startswith(("ENGCRS", "LOCAL_CS"))


def _passed_over(layer: QgsVectorLayer) -> str:
    """A warning, where a file was given whole and has other layers like the first."""
    path = layer_file(layer)[0] if layer is not None and layer.providerType() == "ogr" else None
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_READONLY) if path else None
    if dataset is None or dataset.GetLayerCount() < 2:
        return ""
    return skipped_layers_warning([dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())])
