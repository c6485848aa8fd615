"""Tree lists that are laid out as paper forms are."""

import pytest

from support.sheets import basal_area, carbon, questions, said, stems
from support.workbooks import write_sheets


def book(folder, **sheets):
    rows = {name: [row.split(",") for row in text.split("|")] for name, text in sheets.items()}
    return write_sheets(folder / "trees.xlsx", rows)


def test_two_blocks_side_by_side_are_more_trees(tmp_path):
    result = carbon(tmp_path, book(tmp_path, a="plot,no,dbh,,no,dbh|A,1,20,,4,10|A,2,30,,5,15|A,3,25,,6,"))
    assert result.plots["ba_m2ha"][0] == basal_area(20, 30, 25, 10, 15)
    assert not result.warnings and "side by side" in said(result)


def test_the_same_trees_side_by_side_are_not_added_up(tmp_path):
    assert "column" in questions(carbon, tmp_path, "plot,no,dbh,no,dbh|A,1,20,1,21|A,2,30,2,31|A,3,25,3,27")


def test_a_script_that_names_the_columns_of_two_blocks_keeps_its_result(tmp_path):
    trees = "plot,no,dbh,no,dbh|A,1,20,3,10|A,2,30,4,15"
    assert stems(carbon(tmp_path, trees, dbh="dbh", more_stems="dbh [5]")) == {"A": 40}


@pytest.mark.parametrize("repeated", ["", "STT,D1.3|"])
def test_plots_below_each_other_have_their_own_ids_and_areas(tmp_path, repeated):
    text = (
        "KẾT QUẢ ĐO|Ô tiêu chuẩn số 1 - Diện tích: 1000 m2|STT,D1.3|1,20|2,30||"
        f"Ô tiêu chuẩn số 2 - Diện tích: 500 m2|{repeated}1,25|2,12|3,14"
    )
    result = carbon(tmp_path, book(tmp_path, a=text), plot_area=None)
    assert stems(result) == {"1": 20, "2": 60} and result.problems.empty
