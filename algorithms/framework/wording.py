"""A run's messages as the toolbox shows them."""

from __future__ import annotations

import traceback
from collections.abc import Callable

import pandas as pd

from ...core.parameters.hidden import HiddenParameters
from ...core.parameters.spec import Parameter
from ...core.vocabulary.errors import InputError
from ...core.vocabulary.findings import Findings
from ...core.vocabulary.table_reading import Reading


class Wording:
    """Where a message names a parameter that the dialog hides, it also says what to enter in the dialog."""

    def __init__(self) -> None:
        self.declared: list[Parameter] = []
        self.columns: Callable[[], pd.DataFrame] = Reading().frame  # how the tables were read, as in OUTPUT_COLUMNS

    def message(self, text: str) -> str:
        hidden = HiddenParameters(self.declared, self._headers_of)
        if hidden.mentioned_in(text):
            text = hidden.in_message(text, list(self.columns()["column"]))
        return _without_tags(text)

    def error(self, error: InputError) -> str:
        hidden = HiddenParameters(self.declared, self._headers_of)
        if not hidden.names:
            return _without_tags(str(error))
        self.columns = _reading_at(error).frame
        questions = [_without_tags(hidden.in_question(question)) for question in error.questions]
        return "\n".join(filter(None, [*questions, self.message(error.refusal)]))

    def _headers_of(self, table: str, role: str) -> list[str]:
        columns = self.columns()
        return list(columns["column"][(columns["table"] == table) & (columns["role"] == role)])


def _reading_at(error: InputError) -> Reading:
    """A job that stops returns nothing, so its reading is taken from the job's own frame. It is empty if there is none."""
    held = (value for frame, _ in traceback.walk_tb(error.__traceback__) for value in frame.f_locals.values())
    return next((value.reading for value in held if isinstance(value, Findings)), Reading())


def _without_tags(text: str) -> str:
    """The dialog's log shows some messages as HTML, so a user's text must not open a tag."""
    return text.replace("<", "‹")
