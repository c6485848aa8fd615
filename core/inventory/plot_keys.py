"""Plot numbers that restart under a site, a cluster or a strip, and the columns that complete them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from ..reading import cells
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.table import named_header
from ..vocabulary.language import quoted, tr
from ..vocabulary.options import Options
from ..vocabulary.questions import Answer, listed
from . import ids
from .census_columns import LATEST, may_be_census_column, may_number_censuses, read_censuses
from .census_evidence import Split, codes_of, combined, runs, split

Key = list[tuple[Column, "Column | None"]]  # a column of the trees, and the same one of the plots' own table
_APART_DEGREES, _APART_METRES = 0.005, 500.0  # about the same distance, and wider than a plot (assumed)

# These limits are assumed.
_MIN_FILLED_SHARE = 0.5  # of the rows: a part of the plot id is seldom empty
_MIN_RESTARTING_SHARE = 0.5  # of the tree numbers, which repeat if a site's plots are other plots
_MIN_DIVIDED_SHARE = 0.5  # of the plots: numbers that restart affect most of them
_MAX_CODE_LENGTH = 2  # a longer value may be the name of a place
_MIN_RESTARTING_SHARE_ALONE = 0.8  # of the tree numbers, where nothing else suggests other plots
_MIN_ROWS_PER_PART = 1.4  # on average; a measurement gives about one row for each value
_MIN_PROJECTED_METRES = 1000  # far above any degrees, and below nearly any easting or northing
_COMPACT_QUANTILE = 0.8  # this share of the parts must each be in one place; others may be mistyped
_MAX_EXAMPLE_ROWS = 500  # for speed
_MAX_EXAMPLES_LISTED = 3  # keeps the question short


def plot_id_column(columns: Columns, tree_ids: Column) -> Column:
    """Of the plots' own table. A column headed like that of the trees is plainly the one meant."""
    if "PLOT_ID" not in columns.named and tree_ids.header in columns.table.frame and columns.is_free(tree_ids.header):
        return columns.column(tree_ids.header, "plot")
    return (
        columns.find("plot", parameter="PLOT_ID")
        or columns.find("id", parameter="PLOT_ID")
        or columns.require("plot", parameter="PLOT_ID")
    )


def plot_codes(plot: Column) -> np.ndarray:
    """A number for each plot, however it is spelt; -1 for an empty cell."""
    names = ids.unify_spellings(plot.texts())
    return np.where(np.asarray(names == ""), -1, names.codes).astype(np.int64)


def composite_plot_ids(plot: Column, key: Sequence[Column]) -> Column:
    """The plot ids with these columns in front: `Ridge/1`."""
    if not key:
        return plot
    parts = [column.record_use("plot_key").texts() for column in key] + [plot.texts()]
    codes = combined(part.codes for part in parts)
    first = np.unique(codes, return_index=True)[1]
    cells_of = [np.asarray(part[first], dtype=object) for part in parts]
    return replace(plot, made=cells.categories(codes, ["/".join(own) if own[-1] else "" for own in zip(*cells_of)]))


def plot_key(
    columns: Columns,
    tree_ids: Column,
    plot_ids: Column | None,
    candidates: Sequence[Column],
    numbers: list[np.ndarray],
    dbh: np.ndarray,
    options: Options,
) -> Key:
    """As the user named it; else as the plots' own table shows it; else, after a question, as the trees suggest."""
    key: Key = []
    for name in listed(options.plot_key):
        column = columns.column(columns.resolve("PLOT_KEY", name), named=True)
        if plot_ids is not None and _counterpart(column, plot_ids) is None:
            Columns(plot_ids.table, plot_ids.findings).resolve("PLOT_KEY", name)
        if column.header != tree_ids.header:
            key.append((column, plot_ids and _counterpart(column, plot_ids)))
    candidates = [column for column in candidates if all(column.header != own.header for own, _ in key)]
    if not candidates:
        return key
    unit = plot_codes(tree_ids)
    candidates = [column for column in candidates if not may_be_census_column(read_censuses(column, unit))]
    if plot_ids is not None:
        # A column that the plots lack lies within the plot, or is a visit.
        candidates = [column for column in candidates if _counterpart(column, plot_ids)]
        key += _shown_by_plots(plot_ids, key, candidates)
    unit = np.where(unit < 0, -1, combined([unit, *(codes_of(column) for column, _ in key)]))
    found = _suggested(columns, tree_ids, unit, candidates, numbers, dbh)
    if found and not _ask(tree_ids, unit, [column for column, _ in key], found):
        key += [(column, plot_ids and _counterpart(column, plot_ids)) for column in found]
    return key


def _counterpart(column: Column, plot_ids: Column) -> Column | None:
    columns = Columns(plot_ids.table, plot_ids.findings)
    header = named_header(replace(columns.table, other_names={}), str(column.header))
    if header is not None and header != plot_ids.header:
        return columns.column(header)
    return next(iter(columns.all("cluster")), None) if column.header_names_role("cluster") else None


def _shown_by_plots(plot_ids: Column, key: Key, candidates: Sequence[Column]) -> Key:
    """Where the plots' own ids repeat, the columns of both tables that tell them apart."""
    unit = combined([codes_of(plot_ids), *(codes_of(own) for _, own in key if own)])
    found: Key = []
    for column in sorted(candidates, key=lambda column: not column.mentions("cluster", "site")):
        own = _counterpart(column, plot_ids)
        if own is not None and split(unit, codes_of(own)) is not None:
            unit = combined([unit, codes_of(own)])
            found.append((column, own))
            own.note(
                tr("plot numbers restart for each value of this column, so the column is used as part of the plot id.")
            )
    return found


def _suggested(
    columns: Columns,
    tree_ids: Column,
    unit: np.ndarray,
    candidates: Sequence[Column],
    numbers: list[np.ndarray],
    dbh: np.ndarray,
) -> list[Column]:
    """Each column that is taken leaves less for the next to divide."""
    found, candidates = (
        [],
        [column for column in candidates if column.table.filled(column.header).mean() > _MIN_FILLED_SHARE],
    )
    for column in sorted(
        candidates, key=lambda c: (not c.mentions("cluster", "site"), c.table.distinct_count(c.header))
    ):
        part = codes_of(column)
        parts = split(unit, part)
        if parts is not None and _is_coarser(column, parts, columns, tree_ids, unit, numbers, dbh):
            found.append(column)
            unit = np.where(unit < 0, -1, combined([unit, part]))
    return sorted(found, key=lambda column: columns.table.frame.columns.get_loc(column.header))


def _is_coarser(
    column: Column,
    parts: Split,
    columns: Columns,
    tree_ids: Column,
    unit: np.ndarray,
    numbers: list[np.ndarray],
    dbh: np.ndarray,
) -> bool:
    """Whether the plots lie within the column's values, and not its values within the plots.

    The values alone can't say: plots 1 to 5 of each strip look like strips 1 to 5 of each plot. The places, the header
    and the way in which the sheet is laid out can.
    """
    if _are_spatially_separate(columns, parts):
        return True
    if column.mentions("within_plot", "species", "local_name") and not column.header_names_role("cluster"):
        return False
    back = parts.returns(numbers, dbh)
    if column.mentions("cluster", "site"):
        shared = _has_no_strays(parts) or (parts.divided.sum() > 1 and parts.is_even())
        return (back is not None and back.share >= _MIN_RESTARTING_SHARE) or (
            parts.share >= _MIN_DIVIDED_SHARE and shared
        )
    if (back is not None and back.is_surely_same_trees()) or not _has_no_strays(parts):
        return False
    order = columns.table.frame.columns
    before = is_left = order.get_loc(column.header) < order.get_loc(tree_ids.header)
    in_blocks = parts.is_contiguous()
    if unit.max() > 0 and (in_blocks or runs(unit) <= unit.max() + 1):
        before = runs(codes_of(column)) < runs(unit)
    if before and parts.share >= _MIN_DIVIDED_SHARE and (back is not None or not column.mentions("strip") or in_blocks):
        if in_blocks and may_number_censuses(column) and parts.has_matching_diameters(dbh):
            return False
        if is_left or back is not None or column.mentions("strip"):
            return True
        # A list that is sorted by species or by grade looks the same.
        column.suggest(
            tr("the rows are sorted by this column. Plot numbers may restart for each value of the column."),
            {"PLOT_KEY": str(column.header)},
        )
        return False
    names = all(len(text) > _MAX_CODE_LENGTH and not text.isdigit() for text in column.texts().unique())
    if (
        back is not None
        and back.share >= _MIN_RESTARTING_SHARE_ALONE
        and names
        and not (in_blocks or column.mentions("strip"))
    ):
        column.remark(
            tr(
                "tree numbers restart for each value of this column. If each value is a different plot, give the "
                "column as PLOT_KEY."
            )
        )
    return False


def _has_no_strays(parts: Split) -> bool:
    """A mistyped cell divides a plot too, and so does a measurement."""
    sizes = parts.sizes()
    return parts.is_even() and sizes.mean() >= _MIN_ROWS_PER_PART and (sizes.min() > 1 or parts.divided.sum() > 1)


def _are_spatially_separate(columns: Columns, parts: Split) -> bool:
    """Whether most ids have parts that are each in one place, and far from each other."""
    points = columns.table.points
    if points is None:
        axes = [next(iter(columns.all(role)), None) for role in ("lon", "lat")]
        if axes[0] is None or axes[1] is None:
            return False
        points = np.column_stack([axis.numbers()[0] for axis in axes if axis])
    places = pd.DataFrame(points[parts.rows], columns=["x", "y"]).assign(unit=parts.unit, part=parts.part).dropna()
    if places.empty:
        return False
    far = _APART_METRES if places[["x", "y"]].abs().to_numpy().max() > _MIN_PROJECTED_METRES else _APART_DEGREES
    groups = places.groupby(["unit", "part"])
    middles = groups.median().groupby(level=0)
    between, within = ((own.max() - own.min()).max(axis=1) for own in (middles, groups))
    return bool(
        between.median() > far
        and within.quantile(_COMPACT_QUANTILE) < far
        and groups.size().mean() >= _MIN_ROWS_PER_PART
    )


def _ask(tree_ids: Column, unit: np.ndarray, named: list[Column], found: list[Column]) -> bool:
    whole = combined([unit, *map(codes_of, found)])
    parts = split(unit, whole)
    example = np.flatnonzero(unit == (parts.unit.min() if parts else 0))
    headers = [str(column.header) for column in [*named, *found]]
    seen = tr(
        '{table}: plot "{plot}" appears with several values of {columns}, such as {values}. As given, there '
        "are {merged:,} plots. If plot numbers restart for each of these values, there are {apart:,} plots.",
        table=tree_ids.table.name,
        plot=tree_ids.texts()[example[0]],
        columns=quoted(column.header for column in found),
        values=quoted(
            sorted({"/".join(column.texts()[row] for column in found) for row in example[:_MAX_EXAMPLE_ROWS]}),
            _MAX_EXAMPLES_LISTED,
        ),
        merged=len(np.unique(unit[unit >= 0])),
        apart=len(np.unique(whole[unit >= 0])),
    )
    answers = [Answer(tr("They are different plots"), {"PLOT_KEY": "; ".join(headers)})]
    if not found[-1].mentions("site", "cluster", "strip"):
        visits = {"CENSUS": headers[-1], "CENSUS_VALUE": LATEST}
        answers.append(Answer(tr("They are censuses: use the latest census of each plot"), visits))
    return tree_ids.findings.ask("plot_key", seen, *answers, table=tree_ids.table.name, column=found[0].header)
