import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import InputError, regional_carbon

PLOTS = pd.DataFrame({"stratum": list("aabbb"), "owner": list("xyxyz"), "agb_tha": [100, 120, 40, 60, 80]})
STRATA = pd.DataFrame({"stratum": ["a", "b"], "area_ha": [200, 900]})  # a plot represents 100 ha or 300 ha


def test_without_strata_a_group_has_the_mean_and_the_error_of_its_plots_and_no_total():
    result = regional_carbon(PLOTS, plot_region="owner")
    groups = result.groups
    assert list(groups["region"]) == list("xyz") and list(groups["agb_tha"]) == pytest.approx([70, 90, 80])
    assert list(groups["agb_se_s"][:2]) == pytest.approx([30, 30]) and np.isnan(groups["co2e_lo"][2])
    assert groups["agb_half"][0] == pytest.approx(100 * 12.706 * 30 / 70, rel=1e-4)  # t with one degree of freedom
    assert list(result.regions["agb_tha"]) == pytest.approx([70, 90, 80])
    assert result.regions[["area_ha", "co2e_t"]].isna().all(axis=None)
    assert result.numbers["AGB_THA"] == pytest.approx(80) and np.isnan(result.numbers["CO2E_T"])
    assert "simple mean of the plots" in result.html()


def test_with_strata_a_plot_is_weighted_by_the_area_that_it_represents():
    result = regional_carbon(PLOTS, STRATA, plot_region="owner")
    assert list(result.groups["agb_tha"]) == pytest.approx([55, 75, 80])
    assert result.groups["agb_se_s"][0] == pytest.approx(22.5)  # √(2 × (4,500² + 4,500²)) / 400
    assert result.numbers == regional_carbon(PLOTS, STRATA).numbers


def test_the_plots_of_one_cluster_are_one_sampling_unit():
    plots = pd.DataFrame({"owner": "x", "cluster": list("1122"), "agb_tha": [10, 30, 50, 70]})
    assert regional_carbon(plots, plot_region="owner").groups["agb_se_s"][0] == pytest.approx(20)


def test_a_column_that_should_name_the_chosen_regions_is_still_checked():
    with pytest.raises(InputError, match="no plot's region matches"):
        regional_carbon(PLOTS, STRATA.assign(commune="c"), stratum_region="commune", plot_region="owner")


def test_a_typed_area_is_one_stratum_with_a_total():
    result = regional_carbon(PLOTS, total_area=50, plot_region="owner", bundled_regions="provinces-34")
    assert (result.numbers["AREA_HA"], result.whole["agb_t"]) == pytest.approx((50, 4000))
    assert result.regions["co2e_t"].isna().all() and any("BUNDLED_REGIONS was not used" in w for w in result.warnings)
    same = regional_carbon(PLOTS.assign(stratum="a"), pd.DataFrame({"stratum": ["a"], "area_ha": [50]}))
    assert result.numbers == pytest.approx(same.numbers)
