"""Biomass, carbon and CO2e of forest plots, as functions from tables to tables. Nothing here imports QGIS.

Each function is named like its tool, and takes that tool's parameters in lower case: see `help(plot_carbon)`. A table is a
DataFrame, a GeoDataFrame, the result of an earlier function, or the path of a sheet or of any file that geopandas reads.

Units: diameter cm, height m, wood density g/cm³, tree mass kg, area ha, stocks t/ha.
"""

from __future__ import annotations

import sys
from importlib import import_module
from typing import TYPE_CHECKING

from .parameters.registry import ENTRIES
from .vocabulary import errors
from .vocabulary.errors import Cancelled, InputError
from .vocabulary.questions import Answer, Question
from .vocabulary.resources import version

__version__ = version()
__all__ = ["Answer", "Cancelled", "InputError", "Question"]
# Each function and each class of result, with the module in `jobs/` that has it.
_LOADED_ON_USE = {
    **{name: name for name in (*ENTRIES, "tree_biomass")},
    "Calibration": "calibrate_equation",
    "CarbonMap": "carbon_map",
    "Comparison": "compare_equations",
    "FittedEquation": "fit_equation",
    "FittedFactors": "fit_expansion",
    "HeightCurves": "height_curves",
    "InventoryCheck": "check_inventory",
    "LandEmissions": "land_emissions",
    "PlantationCarbon": "plantation_carbon",
    "PlotCarbon": "plot_carbon",
    "RegionalCarbon": "regional_carbon",
    "Sample": "sample_inventory",
    "StandStructure": "stand_structure",
    "StockChange": "stock_change",
    "Validation": "validate_equations",
}
sys.modules[f"{__name__}.errors"] = errors  # scripts import InputError from there

if TYPE_CHECKING:
    from .jobs.signatures import *  # noqa: F403
else:
    __all__ += _LOADED_ON_USE

    def __getattr__(name: str) -> object:
        """The entries load on first use, so that the plugin can list its algorithms without importing pandas."""
        if name not in _LOADED_ON_USE:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f".jobs.{_LOADED_ON_USE[name]}", __name__), name)


def __dir__() -> list[str]:
    return sorted([*__all__, "__version__"])
