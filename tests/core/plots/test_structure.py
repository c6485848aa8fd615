import numpy as np
import pytest

from forest_carbon.core import sample_inventory, stand_structure
from support import plots_in, trees_of


def test_classes_give_the_basal_areas_of_dungs_table_3_6():
    trees = trees_of([10.0, 20, 30, 40, 50], count=[533, 113, 28, 4, 3])
    classes = stand_structure(plots_in("NCC"), trees, plot_area=1).classes
    assert list(zip(classes["d_from"], classes["d_to"])) == [(5, 15), (15, 25), (25, 35), (35, 45), (45, 55)]
    assert list(classes["ba_m2ha"]) == pytest.approx([4.19, 3.55, 1.98, 0.50, 0.59], abs=0.005)


def test_a_limit_belongs_to_the_class_above_and_thin_trees_have_their_own():
    classes = stand_structure(plots_in("NCC"), trees_of([3.0, 14.99, 15.0])).classes
    assert list(zip(classes["d_from"], classes["d_to"], classes["n_trees"])) == [(0, 5, 1), (5, 15, 1), (15, 25, 1)]


def test_the_importance_value_is_the_mean_of_the_shares_of_stems_and_basal_area():
    names = ["Vatica odorata (Griff.) Symington", "VATICA_ODORATA", "Sao đen", "Khongbiet"]
    result = stand_structure(plots_in("NCC"), trees_of([10.0, 10, 40, 20], species=names))
    assert list(result.species["taxon"]) == ["Sao đen", "Vatica odorata", "(unknown)"]
    assert list(result.species["iv_pct"]) == pytest.approx(
        [(25 + 1600 / 22) / 2, (50 + 200 / 22) / 2, (25 + 400 / 22) / 2]
    )
    assert list(result.families["family"]) == ["Dipterocarpaceae", "(unknown)"]


def test_every_table_adds_up_to_the_plot():
    sample = sample_inventory(clusters=20)
    result = stand_structure(sample.plots, sample.trees)
    for table in (result.classes, result.species, result.families):
        assert np.allclose(table.groupby("plot", sort=False)["agb_tha"].sum(), result.carbon.plots["agb_tha"])
