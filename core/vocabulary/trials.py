"""Answers are tried before they are offered, and so are the other uses of a column that was passed over."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from typing import TypeVar

from .errors import InputError
from .language import tr
from .notices import NEGLIGIBLE, UNKNOWN, Notice
from .options import Answers
from .questions import Answer, Question

# After these the run goes on with a guess, on which its later questions may depend.
GUESSES = ("sheet", "column", "one_plot", "species")
_OF_UNITS = ("units", "unit")
_RESULT = re.compile(r" \([^()]*m²/ha\)$")  # at the end of a label
_MOST_ANSWERS = 5
Settings = Mapping[str, object]
_Options = TypeVar("_Options", bound=Answers)


@dataclass(frozen=True)
class Outcome:
    """What a run gives with some further parameters, going on past its questions."""

    figure: float  # its main result; NaN where that cannot be known yet
    words: str  # the result for a reader, such as "basal area 24.1 m²/ha"
    possible: bool
    questions: tuple[Question, ...]
    sampled: bool = False  # whether it is of a part of the rows

    @property
    def is_ordinary(self) -> bool:
        return self.possible and not any(question.name in (*_OF_UNITS, "no_result") for question in self.questions)


Trial = Callable[[Settings], "Outcome | None"]  # None where the run is refused, or is too long to try


def with_answers(options: _Options, answered: Settings) -> _Options:
    """A job's options, with these parameters. InputError where one of them is not among the options."""
    own = {field.name.upper(): getattr(options, field.name) for field in fields(options)}
    if not answered.keys() <= own.keys():
        raise InputError
    merged = Answer("", answered).applied_to(own)  # type: ignore[arg-type]
    return replace(options, **{name.lower(): merged[name] for name in answered})  # type: ignore[arg-type]


def _same(one: Question, other: Question) -> bool:
    about_the_same = (
        one.seen == other.seen
        if one.name == "column"
        else one.name in ("area", "ecoregion") or one.column == other.column
    )
    return one.name == other.name and about_the_same


def evaluate_questions(questions: Sequence[Question], trial: Trial | None) -> list[Question]:
    """Without the answers that give an impossible result, and without the questions that depend on a guess."""
    if trial is None:
        return list(questions)
    asked, waiting, settled = [], list(questions), dict[str, object]()
    while guess := next((question for question in waiting if question.name in GUESSES), None):
        waiting.remove(guess)
        tried, good = _tried(guess, trial, settled)
        asked.append(tried)
        if good:
            (best, outcome), outcomes = good[0], [outcome for _, outcome in good]
            settled = best.applied_to(settled)
            following = waiting if outcome.sampled or best == guess.answers[0] else outcome.questions
            waiting = [
                one
                for one in following
                if not any(_same(one, other) for other in asked)
                if one.name in GUESSES or all(any(_same(one, other) for other in own.questions) for own in outcomes)
            ]
    return asked + [_tried(question, trial, settled)[0] for question in waiting]


def _completed(
    answer: Answer, question: Question, trial: Trial, settled: Settings
) -> list[tuple[Answer, Outcome | None]]:
    """An answer that leads to a new question about a unit takes that question's good answers along, to save a stop."""
    outcome = trial(answer.applied_to(settled)) if answer.parameters else None
    found: list[tuple[Answer, Outcome | None]] = []
    for further in () if "ACCEPT" in answer.parameters else _questions_of(outcome):
        is_new = further.column == answer.parameters.get("DBH") or (
            question.name in _OF_UNITS and not any(_same(further, one) for one in _questions_of(trial(settled)))
        )
        for unit in (
            further.answers[: 2 if question.name == "column" else 1] if is_new and further.name in _OF_UNITS else ()
        ):
            if unit.parameters and not {"ACCEPT", "IGNORE", *answer.parameters} & unit.parameters.keys():
                label = _RESULT.sub("", unit.label)
                both = Answer(f"{answer.label}. {label}", {**answer.parameters, **unit.parameters})
                if (then := trial(both.applied_to(settled))) is not None and then.is_ordinary:
                    found.append((both, then))
    return found or [(answer, outcome)]


def _questions_of(outcome: Outcome | None) -> tuple[Question, ...]:
    return outcome.questions if outcome else ()


def _tried(question: Question, trial: Trial, settled: Settings) -> tuple[Question, list[tuple[Answer, Outcome]]]:
    """The question with its good answers first; and the best of those, with their outcomes.

    The answer "it is as I gave it" always stays, and so do all answers where none gives a possible result.
    """
    if len(question.answers) < 2 and question.name not in (*GUESSES, "area"):
        return question, []
    found = [pair for answer in question.answers for pair in _completed(answer, question, trial, settled)]
    fixed = [pair for pair in found if not pair[0].parameters or "ACCEPT" in pair[0].parameters]
    good = [
        (answer, outcome)
        for answer, outcome in found
        if outcome and outcome.possible and (answer, outcome) not in fixed
    ]
    good = list({answer.settings(): (answer, outcome) for answer, outcome in good}.values())
    if question.name in _OF_UNITS and any(outcome.is_ordinary for _, outcome in good):
        good = [(answer, outcome) for answer, outcome in good if outcome.is_ordinary]
    good = sorted(good, key=lambda pair: not pair[1].is_ordinary)[: _MOST_ANSWERS if question.name in GUESSES else None]
    has_way_out = question.name == "area" or (
        question.name == "one_plot" and any(one and one.is_ordinary for _, one in fixed)
    )
    shown = [*good, *fixed] if good or has_way_out else found
    differ = len({outcome.words for _, outcome in shown if outcome}) > 1 or question.name == "area"
    answers = [_labelled(answer, outcome) if differ else answer for answer, outcome in shown]
    best = [pair for pair in good if pair[1].is_ordinary] or good
    return replace(question, answers=tuple(answers)), best


def _labelled(answer: Answer, outcome: Outcome | None) -> Answer:
    """With its result, unless that rests on a further guess at the plots."""
    if outcome is None or not outcome.words or any(one.name == "plot_key" for one in outcome.questions):
        return answer
    return replace(answer, label=f"{answer.label} ({outcome.words})")


def evaluate_suggestion(seen: str, answer: Answer, trial: Trial | None) -> Notice | None:
    """`seen` says what a column may be. None where the run gives no possible result with that reading."""
    remedy = tr("In that case, set {parameters}.", parameters=answer.settings())
    now = trial and trial({})
    if trial is None or not now or not now.figure:
        return Notice(f"{seen} {remedy}", UNKNOWN)
    then = trial(answer.parameters)
    if then is None or (now.possible and not then.possible):
        return None
    change = then.figure / now.figure - 1
    if change < -1:
        effect = tr("If so, the result changes sign: {result}.", result=then.words)
    elif abs(change) < NEGLIGIBLE:
        effect = tr("If so, the result changes by less than 0.5%.")
    elif change > 0:
        effect = tr("If so, the result is {percent:,.0f}% higher.", percent=max(100 * change, 1))
    else:
        effect = tr("If so, the result is {percent:,.0f}% lower.", percent=max(-100 * change, 1))
    return Notice(f"{seen} {effect} {remedy}", abs(change)) if change == change else Notice(f"{seen} {remedy}")
