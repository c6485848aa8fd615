"""forestcarbon:calibrateequation"""

from __future__ import annotations

from ..core.tools.calibrate_equation import CalibrateEquationTool
from .framework.base import ToolAlgorithm
from .framework.dependencies import REPORTING


class CalibrateEquation(ToolAlgorithm):
    ID, TOOL = "calibrateequation", CalibrateEquationTool()
    GROUP, PACKAGES = "equations", REPORTING
