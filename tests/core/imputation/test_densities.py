import pandas as pd
import pytest

from forest_carbon.core import InputError, plot_carbon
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
