import zipfile
from xml.etree import ElementTree

import pandas as pd

from forest_carbon.core.reports.workbook import write_workbook


def test_a_header_stands_over_its_cells_and_is_repeated_on_every_printed_page(tmp_path):
    frame = pd.DataFrame({"Name": ["a"], "Mass": [1.5]})
    write_workbook(tmp_path / "a.xlsx", {"First": frame, "Q & A's": frame}, "Title")
    with zipfile.ZipFile(tmp_path / "a.xlsx") as archive:
        book, styles, sheet = (
            ElementTree.fromstring(archive.read(f"xl/{part}.xml"))
            for part in ("workbook", "styles", "worksheets/sheet2")
        )
    headers = [styles.find("{*}cellXfs")[int(cell.get("s"))] for cell in sheet.find(".//{*}row")]
    assert [style[0].get("horizontal") for style in headers] == ["left", "right"]
    repeated = [name.text for name in book.find("{*}definedNames")]
    assert repeated == ["'First'!$A:$A,'First'!$3:$3", "'Q & A''s'!$A:$A,'Q & A''s'!$1:$1"]
