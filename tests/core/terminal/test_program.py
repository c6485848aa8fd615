"""The command line, as a user or a script meets it."""

import io
import json
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import geopandas as gpd
import pandas as pd
import pytest

from forest_carbon import plot_carbon
from forest_carbon.core.parameters.registry import ENTRIES
from forest_carbon.core.reading.workbooks import read_workbook
from forest_carbon.core.terminal import table_files
from forest_carbon.core.terminal.program import main
from forest_carbon.core.terminal.progress_line import ProgressLine
from forest_carbon.core.tools.registry import TOOLS
from support import FIELD_FILES, plots_in, trees_of

MAIN_JOB = "plot-carbon --plots plots.csv --trees trees.csv --no-fill-density"
AGB = pytest.approx([19.313, 34.915, 22.845], abs=1e-3)


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for name in ("plots", "trees"):
        shutil.copy(FIELD_FILES / f"{name}-clean.csv", f"{name}.csv")

    def command(line):
        try:
            status = main(shlex.split(line))
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return command


def files(folder):
    return {path.relative_to(folder): path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def test_every_function_is_a_command_whose_help_has_every_parameter(run):
    assert [tool.ENTRY for tool in TOOLS] == list(ENTRIES) and "tree-biomass" in run("--help")[1]
    for tool in TOOLS:
        status, text, _ = run(f"{tool.ENTRY.replace('_', '-')} --help")
        assert not status and all(f"--{one.name.lower().replace('_', '-')}" in text for one in tool.parameters())
    assert "Ô tiêu chuẩn" in run("plot-carbon --language vi --help")[1]


@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson", "csv", "xlsx"])
def test_the_main_job_in_each_format_feeds_the_next_command(run, ending):
    status, out, _ = run(
        f"{MAIN_JOB} --output carbon.{ending} --output-trees trees_out.{ending} --output-problems p.{ending}"
    )
    assert not status and f"Saved --output: carbon.{ending}" in out
    found = json.loads(run(f"regional-carbon --plots carbon.{ending} --output-report report --json")[1])
    expected = plot_carbon("plots.csv", "trees.csv", fill_density=False).plots
    assert found["OUTPUT_REPORT"] == "report.html" and found["AGB_SE_MODEL"] > 0
    if ending == "xlsx":
        assert list(next(iter(read_workbook(Path("carbon.xlsx"), ""))).rows[0]) == list(expected)[:-1]
    else:
        assert list((pd.read_csv if ending == "csv" else gpd.read_file)(f"carbon.{ending}")["agb_tha"]) == AGB


def test_a_question_gives_the_options_that_answer_it(run, tmp_path):
    trees_of([120.0, 185, 240, 310, 150, 205], area_ha=0.02, ecoregion="CH").to_csv("mm.csv", index=False)
    before, command = files(tmp_path), "plot-carbon --trees mm.csv --accept nested --output new/carbon.csv"
    status, out, err = run(command)
    assert (status, out) == (3, "") and files(tmp_path) == before and "DBH_UNIT" not in err
    answers = [line.rpartition(": ")[2] for line in err.splitlines() if "•" in line]
    assert (answers[0], answers[-1]) == ("--dbh-unit mm", "--accept units")
    assert [run(f"{command} {answer}")[0] for answer in (answers[-1], answers[0])] == [0, 0]
    assert pd.read_csv("new/carbon.csv")["ba_m2ha"][0] == pytest.approx(10.4, abs=0.1)


@pytest.mark.parametrize(
    ("options", "status", "message"),
    [
        ("--output trees.csv", 1, "--output would overwrite --trees"),
        ("--output a.csv --output-trees ./a.csv", 1, "would overwrite"),
        ("--more-trees trees.csv more.csv --output more.csv", 1, "would overwrite --more-trees"),
        ("--output a.kml", 1, ".gpkg"),
        ("--output 'a.csv|layername=x'", 1, "GeoPackage"),
        ("--output plots.csv/a.csv", 1, "--output could not be written"),
        ("", 1, "Choose a file for --output"),
        ("--output a.csv --plot-area 0.1 --plot-radius 10", 1, "--plot-area or --plot-radius"),
        ("--output a.csv --trees missing.csv", 1, "missing.csv"),
        ("--output a.csv --plot-area wide", 2, "--plot-area"),
        ("--output a.csv --dbh-unit yards", 2, "girth_cm"),
        ("--output a.csv --plot-are 1", 2, "Did you mean --plot-area?"),
        ("--ouput=a.csv", 2, "Did you mean --output?"),
    ],
)
def test_a_refusal_has_a_status_and_changes_no_file(run, tmp_path, options, status, message):
    before = files(tmp_path)
    found = run(f"{MAIN_JOB} {options}")
    assert found[0] == status and message in found[2] and files(tmp_path) == before


@pytest.mark.parametrize(("failure", "status"), [(OSError("No space left on device"), 1), (KeyboardInterrupt(), 130)])
def test_a_run_that_fails_while_writing_leaves_every_earlier_file(run, tmp_path, monkeypatch, failure, status):
    command = f"{MAIN_JOB} --output a.gpkg --output-trees b.csv"
    run(command)
    before = files(tmp_path)

    def fail(place, table):
        place.path.write_text("half")
        raise failure

    monkeypatch.setattr(table_files, "_write_csv", fail)
    assert run(f"{command} --root-shoot 0.5")[0] == status and files(tmp_path) == before


def test_a_geopackage_keeps_its_other_layers_and_the_plots_their_coordinate_system(run):
    plots = plots_in("CH", "NCC", fid=[7, 7], geom="x")
    gpd.GeoDataFrame(
        plots.drop(columns=["lon", "lat", "fid", "geom"]),
        geometry=gpd.points_from_xy(plots["lon"], plots["lat"]),
        crs=4326,
    ).to_crs(32648).to_file("all.gpkg", layer="plots")
    trees_of([30, 40], list("AB"), fid=[7, 7], geom="x").to_csv("t.csv", index=False)
    command = "plot-carbon --plots 'all.gpkg|layername=plots' --trees t.csv"
    assert run(f"{command} --output 'all.gpkg|layername=plots'")[0] == 1
    for _ in range(2):
        assert not run(f"{command} --output 'all.gpkg|layername=carbon' --output-trees 'all.gpkg|layername=trees'")[0]
    before, after, trees = (gpd.read_file("all.gpkg", layer=name) for name in ("plots", "carbon", "trees"))
    assert after.crs == before.crs and after.geometry.geom_equals(before.geometry).all()
    assert list(trees["fid_in"]) == [7, 7] and list(trees["geom_in"]) == ["x", "x"]
    assert "would overwrite" in run("regional-carbon --plots plots.csv --output-report all.gpkg")[2]


def test_the_users_text_stays_text_in_a_csv_file(run):
    trees_of([30.0], "=1+1", ecoregion="CH", **{"@ghi chú": "-cây"}).to_csv("t.csv", index=False)
    run("plot-carbon --trees t.csv --plot-area 0.1 --output-trees out.csv")
    found = pd.read_csv("out.csv")
    assert found["plot"][0] == "'=1+1" and found["'@ghi chú"][0] == "'-cây"


def test_single_trees(run):
    assert run("tree-biomass --dbh 30 30 --height 20 --wood-density 0.55 --ecoregion CH")[:2] == (
        0,
        "623.557\n623.557\n",
    )
    assert "--wood-density" in run("tree-biomass --dbh 30 --wood-density 550")[2]


def test_only_a_long_run_shows_its_progress():
    stream, now = io.StringIO(), [0.0]
    line = ProgressLine(stream, lambda: now[0])
    line(0.1)
    now[0] = 60
    for share in (0.31, 0.35, 0.5, 0.2):
        line(share)
    assert [text[:3] for text in stream.getvalue().splitlines()] == ["31%", "50%"]


@pytest.mark.parametrize(
    ("option", "ending"),
    [("--output-report r.pdf", ".html"), ("--output-report r.xlsx", ".html"), ("--output-workbook w.csv", ".xlsx")],
)
def test_a_wrong_ending_is_refused_before_the_input_is_read(run, option, ending):
    status, _, err = run(f"regional-carbon --plots missing.csv {option}")
    assert status == 1 and err.startswith(option.split()[0]) and f"End the name with {ending}." in err


def test_numbers_have_labels_and_few_digits_and_unusual_endings_still_work(run):
    pd.DataFrame({"agb_tha": [100, 100, 200]}).to_csv("p.csv", index=False)
    command = "regional-carbon --plots p.csv --total-area 12345.6 --output-report r.htm --output-workbook w.ods"
    status, out, _ = run(command)
    assert not status and "Above-ground biomass (t/ha): 133.3\n" in out and "(ha): 12,346\n" in out
    assert json.loads(run(f"{command} --json")[1])["AGB_THA"] == pytest.approx(400 / 3, rel=1e-12)


@pytest.mark.parametrize("module", ["forest_carbon.core", "forest_carbon.core.tools.registry", "pandas"])
@pytest.mark.parametrize("raised", ["KeyboardInterrupt", "ImportError"])
def test_ctrl_c_while_the_program_loads_prints_no_traceback(module, raised):
    script = f"""
import runpy, signal, sys
signal.signal(signal.SIGINT, signal.default_int_handler)
sys.path[:] = {sys.path!r}
class Interrupting:
    def find_spec(name, *others):
        if name == {module!r}:
            try:
                signal.raise_signal(signal.SIGINT)
            except KeyboardInterrupt:
                raise {raised}
sys.meta_path.insert(0, Interrupting)
runpy.run_module("forest_carbon", run_name="__main__")
"""
    ended = subprocess.run([sys.executable, "-c", script, *MAIN_JOB.split()], capture_output=True, text=True)
    assert ended.returncode == 130 and "Traceback" not in ended.stderr
