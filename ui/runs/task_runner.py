"""Runs one algorithm at a time in the background, loads its layers, and enters it in Processing's history."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsTask,
    QgsVectorLayer,
)
from qgis.gui import QgsGui
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.reading.watch import Watch
from ...core.vocabulary.questions import Question
from ...core.vocabulary.types import Parameters

_LAYERS = ("sink", "rasterDestination")


class RunFeedback(QgsProcessingFeedback):
    """The run fills `watch` as it goes, so what it has read is known even if it stops."""

    def __init__(self, watch: Watch | None = None) -> None:
        super().__init__(False)
        self.watch = watch or Watch()
        self.questions: tuple[Question, ...] = ()  # at which the run stopped
        self.lines: list[str] = []
        self.warnings: list[str] = []
        self.errors: list[str] = []

    def pushInfo(self, line: str) -> None:
        self.lines.append(line)

    def pushWarning(self, line: str) -> None:
        self.warnings.append(line)

    def reportError(self, line: str, fatalError: bool = False) -> None:
        self.errors.append(line)

    def refusal(self) -> list[str]:
        """The errors, without the questions that cards show."""
        asked = {line.replace("<", "‹") for question in self.questions for line in str(question).split("\n")}
        return [line for error in self.errors for line in error.split("\n") if line not in asked]


@dataclass
class Outcome:
    log: RunFeedback
    results: Parameters  # with a layer for each output that is one; empty if the run failed or was cancelled


@dataclass
class _Run:
    task: QgsTask
    algorithm: QgsProcessingAlgorithm
    parameters: Parameters
    context: QgsProcessingContext
    log: RunFeedback
    done: Callable[[Outcome], None]


class Runner(QObject):
    busyChanged = pyqtSignal(bool)
    progressChanged = pyqtSignal(float)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._run: _Run | None = None
        self._cancelled: list[QgsTask] = []  # they may still be running
        QgsProject.instance().layerWillBeRemoved["QString"].connect(self._let_go_of)

    @property
    def busy(self) -> bool:
        return self._run is not None

    def start(
        self,
        name: str,
        inputs: Parameters,
        outputs: dict[str, str],
        done: Callable[[Outcome], None],
        quiet: bool = False,
        watch: Watch | None = None,
    ) -> None:
        """A `quiet` run adds no layer to the project and no entry to the history."""
        self.stop()
        project, context, log = QgsProject.instance(), QgsProcessingContext(), RunFeedback(watch)
        context.setProject(project)
        context.setTransformContext(project.transformContext())
        algorithm = QgsApplication.processingRegistry().algorithmById(f"forestcarbon:{name}")
        parameters = {**inputs, **outputs}
        valid, why = algorithm.checkParameterValues(parameters, context)
        if not valid:
            log.reportError(why)
            done(Outcome(log, {}))
            return
        if not quiet:
            _remember(algorithm, parameters, context)
            sinks = [output for output in outputs if algorithm.parameterDefinition(output).type() in _LAYERS]
            parameters.update(
                {output: QgsProcessingOutputLayerDefinition(outputs[output], project) for output in sinks}
            )
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
        task.needs = context, log, parameters  # they must live until the task manager has deleted the task
        self._run = _Run(task, algorithm, parameters, context, log, done)
        task.executed.connect(self._finished)
        log.progressChanged.connect(self.progressChanged)
        self.busyChanged.emit(True)
        QgsApplication.taskManager().addTask(task)

    def stop(self, wait: bool = False) -> None:
        """Cancels. It must `wait` before a layer that the run reads is deleted, or the plugin is unloaded."""
        run, self._run = self._run, None
        if run is not None:
            run.task.executed.disconnect(self._finished)
            run.log.progressChanged.disconnect(self.progressChanged)
            self._cancelled.append(run.task)
        self._cancelled = [task for task in self._cancelled if not sip.isdeleted(task)]
        for task in self._cancelled:
            stop_task(task, wait)
        if run is not None:
            self.busyChanged.emit(False)

    def _let_go_of(self, layer_id: str) -> None:
        def reads(parameters: Parameters) -> bool:
            values = [one for value in parameters.values() for one in (value if isinstance(value, list) else [value])]
            return layer_id in [one.id() if isinstance(one, QgsVectorLayer) else one for one in values]

        if self._run is not None and reads(self._run.parameters):
            self.stop()
        for task in self._cancelled:
            with suppress(RuntimeError):  # a layer has been deleted already
                stop_task(task, reads(task.needs[2]))

    def _finished(self, succeeded: bool, results: Parameters) -> None:
        if self._run is None or self.sender() is not self._run.task:
            return
        run, self._run = self._run, None
        results = dict(results) if succeeded and not run.log.isCanceled() else {}
        for definition in run.algorithm.destinationParameterDefinitions():
            if definition.type() in _LAYERS and definition.name() in results:
                results[definition.name()] = _taken(results[definition.name()], definition.description(), run)
        run.done(Outcome(run.log, results))
        self.busyChanged.emit(self.busy)


def stop_task(task: QgsTask, wait: bool = True) -> None:
    with suppress(RuntimeError):  # it has been deleted already
        task.cancel()
        if wait:
            task.waitForFinished()


def _taken(destination: str, name: str, run: _Run) -> QgsMapLayer:
    layer = run.context.takeResultLayer(QgsProcessingUtils.mapLayerFromString(destination, run.context).id())
    layer.setName(name)
    if run.context.willLoadLayerOnCompletion(destination):
        run.context.layerToLoadOnCompletionDetails(destination).postProcessor().postProcessLayer(
            layer, run.context, run.log
        )
    return layer


def _remember(algorithm: QgsProcessingAlgorithm, parameters: Parameters, context: QgsProcessingContext) -> None:
    command = algorithm.asPythonCommand(parameters, context)
    if hasattr(QgsGui, "historyProviderRegistry"):  # from QGIS 3.24
        entry = {
            "algorithm_id": algorithm.id(),
            "python_command": command,
            "parameters": algorithm.asMap(parameters, context),
        }
        QgsGui.historyProviderRegistry().addEntry("processing", entry)
    else:
        from processing.core.ProcessingLog import ProcessingLog

        ProcessingLog.addToLog(command)
