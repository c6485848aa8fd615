import numpy as np
import pandas as pd
import pytest

from forest_carbon import InputError, plot_carbon, tree_biomass
from support import NO_FILLS


def test_the_tree_of_the_manual_in_three_eco_regions():
    found = tree_biomass(30, 20, 0.55, ["CH", "Bắc Trung Bộ", None])
    assert list(found) == pytest.approx([623.56, 440.72, 460.80], abs=0.01)


def test_it_agrees_with_plot_carbon_and_keeps_the_index():
    random = np.random.default_rng(1)
    trees = pd.DataFrame({"dbh": random.uniform(6, 60, 200)}, index=random.permutation(200) + 1000)
    trees["height"] = (3 * trees["dbh"] ** 0.6).where(random.random(200) < 0.5).astype("Float64")
    trees["WD"] = np.where(random.random(200) < 0.5, 0.6, np.nan)
    found = tree_biomass(trees["dbh"], trees["height"], trees["WD"], "NE")
    expected = plot_carbon(trees=trees.assign(plot="A", ecoregion="NE"), plot_area=1, **NO_FILLS).trees["agb_kg"]
    pd.testing.assert_series_equal(found, expected)


def test_other_sets_forest_types_and_species():
    assert tree_biomass(20, wood_density=0.8, forest_type="mangrove") == pytest.approx(0.251 * 0.8 * 20**2.46)
    assert tree_biomass(20, equations="brown1997") == pytest.approx(np.exp(-2.134 + 2.53 * np.log(20)))
    by_genus = tree_biomass(15, species=["Shorea obtusa", "Xylia xylocarpa"], equations="huy2016-dipterocarp-genus")
    assert by_genus[0] != by_genus[1] == pytest.approx(0.04742 * 15**2.66663)
    assert len(tree_biomass([])) == 0


def test_missing_and_extrapolated_trees_are_counted_in_a_warning():
    with pytest.warns(UserWarning, match="1 of 2 trees"):
        assert np.isnan(tree_biomass([30, None])[1])
    with pytest.warns(UserWarning, match="1 of 2 trees"):
        assert tree_biomass([30, 200])[1] > 0


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"dbh": [30, -1]}, '`dbh`, position 1: "-1"'),
        ({"dbh": ["thirty"]}, "`dbh`, position 0"),
        ({"dbh": 30, "wood_density": 550}, "`wood_density`, position 0"),
        ({"dbh": [30, 20], "height": [20]}, "`height` must be one value"),
        ({"dbh": [[30, 20]]}, "`dbh` must be one value"),
        ({"dbh": pd.Series([30, 20]), "height": pd.Series([20, 15], [1, 0])}, "different index"),
        ({"dbh": [30, 20], "forest_type": ["acacia", "pine"]}, '`forest_type`: "pine"'),
        ({"dbh": [30, 20], "equations": pd.Series(["auto", "auto"])}, "one equation set"),
        ({"dbh": 30, "ecoregion": "Atlantis"}, "`ecoregion`: "),
        ({"dbh": 30, "equations": "chave2014"}, "`height`, `wood_density`"),
        ({"dbh": 30, "equations": "chave"}, "`equations`: "),
    ],
)
def test_wrong_input_is_refused(arguments, message):
    with pytest.raises(InputError, match=message):
        tree_biomass(**arguments)


def test_species_and_a_column_of_forest_types_give_the_masses_of_plot_carbon():
    species = ["Acacia mangium", "Bambusa balcooa", "Vatica odorata", "Acacia mangium"]
    forest = ["evergreen", "evergreen", "bamboo", "acacia"]
    trees = pd.DataFrame({"plot": list("ABCD"), "dbh": 9.0, "height": 12.0, "species": species})
    plots = pd.DataFrame({"plot": list("ABCD"), "forest_type": forest, "ecoregion": "NE", "area_ha": 0.01})
    with pytest.warns(UserWarning) as raised:
        found = tree_biomass(9, 12, ecoregion="NE", species=species, forest_type=plots["forest_type"])
    assert list(found) == pytest.approx(list(plot_carbon(plots, trees, **NO_FILLS).trees["agb_kg"]))
    assert found[0] == found[2] and len(set(found)) == 3
    for words in ("The species is a bamboo", "The species is no bamboo", "The allometric equation was fitted for a"):
        assert any(str(one.message).startswith(f"1 of 4 trees: {words}") for one in raised)
