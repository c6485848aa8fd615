"""The regression estimator, and what the map job gives beside the regional tables."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np
import pandas as pd

from ..arithmetic.sums import Groups, ratio
from ..rasters.grids import NO_DATA, Window
from ..vocabulary.fields import fields
from ..vocabulary.language import figure, tr
from ..vocabulary.progress import Progress, silent_progress
from ..writing.outputs import Output
from .estimator import Estimator
from .map_extent import MapExtent, MapSums
from .map_models import MapFit
from .regional_tables import RegionalTables

_HELPS = 1.1  # the least efficiency that is worth a word
_MUCH_BEYOND = 0.1


def model_assisted_estimator(plain: Estimator, fit: MapFit, sums: MapSums) -> tuple[Estimator, dict[str, np.ndarray]]:
    """An estimator whose strata have the map's mean plus the mean residual, and the spread of the left-out residuals.

    With it come the tonnes, by stock, by which the map sets each region apart from the means of its strata.
    Roots and carbon keep the ratio to the biomass that the plots give them.
    """
    agb, strata, hectares = plain.stocks["agb"], Groups(plain.stratum, len(plain.plots)), sums.hectares.sum(axis=0)
    of_map = np.nan_to_num(ratio(sums.tonnes.sum(axis=0), hectares)) * (plain.plots > 0)
    means, residuals = np.maximum(of_map + strata.mean(agb - fit.predicted), 0), agb - fit.left_out
    values = (means - strata.mean(residuals))[plain.stratum] + residuals
    apart = (sums.tonnes - sums.hectares * of_map) @ (plain.plots > 0)
    factors = {stock: hectares @ plain.means(stock) / (hectares @ plain.means("agb")) for stock in plain.stocks}
    scale = np.nan_to_num(ratio(means, plain.means("agb")))[plain.stratum]
    estimator = Estimator(
        {stock: factor * values for stock, factor in factors.items()},
        plain.stratum,
        plain.unit,
        len(plain.plots),
        plain.terms,
        carriers={stock: scale * own for stock, own in plain.stocks.items()},
        sites=plain.sites,
    )
    return estimator, {stock: factor * apart for stock, factor in factors.items()}


@dataclass(frozen=True)
class Mapping:
    ground: MapExtent
    sums: MapSums
    fit: MapFit
    fits: list[MapFit]  # of every form that was tried
    under_plots: np.ndarray  # plot × raster, for the plots that were used
    efficiency: float  # the plots' own sampling variance over the estimate's
    stock: str  # that the map shows
    drawn_ha: float  # of the forest's polygons; NaN without any


@dataclass(frozen=True, repr=False)
class MapTables(RegionalTables):
    mapping: Mapping = None  # type: ignore[assignment]  # it follows fields with defaults

    @property
    def by_region(self) -> bool:
        return self.areas.kind != "none"

    @property
    def assisted(self) -> bool:
        return True

    def _share(self, values: np.ndarray) -> float:
        """For each hectare of the map."""
        mapped = (self.stratum_table["n_plots"] > 0).to_numpy(dtype=bool)
        return float(values[:, mapped].sum() / self.mapping.sums.hectares[:, mapped].sum())

    @property
    def numbers(self) -> dict[str, float]:
        factors, constants = self.adjustment
        painted = self.mapping.sums.held_tonnes * factors + self.mapping.sums.hectares * constants
        own = {"MAP_THA": self._share(painted), "RMSE": self.mapping.fit.rmse}
        own.update(EFFICIENCY=self.mapping.efficiency, BEYOND_PCT=100 * self._share(self.mapping.sums.beyond_ha))
        return {**super().numbers, **own}

    @property
    def plot_output(self) -> Output:
        predicted, table = np.full(len(self.used), np.nan), self.sample.columns.table
        predicted[self.used] = self.mapping.fit.predicted
        computed = {"pred_tha": predicted, "resid_tha": self.sample.stocks["agb"] - predicted}
        return Output(computed, table, shapes=table.shapes_or_points(self.sample.points))

    @property
    def plots(self) -> pd.DataFrame:
        return self.plot_output.frame()

    @property
    def worth(self) -> str:
        count = int(self.used.sum())
        if not self.mapping.efficiency >= _HELPS and len(self.areas.strata) > 1:
            return tr(
                "The raster did not improve the estimate. The plots and the strata alone give an equally "
                "precise estimate."
            )
        if not self.mapping.efficiency >= _HELPS:
            return tr(
                "The raster did not improve the estimate. The plots alone give an equally precise estimate, "
                "and the map gives little information."
            )
        return tr(
            "With the raster, {count:,} plots give the same precision as {equal:,.0f} plots without the raster.",
            count=count,
            equal=count * self.mapping.efficiency,
        )

    @property
    def summary(self) -> list[str]:
        lines = super().summary
        return [*lines[:2], self.worth, self.mapping.fit.model.formula(), *lines[2:]]

    def _ground_cautions(self) -> list[str]:
        mapping, lines, beyond = self.mapping, [], self.numbers["BEYOND_PCT"]
        if self.settings.strata is None:
            lines.append(
                tr(
                    "FOREST was not given, so every raster cell with data is counted. If the plots lie only "
                    "in forest and the raster also covers other land, the totals are wrong."
                )
            )
        elif (lacking := mapping.drawn_ha - mapping.sums.hectares.sum()) > 0.01 * mapping.drawn_ha:
            lines.append(
                tr(
                    "{area:,.0f} ha of the forest have no data in at least one raster, and are not included in any total.",
                    area=lacking,
                )
            )
        if len(self.areas.strata) == 1:
            lines.append(
                tr(
                    "All the plots have equal weights. If some strata were sampled more densely, give the "
                    "map of strata under FOREST."
                )
            )
        if beyond > 100 * _MUCH_BEYOND:
            lines.append(
                tr(
                    "On {share}% of the area, a raster has values outside the range found at the plots, so "
                    "the map is extrapolated and unreliable there.",
                    share=figure(beyond, 0),
                )
            )
        return lines + [self.worth] * (not mapping.efficiency >= _HELPS)

    @cached_property
    def map_factor(self) -> float:
        """From biomass to the stock that the map shows."""
        return float(self.whole[f"{self.mapping.stock}_t"] / self.whole["agb_t"])

    @cached_property
    def adjustment(self) -> tuple[np.ndarray, np.ndarray]:
        """For each stratum, the factor that makes the mean of its cells equal to its estimate of biomass.

        One model serves all strata, but a plantation has less biomass than a natural forest of the same height.
        A stratum whose cells are all 0 cannot be scaled, and gets its estimate as a constant, which is returned second.
        """
        sums, estimates = self.mapping.sums, np.nan_to_num(self.stratum_table["agb_tha"].to_numpy(float))
        means = np.nan_to_num(ratio(sums.held_tonnes.sum(axis=0), sums.hectares.sum(axis=0)))
        return np.nan_to_num(ratio(estimates, means)), estimates * (means == 0)

    def painted(self, held: np.ndarray, zones: np.ndarray) -> np.ndarray:
        """The map's values, from the model's. Cells that are not on the map have NO_DATA."""
        ground = self.mapping.ground
        factors, constants = (ground.of_zones(one * self.map_factor).astype(held.dtype) for one in self.adjustment)
        values = held * factors[zones]
        if constants.any():
            values += constants[zones]
        values[~ground.on_map(zones)] = NO_DATA
        return values

    def map_block(self, window: Window) -> np.ndarray:
        zones, predicted, _ = self.mapping.ground.predicted(self.mapping.fit.model, window)
        return self.painted(self.mapping.fit.model.held(predicted), zones)

    def write_map(self, path: Path | str, progress: Progress = silent_progress) -> None:
        """A GeoTIFF in t/ha, on the grid of the first raster."""
        name = fields()[f"{self.mapping.stock}_tha"].alias
        self.mapping.ground.predictors.grid.write(path, name, "t/ha", self.map_block, progress)

    def write_error(self, path: Path | str, progress: Progress = silent_progress) -> None:
        """A GeoTIFF of the standard error of a plot-sized area, which is much larger than that of a region's mean."""
        stock, factor = self.mapping.stock, self.map_factor
        scaled = self.mapping.fit.left_out * self.adjustment[0][self.areas.plot_stratum[self.used]]
        size, power, least = replace(self.mapping.fit, left_out=scaled).cell_errors(
            self.sample.stocks["agb"][self.used]
        )
        shared = float(self.whole[f"{stock}_se_m"] / self.whole[f"{stock}_tha"])

        def block(window: Window) -> np.ndarray:
            values = self.map_block(window)
            own = factor * size * np.maximum(values / factor, least) ** power
            return np.where(values == NO_DATA, values, np.sqrt(own**2 + (shared * values) ** 2))

        name = tr("Standard error of a plot-sized area (t/ha)")
        self.mapping.ground.predictors.grid.write(path, name, "t/ha", block, progress)
