"""Whether one map lies shifted as a whole against the other: the move that makes their classes agree best."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.fft import irfft2, rfft2

from ..vocabulary.progress import check_cancelled
from .map_tiles import CORE, REACH, SIDE, UNKNOWN, Tiles

_MOST_CLASSES = 8  # the largest in a tile; they hold most of its borders
_LEAST_M = 50.0  # two honest surveys place a border this far apart
_FEWEST_CELLS = 20  # along the borders; fewer agree by chance
# Of the cells that the move brings under another class of the first map:
_FOLLOWING, _SURELY_FOLLOWING = 0.4, 0.6  # the share that agree after it. Real change and gaps take the rest.
_ODDS, _SURE_ODDS = 4, 8  # those that agree after it, for each one that agreed before
_SURE_CELLS = 2000  # their number, which a few parcels do not reach
_BOTH_WAYS = 0.4  # a shift gives a class on one side what it takes on the other; a front of clearing only takes
_MOST_CHANGE = 0.6  # of the cells, after the move; maps that differ more have different legends
_INSIDE = np.s_[:, REACH : REACH + CORE, REACH : REACH + CORE]


@dataclass(frozen=True)
class Shift:
    east_m: float  # of the second map from the first
    north_m: float
    false_share: float  # of the change in the tiles, that which the move takes away
    is_sure: bool
    edge_ha: float  # that it leaves uncovered along the edges of the first raster

    @property
    def metres(self) -> float:
        return float(np.hypot(self.east_m, self.north_m))


def find_shift(tiles: Tiles) -> Shift | None:
    """None where the maps agree best as they lie, or where real change explains the move as well."""
    if not (tiles.first != tiles.second).any():
        return None
    columns, rows = move = _best_move(tiles)
    east, north = np.array(move) @ tiles.metres
    if np.hypot(east, north) < _LEAST_M or max(abs(columns), abs(rows)) == REACH:
        return None
    stayed, second = tiles.first[_INSIDE], tiles.second[_INSIDE]
    moved = np.roll(tiles.first, (rows, columns), axis=(1, 2))[_INSIDE]
    known = (stayed != UNKNOWN) & (moved != UNKNOWN)
    telling = known & (moved != stayed)
    follows, stays = telling & (second == moved), int((telling & (second == stayed)).sum())
    count, share = int(follows.sum()), follows.sum() / max(telling.sum(), 1)
    if count < max(_FEWEST_CELLS, _ODDS * stays) or share < _FOLLOWING:
        return None
    gained, lost = (np.bincount(one[follows], minlength=tiles.first.max() + 1) for one in (moved, stayed))
    if np.minimum(gained, lost).sum() < _BOTH_WAYS * count:
        return None
    before, after = (int((known & (one > 0) & (second > 0) & (one != second)).sum()) for one in (stayed, moved))
    if after > _MOST_CHANGE * (known & (moved > 0) & (second > 0)).sum():
        return None
    return Shift(
        float(east),
        float(north),
        max(1 - after / before, 0.0) if before else 0.0,
        bool(count >= max(_SURE_CELLS, _SURE_ODDS * stays) and share >= _SURELY_FOLLOWING),
        float(abs(east) * tiles.edge_m[1] + abs(north) * tiles.edge_m[0]) / 1e4,
    )


def _best_move(tiles: Tiles) -> tuple[int, int]:
    """In columns and rows. Fourier transforms count the cells that agree, for every move at once."""
    inside = np.zeros((1, SIDE, SIDE), dtype=bool)
    inside[_INSIDE] = True
    sums = np.zeros((2, SIDE, SIDE // 2 + 1), dtype=complex)
    for first, second in zip(tiles.first, tiles.second):
        check_cancelled()
        classes, counts = np.unique(second[(second != UNKNOWN) & inside[0]], return_counts=True)
        classes = classes[np.argsort(-counts, kind="stable")[:_MOST_CLASSES], None, None]
        own = rfft2((second == classes) & inside)
        sums[0] += (own * rfft2(first == classes).conj()).sum(axis=0)
        sums[1] += own.sum(axis=0) * rfft2(first != UNKNOWN).conj()
    moves = np.arange(-REACH, REACH + 1)
    agreeing, compared = (one[np.ix_(moves, moves)].round() for one in irfft2(sums, (SIDE, SIDE)))
    # A move that takes most of a small raster off the other proves nothing.
    agreement = np.where(compared > compared.max() / 2, agreeing / np.maximum(compared, 1), 0)
    rows, columns = np.nonzero(agreement == agreement.max())
    shortest = np.hypot(moves[rows], moves[columns]).argmin()
    return int(moves[columns[shortest]]), int(moves[rows[shortest]])
