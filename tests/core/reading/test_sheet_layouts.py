"""Tree lists that are laid out as paper forms are."""

import pytest

from forest_carbon.core import plot_carbon
from support.sheets import NATIONAL, basal_area, carbon, questions, said, saved, stems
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


def test_a_second_row_of_headers_does_not_hide_the_first(tmp_path):
    trees = "Plot,DBH,Height,Dead|,(cm),(m),(x)|1,20,15,|1,30,20,x|1,25,18,"
    assert carbon(tmp_path, trees).plots["ba_m2ha"][0] == basal_area(20, 25)


def test_subheadings_of_the_plots_are_no_plot(tmp_path):
    sheets = {"plots": "plot,lon,lat,litter,,|,,,NE,SE,SW|A,108,13,1,2,3", "trees": "plot,dbh|A,20"}
    assert stems(carbon(tmp_path, book(tmp_path, **sheets))) == {"A": 10}


def test_no_sheet_need_be_that_of_the_plots(tmp_path):
    path = book(tmp_path, trees="plot,dbh|A,20|A,30", one="plot,age|A,5|B,6", other="plot,age|A,7|C,8")
    assert {"ACCEPT": "no_plot_sheet"} in [one.parameters for one in questions(carbon, tmp_path, path)["sheet"].answers]
    assert stems(carbon(tmp_path, path, accept="no_plot_sheet")) == {"A": 20}


def test_a_working_sheet_without_plots_is_named(tmp_path):
    path = book(tmp_path, data="plot,dbh|A,20|B,30|C,25", chart="dbh,h|21,15|31,20")
    assert '"chart"' in carbon(tmp_path, path).warnings[0]


def test_the_main_sheet_of_a_form_is_found_whatever_its_groups(tmp_path):
    sheets = {
        "form": "site/plot_id,site/area_ha,_index|A,0.1,1|B,0.05,2",
        "tree": "tree/dbh_cm,_parent_index|20,1|30,2",
    }
    assert stems(carbon(tmp_path, book(tmp_path, **sheets), plot_area=None)) == {"A": 10, "B": 20}


def test_text_from_excel_for_mac(tmp_path):
    (tmp_path / "a.csv").write_bytes("plot,species,dbh\nA,Açaí,20\n".encode("mac_roman"))
    assert carbon(tmp_path, tmp_path / "a.csv").trees["species"][0] == "Açaí"


def test_a_word_before_the_unit_is_no_part_of_the_header(tmp_path):
    assert carbon(tmp_path, "Placette,DIAMETRE EN MM|A,200|A,300").plots["ba_m2ha"][0] == basal_area(20, 30)


def test_a_note_that_says_girth_and_one_that_says_that_girths_were_converted(tmp_path):
    trees = "{note},|plot,D1.3|A,62.832|A,94.248"
    result = carbon(tmp_path, trees.format(note="Cột D1.3 ghi chu vi (cm)"))
    assert result.plots["ba_m2ha"][0] == pytest.approx(0.3142 + 0.7069, rel=1e-3)
    result = carbon(tmp_path, trees.format(note="D1.3 tính từ chu vi (cm)"))
    assert result.plots["ba_m2ha"][0] == basal_area(62.832, 94.248)


def test_stems_of_a_fork_in_one_cell(tmp_path):
    result = plot_carbon(
        None, saved(tmp_path, "plot,dbh (mm)|A,200+150|A,300|A,100 + 110+120"), plot_area=0.1, **NATIONAL
    )
    assert result.plots["ba_m2ha"][0] == basal_area(20, 15, 30, 10, 11, 12)


def test_a_unit_in_a_note_that_is_not_known_is_reported(tmp_path):
    assert '"tum"' in carbon(tmp_path, "Diameters in tum,|plot,dbh|A,8|A,12").warnings[0]
    assert not carbon(tmp_path, "Diameters measured in March,|plot,dbh|A,8|A,12").warnings


def test_a_garbled_mark_before_the_first_header(tmp_path):
    assert stems(carbon(tmp_path, book(tmp_path, a="ï»¿plot,dbh|A,20|B,30"))) == {"A": 10, "B": 10}
