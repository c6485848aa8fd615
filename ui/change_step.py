"""The dock's way to the two tools on change: their own dialogs, filled in with what the dock already knows."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsApplication
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QDialog, QGroupBox

from ..core.vocabulary.language import tr
from ..core.vocabulary.types import Parameters
from .algorithm_dialog import given, open_dialog
from .result_layers import ResultLayers
from .widgets import beside, button, form


class ChangeStep(QGroupBox):
    """`known` gives the dock's parameters of the plots and of the report, and its layers."""

    def __init__(self, known: Callable[[], tuple[Parameters, ResultLayers]]) -> None:
        super().__init__(tr("5. Change over time"))
        self._known = known
        self.dialog: QDialog | None = None
        self.plots = button(tr("Two censuses…"), lambda: self.open("stockchange"))
        self.maps = button(tr("Two maps…"), lambda: self.open("landemissions"))
        form(beside(self.plots, self.maps), parent=self)

    def open(self, tool: str) -> None:
        parameters, layers = self._known()
        sample = {name: layers.source("sampleinventory", f"OUTPUT_{name}") for name in ("TREES", "STRATA")}
        if tool == "landemissions":
            parameters = {name: parameters.get(name) for name in ("STRATA", "STRATUM_FIELD", "CODES", "TITLE")}
            parameters.update(MAP_FROM=parameters["STRATA"], CLASS_FROM=parameters["STRATUM_FIELD"])
            parameters["STOCKS"] = layers.strata_table()
            if sample["STRATA"] and parameters["STRATA"] == sample["STRATA"]:
                parameters.update(MAP_TO=layers.source("sampleinventory", "OUTPUT_STRATA_LATER"), YEARS=5)
        elif sample["TREES"] and parameters.get("TREES") == sample["TREES"]:
            parameters["TREES_LATER"] = layers.source("sampleinventory", "OUTPUT_TREES_LATER")
        algorithm = QgsApplication.processingRegistry().algorithmById(f"forestcarbon:{tool}")
        own = {name: value for name, value in given(parameters).items() if algorithm.parameterDefinition(name)}
        self.dialog = open_dialog(tool, own, lambda inputs, results: None)

    def shut_down(self) -> None:
        if self.dialog is not None and not sip.isdeleted(self.dialog):
            self.dialog.algorithmFinished.disconnect()
