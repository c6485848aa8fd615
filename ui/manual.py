"""Shows the manual inside QGIS, since Windows has no program for Markdown."""

from __future__ import annotations

from qgis.PyQt.QtCore import QRegularExpression, Qt, QUrl
from qgis.PyQt.QtGui import QImage, QTextDocument
from qgis.PyQt.QtWidgets import QTextBrowser, QWidget

from ..core.vocabulary.language import language, tr
from ..core.vocabulary.resources import RESOURCES

_DOCS = RESOURCES.parent / "docs"
_PICTURE_WIDTH = 820


class Manual(QTextBrowser):
    """Backspace goes back a page."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowFlags(Qt.WindowType.Window)
        self.setWindowTitle(f"Forest Carbon: {tr('Manual')}")
        self.setObjectName("forest_carbon_manual")
        self.document().setDocumentMargin(20)
        self.resize(_PICTURE_WIDTH + 70, min(800, parent.height()))

    def open(self, algorithm: str = "") -> None:
        """At the first page, or at the heading of the algorithm with this id."""
        page = "algorithms.md" if algorithm else "bat-dau-nhanh.md" if language() == "vi" else "tutorial.md"
        self.setSource(QUrl.fromLocalFile(str(_DOCS / page)))
        self.show()
        self.raise_()
        heading = self.document().find(QRegularExpression(f": {QRegularExpression.escape(algorithm)}$"))
        if algorithm and not heading.isNull():
            top = self.document().documentLayout().blockBoundingRect(heading.block()).top()
            self.verticalScrollBar().setValue(int(top))

    def loadResource(self, kind: int, name: QUrl) -> object:
        if kind != QTextDocument.ResourceType.ImageResource:
            return super().loadResource(kind, name)
        image = QImage(str(_DOCS / "images" / name.fileName()))
        return image.scaledToWidth(min(image.width(), _PICTURE_WIDTH), Qt.TransformationMode.SmoothTransformation)
