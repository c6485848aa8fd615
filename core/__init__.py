"""All forestry and statistics, as functions from tables to tables. Nothing here imports QGIS.

Units: diameter cm, height m, wood density g/cm³, tree mass kg, area ha, stocks t/ha.

The entries load on first use, so that the plugin can list its algorithms without importing pandas.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

from .errors import InputError

_ENTRIES = {
    "plot_carbon": ".plots.calculation",
    "stand_structure": ".plots.structure",
    "compare_equations": ".plots.comparison",
    "check_inventory": ".plots.check_report",
    "plantation_carbon": ".stands.plantation",
    "regional_carbon": ".estimates.calculation",
    "fit_equation": ".fitting.calculation",
    "validate_equations": ".fitting.validation",
    "fit_expansion": ".fitting.expansion",
    "height_curves": ".filling.inspection",
    "export_equations": ".equations.writing",
    "sample_inventory": ".sample",
}
__all__ = ["InputError", *_ENTRIES]


def __getattr__(name: str) -> Any:
    if name not in _ENTRIES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_ENTRIES[name], __name__), name)
