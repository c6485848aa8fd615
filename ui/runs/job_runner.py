"""Runs a job's tools one after the other: quietly to check the data, or in full to make the report."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from uuid import uuid4

from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.reading.watch import SheetCache, Watch
from ...core.review.edits import write_corrections
from ...core.review.review import Review, review_of
from ...core.vocabulary.errors import InputError
from ...core.vocabulary.language import tr
from ...core.vocabulary.questions import Question
from ...core.vocabulary.types import Parameters
from .background import Background
from .record import Record, Step, sum_files
from .result_layers import FILES, ResultLayers, new_folder
from .task_runner import Outcome, Runner
from .work import Call, Stage, Work

# The inputs of a report that are outputs of Plot carbon.
_HANDED_ON = {
    "PLOTS": "OUTPUT",
    "PLOT_PROBLEMS": "OUTPUT_PROBLEMS",
    "PLOT_TREES": "OUTPUT_TREES",
    "PLOT_COLUMNS": "OUTPUT_COLUMNS",
}


@dataclass
class Ran:
    """How a job's run ended. `results` are those of its last tool, and are empty if any tool stopped."""

    review: Review
    stage: Stage  # that takes the answers
    results: Parameters = field(default_factory=dict)
    questions: list[Question] = field(default_factory=list)
    refusal: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    headline: str = ""
    record: Record | None = None


class JobRunner(QObject):
    """The plots are calculated anew for every report, so a report never rests on earlier files or settings."""

    busyChanged = pyqtSignal()
    failed = pyqtSignal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.tools, self._background, self.cache = Runner(self), Background(self), SheetCache()
        self.is_final = False
        self._background.failed.connect(self.failed)
        for part in (self.tools, self._background):
            part.busyChanged.connect(lambda _: self.busyChanged.emit())

    @property
    def busy(self) -> bool:
        return self.tools.busy or self._background.busy

    def stop(self, wait: bool = False) -> None:
        self.tools.stop(wait)
        self._background.stop(wait)

    def check(self, work: Work, with_report: bool, done: Callable[[Ran], None]) -> None:
        self.stop()
        self.is_final = False
        self._run(work, work.calls(with_report), None, [], done)

    def make(self, work: Work, done: Callable[[Ran], None]) -> None:
        """The files are summed before they are read, for the record."""
        self.stop()
        self.is_final, calls = True, work.calls(True, final=True)
        data, report = Step.of(work.data, work.has_trees), Step.of(work.report)

        def recorded(ran: Ran) -> None:
            if ran.results:
                numbers: dict[str, float | None] = {
                    name: value for name, value in ran.results.items() if isinstance(value, float)
                }
                ran.record = Record(data, report, numbers, job=work.job)
                try:
                    ran.record.write(Path(ran.results["OUTPUT_REPORT"]).parent)
                except (InputError, OSError) as error:
                    ran.warnings.insert(0, str(error))
            done(ran)

        self._background.start(
            lambda: sum_files(data, report),
            lambda _: self._run(work, calls, new_folder(work.folder), [], recorded),
        )

    def _run(
        self, work: Work, calls: list[Call], folder: Path | None, before: list[Outcome], done: Callable[[Ran], None]
    ) -> None:
        call = calls[len(before)]
        inputs = dict(call.parameters)
        if before:
            inputs.update(
                {name: before[0].results[own] for name, own in _HANDED_ON.items() if own in before[0].results}
            )
        if call.edits:
            try:
                inputs["CORRECTIONS"] = _corrections_file(call, folder)
            except (InputError, OSError) as error:
                return self.failed.emit(str(error))
        if folder is None:
            outputs = {"OUTPUT": "memory:"}
        else:
            outputs = {name: str(folder / file) for name, file in FILES[call.algorithm].items()}

        def ended(outcome: Outcome) -> None:
            outcomes = [*before, outcome]
            if outcome.results and folder is not None:
                given = [*work.data.parameters.values(), *work.report.parameters.values()]
                ResultLayers(work.outputs).show(call.algorithm, outcome.results, not before, given)
            if outcome.results and len(outcomes) < len(calls):
                return self._run(work, calls, folder, outcomes, done)
            edits = work.data.edits + work.report.edits
            self._background.start(lambda: _ran(review_of(_joined(outcomes), edits), call, outcomes), done)

        watch = Watch(self.cache if folder is None else None)
        self.tools.start(call.algorithm, inputs, outputs, ended, quiet=folder is None, watch=watch)


def _corrections_file(call: Call, folder: Path | None) -> str:
    if "CORRECTIONS" in call.parameters:
        raise InputError(
            tr(
                "A table is chosen under CORRECTIONS, and you have also made corrections in the data window. Only one "
                "of the two can be used. Remove the table, or undo your corrections."
            )
        )
    path = Path(QgsProcessingUtils.tempFolder()) / f"{uuid4().hex}.csv"
    path = path if folder is None else folder / f"corrections-{call.algorithm}.csv"
    write_corrections(path, call.edits)
    return str(path)


def _joined(outcomes: list[Outcome]) -> Watch:
    """The report's plots are the first tool's result, and so are none of the user's tables."""
    first, *others = (outcome.log.watch for outcome in outcomes)
    later = [sheet for watch in others for sheet in watch.sheets if sheet.table.id in ("strata", "regions")]
    return Watch(sheets=first.sheets + later, result=first.result)


def _ran(review: Review, call: Call, outcomes: list[Outcome]) -> Ran:
    log = outcomes[-1].log
    questions = list(log.questions or getattr(log.watch.result, "questions", ()))
    asked = {str(question).replace("<", "‹") for question in questions}
    warnings = [line for outcome in outcomes[::-1] for line in outcome.log.warnings if line not in asked]
    headline = log.watch.result.result_sentence() if hasattr(log.watch.result, "result_sentence") else ""
    return Ran(review, call.stage, outcomes[-1].results, questions, log.refusal(), [*dict.fromkeys(warnings)], headline)
