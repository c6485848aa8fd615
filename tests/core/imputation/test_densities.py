import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import InputError, plot_carbon
from forest_carbon.core.imputation.density_tables import read_densities
from forest_carbon.core.vocabulary.findings import Findings
from forest_carbon.core.vocabulary.taxa import by_common_name
from support import flags, one_plot, plots_in, trees_of


def densities(species, **options):
    trees = one_plot(list(range(20, 20 + len(species))), columns={"species": species}, **options).trees
    return list(zip(trees["wd_source"], trees["wd_used"].round(6)))


def test_species_then_genus_then_family_then_the_plots_mean():
    found = densities(["Shorea obtusa Wall.", "Shorea roxburghii", "Hopea ferrea", "Khongbiet"])
    mean = round((0.7724 + 0.736729 + 0.682868) / 3, 6)
    assert found == [("species", 0.7724), ("genus", 0.736729), ("family", 0.682868), ("plot", mean)]


def test_a_measured_density_is_kept_and_tallies_weigh_in_the_plots_mean():
    columns = {"species": ["Shorea obtusa", None, None], "wood density": [0.4, 0.8, None], "count": [3, 1, 1]}
    assert list(one_plot([20, 21, 22], columns=columns).trees["wd_used"]) == pytest.approx([0.4, 0.8, 0.5])


def test_nothing_known_in_a_plot_means_the_equation_without_density():
    tree = plot_carbon(plots_in("CH", "CH"), trees_of([20, 20], plot=["A", "B"], species=["Shorea", "?"])).trees.iloc[1]
    assert (tree["wd_source"], tree["equation"]) == ("none", "huy2016-t5-CH") and "no_density" in flags(tree)


def test_an_old_family_name_finds_the_density_of_the_leguminosae():
    trees = one_plot([20, 21, 22], columns={"Họ": ["Mimosaceae", "CAESALPINIACEAE", "Fabaceae"]}).trees
    assert list(trees["wd_used"]) == pytest.approx([0.548643] * 3)


def test_the_users_table_comes_first_at_each_level():
    table = pd.DataFrame(
        {
            "species": ["Shorea sp.", "Hopea odorata", "Hopea odorata", "Hopea ferrea", "Dầu rái"],
            "wood density (kg/m3)": [500, 600, 700, 950, 620],
        }
    )
    found = densities(
        ["Shorea obtusa", "Shorea roxburghii", "Hopea odorata", "Hopea pierrei", "DẦU RÁI"], density_table=table
    )
    assert found == [("species", 0.7724), ("genus", 0.5), ("species", 0.65), ("genus", 0.8), ("species", 0.62)]


def test_a_table_in_kilograms_must_say_so():
    with pytest.raises(InputError, match="the median is 610"):
        densities(["Shorea"], density_table=pd.DataFrame({"species": list("abc"), "density": [600, 610, 620]}))


def test_both_versions_of_the_global_database_are_read_as_published(shared):
    old, new = shared / "wood-density" / "gwdd-2009.csv", shared / "wood-density" / "gwdd-v2-estimates.csv"
    published = pd.read_csv(old).set_index("Binomial").iloc[:, 2]
    genus = published[published.index.str.startswith("Schima ")].groupby(level=0).mean().mean()
    expected = [("species", round(published["Schima wallichii"].mean(), 6)), ("genus", round(genus, 6))]
    assert densities(["Schima wallichii", "Schima sp."], density_table=old) == expected
    assert densities(["Schima wallichii", "Schima sp."], density_table=new) == [
        ("species", 0.610749),
        ("genus", 0.589512),
    ]


@pytest.mark.parametrize(
    ("name", "mean"), [("Aglaia indet", 0.6), ("Aglaia sp.", 0.6), ("Aglaia", 0.9), ("Aglaia spp.", 0.9)]
)
def test_an_unnamed_species_is_one_record_among_those_of_its_genus(name, mean):
    table = pd.DataFrame({"species": ["Aglaia lawii", "Aglaia edulis", name, name], "wd": [0.4, 0.5, 0.9, 0.9]})
    assert read_densities(table, Findings()).means["genus"]["Aglaia"].density == pytest.approx(mean)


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
