"""`agb_se` against sums by hand, and against a simulation that draws every error of every tree."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import plot_carbon
from forest_carbon.core.filling.densities import look_up
from forest_carbon.core.vocabulary.taxa import parse_name
from support import ALL_STEMS, one_plot

DRAWS = 4000


def test_a_hundred_equal_trees_by_hand():
    plot = one_plot([30.0] * 100, "CH", {"height": 20, "wood_density": 0.55}, plot_area=1).plots.iloc[0]
    own = 62.356 * np.hypot(0.28, 2 * 0.965553 * 0.02) / 10
    shared = 62.356 * 0.28 / np.sqrt(222)
    assert list(plot[["se_indep", "se_shared", "agb_se"]]) == pytest.approx(
        [own, shared, np.hypot(own, shared)], rel=1e-4
    )


def test_a_tally_errs_as_its_stems_would_and_the_user_can_raise_the_equations_error():
    listed, tallied = one_plot([30.0] * 9).plots.iloc[0], one_plot(30.0, columns={"count": 9}).plots.iloc[0]
    assert tallied["agb_se"] == pytest.approx(listed["agb_se"])
    raised = one_plot([30.0] * 9, equation_error=17).plots.iloc[0]
    assert raised["se_shared"] == pytest.approx(0.17 * raised["agb_tha"])


def simulated(trees, random):
    """Standard deviation of a 1 ha plot in the Northeast, by the row of Table 11."""
    size = (DRAWS, len(trees))
    d, h, wd = (trees[field].to_numpy() for field in ("d_used", "h_used", "wd_used"))
    diameter = d * (1 + 0.02 * random.normal(size=size))
    filled = (trees["h_source"] != "measured").to_numpy()
    # The curve's error: a power curve fitted again to the measured heights, drawn with replacement.
    x, y = np.log(d[~filled]), np.log(h[~filled])
    slope, level = np.polyfit(x, y, 1)
    scatter = np.std(np.exp(y - level - slope * x), ddof=2)
    noise = random.choice(y - level - slope * x, (len(x), DRAWS))
    tilt, shift = np.polyfit(x, noise, 1)
    curve = np.exp(shift[:, None] + tilt[:, None] * np.log(d)) * (diameter / d) ** slope
    height = np.where(filled, h * curve * np.clip(1 + scatter * random.normal(size=size), 0.1, None), h)
    means = [look_up(parse_name(name or ""), None) for name in trees["taxon"].where(trees["taxon"].notna(), "")]
    codes, names = pd.factorize(np.array([name for _, _, name, _ in means]))
    sd, n = (np.array([getattr(mean, part) for *_, mean in means]) for part in ("sd", "n"))
    named = (trees["wd_source"] != "plot").to_numpy()
    taxon = wd + sd / np.sqrt(n) * random.normal(size=(DRAWS, len(names)))[:, codes]
    density = np.where(named, taxon, taxon[:, named].mean(axis=1, keepdims=True))
    density = np.clip(density + np.where(named, sd, 0.139) * random.normal(size=size), 0.05, None)
    kg = (
        0.680064 * ((diameter / 100) ** 2 * height * density * 1000) ** 0.938364 * (1 + 0.28 * random.normal(size=size))
    )
    return (kg.sum(axis=1) / 1000 * (1 + 0.28 / np.sqrt(215) * random.normal(size=DRAWS))).std()


@pytest.mark.parametrize("name", ["11_AGB_ONC2", "17_AGB_ONC3", "83_AGB_ONC3"])
def test_the_standard_error_of_a_real_plot_is_that_of_a_simulation(shared, name):
    folder = shared / "nfi-plots"
    result = plot_carbon(folder / "plots.csv", folder / f"ODV{name}.csv", height="Ht_m", plot_area=1, ignore=ALL_STEMS)
    found, expected = result.plots["agb_se"].max(), simulated(result.trees, np.random.default_rng(1))
    assert found == pytest.approx(expected, rel=0.05)
