"""The list of plots, from a table of its own or from the rows of the trees."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..reading import cells
from ..reading.column import Column, reading_of
from ..reading.columns import Columns
from ..reading.table import Table
from ..vocabulary.errors import InputError
from ..vocabulary.flags import Flag
from ..vocabulary.language import quoted, tr
from ..vocabulary.options import Options
from ..vocabulary.row_flags import Flags
from ..vocabulary.types import Which
from ..vocabulary.words import meaning
from . import ids
from .column_roles import plots_kind
from .coordinates import locate
from .forest_classes import land_classes
from .forest_types import Classes, read_classes

_APART_DEGREES = 0.01  # about 1 km: no plot is as wide
_MAX_SPELLINGS_PER_PLOT = 2  # for speed: a column with more values does not describe the plots
_SPARE_SPELLINGS = 10  # added to that limit, for surveys of few plots
_SPELLINGS_APART_DEGREES = 0.001  # about 100 m: 01 and 1 are two plots if they are further apart (assumed)
_MAX_LINES_LISTED = 8  # keeps the message short


@dataclass(frozen=True)
class Plots:
    table: Table
    columns: Columns
    id_column: Column
    ids: np.ndarray
    points: np.ndarray  # longitude and latitude; NaN where unknown
    projected: np.ndarray | None
    classes: Classes
    forest: np.ndarray  # whose equations the plot takes; "" for none
    own_region: Column | None
    flags: Flags

    def __len__(self) -> int:
        return len(self.table)

    def shapes(self) -> np.ndarray | None:
        return self.table.shapes_or_points(self.points)

    def projected_at(self, rows: np.ndarray) -> np.ndarray | None:
        return None if self.projected is None else self.projected[rows]

    def report(self, rows: Which, kind: str, problem: str | Sequence[str], action: str) -> None:
        self.id_column.report(rows, kind, problem, action)


def read_plots(id_column: Column, options: Options) -> Plots:
    table, findings = id_column.table, id_column.findings
    columns = Columns(table, findings, plots_kind(options).named)
    names = id_column.record_use("plot").texts()
    findings.plot_ids[table.name] = names
    _refuse_bad_ids(id_column, names)
    located = locate(columns, options.crs)
    findings.plot_points = located.points
    flags = Flags(len(table), {Flag.swapped_axes: located.swapped})
    region = _understood(columns, "ecoregion", "PLOT_ECOREGION", keep=options.equation_file is not None)
    region = region and region.record_use("ecoregion")
    classes = read_classes(columns, names, options.forest_type, flags)
    return Plots(
        table=table,
        columns=columns,
        id_column=id_column,
        ids=np.asarray(names, dtype=object),
        points=located.points,
        projected=located.projected,
        classes=classes,
        forest=classes.kind,
        own_region=region,
        flags=flags,
    )


def _refuse_bad_ids(column: Column, names: pd.Categorical) -> None:
    if (names == "").any():
        where = column.table.where(int(np.argmax(names == "")), column.header)
        raise InputError(
            tr(
                "{where}: the plot has no id. Give the plot an id, or leave the row out. You can do this in "
                "the file or under CORRECTIONS.",
                where=where,
            )
        )
    repeated = np.bincount(names.codes)[names.codes] > 1
    if repeated.any():
        sentence = tr(
            "some plot ids are duplicated, such as {ids} (lines {lines}). Give each plot a unique id, choose "
            "another PLOT_ID, or enter under PLOT_KEY the column that distinguishes these plots.",
            ids=quoted(sorted(set(names[repeated]))),
            lines=", ".join(map(str, column.table.lines[repeated][:_MAX_LINES_LISTED])),
        )
        raise InputError(column.about(sentence))


def _understood(columns: Columns, role: str, parameter: str, keep: bool = False) -> Column | None:
    """A "region" or "loại rừng" that the user did not name may hold anything. It counts if any value is understood."""
    column = columns.find(role, parameter=parameter)
    if column is None or column.named or keep or any(meaning(role, text) for text in column.texts().categories):
        return column
    if (column.texts() != "").any():
        column.note(
            tr("none of the values was recognised, so the column was not used as {parameter}.", parameter=parameter)
        )
    return None


def plots_of_trees(column: Column, options: Options, later: np.ndarray | None = None) -> Column:
    """The ids of a table with a row for each plot, at the middle of its trees, and the columns that describe it.

    Of two visits, the first describes the plot.
    """
    trees, findings, kind = column.table, column.findings, plots_kind(options)
    spelt = column.texts()
    named = {name: kind.named[name] for name in ("X_FIELD", "Y_FIELD")}
    located = locate(Columns(trees, findings, named), options.crs, spelt.codes)
    rows = np.flatnonzero(spelt != "")
    if not len(rows):
        raise InputError(
            column.about(tr("this column is empty. Under TREE_PLOT_ID, choose the column that contains the plot ids."))
        )
    places = pd.DataFrame(located.points[rows])
    plots = _merged_spellings(spelt[rows], places)
    middle = places.groupby(plots.codes).median().to_numpy()
    far = (np.abs(places.to_numpy() - middle[plots.codes]) > _APART_DEGREES).any(axis=1)
    problem = tr("The tree is more than 1 km from the centre of its plot. Check the tree's plot id and coordinates.")
    column.report(rows[far], "far_from_plot", problem, tr("The tree is counted in the plot given by its plot id."))
    if later is not None:
        describing = ~later[rows] | (np.bincount(plots.codes, ~later[rows]) == 0)[plots.codes]
        rows, plots = rows[describing], plots[describing]

    first = rows[np.unique(plots.codes, return_index=True)[1]]
    names = pd.Categorical.from_codes(np.arange(len(first)), plots.categories)
    own = names if column.made is None else trees.texts(column.header)[first]
    described = {column.header: np.asarray(own, dtype=object)}
    columns, kind = Columns(trees, findings), kind.heeding(findings.reading)
    measured = {use.header for use in columns.reading.uses.values() if use.role not in ("plot_key", "census", "note")}
    for header in trees.frame.columns.drop(column.header):
        roles = kind.roles_in(str(header)) - {"lon", "lat", "X_FIELD", "Y_FIELD", "plot", "id"}
        roles = roles & kind.named.keys() if columns.is_ignored(header) else roles
        few = trees.distinct_count(header) <= _MAX_SPELLINGS_PER_PLOT * len(first) + _SPARE_SPELLINGS
        values = _one_per_plot(trees.frame[header].iloc[rows], plots) if few else None
        if roles & {"ecoregion", "forest_type", "PLOT_ECOREGION", "FOREST_TYPE_FIELD"} and values is None:
            values = _one_meaning_per_plot(columns.column(header), rows, plots)
        if roles & {"ecoregion", "forest_type", "PLOT_ECOREGION", "FOREST_TYPE_FIELD"} and values is None:
            sentence = tr(
                "trees of the same plot have different values in this column. Give each plot a single value, "
                "or list the column under IGNORE."
            )
            raise InputError(Column(trees, header, "", False, findings).about(sentence))
        wanted = roles or (values is not None and header not in measured and trees.filled(header).any())
        if values is not None and wanted and not roles & {"dbh", "girth", "age"}:
            described[header] = values
    projected = None if located.projected is None else located.projected[first]
    source = replace(trees, geometry=None, points=None, origin=None, twins={}).take(first)
    table = replace(
        source,
        name=kind.name,
        id=kind.id,
        rows_of=trees.id,
        frame=pd.DataFrame(described),
        points=middle,
        projected=projected,
    )
    reading_of(table, findings).rows_of = columns.reading
    return Column(table, column.header, "plot", False, findings, names)


def _merged_spellings(spelt: pd.Categorical, places: pd.DataFrame) -> pd.Categorical:
    """01 and 1 are one plot, unless their trees stand apart."""
    spelt = spelt.remove_unused_categories()
    middles = places.groupby(spelt.codes).median().to_numpy()
    first: dict[str, int] = {}
    labels = []
    for code, label in enumerate(spelt.categories):
        leader = first.setdefault(ids.plain(label), code)
        apart = (np.abs(middles[code] - middles[leader]) > _SPELLINGS_APART_DEGREES).any()
        labels.append(label if apart else spelt.categories[leader])
    return cells.categories(spelt.codes, labels)


def _one_meaning_per_plot(column: Column, rows: np.ndarray, plots: pd.Categorical) -> pd.Series | None:
    """A forest type or an eco-region may be worded in two ways within a plot. The plot takes the first in the alphabet."""
    typed, kinds = column.texts()[rows], land_classes(column, trusted=True)
    meanings = [kinds.get(text) or meaning("ecoregion", text) or text for text in typed.categories]
    if _one_per_plot(pd.Series(cells.categories(typed.codes, meanings)), plots) is None:
        return None
    codes = pd.Series(typed.codes).where(np.asarray(typed != "")).groupby(plots.codes).min().fillna(0)
    return pd.Series(typed.categories[codes.to_numpy(np.int64)], dtype=object)


def _one_per_plot(values: pd.Series, plots: pd.Categorical) -> pd.Series | None:
    """The column's value for each plot, written on any of its rows; None if a plot has two."""
    typed = cells.mapped(values, lambda text: "" if text.lower() in cells.MISSING else text.casefold())
    filled = np.flatnonzero(typed != "")
    source = np.unique(plots.codes, return_index=True)[1]
    source[plots.codes[filled]] = filled
    if (typed.codes[filled] != typed.codes[source][plots.codes[filled]]).any():
        return None
    return values.iloc[source].reset_index(drop=True)
