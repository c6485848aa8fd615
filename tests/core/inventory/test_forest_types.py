"""The forest type of a plot, from its class and its species."""

import pytest

from forest_carbon.core import plot_carbon
from support import flags, plots_in, trees_of


def plots_of(classes, header="LDLR", species=None, **options):
    ids = [f"P{number}" for number in range(len(classes))]
    plots = plots_in(*["CH"] * len(classes), plot=ids, **{header: classes})
    trees = trees_of([12.0] * len(ids), ids, height=11.0, wood_density=0.6, **({"species": species} if species else {}))
    return plot_carbon(plots, trees, **options)


def test_a_plantation_takes_its_type_from_its_species():
    found = plots_of(["RTG"] * 5, species=["Keo lai", "Acacia mangium", "Luồng", "Thông ba lá", "Mỡ"]).plots
    assert list(found["forest"]) == ["acacia", "acacia", "bamboo", "conifer", "plantation"]
    assert ["uncovered_forest" in flags(row) for _, row in found.iterrows()] == [False] * 3 + [True] * 2


def test_species_that_contradict_the_type_are_flagged():
    species = ["Pinus kesiya", "Cao su", "Đước", "Trám trắng", "Trâm", "Shorea obtusa"]
    found = plots_of(["TXB"] * 5 + ["RNMB"], species=species).plots
    assert ["other_forest" in flags(row) for _, row in found.iterrows()] == [True, True, True, False, False, True]


def test_ignore_hides_a_column_of_the_trees_from_the_plots_too():
    trees = trees_of([18, 22], **{"forest type": ["evergreen", "dipterocarp"]}, wood_density=0.8)
    found = plot_carbon(None, trees, plot_area=0.02, ignore="forest type", forest_type="mangrove").plots
    assert found["agb_tha"][0] == pytest.approx(0.251 * 0.8 * (18**2.46 + 22**2.46) / 20)


def test_a_thin_stem_does_not_lend_its_density_to_a_mangrove():
    trees = trees_of([24, 28, 6], species=["Unknown", "Unknown", "Excoecaria agallocha"])
    found = plot_carbon(None, trees, plot_area=0.01, forest_type="mangrove").trees
    assert list(found["wd_source"]) == ["mangrove", "mangrove", "species"] and found["wd_used"][0] > 0.6


def test_an_unknown_forest_type_gets_no_number():
    plots = plots_in("CH", "CH", "CH", forest_type=["Rừng thông", "Rừng gỗ thường xanh giàu", None])
    found = plot_carbon(plots, trees_of([30] * 3, plot=list("ABC"))).plots
    assert list(found["agb_tha"].isna()) == [True, False, False]
    assert "type_assumed" in flags(found.iloc[2])
