from enum import IntFlag

import numpy as np
import pytest

from forest_carbon.core.vocabulary import row_flags
from forest_carbon.core.vocabulary.flags import Flag
from forest_carbon.core.vocabulary.row_flags import Flags


@pytest.mark.parametrize("seed", range(3))
def test_two_hundred_flags_behave_as_sets_do(seed, monkeypatch):
    many = IntFlag("Many", [f"f{number}" for number in range(200)])
    monkeypatch.setattr(row_flags, "Flag", many)
    random, flags, expected = np.random.default_rng(seed), Flags(50), [0] * 50
    for flag in many:
        rows = random.choice(50, random.integers(4), replace=False)
        flags.add(rows, flag)
        for row in rows:
            expected[row] |= int(flag)
    codes, sets = flags.sets()
    assert [sets[code] for code in codes] == expected
    wanted = many.f3 | many.f70 | many.f199
    assert flags.has(wanted).tolist() == [bool(own & wanted) for own in expected]
    codes, sets = (flags.without(wanted) | Flags.of_sets(codes, sets)[::-1]).sets()
    assert [sets[code] for code in codes] == [
        own & ~int(wanted) | other for own, other in zip(expected, expected[::-1])
    ]


def test_a_copy_does_not_change_with_its_original():
    flags = Flags(3)
    flags.add([0], Flag.dead)
    copy = flags.without()
    flags.add([1], Flag.dead)
    assert (copy.counts(), flags.counts()) == ({Flag.dead: 1}, {Flag.dead: 2})
    assert flags.spread(np.array([1, -1, 3, 0])).has(Flag.dead).tolist() == [True, False, False, True]
