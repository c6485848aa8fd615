"""Headline figures with no more digits than their confidence interval supports."""

from __future__ import annotations

import math
from collections.abc import Sequence

from .language import figure, tr

_MILLION = 1e6
_AREA_DIGITS = 3  # as many as a total has when it is rounded to its confidence interval
_ASSUMED_HALF_WIDTH = 0.1  # as a share of a value without a confidence interval, which gives it three digits


def matched_figures(value: float, low: float, high: float, others: Sequence[float] = ()) -> list[str]:
    """The value, its limits and the `others`, all rounded at the second digit of the interval's half-width."""
    values = [value, low, high, *others]
    largest = max((abs(one) for one in values if one == one), default=0.0)
    half = (high - low) / 2
    half = half if half > 1e-9 * largest else _ASSUMED_HALF_WIDTH * (abs(value) or largest)
    decimals = 1 - math.floor(math.log10(half)) if half > 0 else 0
    rounded = [round(one, decimals) + 0.0 if one == one else math.nan for one in values]
    if not abs(value) >= _MILLION:
        return [figure(one, max(decimals, 0)) for one in rounded]
    millions = (figure(one / _MILLION, max(decimals + 6, 0)) for one in rounded)
    return [tr("{number} million", number=text) if one == one else text for one, text in zip(rounded, millions)]


def rounded_hectares(area: float) -> str:
    """To stand beside a rounded total."""
    return figure(float(f"{area:.{_AREA_DIGITS}g}"))


def plus_minus(percent: float) -> str:
    """A half-width, with two digits."""
    return f"±{figure(percent, 0 if percent >= 10 else 1)}%"
