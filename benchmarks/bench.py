"""`make bench`: the plugin beside QGIS's own tools, on seeded data. Fails only if their totals disagree.

`make bench ONLY="crew|dock"` runs the cases whose names match, and those that they are set against.
"""

from __future__ import annotations

import json
import math
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import cases
import crew_data
import data
import pandas as pd
from demo import start_qgis
from qgis.core import Qgis

from support.installed import desktop

HERE = Path(__file__).resolve().parent
CHAVE = (
    Path(os.environ.get("FOREST_CARBON_DATA") or HERE.parent.parent / "shared" / "data") / "harvest" / "chave2014.csv"
)
SIZES = {"small": (5000, 300), "usual": (1_000_000, 200_000), "large": (10_000_000, 0)}  # trees, polygons
# The case, its data, its repeats in each round, and the case that it is set against.
ROWS = {
    "bare read of the trees": ("bare_read", "usual", 2, ""),
    "QGIS's own tools": ("own_tools", "usual", 1, ""),
    "plots only": ("plots_only", "usual", 2, "QGIS's own tools"),
    "with the tree table": ("with_trees", "usual", 1, "QGIS's own tools"),
    "as a temporary layer": ("temporary_trees", "usual", 1, "QGIS's own tools"),
    "pandas on a crew's CSV": ("bare_csv", "usual", 2, ""),
    "the crew's CSV": ("crew_csv", "usual", 2, "pandas on a crew's CSV"),
    "GDAL on a crew's workbook": ("bare_workbook", "usual", 2, ""),
    "the crew's workbook": ("crew_workbook", "usual", 2, "GDAL on a crew's workbook"),
    "plot carbon of the last visit": ("last_visit", "usual", 2, ""),
    "stock change": ("stock_change", "usual", 2, "plot carbon of the last visit"),
    "tenfold: plots": ("plots_only", "large", 1, "plots only"),
    "tenfold: tree table": ("with_trees", "large", 1, "with the tree table"),
    "tenfold: CSV": ("crew_csv", "large", 1, "the crew's CSV"),
    "tenfold: workbook": ("crew_workbook", "large", 1, "the crew's workbook"),
    "QGIS's own intersection": ("own_intersection", "usual", 1, ""),
    "regional carbon": ("regional", "usual", 1, "QGIS's own intersection"),
    "QGIS's own overlay of two maps": ("own_overlay", "usual", 1, ""),
    "emissions from two maps": ("two_maps", "usual", 1, "QGIS's own overlay of two maps"),
    "emissions from two rasters": ("two_rasters", "usual", 1, ""),
    "copy of 100 million cells": ("bare_copy", "usual", 1, ""),
    "their carbon map": ("carbon_map", "usual", 1, "copy of 100 million cells"),
    "with its error": ("map_and_error", "usual", 1, "copy of 100 million cells"),
    "one mixed fit": ("one_fit", "usual", 2, ""),
    "its 200 splits": ("splits", "usual", 1, ""),
}


def prepare(folder: Path, trees: int, polygons: int) -> None:
    if (folder / "ready").exists() and (folder / "crew.csv").exists():
        return
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    data.inventory(folder, trees)
    crew_data.write_csv(folder / "crew.csv", crew_data.trees(trees))
    crew_data.write_workbook(folder / "crew.xlsx", crew_data.trees(trees // 10))
    if polygons:
        crew_data.write_csv(folder / "visits.csv", crew_data.two_visits(trees))
        data.land_cover(folder, 10_000 if polygons > 1000 else 500)
        data.canopy(folder, 10_000 if polygons > 1000 else 500)
        data.coefficients(folder)
        data.forest_map(folder, polygons)
        (pd.read_csv(CHAVE) if CHAVE.exists() else pd.DataFrame(data.felled_trees())).to_csv(
            folder / "felled.csv", index=False
        )
        cases.run(
            "forestcarbon:plotcarbon",
            PLOTS=folder / "plots.gpkg",
            TREES=folder / "trees.gpkg",
            OUTPUT=folder / "carbon.gpkg",
        )
    (folder / "ready").touch()


def measured(root: Path, labels: list[str], rounds: int) -> dict[str, dict[str, float]]:
    """The fastest run of each case. They take turns, so that a slow spell of the machine falls on all alike."""
    runs: dict[str, list[dict[str, float]]] = {label: [] for label in labels}
    for done in range(rounds):
        print(f"Round {done + 1} of {rounds}", flush=True)
        for label in labels:
            case, size, repeats, _ = ROWS[label]
            command = [sys.executable, str(HERE / "measure.py"), case, str(root / size), str(root / "small")]
            output = subprocess.check_output([*command, str(repeats)], text=True)  # noqa: S603
            runs[label].append(json.loads(output.splitlines()[-1]))
    return {label: min(found, key=lambda run: run["seconds"]) for label, found in runs.items()}


def time_dock() -> None:
    with tempfile.TemporaryDirectory() as folder:
        table = crew_data.trees(60_000)
        crew_data.write_csv(Path(folder) / "crew.csv", table)
        crew_data.write_workbook(Path(folder) / "crew.xlsx", table)
        seen = desktop(Path(folder), script=HERE / "dock_script.py")
    if seen["errors"]:
        raise RuntimeError(seen["errors"][0])
    print(f"The panel, from Make the report to the map of the province: {seen['report']:.2f} s")
    for name, seconds in seen["role"].items():
        print(f"The panel, a new role or unit on 60,000 rows of {name}: {seconds:.2f} s")
    for name, seconds in seen["blocked"].items():
        print(f"The panel's longest block of the main thread, {name}: {seconds:.2f} s", flush=True)


def bench(root: Path, only: str, rounds: int) -> bool:
    wanted = {label for label in ROWS if re.search(only, label)}
    labels = [label for label in ROWS if label in wanted or any(ROWS[own][3] == label for own in wanted)]
    for name in dict.fromkeys(["small", *(ROWS[label][1] for label in labels)]):
        prepare(root / name, *SIZES[name])
    found, agree, felled = measured(root, labels, rounds), True, "Chave et al." if CHAVE.exists() else "synthetic"
    print(f"QGIS {Qgis.QGIS_VERSION}, {os.cpu_count()} cores, {felled} felled trees")
    print(f"{'case':34}{'seconds':>8}{'peak MB':>9}{'cancel s':>9}  against")
    for label, own in found.items():
        case, other, against = ROWS[label][0], ROWS[label][3], ""
        if other in found and other.startswith("QGIS"):
            same = math.isclose(own["total"], found[other]["total"], rel_tol=1e-6)
            against = (
                f"{found[other]['seconds'] / own['seconds']:.1f} times as fast; totals {'agree' if same else 'DIFFER'}"
            )
            agree &= same
        elif other in found:
            against = f"{own['seconds'] / found[other]['seconds']:.1f} times the time and {own['peak_mb'] / found[other]['peak_mb']:.1f} times the memory of {other}"
        deaf = "" if case.startswith(("own", "bare")) else f"{own['deaf']:.2f}"
        print(f"{label:34}{own['seconds']:8.2f}{own['peak_mb']:9.0f}{deaf:>9}  {against}", flush=True)
    if re.search(only, "dock"):
        time_dock()
    return agree


if __name__ == "__main__":
    running = start_qgis()
    os._exit(0 if bench(Path(sys.argv[1]).resolve(), sys.argv[2], int(sys.argv[3])) else 1)
