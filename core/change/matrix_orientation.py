"""Whether the rows of a transition matrix are the earlier classes or the later ones.

The IPCC's matrices have the later classes in their rows, and most others the earlier ones.
"""

from __future__ import annotations

import re

from ..reading.column import Column
from ..reading.dates import span_in, year_in
from ..vocabulary.language import tr
from ..vocabulary.questions import Answer
from ..vocabulary.words import fold
from .class_columns import time_order_of_header

_SIDES = re.compile(r"[\\/|↓]|\s-\s")
_BRACKETS = re.compile(r"\([^()\d]*\)")  # a unit, such as (ha/yr)
_ROWS, _COLUMNS = "rows?|hang|dong|filas?|linhas?|lignes?|baris", "columns?|cot|columnas?|colunas?|colonnes?|kolom"


def _sides(corner: str) -> list[str]:
    return [*_SIDES.split(_BRACKETS.sub(" ", corner), maxsplit=1), ""][:2]


def is_corner(text: str) -> bool:
    """Whether it names both sides, as "From/To" and "2015 \\ 2020" do."""
    rows, columns = _sides(text)
    return time_order_of_header(rows) * time_order_of_header(columns) < 0 or abs(year_in(rows) - year_in(columns)) > 0


def _in_notes(notes: list[str], side: str) -> list[str]:
    """The clauses about one side, as of "Rows: 2020; columns: 2015"."""
    clauses = [fold(clause) for line in notes for clause in re.split(r"[;,.]|\s(?:and|và|y|e|et|dan)\s", line)]
    other = _COLUMNS if side == _ROWS else _ROWS
    is_about = any(re.search(rf"\b({other})\b", clause) for clause in clauses)  # "hàng" alone may be of "hàng năm"
    return [
        one
        for one in clauses
        if is_about and re.search(rf"\b({side})\b", one) and not re.search(rf"\b({other})\b", one)
    ]


def orientation(
    label: Column, beside: list[Column], last_columns: list[str], last_rows: list[str]
) -> tuple[bool, tuple[int, int] | None]:
    """Whether the rows are the earlier classes, and the two years if the matrix gives them.

    The corner may say it, a merged cell `beside` the rows, a note, or the totals: a column of totals is of the rows.
    """
    table, findings, notes = label.table, label.findings, label.table.note_lines()
    corner = _sides(str(label.header))
    merged = [text for one in beside if len(own := set(one.texts()) - {""}) == 1 for text in own]
    said = (
        [corner[0], *merged, *_in_notes(notes, _ROWS), *last_columns],
        [corner[1], *_in_notes(notes, _COLUMNS), *last_rows],
    )
    years = [_only_year(texts) for texts in said]
    for known in (0, 1):  # the other year may be that of the title
        for titled in filter(None, map(span_in, notes)):
            if years[known] in titled and not years[1 - known]:
                years[1 - known] = sum(titled) - years[known]
    span = (min(years), max(years)) if all(years) and years[0] != years[1] else None
    if accepted := findings.accepted & {"matrix_by_rows", "matrix_by_columns"}:
        return "matrix_by_rows" in accepted, span
    if label.given is not None and label.given.role in ("from", "to"):
        return label.given.role == "from", span
    earlier = [next(filter(None, map(time_order_of_header, texts)), 0) for texts in said]
    if span or earlier[0] != earlier[1]:
        by_rows = years[0] < years[1] if span else earlier[0] > earlier[1]
        side = tr("the rows") if by_rows else tr("the columns")
        findings.notes.append(
            tr("{table} is a matrix, in which {side} are the earlier classes.", table=table.name, side=side)
        )
        return by_rows, span
    sentence = tr(
        "{table} is a matrix, and its rows were read as the earlier classes. The table does not state this, "
        "so check whether the rows are the later classes instead.",
        table=table.name,
    )
    findings.suggest(sentence, Answer(sentence, {"ACCEPT": "matrix_by_columns"}))
    return True, None


def _only_year(texts: list[str]) -> int:
    """Of the first text that names one year, and no span of years; else 0."""
    return next((int(year_in(text)) for text in texts if year_in(text) > 0 and not span_in(text)), 0)
