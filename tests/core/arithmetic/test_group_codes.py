"""Counting gives what pandas gives by hashing."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.arithmetic.group_codes import ranked, repeated


@pytest.mark.parametrize(("low", "high", "size"), [(0, 40, 60), (-1, 40, 60), (0, 10**12, 60), (0, 1, 0), (3, 4, 1)])
@pytest.mark.parametrize("kind", [np.int64, float])
def test_ranks_and_repeats(low, high, size, kind):
    values = np.random.default_rng(0).integers(low, high, size).astype(kind)
    assert [list(part) for part in ranked(values)] == [list(part) for part in pd.factorize(values, sort=True)]
    assert list(repeated(values)) == list(pd.Series(values).duplicated(keep=False))
