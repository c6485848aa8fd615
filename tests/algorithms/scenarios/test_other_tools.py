"""The algorithms around the main job, each through the toolbox. Their arithmetic is tested under core/."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsDistanceArea, QgsProcessingOutputLayerDefinition, QgsProject

from support import FIELD_FILES, plots_in, trees_of
from support.layers import MEMORY, frame, layer, points, run, run_and_load

pytestmark = pytest.mark.usefixtures("qgis")
ONE_TREE = trees_of(30.0, height=20.0, wood_density=0.55)


def test_stands_as_polygons_get_totals_on_the_ellipsoid():
    square = "Polygon((700000 1200000, 700200 1200000, 700200 1200100, 700000 1200100, 700000 1200000))"
    stands = layer(pd.DataFrame({"tuoi": [6], "D": [11.0], "H": [13.75], "M": [100.0]}), [square], "EPSG:3405")
    result = run_and_load("plantationcarbon", STANDS=stands, MODEL="1", OUTPUT=MEMORY)
    measure = QgsDistanceArea()
    measure.setSourceCrs(stands.crs(), QgsProject.instance().transformContext())
    measure.setEllipsoid("WGS84")
    area = measure.measureArea(next(stands.getFeatures()).geometry()) / 1e4
    assert result["AGB_T"] == pytest.approx(area * 100 * 3.41282 * 11**-0.50041, rel=1e-5)
    assert frame(result["OUTPUT"])["co2e_t"][0] == pytest.approx(result["CO2E_T"])
    assert result["OUTPUT"].crs() == stands.crs() and result["OUTPUT"].renderer().classAttribute() == "co2e_tha"


def test_stand_structure_writes_its_three_tables():
    outputs = dict.fromkeys(("OUTPUT", "OUTPUT_SPECIES", "OUTPUT_FAMILIES"), MEMORY)
    result = run("standstructure", PLOTS=points(plots_in("CH")), TREES=layer(ONE_TREE), **outputs)
    assert [frame(result[name])["agb_tha"][0] for name in outputs] == pytest.approx([6.2356] * 3, abs=1e-4)


def test_a_comparison_has_a_field_for_each_set_also_in_a_shapefile(tmp_path):
    outputs = {"OUTPUT": str(tmp_path / "sets.shp"), "OUTPUT_REPORT": str(tmp_path / "sets.html")}
    inputs = {"PLOTS": points(plots_in("CH")), "TREES": layer(ONE_TREE)}
    found = frame(run("compareequations", **inputs, SETS=["huy2016", "huy2016-national"], **outputs)["OUTPUT"])
    assert [found["huy2016"][0], found["h16_nation"][0]] == pytest.approx([6.2356, 4.6080], abs=1e-4)
    assert "-26.1" in Path(outputs["OUTPUT_REPORT"]).read_text(encoding="utf-8")


def test_saved_equations_serve_as_an_equation_file(tmp_path):
    path = run("exportequations", EQUATIONS="huy2016-national", OUTPUT=str(tmp_path / "mine.csv"))["OUTPUT"]
    result = run("plotcarbon", PLOTS=points(plots_in("CH")), TREES=layer(ONE_TREE), EQUATION_FILE=path, OUTPUT=MEMORY)
    assert frame(result["OUTPUT"])["agb_tha"][0] == pytest.approx(4.6080, abs=1e-4)


def test_the_check_lists_the_bad_cells(tmp_path):
    inputs = {"PLOTS": str(FIELD_FILES / "plots-clean.csv"), "TREES": str(FIELD_FILES / "trees-bad-cells.csv")}
    result = run("checkinventory", **inputs, OUTPUT=MEMORY, OUTPUT_REPORT=str(tmp_path / "check.html"))
    assert result["PROBLEMS"] == len(frame(result["OUTPUT"])) == 5
    assert "gãy" in (tmp_path / "check.html").read_text(encoding="utf-8")


def test_an_equation_is_fitted_validated_and_used(tmp_path):
    random = np.random.default_rng(1)
    dbh = random.uniform(5, 60, 80)
    trees = layer(pd.DataFrame({"D": dbh, "kg": 0.12 * dbh**2.4 * (1 + 0.1 * random.normal(size=80))}))
    pages = {"OUTPUT_REPORT": str(tmp_path / "page.html")}
    fit = run("fitequation", TREES=trees, RESPONSE="kg", FORM="d", SPLITS=5, OUTPUT=str(tmp_path / "fit.csv"), **pages)
    assert [fit["A"], fit["B"], fit["K"]] == pytest.approx([0.12, 2.4, 2.4], rel=0.15)
    own = {"EQUATION_FILE": fit["OUTPUT"], "OUTPUT": MEMORY}
    scores = frame(run("validateequations", TREES=trees, RESPONSE="kg", **own, **pages)["OUTPUT"])
    assert scores["set"][0] == "equation file" and 8 < scores["rmspe"][0] < 12
    plots = frame(run("plotcarbon", PLOTS=points(plots_in("CH")), TREES=layer(ONE_TREE), **own)["OUTPUT"])
    assert plots["agb_tha"][0] == pytest.approx(fit["A"] * 30 ** fit["B"] / 100)


def test_an_expansion_factor_and_height_curves_are_fitted(tmp_path):
    dbh = np.linspace(4, 16, 20)
    wobble = 1 + 0.01 * np.sin(7 * dbh)
    stands = layer(pd.DataFrame({"D": dbh, "BEF": 3.4 * dbh**-0.5 * wobble}))
    path = run("fitexpansion", STANDS=stands, OUTPUT=str(tmp_path / "bef.csv"), OUTPUT_REPORT=str(tmp_path / "b.html"))[
        "OUTPUT"
    ]
    assert pd.read_csv(path)["id"][0] == "fit-1"
    trees = layer(trees_of([*dbh, 10], height=[*(3 * dbh**0.6 * wobble), None]))
    curves = run(
        "heightcurves", PLOTS=points(plots_in("CH")), TREES=trees, OUTPUT=MEMORY, OUTPUT_REPORT=str(tmp_path / "h.html")
    )
    assert list(frame(curves["OUTPUT"]).loc[0, ["form", "n_filled"]]) == ["power", 1]


@pytest.mark.parametrize("name", ["plotcarbon", "compareequations"])
def test_outputs_left_empty_in_the_batch_dialog_are_skipped(qgis, name):
    outputs = qgis.provider.algorithm(name).destinationParameterDefinitions()
    empty = {output.name(): QgsProcessingOutputLayerDefinition("") for output in outputs}
    result = run(name, PLOTS=points(plots_in("CH")), TREES=layer(ONE_TREE), **{**empty, "OUTPUT": MEMORY})
    assert list(result) == ["OUTPUT"]
