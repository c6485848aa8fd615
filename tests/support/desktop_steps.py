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
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QMimeData, QObject, QPoint, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices, QDragEnterEvent, QDropEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget
from qgis.utils import iface

OUT, FILES = Path(os.environ["FOREST_CARBON_OUT"]), Path(os.environ["FOREST_CARBON_FILES"])
LEFT = Qt.MouseButton.LeftButton
seen = {"errors": [], "opened": [], "actions": 0}
window, project, canvas = iface.mainWindow(), QgsProject.instance(), iface.mapCanvas()


class Viewer(QObject):
    """Stands where the browser would."""

    @pyqtSlot(QUrl)
    def open(self, address):
        seen["opened"].append(address.toLocalFile())


def pause(milliseconds):
    """Unlike QTest.qWait, it lets other Python threads run, as QGIS's own event loop does."""
    end = time.monotonic() + milliseconds / 1000
    while time.monotonic() < end:
        QCoreApplication.processEvents()
        time.sleep(0.002)


def wait(condition=lambda: True, seconds=90):
    end = time.monotonic() + seconds
    pause(40)
    while not condition():
        assert time.monotonic() < end and not seen["errors"], "timed out"
        pause(10)
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def idle(job):
    wait(lambda: not job.busy)
    pause(60)  # the canvas follows the layers a moment later


def click(widget, place=None):
    """One action. The widget must be where the user can see it without scrolling."""
    place = place or widget.rect().center()
    assert widget.isEnabled() and widget.visibleRegion().contains(place), f"{widget} cannot be clicked"
    seen["actions"] += 1
    QTest.mouseClick(widget, LEFT, pos=place)
    wait()


def choose(box, index):
    """One action: the list is opened, and an entry in it is clicked."""
    assert index >= 0
    click(box)
    entries, entry = box.view(), box.model().index(index, 0)
    pause(QApplication.doubleClickInterval() + 50)  # a list ignores an earlier click
    entries.scrollTo(entry)
    QTest.mouseClick(entries.viewport(), LEFT, pos=entries.visualRect(entry).center())
    wait()
    assert not entries.isVisible()


def type_in(field, text):
    """One action."""
    click(field, QPoint(8, field.height() // 2))
    field.selectAll()
    QTest.keyClicks(field, text)
    wait()


def drop(widget, paths):
    """One action."""
    seen["actions"] += 1
    files = QMimeData()
    files.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    how = QPoint(20, 20), Qt.DropAction.CopyAction, files, LEFT, Qt.KeyboardModifier.NoModifier
    QApplication.sendEvent(widget, QDragEnterEvent(*how))
    QApplication.sendEvent(widget, QDropEvent(*how))
    wait()
    idle(widget)


def press(job, widget):
    click(widget)
    idle(job)


def rows(layer, *fields):
    return [[feature[field] for field in fields] for feature in layer.getFeatures()]


def result_layer(job, key):
    return project.mapLayer(job.work.outputs.get(key, ""))


def picture(name, of=window):
    """Only where FOREST_CARBON_PICTURES is set, since drawing the map takes time."""
    if os.environ.get("FOREST_CARBON_PICTURES"):
        pause(400)
        wait(lambda: not canvas.isDrawing())
        of.grab().save(str(OUT / f"{name}.png"))


def open_dock():
    """Gives the dock's tabs."""
    window.findChild(QAction, "forest_carbon_open").trigger()
    dock = window.findChild(QDockWidget, "forest_carbon_dock")
    wait(lambda: dock.tabs is not None)
    wait()
    return dock.tabs


def start(main):
    width, height = map(int, os.environ["FOREST_CARBON_SCREEN"].split("x"))
    window.setGeometry(0, 0, width, height - 70)  # less a task bar and the window's title
    for other in window.findChildren(QDockWidget):
        other.setVisible(other.objectName() == "Layers")
    iface.messageBar().clearWidgets()
    viewer = Viewer()
    QDesktopServices.setUrlHandler("file", viewer.open)
    faulthandler.enable(sys.__stderr__)
    warnings.filterwarnings("error", module=r"forest_carbon\..*")
    sys.excepthook = lambda *error: seen["errors"].append("".join(traceback.format_exception(*error)))
    try:
        main()
        seen["window"] = [window.width(), window.height()]
    except Exception:
        seen["errors"].append(traceback.format_exc())
        window.grab().save(str(OUT / "failure.png"))
    (OUT / "seen.json").write_text(json.dumps(seen), encoding="utf-8")
    os._exit(0)
