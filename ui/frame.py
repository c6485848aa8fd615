"""The frame of the panel: the heading, one page at a time, and the buttons that are always in view."""

from __future__ import annotations

from html import escape

from qgis.PyQt.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QVBoxLayout, QWidget

from ..core.vocabulary.language import tr
from .widgets.basic import Text, beside, scrolling


class Frame(QWidget):
    """`told` is for a passing message, above the page. `why` says why the main button is disabled."""

    def __init__(self, notice: QWidget, pages: list[QWidget]) -> None:
        super().__init__()
        self._pages = pages
        self.heading, self.told, self.why, self.progress = Text(), Text(), Text(), QProgressBar()
        self.new, self.back, self.main = QPushButton(tr("New")), QPushButton(tr("Back")), QPushButton()
        self.more, self.cancel = QPushButton(tr("More settings…"), flat=True), QPushButton(tr("Cancel"))
        self.main.setStyleSheet("font-weight: bold")
        self.scroll, inside = scrolling()
        for widget in (self.told, notice, *pages):
            inside.addWidget(widget, int(widget in pages))
        buttons, layout = QHBoxLayout(), QVBoxLayout(self)
        buttons.addWidget(self.back)
        buttons.addWidget(self.main, 1)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.setSpacing(3)
        layout.addLayout(beside(self.heading, self.new))
        layout.addWidget(self.scroll, 1)
        layout.addWidget(self.more)
        layout.addLayout(beside(self.progress, self.cancel))
        layout.addWidget(self.why)
        layout.addLayout(buttons)

    def show_page(self, position: int, title: str, step: str) -> None:
        if self._pages[position].isHidden():
            self.scroll.verticalScrollBar().setValue(0)
        for page in sorted(self._pages, key=lambda page: page is self._pages[position]):
            page.setVisible(page is self._pages[position])
        self.heading.show_html(f"<b>{escape(title)}</b>" + f"<br>{escape(step)}" * bool(step))
        for widget in (self.new, self.back, self.main, self.more):
            widget.setVisible(position > 0)

    def show_main(self, text: str, why_not: str, busy: bool) -> None:
        self.main.setText(text)
        self.main.setEnabled(not why_not)
        self.why.say(why_not)
        if not busy:
            self.progress.setValue(0)
        for widget in (self.progress, self.cancel):
            widget.setVisible(busy)
