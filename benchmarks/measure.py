"""Times one case in a process of its own, and prints the figures as JSON: measure.py CASE DATA SMALL_DATA REPEATS"""

from __future__ import annotations

import json
import os
import sys
import tempfile
import time
from pathlib import Path

import cases
from demo import start_qgis
from qgis.core import QgsProcessingFeedback


class Pulse(QgsProcessingFeedback):
    """Finds the longest stretch in which a run would not have noticed Cancel."""

    def __init__(self) -> None:
        super().__init__(False)
        self.last, self.longest = time.perf_counter(), 0.0

    def isCanceled(self) -> bool:
        now = time.perf_counter()
        self.last, self.longest = now, max(self.longest, now - self.last)
        return False


def peak_mb() -> float:
    return (
        next(int(line.split()[1]) for line in Path("/proc/self/status").read_text().splitlines() if "VmHWM" in line)
        / 1024
    )


def measure(name: str, data: Path, small: Path, repeats: int) -> dict[str, float]:
    case, runs = getattr(cases, name), []
    for folder in [small, *[data] * repeats]:  # the small run loads the libraries, as QGIS does only once
        with tempfile.TemporaryDirectory() as out:
            pulse, start = Pulse(), time.perf_counter()
            total = case(folder, Path(out), pulse)
            pulse.isCanceled()
            runs.append(
                {"seconds": time.perf_counter() - start, "deaf": pulse.longest, "peak_mb": peak_mb(), "total": total()}
            )
    # Other work on the machine only ever adds time, so the fastest run says most about the code.
    return {**min(runs[1:], key=lambda run: run["seconds"]), "peak_mb": runs[1]["peak_mb"]}


if __name__ == "__main__":
    running = start_qgis()
    print(json.dumps(measure(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]), int(sys.argv[4]))), flush=True)
    os._exit(0)  # Python and Qt tear QGIS down in no fixed order
