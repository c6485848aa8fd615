import numpy as np
import pandas as pd
import pytest
from scipy.sparse import csr_matrix

from forest_carbon.core import InputError, plot_carbon, regional_carbon
from forest_carbon.core.estimates.estimator import Estimator
from forest_carbon.core.estimates.intervals import limits
from forest_carbon.core.estimates.settings import Settings
from forest_carbon.core.plots.error_terms import read_terms, source_code
from support import flags, plots_in, trees_of


def strata(**areas):
    return pd.DataFrame({"stratum": list(areas), "area_ha": list(areas.values())})


def plots(**values):
    return pd.DataFrame(
        [(name, value) for name, own in values.items() for value in own], columns=["stratum", "agb_tha"]
    )


def test_the_stratified_reference_of_r_survey(shared):
    table = pd.read_csv(shared / "sampling" / "stratified.csv")
    areas = table[["STRATA", "STRATA_AREA"]].drop_duplicates()
    whole = regional_carbon(table, areas, agb_field="VWB_m3ha").whole
    found = [
        whole["agb_tha"],
        whole["agb_se_s"],
        whole["agb_t_lo"] / whole["area_ha"],
        whole["agb_t_hi"] / whole["area_ha"],
    ]
    assert found == pytest.approx([106.470595, 2.5101582, 101.438031, 111.503159], rel=1e-7)
    assert whole["df"] == 54


def test_the_cluster_reference_of_r_survey_with_one_file_as_plots_and_strata(shared):
    path = shared / "sampling" / "clusters.csv"
    result = regional_carbon(path, path)
    found = result.strata.set_index("stratum").loc[["rich", "medium", "poor"]]
    assert list(found["agb_tha"]) == pytest.approx([224.236364, 142.348148, 65.4], rel=1e-7)
    assert list(found["agb_se_s"]) == pytest.approx([19.235952, 10.844316, 6.363253], rel=1e-7)
    assert list(result.whole[["agb_tha", "agb_se_s", "df"]]) == pytest.approx([107.544808, 5.434465, 20], rel=1e-7)


def test_two_strata_by_hand():
    whole = regional_carbon(plots(a=[90, 100, 110], b=[40, 60]), strata(a=300, b=100)).whole
    error = np.sqrt(0.75**2 * 100 / 3 + 0.25**2 * 200 / 2)
    assert list(whole[["agb_tha", "agb_se_s", "df"]]) == pytest.approx([87.5, error, 3])
    # The squared coefficients of variation are 0.01 and 0.08, and each stratum borrows the other's.
    moderated = np.sqrt(0.75**2 * 100**2 * (2 * 0.01 + 0.08) / 3 / 3 + 0.25**2 * 50**2 * (0.08 + 2 * 0.01) / 3 / 2)
    assert whole["agb_t_hi"] == pytest.approx(400 * (87.5 + 3.182446 * moderated))
    assert whole["co2e_t"] == pytest.approx(35_000 * 1.205 * 0.47 * 44 / 12)
    assert flags(whole) == {"no_model_error"}


def test_clusters_by_hand_and_their_numbers_may_start_again_in_each_stratum():
    table = plots(a=[10, 20, 60], b=[10, 20, 60]).assign(cluster=[1, 1, 2] * 2)
    result = regional_carbon(table, strata(a=1, b=1))
    own = np.sqrt(2 * (30**2 + 30**2) / 9)
    assert list(result.strata["agb_se_s"]) == pytest.approx([own, own])
    assert list(result.whole[["agb_se_s", "df"]]) == pytest.approx([own / np.sqrt(2), 2])


def test_a_cluster_that_lies_in_two_strata_moves_both():
    table = plots(a=[10, 30], b=[10, 30]).assign(cluster=[1, 2] * 2, lon=[105, 106] * 2, lat=20)
    assert regional_carbon(table, strata(a=1, b=1)).whole["agb_se_s"] == pytest.approx(10)


def test_area_without_plots_is_unsampled_not_zero_and_lost_plots_are_told():
    result = regional_carbon(plots(a=[100, 120, None], z=[5]), strata(a=10, b=30))
    assert [result.numbers[name] for name in ("AREA_HA", "UNSAMPLED_HA", "AGB_THA")] == [10, 30, 110]
    assert np.isnan(result.strata["co2e_t"][1]) and result.strata["flags"][1] == "unsampled"
    assert dict(zip(result.problems["line"], result.problems["kind"])) == {4: "no_result", 5: "outside_strata"}


def test_a_stratum_with_one_unit_borrows_the_largest_relative_spread():
    result = regional_carbon(plots(a=[90, 100, 110], b=[30, 50, 70], c=[200]), strata(a=1, b=1, c=1))
    assert result.strata["agb_se_s"][2] == pytest.approx(200 * 20 / 50)
    assert "single_unit" in flags(result.whole) and result.whole["df"] == 2  # it holds most of the variance


def test_with_no_two_units_anywhere_there_is_no_interval():
    result = regional_carbon(plots(a=[100]), strata(a=10))
    assert result.whole["agb_t"] == 1000 and np.isnan(result.numbers["CO2E_T_LOW"])
    assert "the confidence interval cannot be computed" in result.html()


def inventory(copies):
    count = 10 * copies
    trees = trees_of(
        np.tile(np.linspace(20, 60, 10), copies), [f"P{n}" for n in range(count)], height=20, wood_density=0.6
    )
    return plot_carbon(plots_in(*["CH"] * count, plot=trees["plot"], stratum="a", area_ha=0.02), trees).plots


def test_ten_times_the_plots_shrinks_the_sampling_error_and_leaves_the_equations_error():
    few, many = (regional_carbon(inventory(copies), strata(a=100)).whole for copies in (1, 10))
    assert many["agb_se_s"] / few["agb_se_s"] == pytest.approx(np.sqrt(9 / 99))
    for whole in (few, many):
        by_hand = 0.28**2 / 222 + 0.17**2 / 26 + 0.17**2
        assert whole["agb_se_m"] / whole["agb_tha"] == pytest.approx(np.sqrt(by_hand), rel=1e-3)


def test_the_outlook_says_what_plots_and_what_sites_would_buy():
    result = regional_carbon(inventory(10), strata(a=100))
    half, errors = result.outlook.set_index(["plots", "sites"])["half"], result.budget.set_index("source")["se_pct"]
    assert half[1, 1] == pytest.approx(result.whole["co2e_half"])
    assert half[1, 1] ** 2 - half[1, 4] ** 2 == pytest.approx(0.75 * (1.959964 * errors["equations"]) ** 2)
    assert half[4, 4] < half[4, 1] < half[2, 1] < half[1, 1] and "Effect of more field work" in result.html()


def known_forest(random, clusters=(14, 10, 8)):
    """Three strata with known means; each equation, the root ratio and the carbon fraction are off by a drawn error."""
    means, errors = np.array([220.0, 140.0, 60.0]), {"one": 0.05, "two": 0.03}
    off = {name: 1 + size * random.normal() for name, size in errors.items()}
    stratum = np.repeat([0, 1, 2], clusters)
    size = random.integers(2, 5, len(stratum))
    cluster = np.repeat(np.arange(len(stratum)), size)
    truth = (
        means[stratum][cluster]
        * random.gamma(25, 1 / 25, len(stratum))[cluster]
        * random.gamma(16, 1 / 16, len(cluster))
    )
    equation = np.where(stratum[cluster] == 2, "two", "one")
    agb = truth * [off[name] for name in equation]
    bgb = agb * (0.2 + 0.036 * random.normal())
    terms = [
        f"{source_code('e', name)}:{round(errors[name] * 1e5)};{source_code('r', 'ratio')}:3600" for name in equation
    ]
    carbon = (agb + bgb) * (0.47 + 0.05 / 3.92 * random.normal())
    table = {
        "stratum": stratum[cluster],
        "cluster": cluster,
        "agb_tha": agb,
        "bgb_tha": bgb,
        "c_tha": carbon,
        "se_terms": terms,
    }
    return pd.DataFrame(table), means @ [100, 300, 200] * 1.2 * 0.47 * 44 / 12


AREAS = pd.DataFrame({"stratum": [0, 1, 2], "area_ha": [100, 300, 200]})


def interval(table):
    """The estimator alone: reading the tables a thousand times would take ten times as long."""
    stocks = {
        "agb": table["agb_tha"].to_numpy(),
        "bgb": table["bgb_tha"].to_numpy(),
        "co2e": table["c_tha"].to_numpy() * 44 / 12,
    }
    estimator = Estimator(
        stocks, table["stratum"].to_numpy(), table["cluster"].to_numpy(), 3, read_terms(table["se_terms"])[0]
    )
    areas = csr_matrix(AREAS["area_ha"].to_numpy(dtype=float))
    low, high, _ = limits(estimator.totals("co2e", areas), Settings(), None)
    return low[0], high[0]


def test_the_interval_holds_the_truth_in_95_of_100_simulated_inventories():
    random, held = np.random.default_rng(1), 0
    for _ in range(1000):
        table, truth = known_forest(random)
        low, high = interval(table)
        held += low <= truth <= high
    assert list(regional_carbon(table, AREAS).whole[["co2e_t_lo", "co2e_t_hi"]]) == pytest.approx([low, high])
    assert 930 <= held <= 970


def test_monte_carlo_is_seeded_and_close_to_the_analytic_interval():
    table, _ = known_forest(np.random.default_rng(2))
    analytic = regional_carbon(table, AREAS).whole
    one, again, other = (regional_carbon(table, AREAS, interval="monte-carlo", seed=seed).whole for seed in (1, 1, 2))
    assert one["co2e_t_lo"] == again["co2e_t_lo"] != other["co2e_t_lo"]
    assert one["co2e_half"] == pytest.approx(analytic["co2e_half"], rel=0.05)


def test_the_budget_adds_up_and_the_plots_needed_reach_the_target():
    table, _ = known_forest(np.random.default_rng(3))
    result = regional_carbon(table, AREAS, target=5)
    assert result.budget["co2e_var"].sum() == pytest.approx(100)
    assert list(result.budget["se_pct"][4:6]) == pytest.approx([3.0, 2.714], rel=0.05)
    found = result.strata
    assert found["need_all"].isna().all()  # the model errors alone are wider than ±5%
    variance = ((found["co2e_se_s"] * found["area_ha"]) ** 2 * found["n_plots"] / found["need_samp"]).sum()
    assert 4.6 < 100 * 1.99 * np.sqrt(variance) / result.whole["co2e_t"] < 5.02


@pytest.mark.parametrize(
    ("table", "areas", "options", "message"),
    [
        (pd.DataFrame({"plot": [1]}), strata(a=1), {}, "Run Plot carbon first"),
        (plots(a=[1, "x"]), strata(a=1), {}, 'line 3, column "agb_tha"'),
        (plots(x=[1]), strata(a=1), {}, "no plot's stratum matches"),
        (plots(a=[1]), strata(a=1, b=-2), {}, 'line 3, column "area_ha"'),
        (plots(a=[1]), pd.concat([strata(a=5)] * 2), {}, "same area"),
        (plots(a=[1]), strata(a=1), {"bundled_regions": "provinces-34"}, "cannot be split"),
        (plots(a=[1]), strata(a=1), {"confidence": 0.95}, "between 50 and 99.9"),
        (plots(a=[1]).assign(se_terms="e1k3z:18x"), strata(a=1), {}, "damaged"),
    ],
)
def test_what_cannot_give_a_sound_estimate_stops(table, areas, options, message):
    with pytest.raises(InputError, match=message):
        regional_carbon(table, areas, **options)


def test_a_table_of_areas_can_name_regions_and_be_crossed_with_eco_regions():
    areas = pd.DataFrame(
        {"stratum": "a", "ecoregion": ["CH", "CH", "SE"], "district": ["x", "y", "y"], "area": [1, 2, 4]}
    )
    table = plots(a=[100, 120, 50, 70]).assign(ecoregion=["CH", "CH", "SE", "SE"], district=["x", "x", "y", "x"])
    result = regional_carbon(table, areas, stratum_region="district", by_ecoregion=True, region_estimator="strata")
    assert list(result.strata["stratum"]) == ["a / CH", "a / SE"]
    assert result.regions[["region", "agb_t", "n_plots"]].to_numpy().tolist() == [["x", 110, 3], ["y", 460, 1]]
