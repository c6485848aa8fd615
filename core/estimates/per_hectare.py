"""Tables of estimates without their hectares and tonnes, for when the area of the forest is unknown."""

from __future__ import annotations

import numpy as np
import pandas as pd

_AREAS = ("area_ha", "unsamp_ha")
_TONNES = ("_t", "_t_lo", "_t_hi", "_s_lo", "_s_hi")  # the ends of the fields' names


def _extensive_fields(table: pd.DataFrame) -> list[str]:
    """The fields in hectares or in tonnes, which mean nothing without an area."""
    return [name for name in table if name in _AREAS or name.endswith(_TONNES)]


def per_hectare(table: pd.DataFrame) -> pd.DataFrame:
    """Without hectares and tonnes, and with the confidence limits of the mean CO2e."""
    means = table.drop(columns=_extensive_fields(table))
    for offset, side in enumerate(("lo", "hi"), means.columns.get_loc("co2e_tha") + 1):
        means.insert(offset, f"co2e_{side}", table[f"co2e_t_{side}"] / table["area_ha"])
    return means


def without_totals(table: pd.DataFrame) -> pd.DataFrame:
    return table.assign(**dict.fromkeys(_extensive_fields(table), np.nan))
