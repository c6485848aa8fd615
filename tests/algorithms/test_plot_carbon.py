import csv

import numpy as np
import pandas as pd
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDistanceArea,
    QgsGraduatedSymbolRenderer,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
    QgsSettings,
)

from support import FIELD_FILES, plots_in, trees_of
from support.layers import MEMORY, Log, frame, layer, points, run, run_and_load, saved

pytestmark = pytest.mark.usefixtures("qgis")
OUTPUTS = ("OUTPUT", "OUTPUT_TREES", "OUTPUT_ECOREGIONS", "OUTPUT_PROBLEMS")
PLOTS = plots_in("CH", "NCC", "sea", "NE")
TREES = trees_of([30.0, 30.0, 30.0, -1.0], plot=["A", "B", "C", "C"], height=20.0, wood_density=0.55, note="Dẻ gai")


@pytest.fixture(scope="module")
def sample(qgis):
    made = run("sampleinventory", CLUSTERS=20, OUTPUT_PLOTS=MEMORY, OUTPUT_TREES=MEMORY)
    return {"PLOTS": made["OUTPUT_PLOTS"], "TREES": made["OUTPUT_TREES"]}


def test_one_tree_in_each_of_three_regions():
    plots = frame(run("plotcarbon", PLOTS=points(PLOTS), TREES=layer(TREES), OUTPUT=MEMORY)["OUTPUT"])
    assert list(plots["ecoregion"].fillna("")) == ["CH", "NCC", "", "NE"]
    assert list(plots["agb_tha"]) == pytest.approx([6.2356, 4.4072, 4.6080, 0], abs=1e-4)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "xlsx"])
def test_every_format_holds_what_memory_does(suffix, tmp_path):
    inputs = {"PLOTS": points(PLOTS), "TREES": layer(TREES)}
    expected = run("plotcarbon", **inputs, **dict.fromkeys(OUTPUTS, MEMORY))
    written = run("plotcarbon", **inputs, **{name: str(tmp_path / f"{name}.{suffix}") for name in OUTPUTS})
    for name in OUTPUTS:
        wanted, found = frame(expected[name]), frame(written[name])
        for column in wanted:
            other = found[column if column in found else column[:10]]
            if wanted[column].dtype.kind in "if":
                np.testing.assert_allclose(pd.to_numeric(other), wanted[column], rtol=1e-9, err_msg=column)
            else:
                assert [str(value) for value in other.fillna("")] == list(wanted[column].fillna("")), column


@pytest.mark.parametrize("crs", ["EPSG:3405", "EPSG:9218", "EPSG:4756", "EPSG:3857"])
def test_the_crs_changes_no_result(sample, crs):
    import processing

    moved = processing.run("native:reprojectlayer", {"INPUT": sample["PLOTS"], "TARGET_CRS": crs, "OUTPUT": MEMORY})
    output = run("plotcarbon", PLOTS=moved["OUTPUT"], TREES=sample["TREES"], OUTPUT=MEMORY)["OUTPUT"]
    pd.testing.assert_frame_equal(frame(output), frame(run("plotcarbon", **sample, OUTPUT=MEMORY)["OUTPUT"]))
    assert output.crs().authid() == crs


def test_a_polygon_gives_the_area_that_qgis_measures():
    square = "Polygon((600000 2100000, 600050 2100000, 600050 2100020, 600000 2100020, 600000 2100000))"
    plots = layer(pd.DataFrame({"plot": ["A"]}), [square.replace("600", "500")], "EPSG:3405")
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(QgsCoordinateReferenceSystem("EPSG:3405"), QgsProject.instance().transformContext())
    ruler.setEllipsoid("WGS84")
    area_ha = ruler.measureArea(next(plots.getFeatures()).geometry()) / 1e4
    found = frame(run("plotcarbon", PLOTS=plots, TREES=layer(trees_of(30.0)), OUTPUT=MEMORY)["OUTPUT"])
    assert found["stems_ha"][0] == pytest.approx(1 / area_ha, rel=1e-5)
    assert area_ha == pytest.approx(0.1, rel=1e-3)


def test_outputs_load_styled_with_units_in_their_aliases(tmp_path):
    places = {name: tmp_path / f"{name}.gpkg" for name in OUTPUTS}
    loaded = run_and_load("plotcarbon", PLOTS=points(PLOTS), TREES=layer(TREES), **places)
    for name in ("OUTPUT", "OUTPUT_ECOREGIONS"):
        assert isinstance(loaded[name].renderer(), QgsGraduatedSymbolRenderer)
        assert loaded[name].fields().field("co2e_tha").alias() == "CO2e, above and below ground (t/ha)"
    ranges = loaded["OUTPUT"].renderer().ranges()
    assert all(
        any(r.lowerValue() <= value <= r.upperValue() for r in ranges) for value in frame(loaded["OUTPUT"])["co2e_tha"]
    )
    assert loaded["OUTPUT_ECOREGIONS"].renderer().ranges()[-1].label() == "No result"
    assert "(kg)" in loaded["OUTPUT_TREES"].fields().field("agb_kg").alias()


def test_the_log_ends_with_columns_equations_sources_and_counted_flags():
    log = Log()
    run("plotcarbon", log, PLOTS=points(PLOTS), TREES=layer(TREES), OUTPUT=MEMORY)
    told = "\n".join(log.lines + log.warnings)
    for expected in (
        'diameter = "dbh" (cm, assumed)',
        "huy2016-t11-CH 1",
        "by source of height: measured 3",
        "no_trees (plots: 1)",
    ):
        assert expected in told
    assert log.shares == sorted(log.shares) and log.shares[-1] == 100


@pytest.mark.parametrize("percent", [1, 40, 75, 95])
def test_a_cancelled_run_leaves_no_file(sample, percent, tmp_path):
    places = {name: str(tmp_path / f"{name}.{suffix}") for name, suffix in zip(OUTPUTS, ("gpkg", "csv", "shp", "gpkg"))}
    assert run("plotcarbon", Log(cancel_at=percent), **sample, **places) == {}
    assert list(tmp_path.iterdir()) == []


def test_an_output_that_cannot_be_written_takes_the_others_back(sample, tmp_path):
    (tmp_path / "file").write_text("")
    with pytest.raises(QgsProcessingException, match="OUTPUT_TREES could not be written"):
        run(
            "plotcarbon",
            **sample,
            OUTPUT=str(tmp_path / "plots.gpkg"),
            OUTPUT_TREES=str(tmp_path / "file" / "trees.gpkg"),
        )
    assert [path.name for path in tmp_path.iterdir()] == ["file"]


def test_an_output_may_not_overwrite_an_input_or_another_output(tmp_path):
    plots, trees = saved(points(PLOTS), tmp_path / "plots.gpkg"), tmp_path / "trees.csv"
    TREES.to_csv(trees, index=False)
    before = trees.read_bytes()
    for outputs in (
        {"OUTPUT": plots},
        {"OUTPUT": f"ogr:dbname='{plots}' table=\"plots\" (geom)"},
        {"OUTPUT": MEMORY, "OUTPUT_TREES": str(tmp_path / "." / "trees.csv")},
        {"OUTPUT": str(tmp_path / "a.csv"), "OUTPUT_TREES": str(tmp_path / "a.csv")},
    ):
        with pytest.raises(QgsProcessingException, match="would overwrite"):
            run("plotcarbon", PLOTS=plots, TREES=str(trees), **outputs)
    beside = run("plotcarbon", PLOTS=plots, TREES=str(trees), OUTPUT=f"ogr:dbname='{plots}' table=\"carbon\" (geom)")
    assert len(frame(beside["OUTPUT"])) == len(frame(f"{plots}|layername=plots")) == 4
    assert trees.read_bytes() == before


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_input_columns_that_collide_are_kept_under_another_name(suffix, tmp_path):
    trees = layer(TREES.assign(AGB_kg=7.0, fid=1, **{"Tên địa phương": "Dẻ", "Tên địa danh": "Huế"}))
    found = frame(
        run("plotcarbon", PLOTS=points(PLOTS), TREES=trees, OUTPUT=MEMORY, OUTPUT_TREES=str(tmp_path / f"t.{suffix}"))[
            "OUTPUT_TREES"
        ]
    )
    assert list(found["AGB_kg_in"]) == [7] * 4
    assert found["agb_kg"][0] == pytest.approx(623.56, abs=0.01)
    assert {"Dẻ", "Huế"} <= set(found.iloc[0])


def test_a_formula_in_a_cell_stays_text(tmp_path):
    inputs = {"PLOTS": str(FIELD_FILES / "plots-clean.csv"), "TREES": str(FIELD_FILES / "trees-bad-cells.csv")}
    run("plotcarbon", **inputs, OUTPUT=MEMORY, OUTPUT_TREES=str(tmp_path / "trees.csv"))
    with (tmp_path / "trees.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert [rows[4]["species"], rows[3]["dbh"], rows[1]["dbh"], rows[0]["plot_id"]] == [
        "'=SUM(A1:A9)",
        "-4",
        "gãy",
        "01",
    ]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (lambda: {"TREES": layer(TREES.head(0))}, "Trees has no rows"),
        (lambda: {"PLOTS": layer(PLOTS.head(0))}, "Plots has no rows"),
        (lambda: {"TREES": "/no/such.csv"}, "cannot be opened"),
        (lambda: {"DBH": "girth"}, 'no column "girth"'),
        (lambda: {"PLOT_AREA": 500}, "500 m² is 0.05 ha"),
        (lambda: {"EQUATIONS": "huy"}, "Choose one of"),
        (lambda: {"NESTED": [6, 0.01, 20]}, "two numbers in each row"),
        (lambda: {"PLOTS": points(PLOTS.assign(lon=PLOTS["lat"], lat=PLOTS["lon"]))}, "seem to be swapped"),
    ],
)
def test_bad_input_gets_a_message_and_no_traceback(changes, message):
    with pytest.raises(QgsProcessingException, match=message) as raised:
        run("plotcarbon", **{"PLOTS": points(PLOTS), "TREES": layer(TREES), "OUTPUT": MEMORY, **changes()})
    assert "Traceback" not in str(raised.value)


def test_nested_plots_are_given_as_a_table():
    trees = layer(trees_of([10.0, 25.0]))
    found = run("plotcarbon", PLOTS=points(plots_in("CH")), TREES=trees, NESTED="6,0.01,20,0.05", OUTPUT=MEMORY)
    assert frame(found["OUTPUT"])["stems_ha"][0] == 100 + 20


def test_the_users_own_regions_take_the_place_of_the_bundled():
    everywhere = layer(pd.DataFrame({"vung": ["Tây Nguyên"]}), ["Polygon((100 5, 115 5, 115 25, 100 25, 100 5))"])
    found = run("plotcarbon", PLOTS=points(PLOTS), TREES=layer(TREES), ECOREGIONS=everywhere, OUTPUT=MEMORY)
    assert list(frame(found["OUTPUT"])["agb_tha"]) == pytest.approx([6.2356] * 3 + [0], abs=1e-4)


def test_the_setting_remembers_a_density_table(tmp_path):
    (tmp_path / "own.csv").write_text("species,wood density\nVatica odorata,0.9\n")
    inputs = {"PLOTS": points(plots_in("CH")), "TREES": layer(trees_of(30.0, species="Vatica odorata"))}
    key, log = "Processing/Configuration/FORESTCARBON_DENSITY_TABLE", Log()
    QgsSettings().setValue(key, str(tmp_path / "own.csv"))
    try:
        found = run("plotcarbon", log, **inputs, OUTPUT=MEMORY, OUTPUT_TREES=MEMORY)
    finally:
        QgsSettings().remove(key)
    assert frame(found["OUTPUT_TREES"])["wd_used"][0] == 0.9
    assert any("own.csv" in line for line in log.lines)


def test_it_runs_inside_a_model():
    import processing

    source, model = QgsProcessingModelChildParameterSource, QgsProcessingModelAlgorithm("model")
    first = QgsProcessingModelChildAlgorithm("forestcarbon:sampleinventory")
    first.setChildId("sample")
    first.addParameterSources("CLUSTERS", [source.fromStaticValue(20)])
    second = QgsProcessingModelChildAlgorithm("forestcarbon:plotcarbon")
    second.setChildId("carbon")
    for name in ("PLOTS", "TREES"):
        second.addParameterSources(name, [source.fromChildOutput("sample", f"OUTPUT_{name}")])
    output = QgsProcessingModelOutput("plots")
    output.setChildOutputName("OUTPUT")
    second.setModelOutputs({"plots": output})
    model.addChildAlgorithm(first)
    model.addChildAlgorithm(second)
    model.updateDestinationParameters()
    name = model.destinationParameterDefinitions()[0].name()
    plots = frame(processing.run(model, {name: MEMORY})[name])
    assert len(plots) == 60 and (plots["co2e_tha"] > 0).all()
