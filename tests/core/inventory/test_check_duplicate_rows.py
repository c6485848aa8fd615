"""When repeated stems are copies."""

import numpy as np
import pytest

from forest_carbon.core.inventory.check_duplicate_rows import find_duplicate_stems
from support.sheets import carbon, stems


def copies(dbh, numbers=None):
    return find_duplicate_stems(np.zeros(len(dbh), dtype=np.int64), numbers, np.array(dbh, dtype=float), []).sum()


@pytest.mark.parametrize(("copied", "forked", "found"), [(2, 0, 0), (3, 0, 3), (17, 3, 0), (19, 1, 19)])
def test_numbered_copies_are_several_and_outnumber_the_forks(copied, forked, found):
    trees = np.arange(copied + forked)
    assert copies(np.r_[10 + trees, 10 + trees + 0.5 * (trees >= copied)], np.tile(trees, 2)) == found


@pytest.mark.parametrize(("twice", "four_times", "found"), [(7, 0, 0), (8, 0, 8), (9, 11, 0), (11, 9, 29)])
def test_a_pasted_plot_has_many_stems_and_most_of_them_just_twice(twice, four_times, found):
    assert copies(np.repeat(10 + np.arange(twice + four_times), [2] * twice + [4] * four_times)) == found


def test_rows_entered_twice_count_once_but_equal_stems_of_a_fork_do_not(tmp_path):
    block = "A,1,20|A,2,31|A,3,14"
    assert stems(carbon(tmp_path, f"plot,tree,dbh|{block}|{block}|A,4,9")) == {"A": 40}
    assert stems(carbon(tmp_path, f"plot,tree,dbh|{block}|{block}|A,4,9", accept="repeated_rows")) == {"A": 70}
    assert stems(carbon(tmp_path, f"plot,tree,dbh|{block}|A,1,20")) == {"A": 40}
