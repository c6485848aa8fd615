"""forestcarbon:exportequations"""

from __future__ import annotations

from ..core.tools.export_equations import ExportEquationsTool
from .framework.base import ToolAlgorithm


class ExportEquations(ToolAlgorithm):
    ID, TOOL = "exportequations", ExportEquationsTool()
    GROUP = "equations"
