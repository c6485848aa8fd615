"""A workbook's cell keeps its type, and its hidden rows are reported."""

import zipfile

import pytest

from forest_carbon.core import land_emissions
from support.sheets import basal_area, carbon, saved
from support.workbooks import edited, write_sheets

SHEET = "xl/worksheets/sheet1.xml"
CO2_PER_C = 44 / 12


def with_number(path, place, value, style=0):
    text = f'<c r="{place}" t="inlineStr"><is><t>{value}</t></is></c>'
    return edited(path, SHEET, text, f'<c r="{place}" s="{style}"><v>{value}</v></c>')


def with_style(path, format_id, code):
    """Style 1 has this number format."""
    own = f'<numFmts><numFmt numFmtId="{format_id}" formatCode="{code}"/></numFmts>' if code else ""
    styles = f'<styleSheet>{own}<cellXfs><xf numFmtId="0"/><xf numFmtId="{format_id}"/></cellXfs></styleSheet>'
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("xl/styles.xml", styles)
    kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/styles"
    link = f'<Relationship Id="s" Type="{kind}" Target="styles.xml"/></Relationships>'
    return edited(path, "xl/_rels/workbook.xml.rels", "</Relationships>", link)


def test_a_number_cell_is_not_parsed_again_with_the_mark_of_a_text_cell(tmp_path):
    rows = [["from", "to", "area_ha"], ["rich", "bare", "2.125"], ["poor", "bare", "4,5"]]
    activity = with_number(write_sheets(tmp_path / "activity.xlsx", {"change": rows}), "C2", "2.125")
    stocks = saved(tmp_path, "class,c_tha|rich,100|poor,40|bare,0", "stocks.csv")
    result = land_emissions(activity=activity, stocks=stocks, years=1)
    assert result.numbers["NET_TY"] == pytest.approx((2.125 * 100 + 4.5 * 40) * CO2_PER_C)


@pytest.mark.parametrize(
    ("format_id", "code", "stored", "error"),
    [(9, "", "0.2", 0.2 * 50), (164, "0.0%", "0.2", 0.2 * 50), (164, "0.0", "0.2", 0.2)],
)
def test_a_percent_format_means_percent(format_id, code, stored, error, tmp_path):
    activity = saved(tmp_path, "from,to,area_ha|rich,bare,30", "activity.csv")
    rows = [["class", "c_tha", "se"], ["rich", "50", stored], ["bare", "0", "0"]]
    book = with_style(
        with_number(write_sheets(tmp_path / "s.xlsx", {"stocks": rows}), "C2", stored, 1), format_id, code
    )
    numbers = land_emissions(activity=activity, stocks=book, years=1).numbers
    half_width = (numbers["NET_TY_HIGH"] - numbers["NET_TY_LOW"]) / 2
    assert half_width == pytest.approx(1.645 * error * 30 * CO2_PER_C, rel=0.08)


@pytest.mark.parametrize(
    ("name", "part", "old", "new"),
    [
        ("a.xlsx", SHEET, '<row r="3">', '<row r="3" hidden="1">'),
        (
            "a.ods",
            "content.xml",
            "20</text:p></table:table-cell></table:table-row><table:table-row>",
            '20</text:p></table:table-cell></table:table-row><table:table-row table:visibility="collapse">',
        ),
    ],
)
def test_a_hidden_row_counts_and_is_reported(name, part, old, new, tmp_path):
    path = write_sheets(tmp_path / name, {"trees": [["plot", "dbh"], ["A", "20"], ["A", "30"], ["A", "25"]]})
    assert not carbon(tmp_path, path).warnings
    result = carbon(tmp_path, edited(path, part, old, new))
    assert result.plots["ba_m2ha"][0] == basal_area(20, 30, 25)
    assert list(result.problems.query("kind == 'hidden_row'")["line"]) == [3]
    assert ["hidden" in line for line in result.warnings] == [True]
