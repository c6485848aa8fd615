"""The progress of a long run on standard error. A short run shows none."""

from __future__ import annotations

import time
from collections.abc import Callable
from typing import TextIO

from ..vocabulary.language import tr

QUIET_SECONDS = 2.0
_STEP_IN_A_LOG = 10  # percent; a file or a pipe gets a new line for each step


class ProgressLine:
    def __init__(self, stream: TextIO | None, clock: Callable[[], float] = time.monotonic) -> None:
        self._stream, self._clock, self._start = stream, clock, clock()
        self._step, self._width = -1, 0

    def __call__(self, share: float) -> None:
        if self._stream is None or self._clock() - self._start < QUIET_SECONDS:
            return
        percent, is_screen = int(100 * share), self._stream.isatty()
        step = percent if is_screen else percent // _STEP_IN_A_LOG
        if step > self._step:
            text = tr("{percent}% done", percent=percent)
            self._step, self._width = step, len(text) * is_screen
            print(f"\r{text}" if is_screen else text, end="" if is_screen else "\n", file=self._stream, flush=True)

    def clear(self) -> None:
        if self._width:
            print("\r" + " " * self._width + "\r", end="", file=self._stream, flush=True)
