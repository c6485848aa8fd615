"""The fields in which a table or a raster is chosen: a layer of the project, or a file as it is."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape
from pathlib import Path

from qgis.core import Qgis, QgsMapLayer, QgsMapLayerProxyModel, QgsProject
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QToolButton, QWidget

from ...core.vocabulary.language import tr
from .basic import Text, beside, narrow

TABLES, RASTERS = QgsMapLayerProxyModel.Filter.VectorLayer, QgsMapLayerProxyModel.Filter.RasterLayer
_Filters = Qgis.LayerFilters if hasattr(Qgis, "LayerFilters") else QgsMapLayerProxyModel.Filters  # from QGIS 3.34
PANELS_OWN = "forest_carbon/preview"  # a property of the layers that only show the data
_TABLE_ENDINGS = "*.xlsx *.xls *.ods *.csv *.tsv *.txt *.gpkg *.shp *.geojson *.tab"
_RASTER_ENDINGS = (".tif", ".tiff", ".vrt")


def file_kinds(kinds: QgsMapLayerProxyModel.Filters = TABLES | RASTERS, more: str = "") -> str:
    rasters = " ".join(f"*{ending}" for ending in _RASTER_ENDINGS)
    endings = [own for kind, own in ((TABLES, _TABLE_ENDINGS), (RASTERS, rasters)) if kinds & kind]
    return f"{tr('Tables and layers')} ({' '.join([*endings, more]).strip()});;* (*)"


def is_raster_file(path: str | Path) -> bool:
    return Path(path).suffix.lower() in _RASTER_ENDINGS


def is_file(source: str) -> bool:
    return QgsProject.instance().mapLayer(source) is None and any(mark in source for mark in "/\\")


def name_of(source: str) -> str:
    layer = QgsProject.instance().mapLayer(source)
    path, _, inner = source.partition("|layername=")
    return ": ".join(filter(None, [Path(path).name, inner])) if layer is None else layer.name()


def _small_button(text: str, tip: str) -> QToolButton:
    return QToolButton(text=text, toolTip=tip, accessibleName=tip)


class Source(QWidget):
    changed = pyqtSignal()

    def __init__(self, kinds: QgsMapLayerProxyModel.Filters = TABLES) -> None:
        super().__init__()
        self._kinds, self._value, self._files = kinds, "", list[str]()
        self.box, browse = narrow(QgsMapLayerComboBox()), _small_button("…", tr("Choose a file"))
        self.box.setFilters(_Filters(kinds))
        self.box.setAllowEmptyLayer(True)
        self.box.setCurrentIndex(0)
        self.box.activated.connect(self._chosen)
        self.box.layerChanged.connect(self._keep)
        browse.clicked.connect(self._browse)
        self.setLayout(beside(self.box, browse))
        self.layout().setContentsMargins(0, 0, 0, 0)

    def value(self) -> str:
        """A layer's id or a path; "" once the layer has left the project."""
        return self._value if is_file(self._value) or self.layer() is not None else ""

    def layer(self) -> QgsMapLayer:
        return QgsProject.instance().mapLayer(self._value)

    def offer(self, files: Iterable[str]) -> None:
        """Those of the right kind are listed after the layers."""
        self._files = [file for file in files if self._kinds & (RASTERS if is_raster_file(file) else TABLES)]
        self.set_value(self._value)

    def set_value(self, value: str | None) -> None:
        self._value = value or ""
        self._files += [self._value] * (is_file(self._value) and self._value not in self._files)
        layers = QgsProject.instance().mapLayers().values()
        self.box.blockSignals(True)
        self.box.setExceptedLayerList([layer for layer in layers if layer.customProperty(PANELS_OWN)])
        self.box.setAdditionalItems(list(self._labelled_files()))
        self._keep()

    def _labelled_files(self) -> dict[str, str]:
        """QGIS sorts the entries, so a file is found by its label. Files of the same name show their whole path."""
        names = list(map(name_of, self._files))
        return {name if names.count(name) == 1 else file: file for name, file in zip(names, self._files)}

    def _keep(self) -> None:
        """When its layer is removed, a combo box slides on to another. This one goes blank."""
        self.box.blockSignals(True)
        if self.layer() is not None:
            self.box.setLayer(self.layer())
        elif self._value in self._files:
            files = self._labelled_files()
            own = (at for at in range(self.box.count()) if self.box.layer(at) is None)
            self.box.setCurrentIndex(next(at for at in own if files.get(self.box.itemText(at)) == self._value))
        else:
            self.box.setCurrentIndex(0)
        self.box.setToolTip(escape(self._value) if is_file(self._value) else "")
        self.box.blockSignals(False)

    def _chosen(self, index: int) -> None:
        layer = self.box.layer(index)
        self.set_value(self._labelled_files().get(self.box.itemText(index)) if layer is None else layer.id())
        self.changed.emit()

    def _browse(self) -> None:
        if path := QFileDialog.getOpenFileName(self, tr("Choose a file"), "", file_kinds(self._kinds))[0]:
            self.set_value(path)
            self.changed.emit()


class SourceList(QWidget):
    """Several files."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._names, self._sources = Text(), list[str]()
        add, self.clear = _small_button("…", tr("Choose files…")), _small_button("✕", tr("Remove these files"))
        add.clicked.connect(
            lambda: self._set(self._sources + QFileDialog.getOpenFileNames(self, "", "", file_kinds())[0])
        )
        self.clear.clicked.connect(lambda: self._set([]))
        self.setLayout(beside(self._names, self.clear, add))
        self.layout().setContentsMargins(0, 0, 0, 0)

    def value(self) -> list[str]:
        return list(self._sources)

    def set_value(self, sources: Iterable[str] | None) -> None:
        self._sources = list(sources or ())
        self._names.say(*map(name_of, self._sources), "–" * (not self._sources))

    def _set(self, sources: list[str]) -> None:
        self.set_value(dict.fromkeys(sources))
        self.changed.emit()
