"""Synthetic files as earlier releases wrote them. They are never rewritten, and must always open."""

from math import hypot, log, sqrt

import pandas as pd
import pytest

from forest_carbon.core import plot_carbon, regional_carbon
from support import ROOT, plots_in, trees_of

STORED = ROOT / "tests" / "stored"


def test_an_equation_file_of_format_1():
    trees = trees_of([30.0] * 3, plot=list("ABC"), height=20.0)
    found = plot_carbon(plots_in("CH", "NCC", "NE"), trees, equation_file=STORED / "equations-format-1.csv")
    assert list(found.trees["agb_kg"]) == pytest.approx([900, 900, 450])
    assert found.plots["se_shared"][0] == pytest.approx(0.04 * 9)
    assert list(found.plots["flags"].str.contains("borrowed_coefficients")) == [False, True, False]


def test_an_equation_file_of_format_2():
    trees = trees_of([10.0, 20.0], height=20.0)
    found = plot_carbon(plots_in("CH"), trees, equation_file=STORED / "equations-format-2.csv")
    assert list(found.trees["agb_kg"]) == pytest.approx([150, 600])  # the mean tree's factor is 15 / 10
    assert found.plots["se_shared"][0] == pytest.approx(7.5 * sqrt(0.2**2 / 100 + 0.12**2 / 4))


def test_a_plot_output_without_site_errors_says_so():
    areas = pd.DataFrame({"stratum": ["all"], "area_ha": [10]})
    assert any("Run Plot carbon again" in line for line in regional_carbon(STORED / "plots-0.1.csv", areas).cautions)
    given = plots_in("CH", "CH", stratum="all", forest_type="evergreen")
    for site_error in (None, 0):
        plots = plot_carbon(given, trees_of([30, 40], list("AB")), site_error=site_error)
        assert not regional_carbon(plots.plots, areas).cautions


def test_a_plot_output_with_its_shared_errors():
    found = regional_carbon(STORED / "plots-0.1.csv", pd.DataFrame({"stratum": ["all"], "area_ha": [10]})).numbers
    # One tree in each of three regions, with the RMSPE of 28% and the felled trees of Huy et al. (2016).
    plots = {222: 6.2356, 311: 4.4072, 215: 4.4009}
    assert found["AGB_THA"] == pytest.approx(sum(plots.values()) / 3, rel=1e-4)
    assert found["AGB_SE_MODEL"] == pytest.approx(
        hypot(*(0.28 / sqrt(n) * agb / 3 for n, agb in plots.items())), rel=1e-3
    )


def test_a_table_of_densities():
    trees = trees_of([20.0] * 3, species=["Vatica odorata", "Keo tai tượng", "Shorea hypochra"])
    found = plot_carbon(plots_in("CH"), trees, density_table=STORED / "densities-0.1.csv")
    assert list(found.trees["wd_used"]) == [0.81, 0.47, 0.66]


def test_a_plot_output_of_version_0_2_gets_the_bias_of_its_site():
    found = regional_carbon(STORED / "plots-0.2.csv", pd.DataFrame({"stratum": ["all"], "area_ha": [10]})).numbers
    assert found["AGB_THA"] == pytest.approx((6.2356 + 8.5148) / 2, rel=1e-4)
    assert found["AGB_SE_MODEL"] / found["AGB_THA"] == pytest.approx(sqrt(0.28**2 / 222 + 0.17**2 * 27 / 26), rel=1e-3)


def test_a_calibrated_equation_file():
    found = plot_carbon(plots_in("CH"), trees_of([30.0]), equation_file=STORED / "equations-calibrated.csv").plots
    assert found["agb_tha"][0] == pytest.approx(1.2 * 9) and "calibrated" in found["flags"][0]
    assert found["se_shared"][0] == pytest.approx(1.2 * 9 * hypot(0.1, 0.33 * log(30 / 20)), rel=1e-3)
