"""Runs inside the QGIS desktop: a provincial office's job on synthetic files, with its corrections and its record."""

import os
import shutil
import sys
import zipfile
from pathlib import Path

from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QApplication, QDialogButtonBox

sys.path.append(os.environ["FOREST_CARBON_SUPPORT"])
from desktop_steps import (
    FILES,
    OUT,
    choose,
    click,
    drop,
    idle,
    open_dock,
    picture,
    press,
    project,
    result_layer,
    rows,
    seen,
    start,
    type_in,
    wait,
)

DATA = OUT / "Hạt kiểm lâm"


def report(job):
    while not job.result.isVisible():
        press(job, job.main)
    return job.made.record.numbers["CO2E_T"]


def back_to(job, page):
    while not page.isVisible():
        click(job.back)


def do_the_job(job):
    click(job.jobs.buttons["stock"])
    drop(job, DATA.iterdir())
    press(job, job.main)
    seen["zone"] = job.notice.cards.buttons()[0].answer.label
    picture("office-question")
    press(job, job.notice.cards.buttons()[0])
    click(job.main)
    type_in(job.report.folder.lineEdit(), str(OUT / "results"))
    seen["total"] = report(job)
    picture("office-report")
    click(job.main)
    seen["job_actions"] = seen["actions"] + 1  # the panel was opened too
    click(job.result.print_map)
    seen["map_crs"] = project.layoutManager().printLayouts()[0].referenceMap().crs().authid()
    plots, strata = result_layer(job, "plotcarbon OUTPUT"), result_layer(job, "regionalcarbon OUTPUT_STRATA")
    seen["plots"] = rows(plots, "n_trees", "n_dead", "stems_ha", "ba_m2ha")
    seen["regions"] = dict(rows(result_layer(job, "regionalcarbon OUTPUT"), "region", "area_ha"))
    seen["classes"] = [[one.upperValue() for one in layer.renderer().ranges()][:-1] for layer in (plots, strata)]


def choose_again_and_by_owner(job):
    layers = len(project.mapLayers())
    drop(job, [DATA / "So_lieu_OTC_2025.xlsx"])
    given = job.work.data.parameters
    seen["kept"] = [given.get("CRS"), len(given["MORE_TREES"]), job.result.isVisible()]
    seen["outdated"] = project.layerTreeRoot().findLayer(job.work.outputs["plotcarbon OUTPUT"]).isVisible()
    for _ in range(2):
        press(job, job.main)
    choose(job.report.regions, job.report.regions.findData("STRATUM_REGION=churung"))
    report(job)
    seen["owners"] = [
        dict(rows(result_layer(job, "regionalcarbon OUTPUT"), "region", "area_ha")),
        len(project.mapLayers()) - layers,
    ]


def correct_the_data(job):
    data, figures = job.window_of_data, seen.setdefault("figures", {})

    def note(name):
        idle(job)
        plots = job.checked.review.plots
        figures[name] = [len(plots), int(plots["n_trees"].sum()), plots["ba_m2ha"].iloc[0], data.summary.text()]

    def edit(button, row, value=None):
        sheet = data.model.sheet
        cell = data.model.index(row, sheet.headers.index("D1.3 (cm)") + 1)
        click(data.view.viewport(), data.view.visualRect(cell).center())
        click(button)
        accept = data.dialog.buttons.button(QDialogButtonBox.StandardButton.Ok)
        seen["needs_reason"] = not accept.isEnabled()
        if value:
            type_in(data.dialog.now, value)
        type_in(data.dialog.reason, "<b>Checked on the paper sheet")
        picture("office-correction", data.dialog)
        click(accept)

    back_to(job, job.check)
    click(job.check.see)
    note("as read")
    unit = data.bar.units["D1.3 (cm)"]
    choose(unit, unit.findData("girth_cm"))
    note("girth")
    role = data.bar.roles["D1.3 (cm)"]
    choose(role, role.findData(""))
    idle(job)
    seen["without_diameters"] = [data.refusal.text() + str(len(data.cards.buttons())), job.main.isEnabled()]
    picture("office-stopped", data)
    choose(role, role.findData("\t"))
    note("automatic")
    edit(data.correct, 0, "31.6")
    note("corrected")
    edit(data.drop_rows, 1)
    note("without a tree")
    edit(data.drop_plot, 2)
    note("without a plot")
    picture("office-corrected", data)
    click(data.undo)
    note("undone")
    click(data.done_button)
    click(job.more)
    fraction = job.settings.fields["CARBON_FRACTION"]
    job.settings.findChild(type(job.scroll)).ensureWidgetVisible(fraction)
    wait()
    type_in(fraction, "0,5")
    picture("office-settings", job.settings)
    press(job, job.settings.buttons.button(QDialogButtonBox.StandardButton.Close))
    seen["corrected_total"], seen["corrected_report"] = report(job), job.made.results["OUTPUT_REPORT"]
    seen["entry"] = project.readEntry("forest_carbon", "dock")[0]


def repeat(job):
    """From folders that have been moved, in a new project."""
    moved, record = OUT / "moved", Path(seen["corrected_report"]).relative_to(OUT).with_name("forest-carbon-run.json")
    for folder in (DATA, OUT / "results"):
        shutil.copytree(folder, moved / folder.name)
    seen["repeated"] = []

    def opened(text):
        project.clear()
        drop(job, [moved / record])
        seen["repeated"].append(text.text() * text.isVisible())

    opened(job.result.repeated)
    book = moved / DATA.name / "So_lieu_OTC_2025_to2.xlsx"
    with zipfile.ZipFile(book, "a") as archive:
        archive.comment = b"saved again"
    opened(job.result.repeated)
    book.unlink()
    opened(job.told)


def use_the_same_headers_again(job):
    """The choice of a role is remembered, and other trees replace the first ones."""
    for name, girths in (("first", (63, 94, 70)), ("second", (31, 126, 80))):
        lines = [f"A,{girth},evergreen,0.05,107.0,16.5" for girth in girths]
        (OUT / f"{name}.csv").write_text("\n".join(["plot,size,forest type,plot area (ha),lon,lat", *lines]))
    drop(job, [OUT / "first.csv"])
    press(job, job.main)
    click(job.check.see)
    bar = job.window_of_data.bar
    for box, value in ((bar.roles["size"], "dbh"), (bar.units["size"], "girth_cm")):
        choose(box, box.findData(value))
        idle(job)
    drop(job, [OUT / "second.csv"])
    press(job, job.intake.dialog.buttons()[1])
    press(job, job.main)
    asked = [job.checked.questions[0].seen, job.main.isEnabled()]
    press(job, job.notice.cards.buttons()[0])
    seen["second_file"] = [job.work.data.parameters, job.checked.review.plots["ba_m2ha"].iloc[0], asked]
    with (OUT / "second.csv").open("a") as file:
        file.write("\nA,50,evergreen,0.05,107.0,16.5")
    QApplication.instance().applicationStateChanged.emit(Qt.ApplicationState.ApplicationActive)
    idle(job)
    seen["saved_again"] = int(job.checked.review.plots["n_trees"].iloc[0])


def main():
    shutil.copytree(FILES / "province", DATA, ignore=shutil.ignore_patterns("*.json", "*.md"))
    job = open_dock().job
    for step in (do_the_job, choose_again_and_by_owner, correct_the_data, repeat, use_the_same_headers_again):
        step(job)


QTimer.singleShot(500, lambda: start(main))
