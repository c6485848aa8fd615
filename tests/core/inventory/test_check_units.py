"""The limits at which an inventory is unlike a forest, and the order of the readings that explain it."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.check_units import (
    Sizes,
    Stocking,
    _are_swapped,
    _explanations,
    _girth_ratio,
    _is_impossible,
    _relative_height,
    _unit_error_evidence,
    check_units,
    stocking_of,
)
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from forest_carbon.core.vocabulary.questions import Answer

FINE, ODD, SURE = "fine", "odd", "sure"


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


def sizes(dbh=10, height=np.nan, dbh_unit="auto", height_unit="auto", dbh_header="dbh", culm=False):
    """Three equal trees."""
    dbh, height = np.full(3, float(dbh)), np.full(3, float(height))
    columns = table(**{dbh_header: dbh, "height": height})
    return Sizes(
        columns.column(dbh_header, "dbh"), columns.column("height", "height"), dbh, height, dbh_unit, height_unit, culm
    )


def stocking(basal_area=25, stems=20, area_ha=0.1, others=(), trimmed=None):
    """`others` are the other readings of the area: each a parameter, and a multiple of the present area."""
    areas = [(Answer(str(n), {name: factor}), factor) for n, (name, factor) in enumerate(others)]
    own = Stocking(basal_area, basal_area if trimmed is None else trimmed, stems, area_ha, lambda: areas, lambda _: own)
    return own


def verdict(trees, plots=None, tallness=1.0, dense=25.0):
    sure, odd = _unit_error_evidence(trees, plots, tallness, dense)
    return SURE if sure else ODD if odd else FINE


def offered_areas(*basal_areas, names=("AREA_UNIT",) * 4, dbh=15, tallness=1.0, trimmed=None):
    """Of readings that would give these basal areas, those that are offered, the best first."""
    plots = stocking(1000, others=[(name, 1000 / area) for name, area in zip(names, basal_areas)], trimmed=trimmed)
    found = _explanations(sizes(dbh, dbh_unit="cm", height_unit="m"), plots, tallness)
    return [basal_areas[int(reading.label)] for reading in found]


def offered_units(dbh, tallness=np.nan, header="dbh"):
    found = _explanations(sizes(dbh, height_unit="m", dbh_header=header), None, tallness)
    return [reading.parameters["DBH_UNIT"] for reading in found]


def are_swapped(trees=100, dbh=15, height=25, dbh_sd=0.2, height_sd=0.5, correlation=1.0):
    """With these medians, and these standard deviations and correlation of the logs."""
    line = np.linspace(-1, 1, trees)
    line, noise = ((own - own.mean()) / own.std() for own in (line, np.cos(20 * line)))
    mixed = correlation * line + np.sqrt(1 - correlation**2) * noise
    return _are_swapped(dbh * np.exp(dbh_sd * line), height * np.exp(height_sd * mixed))


@pytest.mark.parametrize(
    ("dbh", "tallness", "dense", "expected"),
    [
        (10, 2.05, 25, FINE),
        (10, 2.15, 25, ODD),
        (10, 2.45, 25, ODD),
        (10, 2.55, 25, SURE),
        (20, 0.51, 25, FINE),
        (20, 0.49, 25, ODD),
        (13.9, 0.45, 25, FINE),
        (14.1, 0.45, 25, ODD),
        (50, 0.34, 25, ODD),
        (50, 0.32, 25, SURE),
        (39, 0.3, 25, ODD),
        (41, 0.3, 25, SURE),
        (10, 1, 69, FINE),
        (10, 1, 71, ODD),
        (10, 1, 119, ODD),
        (10, 1, 121, SURE),
        (10, 0.63, 80, ODD),
        (10, 0.61, 80, SURE),
    ],
)
def test_very_tall_short_or_dense_forests_are_doubted(dbh, tallness, dense, expected):
    assert verdict(sizes(dbh), None, tallness, dense) == expected


@pytest.mark.parametrize(("tallness", "expected"), [(1.29, FINE), (1.31, SURE)])
def test_rather_tall_trees_in_feet_suggest_inches(tallness, expected):
    assert verdict(sizes(height=60, height_unit="ft"), None, tallness) == expected


@pytest.mark.parametrize(("basal_area", "stems", "expected"), [(0.49, 15, ODD), (0.51, 15, FINE), (0.49, 14, FINE)])
def test_many_stems_with_hardly_any_basal_area_are_odd(basal_area, stems, expected):
    assert verdict(sizes(), stocking(basal_area, stems)) == expected


@pytest.mark.parametrize(("basal_area", "stems", "expected"), [(4.9, 5, SURE), (5.1, 5, FINE), (4.9, 4, FINE)])
def test_a_sparse_forest_suggests_a_thousands_separator_in_the_area(basal_area, stems, expected):
    assert verdict(sizes(), stocking(basal_area, stems, others=[("AREA_UNIT", 0.1)])) == expected


@pytest.mark.parametrize(("dense", "impossible"), [(249, False), (251, True)])
def test_no_forest_is_denser_than_redwoods(dense, impossible):
    assert _is_impossible(stocking(dense), dense) == impossible


@pytest.mark.parametrize(
    ("basal_area", "area_ha", "factor", "impossible"),
    [(0.09, 1.6, 0.0009, True), (0.11, 1.6, 0.0009, False), (0.09, 1.4, 0.0009, False), (0.09, 1.6, 0.0011, False)],
)
def test_large_bare_plots_are_impossible_if_square_metres_explain_them(basal_area, area_ha, factor, impossible):
    assert _is_impossible(stocking(basal_area, 20, area_ha, [("AREA_UNIT", factor)]), basal_area) == impossible


@pytest.mark.parametrize(
    ("dbh", "trees", "share_left"), [(79, 1, 1), (81, 1, 0), (249, 1, 0), (251, 1, 1), (100, 3, 0), (100, 4, 0.25)]
)
def test_a_few_giants_do_not_make_a_plot_dense(dbh, trees, share_left):
    plots = stocking_of(np.zeros(trees, dtype=np.int64), np.full(trees, float(dbh)), np.full(trees, 10.0))
    assert plots.trimmed / plots.basal_area == pytest.approx(share_left)


@pytest.mark.parametrize(("trees", "expected"), [(2, np.nan), (3, 1)])
def test_a_few_trees_of_30_cm_and_20_m_are_typical(trees, expected):
    assert _relative_height(np.full(trees, 30.0), np.full(trees, 20.0)) == pytest.approx(
        expected, abs=0.01, nan_ok=True
    )


@pytest.mark.parametrize(("dbh", "doubted"), [(1.9, False), (2.1, True)])
def test_the_heights_of_seedlings_are_not_judged(dbh, doubted):
    assert check_units(sizes(dbh, height=15), None) == doubted


@pytest.mark.parametrize(("stems", "doubted"), [(3, False), (4, True)])
def test_a_plot_of_very_few_stems_is_not_called_dense(stems, doubted):
    assert check_units(sizes(), stocking(300, stems)) == doubted


@pytest.mark.parametrize(("height", "doubted"), [(30, False), (32, True)])
def test_bamboo_may_be_taller_than_trees(height, doubted):
    assert check_units(sizes(10, height, culm=True), None) == doubted


@pytest.mark.parametrize(("dbh", "height", "offered"), [(45, 65, True), (52, 71, False)])
def test_a_swap_is_offered_for_very_tall_trees_if_it_makes_them_ordinary(dbh, height, offered):
    trees = sizes(dbh, height)
    check_units(trees, None)
    (question,) = trees.dbh_column.findings.questions
    assert any("DBH" in answer.parameters for answer in question.answers) == offered


@pytest.mark.parametrize(("error", "found"), [(1.019, True), (1.021, False)])
def test_girths_beside_the_diameters_may_be_rounded(error, found):
    dbh = np.array([10.0, 20, 30])
    column = table(dbh=dbh, zz=dbh * np.pi * error).column("dbh")
    assert (_girth_ratio(Sizes(column, None, dbh, dbh * np.nan, "auto", "auto")) == np.pi) == found


@pytest.mark.parametrize(
    ("both", "name", "swapped", "not_swapped"),
    [
        ({}, "trees", 6, 5),
        ({"dbh": 20}, "height", 20.2, 19.8),
        ({"dbh_sd": 0.4}, "height_sd", 0.51, 0.49),
        ({"trees": 9, "dbh_sd": 0.3}, "height_sd", 0.49, 0.47),
        ({"dbh_sd": 0.1}, "height_sd", 0.26, 0.24),
        ({}, "correlation", 0.72, 0.68),
        ({"height": 7}, "dbh", 5.1, 4.9),
        ({}, "height", 68, 74),
        ({"dbh": 40}, "height", 45, 42),
    ],
)
def test_each_sign_of_a_swap_is_needed(both, name, swapped, not_swapped):
    assert are_swapped(**both, **{name: swapped})
    assert not are_swapped(**both, **{name: not_swapped})


@pytest.mark.parametrize(
    ("basal_area", "dbh", "offered"),
    [(99, 15, True), (101, 15, False), (0.51, 15, True), (0.49, 15, False), (20, 1.1, True), (20, 0.9, False)],
)
def test_a_reading_must_give_a_believable_forest(basal_area, dbh, offered):
    assert bool(offered_areas(basal_area, dbh=dbh)) == offered


@pytest.mark.parametrize(
    ("basal_areas", "offered"),
    [
        ((11, 43), [43, 11]),
        ((11, 45), [11, 45]),
        ((22, 2.4), [22, 2.4]),
        ((22, 2.2), [22]),
        ((5, 10, 15, 20), [20, 15, 10]),
    ],
)
def test_the_few_readings_nearest_to_a_typical_basal_area_are_offered(basal_areas, offered):
    assert offered_areas(*basal_areas) == offered


@pytest.mark.parametrize(("other", "first"), [(6.9, 22), (7.3, 7.3)])
def test_another_column_of_areas_must_fit_clearly_better_than_another_unit(other, first):
    assert offered_areas(22, other, names=["COLUMNS", "AREA_UNIT"])[0] == first


@pytest.mark.parametrize(("other", "first"), [(135, 135), (141, 35)])
def test_a_plot_of_giants_alone_is_ranked_by_a_part_of_its_basal_area(other, first):
    assert offered_areas(35, other, trimmed=0)[0] == first


@pytest.mark.parametrize(("basal_area", "first"), [(8.5, "AREA_UNIT"), (9.5, "HEIGHT_UNIT")])
def test_tall_trees_are_weighed_against_a_low_basal_area(basal_area, first):
    plots = stocking(basal_area, others=[("AREA_UNIT", basal_area / 22)])
    assert first in _explanations(sizes(15, 25, dbh_unit="cm"), plots, 1.9)[0].parameters


@pytest.mark.parametrize(("dbh", "first"), [(80, "girth_cm"), (88, "mm"), (1800, "mm"), (2000, "girth_mm")])
def test_the_unit_that_gives_a_typical_diameter_comes_first(dbh, first):
    assert offered_units(dbh)[0] == first


@pytest.mark.parametrize(("dbh", "offered"), [(570, False), (630, True)])
def test_a_unit_against_the_header_must_fit_much_better(dbh, offered):
    assert ("mm" in offered_units(dbh, header="dbh (cm)")) == offered


@pytest.mark.parametrize(
    ("tallness", "unit", "offered"), [(0.1, "mm", False), (0.105, "mm", True), (0.23, "girth_cm", True)]
)
def test_a_reading_that_helps_much_may_leave_the_trees_rather_short(tallness, unit, offered):
    assert (unit in offered_units(50, tallness)) == offered


@pytest.mark.parametrize(("tallness", "offered"), [(0.49, []), (0.51, [22])])
def test_a_reading_that_does_not_help_may_not_leave_them_short(tallness, offered):
    assert offered_areas(22, tallness=tallness) == offered
