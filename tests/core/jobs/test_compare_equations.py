import pandas as pd
import pytest

from forest_carbon.core import InputError, compare_equations
from support import NO_FILLS, equation_file, plots_in, trees_of


def test_a_comparison_leaves_a_plot_empty_where_a_set_skips_trees():
    trees = trees_of([30.0] * 3, ["A", "B", "B"], height=[20, 20, None], wood_density=0.55)
    result = compare_equations(plots_in("CH", "CH"), trees, ["huy2016", "huy2016-national", "chave2014"], **NO_FILLS)
    first = result.plots.iloc[0]
    assert [first["huy2016"], first["h16_nation"]] == pytest.approx([6.2356, 4.6080], abs=1e-4)
    assert first["chave2014"] == pytest.approx(0.0673 * (0.55 * 900 * 20) ** 0.976 / 100)
    assert first["spread_pct"] == pytest.approx(100 * (623.56 / 460.80 - 1), abs=0.01)
    assert pd.isna(result.plots["chave2014"][1])
    assert list(result.sets["n_plots"]) == [2, 2, 1]
    assert "trees_skipped" in result.table["flags"].iloc[-1]


def test_an_equation_file_is_the_first_set(tmp_path):
    own = equation_file(tmp_path, "AGB = 10 * D")
    result = compare_equations(plots_in("CH"), trees_of(30), ["brown1997"], equation_file=own)
    assert result.plots["own_file"][0] == pytest.approx(3)
    assert "Each equation set compared with equation file" in result.html()
    with pytest.raises(InputError, match="at least two"):
        compare_equations(plots_in("CH"), trees_of(30), ["brown1997"])
