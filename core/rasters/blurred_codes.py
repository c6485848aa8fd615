"""A code, such as for water, that bilinear or cubic resampling has mixed into the measurements around it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.ndimage import distance_transform_cdt, maximum_filter

from .fill_values import GLAD_CODES, IMPOSSIBLE_MAGNITUDE, MIN_FILL_CELLS, is_ordinary, is_usual_fill
from .grids import Window
from .histogram import Histogram

# Where measurements end. Upwards: heights in m, cover in %, heights in dm, Viet Nam's highest peak, heights in cm.
# Downwards: the noise of lidar below the ground, and radar in dB.
_LIMITS = {1: (60.0, 100.0, 700.0, 3200.0, 7000.0), -1: (-3.0, -60.0)}
_FARTHEST_LIMIT = 0.6  # of the code, as GLAD's 60 m is of 101; a limit nearer to the code catches little of the blur
_FARTHEST_UNDER_CAP = 0.25  # as heights are of ETH's 255; measurements that reach a cap come nearer to it
_OVERSHOOT = 0.3  # of the code; cubic resampling puts some cells beyond it
_REACHED = 0.4  # of the code; on one shore or the other, blur mixes in at least half of it
_MOST_OF_A_CAP = 0.5  # of the cells; more of them beyond a limit are measurements
_BLOCKS = 3  # those with the most cells of the code are examined
_RINGS = 12  # of cells around the code; resampling from 100 m to 10 m blurs ten
_STEP = 0.04  # of the way to the code; a smaller step between two rings is the lie of the land
_PULLED = 0.05  # of the way to the code, the least by which blur moves the mean of the first ring
_TOUCHED = 0.15  # the least share of the first ring that is beyond the limit; coarser cells leave most of it clean
_CONTRAST = 4  # times the share in the first ring outside the blur
_EXPLAINED = 0.7  # the share of the cells beyond the limit that must be beside the code, unless they are spread evenly
_EVEN = 3  # blur spreads cells evenly up to the code, whereas a tail of measurements thins out by more than this
_RARE = 0.2  # of the cells; blur touches shores only
_MATTERS = 0.01  # of the raster's mean; a smaller effect is worth no question
_FAR_BELOW = 3  # times the largest value; no coast has a sea floor so deep in a map of forest


@dataclass(frozen=True)
class Blur:
    code: float
    low: float  # no measurement lies below this, or above `high`
    high: float
    width: int  # of the blur, in cells
    declared: bool  # the cells of the code itself are no data already
    is_sure: bool  # that next to no blurred cell is left

    @property
    def limit(self) -> float:
        return self.high if self.code > 0 else self.low

    def is_beyond(self, values: np.ndarray) -> np.ndarray:
        return (values < self.low) | (values > self.high)

    def cells(self, values: np.ndarray, declared: np.ndarray, dropped: np.ndarray) -> np.ndarray:
        """The mask of the code and its blur, which is right from twice the `width` inside the array's edge.

        `declared` is the mask of the file's own no data, and `dropped` that with the fill values.
        """
        code = _near(declared if self.declared else values == np.float32(self.code), self.width)
        # A narrow river has no cell of the code left. The larger the code, the less of its blur is within the limit.
        fringe = min(math.ceil(self.width * abs(self.limit / self.code) / _FARTHEST_LIMIT), self.width)
        left = self.is_beyond(values) & ~dropped & ~code
        return code | left | _near(left & ((values > 0) == (self.code > 0)), fringe)


class Doubt(NamedTuple):
    """Cells that may be blurred."""

    low: float
    high: float
    cells: int
    effect: float  # the share by which they move the mean


def _near(mask: np.ndarray, width: int) -> np.ndarray:
    return maximum_filter(mask, 2 * width + 1) if mask.any() else mask.copy()


def find_blurs(
    histogram: Histogram, fill: np.ndarray, declared: Sequence[float], read: Callable[[Window], np.ndarray]
) -> list[Blur]:
    """At most one at each end of the range. `fill` is the mask of the bins of fill values; `read` gives NaN for no data."""
    kept, found = np.flatnonzero(~fill), []
    for side, end in ((-1, kept[0]), (1, kept[-1])) if len(kept) else ():
        farthest = side * histogram.values[end]
        if farthest <= side * _LIMITS[side][0]:
            continue
        codes = [(histogram.mode(at)[0], at, False) for at in _code_bins(histogram, fill, side, end)]
        codes += [(code, end, True) for code in declared if side * code > farthest]
        fills = [histogram.mode(at)[0] for at in np.flatnonzero(fill).tolist()]
        for code, position, is_declared in codes:
            if not is_ordinary(code) and abs(code) < IMPOSSIBLE_MAGNITUDE and farthest >= _REACHED * abs(code):
                blocks = [read(window) for window in histogram.fullest_blocks(position, _BLOCKS)]
                # Measurements that are too large for their type, or were capped, pile up at the end as a code does.
                is_code = fill[position] or is_declared or code in GLAD_CODES or (side < 0 and is_usual_fill(code))
                if blur := _CodeNeighbourhood(code, is_declared, blocks, fills).blur(may_be_cap=not is_code):
                    found.append(blur)
                    break
    return found


def _code_bins(histogram: Histogram, fill: np.ndarray, side: int, end: int) -> list[int]:
    """The fill values at this end, and the spikes near it; the commonest first."""
    outward = side * histogram.values
    near = np.flatnonzero(~fill & (outward * (1 + _OVERSHOOT) >= outward[end]) & (histogram.counts >= MIN_FILL_CELLS))
    spikes = [at for at in near.tolist() if histogram.is_spike(at)]
    spikes = [at for at in spikes if at == end or is_usual_fill(histogram.mode(at)[0])]
    return sorted([*spikes, *np.flatnonzero(fill & (outward > outward[end]))], key=lambda at: -histogram.counts[at])


class _CodeNeighbourhood:
    """The other cells of a few blocks, by their distance from the code. Signs are turned so that the code is above them."""

    def __init__(self, code: float, declared: bool, blocks: list[np.ndarray], fills: list[float]) -> None:
        self._side, self._code, self._declared = 1 if code > 0 else -1, abs(code), declared
        rings, values = [np.zeros(0, dtype=np.int64)], [np.zeros(0)]
        for block in blocks:
            pure = np.isnan(block) if declared else block == np.float32(code)
            if pure.any():
                other = ~pure & ~np.isnan(block) & ~np.isin(block, np.array(fills, dtype=np.float32))
                rings.append(distance_transform_cdt(~pure)[other])
                values.append(self._side * block[other].astype(float))
        self._ring, self._values = np.concatenate(rings), np.concatenate(values)
        self._rings = [own for ring in range(1, _RINGS + 2) if len(own := self._values[self._ring == ring])]

    def blur(self, may_be_cap: bool) -> Blur | None:
        """Blur is a steep ramp from the code down to the measurements, which explains the cells beyond a limit."""
        unsure, farthest = None, self._code * (_FARTHEST_UNDER_CAP if may_be_cap else _FARTHEST_LIMIT)
        for limit in (abs(limit) for limit in _LIMITS[self._side] if abs(limit) <= farthest):
            if (width := self._ramp_width(limit)) is None:
                continue
            beyond = self._values > limit
            inner, outer = np.bincount(self._values[beyond] > (limit + self._code) / 2, minlength=2)
            even = inner <= _EVEN * outer and not (may_be_cap and beyond.mean() > _MOST_OF_A_CAP)
            if even or (not may_be_cap and (self._ring[beyond] <= width).mean() >= _EXPLAINED):
                return self._with(limit, width, self._hidden_effect(limit, width) <= _MATTERS)
            if not may_be_cap:
                unsure = unsure or self._with(limit, width, False)
        return unsure

    def _with(self, limit: float, width: int, is_sure: bool) -> Blur:
        """Cubic resampling, which overshoots the code, also swings to the other side of the measurements."""
        other = math.inf
        if self._values.max() > self._code:
            ground = self._values[(self._values <= limit) & (self._ring > width)]
            limits = [abs(one) for one in _LIMITS[-self._side]]
            other = next((one for one in limits if len(ground) and (ground < -one).mean() < _RARE), other)
            width += 1
        low, high = (-other, limit) if self._side > 0 else (-limit, other)
        return Blur(self._side * self._code, low, high, width, self._declared, is_sure)

    def _ramp_width(self, limit: float) -> int | None:
        """The number of rings that are pulled towards the code; None where it has no such ramp."""
        if len(self._rings) < 2 or not len(ground := self._rings[-1][self._rings[-1] <= limit]):
            return None
        if self._rings[0].mean() - ground.mean() < _PULLED * (self._code - ground.mean()):
            return None
        levels = np.array([np.median(ring) for ring in self._rings])
        steps = np.abs(np.diff(levels, append=levels[-1]))
        gentle = min(_STEP * (self._code - np.median(ground)), max(ground.std(), _STEP * limit))
        widest = 2 * int(np.argmax(levels <= limit)) + 1  # a ramp is symmetric, so half of it is beyond the limit
        first = (self._rings[0] > limit).mean()
        for width in range(1, len(self._rings)):
            has_ended = levels[width] <= limit and (steps[width] <= gentle or width >= widest)
            if has_ended and first >= max(_TOUCHED, _CONTRAST * (self._rings[width] > limit).mean()):
                return width
        return None

    def _hidden_effect(self, limit: float, width: int) -> float:
        """On the mean, of narrow rivers that stay within the limit. Those that pass it tell about how many there are."""
        beyond = self._values > limit
        seen, mean = (beyond & (self._ring > width)).sum(), self._values[~beyond].mean()
        hidden = seen * (limit - mean) / (self._code - limit)
        return float(abs(hidden * (limit - mean) / 2 / (self._values[~beyond].sum() or 1)))


def doubts(values: np.ndarray, counts: np.ndarray, blurs: list[Blur]) -> Iterator[Doubt]:
    """From the bins of a histogram: blur that can't be told from measurements, or that has no cell of its code left."""
    height, water = _LIMITS[1][0], GLAD_CODES[0]
    suspects = [blur.is_beyond(values) & (values != blur.code) for blur in blurs if not blur.is_sure]
    if not blurs:
        tall, deep = values > height, values < _LIMITS[-1][0]
        half = (water - height) / 2  # blur is about as common next to the code as just below the limit
        below, top = counts[(values > height - half) & ~tall].sum(), counts[values > water - half].sum()
        if water - 1 < values[-1] <= water * (1 + _OVERSHOOT / 2) and below <= _EVEN * top and top >= MIN_FILL_CELLS:
            suspects.append(tall)
        if values[-1] > 0 and values[0] < min(_LIMITS[-1][-1], -_FAR_BELOW * values[-1]):
            suspects.append(deep)
        suspects = [odd for odd in suspects if counts[odd].sum() < _RARE * counts.sum()]
    for odd in (odd for odd in suspects if odd.any() and not odd.all()):
        whole, clean = np.average(values, weights=counts), np.average(values[~odd], weights=counts[~odd])
        if abs(whole - clean) > _MATTERS * abs(clean) > 0:
            yield Doubt(values[odd][0], values[odd][-1], int(counts[odd].sum()), abs(whole / clean - 1))
