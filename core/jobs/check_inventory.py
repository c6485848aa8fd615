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
    """The questions and problems of an inventory. It goes on past each question with the likeliest answer."""
    findings = findings or Findings()
    with findings.gathering(stop=False):
        return InventoryCheck(plot_carbon(plots, trees, progress, findings, **options))
