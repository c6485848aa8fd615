import pandas as pd

from forest_carbon.core import plot_carbon, sample_inventory
from forest_carbon.core.arithmetic import blocks, sums


def test_the_size_of_the_blocks_changes_no_result(monkeypatch):
    sample = sample_inventory(clusters=20)
    whole = plot_carbon(sample.plots, sample.trees)
    expected = whole.plots, whole.trees, whole.problems
    monkeypatch.setattr(blocks, "_ROWS", 64)
    monkeypatch.setattr(sums, "_AT_ONCE", 100)
    parted = plot_carbon(sample.plots, sample.trees)
    for one, other in zip(expected, (parted.plots, parted.trees, parted.problems)):
        pd.testing.assert_frame_equal(pd.DataFrame(one), pd.DataFrame(other), rtol=1e-9)
