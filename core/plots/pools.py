"""From above-ground biomass to roots, carbon and CO2e."""

from __future__ import annotations

import numpy as np

from ..vocabulary.types import Numbers

CO2_PER_CARBON = 44 / 12
# Tropical moist forest: the ratio and its standard error (Mokany et al. 2006, Table 2).
ROOT_THRESHOLD_THA = 125.0
ROOT_RATIOS = {"mokany-low": (0.205, 0.036), "mokany-high": (0.235, 0.011)}
USER_ROOT_RATIO_ERROR = 0.036 / 0.205  # assumed for the user's ratio: the larger of the two, as a share
CARBON_FRACTION_ERROR = (0.49 - 0.44) / 3.92 / 0.47  # IPCC 2006, volume 4, Table 4.3, its range taken as 95%


def root_ratios(agb_tha: np.ndarray, root_shoot: float | None) -> np.ndarray:
    if root_shoot is not None:
        return np.full(len(agb_tha), float(root_shoot))
    return np.where(agb_tha > ROOT_THRESHOLD_THA, ROOT_RATIOS["mokany-high"][0], ROOT_RATIOS["mokany-low"][0])


def carbon_and_co2e(agb: Numbers, bgb: Numbers, carbon_fraction: float) -> tuple[Numbers, Numbers]:
    carbon = carbon_fraction * (agb + bgb)
    return carbon, carbon * CO2_PER_CARBON
