"""A row is one stem, of one plot, at one census."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import InputError
from forest_carbon.core.inventory.census_assignment import _censuses, _likely_plots, _lists_other_trees
from forest_carbon.core.inventory.census_evidence import split
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from forest_carbon.core.vocabulary.options import Options
from support.sheets import answer, basal_area, carbon, questions, said, stems
from support.workbooks import write_sheets

EARLIER, LATER = [20, 31, 14, 44, 9, 17], [21.5, 33, 15.2, 45, 9.8, 18]


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


def gathered(columns):
    return [question.name for question in columns.findings.questions]


def likely_plots(**values):
    return [column.header for column in _likely_plots(table(**values), None)]


def in_runs(rows, runs, names):
    return [f"p{row * runs // rows % names}" for row in range(rows)]


def are_censuses(header, labels, trees=10, plots=1, remeasured=1, again=None):
    """The trees grow by 2%. They have numbers only if `again` says how many of those return."""
    rows = [
        (plot, labels[census], tree + census * (0 if again is None else trees - again), census)
        for plot in range(plots)
        for census in range(2 if plot < remeasured else 1)
        for tree in range(trees)
    ]
    unit, label, number, census = map(np.array, zip(*rows))
    columns = table(**{header: label}, **({} if again is None else {"tree_id": number}))
    dbh = (30.0 + number) * 1.02**census
    return _censuses(columns.column(header), unit, [] if again is None else [number], dbh) is not None


@pytest.mark.parametrize(("names", "likely"), [(10, ["zz"]), (11, [])])
def test_a_plot_has_several_rows(names, likely):
    assert likely_plots(zz=in_runs(20, names, names)) == likely


@pytest.mark.parametrize(("empty", "likely"), [(4, ["zz"]), (6, [])])
def test_nearly_every_row_names_its_plot(empty, likely):
    assert likely_plots(zz=in_runs(100 - empty, 2, 2) + [""] * empty) == likely


@pytest.mark.parametrize(
    ("rows", "runs", "names", "likely"),
    [(400, 78, 20, True), (400, 86, 20, False), (42, 20, 10, True), (42, 22, 10, False)],
)
def test_the_rows_of_a_plot_are_in_a_few_long_blocks(rows, runs, names, likely):
    assert ("zz" in likely_plots(zz=in_runs(rows, runs, names), qq=in_runs(rows, 2, 2))) == likely


@pytest.mark.parametrize(("trees", "found"), [(2, False), (3, True)])
def test_a_census_without_a_header_lists_several_trees(trees, found):
    assert are_censuses("zz", "ab", trees, plots=5, remeasured=5, again=trees) == found


@pytest.mark.parametrize(("again", "found"), [(11, False), (13, True)])
def test_most_numbers_return_in_a_census_without_a_header(again, found):
    assert are_censuses("zz", "ab", trees=20, again=again) == found


@pytest.mark.parametrize(("remeasured", "found"), [(9, False), (11, True)])
def test_without_tree_numbers_most_plots_must_be_remeasured(remeasured, found):
    assert are_censuses("zz", ["t0", "t1"], trees=4, plots=20, remeasured=remeasured) == found


@pytest.mark.parametrize(
    ("header", "labels", "found"),
    [
        ("date", ["2021-01-01", "2021-10-27"], False),
        ("date", ["2021-01-01", "2021-10-29"], True),
        ("year", ["2020", "2021"], False),
        ("year", ["2020", "2022"], True),
    ],
)
def test_new_tree_numbers_are_another_census_only_long_after(header, labels, found):
    assert are_censuses(header, labels, again=0) == found


@pytest.mark.parametrize(
    ("too_large", "too_small", "asked"), [(2, 0, []), (3, 0, ["same_plot"]), (0, 2, []), (0, 3, ["same_plot"])]
)
def test_sheets_of_size_classes_may_have_a_few_stray_trees(too_large, too_small, asked):
    dbh = np.repeat([10.0, 50, 40, 6], [101 - too_large, too_large, 101 - too_small, too_small])
    columns = table(plot=["A"] * 202, sheet=["one"] * 101 + ["two"] * 101)
    parts = split(np.zeros(202, dtype=np.int64), np.repeat([0, 1], 101))
    _lists_other_trees(columns.column("sheet"), parts, columns.column("plot"), [], dbh, Options())
    assert gathered(columns) == asked


def test_subplots_are_offered_as_the_plots_of_a_file_without_any(tmp_path):
    trees = "Subplot,dbh|1,20|1,30|1,22|2,25|2,21|2,33"
    assert answer(questions(carbon, tmp_path, trees)["one_plot"]) == {"tree_plot_id": "Subplot"}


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
    with pytest.raises(InputError, match='no row matches `census_value` "1999"'):
        carbon(tmp_path, sheet, census_value=1999)
    with pytest.raises(InputError, match="no census column was found"):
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


def test_a_sheet_without_plot_ids_is_one_plot_if_the_user_or_the_plots_say_so(tmp_path):
    assert list(questions(carbon, tmp_path, "tree,dbh|1,20|2,30")) == ["one_plot"]
    result = carbon(tmp_path, "tree,dbh|1,20|2,30", accept="one_plot")
    assert stems(result) == {"1": 20} and "accept=one_plot" in result.plots["method"][0]
    assert stems(carbon(tmp_path, "tree,dbh|1,20|2,30", "plot,area_ha|K7,0.05")) == {"K7": 40}
    with pytest.raises(InputError, match='"one_polt" is not the name of a question'):
        carbon(tmp_path, "tree,dbh|1,20", accept="one_polt")


def book(tmp_path, **sheets):
    rows = {name: [row.split(",") for row in text.split("|")] for name, text in sheets.items()}
    return write_sheets(tmp_path / "book.xlsx", rows)


def test_sheets_of_one_plot_are_size_classes_pages_or_a_question(tmp_path):
    classes = book(tmp_path, big="plot,dbh|A,18|A,22", small="plot,dbh|A,3|A,4")
    assert stems(carbon(tmp_path, classes, nested=[(0, 0.01), (5, 0.1)])) == {"A": 220}
    assert "describe it under NESTED" in said(carbon(tmp_path, classes))
    pages = book(tmp_path, one="plot,tree,dbh|A,1,18|A,2,32", two="plot,tree,dbh|A,3,20|A,4,25")
    assert stems(carbon(tmp_path, pages)) == {"A": 40}
    copies = book(tmp_path, draft="plot,dbh|A,18|A,32|B,9", final="plot,dbh|A,18|A,23")
    result = carbon(tmp_path, copies, **answer(questions(carbon, tmp_path, copies)["same_plot"]))
    assert list(result.plots["ba_m2ha"]) == [basal_area(18, 23), basal_area(9)]


def test_a_sheet_for_each_year_holds_censuses(tmp_path):
    path = book(tmp_path, **{"Năm 2016": "plot,dbh|A,18|A,32", "Năm 2021": "plot,dbh|A,19|A,34"})
    result = carbon(tmp_path, path, **answer(questions(carbon, tmp_path, path)["census"]))
    assert result.plots["ba_m2ha"][0] == basal_area(19, 34)
