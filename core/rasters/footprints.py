"""The cells under each plot, each with the share of the plot that it covers."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.geometry import Polygon

from ..arithmetic.sums import Groups
from ..geometry.geodesy import RADIUS_M
from ..geometry.shapes import covers, polygons
from ..vocabulary.progress import Progress
from ..vocabulary.types import Shape
from .grids import Grid, Window
from .predictors import Predictors

_SAMPLES_ACROSS = 48  # the overlap is measured at about so many points across a plot
_MOST_CELLS = 4_000_000


@dataclass(frozen=True)
class Footprints:
    """A row for each cell with data under a plot."""

    plot: np.ndarray
    weight: np.ndarray
    values: np.ndarray  # raster × row
    on_grid: np.ndarray  # for each plot, whether any of it lies within the raster's edges
    covered: np.ndarray  # and the share of it that has data

    def mean(self, of_cells: np.ndarray) -> np.ndarray:
        return Groups(self.plot, len(self.covered)).mean(of_cells, self.weight)

    def of(self, plots: np.ndarray) -> Footprints:
        """`plots` is a mask."""
        rows = plots[self.plot]
        numbers = np.cumsum(plots)[self.plot[rows]] - 1
        return Footprints(numbers, self.weight[rows], self.values[:, rows], self.on_grid[plots], self.covered[plots])


def _circle(point: np.ndarray, area_ha: float) -> Polygon:
    angles = np.linspace(0, 2 * np.pi, 48, endpoint=False)
    radius = np.degrees(np.sqrt(area_ha * 1e4 / np.pi) / RADIUS_M)
    return Polygon(point + radius * np.column_stack([np.cos(angles) / np.cos(np.radians(point[1])), np.sin(angles)]))


def _overlap(grid: Grid, point: np.ndarray, shape: Shape) -> tuple[np.ndarray, np.ndarray]:
    """The columns and rows of the cells, and their shares. Without a shape, the cell of the point."""
    rings = [
        [grid.cells(np.array(ring.coords)[:, :2]) for ring in (part.exterior, *part.interiors)]
        for part in polygons(shape)
    ]
    inside = grid.cells(point[None])
    if rings and np.isfinite(corners := np.vstack([part[0] for part in rings])).all():
        low, high = corners.min(axis=0), corners.max(axis=0)
        step = 1 / max(np.ceil(_SAMPLES_ACROSS / (high - low).max()), 2)
        if np.prod(high - low) < _MOST_CELLS:
            x, y = np.meshgrid(*(np.arange(a // step * step + step / 2, b, step) for a, b in zip(low, high)))
            samples = np.column_stack([x.ravel(), y.ravel()])
            held = np.any([covers(Polygon(part[0], part[1:]), samples) for part in rings], axis=0)
            inside = samples[held] if held.any() else inside
    cells = np.floor(np.clip(np.nan_to_num(inside, nan=-1), -1e9, 1e9)).astype(np.int64)
    _, first, counts = np.unique(cells[:, 0] * 2**31 + cells[:, 1], return_index=True, return_counts=True)
    return cells[first], counts / counts.sum()


def read_footprints(
    predictors: Predictors, points: np.ndarray, shapes: np.ndarray | None, area_ha: np.ndarray, progress: Progress
) -> Footprints:
    """A plot is its polygon, else a circle of its area, else a point."""
    grid, on_grid = predictors.grid, np.zeros(len(points), dtype=bool)
    plots, weights, values = [np.zeros(0, dtype=np.int64)], [np.zeros(0)], [np.zeros((len(predictors.rasters), 0))]
    for plot in np.flatnonzero(~np.isnan(points).any(axis=1)):
        progress(plot / len(points))
        shape = None if shapes is None else shapes[plot]
        if not polygons(shape) and area_ha[plot] > 0:
            shape = _circle(points[plot], area_ha[plot])
        cells, shares = _overlap(grid, points[plot], shape)
        within = ((cells >= 0) & (cells < (grid.width, grid.height))).all(axis=1)
        if within.any():
            on_grid[plot], cells, corner = True, cells[within], cells[within].min(axis=0)
            window = Window(*corner.tolist(), *(cells.max(axis=0) - corner + 1).tolist())
            columns, rows = (cells - corner).T
            found = np.array([raster.read(window)[rows, columns] for raster in predictors.rasters], dtype=float)
            known = ~np.isnan(found).any(axis=0)
            plots.append(np.full(known.sum(), plot))
            weights.append(shares[within][known])
            values.append(found[:, known])
    plot, weight = np.concatenate(plots), np.concatenate(weights)
    return Footprints(plot, weight, np.hstack(values), on_grid, np.bincount(plot, weight, len(points)))
