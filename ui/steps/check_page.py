"""The page that shows what the check found: the summary, the plots that matter most, and the problems."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from qgis.PyQt.QtCore import QModelIndex, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QFontMetrics
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from ...core.review.review import Finding
from ...core.vocabulary.language import tr
from ..runs.job_runner import Ran
from ..widgets.basic import Text, column

_LINES_AT_LEAST = 8


class _Wrapping(QStyledItemDelegate):
    """Qt measures a wrapped entry at a greater width than it draws it, and then cuts off its end."""

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex) -> QSize:
        metrics = QFontMetrics(index.data(Qt.ItemDataRole.FontRole) or option.font)
        width = self.parent().viewport().width() - 2 * metrics.height()
        text = metrics.boundingRect(0, 0, width, 0, int(Qt.TextFlag.TextWordWrap), index.data())
        return QSize(width, text.height() + metrics.height() // 2)


class CheckPage(QWidget):
    findingChosen = pyqtSignal(object)
    findingOpened = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.summary, self.verdict, self.list = Text(), Text(), QListWidget()
        self.see = QPushButton(tr("See the data…"))
        self.see.setToolTip(tr("Shows your rows, and lets you change the role or the unit of a column."))
        self._findings: dict[int, Finding] = {}
        self.list.setWordWrap(True)
        self.list.setItemDelegate(_Wrapping(self.list))
        self.list.setAlternatingRowColors(True)
        self.list.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.list.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.list.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setMinimumHeight(self.fontMetrics().height() * _LINES_AT_LEAST)
        self.list.itemClicked.connect(lambda _: self.findingChosen.emit(self.chosen()))
        self.list.itemDoubleClicked.connect(lambda _: self.findingOpened.emit(self.chosen()))
        layout = column(self.summary, self.see, self.verdict, parent=self)
        layout.addWidget(self.list, 100)
        layout.addStretch(1)

    def chosen(self) -> Finding | None:
        return self._findings.get(self.list.currentRow())

    def item_of(self, finding: Finding) -> QListWidgetItem:
        return self.list.item(next(row for row, own in self._findings.items() if own is finding))

    def show_check(self, ran: Ran | None, on_screen: Callable[[str], str]) -> None:
        """Until the questions are answered, the problems may be those of a wrong guess, and so are not listed."""
        self.list.clear()
        self._findings = {}
        is_sound = ran is not None and bool(ran.results) and not ran.questions
        self.summary.say((ran.review.summary or ran.headline) if ran is not None and is_sound else "")
        self.see.setVisible(ran is not None and bool(ran.review.sheets))
        if ran is not None and is_sound:
            review = ran.review
            listed = tuple(one.text.replace("<", "‹") for one in review.problems)
            self._section(tr("Plots that move the result most"), review.influential, on_screen)
            warnings = [Finding(line) for line in ran.warnings if not (listed and line.startswith(listed))]
            self._section(tr("Warnings"), warnings, on_screen)
            heading = tr("Problems in rows: {count:,}, the most important first", count=review.problem_count)
            self._section(heading, review.problems, on_screen)
        hint = tr("Click an entry to see its plot. Double-click it to see its row.")
        none = tr("No problem was found. This check cannot find a wrong value that looks plausible.")
        is_linked = any(one.plot >= 0 or one.place for one in self._findings.values())
        self.verdict.say((hint * is_linked if self._findings else none) * is_sound)
        self.list.setVisible(bool(self._findings))

    def _section(self, heading: str, findings: Sequence[Finding], on_screen: Callable[[str], str]) -> None:
        if findings:
            title, bold = QListWidgetItem(heading, self.list), self.list.font()
            bold.setBold(True)
            title.setFont(bold)
            title.setFlags(Qt.ItemFlag.ItemIsEnabled)
        for finding in findings:
            self._findings[self.list.count()] = finding
            self.list.addItem(on_screen(finding.text))
