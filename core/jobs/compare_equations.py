"""The main job, once for each set of equations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from ..equations.set_names import COMPARED
from ..equations.sets import chosen_sets
from ..reports.comparison import Comparison
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.flags import Flag
from ..vocabulary.language import tr
from ..vocabulary.options import Options
from ..vocabulary.progress import Progress, sub_progress
from ..vocabulary.types import Source
from ..writing.outputs import flag_column
from .entry import entry
from .plot_carbon import calculate, prepare


@entry(Options)
def compare_equations(
    plots: Source | None,
    trees: Source,
    sets: Sequence[str] = COMPARED,
    progress: Progress | None = None,
    **options: Any,
) -> Comparison:
    """Computes the plots with several equation sets. An `equation_file` is one more set, and comes first.

    Returns
    -------
    Comparison
        `sets` compares each set with the first. `plots` has a field of biomass for each set, and `table` a row for each
        plot and set. `html()` gives the report.

    Examples
    --------
    >>> from forest_carbon import compare_equations
    >>> import pandas as pd
    >>> trees = pd.DataFrame({"plot": ["A", "A", "B"], "dbh": [12.5, 31, 24], "height": [11, 21, 18]})
    >>> result = compare_equations(trees=trees, sets=["huy2016-national", "brown1997"], plot_area=0.01)
    >>> result.sets["set"].tolist()
    ['huy2016-national', 'brown1997']
    """
    settings = Options(**options)
    chosen = chosen_sets(sets, settings)
    if len(chosen) < 2:
        raise InputError(tr("Choose at least two equation sets under SETS, or one equation set and an equation file."))
    findings = Findings()
    with findings.collecting_questions():
        inventory, regions, densities = prepare(
            plots, trees, next(iter(chosen.values())), settings, findings, sub_progress(progress, 0, 0.2)
        )
    wide, parts, cautions, summary, flagged = {}, [], [], [], []
    for position, (name, equations) in enumerate(chosen.items()):
        step = sub_progress(sub_progress(progress, 0.2, 1), position / len(chosen), (position + 1) / len(chosen))
        result = calculate(inventory, equations, regions, densities, replace(settings, parts=False), step, (None, None))
        if not position:
            summary, flagged = result.summary, result.warnings
        stocks = result.stocks
        partial = stocks.groups.any(result.stems.flags.has(Flag.no_equation))[:-1]
        foreign = int(stocks.flags.has(Flag.other_forest).sum())
        wide[name] = np.where(partial, np.nan, stocks.columns["agb_tha"])
        if partial.any():
            sentence = tr("{set} has no equation for some trees (plots: {count:,}).", set=name, count=partial.sum())
            cautions.append(sentence)
        if foreign:
            cautions.append(tr("{set} was fitted for another forest type (plots: {count:,}).", set=name, count=foreign))
        sums = {field: stocks.columns[field] for field in ("agb_tha", "co2e_tha", "n_skipped", "range_pct")}
        flags = np.asarray(flag_column(stocks.flags), dtype=object)
        parts.append(pd.DataFrame({"plot": inventory.plots.ids, "set": name, **sums, "flags": flags}))
    table = pd.concat(parts).sort_index(kind="stable").reset_index(drop=True)
    return Comparison(
        listed=inventory.plots,
        agb=pd.DataFrame(wide),
        table=table,
        cautions=cautions,
        summary=summary,
        flagged=flagged,
        given=plots,
        findings=findings,
    )
