"""Rows into a file of any format that QGIS writes, and the proof that they are all there."""

from __future__ import annotations

import codecs
import traceback
from collections.abc import Callable
from pathlib import Path

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeatureSink,
    QgsRemappingProxyFeatureSink,
    QgsRemappingSinkDefinition,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...core.rasters.gdal_import import gdal_failures
from ...core.vocabulary.language import tr
from ...core.vocabulary.progress import Progress
from ...core.writing.destinations import Place
from . import fast_output
from .databases import opened
from .layers_out import Rows, write_rows

_COUNTED = (".gpkg", ".sqlite", ".shp", ".dbf", ".csv", ".geojson", ".tab")  # other formats leave some rows out


def write_layer(place: Place, rows: Rows, context: QgsCoordinateTransformContext, progress: Progress) -> None:
    """The file is a staged one. If it is there already, the layer is added to it."""
    path, adding = place.path, place.path.exists()
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.layerName = place.layer or path.stem
    options.fileEncoding = "UTF-8"  # the system's own would lose Vietnamese letters
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(options.driverName)
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(options.driverName)
    if adding:
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    fast = not adding and fast_output.suits(rows, path)

    def create() -> QgsFeatureSink:
        writer = QgsVectorFileWriter.create(str(path), rows.fields, rows.shape_type, rows.crs, context, options)
        if writer.hasError():
            raise RuntimeError(writer.errorMessage())
        return writer

    if fast:
        create()
        fast_output.insert_rows(path, rows, progress)
    else:
        fill(create, rows, progress)
    if path.suffix.lower() == ".csv":
        _mark_utf8(path)
    _require_rows(Place(path, options.layerName if adding else None), rows.length)


def append_rows(place: Place, rows: Rows, mapping: QgsRemappingSinkDefinition, progress: Progress) -> None:
    """ "Append to Layer", with the user's mapping of the fields."""
    layer = QgsVectorLayer(place.uri(), "", "ogr")
    if not layer.isValid():
        raise RuntimeError(place.path.name)
    before = layer.featureCount()
    mapping.setSourceCrs(rows.crs)
    mapping.setDestinationCrs(layer.crs())
    mapping.setDestinationFields(layer.fields())
    mapping.setDestinationWkbType(layer.wkbType())
    try:
        fill(lambda: QgsRemappingProxyFeatureSink(mapping, layer.dataProvider()), rows, progress)
    finally:
        layer.setDataSource("None", "", "memory", layer.dataProvider().ProviderOptions())  # closes the file
    _require_rows(place, before + rows.length)


def fill(create: Callable[[], QgsFeatureSink], rows: Rows, progress: Progress) -> None:
    sink = create()
    try:
        write_rows(sink, rows, progress)
    except BaseException as error:
        traceback.clear_frames(error.__traceback__)  # they hold the sink, and so keep its file open
        raise
    finally:
        del sink


def _mark_utf8(path: Path) -> None:
    """Without the mark, Excel garbles Vietnamese letters."""
    data = path.read_bytes()
    if not data.isascii() and not data.startswith(codecs.BOM_UTF8):
        path.write_bytes(codecs.BOM_UTF8 + data)


def _require_rows(place: Place, count: int) -> None:
    path = place.path if place.path.exists() else place.path.with_suffix(".dbf")
    if count and path.suffix.lower() in _COUNTED:
        with gdal_failures():
            file = opened(path)
            layer = (place.layer and file.GetLayerByName(place.layer)) or file.GetLayer(0)
            whole = layer is not None and layer.GetFeatureCount() >= count
            if whole and not place.is_database():  # its header may promise more than it holds
                layer.SetNextByIndex(count - 1)
                whole = layer.GetNextFeature() is not None
        if not whole:
            raise OSError(tr("the file was not written completely"))
