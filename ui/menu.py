"""One menu and one toolbar button. The dock is made when it is first asked for."""

from __future__ import annotations

from typing import Any

from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..algorithms.base import ICON
from ..algorithms.dependencies import missing_packages
from ..core.language import tr
from .manual import Manual

_NAME = "&Forest Carbon"


class Menu:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.dock: Any = None
        self.pages: Any = None
        self.opener = QAction(QIcon(ICON), tr("Open Forest Carbon"), iface.mainWindow())
        self.opener.setObjectName("forest_carbon_open")
        self.opener.triggered.connect(self.open)
        self.manual = QAction(tr("Manual"), iface.mainWindow())
        self.manual.triggered.connect(self._open_manual)
        iface.addToolBarIcon(self.opener)
        for action in (self.opener, self.manual):
            iface.addPluginToMenu(_NAME, action)

    def open(self) -> None:
        if missing := missing_packages():
            self.iface.messageBar().pushWarning("Forest Carbon", missing)
            return
        if self.dock is None:
            from .dock import Dock

            self.dock = Dock(self.iface)
            self.iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock, [], True)
            width = self.dock.fontMetrics().height() * 23
            self.iface.mainWindow().resizeDocks([self.dock], [width], Qt.Orientation.Horizontal)
        self.dock.setUserVisible(True)

    def _open_manual(self) -> None:
        self.pages = self.pages or Manual(self.iface.mainWindow())
        self.pages.open()

    def remove(self) -> None:
        self.iface.removeToolBarIcon(self.opener)
        for action in (self.opener, self.manual):
            self.iface.removePluginMenu(_NAME, action)
            sip.delete(action)
        if self.pages is not None:
            sip.delete(self.pages)
        if self.dock is not None:
            self.dock.shut_down()
            self.iface.removeDockWidget(self.dock)
            sip.delete(self.dock)
            self.dock = None
