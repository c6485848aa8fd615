import numpy as np
import pandas as pd
import pytest
from scipy.optimize import curve_fit

from forest_carbon.core import plot_carbon
from forest_carbon.core.imputation.height_curves import FORMS, fit_curves
from support import flags, one_plot, plots_in, trees_of

TRUE = {
    "power": lambda d, a=2.5, b=0.6: a * d**b,
    "logarithmic": lambda d, a=-5.0, b=8.0: a + b * np.log(d),
    "quadratic": lambda d, a=3.0, b=0.7, c=-0.004: a + b * d + c * d**2,
    "michaelis-menten": lambda d, a=40.0, b=25.0: a * d / (b + d),
    "weibull": lambda d, a=30.0, b=20.0, c=1.5: a * (1 - np.exp(-((d / b) ** c))),
}


def fitted(dbh, height):
    return fit_curves(np.zeros(len(dbh), dtype=int), dbh, height, (dbh[:1], dbh[:1]), lambda share: None)


def measured(plot, count, scale=1.0):
    """Trees on a power curve, and one of 25 cm without a height."""
    dbh = np.linspace(8, 50, count)
    return trees_of([*dbh, 25], plot=plot, height=[*(scale * TRUE["power"](dbh)), 0])


@pytest.mark.parametrize("form", FORMS)
def test_the_true_form_is_found(form):
    dbh = np.linspace(6, 70, 200)
    curves = fitted(dbh, TRUE[form](dbh) + np.random.default_rng(0).normal(0, 0.02, 200))
    assert FORMS[curves.form[0]] == form
    assert curves.heights(np.zeros(200, dtype=int), dbh) == pytest.approx(TRUE[form](dbh), rel=0.003)


@pytest.mark.parametrize("seed", range(5))
def test_each_form_reaches_the_least_squares_of_scipy(seed):
    """To within 0.3 of AIC: a Weibull curve without an asymptote only creeps towards the power curve."""
    random = np.random.default_rng(seed)
    dbh = 6 + random.gamma(1.5, 12, 60)
    height = TRUE["michaelis-menten"](dbh) * random.lognormal(0, 0.15, 60)
    curves = fitted(dbh, height)
    for index, form in list(enumerate(FORMS))[1:]:
        best, _ = curve_fit(TRUE[form], dbh, height, TRUE[form].__defaults__, maxfev=20_000)
        ours = curves.heights(np.zeros(60, dtype=int), dbh, index)
        assert ((height - ours) ** 2).sum() == pytest.approx(((height - TRUE[form](dbh, *best)) ** 2).sum(), rel=5e-3)


def test_the_log_fit_is_corrected_for_bias():
    dbh = np.random.default_rng(1).uniform(6, 60, 20_000)
    height = TRUE["power"](dbh) * np.random.default_rng(2).lognormal(-(0.3**2) / 2, 0.3, len(dbh))
    assert fitted(dbh, height).heights(np.array([0]), np.array([30.0]), 0)[0] == pytest.approx(
        TRUE["power"](30), rel=0.01
    )


def test_the_plot_then_the_region_then_the_forest_type():
    trees = pd.concat([measured("A", 15, 1.2), measured("B", 14, 1.2), measured("C", 3), measured("D", 3)])
    result = plot_carbon(plots_in("CH", "CH", "NE", "NE", forest_type=["evergreen"] * 3 + ["dipterocarp"]), trees)
    filled = result.trees[result.trees["height"] == 0]
    assert list(filled["h_source"]) == ["plot_curve", "region_curve", "type_curve", "none"]
    assert list(filled["h_used"][:2]) == pytest.approx([1.2 * TRUE["power"](25)] * 2)
    assert [flags(row) - {"no_density"} for _, row in filled.iterrows()] == [
        {"height_filled"},
        {"height_filled", "height_pooled"},
        {"height_filled", "height_pooled"},
        {"no_height"},
    ]
    kept = result.trees[result.trees["height"] > 0]
    assert kept["h_used"].equals(kept["height"])


@pytest.mark.parametrize(
    ("dbh", "height"),
    [(np.linspace(10, 40, 20), np.linspace(25, 10, 20)), (np.full(20, 20.0), np.linspace(10, 25, 20))],
)
def test_a_curve_that_does_not_rise_is_not_used(dbh, height):
    assert one_plot([*dbh, 25], columns={"height": [*height, None]}).trees["h_source"].iloc[-1] == "none"


def test_filling_can_be_turned_off():
    tree = plot_carbon(plots_in("CH"), measured("A", 20), fill_height=False).trees.iloc[-1]
    assert (tree["h_source"], tree["equation"]) == ("none", "huy2016-t5-CH")


def test_a_published_curve_serves_where_no_heights_were_measured():
    tree = one_plot(29.0, height_curve="dung2012-H-01").trees.iloc[0]
    assert (tree["h_source"], tree["h_used"]) == ("published", pytest.approx(3.5831 * 29**0.5045))


@pytest.mark.parametrize("measured", [0, 3, 8])
def test_the_error_of_filled_heights_holds_the_truth_where_plots_differ(measured):
    random, count = np.random.default_rng(measured), 300
    plot, rank = np.divmod(np.arange(count * 40), 40)
    dbh = 8 + random.gamma(2, 7, len(plot))
    height = 3.2 * dbh**0.5 * np.exp(random.normal(0, 0.15, count)[plot] + random.normal(0, 0.12, len(plot)))
    plots = plots_in(*["CH"] * count, plot=range(count))
    truth = plot_carbon(plots, trees_of(dbh, plot, height=height), site_error=1).plots[1::2]
    trees = trees_of(dbh, plot, height=np.where((rank < measured) | (plot % 2 == 0) & (rank < 5), height, np.nan))

    def errors(**options):
        """Of every other plot: how far it is off, and the part of its standard error that filled heights add."""
        found = plot_carbon(plots, trees, site_error=1, **options).plots[1::2]
        shares = [table["agb_se"] / table["agb_tha"] for table in (found, truth)]
        return found["agb_tha"] - truth["agb_tha"], found["agb_tha"] * np.sqrt(
            (shares[0] ** 2 - shares[1] ** 2).clip(0)
        )

    (off, stated), (old, old_stated) = errors(), errors(plot_heights=False)
    assert 0.88 <= (off.abs() < 1.96 * stated).mean() <= 0.99 and (old.abs() < 1.96 * old_stated).mean() < 0.6
    assert off.std() <= old.std() * (0.65 if measured else 1.001)
