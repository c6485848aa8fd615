import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import InputError, compare_equations, sample_inventory, stand_structure
from support import NO_FILLS, equation_file, plots_in, trees_of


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


def test_a_comparison_leaves_a_plot_empty_where_a_set_skips_trees():
    trees = trees_of([30.0] * 3, ["A", "B", "B"], height=[20, 20, None], wood_density=0.55)
    result = compare_equations(plots_in("CH", "CH"), trees, ["huy2016", "huy2016-national", "chave2014"], **NO_FILLS)
    first = result.plots.iloc[0]
    assert [first["huy2016"], first["h16_nation"]] == pytest.approx([6.2356, 4.6080], abs=1e-4)
    assert first["chave2014"] == pytest.approx(0.0673 * (0.55 * 900 * 20) ** 0.976 / 100)
    assert first["spread_pct"] == pytest.approx(100 * (623.56 / 460.80 - 1), abs=0.01)
    assert pd.isna(result.plots["chave2014"][1])
    assert list(result.sets["n_plots"]) == [2, 2, 1]
    assert "trees_skipped" in result.table["flags"].iloc[-1]


def test_an_equation_file_is_the_first_set(tmp_path):
    own = equation_file(tmp_path, "AGB = 10 * D")
    result = compare_equations(plots_in("CH"), trees_of(30), ["brown1997"], equation_file=own)
    assert result.plots["own_file"][0] == pytest.approx(3)
    assert "Each set against equation file" in result.html()
    with pytest.raises(InputError, match="at least two"):
        compare_equations(plots_in("CH"), trees_of(30), ["brown1997"])
