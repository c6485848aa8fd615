"""How a message writes a parameter: DBH_UNIT=mm in the toolbox, dbh_unit="mm" in Python, --dbh-unit mm in a terminal.

Sentences are written for the toolbox, and respelt for the other two.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar

from .questions import Answer, Question

TOOLBOX, PYTHON, TERMINAL = "toolbox", "python", "terminal"
_current: ContextVar[str] = ContextVar("spelling", default=PYTHON)
# Text in quotation marks is the user's own, such as a header "DBH", and stays as it is.
_NAME = re.compile(
    r'"[^"\n]*"|“[^”\n]*”|(?<![\w=/.-])([A-Z][A-Z_]+)\b(?![./]\w)(?:=("[^"\n]*"|[^\s"]+?(?=[.,;)]*(?:\s|$))))?'
)
_CRS_AS_A_WORD = re.compile(r"(?:'s?|\b(?:the|a|no|its|their|projected))\s$")
_NUMBER = re.compile(r"-?\d+(\.\d+)?")


def current_spelling() -> str:
    return _current.get()


@contextmanager
def spelt_for(spelling: str) -> Iterator[None]:
    """For this thread alone."""
    token = _current.set(spelling)
    try:
        yield
    finally:
        _current.reset(token)


def name_in(spelling: str, name: str) -> str:
    return {PYTHON: name.lower(), TERMINAL: "--" + name.lower().replace("_", "-")}.get(spelling, name)


def setting_in(spelling: str, name: str, value: object) -> str:
    """A parameter with its value, ready to be pasted."""
    text = str(value)
    if spelling == PYTHON:
        return f"{name.lower()}={_python_text(value) if isinstance(value, str) else repr(value)}"
    # Double quotes work in the shells of Windows too, but other shells expand $ and ` inside them.
    is_plain = re.fullmatch(r"[\w.:/=+][\w.:/=+-]*", text)
    quoted = f'"{text}"' if not re.search(r'["$`\\!]', text) else "'" + text.replace("'", "'\\''") + "'"
    return name_in(spelling, name) + ("=" if text.startswith("-") else " ") + (text if is_plain else quoted)


def _python_text(text: str) -> str:
    return repr(text) if re.search(r'["\\\n]', text) else f'"{text}"'


def names_in(text: str) -> list[str]:
    """The words in capitals that may be parameters."""
    return [name for name, _ in _NAME.findall(text) if name]


def respelt(text: str, spelling: str, names: Collection[str]) -> str:
    """`names` are those of the tool's parameters."""

    def replaced(found: re.Match[str]) -> str:
        name, value = found.groups()
        if name not in names or (name == "CRS" and not value and _CRS_AS_A_WORD.search(text, 0, found.start())):
            return found[0]
        if value is None:  # in lower case, a bare name would read as an ordinary word
            return f"`{name.lower()}`" if spelling == PYTHON else name_in(spelling, name)
        if _NUMBER.fullmatch(value) and spelling == PYTHON:
            return f"{name.lower()}={value}"
        return setting_in(spelling, name, value.strip('"'))

    return text if spelling == TOOLBOX else _NAME.sub(replaced, text)


def with_labels(text: str, labels: Mapping[str, str]) -> str:
    """For the panel: each parameter's name gives way to the words by which the user finds it on the screen."""

    def replaced(found: re.Match[str]) -> str:
        name, value = found.groups()
        if name not in labels or (name == "CRS" and not value and _CRS_AS_A_WORD.search(text, 0, found.start())):
            return found[0]
        return labels[name] if value is None else f"{labels[name]} = {value}"

    return _NAME.sub(replaced, text)


def question_in(spelling: str, question: Question, names: Collection[str]) -> str:
    if spelling == TOOLBOX:
        return str(question)
    answers = (f"  • {_answer_in(spelling, answer, names)}" for answer in question.answers)
    return "\n".join([respelt(question.seen, spelling, names), *answers])


def _answer_in(spelling: str, answer: Answer, names: Collection[str]) -> str:
    settings = [setting_in(spelling, name, value) for name, value in answer.parameters.items()]
    text = (", " if spelling == PYTHON else " ").join(settings)
    if answer.tool and not text:
        entry = _ENTRIES_OF_ANSWERS[answer.tool]
        text = f"{entry}()" if spelling == PYTHON else f"forest-carbon {entry.replace('_', '-')}"
    return respelt(answer.label, spelling, names) + f": {text}" * bool(text)


_ENTRIES_OF_ANSWERS = {"stockchange": "stock_change"}
