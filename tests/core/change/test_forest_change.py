import pandas as pd
import pytest

from forest_carbon.core import land_emissions

ACTIVITY = "from,to,area_ha|1,3,100|1,2,50|3,2,7|3,3,900"
STOCKS = "code,name,forest,c_tha|1,{},{},90|2,{},{},30|3,{},{},5"


@pytest.mark.parametrize(
    ("cells", "codes", "hectares", "basis"),
    [
        ("Aa,yes,Bb,1,Cc,no", None, (100, 7, 0), 'the column "forest"'),
        ("Aa,natural,Bb,planted,Cc,không", None, (100, 7, 0), 'the column "forest"'),
        ("Aa,yes,Bb,yes,Cc,no", "2=non-forest", (150, 0, 0), "CODES"),
        ("Primary dryland forest,,Rừng phục hồi,,Cropland,", None, (100, 7, 0), "the name"),
        ("Swamp forest,,Swamp,,Cropland,", None, (100, 0, 57), "at least 100 ha"),
        ("Swamp forest,,Cleared forest,,Cropland,", None, (100, 0, 57), '"Cleared forest (2)"'),
        ("Aa,,Bb,,Cc,", None, (0, 0, 157), "are unknown"),
        ("Swamp forest,,Bb,,Cc,", "*=non-forest", (0, 0, 157), "are unknown"),
    ],
)
def test_forest_is_lost_and_gained_only_on_evidence(emissions, cells, codes, hectares, basis):
    found = emissions(ACTIVITY, STOCKS.format(*cells.split(",")), codes=codes)
    assert found.forest_change()[:3] == hectares
    assert basis in " ".join(found.summary)


def test_official_codes_need_no_column_and_a_class_without_a_stock_counts(emissions):
    found = emissions("from,to,area_ha|TXG,DT1,100|RTG,NN,20|DT1,TXP,7", "class,c_tha|TXG,90|TXP,30")
    assert found.forest_change()[:3] == (120, 7, 0) and found.numbers["NO_STOCK_HA"] == 20


def test_the_reference_period_is_not_in_the_reported_loss(emissions):
    activity = "period,type,years,from,to,area_ha|A,reference,5,rich,crop,100|B,monitoring,5,rich,crop,30"
    found = emissions(activity, codes="rich=forest; crop=non-forest", years=None)
    assert [found.forest_change().lost, found.forest_change("A").lost] == [30, 100]
    assert "±–" not in found.html() + " ".join(found.summary)


def test_the_forest_of_west_kalimantan(shared):
    pytest.importorskip("osgeo.gdal")
    folder = shared / "change"
    stocks = pd.read_csv(folder / "landcover-legend.csv").assign(c_tha=10.0)
    maps = {"raster_from": folder / "landcover-2011.tif", "raster_to": folder / "landcover-2015.tif"}
    found = land_emissions(**maps, stocks=stocks, years=4)
    assert found.forest_change()[:3] == pytest.approx((110_748, 16_308, 3848), rel=5e-4)
