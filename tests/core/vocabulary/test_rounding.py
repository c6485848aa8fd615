import math

import pytest

from forest_carbon.core.vocabulary.language import speaking
from forest_carbon.core.vocabulary.rounding import matched_figures, rounded_hectares


@pytest.mark.parametrize(
    ("values", "texts"),
    [
        ((5.126, 1.81, 8.44), ["5.1", "1.8", "8.4"]),
        ((63_281, 18_940, 107_622), ["63,000", "19,000", "108,000"]),
        ((12_979_976, 9_712_000, 16_290_000), ["13.0 million", "9.7 million", "16.3 million"]),
        ((8_812.4, math.nan, math.nan), ["8,810", "–", "–"]),
        ((0, 0, 0), ["0", "0", "0"]),
        ((-0.001, -2, 2), ["0.0", "-2.0", "2.0"]),
    ],
)
def test_a_value_and_its_limits_are_rounded_at_the_second_digit_of_the_half_width(values, texts):
    assert matched_figures(*values) == texts


def test_numbers_follow_the_language():
    with speaking("vi"):
        assert [matched_figures(5.126, 1.81, 8.44)[0], rounded_hectares(321_055)] == ["5,1", "321.000"]
