"""Tables as the sheets of an XLSX workbook (ECMA-376). Text is stored as text, so no cell can become a formula.

By hand, because GDAL writes no formats, and QGIS for macOS has no openpyxl.
"""

from __future__ import annotations

import math
import re
import textwrap
import zipfile
from collections.abc import Iterable, Iterator, Mapping
from html import escape
from numbers import Real
from pathlib import Path

import pandas as pd

from ..vocabulary.fields import fields
from ..vocabulary.language import tr
from ..vocabulary.progress import cancellable
from ..writing.staging import atomic_write

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
# The styles of cells, in the order of `cellXfs`: the numbers follow, with 0 to 5 decimals.
_TEXT, _HEADER, _NUMBER_HEADER, _TITLE, _NUMBER = 1, 2, 3, 4, 5
_STYLES = (
    '<numFmts count="6">'
    + "".join(f'<numFmt numFmtId="{164 + n}" formatCode="#,##0{"." * bool(n)}{"0" * n}"/>' for n in range(6))
    + '</numFmts><fonts count="3"><font><sz val="11"/><name val="Calibri"/></font>'
    '<font><b/><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="14"/><name val="Calibri"/></font></fonts>'
    '<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>'
    '<fill><patternFill patternType="solid"><fgColor rgb="FFE3EDE6"/></patternFill></fill></fills>'
    '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="11"><xf/>'
    '<xf applyAlignment="1"><alignment horizontal="left" indent="1" vertical="top" wrapText="1"/></xf>'
    + "".join(
        '<xf fontId="1" fillId="2" applyFont="1" applyFill="1" applyAlignment="1">'
        f'<alignment {side} vertical="top" wrapText="1"/></xf>'
        for side in ('horizontal="left" indent="1"', 'horizontal="right"')
    )
    + '<xf fontId="2" applyFont="1"/>'
    + "".join(
        f'<xf numFmtId="{164 + n}" applyNumberFormat="1" applyAlignment="1"><alignment vertical="top"/></xf>'
        for n in range(6)
    )
    + "</cellXfs>"
)
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_MOST_ROWS, _MOST_CHARACTERS, _WIDEST = 1_048_570, 32_767, 70
_WIDEST_ON_ONE_PAGE, _WIDE_SCALE = (
    250,
    70,
)  # in characters; a wider sheet is printed on several pages, at this percentage


def write_workbook(path: Path, sheets: Mapping[str, pd.DataFrame], title: str = "", aliases: bool = True) -> None:
    """Output fields are headed by their aliases, unless `aliases` is off. A table without rows gets no sheet.

    The title stands above the first sheet alone, so that programs find the headers of the others in their first row.
    """
    filled = {
        re.sub(r"[\[\]:*?/\\]", " ", name)[:31]: frame
        for name, frame in sheets.items()
        if not (frame.empty and aliases)
    }
    parts = {f"worksheets/sheet{number}.xml": "worksheet" for number in range(1, len(filled) + 1)} | {
        "styles.xml": "styles"
    }
    kinds = {"workbook.xml": "sheet.main", **parts}
    types = "".join(
        f'<Override PartName="/xl/{part}" ContentType="{_TYPE}.{kind}+xml"/>' for part, kind in kinds.items()
    )
    types += '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    names = "".join(f'<sheet name="{escape(name)}" sheetId="{n}" r:id="r{n}"/>' for n, name in enumerate(filled, 1))
    repeated = "".join(_print_titles(n, name, _header_row(title * (not n))) for n, name in enumerate(filled))
    book = f"<sheets>{names}</sheets><definedNames>{repeated}</definedNames>"
    texts = {
        "[Content_Types].xml": f'<Types xmlns="{_PACKAGE}/content-types">{types}</Types>',
        "_rels/.rels": _links({"xl/workbook.xml": "officeDocument"}),
        "xl/workbook.xml": f'<workbook xmlns="{_MAIN}" xmlns:r="{_LINKS}">{book}</workbook>',
        "xl/_rels/workbook.xml.rels": _links(parts),
        "xl/styles.xml": f'<styleSheet xmlns="{_MAIN}">{_STYLES}</styleSheet>',
    }
    for position, (part, frame) in enumerate(zip(parts, filled.values())):
        texts[f"xl/{part}"] = _worksheet(frame, title * (not position), aliases)
    with atomic_write(path, ".xlsx") as staged, zipfile.ZipFile(staged, "w", zipfile.ZIP_DEFLATED) as archive:
        for part, text in texts.items():
            archive.writestr(part, '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n' + text)


def _header_row(title: str) -> int:
    return 3 if title else 1


def _print_titles(position: int, name: str, row: int) -> str:
    """Every printed page repeats the headers and the first column."""
    sheet = "'" + escape(name.replace("'", "''"), quote=False) + "'"
    cells = f"{sheet}!$A:$A,{sheet}!${row}:${row}"
    return f'<definedName name="_xlnm.Print_Titles" localSheetId="{position}">{cells}</definedName>'


def _links(targets: Mapping[str, str]) -> str:
    links = (
        f'<Relationship Id="r{number}" Type="{_LINKS}/{kind}" Target="{target}"/>'
        for number, (target, kind) in enumerate(targets.items(), 1)
    )
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{"".join(links)}</Relationships>'


def _worksheet(frame: pd.DataFrame, title: str, aliases: bool) -> str:
    declared, frame = fields() if aliases else {}, frame.head(_MOST_ROWS)
    headers = [declared[column].alias if column in declared else str(column) for column in frame]
    columns = [frame.iloc[:, position] for position in range(len(headers))]
    decimals = [
        5 if header in (tr("Longitude"), tr("Latitude")) else _decimals(column)
        for header, column in zip(headers, columns)
    ]
    widths = [_width(header, column) for header, column in zip(headers, columns)]
    top = _header_row(title)
    header_styles = [_NUMBER_HEADER if _has_numbers(column) else _HEADER for column in columns]
    lines = max(_lines(header, width) for header, width in zip(headers, widths))
    rows = [f'<row r="1" ht="24" customHeight="1">{_cell("A1", title, _TITLE)}</row>'] if title else []
    rows.append(
        f'<row r="{top}" ht="{15 * lines + 4}" customHeight="1">{"".join(_cells(top, headers, header_styles))}</row>'
    )
    styles = [_NUMBER + own for own in decimals]
    for line, values in enumerate(cancellable(frame.itertuples(index=False)), top + 1):
        tall = max([1, *(_lines(value, width) for value, width in zip(values, widths) if isinstance(value, str))])
        rows.append(
            f'<row r="{line}" ht="{min(15 * tall, 409)}" customHeight="1">{"".join(_cells(line, values, styles))}</row>'
        )
    sizes = "".join(f'<col min="{n}" max="{n}" width="{width}" customWidth="1"/>' for n, width in enumerate(widths, 1))
    frozen = f'<pane xSplit="1" ySplit="{top}" topLeftCell="B{top + 1}" activePane="bottomRight" state="frozen"/>'
    return (
        f'<worksheet xmlns="{_MAIN}"><sheetPr><pageSetUpPr fitToPage="{int(sum(widths) < _WIDEST_ON_ONE_PAGE)}"/></sheetPr>'
        f'<sheetViews><sheetView workbookViewId="0">{frozen}</sheetView></sheetViews>'
        f"<cols>{sizes}</cols><sheetData>{''.join(rows)}</sheetData>"
        '<pageMargins left="0.5" right="0.5" top="0.75" bottom="0.5" header="0.4" footer="0.3"/>'
        f'<pageSetup paperSize="9" scale="{_WIDE_SCALE}" orientation="landscape" fitToHeight="0"/>'
        "<headerFooter><oddHeader>&amp;L&amp;A&amp;R&amp;P</oddHeader></headerFooter></worksheet>"  # name and page
    )


def _has_numbers(column: pd.Series) -> bool:
    return any(isinstance(value, Real) and math.isfinite(value) for value in column.dropna().head(1))


def _lines(text: str, width: int) -> int:
    """LibreOffice does not fit a row to its wrapped text by itself."""
    return 1 if len(text) <= width - 3 else len(textwrap.wrap(text, width - 3))


def _decimals(column: pd.Series) -> int:
    """As many as give the usual value about four digits. The cells hold them all."""
    sizes = pd.to_numeric(column.astype(object), errors="coerce").dropna().astype(float).abs()
    if not (sizes % 1).any():
        return 0
    return min(max(3 - math.floor(math.log10(sizes[sizes > 0].median())), 0), 3)


def _width(header: str, column: pd.Series) -> int:
    if pd.api.types.is_numeric_dtype(column):
        longest = len(f"{column.abs().max():,.2f}") if column.notna().any() else 0
    else:
        longest = max((len(str(value)) for value in column.head(500)), default=0)
    return min(max(longest + 3, min(len(header) + 3, 17)), _WIDEST)


def _cells(line: int, values: Iterable[object], styles: list[int]) -> Iterator[str]:
    for position, (value, style) in enumerate(zip(values, styles)):
        letters = chr(64 + position // 26) * (position >= 26) + chr(65 + position % 26)
        if isinstance(value, Real) and math.isfinite(value):
            yield f'<c r="{letters}{line}" s="{style}"><v>{float(value):.15g}</v></c>'
        elif isinstance(value, str) and value:
            yield _cell(f"{letters}{line}", value, _TEXT if style >= _NUMBER else style)


def _cell(place: str, text: str, style: int) -> str:
    text = escape(_NOT_IN_XML.sub(" ", text[:_MOST_CHARACTERS]), quote=False)
    text = re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text)  # else Excel would read it as the code of a letter
    return f'<c r="{place}" s="{style}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
