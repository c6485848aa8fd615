"""Why a run has stopped, with all that lets it go on: the answers as buttons, and the controls that it names."""

from __future__ import annotations

import re
from dataclasses import replace

from qgis.PyQt.QtWidgets import QPushButton, QWidget

from ...core.vocabulary.language import tr
from ...core.vocabulary.questions import Answer, Question
from ..runs.chosen_files import vector_layer
from ..runs.job_runner import Ran
from ..runs.work import STOCK, Work
from ..widgets.basic import Text, column
from ..widgets.fields import Fields
from ..widgets.question_cards import QuestionCards
from .labels import Wording, is_set_in_the_data_window, labelled

_NOT_AS_A_FIELD = ("ACCEPT", "CORRECTIONS", "TREES", "MAP_FROM", "MAP_TO")


class StopNotice(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.cards, self.refusal, self.fields = QuestionCards(), Text(), Fields()
        self.take_back = QPushButton()
        self._named: list[str] = []
        column(self.cards, self.refusal, self.fields, self.take_back, parent=self)

    def forget_fields(self) -> None:
        self._named = []

    def show_stop(self, ran: Ran | None, work: Work, of_report: bool, shown: list[str]) -> None:
        """A control stays once it has been named, so that the user can finish typing. Those `shown` are on the page."""
        stage = work.report if of_report else work.data
        questions, refusal = ([], []) if ran is None else (ran.questions, ran.refusal)
        open_answers = [one.label for question in questions for one in question.answers if not one.parameters]
        said = " ".join([*refusal, *(question.seen for question in questions), *open_answers])
        declared = work.declared(of_report)
        named = [name for name in re.findall(r"\b[A-Z][A-Z_]+\b", re.sub('"[^"]*"', "", said)) if name in declared]
        named = [
            name for name in named if name not in _NOT_AS_A_FIELD and not is_set_in_the_data_window(declared[name])
        ]
        self._named = [name for name in dict.fromkeys([*self._named, *named]) if name not in shown]
        on_screen, crs = Wording(work, self._named), _crs_of_forest_map(work) if questions else ""
        self.cards.show_questions([_with_first(question, crs) for question in questions], on_screen)
        lacks_trees = bool(refusal) and work.job == STOCK and not work.has_trees and not of_report
        hint = tr('If your plots have no biomass yet, go back and choose the tree list under "Trees".') * lacks_trees
        self.refusal.say(hint, *map(on_screen, refusal), fault=True)
        self.fields.show_fields(labelled(work, self._named, of_report), stage.parameters, work.files)
        self.take_back.setText(tr("Take back my answers ({count})", count=len(stage.answers)))
        self.take_back.setVisible(bool(stage.before_answers))
        self.setVisible(bool(questions or refusal or self._named or stage.before_answers))


def _crs_of_forest_map(work: Work) -> str:
    layer = vector_layer(work.report.parameters.get("STRATA", ""))
    return "" if layer is None else layer.crs().authid()


def _with_first(question: Question, crs: str) -> Question:
    """The same metres fit several provinces. The forest map's own system is the likeliest."""
    same = [answer for answer in question.answers if answer.parameters.get("CRS") == crs]
    first = [Answer(tr("{zone}, the same as the forest map", zone=answer.label), answer.parameters) for answer in same]
    return replace(question, answers=(*first, *(answer for answer in question.answers if answer not in same)))
