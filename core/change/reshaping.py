"""Steps that turn the tables of reports into one value for each row and column. Every row keeps its line."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..reading import cells
from ..reading.column import Column, reading_of
from ..reading.columns import Columns
from ..reading.table import Table
from ..vocabulary import units
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr

_PLUS_MINUS = re.compile(r"\s*\(?\s*(?:±|\+/-)\s*")
_WITH_ERROR = re.compile(rf"([\d.,' ]*\d){_PLUS_MINUS.pattern}(\d[\d.,' ]*%?)\)?")
_NONE = ("-", "--", "–", "—", "NO")  # "NO" is the UNFCCC's notation for "not occurring"


def cell_texts(table: Table, header: str) -> np.ndarray:
    """As they are typed, dashes included."""
    codes, labels = table.distinct(header)
    return np.array(labels, dtype=object)[codes]


def with_cells(table: Table, columns: Mapping[str, np.ndarray | str]) -> Table:
    """With these columns of text, added or replaced."""
    frame = table.frame.copy()
    for header, texts in columns.items():
        frame[header] = texts
    return replace(table, frame=frame, origin=None)


def area_texts(table: Table, header: str) -> np.ndarray:
    """With 0 for the signs by which a report says that no land has changed."""
    texts = cell_texts(table, header)
    return np.where(np.isin(texts, _NONE), "0", texts).astype(object)


def require_areas(table: Table, names: Sequence[str]) -> None:
    """Before the columns become one, so that the message can name the cell."""
    for name in names:
        for row, text in enumerate(area_texts(table, name)):
            if text and not cells.number(_PLUS_MINUS.split(text)[0].rstrip("% ")) >= 0:
                raise InputError(invalid_area_message(table.where(row, name)))


def invalid_area_message(where: str) -> str:
    return tr(
        "{where}: this is not an area. Give the area in hectares or leave the row out, in the file or under "
        "CORRECTIONS.",
        where=where,
    )


def unpivoted(
    table: Table, groups: Mapping[str, Sequence[str]], wanted: np.ndarray, findings: Findings
) -> tuple[Table, np.ndarray, np.ndarray]:
    """Each group of columns as one column, with a row for each `wanted` cell (row × column); and the row and the column
    that each new row came from.
    """
    row, position = np.nonzero(wanted)
    reading, stored = reading_of(table, findings), dict(table.stored_numbers)
    frame = table.frame.drop(columns=[name for names in groups.values() for name in names]).iloc[row]
    frame = frame.reset_index(drop=True)
    for header, names in groups.items():
        texts = np.array([area_texts(table, name) for name in names], dtype=object)
        frame[header] = texts[position, row]
        stored[header] = frozenset().union(
            *(
                own if cells.holds_numbers(table.frame[name]) else table.stored_numbers.get(name, ())
                for name, own in zip(names, texts)
            )
        )
        reading.merged_into.update(dict.fromkeys(map(str, names), header))
        reading.harmless.update(set(map(str, names)) - {header})  # the new column may keep the header of its first
        for column in map(Columns(table, findings).column, names):
            if column.given and column.given.role:  # so that its item of COLUMNS counts as used
                column.record_use(column.given.role, column.given.unit_text)
    long = replace(table.take(row), frame=frame, origin=None, typed=False, other_names={}, stored_numbers=stored)
    return long, row, position


def split_value_and_error(table: Table, findings: Findings) -> Table:
    """Cells such as "90 ± 9" become a value, and an error in the next column."""
    columns = Columns(table, findings)
    for header in list(table.frame.columns):
        if cells.holds_numbers(table.frame[header]) or columns.is_ignored(header):
            continue
        if not any(map(_WITH_ERROR.fullmatch, table.distinct(header)[1])):
            continue
        parts = [
            found.groups() if (found := _WITH_ERROR.fullmatch(one)) else (one, "") for one in cell_texts(table, header)
        ]
        values, errors = np.array(parts, dtype=object).T
        name, said = [*_PLUS_MINUS.split(str(header), maxsplit=1), ""][:2]
        said = " ".join([said, *(note for note in table.note_lines() if "±" in note)])
        kind, level = units.error_kind(said.replace("±", " "))
        error = " ".join(filter(None, ["±", kind.upper(), f"{level:g}" if level else ""]))
        error = error if error not in table.frame else f"{error} [{table.frame.columns.get_loc(header) + 1}]"
        table = with_cells(table, {header: values})
        table.frame.insert(table.frame.columns.get_loc(header) + 1, error, errors)
        if name != header and header not in columns.given:
            name = " ".join(
                [name, *(f"({unit.text})" for unit in units.units_in(said)[:1] if unit.quantity != units.PERCENT)]
            )
            other_names = {**table.other_names, str(header): name}
            table = replace(table, frame=table.frame.rename(columns={header: name}), other_names=other_names)
            columns.reading.merged_into[str(header)] = name
            columns.reading.harmless.add(str(header))
    return table


def filled_down(column: Column) -> np.ndarray | None:
    """The cells of a column in which each value is written once for the rows below it; None for any other column."""
    texts = np.asarray(column.texts(), dtype=object)
    blank = texts == ""
    if not blank.any() or blank[0] or ((texts[1:] == texts[:-1]) & ~blank[1:]).any():
        return None
    return texts[cells.last_filled(blank)]


def report_filled_down(column: Column) -> None:
    column.note(tr("each value also applies to the empty cells below it."))


def is_mostly_text(column: Column) -> bool:
    """Whether most of its filled cells are no numbers."""
    return 2 * np.count_nonzero(column.numbers("%")[1]) > np.count_nonzero(column.table.filled(column.header))
