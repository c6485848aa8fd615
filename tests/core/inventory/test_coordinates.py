"""Coordinates in columns: degrees, metres, or no location at all."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import InputError, plot_carbon
from forest_carbon.core.inventory.coordinates import _east_and_north, _lie_within_plots, degrees, locate
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from support import flags, plots_in, trees_of
from support.sheets import answer, carbon, questions, stems

# Buôn Ma Thuột, 108.05°E 12.67°N, in VN-2000 TM-3 108°30′, to the kilometre.
EASTING, NORTHING = 451_000, 1_401_000


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


def gathered(columns):
    return [question.name for question in columns.findings.questions]


@pytest.mark.parametrize(("x", "asked"), [(990, []), (1010, ["crs"])])
def test_large_coordinates_need_a_coordinate_system(x, asked):
    columns = table(lon=[x], lat=[20])
    locate(columns, None)
    assert gathered(columns) == asked


@pytest.mark.parametrize(
    ("east", "located"),
    [([89], False), ([91], True), ([10.123] * 15 + [10.5] * 5, False), ([10.123] * 17 + [10.5] * 3, True)],
)
def test_east_and_north_are_a_place_if_too_large_or_precise_for_a_crown(east, located):
    assert (_east_and_north(table(E=east, N=[5] * len(east)))[0] is not None) == located


@pytest.mark.parametrize(
    ("x", "within"), [([10, 10.49], False), ([10, 10.51], True), ([1980, 1990], True), ([2000, 2010], False)]
)
def test_metres_within_a_plot_are_small_and_spread_out(x, within):
    columns = table(x=x, y=[5, 5])
    assert _lie_within_plots(columns.column("x", "lon"), columns.column("y", "lat"), np.zeros(2)) == within


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("18°05'32,0\" N", 18 + 5 / 60 + 32 / 3600),
        ("E 105 39 59", 105 + 39 / 60 + 59 / 3600),
        ("12°45.5′S", -12 - 45.5 / 60),
        ("105,25", 105.25),
        ("21o30'B", 21.5),
        ("18°75'", np.nan),
        ("1401000", np.nan),
    ],
)
def test_degrees_minutes_and_seconds(text, expected):
    assert degrees(text) == pytest.approx(expected, nan_ok=True)


def test_swapped_columns_are_swapped_back_and_flagged():
    plot = plot_carbon(plots_in("CH").rename(columns={"lon": "lat", "lat": "lon"}), trees_of(30)).plots.iloc[0]
    assert plot["ecoregion"] == "CH" and "swapped_axes" in flags(plot)


@pytest.mark.parametrize("values", [(EASTING, NORTHING), (NORTHING, EASTING), ("451.000", "1.401.000")])
def test_projected_columns_need_a_crs_and_the_zone_is_suggested(values):
    plots = pd.DataFrame({"plot": ["A"], "X": values[0], "Y": values[1], "area_ha": 0.1})
    with pytest.raises(InputError, match=r"Choose their coordinate system.*108°30′ \(EPSG:9218; Đắk Lắk\)"):
        plot_carbon(plots, trees_of(30))
    place = plot_carbon(plots, trees_of(30), crs="EPSG:9218").plots.geometry[0]
    assert (place.x, place.y) == pytest.approx((108.05, 12.67), abs=0.01)


def test_a_wrong_zone_is_named_as_the_likely_cause():
    plots = pd.DataFrame({"plot": ["A"], "X": EASTING, "Y": NORTHING, "area_ha": 0.1})
    with pytest.raises(InputError, match=r"need an eco-region, but none of the plots is inside one.*EPSG:9218"):
        plot_carbon(plots, trees_of(30), crs="EPSG:9209")


def test_coordinates_in_an_unknown_system_can_be_left_aside(tmp_path):
    plots = "plot,x,y,area_ha|A,473624,5016592,0.1"
    asked = questions(carbon, tmp_path, "plot,dbh|A,20", plots)["crs"]
    assert stems(carbon(tmp_path, "plot,dbh|A,20", plots, **answer(asked))) == {"A": 10}


def test_metres_within_a_plot_are_no_place(tmp_path):
    result = carbon(tmp_path, "plot,X,Y,dbh|A,0.5,19.5,21|A,8.8,3.2,34")
    assert result.problems.empty and "geometry" not in result.plots
