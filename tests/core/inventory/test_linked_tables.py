"""Trees that reach their plot through a key or a sheet of subplots."""

from support.sheets import basal_area, carbon, stems
from support.workbooks import write_sheets


def workbook(folder, **sheets):
    rows = {name: [line.split(",") for line in text.split("|")] for name, text in sheets.items()}
    return write_sheets(folder / "survey.xlsx", rows)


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
