"""A declared parameter as QGIS defines it."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...core.parameters.spec import ANY_SHAPES, ANY_TABLE, POLYGONS, Parameter

SHAPES = {
    ANY_TABLE: QgsProcessing.SourceType.TypeVector,
    POLYGONS: QgsProcessing.SourceType.TypeVectorPolygon,
    ANY_SHAPES: QgsProcessing.SourceType.TypeVectorAnyGeometry,
}
_FLAG = QgsProcessingParameterDefinition.Flag
_WIDGETS = f"{__package__}.widgets.WrapperFactory"  # by name, so that only a dialog imports it
_NUMBER = QgsProcessingParameterNumber.Type
_MAKERS: dict[str, Callable[[Parameter], QgsProcessingParameterDefinition]] = {
    "table": lambda p: QgsProcessingParameterFeatureSource(p.name, p.label, [SHAPES[p.detail]], optional=p.optional),
    "tables": lambda p: QgsProcessingParameterMultipleLayers(p.name, p.label, SHAPES[p.detail], optional=True),
    "rasters": lambda p: QgsProcessingParameterMultipleLayers(p.name, p.label, QgsProcessing.SourceType.TypeRaster),
    "raster": lambda p: QgsProcessingParameterRasterLayer(p.name, p.label, optional=True),
    # Of any type, since every field of a CSV file arrives as text.
    "column": lambda p: QgsProcessingParameterField(p.name, p.label, parentLayerParameterName=p.detail, optional=True),
    "choice": lambda p: QgsProcessingParameterEnum(
        p.name, p.label, list(p.choices), isinstance(p.default, list), p.default, usesStaticStrings=True
    ),
    "number": lambda p: QgsProcessingParameterNumber(p.name, p.label, _NUMBER.Double, p.default, p.optional, 0),
    "whole": lambda p: QgsProcessingParameterNumber(p.name, p.label, _NUMBER.Integer, p.default, p.optional, 0),
    "switch": lambda p: QgsProcessingParameterBoolean(p.name, p.label, p.default),
    "text": lambda p: QgsProcessingParameterString(p.name, p.label, optional=True),
    "file": lambda p: QgsProcessingParameterFile(p.name, p.label, optional=True),
    "crs": lambda p: QgsProcessingParameterCrs(p.name, p.label, optional=True),
    "number_table": lambda p: QgsProcessingParameterMatrix(p.name, p.label, 1, False, list(p.choices), optional=True),
    "layer_output": lambda p: QgsProcessingParameterFeatureSink(
        p.name, p.label, SHAPES[p.detail], None, p.optional, p.wanted
    ),
    "file_output": lambda p: QgsProcessingParameterFileDestination(
        p.name, p.label, p.detail, None, p.optional, p.wanted
    ),
    "raster_output": lambda p: QgsProcessingParameterRasterDestination(p.name, p.label, None, p.optional, p.wanted),
}


def definition_of(parameter: Parameter) -> QgsProcessingParameterDefinition:
    definition = _MAKERS[parameter.kind](parameter)
    definition.setHelp(parameter.about)
    if parameter.hidden:  # and not advanced too, or the model designer's button for advanced parameters fails
        definition.setFlags(definition.flags() | _FLAG.FlagHidden)
    elif parameter.advanced:
        definition.setFlags(definition.flags() | _FLAG.FlagAdvanced)
    if parameter.hidden or parameter.kind == "choice" or parameter.name == "COLUMNS":
        definition.setMetadata({"widget_wrapper": {"class": _WIDGETS}})
    return definition
