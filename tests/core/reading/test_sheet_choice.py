"""Which sheets of a workbook are read."""

from support.sheets import carbon, questions, stems
from support.workbooks import write_sheets


def book(folder, **sheets):
    rows = {name: [row.split(",") for row in text.split("|")] for name, text in sheets.items()}
    return write_sheets(folder / "trees.xlsx", rows)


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
