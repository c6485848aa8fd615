"""COLUMNS, OUTPUT_COLUMNS and CORRECTIONS in the toolbox."""

import pandas as pd
import pytest
from qgis.core import QgsProcessingException

from support import plots_in, trees_of
from support.layers import MEMORY, Log, frame, layer, points, run
from support.sheets import basal_area, saved

pytestmark = pytest.mark.usefixtures("qgis")
PLOT = {"PLOT_AREA": 0.1, "EQUATIONS": "brown1997", "OUTPUT": MEMORY}


def roles(output):
    return {(row.table, row.column): (row.role or "", row.unit or "") for row in frame(output).itertuples()}


@pytest.mark.parametrize("name", [None, "columns.gpkg", "columns.csv"])
def test_given_columns_reach_the_result_the_log_and_the_table(name, tmp_path):
    trees, log = layer(pd.DataFrame({"zz": "A", "yy": [200, 300], "dbh": [18, 27]})), Log()
    output = str(tmp_path / name) if name else MEMORY
    made = run("plotcarbon", log, TREES=trees, COLUMNS="zz=plot; yy=dbh:mm; dbh=", OUTPUT_COLUMNS=output, **PLOT)
    assert frame(made["OUTPUT"])["ba_m2ha"][0] == basal_area(20, 30)
    assert roles(made["OUTPUT_COLUMNS"]) == {
        ("trees", "zz"): ("plot", ""),
        ("trees", "yy"): ("dbh", "mm"),
        ("trees", "dbh"): ("", ""),
    }
    table = frame(made["OUTPUT_COLUMNS"])
    assert set(table["basis"]) == {"given"} and "200" in table["examples"][1]
    assert any('"yy" (mm)' in line for line in log.lines)


@pytest.mark.parametrize("columns", ["dbh", "dbh=dbh:kg", "nowhere=height"])
def test_a_wrong_item_stops_the_run_and_writes_nothing(columns, tmp_path):
    with pytest.raises(QgsProcessingException, match=f'COLUMNS.*"{columns}"'):
        run(
            "plotcarbon", TREES=layer(trees_of([20.0])), COLUMNS=columns, **{**PLOT, "OUTPUT": str(tmp_path / "a.gpkg")}
        )
    assert not list(tmp_path.iterdir())


def test_regional_carbon_takes_the_columns_of_both_tables(tmp_path):
    plots = layer(pd.DataFrame({"stratum": "a", "zz": [90.0, 110.0]}))
    strata = layer(pd.DataFrame({"stratum": ["a"], "zz": [2.0]}))
    columns = "plots.zz=stock:t/ha; strata.zz=area:1000 ha"
    made = run("regionalcarbon", PLOTS=plots, STRATA=strata, COLUMNS=columns, OUTPUT=MEMORY, OUTPUT_COLUMNS=MEMORY)
    assert made["AGB_THA"] == pytest.approx(100) and frame(made["OUTPUT"])["area_ha"][0] == 2000
    assert roles(made["OUTPUT_COLUMNS"])["strata", "zz"] == ("area", "1000 ha")


def test_a_file_is_corrected_by_its_lines_and_the_report_says_so(tmp_path):
    trees = saved(tmp_path, "plot,dbh|A,20|A,300|A,25")
    table = saved(tmp_path, "table,line,column,was,now,reason|trees,3,dbh,300,30,Lost <mark>|trees,4,,,,", "c.csv")
    inputs, before = {"TREES": str(trees), "CORRECTIONS": str(table)}, trees.read_bytes()
    assert frame(run("plotcarbon", **inputs, **PLOT)["OUTPUT"])["ba_m2ha"][0] == basal_area(20, 30)
    run("checkinventory", **inputs, PLOT_AREA=0.1, OUTPUT=MEMORY, OUTPUT_REPORT=str(tmp_path / "check.html"))
    assert "Lost &lt;mark&gt;" in (tmp_path / "check.html").read_text(encoding="utf-8")
    assert trees.read_bytes() == before


def test_a_layer_is_corrected_from_its_table_of_problems_until_it_changes():
    trees = layer(trees_of([20.0, -30.0]))
    inputs = {"PLOTS": points(plots_in("CH")), "OUTPUT": MEMORY}
    problems = frame(run("plotcarbon", **inputs, TREES=trees, OUTPUT_PROBLEMS=MEMORY)["OUTPUT_PROBLEMS"])
    problem = problems.query("kind == 'bad_dbh'")[["table", "line", "column", "value"]]
    inputs["CORRECTIONS"] = layer(problem.rename(columns={"value": "was"}).assign(now="30"))
    assert frame(run("plotcarbon", **inputs, TREES=trees)["OUTPUT"])["ba_m2ha"][0] == basal_area(20, 30)
    assert list(frame(trees)["dbh"]) == [20, -30]
    with pytest.raises(QgsProcessingException, match=r'"-30".*"31"'):
        run("plotcarbon", **inputs, TREES=layer(trees_of([20.0, 31.0])))


def test_the_answer_for_nested_plots_works_as_it_is_printed(tmp_path):
    trees = str(saved(tmp_path, "Trees 6-22 cm on 100 m2; over 22 cm on 1000 m2,|plot,dbh|A,10|A,30"))
    with pytest.raises(QgsProcessingException, match=r"NESTED=6,0\.01,22,0\.1"):
        run("plotcarbon", TREES=trees, **PLOT)
    assert frame(run("plotcarbon", TREES=trees, NESTED="6,0.01,22,0.1", **PLOT)["OUTPUT"])["stems_ha"][0] == 110
