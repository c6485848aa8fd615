"""Rows of an equation file that no tree can reach, since a tree takes the first row that fits it."""

from __future__ import annotations

from collections.abc import Collection

from ..vocabulary.language import quoted, tr
from .catalogue import Equation, bundled
from .sets import EquationSet


def shadows(earlier: Equation, later: Equation, by_forest: bool) -> bool:
    """Whether every tree that the later row fits, the earlier one fits too."""
    if earlier.quantity != later.quantity or not earlier.needs <= later.needs:
        return False
    if (
        by_forest
        and earlier.forest is not None
        and (later.forest is None or not later.forest.keys <= earlier.forest.keys)
    ):
        return False
    own, others = ({"".join(part.split()) for part in row.cells["when"].split(";")} - {""} for row in (earlier, later))
    return own <= others and (not earlier.regional or later.borrowed_by.keys <= earlier.borrowed_by.keys)


def unreachable_rows(chosen: EquationSet, used: Collection[Equation]) -> list[str]:
    """A warning for each row that hides others. A row that served some trees, where another gave 0, is not hidden."""
    own = [equation for equation in chosen.equations if bundled().get(equation.id) is not equation]
    hidden: dict[str, list[str]] = {}
    for position, later in enumerate(own):
        copied = later.id in bundled() and later.cells["formula"] == bundled()[later.id].cells["formula"]
        if later not in used and not copied:
            first = next((row for row in own[:position][:200] if shadows(row, later, chosen.by_forest)), None)
            if first is not None:
                hidden.setdefault(first.id, []).append(later.id)
    return [
        tr(
            'Equation file: the rows {rows} are never used, because "{first}" comes before them and applies '
            "to the same trees. The results of several rows are not added up. Write the parts of a tree as "
            'one sum in one formula, and put ranges or species in the column "when".',
            rows=quoted(later, 8),
            first=first,
        )
        for first, later in hidden.items()
    ]
