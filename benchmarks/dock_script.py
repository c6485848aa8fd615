"""Runs inside the QGIS desktop: times the panel, and the longest time for which it blocks the main thread."""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis.PyQt.QtCore import QTimer

sys.path.append(os.environ["FOREST_CARBON_SUPPORT"])
from desktop_steps import FILES, OUT, canvas, click, drop, open_dock, pause, press, seen, start, wait


@contextmanager
def watching(name: str) -> Iterator[None]:
    """A timer ticks as often as the main thread lets it."""
    ticks, timer = [time.perf_counter()], QTimer(interval=5)
    timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
    timer.start()
    yield
    pause(200)
    timer.stop()
    seen.setdefault("blocked", {})[name] = max(later - earlier for earlier, later in zip(ticks, ticks[1:]))


def through_the_check(job: Any) -> None:
    press(job, job.main)
    while job.notice.cards.buttons():
        press(job, job.notice.cards.buttons()[0])


def province(tabs: Any) -> None:
    job = tabs.job
    with watching("sorting and checking the province"):
        drop(job, [path for path in (FILES / "province").iterdir() if path.suffix not in (".json", ".md")])
        through_the_check(job)
    with watching("inspecting a plot"):
        click(canvas.viewport(), job.map.pixel_of(0))
    tabs.setCurrentIndex(0)
    wait()
    click(job.main)
    with watching("making the report"):
        began = time.perf_counter()
        press(job, job.main)
        wait(lambda: not canvas.isDrawing())
        seen["report"] = time.perf_counter() - began
    with watching("making a map for printing"):
        click(job.result.print_map)


def large_sheet(job: Any, name: str) -> None:
    """The median of four changes to the column of heights, each until the data window shows the new summary."""
    click(job.new)
    with watching(f"reading and showing {name}"):
        drop(job, [OUT / name])
        job.data.fields.edited.emit("PLOT_AREA", 0.1)
        through_the_check(job)
        click(job.check.see)
    window, times = job.window_of_data, []
    sheet = window.model.sheet
    heights = window.bar.roles[
        next(one for one in sheet.headers if (use := sheet.use_of(one)) and use.role == "height")
    ]
    with watching(f"changing a role in {name}"):
        for role in ("", "height", "", "\t"):
            began = time.perf_counter()
            heights.set_value(role)
            heights.activated.emit(heights.currentIndex())
            wait(lambda: not job.busy)
            times.append(time.perf_counter() - began)
    seen.setdefault("role", {})[name] = sum(sorted(times)[1:3]) / 2
    window.close()


def main() -> None:
    pause(1000)  # QGIS finishes its own start
    with watching("the first opening"):
        tabs = open_dock()
    province(tabs)
    for name in ("crew.csv", "crew.xlsx"):
        large_sheet(tabs.job, name)


QTimer.singleShot(500, lambda: start(main))
