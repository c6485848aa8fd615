"""The error between sites, and its calibration, on the weighed trees of Chave et al. (2014).

python scripts/simulate_calibration.py CSV [draws]    # the table has the columns site, D, H, WD and AGB

Each site is treated as a project. Its weighed biomass is the truth, and the national equation has never seen it.
"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from forest_carbon.core import InputError, calibrate_equation, plot_carbon, regional_carbon
from forest_carbon.core.equations.catalogue import bundled

EVERYTHING = ("D", "H", "WD", "AGB")
NATIONAL, Z_95 = "huy2016-national", 1.959964
PLOTS, TREES_IN_A_PLOT, TRUE_THA = 60, 25, 150.0  # the area of the plots is chosen to give this stock
FEWEST_FOR_A_PROJECT, FEWEST_FOR_CALIBRATION = 30, 50


def sites(trees: pd.DataFrame, fewest: int, largest_cm: float = np.inf) -> Iterator[pd.DataFrame]:
    for _, own in trees[trees["D"].between(5, largest_cm)].groupby("site"):
        if len(own) >= fewest:
            yield own[list(EVERYTHING)].reset_index(drop=True)


def as_a_project(site: pd.DataFrame, equations: str, hectares: float, seed: int) -> dict[str, float]:
    """Regional carbon on plots that are drawn from the site's trees. All figures are in t/ha."""
    drawn = site.sample(PLOTS * TREES_IN_A_PLOT, replace=True, random_state=seed).drop(columns="AGB")
    trees = drawn.assign(plot=np.repeat(np.arange(PLOTS), TREES_IN_A_PLOT))
    area = TREES_IN_A_PLOT * site["AGB"].mean() / 1000 / TRUE_THA
    plots = pd.DataFrame({"plot": range(PLOTS), "stratum": "forest", "area_ha": area})
    found = plot_carbon(plots, trees, equations=equations, accept="units; repeated_rows").plots
    whole = regional_carbon(found, pd.DataFrame({"stratum": ["forest"], "area_ha": [hectares]})).whole
    limits = {name: whole[f"agb_{name}"] / hectares for name in ("t", "t_lo", "t_hi", "s_lo", "s_hi")}
    return {"truth": TRUE_THA, **limits}


def project_coverage(trees: pd.DataFrame, equations: str = "chave2014", hectares: float = 400) -> dict[str, float]:
    """The number of sites, the number whose interval contains the weighed biomass, and the mean half-width."""
    found = pd.DataFrame(
        [as_a_project(site, equations, hectares, seed) for seed, site in enumerate(sites(trees, FEWEST_FOR_A_PROJECT))]
    )
    return {
        "sites": len(found),
        "covered": found["truth"].between(found["t_lo"], found["t_hi"]).sum(),
        "by sampling alone": found["truth"].between(found["s_lo"], found["s_hi"]).sum(),
        "half-width %": float(100 * ((found["t_hi"] - found["t"]) / found["t"]).mean()),
    }


def felled(site: pd.DataFrame, count: int, seed: int, by_basal_area: bool = True) -> pd.DataFrame:
    weights = site["D"].to_numpy() ** (2 * by_basal_area)
    return site.iloc[np.random.default_rng(seed).choice(len(site), count, replace=False, p=weights / weights.sum())]


def calibrated(
    site: pd.DataFrame, local: pd.DataFrame, columns: tuple[str, ...], with_inventory: bool
) -> tuple[float, float, float]:
    """For the trees that were not felled: ln(predicted / weighed) before and after, and the standard error after."""
    rest = site.drop(index=local.index)[list(columns)]
    inventory = rest[["D"]] if with_inventory else None
    found = calibrate_equation(
        local[list(columns)], inventory, equations=NATIONAL, accept="keep_outliers; mass_level; units"
    )
    trees = rest.drop(columns="AGB").assign(plot="A")
    plot = plot_carbon(None, trees, plot_area=1, equation_file=found.equations, accept="units; repeated_rows").plots
    after = np.log(1000 * plot["agb_tha"][0] / rest["AGB"].sum())
    # The truth is itself a sum of few trees, each with its own residual.
    shares = rest["AGB"] / rest["AGB"].sum()
    noise = found.forms[0].effect.prior.residual * np.sqrt((shares**2).sum())
    error = np.hypot(plot["se_shared"][0] / plot["agb_tha"][0], noise)
    return after - np.log(found.numbers["FACTOR"]), after, error


def calibration_gain(
    trees: pd.DataFrame,
    count: int,
    draws: int,
    columns: tuple[str, ...] = EVERYTHING,
    by_basal_area: bool = True,
    with_inventory: bool = True,
    largest_cm: float = np.inf,
) -> dict[str, float]:
    """In percent, over all sites and draws."""
    before, after, error = np.array(
        [
            calibrated(site, felled(site, count, seed, by_basal_area), columns, with_inventory)
            for site in sites(trees, FEWEST_FOR_CALIBRATION, largest_cm)
            for seed in range(draws)
        ]
    ).T
    figures = {
        "RMS error before": np.sqrt(np.mean(before**2)),
        "after": np.sqrt(np.mean(after**2)),
        "mean error before": before.mean(),
        "mean after": after.mean(),
        "coverage": np.mean(np.abs(after) <= Z_95 * error),
    }
    return {name: 100 * float(value) for name, value in figures.items()}


def reaction(local: pd.DataFrame) -> str:
    try:
        found = calibrate_equation(local, equations=NATIONAL)
    except InputError:
        return "question"
    return "warning" if found.warnings else "nothing"


def reactions(trees: pd.DataFrame, draws: int, columns: tuple[str, ...] = EVERYTHING) -> pd.DataFrame:
    """The percent of calibrations with ten trees that get a question, a warning or nothing, for each fault."""
    every, one = np.ones(10), np.arange(10) == 4
    faults = {"no fault": every, "fresh masses": 1.9 * every, "pounds": 2.2046 * every, "carbon": 0.47 * every}
    faults.update({"tonnes": every / 1000, "one tree 10 times": 10.0**one, "one tree 4 times": 4.0**one})
    found = [
        (name, reaction(local.assign(AGB=local["AGB"] * factors)))
        for site in sites(trees, FEWEST_FOR_CALIBRATION)
        for local in (felled(site, 10, seed)[list(columns)] for seed in range(draws))
        for name, factors in faults.items()
    ]
    return 100 * pd.crosstab(*zip(*found), normalize="index").loc[list(faults)].rename_axis(index=None, columns=None)


def _line(name: str, figures: dict[str, float]) -> None:
    print(f"{name}: " + ", ".join(f"{what} {value:.3g}" for what, value in figures.items()), flush=True)


def main(path: Path, draws: int = 20) -> None:
    if not path.is_file():
        return print(f"{path} is not there, so the simulations on weighed trees are skipped.")
    trees, in_range = pd.read_csv(path), bundled()["huy2016-t11-national"].d_max
    for equations in ("chave2014", NATIONAL):
        _line(f"projects of 400 ha, {equations}", project_coverage(trees, equations))
    for count in (3, 5, 10, 20):
        _line(f"{count} local trees", calibration_gain(trees, count, draws))
    _line("10 trees, all within the equation's range", calibration_gain(trees, 10, draws, largest_cm=in_range))
    _line("10 trees, diameter alone", calibration_gain(trees, 10, draws, ("D", "AGB")))
    _line("10 trees, no INVENTORY", calibration_gain(trees, 10, draws, with_inventory=False))
    _line("10 trees of any size, no INVENTORY", calibration_gain(trees, 10, draws, EVERYTHING, False, False))
    for columns in (EVERYTHING, ("D", "AGB")):
        print(f"With {', '.join(columns)}:\n{reactions(trees, draws // 2, columns).round(1)}", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]), *map(int, sys.argv[2:]))
