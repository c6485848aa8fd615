"""The charts and maps of the two reports on change."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba_array
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from ..geometry.geodesy import RADIUS_M
from ..geometry.outlines import Outlines
from ..vocabulary.colours import DIVERGING, NO_RESULT, SERIES, UNCHANGED, diverging_label, diverging_limits
from ..vocabulary.language import figure, tr
from . import charts
from .regional_charts import draw_polygons, frame_in_degrees

if TYPE_CHECKING:
    from ..rasters.grids import Grid

_LONGEST_NAME = 64  # characters, for the two classes of a transition
_BAR_ROOM = 0.09  # of a picture's height: a strip below the picture, where its scale bar hides nothing


def waterfall(before: float, steps: pd.Series, after: float) -> Figure:
    """From the first stock to the second. The axis need not start at 0, so the stocks are lines, not bars."""
    chart = charts.new_chart(8, 3.2)
    axes = charts.new_axes(chart, "", tr("Above-ground biomass (t/ha)"))
    levels, places = before + np.append(0, steps.cumsum()), np.arange(len(steps) + 2)
    colours = [DIVERGING[-2] if step >= 0 else DIVERGING[1] for step in steps]
    axes.bar(places[1:-1], steps, 0.62, levels[:-1], color=colours, edgecolor=charts.PRINT.ink, linewidth=0.5)
    axes.hlines(levels, places[:-1], places[1:], color=charts.PRINT.ink, linewidth=0.5)
    axes.hlines([before, after], places[[0, -1]] - 0.31, places[[0, -1]] + 0.31, color=DIVERGING[-1], linewidth=4)
    texts = [
        figure(before, 1),
        *(("+" if step > 0 else "−" * (step < 0)) + figure(abs(step), 1) for step in steps),
        figure(after, 1),
    ]
    for place, top, text in zip(places, [before, *np.maximum(levels[:-1], levels[1:]), after], texts):
        axes.annotate(text, (place, top), (0, 4), textcoords="offset points", ha="center", size=charts.PRINT.size)
    room = 0.14 * np.ptp(levels) or 1.0
    axes.set(xticks=places, ylim=(levels.min() - room, levels.max() + room))
    axes.set_xticklabels([tr("First census"), *steps.index, tr("Second census")])
    axes.grid(False, axis="x")
    return chart


def signed_intervals(
    names: Sequence[str], values: np.ndarray, limits: np.ndarray | None, unit: str, gain: int = 1
) -> Figure:
    """`limits` has a row of low and high for each name."""
    chart = charts.new_chart(8, 0.9 + 0.21 * len(names))
    axes, order = charts.new_axes(chart, unit, ""), np.argsort(-values, kind="stable")
    rows = charts.named_rows(axes, [names[row] for row in order], _LONGEST_NAME)
    axes.barh(rows, values[order], 0.65, color=[DIVERGING[-2 if gain * value >= 0 else 1] for value in values[order]])
    if limits is not None and not np.isnan(limits).all():
        axes.hlines(rows, *limits[order].T, color=charts.PRINT.ink, linewidth=1.1)
    axes.axvline(0, color=charts.PRINT.ink, linewidth=0.6)
    return chart


def draws_chart(draws: np.ndarray, low: float, high: float) -> Figure:
    chart = charts.new_chart(8, 2.3)
    axes = charts.new_axes(chart, tr("Reduction (t CO2e/yr)"), "")
    counts, edges = np.histogram(draws, 70, tuple(np.percentile(draws, [0.1, 99.9])))
    middles = (edges[1:] + edges[:-1]) / 2
    axes.bar(middles, counts, np.diff(edges), color=[SERIES[0] if low <= x <= high else NO_RESULT for x in middles])
    axes.set_yticks([])
    axes.locator_params(axis="x", nbins=6)
    return chart


class Scale:
    """The classes that the layers have in QGIS, from the result's `map_scale`. `gain` is the sign of a gain of carbon."""

    def __init__(self, values: Sequence[float], gain: int) -> None:
        self.limits, self.ramp = diverging_limits(values), DIVERGING[::gain]

    def colours(self, values: np.ndarray, lacking: str = NO_RESULT) -> np.ndarray:
        classes = np.searchsorted(self.limits[1:-1], values)
        codes = np.select([np.isnan(values), values == 0], [len(self.ramp) + 1, len(self.ramp)], classes)
        return to_rgba_array([*self.ramp, UNCHANGED, lacking])[codes]

    def legend(self, axes: Axes, unit: str, shown: np.ndarray) -> None:
        entries = {diverging_label(self.limits, n): colour for n, colour in reversed(list(enumerate(self.ramp)))}
        if (shown == 0).any():
            entries[tr("No change")] = UNCHANGED
        if np.isnan(shown).any():
            entries[tr("No result")] = NO_RESULT
        patches = [Patch(fc=colour, ec="#555555", lw=0.4, label=name) for name, colour in entries.items()]
        charts.legend(
            axes, handles=patches, title=unit, title_fontsize=8, loc="center left", bbox_to_anchor=(1.02, 0.5)
        )


def change_map(
    scale: Scale,
    unit: str,
    polygons: tuple[Sequence[bytes | None], np.ndarray] | None = None,
    points: tuple[np.ndarray, np.ndarray] | None = None,
    borders: Sequence[bytes | None] = (),
) -> Figure | None:
    """Polygons and points, each with their values, on one scale."""
    drawn, lines = Outlines(polygons[0] if polygons else ()), Outlines(borders)
    places, of_points = points or (np.zeros((0, 2)), np.zeros(0))
    placed = ~np.isnan(places).any(axis=1)
    places, of_points = places[placed], of_points[placed]
    vertices = np.vstack([drawn.vertices, places])
    if not len(vertices):
        return None
    chart = charts.new_chart(8, 4)
    axes = charts.new_axes(chart, "", "")
    if polygons:
        draw_polygons(axes, drawn, scale.colours(polygons[1]))
    if len(lines.vertices):
        draw_polygons(axes, lines, "none")
    order = np.argsort(np.nan_to_num(np.abs(of_points)), kind="stable")[-6000:]  # the largest on top
    axes.scatter(*places[order].T, c=scale.colours(of_points[order]), s=18, edgecolors="#222222", linewidths=0.4)
    chart.set_figheight(np.clip(6 * frame_in_degrees(axes, vertices) + 0.5, 2.8, 6.2))
    scale.legend(axes, unit, np.append(of_points, polygons[1] if polygons else ()))
    return chart


def change_picture(scale: Scale, unit: str, values: np.ndarray, grid: Grid) -> Figure:
    """Of a raster of emissions. `values` are an even selection of the cells of the grid."""
    width, height = _size_in_metres(grid)
    chart = charts.new_chart(8, float(np.clip(6 * height / width, 2.5, 5.2)))
    axes = chart.add_subplot()
    axes.imshow(scale.colours(values, "#ffffff"), extent=(0, width, 0, height), interpolation="nearest")
    axes.set(xticks=[], yticks=[], ylim=(-_BAR_ROOM * height, height))
    charts.scale_bar(axes, width)
    scale.legend(axes, unit, values[~np.isnan(values)])
    return chart


def _size_in_metres(grid: Grid) -> tuple[float, float]:
    """On the ground, by the size of the cell in the middle. Any coordinate system gives a true scale there."""
    degrees = grid.degrees(np.array([grid.width, grid.height]) / 2 + np.array([(0, 0), (1, 0), (0, 1)]))
    steps = np.radians(degrees[1:] - degrees[0]) * RADIUS_M * (np.cos(np.radians(degrees[0, 1])), 1)
    across, down = np.hypot(*steps.T)
    return float(across * grid.width), float(down * grid.height)
