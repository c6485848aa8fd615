import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import InputError, plot_carbon
from forest_carbon.core.inventory.coordinates import degrees
from support import flags, plots_in, trees_of

# Buôn Ma Thuột, 108.05°E 12.67°N, in VN-2000 TM-3 108°30′, to the kilometre.
EASTING, NORTHING = 451_000, 1_401_000


@pytest.mark.parametrize(
    ("plot_ids", "tree_ids", "counts"),
    [
        (["01", "02"], ["1", 1.0, "1.0", " 2 "], [3, 1]),
        (["otc 1", "OTC-2"], ["OTC1", "Otc 01", "2"], [2, 1]),
        (["1", "01"], ["1", "01", "01", "1.0"], [1, 2]),
        (["1.1", "1.10"], ["1.1", "1.10", "1.10"], [1, 2]),
    ],
)
def test_ids_match_through_spellings_unless_that_would_merge_two_plots(plot_ids, tree_ids, counts):
    result = plot_carbon(plots_in("CH", "NE").assign(plot=plot_ids), trees_of([30] * len(tree_ids), plot=tree_ids))
    assert list(result.plots["n_trees"]) == counts
    assert len(result.problems) == len(tree_ids) - sum(counts)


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
    with pytest.raises(InputError, match=r"No plot lies in an eco-region.*EPSG:9218"):
        plot_carbon(plots, trees_of(30), crs="EPSG:9209")


def test_one_table_is_enough_where_the_trees_carry_coordinates_and_areas():
    plots = plots_in("CH", "NE", area_ha=[0.1, 0.05], forest_type=["khộp", "evergreen"])
    trees = trees_of([30, 20, 25], plot=["A", "A", "B"])
    apart, together = plot_carbon(plots, trees).plots, plot_carbon(None, trees.merge(plots)).plots
    fields = ["plot", "ecoregion", "forest", "stems_ha", "agb_tha"]
    pd.testing.assert_frame_equal(together[fields], apart[fields], check_dtype=False)


def test_an_unknown_forest_type_gets_no_number():
    plots = plots_in("CH", "CH", "CH", forest_type=["Rừng thông", "Rừng gỗ thường xanh giàu", None])
    found = plot_carbon(plots, trees_of([30] * 3, plot=list("ABC"))).plots
    assert list(found["agb_tha"].isna()) == [True, False, False]
    assert "type_assumed" in flags(found.iloc[2])
