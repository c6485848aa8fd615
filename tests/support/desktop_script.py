"""Runs inside the QGIS desktop (`qgis --code`), uses the plugin on its sample, and writes down what it saw."""

import gc
import os
import re
import sys
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication
from qgis.gui import QgsGui
from qgis.PyQt.QtCore import QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QWheelEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QDialogButtonBox, QDockWidget, QTextBrowser
from qgis.utils import iface

sys.path.append(os.environ["FOREST_CARBON_SUPPORT"])
from desktop_steps import (
    FILES,
    OUT,
    canvas,
    choose,
    click,
    drop,
    idle,
    open_dock,
    picture,
    press,
    project,
    result_layer,
    seen,
    start,
    type_in,
    wait,
    window,
)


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
    import processing

    qgis.utils.plugins["forest_carbon"].menu.manual.trigger()
    manual = window.findChild(QTextBrowser, "forest_carbon_manual")
    wait()
    seen["manual"] = manual.toPlainText()
    manual.close()
    dialog = processing.createAlgorithmDialog("forestcarbon:regionalcarbon")
    dialog.show()
    wait()
    click(dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Help))
    wait(manual.isVisible)
    seen["help"] = manual.cursorForPosition(QPoint(30, 12)).block().text()
    manual.close()
    dialog.close()


def on_to_the_result(job):
    while not job.result.isVisible():
        press(job, job.main)
        assert not job.notice.refusal.isVisible(), job.notice.refusal.text()
    return {"headline": job.result.headline.text(), **job.made.record.numbers}


def start_with_the_sample(job, name):
    if job.new.isVisible():
        click(job.new)
    click(job.jobs.buttons[name])
    seen.setdefault("why_not", []).append([job.main.isEnabled(), job.why.text()])
    press(job, job.data.sample)


def turn_the_wheel(widget):
    place, none = QPointF(widget.rect().center()), Qt.KeyboardModifier.NoModifier
    rest = Qt.MouseButton.NoButton, none, Qt.ScrollPhase.NoScrollPhase, False
    QApplication.sendEvent(widget, QWheelEvent(place, place, QPoint(), QPoint(0, -120), *rest))


def inspect_the_sample(tabs, job):
    start_with_the_sample(job, "stock")
    before = dict(job.work.data.parameters)
    for widget in (job.data.fields["FOREST_TYPE"], job.data.fields["PLOT_AREA"].amount, job.data.fields["TREES"].box):
        turn_the_wheel(widget)
    seen["wheel"] = job.work.data.parameters == before
    type_in(job.data.fields["PLOT_AREA"].amount, "1,250")
    seen["unclear"] = [job.main.isEnabled(), job.why.text()]
    job.data.fields["PLOT_AREA"].amount.selectAll()
    QTest.keyClick(job.data.fields["PLOT_AREA"].amount, Qt.Key.Key_Delete)
    press(job, job.main)
    review = job.checked.review
    seen["summary"], seen["labelled"] = job.check.summary.text(), job.map.layer("plots").featureCount()
    problem = next(one for one in review.problems if one.plot >= 0)
    entry = job.check.item_of(problem)
    job.check.list.scrollToItem(entry)
    click(job.check.list.viewport(), job.check.list.visualItemRect(entry).center())
    wait(lambda: not canvas.isDrawing())
    off_centre = (job.map.pixel_of(problem.plot) - canvas.viewport().rect().center()).manhattanLength()
    seen["problem"] = [off_centre, round(canvas.scale()), tabs.currentIndex()]
    iface.setActiveLayer(job.map.layer("provinces"))
    click(canvas.viewport(), job.map.pixel_of(problem.plot))
    inspector, data = tabs.inspector, job.window_of_data
    seen["inspected"] = [
        tabs.currentIndex(),
        review.names[problem.plot],
        review.plots["agb_tha"][problem.plot],
        inspector.head.text(),
    ]
    picture("inspector")

    def shown_row():
        found = data.model.data(data.view.currentIndex()), data.filter.currentText()
        data.close()
        return found

    click(inspector.heaviest.viewport(), QPoint(10, 5))
    seen["heaviest"] = [inspector.heaviest.topLevelItem(0).text(1), *shown_row()]
    wait(lambda: inspector.chart.figure is not None)
    chart, tree = inspector.chart, inspector.view.trees.dropna(subset=["agb_kg"]).nlargest(1, "d_used").iloc[0]
    x, y = chart.figure.transFigure.inverted().transform(
        chart.figure.axes[0].transData.transform((tree["d_used"], tree["h_used"]))
    )
    click(chart, QPoint(round(x * chart.pixmap().width()), round((1 - y) * chart.height())))
    seen["charted"] = [tree["d_used"], *shown_row()]
    tabs.setCurrentIndex(0)
    wait()


def report_the_sample(tabs, job):
    click(job.main)
    layers = len(project.mapLayers())
    job.main.click()
    job.cancel.click()
    seen["cancelled"] = [job.busy, job.report.isVisible(), len(project.mapLayers()) - layers]
    seen["stock"], layers = on_to_the_result(job), len(project.mapLayers())
    picture("report")
    result_layer(job, "plotcarbon OUTPUT").selectAll()
    wait(lambda: tabs.inspector.view is not None and len(tabs.inspector.view.chosen) > 1)
    seen["several"] = tabs.inspector.view.title
    tabs.setCurrentIndex(2)
    seen["mass"] = tabs.browser.list.topLevelItem(0).text(1)
    tabs.setCurrentIndex(0)
    wait()
    click(job.back)
    canopy = job.report.area["RASTERS"].box
    choose(canopy, 1)
    on_to_the_result(job)
    page = Path(job.made.results["OUTPUT_REPORT"]).read_text(encoding="utf-8")
    seen["mapped"] = [
        type(result_layer(job, "carbonmap OUTPUT")).__name__,
        re.findall("<h2>(.*)</h2>", page),
        len(project.mapLayers()) - layers,
    ]
    picture("map")
    click(job.back)
    choose(canopy, 0)
    on_to_the_result(job)


def measure_change(tabs, job):
    """Emissions come first, since they take the stocks of the strata from the job before."""
    for name in ("emissions", "change"):
        start_with_the_sample(job, name)
        seen[name] = on_to_the_result(job)
        seen[name]["layers"] = [project.mapLayer(layer).name() for layer in job.work.outputs.values()]
        picture(name)
        drop(job, [Path(job.made.results["OUTPUT_REPORT"]).with_name("forest-carbon-run.json")])
        seen[name]["repeated"] = job.result.repeated.text() * job.result.isVisible()


def answer_questions(tabs, job):
    rows = [
        f"K1,{year},{n},{10 * dbh + year - 2016},x"
        for year in (2016, 2021)
        for n, dbh in enumerate((12, 31, 24, 18, 40, 9))
    ]
    (OUT / "censuses.csv").write_text("\n".join(["plot,year,tag,dbh,crew", *rows]))
    for wants_change in (True, False):
        click(job.new)
        drop(job, [OUT / "censuses.csv"])
        type_in(job.data.fields["PLOT_AREA"].amount, "200")
        press(job, job.main)
        if wants_change:
            press(job, next(one for one in job.notice.cards.buttons() if one.answer.tool))
            seen["offered"] = [job.work.job, job.work.data.parameters["TREES"]]
    while job.notice.cards.buttons():
        press(job, job.notice.cards.buttons()[0])
    seen["answered"] = dict(job.work.data.parameters)
    press(job, job.notice.take_back)
    seen["taken_back"] = sorted(job.work.data.parameters)


def reopen_and_leave(tabs, job):
    before = job.work
    project.write(str(OUT / "project.qgz"))
    project.clear()
    seen["cleared"] = [job.work.data.parameters, job.jobs.isVisible()]
    project.read(str(OUT / "project.qgz"))
    idle(job)
    seen["remembered"] = job.work == before and job.data.isVisible()
    text = (FILES.with_name("stored") / "dock-0.2.json").read_text(encoding="utf-8")
    project.writeEntry("forest_carbon", "dock", text.replace("/data/", f"{FILES / 'province'}/"))
    project.write(str(OUT / "earlier.qgz"))
    project.read(str(OUT / "earlier.qgz"))
    idle(job)
    seen["earlier"] = on_to_the_result(job)
    start_with_the_sample(job, "stock")
    for _ in range(3):
        job.main.click()
    project.removeAllMapLayers()  # in the middle of a run
    idle(job)
    seen["removed"] = [job.data.sample.isVisible(), job.main.isEnabled(), len(project.mapLayers())]
    job.data.sample.click()  # and the plugin is unloaded in the middle of this one


def main():
    seen["pandas_at_start"] = "pandas" in sys.modules
    read_manual()
    tabs = open_dock()
    for step in (inspect_the_sample, report_the_sample, measure_change, answer_questions, reopen_and_leave):
        step(tabs, tabs.job)
    seen["history"], seen["loaded"] = history(), traces()
    del tabs
    assert qgis.utils.unloadPlugin("forest_carbon")
    wait(lambda: not QgsApplication.taskManager().countActiveTasks())
    gc.collect()
    project.clear()
    seen["unloaded"] = traces()
    assert qgis.utils.loadPlugin("forest_carbon") and qgis.utils.startPlugin("forest_carbon")
    start_with_the_sample(open_dock().job, "stock")
    wait(lambda: not QgsApplication.taskManager().countActiveTasks())
    seen["reloaded"] = traces()


QTimer.singleShot(500, lambda: start(main))
