"""A run's questions, each as a card whose answers are buttons."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFrame, QVBoxLayout, QWidget

from ...core.vocabulary.questions import Answer, Question
from .basic import Text, WrappingButton


class AnswerButton(WrappingButton):
    def __init__(self, answer: Answer, label: str) -> None:
        super().__init__(label)
        self.answer = answer


class QuestionCards(QWidget):
    answered = pyqtSignal(object, object)  # the question and its answer

    def __init__(self) -> None:
        super().__init__()
        self._cards: list[QWidget] = []
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self.hide()

    def buttons(self) -> list[AnswerButton]:
        return [found for card in self._cards for found in card.findChildren(AnswerButton)]

    def show_questions(self, questions: Iterable[Question], on_screen: Callable[[str], str] = str) -> None:
        """`on_screen` puts the labels of the controls in place of the names of parameters."""
        for card in self._cards:
            card.hide()
            card.deleteLater()
        self._cards = [self._card(question, on_screen) for question in questions]
        for card in self._cards:
            self._layout.addWidget(card)
        self.setVisible(bool(self._cards))

    def _card(self, question: Question, on_screen: Callable[[str], str]) -> QWidget:
        card, seen = QFrame(self), Text()
        card.setFrameShape(QFrame.Shape.StyledPanel)
        layout = QVBoxLayout(card)
        layout.setContentsMargins(5, 5, 5, 5)
        layout.setSpacing(3)
        layout.addWidget(seen)
        pressed = [answer for answer in question.answers if answer.parameters or answer.tool]
        others = [f"• {answer.label}" for answer in question.answers if answer not in pressed]
        seen.say(*map(on_screen, [question.seen, *others]), fault=True)
        for answer in pressed:
            choice = AnswerButton(answer, on_screen(answer.label))
            choice.clicked.connect(lambda _=False, answer=answer: self.answered.emit(question, answer))
            layout.addWidget(choice)
        return card
