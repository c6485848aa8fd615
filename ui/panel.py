"""The panel: it leads through a job step by step, and keeps the pages, the data window and the map in step."""

from __future__ import annotations

from contextlib import suppress

from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent

from ..core.review.edits import Edit
from ..core.review.review import Finding, Review
from ..core.review.sheets import SheetView
from ..core.vocabulary.errors import InputError
from ..core.vocabulary.questions import Answer, Question
from ..core.vocabulary.types import Parameters
from .data_window import remembered
from .data_window.window import DataWindow
from .intake import Intake
from .pages import CHECK, DATA, JOB, REPORT, RESULT, Pages
from .plots.plot_map import PlotMap
from .runs.chosen_files import columns_of
from .runs.job_runner import JobRunner, Ran
from .runs.record import Record
from .runs.result_layers import ResultLayers, zoom_to
from .runs.work import CHANGE, Work
from .steps.data_page import missing_data
from .steps.labels import Wording
from .steps.settings_window import SettingsWindow

_PAUSE_IN_TYPING = 400  # milliseconds


class Panel(Pages):
    """`checked` is the last check of the data, and is None while it is out of date. `made` is the report's last run."""

    reviewed = pyqtSignal(object)  # the review of the data, or None
    computed = pyqtSignal(object, object)  # the layers of plots and of trees

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__(lambda source: columns_of(source, self.runner.cache))
        self.iface, self.work, self.step = iface, Work(), JOB
        self.checked: Ran | None = None
        self.made: Ran | None = None
        self.settings: SettingsWindow | None = None
        self.runner, self.map, self.window_of_data = JobRunner(self), PlotMap(iface.mapCanvas(), self), DataWindow(self)
        self.intake = Intake(self, self.runner)
        self._declined: set[str] = set()  # the offers of earlier choices that have been answered
        self._checked_data: Parameters = {}
        self._soon = QTimer(self, singleShot=True)
        self._soon.timeout.connect(self._check)
        self._connect_pages()
        self._connect_others()
        self.setAcceptDrops(True)
        self._open_project()

    def _connect_pages(self) -> None:
        for widget, action in (
            (self.main, self._go_on),
            (self.back, lambda: self.go_to(self.step - 1)),
            (self.new, lambda: self.start(Work(folder=self.work.folder))),
            (self.more, self._show_settings),
            (self.cancel, self._cancel),
            (self.data.choose, self.intake.browse),
            (self.data.sample, self.intake.load_sample),
            (self.data.fill_stocks, self.intake.fill_in_stocks),
            (self.check.see, lambda: self.show_data(self.check.chosen())),
            (self.report.see, self._show_tables_of_report),
            (self.notice.take_back, self._take_back_answers),
        ):
            widget.clicked.connect(lambda _=False, action=action: action())
        self.jobs.chosen.connect(self._choose_job)
        for fields in (self.data.fields, self.report, self.notice.fields):
            fields.edited.connect(self._edited)
        self.report.folder.fileChanged.connect(self._folder_chosen)
        self.check.findingChosen.connect(lambda finding: self.map.point_out(finding.plot if finding else -1))
        self.check.findingOpened.connect(self.show_data)

    def _connect_others(self) -> None:
        window, project = self.window_of_data, QgsProject.instance()
        for cards in (self.notice.cards, window.cards):
            cards.answered.connect(self._answered)
        window.meaningChosen.connect(self._meaning_chosen)
        window.editMade.connect(self._edit_made)
        window.editUndone.connect(self._edit_undone)
        window.plotWanted.connect(lambda plot: self.map.point_out(plot, zoom=False))
        self.result.failed.connect(self._failed)
        for source in (self.runner, self.intake):
            source.busyChanged.connect(self._show_buttons)
            source.failed.connect(self._failed)
        self.runner.tools.progressChanged.connect(self._show_progress)
        self.intake.taken.connect(self._taken)
        self.intake.repeated.connect(self._repeat)
        QgsApplication.instance().applicationStateChanged.connect(self._came_back)
        project.readProject.connect(self._open_project)
        project.cleared.connect(self._open_project)
        project.layersWillBeRemoved["QStringList"].connect(self._layers_removed)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(any(url.isLocalFile() for url in event.mimeData().urls()))

    def dropEvent(self, event: QDropEvent) -> None:
        paths = [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]
        QTimer.singleShot(
            0, lambda: self.intake.take_files(paths)
        )  # the program that they came from waits for the drop
        event.accept()

    @property
    def busy(self) -> bool:
        return self.runner.busy or self.intake.busy or self._soon.isActive()

    def start(self, work: Work) -> None:
        """Nothing of the work before is carried over. Its results stay in the project."""
        self._cancel()
        if work.outputs is not self.work.outputs:
            self.intake.leave(self.work)
        self.work = self.intake.work = work
        self.made = None
        self.runner.cache.keep_only(work.files)
        self._declined.clear()
        self.window_of_data.close()
        self.map.clear()
        self.step = DATA if work.job else JOB
        self.told.say()
        self.notice.forget_fields()
        self.reviewed.emit(None)
        self._changed()

    def _open_project(self, *_: object) -> None:
        self.work = Work()
        self.start(Work.of_project())
        self.announce_layers()

    def announce_layers(self) -> None:
        layers = ResultLayers(self.work.outputs)
        self.computed.emit(layers.layer("plotcarbon"), layers.layer("plotcarbon", "OUTPUT_TREES"))

    def _layers_removed(self, layers: list[str]) -> None:
        if self.work.forget_layers(layers):
            self.step = min(self.step, DATA)
            self._changed()

    def _choose_job(self, job: str) -> None:
        self.start(self.work.as_job(job))

    def _taken(self, work: Work, lines: list[str]) -> None:
        if work is not self.work:
            self.start(work)
        self.step = self.step if self.step == REPORT and work.data.parameters == self._checked_data else DATA
        self._changed()
        self.told.say(*lines)

    def _failed(self, message: str) -> None:
        self.told.say(Wording(self.work)(message), fault=True)

    def go_to(self, step: int) -> None:
        self.step = step
        self.told.say()
        self.notice.forget_fields()
        if self.settings is not None:
            self.settings.close()
        self._show()

    def _go_on(self) -> None:
        if self.step == RESULT:
            self.result.open_report()
        elif self.step == REPORT:
            self._make()
        elif self.step == CHECK and self.checked is None:
            self._check()
        else:
            step, has_stopped = self.step, self.checked is not None and not self.checked.results
            if self.runner.cache.drop_changed() or has_stopped:
                self._changed()
            elif self.checked is None and not self.runner.busy:
                self._check()
            self.go_to(CHECK if self.checked is None else step + 1)

    def _came_back(self, state: Qt.ApplicationState) -> None:
        """The user may have corrected a file in another program."""
        if state == Qt.ApplicationState.ApplicationActive and not self.busy and self.runner.cache.drop_changed():
            self._changed()

    def _cancel(self) -> None:
        self._soon.stop()
        self.runner.stop()
        self.intake.stop()

    def _edited(self, name: str, value: object) -> None:
        of_report = self.step >= REPORT
        (self.work.report if of_report else self.work.data).choose(name, value)
        if name == "STRATA":
            self.intake.report_by_the_map()
        self._changed(of_report, _PAUSE_IN_TYPING)

    def _folder_chosen(self, folder: str) -> None:
        self.work.folder = folder
        self.work.save()

    def _answered(self, question: Question, answer: Answer) -> None:
        ran = self.made if self.step == REPORT and self.made is not None else self.checked
        if answer.tool:  # the data have two censuses, and the user wants the change
            self._choose_job(CHANGE)
            self.go_to(CHECK)
        elif ran is not None:
            stage = self.work.stage_of(question.table) if question.name == remembered.QUESTION else ran.stage
            self._declined.add(question.seen)
            stage.answer(question, answer)
            self._changed(stage is self.work.report)
            if self.step == REPORT and not self.window_of_data.isVisible():
                self._make()

    def _take_back_answers(self) -> None:
        self._declined.clear()
        (self.work.report if self.step == REPORT else self.work.data).take_back_answers()
        self._changed(self.step == REPORT)

    def _meaning_chosen(self, sheet: SheetView, header: str, meaning: str | None) -> None:
        try:
            remembered.choose(self.work.stage_of(sheet.id), sheet, header, meaning)
        except InputError as error:
            return self._failed(str(error))
        self._changed(self.work.stage_of(sheet.id) is self.work.report)

    def _edit_made(self, table: str, edit: Edit) -> None:
        stage = self.work.stage_of(table)
        stage.edits = [*stage.edits, edit]
        self._changed(stage is self.work.report)

    def _edit_undone(self, edit: Edit) -> None:
        for stage in (self.work.data, self.work.report):
            stage.edits = [one for one in stage.edits if one is not edit]
        self._changed()

    def _changed(self, of_report: bool = False, pause: int = 0) -> None:
        """No page may go on showing a result of other data or settings."""
        self._soon.stop()
        self.runner.stop()
        if self.made is not None and self.made.record is not None:
            ResultLayers(self.work.outputs).mark_outdated()
        self.made, self.checked = None, self.checked if of_report else None
        self.step = min(self.step, REPORT)
        if self.work.job and not missing_data(self.work) and (self.checked is None or self.window_of_data.isVisible()):
            self._soon.start(pause)
            self.window_of_data.show_busy()
        self.work.save()
        self._show()

    def _check(self) -> None:
        """The tables of the report are read too while the data window is open at that step."""
        self._soon.stop()
        if self.checked is not None and self.step == REPORT:
            self.runner.check(self.work, True, self._report_checked)
        else:
            self.runner.check(self.work, False, self._data_checked)

    def _data_checked(self, ran: Ran) -> None:
        self._offer_earlier_choices(ran)
        self.checked, self._checked_data = ran, dict(self.work.data.parameters)
        is_guessed = any(question.name == "crs" for question in ran.questions)
        self.map.show_plots(Review() if is_guessed else ran.review)
        self.reviewed.emit(ran.review)
        if self.step == REPORT and (ran.questions or not ran.results):
            self.step = CHECK
        if self.step == REPORT and self.window_of_data.isVisible():
            self._soon.start(0)
        elif self.window_of_data.isVisible():
            self.window_of_data.show_run(ran, self.work, Wording(self.work))
        self._show()

    def _report_checked(self, ran: Ran) -> None:
        self._offer_earlier_choices(ran)
        self.made, is_open = ran, self.window_of_data.isVisible()
        self.window_of_data.show_run(ran, self.work, Wording(self.work))
        if not is_open:
            self.window_of_data.show_table("strata")
            self.window_of_data.show()
        self._show()

    def _offer_earlier_choices(self, ran: Ran) -> None:
        """They come before the run's own questions, which they may well answer."""
        asked = (remembered.question_about(sheet, self.work.stage_of(sheet.id)) for sheet in ran.review.sheets)
        offers = {one.seen: one for one in asked if one is not None and one.seen not in self._declined}
        if offers:
            ran.questions, ran.refusal = list(offers.values()), []

    def _make(self, repeated: Record | None = None) -> None:
        self._soon.stop()
        self.told.say()
        self.runner.make(self.work, lambda ran: self._report_made(ran, repeated))

    def _report_made(self, ran: Ran, repeated: Record | None) -> None:
        layers = ResultLayers(self.work.outputs)
        self.announce_layers()
        self.map.show_plots(ran.review)
        self.map.stay_on_top(layers.plots())
        self.reviewed.emit(ran.review)
        if ran.record is not None:
            same = repeated.compared_with(ran.record) if repeated else []
            self.result.show_result(ran, self.work, same)
            zoom_to(self.iface.mapCanvas(), layers.coloured())
            self.window_of_data.close()
        if ran.record is None and ran.stage is self.work.data:  # the files have changed since they were checked
            self.checked, self.step = ran, CHECK
        else:
            self.made, self.step = ran, REPORT if ran.record is None else RESULT
        self.work.save()
        self._show()

    def _repeat(self, record: Record) -> None:
        self.start(Work(record.job, record.plots.stage(), record.report.stage(), self.work.folder))
        self.step = REPORT
        self._make(record)
        self._show()

    def show_data(self, finding: Finding | None = None, only_its_plot: bool = False) -> None:
        ran, window = self.checked or self.made, self.window_of_data
        if ran is not None and ran.review.sheets:
            window.show_run(ran, self.work, Wording(self.work))
            window.show()
            window.raise_()
            if finding is not None and finding.place is not None:
                window.show_row(*finding.place, finding.header, only_its_plot)

    def _show_tables_of_report(self) -> None:
        self.window_of_data.close()
        self.runner.check(self.work, True, self._report_checked)

    def _show_settings(self) -> None:
        if self.settings is not None:
            self.settings.deleteLater()
        self.settings = SettingsWindow(self, self.work, self.step >= REPORT)
        self.settings.fields.edited.connect(self._edited)
        self.settings.setWindowModality(Qt.WindowModality.WindowModal)
        self.settings.show()

    def _show(self) -> None:
        self.show_step(self.step, self.work, self.checked, self.made)
        self._show_buttons()

    def _show_buttons(self) -> None:
        is_running = self.runner.busy or self.intake.busy
        is_waited_for = {DATA: self.intake.busy, CHECK: self.busy, REPORT: self.runner.busy and self.runner.is_final}
        self.show_buttons(self.step, self.work, self.checked, is_waited_for.get(self.step, False), is_running)

    def _show_progress(self, percent: float) -> None:
        self.progress.setValue(int(percent))

    def shut_down(self) -> None:
        self._soon.stop()
        self.runner.stop(wait=True)
        self.intake.stop(wait=True)
        with suppress(RuntimeError):  # QGIS is closing
            self.map.clear()
