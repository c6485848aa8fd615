"""Plots and strata as other people's tables give them."""

import pandas as pd
import pytest

from forest_carbon.core import regional_carbon
from support.sheets import answer, questions, said, saved

PLOTS = "plot,stratum,agb_tha|1,TXG,250|2,TXG,280|3,TXB,150|4,TXB,170"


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
    assert "9,999 t/ha is hard to believe" in said(
        estimate(tmp_path, "stratum,area|TXG,1|TXB,1", PLOTS + "|5,TXB,9999")
    )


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
    assert "choose it as CLUSTER" in said(regional_carbon(plots, pd.DataFrame({"stratum": ["A"], "area": 1})))
