"""The ground that a map covers, the plots that lie on its data, and the sums of its cells."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np
import pandas as pd
from shapely.geometry import Polygon

from ..arithmetic.sums import ratio
from ..rasters.footprints import Footprints
from ..rasters.grids import Grid, Window
from ..rasters.predictors import Predictors
from ..rasters.rasterisation import Zones, zone_sums
from ..reading.table import Table, shape_array
from ..reading.unit_conversion import AREA, read_measure
from ..vocabulary.errors import InputError
from ..vocabulary.language import tr
from ..vocabulary.progress import Progress
from .map_models import MapModel
from .sample_plots import SamplePlots
from .settings import MapSettings
from .stratum_areas import Areas

_LEAST_COVERED = 0.5  # of a plot
_PICTURE = 900  # cells across, at most


def whole_raster(grid: Grid) -> Table:
    """In the place of a forest map."""
    if not np.isfinite(ring := grid.outline()).all():
        raise InputError(
            tr(
                "The first raster extends beyond the valid coordinates of the Earth. Check its coordinate "
                "system, or give a forest map under FOREST."
            )
        )
    frame = pd.DataFrame({"stratum": [tr("Whole area")]})
    return Table("", frame, np.ones(1, dtype=np.int64), shape_array([Polygon(ring)]), title=tr("Whole area"))


def plot_areas(sample: SamplePlots, settings: MapSettings) -> np.ndarray:
    """In hectares; NaN where unknown. Plot carbon's stems and stems per hectare tell it too."""
    area = np.full(len(sample), np.nan)
    if column := sample.columns.find("plot_area"):
        area = read_measure(column, AREA, settings.area_unit)[0]
    area = np.where(area > 0, area, settings.plot_area or np.nan)
    frame = sample.columns.table.frame
    if {"n_trees", "stems_ha"} <= set(frame):
        counted = ratio(*(sample.columns.column(name).numbers()[0] for name in ("n_trees", "stems_ha")))
        usual = np.nanmedian(counted) if (counted > 0).any() else np.nan
        area = np.where(area > 0, area, np.where(counted > 0, counted, usual))
    return area


def plots_with_raster_data(sample: SamplePlots, cells: Footprints, name: str) -> np.ndarray:
    """The plots that the rasters cover. The others are reported."""
    known, placed = ~np.isnan(sample.stocks["agb"]), ~np.isnan(sample.points).any(axis=1)
    if not placed.any():
        raise InputError(
            tr(
                "The plots have no locations. To make a map, give the plots as points, as polygons or with "
                "coordinate columns."
            )
        )
    if not cells.on_grid.any():
        raise InputError(
            tr('No plot lies on "{name}". Check the coordinate systems of the plots and the raster.', name=name)
        )
    covered = cells.covered >= _LEAST_COVERED
    for rows, kind, problem in (
        (~placed, "no_location", tr("The plot has no location.")),
        (placed & ~cells.on_grid, "off_raster", tr("The plot lies outside the raster.")),
        (cells.on_grid & ~covered, "no_data", tr("At least one raster has no data for most of the plot.")),
    ):
        sample.biomass.report(known & rows, kind, problem, tr("It was left out."))
    if not (known & covered).any():
        raise InputError(tr("Every plot lies where a raster has no data. Check that all the rasters cover the plots."))
    return covered


class MapExtent:
    """The cells of each stratum in each region. Strata without plots are on no map, as they are in no total."""

    def __init__(self, predictors: Predictors, areas: Areas, sampled: np.ndarray) -> None:
        outlines, region, stratum = areas.pieces
        self.predictors, self._shape = predictors, areas.hectares.shape
        numbers = np.where((region >= 0) & (stratum >= 0), 1 + region * len(areas.strata) + stratum, 0)
        self._zones = Zones(predictors.grid, zip(outlines, numbers))
        self._mapped = np.append(False, np.tile(sampled, len(areas.regions)))

    def predicted(self, model: MapModel, window: Window) -> tuple[np.ndarray, np.ndarray, list[np.ndarray]]:
        """Each cell's zone, which is 0 without data; its prediction; and its predictors."""
        values = self.predictors.read(window)
        predicted = model.predict(values)
        zones, lacking = self._zones.rasterise(window), np.isnan(predicted)
        if lacking.any():
            zones, predicted[lacking] = zones * ~lacking, 0
        return zones, predicted, values

    def on_map(self, zones: np.ndarray) -> np.ndarray:
        return zones > 0 if self._mapped[1:].all() else self._mapped[zones]

    def of_zones(self, of_strata: np.ndarray) -> np.ndarray:
        """A value for each zone, from one for each stratum."""
        return np.append(0.0, np.tile(of_strata, self._shape[0]))

    def sums(self, model: MapModel, cells: Footprints, progress: Progress) -> MapSums:
        ranges = list(zip(cells.values.min(axis=1).tolist(), cells.values.max(axis=1).tolist()))
        grid, sums = self.predictors.grid, np.zeros((4, len(self._mapped)))
        step = 2 ** int(np.clip(np.ceil(np.log2(max(grid.width, grid.height) / _PICTURE)), 0, 8))
        picture = np.zeros((-(-grid.height // step), -(-grid.width // step)), dtype=np.float32)
        picture_zones = np.zeros(picture.shape, dtype=np.int64)
        for window, (zones, predicted, values) in grid.map_blocks(partial(self.predicted, model), progress):
            held = model.held(predicted)
            beyond = np.logical_or.reduce([(one < low) | (one > high) for one, (low, high) in zip(values, ranges)])
            sums += zone_sums(grid, window, zones, len(self._mapped), predicted, held, beyond)
            few, top, left = np.s_[::step, ::step], window.top // step, window.left // step
            place = np.s_[top : top + held[few].shape[0], left : left + held[few].shape[1]]
            picture[place], picture_zones[place] = held[few], zones[few]
        hectares, tonnes, held_tonnes, beyond_ha = sums[:, 1:].reshape(4, *self._shape)
        return MapSums(hectares, tonnes, held_tonnes, beyond_ha, (picture, picture_zones))


@dataclass(frozen=True)
class MapSums:
    """The sums are region × stratum."""

    hectares: np.ndarray
    tonnes: np.ndarray  # as the model gives them
    held_tonnes: np.ndarray  # with each cell held to the range of the model
    beyond_ha: np.ndarray  # where a raster is outside its range under the plots
    picture: tuple[np.ndarray, np.ndarray]  # every few cells, for the report: their held predictions and their zones

    def in_regions(self, areas: Areas) -> tuple[MapSums, Areas]:
        """With the cells' areas, and without the regions that only the raster's empty edge reaches."""
        own = areas.kind == "layer"
        kept = (self.hectares.sum(axis=1) > 0) | np.array([own and bool(name) for name in areas.regions])
        numbers = np.append(np.where(kept, np.cumsum(kept) - 1, -1), -1)
        sums = MapSums(
            self.hectares[kept], self.tonnes[kept], self.held_tonnes[kept], self.beyond_ha[kept], self.picture
        )
        return sums, replace(
            areas,
            regions=[name for name, keep in zip(areas.regions, kept) if keep],
            hectares=sums.hectares,
            plot_region=None if areas.plot_region is None else numbers[areas.plot_region],
        )
