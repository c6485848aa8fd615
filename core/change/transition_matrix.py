"""Activity data as a matrix: a row and a column for each class, and the hectares that went from one to the other."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np
import pandas as pd

from ..inventory import ids
from ..reading import cells, headers
from ..reading.columns import Columns
from ..reading.header_rows import Header
from ..reading.table import Sheet, Table
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.questions import Answer
from ..vocabulary.table_reading import VALUES
from ..vocabulary.words import meaning

_DEEPEST_HEADER = 30  # rows
_MOST_LABEL_COLUMNS = 3  # such as a number, a code and a name
_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")
_SIDES = re.compile(r"[\\/|↓]|\s-\s")


def _shared_labels(across: list[str], down: list[str]) -> bool:
    """Whether most of the names in a row are also those in a column."""
    across, down = ([ids.bare(text) for text in own if text and not _is_total(text)] for own in (across, down))
    shared = set(across) & set(down)
    return len(shared) >= 2 and len(set(across)) == len(across) and 2 * len(shared) > min(len(across), len(set(down)))


def _is_total(text: str) -> bool:
    return bool(meaning("footer", re.sub(r"\S*\d\S*|\(.*\)", " ", text)) == "total" or headers.mentions(text, "total"))


def matrix_header(sheet: Sheet) -> Header | None:
    """The row of the classes. The first column's header becomes "what the rows are \\ what the columns are"."""
    rows = [[cells.cell_text(cell) for cell in row] for row in sheet.rows]
    for position, row in enumerate(rows[:_DEEPEST_HEADER]):
        for label in range(min(_MOST_LABEL_COLUMNS, len(row) - 2)):
            down = [below[label] for below in rows[position + 1 :] if len(below) > label]
            if _shared_labels(row[label + 1 :], down):
                above = (
                    rows[position - 1]
                    if position
                    and sum(map(bool, rows[position - 1]))
                    > 1 - (not rows[position - 1][:1] or not rows[position - 1][0])
                    else []
                )
                above = [*above, *[""] * len(row)]
                names = [own or upper for own, upper in zip([*row, *[""] * (len(above) - 2 * len(row))], above)]
                if above[label + 1]:
                    names[label] = f"{names[label]} \\ {above[label + 1]}"
                return Header(names, position - any(above), position + 1, len(row), is_matrix=True)
    return None


def matrix_as_rows(table: Table, findings: Findings) -> Table | None:
    """With the columns from, to and area, and a row for each cell that is filled; None if the table is no matrix."""
    names, columns = list(table.frame.columns), Columns(table, findings)
    label = next(
        (
            name
            for at, name in enumerate(names[:_MOST_LABEL_COLUMNS])
            if _shared_labels(list(map(str, names[at + 1 :])), list(table.texts(name)))
        ),
        None,
    )
    if label is None:
        return None
    classes = [name for name in names[names.index(label) + 1 :] if columns.is_free(name) and not _is_total(str(name))]
    table = table.take(np.flatnonzero([not _is_total(text) for text in table.texts(label)]))
    by_rows, years = _orientation(str(label), table, findings)
    columns.column(label).used_as("from" if by_rows else "to")
    row, position = np.nonzero(np.column_stack([table.filled(name) for name in classes]))
    texts = np.array([table.cells_at(np.arange(len(table)), name) for name in classes], dtype=object)
    sides = [
        np.asarray(table.texts(label), dtype=object)[row],
        np.array(list(map(str, classes)), dtype=object)[position],
    ]
    area = tr("area in the matrix")
    unit = next(iter(headers.units(str(label), "stand_area")), None)
    frame = pd.DataFrame({"from": sides[not by_rows], "to": sides[by_rows], area: texts[position, row]})
    findings.reading.settle(table.id, area, "area", VALUES, unit.text if unit else "")
    if years:
        frame = frame.assign(period=f"{years[0]}–{years[1]}", years=years[1] - years[0])
    stored = frozenset(
        text
        for name in classes
        for text in (
            texts[classes.index(name)] if cells.holds_numbers(table.frame[name]) else table.stored_numbers.get(name, ())
        )
    )
    columns.reading.merged_into.update(dict.fromkeys(map(str, classes), area))
    columns.reading.harmless.update(map(str, classes))
    return replace(
        table.take(row), frame=frame, origin=None, typed=False, other_names={}, stored_numbers={area: stored}
    )


def _orientation(corner: str, table: Table, findings: Findings) -> tuple[bool, tuple[int, int] | None]:
    """Whether the rows are the earlier classes, and the two years if the corner gives them.

    The IPCC's matrices have the later classes in their rows, and most others the earlier ones.
    """
    sides = [*_SIDES.split(corner, maxsplit=1), ""][:2]
    years = [int(found[0]) for side in sides if (found := _YEAR.search(side))]
    span = (min(years), max(years)) if len(set(years)) == 2 else None
    if accepted := findings.accepted & {"matrix_by_rows", "matrix_by_columns"}:
        return "matrix_by_rows" in accepted, span
    earlier = [headers.mentions(side, "before") - headers.mentions(side, "after") for side in sides]
    if span or earlier[0] != earlier[1]:
        by_rows = years[0] < years[1] if span else earlier[0] > earlier[1]
        said = tr("the rows") if by_rows else tr("the columns")
        findings.notes.append(
            tr("{table} is a matrix, in which {side} are the earlier classes.", table=table.name, side=said)
        )
        return by_rows, span
    sentence = tr(
        "{table} is a matrix, and its rows were taken as the earlier classes. It does not say so, and they may be the later ones.",
        table=table.name,
    )
    findings.suggest(sentence, Answer(sentence, {"ACCEPT": "matrix_by_columns"}))
    return True, None
