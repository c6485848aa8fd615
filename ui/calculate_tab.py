"""The tab that leads through the job: data, columns, problems, the run, and the regional report."""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path

from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer
from qgis.gui import QgisInterface, QgsFileWidget
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices, QDragEnterEvent, QDropEvent
from qgis.PyQt.QtWidgets import QDialog, QGroupBox, QProgressBar, QVBoxLayout, QWidget

from ..algorithms.framework.settings import remembered_density_table
from ..core.equations.set_names import set_in_words, sets_offered_for
from ..core.vocabulary.errors import InputError
from ..core.vocabulary.language import quoted, tr
from ..core.vocabulary.types import Parameters
from .algorithm_dialog import given, open_dialog, renamed
from .change_step import ChangeStep
from .check_step import CheckStep
from .chosen_files import classify_files, vector_layer
from .data_step import DataStep, name_of
from .record import Record, Step, is_record
from .report_step import ReportStep
from .result_layers import MAP_FILES, PLOT_FILES, REPORT_FILES, SAMPLE_FILES, ResultLayers, new_files, zoom_to
from .task_runner import Outcome, RunFeedback, Runner
from .widgets import Choice, Text, beside, busy_cursor, button, form, scrolling

_ENTRY = ("forest_carbon", "dock")  # in the project, as JSON
_FROM_THE_PLOTS = ("PLOTS", "PLOT_PROBLEMS", "ANSWERS")  # what the dock itself gives to the report


class CalculateTab(QWidget):
    computed = pyqtSignal(object, object)  # the layers of plots and of trees

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self.iface, self.runner, self.outputs = iface, Runner(self), ResultLayers({})
        self.report_file, self._restoring, self._trees_name = "", False, ""
        self.dialog: QDialog | None = None
        self._ran = Step()  # of the plots that the report uses
        self._soon = QTimer(self, singleShot=True, interval=300)
        self._soon.timeout.connect(self._check)
        self._reveal = QTimer(self, singleShot=True, interval=150)  # once the text has found its place
        self._reveal.timeout.connect(self._scroll_to_told)
        self._build()
        self._connect()
        self._told: QWidget = self.result
        self.setAcceptDrops(True)
        self._restore()

    def _build(self) -> None:
        self.data, self.check, self.regional = DataStep(), CheckStep(self.iface.mapCanvas()), ReportStep()
        self.change = ChangeStep(lambda: ({**self.regional.parameters(), **self.parameters()}, self.outputs))
        self.equations = Choice({name: set_in_words(name) for name in sets_offered_for("trees")})
        self.folder = QgsFileWidget()
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.folder.lineEdit().setPlaceholderText(tr("a temporary folder"))
        self.run_button, self.result = button(tr("Calculate carbon"), self.run), Text()
        self.more, carbon = button(tr("More…"), self._more_of_plots), QGroupBox(tr("3. Carbon of the plots"))
        rows = (tr("Equations"), self.equations), (tr("Save in"), self.folder), beside(self.run_button, self.more)
        self.outdated = Text()
        form(*rows, self.result, self.outdated, parent=carbon)
        self.scroll, column = scrolling()
        for step in (self.data, self.check, carbon, self.regional, self.change):
            column.addWidget(step)
        column.addStretch()
        self.progress, self.cancel = QProgressBar(), button(tr("Cancel"), self.runner.stop)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.scroll)
        layout.addLayout(beside(self.progress, self.cancel))

    def _connect(self) -> None:
        self.runner.busyChanged.connect(self._update)
        self.runner.progressChanged.connect(self._show_progress)
        for signal in (self.data.changed, self.equations.activated, self.check.columns.changed):
            signal.connect(self._changed)
        self.data.filesChosen.connect(self.take_files)
        self.data.sampleWanted.connect(self.load_sample)
        self.data.crsChosen.connect(self.check.columns.choose_crs)
        self.check.questions.answered.connect(self._answered)
        self.check.questions.toolWanted.connect(self.change.open)
        for signal in (self.regional.make.clicked, self.regional.questions.answered):
            signal.connect(lambda *_: self._with_fresh_plots(self._report))
        self.regional.more.clicked.connect(lambda: self._with_fresh_plots(self._more_of_report))
        self.regional.open.clicked.connect(lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(self.report_file)))
        self.regional.print_map.clicked.connect(lambda: self._print_map())
        for signal in (self.regional.changed, self.folder.fileChanged):
            signal.connect(self._save)
        project = QgsProject.instance()
        project.readProject.connect(self._restore)
        project.cleared.connect(self._restore)
        project.layersRemoved.connect(self._update)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(any(url.isLocalFile() for url in event.mimeData().urls()))

    def dropEvent(self, event: QDropEvent) -> None:
        paths = [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]
        QTimer.singleShot(0, lambda: self.take_files(paths))  # the program that they came from waits for the drop
        event.accept()

    def take_files(self, paths: list[str]) -> None:
        if records := list(filter(is_record, paths)):
            return self._repeat(Path(records[0]))
        with busy_cursor():
            found = classify_files(paths)
            self.data.take(found)
            sample = [self.outputs.source("sampleinventory", f"OUTPUT_{name}") for name in ("STRATA", "CANOPY")]
            self.regional.take(found, stale=sample if found.sources["TREES"] else [])
        self._changed()

    def _show_progress(self, percent: float) -> None:
        self.progress.setValue(int(percent))

    def _update(self, *_: object) -> None:
        ready, mapped = bool(self.data.trees.value()), self.outputs.coloured()
        self.data.refresh()
        self.check.set_ready(ready)
        self.run_button.setEnabled(ready)
        self.regional.make.setEnabled(self.outputs.layer("plotcarbon") is not None)
        self.regional.open.setVisible(bool(self.report_file))
        self.regional.print_map.setVisible(isinstance(mapped, QgsVectorLayer) and mapped.isSpatial())
        self.progress.setValue(0)
        for widget in (self.progress, self.cancel):
            widget.setVisible(self.runner.busy)

    def _changed(self, *_: object) -> None:
        """The answers hold for as long as the trees are those of the same file or layer."""
        name = name_of(self.data.trees.value())
        if name != self._trees_name and self._trees_name and not self._restoring:
            self.check.restore({}, {}, [])
            self.data.show_zone("", {})
        self._trees_name = name or self._trees_name
        self.data.show_zone(self.check.columns.chosen.get("CRS", ""))
        self._save()
        self.check.forget()
        self._find_outdated()
        self._update()
        self._soon.start()

    def _find_outdated(self) -> bool:
        """Whether the plots on the map were calculated from other inputs than those in the dock."""
        known = self._ran.parameters and self.data.trees.value() and self.outputs.layer("plotcarbon") is not None
        found = bool(known) and self._ran.outdated_by(self._all_inputs())
        sentence = tr(
            "The plots were calculated with different data or settings. They will be calculated again before "
            "a report is made."
        )
        self.outdated.say(sentence * found, fault=True)
        return found

    def _answered(self) -> None:
        self._adopt(self.parameters(), self.check.questions.history)

    def _adopt(self, parameters: Parameters, answers: list[str]) -> None:
        """Each parameter goes to the field that can show it, so that no field shows what does not hold."""
        self.data.restore(parameters)
        self.equations.set_value(parameters.get("EQUATIONS"))
        shown = {*self.data.parameters(), "EQUATIONS"}
        self.check.adopt({name: value for name, value in parameters.items() if name not in shown}, answers)
        self._trees_name = ""
        self._changed()

    def _save(self, *_: object) -> None:
        if not self._restoring:
            state = {**self.data.parameters(), **self.regional.shown(), "EQUATIONS": self.equations.value()}
            state.update(unit=self.data.unit.value(), folder=self.folder.filePath(), outputs=self.outputs.ids)
            state.update(columns=self.check.columns.state(), ran=asdict(self._ran))
            for prefix, cards in (("", self.check.questions), ("report_", self.regional.questions)):
                state.update({f"{prefix}answers": cards.given, f"{prefix}history": cards.history})
            QgsProject.instance().writeEntry(*_ENTRY, json.dumps(state))

    def _restore(self, *_: object) -> None:
        self.runner.stop()
        try:
            state = dict(json.loads(QgsProject.instance().readEntry(*_ENTRY, "{}")[0]))
        except (ValueError, TypeError):
            state = {}
        self._restoring, self.report_file, self.outputs = True, "", ResultLayers(state.get("outputs", {}))
        self._ran, self._trees_name = Step(**state.get("ran", {})), ""
        self.data.restore({"unit": "ha", **state})
        self.data.show_zone("", {})
        self.equations.set_value(state.get("EQUATIONS"))
        self.folder.setFilePath(state.get("folder", ""))
        self.check.restore(state.get("columns", {}), state.get("answers", {}), state.get("history", []))
        self.regional.restore(state)
        self.regional.questions.restore(state.get("report_answers", {}), state.get("report_history", []))
        for text in (self.data.told, self.result, self.regional.estimate):
            text.say()
        self._changed()
        self._restoring = False
        QTimer.singleShot(0, self._announce)

    def _announce(self) -> None:
        self.computed.emit(self.outputs.layer("plotcarbon"), self.outputs.layer("plotcarbon", "OUTPUT_TREES"))

    def parameters(self) -> Parameters:
        return given(self.check.applied_to({**self.data.parameters(), "EQUATIONS": self.equations.value()}))

    def _report_run(self) -> tuple[str, Parameters, dict[str, str]]:
        """The algorithm, its inputs and its files. With a raster, the report is that of a map."""
        own = {
            "PLOTS": self.outputs.ids.get("plotcarbon OUTPUT"),
            "PLOT_PROBLEMS": self.outputs.source("plotcarbon", "OUTPUT_PROBLEMS"),
            "ANSWERS": "\n".join(self._ran.answers + self.regional.questions.history),
        }
        inputs = given({**self.regional.parameters(), **own})
        if "RASTERS" not in inputs:
            return "regionalcarbon", inputs, self._files(REPORT_FILES)
        return "carbonmap", {"STOCK": "co2e", **renamed(inputs, "STRATA", "FOREST")}, self._files(MAP_FILES)

    def _files(self, names: dict[str, str]) -> dict[str, str]:
        return new_files(self.folder.filePath(), **names)

    def load_sample(self) -> None:
        def done(outcome: Outcome) -> None:
            self.check.verdict.say(*outcome.log.errors, fault=True)
            if layers := outcome.results:
                self.outputs.show_sample(layers)
                self.regional.strata.set_value(layers["OUTPUT_STRATA"].id())
                self.regional.strata_chosen()
                self._adopt({name: layers[f"OUTPUT_{name}"].id() for name in ("PLOTS", "TREES")}, [])
                zoom_to(self.iface.mapCanvas(), layers["OUTPUT_STRATA"])

        self.runner.start("sampleinventory", {}, self._files(SAMPLE_FILES), done)

    def _check(self) -> None:
        def done(outcome: Outcome) -> None:
            forest_map = vector_layer(self.regional.strata.value())
            if zones := self.check.show_outcome(outcome, "" if forest_map is None else forest_map.crs().authid()):
                self.data.show_zone("", zones)

        if self.runner.busy and not self.runner.quiet:
            self._soon.start()
        elif self.data.trees.value():
            self.runner.start("checkinventory", self.parameters(), {"OUTPUT": "memory:"}, done, quiet=True)

    def run(self, then: Callable[[], None] | None = None) -> None:
        def done(outcome: Outcome) -> None:
            self._plots_done(outcome, step)
            if then and outcome.results:
                then()

        self.result.say()
        if self.check.read.isHidden():
            self._soon.start()
        step = self._step()
        self.runner.start("plotcarbon", self.parameters(), self._files(PLOT_FILES), done)

    def _all_inputs(self) -> Parameters:
        return given({"DENSITY_TABLE": remembered_density_table(), **self.parameters()})

    def _step(self) -> Step:
        return Step.of(self._all_inputs(), self.check.questions.history)

    def _plots_done(self, outcome: Outcome, step: Step) -> None:
        if plots := outcome.results.get("OUTPUT") is not None:
            self.report_file, self._ran = "", step
            self.regional.estimate.say()
            self.outputs.show_plots(outcome.results)
            self._find_outdated()
            self._announce()
            zoom_to(self.iface.mapCanvas(), outcome.results["OUTPUT"])
            self.iface.setActiveLayer(outcome.results["OUTPUT"])
            self.iface.actionSelect().trigger()
        self._tell(self.result, outcome, tr("Select a plot on the map to inspect it.") * plots)

    def _with_fresh_plots(self, action: Callable[[], None]) -> None:
        if self._find_outdated():
            self.regional.estimate.say()
            self.run(action)
        else:
            action()

    def _report(self, repeated: Record | None = None) -> None:
        step = Step.of(given(self.regional.parameters()), self.regional.questions.history)
        self.regional.estimate.say()
        self.runner.start(*self._report_run(), lambda outcome: self._report_done(outcome, step, repeated))

    def _report_done(self, outcome: Outcome, step: Step, repeated: Record | None) -> None:
        lines, results = outcome.log.warnings[:4], outcome.results
        if results:
            self.report_file = results.get("OUTPUT_REPORT", "")
            self.outputs.show_report(results)
            if (mapped := self.outputs.coloured()) is not None:
                zoom_to(self.iface.mapCanvas(), mapped)
            record = Record(
                self._ran, step, {name: value for name, value in results.items() if isinstance(value, float)}
            )
            lines = (repeated.compared_with(record) if repeated else []) + lines
            try:
                if self.report_file and self._ran.parameters:
                    record.write(Path(self.report_file).parent)
            except (InputError, OSError) as error:
                lines.insert(0, str(error))
        self.regional.questions.show_questions(outcome.log.questions)
        self._tell(self.regional.estimate, outcome, *lines)

    def _repeat(self, file: Path) -> None:
        try:
            record = Record.read(file)
        except InputError as error:
            return self.data.told.say(str(error), fault=True)
        if missing := record.missing():
            sentence = tr(
                "The record of the run needs these files: {names}. Put the files in the same folder as the "
                "record, and open the record again.",
                names=quoted(missing, 20),
            )
            return self.data.told.say(sentence, fault=True)
        self.data.told.say(tr("{name}: the record of a run", name=file.name))
        self._adopt(record.plots.parameters, record.plots.answers)
        self.regional.questions.restore(self.regional.restore(record.report.parameters), record.report.answers)
        self.run(lambda: self._report(record))

    def _more_of_plots(self) -> None:
        def done(inputs: Parameters, results: Parameters) -> None:
            unchanged = all(inputs.get(name) == value for name, value in self.check.questions.given.items())
            self._adopt(inputs, self.check.questions.history if unchanged else [])
            self._plots_done(Outcome(RunFeedback(), results), self._step())

        self.dialog = open_dialog("plotcarbon", {**self.parameters(), **self._files(PLOT_FILES)}, done)

    def _more_of_report(self) -> None:
        def done(inputs: Parameters, results: Parameters) -> None:
            own = {name: value for name, value in inputs.items() if name not in _FROM_THE_PLOTS}
            own = renamed({"STOCK": "agb", **own} if "RASTERS" in own else own, "FOREST", "STRATA")
            self.regional.questions.restore(self.regional.restore(own), self.regional.questions.history)
            self._report_done(Outcome(RunFeedback(), results), Step.of(own, self.regional.questions.history), None)

        name, inputs, files = self._report_run()
        self.dialog = open_dialog(name, {**inputs, **files}, done)

    def _print_map(self) -> None:
        forest_map = vector_layer(self.regional.strata.value())
        path = Path(self.report_file).with_name("map.pdf") if self.report_file else self._files({"": "map.pdf"})[""]
        try:
            with busy_cursor():
                self.outputs.print_map(
                    str(path), self.regional.heading.text(), None if forest_map is None else forest_map.crs()
                )
        except QgsProcessingException as error:
            return self.regional.estimate.say(str(error), fault=True)
        QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))

    def _tell(self, text: Text, outcome: Outcome, *more: str) -> None:
        if outcome.results:
            text.say(*outcome.log.lines[:1], *more)
        else:
            asked = tr("Answer the questions above first.") if outcome.log.questions else ""
            text.say(asked, *outcome.log.refusal(), fault=True)
        self._save()
        self._update()
        self._told = text
        self._reveal.start()

    def _scroll_to_told(self) -> None:
        bottom = self._told.mapTo(self.scroll.widget(), self._told.rect().bottomLeft())
        self.scroll.ensureVisible(0, bottom.y(), 0, 50)

    def shut_down(self) -> None:
        self._soon.stop()
        self.runner.stop()
        self.change.shut_down()
        if self.dialog is not None and not sip.isdeleted(self.dialog):
            self.dialog.algorithmFinished.disconnect()
