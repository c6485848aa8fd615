"""Where the dock's runs write, and which layers of the project came from them."""

from __future__ import annotations

from contextlib import suppress
from datetime import datetime
from itertools import count
from pathlib import Path

from qgis.core import QgsProcessingUtils, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas


def new_files(parent: str, **names: str) -> dict[str, str]:
    """In a new folder for each run, so that no earlier result is overwritten."""
    stamp = f"carbon-{datetime.now():%Y-%m-%d-%H%M%S}"
    folders = (Path(parent or QgsProcessingUtils.tempFolder()) / (stamp + f"-{n}" * (n > 1)) for n in count(1))
    folder = next(folder for folder in folders if not folder.exists())
    with suppress(OSError):  # the run then says that it can't write there
        folder.mkdir(parents=True)
    return {output: str(folder / name) for output, name in names.items()}


class ResultLayers:
    """`ids` holds the layers of the last runs, by algorithm and output."""

    def __init__(self, ids: dict[str, str]) -> None:
        self.ids = ids

    def layer(self, algorithm: str, output: str = "OUTPUT") -> QgsVectorLayer:
        return QgsProject.instance().mapLayer(self.ids.get(f"{algorithm} {output}", ""))

    def replace(self, algorithm: str, layers: dict[str, QgsVectorLayer]) -> None:
        """The layers take the place of those of the run before; the last comes on top."""
        project = QgsProject.instance()
        project.removeMapLayers([self.ids.pop(key) for key in list(self.ids) if key.startswith(algorithm)])
        for output, layer in layers.items():
            self.ids[f"{algorithm} {output}"] = project.addMapLayer(layer, False).id()
            project.layerTreeRoot().insertLayer(0, layer)


def bring_to_top(layer: QgsVectorLayer) -> None:
    root = QgsProject.instance().layerTreeRoot()
    if layer is not None and (node := root.findLayer(layer.id())):
        root.insertChildNode(0, node.clone())
        node.parent().removeChildNode(node)


def zoom_to(canvas: QgsMapCanvas, layer: QgsVectorLayer) -> None:
    if layer.isSpatial():
        if not QgsProject.instance().crs().isValid():
            QgsProject.instance().setCrs(layer.crs())
        canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()).scaled(1.1))
        canvas.refresh()
