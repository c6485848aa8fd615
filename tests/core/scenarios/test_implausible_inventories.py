"""Whole inventories with a wrong unit, a swap or a typing error, and sound ones that must pass."""

import numpy as np
import pandas as pd
import pytest
import simulate_reading

from forest_carbon.core import InputError, plot_carbon
from support.sheets import NATIONAL, answer, basal_area, carbon, questions, stems

DBH = np.array([6, 7, 8, 9, 11, 12, 14, 16, 19, 23, 27, 33, 41, 52.0])
HEIGHT = (2.7 * DBH**0.59).round(1)


def test_one_plot_of_girths_is_named_and_one_of_old_trees_is_not(tmp_path):
    dbh = np.tile(np.linspace(8, 30, 30), 4)
    plot, last = np.repeat(list("ABCD"), 30), np.arange(120) >= 90
    trees = pd.DataFrame({"plot": plot, "dbh": np.where(last, dbh * np.pi, dbh), "height": 2.7 * dbh**0.59})
    problems = carbon(tmp_path, trees).problems
    assert list(problems["plot"][problems["kind"] == "odd_plot"]) == ["D"]
    assert "odd_plot" not in set(carbon(tmp_path, trees.assign(height=2.7 * trees["dbh"] ** 0.59)).problems["kind"])


def test_a_plot_that_one_typing_error_makes_too_heavy_points_at_the_row(tmp_path):
    warnings = carbon(tmp_path, "plot,dbh|A,20|A,22|A,25|A,31|A,18|A,425|B,20|B,30|C,25|C,40").warnings
    assert "check that row" in warnings[0] and "line 7" in warnings[1] and len(warnings) == 2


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


def test_densities_in_kilograms_are_named_in_a_short_sheet(tmp_path):
    assert answer(questions(carbon, tmp_path, "plot,dbh,WD|A,20,610|A,21,|A,22,")["units"]) == {"density_unit": "kg/m3"}


@pytest.mark.parametrize("plots", ["plot;lon;lat;area|A;108,1;13,0;1.000", "plot,area|A,1.000"])
def test_an_area_with_a_thousands_point_is_a_question(tmp_path, plots):
    trees = pd.DataFrame({"plot": "A", "dbh": DBH})
    asked = questions(carbon, tmp_path, trees, plots)["units"]
    assert stems(carbon(tmp_path, trees, plots, **answer(asked))) == {"A": 140}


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
