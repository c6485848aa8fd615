"""Rule 5: the area that was searched for a tree is its own, else that of its diameter class, else the plot's."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..errors import InputError
from ..flags import Flag
from ..language import tr
from ..options import LARGEST_PLOT_HA, Options
from ..reading.columns import Column
from ..reading.measures import AREA, read_measure
from ..regions.geodesy import areas_ha
from .plots import Plots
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
    if not by_subplot.all():
        area = np.where(by_subplot, area, _plot_areas(plots, trees, plot, options))
    area[blocked] = np.nan
    wanted = (plot >= 0) & (trees.flags & Flag.dead == 0)
    if wanted.any() and np.isnan(area[wanted]).all():
        raise InputError(
            tr(
                "The area of the plots is unknown. Give PLOT_AREA in hectares, a column of areas on the plots or on "
                "the trees, or plots as polygons."
            )
        )
    missing = wanted & np.isnan(area)
    trees.flags[missing] |= Flag.no_area
    problem, action = (
        tr("No area is known for the tree or its plot."),
        tr("The tree was left out, and its plot is flagged."),
    )
    trees.read["plot"].report(missing & ~blocked, "no_area", problem, action)
    return area * _subplots(trees, plot, np.where(by_subplot, area, np.nan), options)


def _read(column: Column, what: str, options: Options) -> tuple[np.ndarray, np.ndarray]:
    areas, impossible = read_measure(column, AREA, what, options.area_unit)
    column.report(impossible, "bad_area", tr("This can't be the area of a plot."), tr("Its trees were left out."))
    return areas, impossible


def _plot_areas(plots: Plots, trees: Trees, plot: np.ndarray, options: Options) -> np.ndarray:
    """For each tree. A number overrides a column that was only detected, and fills the blanks of one that was named."""
    number = np.nan if options.plot_area is None else options.plot_area
    said = plots.columns.findings.columns.setdefault(plots.table.name, {})
    named = "PLOT_AREA_FIELD" in plots.columns.named
    if options.plot_area is not None and not named:
        said[tr("plot area")] = f"{number:g} ha"
        return np.full(len(trees), number)
    column = plots.columns.find("plot_area", parameter="PLOT_AREA_FIELD")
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
    on_rows = None if named else trees.columns.find("plot_area")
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


def _subplots(trees: Trees, plot: np.ndarray, subplot_area: np.ndarray, options: Options) -> int:
    """Subplots without trees leave no row, so their number can't be counted from the table."""
    column = trees.columns.find("subplot", parameter="SUBPLOT")
    if column is None:
        return options.subplots or 1
    rows = pd.DataFrame({"plot": plot, "area": subplot_area, "subplot": column.texts().codes})
    rows = rows[(plot >= 0) & np.asarray(column.texts() != "")].drop_duplicates()
    if options.subplots is None:
        most = rows.dropna().groupby(["plot", "area"]).size().max()
        if most > 1:
            sentence = tr(
                "a plot has up to {most} subplots, and an area is given with the trees. Say under SUBPLOTS how many "
                "subplots of that area each plot has; 1 if the area is already that of them all.",
                most=most,
            )
            raise InputError(column.about(sentence))
        return 1
    distinct = rows.drop_duplicates(["plot", "subplot"])["plot"].to_numpy()
    most = np.bincount(distinct, minlength=1).max()
    if most > options.subplots > 1:
        sentence = tr("a plot has {most} subplots, but SUBPLOTS is {number}.", most=most, number=options.subplots)
        raise InputError(column.about(sentence))
    column.used_as(tr("subplot"), tr("{number} to a plot", number=options.subplots))
    return options.subplots
