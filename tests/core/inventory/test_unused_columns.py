"""A column that no header explains is tried by its values, and reported with its effect."""

import pytest

from support import equation_file
from support.sheets import carbon, said, stems

DIAMETERS = (10, 12, 14, 16, 18, 22, 24, 26, 28, 30)  # 200 in all
TEN_TIMES = {"formula": "AGB = 10 * D", "rmspe": 20, "n": 100}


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
