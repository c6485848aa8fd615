"""The dock's second step: the questions, the problems, and what each column was taken for."""

from __future__ import annotations

from dataclasses import replace

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QGroupBox

from ..core.vocabulary.language import tr
from ..core.vocabulary.questions import Answer, Question
from ..core.vocabulary.types import Parameters
from .column_form import ColumnForm
from .problem_list import ProblemList
from .question_cards import QuestionCards
from .task_runner import Outcome
from .widgets import CollapsibleSection, Text, form


class CheckStep(QGroupBox):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(tr("2. Check"))
        self.questions, self.verdict, self.problems, self.read = QuestionCards(), Text(), ProblemList(canvas), Text()
        self.columns = ColumnForm()
        self.corrections = CollapsibleSection(tr("Correct columns and units"), self.columns)
        form(self.questions, self.verdict, self.problems, self.read, self.corrections, self.columns, parent=self)

    def set_ready(self, ready: bool) -> None:
        self.corrections.setEnabled(ready)
        if not ready:
            self.corrections.setChecked(False)
            self.forget()

    def forget(self) -> None:
        self.read.say()
        self.verdict.say()
        self.problems.forget()
        self.questions.show_questions(())

    def restore(self, columns: Parameters, given: Parameters, history: list[str]) -> None:
        self.columns.restore(columns)
        self.questions.restore(given, history)

    def adopt(self, parameters: Parameters, history: list[str]) -> None:
        """What the form can't show is listed with the answers."""
        shown = {*self.columns.boxes, "CRS", "SUBPLOTS"}
        chosen = {name: value for name, value in parameters.items() if name in shown}
        self.restore({"chosen": chosen}, {name: parameters[name] for name in parameters.keys() - shown}, history)

    def applied_to(self, parameters: Parameters) -> Parameters:
        return self.questions.applied_to({**parameters, **self.columns.parameters()})

    def show_outcome(self, outcome: Outcome, crs_of_map: str) -> dict[str, str]:
        """Gives the labels of the coordinate systems that a question suggests, by their codes."""
        self.forget()
        findings = outcome.log.findings
        questions = [_with_first(question, crs_of_map) for question in findings.questions]
        self.read.say(*self.columns.show_findings(findings))
        self.questions.show_questions(questions)
        if not outcome.results:
            self.verdict.say(*outcome.log.refusal(), fault=True)
            self.corrections.setChecked(bool(outcome.log.refusal()))
        elif not questions:  # until they are answered, the problems may be those of a wrong guess
            number = outcome.results["PROBLEMS"]
            found = tr(
                "Problems: {count:,}. The most important are listed first. Click a problem to see its plot.",
                count=number,
            )
            self.verdict.say(*findings.warning_messages, found if number else tr("No problem was found."))
            self.problems.show_problems(outcome.results["OUTPUT"], findings)
        zones = [answer for question in questions if question.name == "crs" for answer in question.answers]
        return {str(answer.parameters["CRS"]): answer.label for answer in zones if "CRS" in answer.parameters}


def _with_first(question: Question, crs: str) -> Question:
    """The same metres fit several provinces. The forest map's own system is the likeliest."""
    same = [answer for answer in question.answers if answer.parameters.get("CRS") == crs]
    first = [Answer(tr("{zone}, the same as the forest map", zone=answer.label), answer.parameters) for answer in same]
    return replace(question, answers=(*first, *(answer for answer in question.answers if answer not in same)))
