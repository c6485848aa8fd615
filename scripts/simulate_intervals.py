"""How often the 95% intervals of Regional carbon hold the truth, in synthetic forests whose truth is known.

python scripts/simulate_intervals.py [first seed] [runs]
"""

from __future__ import annotations

import sys
from dataclasses import dataclass

import numpy as np
import pandas as pd

from forest_carbon.core import regional_carbon

MEANS = np.array([220.0, 140.0, 80.0, 45.0])  # t/ha


@dataclass(frozen=True)
class Design:
    regions: int = 8
    differ: float = 0.1  # the spread between regions
    units: tuple[int, ...] = (50, 80, 90, 50)  # in each stratum
    shares: tuple[float, ...] = (0.18, 0.3, 0.34, 0.18)  # of the area
    spreads: tuple[float, ...] = (0.4, 0.4, 0.4, 0.4)  # between the plots of each stratum
    cluster: int = 1  # plots in a unit
    by_stratum: bool = False  # a region differs in another way in each stratum
    outlier: bool = False  # one region lies 50% above the others
    empty: float = 0.0  # the share of plots without trees


DESIGNS = {
    **{f"{count} regions that differ by {differ:.0%}": Design(count, differ) for count in (8, 34) for differ in (0, 0.1, 0.2)},
    "40 plots in 6 regions that differ by 15%": Design(6, 0.15, (10, 10, 10, 10)),
    "clusters of 4": Design(units=(15, 22, 24, 14), cluster=4),
    "unequal sampling": Design(differ=0.2, units=(150, 70, 25, 25)),
    "two units in a large stratum": Design(units=(2, 30, 30, 30), shares=(0.3, 0.25, 0.25, 0.2)),
    "three units in each stratum": Design(4, units=(3, 3, 3, 3), spreads=(0.3, 0.4, 0.5, 0.6)),
    # Where the estimator's assumptions are wrong.
    "two units, with twice the others' spread": Design(
        units=(2, 30, 30, 30), shares=(0.3, 0.25, 0.25, 0.2), spreads=(0.6, 0.3, 0.3, 0.3)
    ),
    "regions differ in each stratum apart": Design(34, 0.2, by_stratum=True),
    "one region 50% above the rest": Design(34, 0, outlier=True),
    "skewed plots, a fifth of them empty": Design(34, spreads=(0.6,) * 4, empty=0.2),
}  # fmt: skip


def _factor(random: np.random.Generator, spread: float, shape: tuple[int, ...]) -> np.ndarray:
    """Lognormal, with a mean of 1."""
    variance = np.log1p(spread**2)
    return np.exp(random.normal(-variance / 2, np.sqrt(variance), shape))


def survey(design: Design, seed: int) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The plots, and the areas with their true tonnes."""
    random = np.random.default_rng(seed)
    hectares = random.gamma(4, size=(design.regions, 1)) * random.gamma(2, size=(design.regions, 4))
    hectares *= 100_000 * np.array(design.shares) / hectares.sum(axis=0)
    means = MEANS * _factor(random, design.differ, (design.regions, 4 if design.by_stratum else 1))
    means[0] *= 1.5 if design.outlier else 1
    plots = []
    for stratum, (units, spread) in enumerate(zip(design.units, design.spreads)):
        region = random.choice(design.regions, units, p=hectares[:, stratum] / hectares[:, stratum].sum())
        noise = _factor(random, spread / 2**0.5, (units, 1)) * _factor(random, spread / 2**0.5, (units, design.cluster))
        noise *= (random.random(noise.shape) >= design.empty) / (1 - design.empty)
        for unit, values in enumerate(means[region, stratum][:, None] * noise):
            plots += [(f"s{stratum}", f"r{region[unit]:02}", f"{stratum}-{unit}", value) for value in values]
    areas = [
        (f"s{stratum}", f"r{region:02}", area, area * means[region, stratum])
        for (region, stratum), area in np.ndenumerate(hectares)
    ]
    return (
        pd.DataFrame(plots, columns=["stratum", "region", "cluster", "agb_tha"]),
        pd.DataFrame(areas, columns=["stratum", "region", "area_ha", "truth"]),
    )


def coverage(design: Design, seeds: range, estimator: str = "auto") -> dict[str, float]:
    """In percent: of the whole, the strata, the first stratum and the regions; and the regions' RMSE."""
    held: dict[str, list[float]] = {"whole": [], "strata": [], "first stratum": [], "regions": []}
    errors = []
    for seed in seeds:
        plots, areas = survey(design, seed)
        found = regional_carbon(plots, areas.drop(columns="truth"), stratum_region="region", region_estimator=estimator)
        of_strata, of_regions = (areas.groupby(name)["truth"].sum().to_numpy() for name in ("stratum", "region"))
        truth = np.concatenate([of_strata, of_regions, [of_strata.sum()]])
        inside = ((found.table["agb_t_lo"] <= truth) & (truth <= found.table["agb_t_hi"])).to_numpy()
        for name, rows in zip(held, (inside[-1:], inside[:4], inside[:1], inside[4:-1])):
            held[name].append(rows.mean())
        errors.append(np.mean((found.region_table["agb_t"] / of_regions - 1) ** 2))
    return {
        **{name: 100 * float(np.mean(shares)) for name, shares in held.items()},
        "RMSE": 100 * np.mean(errors) ** 0.5,
    }


def main(first: int = 0, runs: int = 300) -> None:
    for name, design in DESIGNS.items():
        found = coverage(design, range(first, first + runs))
        old = coverage(design, range(first, first + runs // 5), "strata")
        figures = ", ".join(f"{what} {value:.1f}" for what, value in found.items())
        print(f"{name}: {figures}; by strata alone: regions {old['regions']:.0f}, RMSE {old['RMSE']:.1f}", flush=True)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
