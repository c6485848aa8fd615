"""What a run says about its result, ranked by effect: a few warnings, and the rest as information."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

# An effect is the share of the result that may be wrong. These stand in where it cannot be computed.
LARGE, UNKNOWN, SMALL = 0.5, 0.1, 0.02
NEGLIGIBLE = 0.005  # far below the error of any inventory
_SERIOUS = 0.05  # from here on, a notice is a warning however many others there are
_USUAL_WARNINGS = 3


class Notice(NamedTuple):
    text: str
    effect: float = UNKNOWN
    fault: bool = False  # the input is wrong there, so that this is a warning whatever its effect


class Log(NamedTuple):
    warnings: list[str]
    information: list[str]


def ranked(notices: Iterable[Notice]) -> Log:
    """Faults and serious doubts are always warnings. Lesser doubts fill the list up to three, the largest first."""
    ordered = sorted({notice.text: notice for notice in notices}.values(), key=lambda notice: -notice.effect)
    certain = [notice for notice in ordered if notice.fault or notice.effect >= _SERIOUS]
    lesser = [notice for notice in ordered if notice not in certain and notice.effect >= NEGLIGIBLE]
    shown = {*certain, *lesser[: max(_USUAL_WARNINGS - len(certain), 0)]}
    return Log([one.text for one in ordered if one in shown], [one.text for one in ordered if one not in shown])


def by_effect(notices: Iterable[Notice]) -> list[str]:
    """All of them, for a report: the largest effect first."""
    return list(dict.fromkeys(notice.text for notice in sorted(notices, key=lambda notice: -notice.effect)))
