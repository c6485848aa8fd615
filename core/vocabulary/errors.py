"""The ways in which a run stops."""

from __future__ import annotations

from collections.abc import Iterable

from .questions import Question


class InputError(ValueError):
    """The input can't give a sound result. The message says what, where and what to do.

    `questions` holds those parts of it that a parameter answers, each with its answers.
    """

    def __init__(self, message: str = "", questions: Iterable[Question] = ()) -> None:
        self.questions = tuple(questions)
        self.refusal = message  # what stopped the run beside the questions
        super().__init__("\n".join(filter(None, [*map(str, self.questions), message])))

    def __reduce__(self) -> tuple[type, tuple[str, tuple[Question, ...]]]:
        return type(self), (self.refusal, self.questions)


class UnknownOption(InputError, TypeError):
    """A misspelt keyword, which is a TypeError to Python."""


class Cancelled(Exception):
    """Raised by a progress callback to stop a run."""
