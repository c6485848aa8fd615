"""The last page: the result in one sentence, its main cautions, and the files."""

from __future__ import annotations

from html import escape

from qgis.PyQt.QtWidgets import QPushButton, QWidget

from ...core.vocabulary.language import tr
from ..widgets.basic import Text, column

_MOST_CAUTIONS = 2


class ResultPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.headline, self.repeated, self.cautions, self.saved = Text(), Text(), Text(), Text()
        self.workbook, self.print_map = QPushButton(tr("Open the workbook")), QPushButton(tr("Map for printing"))
        self.folder = QPushButton(tr("Open the folder"))
        texts = self.headline, self.repeated, self.cautions
        column(*texts, self.workbook, self.print_map, self.folder, self.saved, parent=self).addStretch()

    def show_result(self, headline: str, warnings: list[str], repeated: list[str], is_temporary: bool) -> None:
        self.headline.show_html(f"<b>{escape(headline)}</b>")
        self.repeated.say(*repeated)
        further = len(warnings) - _MOST_CAUTIONS
        more = tr("Further warnings in the report: {count}.", count=further) * (further > 0)
        self.cautions.say(*warnings[:_MOST_CAUTIONS], more, fault=True)
        temporary = tr(
            'The files are in a temporary folder, which is deleted when QGIS closes. To keep them, go back and choose a folder under "Save in".'
        )
        self.saved.say(temporary * is_temporary)
