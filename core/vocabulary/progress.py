"""A run's progress, and the one way in which it notices Cancel: `check_cancelled`, which every report of progress calls."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import chain, islice
from typing import TypeVar

from .errors import Cancelled

_BETWEEN_CHECKS = 2000  # items of a loop
_Item = TypeVar("_Item")
_is_cancelled: ContextVar[Callable[[], bool]] = ContextVar("is_cancelled", default=lambda: False)


@contextmanager
def cancelled_when(asked: Callable[[], bool]) -> Iterator[None]:
    """For this thread alone."""
    token = _is_cancelled.set(asked)
    try:
        yield
    finally:
        _is_cancelled.reset(token)


def check_cancelled() -> None:
    """Call it before each pass over all the rows."""
    if _is_cancelled.get()():
        raise Cancelled


def cancellable(items: Iterable[_Item]) -> Iterator[_Item]:
    """For a long loop in Python."""
    waiting = iter(items)

    def some() -> list[_Item]:
        check_cancelled()
        return list(islice(waiting, _BETWEEN_CHECKS))

    return chain.from_iterable(iter(some, []))


Progress = Callable[[float], None]  # takes the share done, from 0 to 1


def sub_progress(progress: Progress | None, start: float, end: float) -> Progress:
    """The progress of one step, as a stretch of the whole."""
    return lambda share: progress(start + share * (end - start)) if progress else check_cancelled()


def silent_progress(share: float) -> None:
    """The progress of a step that has no stretch of its own."""
    check_cancelled()


@contextmanager
def reporting_to(progress: Progress | None) -> Iterator[Progress]:
    """A caller's callback stops a run by raising Cancelled, so each `check_cancelled` calls it, also within a long step."""
    outer, done = _is_cancelled.get(), 0.0

    def asked() -> bool:
        if progress is not None:
            with cancelled_when(outer):  # the callback may heed Cancel itself
                progress(done)
        return outer()

    def report(share: float) -> None:
        nonlocal done
        done = max(done, share)
        check_cancelled()

    with cancelled_when(asked):
        yield report
