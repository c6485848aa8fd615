"""Asks for the reason of a correction, and for the new value if there is one."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QLineEdit, QWidget

from ...core.vocabulary.language import tr
from ..widgets.basic import Text, form


class EditDialog(QDialog):
    """With `value`, a cell is corrected. `alike` is the number of rows that have the same value in its column."""

    def __init__(self, parent: QWidget, what: str, value: str | None = None, alike: int = 1, reason: str = "") -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Correction"))
        self.now, self.reason = QLineEdit(value or "", self), QLineEdit(reason)
        self.all_rows = QCheckBox(tr("Change all {count:,} rows that have this value", count=alike), self)
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.reason.setPlaceholderText(tr("A reason is required. The report lists it."))
        form(
            Text(what),
            *([] if value is None else [(tr("New value"), self.now)]),
            self.all_rows,
            (tr("Reason"), self.reason),
            Text(tr("Your file is not changed. You can undo the correction later.")),
            self.buttons,
            parent=self,
        )
        self.now.setHidden(value is None)
        self.now.selectAll()
        self.all_rows.setHidden(alike < 2)
        self.all_rows.setChecked(bool(reason) and alike > 1)
        self.reason.textChanged.connect(self._check)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.setMinimumWidth(self.fontMetrics().height() * 28)
        (self.reason if value is None else self.now).setFocus()
        self._check()

    def _check(self) -> None:
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(bool(self.reason.text().strip()))
