"""Counts of stems and weights per hectare."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.tree_counts import _doubt, _is_a_weight, looks_like_expansion_factors, read_counts
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from forest_carbon.core.vocabulary.row_flags import Flags
from support import flags, one_plot
from support.sheets import answer, carbon, questions, stems


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


def is_doubted(counts, plain=False):
    return bool(_doubt(np.array(counts, dtype=float), table(plot=["A"] * len(counts)).column("plot"), plain))


def weighed(weights, area):
    """Whether the column is taken as weights, and the findings. The trees are of one plot."""
    column, ones = table(zz=weights).column("zz", "per_ha"), np.ones(len(weights))
    return _is_a_weight(column, np.array(weights, dtype=float), ones, ones, ones * area), column.findings


def are_weights(weights, dbh=None):
    dbh = 10.0 + 7 * np.arange(len(weights)) if dbh is None else dbh
    return looks_like_expansion_factors(table(zz=weights).column("zz"), dbh)


@pytest.mark.parametrize(("count", "kinds"), [(999_999, set()), (1_000_001, {"bad_count"})])
def test_a_row_cannot_have_millions_of_stems(count, kinds):
    columns = table(plot=["A"], count=[count])
    read_counts(columns, columns.column("plot"), np.zeros(1, dtype=bool), Flags(1))
    assert columns.findings.problem_kinds() == kinds


@pytest.mark.parametrize(
    ("counts", "doubted"),
    [([3] * 3, False), ([4] * 4, True), ([100] * 89 + [1] * 11, False), ([100] * 91 + [1] * 9, True)],
)
def test_the_number_of_rows_of_the_plot_is_no_count(counts, doubted):
    assert is_doubted(counts, plain=True) == doubted


@pytest.mark.parametrize(("fractions", "doubted"), [(49, False), (51, True)])
def test_mostly_fractions_are_no_count(fractions, doubted):
    assert is_doubted([2.5] * fractions + [2] * (100 - fractions)) == doubted


@pytest.mark.parametrize(
    ("counts", "doubted"),
    [([1, 2], False), ([1, 2, 3], True), ([1] * 5 + [*range(1, 17)], False), ([1] * 3 + [*range(1, 19)], True)],
)
def test_tree_numbers_are_no_count(counts, doubted):
    assert is_doubted(counts) == doubted


@pytest.mark.parametrize(("weight", "taken"), [(3.9, False), (4.1, True)])
def test_a_small_factor_is_no_weight(weight, taken):
    assert weighed([weight] * 3, np.nan)[0] == taken


@pytest.mark.parametrize(("weight", "taken"), [(10.19, False), (10.21, True)])
def test_weights_that_repeat_the_area_are_not_needed(weight, taken):
    assert weighed([10, weight], 0.1)[0] == taken


@pytest.mark.parametrize(("weight", "suggested"), [(49, True), (51, False), (199, False), (201, True)])
def test_a_figure_near_the_plots_100_stems_per_hectare_is_no_weight(weight, suggested):
    assert bool(weighed([weight] * 10, 0.1)[1]._suggestions) == suggested


@pytest.mark.parametrize(
    ("weights", "found"),
    [
        ([100, 100, 10, 10], True),
        ([100, 100, 10], False),
        ([39, 39, 20, 20], False),
        ([41, 41, 20, 20], True),
        ([19, 19, 5, 5], False),
        ([21, 21, 5, 5], True),
        (np.repeat([400, 100, 40, 10], 3), True),
        (np.repeat([400, 100, 40, 20, 10], 3), False),
        ([100, 100, 40, 40, 10], False),
        ([100, 100, 40, 40, 10, 10], True),
    ],
)
def test_nested_plots_have_a_few_clearly_different_weights(weights, found):
    assert are_weights(weights) == found


@pytest.mark.parametrize(
    ("wrong", "error", "found"), [(20, 1.019, True), (20, 1.021, False), (9, 1.1, True), (11, 1.1, False)]
)
def test_nearly_all_trees_of_an_angle_count_stand_for_one_basal_area(wrong, error, found):
    dbh = np.linspace(10, 60, 100)
    weights = 40_000 / dbh**2
    weights[-wrong:] *= error
    assert are_weights(weights, dbh) == found


@pytest.mark.parametrize(("small", "found"), [(3, False), (5, True)])
def test_enough_small_trees_with_one_weight_had_a_plot_of_their_own(small, found):
    dbh = np.r_[np.full(small, 5.0), np.linspace(10, 60, 200 - small)]
    weights = np.where(dbh < 10, 500, 40_000 / dbh**2)
    weights[-18:] *= 1.1  # with the small trees, these are too many exceptions
    assert are_weights(weights, dbh) == found


def stems_ha(result):
    return list(result.plots["stems_ha"])


def test_a_tally_stands_for_its_count():
    result = one_plot([10, 20, 30, 40], columns={"count": [12, 0, None, -1]})
    assert stems_ha(result) == [130] and result.plots["n_trees"][0] == 13
    assert "count_assumed" in flags(result.trees.iloc[2]) and "bad_count" in flags(result.trees.iloc[3])


def test_a_column_that_numbers_the_trees_is_no_tally():
    result = one_plot([10, 20, 30, 40], columns={"Số cây": [1, 2, 3, 4]})
    assert stems_ha(result) == [40] and "serial numbers of the trees" in " ".join(result.summary)
    assert stems_ha(one_plot([10, 20, 30, 40], columns={"Số cây": [9, 4, 2, 2]})) == [170]


def test_weights_per_acre_of_a_cruise_with_a_plot_for_small_trees(tmp_path):
    rows = [f"A,{dbh},{20 / (0.005454 * dbh**2):.3f}" for dbh in (6, 8, 11, 14, 17)] + ["A,2,500", "A,3,500"]
    asked = questions(carbon, tmp_path, "|".join(["plot,dbh (inch),PACF", *rows]), plot_area=None)["area"]
    assert answer(asked) == {"columns": "PACF=per_ha:/acre"}


def test_a_weight_per_hectare_needs_no_area_and_a_stand_density_is_no_weight(tmp_path):
    sheet = "plot,dbh,TPH|A,32,20|A,7,200"
    assert stems(carbon(tmp_path, sheet, plot_area=None)) == stems(carbon(tmp_path, sheet)) == {"A": 220}
    assert stems(carbon(tmp_path, "plot,dbh,w|A,32,20", per_ha="w", plot_area=None)) == {"A": 20}
    assert stems(carbon(tmp_path, "plot,dbh,TPA|A,32,10", plot_area=None))["A"] == pytest.approx(24.7105, abs=1e-4)
    assert stems(carbon(tmp_path, "plot,dbh,N/ha|A,32,20|A,7,20")) == {"A": 20}


@pytest.mark.parametrize("values", ["12.6512,12.6513,12.6511,12.6512", "4,4,4,4"])
def test_a_column_headed_n_is_a_count_only_if_its_values_are(tmp_path, values):
    rows = [f"A,{n},{dbh}" for n, dbh in zip(values.split(","), (20, 31, 14, 9))]
    assert stems(carbon(tmp_path, "|".join(["plot,N,dbh", *rows]))) == {"A": 40}
