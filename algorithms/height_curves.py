"""forestcarbon:heightcurves"""

from __future__ import annotations

from ..core.tools.height_curves import HeightCurvesTool
from .framework.base import ToolAlgorithm
from .framework.dependencies import PAGES


class HeightCurves(ToolAlgorithm):
    ID, TOOL = "heightcurves", HeightCurvesTool()
    GROUP, PACKAGES = "equations", PAGES
