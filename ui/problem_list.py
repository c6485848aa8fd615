"""The problems that the check found. A click goes to the plot on the map."""

from __future__ import annotations

import math
from itertools import islice

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QListWidget, QListWidgetItem

from ..algorithms.layers.layers_in import DEGREES
from ..core.inventory.column_choices import place_of
from ..core.reading.table import place
from ..core.vocabulary.findings import Findings
from ..core.vocabulary.language import quoted

_MOST_LISTED = 200


class ProblemList(QListWidget):
    plotWanted = pyqtSignal(str)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas, self._findings = canvas, Findings()
        self.setWordWrap(True)
        self.setSpacing(3)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.itemClicked.connect(self._go_to)

    def forget(self) -> None:
        self.clear()
        self.hide()

    def show_problems(self, problems: QgsVectorLayer, findings: Findings) -> None:
        self._findings = findings
        for row in islice(problems.getFeatures(), _MOST_LISTED):
            value = f"{quoted([row['value']])}. " if row["value"] else ""
            where = place(row["table"], row["line"], row["column"] or "")
            item = QListWidgetItem(f"{where}: {value}{row['problem']} {row['action']}")
            item.setData(Qt.ItemDataRole.UserRole, row["plot"] or "")
            self.addItem(item)
        self.setFixedHeight(self.fontMetrics().height() * min(4 * self.count() + 1, 10))
        self.setVisible(self.count() > 0)

    def _go_to(self, item: QListWidgetItem) -> None:
        found = place_of(self._findings, item.data(Qt.ItemDataRole.UserRole))
        if found is None:
            return
        plot, longitude, latitude = found
        self.plotWanted.emit(plot)
        canvas, degrees = self._canvas, QgsCoordinateReferenceSystem(DEGREES)
        if math.isfinite(longitude) and abs(latitude) < 85:
            point = QgsPointXY(longitude, latitude)
            transform = QgsCoordinateTransform(degrees, canvas.mapSettings().destinationCrs(), QgsProject.instance())
            canvas.setCenter(transform.transform(point))
            canvas.zoomScale(min(canvas.scale(), 25_000))
            canvas.flashGeometries([QgsGeometry.fromPointXY(point)], degrees)
