"""The two lists above each column: its role, and its unit."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QTableView, QWidget

from ...core.review.columns import role_choices, unit_choices
from ...core.review.sheets import SheetView
from ...core.vocabulary.language import tr
from ...core.vocabulary.roles import role_names
from ...core.vocabulary.table_reading import ASSUMED, GIVEN, VALUES, Use, basis_words, unit_words
from ..widgets.basic import Choice

AUTOMATIC = "\t"  # no role is a tab
_ASSUMED_LOOK = "QComboBox { background: #ffe3a3; color: black; }"
_UNUSED_LOOK = "QComboBox { color: gray; }"


class RoleBar(QWidget):
    """It lies above `view`, and moves its lists as the view scrolls."""

    chosen = pyqtSignal(str, object)  # the header, and its meaning as `with_choice` takes it

    def __init__(self, view: QTableView) -> None:
        super().__init__()
        self._view, self._inner = view, QWidget(self)
        self.roles: dict[str, Choice] = {}
        self.units: dict[str, Choice] = {}
        self._table, self._line = "", Choice().sizeHint().height()
        self.setFixedHeight(2 * self._line + 2)
        view.horizontalScrollBar().valueChanged.connect(self.arrange)
        view.horizontalHeader().sectionResized.connect(self.arrange)
        view.horizontalHeader().geometriesChanged.connect(self.arrange)

    def show_sheet(self, sheet: SheetView, given: dict[str, str], is_whole: bool) -> None:
        """`given` has the user's own choices by header. A run that stopped is not `is_whole`, and has left columns undecided."""
        if (sheet.id, sheet.headers) != (self._table, list(self.roles)):
            self._build(sheet)
        for header, box in self.roles.items():
            role, _, unit = given.get(header, "").partition(":")
            use = sheet.use_of(header)
            if header in given and (use is None or use.role != role or (unit and not use.unit)):
                use = Use(header, role, unit, GIVEN)
            self._show_use(box, self.units[header], use or Use(header, "" if is_whole else AUTOMATIC, basis=""))
        self.arrange()

    def _build(self, sheet: SheetView) -> None:
        for box in (*self.roles.values(), *self.units.values()):
            box.hide()
            box.deleteLater()
        offered = {"": tr("Not used"), AUTOMATIC: tr("(detect)"), **role_choices(sheet.id)}
        self._table, self.roles, self.units = sheet.id, {}, {}
        for header in sheet.headers:
            role, unit = self.roles[header], self.units[header] = Choice(offered), Choice()
            role.activated.connect(lambda _, header=header: self._role_chosen(header))
            unit.activated.connect(lambda _, header=header: self._unit_chosen(header))
            for box in (role, unit):
                box.setParent(self._inner)
                box.setMaxVisibleItems(20)
                box.view().setMinimumWidth(self.fontMetrics().height() * (16 if box is role else 9))
            role.show()

    def _show_use(self, role: Choice, unit: Choice, use: Use) -> None:
        if role.findData(use.role) < 0:
            role.addItem(role_names()[use.role].capitalize(), use.role)
        role.set_value(use.role)
        role.setStyleSheet(_ASSUMED_LOOK if use.basis == VALUES else "" if use.role.strip() else _UNUSED_LOOK)
        basis = basis_words().get(use.basis)
        role.setToolTip(f"{role.currentText()}. " + (tr("This is based on {basis}.", basis=basis) if basis else ""))
        units = {**unit_choices(use.role), **({use.unit: unit_words(use.unit)} if use.unit else {})}
        is_assumed = use.basis in (ASSUMED, VALUES) and bool(use.unit)
        if is_assumed:  # the unit is also offered without the mark, so that the user can confirm it
            units = {"": tr("{unit} (assumed)", unit=units[use.unit]), **units}
        unit.offer(units if use.unit else {"": tr("(detect)"), **units})
        unit.set_value("" if is_assumed else use.unit)
        unit.setStyleSheet(_ASSUMED_LOOK * is_assumed)
        unit.setToolTip(use.detail)
        unit.setVisible(bool(unit_choices(use.role)))

    def _role_chosen(self, header: str) -> None:
        role = self.roles[header].value()
        self.chosen.emit(header, None if role == AUTOMATIC else role)

    def _unit_chosen(self, header: str) -> None:
        self.chosen.emit(header, f"{self.roles[header].value()}:{self.units[header].value()}".rstrip(":"))

    def arrange(self, *_: object) -> None:
        view, port = self._view, self._view.viewport()
        self._inner.setGeometry(port.x(), 0, port.width(), self.height())
        self._inner.setAttribute(Qt.WidgetAttribute.WA_NoSystemBackground)
        for position, header in enumerate(self.roles, 1):
            left, width = view.columnViewportPosition(position), view.columnWidth(position) - 1
            self.roles[header].setGeometry(left, 0, width, self._line)
            self.units[header].setGeometry(left, self._line + 1, width, self._line)
