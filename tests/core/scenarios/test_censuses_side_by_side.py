"""Sheets with both visits side by side. Where the mass is D² kg on 0.1 ha, a stem of 10 cm is 1 t/ha."""

import numpy as np
import pytest

from forest_carbon.core import InputError, plot_carbon, sample_inventory, stock_change
from support import equation_file, plots_in
from support.workbooks import write_sheets

PARTS = ["agb1_tha", "agb2_tha", "grow_thay", "new_thay", "died_thay", "cut_thay", "lost_thay"]
BY_HAND = [55, 41, 14 / 5, 1 / 5, 4 / 5, 9 / 5, 16 / 5]
ROWS = [
    ["A", "1", "10", "20", ""],
    ["A", "2", "20", "", "chết"],
    ["A", "3", "30", "", "đã chặt"],
    ["A", "4", "40", "", ""],
    ["A", "5", "50", "60", ""],
    ["A", "6", "", "10", ""],
]
HEADERS = ["OTC", "Số hiệu cây", "D1.3 2015", "D1.3 2020", "Ghi chú"]


@pytest.fixture
def sheet(tmp_path):
    def write(*rows, name="trees.csv"):
        (tmp_path / name).write_text("".join(";".join(row) + "\n" for row in rows), encoding="utf-8")
        return tmp_path / name

    return write


@pytest.fixture
def change(tmp_path):
    squares = equation_file(tmp_path, "AGB = D^2")
    return lambda trees, plots=1, **options: stock_change(
        plots_in(*["CH"] * plots), trees, equation_file=squares, **options
    )


def parts(found, row=0):
    return pytest.approx(list(found.plots.iloc[row][PARTS]))


@pytest.mark.parametrize(
    ("headers", "options"),
    [
        (HEADERS[2:], {}),
        (["dbh_2015", "dbh_2020", "status_2020"], {}),
        (["2015 DBH (cm)", "2020 DBH (cm)", "Note"], {}),
        (["D1.3 (năm 2015)", "D1.3 (năm 2020)", "Tình trạng"], {}),
        (["D lần 1", "D lần 2", "Ghi chú lần 2"], {"years": 5}),
        (["dbh_t1", "dbh_t2", "status"], {"years": 5}),
        (["D cũ", "D mới", "Tình trạng mới"], {"years": 5, "dbh": "D cũ", "dbh_later": "D mới"}),
        (["DBH1", "DBH2", "note"], {"years": 5, "dbh": "DBH1", "dbh_later": "DBH2"}),
        (["D", "D đo lại", "note"], {"years": 5, "dbh": "D", "dbh_later": "D đo lại"}),
    ],
)
def test_each_fate_counts_as_by_hand(change, sheet, headers, options):
    found = change(sheet([*HEADERS[:2], *headers], *ROWS), **options)
    assert parts(found) == BY_HAND
    assert sorted(found.trees["fate"]) == ["cut", "died", "lost", "recruit", "survived", "survived"]
    assert "not used" not in " ".join(found.warnings) and "treated as alive" not in " ".join(found.warnings)


def test_the_order_of_the_columns_and_their_units_are_their_own(change, sheet):
    rows = [[plot, second and second + "0", first, note] for plot, _, first, second, note in ROWS]
    assert parts(change(sheet(["OTC", "D 2020 (mm)", "D 2015 (cm)", "Ghi chú"], *rows))) == BY_HAND


def test_a_word_in_place_of_the_diameter_gives_the_fate(change, sheet):
    found = change(sheet(HEADERS[:4], *([*row[:3], row[3] or row[4]] for row in ROWS)))
    assert parts(found) == BY_HAND and "bad_dbh" not in set(found.problems["kind"])


@pytest.mark.parametrize(
    "headers",
    [
        [["OTC", "Số hiệu cây", "D1.3 (cm)", "", "Ghi chú"], ["", "", "2015", "2020", ""]],
        [["OTC", "Số hiệu cây", "Năm 2015", "Năm 2020", ""], ["", "", "D1.3", "D1.3", "Ghi chú"]],
    ],
)
def test_the_years_may_be_a_row_of_the_header(change, sheet, headers):
    assert parts(change(sheet(*headers, *ROWS))) == BY_HAND


@pytest.mark.parametrize(("later", "note"), [("", ""), ("", "không đo lại"), ("", "sống"), ("không đo", ""), ("0", "")])
@pytest.mark.parametrize("header", ["Ghi chú", "Ghi chú 2020", "Tình trạng"])
def test_a_plot_that_was_not_visited_again_has_lost_nothing(change, sheet, later, note, header):
    once = [["B", "1", "30", later, note], ["B", "2", "20", later, note]]
    found = change(sheet([*HEADERS[:4], header], *ROWS, *once), plots=2)
    assert parts(found) == BY_HAND and np.isnan(found.plots["net_thay"][1])
    assert found.numbers["NET_THAY"] == pytest.approx(-2.8)


@pytest.mark.parametrize("header", ["Ghi chú", "Ghi chú 2020"])
def test_a_cleared_plot_has_lost_all(change, sheet, header):
    cleared = [["B", "1", "30", "", "đã chặt"], ["B", "2", "20", "", "chết"]]
    found = change(sheet([*HEADERS[:4], header], *ROWS, *cleared), plots=2)
    assert parts(found, 1) == [13, 0, 0, 0, 4 / 5, 9 / 5, 0]


def test_of_three_visits_the_last_two_serve_unless_others_are_named(change, sheet):
    trees = sheet(["plot", "D 2010", "D 2015", "D 2020"], ["A", "10", "20", "40"], ["A", "", "10", "10"])
    assert parts(change(trees)) == [5, 17, 12 / 5, 0, 0, 0, 0]
    assert parts(change(trees, census_from=2010)) == [1, 17, 15 / 10, 1 / 10, 0, 0, 0]


def test_a_sheet_or_a_file_for_each_visit_may_name_it_in_the_header(change, sheet, tmp_path):
    first = [["OTC", "Số hiệu cây", "D1.3 2015"], *(row[:3] for row in ROWS[:5])]
    second = [[*HEADERS[:2], *HEADERS[3:]], *([*row[:2], *row[3:]] for row in ROWS if row[3] or row[4])]
    assert parts(change(sheet(*first), trees_later=sheet(*second, name="again.csv"), years=5)) == BY_HAND
    write_sheets(tmp_path / "both.xlsx", {"đo đầu": first, "đo lại": second})
    assert parts(change(tmp_path / "both.xlsx")) == BY_HAND


def test_plot_carbon_asks_for_the_visit_and_never_adds_them(sheet, tmp_path):
    trees, squares = sheet(HEADERS, *ROWS), equation_file(tmp_path, "AGB = D^2")

    def stock(**options):
        return plot_carbon(plots_in("CH"), trees, equation_file=squares, **options).plots["agb_tha"][0]

    with pytest.raises(InputError, match="2015") as stop:
        stock()
    answers = [{k.lower(): v for k, v in one.parameters.items()} for one in stop.value.questions[0].answers]
    assert {round(stock(**answer)) for answer in answers if "census_value" in answer} == {55, 41}
    assert stock(dbh="D1.3 2020") == pytest.approx(41)


def test_a_message_names_the_line_and_column_of_the_sheet(change, sheet):
    problems = change(sheet(HEADERS, *ROWS, ["A", "7", "12", "1x3", ""])).problems
    assert problems.loc[problems["kind"] == "bad_dbh", ["line", "column"]].values.tolist() == [[8, "D1.3 2020"]]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "Choose the column under `dbh`"),
        ({"dbh": "old"}, "`dbh` and `dbh_later`"),
        ({"dbh_later": "new"}, "first census under `dbh`"),
        ({"dbh": "old", "dbh_later": "old"}, "same column"),
        ({"dbh": "old", "dbh_later": "newer"}, "under `dbh_later`"),
    ],
)
def test_columns_that_name_no_visit_are_not_guessed(change, sheet, options, message):
    with pytest.raises(InputError, match=message):
        change(sheet(["OTC", "tree", "old", "new", "note"], *ROWS), years=5, **options)


@pytest.mark.parametrize("seed", [1, 2])
def test_the_sample_side_by_side_gives_what_it_gives_in_rows(seed):
    sample = sample_inventory(seed, 20)
    long = stock_change(sample.plots, sample.trees, trees_later=sample.later_trees)
    first, later = (trees.drop(columns="year") for trees in (sample.trees, sample.later_trees))
    both = first.merge(later, "outer", ["plot_id", "tree"], suffixes=(" t1", " t2")).sample(frac=1, random_state=1)
    years = sample.plots.assign(years=long.plots["years"].to_numpy())
    wide = stock_change(years, both, years_field="years")
    np.testing.assert_allclose(wide.plots[PARTS], long.plots[PARTS], rtol=1e-9)
