"""The job on remeasured plots: two visits in; each plot's change, its parts, and estimates with intervals out."""

from __future__ import annotations

from dataclasses import fields
from pathlib import Path
from typing import Any

import numpy as np

from ..change.census_interval import years_between
from ..change.components import comparable, sum_changes
from ..change.diameter_limits import apply_common_min_dbh
from ..change.remeasurement_checks import is_implausible_increment, report_remeasurement_anomalies
from ..change.remeasurement_corrections import assign_census_ages, correct_for_moved_pom
from ..change.stem_matching import harmonise_taxon_and_density, pair_stems
from ..change.stock_estimate import estimate_change
from ..change.stock_tables import ChangeTables, plot_output
from ..equations.sets import chosen_set
from ..estimates.settings import ChangeSettings
from ..inventory.tree_status import read_fates
from ..plots.checks import require_a_result, require_most_stems
from ..plots.plot_tables import PlotCarbon
from ..plots.stocks import sum_plots
from ..plots.tree_biomass import compute_stems
from ..vocabulary.findings import Findings
from ..vocabulary.flags import Flag
from ..vocabulary.options import ChangeOptions
from ..vocabulary.progress import Progress, sub_progress
from ..vocabulary.types import Source
from .entry import entry
from .plot_carbon import prepare
from .regional_carbon import settings_in_words


class StockChange(ChangeTables):
    """The changes, with their report. Only the report needs matplotlib and jinja2."""

    def html(self) -> str:
        from ..reports.change_page import report

        return report(self, *settings_in_words("stock_change"))

    def write_workbook(self, path: Path | str) -> None:
        from ..reports.change_page import sheets, title_of
        from ..reports.workbook import write_workbook

        write_workbook(Path(path), sheets(self, *settings_in_words("stock_change")), title_of(self))


@entry(ChangeOptions)
def stock_change(plots: Source | None, trees: Source, progress: Progress | None = None, **named: Any) -> StockChange:
    """Computes the yearly change of remeasured plots and its components, with confidence intervals. A gain is positive.

    Returns
    -------
    StockChange
        `numbers` has the headline figures, such as `NET_THAY`. `plots`, `trees`, `strata` and `regions` have a row for
        each. `html()` gives the report, and `write_workbook` saves its tables.

    Examples
    --------
    >>> from forest_carbon import stock_change
    >>> import pandas as pd
    >>> trees = pd.DataFrame({"plot": "A", "tree": [1, 2, 1, 2], "year": [2018, 2018, 2023, 2023], "dbh": [20, 30, 22, 33]})
    >>> result = stock_change(trees=trees, plot_area=0.01, equations="huy2016-national")
    >>> result.trees["fate"].tolist()
    ['survived', 'survived']
    """
    own = {field.name for field in fields(ChangeOptions)}
    options = ChangeOptions(**{name: value for name, value in named.items() if name in own})
    settings = ChangeSettings.beside(options, {name: value for name, value in named.items() if name not in own})
    chosen, findings = chosen_set(options), Findings()
    with findings.collecting_questions():
        inventory, regions, densities = prepare(plots, trees, chosen, options, findings, sub_progress(progress, 0, 0.4))
        twice = comparable(inventory)
        years = np.where(twice, years_between(inventory, options, twice, trees), np.nan)
        pairs, dead = pair_stems(inventory), inventory.trees.flags.has(Flag.dead)
        cut, missing = read_fates(inventory.trees.columns, ~inventory.usable)
        inventory = apply_common_min_dbh(inventory, pairs, twice, options.min_dbh)
        oddity = report_remeasurement_anomalies(inventory, pairs, years, (dead | cut) & ~missing)
        inventory = assign_census_ages(harmonise_taxon_and_density(inventory, pairs), years)
        inventory = correct_for_moved_pom(inventory, pairs, years, is_implausible_increment(oddity, pairs, inventory))
        stems = compute_stems(inventory, chosen, regions, densities, options, sub_progress(progress, 0.5, 0.7))
        require_a_result(stems)
        require_most_stems(stems)
        both = PlotCarbon(stems, sum_plots(stems, options), regions, options, (plots, trees))
        changes = sum_changes(stems, both.stocks, pairs, years, (dead & ~missing, cut), options)
        output = plot_output(both, changes)
        estimate, parts = estimate_change(inventory.plots, changes, output, settings, sub_progress(progress, 0.8, 1))
    return StockChange(both, pairs, changes, oddity, output, estimate, parts, settings.has_areas())
