import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import InputError, fit_expansion, height_curves, plantation_carbon, validate_equations
from forest_carbon.core.equations.catalogue import bundled
from forest_carbon.core.equations.formula import parse
from support import equation_file, plots_in, trees_of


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


def stands(model, noise=0.002):
    random = np.random.default_rng(model)
    age = np.repeat(np.arange(2.0, 11), 6)
    sizes = {
        "D": 2.3 * age**0.85 * random.lognormal(0, 0.06, 54),
        "H": 2.9 * age**0.85 * random.lognormal(0, 0.06, 54),
        "A": age,
    }
    factor = bundled()[f"ngoan2023-{model}"].formula(sizes) + noise * random.normal(size=54)
    return pd.DataFrame({"D": sizes["D"], "H": sizes["H"], "age": age, "BEF": factor, "volume": 100.0}), sizes


@pytest.mark.parametrize("model", range(1, 13))
def test_stands_made_by_one_of_ngoans_models_give_it_back(model):
    table, sizes = stands(model)
    result = fit_expansion(table)
    own = next(found for found in result.models if found.number == model)
    assert len(result.models) == 12 and result.models[0].number in (model, 12)
    np.testing.assert_allclose(parse(own.formula)(sizes), bundled()[f"ngoan2023-{model}"].formula(sizes), atol=0.004)


def test_the_saved_factor_serves_stands_and_is_guarded(tmp_path):
    table, _ = stands(10, 0.02)
    result = fit_expansion(table.assign(biomass=table["BEF"] * 100).drop(columns="BEF"))
    result.write(tmp_path / "factor.csv")
    fast = pd.DataFrame({"D": [25.0], "H": 20, "age": 4, "volume": 100})
    found = plantation_carbon(pd.concat([table, fast]), equation_file=tmp_path / "factor.csv").stands
    plain = (found["flags"] == "").to_numpy()[:-1]
    assert plain.sum() > 45 and "bef_fallback" in found["flags"].iloc[-1]
    np.testing.assert_allclose(found["bef"][:-1][plain], result.models[0].fitted[plain], rtol=1e-7)
    assert "Ranking" in result.html()
    with pytest.raises(InputError, match="at least 12 rows"):
        fit_expansion(table.head(5))


def test_the_inspected_height_curve_is_the_one_that_fills():
    dbh = np.linspace(6, 60, 30)
    heights = 3 * dbh**0.55 * np.random.default_rng(1).lognormal(0, 0.08, 30)
    result = height_curves(plots_in("NE"), trees_of([*dbh, 33.0], height=[*heights, None]))
    chosen = result.table.iloc[0]
    assert list(chosen[["curve", "chosen", "n_trees", "n_filled", "aic_diff"]]) == ["A evergreen", 1, 30, 1, 0]
    assert parse(chosen["formula"][4:])({"D": 33.0}) == pytest.approx(result.carbon.trees["h_used"].iloc[-1], rel=1e-4)
    assert "A evergreen" in result.html()
    with pytest.raises(InputError, match="No curve"):
        height_curves(plots_in("NE"), trees_of(20))
