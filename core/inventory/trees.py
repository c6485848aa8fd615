"""The tree list, cleaned: numbers in the units of `core/`, and a flag and a problem for each cell that is unusable."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arithmetic.blocks import apply_in_blocks
from ..reading.cells import categories
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.table import Table
from ..reading.unit_conversion import DENSITY, DIAMETER, HEIGHT, Measure, read_measure
from ..vocabulary.errors import InputError
from ..vocabulary.flags import NOT_COUNTED, Flag
from ..vocabulary.language import quoted, tr
from ..vocabulary.options import Options
from ..vocabulary.row_flags import Flags
from . import ids
from .ages import read_ages
from .check_duplicate_rows import find_duplicate_stems
from .column_roles import trees_kind
from .measurement_points import read_pom_heights
from .tree_counts import read_counts
from .tree_diameters import Diameters, ask_for_fallback, read_diameters
from .tree_numbers import number_columns, numbers_of
from .tree_species import Names, read_names
from .tree_status import empty_and_unvisited_rows, read_dead, read_outside

_MIN_ROWS_FOR_SUBTOTAL = 4  # of three rows, one may be the sum of the others by chance (assumed)
_SUBTOTAL_TOLERANCE = 0.0255  # from half the plot's sum, so a subtotal may be rounded by 0.05
_MIN_SUBTOTAL_SHARE = 0.8  # of the plots; if this many have such a row, it needs no other sign (assumed)
_MIN_SUBTOTALS = 2  # one such row alone may be chance
_MIN_LABELLED_SHARE = 0.7  # of the rows; only then is a missing name or number a sign (assumed)
_MAX_SUBPLOT_NAMES = 20_000  # for speed


@dataclass(frozen=True)
class Trees:
    table: Table
    columns: Columns
    read: dict[str, Column]  # the columns that were taken, by role
    dbh: np.ndarray  # each measurement is NaN where it is unknown
    height: np.ndarray
    density: np.ndarray
    age: np.ndarray
    count: np.ndarray
    names: Names
    numbers: np.ndarray | None  # a code for each stem's number within its plot; -1 for none
    flags: Flags
    later: np.ndarray | None = None  # where two visits are kept: the rows of the second
    point: np.ndarray | None = None  # of measurement, in metres above the ground

    def __len__(self) -> int:
        return len(self.table)

    def by_census(self, plot: np.ndarray) -> np.ndarray:
        """A number for each list of stems, from one for each plot."""
        return plot if self.later is None else 2 * plot.astype(np.int64) + self.later


def read_trees(plot: Column, options: Options, later: np.ndarray | None = None) -> Trees:
    table, findings = plot.table, plot.findings
    columns = Columns(table, findings, trees_kind(options).named)
    findings.plot_ids[table.name] = plot.texts()
    flags = Flags(len(table))
    diameters = read_diameters(columns, options)
    dbh, read = diameters.values, {"plot": plot, "dbh": diameters.column}
    flags.add(diameters.of_class, Flag.dbh_class)
    if later is not None:  # each visit's list is judged alone
        labels = [f"{name}\n{side}" for name in plot.texts().categories for side in (0, 1)]
        plot = replace(plot, made=categories(2 * plot.texts().codes.astype(np.int64) + later, labels))
    no_trees, unvisited = empty_and_unvisited_rows(columns, plot, dbh)
    no_stem = no_trees | unvisited | _sums_of_plots(plot, diameters.column, columns)
    dbh[no_stem] = np.nan
    flags.add(no_stem, Flag.no_stem)
    flags.add(unvisited, Flag.not_visited)
    flags.add(read_dead(columns, plot, dbh, flags) & ~no_stem, Flag.dead)
    flags.add(read_outside(columns, plot), Flag.outside_plot)
    count = np.where(no_stem, 0.0, read_counts(columns, plot, no_stem, flags))
    counted = ~flags.has(NOT_COUNTED)

    def optional(role: str, parameter: str, measure: Measure, unit: str, flag: Flag) -> np.ndarray:
        column = columns.find(role, parameter=parameter)
        if column is None:
            return np.full(len(table), np.nan)
        read[role] = column
        values, impossible = read_measure(column, measure, unit)
        flags.add(impossible & counted, flag)
        column.report(
            impossible & counted, str(flag.name), measure.problem(), tr("The value was treated as not measured.")
        )
        return values

    height = optional("height", "HEIGHT", HEIGHT, options.height_unit, Flag.bad_height)
    density = optional("density", "WOOD_DENSITY", DENSITY, options.density_unit, Flag.bad_density)
    point = None
    if found := read_pom_heights(columns, dbh):
        read["pom"], point = found
    bad = np.isnan(dbh) & counted & (count != 0)
    ask_for_fallback(columns, diameters, bad)
    flags.add(bad, Flag.bad_dbh)
    read["dbh"].report(bad, "bad_dbh", DIAMETER.problem(), tr("The tree was left out, and its plot is flagged."))
    trees = Trees(
        table=table,
        columns=columns,
        read=read,
        dbh=dbh,
        height=height,
        density=density,
        age=read_ages(columns),
        count=count,
        names=read_names(columns, options.name_table, options.common_names),
        numbers=_numbers(columns, read),
        flags=flags,
        later=later,
        point=point,
    )
    _drop_duplicate_stems(trees)
    return _with_further_stems(trees, diameters, options)


def _sums_of_plots(plot: Column, dbh: Column, columns: Columns) -> np.ndarray:
    """Subtotals that no word marks: rows without a name or number that hold the sum of their plot's other rows."""
    codes, values = plot.texts().codes.astype(np.intp), dbh.numbers()[0]
    values[np.isnan(values)] = 0.0
    rows, sums = np.bincount(codes, values > 0), np.bincount(codes, values)
    halves = np.where(rows >= _MIN_ROWS_FOR_SUBTOTAL, sums / 2, np.nan)
    found = apply_in_blocks(lambda own, code: np.abs(own - halves[code]) < _SUBTOTAL_TOLERANCE, values, codes)
    if found.any() and found.sum() < max(
        _MIN_SUBTOTAL_SHARE * np.count_nonzero(rows >= _MIN_ROWS_FOR_SUBTOTAL), _MIN_SUBTOTALS
    ):
        labels = [columns.table.filled(column.header) for column in columns.all("species", "local_name", "tree_id")]
        found &= np.any(
            [np.zeros(len(found), dtype=bool), *(~own for own in labels if own.mean() > _MIN_LABELLED_SHARE)], axis=0
        )
    dbh.report(
        found,
        "subtotal",
        tr("This is the sum of the plot's other rows."),
        tr("The row is not a stem, so it was left out."),
    )
    return found


def _numbers(columns: Columns, read: dict[str, Column]) -> np.ndarray | None:
    """Subplots and strips may each count from 1."""
    numbered = [column.record_use("tree_id") for column in number_columns(columns)]
    if not numbered:
        return None
    read["tree_id"] = numbered[0]
    within = [
        c for c in columns.spare() if c.mentions("subplot", "plot", "strip") and c.has_few_values(_MAX_SUBPLOT_NAMES)
    ]
    within += [columns.column(columns.named["SUBPLOT"])] if "SUBPLOT" in columns.named else []
    own = numbers_of(numbered)
    return np.where(own < 0, -1, numbers_of([*numbered, *within])) if within else own


def _drop_duplicate_stems(trees: Trees) -> None:
    plot = trees.read["plot"]
    if not plot.findings.accepted & {"repeated_rows", "census", "same_plot", "plot_key"}:
        dbh = np.where(~trees.flags.has(Flag.no_stem | Flag.outside_plot), trees.dbh, np.nan)
        alike_in = [trees.height, trees.names.codes, trees.count, trees.flags.has(Flag.dead)]
        copies = find_duplicate_stems(
            trees.by_census(plot.texts().codes.astype(np.int64)), trees.numbers, dbh, alike_in
        )
        trees.flags.add(copies, Flag.repeated_row)
        problem = tr(
            "This row is a duplicate of another row, and the plot has many such duplicates. To count all the "
            "rows, set ACCEPT=repeated_rows."
        )
        plot.report(copies, "duplicate_tree", problem, tr("The stem is counted only once."))


def _with_further_stems(trees: Trees, diameters: Diameters, options: Options) -> Trees:
    """A row for each stem, below its tree's. It shares all but the height, which is that of the main stem."""
    if not diameters.further:
        return trees
    rows, dbh, bad = [np.arange(len(trees))], [trees.dbh], [np.zeros(len(trees), dtype=bool)]
    for column, values, impossible in diameters.further:
        impossible = impossible & ~trees.flags.has(NOT_COUNTED)
        column.report(impossible, "bad_dbh", DIAMETER.problem(), tr("The tree was left out, and its plot is flagged."))
        rows.append(np.flatnonzero((~np.isnan(values) | impossible) & ~trees.flags.has(Flag.no_stem)))
        dbh.append(values[rows[-1]])
        bad.append(impossible[rows[-1]])
    order = np.argsort(np.concatenate(rows), kind="stable")
    source, further = np.concatenate(rows)[order], order >= len(trees)
    table, findings = trees.table.take(source), trees.columns.findings
    read = {role: replace(column, table=table, made=None) for role, column in trees.read.items()}
    read["plot"] = replace(read["plot"], made=trees.read["plot"].texts()[source])
    findings.plot_ids[table.name] = read["plot"].texts()
    names, flags, of_main_stem = trees.names, trees.flags[source], Flag.bad_dbh | Flag.bad_height | Flag.dbh_class
    flags = flags.without(of_main_stem) | flags.only(of_main_stem).where(~further)
    flags.add(further, Flag.further_stem)
    flags.add(np.concatenate(bad)[order], Flag.bad_dbh)
    return Trees(
        table=table,
        columns=Columns(table, findings, trees_kind(options).named),
        read=read,
        dbh=np.concatenate(dbh)[order],
        height=np.where(further, np.nan, trees.height[source]),
        density=trees.density[source],
        age=trees.age[source],
        count=trees.count[source],
        names=replace(names, codes=names.codes[source], column=names.column and replace(names.column, table=table)),
        numbers=None if trees.numbers is None else np.where(further, -1, trees.numbers[source]),
        flags=flags,
        later=None if trees.later is None else trees.later[source],
        point=None if trees.point is None else trees.point[source],
    )


def match_plots(trees: Trees, plot_ids: np.ndarray) -> np.ndarray:
    """Each tree's position among the plots, or -1."""
    column = trees.read["plot"]
    typed = column.texts()
    found = ids.match(list(plot_ids), typed)
    if (found < 0).all():
        sentence = tr(
            "no tree matches any plot. The plot ids in the tree table are {trees}; the ids in the plot table "
            "are {plots}. Check PLOT_ID and TREE_PLOT_ID.",
            trees=quoted(sorted(set(typed))),
            plots=quoted(sorted(plot_ids)),
        )
        raise InputError(column.about(sentence))
    trees.flags.add(found < 0, Flag.unknown_plot)
    action = tr("The tree was left out.")
    dropped = [
        text
        for one in column.findings.corrections.applied
        if one.table == "plots" and not one.correction.column
        for text in one.cells.values()
    ]
    meant = (
        (found == -1) & (ids.match(list(dict.fromkeys(dropped)), typed) != -1)
        if dropped
        else np.zeros(len(found), dtype=bool)
    )
    column.report(meant, "corrected", tr("The plot of this tree is left out by CORRECTIONS."), action)
    column.report((found == -1) & ~meant, "unknown_plot", tr("No plot has this id."), action)
    column.report(
        found == -2,
        "unknown_plot",
        tr("Two plots have an id similar to this one. Write the id exactly as it is in the plot table."),
        action,
    )
    return np.maximum(found, -1)
