"""The area that was searched for each tree, and the column that gives it."""

from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import InputError, plot_carbon
from forest_carbon.core.inventory.plot_areas import (
    _is_of_the_trees,
    _is_uneven,
    _may_be_areas,
    _other_columns,
    _warn_of_other_areas,
)
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from support import flags, one_plot, plots_in, trees_of
from support.sheets import answer, carbon, questions, said, stems


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


@pytest.mark.parametrize(
    ("values", "possible"),
    [
        ([500] * 49 + [np.nan] * 51, False),
        ([500] * 51 + [np.nan] * 49, True),
        ([500] * 91 + [0] * 9, True),
        ([500] * 89 + [0] * 11, False),
        ([400, 500, 600], True),
        ([300, 400, 500, 600, 700], False),
    ],
)
def test_areas_are_few_sizes_given_on_most_rows(values, possible):
    assert _may_be_areas(table(zz=values).column("zz")) == possible


@pytest.mark.parametrize(
    ("value", "possible"),
    [
        (0.0009, False),
        (0.0011, True),
        (24, False),
        (26, True),
        (9_900, True),
        (10_100, False),
        (1890, True),
        (1910, False),
        (2090, False),
        (2110, True),
    ],
)
def test_an_area_is_a_usual_size_and_no_year(value, possible):
    assert _may_be_areas(table(zz=[value]).column("zz")) == possible


@pytest.mark.parametrize(("value", "uneven"), [(100, True), (200, False)])
def test_a_small_round_number_is_less_likely_an_area(value, uneven):
    assert _is_uneven(table(zz=[value]).column("zz")) == uneven


@pytest.mark.parametrize(("value", "hectares"), [(5.9, 5.9), (6.1, 0.00061)])
def test_a_large_number_without_a_unit_is_square_metres(value, hectares):
    columns = table(areaparc=[value] * 3)
    ((_, area),) = _other_columns(
        SimpleNamespace(table=SimpleNamespace(rows_of="trees")), SimpleNamespace(columns=columns)
    )
    assert area == pytest.approx(hectares)


@pytest.mark.parametrize(("area", "warned"), [(0.1019, False), (0.1021, True)])
def test_a_column_of_areas_may_round_the_typed_area(area, warned):
    columns = table(plot_area=[area])
    _warn_of_other_areas(0.1, columns)
    assert bool(columns.findings.notices) == warned


@pytest.mark.parametrize(("radii", "of_the_trees"), [(6, False), (7, True)])
def test_many_radii_in_one_plot_are_of_the_crowns(radii, of_the_trees):
    column = table(radius=1.0 + np.arange(radii)).column("radius", "radius")
    assert _is_of_the_trees(column, np.zeros(radii, dtype=np.int64), None, np.array([np.nan])) == of_the_trees


def stems_ha(result):
    return list(result.plots["stems_ha"])


def test_a_row_takes_its_own_area_then_its_class_then_the_plots():
    result = one_plot([10, 10, 30, 4], columns={"tree area": [0.002, None, None, None]}, nested=[(20, 0.05), (6, 0.01)])
    assert list(result.trees["per_ha"]) == [500, 100, 20, 10]
    assert "below_threshold" in flags(result.trees.iloc[3])


def test_a_class_starts_at_its_diameter():
    assert stems_ha(one_plot([19.9, 20.0], nested=[(6, 0.01), (20, 0.1)])) == [110]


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
    with pytest.raises(InputError, match="the median is 500, which is implausible if the unit is ha"):
        plot_carbon(plots.assign(area=500), trees_of(30))
    assert stems_ha(plot_carbon(plots.assign(area=500), trees_of(30), area_unit="m2")) == [20]
    assert stems_ha(plot_carbon(plots.assign(**{"Diện tích (m²)": 500}), trees_of(30))) == [20]


def test_sides_of_subplots_on_the_rows_of_the_trees(tmp_path):
    trees = "plot,Ukuran petak (m),dbh|A,5 x 5,6|A,20 x 20,30"
    assert stems(carbon(tmp_path, trees, plot_area=None)) == {"A": 425}
    assert "areas in this column differ" in said(carbon(tmp_path, trees, plot_area=0.04))


def test_the_radius_of_a_crown_is_not_that_of_the_plot(tmp_path):
    trees = "|".join(["plot,dbh,radius", *(f"A,{20 + tree},{2 + tree / 10}" for tree in range(9))])
    assert "area" in questions(carbon, tmp_path, trees, plot_area=None)


def test_the_area_of_the_stand_gives_way_to_that_of_the_plot(tmp_path):
    trees = "|".join(["plot,area,areaparc,dbh", *(f"A,42.4,500,{10 + tree / 10}" for tree in range(50))])
    asked = questions(carbon, tmp_path, trees, plot_area=None)["units"]
    assert stems(carbon(tmp_path, trees, plot_area=None, **answer(asked))) == {"A": 1000}


@pytest.mark.parametrize(
    "plots",
    [
        "plot,length (m),width (m)|A,25,20|B,50,20",
        "Parcela,Largo,Ancho|A,25,20|B,50,20",
        "plot,Chiều dài (m),Chiều rộng (m)|A,25,20|B,50,20",
        "plot,plot size|A,20x25|B,20 × 50 m",
    ],
)
def test_the_sides_of_a_plot_give_its_area(plots, tmp_path):
    assert stems(carbon(tmp_path, "plot,dbh|A,20|A,30|B,25", plots)) == {"A": 40, "B": 10}


@pytest.mark.parametrize(
    ("header", "cell", "hectares"),
    [("area", "20x25", 0.05), ("area", "500 m²", 0.05), ("area (m2)", "1.000", 0.1), ("radius", "10", np.pi / 100)],
)
def test_areas_as_crews_write_them(tmp_path, header, cell, hectares):
    assert stems(carbon(tmp_path, "plot,dbh|A,20", f"plot,{header}|A,{cell}"))["A"] == pytest.approx(1 / hectares)


def test_a_typed_area_does_not_beat_a_column_without_a_word(tmp_path):
    plots = "plot,area_m2|A,500"
    assert 'column "area_m2": the areas in this column differ' in said(
        carbon(tmp_path, "plot,dbh|A,20", plots, plot_area=0.1)
    )
    assert "areas in this column differ" not in said(carbon(tmp_path, "plot,dbh|A,20", plots, plot_area=0.05))
