"""The inventory as a whole: its units, its areas, its unused columns, and its plots without trees."""

import numpy as np
import pandas as pd
import pytest
import simulate_reading

from forest_carbon.core import InputError, plot_carbon
from support.sheets import NATIONAL, answer, basal_area, carbon, questions, said, stems

DBH = np.array([6, 7, 8, 9, 11, 12, 14, 16, 19, 23, 27, 33, 41, 52.0])
HEIGHT = (2.7 * DBH**0.59).round(1)


@pytest.mark.parametrize(
    ("dbh", "height", "parameters"),
    [
        (DBH * 10, None, {"dbh_unit": "mm"}),
        (DBH * np.pi, HEIGHT, {"dbh_unit": "girth_cm"}),
        (DBH / 2.54, HEIGHT / 0.3048, {"dbh_unit": "inch", "height_unit": "ft"}),
        (HEIGHT, DBH, {"dbh": "height", "height": "dbh", "dbh_unit": "cm", "height_unit": "m"}),
    ],
)
def test_the_first_answer_is_the_one_that_makes_the_inventory_ordinary(tmp_path, dbh, height, parameters):
    trees = pd.DataFrame({"plot": "A", "dbh": dbh, "height": height})
    assert answer(questions(carbon, tmp_path, trees, plot_area=0.025)["units"]) == parameters
    assert carbon(tmp_path, trees, plot_area=0.025, **parameters).plots["ba_m2ha"][0] == basal_area(*DBH, area=0.025)


def test_heights_in_feet_raise_the_question_of_inches(tmp_path):
    trees = pd.DataFrame({"plot": "A", "DIA": DBH / 2.54, "HT": HEIGHT / 0.3048})
    assert answer(questions(carbon, tmp_path, trees, height_unit="ft", plot_area=0.03)["units"]) == {"dbh_unit": "inch"}


def test_a_unit_in_a_column_of_its_own_or_before_a_footnote_is_read(tmp_path):
    assert carbon(tmp_path, "plot,dbh,dbh_unit_name|A,200,mm").plots["ba_m2ha"][0] == basal_area(20)
    assert carbon(tmp_path, "plot,dbh (mm)¹,WD (kg/m3) [b]|A,200,610").trees["wd_used"][0] == pytest.approx(0.61)
    assert carbon(tmp_path, "plot,dbh_cm,height_m|,cm,m|A,20,15").trees["h_used"][0] == 15


def test_densities_in_kilograms_are_named_in_a_short_sheet(tmp_path):
    assert answer(questions(carbon, tmp_path, "plot,dbh,WD|A,20,610|A,21,|A,22,")["units"]) == {"density_unit": "kg/m3"}


@pytest.mark.parametrize(
    ("header", "cell", "hectares"),
    [("area", "20x25", 0.05), ("area", "500 m²", 0.05), ("area (m2)", "1.000", 0.1), ("radius", "10", np.pi / 100)],
)
def test_areas_as_crews_write_them(tmp_path, header, cell, hectares):
    assert stems(carbon(tmp_path, "plot,dbh|A,20", f"plot,{header}|A,{cell}"))["A"] == pytest.approx(1 / hectares)


@pytest.mark.parametrize("plots", ["plot;lon;lat;area|A;108,1;13,0;1.000", "plot,area|A,1.000"])
def test_an_area_with_a_thousands_point_is_a_question(tmp_path, plots):
    trees = pd.DataFrame({"plot": "A", "dbh": DBH})
    asked = questions(carbon, tmp_path, trees, plots)["units"]
    assert stems(carbon(tmp_path, trees, plots, **answer(asked))) == {"A": 140}


def test_a_radius_and_each_plots_own_number_of_subplots(tmp_path):
    trees, plots = "plot,subplot,dbh|A,1,20|A,2,21|B,1,22", "plot,subplots|A,4|B,2"
    assert list(stems(carbon(tmp_path, trees, plots, plot_radius=10)).values()) == pytest.approx([50 / np.pi] * 2)
    assert "2 of the plot's 4 subplots" in said(carbon(tmp_path, trees, subplots=4))
    assert "say under SUBPLOTS" in said(carbon(tmp_path, trees))


def test_a_typed_area_does_not_beat_a_column_without_a_word(tmp_path):
    plots = "plot,area_m2|A,500"
    assert 'column "area_m2": it gives other areas' in said(carbon(tmp_path, "plot,dbh|A,20", plots, plot_area=0.1))
    assert "other areas" not in said(carbon(tmp_path, "plot,dbh|A,20", plots, plot_area=0.05))


@pytest.mark.parametrize(
    ("values", "parameter"),
    [
        (HEIGHT, "HEIGHT"),
        (np.resize([0.45, 0.71, 0.52, 0.66, 0.58], len(DBH)), "WOOD_DENSITY"),
        (np.resize(["Vatica odorata", "Shorea obtusa"], len(DBH)), "SPECIES"),
        (np.arange(len(DBH)) % 3, None),
    ],
)
def test_an_unused_column_is_listed_and_warned_of_if_it_would_change_the_result(tmp_path, values, parameter):
    trees = pd.DataFrame({"plot": "A", "dbh": DBH, "Q7": values})
    result = carbon(tmp_path, trees)
    assert 'Trees, not used: "Q7"' in result.summary
    said_last = [remark.split()[-1] for remark in result.stems.inventory.findings.warning_messages]
    assert said_last == [f"{parameter}=Q7."] * bool(parameter)
    assert not carbon(tmp_path, trees, ignore="q7").stems.inventory.findings.warning_messages


def test_metres_within_a_plot_are_no_place(tmp_path):
    result = carbon(tmp_path, "plot,X,Y,dbh|A,0.5,19.5,21|A,8.8,3.2,34")
    assert result.problems.empty and "geometry" not in result.plots


@pytest.mark.parametrize(
    ("header", "measured", "missed", "options"),
    [
        ("plot_status", "measured", "inaccessible", {}),
        ("Ghi chú", "", "Không tiếp cận được; vách đá", {}),
        ("Visited", "yes", "no", {}),
        ("PS", "1", "3", {"plot_status": "PS", "codes": "3=not-visited"}),
    ],
)
def test_a_plot_that_nobody_reached_is_missing_and_one_without_trees_is_zero(
    tmp_path, header, measured, missed, options
):
    plots = f"plot,area_ha,{header}|A,0.1,{measured}|B,0.1,{measured}|C,0.1,{missed}"
    found = carbon(tmp_path, "plot,dbh|A,20", plots, **options).plots
    np.testing.assert_array_equal(found["stems_ha"], [10, 0, np.nan])


def test_a_status_that_only_plots_without_trees_have_is_a_question(tmp_path):
    arguments = tmp_path, "plot,dbh|A,20", "plot,area_ha,plot status|A,0.1,1|B,0.1,3"
    assert answer(questions(carbon, *arguments)["empty_plots"]) == {"codes": "3=not-visited"}


def test_a_run_of_forest_plots_without_trees_is_a_question_but_not_on_bare_land(tmp_path):
    def plots(last):
        return "|".join(["plot,area_ha,LDLR", *(f"P{n},0.1,{'TXB' if n < 10 else last}" for n in range(12, 0, -1))])

    trees = "|".join(["plot,dbh", *(f"P{n},20" for n in range(1, 10))])
    asked = questions(carbon, tmp_path, trees, plots("TXG"))["empty_plots"]
    assert 'the 3 plots from "P10" to "P12"' in asked.seen and "MORE_TREES" in str(asked)
    assert carbon(tmp_path, trees, plots("TXG"), **answer(asked)).plots["stems_ha"].isna().sum() == 3
    for result in (carbon(tmp_path, trees, plots("DT1")), carbon(tmp_path, trees, plots("TXG"), accept="empty_plots")):
        assert (result.plots["stems_ha"] == 0).sum() == 3


def test_sound_inventories_raise_no_question_and_planted_faults_seldom_pass():
    found = simulate_reading.simulate(range(56))
    assert found.loc["sound", ["asked", "refused", "missed"]].sum() == 0
    assert found[["missed", "refused"]].to_numpy().sum() <= 2


@pytest.mark.parametrize(
    ("name", "area", "accept", "stems_ha", "ba_m2ha"),
    [
        ("luquillo-stems", 0.04, "", 2827.5, 35.0133),
        ("tempest-long", 0.2, "", (575 + 525 + 765) / 3, (34.9184 + 40.3416 + 48.1140) / 3),
        ("exfm9", None, "", 1104.9383, 16.5019),
        ("nouragues-hd", 1, "", (533 + 518) / 2, (34.1887 + 27.8866) / 2),
        ("yamakura1986", 0.125, "one_plot", 608, 41.1803),
    ],
)
def test_public_inventories_are_right_with_the_first_answers(shared, name, area, accept, stems_ha, ba_m2ha):
    path, options = shared / "inventories" / f"{name}.csv", {"plot_area": area, "accept": accept, **NATIONAL}
    try:
        plot_carbon(None, path, **options)
    except InputError as error:
        for question in error.questions:
            options.update(answer(question))
    found = plot_carbon(None, path, **options).plots
    assert list(found[["stems_ha", "ba_m2ha"]].mean()) == pytest.approx([stems_ha, ba_m2ha], abs=1e-4)
