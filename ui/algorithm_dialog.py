"""Opens an algorithm's own dialog for the dock, and hands back each run that succeeds there."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QDialog

from ..core.vocabulary.types import Parameters


def open_dialog(name: str, parameters: Parameters, done: Callable[[Parameters, Parameters], None]) -> QDialog:
    """`done` gets the inputs that differ from their defaults, and the results, with layers as layers."""
    import processing

    dialog = processing.createAlgorithmDialog(f"forestcarbon:{name}", parameters)

    def finished(succeeded: bool, results: Parameters) -> None:
        if succeeded and results:
            algorithm, results = dialog.algorithm(), dict(results)
            inputs, sinks = _inputs(algorithm, dialog.createProcessingParameters()), _sinks(algorithm)
            QTimer.singleShot(0, lambda: done(inputs, _with_layers(results, sinks)))  # once the dialog has loaded them

    dialog.algorithmFinished.connect(finished)
    dialog.show()
    return dialog


def _inputs(algorithm: QgsProcessingAlgorithm, parameters: Parameters) -> Parameters:
    found = {}
    for definition in algorithm.parameterDefinitions():
        value = _plain(parameters.get(definition.name()))
        if not definition.isDestination() and value not in (None, "", [], definition.defaultValue()):
            found[definition.name()] = value
    return found


def _plain(value: object) -> object:
    """As JSON can hold it; None for what is empty."""
    if isinstance(value, QgsCoordinateReferenceSystem):
        return value.authid() or value.toWkt()
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        return value.source.staticValue()
    if isinstance(value, QgsMapLayer):
        return value.id()
    if isinstance(value, list):
        return [entry for entry in map(_plain, value) if entry not in (None, "")]
    return value if isinstance(value, (str, int, float)) else None


def _sinks(algorithm: QgsProcessingAlgorithm) -> dict[str, str]:
    return {
        one.name(): one.description() for one in algorithm.destinationParameterDefinitions() if one.type() == "sink"
    }


def _with_layers(results: Parameters, sinks: dict[str, str]) -> Parameters:
    layers = QgsProject.instance().mapLayers()
    for output in sinks.keys() & results.keys():
        source = str(results.pop(output))
        loaded = [
            layer for key, layer in layers.items() if source in (key, layer.source(), layer.source().partition("|")[0])
        ]
        layer = loaded[-1] if loaded else QgsVectorLayer(source, sinks[output], "ogr")
        if layer.isValid():
            results[output] = layer
    return results


def given(parameters: Parameters) -> Parameters:
    """A switch that is off and an error of 0 are given too."""
    return {
        name: value
        for name, value in parameters.items()
        if value not in (None, "", []) and (value or name != "PLOT_AREA")
    }


def renamed(parameters: Parameters, old: str, new: str) -> Parameters:
    return {new if name == old else name: value for name, value in parameters.items()}
