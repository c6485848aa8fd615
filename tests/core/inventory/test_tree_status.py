"""Dead trees, trees outside the plot, and unknown status codes."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import InputError
from forest_carbon.core.inventory.tree_status import _answer, _asked_codes, _never_measured
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from support.sheets import answer, carbon, questions, said, stems


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


def meanings(status, plots=None):
    """The meanings to go on with; empty where nothing is asked. All the trees have one size."""
    columns = table(status=status, plot=plots or ["A"] * len(status))
    states = {text: "live" if text == "live" else None for text in status}
    plot = columns.column("plot")
    return _asked_codes(columns.column("status"), states, plot, np.full(len(status), 20.0))


@pytest.mark.parametrize(("rows", "expected"), [(9, {}), (10, {"G": "dead"})])
def test_a_code_of_many_rows_without_diameters_means_dead(rows, expected):
    assert _never_measured(table(status=["G"] * rows).column("status"), ["G"], np.full(rows, np.nan)) == expected


@pytest.mark.parametrize(("live", "asked"), [(95, True), (105, False)])
def test_a_code_with_very_little_basal_area_is_no_question(live, asked):
    assert bool(meanings(["live"] * live + ["q"])) == asked


@pytest.mark.parametrize(("code", "asked"), [("qqqq", True), ("qqqqq", False)])
def test_a_long_text_among_known_states_is_no_question(code, asked):
    assert bool(meanings(["live"] * 9 + [code])) == asked


@pytest.mark.parametrize(("rows", "asked"), [(30, True), (31, False)])
def test_a_code_that_all_the_trees_of_large_plots_share_describes_the_plot(rows, asked):
    plots = [row % 10 for row in range(rows)]
    assert bool(meanings(["live" if plot else "q" for plot in plots], plots)) == asked


@pytest.mark.parametrize(("coded", "meant"), [(49, "dead"), (51, "live")])
def test_a_code_far_more_common_than_live_is_first_taken_as_live(coded, meant):
    assert meanings(["live"] * 10 + ["q"] * coded) == {"q": meant}


@pytest.mark.parametrize(("codes", "starred"), [(6, False), (7, True)])
def test_many_dead_codes_are_answered_with_a_star(codes, starred):
    assert ("*=dead" in _answer({f"q{n}": "dead" for n in range(codes)}).parameters["CODES"]) == starred


def test_the_status_is_the_column_whose_values_say_so(tmp_path):
    assert stems(carbon(tmp_path, "plot,dbh,condition,alive_dead|A,20,1,A|A,30,2,D|A,25,3,A")) == {"A": 20}


def test_a_row_may_say_that_its_plot_has_no_trees_or_was_not_reached(tmp_path):
    found = carbon(tmp_path, "plot,dbh,note|A,20,|B,,Không có cây|C,no trees,|D,,not visited|E,,").plots
    np.testing.assert_array_equal(found["stems_ha"], [10, 0, 0, np.nan, np.nan])
    assert "not_visited" in found["flags"][3] and "trees_skipped" in found["flags"][4]


@pytest.mark.parametrize(
    ("note", "dead"),
    [
        *((note, True) for note in ("Cây chết", "chết đứng", "dead; top snapped", "Standing dead", "cay da chet kho")),
        *(
            (note, False)
            for note in ("cành chết", "chết ngọn", "dead top", "top, dead", "not dead", "sắp chết", "dead?")
        ),
    ],
)
def test_a_note_makes_a_tree_dead_only_if_it_plainly_says_so(tmp_path, note, dead):
    result = carbon(tmp_path, f'plot,dbh,anything|A,20,|A,30,"{note}"')
    assert result.plots["n_dead"][0] == dead and ("are treated as dead" in said(result)) == dead
    assert carbon(tmp_path, f'plot,dbh,anything|A,20,|A,30,"{note}"', ignore="anything").plots["n_dead"][0] == 0


@pytest.mark.parametrize(("live", "dead"), [("LI", "DS"), ("", "2"), ("A", "G"), ("vv", "mt")])
def test_codes_that_may_mean_dead_are_a_question(tmp_path, live, dead):
    sheet = f"plot,dbh,status|A,30,{live}|A,28,{live}|A,20,{dead}"
    assert stems(carbon(tmp_path, sheet, **answer(questions(carbon, tmp_path, sheet)["status"]))) == {"A": 20}
    assert stems(carbon(tmp_path, sheet, accept="status")) == {"A": 30}


def test_the_users_codes_come_before_the_built_in_ones(tmp_path):
    sheet = "plot,dbh,F2|A,30,1|A,28,D|A,20,a|A,12,k|A,11,"
    assert stems(carbon(tmp_path, sheet, status="F2", codes="1=live; d=live; *=dead")) == {"A": 30}
    with pytest.raises(InputError, match='`codes`: "1=liv" is not understood'):
        carbon(tmp_path, sheet, codes="1=liv")


@pytest.mark.parametrize("grades", ["A,B,C", "Tốt,Trung bình,Xấu", "good,leaning,broken top"])
def test_grades_of_living_trees_are_no_question(tmp_path, grades):
    rows = [f"A,20,{grade}" for grade in grades.split(",")]
    assert stems(carbon(tmp_path, "|".join(["plot,dbh,Tình trạng", *rows]))) == {"A": 30}


def test_trees_marked_as_outside_are_left_out(tmp_path):
    assert stems(carbon(tmp_path, "plot,dbh,In_Plot|A,20,TRUE|A,21,TRUE|A,30,FALSE")) == {"A": 20}
