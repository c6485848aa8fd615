"""The bias of an equation at a site averages out with the area, and not with the number of plots."""

import numpy as np
import pandas as pd
import pytest
import simulate_calibration

from forest_carbon.core import land_emissions, plantation_carbon, regional_carbon, stock_change
from support import equation_file

Z, T_7 = 1.959964, 2.364624  # at 95%; the second with 7 degrees of freedom


def plots(count=8, **columns):
    """Each has 100 t/ha on average, and an error of 20% at its site."""
    agb = 100.0 + 10 * np.resize([1, -1], count)
    return pd.DataFrame({"stratum": "a", "agb_tha": agb, "se_terms": "s:20000", **columns})


def areas(**hectares):
    return pd.DataFrame({"stratum": list(hectares), "area_ha": list(hectares.values())})


@pytest.mark.parametrize("count", [8, 800])
@pytest.mark.parametrize(("hectares", "error"), [(1, 20), (400, 20), (2500, 20), (10_000, 10), (1_000_000, 1)])
def test_the_error_depends_on_the_area_alone(count, hectares, error):
    assert regional_carbon(plots(count), areas(a=hectares)).numbers["AGB_SE_MODEL"] == pytest.approx(error)


def test_each_stratum_and_region_has_the_error_of_its_own_area():
    table = areas(a=2000, b=8000).assign(region=["north", "south"])
    sample = plots(stratum=list("aabbaabb"), region=["north", "north", "south", "south"] * 2)
    found = regional_carbon(sample, table, stratum_region="region")
    for rows in (found.stratum_table, found.region_table):
        assert list(rows["agb_se_m"]) == pytest.approx([20, 20 / 3.2**0.5])
    assert found.numbers["AGB_SE_MODEL"] == pytest.approx(10)


@pytest.mark.parametrize(("km_apart", "error"), [(0.5, 20), (1.3, 20 / 2**0.5), (6, 20 / 8**0.5)])
def test_without_a_forest_area_the_squares_of_5_km_with_plots_are_counted(km_apart, error):
    found = regional_carbon(plots(lon=108.25, lat=12.74 + np.arange(8) * km_apart / 111.2))
    assert found.numbers["AGB_SE_MODEL"] == pytest.approx(error)


def test_the_headline_says_what_its_interval_includes_and_gives_that_of_sampling():
    found = regional_carbon(plots(), areas(a=400))
    assert found.numbers["CO2E_HALF_PCT_SAMPLING"] == pytest.approx(T_7 * 10 / 7**0.5)
    assert found.numbers["CO2E_HALF_PCT"] == pytest.approx(np.hypot(T_7 * 10 / 7**0.5, Z * np.hypot(20, 2.714)), 1e-3)
    for text in (found.summary[0], found.html()):
        assert "includes the sampling error and the model errors" in text and "(±8.9%)" in text
    assert "Calibrate an equation with local trees" in found.summary[2]
    assert "Calibrate" not in " ".join(regional_carbon(plots(), areas(a=1e6)).summary)


def test_plots_without_model_errors_say_that_the_interval_is_of_sampling_alone():
    found = regional_carbon(plots().drop(columns="se_terms"), areas(a=400))
    assert found.numbers["CO2E_HALF_PCT"] == pytest.approx(found.numbers["CO2E_HALF_PCT_SAMPLING"])
    assert "only the sampling error" in found.summary[0]


def test_more_plots_are_not_said_to_reduce_the_bias_of_a_site():
    found = regional_carbon(plots(), areas(a=400))
    assert found.outlook["half"].min() > Z * 20 and found.stratum_table["need_all"].isna().all()


def test_the_strata_of_a_project_share_their_bias_in_an_emission_factor():
    sample = pd.concat([plots(), plots(stratum="b").assign(agb_tha=lambda rows: rows["agb_tha"] / 2)])
    stocks = regional_carbon(sample, areas(a=300, b=100)).strata
    activity = pd.DataFrame({"from": ["a"], "to": ["b"], "area_ha": [10.0]})
    found = land_emissions(activity=activity, stocks=stocks, years=1, confidence=95)
    half = 50 * (found.numbers["NET_TY_HIGH"] - found.numbers["NET_TY_LOW"]) / found.numbers["NET_TY"]
    sampling = T_7 * np.hypot(10, 5) / 7**0.5 / 0.5
    assert half == pytest.approx(np.hypot(sampling, Z * np.hypot(20, 2.714)), rel=0.03)  # 90% if they were independent
    low, high = (f"{found.numbers['NET_TY'] * (1 + sign * sampling / 100):,.0f}"[:2] for sign in (-1, 1))
    assert (
        f"sampling errors only, the confidence interval of the net emission is {low}" in found.summary[0]
        and f" to {high}" in found.summary[0]
    )


def test_cutting_a_plantation_into_more_stands_does_not_narrow_its_interval():
    def half(count):
        stands = {"stand": range(count), "age": 6, "dbh": 12, "height": 14, "volume_m3ha": 100, "area_ha": 400 / count}
        return plantation_carbon(pd.DataFrame(stands)).totals["CO2E_HALF_PCT"]

    assert half(100) == pytest.approx(half(1))


def test_a_change_that_cancels_keeps_the_error_of_the_exponent(tmp_path):
    """The mass is D² kg on 1 ha. A stem of 30 cm dies, and one of 40 cm grows to 50 cm: nearly no net change."""
    stems = pd.DataFrame({"tree": [1, 2, 2], "year": [2020, 2020, 2021], "dbh": [30, 40, 50.01]})
    trees = pd.concat([stems.assign(plot=name) for name in "AB"])
    squares = equation_file(tmp_path, {"format": 2, "formula": "AGB = D^2", "n": 100, "rmspe": 20, "sites": 4})
    found = stock_change(None, trees, plot_area=1, equation_file=squares, accept="units; repeated_rows")
    by_exponent = abs(2.5 * np.log(50) - 1.6 * np.log(40) - 0.9 * np.log(30))
    assert found.numbers["NET_SE_MODEL"] == pytest.approx(0.33 * by_exponent * (1 + 1 / 4) ** 0.5, rel=0.01)
    assert "no locations and no forest area" in " ".join(found.summary)


def test_the_interval_of_a_small_project_contains_the_weighed_biomass_of_real_sites(shared):
    found = simulate_calibration.project_coverage(pd.read_csv(shared / "harvest" / "chave2014.csv"))
    assert found["sites"] == 38 and found["covered"] >= 33 > 20 > found["by sampling alone"]
