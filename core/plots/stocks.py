"""Trees summed to plots. Zero is a plot without trees; a plot that was not measured, or whose trees all failed, is empty."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arithmetic.blocks import apply_in_blocks
from ..arithmetic.sums import Groups, ratio
from ..vocabulary.flags import NOT_COUNTED, TREES_ONLY, Flag
from ..vocabulary.options import Options
from ..vocabulary.row_flags import Flags
from .pools import carbon_and_co2e, root_ratios
from .tree_biomass import Stems

PART_FIELDS = {
    "V": ("vol_m3", "vol_m3ha"),
    "BOLE": ("bole_kg", "bole_tha"),
    "BRANCH": ("branch_kg", "branch_tha"),
    "LEAF": ("leaf_kg", "leaf_tha"),
}
_SKIPPED = Flag.bad_dbh | Flag.bad_count | Flag.no_area | Flag.no_equation


@dataclass(frozen=True)
class Stocks:
    groups: Groups  # the trees by plot; the last group holds those of unknown plots
    columns: dict[str, np.ndarray]  # by output field
    tree_tha: np.ndarray  # what each row adds to its plot; 0 where it was not computed
    bgb_kg: np.ndarray
    flags: Flags

    def sum(self, of_trees: np.ndarray) -> np.ndarray:
        return self.groups.sum(of_trees)[:-1]


def basal_area_m2(dbh: np.ndarray) -> np.ndarray:
    return np.pi / 40_000 * dbh**2


def sum_plots(stems: Stems, options: Options) -> Stocks:
    inventory, trees = stems.inventory, stems.inventory.trees
    groups = Groups(inventory.plot, len(inventory.plots) + 1)
    computed = ~np.isnan(stems.agb_kg)
    dead = stems.flags.has(Flag.dead) & ~stems.flags.has(NOT_COUNTED & ~Flag.dead)
    skipped = stems.flags.has(_SKIPPED) & ~stems.flags.has(NOT_COUNTED)
    tree_tha = apply_in_blocks(
        lambda kg, per_ha: np.where(np.isnan(kg), 0.0, kg * per_ha / 1000), stems.agb_kg, stems.per_ha
    )

    def total(values: np.ndarray, rows: np.ndarray | None = None) -> np.ndarray:
        return (groups.sum(values) if rows is None else Groups(groups.codes[rows], groups.size).sum(values[rows]))[:-1]

    counts = {
        "n_trees": total(trees.count * computed),
        "n_dead": total(trees.count, dead),
        "n_skipped": total(trees.count, skipped),
    }
    agb = total(tree_tha)
    bgb_kg = stems.agb_kg * inventory.spread(root_ratios(agb, options.root_shoot), np.nan)
    if "BGB" in stems.choices and stems.choices["BGB"].rows:
        bgb_kg = np.where(np.isnan(stems.choices["BGB"].values), bgb_kg, stems.choices["BGB"].values)
        bgb = total(bgb_kg * stems.per_ha / 1000)
    else:
        bgb = agb * root_ratios(agb, options.root_shoot)
    carbon, co2e = carbon_and_co2e(agb, bgb, options.carbon_fraction)
    columns = {
        "stems_ha": total(stems.per_ha),
        "ba_m2ha": total(apply_in_blocks(lambda dbh, per_ha: basal_area_m2(dbh) * per_ha, trees.dbh, stems.per_ha)),
        "agb_tha": agb,
        "bgb_tha": bgb,
        "c_tha": carbon,
        "co2e_tha": co2e,
        "range_pct": np.nan_to_num(100 * ratio(total(tree_tha, stems.flags.has(Flag.dbh_range)), agb)).round(6),
    }
    inherited = stems.flags.without(TREES_ONLY).where(~stems.flags.has(NOT_COUNTED)) | stems.flags.only(
        Flag.repeated_row
    )
    flags = (
        inherited.mapped(len(agb), lambda rows: groups.any(rows)[:-1]) | inventory.plots.flags | stems.placement.flags
    )
    for quantity, (_, name) in PART_FIELDS.items() if options.parts else ():
        values = stems.choices[quantity].values
        expected = computed & np.asarray(inventory.forest != "bamboo") if quantity == "V" else computed
        lacking = groups.any(expected & np.isnan(values))[:-1]
        columns[name] = np.where(lacking, np.nan, total(values * stems.per_ha) / (1 if quantity == "V" else 1000))
        flags.add(lacking, Flag.parts_missing)

    any_skipped = groups.any(skipped)[:-1]
    flags.add(any_skipped, Flag.trees_skipped)
    flags.add(groups.any(dead)[:-1], Flag.dead_trees)
    unvisited = flags.has(Flag.not_visited)
    flags.add((counts["n_trees"] == 0) & ~any_skipped & ~unvisited, Flag.no_trees)
    empty = ((counts["n_trees"] == 0) & any_skipped) | unvisited
    columns = {name: np.where(empty, np.nan, values) for name, values in columns.items()}
    columns.update({name: np.rint(values).astype(np.int64) for name, values in counts.items()})
    return Stocks(groups, columns, tree_tha, bgb_kg, flags)
