"""A whole sheet or table out of an old Vietnamese font."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, zip_longest

from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from .categorical_columns import joined_pieces
from .fonts import decoded, detect_legacy_font
from .table import Sheet, Table


def sheet_in_unicode(sheet: Sheet) -> Sheet:
    lines = (row for row in sheet.rows if not "".join(row).isascii())
    texts = dict.fromkeys(chain(*lines, *(_accented(texts) for _, texts in sheet.more), [sheet.name]))
    font = detect_legacy_font(texts)
    if font is None:
        return sheet
    columns = [decoded(list(column), font) for column in zip_longest(*sheet.rows, fillvalue="")]
    rows = [list(new[: len(old)]) for new, old in zip(zip(*columns), sheet.rows)]
    more = tuple((codes, decoded(list(texts), font)) for codes, texts in sheet.more)
    return replace(sheet, rows=rows, more=more, font=font)


def table_in_unicode(table: Table, findings: Findings) -> Table:
    frame = table.frame
    worded = {header: table.raw_texts(header) for header in frame.columns}
    accented = {header: found for header, found in worded.items() if not "".join(found[1]).isascii()}
    names = [header for header in frame.columns if isinstance(header, str)]
    font = detect_legacy_font(chain(names, *(texts for _, texts in accented.values())))
    if font is None:
        return table
    report_legacy_font(table.name, font, findings)
    frame = frame.copy()
    for header, (codes, texts) in accented.items():
        frame[header] = joined_pieces([(codes, decoded(texts, font))])
    new = dict(zip(names, decoded(names, font)))
    renamed = frame.rename(columns=new)
    if not renamed.columns.is_unique:
        return replace(table, frame=frame)
    return replace(table, frame=renamed, other_names={**table.other_names, **new})


def report_legacy_font(name: str, font: str, findings: Findings) -> None:
    findings.notes.append(
        tr(
            "{table} is typed in the old Vietnamese font {font}, and was read in that font's encoding.",
            table=name,
            font=font,
        )
    )


def _accented(texts: Sequence[str]) -> Iterator[str]:
    return iter(() if "".join(texts).isascii() else texts)
