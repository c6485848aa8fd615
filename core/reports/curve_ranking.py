"""The height curves that the main job fits, laid open: every form of each, and a plot of the chosen one."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..imputation.height_curves import FORMS
from ..imputation.heights import SOURCES, FittedCurves
from ..plots.plot_tables import OfPlotCarbon
from ..vocabulary.colours import SERIES
from ..vocabulary.language import tr
from ..vocabulary.progress import cancellable
from ..vocabulary.quick_plot import View, axes_or_new
from . import charts
from .page import Page

_MOST_DRAWN = 12
_MOST_IN_ONE_CHART = 200
_FIELDS = [
    "h_source",
    "curve",
    "form",
    "chosen",
    "formula",
    "aic_diff",
    "n_trees",
    "d_min",
    "d_max",
    "resid_pct",
    "n_filled",
]


@dataclass(frozen=True, repr=False)
class HeightCurves(OfPlotCarbon):
    _VIEW = View("table", "aic_diff", ("curve", "form"), ("chosen", "formula"))

    def _curves(self) -> Iterator[tuple[FittedCurves, int, int]]:
        """Each curve, with the number of rows that it filled."""
        heights = self.carbon.stems.heights
        for fitted in heights.fitted:
            filled = np.bincount(
                fitted.group[heights.source == SOURCES.index(fitted.source)], minlength=len(fitted.labels)
            )
            yield from ((fitted, group, int(count)) for group, count in cancellable(enumerate(filled)))

    @cached_property
    def table(self) -> pd.DataFrame:
        """A row for each form that rises over the curve's trees."""
        rows = []
        for fitted, group, filled in self._curves():
            curves, aic = fitted.curves, fitted.curves.aic[:, group]
            for form in (form for form in np.argsort(aic, kind="stable") if np.isfinite(aic[form])):
                chosen = form == curves.form[group]
                cells = (FORMS[form], int(chosen), "H = " + curves.formula(group, form), aic[form] - aic.min())
                sizes = (curves.n[group], curves.d_min[group], curves.d_max[group])
                use = (100 * curves.residual[group], filled) if chosen else (np.nan, 0)
                rows.append((fitted.source, fitted.labels[group], *cells, *sizes, *use))
        return pd.DataFrame(rows, columns=_FIELDS)

    def _draw(self, column: str | None, ax: Axes | None, style: Mapping[str, Any]) -> Axes:
        """The chosen curves over the measured trees. Of very many, those that estimated the most heights."""
        if column:
            return super()._draw(column, ax, style)
        trees, axes = self.carbon.stems.inventory.trees, axes_or_new(ax)
        usable = [one for one in self._curves() if one[0].curves.form[one[1]] >= 0]
        shown = sorted(usable, key=lambda one: -one[2])[:_MOST_IN_ONE_CHART]
        colours = SERIES[:6]
        charts.scatter(axes, trees.dbh, trees.height, SERIES[6], label=tr("Measured"))
        for number, (fitted, group, _) in enumerate(shown):
            along = np.linspace(fitted.curves.d_min[group], fitted.curves.d_max[group], 80)
            look: dict[str, Any] = {
                "color": colours[number % len(colours)],
                "label": charts.plain(fitted.labels[group]),
            }
            if len(shown) > len(colours):
                label = tr("Height curves ({shown:,} of {count:,})", shown=len(shown), count=len(usable))
                look = {"color": SERIES[0], "linewidth": 0.7, "alpha": 0.6, "label": None if number else label}
            axes.plot(along, fitted.curves.heights(np.full(len(along), group), along), **{**look, **style})
        axes.set(xlabel=tr("Diameter (cm)"), ylabel=tr("Height (m)"))
        charts.legend(axes, loc="lower right")
        return axes

    def html(self) -> str:
        page = Page(tr("Height curves"), tr("The curves that Plot carbon fits to estimate missing heights"))
        chosen = self.table[self.table["chosen"] == 1]
        page.text(
            tr(
                "Five curve forms are fitted to each group. Among the curves in which height increases with "
                "diameter, the one with the lowest Akaike information criterion (AIC) is chosen. The output "
                "table also lists the other valid curves."
            )
        )
        page.frame(chosen, {"curve": None, "form": None, "formula": None, "n_trees": 0, "resid_pct": 1, "n_filled": 0})
        page.heading(tr("The curves with the largest residual error"))
        usable = [(fitted, group) for fitted, group, _ in self._curves() if fitted.curves.form[group] >= 0]
        for fitted, group in islice(sorted(usable, key=lambda pair: -pair[0].curves.residual[pair[1]]), _MOST_DRAWN):
            page.chart(
                self._chart(fitted, group),
                f"{fitted.labels[group]}: H = {fitted.curves.formula(group, fitted.curves.form[group])}",
            )
        return page.html()

    def _chart(self, fitted: FittedCurves, group: int) -> Figure:
        trees, curves = self.carbon.stems.inventory.trees, fitted.curves
        dbh, height = trees.dbh[fitted.group == group], trees.height[fitted.group == group]
        chart, along = charts.new_chart(8, 2.5), np.linspace(dbh.min(), dbh.max(), 80)
        left = charts.new_axes(chart, tr("Diameter (cm)"), tr("Height (m)"), (1, 2, 1))
        charts.scatter(left, dbh, height)
        for form in np.flatnonzero(np.isfinite(curves.aic[:, group])):
            look = (
                {"color": SERIES[3], "linewidth": 1.6}
                if form == curves.form[group]
                else {"color": SERIES[6], "linewidth": 0.6, "zorder": 1}
            )
            left.plot(along, curves.heights(np.full(len(along), group), along, form), **look)
        right = charts.new_axes(chart, tr("Diameter (cm)"), tr("Residual (%)"), (1, 2, 2))
        charts.scatter(right, dbh, 100 * (height / curves.heights(np.full(len(dbh), group), dbh) - 1))
        right.axhline(0, color=SERIES[3], linewidth=1)
        return chart
