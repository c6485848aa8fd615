"""Stocks by pool and by region. The fixture `emissions` gives the sum by hand: 8800 t CO2e a year."""

import re

import geopandas as gpd
import numpy as np
import pytest
from shapely.geometry import box

from forest_carbon.core import InputError

CARBON = {
    "pools and their total": "Class,AGC (tC/ha),BGC (tC/ha),Total (tC/ha)|rich,75,15,90|poor,25,5,30|crop,0,0,0",
    "Spanish pools": "Estrato,Biomasa aérea (tC/ha),Biomasa subterránea (tC/ha)|rich,75,15|poor,25,5|crop,0,0",
    "Indonesian pools": "Kelas,Karbon atas permukaan tanah (ton/ha),Karbon bawah permukaan tanah (ton/ha)|rich,75,15|"
    "poor,25,5|crop,0,0",
    "a row for each pool": "Class,Pool,Carbon (t/ha)|rich,AGB,75|rich,BGB,15|poor,AGB,25|poor,BGB,5|crop,AGB,0",
    "own ratios": "Class,AGB (t/ha),Root:shoot ratio,CF|rich,120,0.5,0.5|poor,40,0.5,0.5|crop,0,0,0.5",
    "tonnes of the whole class": "Class,Area (ha),Total carbon (t),Carbon (t/ha)|rich,1000,90000,90|poor,100,3000,30|crop,10,0,0",
    "carbon and CO2e": "Class,tC/ha,tCO2e/ha|rich,90,330|poor,30,110|crop,0,0",
    "kg per m2": "Class,Carbon (kg/m2)|rich,9|poor,3|crop,0",
    "a column of units": "Class,Stock,Unit|rich,330,tCO2e/ha|poor,110,tCO2e/ha|crop,0,tCO2e/ha",
    "units that differ": "Class,Value,Unit|rich,330,tCO2e/ha|poor,30,tC/ha|crop,0,tC/ha",
    "SD for the use of land": "Loại đất SD,C (tấn/ha)|rich,90|poor,30|crop,0",
}
BIOMASS = {
    "Vietnamese": "Trạng thái,Sinh khối trên mặt đất (tấn/ha),Sinh khối dưới mặt đất (tấn/ha)|rich,75,15|"
    "poor,25,5|crop,0,0",
    "French": "Strate,Biomasse aérienne (tMS/ha),Biomasse souterraine (tMS/ha)|rich,75,15|poor,25,5|crop,0,0",
    "Spanish": "Estrato,Biomasa total (t/ha)|rich,90|poor,30|crop,0",
    "both pools in one": "Class,AGB+BGB (t d.m./ha)|rich,90|poor,30|crop,0",
}
ACTIVITY = "Region,From,To,Area (ha)|North,rich,crop,100|South,rich,crop,100"  # (33,000 + 11,000) / 5 again
BY_REGION = {
    "written once": "Region,Class,C (t/ha)|North,rich,90|,poor,20|,crop,0|South,rich,30|,poor,10|,crop,0",
    "under another header": "Zona,Estrato,C (t/ha)|North,rich,90|South,rich,30|North,crop,0|South,crop,0",
    "with a national value": "Region,Class,C (t/ha)|North,rich,90|National,rich,30|National,crop,0",
    "in columns": "Class,North (tC/ha),South (tC/ha)|rich,90,30|crop,0,0",
    "or for all": "Region,Class,c_tha|North,rich,90|South,rich,30|,crop,0",
}
X, Y = 500_000, 1_800_000
GROUND = 0.9996**-2  # hectares for each hectare of the grid, on its central meridian


def doubts(found):
    """The warnings, without those about missing errors and a missing reference period."""
    return [
        line
        for line in found.warnings
        if not re.search("no confidence interval|too narrow|emission reduction and its", line)
    ]


def strips(column, *names):
    """Squares of 100 m, from west to east."""
    shapes = [box(X + 100 * at, Y - 100, X + 100 * (at + 1), Y) for at in range(len(names))]
    return gpd.GeoDataFrame({column: names}, geometry=shapes, crs=32648)


@pytest.mark.parametrize("name", [*CARBON, *BIOMASS])
def test_a_valid_table_runs_without_a_doubt(emissions, name):
    found = emissions(stocks={**CARBON, **BIOMASS}[name])
    assert found.numbers["NET_TY"] == pytest.approx(8800 if name in CARBON else 8800 * 0.47) and doubts(found) == []


def test_a_unit_above_the_table_counts(emissions):
    found = emissions(stocks="Đơn vị tính: tấn CO2/ha|Trạng thái,Trữ lượng các bon|rich,330|poor,110|crop,0")
    assert found.numbers["NET_TY"] == pytest.approx(8800)


def test_soil_is_offered_and_counts_when_it_is_chosen(emissions):
    stocks = "Class,AGC,BGC,SOC|rich,75,15,50|poor,25,5,50|crop,0,0,20"
    found = emissions(stocks=stocks)
    assert found.numbers["NET_TY"] == pytest.approx(8800) and "25% higher" in doubts(found)[0]
    chosen = "AGC=stock; BGC=stock; SOC=stock:tC/ha"
    assert emissions(stocks=stocks, columns=chosen).numbers["NET_TY"] == pytest.approx(8800 + 100 * 110 / 5)


@pytest.mark.parametrize("header", ["Volume (m3/ha)", "Carbon (tC/ha/yr)"])
def test_another_quantity_is_no_stock_even_if_it_is_chosen(emissions, header):
    with pytest.raises(InputError, match="cannot be the stock"):
        emissions(stocks=f"Class,{header}|rich,90|poor,30|crop,0", stock_field=header)


@pytest.mark.parametrize("name", BY_REGION)
def test_each_region_has_its_own_stocks(emissions, name):
    found = emissions(ACTIVITY.replace("Region", "Zona" if "Zona" in BY_REGION[name] else "Region"), BY_REGION[name])
    assert list(found.regions["co2e_ty"]) == pytest.approx([6600, 2200]) and doubts(found) == []


def test_the_southeast_is_no_standard_error(emissions):
    activity = ACTIVITY.replace("North", "NE").replace("South", "SE")
    found = emissions(activity, "Class,NW (tC/ha),NE (tC/ha),SE (tC/ha)|rich,70,90,30|crop,0,0,0")
    assert found.numbers["NET_TY"] == pytest.approx(8800) and np.isnan(found.numbers["NET_TY_HIGH"])


def test_the_stock_of_another_region_is_not_used_in_silence(emissions):
    found = emissions(ACTIVITY, "Region,Class,c_tha|North,rich,90|North,crop,0|South,crop,0")
    assert "also used in the other regions" in doubts(found)[0]
    with pytest.raises(InputError, match="the stocks differ by region"):
        emissions(stocks=BY_REGION["or for all"])


def test_polygons_take_the_stocks_of_their_region(emissions):
    maps = {"map_from": strips("class", "rich", "rich"), "map_to": strips("class", "crop", "crop")}
    found = emissions(None, BY_REGION["or for all"], **maps, regions=strips("name", "North", "South"))
    assert list(found.regions["co2e_ty"]) == pytest.approx([66 * GROUND, 22 * GROUND], rel=1e-4)


def test_rasters_and_their_map_take_the_stocks_of_their_region(emissions, tmp_path):
    pytest.importorskip("osgeo.gdal")
    from support.rasters import cells, write

    rasters = {
        name: write(tmp_path / f"{name}.tif", [values], "Byte", 100)
        for name, values in (("raster_from", [1, 1, 1, 1]), ("raster_to", [2, 2, 1, 2]))
    }
    stocks = "Region,Code,c_tha|North,1,90|South,1,30|,2,0"
    found = emissions(None, stocks, **rasters, regions=strips("name", "North", "South", "South"))
    assert [found.numbers["NET_TY"], found.numbers["NO_STOCK_HA"]] == pytest.approx([88 * GROUND, GROUND], rel=1e-4)
    found.write_map(tmp_path / "map.tif")
    assert list(cells(tmp_path / "map.tif")[0]) == pytest.approx([66, 22, 0, -9999])
