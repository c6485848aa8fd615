"""A print layout of one layer's carbon."""

from __future__ import annotations

import base64
import math
import textwrap
from datetime import date
from itertools import count
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsColorRampLegendNode,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsLayerTreeLayer,
    QgsLayoutExporter,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsScaleBarSettings,
    QgsSimpleLegendNode,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QSizeF
from qgis.PyQt.QtGui import QColor

from ...core.regions.crs_hints import spans_the_country, zone_of
from ...core.regions.maps import about_the_outline
from ...core.vocabulary.colours import class_limits
from ...core.vocabulary.errors import InputError
from ...core.vocabulary.language import tr
from ...core.vocabulary.resources import RESOURCES, version
from ..layers.input_layer import Layer
from ..layers.layers_in import DEGREES
from .print_layers import Subject, copy_of
from .styles import outlined

_MARGIN, _SIDE = 12, 46  # millimetres; the legend stands beside the map, where it hides nothing
_RAMP_SIZE = 7, 45  # millimetres
_DISTORTED = ("EPSG:3857", "EPSG:6933")  # web maps, and the equal-area grid of rasters: no one scale bar fits them


class PrintMap:
    """It draws copies of the layers, so that the user's own keep their look."""

    def __init__(
        self,
        subject: Subject,
        project: QgsProject,
        *,
        plots: Layer | None,
        outlines: Layer | None,
        crs: QgsCoordinateReferenceSystem,
        title: str | None,
        source: str | None,
    ) -> None:
        self.project, self.layers = project, [subject.layer]
        for above, name, style in ((outlines, tr("Regions"), outlined), (plots, tr("Plots"), subject.dots)):
            if above is not None and above.source is not None and above.has_shapes():
                self.layers.insert(0, copy_of(above, name, style))
        self._wanted = crs
        title = title or subject.title
        manager = self.project.layoutManager()
        self.layout = QgsPrintLayout(self.project)
        self.layout.initializeDefaults()
        names = (title + f" ({number})" * (number > 1) for number in count(1))
        self.layout.setName(next(name for name in names if manager.layoutByName(name) is None))
        self.project.addMapLayers(self.layers, False)
        self.group = self.project.layerTreeRoot().addGroup(self.layout.name())
        for layer in self.layers:
            self.group.addLayer(layer)
        self.group.setItemVisibilityChecked(False)
        self.group.setExpanded(False)
        self._arrange(title, " ".join(filter(None, [source, subject.note])))
        manager.addLayout(self.layout)

    def _place(self, item: QgsLayoutItem, x: float, y: float, *size: float) -> None:
        self.layout.addLayoutItem(item)
        item.attemptMove(QgsLayoutPoint(x, y))
        if size:
            item.attemptResize(QgsLayoutSize(*size))

    def _label(self, text: str, points: float, *place: float) -> None:
        label = QgsLayoutItemLabel(self.layout)
        label.setText(_inert(text))
        _set_font(label, points)
        self._place(label, *place)

    def _arrange(self, title: str, source: str) -> None:
        crs, extent = self._frame()
        wide = extent.width() > extent.height()
        width, height = (297, 210) if wide else (210, 297)
        turned = QgsLayoutItemPage.Orientation
        self.layout.pageCollection().page(0).setPageSize("A4", turned.Landscape if wide else turned.Portrait)
        inner = width - 2 * _MARGIN
        self._label(title, 18 if len(title) < 50 else 12, _MARGIN, _MARGIN, inner, 12)
        view = QgsLayoutItemMap(self.layout)
        view.setCrs(crs)
        view.setRect(0, 0, 1, 1)
        view.setExtent(extent)  # it needs an extent before it can take a size
        self._place(view, _MARGIN, 26, inner - _SIDE, height - 50)
        view.setLayers(self.layers)
        view.setKeepLayerSet(True)
        view.zoomToExtent(extent)
        step = 10 ** math.floor(math.log10(view.scale()) - 1)
        view.setScale(math.ceil(view.scale() / step) * step)
        view.setFrameEnabled(True)
        view.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
        view.setFrameStrokeColor(QColor("#888888"))
        self._legend(view, width - _MARGIN - _SIDE + 1)
        self._scale_bar(view, width - _MARGIN - _SIDE + 2, height - 38)
        self._grid(view)
        self._north_arrow(view, width - _MARGIN - _SIDE + 3, height - 62)
        self._label(
            tr("Scale 1 : {scale:,.0f}", scale=view.scale()), 8, width - _MARGIN - _SIDE + 3, height - 44, 42, 5
        )
        made = tr("Made with Forest Carbon {version} on {date}.", version=version(), date=date.today().isoformat())
        system = tr(
            "Coordinate system: {name}. The grid uses the units of this system.",
            name=f"{crs.description()} ({crs.authid()})".removesuffix(" ()"),
        )
        lines = [source, made, system, tr("The boundaries shown do not imply any opinion on any border.")]
        lines.append(about_the_outline() if spans_the_country(*self._box()) else "")
        self._label(" ".join(filter(None, lines)), 8, _MARGIN, height - 18, inner, 13)

    def _box(self) -> tuple[float, float, float, float]:
        """West, south, east and north."""
        layer, degrees = self.layers[-1], QgsCoordinateReferenceSystem(DEGREES)
        box = QgsCoordinateTransform(layer.crs(), degrees, self.project).transformBoundingBox(layer.extent())
        return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()

    def _grid(self, view: QgsLayoutItemMap) -> None:
        grid, limits = view.grid(), class_limits([0, view.extent().width(), view.extent().height()])
        grid.setIntervalX(limits[1])
        grid.setIntervalY(limits[1])
        grid.setGridLineColor(QColor(0, 0, 0, 70))
        grid.setGridLineWidth(0.1)
        grid.setAnnotationEnabled(True)
        grid.setAnnotationPrecision(0)
        look, sides = QgsTextFormat(), QgsLayoutItemMapGrid.BorderSide
        look.setSize(7)
        grid.setAnnotationTextFormat(look)
        grid.setAnnotationDirection(QgsLayoutItemMapGrid.AnnotationDirection.Vertical, sides.Left)
        for side in (sides.Right, sides.Top):
            grid.setAnnotationDisplay(QgsLayoutItemMapGrid.DisplayMode.HideAll, side)
        grid.setEnabled(True)
        view.updateBoundingRect()

    def _north_arrow(self, view: QgsLayoutItemMap, x: float, y: float) -> None:
        arrow = QgsLayoutItemPicture(self.layout)
        drawing = base64.b64encode((RESOURCES / "icons" / "north.svg").read_bytes()).decode()
        arrow.setPicturePath(f"base64:{drawing}", QgsLayoutItemPicture.Format.FormatSVG)  # so that the project holds it
        arrow.setLinkedMap(view)
        self._place(arrow, x, y, 7, 15)

    def _frame(self) -> tuple[QgsCoordinateReferenceSystem, QgsRectangle]:
        """The chosen projection, else a layer's own, else the zone of the place, so that the scale bar holds."""
        layer, context = self.layers[-1], self.project.transformContext()
        known = [self._wanted, *(one.crs() for one in reversed(self.layers))]
        flat = [crs for crs in known if crs.isValid() and not crs.isGeographic() and crs.authid() not in _DISTORTED]
        crs = flat[0] if flat else QgsCoordinateReferenceSystem(zone_of(*self._box()))
        extent = QgsCoordinateTransform(layer.crs(), crs, context).transformBoundingBox(layer.extent())
        extent.grow(max(0.03 * max(extent.width(), extent.height()), 50))
        return crs, extent

    def _legend(self, view: QgsLayoutItemMap, x: float) -> None:
        legend = QgsLayoutItemLegend(self.layout)
        legend.setLinkedMap(view)
        legend.setAutoUpdateModel(False)
        legend.setWrapString("\n")
        root = legend.model().rootGroup()
        root.removeAllChildren()
        for layer in reversed(self.layers):
            node = root.addLayer(layer)
            node.setCustomProperty("legend/title-label", _inert(_wrapped(layer.name())))
            if isinstance(layer, QgsRasterLayer):
                _raster_legend(legend, node)
        for part in (QgsLegendStyle.Style.Subgroup, QgsLegendStyle.Style.SymbolLabel):
            _set_font(legend.rstyle(part), 9)
        self._place(legend, x, 24)

    def _scale_bar(self, view: QgsLayoutItemMap, x: float, y: float) -> None:
        bar, kilometres = QgsLayoutItemScaleBar(self.layout), view.extent().width() > 8000
        bar.setLinkedMap(view)
        bar.setStyle("Single Box")
        bar.setUnits(
            QgsUnitTypes.DistanceUnit.DistanceKilometers if kilometres else QgsUnitTypes.DistanceUnit.DistanceMeters
        )
        bar.setUnitLabel("km" if kilometres else "m")
        bar.setNumberOfSegmentsLeft(0)
        bar.setNumberOfSegments(2)
        bar.setSegmentSizeMode(QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth)
        bar.setMinimumBarWidth(14)
        bar.setMaximumBarWidth(34)
        bar.setHeight(1.5)
        _set_font(bar, 8)
        self._place(bar, x, y)
        bar.resizeToMinimumWidth()

    def export(self, path: Path) -> None:
        exporter = QgsLayoutExporter(self.layout)
        if path.suffix.lower() == ".pdf":
            outcome = exporter.exportToPdf(str(path), QgsLayoutExporter.PdfExportSettings())
        elif path.suffix.lower() == ".png":
            settings = QgsLayoutExporter.ImageExportSettings()
            settings.dpi = 200
            gdal.PushErrorHandler("CPLQuietErrorHandler")  # QGIS tries to georeference the PNG, which GDAL can't
            outcome = exporter.exportToImage(str(path), settings)
            gdal.PopErrorHandler()
        else:
            raise InputError(tr('"{name}" must end with .pdf or .png.', name=path.name))
        if outcome != QgsLayoutExporter.ExportResult.Success:
            raise RuntimeError(path.name)

    def discard(self) -> None:
        self.project.layoutManager().removeLayout(self.layout)
        self.project.removeMapLayers([layer.id() for layer in self.layers])
        self.project.layerTreeRoot().removeChildNode(self.group)


def _raster_legend(legend: QgsLayoutItemLegend, node: QgsLayerTreeLayer) -> None:
    """Without the line "Band 1 (Gray)", and with a ramp that is tall enough to read."""
    entries = legend.model().layerLegendNodes(node)
    for position, entry in enumerate(entries):
        if isinstance(entry, QgsColorRampLegendNode):
            QgsMapLayerLegendUtils.setLegendNodeSymbolSize(node, position, QSizeF(*_RAMP_SIZE))
    if len(entries) > 1 and isinstance(entries[0], QgsSimpleLegendNode):
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(range(1, len(entries))))
    legend.model().refreshLayerLegend(node)


def _inert(text: str) -> str:
    """Else a user's text could run as an expression."""
    return text.replace("[%", "[\u200b%")


def _wrapped(text: str) -> str:
    return "\n".join(textwrap.wrap(text, 24))


def _set_font(item: QgsLayoutItem, points: float) -> None:
    """Labels take a text format from QGIS 3.24, and the styles of a legend from 3.30."""
    look = QgsTextFormat()
    look.setSize(points)
    if hasattr(item, "setTextFormat"):
        item.setTextFormat(look)
    else:
        item.setFont(look.toQFont())
