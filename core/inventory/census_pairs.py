"""For a change: the two visits of each plot that are compared, and the rows of each."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..reading import cells
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.sources import path_of, sheet_of
from ..reading.table import Table, named_header
from ..vocabulary.errors import InputError
from ..vocabulary.language import quoted, tr
from ..vocabulary.options import ChangeOptions
from ..vocabulary.questions import Answer
from ..vocabulary.types import Source
from . import ids
from .census_columns import LATEST, Visits, may_be_census_column, read_censuses
from .census_evidence import Split, codes_of, split

NEITHER, FIRST, SECOND = -1, 0, 1  # a row's side
Finder = Callable[[Column, np.ndarray], "tuple[Visits, Split] | None"]  # the visits under which the same trees return
_MIN_REMEASURED_SHARE = 0.3  # of the plots; fewer may be typing errors (assumed)
_MAX_CENSUSES_OFFERED = 3  # three give six orders, which is enough for one question


@dataclass(frozen=True)
class PlotRows:
    """A table of plots with a row for each visit."""

    ids: Column
    side: np.ndarray


def name_of(source: Source) -> str:
    """Of a file, sheet or layer: it may hold the year."""
    path = path_of(source)
    title = source.title if isinstance(source, Table) else None
    return sheet_of(source) or (path.stem if path else title) or ""


def census_of_tree_rows(
    columns: Columns,
    unit: np.ndarray,
    candidates: Sequence[Column],
    find: Finder,
    options: ChangeOptions,
    later: np.ndarray | None,
) -> tuple[np.ndarray, Visits | None]:
    """Each row's side, and the column that says so. `later` marks the rows of TREES_LATER."""
    start, end = cells.cell_text(options.census_from), cells.cell_text(options.census_to)
    within = unit if later is None else np.where(unit < 0, -1, 2 * unit + later)
    visits = _find_census_column(columns, within, candidates, find, options, sure=later is not None)
    if later is not None:
        if visits is None:
            return later.astype(np.int64), None
        visits.column.record_use("census")
        keep = np.where(later, visits.rows_of(end or LATEST, within), visits.rows_of(start or LATEST, within))
        if not keep.all():
            visits.column.note(
                tr("rows left out because they belong to other censuses: {count:,}.", count=int((~keep).sum()))
            )
        return np.where(keep, later, NEITHER), visits
    if visits is None:
        raise InputError(
            tr(
                "{table}: no column was found that separates the two censuses of a plot. Choose the census "
                "column under CENSUS, or give the second census as TREES_LATER. If each row contains both "
                "censuses, choose the two diameter columns under DBH and DBH_LATER.",
                table=columns.table.name,
            )
        )
    if not (start and end):
        _ask_for_order(visits)
    side = _sides(visits, unit, start, end)
    visits.column.record_use("census", detail=f"{start or '…'} → {end or '…'}" if start or end else tr("the last two"))
    if others := int(((side == NEITHER) & (visits.order >= 0)).sum()):
        visits.column.note(tr("rows left out because they belong to other censuses: {count:,}.", count=others))
    problem = tr("The row has no census.")
    visits.column.report((visits.order < 0) & (unit >= 0), "no_visit", problem, tr("The tree was left out."))
    return np.where(unit < 0, FIRST, side), visits  # a row without a plot is reported as that


def _find_census_column(
    columns: Columns, unit: np.ndarray, candidates: Sequence[Column], find: Finder, options: ChangeOptions, sure: bool
) -> Visits | None:
    """The user has said that there are two visits, so a header is enough, unless only a `sure` find will do."""
    if header := options.census and named_header(columns.table, options.census):
        column = columns.column(header, "census", named=True)
        return found[0] if (found := find(column, unit)) else read_censuses(column, unit)
    ranked = sorted(candidates, key=lambda c: (not c.header_names_role("census"), c.table.distinct_count(c.header)))
    for column in ranked:
        if found := find(column, unit):
            return found[0]
    for column in () if sure else ranked:
        visits = read_censuses(column, unit)
        parts = split(unit, visits.order) if may_be_census_column(visits) or column.header == "sheet" else None
        if parts and parts.share >= _MIN_REMEASURED_SHARE:
            return visits
    return None


def _ask_for_order(visits: Visits) -> None:
    """The alphabet puts "after" before "before"."""
    names = visits.listed()
    if visits.days is None and len(names) > 1 and not all(any(map(str.isdigit, name)) for name in names):
        answers = [
            Answer(tr("From {first} to {second}", first=one, second=other), {"CENSUS_FROM": one, "CENSUS_TO": other})
            for one in names[:_MAX_CENSUSES_OFFERED]
            for other in names[:_MAX_CENSUSES_OFFERED]
            if one != other
        ]
        visits.column.ask("order", tr("the order of the censuses {values} is unknown.", values=quoted(names)), *answers)


def _sides(visits: Visits, unit: np.ndarray, start: str, end: str) -> np.ndarray:
    """A visit that is not named is the latest; for the first, the latest before the second."""
    order, known = visits.order, visits.order >= 0

    def latest(among: np.ndarray) -> np.ndarray:
        last = np.full(int(unit.max()) + 2, -1, dtype=np.int64)
        greatest = pd.Series(order[among]).groupby(unit[among]).max()
        last[greatest.index.to_numpy()] = greatest.to_numpy()
        return last[unit]

    first = latest(visits.named(start, "CENSUS_FROM") & known) if start else None
    if end and end.casefold() != LATEST:
        second = latest(visits.named(end, "CENSUS_TO") & known)
    else:
        second = latest(known if first is None else known & (order > first))
    if first is None:
        first = latest(known & ((order < second) | (second < 0)))
    elif ((first == second) & (first >= 0)).any():
        raise InputError(tr("CENSUS_FROM and CENSUS_TO are the same census. Choose two different censuses."))
    return np.select([known & (order == first), known & (order == second)], [FIRST, SECOND], NEITHER)


def first_census_plot_rows(
    columns: Columns, plot_ids: Column, tree_ids: Column, side: np.ndarray, of_trees: Visits | None
) -> tuple[np.ndarray, PlotRows] | None:
    """The mask of the row that describes each plot: that of its first visit, which set its forest type and stratum."""
    unit = codes_of(plot_ids)
    found = (read_censuses(column, unit, each_day=True) for column in columns.spare() if column.mentions("census"))
    headed = of_trees and named_header(columns.table, str(of_trees.column.header))
    options = [*([read_censuses(columns.column(headed), unit, each_day=True)] if headed else []), *found]
    visits = next((one for one in options if split(unit, one.order) and (headed or may_be_census_column(one))), None)
    if visits is None:
        return None
    visits.column.record_use("census")
    own = _sides(visits, unit, "", "")
    if of_trees is not None:  # the plots may list visits that the trees lack
        names = ids.unify_spellings(plot_ids.texts())
        plot = ids.match(list(names.categories), tree_ids.texts())
        seen = pd.DataFrame({"plot": plot, "name": of_trees.names(), "side": side})[side >= 0]
        seen = seen.drop_duplicates(["plot", "name"]).astype({"name": object})
        rows = pd.DataFrame({"plot": names.codes.astype(np.int64), "name": np.asarray(visits.names(), dtype=object)})
        named = rows.merge(seen, how="left")["side"].fillna(NEITHER).to_numpy(np.int64)
        own = np.where(np.bincount(unit + 1, named >= 0)[unit + 1] >= 2, named, own)
    rank = np.where(own == NEITHER, 2, own)
    return rank == pd.Series(rank).groupby(unit).transform("min").to_numpy(), PlotRows(plot_ids, own)
