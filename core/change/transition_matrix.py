"""Activity data as a matrix: a row and a column for each class, and the hectares that went from one to the other."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import zip_longest

import numpy as np

from ..inventory import ids
from ..reading import cells, headers
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.data_rows import report_non_data_rows
from ..reading.dates import without_years, year_in
from ..reading.header_rows import Header
from ..reading.table import Sheet, Table
from ..vocabulary import units
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.table_reading import VALUES
from ..vocabulary.words import fold, meaning
from .class_columns import time_order_of_header
from .matrix_orientation import is_corner, orientation
from .period_names import map_periods, periods_of_headings
from .reshaping import area_texts, cell_texts, filled_down, require_areas, unpivoted, with_cells

_DEEPEST_HEADER = 30  # rows
_MOST_LABEL_COLUMNS = 4  # such as a period, a number, a code and a name
_ROUNDING = 0.005  # by which a total may differ from the sum of its cells
_SUMS_BEYOND_CHANCE = 3
# The rows and columns around a matrix. A class may have such a word too, so their values must be sums as well.
_MARGIN = re.compile(
    r"\b(loss(es)?|gains?|net[ao]?|changes?|unchanged|area|tang|giam|bien dong|perd\w+|pertes?|gan\w+|cambio|perubahan)\b"
)


def _class_name(header: object) -> str:
    """Without a unit or a year: "Forest 2020 (ha)" is the class "Forest"."""
    found = re.fullmatch(r"(.+?) ?[(\[]([^()\[\]]+)[)\]]", text := cells.cell_text(header))
    text = found[1] if found and units.parse_unit(found[2]) else text
    return (without_years(text) or text) if year_in(text) > 0 else text


def _shared_labels(corner: str, across: list[str], down: list[str]) -> bool:
    """Whether most of the names in a row are also those in a column. One is enough beside a corner such as "From/To"."""
    across, down = (
        [ids.bare(_class_name(text)) for text in own if text and not is_total(text)] for own in (across, down)
    )
    shared = set(across) & set(down)
    is_most = len(shared) >= 2 and 2 * len(shared) > min(len(across), len(set(down)))
    return len(set(across)) == len(across) and (is_most or bool(shared and is_corner(corner)))


def is_total(text: str) -> bool:
    return bool(meaning("footer", re.sub(r"\S*\d\S*|\(.*\)", " ", text)) == "total" or _names_a_total(text))


def _names_a_total(text: str) -> bool:
    """Such as "Total forest land". "All other land" and "Đất tổng hợp" are classes."""
    words = [word for word in headers.words_of(text) if not word.isdigit()]
    return (
        bool(words)
        and (len(words) == 1 or words[0] != "all")
        and (headers.mentions(words[0], "total") or words[-1] in ("total", "totale"))
    )


def matrix_header(sheet: Sheet) -> Header | None:
    """The row of the classes. The first column's header becomes "what the rows are \\ what the columns are"."""
    rows = [[cells.cell_text(cell) for cell in row] for row in sheet.rows]
    for position, row in enumerate(rows[:_DEEPEST_HEADER]):
        for label in range(min(_MOST_LABEL_COLUMNS, len(row) - 2)):
            down = [below[label] for below in rows[position + 1 :] if len(below) > label]
            if _shared_labels(row[label], row[label + 1 :], down):
                upper = rows[position - 1] if position else []
                above = upper if any(upper[1:]) else []  # a title has only a first cell
                names = [own or higher for own, higher in zip_longest(row, above, fillvalue="")]
                # The row of totals is gone once the sheet is a table, and may be all that dates the columns.
                last = [text for text in down if is_total(text) and (year_in(text) > 0 or time_order_of_header(text))]
                across = next(filter(None, [*above[label + 1 : label + 2], *last[:1]]), "")
                if across and not is_corner(names[label]):
                    names[label] = f"{names[label]} \\ {across}".strip()
                return Header(names, position - any(above), position + 1, len(row), is_matrix=True)
    return None


def matrix_to_long(table: Table, years: float | None, findings: Findings) -> Table | None:
    """With columns for both classes and the area, and a row for each filled cell; None if the table is no matrix.

    `years` are those that the user typed.
    """
    names, columns = list(table.frame.columns), Columns(table, findings)
    found = (
        name
        for at, name in enumerate(names[:_MOST_LABEL_COLUMNS])
        if _shared_labels(str(name), list(map(str, names[at + 1 :])), list(table.texts(name)))
    )
    if (label := next(found, None)) is None:
        return None
    beside = [columns.column(name) for name in names[: names.index(label)]]
    across = [name for name in names[names.index(label) + 1 :] if not columns.is_ignored(name)]
    headings = _headings(table, label, across)
    rows, classes = _without_margins(table, label, across, headings)
    down = cell_texts(table, label)
    margins = [str(name) for name in across if name not in classes], list(down[~rows])
    for side, own in zip(margins, (down[rows], classes)):
        if len({year_in(str(name)) for name in own}) == 1 and year_in(str(own[0])) > 0:  # "Forest 2015"
            side.append(f"{year_in(str(own[0])):.0f}")
    by_rows, span = orientation(columns.column(label), beside, *margins)
    periods = periods_of_headings(headings, [*table.note_lines(), str(label)], len(table))
    table = with_cells(table, {one.header: own for one in beside if (own := filled_down(one)) is not None})
    if not any(one.header_names_role("period", "year", "year_start", "interval") for one in beside):
        if periods is not None:
            table = with_cells(table, map_periods(periods, years))
        elif span:
            table = with_cells(table, map_periods([f"{span[0]}–{span[1]}"] * len(table), years))
    report_non_data_rows(table.name, table.lines[~rows], findings)
    kept = [name for name in table.frame if name in classes or name not in names[names.index(label) + 1 :]]
    table = replace(table, frame=table.frame[kept]).take(np.flatnonzero(rows))
    require_areas(table, classes)
    area = _area_header(Columns(table, findings).column(label), classes)
    filled = np.column_stack([table.filled(name) for name in classes])
    long, _, position = unpivoted(table, {area: classes}, filled, findings)
    long.require_rows()
    other = tr("class of the column")
    for header, role in ((label, "from" if by_rows else "to"), (other, "to" if by_rows else "from"), (area, "area")):
        findings.reading.settle(table.id, header, role, VALUES)
    across_names = np.array([cells.cell_text(name) for name in classes], dtype=object)
    sides = {label: cell_texts(long, label), other: across_names[position]}
    if set(map(ids.bare, table.texts(label))).isdisjoint(map(ids.bare, across_names)):
        sides = {header: np.array(list(map(_class_name, own)), dtype=object) for header, own in sides.items()}
    return with_cells(long, sides)


def _headings(table: Table, label: str, across: list[str]) -> dict[int, str]:
    """By position, the rows that begin a further matrix: its title, or its row of classes."""
    texts = {header: cell_texts(table, header) for header in table.frame}
    repeats = np.sum([texts[name] == cells.cell_text(name) for name in across], axis=0)
    known = {ids.bare(_class_name(name)) for name in across}
    is_title = np.all([texts[name] == "" for name in across], axis=0)
    is_title &= np.array([ids.bare(text) not in known for text in texts[label]])
    beside = list(texts)[: list(texts).index(label) + 1]
    return {
        int(row): " ".join(filter(None, (texts[name][row] for name in beside)))
        for row in np.flatnonzero(is_title | (repeats >= max(2, len(across) - 1)))
    }


def _without_margins(
    table: Table, label: str, across: list[str], headings: dict[int, str]
) -> tuple[np.ndarray, list[str]]:
    """The mask of the rows of classes, and the headers of the columns of classes."""
    down = cell_texts(table, label)
    values = np.array([[cells.number(text, True) for text in area_texts(table, name)] for name in across]).T
    keys = [np.array([ids.bare(_class_name(name)) for name in own], dtype=object) for own in (down, across)]
    same = keys[0][:, None] == keys[1]
    rows = np.array([not is_total(text) and row not in headings for row, text in enumerate(down)])
    wanted = np.array([not is_total(str(name)) for name in across]) | same[rows].any(axis=0)
    # Rows and columns that the other side does not name come last, if they are margins.
    core_rows, core = rows & same.any(axis=1), wanted & same[rows].any(axis=0)
    for at in np.flatnonzero(wanted & ~core):
        left, name = np.ix_(core_rows, wanted & (np.arange(len(across)) < at)), str(across[at])
        wanted[at] = not (
            headers.rank(name, "note") or _is_margin(name, values[core_rows, at], values[left], same[left])
        )
    for at in np.flatnonzero(rows & ~core_rows):
        above = np.ix_(rows & (np.arange(len(down)) < at), core)
        rows[at] = not _is_margin(down[at], values[at, core], values[above].T, same[above].T)
    return rows, [name for name, is_class in zip(across, wanted) if is_class]


def _is_margin(name: str, own: np.ndarray, parts: np.ndarray, unchanged: np.ndarray) -> bool:
    """Whether each of its values is the sum of a row of `parts`: of all of it, of what has changed, or of the rest."""
    own, parts, is_named = np.nan_to_num(own), np.nan_to_num(parts), bool(_MARGIN.search(fold(name)))
    if "%" in name or (is_named and (own < 0).any()):
        return True
    sums = [(parts * among).sum(axis=1) for among in (True, unchanged, ~unchanged)]
    is_sum = any(np.allclose(own, one, rtol=_ROUNDING) for one in sums)
    return is_sum and (is_named or np.count_nonzero(own) >= _SUMS_BEYOND_CHANCE)


def _area_header(label: Column, classes: list[str]) -> str:
    """With the unit that the corner or the columns give. Shares in place of areas are a question."""
    table, area = label.table, tr("area in the matrix")
    in_brackets = [own for name in classes for own in re.findall(r"[(\[]([^()\[\]]+)[)\]]$", str(name))]
    said = [*headers.units(str(label.header), "stand_area"), *filter(None, map(units.parse_unit, in_brackets))]
    given = [own for name in classes if (own := replace(label, header=name).given) and own.role == "area"]
    said = [*(own.unit for own in given if own.unit), *said]
    if unit := next((unit for unit in said if headers.suits(unit, "stand_area")), None):
        return f"{area} ({unit.text})"
    lines = [str(label.header), *table.note_lines()]
    if not any(headers.suits(unit, "stand_area") for line in lines for unit in headers.all_units(line, True)):
        texts = np.array([area_texts(table, name) for name in classes], dtype=object)
        values = np.nan_to_num([[cells.number(text.rstrip("% ")) for text in own] for own in texts])
        sums = [own[own > 0] for own in (values.sum(axis=0), values.sum(axis=1))]
        if any(len(own) > 1 and np.allclose(own, whole, rtol=0.011) for own in sums for whole in (1, 100)) or any(
            unit.quantity == units.PERCENT for line in lines for unit in headers.all_units(line, True)
        ):
            sentence = tr(
                "the matrix seems to contain shares or percentages of each class instead of areas. Give a "
                "matrix of areas in hectares."
            )
            label.ask("units", sentence)
    return area
