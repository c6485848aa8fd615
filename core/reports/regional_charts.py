"""The map and the charts of the regional report."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.collections import PathCollection
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.path import Path
from matplotlib.ticker import MaxNLocator
from shapely.geometry import box

from ..estimates.regional_tables import RegionalTables
from ..geometry.outlines import Outlines, outline_of
from ..regions.crs_hints import in_viet_nam
from ..regions.maps import about_the_outline, bundled_map
from ..vocabulary.colours import NO_RESULT, RAMP, SERIES, class_colours, class_label, class_limits
from ..vocabulary.language import figure, tr
from . import charts
from .regional_lists import occupied

_MOST_VERTICES = 30_000  # drawn as lines; a larger map becomes an image
_MOST_LABELS, _MOST_DOTS = 20, 6000
_DOT_AREA, _MOST_LARGE_DOTS = 24, 100  # in square points; more dots are smaller, to leave the map visible
_SMALLEST_DOT = 0.25  # as a share of that area
METRES_PER_DEGREE = 111_320  # of longitude, on the equator
_NARROWEST, _FLATTEST = 0.75, 0.4  # a frame's width over its height, and its height over its width
_SMALLEST_FRAME = 0.002  # degrees, or about 200 m
_SMALLEST_WITH_BORDERS = 0.3  # degrees: on a smaller map, the approximate coast would put plots in the sea
_WIDEST_REGIONS = 3  # times the forest's extent; beyond it, a map of the regions shows only the forest's surroundings


class Picture(NamedTuple):
    chart: Figure
    caption: str


class _Classes:
    """The classes that the layer with these values has on the canvas."""

    def __init__(self, values: np.ndarray) -> None:
        self.values, self.limits = values, class_limits(values)
        self.palette = class_colours(len(self.limits) - 1)

    def colours(self) -> np.ndarray:
        classes = np.where(np.isnan(self.values), -1, np.searchsorted(self.limits[1:-1], self.values))
        return np.array([*self.palette, NO_RESULT], dtype=object)[classes]

    def legend(self, axes: Axes, below: bool = False) -> None:
        entries = [*zip(self.palette, map(class_label, self.limits, self.limits[1:]))]
        entries += [(NO_RESULT, tr("No result"))] * bool(np.isnan(self.values).any())
        handles = [Patch(facecolor=colour, edgecolor="#555555", linewidth=0.4, label=name) for colour, name in entries]
        place: dict[str, Any] = {"loc": "center left", "bbox_to_anchor": (1.02, 0.5)}
        if below:
            place = {"loc": "upper center", "bbox_to_anchor": (0.5, -0.09), "ncol": 3}
        charts.legend(axes, handles=handles, title=tr("CO2e (t/ha)"), title_fontsize=8.5, **place)


def map_chart(result: RegionalTables) -> Picture | None:
    """Of the strata and the regions. Without a forest map, of the plots."""
    strata = result.shapes("strata") if result.has_area else None
    if strata is None:
        return _plot_map(result)
    forest = Outlines(strata)
    with_regions = result.by_region and len(occupied(result, result.region_table)) > 1
    chart, panels = charts.new_chart(8, 4), 1 + with_regions
    axes = _panel(chart, (1, panels, 1), tr("Strata"), forest, result.stratum_table)
    x, y = result.sample.points[result.used].T
    dot = _DOT_AREA * min(1, max(_MOST_LARGE_DOTS / len(x), _SMALLEST_DOT))
    charts.scatter(axes, x, y, SERIES[3], s=dot, alpha=1, edgecolors="white", linewidths=dot / 30, zorder=3)
    shape = frame_in_degrees(axes, forest.vertices)
    caption = _caption(result, with_regions)
    if with_regions:
        regions = Outlines(result.shapes("regions") or ())
        axes = _panel(chart, (1, 2, 2), tr("Regions"), regions, result.region_table)
        around = np.vstack([forest.vertices, regions.vertices])
        is_near = np.ptp(around, axis=0).max() <= _WIDEST_REGIONS * np.ptp(forest.vertices, axis=0).max()
        shape = max(shape, frame_in_degrees(axes, around if is_near else forest.vertices))
        _label_polygons(axes, regions, result.region_table["region"])
        if result.areas.region_map is not None and result.areas.region_map.bundled:
            caption += " " + about_the_outline()
    chart.set_figheight(np.clip(3.4 * shape + 1.4 if with_regions else 6 * shape + 0.7, 2.6, 5.6))
    return Picture(chart, caption)


def _caption(result: RegionalTables, with_regions: bool) -> str:
    """Explains only what the map shows."""
    sentences = [tr("Mean CO2e of the living trees.")]
    if not np.isnan(result.sample.points[result.used]).all():
        sentences.append(tr("The orange dots are plots."))
    sentences.append(tr("On the map of strata, white areas are not forest, or are outside the forest map."))
    tables = [result.stratum_table, *[result.region_table] * with_regions]
    if any(table["co2e_tha"].isna().any() for table in tables):
        sentences.append(tr("Grey areas have no estimate."))
    return " ".join(sentences)


def _panel(chart: Figure, place: tuple[int, int, int], title: str, outlines: Outlines, table: pd.DataFrame) -> Axes:
    axes, classes = charts.new_axes(chart, "", "", place), _Classes(table["co2e_tha"].to_numpy(dtype=float))
    charts.title(axes, title)
    draw_polygons(axes, outlines, list(classes.colours()))
    classes.legend(axes, below=place[1] > 1)
    return axes


def _plot_map(result: RegionalTables) -> Picture | None:
    points, classes = result.sample.points, _Classes(result.sample.stocks["co2e"])
    shown = np.flatnonzero(result.used & ~np.isnan(points).any(axis=1))
    if not len(shown):
        return None
    classes.values, points = classes.values[shown], points[shown]
    chart, caption = charts.new_chart(8, 4), tr("CO2e of the living trees in each plot that was used.")
    axes = charts.new_axes(chart, "", "")
    if np.ptp(points, axis=0).max() >= _SMALLEST_WITH_BORDERS and in_viet_nam(*points.min(axis=0), *points.max(axis=0)):
        draw_polygons(axes, Outlines(map(outline_of, bundled_map("provinces-34").shapes.values())), "#f1f0ea")
        caption += " " + tr("The coast and the borders of the provinces are approximate.") + " " + about_the_outline()
    step, is_few = len(points) // _MOST_DOTS + 1, len(points) <= _MOST_LABELS
    look = {"s": 60 if is_few else 20, "edgecolors": "#222222", "linewidths": 0.4, "zorder": 3}
    axes.scatter(*points[::step].T, c=list(classes.colours()[::step]), **look)
    margin = 0.08 * np.ptp(points, axis=0).max()
    shape = frame_in_degrees(axes, np.vstack([points - margin, points + margin]))
    if is_few:
        _label_points(axes, points, list(np.array(result.sample.names(), dtype=object)[shown]))
    classes.legend(axes)
    chart.set_figheight(np.clip(6 * shape + 0.5, 2.6, 4.8))
    return Picture(chart, caption)


def _label_points(axes: Axes, points: np.ndarray, names: Sequence[str]) -> None:
    """A label that would cover an earlier one is left out."""
    room = np.array([0.07 * np.ptp(axes.get_xlim()), 0.035 * np.ptp(axes.get_ylim())])
    placed: list[np.ndarray] = []
    for point, name in zip(points, names):
        if not any((np.abs(point - other) < room).all() for other in placed):
            axes.annotate(charts.plain(name, 12), point, (6, 2), textcoords="offset points", size=7.5)
            placed.append(point)


def draw_polygons(axes: Axes, outlines: Outlines, colours: object) -> None:
    look = {"edgecolors": "#555555", "linewidths": 0 if len(outlines.lengths) > 3000 else 0.25}
    many = len(outlines.vertices) > _MOST_VERTICES
    axes.add_collection(PathCollection(_paths(outlines), facecolors=colours, rasterized=many, **look))


def frame_in_degrees(axes: Axes, vertices: np.ndarray) -> float:
    """Fits the axes around these, adds a scale bar, and gives the map's height over its width."""
    low, high = vertices.min(axis=0), vertices.max(axis=0)
    centre = (low + high) / 2
    stretch = 1 / np.cos(np.radians(centre[1]))
    width, height = np.maximum(1.06 * (high - low) * [1, stretch], _SMALLEST_FRAME)
    width, height = max(width, _NARROWEST * height), max(height, _FLATTEST * width)
    for_the_bar = 0.1 * height
    south, north = centre[1] + np.array([-height / 2 - for_the_bar, height / 2]) / stretch
    axes.set(xlim=(centre[0] - width / 2, centre[0] + width / 2), ylim=(south, north), aspect=stretch)
    for axis, most in ((axes.xaxis, 3), (axes.yaxis, 4)):
        axis.set_major_locator(MaxNLocator(most, steps=[1, 2, 5]))
        axis.set_major_formatter(lambda value, _: figure(round(value, 6)) + "°")
    charts.scale_bar(axes, width * METRES_PER_DEGREE / stretch)
    return float((height + for_the_bar) / width)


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


def _label_polygons(axes: Axes, outlines: Outlines, names: pd.Series) -> None:
    """Each label is placed in the part of its polygon that is on the map."""
    if len(names) > _MOST_LABELS or len(outlines.vertices) > 10 * _MOST_VERTICES:
        return
    halo = {"facecolor": "white", "alpha": 0.75, "linewidth": 0, "pad": 1}
    (west, east), (south, north) = axes.get_xlim(), axes.get_ylim()
    for row, name in enumerate(names):
        if not outlines.wkb[row] or not (shape := outlines.shape(row)).is_valid:
            continue
        if not (visible := shape.intersection(box(west, south, east, north))).is_empty:
            place = visible.representative_point().coords[0]
            axes.text(*place, charts.plain(name, 18), size=7, ha="center", va="center", bbox=halo)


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
