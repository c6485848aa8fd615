"""A table written through SQLite is the one that QGIS would have written."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from forest_carbon.algorithms.layers import fast_output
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


def test_a_cancelled_write_leaves_no_file(inputs, tmp_path, monkeypatch):
    log, cells = Log(), fast_output._cells
    monkeypatch.setattr(fast_output, "_BATCH", 50)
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
