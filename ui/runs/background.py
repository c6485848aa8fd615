"""Runs a function on another thread, so that QGIS stays responsive."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsApplication, QgsTask
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.vocabulary.errors import Cancelled, InputError
from ...core.vocabulary.progress import cancelled_when
from .task_runner import stop_task


class _Task(QgsTask):
    def __init__(self, work: Callable[[], object], ended: Callable[[_Task], None]) -> None:
        quiet = getattr(QgsTask.Flag, "Silent", QgsTask.Flag.CanCancel)  # from QGIS 3.26
        super().__init__("Forest Carbon", QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt | quiet)
        self._work, self._ended = work, ended
        self.value: object = None
        self.error: Exception | None = None

    def run(self) -> bool:
        try:
            with cancelled_when(self.isCanceled):
                self.value = self._work()
        except Exception as error:  # it is raised again on the main thread
            self.error = error
        return True

    def finished(self, succeeded: bool) -> None:
        self._ended(self)


class Background(QObject):
    """One function at a time. Starting another drops the result of the one before."""

    busyChanged = pyqtSignal(bool)
    failed = pyqtSignal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._tasks: list[_Task] = []  # until they have ended, or Python would delete them
        self._wanted: tuple[_Task, Callable[[Any], None]] | None = None

    @property
    def busy(self) -> bool:
        return self._wanted is not None

    def start(self, work: Callable[[], object], done: Callable[[Any], None]) -> None:
        self.stop()
        task = _Task(work, self._ended)
        self._tasks.append(task)
        self._wanted = task, done
        self.busyChanged.emit(True)
        QgsApplication.taskManager().addTask(task)

    def stop(self, wait: bool = False) -> None:
        was_busy, self._wanted = self.busy, None
        for task in list(self._tasks):
            stop_task(task, wait)
        if was_busy:
            self.busyChanged.emit(False)

    def _ended(self, task: _Task) -> None:
        self._tasks.remove(task)
        if self._wanted is None or self._wanted[0] is not task:
            return
        done, self._wanted = self._wanted[1], None
        try:
            if isinstance(task.error, (InputError, OSError)):
                self.failed.emit(str(task.error))
            elif task.error is not None and not isinstance(task.error, Cancelled):
                raise task.error
            elif task.error is None and not task.isCanceled():
                done(task.value)
        finally:
            self.busyChanged.emit(self.busy)
