"""The report of Regional carbon, from the layers that Plot carbon wrote."""

import pandas as pd
import pytest
from osgeo import ogr

from support.layers import MEMORY, frame, layer, run

TREES = pd.DataFrame({"plot": list("ABCD"), "dbh": [20, 25, 30, 35], "lon": 108.0, "lat": [13.0, 13.1, 13.2, 13.3]})


@pytest.mark.parametrize("ending", ["gpkg", "csv"])
def test_the_report_takes_the_trees_and_the_columns_and_groups_the_plots(qgis, tmp_path, ending):
    paths = {name: str(tmp_path / f"{name}.{ending}") for name in ("OUTPUT_TREES", "OUTPUT_COLUMNS", "OUTPUT_PROBLEMS")}
    trees = layer(TREES.assign(owner=list("xxyy"), date="2025-03-10"))
    plots = run("plotcarbon", TREES=trees, PLOT_AREA=0.01, OUTPUT=str(tmp_path / "plots.gpkg"), **paths)["OUTPUT"]
    given = {name.replace("OUTPUT", "PLOT"): path for name, path in paths.items()}
    files = {"OUTPUT_REPORT": str(tmp_path / "r.html"), "OUTPUT_WORKBOOK": str(tmp_path / "r.xlsx")}
    found = run("regionalcarbon", PLOTS=plots, TOTAL_AREA=50, PLOT_REGION="owner", OUTPUT=MEMORY, **given, **files)
    assert found["AREA_HA"] == 50 and list(frame(found["OUTPUT"])["region"]) == ["x", "y"]
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "2025-03-10" in page and "the unit is assumed" in page and "Neither Plot carbon" in page
    workbook = ogr.Open(files["OUTPUT_WORKBOOK"])
    assert workbook.GetLayerByName("Trees").GetFeatureCount() == 4
