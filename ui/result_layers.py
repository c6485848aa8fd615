"""Where the dock's runs write, and which layers of the project came from them."""

from __future__ import annotations

from contextlib import suppress
from datetime import datetime
from itertools import count
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas

from ..algorithms.maps.styles import graduated, numbers_in, outlined, raster_ramp
from ..core.vocabulary.language import tr
from ..core.vocabulary.types import Parameters

SAMPLE_FILES = {
    "OUTPUT_CANOPY": "sample-canopy.tif",
    "OUTPUT_TREES_LATER": "sample-trees-later.gpkg",
    "OUTPUT_STRATA_LATER": "sample-forest-map-later.gpkg",
    "OUTPUT_TREES": "sample-trees.gpkg",
    "OUTPUT_STRATA": "sample-forest-map.gpkg",
    "OUTPUT_PLOTS": "sample-plots.gpkg",
}
PLOT_FILES = {"OUTPUT": "plot-carbon.gpkg", "OUTPUT_TREES": "tree-biomass.gpkg", "OUTPUT_PROBLEMS": "problems.gpkg"}
REPORT_FILES = {
    "OUTPUT": "regions.gpkg",
    "OUTPUT_STRATA": "strata.gpkg",
    "OUTPUT_REPORT": "report.html",
    "OUTPUT_WORKBOOK": "report.xlsx",
}
MAP_FILES = {
    "OUTPUT": "carbon.tif",
    "OUTPUT_ERROR": "carbon-error.tif",
    "OUTPUT_REGIONS": "regions.gpkg",
    "OUTPUT_REPORT": "report.html",
    "OUTPUT_WORKBOOK": "report.xlsx",
}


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

    def source(self, algorithm: str, output: str) -> str:
        """The id of a layer that is still in the project, else ""."""
        return "" if self.layer(algorithm, output) is None else self.ids[f"{algorithm} {output}"]

    def replace(self, algorithm: str, results: Parameters, *outputs: str) -> None:
        """The layers take the place of those of the run before; the last comes on top."""
        project, layers = QgsProject.instance(), {name: results[name] for name in outputs if name in results}
        earlier = {self.ids.pop(key) for key in list(self.ids) if key.startswith(algorithm)}
        project.removeMapLayers(list(earlier - {layer.id() for layer in layers.values()}))
        for output, layer in layers.items():
            self.ids[f"{algorithm} {output}"] = layer.id()
            if project.mapLayer(layer.id()) is None:
                project.layerTreeRoot().insertLayer(0, project.addMapLayer(layer, False))
            else:  # the algorithm's dialog has loaded it
                bring_to_top(layer)

    def show_sample(self, results: Parameters) -> None:
        canopy = QgsRasterLayer(results["OUTPUT_CANOPY"], tr("Sample canopy height (synthetic)"))
        self.replace("sampleinventory", {**results, "OUTPUT_CANOPY": canopy}, *SAMPLE_FILES)
        for layer in (canopy, results["OUTPUT_STRATA_LATER"]):
            node = QgsProject.instance().layerTreeRoot().findLayer(layer.id())
            node.setItemVisibilityChecked(False)
            node.setExpanded(False)

    def show_plots(self, results: Parameters) -> None:
        self.replace("regionalcarbon", {})  # the report's layers are out of date
        self.replace("plotcarbon", results, "OUTPUT_ECOREGIONS", "OUTPUT_PROBLEMS", "OUTPUT_TREES", "OUTPUT")

    def show_report(self, results: Parameters) -> None:
        """The strata lie under the regions' outlines and the plots, and share the plots' colours."""
        if "MAP_THA" in results:
            return self._show_map(results)
        self.replace("regionalcarbon", results, "OUTPUT_PROBLEMS", "OUTPUT_STRATA", "OUTPUT")
        plots, regions = self.layer("plotcarbon"), self.layer("regionalcarbon")
        strata = self.layer("regionalcarbon", "OUTPUT_STRATA")
        coloured = [layer for layer in (plots, self.coloured()) if layer is not None and layer.isSpatial()]
        span = [value for layer in coloured for value in numbers_in(layer, "co2e_tha")]
        for layer in coloured:
            graduated("co2e_tha", span=span)(layer)
            layer.triggerRepaint()
        if strata is not None and regions is not None and regions.isSpatial():
            outlined(regions)
            regions.setName(tr("Regions"))
        bring_to_top(plots)

    def _show_map(self, results: Parameters) -> None:
        """The raster takes the place of the strata. The algorithm's dialog may have loaded it."""
        loaded = [one for one in QgsProject.instance().mapLayers().values() if one.source() == results["OUTPUT"]]
        raster = loaded[0] if loaded else QgsRasterLayer(results["OUTPUT"], tr("Map from the raster (t/ha)"))
        raster.setName(raster.bandName(1).partition(": ")[2] or raster.name())
        raster_ramp(raster)
        layers = {
            "OUTPUT_STRATA": raster,
            **({"OUTPUT": results["OUTPUT_REGIONS"]} if "OUTPUT_REGIONS" in results else {}),
        }
        self.replace("regionalcarbon", layers, *layers)
        bring_to_top(self.layer("plotcarbon"))

    def coloured(self) -> QgsMapLayer | None:
        """The layer that shows the report's carbon."""
        strata = self.layer("regionalcarbon", "OUTPUT_STRATA")
        return self.layer("regionalcarbon") if strata is None else strata

    def strata_table(self) -> str:
        """The id of the report's strata, unless a raster has taken their place."""
        strata = self.layer("regionalcarbon", "OUTPUT_STRATA")
        return strata.id() if isinstance(strata, QgsVectorLayer) else ""

    def print_map(self, path: str, title: str, crs: QgsCoordinateReferenceSystem | None) -> None:
        import processing

        regions, strata = self.source("regionalcarbon", "OUTPUT"), self.source("regionalcarbon", "OUTPUT_STRATA")
        layers = {
            "INPUT": strata or regions,
            "REGIONS": regions if strata else None,
            "PLOTS": self.source("plotcarbon", "OUTPUT"),
        }
        processing.run("forestcarbon:carbonlayout", {**layers, "TITLE": title, "MAP_CRS": crs, "OUTPUT": path})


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
