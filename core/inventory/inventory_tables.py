"""The tables of an inventory: read once from their files, and then joined, as often as an answer is tried."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..reading.columns import Columns
from ..reading.header_rows import Kind
from ..reading.sources import SheetFile, finished, other_sheet, path_of, read_table, read_tables, sheet_of
from ..reading.stacking import restacked, stacked
from ..reading.table import Table, named_header
from ..reading.workbooks import is_workbook
from ..vocabulary.findings import Findings
from ..vocabulary.options import ChangeOptions, Options
from ..vocabulary.types import Source
from .census_evidence import codes_of
from .census_wide_format import wide_to_long
from .column_roles import plots_kind, trees_kind
from .linked_tables import read_form_headers, subplots_kind, with_plot_ids, with_subplot_areas
from .plot_matching import add_composite_plot_ids, match_plot_ids_by_values


@dataclass(frozen=True)
class InventoryTables:
    trees: Table
    later: Table | None  # of the second visit, where that has a table of its own
    plots: Table | None
    subplots: Table | None

    def __len__(self) -> int:
        return len(self.trees) + (0 if self.later is None else len(self.later))

    def sample(self, rows: int, options: Options, findings: Findings) -> InventoryTables:
        """About so many rows, of whole plots if a column names them."""
        step = -(-len(self) // rows)
        if step < 2:
            return self
        named = options.tree_plot_id and named_header(self.trees, options.tree_plot_id)
        columns = Columns(self.trees, findings.scratch_copy())
        column = columns.column(named) if named else next(iter(columns.all("plot")), None)
        if column is None:
            return replace(
                self,
                trees=self.trees.take(np.arange(min(rows, len(self.trees)))),
                later=self.later and self.later.take(np.arange(min(rows, len(self.later)))),
            )
        trees = self.trees.take(np.flatnonzero(codes_of(column) % step == 0))
        if self.later is None or column.header not in self.later.frame:
            return replace(self, trees=trees)
        kept = pd.Series(self.later.texts(column.header)).isin(trees.texts(column.header).categories)
        return replace(self, trees=trees, later=self.later.take(np.flatnonzero(kept)))

    def heeding(self, options: Options, findings: Findings) -> InventoryTables:
        """With the columns of the sheets matched again, for other options than those that they were read with."""
        return replace(self, trees=restacked(self.trees, trees_kind(options), findings))


def read_inventory_tables(plots: Source | None, trees: Source, options: Options, findings: Findings) -> InventoryTables:
    """`plots` may be the very table of the trees. Then, or without it, another sheet of their workbook may hold the plots."""
    sources, kind, later = _each_once([trees, *(options.more_trees or ())]), trees_kind(options), None
    table = read_tables(sources, kind, findings)
    table.require_rows()
    if isinstance(options, ChangeOptions) and options.trees_later is not None:
        later = read_table(options.trees_later, replace(kind, name="TREES_LATER"), findings)
        later.require_rows()
    paths = [path_of(source) for source in sources]
    books = [
        SheetFile(path, sheet_of(plots)) for path in dict.fromkeys(paths) if path is not None and is_workbook(path)
    ]
    if plots is not None and plots is not sources[0] and (path_of(plots) is None or path_of(plots) not in paths):
        of_plots: Table | None = read_table(plots, plots_kind(options), findings)
    else:
        of_plots = _other_sheets(
            [book for book in books if path_of(plots) in (None, book.path)], plots_kind(options), findings
        )
    subplots = _other_sheets(books, subplots_kind(), findings)
    findings.workbooks.clear()
    return InventoryTables(table, later, of_plots, subplots)


def _each_once(sources: list[Source]) -> list[Source]:
    """A file that is chosen twice is read once."""
    named = [SheetFile(path, sheet_of(source)) if (path := path_of(source)) else id(source) for source in sources]
    return [source for position, source in enumerate(sources) if named[position] not in named[:position]]


def _other_sheets(books: list[SheetFile], kind: Kind, findings: Findings) -> Table | None:
    parts = [(book.path.name, found) for book in books if (found := other_sheet(book, kind, findings))]
    if not parts:
        return None
    names = {name for file, part in parts for name in (file, part.sheet)}
    return finished(stacked([(file, part.table) for file, part in parts], kind, findings), names, findings)


def joined_tables(
    tables: InventoryTables, options: Options, findings: Findings
) -> tuple[Table, Table | None, np.ndarray | None, Options]:
    """The trees, with a row for each stem at each visit and with their plot; the plots; the mask of the rows of
    TREES_LATER, if it is given; and the options, which name the columns of that table of trees.
    """
    plots, later = tables.plots, None
    for table, kind in (
        (tables.trees, trees_kind(options)),
        (plots, plots_kind(options)),
        (tables.subplots, subplots_kind()),
    ):
        if table is not None:
            read_form_headers(table, kind, findings)
    trees = with_plot_ids(tables.trees, plots, tables.subplots, options, findings)
    if plots is not None:
        plots = match_plot_ids_by_values(trees, plots, options, findings)
        trees = add_composite_plot_ids(trees, plots, options, findings)
    if tables.subplots is not None:
        trees, plots = with_subplot_areas(trees, plots, tables.subplots, options, findings)
    trees, options = wide_to_long(trees, options, findings)
    if tables.later is not None:
        second, first = wide_to_long(tables.later, options, findings)[0], len(trees)
        trees = stacked([("TREES", trees), ("TREES_LATER", second)], trees_kind(options), findings)
        later = np.arange(len(trees)) >= first
    return trees, plots, later, options
