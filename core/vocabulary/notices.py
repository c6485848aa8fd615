"""What a run says about its result, ranked by effect: a few warnings, and the rest as information."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from .language import tr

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


class FurtherWarnings(str):
    """The line that points from the warnings to the summary. A report omits it, because it has lists of its own."""


def ranked_for_user(notices: Iterable[Notice]) -> Log:
    """As `ranked`. If there was no room for some doubts, the last warning says where they are."""
    distinct = {notice.text: notice for notice in notices}
    log = ranked(distinct.values())
    if count := sum(distinct[text].effect >= NEGLIGIBLE for text in log.information):
        sentence = tr("Further warnings with a smaller effect are in the summary of the run: {count:,}.", count=count)
        log.warnings.append(FurtherWarnings(sentence))
    return log


def by_effect(notices: Iterable[Notice]) -> list[str]:
    """All of them, for a report: the largest effect first."""
    return list(dict.fromkeys(notice.text for notice in sorted(notices, key=lambda notice: -notice.effect)))
