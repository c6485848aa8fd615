"""The stand tables and real plots that the papers' equations must reproduce."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import plot_carbon
from support import ALL_STEMS, NO_FILLS, equation_file, flags, one_plot, plots_in, trees_of

SITES = ["HT00", "HT01", "HT02", "NA01"]
# Dung et al. 2012, Table 3-25: stems per ha and the mean tree of each site, and of all four.
MEAN_TREES = pd.DataFrame(
    {
        "plot": [*SITES, "all"],
        "count": [681, 481, 503, 539, 551],
        "dbh": [14.2, 29.0, 27.4, 27.2, 24.5],
        "height": [12.2, 19.3, 19.5, 17.3, 17.1],
        "wood_density": [0.4835, 0.6264, 0.5923, 0.5044, 0.5519],
    }
)
PER_SITE = {
    "AGB": [
        "0.4365*D^2.1485*WD^1.0669",
        "0.1653*D^2.4726*WD^0.8996",
        "0.2832*D^2.3540*WD^1.1486",
        "227.61*((D/100)^2*H)^0.7602",
    ],
    "BOLE": [
        "0.2711*D^2.2313*WD^1.0824",
        "0.1637*D^2.4253*WD^0.9749",
        "0.1679*D^2.4118*WD^0.9477",
        "0.3280*D^2.2109*WD^1.0766",
    ],
    "BRANCH": [
        "0.0676*D^2.0841*WD^1.0728",
        "0.0035*D^2.9034",
        "0.1040*D^2.2070*WD^2.0661",
        "0.0843*D^2.0475*WD^1.4191",
    ],
}


def test_dungs_tables_3_18_3_20_and_3_25_through_an_equation_file_with_its_own_regions(tmp_path):
    rows = [
        {"formula": f"{part} = {formula}", "when": f"ecoregion = {site}"}
        for part, formulas in PER_SITE.items()
        for site, formula in zip(SITES, formulas)
    ]
    plots = pd.DataFrame({"plot": SITES, "region": SITES})
    found = plot_carbon(
        plots, MEAN_TREES[:4], plot_area=1, parts=True, equation_file=equation_file(tmp_path, *rows)
    ).plots
    assert list(found["agb_tha"]) == pytest.approx([40.9, 215.6, 189.2, 148.0], rel=0.01)
    assert list(found["bole_tha"]) == pytest.approx([31.3, 175.8, 150.8, 125.6], rel=0.01)
    assert list(found["branch_tha"]) == pytest.approx([5.3, 29.6, 26.4, 14.9], rel=0.01)


def test_the_general_rows_of_those_tables_come_from_the_bundled_set():
    found = plot_carbon(None, MEAN_TREES[4:], plot_area=1, parts=True, equations="dung2012").plots.iloc[0]
    assert [found["agb_tha"], found["bole_tha"], found["branch_tha"]] == pytest.approx([138.1, 111.4, 17.3], rel=0.01)


def test_dungs_table_4_15_of_bamboo_by_age_class():
    culms = pd.DataFrame(
        {
            "plot": list("ABCD"),
            "age": ["I", "II", "III", ""],
            "count": [248, 260, 414, 922],
            "dbh": [8.21, 8.44, 8.28, 8.31],
            "height": [12.49, 12.71, 12.56, 12.59],
        }
    )
    result = plot_carbon(None, culms, plot_area=1, forest_type="bamboo", equations="dung2012-bamboo-age")
    assert list(result.plots["agb_tha"]) == pytest.approx([2.44, 3.35, 6.47, 12.33], rel=0.01)
    assert list(result.trees["equation"]) == [f"dung2012-T-0{number}" for number in (5, 6, 7, 8)]


@pytest.mark.parametrize(
    ("stems", "density", "agb"),
    [
        ([533, 113, 28, 4, 3], 0.4835, 44.80),
        ([179, 142, 73, 34, 23, 14, 8, 3], 0.6264, 206.90),
        ([173, 136, 102, 53, 23, 7, 5, 1, 1], 0.5923, 192.83),
        ([194, 127, 118, 59, 25, 12, 2, 2], 0.5044, 168.47),
    ],
)
def test_the_class_tallies_of_dungs_table_3_5(stems, density, agb):
    columns = {"count": stems, "wood_density": density}
    result = one_plot(10.0 * np.arange(1, len(stems) + 1), columns=columns, plot_area=1, equations="dung2012")
    assert result.plots["agb_tha"][0] == pytest.approx(agb, abs=0.006)


@pytest.mark.parametrize(
    ("name", "agb"), [("11_AGB_ONC2", 103.0868), ("17_AGB_ONC3", 82.6228), ("83_AGB_ONC3", 159.0241)]
)
def test_hung2012_on_the_real_plots(shared, name, agb):
    folder = shared / "nfi-plots"
    options = {"equations": "hung2012", "height": "Hreg_m", "plot_area": 1, "ignore": ALL_STEMS, **NO_FILLS}
    result = plot_carbon(folder / "plots.csv", folder / f"ODV{name}.csv", **options)
    assert result.plots["agb_tha"].max() == pytest.approx(agb, abs=5e-5)


def test_the_ca_mau_workbook_runs_as_it_is_and_its_komiyama_rows_agree(shared):
    result = plot_carbon(None, shared / "mangrove" / "ca-mau-2012.xlsx", forest_type="mangrove", subplots=6)
    trees, plots = result.trees, result.plots
    live = trees["Status (live/1/2/3)"] == "L"
    komiyama = trees["source for allometry"] == "Komiyama et al. (2005)"
    assert komiyama.sum() == 500
    own = trees[komiyama & live]
    assert list(own["agb_kg"]) == pytest.approx(list(own["Total AGB (kg)"].astype(float)), rel=1e-6)
    assert (len(plots), plots["n_trees"].sum(), plots["n_dead"].sum()) == (9, live.sum(), (~live).sum())
    by_subplot = (trees["agb_kg"] / 1000 / trees["Sub-plot area (ha)"]).groupby(trees["Plot"]).sum()
    assert list(plots["agb_tha"]) == pytest.approx(list(by_subplot[plots["Plot"]] / 6))


def test_ca_mau_without_its_densities_comes_within_a_tenth(shared):
    path, options = shared / "mangrove" / "ca-mau-2012.xlsx", {"forest_type": "mangrove", "subplots": 6}
    measured = plot_carbon(None, path, **options)
    header = next(header for header in measured.trees if "densit" in header.lower())
    filled = plot_carbon(None, path, ignore=header, **options)
    assert not (filled.trees["wd_source"] == "measured").any()
    assert filled.plots["agb_tha"].mean() == pytest.approx(measured.plots["agb_tha"].mean(), rel=0.1)


def test_auto_gives_each_forest_type_its_set_in_english_or_vietnamese():
    types = ["Rừng thường xanh", "rung khop", "Bamboo", "Keo lai", "RỪNG NGẬP MẶN"]
    trees = trees_of([10.0] * 5, list("ABCDE"), height=12.0, wood_density=0.6, age=5)
    found = plot_carbon(plots_in(*["SE"] * 5, forest_type=types), trees).trees
    volume = 0.5 * np.pi / 4 * 0.1**2 * 12
    factor = 3.01307 - 2.44459 * np.log(10) - 1.0171 - 2.06212 * np.log(12) + 1.54556 * np.log(600)
    by_hand = [
        0.647261 * 72**0.930852,
        0.06203 * 10**2.26430 * 12**0.51415 * 0.6**0.79456,
        0.1726 * 10**2.0545,
        1000 * volume * factor,
        0.251 * 0.6 * 10**2.46,
    ]
    assert list(found["agb_kg"]) == pytest.approx(by_hand)
    assert found["bgb_kg"][4] == pytest.approx(0.199 * 0.6**0.899 * 10**2.22)


def test_a_culm_in_a_mixed_plot_takes_the_bamboo_equation():
    trees = one_plot([8.0, 8.0, 8.0], columns={"species": ["Luồng", "Bambusa sp.", "Vatica odorata"]}).trees
    assert list(trees["equation"]) == ["dung2012-T-08", "dung2012-T-08", "huy2016-t9-NCC"]
    assert "bamboo_culm" in flags(trees.iloc[0])


@pytest.mark.parametrize(
    ("equations", "dbh", "columns", "expected"),
    [
        ("huy2016-wdclass", 20, {"wood_density": 0.40}, "huy2016-t5-light"),
        ("huy2016-wdclass", 20, {"wood_density": 0.60, "height": 15}, "huy2016-t7-medium"),
        ("huy2016-wdclass", 20, {}, "huy2016-t5-national"),
        ("huy2016-family", 20, {"family": "Leguminosae", "height": 15}, "huy2016-t7-Fabaceae"),
        ("huy2016-family", 20, {"family": "Theaceae", "height": 15}, "huy2016-t7-others"),
        ("huy2016-family", 20, {"height": 15}, "huy2016-t7-national"),
        ("huy2014", 20, {"wood_density": 0.5}, "huy2014-t15-NCC"),
        ("huy2016-dipterocarp-genus", 23, {"species": "Shorea obtusa"}, "huy2016-dipterocarp-S1"),
        ("huy2016-dipterocarp-genus", 24, {"species": "Shorea obtusa"}, "huy2016-dipterocarp-M1"),
        ("dung2012-taxon", 20, {"species": "Endospermum sinensis", "height": 15}, "dung2012-Sp-02"),
        ("dung2012-taxon", 20, {"species": "Castanopsis sp.", "height": 15}, "dung2012-F-03"),
        ("dung2012-bamboo-age", 4, {"age": "III", "height": 8}, "dung2012-T-08"),  # T-07 is negative here
    ],
)
def test_conditions_choose_the_row(equations, dbh, columns, expected):
    assert one_plot(dbh, columns=columns, equations=equations, **NO_FILLS).trees["equation"][0] == expected


def test_d3_takes_the_diameter_in_centimetres():
    columns = {"species": "Dipterocarpus", "wood_density": 0.627}
    assert one_plot(20.4, columns=columns, equations="huy2016-dipterocarp-genus-all").trees["agb_kg"][
        0
    ] == pytest.approx(141.6, abs=0.05)


def test_parts_are_given_beside_the_biomass_and_never_summed_into_it():
    columns = {"height": 20.0, "wood_density": 0.55}
    tree = one_plot(30, "CH", columns, parts=True).trees.iloc[0]
    assert tree["agb_kg"] == pytest.approx(623.56, abs=0.005)
    assert tree["vol_m3"] == pytest.approx(0.5 * np.pi * 0.15**2 * 20)
    assert tree["branch_kg"] == pytest.approx(0.02426 * 30**2.54939 * 0.55)
    assert tree["leaf_kg"] == pytest.approx(0.2227 * 990**0.6288)


def test_published_curves_give_heights_and_volumes_where_none_was_measured():
    tree = one_plot(30, height_curve="dung2012-H-03", volume_equation="dung2012-V-03", parts=True).trees.iloc[0]
    height = -12.6342 + 21.9010 * np.log10(30)
    assert (tree["h_used"], tree["h_source"]) == (pytest.approx(height), "published")
    assert tree["vol_m3"] == pytest.approx(0.000180 * 30**1.4773 * height**1.1302)
