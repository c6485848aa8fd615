"""Short ways to declare a parameter with its help. The form, the checks and the manual all come from these."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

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
    QgsProcessingParameterString,
)

from ..core.language import LANGUAGES, tr

Parameter = Any  # a QgsProcessingParameterDefinition
ANY_TABLE = QgsProcessing.SourceType.TypeVector
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_SHAPES = QgsProcessing.SourceType.TypeVectorAnyGeometry


def helped(parameter: Parameter, about: str) -> Parameter:
    parameter.setHelp(about)
    return parameter


def advanced(*parameters: Parameter) -> list[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return list(parameters)


def table(name: str, label: str, about: str, optional: bool = False, kind: Any = ANY_TABLE) -> Parameter:
    return helped(QgsProcessingParameterFeatureSource(name, label, [kind], optional=optional), about)


def tables(name: str, label: str, about: str) -> Parameter:
    return helped(QgsProcessingParameterMultipleLayers(name, label, ANY_TABLE, optional=True), about)


def column(name: str, label: str, of: str, about: str, optional: bool = True) -> Parameter:
    """Of any type, since every field of a CSV file arrives as text."""
    return helped(QgsProcessingParameterField(name, label, parentLayerParameterName=of, optional=optional), about)


def choice(name: str, label: str, choices: Sequence[str], about: str, default: Any = None) -> Parameter:
    """The first choice is the default. A list as the default allows several."""
    default = choices[0] if default is None else default
    several = isinstance(default, list)
    return helped(QgsProcessingParameterEnum(name, label, list(choices), several, default, False, True), about)


def number(name: str, label: str, about: str, default: float | None = None, whole: bool = False) -> Parameter:
    """Optional where there is no default. `core/` checks the range, with a message that says why."""
    types = QgsProcessingParameterNumber.Type
    parameter = QgsProcessingParameterNumber(
        name, label, types.Integer if whole else types.Double, default, default is None, 0
    )
    return helped(parameter, about)


def seed() -> Parameter:
    return number("SEED", tr("Seed"), tr("The same seed gives the same result."), 1, whole=True)


def language() -> Parameter:
    return choice(
        "LANGUAGE", tr("Language"), ("auto", *LANGUAGES), tr("Of all that this run writes. auto follows QGIS.")
    )


def switch(name: str, label: str, about: str, default: bool) -> Parameter:
    return helped(QgsProcessingParameterBoolean(name, label, default), about)


def text(name: str, label: str, about: str) -> Parameter:
    return helped(QgsProcessingParameterString(name, label, optional=True), about)


def file(name: str, label: str, about: str) -> Parameter:
    return helped(QgsProcessingParameterFile(name, label, optional=True), about)


def crs(name: str, label: str, about: str) -> Parameter:
    return helped(QgsProcessingParameterCrs(name, label, optional=True), about)


def number_table(name: str, label: str, headers: list[str], about: str) -> Parameter:
    return helped(QgsProcessingParameterMatrix(name, label, 1, False, headers, optional=True), about)


def layer_output(
    name: str, label: str, about: str, optional: bool = False, wanted: bool = True, kind: Any = ANY_TABLE
) -> Parameter:
    """`wanted` says whether the form makes an optional output unless told otherwise."""
    return helped(QgsProcessingParameterFeatureSink(name, label, kind, None, optional, wanted), about)


def file_output(
    name: str, label: str, about: str, formats: str, optional: bool = False, wanted: bool = True
) -> Parameter:
    return helped(QgsProcessingParameterFileDestination(name, label, formats, None, optional, wanted), about)


def raster_output(name: str, label: str, about: str, optional: bool = False) -> Parameter:
    return helped(QgsProcessingParameterRasterDestination(name, label, None, optional, True), about)


def page_output(label: str, about: str) -> Parameter:
    """An algorithm with a page has the parameter LANGUAGE too."""
    return file_output("OUTPUT_REPORT", label, about, "HTML (*.html)", optional=True)


def equation_output() -> Parameter:
    return file_output("OUTPUT", tr("Equation file"), tr("Give it to a calculation as EQUATION_FILE."), "CSV (*.csv)")
