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
            "Writes each stratum's mean, and its standard error, as GeoTIFFs in tonnes per hectare.\n"
            "The grid is of equal area, so its sum times the area of a cell is the total. Unsampled ground has no data. "
            "The error is that of the stratum's mean, not of one cell."
        )

    def declared(self) -> list[p.Parameter]:
        return [
            p.table("STRATA", tr("Carbon by stratum"), tr("The strata that Regional carbon wrote."), kind=p.POLYGONS),
            p.choice(
                "STOCK", tr("Stock"), ("c", "co2e", "agb", "bgb"), tr("Carbon, CO2e, above-ground biomass or roots.")
            ),
            p.number("CELL_SIZE", tr("Cell size (m)"), tr("Left empty, small enough to keep the total within 0.5%.")),
            p.raster_output("OUTPUT", tr("Carbon density (t/ha)"), tr("A GeoTIFF of the stock that was chosen.")),
            p.raster_output(
                "OUTPUT_ERROR", tr("Standard error (t/ha)"), tr("Sampling and model error together."), True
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
