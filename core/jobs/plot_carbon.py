"""The main job: plots and trees in, carbon out."""

from __future__ import annotations

from typing import Any

from ..equations.sets import EquationSet, chosen_set
from ..imputation.density_tables import DensityTable, read_densities
from ..inventory.inventory import Inventory, read_inventory
from ..inventory.inventory_tables import read_inventory_tables
from ..plots.checks import check_plots, check_trees, require_a_result
from ..plots.plot_tables import PlotCarbon
from ..plots.stocks import sum_plots
from ..plots.survey_dates import survey_dates
from ..plots.tree_biomass import Stems, compute_stems
from ..plots.trial_runs import TrialRuns
from ..regions.maps import RegionMap, ecoregion_map
from ..vocabulary.findings import Findings
from ..vocabulary.options import Options
from ..vocabulary.progress import Progress, silent_progress, sub_progress
from ..vocabulary.types import Source
from .entry import entry


@entry(Options)
def plot_carbon(
    plots: Source | None,
    trees: Source,
    progress: Progress | None = None,
    findings: Findings | None = None,
    **options: Any,
) -> PlotCarbon:
    """Computes the biomass, carbon and CO2e of each plot and each tree.

    Without `plots`, the plots are taken from the tree list. A GeoDataFrame without a coordinate system is in longitude
    and latitude, unless `crs` is given. If the input cannot give a valid result, `InputError` is raised, with its
    `questions`.

    Returns
    -------
    PlotCarbon
        `plots` has a row for each plot, with `agb_tha`, `agb_se`, `c_tha` and `co2e_tha`. `trees` has a row for each
        tree. `problems`, `columns`, `summary` and `warnings` say how the data were read. Give the result to
        `regional_carbon`.

    Examples
    --------
    >>> from forest_carbon import plot_carbon
    >>> import pandas as pd
    >>> trees = pd.DataFrame({"plot": ["A", "A", "B"], "dbh": [12.5, 31, 24], "height": [11, 21, 18]})
    >>> result = plot_carbon(trees=trees, plot_area=0.01, equations="huy2016-national")
    >>> result.plots["stems_ha"].tolist()
    [200.0, 100.0]
    """
    settings = Options(**options)
    chosen = chosen_set(settings)
    findings = findings or Findings()
    with findings.collecting_questions():
        inventory, regions, densities = prepare(
            plots, trees, chosen, settings, findings, sub_progress(progress, 0, 0.4)
        )
        result = calculate(
            inventory, chosen, regions, densities, settings, sub_progress(progress, 0.4, 1), (plots, trees)
        )
        require_a_result(result.stems)
        return result


def prepare(
    plots: Source | None, trees: Source, chosen: EquationSet, options: Options, findings: Findings, progress: Progress
) -> tuple[Inventory, RegionMap, DensityTable | None]:
    """All that is the same whichever equations are used. Answers are tried with those that are `chosen`."""
    tables = read_inventory_tables(plots, trees, options, findings.apply_answers(options))
    progress(0.25)
    regions = ecoregion_map(options.ecoregions, options.ecoregion_field, findings)
    densities = (
        None
        if options.density_table is None or not options.fill_density
        else read_densities(options.density_table, findings)
    )

    def compute(inventory: Inventory, other: Options) -> Stems:
        equations = chosen if other.equations == options.equations else chosen_set(other)
        return compute_stems(inventory, equations, regions, densities, other, silent_progress)

    findings.trial = TrialRuns(tables, options, findings, compute)
    inventory = read_inventory(tables, options, findings, sub_progress(progress, 0, 0.8))
    check_trees(inventory, options)
    progress(0.9)
    return inventory, regions, densities


def calculate(
    inventory: Inventory,
    chosen: EquationSet,
    regions: RegionMap,
    densities: DensityTable | None,
    options: Options,
    progress: Progress,
    given: tuple[Source | None, Source | None],
) -> PlotCarbon:
    stems = compute_stems(inventory, chosen, regions, densities, options, sub_progress(progress, 0, 0.9))
    stocks = sum_plots(stems, options)
    check_plots(inventory, stocks)
    surveyed = survey_dates(inventory)
    progress(1)
    return PlotCarbon(stems=stems, stocks=stocks, regions=regions, options=options, given=given, surveyed=surveyed)
