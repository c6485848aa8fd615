"""One menu and one toolbar button. The dock is made when it is first asked for."""

from __future__ import annotations

from html import escape
from typing import TYPE_CHECKING

from qgis.core import Qgis
from qgis.gui import QgisInterface
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QAction

from ..algorithms.framework.base import ICON, MANUAL_SCHEME
from ..algorithms.framework.dependencies import PAGES, missing_packages
from ..core.vocabulary.language import tr
from .density_download import RECORD, DensityDownload
from .manual import Manual

if TYPE_CHECKING:  # it imports pandas
    from .dock import Dock

_NAME = "&Forest Carbon"


class Menu(QObject):
    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self.iface = iface
        self.dock: Dock | None = None
        self.pages: Manual | None = None
        self.opener = QAction(QIcon(ICON), tr("Open Forest Carbon"), iface.mainWindow())
        self.opener.setObjectName("forest_carbon_open")
        self.opener.triggered.connect(self.open)
        self.manual = QAction(tr("Manual"), iface.mainWindow())
        self.manual.triggered.connect(lambda: self.open_manual(QUrl()))
        self.densities = QAction(tr("Download the global wood density table"), iface.mainWindow())
        self.densities.triggered.connect(self.get_densities)
        self.download: DensityDownload | None = None
        QDesktopServices.setUrlHandler(MANUAL_SCHEME, self.open_manual)
        iface.addToolBarIcon(self.opener)
        for action in (self.opener, self.densities, self.manual):
            iface.addPluginToMenu(_NAME, action)

    def open(self) -> None:
        if missing := missing_packages(PAGES):
            self.iface.messageBar().pushWarning("Forest Carbon", missing)
            return
        if self.dock is None:
            from .dock import Dock

            self.dock = Dock(self.iface)
            self.iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock, [], True)
            width = self.dock.fontMetrics().height() * 23
            self.iface.mainWindow().resizeDocks([self.dock], [width], Qt.Orientation.Horizontal)
        self.dock.setUserVisible(True)

    def get_densities(self) -> None:
        if missing := missing_packages(PAGES):
            self.iface.messageBar().pushWarning("Forest Carbon", missing)
            return
        self.densities.setEnabled(False)
        self.iface.messageBar().pushInfo("Forest Carbon", tr("Downloading the table from {address}…", address=RECORD))
        self.download = DensityDownload(self)
        self.download.finished.connect(self._got_densities)

    def _got_densities(self, worked: bool, sentence: str) -> None:
        self.densities.setEnabled(True)
        level = Qgis.MessageLevel.Success if worked else Qgis.MessageLevel.Warning
        self.iface.messageBar().pushMessage("Forest Carbon", escape(sentence), level, 0)

    @pyqtSlot(QUrl)
    def open_manual(self, address: QUrl) -> None:
        """The Help button of an algorithm's dialog leads here too."""
        self.pages = self.pages or Manual(self.iface.mainWindow())
        self.pages.open(address.path().strip("/"))

    def remove(self) -> None:
        QDesktopServices.unsetUrlHandler(MANUAL_SCHEME)
        self.iface.removeToolBarIcon(self.opener)
        for action in (self.opener, self.densities, self.manual):
            self.iface.removePluginMenu(_NAME, action)
            sip.delete(action)
        if self.download is not None:
            self.download.finished.disconnect()
            sip.delete(self.download)
        if self.pages is not None:
            sip.delete(self.pages)
        if self.dock is not None:
            self.dock.shut_down()
            self.iface.removeDockWidget(self.dock)
            sip.delete(self.dock)
            self.dock = None
