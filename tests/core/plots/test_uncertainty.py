"""`agb_se` against sums by hand, and against a simulation that draws every error of every tree."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import InputError, fit_equation, plot_carbon
from forest_carbon.core.imputation.densities import look_up
from forest_carbon.core.vocabulary.taxa import parse_name
from support import ALL_STEMS, equation_file, one_plot

DRAWS = 4000


@pytest.mark.parametrize(("given", "site"), [(None, 0.17), (10, 0.1), (0, 0.0)])
def test_a_hundred_equal_trees_by_hand(given, site):
    measured = {"height": 20, "wood_density": 0.55}
    plot = one_plot([30.0] * 100, "CH", measured, plot_area=1, site_error=given).plots.iloc[0]
    own = 62.356 * np.hypot(np.hypot(0.28, 2 * 0.965553 * 0.02) / 10, site)
    shared = 62.356 * np.sqrt(0.28**2 / 222 + site**2 / 26)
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
    result = plot_carbon(
        folder / "plots.csv",
        folder / f"ODV{name}.csv",
        height="Ht_m",
        plot_area=1,
        ignore=ALL_STEMS,
        site_error=0,
        common_names=False,
    )
    found, expected = result.plots["agb_se"].max(), simulated(result.trees, np.random.default_rng(1))
    assert found == pytest.approx(expected, rel=0.05)


@pytest.mark.parametrize(("columns", "term"), [({}, "s:27000"), ({"height": 20}, "s:23000")])
def test_the_less_an_equation_knows_the_more_sites_differ(columns, term):
    assert one_plot(30.0, columns=columns).plots["se_terms"][0].startswith(term)
    with pytest.raises(InputError, match="write 17"):
        one_plot(30.0, site_error=0.17)


def share(result):
    return result.plots["se_shared"][0] / result.plots["agb_tha"][0]


def test_a_file_without_sites_is_taken_to_have_one_for_every_55_trees(tmp_path):
    row = {"formula": "AGB = D^2", "n": 110, "rmspe": 30}
    assumed = one_plot(30.0, equation_file=equation_file(tmp_path, row))
    stated = one_plot(30.0, equation_file=equation_file(tmp_path, {**row, "format": 2, "sites": 9, "site_error": 12}))
    assert [share(assumed), share(stated)] == pytest.approx(np.sqrt(0.09 / 110 + np.array([0.27**2 / 2, 0.0016])))


def test_borrowed_coefficients_carry_the_spread_between_the_regions_that_have_their_own(tmp_path):
    rows = [{"formula": f"AGB = {a} * D^2", "when": f"ecoregion = {name}"} for name, a in (("CH", 1.3), ("SE", 0.9))]
    path = equation_file(tmp_path, *rows, {"formula": "AGB = D^2", "own_error": 0})
    assert share(one_plot(30.0, "NCC", equation_file=path)) == pytest.approx(np.sqrt((0.3**2 + 0.1**2) / 2))


def test_the_error_grows_beyond_the_felled_trees(tmp_path):
    path = equation_file(tmp_path, {"formula": "AGB = D^2", "own_error": 0, "d_max": 40})
    found = [share(one_plot(dbh, equation_file=path)) for dbh in (39.0, 80.0)]
    assert found == pytest.approx([0, 0.35 * np.log(2)])


def weighed_totals_within_the_interval(trees, path, **options):
    sites = trees.rename(columns={"site": "plot"})[["plot", "D", "H", "WD"]]
    plots = pd.DataFrame({"plot": sites["plot"].unique(), "area_ha": 1.0})
    equations = {"equation_file": path} if path else {"equations": "chave2014"}
    found = plot_carbon(plots, sites, accept="units; repeated_rows", **equations, **options).plots
    weighed = trees.groupby("site")["AGB"].sum()[found["plot"]].to_numpy() / 1000
    return int((np.abs(weighed - found["agb_tha"]) <= 1.96 * found["agb_se"]).sum())


def test_the_weighed_total_of_nine_in_ten_sites_lies_in_the_plots_interval(shared, tmp_path):
    trees = pd.read_csv(shared / "harvest" / "chave2014.csv")
    fit = fit_equation(trees, form="d2hw", group="site", random="a", splits=0)
    general = fit.equation_rows()[-1]
    assert general["sites"] == "58" and float(general["site_error"]) == pytest.approx(17, abs=1)
    path = equation_file(tmp_path, {**general, "format": 2})
    for equations in (None, path):
        old, new = (weighed_totals_within_the_interval(trees, equations, site_error=site) for site in (0, None))
        assert old < 0.9 * 58 <= new
