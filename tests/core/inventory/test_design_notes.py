"""Areas, nested designs and forest types in the notes of a sheet."""

import pytest

from forest_carbon.core.inventory.design_notes import _amounts
from support.sheets import answer, carbon, questions, stems

NESTED = "Trees 6-22 cm on 100 m2; 22-42 cm on 500 m2; over 42 cm on 1000 m2,|plot,dbh|A,10|A,30|A,50"


@pytest.mark.parametrize(
    ("words", "areas"), [("of each of these plots", [0.05]), ("of each one of all these new plots", [])]
)
def test_a_unit_far_before_the_number_is_not_its_unit(words, areas):
    assert [area for _, area, _ in _amounts(f"area (m2 {words}): 500")] == areas


def test_a_note_about_nested_plots_is_a_question(tmp_path):
    asked = questions(carbon, tmp_path, NESTED)["nested"]
    assert stems(carbon(tmp_path, NESTED, **answer(asked))) == {"A": 100 + 20 + 10}
    assert stems(carbon(tmp_path, NESTED, accept="nested")) == {"A": 30}


def test_a_subplot_for_saplings_that_are_not_listed_is_no_question(tmp_path):
    trees = "Saplings under 6 cm on 25 m2; trees from 6 cm on 1000 m2,|plot,dbh|A,10|A,30"
    assert stems(carbon(tmp_path, trees)) == {"A": 20}


@pytest.mark.parametrize(
    "note", ["Plot size 20 m x 25 m", "Plot area 500 m2", "Rừng trồng - ÔTC 500 m2", "Plot area (ha): 0.05"]
)
def test_an_area_in_a_note(tmp_path, note):
    assert stems(carbon(tmp_path, f"{note},|plot,dbh|A,20", plot_area=None)) == {"A": 20}


@pytest.mark.parametrize("note", ["Diện tích lô: 2 ha", "Plot 3 in a stand of 2 ha", "Ô phụ 25 m2"])
def test_other_areas_in_a_note_are_not_the_plots(tmp_path, note):
    assert "area" in questions(carbon, tmp_path, f"{note},|plot,dbh|A,20", plot_area=None)


def test_a_forest_type_in_a_note_is_reported(tmp_path):
    trees = "Trạng thái: {kind},|plot,dbh,vùng sinh thái|A,20,CH|A,30,CH"
    assert "FOREST_TYPE=dipterocarp" in carbon(tmp_path, trees.format(kind="rừng khộp"), equations="auto").warnings[0]
    assert not carbon(tmp_path, trees.format(kind="TXB"), equations="auto").warnings
