"""Forest Carbon: biomass, carbon and CO2e of forest plots, as a QGIS plugin, Python functions and a command line.

Start with `help(forest_carbon.plot_carbon)`. Importing this package loads neither QGIS nor pandas.
"""

from __future__ import annotations

import sys
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .core import *  # noqa: F403
    from .plugin import ForestCarbonPlugin

# On a reload or an update, QGIS forgets only the modules that an import statement named. None of the rest may stay.
for _stale in [name for name in sys.modules if name.startswith(f"{__name__}.")]:
    del sys.modules[_stale]


def classFactory(iface: QgisInterface) -> ForestCarbonPlugin:
    """The entry that QGIS calls. `iface` is None under qgis_process."""
    from .plugin import ForestCarbonPlugin

    return ForestCarbonPlugin(iface)


def __getattr__(name: str) -> object:
    """Everything public in `core` is also here, and loads on first use."""
    core = import_module(".core", __name__)
    if name not in ("core", "__all__", "__version__", *core.__all__):
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return core if name == "core" else getattr(core, name)


def __dir__() -> list[str]:
    return sorted(["core", *dir(import_module(".core", __name__))])
