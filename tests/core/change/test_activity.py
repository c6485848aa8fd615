"""Activity data as reports print it. The fixture `emissions` gives the sum by hand: 8800 t CO2e a year."""

import re

import pytest

from forest_carbon.core import InputError
from support.sheets import answer, questions

OF_FIVE_YEARS = {
    "French rates": "Occupation initiale;Occupation finale;Superficie (ha/an)|rich;crop;20|rich;poor;10",
    "Indonesian rates": "Tutupan lahan awal,Tutupan lahan akhir,Luas (ha/thn)|rich,crop,20|rich,poor,10",
    "thousands of hectares": "Classe de origem;Classe de destino;Área (mil ha)|rich;crop;0,1|rich;poor;0,05",
    "both classes in a cell": "Transition,Area (ha)|rich -> crop,100|rich -> poor,50",
    "classes joined by a word": "Land use change,Area (ha)|rich to crop,100|rich to poor,50|rich remaining rich,900",
    "a rate in a note": "Đơn vị tính: ha/năm|Từ,Sang,Diện tích|rich,crop,20|rich,poor,10",
    "a rate in the title": "Deforestación (ha/año)|De,A,Superficie (ha)|rich,crop,20|rich,poor,10",
    "an annual report": "Annual report 2020|From,To,Area (ha)|rich,crop,100|rich,poor,50",
    "a scale in a note": "Đơn vị: 1.000 ha|Từ;Sang;Diện tích|rich;crop;0,1|rich;poor;0,05",
    "a column of units": "From,To,Value,Unit|rich,crop,1,km2|rich,poor,50,ha",
    "rates beside whole areas": "From,To,Area,Unit|rich,crop,20,ha/yr|rich,poor,50,ha",
    "mapped and adjusted areas": "From,To,Map area (ha),Adjusted area (ha),95% CI (ha)|rich,crop,80,100,20|rich,poor,70,50,10",
    "a dash": "From,To,Area (ha)|rich,crop,100|rich,poor,50|poor,crop,-",
    "pixels of a stated size": "From,To,Pixels (10 m)|rich,crop,10000|rich,poor,5000",
    "pixels beside areas": "From,To,Pixel count,Area (m2)|rich,crop,10000,1000000|rich,poor,5000,500000",
    "subtotals": "Activity,From,To,Area (ha)|Deforestation,rich,crop,100|Total deforestation,,,100|"
    "Degradation,rich,poor,50|Total degradation,,,50",
    "headings": "From,To,Area (ha)|Deforestation,,|rich,crop,100|Degradation,,|rich,poor,50",
    "headings with sums": "TT,Từ,Sang,Diện tích (ha)|I,Mất rừng,,100|1,rich,crop,100|II,Suy thoái rừng,,50|1,rich,poor,50",
    "drivers": "Driver,From,To,Area (ha)|Mining,rich,crop,30|Farming,rich,crop,70|Logging,rich,poor,50",
    "spans under Year": "Year,From,To,Area (ha)|2010-2015,rich,crop,120|2010-2015,rich,poor,60|2015-2020,rich,crop,80|"
    "2015-2020,rich,poor,40",
}
WITH_OWN_YEARS = {
    "a class for each year": "LC2015,LC2020,Area_ha|rich,crop,100|rich,poor,50",
    "a column for each period": "From,To,2010-2015 (ha),2015-2020 (ha)|rich,crop,120,80|rich,poor,60,40",
    "a column for each year": "Unit: ha|From,To,2016,2017,2018,2019,2020|rich,crop,10,20,30,20,20|rich,poor,10,10,10,10,10",
    "years and their mean": "Từ,Sang,Năm 2018,Năm 2019,Năm 2020,Bình quân (ha/năm)|rich,crop,10,20,30,20|"
    "rich,poor,10,10,10,10",
    "a row for each year": "Año,De,A,Superficie (ha)|2019,rich,crop,20|2019,rich,poor,10|2020,rich,crop,20|"
    "2020,rich,poor,10",
    "a row for each pair of years": "Tahun,Dari,Ke,Luas (ha)|2018-2019,rich,crop,20|2018-2019,rich,poor,10|2019-2020,rich,crop,20|"
    "2019-2020,rich,poor,10",
    "rates alone": "From,To,Area (ha/yr)|rich,crop,20|rich,poor,10",
    "dates": "From,To,Start date,End date,Area (ha)|rich,crop,2015-01-01,2019-12-31,100|"
    "rich,poor,2015-01-01,2019-12-31,50",
}
WITH_REFERENCE = {
    "in columns": "From,To,Reference 2006-2015 (ha),SE,Monitoring 2016-2020 (ha),SE|rich,crop,900,90,100,10|"
    "rich,poor,100,10,50,5",
    "as rates": "From,To,Reference period (ha/yr),Monitoring period (ha/yr)|rich,crop,90,20|rich,poor,10,10",
}
DOUBTFUL = {
    "they are areas per year": "Average annual forest change 2015-2020|From,To,Area (ha)|rich,crop,20|rich,poor,10",
    "covers 2010 to 2020": "Land use change 2010-2020|From,To,Area (ha)|rich,crop,100|rich,poor,50",
    "correct YEARS": "LC2010,LC2020,Area_ha|rich,crop,100|rich,poor,50",
    "different estimates": "Source,From,To,Area (ha)|Hansen,rich,crop,130|National map,rich,crop,100",
    "class from the row above": "From,To,Area (ha)|rich,crop,100|,poor,50",
    "totals of the other rows": "Departamento,De,A,Superficie (ha)|Norte,rich,crop,61|Norte,rich,poor,23|Sur,rich,crop,39|"
    "Sur,rich,poor,27|Nacional,rich,crop,100|Nacional,rich,poor,50",
    "overlap": "Period,From,To,Area (ha)|2010-2015,rich,crop,120|2010-2015,rich,poor,60|2015-2020,rich,crop,80|"
    "2015-2020,rich,poor,40|2010-2020,rich,crop,200|2010-2020,rich,poor,100",
}


def doubts(found):
    """The warnings, without those about missing errors and a missing reference period."""
    return [
        line
        for line in found.warnings
        if not re.search("no confidence interval|too narrow|emission reduction and its", line)
    ]


@pytest.mark.parametrize("name", [*OF_FIVE_YEARS, *WITH_OWN_YEARS])
def test_a_valid_table_runs_without_a_doubt(emissions, name):
    found = emissions(OF_FIVE_YEARS[name]) if name in OF_FIVE_YEARS else emissions(WITH_OWN_YEARS[name], years=None)
    assert found.numbers["NET_TY"] == pytest.approx(8800) and doubts(found) == []


@pytest.mark.parametrize("name", WITH_REFERENCE)
def test_headers_name_the_reference_period(emissions, name):
    found = emissions(WITH_REFERENCE[name], years=None).numbers
    assert [found["REFERENCE_TY"], found["NET_TY"]] == pytest.approx([90 * 330 + 10 * 220, 8800])


def test_headings_name_the_periods(emissions):
    rows = "From,To,Area (ha)|Reference 2006-2015,,|rich,crop,900|Monitoring 2016-2020,,|rich,crop,100"
    assert emissions(rows, years=None).numbers["REDUCTION_TY"] == pytest.approx((90 - 20) * 330)


def test_rows_for_each_year_make_a_reference_and_a_monitoring_period(emissions):
    rows = "Year,Scenario,From,To,ha|2016,Baseline,rich,crop,50|2017,Baseline,rich,crop,60|2018,Results,rich,crop,30"
    assert emissions(rows, years=None).numbers["REDUCTION_TY"] == pytest.approx((55 - 30) * 330)


@pytest.mark.parametrize("words", DOUBTFUL)
def test_a_table_that_may_mislead_is_warned_of(emissions, words):
    assert any(words in line for line in emissions(DOUBTFUL[words]).warnings)


def test_the_row_of_the_whole_country_is_left_out(emissions):
    assert emissions(DOUBTFUL["totals of the other rows"]).numbers["NET_TY"] == pytest.approx(8800)


def test_a_row_without_a_later_class_is_no_subtotal_by_chance(emissions):
    with pytest.raises(InputError, match='line 3, column "To": the cell is empty'):
        emissions("From,To,Area (ha)|rich,crop,100|rich,,100")


def test_a_rate_of_regrowth_needs_the_length_of_its_period(emissions):
    found = emissions("From,To,ha/yr|crop,poor,20", years=None)
    assert found.numbers["NET_TY"] == pytest.approx(-110) and "under YEARS" in found.warnings[0]


def test_pixels_of_unknown_size_are_a_question(emissions):
    rows = "From,To,Pixels|rich,crop,1000"
    thirty_metres = answer(questions(emissions, rows)["unit"])
    assert emissions(rows, **thirty_metres).numbers["NET_TY"] == pytest.approx(90 * 330 / 5)


def test_cumulative_areas_and_classes_in_reverse_order_are_questions(emissions):
    assert "units" in questions(emissions, "Year,From,To,Cumulative ha|2019,rich,crop,20|2020,rich,crop,40", years=None)
    rows = WITH_OWN_YEARS["a class for each year"]
    swap = answer(questions(emissions, rows, class_from="LC2020", class_to="LC2015")["map_order"])
    assert emissions(rows, **swap).numbers["NET_TY"] == pytest.approx(8800)


@pytest.mark.parametrize(
    "rows",
    [
        "From,To,Area (ha),EF (tCO2e/ha)|rich,crop,100,330|rich,poor,50,220",
        "From,To,Area,Unit,EF,EF unit|rich,crop,100,ha,90,tC/ha|rich,poor,50,ha,60,tC/ha",
        "Activity,Area (ha/yr),EF/RF (tCO2e/ha)|Deforestation,20,330|Degradation,10,220",
    ],
)
def test_rows_with_their_own_factors_need_no_stocks(emissions, rows):
    assert emissions(rows, None).numbers["NET_TY"] == pytest.approx(8800)


def test_a_factor_counts_within_one_class_and_yields_to_the_stocks_unless_it_is_chosen(emissions):
    rows = "From,To,Area (ha),EF (tCO2e/ha)|rich,crop,100,300|rich,rich,50,40"
    found = emissions(rows)
    assert (
        found.numbers["NET_TY"] == pytest.approx(6600 + 400) and "differs from the emission factor" in doubts(found)[0]
    )
    assert emissions(rows, columns="EF (tCO2e/ha)=factor").numbers["NET_TY"] == pytest.approx(6000 + 400)


def test_columns_overrides_roles_and_units(emissions):
    given = "To=from; From=to; x=area:km2/yr; Area (ha)=; stocks.v=stock:tCO2e/ha"
    found = emissions("From,To,Area (ha),x|crop,rich,7,0.2", "class,c_tha,v|rich,1,330|crop,0,0", columns=given)
    assert found.numbers["NET_TY"] == pytest.approx(20 * 330)
    read = found.columns.set_index("column").loc[["x", "Area (ha)", "v"], ["role", "unit", "basis"]]
    assert read.to_numpy().tolist() == [["area", "km2/yr", "given"], ["", "", "given"], ["stock", "tCO2e/ha", "given"]]


@pytest.mark.parametrize("error", ["SE", "SE (ha)"])
def test_errors_with_the_same_header_after_each_period(emissions, error):
    wide = f"from,to,Reference 2006-2015 (ha),{error},Monitoring 2016-2020 (ha),{error}|rich,crop,900,90,100,10"
    found = emissions(wide, years=None).numbers
    # 10 ha in 5 years, at 330 t CO2e/ha, is a standard error of 660 t a year.
    assert (found["NET_TY_HIGH"] - found["NET_TY_LOW"]) / 2 == pytest.approx(1.645 * 660, rel=0.05)
