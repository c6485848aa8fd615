"""Fill values that a raster does not declare: numbers at either end of its range that stand apart from all the others."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np

from ..vocabulary.language import tr
from .histogram import Histogram

IMPOSSIBLE_MAGNITUDE = 1e30  # nothing that is measured is this large
GLAD_CODES = (101, 102, 103)  # water, ice and no data in GLAD's heights
MIN_FILL_CELLS = 10  # cells; fewer may be a spike of lidar noise, copied by resampling
_TYPE_LIMITS = (-128, 254, 255, -32_768, -32_767, 32_767, 65_535, -(2**31), 2**31 - 1, 2**31, 2**32 - 1, 2**32)
_PERCENT = 100  # from 0 to this, any value may be a height or a cover
_MOST_CODES = 8  # at one end of the range
_FEWEST_VALUES = 3  # fewer say nothing about how far apart measurements lie
_ONE_VALUE = 0.9  # the share of a bin that one value must have, to be the one that is repeated
# The least gap beside a usual fill value, as a share of it. ETH's 255 stands beside 200, and -32768 beside packed values.
_GAP, _GAP_OF_LARGE, _LARGE = 0.2, 0.1, 999
_STEPS = 4  # a lone negative value lies more than so many of the usual steps between values below the others
_ALWAYS_FILL = -9999  # no legend has a class this low, and no stray measurement is


def is_usual_fill(value: float) -> bool:
    """Whether it is a number that programs and people choose: all nines, the limit of a type, or one of GLAD's."""
    nines = re.fullmatch(r"-?99+(\.9+)?", f"{value:.7g}")
    return bool(nines) or value in _TYPE_LIMITS or value in GLAD_CODES


def is_ordinary(value: float) -> bool:
    """Whether a forest may have it over large areas, as it has a height of 0 and a cover of 100%."""
    return 0 <= value <= _PERCENT


def fill_bins(histogram: Histogram, scale: float, offset: float) -> np.ndarray:
    """The mask of the bins that hold fill values. A value apart hides another at the far end, so the search repeats."""
    kept = np.flatnonzero(np.abs(histogram.values) < IMPOSSIBLE_MAGNITUDE)
    before = -1
    while before != len(kept):
        before = len(kept)
        for _ in ("low end", "high end"):
            kept = kept[_apart(histogram, kept, scale, offset) :][::-1]
    return ~np.isin(np.arange(len(histogram.values)), kept)


def _apart(histogram: Histogram, bins: np.ndarray, scale: float, offset: float) -> int:
    """How many of the first bins are fill values, with any stray cells beyond them."""
    for count, position in enumerate(bins[:-1][:_MOST_CODES].tolist(), 1):
        if _is_fill(histogram, position, bins[count:], scale, offset):
            return count
        if is_ordinary(histogram.values[position]):
            break
    return 0


def _is_fill(histogram: Histogram, position: int, rest: np.ndarray, scale: float, offset: float) -> bool:
    others = histogram.values[rest]
    (value, share), low, high = histogram.mode(position), others.min(), others.max()
    gap, repeated = abs(value - others[0]), histogram.counts[position] >= MIN_FILL_CELLS and share >= _ONE_VALUE
    if value == 0:  # only among decibels is it no measurement
        return bool(repeated and high < -1 and histogram.is_spike(position))
    for number, distance in ((value, gap), (round((value - offset) / scale), gap / abs(scale))):
        wide = distance > abs(number) * (_GAP_OF_LARGE if abs(number) >= _LARGE else _GAP)
        if wide and is_usual_fill(number) and (repeated or abs(number) > _PERCENT or number < 0):
            return True
    if value <= _ALWAYS_FILL and gap > high - low:
        return True
    if not repeated or is_ordinary(value) or len(others) < _FEWEST_VALUES:
        return False
    if value < 0 <= low:
        return bool(gap > _STEPS * np.median(np.abs(np.diff(others))))
    above_cover = value in GLAD_CODES and high < value and histogram.is_spike(position)
    return bool(above_cover or gap >= max(high - low, abs(others[0])))


def codes_sentence(name: str, counts: Mapping[float, int]) -> str:
    """`counts` has the number of cells of each value."""
    commonest = sorted(counts, key=lambda value: -counts[value])[:_MOST_CODES]
    codes = [tr("{value} in {count:,} cell(s)", value=f"{value:.7g}", count=counts[value]) for value in commonest]
    return tr(
        '"{name}" contains codes that are not declared in the raster, such as codes for water or missing '
        "data: {codes}. These cells are treated as no data. Check that there is no forest in these cells.",
        name=name,
        codes="; ".join(codes),
    )


def fill_classes(classes: np.ndarray) -> list[float]:
    """The values of a map of classes that may be fill values. Legends have gaps, and use 99, 255 and 999 for "other"."""
    usual = np.array([is_usual_fill(value) and not 0 <= value <= _LARGE for value in classes.tolist()], dtype=bool)
    sure = (classes <= _ALWAYS_FILL) | (classes >= IMPOSSIBLE_MAGNITUDE)
    others = classes[~usual & ~sure]
    outside = (classes < others.min(initial=np.inf)) | (classes > others.max(initial=-np.inf))
    return sorted(classes[sure | (usual & outside)].tolist())
