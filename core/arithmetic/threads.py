"""A second core, for work during which the libraries let go of Python's lock."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextvars import copy_context
from typing import TypeVar

_In = TypeVar("_In")
_Out = TypeVar("_Out")


def prefetch_map(
    function: Callable[[_In], _Out], items: Iterable[_In], ahead: int = 1, threads: int = 1
) -> Iterator[_Out]:
    """As `map`, but other threads work on the next `ahead` items while the caller has this one's result."""
    waiting: deque[Future[_Out]] = deque()
    with ThreadPoolExecutor(threads) as pool:
        for item in items:
            waiting.append(pool.submit(copy_context().run, function, item))
            if len(waiting) > ahead:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()


def parallel_map(function: Callable[[_In], _Out], items: Iterable[_In]) -> list[_Out]:
    return list(prefetch_map(function, items, ahead=3, threads=2))


def run_concurrently(first: Callable[[], _In], second: Callable[[], _Out]) -> tuple[_In, _Out]:
    """Neither may change what the other reads."""
    with ThreadPoolExecutor(1) as pool:
        other = pool.submit(copy_context().run, first)
        own = second()
        return other.result(), own
