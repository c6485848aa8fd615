"""The main job, for the curves that it fits."""

from __future__ import annotations

from typing import Any

from ..imputation.heights import MIN_MEASURED_HEIGHTS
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
    """Gives the height–diameter curves from which `plot_carbon` estimates missing heights.

    Returns
    -------
    HeightCurves
        `table` has a row for each curve and form, with its formula and its AIC. `html()` gives the report.

    Examples
    --------
    >>> from forest_carbon import height_curves, sample_inventory
    >>> sample = sample_inventory(clusters=20)
    >>> curves = height_curves(sample.plots, sample.trees).table
    >>> sorted(set(curves["form"]))[0]
    'logarithmic'
    """
    found = HeightCurves(plot_carbon(plots, trees, progress, findings, **{**options, "fill_height": True}))
    if found.table.empty:
        raise InputError(
            tr(
                "No height curve was fitted. A curve needs at least {count} measured heights that increase "
                "with diameter. It is fitted only if at least one tree has no height.",
                count=MIN_MEASURED_HEIGHTS,
            )
        )
    return found
