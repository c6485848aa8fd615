"""A table written through SQLite is the one that QGIS would have written."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsRectangle,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from forest_carbon.algorithms.layers import fast_output, layers_out
from forest_carbon.algorithms.layers.destinations import Place
from forest_carbon.algorithms.layers.layer_files import write_layer
from forest_carbon.core.writing.outputs import Output
from support import plots_in, trees_of
from support.layers import MEMORY, Log, frame, layer, points, run, saved

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.fixture(params=["rows", "points"])
def inputs(request, tmp_path):
    random = np.random.default_rng(1)
    shapes = [f"Point({n * 37 % 200}.5 {n})" for n in range(200)] if request.param == "points" else None
    columns = {
        "height": np.where(random.random(200) < 0.5, random.uniform(5, 30, 200), np.nan),
        'say "x"; DROP': random.choice(np.array(["01", "", None, "Sến 'mật'"], dtype=object), 200),
        "whole": random.integers(-(2**60), 2**60, 200),
    }
    trees = QgsVectorLayer(
        saved(layer(trees_of([-1, *random.uniform(5, 60, 199)], **columns), shapes, "EPSG:3405"), tmp_path / "in.gpkg")
    )
    trees.dataProvider().changeAttributeValues({3: {trees.fields().indexOf("whole"): None}})
    trees.dataProvider().deleteFeatures([7])
    return {"PLOTS": points(plots_in("CH")), "TREES": trees.source(), "OUTPUT": MEMORY}


def contents(path):
    queries = ["* FROM trees", "name, sql FROM sqlite_master ORDER BY name", "* FROM gpkg_ogr_contents"]
    queries += ["* FROM rtree_trees_geom ORDER BY id"] * QgsVectorLayer(str(path)).isSpatial()
    with closing(sqlite3.connect(path)) as database:
        return repr([database.execute(f"SELECT {query}").fetchall() for query in queries])


def test_both_routes_write_the_same_file(inputs, tmp_path, monkeypatch):
    paths, calls, insert = [tmp_path / route / "trees.gpkg" for route in ("fast", "usual")], [], fast_output.insert_rows
    monkeypatch.setattr(fast_output, "insert_rows", lambda *given: calls.append(insert(*given)))
    for path in paths:
        path.parent.mkdir()
        run("plotcarbon", **inputs, OUTPUT_TREES=str(path))
        monkeypatch.setattr(fast_output, "suits", lambda *given: False)
    assert len(calls) == 1 and contents(paths[0]) == contents(paths[1])
    fast, usual = (QgsVectorLayer(str(path)) for path in paths)
    assert (fast.featureCount(), fast.extent(), fast.crs()) == (199, usual.extent(), usual.crs())


@pytest.mark.parametrize("count", [1, 51, 52, 3000])
def test_a_packed_index_is_sound_and_finds_what_a_scan_finds_also_after_edits(tmp_path, count):
    places = np.random.default_rng(count).uniform(-80, 80, (count, 2)).round(count % 4)
    rows = layers_out.prepared(Output({"n_trees": np.arange(count)}, shapes=places), ".gpkg")
    write_layer(Place(tmp_path / "plots.gpkg"), rows, QgsCoordinateTransformContext(), lambda share: None)
    written, box = QgsVectorLayer(str(tmp_path / "plots.gpkg")), QgsRectangle(-90, -20, 33.3, 90)
    inside = set(np.flatnonzero((places[:, 0] <= 33.3) & (places[:, 1] >= -20)) + 1)
    for gone in ([], list(range(2, count, 2))):
        assert written.dataProvider().deleteFeatures(gone) or not gone
        assert {feature.id() for feature in written.getFeatures(box)} == inside - set(gone)
        with closing(sqlite3.connect(tmp_path / "plots.gpkg")) as database:
            assert database.execute("SELECT rtreecheck('rtree_plots_geom')").fetchone() == ("ok",)


def test_a_long_temporary_layer_has_the_rows_of_a_short_one(inputs, monkeypatch):
    def rows():
        trees = run("plotcarbon", **inputs, OUTPUT_TREES=MEMORY)["OUTPUT_TREES"]
        return [repr([feature.attributes(), feature.geometry().asWkt()]) for feature in trees.getFeatures()]

    usual = rows()
    monkeypatch.setattr(layers_out, "_BATCH", 30)
    assert rows() == usual and len(usual) == 199


def test_a_cancelled_write_leaves_no_file(inputs, tmp_path, monkeypatch):
    log, cells = Log(), fast_output._cells
    monkeypatch.setattr(fast_output, "_MOST_VALUES", 500)
    monkeypatch.setattr(fast_output, "_cells", lambda *given: log.cancel() or cells(*given))
    assert run("plotcarbon", log, **inputs, OUTPUT_TREES=str(tmp_path / "trees.gpkg")) == {}
    assert not list(tmp_path.glob("trees*"))


def test_appending_to_a_layer_keeps_its_rows_also_if_the_run_is_cancelled(inputs, tmp_path):
    path = saved(layer(trees_of(99.0)), tmp_path / "all.gpkg")
    mapping, target = QgsRemappingSinkDefinition(), QgsProcessingOutputLayerDefinition(path)
    mapping.setDestinationFields(QgsVectorLayer(path).fields())
    mapping.setDestinationWkbType(QgsVectorLayer(path).wkbType())
    mapping.addMappedField("dbh", QgsProperty.fromField("d_used"))
    target.setRemappingDefinition(mapping)
    run("plotcarbon", **inputs, OUTPUT_TREES=target)
    assert len(frame(path)) == 200
    run("plotcarbon", Log(cancel_at=94), **inputs, OUTPUT_TREES=target, OUTPUT_PROBLEMS=MEMORY)
    assert len(frame(path)) == 200 and frame(path)["dbh"][0] == 99


@pytest.mark.parametrize("cancel_at", [None, 94])
def test_a_layer_name_after_a_bar_leaves_the_other_layer_alone(inputs, tmp_path, cancel_at):
    path = saved(layer(trees_of(99.0)), tmp_path / "all.gpkg")
    run("plotcarbon", Log(cancel_at), **inputs, OUTPUT_TREES=f"{path}|layername=new", OUTPUT_PROBLEMS=MEMORY)
    assert list(frame(f"{path}|layername=all")["dbh"]) == [99]
