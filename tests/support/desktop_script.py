"""Runs inside the QGIS desktop (`qgis --code`), uses the plugin as a person would, and writes down what it saw.

FOREST_CARBON_OUT names the folder for `seen.json` and the screenshots.
"""

import faulthandler
import gc
import json
import os
import sys
import time
import traceback
import warnings
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsGui
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QDialogButtonBox, QDockWidget, QTextBrowser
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


def history():
    if hasattr(QgsGui, "historyProviderRegistry"):
        return [entry.entry["python_command"] for entry in QgsGui.historyProviderRegistry().queryEntries()]
    from processing.core.ProcessingLog import ProcessingLog

    return [entry.text for entry in ProcessingLog.getLogEntries()]


def traces():
    return {
        "docks": len(window.findChildren(QDockWidget, "forest_carbon_dock"))
        + len(window.findChildren(QTextBrowser, "forest_carbon_manual")),
        "actions": len(window.findChildren(QAction, "forest_carbon_open")),
        "menus": sum("Forest Carbon" in action.text() for action in iface.pluginMenu().actions()),
        "provider": QgsApplication.processingRegistry().providerById("forestcarbon") is not None,
        "tasks": QgsApplication.taskManager().countActiveTasks(),
    }


def read_manual():
    qgis.utils.plugins["forest_carbon"].menu.manual.trigger()
    manual = window.findChild(QTextBrowser, "forest_carbon_manual")
    wait()
    manual.grab().save(str(OUT / "manual.png"))
    seen["manual"] = manual.toPlainText()
    manual.close()


def ask_for_help():
    import processing

    dialog = processing.createAlgorithmDialog("forestcarbon:regionalcarbon")
    dialog.show()
    click(dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Help))
    manual = window.findChild(QTextBrowser, "forest_carbon_manual")
    wait(manual.isVisible)
    manual.grab().save(str(OUT / "help.png"))
    seen["help"] = manual.cursorForPosition(QPoint(30, 12)).block().text()
    manual.close()
    dialog.close()


def use_sample(dock):
    job = dock.job
    picture("empty")
    click(job.sample)
    wait(lambda: job.problems.count())
    seen["recognised"] = job.read.text()
    click(job.run_button)
    wait(lambda: job.result.text())
    seen["result"] = job.result.text()
    picture("calculate")
    plots = iface.activeLayer()
    feature = next(f for f in plots.getFeatures() if f["stratum"] == "Evergreen, rich")
    pixel = canvas.getCoordinateTransform().transform(feature.geometry().asPoint())
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(round(pixel.x()), round(pixel.y())))
    wait(lambda: dock.inspector.view is not None)
    selected = plots.selectedFeatures()[0]
    seen["inspected"] = [
        dock.tabs.currentIndex(),
        selected["plot_ref"],
        selected["agb_tha"],
        dock.inspector.head.text(),
    ]
    picture("inspector")
    seen["chart"] = dock.inspector.chart.pixmap().height()
    plots.selectAll()
    wait(lambda: len(dock.inspector.view.chosen) > 1)
    seen["several"] = dock.inspector.view.title
    picture("several")
    dock.tabs.setCurrentIndex(0)
    job.problems.itemClicked.emit(job.problems.item(0))
    wait()
    seen["problem"] = [plots.selectedFeatureCount(), round(canvas.scale()), dock.tabs.currentIndex()]
    seen["first"] = next(plots.getFeatures())["agb_tha"]


def run_again_and_report(dock):
    job = dock.job
    job.corrections.setChecked(True)
    choose(job.columns.boxes["HEIGHT"], 1)  # don't use
    wait(lambda: job.read.text())
    seen["corrected"] = job.read.text()
    job.scroll.ensureWidgetVisible(job.columns)
    picture("columns")
    job.corrections.setChecked(False)
    job.run_button.click()
    click(job.cancel)
    seen["cancelled"] = [job.runner.busy, len(project.mapLayers())]
    choose(job.columns.boxes["HEIGHT"], 0)
    choose(job.equations, job.equations.findData("huy2016-national"))
    job.run_button.click()
    wait(lambda: job.result.text())
    seen["again"] = [next(iface.activeLayer().getFeatures())["method"], len(project.mapLayers())]
    choose(job.equations, 0)
    job.run_button.click()
    wait(lambda: job.result.text() and job.read.text())
    job.report_button.click()
    wait(lambda: job.estimate.text())
    seen["estimate"], seen["report"] = job.estimate.text(), Path(job._report).read_text(encoding="utf-8")[:400]
    picture("report")
    dock.tabs.setCurrentIndex(2)
    seen["mass"] = dock.browser.list.topLevelItem(0).text(1)
    for row in (1, 4):
        dock.browser.list.topLevelItem(row).setSelected(True)
    picture("equations")
    dock.tabs.setCurrentIndex(0)


def answer_questions(dock):
    job, before = dock.job, (dock.job.plots.value(), dock.job.trees.value())
    rows = [f"K1,{year},{n},{10 * dbh},x" for year in (2016, 2021) for n, dbh in enumerate((12, 31, 24, 18, 40, 9))]
    (OUT / "censuses.csv").write_text("\n".join(["plot,year,tag,dbh,crew", *rows]))
    job.plots.set_value("")
    job.trees.set_value(str(OUT / "censuses.csv"))
    job.area.setValue(0.02)
    job.trees.changed.emit()
    seen["questions"] = []
    while wait(lambda: job.questions.buttons() or job.verdict.text()) or job.questions.buttons():
        picture(f"question-{len(seen['questions'])}")
        seen["questions"].append(job.questions.buttons()[0].answer.label)
        click(job.questions.buttons()[0])
    seen["answered"] = [job.parameters(), job.read.text()]
    picture("answered")
    job.area.setValue(0)
    choose(job.equations, 0)
    job.plots.set_value(before[0])
    job.trees.set_value(before[1])
    job.trees.changed.emit()
    wait(lambda: job.read.text())


def reopen_and_leave(dock):
    job = dock.job
    choose(job.forest, job.forest.findData("bamboo"))
    before = job.parameters()
    project.write(str(OUT / "project.qgz"))
    project.clear()
    seen["cleared"] = job.parameters()
    project.read(str(OUT / "project.qgz"))
    wait(lambda: job.read.text())
    seen["remembered"] = job.parameters() == before and dock.inspector.layer is not None
    job.trees.set_value(str(Path(os.environ["FOREST_CARBON_FILES"]) / "trees-mm.csv"))
    job.trees.changed.emit()
    wait(lambda: job.verdict.text())
    seen["refusal"] = [job.verdict.text(), job.read.text(), job.columns.isVisible()]
    picture("refusal")
    job.trees.set_value(before["TREES"])
    job.run_button.click()
    project.removeAllMapLayers()  # in the middle of a run
    wait()
    seen["removed"] = [job.runner.busy, job.sample.isVisible(), job.run_button.isEnabled(), len(project.mapLayers())]
    job.sample.click()  # and the plugin is unloaded in the middle of this one


def main():
    width, height = map(int, os.environ.get("FOREST_CARBON_SCREEN", "1280x800").split("x"))
    window.setGeometry(0, 0, width, height)
    for other in window.findChildren(QDockWidget):
        other.setVisible(other.objectName() == "Layers")
    iface.messageBar().clearWidgets()
    seen["pandas_at_start"] = "pandas" in sys.modules
    read_manual()
    ask_for_help()
    dock = open_dock()
    for step in (use_sample, run_again_and_report, answer_questions, reopen_and_leave):
        step(dock)
    seen["history"], seen["loaded"] = history(), traces()
    del dock
    assert qgis.utils.unloadPlugin("forest_carbon")
    wait(lambda: not QgsApplication.taskManager().countActiveTasks())
    gc.collect()
    project.clear()
    seen["unloaded"] = traces()
    assert qgis.utils.loadPlugin("forest_carbon") and qgis.utils.startPlugin("forest_carbon")
    dock = open_dock()
    click(dock.job.sample)
    wait(lambda: dock.job.problems.count())
    seen["reloaded"] = traces()


def start():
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


QTimer.singleShot(500, start)
