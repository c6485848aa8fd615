"""Small widgets that the tabs share."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from html import escape
from pathlib import Path

from matplotlib.figure import Figure
from qgis.core import QgsMapLayerProxyModel, QgsProject, QgsVectorLayer
from qgis.gui import QgsDoubleSpinBox, QgsMapLayerComboBox, QgsScrollArea
from qgis.PyQt.QtCore import QEvent, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QPalette, QPixmap
from qgis.PyQt.QtWidgets import (
    QApplication,
    QComboBox,
    QFileDialog,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ..core.reports import charts
from ..core.vocabulary.language import tr


def file_kinds(*more: str) -> str:
    endings = " ".join(["*.xlsx *.xls *.ods *.csv *.tsv *.txt *.gpkg *.shp *.geojson *.tab", *more])
    return f"{tr('Tables and layers')} ({endings});;* (*)"


@contextmanager
def busy_cursor() -> Iterator[None]:
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QApplication.restoreOverrideCursor()


def scrolling() -> tuple[QgsScrollArea, QVBoxLayout]:
    area, inner = QgsScrollArea(), QWidget()
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)  # else a chart and the bar resize each other
    layout = QVBoxLayout(inner)
    layout.setContentsMargins(6, 6, 6, 6)
    area.setWidget(inner)
    return area, layout


def form(*rows: tuple[str, QWidget] | QWidget, parent: QWidget | None = None) -> QFormLayout:
    """Each row is a label and a field, or one widget across both."""
    layout = QFormLayout(parent)
    layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    layout.setVerticalSpacing(4)
    layout.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
    for row in rows:
        layout.addRow(*row if isinstance(row, tuple) else [row])
    return layout


def beside(*widgets: QWidget) -> QHBoxLayout:
    """The first takes the spare room."""
    layout = QHBoxLayout()
    layout.setSpacing(3)
    for position, widget in enumerate(widgets):
        layout.addWidget(widget, int(not position))
    return layout


def button(text: str, clicked: Callable[[], object]) -> QPushButton:
    made = QPushButton(text)
    made.clicked.connect(lambda: clicked())
    return made


def narrow(box: QComboBox) -> QComboBox:
    """A long entry must not widen the dock."""
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(3)
    return box


class CollapsibleSection(QToolButton):
    """Shows and hides a widget. QGIS's collapsible box loses half its title inside another box."""

    def __init__(self, title: str, content: QWidget) -> None:
        super().__init__(text=title, checkable=True, autoRaise=True)
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self._content = content
        self.toggled.connect(self._unfold)
        self._unfold(False)

    def _unfold(self, shown: bool) -> None:
        self.setArrowType(Qt.ArrowType.DownArrow if shown else Qt.ArrowType.RightArrow)
        self._content.setVisible(shown)


class Choice(QComboBox):
    """Shows labels, and gives the stable values behind them."""

    def __init__(self, labels: Mapping[str, str] | None = None) -> None:
        super().__init__()
        narrow(self).offer(labels or {})

    def offer(self, labels: Mapping[str, str]) -> None:
        value = self.value()
        self.clear()
        for name, label in labels.items():
            self.addItem(label, name)
        self.set_value(value)

    def value(self) -> str:
        return self.currentData() or ""

    def set_value(self, value: str | None) -> None:
        self.setCurrentIndex(max(self.findData(value), 0))


class Amount(QgsDoubleSpinBox):
    """With `unset`, 0 stands for no value and is shown as that text."""

    def __init__(
        self, limits: tuple[float, float], decimals: int, suffix: str = "", start: float = 0, unset: str = ""
    ) -> None:
        super().__init__()
        self.setDecimals(decimals)
        self.setRange(*limits)
        self.setSingleStep(1 if decimals < 2 else 0.01)
        self.setSuffix(suffix)
        self.setShowClearButton(bool(unset))
        self.setSpecialValueText(unset)
        self.setKeyboardTracking(not unset)
        self.setValue(start)


class Source(QWidget):
    """A layer of the project, or a file as it is."""

    changed = pyqtSignal()

    def __init__(self, kinds: QgsMapLayerProxyModel.Filters, endings: str = "") -> None:
        super().__init__()
        self._kinds = f"GeoTIFF ({endings});;* (*)" if endings else file_kinds()
        self.box, browse = narrow(QgsMapLayerComboBox()), QToolButton()
        self.box.setFilters(kinds)
        self.box.setAllowEmptyLayer(True)
        self.box.setCurrentIndex(0)
        self._value = self._file = ""
        self.box.activated.connect(self._chosen)
        self.box.layerChanged.connect(self._keep)
        browse.setText("…")
        browse.setToolTip(tr("Choose a file"))
        browse.clicked.connect(self._browse)
        self.setLayout(beside(self.box, browse))
        self.layout().setContentsMargins(0, 0, 0, 0)

    def value(self) -> str:
        """A layer's id or a path; "" once the layer has left the project."""
        return self._value if self._file_name() or self.layer() is not None else ""

    def layer(self) -> QgsVectorLayer:
        return QgsProject.instance().mapLayer(self._value)

    def set_value(self, value: str | None) -> None:
        self._value = value or ""
        if self._file_name():
            self._file = self._value
            self.box.setAdditionalItems([self._file_name()])
        self._keep()

    def _file_name(self) -> str:
        return Path(self._value).name if self.layer() is None and any(mark in self._value for mark in "/\\") else ""

    def _keep(self) -> None:
        """When its layer is removed, a combo box slides on to another. This one goes blank."""
        self.box.blockSignals(True)
        if self.layer() is not None:
            self.box.setLayer(self.layer())
        else:
            self.box.setCurrentIndex(self.box.count() - 1 if self._file_name() else 0)
        self.box.setToolTip(escape(self._value) if self._file_name() else "")
        self.box.blockSignals(False)

    def _chosen(self, index: int) -> None:
        layer = self.box.layer(index)
        self.set_value(self._file * bool(index) if layer is None else layer.id())
        self.changed.emit()

    def _browse(self) -> None:
        if path := QFileDialog.getOpenFileName(self, tr("Choose a file"), "", self._kinds)[0]:
            self.set_value(path)
            self.changed.emit()


class Text(QLabel):
    """Hidden while it is empty. What it is given is escaped, so a user's text stays text."""

    def __init__(self, text: str = "") -> None:
        super().__init__()
        self.setWordWrap(True)
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextBrowserInteraction)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.say(text)

    def say(self, *lines: str, fault: bool = False) -> None:
        self.setStyleSheet("border: 0 solid #d55e00; border-left-width: 4px; padding-left: 4px" if fault else "")
        self.show_html("<br>".join(escape(line) for line in lines if line))

    def show_html(self, html: str) -> None:
        self.setText(html)
        self.setHidden(not html)


def table_html(rows: Iterable[Iterable[str]], numbers: bool = False) -> str:
    align = ' align="right" style="padding-left: 8px; white-space: nowrap"' * numbers
    body = "".join(
        f"<tr><td>{escape(first)}&nbsp;</td>" + "".join(f"<td{align}>{escape(cell)}</td>" for cell in rest) + "</tr>"
        for first, *rest in rows
    )
    return f'<table width="100%" cellspacing="0" cellpadding="1">{body}</table>'


class Chart(QLabel):
    """Draws a chart at its own width and in the theme's ink, and only while it can be seen."""

    def __init__(self) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._make: Callable[[float, charts.Look], Figure] | None = None
        self._drawn: object = None
        self._timer = QTimer(self, singleShot=True, interval=20)
        self._timer.timeout.connect(self.draw)

    def show_chart(self, make: Callable[[float, charts.Look], Figure] | None) -> None:
        self._make, self._drawn = make, None
        self._timer.start() if make else self.clear()

    def event(self, event: QEvent) -> bool:
        kinds = type(event).Type
        if event.type() in (kinds.Resize, kinds.Show, kinds.PaletteChange) and hasattr(self, "_timer"):
            self._timer.start()
        return super().event(event)

    def draw(self) -> None:
        wanted = self.width(), self.palette().color(QPalette.ColorRole.WindowText).name()
        if self._make is not None and self.isVisible() and wanted != self._drawn:
            self._drawn, dpi, image = wanted, max(self.logicalDpiX(), 90), QPixmap()
            chart = self._make(max(self.width(), 200) / dpi, charts.Look(wanted[1], "none"))
            image.loadFromData(charts.as_png(chart, dpi * self.devicePixelRatioF()))
            image.setDevicePixelRatio(self.devicePixelRatioF())
            self.setPixmap(image)
