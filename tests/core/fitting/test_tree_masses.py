"""Harvest data with the masses of the stem, the branches and the leaves."""

import pytest

from forest_carbon.core import InputError, validate_equations
from support import equation_file
from support.sheets import said, saved

PARTS = "10,30,8,2|20,150,40,10|30,400,130,30"  # 40, 200 and 560 kg


def scored(folder, trees, **options):
    """The equation predicts 200, 400 and 600 kg."""
    return validate_equations(saved(folder, trees), [], equation_file(folder, "AGB = 20 * D"), **options)


def total_error(result):
    return result.table["s_pct"][0]


@pytest.mark.parametrize(
    ("trees", "columns"),
    [
        (f"D,Ws (kg),Wb (kg),Wl (kg)|{PARTS}", None),
        (f"DAP,Fuste (kg),Ramas (kg),Hojas (kg)|{PARTS}", None),
        ("D,stem (t),branches (kg),leaves (g)|10,0.03,8,2000|20,0.15,40,10000|30,0.4,130,30000", None),
        (f"D,xx,yy,zz|{PARTS}", "xx=bole; yy=branch; zz=leaf"),
    ],
)
def test_the_parts_are_added_up(trees, columns, tmp_path):
    result = scored(tmp_path, trees, columns=columns)
    assert total_error(result) == pytest.approx(100 * (1200 / 800 - 1))
    assert list(result.columns["role"]) == ["dbh", "bole", "branch", "leaf"] and "sum of" in said(result)


@pytest.mark.parametrize(("header", "values"), [("zz", (40, 200, 560)), ("roots (kg)", (9, 45, 120))])
def test_neither_a_total_nor_the_roots_are_a_further_part(header, values, tmp_path):
    rows = [f"{row},{value}" for row, value in zip(PARTS.split("|"), values)]
    result = scored(tmp_path, "|".join([f"D,Ws (kg),Wb (kg),Wl (kg),{header}", *rows]))
    assert total_error(result) == pytest.approx(50) and not result.warnings


def test_a_further_mass_is_reported_with_its_share(tmp_path):
    rows = [f"{row},{value}" for row, value in zip(PARTS.split("|"), (4, 20, 56))]
    trees = "|".join(["D,Ws (kg),Wb (kg),Wl (kg),zz (kg)", *rows])
    (warning,) = scored(tmp_path, trees).warnings
    assert "10%" in warning and "zz (kg)=branch" in warning
    both = scored(tmp_path, trees, columns="Wb (kg)=branch; zz (kg)=branch")
    assert total_error(both) == pytest.approx(100 * (1200 / 880 - 1))


def test_a_leafless_tree_counts_and_one_whose_branches_were_not_weighed_does_not(tmp_path):
    result = scored(tmp_path, "D,Ws (kg),Wb (kg),Wl (kg)|10,30,10,0|20,150,,10|30,400,130,30")
    assert result.table["n_trees"][0] == 2 and total_error(result) == pytest.approx(100 * (800 / 600 - 1))


def test_a_chosen_column_that_is_only_a_part_is_reported(tmp_path):
    trees = "D,xx,yy,ww,zz|10,30,8,2,40|20,150,40,10,200|30,400,130,30,560"
    assert ['"zz"' in line for line in scored(tmp_path, trees, response="xx").warnings] == [True]


def test_tonnes_taken_for_kilograms_are_refused(tmp_path):
    trees = "D,AGB|10,0.04|20,0.2|30,0.56"
    with pytest.raises(InputError, match="AGB=agb:t"):
        scored(tmp_path, trees)
    assert total_error(scored(tmp_path, trees, columns="AGB=agb:t")) == pytest.approx(50)


def test_following_the_advice_adds_the_further_mass(tmp_path):
    trees = "D,Ws (kg),Wb (kg),Wl (kg),zz (kg)|10,30,8,2,4|20,150,40,10,20|30,400,130,30,56"
    advice = scored(tmp_path, trees).warnings[0].split('COLUMNS="')[1].split('"')[0]
    assert total_error(scored(tmp_path, trees, columns=advice)) == pytest.approx(100 * (1200 / 880 - 1))
