"""Fetches the trees of some plots from a large table, through an index that is built in the background."""

from __future__ import annotations

from array import array
from collections import defaultdict
from collections.abc import Sequence

import pandas as pd
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsFeatureRequest,
    QgsTask,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ..runs.task_runner import stop_task

NUMBERS = ("d_used", "h_used", "per_ha", "agb_kg")
TEXTS = ("plot_ref", "taxon", "h_source", "flags")
_FEW = 20_000  # rows, which a plain filter runs through at once


def _request(layer: QgsVectorLayer, names: Sequence[str]) -> QgsFeatureRequest:
    return (
        QgsFeatureRequest()
        .setFlags(QgsFeatureRequest.Flag.NoGeometry)
        .setSubsetOfAttributes(list(names), layer.fields())
    )


def read_frame(
    layer: QgsVectorLayer, texts: Sequence[str], numbers: Sequence[str], request: QgsFeatureRequest | None = None
) -> pd.DataFrame:
    """By feature id. Without a layer, no rows."""
    names, rows = [*texts, *numbers], {}
    if layer is not None:
        positions = [layer.fields().indexOf(name) for name in names]
        for feature in layer.getFeatures(request or _request(layer, names)):
            values = feature.attributes()
            rows[feature.id()] = [
                value if isinstance(value := values[p], (str, int, float)) and value != "" else None for p in positions
            ]
    frame = pd.DataFrame(list(rows.values()), index=list(rows), columns=names, dtype=object)
    return frame.assign(**{name: pd.to_numeric(frame[name], errors="coerce").astype(float) for name in numbers})


class _Indexing(QgsTask):
    def __init__(self, layer: QgsVectorLayer) -> None:
        super().__init__(layer.name())
        self.source, self.request = QgsVectorLayerFeatureSource(layer), _request(layer, ["plot_ref"])
        self.position, self.total = layer.fields().indexOf("plot_ref"), layer.featureCount()
        self.found: list[dict[str, array[int]]] = []

    def run(self) -> bool:
        ids: dict[str, array[int]] = defaultdict(lambda: array("q"))
        for done, feature in enumerate(self.source.getFeatures(self.request)):
            if done % 5000 == 0:
                if self.isCanceled():
                    return False
                self.setProgress(100 * done / self.total)
            ids[str(feature.attribute(self.position))].append(feature.id())
        self.found.append(ids)
        return True


class TreeFinder:
    def __init__(self, layer: QgsVectorLayer) -> None:
        self.layer, self._task = layer, None
        self._index: list[dict[str, array[int]]] = []  # empty until the task has filled it
        if layer is not None and layer.featureCount() > _FEW:
            self._task = _Indexing(layer)
            self._index = self._task.found
            QgsApplication.taskManager().addTask(self._task)

    def trees(self, plots: Sequence[str]) -> pd.DataFrame:
        if self.layer is None:
            return read_frame(None, TEXTS, NUMBERS)
        request = _request(self.layer, TEXTS + NUMBERS)
        if self._index:
            request.setFilterFids([row for plot in plots for row in self._index[0].get(plot, ())])
        else:
            request.setFilterExpression(f'"plot_ref" IN ({", ".join(map(QgsExpression.quotedString, plots))})')
        return read_frame(self.layer, TEXTS, NUMBERS, request)

    def stop(self) -> None:
        if self._task is not None:
            stop_task(self._task)
