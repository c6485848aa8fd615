"""A file, the layer that QGIS makes of it, and the fast and the ordinary route all give the same rows."""

import numpy as np
import pandas as pd
import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from forest_carbon.algorithms.layers import fast_input, layers_in
from support import FIELD_FILES, plots_in, trees_of
from support.layers import MEMORY, Log, frame, layer, points, run, saved

pytestmark = pytest.mark.usefixtures("qgis")
PLAIN = {"EQUATIONS": "huy2016", "FILL_HEIGHT": False, "FILL_DENSITY": False, "OUTPUT": MEMORY}


@pytest.mark.parametrize("as_layer", [None, "ogr", "delimitedtext"])
@pytest.mark.parametrize(
    "name", ["clean.csv", "title-semicolon.csv", "girth-cp1258.csv", "mm.csv", "merged-cells.xlsx"]
)
def test_a_field_file_and_its_layer_give_the_right_results(name, as_layer):
    paths = [FIELD_FILES / "plots-dms.csv", FIELD_FILES / f"trees-{name}"]
    given = [str(path) for path in paths]
    if as_layer == "delimitedtext" and name.endswith(".csv"):
        given = [QgsVectorLayer(f"{path.as_uri()}?type=csv&geomType=none", "", as_layer) for path in paths]
    elif as_layer:
        given = [QgsVectorLayer(path) for path in given]
    found = frame(run("plotcarbon", PLOTS=given[0], TREES=given[1], **PLAIN)["OUTPUT"])
    assert list(found["agb_tha"]) == pytest.approx([19.313, 34.915, 22.845], abs=0.002)


@pytest.fixture(params=["csv", "gpkg"])
def trees(request, tmp_path):
    made = QgsVectorLayer(
        saved(layer(trees_of([10.0, 20.0, 30.0], tag=["x", "y", "z"])), tmp_path / f"t.{request.param}")
    )
    QgsProject.instance().addMapLayer(made)
    yield made
    QgsProject.instance().removeMapLayer(made.id())


def diameters(trees):
    found = run("plotcarbon", PLOTS=points(plots_in("NCC")), TREES=trees, OUTPUT_TREES=MEMORY, **PLAIN)
    return list(frame(found["OUTPUT_TREES"])["d_used"])


def test_a_selection_is_honoured(trees):
    trees.selectByExpression("tag != 'y'")
    assert diameters(QgsProcessingFeatureSourceDefinition(trees.id(), True)) == [10, 30]


def test_a_filter_is_honoured(trees):
    assert trees.setSubsetString("tag != 'x'")
    assert diameters(trees) == [20, 30]


def test_unsaved_edits_are_honoured(trees):
    first, second, _ = (feature.id() for feature in trees.getFeatures())
    assert trees.startEditing() and trees.deleteFeature(first)
    assert trees.changeAttributeValue(second, trees.fields().indexOf("dbh"), 25)
    assert diameters(trees) == [25, 30]
    trees.rollBack()


@pytest.mark.parametrize(("batch", "deleted"), [(1000, [7]), (40, [7]), (40, range(1, 200)), (40, range(100, 301))])
def test_the_fast_route_reads_what_the_ordinary_one_does(tmp_path, monkeypatch, batch, deleted):
    monkeypatch.setattr(fast_input, "_BATCH", batch)  # a longer table is read in halves, of which one may be empty
    random = np.random.default_rng(1)
    table = pd.DataFrame(
        {
            "whole": random.integers(-(2**40), 2**40, 300),
            "real": np.where(random.random(300) < 0.2, np.nan, random.normal(size=300)),
            "short": random.choice(np.array(["01", "1", "", None, "Sến mật"], dtype=object), 300),
            "long": random.choice(np.array(["x" * 100, "Dẻ" * 40, None], dtype=object), 300),
            "empty": None,
        }
    )
    source = QgsVectorLayer(saved(layer(table, [f"Point({n} 1)" for n in range(300)]), tmp_path / "t.gpkg"))
    source.dataProvider().changeAttributeValues({3: {1: None}})
    source.dataProvider().deleteFeatures(list(deleted))
    source = QgsVectorLayer(source.source())

    context = QgsProcessingContext()
    given = layers_in.Layer(QgsProcessingFeatureSource(source, context), source, True, source.crs(), context)
    fast, ordinary = (
        fast_input.read_columns(source, True, lambda share: None),
        layers_in._by_features(given, True, lambda share: None),
    )
    pd.testing.assert_frame_equal(*(rows.astype(object).where(rows.notna(), None) for rows in (fast[0], ordinary[0])))
    assert (list(fast[1]), fast[2]) == (list(ordinary[1]), ordinary[2])


def test_layers_are_looked_up_before_the_run_leaves_the_main_thread(qgis, trees):
    algorithm, context, log = qgis.provider.algorithm("plotcarbon").create(), QgsProcessingContext(), Log()
    context.setProject(QgsProject.instance())
    parameters = {"PLOTS": points(plots_in("NCC")), "TREES": trees.id(), "CRS": "EPSG:3405", **PLAIN}
    assert algorithm.prepare(parameters, context, log)
    algorithm.parameterAsSource = algorithm.parameterAsVectorLayer = algorithm.parameterAsCrs = None
    assert "OUTPUT" in algorithm.runPrepared(parameters, context, log)
