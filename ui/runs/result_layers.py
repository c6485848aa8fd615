"""Where the panel's runs write, and which layers of the project came from them."""

from __future__ import annotations

from collections.abc import Collection
from contextlib import suppress
from datetime import datetime
from itertools import count
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayerTreeNode,
    QgsMapLayer,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas

from ...algorithms.maps.styles import graduated, numbers_in, outlined
from ...core.vocabulary.language import tr
from ...core.vocabulary.types import Parameters

_REPORT = {"OUTPUT_REPORT": "report.html", "OUTPUT_WORKBOOK": "report.xlsx"}
# By algorithm and output. A layer that is listed later lies higher on the map.
FILES = {
    "sampleinventory": {
        "OUTPUT_CANOPY": "sample-canopy.tif",
        "OUTPUT_TREES_LATER": "sample-trees-later.gpkg",
        "OUTPUT_STRATA_LATER": "sample-forest-map-later.gpkg",
        "OUTPUT_TREES": "sample-trees.gpkg",
        "OUTPUT_STRATA": "sample-forest-map.gpkg",
        "OUTPUT_PLOTS": "sample-plots.gpkg",
    },
    "plotcarbon": {
        "OUTPUT_COLUMNS": "columns.gpkg",
        "OUTPUT_PROBLEMS": "problems.gpkg",
        "OUTPUT_TREES": "tree-biomass.gpkg",
        "OUTPUT": "plot-carbon.gpkg",
    },
    "regionalcarbon": {"OUTPUT_STRATA": "strata.gpkg", "OUTPUT": "regions.gpkg", **_REPORT},
    "carbonmap": {
        "OUTPUT_ERROR": "carbon-error.tif",
        "OUTPUT": "carbon.tif",
        "OUTPUT_REGIONS": "regions.gpkg",
        **_REPORT,
    },
    "stockchange": {
        "OUTPUT_PROBLEMS": "problems.gpkg",
        "OUTPUT_TREES": "stem-change.gpkg",
        "OUTPUT_STRATA": "strata.gpkg",
        "OUTPUT_REGIONS": "regions.gpkg",
        "OUTPUT": "plot-change.gpkg",
        **_REPORT,
    },
    "landemissions": {
        "OUTPUT": "transitions.gpkg",
        "OUTPUT_REGIONS": "regions.gpkg",
        "OUTPUT_RASTER": "change.tif",
        "OUTPUT_MAP": "changed-polygons.gpkg",
        **_REPORT,
    },
}
_NOT_LOADED = ("OUTPUT_COLUMNS", "OUTPUT_ERROR", *_REPORT)
# For each kind of job, the output that a print map colours, if there is one, and the one whose outlines it draws.
_PRINTED = {
    "carbonmap": (("OUTPUT",), "OUTPUT_REGIONS"),
    "regionalcarbon": (("OUTPUT_STRATA",), "OUTPUT"),
    "stockchange": (("OUTPUT_STRATA", "OUTPUT"), "OUTPUT_REGIONS"),
    "landemissions": (("OUTPUT_RASTER", "OUTPUT_MAP"), "OUTPUT_REGIONS"),
    "plotcarbon": (("OUTPUT",), ""),
}
_SMALLEST_VIEW = 0.01  # degrees, or about a kilometre
_METRES_PER_DEGREE = 111_000


def new_folder(parent: str) -> Path:
    """One for each run, so that no earlier result is overwritten."""
    stamp = f"carbon-{datetime.now():%Y-%m-%d-%H%M%S}"
    folders = (Path(parent or QgsProcessingUtils.tempFolder()) / (stamp + f"-{n}" * (n > 1)) for n in count(1))
    folder = next(folder for folder in folders if not folder.exists())
    with suppress(OSError):  # the run then says that it can't write there
        folder.mkdir(parents=True)
    return folder


class ResultLayers:
    """`ids` holds the layers of the last runs, by algorithm and output."""

    def __init__(self, ids: dict[str, str]) -> None:
        self.ids = ids

    def layer(self, algorithm: str, output: str = "OUTPUT") -> QgsVectorLayer:
        return QgsProject.instance().mapLayer(self.ids.get(f"{algorithm} {output}", ""))

    def source(self, algorithm: str, output: str) -> str:
        """The id of a layer that is still in the project, else ""."""
        return "" if self.layer(algorithm, output) is None else self.ids[f"{algorithm} {output}"]

    def show(self, algorithm: str, results: Parameters, first: bool = True, inputs: Collection[object] = ()) -> None:
        """With the `first` tool of a run, the layers of the run before leave the project, unless they are `inputs`."""
        project = QgsProject.instance()
        earlier = [key for key in self.ids if first and key.startswith("sample") == algorithm.startswith("sample")]
        project.removeMapLayers([layer for layer in map(self.ids.pop, earlier) if layer not in inputs])
        for output in (name for name in FILES[algorithm] if name in results and name not in _NOT_LOADED):
            layer = results[output]
            if isinstance(layer, QgsRasterLayer) and algorithm == "carbonmap":
                layer.setName(layer.bandName(1).partition(": ")[2] or layer.name())
            if not isinstance(layer, QgsVectorLayer) or layer.featureCount():
                self.ids[f"{algorithm} {output}"] = layer.id()
                node = project.layerTreeRoot().insertLayer(0, project.addMapLayer(layer, False))
                if algorithm == "sampleinventory" and output in ("OUTPUT_CANOPY", "OUTPUT_STRATA_LATER"):
                    _put_away(node)
        if algorithm in _PRINTED and algorithm != "plotcarbon":
            self._arrange(algorithm)

    def _arrange(self, algorithm: str) -> None:
        """The strata lie under the regions' outlines and the plots, and share the plots' colours."""
        plots, coloured, regions = (
            self.layer("plotcarbon"),
            self.coloured(),
            self.layer(algorithm, _PRINTED[algorithm][1]),
        )
        if algorithm == "regionalcarbon" and coloured not in (None, plots) and plots is not None and plots.isSpatial():
            graduated("co2e_tha", span=numbers_in(coloured, "co2e_tha"))(plots)
            plots.triggerRepaint()
        for output in ("OUTPUT_STRATA", "OUTPUT_PLOTS"):  # they would hide the result
            if node := QgsProject.instance().layerTreeRoot().findLayer(self.source("sampleinventory", output)):
                _put_away(node)
        if regions is not None and regions.isSpatial() and regions is not coloured:
            outlined(regions)
            regions.setName(tr("Regions"))
            bring_to_top(regions)
        bring_to_top(self.plots())

    def plots(self) -> QgsVectorLayer | None:
        plots = self.layer("plotcarbon")
        return self.layer("stockchange") if plots is None else plots

    def coloured(self) -> QgsMapLayer | None:
        """The layer that shows the result: the strata or the cells, else the plots, else the regions."""
        first = [(algorithm, output) for algorithm, (outputs, _) in _PRINTED.items() for output in outputs]
        layers = (self.layer(*place) for place in [*first, *((name, own[1]) for name, own in _PRINTED.items())])
        return next((layer for layer in layers if layer is not None and layer.isSpatial()), None)

    def mark_outdated(self) -> None:
        """The data or the settings have changed since these layers were made."""
        for key, layer_id in self.ids.items():
            if not key.startswith("sample") and (node := QgsProject.instance().layerTreeRoot().findLayer(layer_id)):
                node.layer().setName(tr("Out of date: {name}", name=node.name()))
                _put_away(node)

    def put_away(self) -> None:
        """The layers stay in the project, in a group that does not cover the map."""
        root = QgsProject.instance().layerTreeRoot()
        if nodes := [node for node in root.findLayers() if node.layerId() in self.ids.values()]:
            group = root.addGroup(tr("Earlier results ({time})", time=f"{datetime.now():%H:%M}"))
            for node in nodes:
                group.addChildNode(node.clone())
                node.parent().removeChildNode(node)
            _put_away(group)

    def print_map(self, path: Path, title: str, crs: QgsCoordinateReferenceSystem | None) -> None:
        import processing

        coloured, plots = self.coloured(), self.plots()
        regions = (self.layer(algorithm, own[1]) for algorithm, own in _PRINTED.items())
        layers = {
            "RASTER" if isinstance(coloured, QgsRasterLayer) else "INPUT": coloured,
            "REGIONS": next((one for one in regions if one not in (None, coloured) and one.isSpatial()), None),
            "PLOTS": None if plots is coloured else plots,
        }
        processing.run("forestcarbon:carbonlayout", {**layers, "TITLE": title, "MAP_CRS": crs, "OUTPUT": str(path)})


def _put_away(node: QgsLayerTreeNode) -> None:
    node.setItemVisibilityChecked(False)
    node.setExpanded(False)


def bring_to_top(layer: QgsMapLayer | None) -> None:
    root = QgsProject.instance().layerTreeRoot()
    if layer is not None and (node := root.findLayer(layer.id())):
        root.insertChildNode(0, node.clone())
        node.parent().removeChildNode(node)


def zoom_to(canvas: QgsMapCanvas, layer: QgsMapLayer | None) -> None:
    if layer is not None and layer.isSpatial():
        if not QgsProject.instance().crs().isValid():
            QgsProject.instance().setCrs(layer.crs())
        extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        in_degrees = canvas.mapSettings().destinationCrs().isGeographic()
        smallest = _SMALLEST_VIEW * (1 if in_degrees else _METRES_PER_DEGREE)
        size = max(extent.width(), extent.height())
        canvas.setExtent(extent.buffered(size * 0.07 if size else smallest / 2))
        canvas.refresh()
