"""One sheet into a table: the rows of data, without blank rows, totals and signatures."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import quoted, tr
from ..vocabulary.problems import listed_lines
from ..vocabulary.progress import check_cancelled
from ..vocabulary.words import key, tokens
from . import cells, headers
from .categorical_columns import Piece, joined_pieces, piece_of
from .columns import Columns
from .fast_csv import as_text
from .font_conversion import report_legacy_font
from .header_rows import Header, Kind
from .limits import check_size
from .table import Sheet, Table, named_header, place
from .total_rows import total_rows

PLOT_FROM_SHEET = "plot"  # the header of the column that a sheet for each plot gains
_MOST_NOTES = 20  # below a table
_SIGNATURE = re.compile(
    r"nguoi (lap|dieu tra|kiem tra|do|ghi|nhap)|ky ten|xac nhan|ghi chu|to truong|nhom truong|ngay \S+ thang"
    r"|signature|signed|(prepared|recorded|measured|checked|approved) by|^(notes?|source|nguon|date|ngay)\b"
)


def sheet_table(sheet: Sheet, header: Header, kind: Kind, findings: Findings) -> Table:
    name = f"{kind.name} ({sheet.name})" if sheet.name else kind.name
    check_size(name, rows=sheet.length, columns=len(header.names))
    if sheet.font:
        report_legacy_font(name, sheet.font, findings)
    body = sheet.rows[header.end :]
    lines = np.append(np.array(sheet.lines[header.end :], dtype=np.int64), sheet.more_lines)
    if sheet.delimited:
        left_out = {one.line for one in findings.corrections.listed or () if not one.column}
        _refuse_shifted_cells(name, body, sheet.more, lines, len(header.names), left_out)
    numbers, more = _running_numbers(sheet, header), sheet.more
    if numbers is None and sheet.counter is not None:
        more = (as_text(sheet.counter), *more[1:])
    frame = pd.DataFrame({position: _column(body, more, position) for position in range(len(header.names))})
    names = [name or f"field_{position}" for position, name in enumerate(header.names, 1)]
    frame.columns = names
    stored = {} if sheet.delimited else _stored_numbers(frame)
    stand_in = [] if numbers is None else [cells.distinct(frame[names[0]])]  # it shows that each row has a number
    if numbers is not None:
        frame[names[0]] = numbers
    other_names = {key(text): name for text, name in zip(sheet.rows[0], names) if key(text)}
    other_names.update({f"field{position}": name for position, name in enumerate(names, 1)})
    hidden = np.isin(lines, list(sheet.hidden_lines)) if sheet.hidden_lines else None
    table = Table(
        kind.name, frame, lines, typed=False, other_names=other_names, id=kind.id, stored_numbers=stored, hidden=hidden
    )

    grid = stand_in + [table.distinct(own) for own in names[len(stand_in) :]]
    lengths = [np.fromiter(map(len, labels), np.int64, len(labels)) for _, labels in grid]
    check_size(name, characters=max((own.max() for own in lengths), default=0))
    filled = np.array([(own > 0)[codes] for own, (codes, _) in zip(lengths, grid)]).T
    said = np.any([table.filled(own) for own in names], axis=0)  # a row of nothing but dashes is a blank one
    not_data = _not_data(table, grid, filled, sheet.rows[header.first : header.end], kind)
    not_data &= not kind.is_list
    report_non_data_rows(name, lines[not_data], findings)
    used_columns = [name for name, given, used in zip(names, header.names, filled.any(axis=0)) if given or used]
    notes = _notes(name, sheet.rows[: header.first], table, np.flatnonzero(not_data), findings)
    if notes or used_columns != names:
        table = replace(table, frame=frame if used_columns == names else frame[used_columns], notes={"": notes})
    table = table.without_non_data(said & ~not_data, not_data)
    if kind.by_plot:
        table = _unmerged(table, name, kind, findings)
    if sheet.selected is not None:
        table = table.take(np.flatnonzero(np.isin(table.lines, list(sheet.selected))))
    return table


def _stored_numbers(frame: pd.DataFrame) -> dict[str, frozenset[str]]:
    """Takes the mark of a stored number off the cells, and gives the texts that had it."""
    found = {}
    for header, values in frame.items():
        texts = values.cat.categories.tolist()
        if cells.STORED_NUMBER in "".join(texts):
            found[header] = frozenset(text[:-1] for text in texts if text.endswith(cells.STORED_NUMBER))
            frame[header] = joined_pieces(
                [(values.cat.codes.to_numpy(), [text.rstrip(cells.STORED_NUMBER) for text in texts])]
            )
    return found


def _notes(
    name: str, above: list[list[str]], table: Table, not_data: np.ndarray, findings: Findings
) -> tuple[str, ...]:
    """The lines above the table, and those without numbers below it. They may give a unit or the plot's area."""
    titles = [text for row in above if (text := " ".join(filter(None, map(cells.cell_text, row))))]
    if titles:
        sentence = tr(
            "{table}: these lines above the table were read as notes: {lines}.", table=name, lines=quoted(titles, 8)
        )
        findings.notes.append(sentence)
    below = zip(*(table.cells_at(not_data[-_MOST_NOTES:], header) for header in table.frame))
    return (
        *titles,
        *(
            " ".join(filter(None, row))
            for row in below
            if not any(map(cells.is_number, row)) and list(row) != list(table.frame)
        ),
    )


def report_non_data_rows(name: str, lines: np.ndarray, findings: Findings) -> None:
    if len(lines):
        findings.notes.append(
            tr(
                "{table}: lines {lines} are totals, headings or signatures, and were not read as data.",
                table=name,
                lines=listed_lines(lines),
            )
        )


def _running_numbers(sheet: Sheet, header: Header) -> pd.arrays.IntegerArray | None:
    """A first column that only counts the rows stays numbers: a string for each would take a fifth of a run."""
    first = [row[0] if row else "" for row in sheet.rows[header.end :]]
    if sheet.counter is None or not headers.rank(header.names[0], "serial"):
        return None
    if not all(re.fullmatch("[1-9][0-9]{0,8}", cell) for cell in first):
        return None
    numbers = np.append(np.array(first, dtype=np.int64), sheet.counter)
    return pd.arrays.IntegerArray(numbers, np.zeros(len(numbers), dtype=bool))


def _column(body: list[list[str]], more: Sequence[Piece], position: int) -> pd.Categorical:
    check_cancelled()
    pieces = [piece_of([row[position] if position < len(row) else "" for row in body])]
    if position < len(more):
        pieces.append(more[position])
    elif more:
        pieces.append((np.zeros(len(more[0][0]), dtype=np.int64), [""]))
    return joined_pieces(pieces)


def _refuse_shifted_cells(
    name: str, body: list[list[str]], more: Sequence[Piece], lines: np.ndarray, width: int, left_out: set[int]
) -> None:
    """In a comma-separated file an unquoted 32,5 moves every later cell into the wrong column."""
    widths = np.append(np.fromiter(map(len, body), int, len(body)), np.full(len(lines) - len(body), len(more)))
    usual = max(width, int(np.bincount(widths).argmax())) if len(widths) else width
    doubtful = widths > width
    if len(more) == usual:  # of the rows that only end in separators, none is shifted
        doubtful[len(body) :] &= np.any(
            [np.array(list(map(bool, texts)))[codes] for codes, texts in more[width:]], axis=0
        )
    for position in np.flatnonzero(doubtful & ~np.isin(lines, list(left_out))):
        check_cancelled()
        row = body[position] if position < len(body) else [texts[codes[position - len(body)]] for codes, texts in more]
        longer = len(row) > usual and (widths == usual).any()
        if any(cell.strip() for cell in row[width:]) or (longer and sum(map(bool, row)) == width):
            raise InputError(
                tr(
                    "{where}: the row has {found} cells, but the header has {width}. If a value contains the "
                    "column separator, such as a decimal comma, put the value in quotation marks or save the "
                    "file with semicolons as separators. You can also leave the row out under CORRECTIONS.",
                    where=place(name, int(lines[position])),
                    found=len(row),
                    width=width,
                )
            )


def _not_data(
    table: Table, grid: list[tuple[np.ndarray, list[str]]], filled: np.ndarray, header_rows: list[list[str]], kind: Kind
) -> np.ndarray:
    """Totals and repeated headers anywhere, and the lines of text below the table."""
    length = len(table)
    found, repeats = total_rows(table), np.zeros(length, dtype=np.int64)
    for position, (codes, labels) in enumerate(grid):
        own = {cells.cell_text(row[position]) for row in header_rows if position < len(row)} - {""}
        if not own.isdisjoint(labels):
            repeats += np.fromiter(map(own.__contains__, labels), bool, len(labels))[codes]
    found |= (repeats == filled.sum(axis=1)) & (repeats > 1)

    def row(position: int) -> list[str]:
        return [labels[codes[position]] for codes, labels in grid]

    last = length - 1
    while last >= 0 and (found[last] or not any(cells.is_number(text) for text in row(last))):
        last -= 1
    if last in (-1, length - 1) or not kind.essential:
        return found
    # Below the last number, a row still counts as data until a gap, a total or a signature has ended the table.
    ended = False
    first_cells = {grid[0][1][code] for code in np.unique(grid[0][0][: last + 1])} - {""}
    for position in range(last + 1, length):
        texts = row(position)
        gap = not any(texts) or table.lines[position] > table.lines[position - 1] + 1
        signed = texts[0] not in first_cells and bool(_SIGNATURE.search(" ".join(tokens(" ".join(texts)))))
        ended = ended or gap or signed or bool(found[position])
        found[position] |= ended and any(texts) and texts[0] not in first_cells
    return found


def plot_header(table: Table, kind: Kind, findings: Findings) -> str | None:
    name = kind.named.get("TREE_PLOT_ID")
    if name and (header := named_header(table, name)) is not None:
        return header
    found = Columns(table, findings.scratch_copy()).candidates(["plot"])
    return found[0][1] if found else None


def _unmerged(table: Table, name: str, kind: Kind, findings: Findings) -> Table:
    """The plot id, and the site or visit beside it, may each be written once for many rows."""
    plot = plot_header(table, kind, findings)
    if plot is None or not len(table):
        return table
    ids = table.texts(plot)
    starts = np.asarray(ids != "") & np.append(True, ids.codes[1:] != ids.codes[:-1])
    named, columns = (
        [named_header(table, text) for text in kind.named_together],
        Columns(table, findings.scratch_copy()),
    )
    for header in table.frame.columns.drop(plot):
        column = columns.column(header)
        visit = header in named or column.header_names_role("census") or header in columns.given_as("plot_key")
        if visit or column.header_names_role("cluster") or (column.mentions("site") and not column.mentions("note")):
            written = table.filled(header)
            if written[0] and (visit or starts[written].all()):
                table = _filled_down(table, header, name, findings)
    return _filled_down(table, plot, name, findings)


def _filled_down(table: Table, header: str, name: str, findings: Findings) -> Table:
    """Carries a plot id, a site or a year down from a merged cell, or from the first of its rows."""
    codes, labels = table.distinct(header)
    ids = cells.categories(codes, ["" if text in ('"', "-nt-", "nt") else text for text in labels])  # ditto marks
    blank = np.asarray(ids == "")
    # Where ids are written on every row, a blank is an id that was forgotten, and nobody knows which.
    if not blank.any() or blank.all() or ((ids.codes[1:] == ids.codes[:-1]) & ~blank[1:]).any():
        return table
    findings.notes.append(
        tr(
            '{table}, column "{column}": each value also applies to the empty cells below it.',
            table=name,
            column=header,
        )
    )
    return replace(table, frame=table.frame.assign(**{header: ids[cells.last_filled(blank)]}))


def plot_in_title(sheet: Sheet, header: Header) -> str | None:
    """The id in a title such as "Số hiệu ÔTC: 07", in the same cell or the next."""
    for row in sheet.rows[: header.first]:
        texts = [text for cell in row if (text := cells.cell_text(cell))]
        for text, following in zip(texts, [*texts[1:], ""]):
            label, _, value = text.partition(":")
            if headers.rank(label, "plot") and (value.strip() or following):
                return value.strip() or following
    return None
