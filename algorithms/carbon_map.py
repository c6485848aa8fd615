"""forestcarbon:carbonmap"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.tools.carbon_map import CarbonMapTool
from .framework.base import ToolAlgorithm
from .framework.dependencies import REPORTING
from .maps.styles import dots, error_ramp, outlined, raster_ramp

if TYPE_CHECKING:
    from ..core.jobs.carbon_map import CarbonMap as Result
    from .framework.post_processing import Style


class CarbonMap(ToolAlgorithm):
    ID, TOOL = "carbonmap", CarbonMapTool()
    GROUP, PACKAGES = "report", REPORTING

    def styles(self, result: Result) -> dict[str, Style]:
        return {"OUTPUT": raster_ramp, "OUTPUT_ERROR": error_ramp, "OUTPUT_REGIONS": outlined, "OUTPUT_PLOTS": dots}
