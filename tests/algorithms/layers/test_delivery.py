"""Whatever goes wrong, each earlier file is as it was, or is a whole new one."""

import json
import os
import shutil
import signal
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing
from pathlib import Path

import pandas as pd
import pytest
from qgis.core import QgsGeometry, QgsProcessingException, QgsProject, QgsVectorLayer, QgsVectorLayerUtils

from support import FIELD_FILES, ROOT, plots_in, trees_of
from support.layers import MEMORY, Log, frame, layer, run, run_and_load, saved

pytestmark = pytest.mark.usefixtures("qgis")
FIELD = {"PLOTS": str(FIELD_FILES / "plots-clean.csv"), "TREES": str(FIELD_FILES / "trees-clean.csv")}
PROVINCE = {
    "TREES": str(FIELD_FILES / "province" / "So_lieu_OTC_2025.xlsx"),
    "CRS": "EPSG:9212",
    "ACCEPT": "empty_plots",
}


def state(folder):
    return {path.name: path.is_dir() or path.read_bytes() for path in folder.iterdir()}


def troubled(trouble, algorithm, parameters, detail=None):
    given = json.dumps([algorithm, parameters, detail], default=str)
    paths = [os.environ.get("PYTHONPATH", ""), ROOT / "build" / "path", ROOT / "scripts"]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(map(str, paths)), "PYTHONDONTWRITEBYTECODE": "1"}
    command = [sys.executable, ROOT / "tests" / "support" / "troubled_run.py", trouble, given]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert done.returncode in (0, -signal.SIGKILL), done.stderr
    return json.loads(done.stdout.splitlines()[-1]) if done.returncode == 0 else "killed"


def project_file(path):
    """A GeoPackage with a layer of the user's own."""
    saved(layer(trees_of(99.0)), path.with_name("own.gpkg"))
    return path.with_name("own.gpkg").rename(path)


@pytest.fixture(scope="module")
def strata(tmp_path_factory):
    folder, forest = tmp_path_factory.mktemp("strata"), FIELD_FILES / "province" / "hien_trang_rung_2025.shp"
    inputs = {
        "PLOTS": run("plotcarbon", **PROVINCE, OUTPUT=str(folder / "plots.gpkg"))["OUTPUT"],
        "STRATA": str(forest),
    }
    return inputs, run("regionalcarbon", **inputs, OUTPUT=MEMORY, OUTPUT_STRATA=str(folder / "s.gpkg"))["OUTPUT_STRATA"]


@pytest.mark.parametrize("name", ["a.gpkg", "a.shp", "a.csv", "a.xlsx"])
def test_a_failure_or_cancel_after_the_first_output_keeps_the_earlier_one(tmp_path, name):
    run("plotcarbon", **FIELD, OUTPUT=str(tmp_path / name))
    before, again = state(tmp_path), {**FIELD, "OUTPUT": str(tmp_path / name), "EQUATIONS": "brown1997"}
    with pytest.raises(QgsProcessingException, match="OUTPUT_TREES could not be written"):
        run("plotcarbon", **again, OUTPUT_TREES=str(tmp_path / name / "trees.gpkg"))
    assert run("plotcarbon", Log(cancel_at=97), **again, OUTPUT_TREES=str(tmp_path / "new" / "deep" / "t.csv")) == {}
    assert state(tmp_path) == before


def test_a_move_that_fails_takes_back_the_moves_and_the_layers_before_it(tmp_path, monkeypatch):
    outputs = {"OUTPUT": tmp_path / "a.shp", "OUTPUT_TREES": project_file(tmp_path / "all.gpkg")}
    outputs = {name: str(path) for name, path in {**outputs, "OUTPUT_PROBLEMS": tmp_path / "p.csv"}.items()}
    run("plotcarbon", **FIELD, OUTPUT=outputs["OUTPUT"], EQUATIONS="brown1997")
    (tmp_path / "a.qix").write_text("an index")
    before, replace = state(tmp_path), os.replace
    monkeypatch.setattr(os, "replace", lambda old, new: replace("none" if new.name == "p.csv" else old, new))
    with pytest.raises(QgsProcessingException, match="OUTPUT_PROBLEMS could not be written"):
        run("plotcarbon", **FIELD, **outputs)
    assert state(tmp_path) == before


@pytest.mark.parametrize("name", ["a.gpkg", "all.gpkg", "a.shp", "a.csv", "a.geojson", "a.xlsx"])
def test_a_full_disk_is_a_failure_that_changes_nothing(tmp_path, name):
    project_file(tmp_path / "all.gpkg")
    outputs = {"OUTPUT": str(tmp_path / "plots.csv"), "OUTPUT_TREES": str(tmp_path / name)}
    run("plotcarbon", **FIELD, **outputs)
    whole = shutil.copytree(tmp_path, tmp_path.with_name(tmp_path.name + "-whole"))
    run("plotcarbon", **PROVINCE, OUTPUT=MEMORY, OUTPUT_TREES=str(whole / name))
    size = max(path.stat().st_size for path in whole.glob(name[:-3] + "*"))
    for said, unchanged in troubled(
        "with_size_limits", "plotcarbon", {**PROVINCE, **outputs}, [tmp_path, [40_000, size // 2, size - 300]]
    ):
        assert "could not be written" in said and unchanged


@pytest.mark.parametrize(
    ("algorithm", "output", "name"),
    [
        ("carbonraster", "OUTPUT", "c.tif"),
        ("carbonlayout", "OUTPUT", "c.pdf"),
        ("exportequations", "OUTPUT", "c.csv"),
        ("regionalcarbon", "OUTPUT_REPORT", "c.html"),
        ("regionalcarbon", "OUTPUT_WORKBOOK", "c.xlsx"),
    ],
)
def test_so_it_is_for_every_other_kind_of_output(tmp_path, strata, algorithm, output, name):
    inputs = {"carbonraster": {"STRATA": strata[1]}, "carbonlayout": {"INPUT": strata[1]}, "exportequations": {}}
    inputs = inputs.get(algorithm, {**strata[0], "OUTPUT": "memory:"})
    run(algorithm, **inputs, **{output: str(tmp_path / name)})
    size = (tmp_path / name).stat().st_size
    (tmp_path / name).write_text("last week's")
    limits = [size // 2, size - 200]
    for said, unchanged in troubled(
        "with_size_limits", algorithm, {**inputs, output: tmp_path / name}, [tmp_path, limits]
    ):
        assert "could not be written" in said and unchanged
    QgsProject.instance().clear()


@pytest.mark.parametrize("step", [("rows", 20), ("copy", 1500), ("move", 1)])
def test_after_a_kill_each_file_is_the_earlier_one_or_whole(tmp_path, step):
    outputs = {"OUTPUT": tmp_path / "a.csv", "OUTPUT_TREES": project_file(tmp_path / "all.gpkg")}
    outputs = {name: str(path) for name, path in {**outputs, "OUTPUT_ECOREGIONS": tmp_path / "e.csv"}.items()}
    trees = run("plotcarbon", **FIELD, **outputs)["OUTPUT_TREES"]
    assert troubled("killed_at", "plotcarbon", {**PROVINCE, **outputs}, step) == "killed"
    with closing(sqlite3.connect(tmp_path / "all.gpkg")) as database:
        assert database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
    assert len(pd.read_csv(tmp_path / "a.csv")) in (3, 40) and len(pd.read_csv(tmp_path / "e.csv")) == 8
    assert len(frame(trees)) == 9 and len(frame(f"{tmp_path}/all.gpkg|layername=own")) == 1


def test_a_read_only_folder_is_named_before_the_calculation():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "a.csv").write_text("last week's")
        (folder / "a.csv").chmod(0o666)
        folder.chmod(0o555)
        said = troubled("without_rights", "sampleinventory", {"OUTPUT_PLOTS": MEMORY, "OUTPUT_TREES": folder / "a.csv"})
        assert "OUTPUT_TREES could not be written (Permission denied)" in said
        assert state(folder) == {"a.csv": b"last week's"}


def test_a_refusal_leaves_a_geopackage_that_was_named_by_mistake(tmp_path, strata):
    before = state(project_file(tmp_path / "all.gpkg").parent)
    with pytest.raises(QgsProcessingException, match=r"would overwrite all\.gpkg"):
        run("carbonraster", STRATA=strata[1], OUTPUT=str(tmp_path / "all.gpkg"))
    assert state(tmp_path) == before


@pytest.mark.parametrize(
    ("destination", "name"),
    [
        ("{}", "all"),
        ("{}|layername=Ô mẫu", "Ô mẫu"),
        ("ogr:dbname='{}' table=\"it's\" (geom)", "it's"),
        ("ogr:table=plots dbname={}", "plots"),
    ],
)
def test_a_layer_joins_the_others_of_a_geopackage_also_while_qgis_has_it_open(tmp_path, destination, name):
    path = project_file(tmp_path / "all.gpkg")
    own = QgsVectorLayer(f"{path}|layername=own")
    for equations in ("brown1997", "huy2016"):
        found = run_and_load("plotcarbon", **FIELD, EQUATIONS=equations, OUTPUT=destination.format(path))["OUTPUT"]
    assert found.source() == f"{path}|layername={name}" and found.crs().authid() == "EPSG:4326"
    assert frame(found)["method"].str.contains("huy2016").tolist() == [True] * 3
    assert list(frame(own)["dbh"]) == [99]


def test_two_layers_go_into_one_new_file(tmp_path):
    path = tmp_path / "Rừng 'Quảng Trị'.gpkg"
    found = run("plotcarbon", **FIELD, OUTPUT=f"{path}|layername=a", OUTPUT_TREES=f"{path}|layername=b")
    assert [len(frame(found[name])) for name in ("OUTPUT", "OUTPUT_TREES")] == [3, 9]


@pytest.mark.parametrize(
    "destination", ["ogr:dbname={} table=own", "ogr:table='OWN' dbname='{}'", "{}|layername=own", "{}"]
)
def test_an_input_is_never_an_output_however_it_is_spelt(tmp_path, destination):
    path = project_file(tmp_path / "all.gpkg")
    with pytest.raises(QgsProcessingException, match="OUTPUT would overwrite TREES"):
        run("plotcarbon", PLOTS=layer(plots_in("CH")), TREES=str(path), OUTPUT=destination.format(path))


def test_a_bar_in_a_name_is_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match="whose name has"):
        run("plotcarbon", **FIELD, OUTPUT=str(tmp_path / "a|b.gpkg"))
    assert not state(tmp_path)


def test_stale_parts_of_a_shapefile_go_and_its_style_stays(tmp_path):
    for ending in ("shp", "qix", "SBN", "qml"):
        (tmp_path / f"a.{ending}").write_text("earlier")
    run("plotcarbon", **FIELD, OUTPUT=str(tmp_path / "a.shp"))
    assert sorted(state(tmp_path)) == [f"a.{ending}" for ending in ("cpg", "dbf", "prj", "qml", "shp", "shx")]


def held_as_on_windows(monkeypatch, name, *functions):
    for function in functions:

        def refusing(old, new, usual=getattr(os, function)):  # noqa: B008
            if Path(new).name == name:
                raise PermissionError(13, "The process cannot access the file")
            usual(old, new)

        monkeypatch.setattr(os, function, refusing)


def test_a_file_that_is_held_open_is_named_before_the_calculation(tmp_path, monkeypatch):
    path = run("plotcarbon", **FIELD, OUTPUT=str(tmp_path / "a.shp"))["OUTPUT"]
    held_as_on_windows(monkeypatch, "a.dbf", "rename", "replace")
    log = Log()
    with pytest.raises(QgsProcessingException, match="open in another program, such as Excel"):
        run("plotcarbon", log, **FIELD, OUTPUT=path)
    assert not log.shares
    QgsProject.instance().addMapLayer(QgsVectorLayer(path, "Last week"))
    with pytest.raises(QgsProcessingException, match='loaded in QGIS as the layer "Last week"'):
        run("plotcarbon", **FIELD, OUTPUT=path)
    QgsProject.instance().clear()


def test_a_file_that_is_opened_during_the_run_costs_no_result(tmp_path, monkeypatch):
    run("plotcarbon", **FIELD, OUTPUT=str(tmp_path / "a.shp"), EQUATIONS="brown1997")
    before, log = state(tmp_path), Log()
    held_as_on_windows(monkeypatch, "a.shp", "replace")
    found = run("plotcarbon", log, **FIELD, OUTPUT=str(tmp_path / "a.shp"))["OUTPUT"]
    assert found == str(tmp_path / "a (2).shp") and len(frame(found)) == 3 and "a (2).shp" in log.warnings[-1]
    assert before.items() <= state(tmp_path).items()


def test_a_geopackage_that_another_program_is_writing_to_costs_no_result(tmp_path):
    path = project_file(tmp_path / "all.gpkg")
    hold = (
        f"import sqlite3; d = sqlite3.connect({str(path)!r}); d.execute('BEGIN IMMEDIATE'); print(flush=True); input()"
    )
    with subprocess.Popen([sys.executable, "-c", hold], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as other:
        other.stdout.readline()
        found = run("plotcarbon", **FIELD, OUTPUT=str(path))["OUTPUT"]
        other.kill()
    assert found == str(tmp_path / "all (2).gpkg") and len(frame(found)) == 3


def test_a_header_stays_text_in_a_csv_file(tmp_path):
    (tmp_path / "t.csv").write_text("plot,dbh,=2+2\nA,20,x\n")
    inputs = {"PLOTS": layer(plots_in("CH")), "TREES": str(tmp_path / "t.csv")}
    run("plotcarbon", **inputs, OUTPUT=MEMORY, OUTPUT_TREES=str(tmp_path / "out.csv"))
    assert pd.read_csv(tmp_path / "out.csv").columns[2] == "'=2+2"


def test_a_row_that_is_not_saved_yet_reaches_a_geopackage(tmp_path):
    trees = QgsVectorLayer(saved(layer(trees_of(30.0)), tmp_path / "in.gpkg"))
    trees.startEditing()
    new = QgsVectorLayerUtils.createFeature(trees, QgsGeometry(), {1: "A", 2: 20.0})
    assert trees.addFeature(new)
    found = run(
        "plotcarbon", PLOTS=layer(plots_in("CH")), TREES=trees, OUTPUT=MEMORY, OUTPUT_TREES=str(tmp_path / "t.gpkg")
    )
    trees.rollBack()
    assert sorted(frame(found["OUTPUT_TREES"])["d_used"]) == [20, 30]


@pytest.mark.parametrize("subset", ["", "dbh > 0"])
def test_a_field_of_32_bits_has_no_stray_digits(tmp_path, subset):
    from osgeo import gdal

    (tmp_path / "t.csv").write_text("plot,dbh,wd\nA,20.1,0.6\n")
    (tmp_path / "t.csvt").write_text("String,Real(Float32),Real(Float32)")
    gdal.VectorTranslate(str(tmp_path / "t.gpkg"), str(tmp_path / "t.csv"))
    trees = QgsVectorLayer(str(tmp_path / "t.gpkg"))
    trees.setSubsetString(subset)
    found = frame(
        run("plotcarbon", PLOTS=layer(plots_in("CH")), TREES=trees, OUTPUT=MEMORY, OUTPUT_TREES=MEMORY)["OUTPUT_TREES"]
    )
    assert [found["d_used"][0], found["wd_used"][0]] == [20.1, 0.6]


def test_runs_on_pool_threads_need_no_geopandas_and_find_pandas_loaded():
    assert troubled("on_pool_threads", "plotcarbon", {**FIELD, "OUTPUT": MEMORY}) == [True, True]
