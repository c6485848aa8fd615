"""Opens the two maps of the emissions job, so that another thread can list their classes."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject

from ...algorithms.framework.inputs import Inputs
from ...algorithms.framework.layer_lookup import OpenedLayers
from ...core.vocabulary.errors import InputError
from ...core.vocabulary.language import tr
from ...core.vocabulary.types import Parameters


def map_reader(parameters: Parameters) -> Callable[[], tuple[Any, ...]]:
    """Call it on the main thread, with the parameters of the tool. Its function gives the arguments of `class_table`."""
    if ("RASTER_FROM" in parameters) != ("RASTER_TO" in parameters):
        raise InputError(tr("Choose two maps of the same kind first: two rasters, or two layers of polygons."))
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    algorithm = QgsApplication.processingRegistry().algorithmById("forestcarbon:landemissions")
    inputs = Inputs(algorithm, OpenedLayers(algorithm, parameters, context), context, QgsProcessingFeedback())
    if "RASTER_FROM" in parameters:
        return lambda: (inputs.value("RASTER_FROM"), inputs.value("RASTER_TO"))
    return lambda: (
        inputs.table("MAP_FROM"),
        inputs.table("MAP_TO"),
        parameters["CLASS_FROM"],
        parameters.get("CLASS_TO"),
    )
