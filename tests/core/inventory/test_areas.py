import pytest

from forest_carbon.core import InputError, plot_carbon
from support import flags, one_plot, plots_in, trees_of


def stems_ha(result):
    return list(result.plots["stems_ha"])


def test_a_row_takes_its_own_area_then_its_class_then_the_plots():
    result = one_plot([10, 10, 30, 4], columns={"tree area": [0.002, None, None, None]}, nested=[(20, 0.05), (6, 0.01)])
    assert list(result.trees["per_ha"]) == [500, 100, 20, 10]
    assert "below_threshold" in flags(result.trees.iloc[3])


def test_a_class_starts_at_its_diameter():
    assert stems_ha(one_plot([19.9, 20.0], nested=[(6, 0.01), (20, 0.1)])) == [110]


def test_a_tally_stands_for_its_count():
    result = one_plot([10, 20, 30, 40], columns={"count": [12, 0, None, -1]})
    assert stems_ha(result) == [130] and result.plots["n_trees"][0] == 13
    assert "count_assumed" in flags(result.trees.iloc[2]) and "bad_count" in flags(result.trees.iloc[3])


def test_a_column_that_numbers_the_trees_is_no_tally():
    result = one_plot([10, 20, 30, 40], columns={"Số cây": [1, 2, 3, 4]})
    assert stems_ha(result) == [40] and "seems to number the trees" in " ".join(result.summary)
    assert stems_ha(one_plot([10, 20, 30, 40], columns={"Số cây": [9, 4, 2, 2]})) == [170]


def test_the_number_overrides_a_detected_column_and_fills_a_named_one():
    plots, trees = plots_in("CH", "CH", area_ha=[0.1, None]), trees_of([30, 30], plot=["A", "B"])
    assert stems_ha(plot_carbon(plots, trees, plot_area=0.5)) == [2, 2]
    assert stems_ha(plot_carbon(plots, trees, plot_area=0.5, plot_area_field="area_ha")) == [10, 2]
    assert flags(plot_carbon(plots, trees).plots.iloc[1]) == {"trees_skipped", "no_area"}


def test_there_is_no_default_area():
    with pytest.raises(InputError, match="area of the plots is unknown"):
        plot_carbon(plots_in("CH").drop(columns="area_ha"), trees_of(30))


def test_square_metres_need_a_header_or_a_parameter():
    plots = plots_in("CH").drop(columns="area_ha")
    with pytest.raises(InputError, match="the median is 500, which is not believable in ha"):
        plot_carbon(plots.assign(area=500), trees_of(30))
    assert stems_ha(plot_carbon(plots.assign(area=500), trees_of(30), area_unit="m2")) == [20]
    assert stems_ha(plot_carbon(plots.assign(**{"Diện tích (m²)": 500}), trees_of(30))) == [20]


def test_subplots_are_pooled_only_when_their_number_is_given():
    columns = {"subplot": [1, 2, 2], "subplot area": 0.01}
    with pytest.raises(InputError, match="Say under SUBPLOTS"):
        one_plot([30, 31, 32], columns=columns)
    assert stems_ha(one_plot([30, 31, 32], columns=columns, subplots=3)) == pytest.approx([100])
    with pytest.raises(InputError, match="a plot has 3 subplots, but SUBPLOTS is 2"):
        one_plot([30, 31, 32], columns={**columns, "subplot": [1, 2, 3]}, subplots=2)
