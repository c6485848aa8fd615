"""Errors of every kind. Rich forest has 90 t C/ha with a standard error of 9; 100 ha have one of 10."""

import pytest

from forest_carbon.core import InputError

OF_STOCKS = {
    "standard error": "Classe;Estoque de carbono (Mg C ha-1);Erro padrão|rich;90;9|poor;30;0|crop;0;0",
    "percent at 90%": "Strate;Stock de carbone (teqCO2/ha);Incertitude 90% (%)|rich;330;16,45|poor;110;0|crop;0;0",
    "SD and plots": "Kelas,Cadangan karbon (ton C/ha),Simpangan baku,Jumlah plot|rich,90,45,25|poor,30,0,9|crop,0,0,4",
    "SD and Vietnamese plots": "Trạng thái,Trữ lượng các bon (tấn/ha),Độ lệch chuẩn,Số ô|rich,90,45,25|poor,30,0,9|crop,0,0,4",
    "CV and n": "Class,C (t/ha),CV (%),n|rich,90,50,25|poor,30,0,9|crop,0,0,4",
    "U90": "Class,C (t/ha),U90 (%)|rich,90,16.45|poor,30,0|crop,0,0",
    "half-width": "Estrato,C (t/ha),IC 95%|rich,90,17.64|poor,30,0|crop,0,0",
    "interval in a cell": "Class,C (t/ha),95% CI|rich,90,72.36-107.64|poor,30,30-30|crop,0,",
    "beside the value": "Class,Carbon (t/ha) ± SE|rich,90 ± 9|poor,30 ± 0|crop,0",
    "its kind in a note": "Values are mean ± 95% CI|Class,Carbon (t/ha)|rich,90 ± 17.64|poor,30 ± 0|crop,0",
    "with a sign": "Class,C (t/ha),SE|rich,90,±9|poor,30,±0|crop,0,",
    "after each pool": "Class,AGC (tC/ha),SE,BGC (tC/ha),SE,Total (tC/ha),SE|rich,75,7,15,2,90,9|poor,25,0,5,0,30,0|"
    "crop,0,0,0,0,0,0",
    "after biomass too": "Class,AGB (t/ha),SE,Carbon (t/ha),SE|rich,160,16,90,9|poor,50,0,30,0|crop,0,0,0,0",
    "after volume too": "Class,Volume (m3/ha),SE,Carbon (t/ha),SE|rich,200,20,90,9|poor,70,7,30,0|crop,0,0,0,0",
    "after CO2e": "Class,C (t/ha),CO2e (t/ha),SE|rich,90,330,33|poor,30,110,0|crop,0,0,0",
    "after all pools": "Class,AGC (t/ha),BGC (t/ha),SE|rich,75,15,9|poor,25,5,0|crop,0,0,0",
    "a row for each pool": "Class,Pool,tC/ha,SE|rich,Above-ground,75,7.5|,Below-ground,15,1.5|,Soil,60,9|"
    "poor,Above-ground,25,0|,Below-ground,5,0|crop,Above-ground,0,0",
    "percent cells": "Class,c_tha,SE|rich,90,10%|poor,30,0%|crop,0,",
    "limits": "Class,c_tha,Lower 95% CI,Upper 95% CI|rich,90,72.36,107.64|poor,30,30,30|crop,0,0,0",
}
OF_AREAS = {
    "several kinds": "From,To,Area (ha),SE (ha),CI 90% (ha),CI (%)|rich,crop,100,10,16.45,16.45|rich,poor,50,0,0,0",
    "limits": "De,A,Superficie (ha),Límite inferior 95%,Límite superior 95%|rich,crop,100,80.4,119.6|"
    "rich,poor,50,50,50",
    "rates": "From,To,Area (ha/yr),SE (ha/yr)|rich,crop,20,2|rich,poor,10,0",
    "a rate beside the whole": "From,To,Area (ha),Area (ha/yr),SE (ha/yr)|rich,crop,100,20,2|rich,poor,50,10,0",
    "SD of the estimate": "From,To,Area (ha),SD (ha),n|rich,crop,100,10,25|rich,poor,50,0,25",
}


def error(found):
    return (found.numbers["NET_TY_HIGH"] - found.numbers["NET_TY_LOW"]) / 2 / 1.645


@pytest.mark.parametrize("name", OF_STOCKS)
def test_errors_of_stocks(emissions, name):
    found = emissions(stocks=OF_STOCKS[name])
    assert found.numbers["NET_TY"] == pytest.approx(8800)
    assert error(found) == pytest.approx(150 * 33 / 5, rel=0.03)


@pytest.mark.parametrize("name", OF_AREAS)
def test_errors_of_areas(emissions, name):
    assert error(emissions(OF_AREAS[name])) == pytest.approx(10 * 330 / 5, rel=0.03)


def test_an_error_after_a_factor_is_that_of_the_factor_and_is_shared_by_its_rows(emissions):
    found = emissions("From,To,ha,EF (tCO2e/ha),SE (%)|rich,crop,49,330,10|rich,crop,51,330,10", None)
    assert error(found) == pytest.approx(100 * 33 / 5, rel=0.03)


def test_columns_gives_the_kind_of_an_error(emissions):
    found = emissions(stocks="Class,c_tha,x|rich,90,19.6|poor,30,0|crop,0,0", columns="x=error:ci95 %")
    assert error(found) == pytest.approx(990, rel=0.03)


@pytest.mark.parametrize(
    "tables",
    [
        {"activity": "Lô,Từ,Sang,Diện tích (ha)|1,rich,crop,50|2,rich,crop,50"},
        {"stocks": "Class,c_tha,Min,Max|rich,90,20,200|poor,30,5,60|crop,0,0,0"},
        {"stocks": "Class,Stems/ha,SE,c_tha|rich,800,60,90|poor,700,50,30|crop,0,0,0"},
    ],
)
def test_other_columns_are_no_errors_of_these_values(emissions, tables):
    assert not emissions(**tables).has_errors


def test_a_limit_on_the_wrong_side_is_refused(emissions):
    with pytest.raises(InputError, match=r"line 2.*wrong side"):
        emissions(stocks="Class,c_tha,Lower 95%|rich,90,95|poor,30,20|crop,0,0")
