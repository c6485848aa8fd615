"""A bundled set of equations as a file to edit."""

from __future__ import annotations

from pathlib import Path

from ..equations.set_names import sets_offered_for
from ..equations.sets import members
from ..equations.writing import write_equations
from ..vocabulary.options import check_choice
from .entry import entry


@entry()
def export_equations(path: Path | str, equations: str = "auto") -> None:
    """Saves a bundled equation set as an equation file that you can edit.

    Returns
    -------
    None
        The file is written to `path`. Give it to `plot_carbon` as `equation_file`.

    Examples
    --------
    >>> from forest_carbon import export_equations
    >>> import pandas as pd
    >>> export_equations("mangroves.csv", equations="komiyama2005")
    >>> pd.read_csv("mangroves.csv")["formula"][0]
    'AGB = 0.251 * WD * D^2.46'
    """
    check_choice("equations", equations, sets_offered_for("trees") + sets_offered_for("stands"))
    write_equations(path, ({**equation.cells, "sets": f"{equations}-edited"} for equation in members(equations)))
