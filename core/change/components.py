"""Each plot's change a year, and its parts: net = growth + recruits − died − cut − lost, exactly."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..arithmetic.sums import Groups, ratio
from ..inventory import ids
from ..inventory.inventory import Inventory
from ..plots.pools import carbon_and_co2e, root_ratios
from ..plots.stocks import Stocks
from ..plots.tree_biomass import Stems
from ..plots.uncertainty import errors_of_change
from ..reading.columns import Columns
from ..vocabulary.errors import InputError
from ..vocabulary.flags import Flag
from ..vocabulary.language import tr
from ..vocabulary.options import ChangeOptions
from ..vocabulary.row_flags import Flags
from .stem_matching import Pairs

# Each part's field, and its sign in the net. "rest" is the net of the plots whose stems could not be followed.
PARTS = {"grow": 1, "new": 1, "died": -1, "cut": -1, "lost": -1, "rest": 1}
FATES = ("", "survived", "recruit", "died", "cut", "lost")


@dataclass(frozen=True)
class Changes:
    """Of each plot; NaN for one that is left out."""

    before: np.ndarray  # t/ha
    after: np.ndarray
    years: np.ndarray
    rates: dict[str, np.ndarray]  # t/ha/yr, by STOCKS and by PARTS
    carriers: dict[str, np.ndarray]  # what the shared errors are shares of
    terms: pd.DataFrame
    fate: np.ndarray  # of each stem, as a position in FATES
    stem_thay: np.ndarray  # what each stem adds to its plot's net
    flags: Flags


def comparable(inventory: Inventory) -> np.ndarray:
    """The plots that have rows at both visits, on the same area. The others are flagged and reported."""
    plots, trees = inventory.plots, inventory.trees
    lists, size = trees.by_census(inventory.plot), 2 * len(plots) + 2
    listed = (np.bincount(lists[~trees.flags.has(Flag.not_visited)], minlength=size) > 0).reshape(-1, 2)[:-1]
    once = (listed[:, 0] != listed[:, 1]) | (_mentioned(inventory) & ~listed.all(axis=1))
    plots.flags.add(once, Flag.measured_once)
    problem = tr(
        "The plot has rows for only one of the two censuses. If the plot had no trees at the other census, "
        'add a row that says "no trees".'
    )
    plots.report(once, "measured_once", problem, tr("It was left out."))
    both = listed.all(axis=1) & ~plots.flags.has(Flag.not_visited)
    if not both.any():
        raise InputError(tr("No plot has rows for both censuses. Check the plot ids, CENSUS_FROM and CENSUS_TO."))
    for side, name in ((False, "TREES"), (True, "TREES_LATER")):
        own = (trees.later == side) & ~trees.flags.has(Flag.dead)
        if np.isnan(trees.dbh[own]).all() and trees.flags.has(Flag.bad_dbh)[own].any():
            sentence = tr(
                "this column is empty for one of the censuses. In {table}, give the diameter column the same "
                "header as in the other census.",
                table=name,
            )
            raise InputError(trees.read["dbh"].about(sentence))
    return both & ~_resized(inventory)


def _mentioned(inventory: Inventory) -> np.ndarray:
    return np.bincount(inventory.plot, minlength=len(inventory.plots) + 1)[:-1] > 0


def _resized(inventory: Inventory) -> np.ndarray:
    """Where the plots have a row for each visit, only the first was read."""
    plots, rows = inventory.plots, inventory.plot_rows
    found = np.zeros(len(plots), dtype=bool)
    if rows is None:
        return found
    for use in filter(None, map(plots.columns.reading.use_as, ("area", "radius", "length", "width", "subplots"))):
        if use.header not in rows.ids.table.frame:
            continue
        sizes = pd.Series(Columns(rows.ids.table, inventory.findings).column(use.header).numbers()[0])[rows.side >= 0]
        counts = sizes.groupby(ids.match(list(plots.ids), rows.ids.texts())[rows.side >= 0]).nunique()
        found |= counts.reindex(range(len(plots))).to_numpy() > 1
    problem = tr("The plot's area differs between the censuses. Give the sampled area of each tree under TREE_AREA.")
    plots.report(found, "other_area", problem, tr("It was left out."))
    plots.flags.add(found, Flag.not_comparable)
    return found


def sum_changes(
    stems: Stems,
    both: Stocks,
    pairs: Pairs,
    years: np.ndarray,
    ended: tuple[np.ndarray, np.ndarray],
    options: ChangeOptions,
) -> Changes:
    """`both` holds the sums of the two visits together, and `ended` the rows of stems that died and that were cut."""
    inventory, plots = stems.inventory, len(years)
    lists, live = Groups(inventory.trees.by_census(inventory.plot), 2 * plots + 2), ~np.isnan(stems.agb_kg)

    def by_census(values: np.ndarray) -> np.ndarray:
        return lists.sum(values).reshape(-1, 2)[:-1].T

    before, after = by_census(both.tree_tha)
    flags = both.flags.without(Flag.dead_trees | Flag.trees_skipped)
    failed = ~live & stems.flags.has(Flag.bad_dbh | Flag.bad_count | Flag.no_area | Flag.no_equation)
    failed &= ~(ended[0] | ended[1])
    flags |= both.flags.only(Flag.trees_skipped).where(both.groups.any(failed)[:-1])
    # Zero is not missing: a visit all of whose trees failed has no stock.
    years = np.where(((by_census(live) == 0) & (by_census(failed) > 0)).any(axis=0), np.nan, years)
    bare = (both.groups.counts[:-1] == 0) & ~flags.has(Flag.not_visited)  # never had a tree, so needs no years
    known = ~np.isnan(years) | bare
    each_year = np.where(bare, 0.0, 1 / years)
    flags.add(~known & ~flags.has(Flag.measured_once | Flag.not_visited | Flag.trees_skipped), Flag.not_comparable)
    flags.add(known & ~pairs.matched & ~bare, Flag.net_only)

    ratios = root_ratios((before + after) / 2, options.root_shoot)  # one for both visits
    roots = both.tree_tha * inventory.spread(ratios, 0.0)
    if "BGB" in stems.choices and stems.choices["BGB"].rows:
        roots = np.where(np.isnan(own := stems.choices["BGB"].values), roots, own * stems.per_ha / 1000)
    below = by_census(roots)
    net, net_roots = (after - before) * each_year, (below[1] - below[0]) * each_year
    fate, parts = _parts(stems, pairs, *ended)
    groups = Groups(pairs.plot, plots)
    rates = {name: np.where(pairs.matched | bare, groups.sum(tha), np.nan) * each_year for name, tha in parts.items()}
    rates["rest"] = np.where(pairs.matched, 0.0, net) + 0 * each_year

    factor = np.where(inventory.trees.later, 1, -1) * inventory.spread(np.nan_to_num(each_year), 0.0)
    signed = replace(
        both, tree_tha=both.tree_tha * factor, columns={"agb_tha": (before + after) / 2, "bgb_tha": net_roots}
    )
    terms = errors_of_change(replace(stems, per_ha=stems.per_ha * factor), signed, options)
    terms["share"] = np.nan_to_num(ratio(terms["tha"].to_numpy(), net[terms["plot"].to_numpy()]))
    usual_roots = net * np.nan_to_num(ratio(below.sum(axis=0), before + after))
    return Changes(
        before=np.where(known, before, np.nan),
        after=np.where(known, after, np.nan),
        years=years,
        rates={**_pools(net, net_roots, options), **rates},
        carriers=_pools(net, usual_roots, options),
        terms=terms,
        fate=np.where((pairs.matched & known)[pairs.plot], fate, 0),
        stem_thay=sum(PARTS[name] * tha for name, tha in parts.items()) * each_year[pairs.plot],
        flags=flags,
    )


def _pools(agb: np.ndarray, bgb: np.ndarray, options: ChangeOptions) -> dict[str, np.ndarray]:
    carbon, co2e = carbon_and_co2e(agb, bgb, options.carbon_fraction)
    return {"agb": agb, "bgb": bgb, "c": np.asarray(carbon), "co2e": np.asarray(co2e)}


def _parts(stems: Stems, pairs: Pairs, died: np.ndarray, cut: np.ndarray) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    """Each stem's fate, and its t/ha in each part.

    A survivor grows with the weight that it had at first. If it has entered another class of a nested plot, the change
    of its weight goes to the recruits, where it offsets the large stems that enter the plot with that class.
    """
    (was, is_now), (weight, weight_now) = pairs.at(stems.agb_kg / 1000, np.nan), pairs.at(stems.per_ha, 0.0)
    lived, lives = ~np.isnan(was), ~np.isnan(is_now)
    fate = np.select(
        [lived & lives, lives, ~lived, pairs.at(cut, False)[1], pairs.at(died, False)[1]],
        [FATES.index(name) for name in ("survived", "recruit", "", "cut", "died")],
        FATES.index("lost"),
    )
    was, is_now = np.nan_to_num(was), np.nan_to_num(is_now)
    parts = {"grow": (is_now - was) * weight * (lived & lives), "new": is_now * (weight_now - weight)}
    return fate, {**parts, **{name: was * weight * (fate == FATES.index(name)) for name in ("died", "cut", "lost")}}
