"""The dock: the job, the inspector and the equation browser, each on a tab."""

from __future__ import annotations

from qgis.gui import QgisInterface, QgsDockWidget
from qgis.PyQt.QtWidgets import QTabWidget

from ..core.vocabulary.language import tr
from .browser import Browser
from .calculate_tab import CalculateTab
from .inspector import Inspector


class Dock(QgsDockWidget):
    def __init__(self, iface: QgisInterface) -> None:
        super().__init__("Forest Carbon", iface.mainWindow())
        self.setObjectName("forest_carbon_dock")
        self.job, self.inspector, self.browser = CalculateTab(iface), Inspector(iface), Browser()
        self.tabs = QTabWidget()
        for page, name in ((self.job, tr("Calculate")), (self.inspector, tr("Plots")), (self.browser, tr("Equations"))):
            self.tabs.addTab(page, name)
        self.setWidget(self.tabs)
        self.job.computed.connect(self.inspector.follow)
        self.job.check.problems.plotWanted.connect(self.inspector.select)
        self.inspector.picked.connect(self._show_inspector)

    def _show_inspector(self) -> None:
        self.tabs.setCurrentWidget(self.inspector)

    def shut_down(self) -> None:
        """Stops what runs in the background, and waits for it."""
        self.job.shut_down()
        self.inspector.shut_down()
