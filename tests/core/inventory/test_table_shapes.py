"""Ordinary shapes of data: angle counts, sides, classes, nested plots, linked sheets, forms and rows of sums."""

from math import pi

import pandas as pd
import pytest

from forest_carbon.core import land_emissions, regional_carbon
from support.sheets import answer, basal_area, carbon, questions, said, saved, stems
from support.workbooks import write_sheets


def workbook(folder, **sheets):
    rows = {name: [line.split(",") for line in text.split("|")] for name, text in sheets.items()}
    return write_sheets(folder / "survey.xlsx", rows)


@pytest.mark.parametrize(
    ("trees", "plots"),
    [
        ("plot,dbh,BAF|A,20,2|A,40,2|B,20,4", None),
        ("plot,dbh|A,20|A,40|B,20", "plot,basal area factor (m2/ha)|B,4|A,2"),
    ],
)
def test_each_tree_of_an_angle_count_stands_for_the_factor(trees, plots, tmp_path):
    result = carbon(tmp_path, trees, plots, plot_area=None)
    assert list(result.plots["ba_m2ha"]) == pytest.approx([4, 4])
    assert stems(result) == pytest.approx({"A": 2 / (pi * 0.1**2) + 2 / (pi * 0.2**2), "B": 4 / (pi * 0.1**2)})


@pytest.mark.parametrize("headers", ["dbh (in),BAF", "dbh (cm),BAF (ft2/acre)"])
def test_a_factor_in_square_feet_per_acre(headers, tmp_path):
    result = carbon(tmp_path, f"plot,{headers}|A,12,20|A,16,20|A,20,20", plot_area=None)
    assert result.plots["ba_m2ha"][0] == pytest.approx(3 * 20 * 0.3048**2 / 0.40468564)


def test_an_angle_count_without_trees_is_zero(tmp_path):
    result = carbon(tmp_path, "plot,dbh|A,20|A,40", "plot,BAF|A,2|B,2")
    assert list(result.plots["ba_m2ha"]) == pytest.approx([4, 0])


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
    "trees",
    [
        "plot,dbh_from,dbh_to,count|A,10,20,3|A,20,30,2",
        "plot,DBH min (mm),DBH max (mm),count|A,100,200,3|A,200,300,2",
        "plot,dbh,count|A,10-20,3|A,20-30,2",
    ],
)
def test_a_class_counts_at_its_midpoint(trees, tmp_path):
    assert carbon(tmp_path, trees).plots["ba_m2ha"][0] == basal_area(15, 15, 15, 25, 25)


def nested(subplot_of_large_trees):
    small = [f"A,{subplot},{dbh + subplot},0.01" for subplot in (1, 2, 3, 4) for dbh in (10, 16)]
    return "|".join(["plot,subplot,dbh,subplot area (ha)", *small, f"A,{subplot_of_large_trees},60,0.25"])


def test_large_trees_without_a_subplot_count_once_on_the_whole_plot(tmp_path):
    assert stems(carbon(tmp_path, nested(""), plot_area=None, subplots=4)) == {"A": 8 / 0.04 + 1 / 0.25}


def test_large_trees_that_name_a_subplot_are_a_warning_with_an_answer(tmp_path):
    result = carbon(tmp_path, nested(1), plot_area=None, subplots=4)
    assert stems(result) == {"A": 8 / 0.04 + 1} and "ACCEPT=whole_plot" in result.warnings[0]
    assert stems(carbon(tmp_path, nested(1), plot_area=None, subplots=4, accept="whole_plot")) == {"A": 204}


def test_trees_reach_their_plot_through_a_sheet_that_lists_empty_subplots_too(tmp_path):
    book = workbook(
        tmp_path,
        plots="plot,lon,lat|A,108.1,13|B,108.2,13",
        subplots="subplot,plot,area (m2)|s1,A,100|s2,A,100|s3,B,100|s4,B,100|s5,B,200",
        trees="subplot,dbh|s1,20|s1,30|s2,25|s3,22",
    )
    result = carbon(tmp_path, book, plot_area=None)
    assert stems(result) == {"A": 150, "B": 25} and not result.warnings
    assert set(result.columns["table"]) == {"plots", "subplots", "trees"}


def test_an_export_of_odk_central(tmp_path):
    plots = (
        "SubmissionDate,site-plot_id,gps-Latitude,gps-Longitude,gps-Altitude,site-area_m2,KEY,Status"
        "|2025-03-01T08:00:00Z,P7,12.75,108.25,610,500,uuid:b,|2025-03-02T08:00:00Z,P8,19.2,105.0,90,250,uuid:a,"
    )
    trees = "size-dbh_cm,PARENT_KEY,KEY|20,uuid:a,uuid:a/t[1]|30,uuid:b,uuid:b/t[1]|25,uuid:b,uuid:b/t[2]"
    result = carbon(tmp_path, trees, plots)
    assert list(result.plots["ba_m2ha"]) == [basal_area(30, 25, area=0.05), basal_area(20, area=0.025)]
    assert stems(result) == {"P7": 40, "P8": 40} and list(result.plots["ecoregion"]) == ["CH", "NCC"]
    assert not result.warnings


def test_an_export_of_kobotoolbox(tmp_path):
    book = workbook(
        tmp_path,
        survey="plot_id,_gps_latitude,_gps_longitude,area_m2,_id,_status,_index"
        "|P7,12.75,108.25,500,901,submitted_via_web,1|P8,19.2,105.0,250,902,submitted_via_web,2",
        tree="tree/dbh_cm,_index,_parent_table_name,_parent_index|20,1,survey,2|30,2,survey,1|25,3,survey,1",
    )
    result = carbon(tmp_path, book, plot_area=None)
    assert list(result.plots["ba_m2ha"]) == [basal_area(30, 25, area=0.05), basal_area(20, area=0.025)]
    assert list(result.plots["ecoregion"]) == ["CH", "NCC"] and not result.warnings


def emissions(folder, label, areas, **options):
    """Two districts, and a third label with their sums. Rich forest loses 60 t C/ha, and poor forest 30."""
    a, b, c, d = areas
    rows = f"North,rich,poor,{a}|North,poor,bare,{b}|South,rich,poor,{c}|South,poor,bare,{d}"
    activity = saved(folder, f"district,from,to,area_ha|{rows}|{label},rich,poor,{a + c}|{label},poor,bare,{b + d}")
    stocks = saved(folder, "class,c_tha|rich,90|poor,30|bare,0", "stocks.csv")
    return land_emissions(activity=activity, stocks=stocks, years=1, **options)


def test_rows_that_sum_the_others_under_an_unknown_label_are_a_question(tmp_path):
    areas, once = (71, 33, 29, 17), (100 * 60 + 50 * 30) * 44 / 12
    asked = questions(emissions, tmp_path, "Lakeland", areas)["sum_row"]
    assert '"Lakeland"' in asked.seen
    assert emissions(tmp_path, "Lakeland", areas, **answer(asked)).numbers["NET_TY"] == pytest.approx(once)
    assert emissions(tmp_path, "Lakeland", areas, accept="sum_row").numbers["NET_TY"] == pytest.approx(2 * once)


def test_rows_of_the_whole_province_are_left_out(tmp_path):
    result = emissions(tmp_path, "Toàn tỉnh", (70, 30, 30, 20))
    assert result.numbers["NET_TY"] == pytest.approx((100 * 60 + 50 * 30) * 44 / 12) and "Toàn tỉnh" in said(result)


def test_a_sum_of_round_areas_may_be_chance_and_counts(tmp_path):
    plots = pd.DataFrame({"stratum": list("aabbcc"), "agb_tha": [90, 110, 190, 210, 290, 310]})
    result = regional_carbon(plots, saved(tmp_path, "stratum,area_ha|a,30|b,20|c,50"))
    assert result.numbers["AGB_THA"] == pytest.approx(0.3 * 100 + 0.2 * 200 + 0.5 * 300)


def test_a_stratum_that_sums_the_others_is_a_question(tmp_path):
    plots = pd.DataFrame({"stratum": list("aabbccdd"), "agb_tha": [90, 110] * 4})
    strata = saved(tmp_path, "stratum,area_ha|a,31|b,22|c,14|d,33|Lakeland,100")
    asked = questions(regional_carbon, plots, strata)["sum_row"]
    assert regional_carbon(plots, strata, **answer(asked)).strata["area_ha"].sum() == 100


def test_a_row_that_sums_the_trees_under_an_unknown_label_is_no_plot(tmp_path):
    trees = "plot,dbh|A,7.5|A,6.4|A,14.4|A,11.5|A,7|A,8.3|A,12.1|All stems,67.2"
    assert stems(carbon(tmp_path, trees, plot_area=0.005)) == {"A": 1400}


def test_french_class_limits(tmp_path):
    trees = "Placette;Diamètre min (cm);Diamètre max (cm);Effectif|1;10;20;3|1;20;30;2"
    assert carbon(tmp_path, trees).plots["ba_m2ha"][0] == basal_area(15, 15, 15, 25, 25)
