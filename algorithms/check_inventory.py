"""forestcarbon:checkinventory"""

from __future__ import annotations

from ..core.tools.check_inventory import CheckInventoryTool
from .framework.base import ToolAlgorithm
from .framework.dependencies import PAGES


class CheckInventory(ToolAlgorithm):
    ID, TOOL = "checkinventory", CheckInventoryTool()
    GROUP, PACKAGES = "start", PAGES
