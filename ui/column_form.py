"""Shows the columns and units that were recognised, and lets the user choose others."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem
from qgis.gui import QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QWidget

from ..core.inventory.column_choices import recognised
from ..core.vocabulary.findings import Findings
from ..core.vocabulary.language import tr
from ..core.vocabulary.options import UNIT_CHOICES
from ..core.vocabulary.roles import role_names
from ..core.vocabulary.table_reading import unit_beside, unit_words
from ..core.vocabulary.types import Parameters
from .widgets import Amount, Choice, beside, form, narrow

_UNITS = {"DBH": "DBH_UNIT", "HEIGHT": "HEIGHT_UNIT", "WOOD_DENSITY": "DENSITY_UNIT", "PLOT_AREA_FIELD": "AREA_UNIT"}
_NOT_USED = "\t"  # no header is a tab


def _labels() -> dict[str, str]:
    return {
        "TREE_PLOT_ID": tr("Tree's plot"),
        "DBH": tr("Diameter"),
        "HEIGHT": tr("Height"),
        "SPECIES": tr("Species"),
        "FAMILY": tr("Family"),
        "WOOD_DENSITY": tr("Wood density"),
        "COUNT": tr("Stems"),
        "TREE_AREA": tr("Sampled area"),
        "STATUS": tr("Live or dead"),
        "AGE": tr("Age"),
        "PLOT_ID": tr("Plot id"),
        "PLOT_AREA_FIELD": tr("Plot area"),
        "FOREST_TYPE_FIELD": tr("Forest type"),
        "PLOT_ECOREGION": tr("Eco-region"),
        "X_FIELD": "X",
        "Y_FIELD": "Y",
    }


class ColumnForm(QWidget):
    """`chosen` holds what the user set, by parameter; all else is left to the algorithm."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.chosen: Parameters = {}
        self._ignored: dict[str, str] = {}  # parameter -> the header that it must not find
        self._found: dict[str, str] = {}
        self.boxes = {name: Choice() for name in [*_labels(), *_UNITS.values()]}
        self.subplots = Amount((0, 1000), 0, unset=tr("none"))
        self.crs = QgsProjectionSelectionWidget()
        self.crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.crs.setNotSetText(tr("degrees"))
        narrow(self.crs.findChild(QComboBox))
        layout = form(parent=self)
        layout.setContentsMargins(0, 0, 0, 0)
        for name, label in _labels().items():
            row = beside(*(self.boxes[part] for part in (name, _UNITS.get(name)) if part))
            if name in _UNITS:
                row.setStretch(0, 3)
                row.setStretch(1, 2)
            layout.addRow(label, row)
        layout.addRow(tr("X and Y are in"), self.crs)
        layout.addRow(tr("Subplots"), self.subplots)
        for name, box in self.boxes.items():
            box.activated.connect(lambda _, name=name: self._set(name, self.boxes[name].value()))
        self.subplots.valueChanged.connect(lambda value: self._set("SUBPLOTS", int(value)))
        self.crs.crsChanged.connect(lambda crs: self._set("CRS", crs.authid() or crs.toWkt()))

    def _set(self, name: str, value: object) -> None:
        if value == _NOT_USED:
            self._ignored.setdefault(name, self._found.get(name, ""))
        else:
            self._ignored.pop(name, None)
        self.chosen = {key: kept for key, kept in {**self.chosen, name: value}.items() if kept and kept != _NOT_USED}
        self.changed.emit()

    def choose_crs(self, code: str) -> None:
        self.crs.blockSignals(True)
        self.crs.setCrs(QgsCoordinateReferenceSystem(code))
        self.crs.blockSignals(False)
        self._set("CRS", code)

    def parameters(self) -> Parameters:
        ignored = ";".join(header.replace(";", " ") for header in self._ignored.values() if header)
        return {**self.chosen, **({"IGNORE": ignored} if ignored else {})}

    def state(self) -> Parameters:
        return {"chosen": self.chosen, "ignored": self._ignored}

    def restore(self, state: Parameters) -> None:
        self.blockSignals(True)
        self.subplots.setValue(state.get("chosen", {}).get("SUBPLOTS", 0))
        self.crs.setCrs(QgsCoordinateReferenceSystem(state.get("chosen", {}).get("CRS", "")))
        self.blockSignals(False)
        self.chosen, self._ignored = dict(state.get("chosen", {})), dict(state.get("ignored", {}))
        self.show_findings(Findings())

    def show_findings(self, findings: Findings) -> list[str]:
        """Gives lines that sum them up: the columns that were used, and the others."""
        found, labels, said = recognised(findings), _labels(), []
        for name, column in ((name, column) for name, column in found.items() if name in labels):
            own = self.chosen.get(name)
            self._found[name] = "" if own else column.header
            first = (
                tr("{header} (found)", header=column.header)
                if column.header and not own
                else tr("(detect)")
                if own
                else "–"
            )
            headers = {header: header for header in [*column.headers, *filter(None, [own])]}
            self.boxes[name].offer({"": first, _NOT_USED: tr("(do not use)"), **headers})
            self.boxes[name].set_value(_NOT_USED if name in self._ignored else own)
            if unit := _UNITS.get(name):
                shown = (
                    unit_words(column.use.unit)
                    if column.use and column.use.unit and unit not in self.chosen
                    else tr("(detect)")
                )
                self.boxes[unit].offer(
                    {"": shown, **{choice: unit_words(choice) for choice in UNIT_CHOICES[unit.lower()][1:]}}
                )
                self.boxes[unit].set_value(self.chosen.get(unit))
            if column.use:
                said.append(f"{labels[name]}: {column.header}" + unit_beside(column.use))
        # Roles that the form has no box for, such as a column of notes.
        boxed = {column.header for name, column in found.items() if name in labels}
        reading = findings.reading
        for use in (use for table in reading.tables.values() for use in table.uses.values() if use.header not in boxed):
            said.append(f"{role_names()[use.role].capitalize()}: {use.header}{unit_beside(use)}")
        unused = [header for table in reading.tables.values() for header in reading.unused(table)]
        lines = ["; ".join(dict.fromkeys(said)), tr("Not used: {columns}", columns=", ".join(unused))]
        return lines[: 1 + bool(unused and said)]
