"""Plots, strata, stands and felled trees as other people's tables give them."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from shapely.geometry import box

from forest_carbon.core import fit_equation, plantation_carbon, regional_carbon
from support.sheets import answer, questions, said, saved

PLOTS = "plot,stratum,agb_tha|1,TXG,250|2,TXG,280|3,TXB,150|4,TXB,170"


OWN = {"model": "own", "factor": 1}


def estimate(folder, strata, plots=PLOTS, **options):
    return regional_carbon(saved(folder, plots, "plots.csv"), saved(folder, strata, "strata.csv"), **options)


def test_the_areas_of_two_years_are_a_question(tmp_path):
    strata = "Năm,Trạng thái,Diện tích (ha)|2020,TXG,1200|2020,TXB,800|2020,TXN,50|2025,TXG,1000|2025,TXB,500"
    numbers = estimate(tmp_path, strata, **answer(questions(estimate, tmp_path, strata)["census"])).numbers
    assert (numbers["AREA_HA"], numbers["UNSAMPLED_HA"], numbers["AGB_THA"]) == pytest.approx((1500, 0, 230))
    assert estimate(tmp_path, strata.replace("Năm", "Năm trồng")).numbers["AREA_HA"] == 3500


def test_square_metres_and_shares_are_questions(tmp_path):
    strata = "stratum,area|TXG,12500000|TXB,34000000"
    asked = questions(estimate, tmp_path, strata)["strata_area"]
    assert estimate(tmp_path, strata, **answer(asked)).numbers["AREA_HA"] == pytest.approx(4650)
    for shares in ("stratum,Area (%)|TXG,40|TXB,60", "stratum,area|TXG,40%|TXB,60%"):
        assert "TOTAL_AREA" in str(questions(estimate, tmp_path, shares)["strata_area"])
        numbers = estimate(tmp_path, shares, total_area=500).numbers
        assert (numbers["AREA_HA"], numbers["AGB_THA"]) == pytest.approx((500, 202))
    assert estimate(tmp_path, "stratum,area (km2)|TXG,4|TXB,6").numbers["AREA_HA"] == pytest.approx(1000)


def test_the_medium_class_is_no_mean_and_a_total_in_any_column_is_no_stratum(tmp_path):
    plots = "plot,stratum,agb_tha|1,Giàu,250|2,Giàu,280|3,Trung bình,150|4,Trung bình,170"
    numbers = estimate(tmp_path, "TT,stratum,area|1,Giàu,10|2,Trung bình,20|3,Tổng cộng,30", plots).numbers
    assert (numbers["AREA_HA"], numbers["UNSAMPLED_HA"]) == (30, 0)


def test_ground_that_is_not_forest_is_no_stratum_whatever_plot_lies_on_it(tmp_path):
    strata, plots = "stratum,area|TXG,10|TXB,10|NN,80|MN,5", PLOTS + "|5,NN,200"
    result = estimate(tmp_path, strata, plots)
    assert [result.numbers[name] for name in ("AREA_HA", "UNSAMPLED_HA", "NON_FOREST_HA")] == [20, 0, 85]
    assert list(result.problems["kind"]) == ["non_forest"] and "read as farmland" in said(result)
    assert estimate(tmp_path, strata, plots, codes="NN=forest").numbers["AREA_HA"] == 100
    assert list(questions(estimate, tmp_path, strata, plots + "|6,NN,180|7,NN,150")) == ["non_forest"]


def test_minnesota_is_no_lake(tmp_path):
    plots = "plot,stratum,agb_tha|1,MN,25|2,MN,28|3,WI,15|4,WI,17"
    assert estimate(tmp_path, "stratum,area|MN,10|WI,10", plots).numbers["AREA_HA"] == 20


@pytest.mark.parametrize(
    ("header", "factor"), [("AGB (Mg C/ha)", 0.47), ("AGB (kg/ha)", 1000), ("tCO2e/ha", 0.47 * 44 / 12)]
)
def test_a_stock_is_read_in_the_unit_of_its_header(header, factor):
    plots = pd.DataFrame({"stratum": "A", header: [100 * factor, 140 * factor]})
    result = regional_carbon(plots, pd.DataFrame({"stratum": ["A"], "area": 1}), agb_field=header)
    assert result.numbers["AGB_THA"] == pytest.approx(120)


def test_a_stock_beyond_belief_is_reported(tmp_path):
    assert "9,999 t/ha is implausible" in said(estimate(tmp_path, "stratum,area|TXG,1|TXB,1", PLOTS + "|5,TXB,9999"))


def test_a_plot_counts_once_and_at_one_visit_but_numbers_may_restart_by_stratum(tmp_path):
    strata = "stratum,area|A,1|B,1"
    again = estimate(tmp_path, strata, "plot,stratum,agb_tha|1,A,100|2,A,200|2,A,200|1,B,0|2,B,200")
    assert (again.whole["n_plots"], again.numbers["AGB_THA"]) == (4, 125)
    visits = "plot,stratum,year,agb_tha|1,A,2015,100|2,A,2015,200|1,A,2020,120|2,A,2020,220"
    latest = answer(questions(estimate, tmp_path, strata, visits)["census"])
    assert estimate(tmp_path, strata, visits, **latest).numbers["AGB_THA"] == 170


def test_plots_that_were_not_measured_are_counted_by_stratum(tmp_path):
    plots = "plot,stratum,agb_tha,flags|1,A,100,|2,A,200,|3,A,,not_visited"
    assert "not measured, by stratum: A: 1." in estimate(tmp_path, "stratum,area|A,1", plots).html()


def test_an_unused_column_of_clusters_is_warned_of():
    plots = pd.DataFrame({"stratum": "A", "agb_tha": range(6), "Số hi": [1, 1, 2, 2, 3, 3], "lat": 13.0})
    plots["lon"] = [108.1, 108.101, 108.3, 108.301, 108.5, 108.501]
    assert "choose the column as CLUSTER" in said(regional_carbon(plots, pd.DataFrame({"stratum": ["A"], "area": 1})))


def test_a_volume_in_cubic_metres_beside_areas_is_a_question(tmp_path):
    path = saved(tmp_path, "Lô,Trữ lượng (m3),Diện tích (ha)|a,250,2.5|b,520,4")
    asked = questions(plantation_carbon, path, **OWN)["volume_unit"]
    assert plantation_carbon(path, **OWN, **answer(asked)).totals["AGB_T"] == pytest.approx(770)
    assert plantation_carbon(path, **OWN, accept="volume_unit").totals["AGB_T"] == pytest.approx(2705)


def test_stems_and_sizes_can_show_that_a_volume_is_per_hectare(tmp_path):
    path = saved(tmp_path, "Lô,D1.3,Hvn,N/ha,Trữ lượng (m3),Diện tích (ha)|a,12,14,1300,100,2.5|b,13,16,1250,130,4")
    assert plantation_carbon(path, **OWN).totals["AGB_T"] == pytest.approx(770)


def test_a_stand_counts_once_and_at_one_visit(tmp_path):
    twice = saved(tmp_path, "Khoảnh,Lô,V/ha,area|1,a,100,2|1,a,100,2|2,a,100,2")
    assert plantation_carbon(twice, **OWN).totals["AREA_HA"] == 4
    years = saved(tmp_path, "Lô,Năm,V/ha,area|a,2020,60,2|a,2024,100,2")
    latest = answer(questions(plantation_carbon, years, **OWN)["census"])
    assert plantation_carbon(years, **OWN, **latest).totals["AGB_T"] == 200


def test_ground_under_two_stands_counts_once():
    shapes = [box(500_000, 1_400_000, 500_000 + width, 1_400_100) for width in (300, 100)]
    stands = gpd.GeoDataFrame({"volume_ha": [100.0, 50.0]}, geometry=shapes, crs="EPSG:32648")
    result = plantation_carbon(stands, **OWN)
    assert (result.totals["AREA_HA"], result.totals["AGB_T"]) == pytest.approx((3, 250), rel=2e-3)
    assert "overlap another polygon" in said(result)


@pytest.mark.parametrize("numbered", [True, False])
def test_a_felled_tree_on_several_rows_counts_once(numbered):
    dbh = np.linspace(6, 50, 18)
    mass = 0.12 * dbh**2.4 * np.random.default_rng(1).lognormal(0, 0.2, 18)
    trees = pd.DataFrame({"tree": range(18), "dbh": dbh, "AGB": mass}).drop(columns=[] if numbered else "tree")
    fit = fit_equation(pd.concat([trees.assign(sample=n) for n in range(4)]), form="d", splits=0)
    assert len(fit.rows) == 18 and "more than once" in said(fit)
