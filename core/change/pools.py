"""The pools of carbon that a header names."""

from __future__ import annotations

from functools import lru_cache

from ..reading import headers

POOLS = ("above_ground", "below_ground", "other_pool")
_LONGEST_NAME = 4  # words


@lru_cache(maxsize=1024)
def pools_in(header: str) -> frozenset[str]:
    """Each word counts once, the longest name first: the "đất" (soil) of "trên mặt đất" (above the ground) is no pool."""
    words, found = list(headers.words_of(header)), set()
    for size in range(_LONGEST_NAME, 0, -1):
        for start in range(len(words) - size + 1):
            run = words[start : start + size]
            if all(run) and (own := {pool for pool in POOLS if headers.rank(" ".join(run), pool)}):
                found |= own
                words[start : start + size] = [""] * size
                if own != {"other_pool"} and words[start + size : start + size + 1] == ["tanah"]:
                    words[start + size] = ""  # "atas permukaan tanah" is above the surface of the soil
    return frozenset(found)
