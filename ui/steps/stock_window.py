"""The window in which the user fills in a carbon stock for each class of the two maps."""

from __future__ import annotations

from pathlib import Path

import pandas as pd
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QDialog,
    QDialogButtonBox,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ...core.review.stock_form import StockRow, is_no_data, stock_rows, write_stocks
from ...core.vocabulary.errors import InputError
from ...core.vocabulary.language import figure, tr
from ..widgets.basic import Choice, Text, button, form

_TYPED = _NAME, _STOCK, _ERROR, _FOREST = 1, 4, 5, 6  # the columns in which the user types


class StockWindow(QDialog):
    """It writes `path` when it is accepted."""

    def __init__(
        self, parent: QWidget, classes: pd.DataFrame, known: dict[str, StockRow], unit: str, path: Path
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Carbon stocks of the classes"))
        unmapped = is_no_data(classes, known)
        classes = classes[~unmapped]
        self.path, self.fault, self.table = path, Text(), QTableWidget(len(classes), 7)
        self.unit = Choice({"c_tha": tr("t of carbon per ha"), "co2e_tha": tr("t CO2e/ha")})
        self.unit.set_value(unit)
        self.table.setHorizontalHeaderLabels(
            [
                tr("Class"),
                tr("Name"),
                tr("Earlier map (ha)"),
                tr("Later map (ha)"),
                tr("Carbon stock"),
                tr("Standard error"),
                tr("Forest (yes or no)"),
            ]
        )
        for row, (code, first, second) in enumerate(classes.itertuples(index=False)):
            own = known.get(code, StockRow(code, "", "", ""))
            for position, text in enumerate(
                [code, own.name, figure(first, 0), figure(second, 0), own.stock, own.error, own.forest]
            ):
                item = QTableWidgetItem(text)
                if position not in _TYPED:
                    item.setFlags(Qt.ItemFlag.ItemIsEnabled)
                self.table.setItem(row, position, item)
        self.table.verticalHeader().hide()
        self.table.resizeColumnsToContents()
        self.table.setColumnWidth(_NAME, self.fontMetrics().height() * 14)
        self.table.horizontalHeader().setStretchLastSection(True)
        self.table.setCurrentCell(0, _STOCK)
        paste = QAction(self, shortcut=QKeySequence(QKeySequence.StandardKey.Paste))
        paste.triggered.connect(lambda: self._paste())
        self.addAction(paste)
        self.paste = button(tr("Paste from a spreadsheet"), self._paste)
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.buttons.addButton(self.paste, QDialogButtonBox.ButtonRole.ResetRole)
        self.buttons.accepted.connect(self._save)
        self.buttons.rejected.connect(self.reject)
        about = tr(
            "Enter the carbon stock of each class, above and below ground together. Enter 0 for a class without "
            "trees. A class whose stock is empty is left out of the totals, and the report gives its area."
        )
        layout = QVBoxLayout(self)
        layout.addWidget(Text(about))
        layout.addWidget(
            Text(tr("The code 0 is not listed, because it seems to mark cells without data.") * bool(unmapped.any()))
        )
        layout.addLayout(form((tr("The stocks are in"), self.unit)))
        for widget in (self.table, self.fault, self.buttons):
            layout.addWidget(widget)
        self.resize(self.fontMetrics().height() * 58, self.fontMetrics().height() * 30)
        self.table.setFocus()

    def _paste(self) -> None:
        """From the current cell downwards and to the right."""
        lines, top, left = (
            QApplication.clipboard().text().splitlines(),
            self.table.currentRow(),
            self.table.currentColumn(),
        )
        for row, line in zip(range(max(top, 0), self.table.rowCount()), lines):
            for position, text in enumerate(line.split("\t"), left):
                if position in _TYPED:
                    self.table.item(row, position).setText(text.strip())

    def _save(self) -> None:
        self.table.setCurrentItem(None)  # it ends the typing in a cell
        texts = [[self.table.item(row, at).text() for at in (0, *_TYPED)] for row in range(self.table.rowCount())]
        try:
            write_stocks(self.path, stock_rows(texts), self.unit.value())
        except (InputError, OSError) as error:
            return self.fault.say(str(error), fault=True)
        self.accept()
