"""forestcarbon:compareequations"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.tools.compare_equations import CompareEquationsTool
from .framework.base import ToolAlgorithm
from .framework.dependencies import PAGES
from .maps.styles import graduated

if TYPE_CHECKING:
    from ..core.jobs.compare_equations import Comparison as Result
    from .framework.post_processing import Style


class CompareEquations(ToolAlgorithm):
    ID, TOOL = "compareequations", CompareEquationsTool()
    GROUP, PACKAGES = "equations", PAGES

    def styles(self, result: Result) -> dict[str, Style]:
        return {"OUTPUT": graduated("spread_pct")}
