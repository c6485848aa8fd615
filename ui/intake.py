"""How data come into a job: dropped or chosen files, the record of a run, the sample, or stocks that are typed in."""

from __future__ import annotations

from html import escape
from pathlib import Path

import pandas as pd
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QDialog, QFileDialog, QInputDialog, QMessageBox, QWidget

from ..algorithms.layers.sheet_files import sheet_file
from ..core.change.class_areas import class_table
from ..core.reading.headers import rank
from ..core.review.stock_form import StockRow, known_classes
from ..core.vocabulary.errors import InputError
from ..core.vocabulary.language import quoted, tr
from ..core.vocabulary.types import Parameters
from .runs.background import Background
from .runs.chosen_files import SortedFiles, assign, columns_of, sort_files
from .runs.job_runner import JobRunner
from .runs.map_classes import map_reader
from .runs.record import Record, is_record
from .runs.result_layers import FILES, ResultLayers, new_folder
from .runs.task_runner import Outcome, Runner
from .runs.work import CHANGE, EMISSIONS, REPORT_BY, Work
from .steps.report_page import plain_column
from .steps.stock_window import StockWindow
from .widgets.sources import file_kinds, name_of

_YEARS_OF_THE_SAMPLE = 5


class Intake(QObject):
    taken = pyqtSignal(object, list)  # the work, which may be a new one, and what to tell the user
    repeated = pyqtSignal(object)
    failed = pyqtSignal(str)
    busyChanged = pyqtSignal()

    def __init__(self, panel: QWidget, runner: JobRunner) -> None:
        super().__init__(panel)
        self.work, self._panel, self._cache = Work(), panel, runner.cache
        self._background, self._tools = Background(self), Runner(self)
        self._earlier_strata = ""  # the layer of stocks by stratum that the job before has made
        self.dialog: QDialog | None = None
        self._background.failed.connect(self.failed)
        for part in (self._background, self._tools):
            part.busyChanged.connect(lambda _: self.busyChanged.emit())

    @property
    def busy(self) -> bool:
        return self._background.busy or self._tools.busy

    def stop(self, wait: bool = False) -> None:
        self._background.stop(wait)
        self._tools.stop(wait)

    def leave(self, work: Work) -> None:
        layers = ResultLayers(work.outputs)
        layers.put_away()
        if layers.source("sampleinventory", "OUTPUT_STRATA"):
            self._earlier_strata = layers.source("regionalcarbon", "OUTPUT_STRATA") or self._earlier_strata

    def browse(self) -> None:
        if paths := QFileDialog.getOpenFileNames(self._panel, tr("Choose files…"), "", file_kinds(more="*.json"))[0]:
            self.take_files(paths)

    def take_files(self, paths: list[str]) -> None:
        if records := list(filter(is_record, paths)):
            return self._open_record(Path(records[0]))
        self._background.start(lambda: sort_files(paths, self._cache), self._sorted)

    def _sorted(self, found: SortedFiles) -> None:
        if not self.work.job:
            self._assign(found, Work(found.likeliest_job(), folder=self.work.folder))
        elif found.competes_with(self.work):
            self._ask_to_add_or_replace(found)
        else:
            self._assign(found, self.work)

    def _ask_to_add_or_replace(self, found: SortedFiles) -> None:
        question = tr("This job already has data. Do the new files belong to the same survey, or do they replace it?")
        box = self.dialog = QMessageBox(QMessageBox.Icon.Question, "Forest Carbon", question, parent=self._panel)
        fresh = Work(self.work.job, folder=self.work.folder)
        for label, work in ((tr("Add to the data"), self.work), (tr("Replace the data"), fresh)):
            box.addButton(label, QMessageBox.ButtonRole.AcceptRole).clicked.connect(
                lambda _=False, work=work: self._assign(found, work)
            )
        box.addButton(QMessageBox.StandardButton.Cancel)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.open()

    def _assign(self, found: SortedFiles, work: Work) -> None:
        forest_map, lines = work.report.parameters.get("STRATA"), assign(found, work)
        if work.report.parameters.get("STRATA") != forest_map:
            self.report_by_the_map(work)
        self.taken.emit(work, lines)

    def report_by_the_map(self, work: Work | None = None) -> None:
        """If the forest map has a plain column of communes or districts, and nothing else is chosen."""
        report = (work or self.work).report
        if not report.parameters.keys() & set(REPORT_BY):
            columns = columns_of(report.parameters.get("STRATA", ""), self._cache)
            report.put(
                "STRATUM_REGION", plain_column([name for name in columns if rank(name, "region") == 1], "region")
            )

    def _open_record(self, file: Path) -> None:
        try:
            record = Record.read(file)
        except InputError as error:
            return self.failed.emit(str(error))
        if missing := record.missing():
            sentence = tr(
                "The record of the run needs these files: {names}. Put the files in the same folder as the "
                "record, and open the record again.",
                names=quoted(missing, 20),
            )
            return self.failed.emit(sentence)
        self.repeated.emit(record)

    def load_sample(self) -> None:
        folder = new_folder(self.work.folder)
        files = {output: str(folder / name) for output, name in FILES["sampleinventory"].items()}
        self._tools.start("sampleinventory", {}, files, self._sample_made)

    def _sample_made(self, outcome: Outcome) -> None:
        if not outcome.results:
            return self.failed.emit(" ".join(outcome.log.errors))
        work, layers = self.work, ResultLayers(self.work.outputs)
        layers.show("sampleinventory", outcome.results)
        own = {
            name.removeprefix("OUTPUT_"): layers.source("sampleinventory", name) for name in FILES["sampleinventory"]
        }
        if work.job == EMISSIONS:
            stocks = self._earlier_strata if QgsProject.instance().mapLayer(self._earlier_strata) else ""
            given = {
                "MAP_FROM": own["STRATA"],
                "MAP_TO": own["STRATA_LATER"],
                "YEARS": _YEARS_OF_THE_SAMPLE,
                "STOCKS": stocks,
            }
        else:
            given = {name: own[name] for name in ("TREES", "PLOTS", *["TREES_LATER"] * (work.job == CHANGE))}
            work.report.choose("STRATA", own["STRATA"])
        for name, value in given.items():
            work.data.choose(name, value)
        self.taken.emit(work, [tr("The sample is synthetic. It describes no real forest.")])

    def fill_in_stocks(self) -> None:
        given = self.work.data.parameters
        legends = [source for source in [given.get("STOCKS", ""), *self.work.files] if sheet_file(source)]
        parameters = self.work.calls(False)[0].parameters
        try:
            for name, of_map in (("CLASS_FROM", "MAP_FROM"), ("CLASS_TO", "MAP_TO")):
                if of_map in parameters and name not in parameters and not self._find_classes(parameters, name, of_map):
                    return
            read = map_reader(parameters)
        except InputError as error:
            return self.failed.emit(str(error))

        def classes() -> tuple[pd.DataFrame, dict[str, StockRow], str]:
            table = class_table(*read())
            return table, *known_classes(legends, table["class"].tolist())

        self._background.start(classes, lambda found: self._show_stock_window(*found))

    def _find_classes(self, parameters: Parameters, name: str, of_map: str) -> bool:
        """The user is asked for the column of classes, unless its header is plain."""
        columns = columns_of(parameters[of_map], self._cache)
        header = plain_column(columns, "stratum") or plain_column(columns, "land_class")
        if not header:
            question = tr("Which column of {name} has the classes?", name=name_of(parameters[of_map]))
            header, is_chosen = QInputDialog.getItem(self._panel, "Forest Carbon", escape(question), columns, 0, False)
            self.work.data.put(name, header := header * is_chosen)
        parameters[name] = header
        return bool(header)

    def _show_stock_window(self, classes: pd.DataFrame, known: dict[str, StockRow], unit: str) -> None:
        def saved() -> None:
            self.work.data.choose("STOCKS", str(path))
            self.taken.emit(self.work, [tr("The stocks were saved as {path}.", path=path)])

        # What the user has typed must outlast the temporary folder.
        kept_in = self.work.folder or str(Path(QgsApplication.qgisSettingsDirPath()) / "forest_carbon")
        path = new_folder(kept_in) / "stocks.csv"
        self.dialog = StockWindow(self._panel, classes, known, unit, path)
        self.dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.dialog.accepted.connect(saved)
        self.dialog.open()
