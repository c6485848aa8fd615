"""A run's questions, each as a card whose answers are buttons, and the answers that were given."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QFrame, QPushButton, QSizePolicy, QVBoxLayout, QWidget

from ..core.vocabulary.language import tr
from ..core.vocabulary.provenance import shown
from ..core.vocabulary.questions import Answer, Question
from ..core.vocabulary.types import Parameters
from .widgets import Text, button


class AnswerButton(QPushButton):
    """Its text wraps, which that of a plain button does not."""

    def __init__(self, answer: Answer) -> None:
        super().__init__()
        self.answer, label = answer, Text(answer.label)
        label.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setAccessibleName(answer.label)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 4, 8, 4)
        layout.addWidget(label)
        label.show()
        policy = QSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Minimum)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)


class QuestionCards(QWidget):
    """`given` holds the parameters that the answers so far have set, and `history` each question with its answer."""

    answered = pyqtSignal()
    toolWanted = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.given: Parameters = {}
        self.history: list[str] = []
        self._cards: list[QWidget] = []
        self._said, self._forget = Text(), button(tr("Clear my answers"), self._take_back)
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self._said, self._forget):
            self._layout.addWidget(widget)
        self.show_questions(())

    def restore(self, given: Parameters, history: Iterable[str] = ()) -> None:
        self.given, self.history = dict(given), list(history)
        self.show_questions(())

    def applied_to(self, parameters: Parameters) -> Parameters:
        return Answer("", self.given).applied_to(parameters)

    def buttons(self) -> list[AnswerButton]:
        return [found for card in self._cards for found in card.findChildren(AnswerButton)]

    def show_questions(self, questions: Iterable[Question]) -> None:
        for card in self._cards:
            card.hide()
            card.deleteLater()
        self._cards = [self._card(question) for question in questions]
        for position, card in enumerate(self._cards):
            self._layout.insertWidget(position, card)
        given = {name: shown(value) for name, value in sorted(self.given.items())}
        self._said.say(str(Answer(tr("Your answers"), given)) if given else "")
        self._forget.setVisible(bool(self.given))
        self.setVisible(bool(self._cards or self.given))

    def _card(self, question: Question) -> QWidget:
        card, seen = QFrame(self), Text()
        card.setFrameShape(QFrame.Shape.StyledPanel)
        layout = QVBoxLayout(card)
        layout.setContentsMargins(5, 5, 5, 5)
        layout.setSpacing(3)
        layout.addWidget(seen)
        pressed = [answer for answer in question.answers if answer.parameters or answer.tool]
        seen.say(
            question.seen, *(f"• {answer.label}" for answer in question.answers if answer not in pressed), fault=True
        )
        for answer in pressed:
            choice = AnswerButton(answer)
            choice.clicked.connect(lambda _=False, answer=answer: self._take(question, answer))
            layout.addWidget(choice)
        return card

    def _take(self, question: Question, answer: Answer) -> None:
        if answer.tool:
            return self.toolWanted.emit(answer.tool)
        line = " ".join(f"{question.seen} → {answer.label}".split())
        self.restore(answer.applied_to(self.given), [*self.history, line])
        self.answered.emit()

    def _take_back(self) -> None:
        self.restore({})
        self.answered.emit()
