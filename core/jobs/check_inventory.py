"""The check of an inventory: the main job, without stopping at its questions."""

from __future__ import annotations

from typing import Any

from ..reports.inventory_check import InventoryCheck
from ..vocabulary.findings import Findings
from ..vocabulary.options import Options
from ..vocabulary.progress import Progress
from ..vocabulary.types import Source
from .entry import entry
from .plot_carbon import plot_carbon


@entry(Options)
def check_inventory(
    plots: Source | None,
    trees: Source,
    *,
    progress: Progress | None = None,
    findings: Findings | None = None,
    **options: Any,
) -> InventoryCheck:
    """Lists the questions and problems of an inventory. It continues past each question with the likeliest answer.

    Returns
    -------
    InventoryCheck
        `questions` are those at which `plot_carbon` would stop. `problems` has a row for each problem, the most serious
        first. `html()` gives the report.

    Examples
    --------
    >>> from forest_carbon import check_inventory
    >>> import pandas as pd
    >>> trees = pd.DataFrame({"plot": "A", "dbh": [12.5, 31, 24, "broken"]})
    >>> result = check_inventory(trees=trees, plot_area=0.01, equations="huy2016-national")
    >>> result.problems[["line", "column", "value"]].values.tolist()
    [[5, 'dbh', 'broken']]
    """
    findings = findings or Findings()
    with findings.collecting_questions(stop=False):
        return InventoryCheck(plot_carbon(plots, trees, progress, findings, **options))
