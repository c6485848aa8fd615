"""`make bench`: the plugin beside QGIS's own tools, on seeded data. Fails only if their totals disagree."""

from __future__ import annotations

import json
import math
import os
import shutil
import subprocess
import sys
from pathlib import Path

import cases
import data
import pandas as pd
from demo import start_qgis
from qgis.core import Qgis

HERE = Path(__file__).resolve().parent
CHAVE = HERE.parent.parent / "shared" / "data" / "harvest" / "chave2014.csv"
SIZES = {"small": (1000, 300), "usual": (1_000_000, 200_000), "large": (10_000_000, 0)}  # trees, polygons
ROUNDS = 3
# The case, its data, its repeats in each round, and the case that it is set against.
ROWS = {
    "bare read of the trees": ("bare_read", "usual", 2, ""),
    "QGIS's own tools": ("own_tools", "usual", 1, ""),
    "plots only": ("plots_only", "usual", 2, "QGIS's own tools"),
    "with the tree table": ("with_trees", "usual", 1, "QGIS's own tools"),
    "from CSV, with names and curves": ("from_csv", "usual", 2, "plots only"),
    "ten times the trees": ("plots_only", "large", 2, "plots only"),
    "QGIS's own intersection": ("own_intersection", "usual", 1, ""),
    "regional carbon": ("regional", "usual", 1, "QGIS's own intersection"),
    "copy of 100 million cells": ("bare_copy", "usual", 1, ""),
    "their carbon map": ("carbon_map", "usual", 1, "copy of 100 million cells"),
    "with its error": ("map_and_error", "usual", 1, "copy of 100 million cells"),
    "one mixed fit": ("one_fit", "usual", 2, ""),
    "its 200 splits": ("splits", "usual", 1, ""),
}


def prepare(folder: Path, trees: int, polygons: int) -> None:
    if (folder / "ready").exists() and (not polygons or (folder / "canopy.tif").exists()):
        return
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    data.inventory(folder, trees)
    if polygons:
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


def measured(root: Path) -> dict[str, dict[str, float]]:
    """The fastest run of each case. They take turns, so that a slow spell of the machine falls on all alike."""
    runs: dict[str, list[dict[str, float]]] = {label: [] for label in ROWS}
    for done in range(ROUNDS):
        print(f"Round {done + 1} of {ROUNDS}", flush=True)
        for label, (case, size, repeats, _) in ROWS.items():
            command = [sys.executable, str(HERE / "measure.py"), case, str(root / size), str(root / "small")]
            output = subprocess.check_output([*command, str(repeats)], text=True)  # noqa: S603
            runs[label].append(json.loads(output.splitlines()[-1]))
    return {label: min(found, key=lambda run: run["seconds"]) for label, found in runs.items()}


def bench(root: Path) -> bool:
    for name, size in SIZES.items():
        prepare(root / name, *size)
    found, agree, felled = measured(root), True, "Chave et al." if CHAVE.exists() else "synthetic"
    print(f"QGIS {Qgis.QGIS_VERSION}, {os.cpu_count()} cores, {felled} felled trees")
    print(f"{'case':34}{'seconds':>8}{'peak MB':>9}{'cancel s':>9}  against")
    for label, (case, _, _, other) in ROWS.items():
        own = found[label]
        against = ""
        if other.startswith("QGIS"):
            same = math.isclose(own["total"], found[other]["total"], rel_tol=1e-8)
            against = (
                f"{found[other]['seconds'] / own['seconds']:.1f} times as fast; totals {'agree' if same else 'DIFFER'}"
            )
            agree &= same
        elif other:
            against = f"{own['seconds'] / found[other]['seconds']:.1f} times the time and {own['peak_mb'] / found[other]['peak_mb']:.1f} times the memory of {other}"
        deaf = "" if case.startswith(("own", "bare")) else f"{own['deaf']:.2f}"
        print(f"{label:34}{own['seconds']:8.2f}{own['peak_mb']:9.0f}{deaf:>9}  {against}", flush=True)
    return agree


if __name__ == "__main__":
    running = start_qgis()
    os._exit(0 if bench(Path(sys.argv[1]).resolve()) else 1)
