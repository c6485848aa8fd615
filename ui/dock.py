"""The dock. It opens at once, and its tabs follow when the libraries have been loaded on another thread."""

from __future__ import annotations

import gc
from importlib.util import find_spec
from threading import Thread
from typing import TYPE_CHECKING

from qgis.gui import QgisInterface, QgsDockWidget
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QLabel

from ..algorithms.framework.dependencies import load_pandas
from ..core.vocabulary.language import tr

if TYPE_CHECKING:  # it imports pandas
    from .tabs import Tabs


def _load() -> None:
    load_pandas()
    from ..algorithms.framework import run  # noqa: F401
    from ..core.equations.catalogue import bundled
    from ..core.regions.maps import ecoregion_names
    from ..core.reports.charts import new_chart
    from . import tabs  # noqa: F401

    for first_use in (bundled, ecoregion_names, new_chart):
        first_use()


class Dock(QgsDockWidget):
    def __init__(self, iface: QgisInterface) -> None:
        super().__init__("Forest Carbon", iface.mainWindow())
        self.setObjectName("forest_carbon_dock")
        self._iface = iface
        self.tabs: Tabs | None = None
        self.setWidget(QLabel(tr("Forest Carbon is starting…"), alignment=Qt.AlignmentFlag.AlignCenter))
        if find_spec("pyarrow") is not None:  # see `load_pandas`
            load_pandas()
        self._loading, self._waiting = Thread(target=_load, daemon=True), QTimer(self, interval=30)
        self._waiting.timeout.connect(self._build)
        # Importing sets off Python's garbage collector, which would delete other plugins' widgets on that thread.
        self._was_collecting = gc.isenabled()
        gc.disable()
        self._loading.start()
        self._waiting.start()

    def _build(self) -> None:
        if not self._loading.is_alive():
            from .tabs import Tabs

            self._stop_waiting()
            self.widget().deleteLater()
            self.tabs = Tabs(self._iface)
            self.setWidget(self.tabs)

    def _stop_waiting(self) -> None:
        self._waiting.stop()
        self._loading.join()
        if self._was_collecting:
            gc.enable()

    def shut_down(self) -> None:
        self._stop_waiting()
        if self.tabs is not None:
            self.tabs.shut_down()
