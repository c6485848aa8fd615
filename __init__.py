"""Forest Carbon: a QGIS plugin, and in `forest_carbon.core` the same calculations without QGIS."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """The entry that QGIS calls. `iface` is None under qgis_process."""
    from .plugin import ForestCarbonPlugin

    return ForestCarbonPlugin(iface)
