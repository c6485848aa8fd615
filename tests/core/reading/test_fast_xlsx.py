"""The fast route for long worksheets gives the same table as the ordinary route."""

import numpy as np
import pytest

from forest_carbon.core import InputError
from forest_carbon.core.inventory.trees import trees_kind
from forest_carbon.core.reading import fast_xlsx, workbook_xml
from forest_carbon.core.reading.sources import read_table
from forest_carbon.core.vocabulary.findings import Findings
from forest_carbon.core.vocabulary.options import Options
from support import FIELD_FILES
from support.workbooks import edited, write_sheets

# What follows a cell's place, as programs write it.
MARKUP = [
    "/>",
    ' s="1"/>',
    ' s="1"></c>',
    "><v>12.5</v></c>",
    ' s="0" t="n"><v>8.6470500000000001</v></c>',
    ">\n<v>7</v>\n</c>\n",
    "><v/></c>",
    ' t="b"><v>1</v></c>',
    ' t="e"><v>#DIV/0!</v></c>',
    '><f t="shared" si="0"/><v>3</v></c>',
    '><f aca="false">IF(A1&gt;2,"a",1)</f></c>',
    ' t="str"><f>A1</f><v></v></c>',
    ' t="str"><f>A1</f><v>a &amp; b</v></c>',
    ' t="inlineStr"><is><t xml:space="preserve"> Sến&#10;&#x6d;ật &amp;lt;_x0041_</t></is></c>',
]
# What only the parser reads.
UNUSUAL = {
    "none": "",
    "rich text": '<c r="F{line}" t="inlineStr"><is><r><t>a</t></r><r><t>b</t></r></is></c>',
    "no place": "<c><v>1</v></c>",
    "place last": '<c s="1" r="F{line}"><v>1</v></c>',
    "out of order": '<c r="A{line}"><v>1</v></c>',
    "comment": '<!-- <c r="F{line}"><v>1</v></c> -->',
    "a place in a text": '<c r="F{line}" t="inlineStr"><is><t>a r="G1" b</t></is></c>',
    "far right": '<c r="XFD{line}"><v>1</v></c>',
    "damaged": '<c r="F{line}"><v>1</c>',
}


def read(path):
    findings = Findings()
    try:
        table = read_table(path, trees_kind(Options()), findings)
    except InputError as error:
        return str(error)
    return table.frame.astype(object).to_dict("list"), table.lines.tolist(), findings.warning_messages


def both_routes(path, monkeypatch):
    """What each gives, and whether the fast one served."""
    served, long_worksheet = [], workbook_xml._long_worksheet
    usual = read(path)
    with monkeypatch.context() as patch:
        patch.setattr(workbook_xml, "_LONG_BYTES", 0)
        patch.setattr(fast_xlsx, "_BYTES_AT_ONCE", 4000)
        patch.setattr(
            workbook_xml, "_long_worksheet", lambda *given: served.append(long_worksheet(*given)) or served[-1]
        )
        return usual, read(path), None not in served


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("unusual", UNUSUAL)
def test_both_routes_read_the_same_worksheet(tmp_path, monkeypatch, unusual, seed):
    random, rows = np.random.default_rng(seed), []
    for line in np.cumsum(random.choice([1, 2, 9], 400, p=[0.9, 0.05, 0.05])) + 1:
        cells = [f'<c r="{letter}{line}"{random.choice(MARKUP)}' for letter in "ABCDE" if random.random() < 0.7]
        cells += [f'<c r="E{line}"/>' * (not cells), UNUSUAL[unusual].format(line=line)] * (len(rows) == 300)
        rows.append(f'<row r="{line}" spans="1:5"' + (f">{''.join(cells)}</row>" if cells else "/>"))
    path = write_sheets(tmp_path / "a.xlsx", {"trees": [["plot", "dbh", "species", "note"]]})
    edited(path, "xl/worksheets/sheet1.xml", "</sheetData>", "".join(rows) + "</sheetData>")
    usual, fast, served = both_routes(path, monkeypatch)
    assert fast == usual and served == (unusual == "none") and isinstance(usual, str) == (unusual == "damaged")


def test_both_routes_read_the_field_workbooks_alike(monkeypatch):
    found = [both_routes(path, monkeypatch) for path in FIELD_FILES.rglob("*.xlsx")]
    assert found and all(fast == usual and served for usual, fast, served in found)
