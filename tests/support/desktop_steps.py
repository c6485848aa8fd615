"""What the scripts share that run inside the QGIS desktop. FOREST_CARBON_OUT names the folder for what they saw."""

import faulthandler
import json
import os
import sys
import time
import traceback
import warnings
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QEvent, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QDockWidget
from qgis.utils import iface

OUT = Path(os.environ["FOREST_CARBON_OUT"])
seen = {"errors": []}
window, project, canvas = iface.mainWindow(), QgsProject.instance(), iface.mapCanvas()


def wait(condition=lambda: True, seconds=60):
    end = time.monotonic() + seconds
    QTest.qWait(60)
    while not condition():
        assert time.monotonic() < end, "timed out"
        QTest.qWait(20)
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def click(widget):
    assert widget.isEnabled() and widget.isVisible()
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton)


def choose(box, index):
    box.setCurrentIndex(index)
    box.activated.emit(index)


def picture(name):
    QTest.qWait(400)
    wait(lambda: not canvas.isDrawing())
    window.grab().save(str(OUT / f"{name}.png"))


def open_dock():
    window.findChild(QAction, "forest_carbon_open").trigger()
    wait()
    return window.findChild(QDockWidget, "forest_carbon_dock")


def start(main):
    width, height = map(int, os.environ.get("FOREST_CARBON_SCREEN", "1280x800").split("x"))
    window.setGeometry(0, 0, width, height)
    for other in window.findChildren(QDockWidget):
        other.setVisible(other.objectName() == "Layers")
    iface.messageBar().clearWidgets()
    faulthandler.enable(sys.__stderr__)
    warnings.filterwarnings("error", module=r"forest_carbon\..*")
    sys.excepthook = lambda *error: seen["errors"].append("".join(traceback.format_exception(*error)))
    try:
        main()
    except Exception:
        seen["errors"].append(traceback.format_exc())
        window.grab().save(str(OUT / "failure.png"))
    (OUT / "seen.json").write_text(json.dumps(seen), encoding="utf-8")
    os._exit(0)
