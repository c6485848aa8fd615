import numpy as np
import pandas as pd
import pytest
from scipy.stats import norm

from forest_carbon.core import InputError, fit_equation, plot_carbon
from forest_carbon.core.fitting.forms import FORMS
from support import NO_FILLS

# Huy et al. 2016, Table 11: a, b and the number of trees.
TABLE_11 = {
    "CH": (0.798788, 0.965553, 222),
    "NCC": (0.680529, 0.938471, 311),
    "NE": (0.680064, 0.938364, 215),
    "SCC": (0.685211, 0.939543, 110),
    "SE": (0.647261, 0.930852, 110),
}
# The exact maxima for Chave's 4,004 trees: a, b, k, σ, sd(aᵢ), log-likelihood.
CHAVE = {
    ("d", "none"): (0.0980215, 2.55296, 2.47748, 0.0611178, 0, -22556.331),
    ("d2h", "none"): (332.054, 0.950629, 0.926873, 139.03, 0, -21722.160),
    ("dw", "none"): (0.123267, 2.62430, 2.37159, 0.0802831, 0, -22448.916),
    ("d2hw", "none"): (0.653401, 0.971056, 0.910775, 0.335992, 0, -21044.810),
    ("d", "a"): (0.152307, 2.41508, 2.56434, 0.035695, 0.04294, -21484.312),
    ("d2h", "a"): (323.725, 0.943332, 0.929494, 117.043, 73.461, -21107.892),
    ("dw", "a"): (0.229483, 2.45078, 2.49749, 0.0385321, 0.06132, -21037.586),
    ("d2hw", "a"): (0.752501, 0.950687, 0.919382, 0.277548, 0.12871, -20545.790),
}


def simulated(seed=1, share=1.0):
    random, parts = np.random.default_rng(seed), []
    for region, (a, b, count) in TABLE_11.items():
        count = int(count * share)
        d = np.exp(random.uniform(np.log(5), np.log(85), count))
        h, wd = 2.9 * d**0.55 * random.lognormal(0, 0.15, count), random.uniform(0.3, 0.85, count)
        mass = a * ((d / 100) ** 2 * h * wd * 1000) ** b * (1 + 0.18 * random.normal(size=count))
        parts.append(pd.DataFrame({"site": region, "D": d, "H": h, "WD": wd, "AGB": mass}))
    return pd.concat(parts, ignore_index=True)


@pytest.fixture(scope="module")
def chave(shared):
    return pd.read_csv(shared / "harvest" / "chave2014.csv")


@pytest.mark.parametrize(("form", "random"), CHAVE)
def test_chaves_trees_give_the_exact_maximum(chave, form, random):
    found = fit_equation(chave, form, random, splits=0, group="site").numbers
    *expected, loglik = CHAVE[form, random]
    assert [found[name] for name in ("A", "B", "K", "SIGMA", "SD_A")] == pytest.approx(expected, rel=1e-3)
    assert found["LOGLIK"] == pytest.approx(loglik, abs=0.002)


def test_standard_errors_are_those_of_nlme_and_a_log_fit_gives_chaves_exponent(chave):
    assert list(fit_equation(chave, "d2hw", splits=0).model.standard_errors) == pytest.approx(
        [0.01078, 0.002581], rel=2e-3
    )
    slope, level = np.polyfit(np.log(chave["D"]), np.log(chave["AGB"]), 1)
    scatter = np.var(np.log(chave["AGB"]) - level - slope * np.log(chave["D"]), ddof=2)
    found = fit_equation(chave, "log-d", splits=0).numbers
    assert [found["A"], found["B"]] == pytest.approx([np.exp(level + scatter / 2), slope])


@pytest.mark.parametrize("form", ["dw", "d2hw"])
def test_random_b_and_both_do_not_stall(chave, form):
    b, both = (fit_equation(chave, form, random, splits=0, group="site").numbers for random in ("b", "ab"))
    assert b["LOGLIK"] > CHAVE[form, "none"][-1] + 30 and b["SD_B"] > 0.01
    assert both["LOGLIK"] > max(b["LOGLIK"], CHAVE[form, "a"][-1]) + 5


@pytest.mark.parametrize("random", ["b", "ab"])
def test_the_likelihood_with_random_b_is_that_of_a_plain_numerical_integral(random):
    trees = simulated(3, 0.1)
    fit = fit_equation(trees, "d", random, splits=0, group="site")
    found, (sd_a, sd_b, correlation) = fit.numbers, fit.model.spreads
    grid, correlation = np.linspace(-6, 6, 161), np.nan_to_num(correlation)
    z, e = (axis.reshape(-1, 1) for axis in np.meshgrid(grid, grid))
    a = found["A"] + sd_a * (correlation * z + np.sqrt(max(1 - correlation**2, 0)) * e)
    total = 0
    for _, own in trees.groupby("site"):
        d = own["D"].to_numpy()
        logs = norm.logpdf(
            own["AGB"].to_numpy(), a * d ** (found["B"] + sd_b * z), found["SIGMA"] * d ** found["K"]
        ).sum(axis=1)
        total += np.log((np.exp(logs) * (norm.pdf(z) * norm.pdf(e)).ravel()).sum() * (grid[1] - grid[0]) ** 2)
    assert found["LOGLIK"] == pytest.approx(total, abs=0.01)


def test_trees_simulated_from_table_11_give_its_coefficients_back():
    trees = simulated()
    fit = fit_equation(trees, "d2hw", "ab", splits=0, group="site")
    for name, (a, b) in zip(fit.group_names, fit.model.coefficients):
        alone = fit_equation(trees[trees["site"] == name], "d2hw", splits=0).model.standard_errors
        assert abs(a - TABLE_11[name][0]) < 2 * alone[0] and abs(b - TABLE_11[name][1]) < 2 * alone[1]
    assert fit.numbers["K"] == pytest.approx(0.95, abs=0.04)


def through_plot_carbon(trees, fit, folder, **options):
    fit.write(folder / "fit.csv")
    plots = pd.DataFrame({"plot": trees["site"].unique(), "ecoregion": trees["site"].unique()})
    return plot_carbon(
        plots, trees.assign(plot=trees["site"]), plot_area=10, equation_file=folder / "fit.csv", **NO_FILLS, **options
    )


@pytest.mark.parametrize("form", FORMS)
def test_fit_save_and_plot_carbon_give_the_same_masses(form, tmp_path):
    trees = simulated(2, 0.2)
    fit = fit_equation(trees, form, "a" if FORMS[form].kind != "polynomial" else "none", splits=0, group="site")
    np.testing.assert_allclose(through_plot_carbon(trees, fit, tmp_path).trees["agb_kg"], fit.predictions, rtol=1e-7)


@pytest.mark.parametrize("grouping", [{"group": "site"}, {"group": "family"}, {"by_density_class": True}])
def test_any_grouping_comes_through_the_file(grouping, tmp_path):
    trees = simulated(2, 0.2)
    trees["family"] = trees["site"].map(
        dict(zip(TABLE_11, ["Leguminosae", "Fagaceae", "Lauraceae", "Ulmaceae", "Theaceae"]))
    )
    trees["site"] = trees["site"].map(dict(zip(TABLE_11, ["Vũ Quang", 'A or "B"; C', "=1+1", "Tây Nguyên", "7"])))
    fit = fit_equation(trees, "d2h", "ab", splits=0, **grouping)
    np.testing.assert_allclose(through_plot_carbon(trees, fit, tmp_path).trees["agb_kg"], fit.predictions, rtol=1e-7)


def test_the_general_row_carries_the_spread_between_sites(chave, tmp_path):
    fit = fit_equation(chave, "d2hw", splits=0, group="site")
    plots = through_plot_carbon(chave.head(30), fit, tmp_path, equation_set="general").plots
    site = int(plots["se_terms"][0].split(";")[0].removeprefix("s:")) / 100_000
    assert site == pytest.approx(0.12871 / 0.752501, rel=0.1)
    assert plots["se_shared"][0] / plots["agb_tha"][0] == pytest.approx(site / 58**0.5, rel=0.1)


def test_a_part_of_the_tree_is_known_by_its_header_and_used_beside_the_bundled_set(tmp_path):
    trees = simulated(2, 0.2)
    trees["Sinh khối lá (g)"] = trees.pop("AGB") * 30
    fit = fit_equation(trees, "d", splits=0, response="Sinh khối lá (g)")
    found = through_plot_carbon(trees, fit, tmp_path, parts=True).trees
    np.testing.assert_allclose(found["leaf_kg"], fit.predictions, rtol=1e-7)
    assert found["leaf_kg"].sum() / found["agb_kg"].sum() == pytest.approx(0.03, rel=0.15)


def test_best_finds_the_form_and_the_effect_that_made_the_trees():
    fit = fit_equation(simulated(), splits=0, group="site")
    assert (fit.model.form.name, fit.model.random) == ("d2hw", "a")
    assert {"dhw", "poly2", "log-dw"} <= set(fit.ranking["form"]) and set(fit.ranking["random"]) == {"none", "a"}
    assert set(fit_equation(simulated()[["D", "AGB"]], splits=0).ranking["form"]) <= {"d", "poly2", "poly3", "log-d"}


def test_cross_validation_is_seeded_blind_to_row_order_and_worse_at_a_new_site():
    trees = simulated(share=0.3)
    one, shuffled, other = (
        fit_equation(table, "d2hw", splits=20, seed=seed, group="site")
        for table, seed in ((trees, 1), (trees.sample(frac=1, random_state=1), 1), (trees, 2))
    )
    assert one.by_split.mean == shuffled.by_split.mean != other.by_split.mean
    assert set(one.by_split.folds["n_trees"]) == {len(trees) // 5}
    assert 18 < one.by_split.mean["rmspe"] < 25 < one.by_group.pooled["rmspe"]
    assert "Each group left out in turn" in one.html()


@pytest.mark.parametrize(
    ("change", "options", "message"),
    [
        (lambda trees: trees.head(8), {}, "at least 12 trees"),
        (lambda trees: trees.assign(site="one"), {"group": "site"}, "two or more groups"),
        (lambda trees: trees, {"random": "a"}, "needs groups"),
        (lambda trees: trees.assign(WD=0.5), {"form": "d2hw"}, "WD is the same for every tree"),
        (lambda trees: trees.drop(columns="H"), {"form": "d2h"}, "under `height`"),
        (lambda trees: trees.assign(H=3 * trees["D"] ** 0.5), {"form": "dh"}, "does not converge"),
        (lambda trees: trees.assign(AGB=0.1 * trees["D"] ** 2.4), {"form": "d"}, "they were computed"),
        (lambda trees: trees.assign(AGB=(0.05 * trees["D"] ** 2 * trees["H"]).round(1)), {}, "they were computed"),
        (lambda trees: trees.assign(AGB=trees["AGB"] / 1000), {}, "implausible in kg"),
        (lambda trees: trees.assign(AGB=np.linspace(100, 200, len(trees))), {}, "do not increase with the diameter"),
        (lambda trees: trees, {"form": "poly2", "random": "b", "group": "site"}, "not on the coefficient b"),
    ],
)
def test_what_cannot_be_fitted_gets_a_plain_message(change, options, message):
    with pytest.raises(InputError, match=message):
        fit_equation(change(simulated(share=0.1)), splits=0, **options)


def test_the_general_row_of_a_fit_with_random_a_and_b_is_that_of_random_a(shared):
    trees = pd.read_csv(shared / "harvest" / "chave2014.csv")
    fit = fit_equation(trees, form="d2hw", group="site", random="ab", splits=0)
    assert list(fit.general.coefficients[-1]) == pytest.approx([0.752501, 0.950687], rel=1e-3)
    assert fit.equation_rows()[-1]["formula"] == fit.formula() and "0.752" in fit.formula()
