"""forestcarbon:validateequations"""

from __future__ import annotations

from ..core.tools.validate_equations import ValidateEquationsTool
from .framework.base import ToolAlgorithm
from .framework.dependencies import REPORTING


class ValidateEquations(ToolAlgorithm):
    ID, TOOL = "validateequations", ValidateEquationsTool()
    GROUP, PACKAGES = "equations", REPORTING
