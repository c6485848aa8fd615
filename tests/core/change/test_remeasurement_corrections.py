"""What makes two censuses comparable. Unless a test says otherwise, the mass is D² kg on 0.1 ha, five years apart."""

import numpy as np
import pandas as pd
import pytest
import simulate_corrections as simulation

from forest_carbon.core import InputError, plantation_carbon, stock_change
from support import equation_file, flags


@pytest.fixture
def change(tmp_path):
    def run(trees, plots=None, formula="AGB = D^2", **options):
        file = equation_file(tmp_path, {"formula": formula, "rmspe": 20, "n": 100})
        options = {"accept": "units", "plot_area": 0.1, **options}
        return stock_change(plots, trees, equation_file=file, **options)

    return run


def censuses(first, second, **columns):
    """None is a stem that the census does not list. A further column is a pair of values, or of lists."""
    lists = [
        pd.DataFrame({"plot": "A", "tree": range(len(dbh)), "year": year, "dbh": np.array(dbh, dtype=float)}).assign(
            **{name: both[side] for name, both in columns.items()}
        )
        for side, (year, dbh) in enumerate(((2015, first), (2020, second)))
    ]
    return pd.concat(lists, ignore_index=True).dropna(subset=["dbh"])


def said(found, words):
    return any(words in line for line in found.warnings)


def test_a_moved_stem_gets_the_increment_of_its_size_class(change):
    first, second = [10, 11, 12, 42, 44, 46, 50], [15, 16, 17, 43, 46, 49, 44]
    found = change(censuses(first, second, POM=(1.3, [1.3] * 6 + [3.5])))
    assert found.trees["d2_cm"].iloc[-1] == pytest.approx(52) and "moved_pom" in flags(found.plots.iloc[0])
    assert found.numbers["NET_THAY"] == pytest.approx((sum(np.square([*second[:6], 52])) - sum(np.square(first))) / 500)
    assert said(found, "mean increment of similar stems")


def test_a_class_without_other_stems_borrows_the_nearest_and_ignores_slips(change):
    first, second = [10, 11, 12, 31, 32, 33, 34, 90], [15, 16, 17, 32, 33, 34, 3.5, 80]
    assert change(censuses(first, second, POM=(1.3, [1.3] * 7 + [4]))).trees["d2_cm"].iloc[-1] == pytest.approx(91)


def test_a_moved_stem_stays_in_its_class_of_a_nested_plot(change):
    trees = censuses([41, 42, 43, 41], [42, 43, 44, 37], POM=(1.3, [1.3, 1.3, 1.3, 3]))
    assert change(trees, plot_area=None, nested=[(6, 0.01), (40, 0.1)]).plots["new_thay"][0] == 0


def test_where_every_point_was_moved_nothing_is_made_up(change):
    found = change(censuses([40, 50], [39, 48], POM=(1.3, 2.0)))
    assert list(found.trees["d2_cm"]) == [39, 48] and said(found, "used as given")


LARGE = [10, 10.4, 11, 12, 13, 15, 18, 22, 30, 45]
GROWN = [size + 1 for size in LARGE]
GAIN = (sum(np.square(GROWN)) - sum(np.square(LARGE))) / 500


def test_a_lowered_minimum_is_compared_at_the_higher_one(change):
    trees = censuses([*LARGE, *[None] * 5], [*GROWN, 10.5, 6, 7, 8, 9.5])
    found = change(trees)
    assert found.numbers["NET_THAY"] == pytest.approx(GAIN + 10.5**2 / 500)
    assert said(found, "stems of 10 cm or more") and "below_limit" in flags(found.plots.iloc[0])
    kept = change(trees, accept="units; min_dbh").numbers["NET_THAY"]
    assert kept == pytest.approx(GAIN + (10.5**2 + 36 + 49 + 64 + 9.5**2) / 500)


def test_a_raised_minimum_is_no_mortality(change):
    found = change(censuses([*LARGE, 9.5, 6, 7, 8], [*GROWN, 10.1, None, None, None]))
    assert found.numbers["NET_THAY"] == pytest.approx(GAIN + 10.1**2 / 500) and found.plots["lost_thay"][0] == 0


def test_small_stems_that_are_listed_as_dead_did_die(change):
    trees = censuses([*LARGE, 6, 7, 8], [*GROWN, 6, 7, 8], status=("live", ["live"] * 10 + ["dead"] * 3))
    assert change(trees).plots["died_thay"][0] == pytest.approx((36 + 49 + 64) / 500)


def test_recruits_under_an_even_aged_stand_count_unless_the_minimum_is_given(change):
    planted = list(np.round(15 + 2 * np.random.default_rng(1).standard_normal(60), 1))
    trees = censuses([*planted, *[None] * 4], [*(size + 2 for size in planted), 6, 6, 7, 7])
    found = change(trees)
    assert found.plots["new_thay"][0] == pytest.approx(170 / 500) and said(found, "are counted as recruitment")
    assert change(trees, min_dbh=9).plots["new_thay"][0] == 0


@pytest.mark.parametrize("ages", [(8, 13), (8, 8), (8, np.nan), (np.nan, 13)])
def test_each_census_has_its_own_age(change, ages):
    found = change(censuses([10, 20], [11, 21], age=ages), formula="AGB = 100 * A")
    assert found.numbers["NET_THAY"] == pytest.approx(2 * 100 * 5 / 500)


@pytest.mark.parametrize(("columns", "later_age"), [({"age": [8]}, 13), ({"age": [8, 12], "year": [2015, 2020]}, 12)])
def test_the_age_in_the_table_of_plots(change, columns, later_age):
    found = change(censuses([10, 20], [11, 21]), pd.DataFrame({"plot": "A", **columns}), formula="AGB = 100 * A")
    assert list(found.trees["agb2_kg"]) == pytest.approx([100 * later_age] * 2)


def test_estimated_heights_follow_a_curve_that_moves_up(change):
    """The height is 4·√D at the first census, and a fifth more at the second. Half of the stems have no height."""
    first = np.linspace(10, 20, 40)
    second = first * 1.2
    heights = [np.where(np.arange(40) % 2, np.nan, factor * dbh**0.5) for factor, dbh in ((4, first), (4.8, second))]
    found = change(censuses(first, second, height=heights), formula="AGB = D * H")
    assert list(found.trees["h1_m"]) == pytest.approx(list(4 * first**0.5), rel=1e-3)
    assert list(found.trees["h2_m"]) == pytest.approx(list(4.8 * second**0.5), rel=1e-3)
    assert "height_growth" in flags(found.plots.iloc[0]) and not said(found, "only one census")


def test_heights_from_one_census_are_warned_of():
    trees = simulation.plantation(np.random.default_rng(1))
    trees["height"] = trees["height"].where((trees["year"] == simulation.FIRST_YEAR) & (trees["tree"] < 10))
    assert said(stock_change(None, trees, plot_area=0.05, forest_type="acacia"), "at only one census")


def test_old_forest_gets_no_height_growth():
    for seed in range(5):
        trees = simulation.natural_forest(np.random.default_rng(seed))
        found = stock_change(
            None,
            trees.assign(height=trees["height"].where(trees["tree"] < 20)),
            plot_area=0.05,
            equations="huy2016-national",
        )
        assert not found.plots["flags"].str.contains("height_growth").any()


def test_the_order_of_the_rows_changes_no_height():
    trees = simulation.plantation(np.random.default_rng(2))
    trees["height"] = trees["height"].where(trees["tree"] < 10)
    assert simulation.net(trees.sample(frac=1, random_state=1)) == pytest.approx(simulation.net(trees), rel=1e-9)


@pytest.mark.parametrize("name", [name for name in simulation.CASES if "only" not in name or "acacia" in name])
def test_no_bias_remains_in_a_small_simulation(name):
    if "map" in name:
        pytest.importorskip("osgeo.gdal")
    assert abs(simulation.errors(name, range(4))[0]) < 4  # without the corrections, they are 13 to 45% off


@pytest.mark.parametrize(
    ("dbh", "height", "age", "factor", "is_fallback"),
    [
        (11, 13.75, 6, 1.154, False),  # the mean stand of Ngoan et al. (2023), whose mean factor is 1.11
        (11, 13.75, 4, 1.028, True),  # a fast stand, for which model 12 gives 0.53
        (10, 12, 7, 1.078, True),  # a slow stand, for which it gives 1.65, within the range but far above any such tree
    ],
)
def test_acacia_model_12_is_used_only_for_stands_like_those_of_its_paper(dbh, height, age, factor, is_fallback):
    stands = pd.DataFrame({"dbh": [dbh], "height": height, "age": age, "volume_m3ha": 100})
    found = plantation_carbon(stands).stands.iloc[0]
    assert found["bef"] == pytest.approx(factor, abs=0.001) and ("bef_fallback" in flags(found)) == is_fallback


def test_the_year_of_planting_of_the_plots_meets_the_census_years_of_the_trees(change):
    plots = pd.DataFrame({"plot": ["A"], "Năm trồng": 2012})
    found = change(censuses([10, 20], [11, 21]), plots, formula="AGB = 100 * A").trees
    assert [found["agb1_kg"][0], found["agb2_kg"][0]] == [300, 800]


def test_a_replanted_plot_does_not_hide_the_height_growth_of_the_others():
    trees = simulation.plantation(np.random.default_rng(3))
    young = (trees["plot"] < 2) & (trees["year"] > simulation.FIRST_YEAR)
    trees.loc[young, ["tree", "dbh", "height"]] = (
        trees.loc[young, ["tree", "dbh", "height"]] * [1, 0.4, 0.3] + [100, 0, 0]
    ).to_numpy()
    few = trees.assign(height=trees["height"].where(trees["tree"] % 100 < 10))
    assert simulation.net(few) == pytest.approx(simulation.net(trees), rel=0.05)


def test_a_change_stops_where_most_trees_have_no_equation():
    trees = simulation.plantation(np.random.default_rng(3)).query("plot == 0")
    with pytest.raises(InputError, match="only if 15 heights"):
        stock_change(
            None, trees.assign(height=trees["height"].where(trees["tree"] < 5)), plot_area=0.05, forest_type="acacia"
        )
