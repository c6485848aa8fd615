"""Runs inside the QGIS desktop: times the synthetic provincial job in the dock, and its two algorithms alone."""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Callable
from pathlib import Path

import processing
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtTest import QTest

sys.path.append(os.environ["FOREST_CARBON_SUPPORT"])
from desktop_steps import OUT, canvas, open_dock, seen, start, wait

REPEATS = 4  # the first loads the libraries


def seconds(action: Callable[[], object]) -> float:
    began = time.perf_counter()
    action()
    return time.perf_counter() - began


def main() -> None:
    job = open_dock().job
    files = (Path(os.environ["FOREST_CARBON_FILES"]) / "province").iterdir()
    job.take_files([str(path) for path in files if path.suffix not in (".json", ".md")])
    wait(job.check.questions.buttons)
    job.check.questions.buttons()[0].click()
    wait(lambda: job.check.verdict.text() and not job.runner.busy)

    def in_dock() -> None:
        for button, text in ((job.run_button, job.result), (job.regional.make, job.regional.estimate)):
            button.click()
            while job.runner.busy or not text.text():
                QTest.qWait(2)
        canvas.waitWhileRendering()

    def alone() -> None:
        folder = OUT / str(time.time_ns())
        folder.mkdir()
        plots = processing.run("forestcarbon:plotcarbon", {**job.parameters(), "OUTPUT": str(folder / "plots.gpkg")})
        outputs = {"OUTPUT": str(folder / "regions.gpkg"), "OUTPUT_REPORT": str(folder / "report.html")}
        given = {name: value for name, value in job.regional.parameters().items() if value}
        processing.run("forestcarbon:regionalcarbon", {**given, "PLOTS": plots["OUTPUT"], **outputs})

    runs = [(seconds(in_dock), seconds(alone)) for _ in range(REPEATS)]
    seen["dock"], seen["alone"] = map(min, zip(*runs))
    seen["first"] = runs[0][0]


QTimer.singleShot(500, lambda: start(main))
