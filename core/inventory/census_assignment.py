"""Which plot and which visit each row of the trees belongs to. A row is one stem, of one plot, at one visit."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..reading import cells
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.data_rows import PLOT_FROM_SHEET
from ..reading.table import Table, named_header
from ..vocabulary.findings import Findings
from ..vocabulary.language import quoted, tr
from ..vocabulary.options import ChangeOptions, Options
from ..vocabulary.questions import Answer
from ..vocabulary.table_reading import ASSUMED
from . import ids
from .census_columns import (
    LATEST,
    Visits,
    grouping_candidates,
    may_be_census_column,
    may_number_censuses,
    merge_seasons_across_new_year,
    read_censuses,
    require_requested_census,
    select_census,
    select_census_rows,
)
from .census_evidence import Split, codes_of, combined, runs, split
from .census_pairs import NEITHER, PlotRows, census_of_tree_rows, first_census_plot_rows
from .check_duplicate_rows import drop_duplicate_rows
from .column_roles import TREE_SLOTS, plots_kind, trees_kind
from .plot_keys import composite_plot_ids, plot_codes, plot_id_column, plot_key
from .plot_matching import are_matching_plot_ids
from .tree_diameters import diameter_column
from .tree_numbers import number_columns, numberings

SHEET = "sheet"  # the header of the column that says which sheet or file a row came from
_MEASURED = (
    *(role for name, roles in TREE_SLOTS.items() if name not in ("TREE_PLOT_ID", "CENSUS") for role in roles),
    *("genus", "lon", "lat", "note", "serial", "in_plot", "out_of_plot", "link", "pom", "baf", "unit"),
)
_BLOCKS_OF_A_PLOT = 4  # one for each visit

# These limits are assumed.
_MIN_ROWS_PER_PLOT = 2  # on average; a column with fewer names trees
_MIN_PLOT_ID_FILLED = 0.95  # share of the rows: nearly every tree names its plot
_MIN_ROWS_PER_BLOCK = 2  # on average; shorter runs of one value arise by chance
_MIN_ROWS_PER_CENSUS = 3  # of a plot, on average; fewer are no list of trees
_MIN_RETURNING_SHARE = 0.6  # of the tree numbers, where no header or date shows a census
_MIN_REMEASURED_SHARE = 0.5  # of the plots, where only the diameters show a census
_MIN_DAYS_BETWEEN_DATES = 300  # nearly a year, and longer than a field season
_MIN_DAYS_BETWEEN_YEARS = 400  # more than one year, since a field season may cross the new year
_CLASS_LOW_QUANTILE = 0.02  # a few trees may be on the sheet of the wrong size class
_CLASS_HIGH_QUANTILE = 0.98  # as above
_MAX_COLUMNS_LISTED = 40  # keeps the message readable
_MAX_COLUMNS_OFFERED = 6  # keeps the question short
_MAX_SHEETS_OFFERED = 4  # keeps the question short


@dataclass(frozen=True)
class CensusAssignment:
    tree_ids: Column  # of the table that is left: one visit
    plot_ids: Column | None  # the same of the plots' own table
    unvisited: list[str]  # plots that have trees at other visits alone
    later: np.ndarray | None = None  # where two visits are kept: the rows of the second
    plot_rows: PlotRows | None = None


def assign_plots_and_censuses(
    trees: Table, plots: Table | None, options: Options, findings: Findings, later: np.ndarray | None = None
) -> CensusAssignment:
    """With ChangeOptions, two visits are kept. `later` then marks the rows of TREES_LATER, if it is given."""
    columns = Columns(_with_plots_and_sheets(trees, plots, options, findings), findings, trees_kind(options).named)
    tree_ids = _plot_column(columns, options) or columns.column(PLOT_FROM_SHEET, "plot")
    tree_ids.record_use("plot")
    dbh = diameter_column(columns).numbers()[0]
    plot_ids = None
    if plots is not None:
        plots.require_rows()
        plot_ids = plot_id_column(Columns(plots, findings, plots_kind(options).named), tree_ids).record_use("plot")
    candidates = grouping_candidates(columns, _MEASURED)
    numbers = numberings(columns, candidates)
    key = plot_key(columns, tree_ids, plot_ids, [c for c in candidates if c.header != SHEET], numbers, dbh, options)
    tree_ids = composite_plot_ids(tree_ids, [of_trees for of_trees, _ in key])
    unit = plot_codes(tree_ids)
    plot_ids = plot_ids and composite_plot_ids(plot_ids, [of_plots for _, of_plots in key if of_plots])
    candidates = [column for column in candidates if all(column.header != own.header for own, _ in key)]
    rows = _Rows(columns, tree_ids, unit, candidates, numbers, dbh)
    if isinstance(options, ChangeOptions):
        return _assign_two_censuses(rows, plot_ids, options, later)
    plot_ids = plot_ids and _one_row_per_plot(plot_ids, options)
    found = select_census(
        columns, unit, options, candidates, lambda column: rows.censuses(column, unit), tree_ids.texts()
    )
    keep, visits = found or (None, None)
    keep = _on_one_sheet(rows, unit, keep, visits, options)
    if keep is None:
        require_requested_census(options, findings)
        return CensusAssignment(tree_ids, plot_ids, [])
    return CensusAssignment(_rows_of(tree_ids, keep), plot_ids, rows.plots_without(keep))


@dataclass(frozen=True)
class _Rows:
    """The trees, once their plots are known."""

    columns: Columns
    ids: Column
    unit: np.ndarray  # a number for each plot
    candidates: list[Column]  # the columns that could divide a plot
    numbers: list[np.ndarray]
    dbh: np.ndarray

    def censuses(self, column: Column, unit: np.ndarray) -> tuple[Visits, Split] | None:
        found = _censuses(column, unit, self.numbers, self.dbh)
        visits = found and merge_seasons_across_new_year(found[0], unit, self.numbers)
        if found is None or visits is None or visits is found[0]:
            return found
        return visits, split(unit, visits.order) or found[1]

    def plots_without(self, keep: np.ndarray) -> list[str]:
        lacking = np.bincount(self.unit + 1, keep)[self.unit + 1] == 0
        return sorted(set(self.ids.texts()[lacking].unique()) - {""})


def _assign_two_censuses(
    rows: _Rows, plot_ids: Column | None, options: ChangeOptions, later: np.ndarray | None
) -> CensusAssignment:
    candidates = [column for column in rows.candidates if later is None or column.header != SHEET]
    side, visits = census_of_tree_rows(rows.columns, rows.unit, candidates, rows.censuses, options, later)
    unit, keep = np.where(rows.unit < 0, -1, 2 * rows.unit + (side > 0)), side != NEITHER
    if visits is None or visits.column.header != SHEET:
        keep = _on_one_sheet(rows, unit, keep, None, options)  # type: ignore[assignment]
    plot_rows = None
    if plot_ids is not None and np.bincount(plot_ids.texts().codes).max() > 1:
        columns = Columns(plot_ids.table, plot_ids.findings, plots_kind(options).named)
        if found := first_census_plot_rows(columns, plot_ids, rows.ids, side, visits):
            plot_ids, plot_rows = _rows_of(plot_ids, found[0]), found[1]
        plot_ids = _rows_of(plot_ids, drop_duplicate_rows(plot_ids))
    return CensusAssignment(_rows_of(rows.ids, keep), plot_ids, rows.plots_without(keep), side[keep] > 0, plot_rows)


def _rows_of(column: Column, keep: np.ndarray) -> Column:
    if keep.all():
        return column
    rows = np.flatnonzero(keep)
    made = None if column.made is None else column.made[rows].remove_unused_categories()
    return replace(column, table=column.table.take(rows), made=made)


def _plot_column(columns: Columns, options: Options) -> Column | None:
    if "TREE_PLOT_ID" not in columns.named and options.plot_id and options.plot_id in columns.table.frame.columns:
        return columns.column(options.plot_id, "plot")
    return columns.find("plot", parameter="TREE_PLOT_ID")


def _with_plots_and_sheets(table: Table, plots: Table | None, options: Options, findings: Findings) -> Table:
    """A sheet that is one plot gains a column for it, and sheets that share plots gain one for the sheet."""
    columns = Columns(table, findings, {"TREE_PLOT_ID": options.tree_plot_id})
    column = _plot_column(columns, options)
    if column is None:
        columns = Columns(table, findings, {**trees_kind(options).named, "CENSUS": None})  # a misspelt name comes first
        diameter_column(columns)
        if (name := _only_plot(columns, plots, options)) is not None:
            frame = table.frame.drop(columns=PLOT_FROM_SHEET, errors="ignore")
            table = replace(table, frame=frame.assign(**{PLOT_FROM_SHEET: name}))
    elif table.sheets is not None and named_header(table, SHEET) is None:
        sheets = cells.texts(table.sheets)
        if split(plot_codes(column), sheets.codes) is not None:
            table = replace(table, frame=table.frame.assign(**{SHEET: sheets}))
    return table


def _only_plot(columns: Columns, plots: Table | None, options: Options) -> str | None:
    """The id of the one plot of all the trees; None where the run goes on with a guess at the column of plots."""
    table, findings = columns.table, columns.findings
    if plots is not None and len(plots) == 1:
        of_plots = Columns(plots, findings, plots_kind(options).named)
        name = plot_id_column(of_plots, columns.column(PLOT_FROM_SHEET)).texts()[0]
        findings.notes.append(
            tr(
                '{table} has no plot ids, so all its trees were assigned to the only plot, "{plot}".',
                table=table.name,
                plot=name,
            )
        )
        return str(name)
    possible = _likely_plots(columns, options.census)
    if plots is not None:
        of_plots = Columns(plots, findings.scratch_copy(), plots_kind(options).named)
        theirs = of_plots.all("plot", "id") or of_plots.likely("plot")
        theirs = [of_plots.column(of_plots.named["PLOT_ID"])] if "PLOT_ID" in of_plots.named else theirs
        matching = [
            one for one in [*possible, *columns.spare()] if any(are_matching_plot_ids(one, other) for other in theirs)
        ]
        columns.require(
            "plot", parameter="TREE_PLOT_ID", likely=list({one.header: one for one in matching or possible}.values())
        )
        return None
    seen = tr(
        "{table}: no column was recognised as the plot id. Choose it under TREE_PLOT_ID. The columns are {columns}.",
        table=table.name,
        columns=quoted(table.frame.columns, _MAX_COLUMNS_LISTED),
    )
    answers = [
        Answer(tr('"{column}" is the plot id', column=c.header), {"TREE_PLOT_ID": c.header})
        for c in possible[:_MAX_COLUMNS_OFFERED]
    ]
    if findings.ask("one_plot", seen, *answers, table=table.name) or not possible:
        return "1"
    findings.reading.settle(table.id, possible[0].header, "plot", ASSUMED)
    return None


def _likely_plots(columns: Columns, census: str | None) -> list[Column]:
    """Crews list their trees plot by plot, so those columns come first whose values stand together."""

    def is_possible(column: Column) -> bool:
        typed = column.texts()
        others = column.mentions(
            "species", "epithet", "genus", "family", "local_name", "status", "grade", "vitality"
        ) and not column.mentions("plot")
        others = others or column.header == census
        return (
            1 < len(typed.unique()) <= len(typed) / _MIN_ROWS_PER_PLOT
            and (typed != "").mean() > _MIN_PLOT_ID_FILLED
            and not others
        )

    def merit(column: Column) -> tuple[bool, bool, bool, int]:
        codes = codes_of(column)
        in_blocks = (
            runs(codes) <= _BLOCKS_OF_A_PLOT * (codes.max() + 1) and runs(codes) < len(codes) / _MIN_ROWS_PER_BLOCK
        )
        return (
            not column.mentions("plot", "subplot"),
            not in_blocks,
            column.mentions("census", "site"),
            -int(codes.max()) * in_blocks,
        )

    # A file without plots may call them subplots. Without its accents, "cỡ D" is also "cod".
    measured = tuple(role for role in _MEASURED if role not in ("dbh_class", "subplot"))
    likely = sorted(filter(is_possible, grouping_candidates(columns, measured)), key=merit)
    return [column for column in likely if merit(column)[:2] != (True, True)] or likely


def _one_row_per_plot(plot_ids: Column, options: Options) -> Column:
    """The plots' own table may have a row for each visit too, or a row twice."""
    columns = Columns(plot_ids.table, plot_ids.findings, plots_kind(options).named)
    names = plot_ids.texts()
    if np.bincount(names.codes).max() < 2:
        return plot_ids
    plot_ids = _rows_of(plot_ids, select_census_rows(columns, codes_of(plot_ids), options, names))
    return _rows_of(plot_ids, drop_duplicate_rows(plot_ids))


def _on_one_sheet(
    rows: _Rows, unit: np.ndarray, keep: np.ndarray | None, visits: Visits | None, options: Options
) -> np.ndarray | None:
    """`keep` holds the rows of the wanted visits, or is None for all. Of those, none may stand on two sheets."""
    kept = np.ones(len(unit), dtype=bool) if keep is None else keep
    headed = [*rows.candidates, rows.columns.column(options.census or "")]
    sheets = next((column for column in headed if column.header == SHEET), None)
    if visits is not None and visits.column.header == SHEET and visits.days is None:
        parts = split(unit, visits.order)  # a plot that is on one sheet alone needs no choice
        return kept if parts is None else kept | ~parts.divided[unit]
    if sheets is not None and "census" not in rows.columns.findings.accepted:
        parts = split(np.where(kept, unit, -1), codes_of(sheets))
        if parts is not None and not _lists_other_trees(sheets, parts, rows.ids, rows.numbers, rows.dbh, options):
            return kept & read_censuses(sheets, unit).rows_of(LATEST, unit)
    return keep


def _censuses(
    column: Column, unit: np.ndarray, numbers: list[np.ndarray], dbh: np.ndarray
) -> tuple[Visits, Split] | None:
    """The column's visits, if the same trees return under them, or their times leave little doubt."""
    visits = read_censuses(column, unit)
    timely = may_be_census_column(visits)
    if not timely and (column.header == SHEET or column.mentions("within_plot", "strip", "site", "life_event")):
        return None
    if visits.dated and timely:  # a band may be read every month
        daily = read_censuses(column, unit, each_day=True)
        parts, within = split(unit, daily.order), split(combined([unit, visits.order]), daily.order)
        back = within and within.returns(numbers, dbh)
        if parts is not None and back and back.is_surely_same_trees():
            return daily, parts
    parts = split(unit, visits.order)
    if parts is None:
        return None
    back = parts.returns(numbers, dbh)
    whole_lists = parts.is_even() and parts.sizes().mean() >= _MIN_ROWS_PER_CENSUS and parts.has_similar_mean_dbh(dbh)
    # Tree numbers that don't return say that it is one visit, unless years have passed.
    numbered = any(own.is_plain() for own in number_columns(Columns(column.table, column.findings)))
    if not timely:
        same = back.share >= _MIN_RETURNING_SHARE and back.is_surely_same_trees() if back else False
        may_be = (
            whole_lists
            and parts.share > _MIN_REMEASURED_SHARE
            and may_number_censuses(column)
            and parts.is_contiguous()
        )
        return (
            (visits, parts)
            if (whole_lists and same) or (may_be and (back or not numbered) and parts.has_matching_diameters(dbh))
            else None
        )
    apart = visits.days_apart(parts)
    long_after = apart > (
        _MIN_DAYS_BETWEEN_DATES if visits.dated else _MIN_DAYS_BETWEEN_YEARS
    )  # 2020 and 2021 may be one field season
    if not long_after and apart > 0 and not visits.dated and _within_a_season(column, unit):
        return None
    if back is not None and (back.is_probably_same_trees() or long_after or visits.dated):
        return visits, parts
    if long_after:
        likely = parts.is_even() and (whole_lists or column.header_names_role("census") or column.header == SHEET)
    else:
        headed = column.is_plain("census") and parts.is_even() and parts.has_similar_mean_dbh(dbh)
        likely = not numbered and (headed or (whole_lists and parts.has_matching_diameters(dbh)))
    if likely:
        return visits, parts
    if long_after or (apart > 0 and whole_lists and not numbered):
        column.remark(
            tr(
                "some plots have rows from different years, and these rows were added up. If the years are "
                "separate censuses, choose this column under CENSUS."
            )
        )
    return None


def _within_a_season(years: Column, unit: np.ndarray) -> bool:
    """Whether a column of dates shows that the work only ran into the new year."""
    dates = [
        read_censuses(other, unit) for other in Columns(years.table, years.findings).spare() if other.mentions("date")
    ]
    return any(visits.dated and split(unit, visits.order) is None for visits in dates)


def _lists_other_trees(
    sheets: Column, parts: Split, tree_ids: Column, numbers: list[np.ndarray], dbh: np.ndarray, options: Options
) -> bool:
    """Whether sheets that share a plot are its size classes, its subplots or its pages. Else it is a question."""
    rows, columns = parts.rows, Columns(sheets.table, sheets.findings)
    columns.reading.harmless.add(SHEET)
    names = quoted(sorted(set(sheets.texts()[rows])))
    sizes = (
        pd.Series(np.where(dbh > 0, dbh, np.nan)[rows])
        .groupby(parts.part)
        .quantile([_CLASS_LOW_QUANTILE, _CLASS_HIGH_QUANTILE])
        .unstack()
    )
    low, high = sizes.sort_values(_CLASS_LOW_QUANTILE).to_numpy().T
    if (high[:-1] <= low[1:]).all() and (low[:-1] < low[1:]).all():
        sheets.note(tr("{sheets} contain different size classes of the same plots.", sheets=names))
        if (
            not options.nested
            and not options.tree_area
            and not columns.all("tree_area", "plot_area", "radius", "per_ha")
        ):
            sheets.remark(
                tr(
                    "the same sampled area is used for all the size classes. If the small trees were measured in "
                    "a subplot, describe it under NESTED."
                )
            )
        return True
    own = [*numbers[:1], *(codes_of(column) for column in columns.all("subplot"))]
    for codes in own:
        listed = pd.DataFrame({"unit": parts.unit, "own": codes[rows], "sheet": parts.part}).drop_duplicates()
        if (listed["own"] >= 0).all() and not listed.duplicated(["unit", "own"]).any():
            sheets.note(tr("{sheets} list different trees of the same plots.", sheets=names))
            return True
    example = rows[parts.unit == parts.unit.min()]
    shared = sorted(set(sheets.texts()[example]), key=ids.alphabetical)
    seen = tr(
        '{table}: the sheets {sheets} both list plot "{plot}", so its trees could be counted twice.',
        table=sheets.table.name,
        sheets=quoted(shared),
        plot=tree_ids.texts()[example[0]],
    )
    answers = [
        Answer(tr('Take such plots from "{sheet}"', sheet=name), {"CENSUS": SHEET, "CENSUS_VALUE": name})
        for name in shared[::-1][:_MAX_SHEETS_OFFERED]
        if not isinstance(options, ChangeOptions)  # there, CENSUS has another use
    ]
    answers.append(Answer(tr("The plots in each sheet are different plots"), {"PLOT_KEY": SHEET}))
    return sheets.findings.ask("same_plot", seen, *answers, table=sheets.table.name, column=SHEET)
