"""The user's choices of roles and units, kept in QGIS's settings for the next file that has the same headers."""

from __future__ import annotations

from contextlib import suppress

from qgis.core import QgsSettings

from ...core.review.columns import described, fingerprint, meanings_of, overruled, with_choice
from ...core.review.sheets import SheetView
from ...core.vocabulary.errors import InputError
from ...core.vocabulary.language import tr
from ...core.vocabulary.questions import Answer, Question
from ..runs.work import Stage

QUESTION = "remembered"


def _setting(sheet: SheetView) -> str:
    return f"forest_carbon/columns/{fingerprint(sheet.id, sheet.headers)}"


def choose(stage: Stage, sheet: SheetView, header: str, meaning: str | None) -> None:
    columns = with_choice(stage.parameters.get("COLUMNS", ""), sheet.id, header, meaning)
    stage.put("COLUMNS", columns)
    roles = [(meaning or "").partition(":")[0], *([use.role] if (use := sheet.use_of(header)) else [])]
    for name, value in overruled(stage.parameters, sheet.headers, header, roles).items():
        stage.put(name, value)
    own = ""
    for name, given in meanings_of(columns, sheet.id, sheet.headers).items():
        own = with_choice(own, sheet.id, name, given)
    QgsSettings().setValue(_setting(sheet), own) if own else QgsSettings().remove(_setting(sheet))


def question_about(sheet: SheetView, stage: Stage) -> Question | None:
    """The same headers may hold other units, so an earlier choice is offered, and never applied unasked."""
    with suppress(InputError):  # a later version may have stored a role that this one lacks
        earlier = meanings_of(QgsSettings().value(_setting(sheet), "", type=str), sheet.id, sheet.headers)
        chosen = meanings_of(stage.parameters.get("COLUMNS", ""), sheet.id, sheet.headers)
        if new := {header: meaning for header, meaning in earlier.items() if header not in chosen}:
            seen = tr(
                "{table}: for an earlier file with the same headers, you chose {choices}. Does this apply here too?",
                table=sheet.seen.table.name,
                choices="; ".join(described(*choice) for choice in new.items()),
            )
            items = "; ".join(with_choice("", sheet.id, *choice) for choice in new.items())
            answers = (Answer(tr("Yes, use these choices"), {"COLUMNS": items}), Answer(tr("No"), {"COLUMNS": ""}))
            return Question(QUESTION, seen, answers, sheet.id)
    return None
