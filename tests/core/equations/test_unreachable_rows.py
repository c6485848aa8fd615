from support import equation_file, one_plot
from support.sheets import said


def test_rows_that_no_tree_can_reach_are_named(tmp_path):
    parts = equation_file(tmp_path, "AGB = 0.3 * D^2", "AGB = 0.1 * D^2 * H")
    assert 'the rows "e1" are never used, because "e0"' in said(one_plot(20, equation_file=parts))
    ordered = equation_file(
        tmp_path, "AGB = 0.1 * D^2 * H", {"formula": "AGB = D^2", "when": "D < 9"}, "AGB = 0.3 * D^2"
    )
    assert "are never used" not in said(one_plot(20, equation_file=ordered))
