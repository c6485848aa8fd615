"""Gives an output its aliases, its decimals, its style and its place in the legend when QGIS loads it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable

from qgis.core import (
    QgsEditorWidgetSetup,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.vocabulary.fields import fields
from ..layers.field_types import python_type

Style = Callable[["QgsMapLayer"], None]

_SAMPLE_ROWS = 200  # from which the decimals are chosen; this runs on the main thread
_USUAL_DIGITS, _FEWEST_DIGITS = 4, 2  # shown of a field's median, and of its small values
_USUAL_DECIMALS, _MOST_DECIMALS = 2, 4
_LARGEST = 1e15  # the widget needs a range

_waiting: set[LayerPostProcessor] = set()  # a post-processor does nothing unless Python keeps it alive


class LayerPostProcessor(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, aliases: dict[str, str], style: Style | None, loaded: list[str]) -> None:
        """The dressers of one run share `loaded`, the ids of its layers."""
        super().__init__()
        self.aliases, self.style, self.loaded = aliases, style, loaded
        _waiting.add(self)

    def postProcessLayer(
        self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        for name, alias in self.aliases.items():
            if (index := layer.fields().indexOf(name)) >= 0:
                layer.setFieldAlias(index, alias)
        if computed := fields().keys() & self.aliases:
            show_decimals(layer, computed)
        if self.style is not None and layer.isSpatial():
            self.style(layer)
            layer.triggerRepaint()
            self.loaded.append(layer.id())
            _raise_points(self.loaded)


def show_decimals(layer: QgsVectorLayer, names: Iterable[str]) -> None:
    """The attribute table shows these fields rounded. The stored values keep every digit.

    The fields become read-only, because a form would save its rounded values whenever another field is edited.
    """
    columns = layer.fields()
    indices = [index for index in map(columns.indexOf, names) if index >= 0 and python_type(columns[index]) is float]
    request = QgsFeatureRequest().setLimit(_SAMPLE_ROWS).setFlags(QgsFeatureRequest.Flag.NoGeometry)
    rows = [feature.attributes() for feature in layer.getFeatures(request.setSubsetOfAttributes(indices))]
    form = layer.editFormConfig()
    for index in indices:
        form.setReadOnly(index, True)
        decimals = _decimals(row[index] for row in rows)
        config = {"Style": "SpinBox", "Precision": decimals, "Min": -_LARGEST, "Max": _LARGEST, "AllowNull": True}
        layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", config))
    layer.setEditFormConfig(form)


def _decimals(values: Iterable[object]) -> int:
    sizes = sorted(abs(value) for value in values if isinstance(value, float) and value and math.isfinite(value))
    if not sizes:
        return _USUAL_DECIMALS
    wanted = ((sizes[len(sizes) // 2], _USUAL_DIGITS), (sizes[len(sizes) // 10], _FEWEST_DIGITS))
    return min(max(0, *(digits - 1 - math.floor(math.log10(size)) for size, digits in wanted)), _MOST_DECIMALS)


def _raise_points(ids: list[str]) -> None:
    """Processing stacks a run's layers by their file names, so the regions could hide the plots."""
    nodes = [node for node in QgsProject.instance().layerTreeRoot().findLayers() if node.layerId() in ids]
    for node in nodes[1:]:
        layer, group = node.layer(), node.parent()
        points = isinstance(layer, QgsVectorLayer) and layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
        if points and group == nodes[0].parent():
            group.insertChildNode(group.children().index(nodes[0]), node.clone())
            group.removeChildNode(node)


def clear_post_processors() -> None:
    _waiting.clear()
