"""An input layer, as a run gets it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)


@dataclass
class Layer:
    """An input as Processing gives it: `source` has the selection applied, and `layer` is None for other sources."""

    source: QgsProcessingFeatureSource
    layer: QgsVectorLayer
    whole: bool  # no selection, limit or filter of Processing
    crs: QgsCoordinateReferenceSystem
    context: QgsProcessingContext
    outlines: dict[int, bytes | None] | None = None  # by feature id, once they have been read
    remark: str = ""
    every_row: tuple[
        QgsVectorLayerFeatureSource, ...
    ] = ()  # of a sheet: sources of its rows without the filter, and then with the edits

    def features(self, geometry: bool, attributes: bool = True) -> Iterator[QgsFeature]:
        request = QgsFeatureRequest()
        if not geometry:
            request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
        if not attributes:
            request.setNoAttributes()
        return self.source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)

    def has_shapes(self) -> bool:
        return self.source.wkbType() != QgsWkbTypes.Type.NoGeometry

    def is_plain(self) -> bool:
        """Whether the file holds just what the layer shows."""
        layer = self.layer
        if not self.whole or layer is None or layer.subsetString() or layer.isModified():
            return False
        fields = layer.fields()
        return all(fields.fieldOrigin(i) == QgsFields.FieldOrigin.OriginProvider for i in range(fields.count()))
