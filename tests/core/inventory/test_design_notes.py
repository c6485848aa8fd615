"""The limit at which the words before a number still give its unit."""

import pytest

from forest_carbon.core.inventory.design_notes import _amounts


@pytest.mark.parametrize(
    ("words", "areas"), [("of each of these plots", [0.05]), ("of each one of all these new plots", [])]
)
def test_a_unit_far_before_the_number_is_not_its_unit(words, areas):
    assert [area for _, area, _ in _amounts(f"area (m2 {words}): 500")] == areas
