"""What the values and the notes show where the headers do not: joins, designs and censuses. The data are synthetic."""

import numpy as np
import pandas as pd
import pytest

from support.sheets import answer, basal_area, carbon, questions, said, saved, stems

NESTED = "Trees 6-22 cm on 100 m2; 22-42 cm on 500 m2; over 42 cm on 1000 m2,|plot,dbh|A,10|A,30|A,50"


def test_plots_are_joined_by_the_column_that_the_trees_name(tmp_path):
    plots = "id_plot,original,area_ha|1,P28,0.1|2,P31,0.05"
    assert stems(carbon(tmp_path, "code,dbh|P28,20|P31,30|P31,25", plots)) == {"P28": 10, "P31": 40}


def test_numbers_that_match_by_chance_join_nothing(tmp_path):
    assert "column" in questions(carbon, tmp_path, "zz,dbh|1,20|1,30|2,25|2,22", "plot,area_ha|1,0.1|2,0.1")


def test_an_id_that_is_made_of_several_columns_of_either_table(tmp_path):
    plots = "block,plot,side,area_ha|A,1,E,0.1|A,1,W,0.05"
    assert stems(carbon(tmp_path, "unit_id,dbh|A01E,20|A01W,30", plots)) == {"A01E": 10, "A01W": 20}
    plots = "plot,area_ha|48-1,0.1|54-1,0.05"
    assert stems(carbon(tmp_path, "stand,plot,dbh|48,1,20|54,1,30", plots)) == {"48-1": 10, "54-1": 20}


def test_a_note_about_nested_plots_is_a_question(tmp_path):
    asked = questions(carbon, tmp_path, NESTED)["nested"]
    assert stems(carbon(tmp_path, NESTED, **answer(asked))) == {"A": 100 + 20 + 10}
    assert stems(carbon(tmp_path, NESTED, accept="nested")) == {"A": 30}


def test_a_subplot_for_saplings_that_are_not_listed_is_no_question(tmp_path):
    trees = "Saplings under 6 cm on 25 m2; trees from 6 cm on 1000 m2,|plot,dbh|A,10|A,30"
    assert stems(carbon(tmp_path, trees)) == {"A": 20}


@pytest.mark.parametrize(
    "note", ["Plot size 20 m x 25 m", "Plot area 500 m2", "Rừng trồng - ÔTC 500 m2", "Plot area (ha): 0.05"]
)
def test_an_area_in_a_note(tmp_path, note):
    assert stems(carbon(tmp_path, f"{note},|plot,dbh|A,20", plot_area=None)) == {"A": 20}


@pytest.mark.parametrize("note", ["Diện tích lô: 2 ha", "Plot 3 in a stand of 2 ha", "Ô phụ 25 m2"])
def test_other_areas_in_a_note_are_not_the_plots(tmp_path, note):
    assert "area" in questions(carbon, tmp_path, f"{note},|plot,dbh|A,20", plot_area=None)


def test_sides_of_subplots_on_the_rows_of_the_trees(tmp_path):
    trees = "plot,Ukuran petak (m),dbh|A,5 x 5,6|A,20 x 20,30"
    assert stems(carbon(tmp_path, trees, plot_area=None)) == {"A": 425}
    assert "other areas" in said(carbon(tmp_path, trees, plot_area=0.04))


def test_the_radius_of_a_crown_is_not_that_of_the_plot(tmp_path):
    trees = "|".join(["plot,dbh,radius", *(f"A,{20 + tree},{2 + tree / 10}" for tree in range(9))])
    assert "area" in questions(carbon, tmp_path, trees, plot_area=None)


def test_the_area_of_the_stand_gives_way_to_that_of_the_plot(tmp_path):
    trees = "|".join(["plot,area,areaparc,dbh", *(f"A,42.4,500,{10 + tree / 10}" for tree in range(50))])
    asked = questions(carbon, tmp_path, trees, plot_area=None)["units"]
    assert stems(carbon(tmp_path, trees, plot_area=None, **answer(asked))) == {"A": 1000}


def test_the_status_is_the_column_whose_values_say_so(tmp_path):
    assert stems(carbon(tmp_path, "plot,dbh,condition,alive_dead|A,20,1,A|A,30,2,D|A,25,3,A")) == {"A": 20}


def test_a_tick_for_dead_beside_a_status_is_reported(tmp_path):
    trees = "plot,dbh,status,removed or dead|A,20,live,|A,30,live,yes|A,25,live,|A,9,dead,"
    assert '"removed or dead"' in carbon(tmp_path, trees).warnings[0]


def test_a_column_that_may_count_stems_is_reported(tmp_path):
    assert "COUNT=Nombre" in carbon(tmp_path, "plot,dbh,Nombre|A,20,2|A,31,1|A,25,3").warnings[0]
    assert not carbon(tmp_path, "plot,dbh,Nombre|A,20,Roble|A,31,Haya").warnings


def test_one_role_gets_one_suggestion(tmp_path):
    dbh = np.linspace(10, 60, 30)
    trees = pd.DataFrame({"plot": "A", "dbh": dbh, "q1": 1.6 * dbh**0.59, "q2": 3.6 * dbh**0.59})
    (remark,) = carbon(tmp_path, trees).stems.inventory.findings.warning_messages
    assert "HEIGHT=q2" in remark


@pytest.mark.parametrize(("first", "second", "latest"), [("_09", "_11", "2011"), (".1", ".2", "2")])
def test_censuses_that_two_digits_or_a_number_mark(tmp_path, first, second, latest):
    dbh = np.arange(10.0, 30.0)
    columns = {f"DBH{first}": dbh, f"H{first}": 15.0, f"DBH{second}": dbh + 1, f"H{second}": 16.0}
    trees = pd.DataFrame({"plot": "A", **columns})
    assert "census" in questions(carbon, tmp_path, trees)
    assert carbon(tmp_path, trees, census_value=latest).plots["ba_m2ha"][0] == basal_area(*dbh + 1)


def test_numbered_stems_with_their_heights_are_no_censuses(tmp_path):
    dbh = np.arange(10.0, 30.0)
    trees = pd.DataFrame({"plot": "A", "dbh1": dbh, "h1": 15.0, "dbh2": dbh * 0.6, "h2": 12.0})
    assert set(questions(carbon, tmp_path, trees)) == {"more_stems"}


def test_an_answer_brings_its_unit_along(tmp_path):
    trees = "|".join(["plot,d_mess", *(f"A,{250 + 7 * tree}" for tree in range(30))])
    assert answer(questions(carbon, tmp_path, trees)["column"]) == {"dbh": "d_mess", "dbh_unit": "mm"}


def test_a_factor_in_square_feet_asks_for_the_unit_of_the_diameters(tmp_path):
    trees = "plot,dbh,BAF (ft2/acre)|A,10,20|A,20,20"
    asked = questions(carbon, tmp_path, trees, plot_area=None)["unit"]
    per_acre = sum(20 / (0.005454 * dbh**2) for dbh in (10, 20))
    assert stems(carbon(tmp_path, trees, plot_area=None, **answer(asked)))["A"] == pytest.approx(
        per_acre / 0.404686, rel=1e-3
    )


def test_weights_per_acre_of_a_cruise_with_a_plot_for_small_trees(tmp_path):
    rows = [f"A,{dbh},{20 / (0.005454 * dbh**2):.3f}" for dbh in (6, 8, 11, 14, 17)] + ["A,2,500", "A,3,500"]
    asked = questions(carbon, tmp_path, "|".join(["plot,dbh (inch),PACF", *rows]), plot_area=None)["area"]
    assert answer(asked) == {"columns": "PACF=per_ha:/acre"}


def test_one_plot_of_girths_is_named_and_one_of_old_trees_is_not(tmp_path):
    dbh = np.tile(np.linspace(8, 30, 30), 4)
    plot, last = np.repeat(list("ABCD"), 30), np.arange(120) >= 90
    trees = pd.DataFrame({"plot": plot, "dbh": np.where(last, dbh * np.pi, dbh), "height": 2.7 * dbh**0.59})
    problems = carbon(tmp_path, trees).problems
    assert list(problems["plot"][problems["kind"] == "odd_plot"]) == ["D"]
    assert "odd_plot" not in set(carbon(tmp_path, trees.assign(height=2.7 * trees["dbh"] ** 0.59)).problems["kind"])


def test_coordinates_in_an_unknown_system_can_be_left_aside(tmp_path):
    plots = "plot,x,y,area_ha|A,473624,5016592,0.1"
    asked = questions(carbon, tmp_path, "plot,dbh|A,20", plots)["crs"]
    assert stems(carbon(tmp_path, "plot,dbh|A,20", plots, **answer(asked))) == {"A": 10}


def test_the_table_of_problems_with_a_column_now_corrects_the_run(tmp_path):
    trees = "plot,dbh|A,20|A,2O|A,x"
    problems = carbon(tmp_path, trees).problems.assign(now=["21", ""])
    problems.to_csv(tmp_path / "problems.csv", index=False)
    result = carbon(tmp_path, saved(tmp_path, trees), corrections=tmp_path / "problems.csv")
    assert result.plots["ba_m2ha"][0] == basal_area(20, 21) and '"x"' in result.warnings[0]


def test_the_later_item_of_columns_holds(tmp_path):
    result = carbon(tmp_path, "plot,dbh|A,20", "plot,zz|A,500", columns="plots.zz=area:ha; zz=area:m2")
    assert stems(result) == {"A": 20}


def test_a_plot_that_one_typing_error_makes_too_heavy_points_at_the_row(tmp_path):
    warnings = carbon(tmp_path, "plot,dbh|A,20|A,22|A,25|A,31|A,18|A,425|B,20|B,30|C,25|C,40").warnings
    assert "check that row" in warnings[0] and "line 7" in warnings[1] and len(warnings) == 2


def test_a_forest_type_in_a_note_is_reported(tmp_path):
    trees = "Trạng thái: {kind},|plot,dbh,vùng sinh thái|A,20,CH|A,30,CH"
    assert "FOREST_TYPE=dipterocarp" in carbon(tmp_path, trees.format(kind="rừng khộp"), equations="auto").warnings[0]
    assert not carbon(tmp_path, trees.format(kind="TXB"), equations="auto").warnings


def test_subplots_are_offered_as_the_plots_of_a_file_without_any(tmp_path):
    trees = "Subplot,dbh|1,20|1,30|1,22|2,25|2,21|2,33"
    assert answer(questions(carbon, tmp_path, trees)["one_plot"]) == {"tree_plot_id": "Subplot"}


def test_the_trees_of_three_circles_on_the_area_of_one_are_a_question(tmp_path):
    trees = "|".join(["plot,subplot,dbh", *(f"A,{tree % 3},{35 + tree}" for tree in range(30))])
    asked = questions(carbon, tmp_path, trees, plot_area=None, plot_radius=10)
    assert set(asked) == {"subplots"} and answer(asked["subplots"]) == {"subplots": 3}
