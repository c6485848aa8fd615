"""forestcarbon:fitequation"""

from __future__ import annotations

from ..core.tools.fit_equation import FitEquationTool
from .framework.base import ToolAlgorithm
from .framework.dependencies import REPORTING


class FitEquation(ToolAlgorithm):
    ID, TOOL = "fitequation", FitEquationTool()
    GROUP, PACKAGES = "equations", REPORTING
