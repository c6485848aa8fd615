"""forestcarbon:regionalcarbon"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.tools.regional_carbon import RegionalCarbonTool
from .framework.base import ToolAlgorithm
from .framework.dependencies import REPORTING
from .maps.styles import graduated

if TYPE_CHECKING:
    from ..core.jobs.regional_carbon import RegionalCarbon as Result
    from .framework.post_processing import Style


class RegionalCarbon(ToolAlgorithm):
    ID, TOOL = "regionalcarbon", RegionalCarbonTool()
    GROUP, PACKAGES = "report", REPORTING

    def styles(self, result: Result) -> dict[str, Style]:
        return {"OUTPUT_STRATA": graduated("co2e_tha"), "OUTPUT": graduated("co2e_tha", label="region")}
