"""The earlier and the later class of activity data, where no columns are plainly headed "from" and "to"."""

from __future__ import annotations

import re

import numpy as np

from ..reading import headers
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.dates import span_in, year_in
from ..reading.table import Table
from ..vocabulary.language import tr
from ..vocabulary.table_reading import HEADER, VALUES
from .reshaping import is_mostly_text, with_cells

# The surest first, since a class may have a word such as "to" or a dash in its name.
_JOINS = tuple(
    re.compile(join, re.IGNORECASE)
    for join in (
        r"\s*(?:[-=]+>|[→⇒➔►]|>(?!\s*[\d=]))\s*",
        r"\s+(?:converted to|remaining|chuyển (?:sang|thành)|menjadi|convertid[oa]s? (?:en|em|a)|que permanecen?(?: como)?)\s+",
        r"[\s_]+(?:to|sang|thành|ke|vers|para|a|à)[\s_]+",
        r"\s+[-–]\s+",
    )
)
_PREPOSITIONS = ("de", "a")  # "from" and "to" only as the first word: "Classe de destino" is the later class


def time_order_of_header(text: str) -> int:
    """1 where a header speaks of the earlier class, -1 of the later one, and 0 of neither or both."""
    words = headers.words_of(text)
    text = " ".join(word for at, word in enumerate(words) if at == 0 or word not in _PREPOSITIONS)
    return headers.mentions(text, "before") - headers.mentions(text, "after")


def assign_class_columns(columns: Columns, has_factors: bool) -> Table:
    """Gives two columns the roles "from" and "to", where only one reading is possible."""
    table, spare = columns.table, [one for one in columns.spare() if one.table.filled(one.header).any()]
    if pair := _by_years(spare) or _by_words(columns, spare):
        for column, role in zip(pair, ("from", "to")):
            columns.findings.reading.settle(table.id, column.header, role, HEADER)
        return table
    if columns.all("before", "after"):
        return table
    names = [one for one in spare if is_mostly_text(one) and not one.mentions("period", "year", "note", "unit", "site")]
    found = next(((one, sides) for one in names if (sides := _split(one))), None)
    if found is None and has_factors and len(names) == 1:  # "Deforestation" needs no classes beside its own factor
        found = names[0], (np.asarray(names[0].texts(), dtype=object),) * 2
    if found is None:
        return table
    column, (before, after) = found
    later = tr("{column} (later class)", column=column.header)
    for header, role in ((column.header, "from"), (later, "to")):
        columns.findings.reading.settle(table.id, header, role, VALUES)
    return with_cells(table, {column.header: before, later: after})


def _by_years(spare: list[Column]) -> list[Column] | None:
    """Such as "LC2015" and "LC2020"."""
    dated = [one for one in spare if year_in(str(one.header)) > 0 and not span_in(str(one.header))]
    dated = [one for one in dated if not (one.mentions("stand_area") or headers.units(str(one.header), "stand_area"))]
    dated = [one for one in dated if is_mostly_text(one)] or dated
    if len(dated) != 2 or len({year_in(str(one.header)) for one in dated}) != 2:
        return None
    if not is_mostly_text(dated[0]) and set(dated[0].texts()).isdisjoint(dated[1].texts()):
        return None
    return sorted(dated, key=lambda one: year_in(str(one.header)))


def _by_words(columns: Columns, spare: list[Column]) -> list[Column] | None:
    """Such as "Occupation initiale" and "Occupation finale"."""
    texts = [one for one in spare if is_mostly_text(one) and not one.mentions("date", "year", "period", "note")]
    sides = [
        columns.all(role) or [one for one in texts if time_order_of_header(str(one.header)) == sign]
        for role, sign in (("before", 1), ("after", -1))
    ]
    return [sides[0][0], sides[1][0]] if len(sides[0]) == len(sides[1]) == 1 else None


def _split(column: Column) -> tuple[np.ndarray, np.ndarray] | None:
    """Cells such as "forest -> cropland". One that names no transition, as a heading, has no later class."""
    typed = column.texts()
    parts = [
        next((own for join in _JOINS if len(own := join.split(text)) == 2 and all(own)), [text, ""])
        for text in typed.categories
    ]
    before, after = np.array(parts, dtype=object)[typed.codes].T
    is_span = any(span_in(text) for text in typed.categories)
    return (before, after) if 2 * np.count_nonzero(after != "") > len(after) and not is_span else None
