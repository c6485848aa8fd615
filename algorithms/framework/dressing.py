"""Gives an output its aliases and its style when QGIS loads it."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)

Style = Callable[["QgsMapLayer"], None]


_waiting: set[Dresser] = set()  # a post-processor does nothing unless Python keeps it alive


class Dresser(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, aliases: dict[str, str], style: Style | None) -> None:
        super().__init__()
        self.aliases, self.style = aliases, style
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


def forget_dressers() -> None:
    _waiting.clear()
