"""Plots and trees, read, cleaned and joined."""

from __future__ import annotations

import os
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..findings import Findings, Progress
from ..flags import Flag
from ..language import tr
from ..options import FOREST_TYPES, Options
from ..reading.cells import categories
from ..reading.columns import Column, Columns
from ..reading.sources import SheetFile, other_sheet, read_table
from ..reading.table import Table
from ..reading.workbooks import is_workbook
from ..words import terms
from .areas import searched_areas
from .plots import Plots, plots_kind, plots_of_trees, read_plots
from .taxa import BAMBOO_FAMILY
from .trees import Trees, match_plots, read_ages, read_trees, trees_kind

LEFT_OUT = Flag.dead | Flag.unknown_plot | Flag.bad_dbh | Flag.bad_count | Flag.no_area


@dataclass(frozen=True)
class Inventory:
    plots: Plots
    trees: Trees
    plot: np.ndarray  # each tree's position among the plots; `len(plots)` where its plot is unknown
    area_ha: np.ndarray  # that was searched for each tree
    forest: pd.Categorical  # whose equations each tree takes
    usable: np.ndarray  # the trees that can be computed, given an equation
    findings: Findings

    def spread(self, of_plots: np.ndarray, otherwise: Any) -> np.ndarray:
        """A column of the plots, for each tree."""
        return np.append(of_plots, otherwise)[self.plot]


def read_inventory(plots: Any, trees: Any, options: Options, findings: Findings, progress: Progress) -> Inventory:
    """Without `plots`, or with the same table as both, the rows of the trees describe the plots."""
    findings.ignored = set(terms(options.ignore))
    kind = trees_kind(options)
    table = read_table(trees, kind, findings)
    table.require_rows()
    progress(0.3)
    columns = Columns(table, findings, kind.named)
    tree_ids = _tree_ids(columns, options).used_as(tr("plot id"))
    findings.plot_ids[table.name] = tree_ids.texts()
    tree_list = read_trees(columns, tree_ids, options)
    progress(0.7)
    own_table = _plot_table(plots, trees, options, findings)
    if own_table is None:
        own_table, options = _from_trees(tree_ids, options, findings)
    plot_list = read_plots(own_table, options, findings, tree_ids)
    plot = match_plots(tree_list, plot_list.ids)
    area = searched_areas(plot_list, tree_list, plot, options)
    plot = np.where(plot < 0, len(plot_list), plot)
    ages = read_ages(plot_list.columns)
    if not np.isnan(ages).all():
        tree_list = replace(
            tree_list, age=np.where(np.isnan(tree_list.age), np.append(ages, np.nan)[plot], tree_list.age)
        )
    usable = (tree_list.flags & LEFT_OUT == 0) & ~np.isnan(tree_list.dbh)
    return Inventory(plot_list, tree_list, plot, area, _tree_forests(plot_list, tree_list, plot), usable, findings)


def _tree_ids(columns: Columns, options: Options) -> Column:
    if "TREE_PLOT_ID" not in columns.named and options.plot_id in columns.table.frame.columns:
        return Column(columns.table, options.plot_id, "plot", False, columns.findings)
    return columns.require("plot", what=tr("plot id"), parameter="TREE_PLOT_ID")


def _path(source: Any) -> Path | None:
    source = source.path if isinstance(source, SheetFile) else source
    return Path(source).resolve() if isinstance(source, (str, os.PathLike)) else None


def _plot_table(plots: Any, trees: Any, options: Options, findings: Findings) -> Table | None:
    """The plots' own table, which may be another sheet of the trees' workbook."""
    kind, path = plots_kind(options), _path(trees)
    if plots is not None and plots is not trees and (path is None or _path(plots) != path):
        return read_table(plots, kind, findings)
    if path is None or not is_workbook(path):
        return None
    return other_sheet(plots if isinstance(plots, SheetFile) else SheetFile(path), kind, findings)


def _from_trees(tree_ids: Column, options: Options, findings: Findings) -> tuple[Table, Options]:
    table = plots_of_trees(tree_ids, options, findings)
    # The coordinates have been read, and areas are read from the rows of the trees.
    area = options.plot_area_field if options.plot_area_field in table.frame.columns else None
    if options.plot_area_field and area is None:
        raise InputError(
            tr('"{name}" is not one area for each plot. Choose it under TREE_AREA.', name=options.plot_area_field)
        )
    return table, replace(options, plot_id=None, x_field=None, y_field=None)


def _tree_forests(plots: Plots, trees: Trees, plot: np.ndarray) -> pd.Categorical:
    """The plot's forest type; but bamboo is bamboo anywhere, and a timber tree is no culm."""
    types = ["", *FOREST_TYPES]
    codes = np.array([*map(types.index, plots.forest), 0], dtype=np.int8)[plot]
    bamboo = types.index("bamboo")
    culm = np.array([taxon.family == BAMBOO_FAMILY for taxon in trees.names.taxa])[trees.names.codes]
    woody = np.array([taxon.family not in ("", BAMBOO_FAMILY) for taxon in trees.names.taxa])[trees.names.codes]
    culm, woody = culm & (codes != bamboo), woody & (codes == bamboo)
    trees.flags[culm] |= Flag.bamboo_culm
    trees.flags[woody] |= Flag.tree_in_bamboo
    codes[culm], codes[woody] = bamboo, types.index("evergreen")
    return categories(codes, types)
