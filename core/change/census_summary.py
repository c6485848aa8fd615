"""For an auditor: when each census was made, and how many of its rows of trees were used and left out."""

from __future__ import annotations

from datetime import date

import numpy as np
import pandas as pd

from ..inventory.tree_status import read_fates
from ..plots.tree_biomass import Stems
from ..vocabulary.flags import Flag
from ..vocabulary.language import quoted, tr
from ..vocabulary.options import ChangeOptions
from .census_interval import census_days


def about_censuses(stems: Stems, options: ChangeOptions, years: np.ndarray) -> list[str]:
    """Their dates, and the interval between them; then the source of the dates. `years` is NaN for a plot left out."""
    found, interval = census_days(stems.inventory, options, years), ""
    if not np.isnan(years).all():
        interval = tr("The mean interval between the censuses is {years:.1f} years.", years=np.nanmean(years))
    if found is None:
        return [interval, tr("The tables do not give the dates of both censuses for every plot.")]
    first, second = (_from_to(days, found.are_dates) for days in found.days.T)
    dates = tr("First census: {first}. Second census: {second}.", first=first, second=second)
    return [f"{dates} {interval}", tr("The dates were read from {columns}.", columns=quoted(found.headers))]


def _from_to(days: np.ndarray, are_dates: bool) -> str:
    limits = (date.fromordinal(int(day)) for day in (days.min(), days.max()))
    first, last = (one.isoformat() if are_dates else str(one.year) for one in limits)
    return first if first == last else tr("{low} to {high}", low=first, high=last)


def tree_counts(stems: Stems, used_plots: np.ndarray) -> pd.DataFrame:
    """A column for each census, and a row for the trees that were used and for each reason to leave trees out.

    A row of the tree table counts once, under the first reason that applies to it. The rows of unused plots
    have their own column, because a plot that was measured once has no first or second census.
    """
    inventory, has = stems.inventory, stems.flags.has
    cut, missing = read_fates(inventory.trees.columns, ~inventory.usable)
    in_used_plot = inventory.spread(used_plots, False)
    reasons = {
        tr("Living trees used"): in_used_plot & ~np.isnan(stems.agb_kg),
        tr("Left out: rows that are not a tree"): has(Flag.no_stem | Flag.not_visited),
        tr("Left out: the plot was not used, or is unknown"): ~in_used_plot,
        tr("Dead, harvested or missing trees, which have no living biomass"): has(Flag.dead) | cut | missing,
        tr("Left out: repeated rows"): has(Flag.repeated_row),
        tr("Left out: outside the plot, or below the minimum diameter"): has(Flag.outside_plot | Flag.below_limit),
        tr("Left out: no valid diameter, count, sampled area or equation"): np.ones(len(in_used_plot), dtype=bool),
    }
    reason = np.select(list(reasons.values()), list(range(len(reasons))))
    census = np.where(in_used_plot, np.asarray(inventory.trees.later, dtype=np.int64), 2)
    counts = np.bincount(3 * reason + census, minlength=3 * len(reasons)).reshape(-1, 3)
    table = pd.DataFrame(counts, list(reasons), [tr("First census"), tr("Second census"), tr("In unused plots")])
    return table.loc[counts.any(axis=1) | (np.arange(len(table)) == 0), [True, True, bool(counts[:, 2].any())]]
