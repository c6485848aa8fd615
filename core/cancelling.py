"""Lets a step deep inside a run notice Cancel, without a progress callback being handed down to it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from .errors import Cancelled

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
