"""forestcarbon:standstructure"""

from __future__ import annotations

from ..core.tools.stand_structure import StandStructureTool
from .framework.base import ToolAlgorithm


class StandStructure(ToolAlgorithm):
    ID, TOOL = "standstructure", StandStructureTool()
    GROUP = "carbon"
