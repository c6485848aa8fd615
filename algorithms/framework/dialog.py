"""The dialog of a tool that has hidden parameters."""

from __future__ import annotations

from html import escape

from processing.gui.AlgorithmDialog import AlgorithmDialog
from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QPushButton, QWidget

from ...core.vocabulary.language import tr
from ...core.vocabulary.types import Parameters
from .widgets import is_set


class Dialog(AlgorithmDialog):
    """QGIS keeps a hidden value from the history or a script, but does not show it, even after other tables are chosen.

    This dialog lists such values above the form, with a button that removes them.
    """

    def __init__(self, algorithm: QgsProcessingAlgorithm, parent: QWidget | None = None) -> None:
        super().__init__(algorithm, parent=parent)
        self.notice, self.kept, self.remove = QWidget(), QLabel(), QPushButton(tr("Remove these settings"))
        self.kept.setWordWrap(True)
        self.remove.setAutoDefault(False)
        self.remove.clicked.connect(lambda: self.setParameters({}))
        row = QHBoxLayout(self.notice)
        row.addWidget(self.kept, 1)
        row.addWidget(self.remove)
        self.layout().insertWidget(0, self.notice)
        self.notice.hide()

    def setParameters(self, parameters: Parameters) -> None:
        super().setParameters(parameters)
        definitions = map(self.algorithm().parameterDefinition, self.mainWidget().extra_parameters)
        settings = [
            f"{one.description()} ({one.name()}={parameters[one.name()]})"
            for one in definitions
            if one.name() != "ANSWERS" and is_set(one, parameters[one.name()])
        ]
        sentence = tr(
            "These settings also apply, although the form does not show them: {list}.", list="; ".join(settings)
        )
        self.kept.setText(f"<b>{escape(sentence)}</b>")
        self.notice.setVisible(bool(settings))
