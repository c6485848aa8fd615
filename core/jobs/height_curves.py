"""The main job, for the curves that it fits."""

from __future__ import annotations

from typing import Any

from ..imputation.heights import FEWEST_HEIGHTS
from ..reports.curve_ranking import HeightCurves
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.options import Options
from ..vocabulary.progress import Progress
from ..vocabulary.types import Source
from .entry import entry
from .plot_carbon import plot_carbon


@entry(Options)
def height_curves(
    plots: Source | None,
    trees: Source,
    *,
    progress: Progress | None = None,
    findings: Findings | None = None,
    **options: Any,
) -> HeightCurves:
    """The curves from which `plot_carbon` fills missing heights, with every form of each."""
    found = HeightCurves(plot_carbon(plots, trees, progress, findings, **{**options, "fill_height": True}))
    if found.table.empty:
        raise InputError(
            tr(
                "No curve was fitted. One needs {count} measured heights that rise with the diameter, and a tree without a height.",
                count=FEWEST_HEIGHTS,
            )
        )
    return found
