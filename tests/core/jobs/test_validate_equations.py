import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import validate_equations
from support import equation_file


def test_the_scores_by_hand_and_the_two_biases_have_opposite_signs(tmp_path):
    trees = pd.DataFrame({"D": [10, 20], "AGB": [80, 200], "site": ["x", "y"]})
    result = validate_equations(trees, [], equation_file(tmp_path, "AGB = 10 * D + 10"), group="site")
    overall = result.table.iloc[0]  # it predicts 110 and 210
    by_hand = [100 * 40 / 280, 1 - 1000 / 7200, -21.25, 100 * np.sqrt((0.375**2 + 0.05**2) / 2), 21.25]
    assert list(overall[["s_pct", "ef", "bias_pct", "rmspe", "mape"]]) == pytest.approx(by_hand)
    assert list(result.table["subset"]) == ["All trees", "5 – 15 cm", "15 – 25 cm", "x", "y"]
    assert "opposite signs" in result.html()


def test_a_tree_takes_its_eco_regions_row_and_a_set_that_cannot_serve_is_told():
    trees = pd.DataFrame(
        {"D": 30, "H": [20, 20, None], "WD": 0.55, "AGB": [623.56, 440.72, 500], "ecoregion": ["CH", "NCC", ""]}
    )
    result = validate_equations(trees.head(2), ["huy2016"])
    assert result.table["mape"][0] == pytest.approx(0, abs=0.002)
    assert "chave2014 has no equation for 1" in validate_equations(trees, ["chave2014"]).warnings[0]


def test_chaves_equation_on_his_own_trees(shared):
    trees = pd.read_csv(shared / "harvest" / "chave2014.csv")
    predicted = 0.0673 * (trees["WD"] * trees["D"] ** 2 * trees["H"]) ** 0.976
    found = validate_equations(shared / "harvest" / "chave2014.csv", ["chave2014"]).table.iloc[0]
    assert [found["n_trees"], found["s_pct"]] == pytest.approx([4004, 100 * (predicted.sum() / trees["AGB"].sum() - 1)])
