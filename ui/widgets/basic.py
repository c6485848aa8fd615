"""Small widgets that the tabs share."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from html import escape

from matplotlib.figure import Figure
from qgis.gui import QgsDoubleSpinBox, QgsScrollArea
from qgis.PyQt.QtCore import QEvent, QObject, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QMouseEvent, QPalette, QPixmap
from qgis.PyQt.QtWidgets import (
    QApplication,
    QComboBox,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from ...core.reports import charts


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
    made.setAutoDefault(False)
    made.clicked.connect(lambda: clicked())
    return made


def narrow(box: QComboBox) -> QComboBox:
    """A long entry must not widen the dock."""
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(3)
    _WheelGuard(box)
    return box


class _WheelGuard(QObject):
    """The mouse wheel scrolls the page, unless the control has the focus."""

    def __init__(self, control: QWidget) -> None:
        super().__init__(control)
        control.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        control.installEventFilter(self)

    def eventFilter(self, control: QWidget, event: QEvent) -> bool:
        unwanted = event.type() == QEvent.Type.Wheel and not control.hasFocus()
        if unwanted:
            event.ignore()
        return unwanted


def column(*widgets: QWidget | QLayout, parent: QWidget | None = None) -> QVBoxLayout:
    layout = QVBoxLayout(parent)
    layout.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        layout.addLayout(widget) if isinstance(widget, QLayout) else layout.addWidget(widget)
    return layout


class WrappingButton(QPushButton):
    """Its text wraps, which that of a plain button does not."""

    def __init__(self, text: str, title: str = "") -> None:
        super().__init__()
        label = Text()
        label.show_html(f"<b>{escape(title)}</b><br>" * bool(title) + escape(text))
        label.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setAccessibleName(title or text)
        self.setAutoDefault(False)
        column(label, parent=self).setContentsMargins(8, 4, 8, 4)
        label.show()
        policy = QSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Minimum)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)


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
    def __init__(self, limits: tuple[float, float], decimals: int, suffix: str, start: float) -> None:
        super().__init__()
        self.setDecimals(decimals)
        self.setRange(*limits)
        self.setSingleStep(1 if decimals < 2 else 0.01)
        self.setSuffix(suffix)
        self.setShowClearButton(False)
        self.setValue(start)
        _WheelGuard(self)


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
        shown = [escape(line) for line in lines if line]
        spaced = fault and len(shown) > 1
        self.show_html(
            "".join(f'<p style="margin: 3px 0">{line}</p>' for line in shown) if spaced else "<br>".join(shown)
        )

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

    clicked = pyqtSignal(object, float, float)  # the figure, and the place as shares of its width and height

    def __init__(self) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._make: Callable[[float, charts.Look], Figure] | None = None
        self._drawn: object = None
        self.figure: Figure | None = None
        self._timer = QTimer(self, singleShot=True, interval=20)
        self._timer.timeout.connect(self.draw)

    def show_chart(self, make: Callable[[float, charts.Look], Figure] | None) -> None:
        self._make, self._drawn, self.figure = make, None, None
        self._timer.start() if make else self.clear()

    def event(self, event: QEvent) -> bool:
        kinds = type(event).Type
        if event.type() in (kinds.Resize, kinds.Show, kinds.PaletteChange) and hasattr(self, "_timer"):
            self._timer.start()
        return super().event(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self.figure is not None:
            width = self.pixmap().width() / self.devicePixelRatioF()
            self.clicked.emit(self.figure, event.pos().x() / width, 1 - event.pos().y() / self.height())

    def draw(self) -> None:
        wanted = self.width(), self.palette().color(QPalette.ColorRole.WindowText).name()
        if self._make is not None and self.isVisible() and wanted != self._drawn:
            self._drawn, dpi, image = wanted, max(self.logicalDpiX(), 90), QPixmap()
            chart = self.figure = self._make(max(self.width(), 200) / dpi, charts.Look(wanted[1], "none"))
            image.loadFromData(charts.as_png(chart, dpi * self.devicePixelRatioF()))
            image.setDevicePixelRatio(self.devicePixelRatioF())
            self.setPixmap(image)
