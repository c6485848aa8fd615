"""The list of plots, from a table of its own or from the rows of the trees."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..findings import Findings
from ..flags import Flag
from ..language import quoted, tr
from ..options import FOREST_TYPES, Options
from ..reading import cells
from ..reading.columns import Column, Columns
from ..reading.header_rows import Kind
from ..reading.table import Table
from ..words import meaning
from . import ids
from .coordinates import locate

_APART_DEGREES = 0.01  # about 1 km: no plot is as wide


@dataclass(frozen=True)
class Plots:
    table: Table
    columns: Columns
    id_column: Column
    ids: np.ndarray
    points: np.ndarray  # longitude and latitude; NaN where unknown
    projected: np.ndarray | None
    forest: np.ndarray  # "" where it was not understood
    forest_stated: np.ndarray
    own_region: Column | None
    flags: np.ndarray

    def __len__(self) -> int:
        return len(self.table)

    def shapes(self) -> np.ndarray | None:
        return self.table.shapes_or(self.points)

    def projected_at(self, rows: np.ndarray) -> np.ndarray | None:
        return None if self.projected is None else self.projected[rows]

    def report(self, rows: Any, kind: str, problem: Any, action: str) -> None:
        self.id_column.report(rows, kind, problem, action)


def plots_kind(options: Options) -> Kind:
    named = {
        "PLOT_ID": options.plot_id,
        "PLOT_AREA_FIELD": options.plot_area_field,
        "PLOT_ECOREGION": options.plot_ecoregion,
        "FOREST_TYPE_FIELD": options.forest_type_field,
        "X_FIELD": options.x_field,
        "Y_FIELD": options.y_field,
    }
    roles = ("plot", "id", "lon", "lat", "plot_area", "ecoregion", "forest_type", "age", "dbh", "girth")
    return Kind(tr("Plots"), roles, ("plot", "id"), named, "PLOT_ID", unless=("dbh", "girth"))


def read_plots(table: Table, options: Options, findings: Findings, tree_ids: Column) -> Plots:
    table.require_rows()
    columns = Columns(table, findings, plots_kind(options).named)
    id_column = _id_column(columns, tree_ids).used_as(tr("plot id"))
    names = id_column.texts()
    findings.plot_ids[table.name] = names
    _refuse_bad_ids(id_column, names)
    located = locate(columns, options.crs)
    findings.plot_points = located.points
    flags = np.where(located.swapped, int(Flag.swapped_axes), 0).astype(np.int64)
    forest, stated = _forest_types(columns, options.forest_type, flags)
    region = _understood(columns, "ecoregion", "PLOT_ECOREGION", keep=options.equation_file is not None)
    region = region and region.used_as(tr("eco-region"))
    plot_ids = np.asarray(names, dtype=object)
    return Plots(table, columns, id_column, plot_ids, located.points, located.projected, forest, stated, region, flags)


def _id_column(columns: Columns, tree_ids: Column) -> Column:
    """A column headed like that of the trees is plainly the one meant."""
    if "PLOT_ID" not in columns.named and tree_ids.header in columns.table.frame.columns:
        return Column(columns.table, tree_ids.header, "plot", False, columns.findings)
    found = columns.find("plot", parameter="PLOT_ID")
    return found or columns.require("id", what=tr("plot id"), parameter="PLOT_ID")


def _refuse_bad_ids(column: Column, names: pd.Categorical) -> None:
    if (names == "").any():
        where = column.table.where(int(np.argmax(names == "")), column.header)
        raise InputError(tr("{where}: the plot has no id. Give it one, or remove the row.", where=where))
    repeated = np.bincount(names.codes)[names.codes] > 1
    if repeated.any():
        sentence = tr(
            "duplicate plot ids, such as {ids} (lines {lines}). Give each plot its own id, or choose another PLOT_ID.",
            ids=quoted(sorted(set(names[repeated]))),
            lines=", ".join(map(str, column.table.lines[repeated][:8])),
        )
        raise InputError(column.about(sentence))


def _understood(columns: Columns, role: str, parameter: str, keep: bool = False) -> Column | None:
    """A "region" or "loại rừng" that the user did not name may hold anything. It counts if any value is understood."""
    column = columns.find(role, parameter=parameter)
    if column is None or column.named or keep or any(meaning(role, text) for text in column.texts().categories):
        return column
    if (column.texts() != "").any():
        column.remark(tr("no value was understood, so it was not used as {parameter}.", parameter=parameter))
    return None


def _forest_types(columns: Columns, default: str, flags: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    column = columns.find("forest_type", parameter="FOREST_TYPE_FIELD")
    # "Forest type: pine" must not pass for evergreen; a looser header may mean something else.
    if column is not None and not column.is_plain():
        column = _understood(columns, "forest_type", "FOREST_TYPE_FIELD")
    if column is None:
        return np.full(len(flags), default, dtype=object), np.full(len(flags), default != FOREST_TYPES[0])
    typed = column.used_as(tr("forest type")).texts()
    forest = np.asarray(cells.mapped(typed, lambda text: (meaning("forest_type", text) or "") if text else default))
    flags[np.asarray(typed == "")] |= Flag.type_assumed
    problem = tr("This forest type is unknown. Write one of {types}.", types=", ".join(FOREST_TYPES))
    column.report(forest == "", "unknown_type", problem, tr("Its trees get only equations that serve any forest."))
    return forest, np.asarray(typed != "")


def plots_of_trees(column: Column, options: Options, findings: Findings) -> Table:
    """A row for each plot that the trees name, at the middle of its trees, with the columns that describe the plot."""
    trees, kind = column.table, plots_kind(options)
    named = {name: kind.named[name] for name in ("X_FIELD", "Y_FIELD")}
    located = locate(Columns(trees, findings, named), options.crs)
    spelt = column.texts()
    rows = np.flatnonzero(spelt != "")
    if not len(rows):
        raise InputError(column.about(tr("it is empty. Choose the column with the plot ids under TREE_PLOT_ID.")))
    places = pd.DataFrame(located.points[rows])
    plots = _merged_spellings(spelt[rows], places)
    middle = places.groupby(plots.codes).median().to_numpy()
    far = (np.abs(places.to_numpy() - middle[plots.codes]) > _APART_DEGREES).any(axis=1)
    problem = tr("The tree lies more than 1 km from the middle of its plot. Check its plot id and coordinates.")
    column.report(rows[far], "far_from_plot", problem, tr("It counts for the plot that it names."))

    described = {column.header: np.asarray(plots.categories, dtype=object)}
    for header in trees.frame.columns.drop(column.header):
        roles = kind.roles_in(str(header)) - {"lon", "lat", "X_FIELD", "Y_FIELD", "plot", "id"}
        values = _one_per_plot(trees.frame[header].iloc[rows], plots)
        if roles & {"ecoregion", "forest_type", "PLOT_ECOREGION", "FOREST_TYPE_FIELD"} and values is None:
            sentence = tr("it differs between the trees of one plot. Give each plot one value.")
            raise InputError(Column(trees, header, "", False, findings).about(sentence))
        wanted = roles or (
            header not in findings.taken.get(trees.name, {}).values() and (cells.texts(trees.frame[header]) != "").any()
        )
        if values is not None and wanted and not roles & {"dbh", "girth", "age"}:
            described[header] = values
    first = rows[np.unique(plots.codes, return_index=True)[1]]
    projected = None if located.projected is None else located.projected[first]
    source = replace(trees, geometry=None, points=None, origin=None).take(first)
    return replace(source, name=kind.name, frame=pd.DataFrame(described), points=middle, projected=projected)


def _merged_spellings(spelt: pd.Categorical, places: pd.DataFrame) -> pd.Categorical:
    """01 and 1 are one plot, unless their trees stand apart."""
    spelt = spelt.remove_unused_categories()
    middles = places.groupby(spelt.codes).median().to_numpy()
    first: dict[str, int] = {}
    labels = []
    for code, label in enumerate(spelt.categories):
        leader = first.setdefault(ids.plain(label), code)
        apart = (np.abs(middles[code] - middles[leader]) > _APART_DEGREES / 10).any()
        labels.append(label if apart else spelt.categories[leader])
    return cells.categories(spelt.codes, labels)


def _one_per_plot(values: pd.Series, plots: pd.Categorical) -> pd.Series | None:
    """The column's value for each plot, written on any of its rows; None if a plot has two."""
    typed = cells.mapped(values, lambda text: "" if text.lower() in cells.MISSING else text.casefold())
    filled = np.flatnonzero(typed != "")
    source = np.unique(plots.codes, return_index=True)[1]
    source[plots.codes[filled]] = filled
    if (typed.codes[filled] != typed.codes[source][plots.codes[filled]]).any():
        return None
    return values.iloc[source].reset_index(drop=True)
