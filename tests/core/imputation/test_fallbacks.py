"""What stands in for a measurement must not lean to one side."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import fit_equation, plantation_carbon, plot_carbon
from forest_carbon.core.imputation.density_tables import read_densities
from forest_carbon.core.vocabulary.findings import Findings
from forest_carbon.core.vocabulary.resources import bundled_rows
from forest_carbon.core.vocabulary.taxa import by_common_name, parse_name
from support import flags, one_plot, plots_in, trees_of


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


def test_acacia_takes_the_factor_of_the_plots_mean_tree():
    dbh, height = np.array([8.0, 12.0, 16.0]), np.array([12.0, 14.0, 16.0])
    trees = one_plot(dbh, columns={"height": height, "age": 6}, forest_type="acacia").trees
    factor = 3.01307 - 2.44459 * np.log(12) - 0.10171 * 12 - 2.06212 * np.log(14) + 1.54556 * np.log(12 * 14 * 6)
    assert list(trees["agb_kg"]) == pytest.approx(list(1000 * 0.5 * np.pi / 4 * (dbh / 100) ** 2 * height * factor))


def test_the_interval_of_plantations_by_hand():
    stands = pd.DataFrame({"age": 6, "dbh": 12, "height": 14, "volume_m3ha": 100, "area_ha": [10, 10, 10, 10]})
    totals = plantation_carbon(stands.assign(stand=list("abcd")), volume_error=10, root_shoot=0).totals
    squares = 0.062**2 / 54 + 0.15**2 / 27 + 0.15**2 + 0.1**2 + (0.05 / 3.92 / 0.47) ** 2
    assert totals["CO2E_HALF_PCT"] == pytest.approx(195.9964 * np.sqrt(squares), rel=1e-3)
    assert totals["CO2E_T_LOW"] + totals["CO2E_T_HIGH"] == pytest.approx(2 * totals["CO2E_T"])


@pytest.mark.parametrize(
    ("name", "mean"), [("Aglaia indet", 0.6), ("Aglaia sp.", 0.6), ("Aglaia", 0.9), ("Aglaia spp.", 0.9)]
)
def test_an_unnamed_species_is_one_record_among_those_of_its_genus(name, mean):
    table = pd.DataFrame({"species": ["Aglaia lawii", "Aglaia edulis", name, name], "wd": [0.4, 0.5, 0.9, 0.9]})
    assert read_densities(table, Findings()).means["genus"]["Aglaia"].density == pytest.approx(mean)


def test_the_general_row_of_a_fit_with_random_a_and_b_is_that_of_random_a(shared):
    trees = pd.read_csv(shared / "harvest" / "chave2014.csv")
    fit = fit_equation(trees, form="d2hw", group="site", random="ab", splits=0)
    assert list(fit.general.coefficients[-1]) == pytest.approx([0.752501, 0.950687], rel=1e-3)
    assert fit.equation_rows()[-1]["formula"] == fit.formula() and "0.752" in fit.formula()


def test_a_common_name_serves_where_the_users_tables_do_not():
    def tree(name, **options):
        return one_plot(20.0, columns={"species": name}, **options).trees.iloc[0]

    for name in ("Keo tai tượng", "KEO TAI TUONG"):
        assert tree(name)["wd_used"] == 0.507 and "common_name" in flags(tree(name))
    names = pd.DataFrame({"local_name": ["Keo tai tượng"], "scientific_name": ["Acacia auriculiformis"]})
    assert tree("Keo tai tượng", name_table=names)["wd_used"] == pytest.approx(0.68)
    densities = pd.DataFrame(
        {"species": ["Keo tai tượng", "Acacia mangium", "Keo lá tràm", "Keo lá liềm"], "wd": [0.44, 0.55, 0.6, 0.7]}
    )
    assert tree("Keo lá tràm", density_table=densities)["wd_used"] == pytest.approx(0.6)
    assert tree("Keo tai tượng", density_table=densities)["wd_used"] == 0.44
    assert np.isnan(tree("Keo tai tượng", common_names=False)["wd_used"])
    assert not any(map(by_common_name, ("Tram", "Tràm", "Dau", "Lim", "Sến", "Chò")))


def test_every_common_name_is_listed_once_and_has_a_family():
    rows = bundled_rows("taxa/common-names.csv")
    names = [name for row in rows for name in row["names_model_made"].split(";")]
    assert len(set(names)) == len(names) and [name for name in names if not by_common_name(name).family] == []


def test_the_common_names_agree_with_the_crews_of_three_national_plots(shared):
    table = pd.read_csv(shared / "vietnam" / "tree-names.csv")
    pairs = [
        (by_common_name(local), parse_name(name)) for local, name in zip(table["name_vi"], table["scientific_name"])
    ]
    known = [(ours, theirs) for ours, theirs in pairs if ours]
    assert len(known) >= 46 and all(ours.family == theirs.family for ours, theirs in known)
    # Amoora is now Aglaia, and Engelhardia has two spellings.
    other = {theirs.genus for ours, theirs in known if ours.genus and theirs.genus and ours.genus != theirs.genus}
    assert other == {"Amoora", "Engelhardia"}


def test_the_year_of_planting_gives_the_age_where_the_survey_has_a_date():
    trees = trees_of([12.0] * 3, list("ABC"), height=14.0)
    plots = plots_in("CH", "NCC", "NE", **{"Năm trồng": [2019, 0, 2027], "Ngày điều tra": "10/03/2025"})
    found = plot_carbon(plots, trees, forest_type="acacia")
    aged = one_plot(12.0, columns={"height": 14.0, "age": 6}, forest_type="acacia")
    assert found.plots["agb_tha"][0] == pytest.approx(aged.plots["agb_tha"][0])
    assert list(found.plots["flags"].str.contains("bef_fallback")) == [False, True, True]
    assert list(found.problems["kind"]) == ["bad_age"]
