import numpy as np
import pytest

from forest_carbon.core import stock_change
from forest_carbon.core.review import edits
from support.reviews import reviewed, written


def test_a_cell_that_is_corrected_twice_has_its_latest_value(tmp_path):
    trees = written(tmp_path / "t.csv", "plot,dbh", "A,20", "A,30")
    (sheet,) = reviewed(trees).sheets
    made = [edits.new_value(sheet, [1], "dbh", now, "=typo") for now in ("35", "40")]
    review = reviewed(trees, edits=made)
    assert review.plots["ba_m2ha"][0] == pytest.approx(np.pi * (0.1**2 + 0.2**2) / 0.1)
    assert (
        review.sheets[0].corrected == {(1, "dbh"): "40"} and ',"\'=typo"' in (tmp_path / "corrections.csv").read_text()
    )


def test_a_spelling_is_accepted_for_all_its_rows(tmp_path):
    trees = written(tmp_path / "t.csv", "plot,dbh,species", "A,20,Macchilus", "A,30,Ficus", "A,25,Macchilus")
    (sheet,) = reviewed(trees).sheets
    edit = edits.new_value(
        sheet, sheet.rows_with("species", "Macchilus"), "species", sheet.suggestion(0, "species"), "misspelt"
    )
    assert reviewed(trees, edits=[edit]).trees_of([0])["taxon"].tolist() == ["Machilus", "Ficus", "Machilus"]


def test_a_plot_that_is_left_out_does_not_count_as_empty_or_by_its_earlier_census(tmp_path):
    rows = [f"{plot},{year},{tree},{20 + tree}" for plot in ("K1", "K2") for year in (2018, 2023) for tree in (1, 2, 3)]
    trees = written(tmp_path / "t.csv", "plot,year,tree,dbh", *rows)
    options = {
        "plots": written(tmp_path / "p.csv", "plot,crew", "K1,north", "K2,south"),
        "census": "year",
        "census_value": "latest",
    }
    edit = edits.without_plot(reviewed(trees, **options).sheets, 1, "K2", "burnt")
    assert reviewed(trees, edits=[edit], **options).names == ["K1"] and "Plot K2" in edit.reason


@pytest.mark.parametrize("census", [0, 1])
def test_a_tree_that_is_left_out_at_one_census_is_neither_a_recruit_nor_a_loss(tmp_path, census):
    first = written(tmp_path / "2018.csv", "plot,tree,dbh", "A,1,20", "A,2,30", "A,3,12")
    second = written(tmp_path / "2023.csv", "plot,tree,dbh", "A,3,13", "A,1,22", "A,2,33")
    options = {"job": stock_change, "trees_later": second, "years": 5}
    review = reviewed(first, **options)
    sheet, row = review.sheets[census], 1 + census
    edit = edits.without_rows(sheet, [row], "outside", review.at_the_other_census(sheet, [row]))
    plot = reviewed(first, edits=[edit], **options).plots.iloc[0]
    assert [row[3] for row in edit.rows] in (["30", "33"], ["33", "30"])
    assert plot["net_thay"] == pytest.approx(plot["grow_thay"]) and plot["net_thay"] < review.plots["net_thay"][0]
