"""CORRECTIONS changes cells and leaves rows out, for one run."""

import pandas as pd
import pytest

from forest_carbon.core import InputError, check_inventory, plot_carbon
from support import ROOT, plots_in, trees_of
from support.sheets import NATIONAL, basal_area, carbon, saved, stems
from support.workbooks import write_sheets

TREES = "plot,dbh|A,20|A,300|A,25"


def test_the_table_of_problems_with_a_column_now_corrects_the_run(tmp_path):
    trees = "plot,dbh|A,20|A,2O|A,x"
    problems = carbon(tmp_path, trees).problems.assign(now=["21", ""])
    problems.to_csv(tmp_path / "problems.csv", index=False)
    result = carbon(tmp_path, saved(tmp_path, trees), corrections=tmp_path / "problems.csv")
    assert result.plots["ba_m2ha"][0] == basal_area(20, 21) and '"x"' in result.warnings[0]


def corrections(folder, rows):
    return saved(folder, f"table,line,column,was,now,reason|{rows}", "corrections.csv")


def test_a_stored_file_of_format_1(tmp_path):
    stored = ROOT / "tests" / "stored" / "corrections-format-1.csv"
    result = carbon(tmp_path, TREES, "plot,area_ha|A,0.1", corrections=stored)
    assert result.plots["ba_m2ha"][0] == basal_area(20, 30, area=0.05)
    listed = result.problems[result.problems["kind"] == "corrected"]
    assert set(listed["problem"]) == {"Lost decimal mark", "Outside the plot", "Chỉ đo nửa ô"}


def test_no_file_is_changed(tmp_path):
    files = [saved(tmp_path, TREES), corrections(tmp_path, "trees,3,dbh,300,30,|trees,4,,,,")]
    before = [path.read_bytes() for path in files]
    assert carbon(tmp_path, files[0], corrections=files[1]).plots["ba_m2ha"][0] == basal_area(20, 30)
    assert [path.read_bytes() for path in files] == before and set(tmp_path.iterdir()) == set(files)


def test_a_row_of_the_problems_becomes_a_correction_and_no_frame_is_changed():
    plots, trees = plots_in("CH"), trees_of([20.0, -30.0, 25.0])
    problem = plot_carbon(plots, trees).problems.query("kind == 'bad_dbh'")
    table = problem[["table", "line", "column", "value"]].rename(columns={"value": "was"}).assign(now=30)
    given = [plots, trees, table]
    before = [frame.copy() for frame in given]
    assert plot_carbon(plots, trees, corrections=table).plots["ba_m2ha"][0] == basal_area(20, 30, 25)
    for frame, copy in zip(given, before):
        pd.testing.assert_frame_equal(frame, copy)


@pytest.mark.parametrize(
    ("cell", "was", "now", "diameters"),
    [("3O", "3O", "30", [20, 30]), ("", "", "30", [20, 30]), ("300.0", "300", "30.5", [20, 30.5])],
)
def test_text_an_empty_cell_and_another_spelling_of_a_number(cell, was, now, diameters, tmp_path):
    table = corrections(tmp_path, f"trees,3,dbh,{was},{now},")
    result = carbon(tmp_path, f"plot,dbh|A,20|A,{cell}", corrections=table)
    assert result.plots["ba_m2ha"][0] == basal_area(*diameters)


def test_lines_are_those_of_the_file_whatever_is_left_out_above(tmp_path):
    table = corrections(tmp_path, "trees,3,,,,|trees,5,plot,A,B,")
    result = carbon(tmp_path, "Survey of the north slope,|plot,dbh|A,20|A,30|A,25", corrections=table)
    assert list(result.plots["ba_m2ha"]) == [basal_area(30), basal_area(25)]


@pytest.mark.parametrize(
    ("rows", "named"),
    [
        ("trees,3,dbh,310,31,", ['"310"', '"300"', "line 3"]),
        ("trees,2,,300,,", ['"300"', '"20"']),
        ("trees,9,dbh,300,30,", ["line 9"]),
        ("trees,1,dbh,dbh,height,", ["line 1"]),
        ("trees,3,height,300,30,", ['"height"', '"dbh"']),
        ("stands,3,dbh,300,30,", ['"stands"']),
        ("trees,third,dbh,300,30,", ["a line number"]),
        ("trees,3,,300,30,", ['"now"']),
        ("trees,3,dbh,300,30,|trees,3,dbh,300,31,", ["another correction"]),
    ],
)
def test_a_stale_or_incomplete_correction_stops_the_run(rows, named, tmp_path):
    with pytest.raises(InputError) as stopped:
        carbon(tmp_path, TREES, corrections=corrections(tmp_path, rows))
    assert [word for word in named if word not in str(stopped.value)] == []


def test_a_table_without_the_earlier_values_is_refused(tmp_path):
    with pytest.raises(InputError, match='"was"'):
        carbon(tmp_path, TREES, corrections=saved(tmp_path, "table,line,column,now|trees,3,dbh,30", "c.csv"))


def test_a_line_that_several_sheets_have_needs_its_sheet(tmp_path):
    sheets = {name: [["plot", "dbh"], [plot, "20"], [plot, "30"]] for name, plot in (("north", "A"), ("south", "B"))}
    book = write_sheets(tmp_path / "trees.xlsx", sheets)
    with pytest.raises(InputError, match="south"):
        carbon(tmp_path, book, corrections=corrections(tmp_path, "trees,3,,,,"))
    result = carbon(tmp_path, book, corrections=corrections(tmp_path, "Trees (south),3,,,,"))
    assert stems(result) == {"A": 20, "B": 10}


def test_the_report_lists_the_corrections_as_text(tmp_path):
    table = corrections(tmp_path, "trees,3,dbh,300,30,<i>see the field form</i>")
    page = check_inventory(None, saved(tmp_path, TREES), plot_area=0.1, corrections=table, **NATIONAL).html()
    assert "&lt;i&gt;see the field form" in page.partition("How the tables were read")[2] and "<i>see" not in page
