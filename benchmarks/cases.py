"""The jobs that are timed. Each takes a folder of inputs and one for outputs, and gives a function for its total."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

import pandas as pd
from demo import run
from osgeo import gdal, ogr
from qgis.core import QgsProcessingFeedback, QgsVectorLayer

from forest_carbon.core.rasters.grids import COMPRESSION

Total = Callable[[], float]
MEMORY = "memory:"


def _sum(path: Path, field: str, factor: float = 1.0) -> Total:
    return lambda: factor * sum(feature[field] or 0 for feature in QgsVectorLayer(str(path)).getFeatures())


def bare_read(data: Path, out: Path, feedback: QgsProcessingFeedback) -> Total:
    file = ogr.Open(str(data / "trees.gpkg"))
    total = sum(float(batch["dbh"].sum()) for batch in file.GetLayer(0).GetArrowStreamAsNumPy())
    return lambda: total


def own_tools(data: Path, out: Path, feedback: QgsProcessingFeedback) -> Total:
    """Every step but the last stays in memory, which is their fastest way."""
    plots = run(
        "native:joinattributesbylocation",
        INPUT=data / "plots.gpkg",
        JOIN=data / "ecoregions.gpkg",
        PREDICATE=[0],
        JOIN_FIELDS=["a", "b"],
        METHOD=1,
        OUTPUT=MEMORY,
    )["OUTPUT"]
    keys = {"FIELD": "plot_id", "FIELD_2": "plot_id"}
    trees = run(
        "native:joinattributestable",
        INPUT=data / "trees.gpkg",
        INPUT_2=plots,
        **keys,
        FIELDS_TO_COPY=["a", "b"],
        OUTPUT=MEMORY,
    )["OUTPUT"]
    formula = "a * ((dbh / 100)^2 * height * wood_density * 1000)^b"
    trees = run("native:fieldcalculator", INPUT=trees, FIELD_NAME="kg", FORMULA=formula, OUTPUT=MEMORY)["OUTPUT"]
    sums = run(
        "qgis:statisticsbycategories",
        INPUT=trees,
        VALUES_FIELD_NAME="kg",
        CATEGORIES_FIELD_NAME=["plot_id"],
        OUTPUT=MEMORY,
    )["OUTPUT"]
    run(
        "native:joinattributestable",
        INPUT=plots,
        INPUT_2=sums,
        **keys,
        FIELDS_TO_COPY=["sum"],
        OUTPUT=out / "plots.gpkg",
    )
    return _sum(out / "plots.gpkg", "sum", 1 / 1000 / 0.1)


def plots_only(data: Path, out: Path, feedback: QgsProcessingFeedback, trees: str = "trees.gpkg", **more: Any) -> Total:
    run(
        "forestcarbon:plotcarbon",
        feedback,
        PLOTS=data / "plots.gpkg",
        TREES=data / trees,
        OUTPUT=out / "plots.gpkg",
        **more,
    )
    return _sum(out / "plots.gpkg", "agb_tha")


def with_trees(data: Path, out: Path, feedback: QgsProcessingFeedback) -> Total:
    plots_only(data, out, feedback, OUTPUT_TREES=out / "trees.gpkg")
    return _sum(out / "trees.gpkg", "agb_kg", 1 / 1000 / 0.1)


def temporary_trees(data: Path, out: Path, feedback: QgsProcessingFeedback) -> Total:
    inputs = {"PLOTS": data / "plots.gpkg", "TREES": data / "trees.gpkg"}
    trees = run("plotcarbon", feedback, **inputs, OUTPUT=MEMORY, OUTPUT_TREES=MEMORY)["OUTPUT_TREES"]
    return lambda: sum(feature["agb_kg"] for feature in trees.getFeatures()) / 1000 / 0.1


def bare_csv(data: Path, out: Path, feedback: QgsProcessingFeedback) -> Total:
    rows = len(pd.read_csv(data / "crew.csv", sep=";", dtype=str))
    return lambda: rows


def crew_csv(data: Path, out: Path, feedback: QgsProcessingFeedback) -> Total:
    return plots_only(data, out, feedback, "crew.csv")


def bare_workbook(data: Path, out: Path, feedback: QgsProcessingFeedback) -> Total:
    file = ogr.Open(str(data / "crew.xlsx"))
    rows = file.GetLayer(0).GetFeatureCount()
    return lambda: rows


def crew_workbook(data: Path, out: Path, feedback: QgsProcessingFeedback) -> Total:
    run("plotcarbon", feedback, PLOTS=data / "tenth.gpkg", TREES=data / "crew.xlsx", OUTPUT=out / "plots.gpkg")
    return _sum(out / "plots.gpkg", "agb_tha")


def last_visit(data: Path, out: Path, feedback: QgsProcessingFeedback) -> Total:
    inputs = {"PLOTS": data / "half.gpkg", "TREES": data / "visits.csv", "CENSUS_VALUE": "latest"}
    run("plotcarbon", feedback, **inputs, OUTPUT=out / "plots.gpkg")
    return _sum(out / "plots.gpkg", "agb_tha")


def stock_change(data: Path, out: Path, feedback: QgsProcessingFeedback) -> Total:
    run("stockchange", feedback, PLOTS=data / "half.gpkg", TREES=data / "visits.csv", OUTPUT=out / "plots.gpkg")
    return _sum(out / "plots.gpkg", "agb2_tha")


def own_overlay(data: Path, out: Path, feedback: QgsProcessingFeedback) -> Total:
    return own_intersection(data, out, feedback, "forest-later.gpkg")


def two_maps(data: Path, out: Path, feedback: QgsProcessingFeedback) -> Total:
    maps = {"MAP_FROM": data / "forest.gpkg", "MAP_TO": data / "forest-later.gpkg", "STOCKS": data / "stocks.csv"}
    run("landemissions", feedback, **maps, YEARS=5, OUTPUT=out / "table.gpkg", OUTPUT_MAP=out / "map.gpkg")
    return _sum(out / "table.gpkg", "area_ha")


def two_rasters(data: Path, out: Path, feedback: QgsProcessingFeedback) -> Total:
    maps = {"RASTER_FROM": data / "cover.tif", "RASTER_TO": data / "cover-later.tif", "STOCKS": data / "stocks.csv"}
    run("landemissions", feedback, **maps, YEARS=5, OUTPUT=out / "table.gpkg", OUTPUT_RASTER=out / "map.tif")
    return _sum(out / "table.gpkg", "area_ha")


def own_intersection(data: Path, out: Path, feedback: QgsProcessingFeedback, other: str = "provinces.gpkg") -> Total:
    pieces = run("native:intersection", INPUT=data / "forest.gpkg", OVERLAY=data / other, OUTPUT=MEMORY)["OUTPUT"]

    def hectares() -> float:
        from forest_carbon.core.geometry.outlines import Outlines

        return float(Outlines(bytes(feature.geometry().asWkb()) for feature in pieces.getFeatures()).areas_ha.sum())

    return hectares


def regional(data: Path, out: Path, feedback: QgsProcessingFeedback) -> Total:
    layers = {"PLOTS": data / "carbon.gpkg", "STRATA": data / "forest.gpkg", "REGIONS": data / "provinces.gpkg"}
    run(
        "forestcarbon:regionalcarbon",
        feedback,
        **layers,
        OUTPUT=out / "regions.gpkg",
        OUTPUT_STRATA=out / "strata.gpkg",
    )
    return lambda: sum(
        f["area_ha"] + f["unsamp_ha"]
        for f in QgsVectorLayer(str(out / "regions.gpkg")).getFeatures()
        if not f.geometry().isEmpty()
    )


def one_fit(data: Path, out: Path, feedback: QgsProcessingFeedback, splits: int = 0) -> Total:
    options = {"FORM": "d2hw", "GROUP": "site", "RANDOM": "a", "SPLITS": splits}
    found = run("forestcarbon:fitequation", feedback, TREES=data / "felled.csv", **options, OUTPUT=out / "fit.csv")
    return lambda: found["LOGLIK"]


def splits(data: Path, out: Path, feedback: QgsProcessingFeedback) -> Total:
    return one_fit(data, out, feedback, 200)


def bare_copy(data: Path, out: Path, feedback: QgsProcessingFeedback) -> Total:
    """What gdal_translate does, to the type and compression of the map."""
    gdal.Translate(
        str(out / "copy.tif"), str(data / "canopy.tif"), outputType=gdal.GDT_Float32, creationOptions=COMPRESSION
    )
    return lambda: 0.0


def carbon_map(data: Path, out: Path, feedback: QgsProcessingFeedback, **outputs: Path) -> Total:
    inputs = {
        "PLOTS": data / "canopy-plots.csv",
        "RASTERS": [str(data / "canopy.tif")],
        "REGIONS": data / "communes.geojson",
    }
    found = run("carbonmap", feedback, **inputs, OUTPUT=out / "map.tif", **outputs)
    return lambda: found["CO2E_T"]


def map_and_error(data: Path, out: Path, feedback: QgsProcessingFeedback) -> Total:
    return carbon_map(data, out, feedback, OUTPUT_ERROR=out / "error.tif")
