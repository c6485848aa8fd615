"""How often the 95% intervals of Stock change hold the true net change, in synthetic forests.

python scripts/simulate_change.py [first seed] [runs]

Each forest is 20,000 plots of trees that grow, die, grow in and are cut. A survey draws some of them. The trees' true
masses differ from the equation's by a factor for the whole forest and one for each plot, as its stated errors say.
"""

from __future__ import annotations

import sys
from dataclasses import dataclass
from functools import cache

import numpy as np
import pandas as pd

from forest_carbon.core import stock_change
from forest_carbon.core.equations.catalogue import bundled
from forest_carbon.core.equations.model_errors import EquationErrors
from forest_carbon.core.equations.sets import chosen_set
from forest_carbon.core.vocabulary.options import Options

PLOTS, STEMS, YEARS, PLOT_HA = 20_000, 30, 5, 0.05


@dataclass(frozen=True)
class Design:
    units: tuple[int, ...] = (25, 25, 25)  # in each stratum
    dying: float = 0.08  # of the stems, between the visits
    logged: float = 0.0  # the share of the plots that lose half their stems
    cleared: float = 0.0  # and of those that lose all
    differ: float = 0.15  # the spread of growth between the six regions
    errors: bool = True  # whether the equation errs, and is said to


DESIGNS = {
    "75 plots in 3 strata": Design(),
    "the same, with sampling error alone": Design(errors=False),
    "gains and losses that cancel": Design(dying=0.155),
    "300 plots": Design((100, 100, 100)),
    "18 plots, 3 of them in one stratum": Design((3, 7, 8)),
    # Where the plots' changes are far from normal.
    "a tenth of the plots logged": Design(logged=0.1),
    "one plot in fifty cleared": Design(cleared=0.02),
}


@cache
def forest(design: Design) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """Plot × stem diameters at the two visits, with 0 for none; each plot's stratum and region."""
    random = np.random.default_rng(0)
    stratum, region = random.integers(3, size=PLOTS), random.integers(6, size=PLOTS)
    size = np.array([7.0, 10.0, 13.0])[stratum] * random.lognormal(0, 0.12, PLOTS)
    before = (6 + random.gamma(1.3, size[:, None] / 1.3, (PLOTS, STEMS + 3))).round(1)
    vigour = (1 + design.differ * np.linspace(-1.4, 1.4, 6))[region] * random.lognormal(0, 0.2, PLOTS)
    after = (before + YEARS * 0.35 * vigour[:, None] * random.gamma(3, 1 / 3, before.shape)).round(1)
    event = random.random((PLOTS, 1))
    dying = np.select([event < design.cleared, event < design.cleared + design.logged], [1.0, 0.5], design.dying)
    after[random.random(after.shape) < dying] = 0
    before[:, STEMS:], after[:, STEMS:] = 0, 6.5  # the recruits
    return before, after, stratum, region


def coverage(design: Design, seeds: range) -> dict[str, float]:
    """In percent: of the whole, the strata and the regions."""
    before, after, stratum, region = forest(design)
    mass = [np.exp(-2.134) * dbh**2.53 for dbh in (before, after)]
    net = (mass[1] - mass[0]).sum(axis=1) / 1000 / PLOT_HA / YEARS
    areas = (
        pd.DataFrame({"stratum": stratum, "region": region}).value_counts().rename("area_ha").sort_index().reset_index()
    )
    errors, equation = EquationErrors(chosen_set(Options(equations="brown1997")), None, None), bundled()["brown1997"]
    shared, site = (errors.shared(equation), errors.of_a_site(equation)) if design.errors else (0.0, 0.0)
    truth = np.concatenate([pd.Series(net).groupby(by).mean() for by in (stratum, region, np.zeros(PLOTS))])
    held = []
    for seed in seeds:
        random = np.random.default_rng(seed)
        plots = np.concatenate(
            [random.choice(np.flatnonzero(stratum == own), n, False) for own, n in enumerate(design.units)]
        )
        # The diameters whose equation gives what the plot's site makes of the true masses.
        scale = np.maximum(1 + site * random.standard_normal((len(plots), 1)), 0.1) ** (1 / 2.53)
        plot, tree = np.indices((len(plots), STEMS + 3)).reshape(2, -1)
        trees = pd.concat(
            pd.DataFrame({"plot": plot, "tree": tree, "year": year, "dbh": (dbh[plots] * scale).ravel()})
            for year, dbh in ((2020, before), (2020 + YEARS, after))
        )
        trees = trees[(trees["dbh"] > 0) | (trees["year"] > 2020)]
        found = stock_change(
            pd.DataFrame({"plot": range(len(plots)), "stratum": stratum[plots], "region": region[plots]}),
            trees.assign(status=np.where(trees["dbh"] > 0, "live", "dead")),
            strata=areas,
            stratum_region="region",
            plot_area=PLOT_HA,
            equations="brown1997",
            census="year",
        )
        rows = pd.concat([found.stratum_table, found.region_table, found.whole.to_frame().T])
        estimate, low, high, sampling = (
            rows[name].to_numpy(float) for name in ("net_thay", "net_lo", "net_hi", "net_se_s")
        )
        if not design.errors:  # the part of the half-width that is not the model's
            half = np.sqrt(
                np.maximum((high - estimate) ** 2 - (1.959964 * rows["net_se_m"].to_numpy(float)) ** 2, sampling**2)
            )
            low, high = estimate - half, estimate + half
        true = truth * (1 + shared * random.standard_normal())
        held.append((low <= true) & (true <= high))
    shares = 100 * np.mean(held, axis=0)
    return {"whole": shares[-1], "strata": shares[:3].mean(), "regions": shares[3:-1].mean(), "true net": truth[-1]}


def main(first: int = 0, runs: int = 500) -> None:
    for name, design in DESIGNS.items():
        found = coverage(design, range(first, first + runs))
        print(f"{name}: " + ", ".join(f"{what} {value:.1f}" for what, value in found.items()), flush=True)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
