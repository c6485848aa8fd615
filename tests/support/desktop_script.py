"""Runs inside the QGIS desktop (`qgis --code`), uses the plugin as a person would, and writes down what it saw.

FOREST_CARBON_OUT names the folder for `seen.json` and the screenshots.
"""

import gc
import os
import re
import sys
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication
from qgis.gui import QgsGui
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QDialogButtonBox, QDockWidget, QTextBrowser
from qgis.utils import iface

sys.path.append(os.environ["FOREST_CARBON_SUPPORT"])
from desktop_steps import OUT, canvas, choose, click, open_dock, picture, project, seen, start, wait, window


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
    click(job.data.sample)
    wait(lambda: job.check.problems.count())
    seen["recognised"] = job.check.read.text()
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
    job.check.problems.itemClicked.emit(job.check.problems.item(0))
    wait()
    seen["problem"] = [plots.selectedFeatureCount(), round(canvas.scale()), dock.tabs.currentIndex()]
    seen["first"] = next(plots.getFeatures())["agb_tha"]


def run_again_and_report(dock):
    job = dock.job
    job.check.corrections.setChecked(True)
    choose(job.check.columns.boxes["HEIGHT"], 1)  # don't use
    wait(lambda: job.check.read.text())
    seen["corrected"] = job.check.read.text()
    job.scroll.ensureWidgetVisible(job.check.columns)
    picture("columns")
    job.check.corrections.setChecked(False)
    job.run_button.click()
    click(job.cancel)
    seen["cancelled"] = [job.runner.busy, len(project.mapLayers())]
    choose(job.check.columns.boxes["HEIGHT"], 0)
    choose(job.equations, job.equations.findData("huy2016-national"))
    job.run_button.click()
    wait(lambda: job.result.text())
    seen["again"] = [next(iface.activeLayer().getFeatures())["method"], len(project.mapLayers())]
    choose(job.equations, 0)
    job.run_button.click()
    wait(lambda: job.result.text() and job.check.read.text())
    job.regional.make.click()
    wait(lambda: job.regional.estimate.text())
    seen["estimate"], seen["report"] = (
        job.regional.estimate.text(),
        Path(job.report_file).read_text(encoding="utf-8")[:400],
    )
    picture("report")
    measure_change(job)
    layers, canopy = len(project.mapLayers()), job.regional.canopy.box
    choose(canopy, 1)
    job.regional.make.click()
    wait(lambda: job.regional.estimate.text())
    page = Path(job.report_file).read_text(encoding="utf-8")
    seen["mapped"] = [
        type(job.outputs.coloured()).__name__,
        re.findall("<h2>(.*)</h2>", page),
        len(project.mapLayers()) - layers,
    ]
    picture("map")
    choose(canopy, 0)
    dock.tabs.setCurrentIndex(2)
    seen["mass"] = dock.browser.list.topLevelItem(0).text(1)
    for row in (1, 4):
        dock.browser.list.topLevelItem(row).setSelected(True)
    picture("equations")
    dock.tabs.setCurrentIndex(0)


def measure_change(job):
    """The dialogs come filled in, so Run is all that is left."""
    before = set(project.mapLayers())
    for name, opener in (("visits", job.change.plots), ("maps", job.change.maps)):
        job.scroll.ensureWidgetVisible(opener)
        click(opener)
        dialog, results = job.change.dialog, []
        dialog.algorithmFinished.connect(lambda worked, found, results=results: results.append(dict(found)))
        wait()
        dialog.grab().save(str(OUT / f"{name}-dialog.png"))
        dialog.runButton().click()
        wait(results.__len__)
        wait()
        dialog.close()
        seen[name] = {key: value for key, value in results[0].items() if isinstance(value, float)}
        added = [project.mapLayer(key) for key in project.mapLayers().keys() - before]
        seen[name]["layers"] = sorted(layer.name() for layer in added)
        for node in project.layerTreeRoot().findLayers():
            node.setItemVisibilityChecked(node.layer() in added or node.layer() == job.outputs.layer("regionalcarbon"))
            node.setExpanded(node.layer() in added)
        picture(name)
        project.removeMapLayers([layer.id() for layer in added])
    for layer in (job.outputs.coloured(), job.outputs.layer("plotcarbon")):
        project.layerTreeRoot().findLayer(layer.id()).setItemVisibilityChecked(True)


def answer_questions(dock):
    job, before = dock.job, (dock.job.data.plots.value(), dock.job.data.trees.value())
    rows = [f"K1,{year},{n},{10 * dbh},x" for year in (2016, 2021) for n, dbh in enumerate((12, 31, 24, 18, 40, 9))]
    (OUT / "censuses.csv").write_text("\n".join(["plot,year,tag,dbh,crew", *rows]))
    job.data.plots.set_value("")
    job.data.trees.set_value(str(OUT / "censuses.csv"))
    job.data.area.setValue(200)
    job.data.trees.changed.emit()
    seen["questions"] = []
    while wait(lambda: job.check.questions.buttons() or job.check.verdict.text()) or job.check.questions.buttons():
        picture(f"question-{len(seen['questions'])}")
        for offer in (one for one in job.check.questions.buttons() if one.answer.tool):
            offer.click()
            seen["offered"] = [
                job.change.dialog.algorithm().name(),
                job.change.dialog.createProcessingParameters()["TREES"],
            ]
            job.change.dialog.close()
        seen["questions"].append(job.check.questions.buttons()[0].answer.label)
        click(job.check.questions.buttons()[0])
    seen["answered"] = [job.parameters(), job.check.read.text()]
    picture("answered")
    job.data.area.setValue(0)
    choose(job.equations, 0)
    job.data.plots.set_value(before[0])
    job.data.trees.set_value(before[1])
    job.data.trees.changed.emit()
    wait(lambda: job.check.read.text())


def reopen_and_leave(dock):
    job, entry = dock.job, project.readEntry("forest_carbon", "dock")[0]
    stored = Path(os.environ["FOREST_CARBON_FILES"]).with_name("stored") / "dock-0.1.json"
    for text in (stored.read_text(encoding="utf-8"), entry):
        project.writeEntry("forest_carbon", "dock", text)
        project.write(str(OUT / "earlier.qgz"))
        project.read(str(OUT / "earlier.qgz"))
        seen.setdefault("stored", [job.parameters(), job.regional.parameters()["BUNDLED_REGIONS"]])
    choose(job.data.forest, job.data.forest.findData("bamboo"))
    before = job.parameters()
    project.write(str(OUT / "project.qgz"))
    project.clear()
    seen["cleared"] = job.parameters()
    project.read(str(OUT / "project.qgz"))
    wait(lambda: job.check.read.text())
    seen["remembered"] = job.parameters() == before and dock.inspector.layer is not None
    job.data.trees.set_value(str(Path(os.environ["FOREST_CARBON_FILES"]) / "trees-mm.csv"))
    job.data.trees.changed.emit()
    wait(lambda: job.check.verdict.text())
    seen["refusal"] = [job.check.verdict.text(), job.check.read.text(), job.check.columns.isVisible()]
    picture("refusal")
    job.data.trees.set_value(before["TREES"])
    job.run_button.click()
    project.removeAllMapLayers()  # in the middle of a run
    wait()
    seen["removed"] = [
        job.runner.busy,
        job.data.sample.isVisible(),
        job.run_button.isEnabled(),
        len(project.mapLayers()),
    ]
    job.data.sample.click()  # and the plugin is unloaded in the middle of this one


def main():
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
    click(dock.job.data.sample)
    wait(lambda: dock.job.check.problems.count())
    seen["reloaded"] = traces()


QTimer.singleShot(500, lambda: start(main))
