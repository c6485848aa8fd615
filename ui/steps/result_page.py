"""The last page: the result in one sentence, its main cautions, and the files."""

from __future__ import annotations

from html import escape
from pathlib import Path

from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QWidget

from ...core.vocabulary.language import tr
from ..runs.chosen_files import vector_layer
from ..runs.job_runner import Ran
from ..runs.result_layers import ResultLayers
from ..runs.work import Work
from ..widgets.basic import Text, busy_cursor, button, column
from .labels import Wording

_MOST_CAUTIONS = 2


class ResultPage(QWidget):
    failed = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.headline, self.repeated, self.cautions, self.saved = Text(), Text(), Text(), Text()
        self._work, self._report = Work(), Path()
        self.workbook = button(tr("Open the workbook"), lambda: _open(self._report.with_suffix(".xlsx")))
        self.print_map = button(tr("Map for printing"), self._print_map)
        self.folder = button(tr("Open the folder"), lambda: _open(self._report.parent))
        texts = self.headline, self.repeated, self.cautions
        column(*texts, self.workbook, self.print_map, self.folder, self.saved, parent=self).addStretch()

    def show_result(self, ran: Ran, work: Work, repeated: list[str]) -> None:
        """`repeated` compares the run with the record that it was made from."""
        self._work, self._report = work, Path(ran.results["OUTPUT_REPORT"])
        warnings, edits = list(map(Wording(work), ran.warnings)), len(work.data.edits + work.report.edits)
        self.print_map.setVisible(ResultLayers(work.outputs).coloured() is not None)
        self.headline.show_html(f"<b>{escape(ran.headline)}</b>")
        self.repeated.say(
            *repeated,
            tr("Your corrections are included, and the report lists them: {count}.", count=edits) * bool(edits),
        )
        further = len(warnings) - _MOST_CAUTIONS
        more = tr("Further warnings in the report: {count}.", count=further) * (further > 0)
        self.cautions.say(*warnings[:_MOST_CAUTIONS], more, fault=True)
        temporary = tr(
            'The files are in a temporary folder, which is deleted when QGIS closes. To keep them, go back and choose a folder under "Save in".'
        )
        self.saved.say(temporary * (not work.folder))

    def open_report(self) -> None:
        _open(self._report)

    def _print_map(self) -> None:
        layers, given, path = (
            ResultLayers(self._work.outputs),
            self._work.report.parameters,
            self._report.with_name("map.pdf"),
        )
        if layers.coloured() is None:
            return self.failed.emit(
                tr("The result's layers are no longer in the project. Go back, and make the report again.")
            )
        forest_map = vector_layer(given.get("STRATA", ""))
        try:
            with busy_cursor():
                layers.print_map(path, given.get("TITLE", ""), None if forest_map is None else forest_map.crs())
        except QgsProcessingException as error:
            return self.failed.emit(str(error))
        _open(path)


def _open(path: Path) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))
