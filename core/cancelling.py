"""Lets a step deep inside a run notice Cancel, without a progress callback being handed down to it."""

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


def heed_cancel() -> None:
    """Call it before each pass over all the rows."""
    if _is_cancelled.get()():
        raise Cancelled


def heeding(items: Iterable[_Item]) -> Iterator[_Item]:
    """For a long loop in Python."""
    waiting = iter(items)

    def some() -> list[_Item]:
        heed_cancel()
        return list(islice(waiting, _BETWEEN_CHECKS))

    return chain.from_iterable(iter(some, []))
