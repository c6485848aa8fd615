"""A bundled set of equations as a file to edit."""

from __future__ import annotations

from pathlib import Path

from ..equations.set_names import offered_for
from ..equations.sets import members
from ..equations.writing import write_equations
from ..vocabulary.options import check_choice
from .entry import entry


@entry()
def export_equations(path: Path | str, equations: str = "auto") -> None:
    """A bundled set as a file of one set, to edit."""
    check_choice("equations", equations, offered_for("trees") + offered_for("stands"))
    write_equations(path, ({**equation.cells, "sets": f"{equations}-edited"} for equation in members(equations)))
