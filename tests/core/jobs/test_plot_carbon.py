import geopandas as gpd
import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import InputError, plot_carbon, sample_inventory
from support import ALL_STEMS, NO_FILLS, flags, one_plot, plots_in, trees_of

TREE = {"height": 20.0, "wood_density": 0.55}


@pytest.mark.parametrize(("region", "kg"), [("CH", 623.56), ("NCC", 440.72), ("RRD", 460.80)])
def test_a_single_tree_from_mass_to_co2e(region, kg):
    result = one_plot(30.0, region, TREE)
    tree, plot = result.trees.iloc[0], result.plots.iloc[0]
    assert tree["agb_kg"] == pytest.approx(kg, abs=0.005)
    assert list(tree[["bgb_kg", "c_kg", "co2e_kg"]]) == pytest.approx(
        [kg * 0.205, kg * 1.205 * 0.47, kg * 1.205 * 0.47 * 44 / 12], rel=2e-5
    )
    assert list(plot[["n_trees", "stems_ha", "ba_m2ha"]]) == pytest.approx([1, 10, 10 * np.pi * 0.15**2])
    assert list(plot[["agb_tha", "bgb_tha", "c_tha", "co2e_tha"]]) == pytest.approx(
        list(tree[["agb_kg", "bgb_kg", "c_kg", "co2e_kg"]] / 100)
    )


@pytest.mark.parametrize(("count", "options", "ratio"), [(28, {}, 0.205), (29, {}, 0.235), (29, {"root_shoot": 0}, 0)])
def test_roots_depend_on_the_plots_biomass(count, options, ratio):
    plot = one_plot(30.0, columns={**TREE, "count": count}, **options).plots.iloc[0]  # 123.4 and 127.8 t/ha
    assert plot["bgb_tha"] == pytest.approx(ratio * count * 4.4072, rel=1e-4)


def test_plot_without_trees_is_zero_not_missing():
    plot = plot_carbon(plots_in("NCC", "CH"), trees_of(30.0)).plots.iloc[1]
    assert list(plot[["n_trees", "agb_tha", "agb_se", "co2e_tha"]]) == [0, 0, 0, 0]
    assert flags(plot) == {"no_trees"}


def test_a_tree_that_cannot_be_computed_keeps_its_row_and_flags_its_plot():
    result = plot_carbon(plots_in("NCC", "CH"), trees_of([30, "gãy", None], plot=["A", "A", "B"], **TREE))
    assert list(result.trees["agb_kg"].isna()) == [False, True, True]
    assert result.plots["agb_tha"][0] == pytest.approx(4.4072, abs=1e-4)
    assert result.plots.loc[1, ["agb_tha", "agb_se", "stems_ha", "co2e_tha"]].isna().all()
    assert [flags(row) for _, row in result.plots.iterrows()] == [{"trees_skipped"}] * 2
    assert list(result.problems["line"]) == [3, 4]


def test_trees_of_an_unknown_plot_are_reported():
    result = plot_carbon(plots_in("NCC"), trees_of([30, 40], plot=["A", "Z"]))
    assert list(result.problems.loc[0, ["line", "plot", "column", "kind"]]) == [3, "Z", "plot", "unknown_plot"]
    assert result.plots["n_trees"][0] == 1 and len(result.trees) == 2


def test_duplicate_plot_ids_stop_the_run_with_examples():
    with pytest.raises(InputError, match=r'plot ids are duplicated, such as "A" \(lines 2, 3\)'):
        plot_carbon(plots_in("NCC", "CH").assign(plot="A"), trees_of(30))


def test_no_tree_matching_any_plot_stops_the_run_with_examples():
    with pytest.raises(InputError, match=r'tree table are "Z"; the ids in the plot table are "A"'):
        plot_carbon(plots_in("NCC"), trees_of(30, plot="Z"))


def test_dead_stems_are_left_out_and_counted():
    trees = trees_of([30, 30, 30, None], plot=["A", "A", "B", "B"], status=["sống", "chết", "Dead", "dead"], **TREE)
    plots = plot_carbon(plots_in("NCC", "NCC"), trees).plots
    assert plots[["n_trees", "n_dead"]].to_numpy().tolist() == [[1, 1], [0, 2]]
    assert list(plots["agb_tha"]) == pytest.approx([4.4072, 0], abs=1e-4)
    assert flags(plots.iloc[1]) == {"no_trees", "dead_trees"}


def test_a_tree_outside_the_calibration_is_computed_and_its_share_is_told():
    result = one_plot([30.0, 100.0])
    small, large = 0.12843 * 30**2.409076, 0.12843 * 100**2.409076
    assert ["dbh_range" in flags(row) for _, row in result.trees.iterrows()] == [False, True]
    assert result.plots["range_pct"][0] == pytest.approx(100 * large / (small + large))


def test_ecoregions_hold_the_plain_mean_of_their_plots():
    trees = trees_of([30, 30, 30], plot=["A", "B", "B"], **TREE)
    regions = plot_carbon(plots_in("CH", "CH", "CH"), trees).ecoregions.set_index("ecoregion")
    assert list(regions.loc["CH", ["n_plots", "agb_tha"]]) == pytest.approx([3, 6.2356], abs=1e-4)
    assert regions.loc["NE", "n_plots"] == 0 and np.isnan(regions.loc["NE", "agb_tha"])


def test_frames_come_back_with_their_crs_and_index_and_are_not_modified():
    plots = plots_in("CH").set_axis([7])
    plots = gpd.GeoDataFrame(plots[["plot"]], geometry=gpd.points_from_xy(plots["lon"], plots["lat"]), crs=4326).to_crs(
        3405
    )
    trees = trees_of(30.0, **TREE, AGB_KG=1)
    before = plots.copy(), trees.copy()
    result = plot_carbon(plots, trees, plot_area=1.0)
    assert result.plots.crs == plots.crs and result.plots.geometry.equals(plots.geometry)
    assert result.plots.loc[7, "agb_tha"] == pytest.approx(0.62356, abs=1e-5)
    assert result.trees["AGB_KG_in"][0] == 1
    assert plots.equals(before[0]) and trees.equals(before[1])


@pytest.mark.parametrize("seed", range(3))
def test_shuffling_the_rows_changes_no_result(seed):
    sample = sample_inventory(seed, 20)
    plots, trees = sample.plots, sample.trees
    ordered = plot_carbon(plots, trees, parts=True)
    shuffled = plot_carbon(plots.sample(frac=1, random_state=seed), trees.sample(frac=1, random_state=seed), parts=True)
    pd.testing.assert_frame_equal(shuffled.plots.sort_index(), ordered.plots, rtol=1e-9, atol=0)
    pd.testing.assert_frame_equal(shuffled.trees.sort_index(), ordered.trees, rtol=1e-9, atol=0)
    assert (ordered.trees["agb_kg"].dropna() > 0).all() and ordered.plots["ecoregion"].nunique() >= 6


def test_the_sample_is_seeded_says_it_is_synthetic_and_reaches_every_region():
    sample = sample_inventory()
    assert sample.trees.equals(sample_inventory().trees) and not sample.trees.equals(sample_inventory(2).trees)
    assert set(sample.plots["note"]) == {"synthetic"}
    assert plot_carbon(sample.plots, sample.trees).ecoregions["n_plots"].min() > 0


@pytest.mark.parametrize(
    ("plot", "stems", "basal_area", "huy", "hung", "filled"),
    [
        (11, 816, 20.9336, 108.6857, 103.0868, 95),
        (17, 1093, 19.7050, 89.7893, 82.6228, 74),
        (83, 693, 29.1684, 165.3020, 159.0241, 135),
    ],
)
def test_the_real_plots(shared, plot, stems, basal_area, huy, hung, filled):
    def result(**options):
        trees = next((shared / "nfi-plots").glob(f"ODV{plot}_*"))
        return (
            plot_carbon(shared / "nfi-plots" / "plots.csv", trees, plot_area=1, ignore=ALL_STEMS, **options)
            .plots.set_index("ODV")
            .loc[str(plot)]
        )

    found = result(equations="huy2016", **NO_FILLS)
    assert list(found[["n_trees", "ba_m2ha", "agb_tha"]]) == pytest.approx([stems, basal_area, huy], abs=1e-4)
    assert result(equations="hung2012", height="Hreg_m", **NO_FILLS)["agb_tha"] == pytest.approx(hung, abs=1e-4)
    assert result(fill_density=False)["agb_tha"] == pytest.approx(filled, rel=0.015)


def test_acacia_takes_the_factor_of_the_plots_mean_tree():
    dbh, height = np.array([8.0, 12.0, 16.0]), np.array([12.0, 14.0, 16.0])
    trees = one_plot(dbh, columns={"height": height, "age": 6}, forest_type="acacia").trees
    factor = 3.01307 - 2.44459 * np.log(12) - 0.10171 * 12 - 2.06212 * np.log(14) + 1.54556 * np.log(12 * 14 * 6)
    assert list(trees["agb_kg"]) == pytest.approx(list(1000 * 0.5 * np.pi / 4 * (dbh / 100) ** 2 * height * factor))


def test_the_year_of_planting_gives_the_age_where_the_survey_has_a_date():
    trees = trees_of([12.0] * 3, list("ABC"), height=14.0)
    plots = plots_in("CH", "NCC", "NE", **{"Năm trồng": [2019, 0, 2027], "Ngày điều tra": "10/03/2025"})
    found = plot_carbon(plots, trees, forest_type="acacia")
    aged = one_plot(12.0, columns={"height": 14.0, "age": 6}, forest_type="acacia")
    assert found.plots["agb_tha"][0] == pytest.approx(aged.plots["agb_tha"][0])
    assert list(found.plots["flags"].str.contains("bef_fallback")) == [False, True, True]
    assert list(found.problems["kind"]) == ["bad_age"]
