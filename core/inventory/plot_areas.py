"""The area that was searched for a tree is its own, else that of its diameter class, else the plot's."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..geometry.geodesy import areas_ha
from ..reading import cells
from ..reading.columns import Column, Columns
from ..reading.unit_conversion import AREA, RADIUS, read_measure, unit_of
from ..vocabulary.errors import InputError
from ..vocabulary.flags import NOT_COUNTED, Flag
from ..vocabulary.language import tr
from ..vocabulary.options import LARGEST_PLOT_HA, Options
from ..vocabulary.questions import Answer
from .plots import Plots
from .subplots import subplot_counts
from .tree_counts import areas_by_weight
from .trees import Trees


def searched_areas(plots: Plots, trees: Trees, plot: np.ndarray, options: Options) -> np.ndarray:
    """In hectares; NaN where it is unknown. `plot` is each tree's position among the plots, or -1."""
    area = np.full(len(trees), np.nan)
    blocked = np.zeros(len(trees), dtype=bool)  # an unreadable own area must not pass for the plot's
    own = trees.columns.find("tree_area", parameter="TREE_AREA")
    if own is not None:
        area, blocked = _read(own, tr("area searched"), options)
    if options.nested:
        starts, sizes = np.array(sorted(options.nested)).T
        classes = np.searchsorted(starts, trees.dbh + 1e-9, side="right") - 1
        area = np.where(np.isnan(area) & (classes >= 0), sizes[classes], area)
    by_subplot = ~np.isnan(area)
    wanted = (plot >= 0) & ~trees.flags.has(NOT_COUNTED)
    if not by_subplot[wanted].all():
        area = np.where(by_subplot, area, _plot_areas(plots, trees, plot, options))
    area[blocked] = np.nan
    if "PER_HA" not in trees.columns.named and not np.isnan(area).all():
        area = area * subplot_counts(plots, trees, plot, area, by_subplot, options)
    by_weight = areas_by_weight(trees.columns, plot, trees.count, area)
    area = np.where(np.isnan(by_weight), area, by_weight)
    if wanted.any() and np.isnan(area[wanted]).all():
        raise InputError(
            tr(
                "The area of the plots is unknown. Give PLOT_AREA in hectares or PLOT_RADIUS in metres, a column of "
                "areas on the plots or on the trees, or plots as polygons."
            )
        )
    missing = wanted & np.isnan(area)
    trees.flags.add(missing, Flag.no_area)
    problem, action = (
        tr("No area is known for the tree or its plot."),
        tr("The tree was left out, and its plot is flagged."),
    )
    trees.read["plot"].report(missing & ~blocked, "no_area", problem, action)
    return area


def _read(column: Column, what: str, options: Options) -> tuple[np.ndarray, np.ndarray]:
    if column.role == "radius":
        radii, impossible = read_measure(column, RADIUS, tr("radius"))
        areas = np.pi * radii**2 / 10_000
    else:
        areas, impossible = read_measure(column, AREA, what, options.area_unit)
    column.report(impossible, "bad_area", tr("This can't be the area of a plot."), tr("Its trees were left out."))
    return areas, impossible


def typed_area(options: Options) -> float:
    if options.plot_radius is not None:
        return np.pi * options.plot_radius**2 / 10_000
    return np.nan if options.plot_area is None else options.plot_area


def _area_column(columns: Columns, parameter: str = "") -> Column | None:
    """One that the user named may hold radii too."""
    column = columns.find("plot_area", parameter=parameter) or columns.find("radius")
    if column is not None and column.named and column.mentions("radius"):
        return columns.column(column.header, "radius", named=True)
    return column


def _warn_of_other_areas(number: float, *tables: Columns) -> None:
    """A typed area comes before a column, but not without a word."""
    for column in (column for columns in tables for column in columns.all("plot_area", "radius")):
        values = column.numbers()[0]
        values = values[values > 0]
        readings = [np.pi * values**2 / 10_000] if column.role == "radius" else [values, values / 10_000]
        if len(values) and not any(np.allclose(areas, number, rtol=0.02) for areas in readings):
            sentence = tr(
                "it gives other areas than the {area:g} ha that were typed and used. To use it, leave PLOT_AREA empty.",
                area=number,
            )
            return column.remark(sentence)


def _plot_areas(plots: Plots, trees: Trees, plot: np.ndarray, options: Options) -> np.ndarray:
    """For each tree. A number overrides a column that was only detected, and fills the blanks of one that was named."""
    number = typed_area(options)
    said = plots.columns.findings.columns.setdefault(plots.table.name, {})
    named = "PLOT_AREA_FIELD" in plots.columns.named
    if not np.isnan(number) and not named:
        said[tr("plot area")] = f"{number:g} ha"
        _warn_of_other_areas(number, trees.columns, plots.columns)
        return np.full(len(trees), number)
    of_trees = plots.table.name in plots.columns.findings.derived  # then the trees' own column is read below
    column = _area_column(plots.columns, "PLOT_AREA_FIELD") if named or not of_trees else None
    areas, blocked = np.full(len(plots), np.nan), np.zeros(len(plots), dtype=bool)
    if column is not None:
        areas, blocked = _read(column, tr("plot area"), options)
    areas[np.isnan(areas) & ~blocked] = number
    drawn = np.isnan(areas) & ~blocked
    if plots.table.geometry is not None and drawn.any():
        measured = areas_ha(plots.table.geometry[drawn])
        if (measured > LARGEST_PLOT_HA).any():
            raise InputError(
                tr(
                    '{table}: the polygon of plot "{plot}" covers {area:,.0f} ha, which is no plot. Check the CRS, '
                    "or give PLOT_AREA.",
                    table=plots.table.name,
                    plot=plots.ids[drawn][measured.argmax()],
                    area=measured.max(),
                )
            )
        if measured.any():
            areas[drawn] = np.where(measured > 0, measured, np.nan)
            said.setdefault(tr("plot area"), tr("measured on the polygons"))
    on_rows = None if named else _area_column(trees.columns)
    if (
        on_rows is not None
        and on_rows.role == "radius"
        and not np.isnan(areas).all()
        and column
        and column.role != "radius"
    ):
        on_rows = None  # the plots have areas, and a tree's "radius" may be that of its crown
    if on_rows is None:
        return areas[plot]
    return _on_tree_rows(on_rows, plot, areas, options)


def _on_tree_rows(column: Column, plot: np.ndarray, areas: np.ndarray, options: Options) -> np.ndarray:
    """An area written once holds for its plot; areas that differ within a plot are each tree's own."""
    own, blocked = _read(column, tr("area searched"), options)
    per_plot = pd.Series(own).groupby(plot).agg(["min", "max"]).reindex(range(len(areas)))
    once = np.where(per_plot["min"] == per_plot["max"], per_plot["min"], np.nan)
    rest = np.where(np.isnan(areas), once, areas)[plot]
    return np.where(blocked, np.nan, np.where(np.isnan(own), rest, own))


def other_areas(plots: Plots, options: Options) -> list[tuple[Answer, float]]:
    """How else the areas could be meant, each with its multiple of the present ones."""
    if options.plot_area is not None:
        areas = [(round(options.plot_area * factor, 8), factor) for factor in (10.0, 100.0, 0.1, 0.01)]
        return [
            (Answer(tr("The plots have {area:g} ha", area=area), {"PLOT_AREA": area}), factor)
            for area, factor in areas
            if area <= LARGEST_PLOT_HA
        ]
    column = next(iter(plots.columns.all("plot_area")), None)
    if column is None or unit_of(column, AREA, options.area_unit)[1]:
        return []
    in_thousands = not cells.holds_numbers(column.values) and all(
        cells.open_mark(text) for text in column.texts().categories if text
    )
    label = tr('"{column}" is in m²', column=column.header)
    return [(Answer(label, {"AREA_UNIT": "m2"}), 0.1 if in_thousands else 0.0001)]
