"""The plots on the canvas as soon as they are read: labelled, with the provinces, and ready for a click."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFillSymbol,
    QgsGeometry,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsProject,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsMapToolPan
from qgis.PyQt.QtCore import QEvent, QObject, QPoint, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...algorithms.layers.layers_in import DEGREES
from ...algorithms.maps.styles import label_with_halo
from ...core.review.review import Review
from ...core.vocabulary.colours import SERIES
from ...core.vocabulary.language import tr
from ...core.vocabulary.resources import RESOURCES
from ..runs.result_layers import bring_to_top, zoom_to
from ..widgets.sources import PANELS_OWN

_REACH = 12  # pixels from a plot within which a click means that plot
_MOST_DRAWN = 20_000
_CLOSE_SCALE = 25_000
_VIET_NAM = (102, 8, 110, 24)  # west, south, east and north


class PlotMap(QObject):
    """It watches the canvas itself, so that a click works with any active layer and with the usual map tools."""

    picked = pyqtSignal(int)

    def __init__(self, canvas: QgsMapCanvas, panel: QWidget) -> None:
        super().__init__(panel)
        self._canvas, self._panel, self._pressed = canvas, panel, QPoint()
        self._points, self._shown = np.zeros((0, 2)), object()
        self._ringed: list[int] = []
        self._zoom = QTimer(self, singleShot=True, interval=20)  # after QGIS has zoomed to a project's first layers
        self._zoom.timeout.connect(lambda: zoom_to(canvas, self.layer("plots")))
        canvas.viewport().installEventFilter(self)

    def listen_while_visible(self, widget: QWidget) -> None:
        self._panel = widget

    @staticmethod
    def layer(kind: str) -> QgsVectorLayer | None:
        layers = QgsProject.instance().mapLayers().values()
        return next((layer for layer in layers if layer.customProperty(PANELS_OWN) == kind), None)

    def clear(self, kinds: tuple[str, ...] = ("plots", "rings", "provinces")) -> None:
        layers = QgsProject.instance().mapLayers().values()
        QgsProject.instance().removeMapLayers([one.id() for one in layers if one.customProperty(PANELS_OWN) in kinds])
        self._points, self._shown = np.zeros((0, 2)), object()
        self._canvas.refresh()

    def show_plots(self, review: Review) -> None:
        """The view moves only when the plots are in other places than before."""
        ringed = [finding.plot for finding in review.influential]
        content = review.points.tobytes(), review.names, ringed
        if content == self._shown:
            return
        known = np.flatnonzero(np.isfinite(review.points).all(axis=1))
        span = [_span(points) for points in (self._points, review.points)]
        self.clear(("plots", "rings"))
        self._points, self._shown = review.points, content
        self._ringed = [plot for plot in ringed if plot in known]
        if not len(known):
            return
        plots = self._add(
            review, known[:_MOST_DRAWN], "plots", tr("Plots as read"), {"color": SERIES[3], "size": "1.6"}
        )
        _label(plots, "plot", 8, "#000000")
        if ringed := self._ringed:
            look = {"color": "0,0,0,0", "size": "6.5", "outline_color": SERIES[3], "outline_width": "0.7"}
            self._add(review, np.array(ringed), "rings", tr("Influential plots"), look)
        self._add_provinces(review.points[known])
        if not np.allclose(*span, atol=0.05):
            self._zoom.start()

    def stay_on_top(self, result: QgsVectorLayer | None) -> None:
        """The labels and the rings lie above a result, and the result's own points above the plain dots."""
        for layer in (self.layer("plots"), result, self.layer("rings")):
            bring_to_top(layer)
        self._zoom.stop()

    def _add(self, review: Review, plots: np.ndarray, kind: str, name: str, look: dict[str, str]) -> QgsVectorLayer:
        layer, features = QgsVectorLayer(f"Point?crs={DEGREES}&field=plot:string", name, "memory"), []
        for plot in plots.tolist():
            features.append(QgsFeature(layer.fields()))
            features[-1].setAttributes([review.names[plot]])
            features[-1].setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*review.points[plot])))
        layer.dataProvider().addFeatures(features)
        layer.updateExtents()
        layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look)))
        _load(layer, kind, 0)
        return layer

    def _add_provinces(self, points: np.ndarray) -> None:
        is_near = ((points > _VIET_NAM[:2]) & (points < _VIET_NAM[2:])).all(axis=1).any()
        if is_near and self.layer("provinces") is None:
            layer = QgsVectorLayer(str(RESOURCES / "regions" / "provinces-34.geojson"), tr("Provinces"), "ogr")
            look = {"color": "200,200,190,50", "outline_color": "#999999", "outline_width": "0.25"}
            layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))
            _label(layer, "name", 9, "#808080")
            _load(layer, "provinces", -1)

    def _to_canvas(self, back: bool = False) -> QgsCoordinateTransform:
        systems = [QgsCoordinateReferenceSystem(DEGREES), self._canvas.mapSettings().destinationCrs()]
        return QgsCoordinateTransform(*systems[:: -1 if back else 1], QgsProject.instance())

    def pixel_of(self, plot: int) -> QPoint | None:
        try:
            place = self._canvas.getCoordinateTransform().transform(self._to_canvas().transform(*self._points[plot]))
        except QgsCsException:
            return None
        is_near = abs(place.x()) + abs(place.y()) < 1e6
        return QPoint(round(place.x()), round(place.y())) if is_near else None

    def point_out(self, plot: int, zoom: bool = True) -> None:
        if 0 <= plot < len(self._points) and np.isfinite(self._points[plot]).all() and abs(self._points[plot, 1]) < 85:
            point = QgsPointXY(*self._points[plot])
            if zoom:
                self._canvas.setCenter(self._to_canvas().transform(point))
                self._canvas.zoomScale(min(self._canvas.scale(), _CLOSE_SCALE))
            self._canvas.flashGeometries([QgsGeometry.fromPointXY(point)], QgsCoordinateReferenceSystem(DEGREES))

    def _plot_at(self, pixel: QPoint) -> int | None:
        known = np.flatnonzero(np.isfinite(self._points).all(axis=1))
        if not len(known):
            return None
        try:
            place = self._canvas.getCoordinateTransform().toMapCoordinates(pixel)
            place = self._to_canvas(back=True).transform(place)
        except QgsCsException:
            return None
        east, north = (self._points[known] - (place.x(), place.y())).T
        nearest = int(known[np.hypot(east * np.cos(np.radians(place.y())), north).argmin()])
        at = self.pixel_of(nearest)
        for plot in self._ringed:  # the plots of a cluster share a place on a small map
            if at is not None and (ring := self.pixel_of(plot)) is not None and (ring - at).manhattanLength() <= 2:
                nearest = plot
                break
        own = self.pixel_of(nearest)
        return nearest if own is not None and (own - pixel).manhattanLength() <= _REACH else None

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.MouseButtonPress:
            self._pressed = event.pos()
        elif event.type() == QEvent.Type.MouseButtonRelease and event.button() == Qt.MouseButton.LeftButton:
            tool = self._canvas.mapTool()
            is_editing = tool is not None and bool(tool.flags() & QgsMapTool.Flag.EditTool)
            is_click = (event.pos() - self._pressed).manhattanLength() < _REACH / 2 and not is_editing
            if is_click and self._panel.isVisible() and (plot := self._plot_at(event.pos())) is not None:
                self.picked.emit(plot)
                return isinstance(tool, QgsMapToolPan)  # it would move the plot to the centre
        return False


def _span(points: np.ndarray) -> np.ndarray:
    known = points[np.isfinite(points).all(axis=1)]
    return np.append(known.min(axis=0), known.max(axis=0)) if len(known) else np.full(4, np.nan)


def _load(layer: QgsVectorLayer, kind: str, position: int) -> None:
    layer.setCustomProperty(PANELS_OWN, kind)
    layer.setCustomProperty("skipMemoryLayersCheck", 1)  # it is made again from the data
    layer.setReadOnly(True)
    project = QgsProject.instance()
    project.layerTreeRoot().insertLayer(position, project.addMapLayer(layer, False))


def _label(layer: QgsVectorLayer, field: str, size: int, colour: str) -> None:
    settings = QgsPalLayerSettings()
    settings.dist = 1.5
    label_with_halo(layer, field, settings, size, colour)
