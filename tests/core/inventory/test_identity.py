"""A row is one stem, of one plot, at one visit."""

import pickle

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import InputError, check_inventory, plot_carbon
from support.sheets import NATIONAL, answer, basal_area, carbon, questions, said, saved, stems
from support.workbooks import write_sheets

EARLIER, LATER = [20, 31, 14, 44, 9, 17], [21.5, 33, 15.2, 45, 9.8, 18]


def two_visits(header, first, second, number="tag"):
    rows = [
        f"A,{visit},{n},{dbh}" for visit, own in ((first, EARLIER), (second, LATER)) for n, dbh in enumerate(own, 1)
    ]
    return "|".join([f"plot,{header},{number},dbh", *rows])


@pytest.mark.parametrize(
    ("header", "first", "second", "value"),
    [
        ("Năm", 2016, 2021, "2016"),
        ("when", "2016-03-02", "2017-01-30", "2016"),
        ("Ngày đo", "28/12/2016", "05/01/2021", "28/12/2016"),
        ("date", 42430, 44256, "2016"),
        ("Đợt", 9, 10, "9"),
        ("kampania", "t0", "t1", "T0"),
    ],
)
@pytest.mark.parametrize("number", ["tag", "arbol"])
def test_censuses_are_a_question_whatever_their_header(tmp_path, header, first, second, value, number):
    sheet = two_visits(header, first, second, number)
    asked = questions(carbon, tmp_path, sheet)["census"]
    assert asked.column == header
    assert carbon(tmp_path, sheet, **answer(asked)).plots["ba_m2ha"][0] == basal_area(*LATER)
    assert carbon(tmp_path, sheet, census_value=value).plots["ba_m2ha"][0] == basal_area(*EARLIER)
    assert stems(carbon(tmp_path, sheet, accept="census")) == {"A": 120}


def test_a_plot_that_the_wanted_visit_lacks_is_missing_and_latest_is_each_plots_own(tmp_path):
    sheet, plots = two_visits("year", 2016, 2021) + "|B,2016,1,25", "plot,area_ha|A,0.1|B,0.1"
    assert stems(carbon(tmp_path, sheet, plots, census_value="latest")) == {"A": 60, "B": 10}
    found = carbon(tmp_path, sheet, plots, census_value=2021).plots
    assert np.isnan(found["agb_tha"][1]) and "not_visited" in found["flags"][1]
    with pytest.raises(InputError, match='no row has the CENSUS_VALUE "1999"'):
        carbon(tmp_path, sheet, census_value=1999)
    with pytest.raises(InputError, match="no column of visits was found"):
        carbon(tmp_path, "plot,dbh|A,20", census_value=1999)


def test_the_plots_may_have_a_row_for_each_visit_too(tmp_path):
    plots = "plot,year,area_ha|A,2016,0.1|A,2021,0.05"
    assert stems(carbon(tmp_path, two_visits("year", 2016, 2021), plots, census_value="latest")) == {"A": 120}


@pytest.mark.parametrize(
    "sheet",
    [
        "plot,date,tree,dbh|A,31/12/2020,1,20|A,31/12/2020,2,31|A,01/01/2021,3,22|A,01/01/2021,4,29",
        "plot,strip,tree,dbh|A,1,1,20|A,1,2,31|A,2,1,44|A,2,2,9",
        "plot,tree,stem,dbh|A,1,a,20|A,1,b,19|A,2,a,30|A,2,b,29",
        "plot,Năm trồng,dbh|A,2005,20|A,2005,21|A,2012,19|A,2012,18",
        "site,plot,tree,dbh|Ridge,A,1,20|Ridge,A,2,21|Ridge,A,3,19|Ridg,A,4,18",
    ],
)
def test_what_is_ordinary_raises_no_question(tmp_path, sheet):
    result = carbon(tmp_path, sheet)
    assert stems(result) == {"A": 40} and not result.stems.inventory.findings.warning_messages


@pytest.mark.parametrize("header", ["site", "Tiểu khu", "cluster_id", "strip", "Localidad"])
@pytest.mark.parametrize("number", ["tree", "x9"])
def test_plot_numbers_that_restart_are_a_question(tmp_path, header, number):
    rows = "N,1,1,22|N,1,2,35|N,2,1,18|N,2,2,11|S,1,1,27|S,1,2,12|S,2,1,41|S,2,2,8|S,2,3,9"
    sheet = f"{header},plot,{number},dbh|{rows}"
    asked = questions(carbon, tmp_path, sheet)["plot_key"]
    assert "there are 2 plots; if plot numbers restart there, 4" in asked.seen
    assert stems(carbon(tmp_path, sheet, **answer(asked))) == {"N/1": 20, "N/2": 20, "S/1": 20, "S/2": 30}


def test_the_plots_own_table_settles_whether_numbers_restart(tmp_path):
    sheet = "site,plot,tree,dbh|N,1,1,22|N,1,2,35|S,01,1,27|S,01,2,12"
    assert stems(carbon(tmp_path, sheet, "site,plot,area_ha|N,1,0.1|S,1,0.05")) == {"N/1": 20, "S/1": 40}
    assert stems(carbon(tmp_path, sheet, "plot,area_ha|1,0.1")) == {"1": 40}


def test_one_id_in_two_places_is_two_plots_and_a_merged_site_is_carried_down(tmp_path):
    apart = "plot,dbh,zone,lon,lat|1,20,a,108.1,13|1,22,a,108.1,13|1,30,b,108.5,13|1,31,b,108.5,13"
    assert answer(questions(carbon, tmp_path, apart)["plot_key"]) == {"plot_key": "zone"}
    merged = "site,plot,dbh|N,1,20|,,21|,2,22|S,1,23|,,24|,,25"
    assert stems(carbon(tmp_path, merged, plot_key="site")) == {"N/1": 20, "N/2": 10, "S/1": 30}


def test_a_sheet_without_plot_ids_is_one_plot_if_the_user_or_the_plots_say_so(tmp_path):
    assert list(questions(carbon, tmp_path, "tree,dbh|1,20|2,30")) == ["one_plot"]
    result = carbon(tmp_path, "tree,dbh|1,20|2,30", accept="one_plot")
    assert stems(result) == {"1": 20} and "accept=one_plot" in result.plots["method"][0]
    assert stems(carbon(tmp_path, "tree,dbh|1,20|2,30", "plot,area_ha|K7,0.05")) == {"K7": 40}
    with pytest.raises(InputError, match='"one_polt" names no question'):
        carbon(tmp_path, "tree,dbh|1,20", accept="one_polt")


def test_all_questions_come_together_and_the_check_lists_them(tmp_path):
    rows = [f"A,{year},{n},{10 * dbh},{'LI' if n else 'DS'}" for year in (2016, 2021) for n, dbh in enumerate(LATER)]
    path = saved(tmp_path, "|".join(["plot,year,tag,dbh,status", *rows]))
    with pytest.raises(InputError) as stopped:
        plot_carbon(None, path, plot_area=0.1)
    names = ["census", "units", "status", "ecoregion"]
    assert [question.name for question in pickle.loads(pickle.dumps(stopped.value)).questions] == names
    parameters = {}
    for question in stopped.value.questions:
        parameters = question.answers[0].applied_to(parameters)
    result = plot_carbon(None, path, plot_area=0.1, **{name.lower(): value for name, value in parameters.items()})
    assert result.plots["ba_m2ha"][0] == basal_area(*LATER[1:])
    check = check_inventory(None, path, plot_area=0.1)
    assert list(check.problems["kind"][:4]) == [f"question:{name}" for name in names]
    assert "DBH_UNIT=mm" in check.html()


def book(tmp_path, **sheets):
    rows = {name: [row.split(",") for row in text.split("|")] for name, text in sheets.items()}
    return write_sheets(tmp_path / "book.xlsx", rows)


def test_sheets_of_one_plot_are_size_classes_pages_or_a_question(tmp_path):
    classes = book(tmp_path, big="plot,dbh|A,18|A,22", small="plot,dbh|A,3|A,4")
    assert stems(carbon(tmp_path, classes, nested=[(0, 0.01), (5, 0.1)])) == {"A": 220}
    assert "give NESTED" in said(carbon(tmp_path, classes))
    pages = book(tmp_path, one="plot,tree,dbh|A,1,18|A,2,32", two="plot,tree,dbh|A,3,20|A,4,25")
    assert stems(carbon(tmp_path, pages)) == {"A": 40}
    copies = book(tmp_path, draft="plot,dbh|A,18|A,32|B,9", final="plot,dbh|A,18|A,23")
    result = carbon(tmp_path, copies, **answer(questions(carbon, tmp_path, copies)["same_plot"]))
    assert list(result.plots["ba_m2ha"]) == [basal_area(18, 23), basal_area(9)]


def test_a_sheet_for_each_year_holds_censuses(tmp_path):
    path = book(tmp_path, **{"Năm 2016": "plot,dbh|A,18|A,32", "Năm 2021": "plot,dbh|A,19|A,34"})
    result = carbon(tmp_path, path, **answer(questions(carbon, tmp_path, path)["census"]))
    assert result.plots["ba_m2ha"][0] == basal_area(19, 34)


def test_each_further_file_is_read_by_its_own_headers_and_units(tmp_path):
    second = saved(
        tmp_path, "Chiều cao (dm);Chu vi (cm);ÔTC;Ghi chú|150;62,832;B;|90;x;B;|90;40;B;Cây chết", "crew2.csv"
    )
    third = pd.DataFrame({"Plot_ID": ["C"], "Diameter": [30.0], "H": [18.0]})
    result = carbon(tmp_path, "plot,dbh (cm),height|A,10,9", more_trees=[second, third, second])
    used = result.trees.dropna(subset=["agb_kg"])
    assert used[["d_used", "h_used"]].to_numpy() == pytest.approx(np.array([[10, 9], [20, 15], [30, 18]]), abs=1e-3)
    assert result.problems.query("kind == 'bad_dbh'")[["table", "line", "column", "value"]].to_numpy().tolist() == [
        ["Trees (crew2.csv)", 3, "Chu vi (cm)", "x"]
    ]


def test_one_crew_in_millimetres_is_found_beside_the_others():
    usual = pd.DataFrame({"plot": np.repeat(range(6), 30), "dbh": np.tile(np.linspace(6, 40, 30), 6)})
    other = usual[usual["plot"] < 2].assign(plot=lambda rows: rows["plot"] + 10, dbh=lambda rows: rows["dbh"] * 10)
    asked = questions(plot_carbon, None, usual, more_trees=[other], plot_area=0.05, **NATIONAL)["units"]
    assert 'sheet "2"' in asked.seen and "mm" in asked.answers[0].label
