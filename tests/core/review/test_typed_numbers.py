import numpy as np
import pytest

from forest_carbon.core import InputError
from forest_carbon.core.review.typed_numbers import number_text, typed_number


@pytest.mark.parametrize(
    ("text", "value"), [("0,05", 0.05), ("0.125", 0.125), ("1250", 1250), ("1,2500", 1.25), (" ", None)]
)
def test_either_mark_is_a_decimal_mark(text, value):
    assert typed_number(text) == value


@pytest.mark.parametrize("text", ["1,250", "12.500", "1,250,000", "1.250,5", "-1", "1e3", "nan", "5 ha"])
def test_a_number_with_two_readings_or_none_is_refused(text):
    with pytest.raises(InputError, match=f'"{text}"'):
        typed_number(text)


def test_a_number_that_is_shown_reads_back():
    for value in np.random.default_rng(2).integers(0, 2_000_000, 300) / 1000:
        assert typed_number(number_text(value)) == value
