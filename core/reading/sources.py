"""The one reader: a file, a sheet, a DataFrame or a ready table, into a `Table`."""

from __future__ import annotations

import os
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..findings import Findings
from ..language import quoted, tr
from ..regions.shapes import shape_array
from . import cells
from .columns import named_header
from .header_rows import Header, Kind, find_header
from .layout import PLOT_FROM_SHEET, plot_header, plot_in_title, sheet_table
from .table import Sheet, Table
from .text_files import read_text
from .workbooks import is_workbook, read_workbook


@dataclass(frozen=True)
class SheetFile:
    """A text file or workbook, and the sheet that the user pointed at, if any."""

    path: Path
    sheet: str | None = None


def read_table(source: Any, kind: Kind, findings: Findings) -> Table:
    if isinstance(source, Table):
        return replace(source, name=kind.name)
    if isinstance(source, pd.DataFrame):
        return _frame_table(source, kind.name)
    if isinstance(source, Sheet):
        return _sheets_table([source], None, kind, findings)
    if isinstance(source, (str, os.PathLike)):
        source = SheetFile(Path(source))
    if not isinstance(source, SheetFile):
        raise InputError(tr("{table} must be a table, or the path of one.", table=kind.name))
    try:
        if is_workbook(source.path):
            sheets = read_workbook(source.path, kind.name)
        else:
            sheets = [read_text(source.path, kind.name, kind.score)]
    except OSError as error:
        raise InputError(
            tr(
                '{table}: the file "{path}" can\'t be opened ({cause}). Check the path, and close it in other programs.',
                table=kind.name,
                path=source.path,
                cause=error.strerror,
            )
        ) from None
    return _sheets_table(sheets, source.sheet, kind, findings)


def other_sheet(source: SheetFile, kind: Kind, findings: Findings) -> Table | None:
    """The table of this kind in a workbook that is known to hold another; None if no sheet is one."""
    sheets = [
        sheet
        for sheet in read_workbook(source.path, kind.name)
        if (header := find_header(sheet.rows, kind)) and _is_pure(header, kind) and header.score > 1
        if any(map(kind.is_essential, header.names))
    ]
    return _sheets_table(sheets, source.sheet, kind, findings) if sheets else None


def _is_pure(header: Header, kind: Kind) -> bool:
    return not any(kind.roles_in(name) & set(kind.unless) for name in header.names)


def _frame_table(frame: pd.DataFrame, name: str) -> Table:
    if not frame.columns.is_unique:
        doubled = quoted(frame.columns[frame.columns.duplicated()])
        raise InputError(tr("{table} has two columns called {name}. Rename one.", table=name, name=doubled))
    geometry = None
    if hasattr(frame, "to_crs") and any(dtype.name == "geometry" for dtype in frame.dtypes):
        shapes = frame.geometry if frame.crs is None else frame.geometry.to_crs(4326)
        geometry = shape_array(shapes)
        frame = pd.DataFrame(frame.drop(columns=frame.geometry.name))
    # The lines are those of the CSV file that the frame would make.
    return Table(name, frame, np.arange(len(frame)) + 2, geometry)


def _sheets_table(sheets: list[Sheet], chosen: str | None, kind: Kind, findings: Findings) -> Table:
    headed = [(sheet, header) for sheet in sheets if (header := find_header(sheet.rows, kind))]
    if not headed:
        raise InputError(tr("{table} is empty: it has not even a row of headers.", table=kind.name))
    fitting = [(sheet, header) for sheet, header in headed if any(map(kind.is_essential, header.names))]
    fitting = [(sheet, header) for sheet, header in fitting if header.end < len(sheet.rows)] or fitting
    if own := [(sheet, header) for sheet, header in fitting if sheet.name == chosen]:
        if kind.by_plot and len(fitting) > 1:
            others = quoted(sheet.name for sheet, _ in fitting if sheet.name != chosen)
            findings.remarks.append(
                tr(
                    '{table}: only the sheet "{sheet}" was read. Give the file itself to read {others} too.',
                    table=kind.name,
                    sheet=chosen,
                    others=others,
                )
            )
        fitting = own
    fitting = fitting or [max(headed, key=lambda pair: (pair[1].score, len(pair[0].rows)))]
    if not kind.by_plot:
        fitting = _best_sheet(fitting, kind)
    if len(sheets) > 1:
        names = quoted((sheet.name for sheet, _ in fitting), 12)
        findings.columns.setdefault(kind.name, {})[tr("sheet")] = names
    if len(fitting) == 1:
        sheet, header = fitting[0]
        table = sheet_table(replace(sheet, name=""), header, kind, findings)
        plot = plot_in_title(sheet, header) or (sheet.name if chosen and len(sheets) > 1 else None)
        return _with_plot(table, plot, kind) if kind.by_plot and plot else table
    return _stacked(fitting, kind, findings)


def _best_sheet(fitting: list[tuple[Sheet, Header]], kind: Kind) -> list[tuple[Sheet, Header]]:
    pure = [pair for pair in fitting if _is_pure(pair[1], kind)] or fitting
    best = max(header.score for _, header in pure)
    equals = [pair for pair in pure if pair[1].score == best]
    if len(equals) > 1:
        raise InputError(
            tr(
                "{table}: the sheets {sheets} could each be the one meant. Add that sheet to QGIS and choose its layer.",
                table=kind.name,
                sheets=quoted(sheet.name for sheet, _ in equals),
            )
        )
    return equals


def _with_plot(table: Table, plot: str, kind: Kind) -> Table:
    if plot_header(table, kind) is not None:
        return table
    frame = table.frame.copy()
    frame.insert(0, PLOT_FROM_SHEET, plot)
    return replace(table, frame=frame)


def _stacked(fitting: list[tuple[Sheet, Header]], kind: Kind, findings: Findings) -> Table:
    """A sheet for each plot, or for each team, as one table."""
    tables: list[Table] = []
    owners: dict[str, str] = {}
    for sheet, header in fitting:
        table = sheet_table(sheet, header, kind, findings)
        table = _with_plot(table, plot_in_title(sheet, header) or sheet.name, kind)
        for plot in set(cells.texts(table.frame[plot_header(table, kind) or PLOT_FROM_SHEET])) - {""}:
            if plot in owners:
                raise InputError(
                    tr(
                        '{table}: the sheets {sheets} both list plot "{plot}", so its trees could be counted twice. '
                        "Remove one, or add the right sheet to QGIS and choose its layer.",
                        table=kind.name,
                        sheets=quoted([owners[plot], sheet.name]),
                        plot=plot,
                    )
                )
            owners[plot] = sheet.name
        tables.append(_renamed_like(table, tables[0], kind, sheet.name) if tables else table)
    frame = pd.concat([table.frame for table in tables], ignore_index=True).astype(object)
    return replace(
        tables[0],
        frame=frame.where(frame.notna(), ""),
        lines=np.concatenate([table.lines for table in tables]),
        sheets=np.repeat([sheet.name for sheet, _ in fitting], [len(table) for table in tables]),
    )


def _renamed_like(table: Table, first: Table, kind: Kind, sheet: str) -> Table:
    """Headers that differ only in case or accents are one column; a role under another header is refused."""
    renamed = table.frame.rename(columns=lambda name: named_header(replace(first, other_names={}), name) or name)
    for name in renamed.columns.difference(first.frame.columns):
        lacking = first.frame.columns.difference(renamed.columns)
        for other in (other for other in lacking if kind.roles_in(other) & kind.roles_in(name)):
            raise InputError(
                tr(
                    '{table}: the sheet "{sheet}" has "{name}" where the first sheet has "{other}". '
                    "Give the sheets the same headers and units.",
                    table=kind.name,
                    sheet=sheet,
                    name=name,
                    other=other,
                )
            )
    return replace(table, frame=renamed if renamed.columns.is_unique else table.frame)
