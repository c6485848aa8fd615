"""forestcarbon:sampleinventory"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.tools.sample_inventory import SampleInventoryTool
from .framework.base import ToolAlgorithm
from .maps.styles import categorised, raster_ramp

if TYPE_CHECKING:
    from ..core.jobs.sample_inventory import Sample as Result
    from .framework.post_processing import Style


class SampleInventory(ToolAlgorithm):
    ID, TOOL = "sampleinventory", SampleInventoryTool()
    GROUP = "start"

    def styles(self, result: Result) -> dict[str, Style]:
        return {
            "OUTPUT_CANOPY": raster_ramp,
            "OUTPUT_STRATA_LATER": categorised("stratum"),
            "OUTPUT_STRATA": categorised("stratum"),
        }
