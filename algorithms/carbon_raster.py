"""forestcarbon:carbonraster"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.parameters import spec as p
from ..core.vocabulary.language import tr
from .framework.base import Algorithm
from .maps.styles import error_ramp, raster_ramp

if TYPE_CHECKING:
    from .framework.run import Run


class CarbonRaster(Algorithm):
    ID, GROUP = "carbonraster", "report"

    def title(self) -> str:
        return tr("Carbon raster from strata")

    def about(self) -> str:
        return tr(
            "Writes the mean of each stratum, and the standard error of that mean, as GeoTIFFs in tonnes per "
            "hectare.\n"
            "All cells have the same area, so the sum of the cells multiplied by the area of one cell is the "
            "total stock. Land that was not sampled has no data. The standard error applies to the stratum's "
            "mean, not to a single cell."
        )

    def declared(self) -> list[p.Parameter]:
        return [
            p.table(
                "STRATA",
                tr("Carbon by stratum"),
                tr("Choose the layer of strata that Regional carbon wrote."),
                kind=p.POLYGONS,
            ),
            p.choice(
                "STOCK",
                tr("Stock"),
                ("c", "co2e", "agb", "bgb"),
                tr("Choose carbon, CO2e, above-ground biomass or below-ground biomass."),
            ),
            p.number(
                "CELL_SIZE",
                tr("Cell size (m)"),
                tr(
                    "If you leave this empty, the tool chooses a cell size that is small enough to keep the "
                    "error in the total stock within 0.5%."
                ),
            ),
            p.raster_output("OUTPUT", tr("Carbon density (t/ha)"), tr("This GeoTIFF shows the stock that you chose.")),
            p.raster_output(
                "OUTPUT_ERROR",
                tr("Standard error (t/ha)"),
                tr("The standard error includes both the sampling error and the model error."),
                True,
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "RASTER_T": tr("Sum of the raster (t)"),
            "TABLE_T": tr("Total of the strata (t)"),
            "CELL_M": tr("Cell size (m)"),
        }

    def work(self, run: Run) -> None:
        from .maps.rasters import StratumGrid

        grid = StratumGrid(run.layer("STRATA"), run.value("STOCK"), run.value("CELL_SIZE"))
        run.write_file("OUTPUT", lambda path: grid.write_means(path, run.step(0.6)), raster_ramp)
        run.write_file("OUTPUT_ERROR", lambda path: grid.write(path, "error", run.step(0.95)), error_ramp)
        run.log_result(grid, {"RASTER_T": grid.raster_t, "TABLE_T": grid.table_t, "CELL_M": grid.cell})
