"""Forest Carbon: a QGIS plugin, and in `forest_carbon.core` the same calculations without QGIS."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .plugin import ForestCarbonPlugin

# On a reload or an update, QGIS forgets only the modules that an import statement named. None of the rest may stay.
for _stale in [name for name in sys.modules if name.startswith(f"{__name__}.")]:
    del sys.modules[_stale]


def classFactory(iface: QgisInterface) -> ForestCarbonPlugin:
    """The entry that QGIS calls. `iface` is None under qgis_process."""
    from .plugin import ForestCarbonPlugin

    return ForestCarbonPlugin(iface)
