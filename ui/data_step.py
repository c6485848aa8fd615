"""The dock's first step: the plots, the trees, and what the files don't say."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsMapLayerProxyModel, QgsProject
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QGroupBox

from ..core.inventory.ids import alphabetical
from ..core.regions.crs_hints import province_zones
from ..core.vocabulary.language import tr
from ..core.vocabulary.options import LARGEST_PLOT_HA, forest_types
from ..core.vocabulary.types import Parameters
from .chosen_files import ClassifiedFiles
from .widgets import Amount, Choice, Source, Text, beside, button, file_kinds, form


def name_of(source: str) -> str:
    layer = QgsProject.instance().mapLayer(source)
    return Path(source).name if layer is None else layer.name()


_HECTARES = {"ha": 1.0, "m2": 0.0001}


class DataStep(QGroupBox):
    changed = pyqtSignal()
    filesChosen = pyqtSignal(list)
    sampleWanted = pyqtSignal()
    crsChosen = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__(tr("1. Data"))
        tables = QgsMapLayerProxyModel.Filter.VectorLayer
        self.plots, self.trees, self.more_trees = Source(tables), Source(tables), list[str]()
        self.welcome = Text(
            tr("Drop your workbooks and your forest map here. You can also drop the record of an earlier run.")
        )
        self.choose, self.told = button(tr("Choose files…"), self._browse), Text()
        self.sample = button(tr("Load the synthetic sample"), self.sampleWanted.emit)
        self.more, self.fewer = Text(), button(tr("Remove the extra tree files"), self._remove_more)
        self.area = Amount((0, 600_000), 4, unset=tr("from the data"))
        self.unit, self.forest, self.zone = Choice({"ha": "ha", "m2": "m²"}), Choice(forest_types()), Choice()
        self.forest.setToolTip(tr("This type is used for plots that have no forest type in a column."))
        self.zone.setToolTip(
            tr(
                "This setting is for coordinates in metres. Choose the province by the name that it had before "
                "July 2025."
            )
        )
        self._suggested: dict[str, str] = {}
        self._first = ""  # the name of the trees that the further files go with
        self._zone_label = ""  # several provinces share a zone
        form(
            *(self.welcome, self.choose, self.sample, self.told),
            (tr("Plots"), self.plots),
            (tr("Trees"), self.trees),
            *(self.more, self.fewer),
            (tr("X and Y are in"), self.zone),
            (tr("Plot area"), beside(self.area, self.unit)),
            (tr("Forest type"), self.forest),
            parent=self,
        )
        self.area.valueChanged.connect(self._area_typed)
        self.trees.changed.connect(self._trees_chosen)
        self.zone.activated.connect(self._zone_chosen)
        for signal in (self.plots.changed, self.trees.changed, self.unit.activated, self.forest.activated):
            signal.connect(lambda *_: self.changed.emit())
        self.show_zone("")

    def _browse(self) -> None:
        if paths := QFileDialog.getOpenFileNames(self, tr("Choose files…"), "", file_kinds("*.tif", "*.json"))[0]:
            self.filesChosen.emit(paths)

    def _remove_more(self) -> None:
        self.more_trees = []
        self.told.say()
        self.changed.emit()

    def _trees_chosen(self) -> None:
        """The further files belong to the trees with which they came."""
        if name_of(self.trees.value()) != self._first:
            self.more_trees = []
            self.told.say()

    def _area_typed(self, area: float) -> None:
        if area > LARGEST_PLOT_HA:
            self.unit.set_value("m2")
        self.changed.emit()

    def _zone_chosen(self) -> None:
        self._zone_label = self.zone.currentText()
        self.crsChosen.emit(self.zone.value())

    def show_zone(self, code: str, suggested: dict[str, str] | None = None) -> None:
        """`suggested` are labels by code. They come first, and stay until others are given."""
        self._suggested = self._suggested if suggested is None else suggested
        zones = sorted(province_zones(), key=lambda zone: alphabetical(zone.label))
        entries = [("", tr("degrees, or the layer's CRS")), *self._suggested.items()]
        entries += [(zone.code, zone.label) for zone in zones]
        labels = [label for other, label in entries if other == code]
        if self._zone_label not in labels and code not in ("", *self._suggested):  # the province is not known
            entries.insert(1, (code, next((f"{zone.name} ({code})" for zone in zones if zone.code == code), code)))
        self.zone.clear()
        for value, label in entries:
            self.zone.addItem(label, value)
        self.zone.setCurrentIndex(
            self.zone.findText(self._zone_label) if self._zone_label in labels else self.zone.findData(code)
        )

    def take(self, found: ClassifiedFiles) -> None:
        """Files of trees join those that were chosen before, and a file of the same name takes the other's place."""
        earlier = [source for source in (self.trees.value(), *self.more_trees) if source]
        if found.sources["TREES"] and self.trees.layer() is not None:
            earlier = []
            self.plots.set_value("")
        again = {name_of(source): source for source in found.sources["TREES"]}
        trees = list(
            dict.fromkeys([*(again.get(name_of(source), source) for source in earlier), *found.sources["TREES"]])
        )
        self.trees.set_value(next(iter(trees), ""))
        self.more_trees = trees[1:]
        self.plots.set_value(next(iter(found.sources["PLOTS"]), self.plots.value()))
        self.told.say(*found.lines)

    def refresh(self) -> None:
        ready, self._first = bool(self.trees.value()), name_of(self.trees.value())
        self.welcome.setVisible(not ready)
        self.sample.setVisible(not ready)
        self.more.say(
            tr("Extra tree files: {names}", names=", ".join(map(name_of, self.more_trees))) * bool(self.more_trees)
        )
        self.fewer.setVisible(bool(self.more_trees))

    def parameters(self) -> Parameters:
        return {
            "PLOTS": self.plots.value(),
            "TREES": self.trees.value(),
            "MORE_TREES": list(self.more_trees),
            "FOREST_TYPE": self.forest.value(),
            "PLOT_AREA": round(self.area.value() * _HECTARES[self.unit.value()], 8),
        }

    def restore(self, values: Parameters) -> None:
        self.plots.set_value(values.get("PLOTS"))
        self.trees.set_value(values.get("TREES"))
        self.more_trees = list(values.get("MORE_TREES", ()))
        self.forest.set_value(values.get("FOREST_TYPE"))
        self.unit.set_value(values.get("unit", self.unit.value()))
        self.area.blockSignals(True)
        self.area.setValue(values.get("PLOT_AREA", 0) / _HECTARES[self.unit.value()])
        self.area.blockSignals(False)
