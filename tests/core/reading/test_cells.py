"""Cells into numbers and text."""

import pandas as pd

from forest_carbon.core.reading.cells import with_types


def test_a_running_number_becomes_numbers_and_an_open_thousand_stays_text():
    assert with_types(pd.Series([str(number) for number in range(20_000)])).sum() == 19_999 * 10_000
    assert list(with_types(pd.Series(["1.250", "2"]))) == ["1.250", "2"]
