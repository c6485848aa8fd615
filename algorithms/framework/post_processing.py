"""Gives an output its aliases, its style and its place in the legend when QGIS loads it."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)

Style = Callable[["QgsMapLayer"], None]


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
        if self.style is not None and layer.isSpatial():
            self.style(layer)
            layer.triggerRepaint()
            self.loaded.append(layer.id())
            _raise_points(self.loaded)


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
