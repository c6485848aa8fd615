"""Renews docs/images from the QGIS desktop, on the synthetic sample and the synthetic province: `make pictures`.

It starts QGIS once for each language, and QGIS then runs this same file. The pictures of reports need Qt WebKit.
"""

from __future__ import annotations

import os
import shutil
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsLayoutExporter
from qgis.PyQt.QtCore import QRect, QSize, Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QImage, QPainter, QRegion
from qgis.PyQt.QtWidgets import QApplication, QDialogButtonBox

if TYPE_CHECKING:
    from forest_carbon.ui.panel import Panel
    from forest_carbon.ui.tabs import Tabs

_IN_QGIS = "FOREST_CARBON_SUPPORT" in os.environ
if _IN_QGIS:
    sys.path.append(os.environ["FOREST_CARBON_SUPPORT"])
    import desktop_steps as user

_PAGE = QSize(900, 760)  # the top of a report, in pixels
_STOCK_FORM = QSize(940, 420)
_MAP_DPI = 80
_COLOURS = 256
_INSPECTED_PLOT = 42  # its position in the sample
_STEPS_TO_THE_RESULT = 3


def _report_picture(name: str) -> None:
    """Of the report that was opened last."""
    from qgis.PyQt.QtWebKitWidgets import QWebPage

    page, loaded = QWebPage(), list[bool]()
    page.loadFinished.connect(loaded.append)
    page.setViewportSize(_PAGE)
    page.mainFrame().setScrollBarPolicy(Qt.Orientation.Vertical, Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    page.mainFrame().load(QUrl.fromLocalFile(user.seen["opened"][-1]))
    user.wait(lambda: loaded)
    image = QImage(_PAGE, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    painter = QPainter(image)
    page.mainFrame().render(painter, QRegion(QRect(image.rect())))
    painter.end()
    image.save(str(user.OUT / f"{name}.png"))


def _start_with_sample(job: Panel, kind: str) -> None:
    if job.new.isVisible():
        user.click(job.new)
    user.click(job.jobs.buttons[kind])
    user.press(job, job.data.sample)


def _make_report(job: Panel) -> None:
    """From any step. The result's sentence is printed, to compare with the figures in the manual."""
    for _ in range(_STEPS_TO_THE_RESULT):
        if not job.result.isVisible():
            user.press(job, job.main)
    user.iface.messageBar().clearWidgets()
    user.click(job.main)
    user.seen.setdefault("results", []).append(job.made and job.made.headline)


def _stock(tabs: Tabs, job: Panel) -> None:
    _start_with_sample(job, "stock")
    user.press(job, job.main)
    user.picture("check")
    user.click(user.canvas.viewport(), job.map.pixel_of(_INSPECTED_PLOT))
    user.picture("inspector")
    tabs.setCurrentWidget(job)
    user.wait()
    _make_report(job)
    _report_picture("report")
    user.click(job.back)
    box = job.report.area["RASTERS"].box
    user.choose(box, next(at for at in range(box.count()) if "canopy" in box.itemText(at).lower()))
    _make_report(job)
    user.project.layerTreeRoot().findLayer(job.map.layer("plots")).setItemVisibilityChecked(False)  # and its labels
    user.picture("map")
    tabs.setCurrentWidget(tabs.browser)
    user.picture("equations", tabs)
    tabs.setCurrentWidget(job)
    user.wait()


def _change(job: Panel) -> None:
    _start_with_sample(job, "change")
    _make_report(job)
    user.picture("change")
    _report_picture("change-report")


def _emissions(job: Panel) -> None:
    """The stocks come from a stock report on the sample, as in the tutorial."""
    _start_with_sample(job, "stock")
    _make_report(job)
    _start_with_sample(job, "emissions")
    user.press(job, job.data.fill_stocks)
    form = QApplication.activeModalWidget()
    form.resize(_STOCK_FORM)
    user.picture("stocks", form)
    user.click(form.buttons.button(QDialogButtonBox.StandardButton.Cancel))
    _make_report(job)


def _province(job: Panel, prefix: str) -> None:
    if job.new.isVisible():
        user.click(job.new)
    user.click(job.jobs.buttons["stock"])
    user.drop(job, [path for path in (user.FILES / "province").iterdir() if path.suffix not in (".json", ".md")])
    user.press(job, job.main)
    user.picture(f"{prefix}question")
    while job.notice.cards.buttons():
        user.press(job, job.notice.cards.buttons()[0])
    user.click(job.check.see)
    job.window_of_data.resize(job.window_of_data.width(), 480)
    job.window_of_data.show_table("trees")
    user.picture(f"{prefix}data", job.window_of_data)
    user.click(job.window_of_data.done_button)
    _make_report(job)
    user.picture(f"{prefix}report")
    user.click(job.result.print_map)
    layout = user.project.layoutManager().printLayouts()[-1]
    QgsLayoutExporter(layout).renderPageToImage(0, QSize(), _MAP_DPI).save(str(user.OUT / f"{prefix}map.png"))


def _take_pictures() -> None:
    tabs = user.open_dock()
    if os.environ["FOREST_CARBON_PICTURES"] == "vi":
        return _province(tabs.job, "office-")
    _stock(tabs, tabs.job)
    for task in (_change, _emissions, lambda job: _province(job, "province-")):
        user.project.clear()
        QApplication.processEvents()
        task(tabs.job)


def main(folder: Path) -> None:
    """Only the pictures that a page uses are kept. All of them stay in `folder`."""
    from PIL import Image

    from support import ROOT
    from support.installed import desktop

    pages = "".join(page.read_text("utf-8") for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")])
    for language in ("en", "vi"):
        shutil.rmtree(folder / language, ignore_errors=True)
        (folder / language).mkdir(parents=True)
        seen = desktop(folder / language, language, script=Path(__file__).resolve(), FOREST_CARBON_PICTURES=language)
        if seen["errors"]:
            raise SystemExit("\n".join(seen["errors"]))
        print(*dict.fromkeys(seen["results"]), sep="\n")
    for taken in folder.glob("*/*.png"):
        if f"images/{taken.name}" in pages:
            small = Image.open(taken).convert("RGB").quantize(_COLOURS, Image.Quantize.FASTOCTREE)
            small.save(ROOT / "docs" / "images" / taken.name, optimize=True)


if _IN_QGIS:
    QTimer.singleShot(500, lambda: user.start(_take_pictures))
elif __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
