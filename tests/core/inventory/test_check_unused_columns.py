"""A column that no header explains is tried by its values, and reported with its effect."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.check_unused_columns import (
    Measured,
    _by_size,
    _codes_for_dead,
    _counts_classes,
    _dead_tree_marks,
    _guess,
    _looks_like_density,
    _looks_like_height,
)
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from support import equation_file
from support.sheets import carbon, said, stems

DIAMETERS = (10, 12, 14, 16, 18, 22, 24, 26, 28, 30)  # 200 in all
TEN_TIMES = {"formula": "AGB = 10 * D", "rmspe": 20, "n": 100}
DBH = np.array([6, 7, 8, 9, 11, 12, 14, 16, 19, 23, 27, 33, 41, 52.0])
HEIGHT = (2.7 * DBH**0.59).round(1)


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


def column_of(values, header="zz"):
    return table(**{header: values}).column(header)


def correlated(line, correlation):
    """Values with a mean of 0, a standard deviation of 1, and just this correlation with `line`."""
    noise = np.cos(2.4 * np.arange(len(line)))
    noise = noise - np.polyval(np.polyfit(line, noise, 1), line)
    return correlation * (line - line.mean()) / line.std() + np.sqrt(1 - correlation**2) * noise / noise.std()


def is_height(header="zz", trees=400, correlation=1.0, slope=0.3):
    logs = np.linspace(-0.5, 0.5, trees)
    values = 16 * np.exp(slope * logs.std() / correlation * correlated(logs, correlation))
    return _looks_like_height(column_of(values, header), values, 20 * np.exp(logs))


def is_density(values, header="zz", dbh=None):
    """Unless the diameters are given, each value is that of a small and of a large tree."""
    if dbh is None:
        values, dbh = np.tile(values, 2), np.repeat([10.0, 30], len(values))
    return _looks_like_density(column_of(values, header), values, dbh)


def is_tally(counts, dbh):
    counts = np.array(counts, dtype=float)
    return _counts_classes(column_of(counts), counts, np.array(dbh, dtype=float), np.zeros(len(dbh), dtype=np.int64))


@pytest.mark.parametrize(
    ("both", "name", "enough", "too_little"),
    [
        ({}, "correlation", 0.36, 0.34),
        ({"trees": 64}, "correlation", 0.51, 0.49),
        ({"trees": 9}, "correlation", 0.91, 0.89),
        ({"header": "zz (m)"}, "correlation", 0.21, 0.19),
        ({"header": "zz (m)", "trees": 25}, "correlation", 0.51, 0.49),
        ({}, "slope", 0.21, 0.19),
        ({}, "slope", 0.94, 0.96),
    ],
)
def test_a_height_rises_with_the_diameter(both, name, enough, too_little):
    assert is_height(**both, **{name: enough})
    assert not is_height(**both, **{name: too_little})


@pytest.mark.parametrize(
    ("trees", "height", "found"),
    [(2, 20, False), (3, 20, True), (3, 8.8, False), (3, 9.3, True), (3, 45, True), (3, 47, False)],
)
def test_a_height_suits_trees_of_30_cm(trees, height, found):
    around = np.linspace(-0.1, 0.1, trees)
    assert _looks_like_height(column_of(height + around, "height"), height + around, 30 + around) == found


@pytest.mark.parametrize(("value", "found"), [(0.14, False), (0.16, True), (1.24, True), (1.26, False)])
def test_a_density_is_that_of_wood(value, found):
    assert is_density([value], "wood density") == found


@pytest.mark.parametrize(("wrong", "rows", "found"), [(0.01, 2, True), (0.01, 3, False), (9, 2, True), (9, 3, False)])
def test_a_few_densities_may_be_mistyped(wrong, rows, found):
    assert is_density(np.repeat([0.6, wrong], [101 - rows, rows]), "wood density", np.arange(10.0, 111)) == found


@pytest.mark.parametrize(
    ("median", "values", "found"),
    [(0.6, 3, False), (0.6, 4, True), (0.34, 5, False), (0.36, 5, True), (0.89, 5, True), (0.91, 5, False)],
)
def test_densities_without_a_header_vary_around_a_usual_value(median, values, found):
    assert is_density(median + np.linspace(-0.1, 0.1, values)) == found


@pytest.mark.parametrize(("correlation", "found"), [(0.58, True), (0.62, False)])
def test_a_density_hardly_depends_on_the_diameter(correlation, found):
    dbh = np.arange(10.0, 50)
    assert is_density(0.6 + 0.1 * correlated(dbh, correlation), dbh=dbh) == found


@pytest.mark.parametrize(("width", "found"), [(1, False), (2, True)])
def test_a_tally_has_classes_wider_than_a_rounding(width, found):
    assert is_tally([9, 5, 2], 10 + width * np.arange(3)) == found


@pytest.mark.parametrize(("correlation", "found"), [(-0.48, False), (-0.52, True)])
def test_counts_fall_with_the_diameter(correlation, found):
    dbh = np.repeat(np.arange(10.0, 60, 5), 2)
    assert is_tally(np.rint(500 * np.exp(0.5 * correlated(dbh, correlation))), dbh) == found


@pytest.mark.parametrize(("steps_of_one", "found"), [(15, True), (17, False)])
def test_row_numbers_are_no_tally(steps_of_one, found):
    assert is_tally(np.cumsum([1] * (steps_of_one + 1) + [2] * (20 - steps_of_one)), np.arange(10, 115, 5)) == found


@pytest.mark.parametrize(("filled", "found"), [(13, False), (15, True)])
def test_most_classes_of_a_tally_have_trees(filled, found):
    assert is_tally([2 * n + 1 if n < filled else 0 for n in range(20)], np.arange(10, 110, 5)) == found


@pytest.mark.parametrize(("filled", "role"), [(89, None), (91, "count")])
def test_a_header_that_may_mean_a_count_needs_one_on_nearly_every_row(filled, role):
    columns, rows = table(quantity=np.repeat([2, 0], [filled, 100 - filled])), np.arange(100)
    measured = Measured(10 + rows / 10, np.full(100, 12.0), np.full(100, 0.6))
    guess = _guess(columns.column("quantity"), columns.column("quantity"), rows, measured, columns)
    assert (guess and guess.role) == role


@pytest.mark.parametrize(
    ("values", "dead"),
    [
        (["x"] * 49 + ["no"] * 51, ["x"]),
        (["x"] * 51 + ["no"] * 49, []),
        (["x", "no", "0"], ["x"]),
        (["x", "no", "No", "NO", "0"], []),
    ],
)
def test_a_tick_for_dead_is_on_a_minority_and_among_few_values(values, dead):
    assert _dead_tree_marks(column_of(values, "dead")) == dead


@pytest.mark.parametrize(
    ("header", "usual", "rare", "dead"),
    [
        ("zz", "live", ["dead", *"pqrstu"], ["dead"]),
        ("zz", "live", ["dead", *"pqrstuwx"], []),
        ("zz", "L", [*"DXY"], ["D"]),
        ("zz", "L", [*"DXYZ"], []),
        ("status", "live", ["qqqq"], ["qqqq"]),
        ("status", "live", ["qqqqq"], []),
        ("status", "live", ["q1", "q2"], ["q1", "q2"]),
        ("status", "live", ["q1", "q2", "q3"], []),
    ],
)
def test_codes_for_dead_are_few_and_short(header, usual, rare, dead):
    values = [usual] * 20 + rare
    assert _codes_for_dead(column_of(values, header), np.full(len(values), 12.0), True) == dead


@pytest.mark.parametrize(("coded", "heights", "dead"), [(4, 100, []), (5, 100, ["q"]), (5, 89, []), (5, 91, ["q"])])
def test_a_code_may_mean_dead_if_only_its_trees_lack_heights(coded, heights, dead):
    height = np.where(np.arange(100 + coded) < heights, 12.0, np.nan)
    assert _codes_for_dead(column_of(["p"] * 100 + ["q"] * coded), height, True) == dead


@pytest.mark.parametrize(("classes", "kept"), [(19, 19), (20, 10)])
def test_a_sample_of_a_long_tally_keeps_enough_classes(classes, kept):
    dbh = 10.0 + np.arange(12_000) % classes
    assert len(set(dbh[_by_size(dbh)])) == kept


def test_a_tick_for_dead_beside_a_status_is_reported(tmp_path):
    trees = "plot,dbh,status,removed or dead|A,20,live,|A,30,live,yes|A,25,live,|A,9,dead,"
    assert '"removed or dead"' in carbon(tmp_path, trees).warnings[0]


def test_a_column_that_may_count_stems_is_reported(tmp_path):
    assert "COUNT=Nombre" in carbon(tmp_path, "plot,dbh,Nombre|A,20,2|A,31,1|A,25,3").warnings[0]
    assert not carbon(tmp_path, "plot,dbh,Nombre|A,20,Roble|A,31,Haya").warnings


def test_one_role_gets_one_suggestion(tmp_path):
    dbh = np.linspace(10, 60, 30)
    trees = pd.DataFrame({"plot": "A", "dbh": dbh, "q1": 1.6 * dbh**0.59, "q2": 3.6 * dbh**0.59})
    (remark,) = carbon(tmp_path, trees).stems.inventory.findings.warning_messages
    assert "HEIGHT=q2" in remark


def with_column(folder, header, values, **options):
    trees = "|".join([f"plot,dbh,{header}", *(f"A,{dbh},{value}" for dbh, value in zip(DIAMETERS, values))])
    return carbon(folder, trees, plot_area=0.02, equation_file=equation_file(folder, TEN_TIMES), **options)


@pytest.mark.parametrize(("live", "dead"), [("L", "D"), ("V", "M"), ("", "D")])
def test_codes_that_may_mean_dead(live, dead, tmp_path):
    codes = [dead if dbh in (10, 30) else live for dbh in DIAMETERS]
    result = with_column(tmp_path, "zz", codes)
    (warning,) = result.warnings
    assert stems(result) == {"A": 500} and '"zz"' in warning and "20% lower" in warning
    assert "STATUS=zz" in warning and f"{dead}=dead; *=live" in warning
    answered = with_column(tmp_path, "zz", codes, status="zz", codes=f"{dead}=dead; *=live")
    assert answered.plots["agb_tha"][0] == pytest.approx(1.6 / 0.02) and not answered.warnings


@pytest.mark.parametrize("choice", [{"columns": "zz="}, {"ignore": "zz"}])
def test_a_column_that_the_user_left_aside_is_not_tried(choice, tmp_path):
    assert not with_column(tmp_path, "zz", "DLLLLLLLLD", **choice).warnings


@pytest.mark.parametrize(
    ("parameter", "values"),
    [
        ("HEIGHT", [10.2, 12.1, 12.5, 14.3, 14.6, 17.1, 17.2, 18.9, 19.0, 20.4]),
        ("WOOD_DENSITY", [0.61, 0.45, 0.72, 0.55, 0.49, 0.8, 0.52, 0.66, 0.47, 0.58]),
        ("SPECIES", ["Hopea odorata", "Vatica odorata"] * 5),
    ],
)
def test_heights_densities_and_names_under_an_unknown_header(parameter, values, tmp_path):
    trees = "|".join(["plot,dbh,zz", *(f"A,{dbh},{value}" for dbh, value in zip(DIAMETERS, values))])
    result = carbon(tmp_path, trees, plot_area=0.02)
    assert sum(f"{parameter}=zz" in line for line in result.warnings + result.summary) == 1


def test_the_counts_of_a_tally_with_their_effect(tmp_path):
    trees = "plot,dbh,zz|A,10,8|A,20,4|A,30,2|A,40,1"
    (warning,) = carbon(tmp_path, trees, equation_file=equation_file(tmp_path, TEN_TIMES)).warnings
    assert "COUNT=zz" in warning and "160% higher" in warning  # 80 + 80 + 60 + 40 against 100


@pytest.mark.parametrize(
    ("header", "values"),
    [
        ("quality", "AABDACABDA"),
        ("Phẩm chất", "aabbacabca"),
        ("crown class", "SSIICCCDDD"),
        ("azimuth", [12, 340, 77, 190, 5, 260, 133, 301, 48, 222]),
        ("distance (m)", [0.8, 6.1, 3.3, 7.4, 2.0, 5.5, 4.9, 1.2, 7.0, 3.8]),
        ("crew", ["Lan"] * 7 + ["Minh"] * 3),
        ("tag", range(101, 111)),
    ],
)
def test_a_harmless_column_gets_no_warning(header, values, tmp_path):
    result = with_column(tmp_path, header, values)
    assert result.plots["agb_tha"][0] == pytest.approx(2 / 0.02) and not result.warnings


def test_the_counts_of_a_plantations_tally(tmp_path):
    trees = "plot,DBH from (cm),DBH to (cm),zz|1,5,10,5|1,10,15,44|1,15,20,10|2,5,10,9|2,10,15,29|2,15,20,4"
    assert "COUNT=zz" in carbon(tmp_path, trees, plot_area=0.02).warnings[0]


def test_snags_marked_with_a_cross(tmp_path):
    result = carbon(tmp_path, "plot,dbh,snag|A,20,|A,30,x|A,25,|A,22,|A,18,x|A,27,")
    assert stems(result) == {"A": 40}


def test_a_code_of_whole_plots_is_no_status(tmp_path):
    assert not carbon(tmp_path, "plot,dbh,zz|A,20,L|A,30,L|A,25,L|B,22,L|B,31,L|C,18,D|C,27,D").warnings


def test_dead_trees_never_raise_the_result(tmp_path):
    assert "higher" not in said(carbon(tmp_path, "plot,dbh,zz|A,40,L|A,30,L|A,8,D|B,42,L|B,31,L|C,10,D"))


@pytest.mark.parametrize(
    ("values", "parameter"),
    [
        (HEIGHT, "HEIGHT"),
        (np.resize([0.45, 0.71, 0.52, 0.66, 0.58], len(DBH)), "WOOD_DENSITY"),
        (np.resize(["Vatica odorata", "Shorea obtusa"], len(DBH)), "SPECIES"),
        (np.arange(len(DBH)) % 3, None),
    ],
)
def test_an_unused_column_is_listed_and_warned_of_if_it_would_change_the_result(tmp_path, values, parameter):
    trees = pd.DataFrame({"plot": "A", "dbh": DBH, "Q7": values})
    result = carbon(tmp_path, trees)
    assert 'Trees, not used: "Q7"' in result.summary
    said_last = [remark.split()[-1] for remark in result.stems.inventory.findings.warning_messages]
    assert said_last == [f"{parameter}=Q7."] * bool(parameter)
    assert not carbon(tmp_path, trees, ignore="q7").stems.inventory.findings.warning_messages
