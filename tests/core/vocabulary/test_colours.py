"""The classes that the canvas, the print map and the reports share."""

import math

import pytest

from forest_carbon.core.vocabulary.colours import RAMP, class_colours, class_label, class_limits


@pytest.mark.parametrize(
    ("values", "limits"),
    [
        ([548], [540, 560]),
        ([548, 549.2], [540, 560]),
        ([500], [500, 510]),
        ([0, 0], [0, 1]),
        ([12, 480, math.nan], [0, 100, 200, 300, 400, 500]),
        ([0.1, 0.6], [0.1, 0.2, 0.3, 0.4, 0.5, 0.6]),
        ([-7, 12], [-10, -5, 0, 5, 10, 15]),
        ([math.nan], []),
    ],
)
def test_class_limits_are_round_and_contain_every_value(values, limits):
    assert class_limits(values) == limits


def test_classes_take_their_colours_evenly_from_the_ramp():
    assert class_colours(5) == list(RAMP)
    assert class_colours(1) == [RAMP[2]]
    assert class_colours(3, ("#000000", "#0000c8")) == ["#000000", "#000064", "#0000c8"]


def test_a_negative_limit_has_no_dash_beside_it():
    assert [class_label(-5, 0), class_label(1000, 1500)] == ["-5 to 0", "1,000 – 1,500"]
