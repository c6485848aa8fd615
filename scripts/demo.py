"""Runs the plugin on its sample, as a new user would: `make demo`."""

from __future__ import annotations

import os
import shutil
import sys
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingFeedback

import forest_carbon
from forest_carbon.core.vocabulary.types import Parameters


def start_qgis() -> tuple[QgsApplication, object]:
    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath()) / "python" / "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = forest_carbon.classFactory(None)
    plugin.initProcessing()
    return application, plugin


def run(algorithm: str, feedback: QgsProcessingFeedback | None = None, **parameters: Any) -> Parameters:
    import processing

    values = {name: str(value) if isinstance(value, Path) else value for name, value in parameters.items()}
    return processing.run(algorithm if ":" in algorithm else f"forestcarbon:{algorithm}", values, feedback=feedback)


def demo(folder: Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    plots, trees, strata = (folder / f"sample-{name}.gpkg" for name in ("plots", "trees", "forest-map"))
    canopy = folder / "sample-canopy.tif"
    run("sampleinventory", OUTPUT_PLOTS=plots, OUTPUT_TREES=trees, OUTPUT_STRATA=strata, OUTPUT_CANOPY=canopy)
    carbon, regions = folder / "plot-carbon.gpkg", folder / "regions.gpkg"
    run("plotcarbon", PLOTS=plots, TREES=trees, OUTPUT=carbon)
    title = "Forest carbon of a synthetic sample"
    pages = {"OUTPUT_REPORT": folder / "report.html", "OUTPUT_WORKBOOK": folder / "report.xlsx"}
    by_stratum = folder / "strata.gpkg"
    run("regionalcarbon", PLOTS=carbon, STRATA=strata, TITLE=title, OUTPUT=regions, OUTPUT_STRATA=by_stratum, **pages)
    run("carbonraster", STRATA=by_stratum, OUTPUT=folder / "carbon.tif", OUTPUT_ERROR=folder / "carbon-error.tif")
    maps = {"OUTPUT": folder / "canopy-map.tif", "OUTPUT_REPORT": folder / "canopy-map.html"}
    run("carbonmap", PLOTS=carbon, RASTERS=[str(canopy)], FOREST=strata, TITLE=title, **maps)
    for name in ("map.png", "map.pdf"):
        source = "Synthetic data: no tree in it was measured."
        run("carbonlayout", INPUT=regions, PLOTS=carbon, TITLE=title, SOURCE=source, OUTPUT=folder / name)
    print("Wrote", *sorted(path.name for path in folder.iterdir()), "in", folder)
    print("Open", folder / "report.html")


if __name__ == "__main__":
    running = start_qgis()
    demo(Path(sys.argv[1]).resolve())
    sys.stdout.flush()
    os._exit(0)  # Python and Qt tear QGIS down in no fixed order
