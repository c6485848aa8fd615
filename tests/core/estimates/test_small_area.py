import numpy as np
import pandas as pd
import pytest
from simulate_intervals import DESIGNS, Design, coverage, survey

from forest_carbon.core import InputError, regional_carbon

AREAS = pd.DataFrame({"stratum": "a", "district": ["x", "y"], "area_ha": [100, 300]})
PLOTS = pd.DataFrame({"stratum": "a", "place": ["x"] * 10 + ["y"] * 10, "agb_tha": [110, 130] * 5 + [70, 90] * 5})


def estimated(design, seed=1, **options):
    plots, areas = survey(design, seed)
    return regional_carbon(plots, areas.drop(columns="truth"), stratum_region="region", **options)


def test_two_regions_with_ten_plots_each_by_hand():
    result = regional_carbon(PLOTS, AREAS, stratum_region="district", plot_region="place")
    found = result.regions
    assert list(found["agb_t"]) == pytest.approx(np.array([12_000, 24_000]) * 40_000 / 36_000)
    assert list(found["agb_se_s"]) == pytest.approx([np.sqrt(100 / 9 * 20 / 19)] * 2)
    assert list(found["df"]) == [9, 9] and set(found["estimator"]) == {"own_plots"}
    assert "corrected by the difference between the region" in result.html()


def test_the_strata_alone_give_every_region_the_same_mean_and_say_so():
    result = regional_carbon(PLOTS, AREAS, stratum_region="district", plot_region="place", region_estimator="strata")
    assert list(result.regions["agb_tha"]) == [100, 100] and set(result.regions["estimator"]) == {"strata"}
    assert any("REGION_ESTIMATOR" in line for line in result.cautions)


def test_where_the_plots_regions_are_unknown_the_interval_is_wide_and_the_remedy_is_named():
    result = regional_carbon(PLOTS.drop(columns="place"), AREAS, stratum_region="district")
    assert list(result.regions["agb_tha"]) == pytest.approx([100, 100]) and (result.regions["agb_half"] > 45).all()
    assert any("PLOT_REGION" in line for line in result.cautions)
    with pytest.raises(InputError, match="no plot's region matches"):
        regional_carbon(PLOTS.assign(place="z"), AREAS, stratum_region="district", plot_region="place")


def test_a_region_of_whole_strata_keeps_their_figures():
    plots, areas = PLOTS.assign(stratum=PLOTS["place"]), AREAS.assign(stratum=AREAS["district"])
    result = regional_carbon(plots, areas, stratum_region="district", plot_region="place")
    fields = ["agb_t", "agb_t_lo", "agb_se_s", "df"]
    assert result.regions[fields].equals(result.strata[fields]) and set(result.regions["estimator"]) == {"strata"}


@pytest.mark.parametrize("seed", range(4))
def test_regions_add_up_to_an_unchanged_whole_in_any_order_of_rows(seed):
    design = Design(18, 0.2, units=(2, 40, 90, 30), cluster=1 + seed % 2)
    result, old = estimated(design, seed), estimated(design, seed, region_estimator="strata")
    regions = result.regions
    assert result.numbers == old.numbers and {"own_plots", "shrunk"} <= set(regions["estimator"])
    assert regions["co2e_t"].sum() == pytest.approx(result.numbers["CO2E_T"])
    assert list(regions["c_t"]) == pytest.approx(list(0.47 * (regions["agb_t"] + regions["bgb_t"])))
    plots, areas = survey(design, seed)
    mixed = regional_carbon(
        plots.sample(frac=1, random_state=1), areas[::-1].drop(columns="truth"), stratum_region="region"
    )
    assert list(mixed.regions["co2e_t_hi"]) == pytest.approx(list(regions["co2e_t_hi"]))


@pytest.mark.parametrize(
    "name",
    ["8 regions that differ by 20%", "34 regions that differ by 20%", "clusters of 4", "two units in a large stratum"],
)
def test_the_intervals_of_regions_and_strata_hold_the_truth(name):
    """The quick form of `make simulate`."""
    found = coverage(DESIGNS[name], range(25))
    assert 89 <= found["regions"] <= 99 and found["strata"] >= 89
