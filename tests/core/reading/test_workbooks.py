"""Workbooks as Excel and Calc leave them."""

import sys

import pytest

from forest_carbon.core import InputError
from support import FIELD_FILES
from support.sheets import basal_area, carbon, said, stems
from support.workbooks import edited, write_sheets

ROWS = [["plot", "dbh"], ["A", "18"], ["A", "22"]]


def test_formatted_cells_far_away_and_a_far_note_count_for_nothing(tmp_path):
    path = write_sheets(tmp_path / "a.xlsx", {"trees": ROWS, "notes": [["x"]]})
    edited(path, "xl/worksheets/sheet1.xml", "</row>", '<c r="XFD1" s="1"/></row>')
    far = '<row r="1048576"><c r="XFD1048576" t="inlineStr"><is><t>note</t></is></c></row></sheetData>'
    edited(
        path, "xl/worksheets/sheet1.xml", "</sheetData>", '<row r="1048576"><c r="A1048576" s="1"/></row></sheetData>'
    )
    assert stems(carbon(tmp_path, edited(path, "xl/worksheets/sheet2.xml", "</sheetData>", far))) == {"A": 20}


def test_a_formula_gives_its_value_or_is_reported(tmp_path):
    path, cell = write_sheets(tmp_path / "a.xlsx", {"trees": ROWS}), '<c r="B{}" t="inlineStr"><is><t>{}</t></is></c>'
    edited(path, "xl/worksheets/sheet1.xml", cell.format(2, 18), '<c r="B2"><f>9*2</f><v>18</v></c>')
    result = carbon(tmp_path, edited(path, "xl/worksheets/sheet1.xml", cell.format(3, 22), '<c r="B3"><f>11*2</f></c>'))
    assert result.plots["ba_m2ha"][0] == basal_area(18) and list(result.problems["value"]) == ["=11*2"]


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_a_hidden_sheet_is_named_and_not_read(tmp_path, suffix):
    path = write_sheets(tmp_path / f"a.{suffix}", {"trees": ROWS, "old": [["plot", "dbh"], ["B", "90"]]})
    if suffix == "xlsx":
        edited(path, "xl/workbook.xml", 'name="old"', 'name="old" state="hidden"')
    else:
        style = '<style:style style:name="h"><style:table-properties table:display="false"/></style:style>'
        edited(path, "content.xml", "<office:body>", style + "<office:body>")
        edited(path, "content.xml", 'table:name="old"', 'table:name="old" table:style-name="h"')
    result = carbon(tmp_path, path)
    assert stems(result) == {"A": 20} and '"old" are hidden' in said(result)


def test_a_comment_is_no_part_of_its_cell(tmp_path):
    comment = "<office:annotation><text:p>check</text:p></office:annotation><text:p>18"
    path = edited(write_sheets(tmp_path / "a.ods", {"trees": ROWS}), "content.xml", "<text:p>18", comment)
    assert carbon(tmp_path, path).plots["ba_m2ha"][0] == basal_area(18, 22)


def test_a_formula_in_an_xls_file_is_read_or_refused(tmp_path, monkeypatch):
    pytest.importorskip("xlrd")
    path = FIELD_FILES / "trees-formula.xls"
    assert carbon(tmp_path, path).plots["ba_m2ha"][0] == basal_area(32.5, 18.2)
    monkeypatch.setitem(sys.modules, "xlrd", None)
    with pytest.raises(InputError, match="with a formula"):
        carbon(tmp_path, path)
