"""Runs inside the QGIS desktop: a provincial office's job on synthetic files, through the dock's own widgets."""

import os
import shutil
import sys
import zipfile
from pathlib import Path

from qgis.core import QgsLayoutExporter
from qgis.PyQt.QtCore import QMimeData, QObject, QPoint, Qt, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices, QDragEnterEvent, QDropEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

sys.path.append(os.environ["FOREST_CARBON_SUPPORT"])
from desktop_steps import OUT, choose, click, open_dock, picture, project, seen, start, wait

DATA = OUT / "Hạt kiểm lâm"


class Viewer(QObject):
    """Stands where the browser would."""

    @pyqtSlot(QUrl)
    def open(self, address):
        seen.setdefault("opened", []).append(address.toLocalFile())


def act(action, *arguments):
    seen["actions"] = seen.get("actions", 0) + 1
    return action(*arguments)


def drop(widget, paths):
    files = QMimeData()
    files.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    how = QPoint(20, 20), Qt.DropAction.CopyAction, files, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    QApplication.sendEvent(widget, QDragEnterEvent(*how))
    QApplication.sendEvent(widget, QDropEvent(*how))
    wait()


def rows(layer, *fields):
    return [[feature[field] for field in fields] for feature in layer.getFeatures()]


def idle(job, text):
    wait(lambda: text.text() and not job.runner.busy)


def do_the_job():
    job = act(open_dock).job
    act(drop, job, DATA.iterdir())
    wait(job.check.questions.buttons)
    seen["sorted"], seen["zones"] = job.data.told.text(), [job.data.zone.itemText(row) for row in range(3)]
    picture("office-question")
    act(click, job.check.questions.buttons()[0])
    idle(job, job.check.verdict)
    seen["read"] = job.check.read.text()
    act(job.folder.setFilePath, str(DATA))
    picture("office-checked")
    act(job.run_button.click)
    idle(job, job.result)
    act(job.regional.heading.setText, "Trữ lượng các-bon rừng 2025 (số liệu giả lập)")
    act(job.regional.make.click)
    idle(job, job.regional.estimate)
    picture("office-report")
    act(job.regional.open.click)
    act(job.regional.print_map.click)
    layout = project.layoutManager().printLayouts()[0]
    settings = QgsLayoutExporter.ImageExportSettings()
    settings.dpi = 90
    QgsLayoutExporter(layout).exportToImage(str(OUT / "office-map.png"), settings)
    seen["map_crs"] = layout.referenceMap().crs().authid()
    plots, strata = job.outputs.layer("plotcarbon"), job.outputs.layer("regionalcarbon", "OUTPUT_STRATA")
    seen["plots"] = rows(plots, "n_trees", "n_dead", "stems_ha", "ba_m2ha")
    seen["regions"] = dict(rows(job.outputs.layer("regionalcarbon"), "region", "area_ha"))
    seen["classes"] = [[one.label() for one in layer.renderer().ranges()] for layer in (plots, strata)]
    seen["estimate"] = job.regional.estimate.text()
    return job


def choose_again_and_by_owner(job):
    layers = len(project.mapLayers())
    drop(job, [DATA / "So_lieu_OTC_2025.xlsx"])
    idle(job, job.check.verdict)
    seen["kept"] = [job.parameters().get("CRS"), len(job.parameters()["MORE_TREES"]), job.check.questions.buttons()]
    choose(job.regional.regions, job.regional.regions.findData("STRATUM_REGION=churung"))
    job.regional.make.click()
    idle(job, job.regional.estimate)
    seen["owners"] = [
        dict(rows(job.outputs.layer("regionalcarbon"), "region", "area_ha")),
        len(project.mapLayers()) - layers,
    ]


def report_after_a_change(job):
    """Other equations are chosen, and then a file is saved anew, each time without a click on Calculate."""

    def reported():
        noticed, before = bool(job.outdated.text()), job.outputs.source("plotcarbon", "OUTPUT")
        job.regional.make.click()
        idle(job, job.regional.estimate)
        again = job.outputs.source("plotcarbon", "OUTPUT") != before
        total = sum(tonnes for (tonnes,) in rows(job.outputs.layer("regionalcarbon"), "co2e_t"))
        seen.setdefault("changes", []).append([noticed, again, bool(job.outdated.text()), total])

    project.write(str(OUT / "office.qgz"))
    project.read(str(OUT / "office.qgz"))
    reported()
    choose(job.equations, job.equations.findData("huy2016-national"))
    job.scroll.ensureWidgetVisible(job.regional.make)
    picture("office-outdated")
    reported()
    choose(job.equations, 0)
    reported()
    with zipfile.ZipFile(DATA / "So_lieu_OTC_2025_to2.xlsx", "a") as archive:
        archive.comment = b"mended"
    reported()


def run_from_more(job):
    before = job.outputs.source("plotcarbon", "OUTPUT")
    job.more.click()
    wait(job.dialog.isVisible)
    job.dialog.setParameters({**job.dialog.createProcessingParameters(), "CARBON_FRACTION": 0.5, "SITE_ERROR": 0})
    QTest.mouseClick(job.dialog.runButton(), Qt.MouseButton.LeftButton)
    wait(lambda: job.outputs.source("plotcarbon", "OUTPUT") not in (before, ""))
    job.dialog.close()
    job.regional.make.click()
    idle(job, job.regional.estimate)
    seen["more"] = [job.parameters(), Path(job.report_file).read_text(encoding="utf-8").count("Tỷ lệ các-bon là 0,5")]
    seen["more_report"], before = job.report_file, job.report_file
    job.regional.more.click()
    wait(job.dialog.isVisible)
    job.dialog.setParameters({**job.dialog.createProcessingParameters(), "CONFIDENCE": 90})
    QTest.mouseClick(job.dialog.runButton(), Qt.MouseButton.LeftButton)
    wait(lambda: job.report_file != before)
    job.dialog.close()
    seen["more_regional"] = job.regional.parameters()
    seen["layers"] = [node.name() for node in project.layerTreeRoot().children()]
    picture("office-more")


def repeat(job):
    """From a folder that has been moved, in a new project."""
    record = Path(job.report_file).relative_to(DATA).with_name("forest-carbon-run.json")
    moved = shutil.copytree(DATA, OUT / "moved")
    seen["repeated"] = []

    def opened(text):
        project.clear()
        drop(job, [moved / record])
        idle(job, text)
        seen["repeated"].append(text.text())

    opened(job.regional.estimate)
    book = moved / "So_lieu_OTC_2025_to2.xlsx"
    with zipfile.ZipFile(book, "a") as archive:
        archive.comment = b"saved again"
    opened(job.regional.estimate)
    picture("office-repeated")
    book.unlink()
    opened(job.data.told)


def main():
    shutil.copytree(
        Path(os.environ["FOREST_CARBON_FILES"]) / "province", DATA, ignore=shutil.ignore_patterns("*.json", "*.md")
    )
    viewer = Viewer()
    QDesktopServices.setUrlHandler("file", viewer.open)
    job = do_the_job()
    for step in (choose_again_and_by_owner, report_after_a_change, run_from_more, repeat):
        step(job)


QTimer.singleShot(500, lambda: start(main))
