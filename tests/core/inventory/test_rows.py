"""Rows that are no stems, stems that are no rows, and stems that are dead."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import InputError
from support.sheets import answer, basal_area, carbon, questions, said, stems


@pytest.mark.parametrize("row", ["A,Tổng,60", "A,Total plot A1,60", "A Total,,60", "A,Trung bình,20", "A,Cộng ô 1,60"])
@pytest.mark.parametrize("as_frame", [False, True])
def test_a_subtotal_is_no_tree(tmp_path, row, as_frame):
    sheet = f"plot,species,dbh|A,Súm,10|A,Cồng,20|A,Dẻ,30|{row}|B,Dẻ,15"
    rows = [line.split(",") for line in sheet.split("|")]
    result = carbon(tmp_path, pd.DataFrame(rows[1:], columns=rows[0]) if as_frame else sheet)
    assert stems(result) == {"A": 30, "B": 10} and "lines 5 are totals" in said(result)


def test_a_sum_without_a_word_is_no_tree_but_a_tree_as_thick_as_the_others_together_is(tmp_path):
    assert stems(carbon(tmp_path, "plot,tree,dbh|A,1,10|A,2,20|A,3,30|A,,60")) == {"A": 30}
    assert stems(carbon(tmp_path, "plot,tree,dbh|A,1,10|A,2,20|A,3,30|A,4,60")) == {"A": 40}


def test_a_row_may_say_that_its_plot_has_no_trees_or_was_not_reached(tmp_path):
    found = carbon(tmp_path, "plot,dbh,note|A,20,|B,,Không có cây|C,no trees,|D,,not visited|E,,").plots
    np.testing.assert_array_equal(found["stems_ha"], [10, 0, 0, np.nan, np.nan])
    assert "not_visited" in found["flags"][3] and "trees_skipped" in found["flags"][4]


@pytest.mark.parametrize(
    "headers", ["dbh1,dbh2,dbh3", "D1.3,D1.3_2,D1.3_3", "DBH (cm),DBH stem 2 (cm),DBH stem 3 (cm)"]
)
def test_further_stems_in_columns(tmp_path, headers):
    sheet = f"plot,{headers},height,status|A,24,15,11,18,live|A,30,,,20,live|A,16,9,,12,dead"
    result = carbon(tmp_path, sheet, **answer(questions(carbon, tmp_path, sheet)["more_stems"]), fill_height=False)
    assert result.plots["ba_m2ha"][0] == basal_area(24, 15, 11, 30) and result.plots["n_dead"][0] == 2
    np.testing.assert_array_equal(result.trees["h_used"][:4], [18, np.nan, np.nan, 20])
    assert stems(carbon(tmp_path, sheet, accept="more_stems")) == {"A": 20}


def test_a_bad_further_stem_is_reported_in_its_own_column(tmp_path):
    result = carbon(tmp_path, "plot,dbh,b|A,24,15|A,30,x", more_stems="b")
    assert result.problems.query("kind == 'bad_dbh'")[["line", "column"]].to_numpy().tolist() == [[3, "b"]]
    assert "trees_skipped" in result.plots["flags"][0]


@pytest.mark.parametrize(
    ("sheet", "options"),
    [
        ("plot,DBH EW,DBH NS|A,20,22|A,35,33|A,12,", {}),
        ("plot,D1.3 (cm),,|,ĐT,NB,TB|A,20,22,21|A,35,33,34|A,12,12,12", {}),
        ("plot,dbh1,dbh2|A,20,22|A,35,33|A,,12", {"dbh_second": "dbh2"}),
    ],
)
def test_two_caliper_readings_are_averaged(tmp_path, sheet, options):
    assert carbon(tmp_path, sheet, **options).plots["ba_m2ha"][0] == basal_area(21, 34, 12)


def test_a_square_or_a_later_visit_beside_the_diameter_is_no_stem(tmp_path):
    assert stems(carbon(tmp_path, "plot,D,D2|A,20,400|A,30,900")) == {"A": 20}
    assert stems(carbon(tmp_path, "plot,dbh1,dbh2|A,20,21|A,30,31", dbh="dbh1")) == {"A": 20}


def test_a_giant_measured_above_its_buttress(tmp_path):
    sheet = "plot,D (cm),DBut (cm)|A,20,|A,,90|A,30,"
    asked = questions(carbon, tmp_path, sheet)["no_diameter"]
    assert carbon(tmp_path, sheet, **answer(asked)).plots["ba_m2ha"][0] == basal_area(20, 90, 30)


@pytest.mark.parametrize("header", ["D1.3", "Cấp kính (cm)"])
def test_classes_take_their_midpoints(tmp_path, header):
    result = carbon(tmp_path, f"plot,{header},count|A,10-20,2|A,20 – 30,1|A,>30,1")
    assert result.plots["ba_m2ha"][0] == basal_area(15, 15, 25, 35) and "dbh_class" in result.plots["flags"][0]


def test_a_weight_per_hectare_needs_no_area_and_a_stand_density_is_no_weight(tmp_path):
    sheet = "plot,dbh,TPH|A,32,20|A,7,200"
    assert stems(carbon(tmp_path, sheet, plot_area=None)) == stems(carbon(tmp_path, sheet)) == {"A": 220}
    assert stems(carbon(tmp_path, "plot,dbh,w|A,32,20", per_ha="w", plot_area=None)) == {"A": 20}
    assert stems(carbon(tmp_path, "plot,dbh,TPA|A,32,10", plot_area=None))["A"] == pytest.approx(24.7105, abs=1e-4)
    assert stems(carbon(tmp_path, "plot,dbh,N/ha|A,32,20|A,7,20")) == {"A": 20}


@pytest.mark.parametrize("values", ["12.6512,12.6513,12.6511,12.6512", "4,4,4,4"])
def test_a_column_headed_n_is_a_count_only_if_its_values_are(tmp_path, values):
    rows = [f"A,{n},{dbh}" for n, dbh in zip(values.split(","), (20, 31, 14, 9))]
    assert stems(carbon(tmp_path, "|".join(["plot,N,dbh", *rows]))) == {"A": 40}


def test_rows_entered_twice_count_once_but_equal_stems_of_a_fork_do_not(tmp_path):
    block = "A,1,20|A,2,31|A,3,14"
    assert stems(carbon(tmp_path, f"plot,tree,dbh|{block}|{block}|A,4,9")) == {"A": 40}
    assert stems(carbon(tmp_path, f"plot,tree,dbh|{block}|{block}|A,4,9", accept="repeated_rows")) == {"A": 70}
    assert stems(carbon(tmp_path, f"plot,tree,dbh|{block}|A,1,20")) == {"A": 40}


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
    assert result.plots["n_dead"][0] == dead and ("count as dead for a note" in said(result)) == dead
    assert carbon(tmp_path, f'plot,dbh,anything|A,20,|A,30,"{note}"', ignore="anything").plots["n_dead"][0] == 0


@pytest.mark.parametrize(("live", "dead"), [("LI", "DS"), ("", "2"), ("A", "G"), ("vv", "mt")])
def test_codes_that_may_mean_dead_are_a_question(tmp_path, live, dead):
    sheet = f"plot,dbh,status|A,30,{live}|A,28,{live}|A,20,{dead}"
    assert stems(carbon(tmp_path, sheet, **answer(questions(carbon, tmp_path, sheet)["status"]))) == {"A": 20}
    assert stems(carbon(tmp_path, sheet, accept="status")) == {"A": 30}


def test_the_users_codes_come_before_the_built_in_ones(tmp_path):
    sheet = "plot,dbh,F2|A,30,1|A,28,D|A,20,a|A,12,k|A,11,"
    assert stems(carbon(tmp_path, sheet, status="F2", codes="1=live; d=live; *=dead")) == {"A": 30}
    with pytest.raises(InputError, match='CODES: "1=liv" is not understood'):
        carbon(tmp_path, sheet, codes="1=liv")


@pytest.mark.parametrize("grades", ["A,B,C", "Tốt,Trung bình,Xấu", "good,leaning,broken top"])
def test_grades_of_living_trees_are_no_question(tmp_path, grades):
    rows = [f"A,20,{grade}" for grade in grades.split(",")]
    assert stems(carbon(tmp_path, "|".join(["plot,dbh,Tình trạng", *rows]))) == {"A": 30}


def test_trees_marked_as_outside_are_left_out(tmp_path):
    assert stems(carbon(tmp_path, "plot,dbh,In_Plot|A,20,TRUE|A,21,TRUE|A,30,FALSE")) == {"A": 20}
