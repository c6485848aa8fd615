"""forestcarbon:fitexpansion"""

from __future__ import annotations

from ..core.tools.fit_expansion import FitExpansionTool
from .framework.base import ToolAlgorithm
from .framework.dependencies import REPORTING


class FitExpansion(ToolAlgorithm):
    ID, TOOL = "fitexpansion", FitExpansionTool()
    GROUP, PACKAGES = "equations", REPORTING
