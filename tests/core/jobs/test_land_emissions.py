"""Land-cover change. A difference of 30 t C/ha is 110 t CO2e/ha."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from shapely.geometry import box

from forest_carbon.core import InputError, land_emissions, plot_carbon, regional_carbon, sample_inventory
from forest_carbon.core.change.deductions import deduction
from forest_carbon.core.reading.workbooks import read_workbook

STOCKS = pd.DataFrame({"class": ["rich", "poor", "crop"], "c_tha": [90.0, 30.0, 0.0]})
Z = 1.644854
X, Y = 500_000, 1_500_000  # on the central meridian, where a metre of the grid is 1/0.9996 on the ground
GROUND = 0.9996**-2


def activity(*rows, **columns):
    return pd.DataFrame(rows, columns=["from", "to", "area_ha"]).assign(**columns)


def periods(reference=100, monitoring=20, **columns):
    rows = activity(("rich", "crop", reference), ("rich", "crop", monitoring))
    return rows.assign(
        period=["T1", "T2"], type=["reference", "monitoring"], year_start=[2016, 2021], year_end=[2020, 2022], **columns
    )


def cover(*parts, column="class"):
    """Each part is a class, and its west and east edge in metres. It is 1 km tall."""
    shapes = [box(X + west, Y, X + east, Y + 1000) for _, west, east in parts]
    return gpd.GeoDataFrame({column: [part[0] for part in parts]}, geometry=shapes, crs=32648)


def areas(found):
    return found.table.set_index(["from", "to"])["area_ha"].to_dict()


def test_a_loss_counts_in_its_period_and_a_gain_over_the_years_of_regrowth():
    rows = activity(("rich", "poor", 10), ("crop", "poor", 40), ("rich", "rich", 500))
    found = land_emissions(activity=rows, stocks=STOCKS, years=5)
    assert [found.numbers[name] for name in ("EMISSIONS_TY", "REMOVALS_TY", "NET_TY")] == pytest.approx(
        [440, -220, 220]
    )
    assert np.isnan(found.numbers["NET_TY_LOW"]) and "no confidence interval" in " ".join(found.warnings)
    for options, removal in (({"years": 5, "regrowth_years": 0}, -880), ({"years": 40}, -110)):
        assert land_emissions(activity=rows, stocks=STOCKS, **options).numbers["REMOVALS_TY"] == pytest.approx(removal)


def test_the_workbook_of_open_foris(shared, tmp_path):
    tables = {name: shared / "change" / f"{name}.csv" for name in ("activity", "stocks")}
    found = land_emissions(**tables, standard="fcpf")
    right = {
        "REFERENCE_TY": 21_874_156,
        "NET_TY": 7_925_065,
        "REDUCTION_TY": 13_949_091,
        "DEDUCTION_TY": 0.15 * 13_949_091,
    }
    assert {name: found.numbers[name] for name in right} == pytest.approx(right, abs=0.5)
    assert found.numbers["REDUCTION_HALF_PCT"] == pytest.approx(111.0, abs=1)
    assert land_emissions(**tables, standard="trees", confidence=95).numbers["DEDUCTION_TY"] == pytest.approx(
        0.354 * 13_949_091, rel=0.01
    )
    found.write_workbook(tmp_path / "report.xlsx")
    assert "Matrix 2 T2" in [sheet.name for sheet in read_workbook(tmp_path / "report.xlsx", "")]
    shuffled = {name: pd.read_csv(path).sample(frac=1, random_state=1) for name, path in tables.items()}
    assert land_emissions(**shuffled, standard="fcpf").numbers == pytest.approx(found.numbers, rel=1e-9)


def test_a_stock_is_drawn_once_for_both_periods():
    found = land_emissions(activity=periods(), stocks=STOCKS.assign(c_se=[9, 0, 0])).numbers
    assert found["REDUCTION_TY"] == pytest.approx(3300) and found["REDUCTION_HALF_PCT"] == pytest.approx(
        10 * Z, rel=0.01
    )
    found = land_emissions(activity=periods(area_se=[15, 8]), stocks=STOCKS).numbers
    assert found["REDUCTION_HALF_PCT"] == pytest.approx(100 * Z * np.hypot(3, 4) / 10, rel=0.01)


@pytest.mark.parametrize(
    ("header", "value"), [("SE (%)", 10), ("CI 95", 17.64), ("Uncertainty 90 (%)", 16.45), ("Sai số chuẩn", 9)]
)
def test_errors_are_read_as_their_header_states_them(header, value):
    found = land_emissions(activity=periods(), stocks=STOCKS.assign(**{header: [value, 0, 0]}))
    assert found.numbers["REDUCTION_HALF_PCT"] == pytest.approx(10 * Z, rel=0.01)


def test_ties_between_classes_shrink_the_error_of_their_difference():
    def half(stocks):
        found = land_emissions(activity=activity(("rich", "poor", 1)), stocks=stocks, years=1).numbers
        assert found["NET_TY"] == pytest.approx(220)
        return (found["NET_TY_HIGH"] - found["NET_TY"]) / Z / (44 / 12)

    assert half(STOCKS.assign(c_se=[9, 3, 0])) == pytest.approx(np.hypot(9, 3), rel=0.02)
    assert half(STOCKS.assign(c_se_s=0, c_se_m=[9, 3, 0])) == pytest.approx(6, rel=0.02)
    shares = STOCKS.assign(c_tha=[90, None, 0], c_se=[9, None, 0], share_of=["", "rich", ""], share=[None, 1 / 3, None])
    assert half(shares) == pytest.approx(6, rel=0.02)
    assert half(shares.assign(c_se=0, share_se=0.02)) == pytest.approx(1.8, rel=0.04)


def test_the_strata_of_a_survey_share_only_the_errors_of_the_same_equations():
    sample = sample_inventory(clusters=30)
    strata = regional_carbon(plot_carbon(sample.plots, sample.trees).plots, sample.forest_map).strata
    found = land_emissions(map_from=sample.forest_map, map_to=sample.later_forest_map, stocks=strata, years=5)
    shared = pd.DataFrame(found.stocks.shared[:7], strata["stratum"])
    alike = shared @ shared.T / np.outer(strata["c_se_m"], strata["c_se_m"])
    assert alike.loc["Evergreen, rich", "Evergreen, medium"] > 3 * alike.loc["Evergreen, rich", "Mangrove"] > 0
    assert (found.stocks.errors[:7] >= np.hypot(strata["c_se_s"], strata["c_se_m"]) - 1e-9).all()
    assert found.table["area_ha"].sum() == pytest.approx(strata["area_ha"].sum(), rel=1e-6)


@pytest.mark.parametrize(
    ("standard", "half", "right"),
    [("fcpf", 15, 0), ("fcpf", 15.1, 4), ("fcpf", 60, 8), ("fcpf", 100, 12), ("fcpf", 111, 15), ("trees", 111, 35.386), ("cdm", 10, 0), ("cdm", 15, 3.75), ("cdm", 30, 22.5), ("cdm", 111, 111), ("none", 111, 0)],
)  # fmt: skip
def test_deductions(standard, half, right):
    assert deduction(standard, 100, half) == pytest.approx(right, abs=1e-3)
    assert deduction(standard, -100, half) == 0


def test_a_vietnamese_table_with_periods_written_once(tmp_path):
    lines = [
        "Giai đoạn;Loại;Từ;Sang;Diện tích (ha)",
        "2010-2015;tham chiếu;TXG;DT1;1.000,5",
        ";;TXG;txn;500",
        "2015-2017;giám sát;TXG;DT1;100",
        "Tổng;;;;1.600,5",
    ]
    (tmp_path / "ad.csv").write_text("\n".join(lines), encoding="utf-8")
    stocks = pd.DataFrame({"Trạng thái": ["TXG", "TXN"], "Trữ lượng CO2e (tấn/ha)": [400, 100]})
    found = land_emissions(activity=tmp_path / "ad.csv", stocks=stocks).numbers
    assert [found["REFERENCE_TY"], found["NET_TY"]] == pytest.approx([(1000.5 * 400 + 500 * 300) / 5, 100 * 400 / 2])


def test_areas_a_year_several_periods_and_regions():
    rows = activity(*[("rich", "crop", area) for area in (10, 30, 4, 1)]).rename(columns={"area_ha": "Area (ha/yr)"})
    rows = rows.assign(
        period=list("abcc"), type=["reference"] * 2 + ["monitoring"] * 2, years=[3, 1, 2, 2], region=list("NNNS")
    )
    found = land_emissions(activity=rows, stocks=STOCKS)
    assert found.numbers["REDUCTION_TY"] == pytest.approx(330 * (15 - 5))
    assert list(found.regions["reduce_ty"]) == pytest.approx([330 * 11, -330])


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"activity": periods().assign(area_ha=["12", "much"])}, 'line 3, column "area_ha": this is not an area'),
        ({"activity": periods().assign(to=["crop", ""])}, 'line 3, column "to": the cell is empty'),
        ({"activity": periods().assign(type=["reference", "other"])}, 'neither "reference" nor "monitoring"'),
        ({"activity": activity(("rich", "crop", 1))}, "length of the period"),
        ({"activity": periods(), "stocks": STOCKS.assign(c_tha=[90, -1, 0])}, "line 3.*not a stock"),
        (
            {"activity": periods(), "stocks": STOCKS.assign(**{"class": ["rich", "Rich", "crop"]})},
            "a different stock on line 2",
        ),
        ({"activity": periods(), "stocks": STOCKS.assign(**{"class": list("abc")})}, "contains none of the classes"),
        ({"activity": periods(), "map_from": cover(("rich", 0, 1))}, "in exactly one of these ways"),
        ({"map_from": cover(("rich", 0, 9)), "map_to": cover(("rich", 0, 9))}, "under `years`"),
        ({"map_from": cover(("rich", 0, 9)), "map_to": cover(("rich", 20, 30)), "years": 1}, "do not overlap"),
    ],
)
def test_bad_input_is_named(options, message):
    with pytest.raises(InputError, match=message):
        land_emissions(**{"stocks": STOCKS, **options})


def test_polygons_slivers_and_ground_on_one_map():
    first = cover(("rich", 0, 1000), ("poor", 1000, 2000), ("rich", 2000, 2500))
    second = cover(("crop", 0, 300), ("RICH", 300, 1004), ("poor", 1004, 1900), ("cloud", 1900, 2000)).to_crs(4326)
    regions = cover(("west", 0, 100), ("east", 100, 3000), column="name")
    found = land_emissions(map_from=first, map_to=second, stocks=STOCKS, years=2, regions=regions)
    right = {("rich", "crop"): 30, ("rich", "rich"): 70, ("poor", "rich"): 0.4, ("poor", "poor"): 89.6}
    assert areas(found) == pytest.approx({pair: area * GROUND for pair, area in right.items()}, rel=1e-4)
    assert [found.numbers["SLIVER_HA"], found.numbers["NO_STOCK_HA"]] == pytest.approx([0.4, 10], rel=1e-3)
    assert "50.0 ha are only on the first map" in " ".join(found.warnings)
    assert found.regions.set_index("region")["emit_ty"].to_dict() == pytest.approx(
        {"west": 1650, "east": 3300}, rel=1e-3
    )
    assert found.change_map["co2e_ty"].sum() == pytest.approx(found.numbers["NET_TY"])
    cleared = land_emissions(map_from=first, map_to=second, stocks=STOCKS, years=2, codes="cloud=non-forest")
    assert areas(cleared)["poor", "cloud"] == pytest.approx(10, rel=1e-3)


def test_one_map_with_a_column_for_each_year_is_a_question():
    both = cover(("rich", 0, 100), ("rich", 100, 103), ("poor", 103, 300), column="c2015").assign(
        c2020=["rich", "crop", "poor"]
    )
    with pytest.raises(InputError, match='"c2015", "c2020" to use'):
        land_emissions(map_from=both, map_to=both, stocks=STOCKS, years=1)
    found = land_emissions(map_from=both, class_from="c2015", class_to="c2020", stocks=STOCKS, years=1).numbers
    assert found["NET_TY"] == pytest.approx(99 * GROUND, rel=1e-5) and found["SLIVER_HA"] == 0


def raster(path, values, cell=100, no_data=None, kind="Int32"):
    gdal = pytest.importorskip("osgeo.gdal")
    from forest_carbon.core.rasters.grids import system

    values = np.asarray(values, dtype=kind.lower())
    file = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], 1, getattr(gdal, f"GDT_{kind}"))
    file.SetGeoTransform((X, cell, 0, Y + 1000, 0, -cell))
    file.SetProjection(system("EPSG:32648").ExportToWkt())
    file.GetRasterBand(1).WriteRaster(0, 0, *values.shape[::-1], values.tobytes())
    if no_data is not None:
        file.GetRasterBand(1).SetNoDataValue(no_data)
    return path


def test_rasters_on_different_grids_with_no_data_declared_and_not(tmp_path):
    rich, poor = 20_000_001, 20_000_000  # one number to a float of 32 bits
    first = raster(tmp_path / "a.tif", [[rich, rich, poor, 0, -1], [rich, poor, poor, rich, rich]], no_data=-1)
    later = np.kron([[rich, 7, rich, 7, 7], [poor, poor, poor, 0, 99]], np.ones((2, 2)))
    stocks = STOCKS[:2].assign(code=[rich, poor])
    options = {
        "raster_from": first,
        "raster_to": raster(tmp_path / "b.tif", later, 50, 99),
        "stocks": stocks,
        "years": 1,
    }
    found = land_emissions(**options, codes="*=non-forest", regions=cover(("west", 0, 100), column="name"))
    assert found.numbers["NO_STOCK_HA"] == pytest.approx(
        2 * GROUND
    ) and "1.0 ha are only on the second map" in " ".join(found.warnings)
    assert list(found.regions["co2e_ty"]) == pytest.approx([220 * GROUND, 319 * GROUND])
    found.write_map(tmp_path / "change.tif")
    from osgeo import gdal

    written = np.frombuffer(gdal.Open(str(tmp_path / "change.tif")).ReadRaster(), np.float32)
    assert list(written) == pytest.approx([0, 330, -11, -9999, -9999, 220, 0, 0, -9999, -9999])
    assert "nearest-neighbour" in found.html()
    with pytest.raises(InputError, match="not a map of classes"):
        land_emissions(**{**options, "raster_from": raster(tmp_path / "h.tif", np.arange(900).reshape(30, 30))})


def test_the_maps_of_west_kalimantan(shared):
    pytest.importorskip("osgeo.gdal")
    folder = shared / "change"
    stocks = pd.read_csv(folder / "landcover-legend.csv").assign(
        c_tha=lambda legend: 30.0 * (legend["forest"] == "natural")
    )
    found = land_emissions(
        raster_from=folder / "landcover-2011.tif",
        raster_to=folder / "landcover-2015.tif",
        stocks=stocks,
        years=4,
        regrowth_years=0,
    )
    right = pd.read_csv(folder / "landcover-right.csv", dtype=str).astype({"area_ha": float})
    assert areas(found) == pytest.approx(right.set_index(["from", "to"])["area_ha"].to_dict(), rel=7e-4)
    hectares = [found.numbers[name] * 4 / 110 for name in ("EMISSIONS_TY", "REMOVALS_TY")]
    assert hectares == pytest.approx([135_693, -6673], rel=5e-4) and round(found.numbers["NO_STOCK_HA"]) == 3848


def test_a_column_of_stocks_that_were_not_given_is_a_warning():
    activity = pd.DataFrame({"from": ["forest"], "to": ["crops"], "area_ha": [50], "EF (tCO2e/ha)": [220]})
    found = land_emissions(activity=activity, years=5, stock_field="carbon")
    assert found.numbers["NET_TY"] == pytest.approx(2200) and 'STOCK_FIELD ("carbon")' in found.warnings[0]
