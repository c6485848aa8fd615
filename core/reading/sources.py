"""The one reader: a file, a sheet, a DataFrame or a ready table, into a `Table`."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import quoted, tr
from ..vocabulary.notices import LARGE, SMALL
from ..vocabulary.table_reading import InputColumn
from ..vocabulary.types import Prepared, Source
from .column import reading_of
from .correcting import corrected, correction_headers, listed_corrections
from .data_rows import PLOT_FROM_SHEET, plot_header, plot_in_title, report_non_data_rows, sheet_table
from .font_conversion import sheet_in_unicode, table_in_unicode
from .header_rows import Header, Kind, find_header
from .sheet_blocks import plots_under_headings, stack_column_blocks
from .sheet_choice import chosen_sheets, has_no_foreign_columns
from .stacking import stacked
from .table import Sheet, Table, shape_array
from .text_files import read_text
from .total_rows import total_rows
from .vector_files import split_layer
from .watch import SeenSheet, current_watch, kept_sheets
from .workbooks import is_workbook, read_workbook

_ROWS_FOR_EXAMPLES = 50


@dataclass(frozen=True)
class SheetFile(Prepared):
    """A text file or workbook, and the sheet that the user pointed at, if any."""

    path: Path
    sheet: str | None = None


class Part(NamedTuple):
    """One sheet's table."""

    sheet: str
    table: Table
    plot: str = ""  # that its title or its name gives


def path_of(source: Source) -> Path | None:
    source = source.path if isinstance(source, SheetFile) else source
    return split_layer(source)[0].resolve() if isinstance(source, (str, os.PathLike)) else None


def sheet_of(source: Source) -> str | None:
    if isinstance(source, (str, os.PathLike)):
        return split_layer(source)[1]
    return source.sheet if isinstance(source, SheetFile) else None


def read_tables(sources: Sequence[Source], kind: Kind, findings: Findings) -> Table:
    """Files or layers of one kind, as one table, with the user's corrections."""
    _read_corrections(findings)
    kind, parts, names = kind.heeding(findings.reading), {}, set()
    for number, source in enumerate(sources, 1):
        sheets, path = _read(source, kind, findings), path_of(source)
        name = path.name if path else sheets[0][1].title or str(number)
        name = name if name not in parts else f"{name} [{number}]"
        _show_to_watch(sheets, name, findings)
        table = _as_one(sheets, name if len(sources) > 1 or kind.name == "TREES_LATER" else "", kind, findings)
        findings.trail.add(path or table.file or table.title or kind.name, len(table))
        if len(sources) > 1 and kind.by_plot:  # a file for each plot
            table = _with_plot(table, path.stem if path else name, kind, findings)
        parts[name] = table
        names |= {name} if len(sources) == 1 else set()
        names |= {sheets[0][0]} if len(sheets) == 1 else set()
    return finished(stacked(list(parts.items()), kind, findings), names, findings)


def read_table(source: Source, kind: Kind, findings: Findings) -> Table:
    return read_tables([source], kind, findings)


def finished(table: Table, names: set[str], findings: Findings) -> Table:
    """With the corrections. `names` are those of its only file and sheet."""
    table = corrected(table, names, findings)
    if table.hidden is not None:
        problem = tr(
            "The row is hidden in the spreadsheet. If the row should not be used, delete it or leave it out "
            "under CORRECTIONS."
        )
        findings.problem(table, table.hidden, None, "hidden_row", problem, tr("The row was read like the other rows."))
    return table


def _read_corrections(findings: Findings) -> None:
    corrections = findings.corrections
    if corrections.listed is None and corrections.source is not None:
        named = {own: own for keys in correction_headers().values() for own in keys}
        own = Findings(trail=findings.trail)
        corrections.listed = listed_corrections(
            read_table(corrections.source, Kind(tr("Corrections"), (), (), named, "was", is_list=True), own)
        )


def _read(source: Source, kind: Kind, findings: Findings) -> list[Part]:
    if isinstance(source, (Table, pd.DataFrame)):
        table = source if isinstance(source, Table) else _frame_table(source, kind.name, findings)
        table = table_in_unicode(_widened(replace(table, name=kind.name, id=kind.id)), findings)
        return [Part("", table if kind.is_list else _without_totals(table, findings))]
    if isinstance(source, Sheet):
        return _sheet_tables([sheet_in_unicode(source)], None, kind, findings)
    if isinstance(source, (str, os.PathLike)):
        source = SheetFile(*split_layer(source))
    if not isinstance(source, SheetFile):
        raise InputError(tr("{table} must be a table or the path to a table.", table=kind.name))
    try:
        sheets = visible_sheets(source, kind, findings) if is_workbook(source.path) else _text_sheet(source.path, kind)
    except OSError as error:
        raise InputError(
            tr(
                '{table}: the file "{path}" cannot be opened ({cause}). Check the path, and close the file '
                "in other programs.",
                table=kind.name,
                path=source.path,
                cause=error.strerror,
            )
        ) from None
    return _sheet_tables(sheets, source, kind, findings)


def _show_to_watch(parts: list[Part], file: str, findings: Findings) -> None:
    if (watch := current_watch()) is not None:
        for part in parts:
            watch.saw(SeenSheet(file, part.sheet, part.table, findings))


def _as_one(parts: list[Part], file: str, kind: Kind, findings: Findings) -> Table:
    """The sheets of one file. `file` is its name, where there are several."""
    reading = reading_of(parts[0].table, findings)
    for name, table, _ in parts:
        place = ": ".join(filter(None, [file, name if len(parts) > 1 else ""]))
        reading.sheets.append(place)
        for header in table.frame:
            if str(header) not in reading.inputs:
                reading.inputs[str(header)] = InputColumn(_examples(table, header), [])
            reading.inputs[str(header)].sheets.append(place)
    tables = [(name, _with_plot(table, plot, kind, findings) if plot else table) for name, table, plot in parts]
    return stacked(tables, kind, findings)


def _examples(table: Table, header: str) -> str:
    found = dict.fromkeys(table.cells_at(np.arange(min(len(table), _ROWS_FOR_EXAMPLES)), header))
    if not any(found) and len(table) > _ROWS_FOR_EXAMPLES:
        found = dict.fromkeys(table.cells_at(np.flatnonzero(table.filled(header))[:_ROWS_FOR_EXAMPLES], header))
    return "; ".join([text if len(text) <= 40 else text[:39] + "…" for text in found if text][:3])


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
    report_non_data_rows(table.name, table.lines[totals], findings)
    return table.without_non_data(~totals, totals)


def _text_sheet(path: Path, kind: Kind) -> list[Sheet]:
    return kept_sheets(path, kind.id, lambda: [sheet_in_unicode(read_text(path, kind.name, kind.score))])


def workbook_sheets(path: Path, name: str) -> list[Sheet]:
    return kept_sheets(path, "", lambda: list(map(sheet_in_unicode, read_workbook(path, name))))


def visible_sheets(source: SheetFile, kind: Kind, findings: Findings) -> list[Sheet]:
    """A hidden sheet is read only where the user points at it."""
    path = source.path.resolve()
    if path not in findings.workbooks:
        findings.workbooks[path] = workbook_sheets(path, kind.name)
    sheets = findings.workbooks[path]
    if len(sheets) > 1:
        findings.reading.workbooks[path] = [sheet.name for sheet in sheets if sheet.rows and not sheet.hidden]
    hidden = [sheet.name for sheet in sheets if sheet.hidden and sheet.rows and sheet.name != source.sheet]
    if hidden:
        findings.remark(
            tr(
                "{file}: the sheets {sheets} are hidden, and were not read.",
                file=source.path.name,
                sheets=quoted(hidden),
            ),
            SMALL,
        )
    return [sheet for sheet in sheets if sheet.name not in hidden]


def other_sheet(source: SheetFile, kind: Kind, findings: Findings) -> Part | None:
    """The table of this kind in a workbook that is known to hold another; None if no sheet is one.

    The caller has it `finished`.
    """
    kind = kind.heeding(findings.reading)
    sheets = [
        sheet
        for sheet in visible_sheets(source, kind, findings)
        if (source.path.resolve(), sheet.name) not in findings.reading.sheets_read
        if (header := find_header(sheet, kind)) and has_no_foreign_columns(header, kind)
        if (header.score > 1 and any(map(kind.is_essential, header.names))) or _is_form(header.names, kind)
    ]
    if not sheets or (kind.id == "plots" and "no_plot_sheet" in findings.accepted):
        return None
    parts = _sheet_tables(sheets, source, kind, findings)
    findings.trail.add(source.path, len(parts[0].table))
    _show_to_watch(parts, source.path.name, findings)
    return Part(parts[0].sheet, _as_one(parts, "", kind, findings))


def _is_form(names: list[str], kind: Kind) -> bool:
    """The main sheet of an export of KoboToolbox or ODK has a row for each plot, whatever its headers."""
    has_parent = not {"_parent_index", "PARENT_KEY"}.isdisjoint(names)
    return kind.id == "plots" and not has_parent and not {"_index", "KEY"}.isdisjoint(names)


def _frame_table(frame: pd.DataFrame, name: str, findings: Findings) -> Table:
    if not frame.columns.is_unique:
        doubled = quoted(frame.columns[frame.columns.duplicated()])
        raise InputError(
            tr("{table} has two columns called {name}. Rename one of the columns.", table=name, name=doubled)
        )
    geometry, title = None, frame.attrs.get("layer") or Path(frame.attrs.get("path", "")).name
    file = Path(frame.attrs["path"]) if "path" in frame.attrs else None
    # A frame of the user's has the lines of the CSV file that it would make.
    lines = np.asarray(frame.attrs.get("feature_ids", np.arange(len(frame)) + 2), dtype=np.int64)
    if frame.attrs.get("remark"):
        findings.remark(f"{name}: {frame.attrs['remark']}")
    if hasattr(frame, "to_crs") and any(dtype.name == "geometry" for dtype in frame.dtypes):
        shapes = frame.geometry
        if (frame.crs is None or frame.crs.is_engineering) and isinstance(findings.crs, (str, int)):
            shapes = shapes.set_crs(findings.crs, allow_override=True)
        geometry = shape_array(shapes if shapes.crs is None or shapes.crs.is_engineering else shapes.to_crs(4326))
        frame = pd.DataFrame(frame.drop(columns=frame.geometry.name))
    return Table(name, frame, lines, geometry, title=title, file=file)


def _sheet_tables(sheets: list[Sheet], source: SheetFile | None, kind: Kind, findings: Findings) -> list[Part]:
    path, chosen = (source.path, source.sheet) if source else (None, None)
    fitting = chosen_sheets(sheets, chosen, path, kind, findings)
    if path is not None and len(findings.workbooks.get(path.resolve(), ())) > 1:
        facts, names = (
            findings.reading.of(kind.id or kind.name, kind.name).facts,
            quoted((sheet.name for sheet, _ in fitting), 12),
        )
        facts[tr("sheet")] = " + ".join(filter(None, [facts.get(tr("sheet")), names]))
        findings.reading.sheets_read.update((path.resolve(), sheet.name) for sheet, _ in fitting)
    parts, several = [], len(fitting) > 1
    for whole in fitting:
        sheet, header = stack_column_blocks(*whole, kind, findings) if kind.by_plot else whole
        if blocks := plots_under_headings(sheet, header, kind) if kind.by_plot else []:
            parts += _parts_of_plots(blocks, sheet.name if several else "", kind, findings)
            continue
        table = sheet_table(sheet if several else replace(sheet, name=""), header, kind, findings)
        plot = plot_in_title(sheet, header) or (sheet.name if several or (chosen and len(sheets) > 1) else "")
        parts.append(Part(sheet.name, table, plot if kind.by_plot else ""))
    if kind.by_plot and several:
        _warn_of_working_sheets(parts, kind, findings)
    return parts


def _parts_of_plots(blocks: list[tuple[str, Sheet, Header]], sheet: str, kind: Kind, findings: Findings) -> list[Part]:
    """Plots that stand below each other are read as if each had its own sheet."""
    names = [": ".join(filter(None, [sheet, plot])) for plot, _, _ in blocks]
    return [
        Part(name, sheet_table(replace(own, name=name), header, kind, findings), plot)
        for name, (plot, own, header) in zip(names, blocks)
    ]


def _warn_of_working_sheets(parts: list[Part], kind: Kind, findings: Findings) -> None:
    """Beside a list of many plots, a sheet of diameters without plots is often a copy that was made for a chart."""
    ids = [plot_header(part.table, kind, findings) for part in parts]
    lists = [
        part.sheet for part, header in zip(parts, ids) if header is not None and part.table.distinct_count(header) > 2
    ]
    bare = [part.sheet for part, header in zip(parts, ids) if header is None and part.plot == part.sheet]
    bare = [name for name in bare if not any(map(str.isdigit, name))]
    if lists and bare:
        sentence = tr(
            "{table}: the sheets {sheets} have diameters but no plot ids, so each sheet was read as one "
            'plot. If these sheets only repeat the trees of the sheet "{other}", choose only that sheet.',
            table=kind.name,
            sheets=quoted(bare),
            other=lists[0],
        )
        findings.remark(sentence, LARGE)


def _with_plot(table: Table, plot: str, kind: Kind, findings: Findings) -> Table:
    if plot_header(table, kind, findings) is not None or PLOT_FROM_SHEET in table.frame.columns:
        return table
    frame = table.frame.copy()
    frame.insert(0, PLOT_FROM_SHEET, plot)
    return replace(table, frame=frame)
