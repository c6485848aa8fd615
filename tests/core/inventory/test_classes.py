"""Forest classes, as the country writes them."""

import pandas as pd
import pytest

from forest_carbon.core import plot_carbon
from support import flags, plots_in, trees_of
from support.sheets import questions, said


def plots_of(classes, header="LDLR", species=None, **options):
    ids = [f"P{number}" for number in range(len(classes))]
    plots = plots_in(*["CH"] * len(classes), plot=ids, **{header: classes})
    trees = trees_of([12.0] * len(ids), ids, height=11.0, wood_density=0.6, **({"species": species} if species else {}))
    return plot_carbon(plots, trees, **options)


@pytest.mark.parametrize("header", ["LDLR", "Trạng thái", "forest type"])
def test_official_codes_and_loose_words_give_the_forest_type(header):
    classes = ["txg", "IIIa1", "RLB - trung bình", "TLU", "RNMB", "Undisturbed mangrove"]
    found = plots_of(classes, header).plots
    assert list(found["forest"]) == ["evergreen", "evergreen", "dipterocarp", "bamboo", "mangrove", "mangrove"]


@pytest.mark.parametrize("name", ["former mangrove", "semi-evergreen", "LKG", "Rừng cao su", "RNP1"])
def test_a_forest_that_no_equation_covers_gets_no_number_until_the_user_gives_it_a_type(name):
    assert set(questions(plots_of, [name], "forest type")) == {"no_result"}
    assert plots_of([name], "forest type", accept="no_result").plots["agb_tha"].isna().all()
    assert plots_of([name], codes=f"{name}=evergreen").plots["agb_tha"][0] > 0


def test_a_plantation_takes_its_type_from_its_species():
    found = plots_of(["RTG"] * 5, species=["Keo lai", "Acacia mangium", "Luồng", "Thông ba lá", "Mỡ"]).plots
    assert list(found["forest"]) == ["acacia", "acacia", "bamboo", "conifer", "plantation"]
    assert ["uncovered_forest" in flags(row) for _, row in found.iterrows()] == [False] * 3 + [True] * 2


def test_species_that_contradict_the_type_are_flagged():
    species = ["Pinus kesiya", "Cao su", "Đước", "Trám trắng", "Trâm", "Shorea obtusa"]
    found = plots_of(["TXB"] * 5 + ["RNMB"], species=species).plots
    assert ["other_forest" in flags(row) for _, row in found.iterrows()] == [True, True, True, False, False, True]


def test_the_reading_of_nn_is_said():
    assert "read as farmland" in said(plots_of(["TXG", "NN"]))
    assert list(plots_of(["DNN", "NN"]).plots["forest"]) == ["non-forest", "swamp"]


def test_ignore_hides_a_column_of_the_trees_from_the_plots_too():
    trees = trees_of([18, 22], **{"forest type": ["evergreen", "dipterocarp"]}, wood_density=0.8)
    found = plot_carbon(None, trees, plot_area=0.02, ignore="forest type", forest_type="mangrove").plots
    assert found["agb_tha"][0] == pytest.approx(0.251 * 0.8 * (18**2.46 + 22**2.46) / 20)


def test_a_thin_stem_does_not_lend_its_density_to_a_mangrove():
    trees = trees_of([24, 28, 6], species=["Unknown", "Unknown", "Excoecaria agallocha"])
    found = plot_carbon(None, trees, plot_area=0.01, forest_type="mangrove").trees
    assert list(found["wd_source"]) == ["mangrove", "mangrove", "species"] and found["wd_used"][0] > 0.6


def test_every_official_code_has_its_kind(shared):
    table = pd.read_csv(shared / "vietnam" / "forest-status.csv", keep_default_na=False).query("code != 'DNN'")
    expected = table["kind"].replace({"mixed conifer": "conifer", "wood and bamboo": "evergreen", "": "semi-deciduous"})
    expected = expected.mask(table["note"].isin(["planted mangrove", "planted bamboo"]), table["note"].str[8:])
    expected = expected.mask(table["code"].str.startswith("RTCD"), "palm")
    assert list(plots_of(list(table["code"])).plots["forest"]) == list(expected)
