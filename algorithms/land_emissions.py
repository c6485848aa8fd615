"""forestcarbon:landemissions"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.tools.land_emissions import LandEmissionsTool
from .framework.base import ToolAlgorithm
from .framework.dependencies import REPORTING
from .maps.styles import diverging, diverging_raster

if TYPE_CHECKING:
    from ..core.jobs.land_emissions import LandEmissions as Result
    from .framework.post_processing import Style


class LandEmissions(ToolAlgorithm):
    ID, TOOL = "landemissions", LandEmissionsTool()
    GROUP, PACKAGES = "change", REPORTING

    def styles(self, result: Result) -> dict[str, Style]:
        return {
            "OUTPUT_RASTER": diverging_raster(result.map_scale),
            "OUTPUT_REGIONS": diverging("co2e_ty", label="region", gain=-1),
            "OUTPUT_MAP": diverging("emit_thay", gain=-1, scale=result.map_scale),
        }
