"""The map and the charts of the regional report."""

from __future__ import annotations

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.collections import PathCollection
from matplotlib.colors import BoundaryNorm, LinearSegmentedColormap
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.ticker import MaxNLocator

from ..estimates.regional_tables import RegionalTables
from ..geometry.outlines import Outlines
from ..vocabulary.colours import NO_RESULT, RAMP, SERIES
from ..vocabulary.language import figure, tr
from . import charts

_MOST_VERTICES = 30_000  # drawn as lines; a larger map becomes an image


def map_chart(result: RegionalTables) -> Figure | None:
    panels = [(tr("Strata"), result.shapes("strata"), result.stratum_table)]
    if result.areas.kind != "none" and result.settings.strata is not None:
        panels.append((tr("Regions"), result.shapes("regions"), result.region_table))
    if panels[0][1] is None:
        return None
    drawn = [Outlines(shapes or ()) for _, shapes, _ in panels]
    vertices = np.vstack([outlines.vertices for outlines in drawn])
    chart = charts.new_chart(8, 4)
    means = result.table["co2e_tha"].dropna()
    limits = MaxNLocator(6).tick_values(means.min(), max(means.max(), means.min() + 1))
    ramp = LinearSegmentedColormap.from_list("carbon", RAMP, len(limits) - 1)
    scale = ScalarMappable(BoundaryNorm(limits, len(limits) - 1, clip=True), ramp)
    for position, (outlines, (name, _, table)) in enumerate(zip(drawn, panels), 1):
        axes = charts.new_axes(chart, "", "", (1, len(panels), position))
        charts.title(axes, name)
        colours = [NO_RESULT if np.isnan(mean) else scale.to_rgba(mean) for mean in table["co2e_tha"]]
        draw_polygons(axes, outlines, colours)
        if position == 1:
            x, y = result.sample.points[result.used].T
            charts.scatter(axes, x, y, SERIES[3], s=5, alpha=1)
        elif len(table) <= 20:
            _label(axes, outlines, table["region"])
        chart.set_figheight(np.clip(7 / len(panels) * frame_in_degrees(axes, vertices) + 0.7, 2.6, 6.2))
    bar = chart.colorbar(scale, cax=axes.inset_axes([1.06, 0.2, 0.05, 0.6]), ticks=limits)
    bar.ax.set_yticklabels([figure(round(limit, 6)) for limit in limits], fontsize=8)
    bar.set_label(tr("CO2e (t/ha)"), fontsize=8.5)
    return chart


def draw_polygons(axes: Axes, outlines: Outlines, colours: object) -> None:
    look = {"edgecolors": "#555555", "linewidths": 0 if len(outlines.lengths) > 3000 else 0.25}
    many = len(outlines.vertices) > _MOST_VERTICES
    axes.add_collection(PathCollection(_paths(outlines), facecolors=colours, rasterized=many, **look))


def frame_in_degrees(axes: Axes, vertices: np.ndarray) -> float:
    """Fits the axes around these, and gives the map's height over its width."""
    low, high = vertices.min(axis=0), vertices.max(axis=0)
    margin = np.maximum(0.03 * (high - low), max(0.03 * (high - low).max(), 1e-4))
    low, high, stretch = low - margin, high + margin, 1 / np.cos(np.radians((low[1] + high[1]) / 2))
    axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]), aspect=stretch)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(4, steps=[1, 2, 5]))
        axis.set_major_formatter(lambda value, _: figure(round(value, 6)) + "°")
    return float(stretch * (high[1] - low[1]) / (high[0] - low[0]))


def _paths(outlines: Outlines) -> list[Path]:
    """Holes must run against their polygons, or they are filled."""
    ring = np.repeat(np.arange(len(outlines.lengths)), outlines.lengths)
    order = np.arange(len(ring))
    backwards = (2 * outlines.starts + outlines.lengths - 1)[ring] - order
    vertices = outlines.vertices[np.where(outlines.ring_orientations[ring] < 0, backwards, order)]
    codes = np.full(len(ring), Path.LINETO, dtype=Path.code_type)
    codes[outlines.starts] = Path.MOVETO
    ends = np.searchsorted(outlines.owner[ring], np.arange(len(outlines) + 1))
    return [Path(vertices[start:end], codes[start:end] if end > start else None) for start, end in zip(ends, ends[1:])]


def _label(axes: Axes, outlines: Outlines, names: pd.Series) -> None:
    halo = {"facecolor": "white", "alpha": 0.75, "linewidth": 0, "pad": 1}
    for row, name in enumerate(names):
        if (
            outlines.wkb[row]
            and len(outlines.vertices) <= 10 * _MOST_VERTICES
            and (shape := outlines.shape(row)).is_valid
        ):
            axes.text(
                *shape.representative_point().coords[0],
                charts.plain(name, 18),
                size=7,
                ha="center",
                va="center",
                bbox=halo,
            )


def interval_chart(table: pd.DataFrame) -> Figure:
    table = table.sort_values("co2e_tha", ascending=False)
    chart = charts.new_chart(8, 0.8 + 0.21 * len(table))
    axes = charts.new_axes(chart, tr("CO2e (t/ha)"), "")
    rows = charts.named_rows(axes, list(table["name"]))
    axes.barh(rows, table["co2e_tha"], 0.65, color=RAMP[2])
    low, high = (table[field] / table["area_ha"] for field in ("co2e_t_lo", "co2e_t_hi"))
    known = low.notna().to_numpy()
    axes.hlines(rows[known], low[known], high[known], color=charts.PRINT.ink, linewidth=1.1)
    return chart


def budget_chart(budget: pd.DataFrame) -> Figure:
    chart = charts.new_chart(8, 2.1)
    axes = charts.new_axes(chart, tr("Share of the variance of CO2e (%)"), "")
    rows = charts.named_rows(axes, list(budget["source"]))
    axes.barh(rows, budget["co2e_var"], 0.65, color=[SERIES[1], *[SERIES[0]] * (len(rows) - 1)])
    return chart
