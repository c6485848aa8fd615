"""forestcarbon:stockchange"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.tools.stock_change import StockChangeTool
from .framework.base import ToolAlgorithm
from .framework.dependencies import REPORTING
from .maps.styles import diverging

if TYPE_CHECKING:
    from ..core.jobs.stock_change import StockChange as Result
    from .framework.post_processing import Style


class StockChange(ToolAlgorithm):
    ID, TOOL = "stockchange", StockChangeTool()
    GROUP, PACKAGES = "change", REPORTING

    def styles(self, result: Result) -> dict[str, Style]:
        scale = result.map_scale
        style, by_region = diverging("co2e_thay", scale=scale), diverging("co2e_thay", "region", scale=scale)
        return {"OUTPUT_STRATA": style, "OUTPUT_REGIONS": by_region, "OUTPUT": style}
