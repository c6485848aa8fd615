"""The data window: one sheet at a time, with its roles, its notes and the buttons that correct it."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QCheckBox,
    QDialog,
    QGridLayout,
    QHBoxLayout,
    QTableView,
    QVBoxLayout,
    QWidget,
)

from ...core.review import edits
from ...core.review.columns import meanings_of
from ...core.review.sheets import SheetView
from ...core.vocabulary.language import tr
from ...core.vocabulary.table_reading import Use
from ..runs.job_runner import Ran
from ..runs.work import Work
from ..widgets.basic import Choice, Text, button, scrolling
from ..widgets.question_cards import QuestionCards
from .edit_dialog import EditDialog
from .role_bar import RoleBar
from .sheet_model import SheetModel

_ALL, _NOTED, _PLOT = "", "noted", "plot"
_ROWS_THAT_SET_WIDTHS = 30
_SHARE_OF_THE_ROWS = 0.72  # of the window's width; the notes have the rest
_MAIN_ROLES = ("plot", "dbh", "height", "species", "status")


def _rank(use: Use | None) -> int:
    return (
        len(_MAIN_ROLES) + (use is None) if use is None or use.role not in _MAIN_ROLES else _MAIN_ROLES.index(use.role)
    )


class DataWindow(QDialog):
    """It changes nothing itself: the panel takes its signals, checks the data again, and shows the new run."""

    meaningChosen = pyqtSignal(object, str, object)  # the sheet, the header, and its meaning
    editMade = pyqtSignal(str, object)  # the id of the table, and the edit
    editUndone = pyqtSignal(object)
    plotWanted = pyqtSignal(int)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(tr("Forest Carbon: your data"))
        self._ran: Ran | None = None
        self._work, self._plot = Work(), ""
        self._order: list[int] = []  # of the columns on the screen
        self.dialog: EditDialog | None = None
        self.model, self.view, self.notes = SheetModel(self), QTableView(), QTableView()
        self.tables, self.filter, self.made = Choice(), Choice(), Choice()
        self.summary, self.refusal, self.row_note, self.cards = Text(), Text(), Text(), QuestionCards()
        self.bar, self.used_first = RoleBar(self.view), QCheckBox(tr("Used columns first"))
        self.used_first.clicked.connect(lambda _: self._order_columns())
        self.correct = button(tr("Correct the value…"), self._correct)
        self.drop_rows = button(tr("Leave out the rows…"), self._leave_out_rows)
        self.drop_plot = button(tr("Leave out the plot…"), self._leave_out_plot)
        self.undo = button(tr("Undo"), lambda: self.editUndone.emit(self._edits()[self.made.currentIndex()]))
        self._set_up_views()
        self._lay_out()
        self.tables.activated.connect(lambda _: self._show_sheet())
        self.filter.activated.connect(lambda _: self._show_sheet())
        self.bar.chosen.connect(lambda header, meaning: self.meaningChosen.emit(self.model.sheet, header, meaning))

    def _set_up_views(self) -> None:
        line = self.fontMetrics().height()
        for view in (self.view, self.notes):
            view.setModel(self.model)
            view.setWordWrap(False)
            view.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
            view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
            view.verticalHeader().setDefaultSectionSize(line + 5)
            view.horizontalHeader().setHighlightSections(False)
            view.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self.notes.setSelectionModel(self.view.selectionModel())
        self.notes.verticalHeader().hide()
        self.notes.horizontalHeader().setStretchLastSection(True)
        self.view.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.view.verticalScrollBar().valueChanged.connect(self.notes.verticalScrollBar().setValue)
        self.notes.verticalScrollBar().valueChanged.connect(self.view.verticalScrollBar().setValue)
        self.view.selectionModel().selectionChanged.connect(lambda *_: self._selected())
        self.view.doubleClicked.connect(lambda _: self.correct.click())

    def _lay_out(self) -> None:
        self._asking, inside = scrolling()
        inside.addWidget(self.cards)
        inside.addWidget(self.refusal)
        inside.addStretch()
        self._asking.setFixedHeight(self.fontMetrics().height() * 7)
        top, grid, bottom, layout = QHBoxLayout(), QGridLayout(), QHBoxLayout(), QVBoxLayout(self)
        top.addWidget(self.tables, 3)
        top.addWidget(self.filter, 1)
        top.addWidget(self.used_first)
        key = Text(tr("Yellow marks an assumption or a doubtful value. Grey rows are not counted."))
        for position, widget in enumerate((self.bar, key, self.view, self.notes)):
            grid.addWidget(widget, *divmod(position, 2))
        grid.setSpacing(2)
        grid.setRowStretch(1, 1)
        grid.setColumnStretch(0, 3)
        grid.setColumnStretch(1, 1)
        for widget in (self.correct, self.drop_rows, self.drop_plot, self.made, self.undo):
            bottom.addWidget(widget, int(widget is self.made))
        self.done_button = button(tr("Close"), self.close)
        bottom.addWidget(self.done_button)
        layout.addLayout(top)
        layout.addWidget(self.summary)
        layout.addWidget(self._asking)
        layout.addLayout(grid, 1)
        layout.addWidget(self.row_note)
        layout.addLayout(bottom)
        screen = self.screen().availableGeometry()
        self.resize(min(int(screen.width() * 0.92), 1500), min(int(screen.height() * 0.82), 800))

    def _edits(self) -> list[edits.Edit]:
        return (self._work.data.edits + self._work.report.edits)[::-1]

    def show_busy(self) -> None:
        self.summary.setEnabled(False)

    def show_run(self, ran: Ran, work: Work, on_screen: Callable[[str], str]) -> None:
        """If the run could read nothing, the sheets of the run before stay, so that a choice can be taken back."""
        if self._work is not work:
            self._plot, self.model.sheet = "", None
            self.filter.set_value(_ALL)
        if ran.review.sheets or self._work is not work:
            self._ran = ran
        self._work, is_stopped = work, bool(ran.questions or not ran.results)
        self.model.on_screen = on_screen
        self.summary.setEnabled(True)
        self.summary.say("" if is_stopped else ran.review.summary or ran.headline)
        self.cards.show_questions(ran.questions, on_screen)
        self.refusal.say(*map(on_screen, ran.refusal), fault=True)
        self._asking.setVisible(is_stopped)
        self.tables.offer({sheet.address: sheet.title for sheet in self._sheets()})
        made = {str(number): f"{edit.label} {edit.reason}".strip() for number, edit in enumerate(self._edits())}
        self.made.clear()
        self.made.offer(made or {"": tr("No corrections have been made.")})
        for widget in (self.made, self.undo):
            widget.setEnabled(bool(made))
        self._show_sheet()

    def _sheets(self) -> list[SheetView]:
        return [] if self._ran is None else self._ran.review.sheets

    def _plot_position(self) -> int:
        names = [] if self._ran is None else self._ran.review.names
        return names.index(self._plot) if self._plot in names else -1

    def _show_sheet(self) -> None:
        sheet = next((one for one in self._sheets() if one.address == self.tables.value()), None)
        if sheet is None:
            return self.model.show_rows(None, np.zeros(0, dtype=np.int64))
        earlier, plot, noted = self.model.sheet, self._plot_position(), sheet.noted_rows()
        labels = {
            _ALL: tr("All {count:,} rows", count=len(sheet)),
            _NOTED: tr("Rows with a note: {count:,}", count=len(noted)),
        }
        self.filter.offer({**labels, **({_PLOT: tr("Plot {plot}", plot=self._plot)} if plot >= 0 else {})})
        rows = {_NOTED: noted, _PLOT: np.flatnonzero(sheet.plot == plot)}.get(
            self.filter.value(), np.arange(len(sheet))
        )
        is_same = earlier is not None and (earlier.address, earlier.headers) == (sheet.address, sheet.headers)
        places = [bar.value() * is_same for bar in (self.view.verticalScrollBar(), self.view.horizontalScrollBar())]
        widths = (
            [self.view.columnWidth(at) for at in range(1, self.model.columnCount())] if is_same else self._widths(sheet)
        )
        self.model.show_rows(sheet, rows)
        self.view.setColumnHidden(0, True)
        for position, width in enumerate(widths, 1):
            self.view.setColumnWidth(position, width)
            self.notes.setColumnHidden(position, True)
        if not is_same:  # a wide sheet would hide its diameters. The order then stays while roles are chosen.
            self.used_first.setChecked(sum(widths) > self.width() * _SHARE_OF_THE_ROWS)
        self._order_columns(self._order if is_same else None)
        self.view.updateGeometries()
        self.view.verticalScrollBar().setValue(places[0])
        self.view.horizontalScrollBar().setValue(places[1])
        columns = self._work.stage_of(sheet.id).parameters.get("COLUMNS", "")
        self.bar.show_sheet(
            sheet, meanings_of(columns, sheet.id, sheet.headers), self._ran is not None and bool(self._ran.results)
        )
        self._selected()

    def _order_columns(self, order: list[int] | None = None) -> None:
        sheet, header = self.model.sheet, self.view.horizontalHeader()
        if sheet is not None:
            ranks = [_rank(sheet.use_of(name)) * self.used_first.isChecked() for name in sheet.headers]
            self._order = order or np.argsort(ranks, kind="stable").tolist()
            for place, own in enumerate(self._order, 1):
                header.moveSection(header.visualIndex(own + 1), place)
            self.bar.arrange()

    def _widths(self, sheet: SheetView) -> list[int]:
        metrics, rows = self.fontMetrics(), range(min(len(sheet), _ROWS_THAT_SET_WIDTHS))
        texts = ([header, *(sheet.cell(row, header) for row in rows)] for header in sheet.headers)
        widest = (max(map(metrics.horizontalAdvance, own)) + metrics.height() for own in texts)
        return [int(np.clip(width, metrics.height() * 7.5, metrics.height() * 12)) for width in widest]

    def show_table(self, table: str) -> None:
        self.tables.set_value(next((one.address for one in self._sheets() if one.id == table), self.tables.value()))
        self._show_sheet()

    def show_row(self, sheet: SheetView, row: int, header: str = "", only_its_plot: bool = False) -> None:
        plot = int(sheet.plot[row])
        self._plot = self._ran.review.names[plot] if self._ran is not None and plot >= 0 else ""
        self.tables.set_value(sheet.address)
        self._show_sheet()
        self.filter.set_value(_PLOT if only_its_plot else _ALL)
        self._show_sheet()
        diameters = [own for own in sheet.headers if (use := sheet.use_of(own)) and use.role == "dbh"]
        header = next(own for own in (header, *diameters, *sheet.headers) if own in sheet.headers)
        index = self.model.index(int(np.searchsorted(self.model.rows, row)), sheet.headers.index(header) + 1)
        self.view.setCurrentIndex(index)
        self.view.scrollTo(index, QAbstractItemView.ScrollHint.PositionAtCenter)

    def _selection(self) -> list[int]:
        """The rows of data among those that are selected."""
        sheet, spans = self.model.sheet, self.view.selectionModel().selection()
        rows = [self.model.rows[spans[at].top() : spans[at].bottom() + 1] for at in range(len(spans))]
        chosen = np.unique(np.concatenate(rows)) if rows else np.zeros(0, dtype=np.int64)
        return [] if sheet is None else chosen[sheet.is_data[chosen]].tolist()

    def _selected(self) -> None:
        sheet, rows = self.model.sheet, self._selection()
        plots = set() if sheet is None else set(sheet.plot[rows].tolist())
        self.correct.setEnabled(len(rows) == 1 and self.view.currentIndex().column() > 0)
        self.drop_rows.setEnabled(bool(rows))
        self.drop_plot.setEnabled(len(plots) == 1 and -1 not in plots)
        note = self.model.on_screen(sheet.note(rows[0])) if sheet is not None and len(rows) == 1 else ""
        self.row_note.say(note or (" " if rows else tr("To correct a value or to leave out a row, select it first.")))
        if self.drop_plot.isEnabled():
            self.plotWanted.emit(plots.pop())

    def _ask(self, dialog: EditDialog, table: str, edit: Callable[[str], edits.Edit]) -> None:
        self.dialog = dialog
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.accepted.connect(lambda: self.editMade.emit(table, edit(dialog.reason.text().strip())))
        dialog.open()

    def _correct(self) -> None:
        if (sheet := self.model.sheet) is None:
            return
        row, header = self._selection()[0], sheet.headers[self.view.currentIndex().column() - 1]
        was, spelling = sheet.cell(row, header), sheet.suggestion(row, header)
        alike = sheet.rows_with(header, was).tolist() if was else [row]
        what = tr(
            'In your file, line {line} has "{was}" in the column "{column}".',
            line=int(sheet.lines[row]),
            column=header,
            was=was,
        )
        value = sheet.corrected.get((row, header), spelling or was)
        dialog = EditDialog(self, what, value, len(alike), tr("The name was misspelt.") * bool(spelling))

        def edit(reason: str) -> edits.Edit:
            return edits.new_value(
                sheet, alike if dialog.all_rows.isChecked() else [row], header, dialog.now.text().strip(), reason
            )

        self._ask(dialog, sheet.id, edit)

    def _leave_out_rows(self) -> None:
        if (sheet := self.model.sheet) is not None and self._ran is not None:
            rows = self._selection()
            others = self._ran.review.at_the_other_census(sheet, rows)
            what = tr("Rows to leave out: {count:,}.", count=len(rows))
            if others:
                what += " " + tr(
                    "The same trees are left out at the other census too, or they would count as a gain or a loss."
                )
            self._ask(EditDialog(self, what), sheet.id, lambda reason: edits.without_rows(sheet, rows, reason, others))

    def _leave_out_plot(self) -> None:
        if (sheet := self.model.sheet) is not None and self._ran is not None:
            review, plot = self._ran.review, int(sheet.plot[self._selection()[0]])
            what = tr(
                "Plot {plot} will be left out, with all its trees. Leave out a plot only if its data are wrong. If "
                "you leave out a plot because its stock is unusual, the estimate becomes biased.",
                plot=review.names[plot],
            )
            self._ask(
                EditDialog(self, what),
                sheet.id,
                lambda reason: edits.without_plot(review.sheets, plot, review.names[plot], reason),
            )
