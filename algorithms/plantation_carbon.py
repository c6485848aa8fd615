"""forestcarbon:plantationcarbon"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.tools.plantation_carbon import PlantationCarbonTool
from .framework.base import ToolAlgorithm
from .maps.styles import graduated

if TYPE_CHECKING:
    from ..core.jobs.plantation_carbon import PlantationCarbon as Result
    from .framework.post_processing import Style


class PlantationCarbon(ToolAlgorithm):
    ID, TOOL = "plantationcarbon", PlantationCarbonTool()
    GROUP = "carbon"

    def styles(self, result: Result) -> dict[str, Style]:
        return {"OUTPUT": graduated("co2e_tha")}
