"""The main job, summed by diameter class, species and family."""

from __future__ import annotations

from typing import Any

from ..plots.structure import StandStructure
from ..vocabulary.findings import Findings
from ..vocabulary.options import Options, check_range
from ..vocabulary.progress import Progress
from ..vocabulary.types import Source
from .entry import entry
from .plot_carbon import plot_carbon


@entry(Options)
def stand_structure(
    plots: Source | None,
    trees: Source,
    class_start: float = 5.0,
    class_width: float = 10.0,
    *,
    progress: Progress | None = None,
    findings: Findings | None = None,
    **options: Any,
) -> StandStructure:
    """Sums each plot by diameter class, species and family. The default classes are those of Dung et al. (2012), Table
    3-5.

    Returns
    -------
    StandStructure
        `classes`, `species` and `families` have the stems, basal area and biomass per hectare of each plot.

    Examples
    --------
    >>> from forest_carbon import stand_structure
    >>> import pandas as pd
    >>> trees = pd.DataFrame({"plot": ["A", "A", "B"], "dbh": [12.5, 31, 24], "height": [11, 21, 18]})
    >>> result = stand_structure(trees=trees, plot_area=0.01, equations="huy2016-national")
    >>> result.classes["d_from"].tolist()
    [5.0, 25.0, 15.0]
    """
    check_range("class_start", class_start, 0, 100)
    check_range("class_width", class_width, 0.5, 100)
    return StandStructure(plot_carbon(plots, trees, progress, findings, **options), class_start, class_width)
