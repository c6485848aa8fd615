"""Tells a user of the dialogs how COLUMNS does what a hidden parameter does."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence

from ..vocabulary.language import tr
from ..vocabulary.questions import Answer, Question, column_items, listed
from ..vocabulary.roles import ROLES
from ..vocabulary.spelling import names_in
from .spec import Parameter

HeadersOf = Callable[[str, str], Sequence[str]]  # the headers that are known to have a role, by table and role
UNKNOWN_HEADER = "…"
_ROLE_OF = {name: role for role, own in ROLES.items() for name in own.parameters.split()} | {"IGNORE": ""}
_LISTS = ("IGNORE", "PLOT_KEY", "MORE_STEMS")
_COLUMNS_OF_UNIT = {
    "DBH_UNIT": ("DBH",),
    "HEIGHT_UNIT": ("HEIGHT",),
    "DENSITY_UNIT": ("WOOD_DENSITY",),
    "AREA_UNIT": ("PLOT_AREA_FIELD", "TREE_AREA"),
    "STRATA_UNIT": ("STRATUM_AREA",),
}
_OF_ANY_TABLE = ("YEARS_FIELD", "X_FIELD", "Y_FIELD")  # declared for the plots, but the trees may have them instead


class HiddenParameters:
    """Those of one tool that name a column or a unit. `headers_of` finds the column to which a unit belongs."""

    def __init__(self, declared: Iterable[Parameter], headers_of: HeadersOf = lambda table, role: ()) -> None:
        self._declared, self._headers_of = {one.name: one for one in declared}, headers_of
        replaceable = {*_ROLE_OF, *_COLUMNS_OF_UNIT}
        self.names = [name for name, one in self._declared.items() if one.hidden and name in replaceable]

    def as_columns(self, settings: Mapping[str, str | float]) -> dict[str, str | float]:
        """The same settings, with items of COLUMNS in place of the hidden parameters."""
        meanings: dict[tuple[str, str], str] = {}
        for name in (name for name in settings if name in self.names and name in _ROLE_OF):
            headers = listed(str(settings[name])) if name in _LISTS else [str(settings[name])]
            meanings.update({(name, header): _ROLE_OF[name] for header in headers})
        for name in (name for name in settings if name in self.names and name in _COLUMNS_OF_UNIT):
            for column, header in self._columns_with_unit(name, settings):
                meanings[column, header] = f"{_ROLE_OF[column]}:{settings[name]}"
        items = column_items({self._in_table(*column): meaning for column, meaning in meanings.items()})
        visible = {name: value for name, value in settings.items() if name not in self.names}
        return Answer("", {"COLUMNS": "; ".join(items)}).applied_to(visible) if items else visible  # type: ignore[return-value]

    def _columns_with_unit(self, unit: str, settings: Mapping[str, str | float]) -> list[tuple[str, str]]:
        found = []
        for name in _COLUMNS_OF_UNIT[unit]:
            known = [str(settings[name])] if name in settings else self._headers_of(self._table(name), _ROLE_OF[name])
            found += [(name, header) for header in known]
        return found or [(_COLUMNS_OF_UNIT[unit][0], UNKNOWN_HEADER)]

    def _table(self, name: str) -> str:
        parameter = self._declared[name]
        return parameter.detail.lower() if parameter.kind == "column" and name not in _OF_ANY_TABLE else ""

    def _in_table(self, name: str, header: str) -> str:
        """Another table may use the same header for something else, so the item names its table."""
        return ".".join(filter(None, [self._table(name), header]))

    def _settings(self, settings: Mapping[str, str | float]) -> str:
        original, replaced = Answer("", settings).settings(), Answer("", self.as_columns(settings)).settings()
        if replaced == original:
            return original
        return tr("{settings} (in a script: {original})", settings=replaced, original=original)

    def mentioned_in(self, text: str) -> list[str]:
        """The hidden parameters that the text names."""
        return [
            name for name in dict.fromkeys(names_in(text)) if name in self._declared and self._declared[name].hidden
        ]

    def in_question(self, question: Question) -> str:
        """The question as text, with each answer as the dialog takes it and then as a script takes it."""
        answers = [
            f"{answer.label}: {self._settings(answer.parameters)}" if answer.parameters else str(answer)
            for answer in question.answers
        ]
        text = "\n".join([question.seen, *(f"  • {answer}" for answer in answers)])
        advice = self._advice(question.seen, *(answer.label for answer in question.answers))
        lacks_header = any(f"{UNKNOWN_HEADER}=" in answer for answer in answers)
        return "\n".join(filter(None, [text, advice or (_replace_the_dots() if lacks_header else "")]))

    def in_message(self, text: str, headers: Iterable[str] = ()) -> str:
        """The message, followed by what to enter in the dialog. `headers` are the input tables' own."""
        if "EQUATION_SET" in self.mentioned_in(text):
            return " ".join([text, tr("In the dialog, give an equation file that contains only that equation set.")])
        settings = {name: value for name in self.names if (value := _value_in(text, name, headers))}
        if not settings:
            return " ".join(filter(None, [text, self._advice(text)]))
        items = str(self.as_columns(settings)["COLUMNS"])
        original = Answer("", settings).settings()
        advice = tr('In the dialog, enter COLUMNS="{items}" in place of {original}.', items=items, original=original)
        return " ".join([text, advice, *([_replace_the_dots()] if f"{UNKNOWN_HEADER}=" in items else [])])

    def _advice(self, *texts: str) -> str:
        """For the hidden parameters that the texts name without a value."""
        names = [name for name in self.mentioned_in("\n".join(texts)) if name in self.names]
        if not names:
            return ""
        blanks = {name: UNKNOWN_HEADER if name in _ROLE_OF else tr("unit") for name in names}
        items = [
            tr('"{item}" for {name}', item=self.as_columns({name: blank})["COLUMNS"], name=name)
            for name, blank in blanks.items()
        ]
        advice = tr(
            "In the dialog, use the advanced parameter COLUMNS ({label}): write {items}.",
            label=self._declared["COLUMNS"].label,
            items=", ".join(items),
        )
        return f"{advice} {_replace_the_dots()}" if any(f"{UNKNOWN_HEADER}=" in item for item in items) else advice


def _replace_the_dots() -> str:
    return tr("Replace … with the header of the column.")


def _value_in(text: str, name: str, headers: Iterable[str]) -> str:
    """Of `NAME=value` in a sentence. A header may contain spaces and stops, so only a known header counts."""
    if name in _COLUMNS_OF_UNIT:
        value = r"\w+(?:/\w+)?"
    else:
        header = "|".join(map(re.escape, sorted(filter(None, headers), key=len, reverse=True))) or "(?!)"
        value = f"(?:{header})(?:; (?:{header}))*" if name in _LISTS else header
    found = re.search(rf"\b{name}=({value})(?=[.,]?(?:\s|$))", text)
    return found[1] if found else ""
