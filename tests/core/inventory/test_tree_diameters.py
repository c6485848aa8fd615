"""Diameters, classes, further stems and second readings."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import plot_carbon
from forest_carbon.core.inventory.tree_diameters import (
    Diameters,
    _further_stems,
    _likely_diameters,
    _midpoints,
    _perpendicular_diameter,
    ask_for_fallback,
    multiple_of,
)
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from support.sheets import NATIONAL, answer, basal_area, carbon, questions, saved, stems

DBH = np.linspace(10, 60, 100)


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


def gathered(columns):
    return [question.name for question in columns.findings.questions]


def first_answer(second):
    """The parameter of the likeliest answer about dbh2, if it is a question."""
    columns = table(dbh=DBH, dbh2=DBH * second)
    _further_stems(columns, columns.column("dbh", "dbh").record_use("dbh"))
    return next((name for question in columns.findings.questions for name in question.answers[0].parameters), None)


@pytest.mark.parametrize(
    ("header", "values", "likely"),
    [
        ("zz", [11, 12, 13], True),
        ("zz", [11, 12, 13, 14], False),
        ("zz", np.cumsum([10] + [1] * 11 + [3] * 9), True),
        ("zz", np.cumsum([10] + [1] * 13 + [3] * 7), False),
        ("zz", [10, 14, 19, 25] * 3, False),
        ("zz", [10, 14, 19, 25, 32] * 3, True),
        ("zz (cm)", [280, 295, 310], True),
        ("zz (cm)", [290, 305, 320], False),
    ],
)
def test_likely_diameters_vary_and_do_not_count_up(header, values, likely):
    assert bool(_likely_diameters(table(**{header: values}))) == likely


@pytest.mark.parametrize(
    ("ratios", "found"),
    [
        ([3] * 2, False),
        ([3] * 3, True),
        ([3] * 89 + [4] * 11, False),
        ([3] * 91 + [4] * 9, True),
        ([3, 3, 3 * 1.019], True),
        ([3, 3, 3 * 1.021], False),
    ],
)
def test_a_multiple_is_the_same_on_nearly_every_row(ratios, found):
    dbh = DBH[: len(ratios)]
    assert np.isfinite(multiple_of(table(zz=dbh * ratios).column("zz"), dbh)) == found


@pytest.mark.parametrize(("classes", "found"), [(49, False), (51, True)])
def test_outside_a_tally_most_cells_must_be_classes(classes, found):
    column = table(dbh=["10-20"] * classes + ["15"] * (100 - classes)).column("dbh")
    assert (_midpoints(column, False) is not None) == found


@pytest.mark.parametrize(("ratio", "found"), [(1.34, True), (1.36, False)])
def test_a_reading_across_is_near_the_first(ratio, found):
    columns = table(dbh=DBH, dbh_ns=DBH * ratio)
    assert (_perpendicular_diameter(columns, columns.column("dbh")) is not None) == found


@pytest.mark.parametrize(
    ("second", "expected"),
    [(0.09, None), (0.11, "MORE_STEMS"), (1.9, "MORE_STEMS"), (2.1, None), (1.15, "DBH_SECOND"), (1.17, "MORE_STEMS")],
)
def test_the_size_of_a_second_diameter_says_what_it_is(second, expected):
    assert first_answer(second) == expected


@pytest.mark.parametrize(
    ("close", "rest", "expected"),
    [(49, np.nan, "MORE_STEMS"), (51, np.nan, "DBH_SECOND"), (78, 0.5, "MORE_STEMS"), (82, 0.5, "DBH_SECOND")],
)
def test_most_stems_have_a_close_second_reading(close, rest, expected):
    assert first_answer(np.repeat([1.01, rest], [close, 100 - close])) == expected


@pytest.mark.parametrize(
    ("ratio", "lacking", "asked"),
    [(0.59, 50, False), (0.61, 50, True), (2.4, 50, True), (2.6, 50, False), (1, 14, False), (1, 14.3, True)],
)
def test_a_like_diameter_in_another_column_is_a_question_if_it_matters(ratio, lacking, asked):
    dbh = np.array([100, np.nan])
    columns = table(dbh=dbh, dbh_zz=[100 * ratio, lacking])
    diameters = Diameters(columns.column("dbh", "dbh").record_use("dbh"), dbh, np.zeros(2, dtype=bool), [])
    ask_for_fallback(columns, diameters, np.isnan(dbh))
    assert gathered(columns) == ["no_diameter"] * asked


@pytest.mark.parametrize(
    "headers", ["dbh1,dbh2,dbh3", "D1.3,D1.3_2,D1.3_3", "DBH (cm),DBH stem 2 (cm),DBH stem 3 (cm)"]
)
def test_further_stems_in_columns(tmp_path, headers):
    sheet = f"plot,{headers},height,status|A,24,15,11,18,live|A,30,,,20,live|A,16,9,,12,dead"
    result = carbon(tmp_path, sheet, **answer(questions(carbon, tmp_path, sheet)["more_stems"]), fill_height=False)
    assert result.plots["ba_m2ha"][0] == basal_area(24, 15, 11, 30) and result.plots["n_dead"][0] == 2
    np.testing.assert_array_equal(result.trees["h_used"][:4], [18, np.nan, np.nan, 20])
    assert stems(carbon(tmp_path, sheet, accept="more_stems")) == {"A": 20}


def test_a_bad_further_stem_is_reported_in_its_own_column(tmp_path):
    result = carbon(tmp_path, "plot,dbh,b|A,24,15|A,30,x", more_stems="b")
    assert result.problems.query("kind == 'bad_dbh'")[["line", "column"]].to_numpy().tolist() == [[3, "b"]]
    assert "trees_skipped" in result.plots["flags"][0]


@pytest.mark.parametrize(
    ("sheet", "options"),
    [
        ("plot,DBH EW,DBH NS|A,20,22|A,35,33|A,12,", {}),
        ("plot,D1.3 (cm),,|,ĐT,NB,TB|A,20,22,21|A,35,33,34|A,12,12,12", {}),
        ("plot,dbh1,dbh2|A,20,22|A,35,33|A,,12", {"dbh_second": "dbh2"}),
    ],
)
def test_two_caliper_readings_are_averaged(tmp_path, sheet, options):
    assert carbon(tmp_path, sheet, **options).plots["ba_m2ha"][0] == basal_area(21, 34, 12)


def test_a_square_or_a_later_visit_beside_the_diameter_is_no_stem(tmp_path):
    assert stems(carbon(tmp_path, "plot,D,D2|A,20,400|A,30,900")) == {"A": 20}
    assert stems(carbon(tmp_path, "plot,dbh1,dbh2|A,20,21|A,30,31", dbh="dbh1")) == {"A": 20}


def test_a_giant_measured_above_its_buttress(tmp_path):
    sheet = "plot,D (cm),DBut (cm)|A,20,|A,,90|A,30,"
    asked = questions(carbon, tmp_path, sheet)["no_diameter"]
    assert carbon(tmp_path, sheet, **answer(asked)).plots["ba_m2ha"][0] == basal_area(20, 90, 30)


@pytest.mark.parametrize("header", ["D1.3", "Cấp kính (cm)"])
def test_classes_take_their_midpoints(tmp_path, header):
    result = carbon(tmp_path, f"plot,{header},count|A,10-20,2|A,20 – 30,1|A,>30,1")
    assert result.plots["ba_m2ha"][0] == basal_area(15, 15, 25, 35) and "dbh_class" in result.plots["flags"][0]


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


def test_french_class_limits(tmp_path):
    trees = "Placette;Diamètre min (cm);Diamètre max (cm);Effectif|1;10;20;3|1;20;30;2"
    assert carbon(tmp_path, trees).plots["ba_m2ha"][0] == basal_area(15, 15, 15, 25, 25)


def test_stems_of_a_fork_in_one_cell(tmp_path):
    result = plot_carbon(
        None, saved(tmp_path, "plot,dbh (mm)|A,200+150|A,300|A,100 + 110+120"), plot_area=0.1, **NATIONAL
    )
    assert result.plots["ba_m2ha"][0] == basal_area(20, 15, 30, 10, 11, 12)
