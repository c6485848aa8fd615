"""Rows that a word marks as totals."""

import pandas as pd
import pytest

from support.sheets import carbon, said, stems


@pytest.mark.parametrize("row", ["A,Tổng,60", "A,Total plot A1,60", "A Total,,60", "A,Trung bình,20", "A,Cộng ô 1,60"])
@pytest.mark.parametrize("as_frame", [False, True])
def test_a_subtotal_is_no_tree(tmp_path, row, as_frame):
    sheet = f"plot,species,dbh|A,Súm,10|A,Cồng,20|A,Dẻ,30|{row}|B,Dẻ,15"
    rows = [line.split(",") for line in sheet.split("|")]
    result = carbon(tmp_path, pd.DataFrame(rows[1:], columns=rows[0]) if as_frame else sheet)
    assert stems(result) == {"A": 30, "B": 10} and "lines 5 are totals" in said(result)
