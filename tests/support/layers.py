"""Runs algorithms in the real QGIS, and turns layers into frames and back."""

import pandas as pd
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QVariant

MEMORY = "memory:"


class Log(QgsProcessingFeedback):
    def __init__(self, cancel_at=None):
        super().__init__()
        self.lines, self.warnings, self.shares = [], [], []
        self.progressChanged.connect(self.shares.append)
        if cancel_at is not None:
            self.progressChanged.connect(lambda percent: percent >= cancel_at and self.cancel())

    def pushInfo(self, line):
        self.lines.append(line)

    def pushWarning(self, line):
        self.warnings.append(line)

    def reportError(self, line, fatalError=False):
        self.warnings.append(line)


def run(algorithm, log=None, **parameters):
    import processing

    return processing.run(f"forestcarbon:{algorithm}", parameters, feedback=log or Log())


def run_and_load(algorithm, log=None, **parameters):
    """The outputs as the toolbox would load them."""
    context, log = QgsProcessingContext(), log or Log()
    context.setProject(QgsProject.instance())
    found = QgsApplication.processingRegistry().createAlgorithmById(f"forestcarbon:{algorithm}")
    outputs = [
        d.name()
        for d in found.destinationParameterDefinitions()
        if d.name() in parameters and d.type() != "fileDestination"
    ]
    parameters.update(
        {name: QgsProcessingOutputLayerDefinition(str(parameters[name]), QgsProject.instance()) for name in outputs}
    )
    results, succeeded = found.run(parameters, context, log)
    assert succeeded, log.warnings
    for name in outputs:
        loaded = QgsProcessingUtils.mapLayerFromString(results[name], context)
        context.layerToLoadOnCompletionDetails(results[name]).postProcessor().postProcessLayer(loaded, context, log)
        results[name] = context.takeResultLayer(loaded.id())
    return results


def layer(frame, shapes=None, crs="EPSG:4326"):
    """A layer in memory. `shapes` are in WKT."""
    kinds = {"i": "long", "f": "double"}
    shape = shapes[0].split("(")[0].strip() if shapes else "None"
    declared = "".join(f"&field={name}:{kinds.get(frame[name].dtype.kind, 'string(0)')}" for name in frame)
    made = QgsVectorLayer(f"{shape}?crs={crs}{declared}", "layer", "memory")
    features = []
    for row, values in enumerate(frame.astype(object).where(frame.notna(), None).to_numpy().tolist()):
        features.append(QgsFeature(made.fields()))
        features[-1].setAttributes(values)
        if shapes:
            features[-1].setGeometry(QgsGeometry.fromWkt(shapes[row]))
    assert made.dataProvider().addFeatures(features)[0] or not features
    made.updateExtents()
    return made


def points(plots):
    return layer(plots.drop(columns=["lon", "lat"]), [f"Point({x} {y})" for x, y in zip(plots["lon"], plots["lat"])])


def frame(source):
    source = QgsVectorLayer(str(source)) if not isinstance(source, QgsVectorLayer) else source
    assert source.isValid()
    rows = [[None if isinstance(value, QVariant) else value for value in f.attributes()] for f in source.getFeatures()]
    return pd.DataFrame(rows, columns=source.fields().names())


def saved(source, path):
    import processing

    return processing.run("native:savefeatures", {"INPUT": source, "OUTPUT": str(path)})["OUTPUT"]
