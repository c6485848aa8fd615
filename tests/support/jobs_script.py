"""Runs inside the QGIS desktop: six jobs on real data, one after the other, with the mouse and the keyboard alone."""

import os
import sys
from contextlib import contextmanager
from pathlib import Path

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QDialogButtonBox

sys.path.append(os.environ["FOREST_CARBON_SUPPORT"])
from desktop_steps import (
    FILES,
    canvas,
    choose,
    click,
    drop,
    idle,
    open_dock,
    picture,
    press,
    result_layer,
    rows,
    seen,
    start,
    type_in,
    wait,
)

DATA = Path(os.environ["FOREST_CARBON_DATA"])


@contextmanager
def counted(job, name):
    """From the list of jobs, or from the result of the job before, to the open report."""
    seen["actions"], found = 0, {}
    if job.new.isVisible():
        click(job.new)
    yield found
    picture(f"{name}-3-set-up")
    press(job, job.main)
    while job.notice.cards.buttons():
        picture(f"{name}-3-question")
        press(job, job.notice.cards.buttons()[0])
    picture(f"{name}-4-result")
    assert job.result.isVisible(), job.notice.refusal.text()
    click(job.main)
    found.update(actions=seen["actions"], headline=job.result.headline.text(), report=seen["opened"][-1])
    found.update(numbers=job.made.record.numbers, data=job.work.data.parameters)
    click(job.result.print_map)
    seen[name] = {**found, "map": seen["opened"][-1]}


def check(job, name, pick=lambda buttons: buttons[0]):
    idle(job)
    picture(f"{name}-1-data")
    press(job, job.main)
    while job.notice.cards.buttons():
        picture(f"{name}-2-question-{seen['actions']}")
        press(job, pick(job.notice.cards.buttons()))
    picture(f"{name}-2-check")


def look_at(tabs, plot, name):
    """It is no part of the job, and so is not counted."""
    job, actions = tabs.job, seen["actions"]
    wait(lambda: canvas.isVisible() and not canvas.isDrawing())
    click(canvas.viewport(), job.map.pixel_of(plot))
    picture(f"{name}-2-plot")
    text = tabs.inspector.head.text() * tabs.inspector.isVisible()
    tabs.setCurrentIndex(0)
    wait()
    click(job.check.see)
    picture(f"{name}-2-rows", job.window_of_data)
    click(job.window_of_data.done_button)
    seen["actions"] = actions
    return text


def province(tabs, job):
    with counted(job, "province"):
        picture("jobs")
        click(job.jobs.buttons["stock"])
        picture("empty")
        drop(job, [path for path in (FILES / "province").iterdir() if path.suffix not in (".json", ".md")])
        check(job, "province")
        look_at(tabs, 0, "province")
        click(job.main)


def ca_mau(tabs, job):
    with counted(job, "ca-mau") as found:
        drop(job, [DATA / "mangrove" / "ca-mau-2012.xlsx"])
        check(job, "ca-mau")
        first = job.checked.review.influential[0]
        found.update(influential=first.text, inspected=look_at(tabs, first.plot, "ca-mau"))
        found["ringed"] = rows(job.map.layer("rings"), "plot")
        click(job.main)
        type_in(job.report.area["TOTAL_AREA"], "1200")


def national(tabs, job):
    with counted(job, "national"):
        drop(job, sorted((DATA / "nfi-plots").glob("*.csv")))
        type_in(job.data.fields["PLOT_AREA"].amount, "1")
        check(job, "national")
        look_at(tabs, 0, "national")
        click(job.main)
    seen["national"]["plots"] = rows(result_layer(job, "plotcarbon OUTPUT"), "n_trees", "ba_m2ha", "forest")


def remeasured(tabs, job):
    with counted(job, "remeasured") as found:
        click(job.jobs.buttons["change"])
        drop(job, [DATA / "change" / f"remeasured-{name}.csv" for name in ("plots", "trees")])
        check(job, "remeasured")
        found["inspected"] = look_at(tabs, 0, "remeasured")
        click(job.main)


def land_cover(tabs, job):
    """The stocks are made up: 100 t C/ha in natural forest, and none elsewhere."""
    legend = [line.split(",") for line in (DATA / "change" / "landcover-legend.csv").read_text().splitlines()]
    natural = {line[0] for line in legend if line[-1] == "natural"}
    with counted(job, "land-cover") as found:
        click(job.jobs.buttons["emissions"])
        drop(job, [DATA / "change" / f"landcover-{name}" for name in ("2015.tif", "2011.tif", "legend.csv")])
        picture("land-cover-1-maps")
        press(job, job.data.fill_stocks)
        form = job.intake.dialog
        classes = [[form.table.item(row, at).text() for at in (0, 1)] for row in range(form.table.rowCount())]
        QApplication.clipboard().setText("\n".join("100" if code in natural else "0" for code, _ in classes))
        click(form.paste)
        picture("land-cover-1-stocks", form)
        click(form.buttons.button(QDialogButtonBox.StandardButton.Ok))
        found["classes"] = dict(classes)
        check(job, "land-cover")
        click(job.main)


def nouragues(tabs, job):
    with counted(job, "nouragues") as found:
        drop(job, [DATA / "canopy" / "nouragues.gpkg", DATA / "canopy" / "nouragues-height.tif"])
        box = job.data.fields["PLOTS"].box
        choose(box, box.findText("nouragues.gpkg: subplots_25m"))
        found["listed"] = [box.currentText(), job.work.data.parameters["PLOTS"]]
        check(job, "nouragues")
        look_at(tabs, 0, "nouragues")
        click(job.main)


def main():
    tabs = open_dock()
    for task in (province, ca_mau, national, remeasured, land_cover, nouragues):
        if task.__name__ in os.environ.get("FOREST_CARBON_JOBS", task.__name__):
            task(tabs, tabs.job)


QTimer.singleShot(500, lambda: start(main))
