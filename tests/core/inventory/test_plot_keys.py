"""Plot numbers that restart under another column."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.census_evidence import split
from forest_carbon.core.inventory.plot_keys import _are_spatially_separate, _has_no_strays, _suggested, plot_codes
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from support.sheets import answer, carbon, questions, stems


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


def are_apart(x, part):
    part = np.array(part)
    return _are_spatially_separate(
        table(lon=np.array(x, dtype=float), lat=np.ones(len(x))), split(np.zeros_like(part), part)
    )


def suggested(columns, header, numbers=()):
    plot = columns.column("plot")
    dbh = np.random.default_rng(1).uniform(10, 60, len(columns.table))
    return bool(_suggested(columns, plot, plot_codes(plot), [columns.column(header)], list(numbers), dbh))


@pytest.mark.parametrize(
    ("one", "other", "apart"),
    [
        (105, 105.0049, False),
        (105, 105.0051, True),
        (500_000, 500_490, False),
        (500_000, 500_510, True),
        (980, 990, True),
        (1000, 1010, False),
    ],
)
def test_parts_are_apart_by_a_distance_in_degrees_or_metres(one, other, apart):
    assert are_apart([one, one, other, other], [0, 0, 1, 1]) == apart


@pytest.mark.parametrize(("scattered", "apart"), [(2, True), (3, False)])
def test_most_parts_must_each_be_in_one_place(scattered, apart):
    part = np.arange(11)
    assert are_apart(np.r_[100 + part, 100 + part + 0.1 * (part < scattered)], np.tile(part, 2)) == apart


@pytest.mark.parametrize(("rows", "enough"), [(13, False), (15, True)])
def test_ten_parts_need_clearly_more_than_ten_rows(rows, enough):
    part = np.arange(rows) % 10
    assert are_apart(100 + part, part) == enough
    assert _has_no_strays(split(np.repeat([0, 1], rows), np.tile(part, 2))) == enough


@pytest.mark.parametrize(("filled", "found"), [(49, False), (51, True)])
def test_a_site_must_be_given_on_most_rows(filled, found):
    site = ["east"] * 25 + ["west"] * (filled - 25) + [""] * (100 - filled)
    assert suggested(table(site=site, plot=["1"] * 100), "site") == found


@pytest.mark.parametrize(("shared", "found"), [(9, False), (11, True)])
def test_most_plot_numbers_must_be_in_several_sites(shared, found):
    plot = np.repeat([*range(20), *range(shared)], 2)
    assert suggested(table(site=["east"] * 40 + ["west"] * 2 * shared, plot=plot), "site") == found


@pytest.mark.parametrize(("again", "found"), [(9, False), (11, True)])
def test_one_plot_in_two_sites_is_enough_if_most_tree_numbers_restart(again, found):
    columns = table(site=["east"] * 20 + ["west"] * 22, plot=["1"] * 40 + ["2", "3"])
    assert suggested(columns, "site", [np.r_[np.arange(20), np.arange(20) + 20 - again, 0, 0]]) == found


@pytest.mark.parametrize(
    ("names", "again", "warned"), [(["oak", "elm"], 17, True), (["oak", "elm"], 15, False), (["ok", "em"], 17, False)]
)
def test_names_under_which_nearly_all_tree_numbers_restart_get_a_warning(names, again, warned):
    columns = table(plot=["1"] * 40, zz=names * 20)
    assert not suggested(columns, "zz", [np.column_stack([np.arange(20), np.arange(20) + 20 - again]).ravel()])
    assert bool(columns.findings.notices) == warned


@pytest.mark.parametrize("header", ["site", "Tiểu khu", "cluster_id", "strip", "Localidad"])
@pytest.mark.parametrize("number", ["tree", "x9"])
def test_plot_numbers_that_restart_are_a_question(tmp_path, header, number):
    rows = "N,1,1,22|N,1,2,35|N,2,1,18|N,2,2,11|S,1,1,27|S,1,2,12|S,2,1,41|S,2,2,8|S,2,3,9"
    sheet = f"{header},plot,{number},dbh|{rows}"
    asked = questions(carbon, tmp_path, sheet)["plot_key"]
    assert "there are 2 plots. If plot numbers restart for each of these values, there are 4 plots" in asked.seen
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
