"""The colours of maps and charts."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from .language import figure, tr

# ColorBrewer's YlGnBu (Cynthia Brewer, Pennsylvania State University): it darkens steadily, so it reads in grey too.
RAMP = ("#ffffcc", "#a1dab4", "#41b6c4", "#2c7fb8", "#253494")
# ColorBrewer's RdPu. An error follows its stock closely, so in the same colours it would pass for the stock.
ERROR_RAMP = ("#feebe2", "#fbb4b9", "#f768a1", "#c51b8a", "#7a0177")
NO_RESULT = "#c8c8c8"
# Okabe and Ito's set for colour-blind readers.
SERIES = ("#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#999999", "#f0e442")
# ColorBrewer's BrBG, from a loss of carbon through no change to a gain. It is safe for colour-blind readers.
DIVERGING = ("#8c510a", "#d8b365", "#f6e8c3", "#c7eae5", "#5ab4ac", "#01665e")
UNCHANGED = "#f5f5f5"
_MOST_STEPS = 6  # from the minimum to the maximum; rounding the two ends can add one class
_NARROWEST = 0.02  # a class's width, as a share of the largest value: no survey can tell smaller differences apart


def class_limits(values: Iterable[float]) -> list[float]:
    """The round limits of at most seven equal classes that contain every value. NaN is ignored; no value gives [].

    A value on a limit belongs to the class below it, as in QGIS. Nearly equal values share one class.

    >>> class_limits([548, 549.2])
    [540.0, 560.0]
    """
    known = [float(value) for value in values if math.isfinite(value)]
    if not known:
        return []
    low, high = min(known), max(known)
    wanted = max((high - low) / _MOST_STEPS, _NARROWEST * max(-low, high)) or 1.0
    exponent = math.floor(math.log10(wanted))
    times = next(times for times in (1, 2, 5, 10) if times * 10.0**exponent >= wanted)
    step = times * 10.0**exponent
    first = math.floor(low / step)
    steps = range(first - 1, math.ceil(high / step) + 2)
    limits = [float(f"{number * times}e{exponent}") for number in steps]  # 0.3, where 3 × 0.1 is not
    start = max(position for position, limit in enumerate(limits) if limit <= low)
    end = min(position for position, limit in enumerate(limits) if limit >= high)
    return limits[start : max(end, start + 1) + 1]


def class_colours(count: int, colours: Sequence[str] = RAMP) -> list[str]:
    """For so many classes, spread evenly along a ramp. A single class takes the middle of the ramp."""
    parts = [bytes.fromhex(colour[1:]) for colour in colours]
    found = []
    for position in range(count):
        place = (position / (count - 1) if count > 1 else 0.5) * (len(parts) - 1)
        below = min(int(place), len(parts) - 2)
        mixed = (round(one + (other - one) * (place - below)) for one, other in zip(*parts[below : below + 2]))
        found.append("#" + bytes(mixed).hex())
    return found


def class_label(low: float, high: float) -> str:
    if low < 0:  # a dash beside a minus is hard to read
        return tr("{low} to {high}", low=figure(low), high=figure(high))
    return f"{figure(low)} – {figure(high)}"


def diverging_limits(values: Iterable[float]) -> list[float]:
    """Of the classes of DIVERGING: round, and the same on both sides of 0. A few extremes don't set the scale."""
    sizes = sorted({abs(value) for value in values if value == value and value}) or [1.0]
    wanted = sizes[int(0.9 * (len(sizes) - 1) + 0.5)] / 3
    power = 10 ** math.floor(math.log10(wanted))
    step = power * min((1, 2, 5, 10), key=lambda times: abs(math.log(times * power / wanted)))
    upper = [step, 2 * step, max(3 * step, sizes[-1])]
    return [*(-limit for limit in upper[::-1]), 0.0, *upper]


def diverging_label(limits: list[float], position: int) -> str:
    low, high = (figure(float(f"{limit:.6g}")) for limit in limits[position : position + 2])
    if position in (0, len(limits) - 2):
        return f"< {high}" if position == 0 else f"> {low}"
    return tr("{low} to {high}", low=low, high=high)
