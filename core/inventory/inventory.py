"""Plots and trees, read, cleaned and joined."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np
import pandas as pd

from ..reading.cells import texts
from ..reading.column import Column
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.flags import NOT_COUNTED, Flag
from ..vocabulary.language import tr
from ..vocabulary.options import FOREST_TYPES, Options
from ..vocabulary.progress import Progress
from . import ids
from .ages import read_ages
from .census_assignment import assign_plots_and_censuses
from .census_pairs import PlotRows
from .check_units import Sizes, check_units, sample_whole_plots, stocking_of
from .check_unused_columns import Measured, try_unused_columns
from .design_notes import suggest_forest_types
from .forest_classes import NON_FOREST
from .forest_types import (
    ask_for_mangroves,
    dominant_species_groups,
    report_types_without_equation,
    resolve_forest_types,
    tree_forest_types,
)
from .inventory_tables import InventoryTables, joined_tables
from .plot_areas import other_areas, sampled_areas
from .plot_non_response import check_empty_plots, read_non_response
from .plots import Plots, plots_of_trees, read_plots
from .trees import Trees, match_plots, read_trees

LEFT_OUT = NOT_COUNTED | Flag.unknown_plot | Flag.bad_dbh | Flag.bad_count | Flag.no_area
_MOST_PARTS = 12  # files or sheets that are each judged alone; more are a sheet for each plot


@dataclass(frozen=True)
class Inventory:
    plots: Plots
    trees: Trees
    plot: np.ndarray  # each tree's position among the plots; `len(plots)` where its plot is unknown
    area_ha: np.ndarray  # that was searched for each tree
    forest: pd.Categorical  # whose equations each tree takes
    usable: np.ndarray  # the trees that can be computed, given an equation
    leading: np.ndarray  # the group of species that holds most of each plot; "" for none
    findings: Findings
    plot_rows: PlotRows | None = None
    twin: np.ndarray | None = None  # each row's position at its stem's other visit; its own where it has none

    def spread(self, of_plots: np.ndarray, otherwise: object) -> np.ndarray:
        """A column of the plots, for each tree."""
        return np.append(of_plots, otherwise)[self.plot]


def read_inventory(tables: InventoryTables, options: Options, findings: Findings, progress: Progress) -> Inventory:
    """Without a table of plots, the rows of the trees describe the plots."""
    table, plots, later, options = joined_tables(tables, options, findings)
    identity = assign_plots_and_censuses(table, plots, options, findings, later)
    progress(0.4)
    tree_list = read_trees(identity.tree_ids, options, identity.later)
    progress(0.7)
    plot_ids, plot_options = (identity.plot_ids, options) if identity.plot_ids else _from_trees(tree_list, options)
    plot_list = read_plots(plot_ids, plot_options)
    plot = match_plots(tree_list, plot_list.ids)
    silent = _flag_unvisited(plot_list, tree_list, plot, identity.unvisited)
    area = sampled_areas(plot_list, tree_list, plot, options)
    plot = np.where(plot < 0, len(plot_list), plot).astype(np.int64)
    ages = read_ages(plot_list.columns)
    if not np.isnan(ages).all():
        tree_list = replace(
            tree_list, age=np.where(np.isnan(tree_list.age), np.append(ages, np.nan)[plot], tree_list.age)
        )
    usable = ~tree_list.flags.has(LEFT_OUT) & ~np.isnan(tree_list.dbh)
    leading = dominant_species_groups(
        tree_list.names, plot, np.where(usable, tree_list.dbh**2 * tree_list.count / area, 0), len(plot_list)
    )
    plot_list = _with_forests(
        plot_list, leading, np.bincount(plot[usable], minlength=len(plot_list) + 1)[:-1] > 0, options
    )
    forest = tree_forest_types(plot_list.forest, tree_list.names, plot, tree_list.flags)
    inventory = Inventory(
        plots=plot_list,
        trees=tree_list,
        plot=plot,
        area_ha=area,
        forest=forest,
        usable=usable,
        leading=leading,
        findings=findings,
        plot_rows=identity.plot_rows,
    )
    if plot_list.classes.column is None and any(tree_list.table.notes.values()):
        assumed = np.where(plot_list.classes.stated, "", plot_list.classes.kind)
        suggest_forest_types(tree_list.read["plot"], np.append(assumed, "")[plot])
    in_forest = ~plot_list.flags.has(Flag.non_forest | Flag.not_visited)
    classed = plot_list.classes.stated & (plot_list.classes.column is not None)
    check_empty_plots(plot_list.id_column, silent, in_forest, classed)
    if len(clusters := plot_list.columns.all("cluster")) == 1:  # the output hands it on to the estimate
        clusters[0].record_use("cluster")
    _check_size_units(inventory, options)
    _flag_corrected(inventory)
    try_unused_columns(
        tree_list.columns,
        Measured(np.where(usable, tree_list.dbh, np.nan), tree_list.height, tree_list.density, inventory.plot),
    )
    return inventory


def _from_trees(trees: Trees, options: Options) -> tuple[Column, Options]:
    plot_ids = plots_of_trees(trees.read["plot"], options, trees.later)
    # The coordinates have been read, and areas are read from the rows of the trees.
    if options.plot_area_field and options.plot_area_field not in plot_ids.table.frame.columns:
        raise InputError(
            tr(
                'The column "{name}" does not give a single area for each plot. Choose this column under '
                "TREE_AREA instead.",
                name=options.plot_area_field,
            )
        )
    return plot_ids, replace(options, plot_id=None, x_field=None, y_field=None)


def _flag_unvisited(plots: Plots, trees: Trees, plot: np.ndarray, at_other_visits: list[str]) -> np.ndarray:
    """Gives the mask of the plots that were measured, as far as is known, but that no row of the trees mentions."""

    def any_row(rows: np.ndarray) -> np.ndarray:
        return np.bincount(plot[rows & (plot >= 0)], minlength=len(plots)) > 0

    unvisited = read_non_response(plots.columns, plots.id_column, any_row(~trees.flags.has(Flag.no_stem)))
    unvisited |= any_row(trees.flags.has(Flag.not_visited))
    if at_other_visits:
        found = ids.match(list(plots.ids), texts(np.array(at_other_visits, dtype=object)))
        unvisited[found[found >= 0]] = True
    plots.flags.add(unvisited, Flag.not_visited)
    if unvisited.any():
        trees.flags.add(np.append(unvisited, False)[plot], Flag.not_visited)
    return ~any_row(np.ones(len(plot), dtype=bool)) & ~unvisited


def _with_forests(plots: Plots, leading: np.ndarray, has_trees: np.ndarray, options: Options) -> Plots:
    """Trees on ground that is not forest take the default type."""
    kind = resolve_forest_types(plots.classes, plots.columns, leading, options.forest_type, plots.flags)
    if options.equations == "auto" and options.equation_file is None and options.forest_type == FOREST_TYPES[0]:
        kind[ask_for_mangroves(plots.classes, plots.id_column, leading, has_trees)] = "mangrove"
    if plots.classes.column is not None:
        report_types_without_equation(plots.classes.column, kind, has_trees, plots.flags)
    forest = np.where(np.isin(kind, FOREST_TYPES), kind, np.where(kind == NON_FOREST, options.forest_type, ""))
    return replace(plots, classes=replace(plots.classes, kind=kind), forest=forest.astype(object))


def _flag_corrected(inventory: Inventory) -> None:
    """The rows that CORRECTIONS changed, and the plots that it changed or took a row from."""
    trees, plots = inventory.trees, inventory.plots
    for table, column in (("trees", trees.read["plot"]), ("plots", plots.id_column)):
        applied = [one for one in inventory.findings.corrections.applied if one.table == table]
        names = np.array([one.cells.get(str(column.header), "") for one in applied], dtype=object)
        found = ids.match(list(plots.ids), texts(names)) if applied else np.zeros(0, dtype=np.int64)
        plots.flags.add(found[found >= 0], Flag.corrected)
        for sheet in {one.sheet for one in applied if table == "trees"}:
            rows = np.isin(trees.table.lines, [one.correction.line for one in applied if one.sheet == sheet])
            if sheet and trees.table.sheets is not None:
                rows[rows] = [sheet in own for own in trees.table.sheets[rows]]
            trees.flags.add(rows, Flag.corrected)


def _check_size_units(inventory: Inventory, options: Options) -> None:
    """The whole, and then each crew's file."""
    trees, areas = inventory.trees, cache(partial(other_areas, inventory.plots, inventory.trees, options))
    culm, lists = np.asarray(inventory.forest == "bamboo"), trees.by_census(inventory.plot)

    def is_odd(among: np.ndarray, part: str = "") -> bool:
        rows = sample_whole_plots(trees.read["plot"].texts().codes, among)
        sizes = Sizes(
            dbh_column=trees.read["dbh"],
            height_column=trees.read.get("height"),
            dbh=trees.dbh[rows],
            height=trees.height[rows],
            dbh_unit=options.dbh_unit,
            height_unit=options.height_unit,
            culm=culm[rows],
        )
        per_ha = trees.count[rows] / inventory.area_ha[rows]
        stocking = None if inventory.findings.is_asking("area") else stocking_of(lists[rows], sizes.dbh, per_ha, areas)
        return len(rows) > 0 and check_units(sizes, stocking, part)

    asked = inventory.findings.is_asking("units", "unit")
    if not asked and not is_odd(inventory.usable) and trees.table.sheets is not None:
        codes, sheets = trees.table.sheet_codes()
        for code, sheet in enumerate(sheets if len(sheets) <= _MOST_PARTS else ()):
            if len(np.unique(inventory.plot[codes == code])) > 1:
                is_odd(inventory.usable & (codes == code), sheet)
