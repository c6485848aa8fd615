"""Plot ids in different spellings."""

import pytest

from forest_carbon.core import plot_carbon
from support import plots_in, trees_of


@pytest.mark.parametrize(
    ("plot_ids", "tree_ids", "counts"),
    [
        (["01", "02"], ["1", 1.0, "1.0", " 2 "], [3, 1]),
        (["otc 1", "OTC-2"], ["OTC1", "Otc 01", "2"], [2, 1]),
        (["1", "01"], ["1", "01", "01", "1.0"], [1, 2]),
        (["1.1", "1.10"], ["1.1", "1.10", "1.10"], [1, 2]),
    ],
)
def test_ids_match_through_spellings_unless_that_would_merge_two_plots(plot_ids, tree_ids, counts):
    result = plot_carbon(plots_in("CH", "NE").assign(plot=plot_ids), trees_of([30] * len(tree_ids), plot=tree_ids))
    assert list(result.plots["n_trees"]) == counts
    assert len(result.problems) == len(tree_ids) - sum(counts)
