"""The user's choices of roles and units, kept in QGIS's settings for the next file that has the same headers."""

from __future__ import annotations

from contextlib import suppress

from qgis.core import QgsSettings

from ...core.review.columns import fingerprint, meanings_of, overruled, with_choice
from ...core.review.sheets import SheetView
from ...core.vocabulary.errors import InputError
from ..runs.work import Stage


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


def recall(stage: Stage, sheet: SheetView) -> bool:
    """Whether earlier choices were added. A column that already has a choice keeps it."""
    before = columns = stage.parameters.get("COLUMNS", "")
    with suppress(InputError):  # a later version may have stored a role that this one lacks
        earlier = meanings_of(QgsSettings().value(_setting(sheet), "", type=str), sheet.id, sheet.headers)
        for header in earlier.keys() - meanings_of(before, sheet.id, sheet.headers).keys():
            columns = with_choice(columns, sheet.id, header, earlier[header])
    stage.put("COLUMNS", columns)
    return columns != before
