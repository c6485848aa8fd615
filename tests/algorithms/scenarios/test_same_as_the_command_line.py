"""The toolbox and the command line write the same files from the same files."""

import json

import geopandas as gpd
import pandas as pd
import pytest

from forest_carbon.core.terminal.program import main
from forest_carbon.core.tools.registry import TOOLS
from support.layers import run

INVENTORY = {"PLOTS": "OUTPUT_PLOTS", "TREES": "OUTPUT_TREES"}
STEPS = {
    "plot_carbon": INVENTORY,
    "stand_structure": INVENTORY,
    "check_inventory": INVENTORY,
    "regional_carbon": {"PLOTS": "plot_carbon-OUTPUT", "STRATA": "OUTPUT_STRATA"},
    "stock_change": {**INVENTORY, "TREES_LATER": "OUTPUT_TREES_LATER", "STRATA": "OUTPUT_STRATA"},
}


def test_the_layers_and_the_numbers_agree(qgis, tmp_path, capsys):
    made = ("OUTPUT_PLOTS", "OUTPUT_TREES", "OUTPUT_STRATA", "OUTPUT_TREES_LATER")
    run("sampleinventory", CLUSTERS=20, **{name: str(tmp_path / f"{name}.gpkg") for name in made})
    (tmp_path / "terminal").mkdir()
    for tool in sorted((tool for tool in TOOLS if tool.ENTRY in STEPS), key=lambda tool: list(STEPS).index(tool.ENTRY)):
        inputs = {name: str(tmp_path / f"{file}.gpkg") for name, file in STEPS[tool.ENTRY].items()}
        layers = {one.name: f"{tool.ENTRY}-{one.name}.gpkg" for one in tool.parameters() if one.kind == "layer_output"}
        found = run(
            tool.ENTRY.replace("_", ""), **inputs, **{name: str(tmp_path / file) for name, file in layers.items()}
        )
        given = {**inputs, **{name: str(tmp_path / "terminal" / file) for name, file in layers.items()}}
        options = [f"--{name.lower().replace('_', '-')}={value}" for name, value in given.items()]
        assert main([tool.ENTRY.replace("_", "-"), *options, "--json"]) == 0
        numbers = json.loads(capsys.readouterr().out)
        assert [numbers[name] for name in tool.numbers()] == pytest.approx([found[name] for name in tool.numbers()])
        for file in layers.values():
            one, other = (gpd.read_file(folder / file) for folder in (tmp_path, tmp_path / "terminal"))
            if "COLUMNS" in file:  # QGIS shows a GeoPackage's key as a column
                one = one[one["column"] != "fid"].reset_index(drop=True)
            assert one.crs == other.crs and list(one.geometry.isna()) == list(other.geometry.isna()), file
            one, other = (pd.DataFrame(table.drop(columns="geometry")) for table in (one, other))
            pd.testing.assert_frame_equal(one, other, obj=file)
