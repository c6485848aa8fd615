"""The ways in which a run stops."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from .questions import Question
from .spelling import question_in, respelt


class InputError(ValueError):
    """The input cannot give a valid result. The message says what is wrong, where it is, and what to do.

    `questions` contains the problems that a parameter can solve, each with its answers.
    """

    def __init__(self, message: str = "", questions: Iterable[Question] = ()) -> None:
        self.questions = tuple(questions)
        self.refusal = message  # what stopped the run beside the questions
        super().__init__("\n".join(filter(None, [*map(str, self.questions), message])))

    def respell(self, spelling: str, names: Collection[str]) -> None:
        """Makes the message name the parameters as the caller writes them. `questions` keep the toolbox's names."""
        lines = [question_in(spelling, question, names) for question in self.questions]
        self.args = ("\n".join(filter(None, [*lines, respelt(self.refusal, spelling, names)])),)

    def __reduce__(self) -> tuple[type, tuple[str, tuple[Question, ...]], dict[str, object]]:
        return type(self), (self.refusal, self.questions), {"args": self.args}


class UnknownOption(InputError, TypeError):
    """A keyword that is misspelt, missing or of the wrong type, which is also a TypeError to Python."""


class Cancelled(Exception):
    """Raised by a progress callback to stop a run."""
