"""The rows of a sheet for Qt's views. A cell is turned into text only when it is drawn."""

from __future__ import annotations

from collections.abc import Callable
from html import escape

import numpy as np
from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt
from qgis.PyQt.QtGui import QColor, QFont

from ...core.review.sheets import SheetView
from ...core.vocabulary.language import tr

DOUBTFUL, CORRECTED = QColor(230, 159, 0, 90), QColor(86, 180, 233, 90)
_GREY_TEXT, _GREY_ROW = QColor(128, 128, 128), QColor(128, 128, 128, 40)
_Role = Qt.ItemDataRole


class SheetModel(QAbstractTableModel):
    """Column 0 holds the notes, and the sheet's columns follow. `rows` are those of the sheet that are shown."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.sheet: SheetView | None = None
        self.on_screen: Callable[[str], str] = str
        self.rows = np.zeros(0, dtype=np.int64)

    def show_rows(self, sheet: SheetView | None, rows: np.ndarray) -> None:
        self.beginResetModel()
        self.sheet, self.rows = sheet, rows
        self.endResetModel()

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return len(self.rows)

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return 0 if self.sheet is None else len(self.sheet.headers) + 1

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> object:
        if self.sheet is None or role != _Role.DisplayRole:
            return None
        if orientation == Qt.Orientation.Vertical:
            return str(self.sheet.lines[self.rows[section]]) if section < len(self.rows) else None
        return [tr("Note"), *self.sheet.headers, ""][min(section, self.columnCount())]

    def data(self, index: QModelIndex, role: int = _Role.DisplayRole) -> object:
        sheet = self.sheet
        if sheet is None or not index.isValid():
            return None
        row, header = int(self.rows[index.row()]), sheet.headers[index.column() - 1] if index.column() else None
        now = None if header is None else sheet.corrected.get((row, header))
        if role == _Role.DisplayRole:
            return (
                self.on_screen(sheet.note(row))
                if header is None
                else sheet.cell(row, header) + ("" if now is None else f" → {now}")
            )
        if role == _Role.ToolTipRole and sheet.note(row):
            return f"<p>{escape(self.on_screen(sheet.note(row)))}</p>"
        if role == _Role.ForegroundRole and sheet.left_out[row]:
            return _GREY_TEXT
        if role == _Role.BackgroundRole:
            marked = CORRECTED if now is not None else DOUBTFUL if header in sheet.doubtful_headers(row) else None
            return marked or (_GREY_ROW if sheet.left_out[row] else None)
        if role == _Role.FontRole and sheet.left_out[row]:
            return QFont(QFont().family(), -1, -1, True)
        return None
