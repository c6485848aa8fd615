"""What the plugin adds to QGIS, and takes away again."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsApplication

from .algorithms.provider import Provider
from .core.vocabulary.language import set_language

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .ui.menu import Menu


class ForestCarbonPlugin:
    def __init__(self, iface: QgisInterface | None = None) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        self.menu: Menu | None = None
        set_language(QgsApplication.locale())

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self.iface is not None:
            from .ui.menu import Menu

            self.menu = Menu(self.iface)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
            self.menu = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
