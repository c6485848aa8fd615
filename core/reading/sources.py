"""The one reader: a file, a sheet, a DataFrame or a ready table, into a `Table`."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import quoted, tr
from ..vocabulary.types import Prepared, Source
from .data_rows import PLOT_FROM_SHEET, plot_header, plot_in_title, sheet_table, tell_not_data
from .font_conversion import sheet_in_unicode, table_in_unicode
from .header_rows import Header, Kind, find_header
from .stacking import stacked
from .table import Sheet, Table, shape_array
from .text_files import read_text
from .total_rows import total_rows
from .vector_files import split_layer
from .workbooks import is_workbook, read_workbook


@dataclass(frozen=True)
class SheetFile(Prepared):
    """A text file or workbook, and the sheet that the user pointed at, if any."""

    path: Path
    sheet: str | None = None


def path_of(source: Source) -> Path | None:
    source = source.path if isinstance(source, SheetFile) else source
    return split_layer(source)[0].resolve() if isinstance(source, (str, os.PathLike)) else None


def sheet_of(source: Source) -> str | None:
    if isinstance(source, (str, os.PathLike)):
        return split_layer(source)[1]
    return source.sheet if isinstance(source, SheetFile) else None


def read_tables(sources: Sequence[Source], kind: Kind, findings: Findings) -> Table:
    """Files or layers of one kind, as one table."""
    parts: dict[str, Table] = {}
    for number, source in enumerate(sources, 1):
        table, path = read_table(source, kind, findings), path_of(source)
        name = path.name if path else table.title or str(number)
        if len(sources) > 1 and kind.by_plot:  # a file for each plot
            table = _with_plot(table, path.stem if path else name, kind, findings)
        parts[name if name not in parts else f"{name} [{number}]"] = table
    return stacked(list(parts.items()), kind, findings)


def read_table(source: Source, kind: Kind, findings: Findings) -> Table:
    table = _read(source, kind, findings)
    file = path_of(source) or table.file
    findings.trail.add(file or table.title or kind.name, len(table))
    return table


def _read(source: Source, kind: Kind, findings: Findings) -> Table:
    if isinstance(source, (Table, pd.DataFrame)):
        table = (
            replace(source, name=kind.name) if isinstance(source, Table) else _frame_table(source, kind.name, findings)
        )
        return _without_totals(table_in_unicode(_widened(table), findings), findings)
    if isinstance(source, Sheet):
        return _sheets_table([sheet_in_unicode(source)], None, kind, findings)
    if isinstance(source, (str, os.PathLike)):
        source = SheetFile(*split_layer(source))
    if not isinstance(source, SheetFile):
        raise InputError(tr("{table} must be a table, or the path of one.", table=kind.name))
    try:
        if is_workbook(source.path):
            sheets = _visible_sheets(source, kind, findings)
        else:
            sheets = [sheet_in_unicode(read_text(source.path, kind.name, kind.score))]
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


def _widened(table: Table) -> Table:
    """A field of 32 bits that shows 0.6 holds 0.60000002, which is in another class of density."""
    narrow = [header for header, dtype in table.frame.dtypes.items() if dtype.name.lower() == "float32"]
    frame = table.frame.copy() if narrow else table.frame
    for header in narrow:
        values, codes = np.unique(frame[header].to_numpy(np.float32, na_value=np.nan), return_inverse=True)
        frame[header] = values.astype(str).astype(float)[codes]
    return replace(table, frame=frame) if narrow else table


def _without_totals(table: Table, findings: Findings) -> Table:
    """A layer made from a sheet keeps the sheet's totals. A row with a shape is no total."""
    if any(shapes is not None for shapes in (table.geometry, table.points, table.outlines)):
        return table
    totals = total_rows(table)
    tell_not_data(table.name, table.lines[totals], findings)
    return table.take(np.flatnonzero(~totals)) if totals.any() else table


def _visible_sheets(source: SheetFile, kind: Kind, findings: Findings) -> list[Sheet]:
    """A hidden sheet is read only where the user points at it."""
    path = source.path.resolve()
    if path not in findings.workbooks:
        findings.workbooks[path] = list(map(sheet_in_unicode, read_workbook(path, kind.name)))
    sheets = findings.workbooks[path]
    hidden = [sheet.name for sheet in sheets if sheet.hidden and sheet.rows and sheet.name != source.sheet]
    if hidden:
        findings.remark(
            tr(
                "{file}: the sheets {sheets} are hidden, and were not read.",
                file=source.path.name,
                sheets=quoted(hidden),
            )
        )
    return [sheet for sheet in sheets if sheet.name not in hidden]


def other_sheet(source: SheetFile, kind: Kind, findings: Findings) -> Table | None:
    """The table of this kind in a workbook that is known to hold another; None if no sheet is one."""
    sheets = [
        sheet
        for sheet in _visible_sheets(source, kind, findings)
        if (header := find_header(sheet, kind)) and _is_pure(header, kind) and header.score > 1
        if any(map(kind.is_essential, header.names))
    ]
    if not sheets:
        return None
    table = _sheets_table(sheets, source.sheet, kind, findings)
    findings.trail.add(source.path, len(table))
    return table


def _is_pure(header: Header, kind: Kind) -> bool:
    return not any(kind.roles_in(name) & set(kind.unless) for name in header.names)


def _frame_table(frame: pd.DataFrame, name: str, findings: Findings) -> Table:
    if not frame.columns.is_unique:
        doubled = quoted(frame.columns[frame.columns.duplicated()])
        raise InputError(tr("{table} has two columns called {name}. Rename one.", table=name, name=doubled))
    geometry, title = None, frame.attrs.get("layer") or Path(frame.attrs.get("path", "")).name
    file = Path(frame.attrs["path"]) if "path" in frame.attrs else None
    if frame.attrs.get("remark"):
        findings.remark(f"{name}: {frame.attrs['remark']}")
    if hasattr(frame, "to_crs") and any(dtype.name == "geometry" for dtype in frame.dtypes):
        shapes = frame.geometry
        if (frame.crs is None or frame.crs.is_engineering) and isinstance(findings.crs, (str, int)):
            shapes = shapes.set_crs(findings.crs, allow_override=True)
        geometry = shape_array(shapes if shapes.crs is None or shapes.crs.is_engineering else shapes.to_crs(4326))
        frame = pd.DataFrame(frame.drop(columns=frame.geometry.name))
    # The lines are those of the CSV file that the frame would make.
    return Table(name, frame, np.arange(len(frame)) + 2, geometry, title=title, file=file)


def _sheets_table(sheets: list[Sheet], chosen: str | None, kind: Kind, findings: Findings) -> Table:
    headed = [(sheet, header) for sheet in sheets if (header := find_header(sheet, kind))]
    if not headed:
        raise InputError(tr("{table} is empty: it has not even a row of headers.", table=kind.name))
    fitting = [(sheet, header) for sheet, header in headed if any(map(kind.is_essential, header.names))]
    fitting = fitting or [pair for pair in headed if any(kind.is_essential(name, True) for name in pair[1].names)]
    fitting = [(sheet, header) for sheet, header in fitting if header.end < sheet.length] or fitting
    if own := [(sheet, header) for sheet, header in fitting if sheet.name == chosen]:
        if kind.by_plot and len(fitting) > 1:
            others = quoted(sheet.name for sheet, _ in fitting if sheet.name != chosen)
            findings.remark(
                tr(
                    '{table}: only the sheet "{sheet}" was read. Give the file itself to read {others} too.',
                    table=kind.name,
                    sheet=chosen,
                    others=others,
                )
            )
        fitting = own
    fitting = fitting or [max(headed, key=lambda pair: (pair[1].score, pair[0].length))]
    if not kind.by_plot:
        fitting = _best_sheet(fitting, kind)
    if len(sheets) > 1:
        said, names = findings.columns.setdefault(kind.name, {}), quoted((sheet.name for sheet, _ in fitting), 12)
        said[tr("sheet")] = " + ".join(filter(None, [said.get(tr("sheet")), names]))
    parts = []
    for sheet, header in fitting:
        several = len(fitting) > 1
        table = sheet_table(sheet if several else replace(sheet, name=""), header, kind, findings)
        plot = plot_in_title(sheet, header) or (sheet.name if several or (chosen and len(sheets) > 1) else None)
        parts.append((sheet.name, _with_plot(table, plot, kind, findings) if kind.by_plot and plot else table))
    return stacked(parts, kind, findings)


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


def _with_plot(table: Table, plot: str, kind: Kind, findings: Findings) -> Table:
    if plot_header(table, kind, findings) is not None or PLOT_FROM_SHEET in table.frame.columns:
        return table
    frame = table.frame.copy()
    frame.insert(0, PLOT_FROM_SHEET, plot)
    return replace(table, frame=frame)
