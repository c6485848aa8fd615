"""A form that is made from declared parameters, so that it cannot drift from the tools."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem
from qgis.gui import QgsFileWidget, QgsProjectionSelectionDialog
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QLabel, QLineEdit, QWidget

from ...core.inventory.ids import alphabetical
from ...core.parameters.choices import choice_labels
from ...core.parameters.spec import Parameter
from ...core.regions.crs_hints import province_zones
from ...core.review.typed_numbers import number_text, typed_number
from ...core.vocabulary.errors import InputError
from ...core.vocabulary.language import tr
from ...core.vocabulary.options import LARGEST_PLOT_HA
from ...core.vocabulary.types import Parameters
from .basic import Choice, beside, form
from .sources import RASTERS, TABLES, Source, SourceList

_HECTARES = {"ha": 1.0, "m2": 0.0001}
_OTHER = "\t"  # no code of a coordinate system is a tab


class Number(QLineEdit):
    """A spin box would read 0,05 as 5 where the comma separates thousands. This field says what is wrong instead."""

    changed = pyqtSignal()

    def __init__(self, whole: bool = False, unset: str = "") -> None:
        super().__init__(placeholderText=unset)
        self._whole, self.fault = whole, ""
        self._number: float | None = None
        self.textEdited.connect(self._typed)

    def _typed(self, text: str) -> None:
        try:
            self._number, self.fault = typed_number(text), ""
        except InputError as error:
            self._number, self.fault = None, str(error)
        if self._whole and self._number is not None:
            self._number, self.fault = (
                (None, tr("Enter a whole number.")) if self._number % 1 else (int(self._number), "")
            )
        self.setStyleSheet("background: #ffd0c0; color: black" * bool(self.fault))
        self.changed.emit()

    def number(self) -> float | None:
        return self._number

    def set_value(self, value: float | None) -> None:
        if value != self._number and not (self.fault and self.isVisible()):
            self._number, self.fault = value, ""
            self.setStyleSheet("")
            self.setText(number_text(value))


class PlotArea(QWidget):
    """In hectares or square metres. A number that is too large for hectares is in square metres."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.amount, self.unit = Number(unset=tr("from the data")), Choice({"ha": "ha", "m2": "m²"})
        self.setLayout(beside(self.amount, self.unit))
        self.layout().setContentsMargins(0, 0, 0, 0)
        self.amount.changed.connect(self._typed)
        self.unit.activated.connect(lambda _: self.changed.emit())

    def _typed(self) -> None:
        if (self.amount.number() or 0) > LARGEST_PLOT_HA:
            self.unit.set_value("m2")
        self.changed.emit()

    def value(self) -> float | None:
        return round((self.amount.number() or 0) * _HECTARES[self.unit.value()], 8) or None

    def set_value(self, hectares: float | None) -> None:
        if hectares != self.value():
            self.amount.set_value(hectares and round(hectares / _HECTARES[self.unit.value()], 4))


class Zone(Choice):
    """The VN-2000 zone of a province, or any other coordinate system."""

    changed = pyqtSignal()
    _code = ""

    def __init__(self) -> None:
        super().__init__()
        self._zones = sorted(province_zones(), key=lambda zone: alphabetical(zone.label))
        self.addItem(tr("degrees, or the layer's CRS"), "")
        self.addItem(tr("Another coordinate system…"), _OTHER)
        for zone in self._zones:
            self.addItem(zone.label, zone.code)
        self.activated.connect(self._chosen)

    def _chosen(self) -> None:
        code = self.currentData()
        if code == _OTHER:
            dialog = QgsProjectionSelectionDialog(self)
            code = (dialog.crs().authid() or dialog.crs().toWkt()) if dialog.exec() else self._code
        self.set_value(code)
        self.changed.emit()

    def value(self) -> str:
        return self._code

    def set_value(self, value: str | None) -> None:
        """Several provinces share a zone, so a code alone is shown by the zone's name."""
        self._code = value or ""
        if self.currentData() != self._code:
            if self._code and self.findData(self._code) != 1:
                name = next((zone.name for zone in self._zones if zone.code == self._code), "")
                self.insertItem(
                    1, name or QgsCoordinateReferenceSystem(self._code).userFriendlyIdentifier(), self._code
                )
            self.setCurrentIndex(int(bool(self._code)))


class _Field:
    """One parameter's widget. A value that is the default is given as None."""

    def __init__(self, parameter: Parameter) -> None:
        self.parameter, kind, name = parameter, parameter.kind, parameter.name
        self.widget: Any
        if kind in ("table", "raster", "rasters"):
            both = name in ("MAP_FROM", "MAP_TO")
            self.widget = Source(TABLES | RASTERS if both else TABLES if kind == "table" else RASTERS)
        elif kind in ("number", "whole"):
            self.widget = PlotArea() if name == "PLOT_AREA" else Number(kind == "whole", str(parameter.default or ""))
        elif kind == "choice":
            self.widget = Choice(choice_labels(parameter))
        else:
            kinds = {"tables": SourceList, "crs": Zone, "switch": QCheckBox, "file": QgsFileWidget}
            self.widget = kinds.get(kind, QLineEdit)()
        if kind == "number_table":
            self.widget.setPlaceholderText(", ".join(parameter.choices) + ", …")
        signals = ("changed", "fileChanged", "activated", "textEdited", "clicked")
        self.changed = next(getattr(self.widget, signal) for signal in signals if hasattr(self.widget, signal))
        self.widget.setToolTip(f"<p>{escape(parameter.about)}</p>")

    def value(self) -> object:
        readers = ("number", "value", "filePath", "isChecked", "text")
        value = next(getattr(self.widget, reader) for reader in readers if hasattr(self.widget, reader))()
        if self.parameter.kind == "rasters":
            return [value] if value else None
        is_default = value == self.parameter.default and not isinstance(self.widget, Number)
        return None if is_default else value

    def show(self, value: Any) -> None:
        if isinstance(self.widget, Number):  # its default shows while it is empty
            return self.widget.set_value(value)
        value = self.parameter.default if value is None else value
        value = next(iter(value or ()), "") if self.parameter.kind == "rasters" else value
        if isinstance(self.widget, QCheckBox):
            self.widget.setChecked(bool(value))
        elif type(self.widget) in (QLineEdit, QgsFileWidget):
            text = ", ".join(map(str, value)) if isinstance(value, list) else str(value or "")
            if text != (self.value() or ""):
                (self.widget.setText if isinstance(self.widget, QLineEdit) else self.widget.setFilePath)(text)
        else:
            self.widget.set_value(value)


def fault_in(widget: QWidget) -> str:
    """What is wrong with a number that is typed in a visible field."""
    return next((one.fault for one in widget.findChildren(Number) if one.fault and one.isVisibleTo(widget)), "")


class Fields(QWidget):
    """A field stays in place for as long as it is shown, so that typing in it is not interrupted."""

    edited = pyqtSignal(str, object)

    def __init__(self) -> None:
        super().__init__()
        self._fields: dict[str, _Field] = {}
        self._showing = False
        self._form = form(parent=self)
        self._form.setContentsMargins(0, 0, 0, 0)

    def __getitem__(self, name: str) -> Any:
        return self._fields[name].widget

    def names(self) -> list[str]:
        return list(self._fields)

    def show_fields(self, parameters: Sequence[Parameter], values: Parameters, files: Iterable[str] = ()) -> None:
        self._showing, wanted = True, [parameter.name for parameter in parameters]
        for name in [name for name in self._fields if name not in wanted]:
            row = self._form.takeRow(self._fields.pop(name).widget)
            for item in (row.labelItem, row.fieldItem):
                item.widget().hide()
                item.widget().deleteLater()
        for position, parameter in enumerate(parameters):
            if parameter.name not in self._fields:
                own = self._fields[parameter.name] = _Field(parameter)
                own.changed.connect(
                    lambda *_, own=own: self._showing or self.edited.emit(own.parameter.name, own.value())
                )
                self._form.insertRow(position, QLabel(parameter.label, toolTip=own.widget.toolTip()), own.widget)
            if isinstance(self[parameter.name], Source):
                self[parameter.name].offer(files)
            self._fields[parameter.name].show(values.get(parameter.name))
        self.setVisible(bool(parameters))
        self._showing = False
