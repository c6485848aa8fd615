"""The tab that leads through the job: data, columns, problems, the run, and the regional report."""

from __future__ import annotations

import json
from itertools import islice

from qgis.core import (
    QgsMapLayerProxyModel,
    QgsProject,
)
from qgis.gui import QgisInterface, QgsFieldComboBox, QgsFileWidget
from qgis.PyQt.QtCore import QTimer, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QGroupBox, QProgressBar, QVBoxLayout, QWidget

from ..core.equations.set_names import offered_for
from ..core.vocabulary.language import tr
from ..core.vocabulary.types import Parameters
from .column_form import ColumnForm
from .problem_list import ProblemList
from .question_cards import QuestionCards
from .result_layers import ResultLayers, bring_to_top, new_files, zoom_to
from .running import Outcome, Runner
from .widgets import Amount, Choice, Fold, Source, Text, beside, button, forest_types, form, narrow, scrolling

_ENTRY = ("forest_carbon", "dock")  # in the project, as JSON


class Job(QWidget):
    computed = pyqtSignal(object, object)  # the layers of plots and of trees

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self.iface, self.runner, self.outputs = iface, Runner(self), ResultLayers({})
        self._report, self._restoring = "", False
        self._soon = QTimer(self, singleShot=True, interval=300)
        self._soon.timeout.connect(self.check)
        self._reveal = QTimer(self, singleShot=True, interval=150)  # once the text has found its place
        self._reveal.timeout.connect(self._scroll_to_told)
        self._build()
        self._told = self.result
        self.runner.busyChanged.connect(self._update)
        self.runner.progressChanged.connect(self._show_progress)
        for source in (self.plots, self.trees):
            source.changed.connect(self._data_changed)
        for signal in (self.area.valueChanged, self.forest.activated, self.equations.activated, self.columns.changed):
            signal.connect(self._changed)
        self.questions.answered.connect(self._answered)
        self.report_questions.answered.connect(self.report)
        self.strata.changed.connect(self._strata_changed)
        for signal in (self.stratum.activated, self.regions.activated, self.folder.fileChanged):
            signal.connect(self._save)
        project = QgsProject.instance()
        project.readProject.connect(self._restore)
        project.cleared.connect(self._restore)
        project.layersRemoved.connect(self._update)
        self._restore()

    def _build(self) -> None:
        tables = QgsMapLayerProxyModel.Filter.VectorLayer
        self.plots, self.trees, self.strata = Source(tables), Source(tables), Source(tables)
        self.area = Amount((0, 60), 4, " ha", unset=tr("from the data"))
        self.forest, self.equations = Choice(forest_types()), Choice({name: name for name in offered_for("trees")})
        self.welcome = Text(tr("Choose your plots and trees, as layers or as Excel files. No data at hand?"))
        self.sample = button(tr("Load the synthetic sample"), self.load_sample)
        self.columns, self.read, self.verdict = ColumnForm(), Text(), Text()
        self.questions, self.report_questions = QuestionCards(), QuestionCards()
        self.problems = ProblemList(self.iface.mapCanvas())
        self.corrections = Fold(tr("Correct columns and units"), self.columns)
        self.forest.setToolTip(tr("For plots that have no forest type in a column."))
        self.folder = QgsFileWidget()
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.folder.lineEdit().setPlaceholderText(tr("a temporary folder"))
        self.run_button, self.result = button(tr("Calculate carbon"), self.run), Text()
        self.stratum = narrow(QgsFieldComboBox())
        self.stratum.setAllowEmptyFieldName(True)
        names = (tr("Eco-regions"), tr("34 provinces"), tr("63 former provinces"), tr("Whole area"))
        self.regions = Choice(dict(zip(("auto", "provinces-34", "provinces-63", "none"), names)))
        self.report_button, self.estimate = button(tr("Make the report"), self.report), Text()
        self.open_button = button(
            tr("Open the report"), lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(self._report))
        )
        self.more = [
            button(tr("More…"), lambda: self._toolbox("plotcarbon", self.parameters())),
            button(tr("More…"), lambda: self._toolbox("regionalcarbon", self._regional_parameters())),
        ]
        steps: dict[str, list[QWidget]] = {
            tr("1. Data"): [
                self.welcome,
                self.sample,
                (tr("Plots"), self.plots),
                (tr("Trees"), self.trees),
                (tr("Plot area"), self.area),
                (tr("Forest type"), self.forest),
            ],
            tr("2. Check"): [self.questions, self.verdict, self.problems, self.read, self.corrections, self.columns],
            tr("3. Carbon of the plots"): [
                (tr("Equations"), self.equations),
                (tr("Save in"), self.folder),
                beside(self.run_button, self.more[0]),
                self.result,
            ],
            tr("4. Regional report"): [
                *((tr("Forest map"), self.strata), (tr("Stratum"), self.stratum), (tr("Regions"), self.regions)),
                *(beside(self.report_button, self.more[1]), self.report_questions, self.estimate, self.open_button),
            ],
        }
        self.scroll, column = scrolling()
        for title, rows in steps.items():
            box = QGroupBox(title)
            form(*rows, parent=box)
            column.addWidget(box)
        column.addStretch()
        self.progress, self.cancel = QProgressBar(), button(tr("Cancel"), self.runner.stop)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.scroll)
        layout.addLayout(beside(self.progress, self.cancel))

    def _show_progress(self, percent: float) -> None:
        self.progress.setValue(int(percent))

    def _update(self, *_: object) -> None:
        ready, busy = bool(self.trees.value()), self.runner.busy
        for widget, shown in (
            (self.welcome, not ready),
            (self.sample, not ready),
            (self.progress, busy),
            (self.cancel, busy),
        ):
            widget.setVisible(shown)
        self.open_button.setVisible(bool(self._report))
        self.corrections.setEnabled(ready)
        self.run_button.setEnabled(ready)
        self.report_button.setEnabled(self.outputs.layer("plotcarbon") is not None)
        self.progress.setValue(0)
        if not ready:
            self.corrections.setChecked(False)
            self._forget_check()

    def _forget_check(self) -> None:
        self.read.say()
        self.verdict.say()
        self.problems.forget()
        self.questions.show_questions(())

    def _data_changed(self) -> None:
        self.columns.restore({})
        self.questions.restore({})
        self._changed()

    def _changed(self, *_: object) -> None:
        self._save()
        self._forget_check()
        self._update()
        self._soon.start()

    def _answered(self) -> None:
        """An answer that a field of the dock can show goes there, so that no field shows what does not hold."""
        given = dict(self.questions.given)
        if "EQUATIONS" in given:
            self.equations.set_value(given.pop("EQUATIONS"))
        if "PLOT_AREA" in given:
            self.area.setValue(given.pop("PLOT_AREA"))
        self.columns.chosen.update({name: given.pop(name) for name in given.keys() & self.columns.boxes.keys()})
        self.questions.restore(given)
        self._changed()

    def _strata_changed(self) -> None:
        self.stratum.setLayer(self.strata.layer())
        self.stratum.setField("")
        self.report_questions.restore({})
        self._save()

    def _fields(self) -> dict[str, QWidget]:
        return {
            "PLOTS": self.plots,
            "TREES": self.trees,
            "FOREST_TYPE": self.forest,
            "EQUATIONS": self.equations,
            "STRATA": self.strata,
            "BUNDLED_REGIONS": self.regions,
        }

    def _save(self, *_: object) -> None:
        if not self._restoring:
            state = {name: field.value() for name, field in self._fields().items()}
            state.update(
                PLOT_AREA=self.area.value(), STRATUM_FIELD=self.stratum.currentField(), folder=self.folder.filePath()
            )
            state.update(answers=self.questions.given, report_answers=self.report_questions.given)
            QgsProject.instance().writeEntry(
                *_ENTRY, json.dumps({**state, "columns": self.columns.state(), "outputs": self.outputs.ids})
            )

    def _restore(self, *_: object) -> None:
        self.runner.stop()
        try:
            state = dict(json.loads(QgsProject.instance().readEntry(*_ENTRY, "{}")[0]))
        except (ValueError, TypeError):
            state = {}
        self._restoring, self._report, self.outputs = True, "", ResultLayers(state.get("outputs", {}))
        for name, field in self._fields().items():
            field.set_value(state.get(name))
        self.area.setValue(state.get("PLOT_AREA", 0))
        self.folder.setFilePath(state.get("folder", ""))
        self.stratum.setLayer(self.strata.layer())
        self.stratum.setField(state.get("STRATUM_FIELD", ""))
        self.columns.restore(state.get("columns", {}))
        self.questions.restore(state.get("answers", {}))
        self.report_questions.restore(state.get("report_answers", {}))
        self.result.say()
        self.estimate.say()
        self._changed()
        self._restoring = False
        QTimer.singleShot(0, self._announce)

    def _announce(self) -> None:
        self.computed.emit(self.outputs.layer("plotcarbon"), self.outputs.layer("plotcarbon", "OUTPUT_TREES"))

    def parameters(self) -> Parameters:
        values = {name: field.value() for name, field in islice(self._fields().items(), 4)}
        values = self.questions.applied_to({**values, "PLOT_AREA": self.area.value(), **self.columns.parameters()})
        return {name: value for name, value in values.items() if value}

    def _regional_parameters(self) -> Parameters:
        values = {
            "PLOTS": self.outputs.ids.get("plotcarbon OUTPUT"),
            "STRATA": self.strata.value(),
            "BUNDLED_REGIONS": self.regions.value(),
        }
        values = self.report_questions.applied_to({**values, "STRATUM_FIELD": self.stratum.currentField()})
        return {name: value for name, value in values.items() if value}

    def _toolbox(self, name: str, parameters: Parameters) -> None:
        import processing

        processing.execAlgorithmDialog(f"forestcarbon:{name}", parameters)

    def _files(self, **names: str) -> dict[str, str]:
        return new_files(self.folder.filePath(), **names)

    def _load(self, algorithm: str, outcome: Outcome, *outputs: str) -> None:
        self.outputs.replace(algorithm, {output: outcome.results[output] for output in outputs})
        self._save()
        self._update()

    def load_sample(self) -> None:
        def done(outcome: Outcome) -> None:
            self.verdict.say(*outcome.log.errors, fault=True)
            if outcome.results:
                self._load("sampleinventory", outcome, "OUTPUT_TREES", "OUTPUT_STRATA", "OUTPUT_PLOTS")
                for source, output in ((self.plots, "PLOTS"), (self.trees, "TREES"), (self.strata, "STRATA")):
                    source.set_value(outcome.results[f"OUTPUT_{output}"].id())
                zoom_to(self.iface.mapCanvas(), outcome.results["OUTPUT_STRATA"])
                self._strata_changed()
                self._data_changed()

        files = self._files(
            OUTPUT_PLOTS="sample-plots.gpkg", OUTPUT_TREES="sample-trees.gpkg", OUTPUT_STRATA="sample-forest-map.gpkg"
        )
        self.runner.start("sampleinventory", {}, files, done)

    def check(self) -> None:
        if self.runner.busy and not self.runner.quiet:
            self._soon.start()
        elif self.trees.value():
            self.runner.start("checkinventory", self.parameters(), {"OUTPUT": "memory:"}, self._checked, quiet=True)

    def _checked(self, outcome: Outcome) -> None:
        self._forget_check()
        findings = outcome.log.findings
        self.read.say(*self.columns.show_findings(findings))
        self.questions.show_questions(findings.questions)
        if not outcome.results:
            self.verdict.say(*outcome.log.refusal(), fault=True)
            self.corrections.setChecked(bool(outcome.log.refusal()))
        elif not findings.questions:  # until they are answered, the problems may be those of a wrong guess
            number = outcome.results["PROBLEMS"]
            found = tr("Problems: {count:,}. The weightiest come first; click one to see its plot.", count=number)
            self.verdict.say(*findings.remarks, found if number else tr("No problem was found."))
            self.problems.show_problems(outcome.results["OUTPUT"], findings)

    def run(self) -> None:
        def done(outcome: Outcome) -> None:
            if outcome.results:
                self._report = ""
                self.estimate.say()
                self._load("regionalcarbon", outcome)  # the report's layers are out of date
                self._load("plotcarbon", outcome, "OUTPUT_TREES", "OUTPUT")
                self._announce()
                zoom_to(self.iface.mapCanvas(), outcome.results["OUTPUT"])
                self.iface.setActiveLayer(outcome.results["OUTPUT"])
                self.iface.actionSelect().trigger()
            self._tell(self.result, outcome, tr("Select a plot on the map to inspect it."))

        self.result.say()
        if self.read.isHidden():
            self._soon.start()
        self.runner.start(
            "plotcarbon",
            self.parameters(),
            self._files(OUTPUT="plot-carbon.gpkg", OUTPUT_TREES="tree-biomass.gpkg"),
            done,
        )

    def report(self) -> None:
        def done(outcome: Outcome) -> None:
            if outcome.results:
                self._report = outcome.results["OUTPUT_REPORT"]
                self._load("regionalcarbon", outcome, "OUTPUT_STRATA", "OUTPUT")
                bring_to_top(self.outputs.layer("plotcarbon"))
            self.report_questions.show_questions(outcome.log.questions)
            self._tell(self.estimate, outcome, *outcome.log.warnings[:4])

        files = self._files(
            OUTPUT="regions.gpkg",
            OUTPUT_STRATA="strata.gpkg",
            OUTPUT_REPORT="report.html",
            OUTPUT_WORKBOOK="report.xlsx",
        )
        self._save()
        self.estimate.say()
        self.runner.start("regionalcarbon", self._regional_parameters(), files, done)

    def _tell(self, text: Text, outcome: Outcome, *more: str) -> None:
        if outcome.results:
            text.say(*outcome.log.lines[:1], *more)
        else:
            asked = tr("Answer the questions above first.") if outcome.log.questions else ""
            text.say(asked, *outcome.log.refusal(), fault=True)
        self._told = text
        self._reveal.start()

    def _scroll_to_told(self) -> None:
        bottom = self._told.mapTo(self.scroll.widget(), self._told.rect().bottomLeft())
        self.scroll.ensureVisible(0, bottom.y(), 0, 50)

    def shut_down(self) -> None:
        self._soon.stop()
        self.runner.stop()
