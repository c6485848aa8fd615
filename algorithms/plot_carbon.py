"""forestcarbon:plotcarbon"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.tools.plot_carbon import PlotCarbonTool
from .framework.base import ToolAlgorithm
from .maps.styles import graduated

if TYPE_CHECKING:
    from ..core.jobs.plot_carbon import PlotCarbon as Result
    from .framework.post_processing import Style


class PlotCarbon(ToolAlgorithm):
    ID, TOOL = "plotcarbon", PlotCarbonTool()
    GROUP = "carbon"

    def styles(self, result: Result) -> dict[str, Style]:
        return {"OUTPUT_ECOREGIONS": graduated("co2e_tha", label="ecoregion"), "OUTPUT": graduated("co2e_tha")}
