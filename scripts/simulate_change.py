"""How often the 95% intervals of Stock change hold the true net change, in synthetic forests.

python scripts/simulate_change.py [first seed] [runs]

Each forest is 20,000 plots of trees that grow, die, grow in and are cut. A survey draws some of them. The trees' true
masses differ from the equation's in their level and in their exponent, for the whole forest and for each site.
"""

from __future__ import annotations

import sys
from dataclasses import dataclass
from functools import cache

import numpy as np
import pandas as pd

from forest_carbon.core import stock_change
from forest_carbon.core.equations.catalogue import bundled
from forest_carbon.core.equations.model_errors import SITE_HA, EquationErrors, fitted_site_count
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
    errors: bool = True  # whether the equation has errors, and the interval includes them
    hectares: float = 200_000
    site_ha: float = SITE_HA  # the true size of a site
    large_die: bool = False  # only the large stems die, as in an old forest


DESIGNS = {
    "75 plots in 3 strata": Design(),
    "the same, with sampling error alone": Design(errors=False),
    "gains and losses that cancel": Design(dying=0.155),
    "a project of 400 ha": Design(hectares=400),
    "400 ha, where large stems die and the change cancels": Design((100,) * 3, 0.35, hectares=400, large_die=True),
    "the same on 200,000 ha": Design((100,) * 3, 0.35, large_die=True),
    "300 plots": Design((100, 100, 100)),
    "18 plots, 3 of them in one stratum": Design((3, 7, 8)),
    # Where the plots' changes are far from normal.
    "a tenth of the plots logged": Design(logged=0.1),
    "one plot in fifty cleared": Design(cleared=0.02),
    # Where the size of a site is wrong.
    "10,000 ha that are all one site": Design(hectares=10_000, site_ha=10_000),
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
    after[(random.random(after.shape) < dying) & (before > 30 * design.large_die)] = 0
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
    shared, site = (errors.shared(equation), errors.site_sd(equation)) if design.errors else (0.0, 0.0)
    areas["area_ha"] *= design.hectares / PLOTS
    exponent, behind = errors.exponent_error(equation) * design.errors, fitted_site_count(equation)
    logs = [np.log(np.maximum(dbh, 1)) for dbh in (before, after)]
    centre = np.average(logs, weights=mass)
    by_exponent = (mass[1] * (logs[1] - centre) - mass[0] * (logs[0] - centre)).sum(axis=1) / 1000 / PLOT_HA / YEARS
    sites = max(round(design.hectares / design.site_ha), 1)
    site_of = np.argsort(np.argsort(region, kind="stable")) * sites // PLOTS
    held = []
    for seed in seeds:
        random = np.random.default_rng(seed)
        plots = np.concatenate(
            [random.choice(np.flatnonzero(stratum == own), n, False) for own, n in enumerate(design.units)]
        )
        plot, tree = np.indices((len(plots), STEMS + 3)).reshape(2, -1)
        trees = pd.concat(
            pd.DataFrame({"plot": plot, "tree": tree, "year": year, "dbh": dbh[plots].ravel()})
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
        limits = ("net_lo", "net_hi") if design.errors else ("net_s_lo", "net_s_hi")
        low, high = (rows[name].to_numpy(float) for name in limits)
        level = shared * random.standard_normal() + site * random.standard_normal(sites)
        power = exponent * (random.standard_normal() / behind**0.5 + random.standard_normal(sites))
        of_plots = pd.Series(net * (1 + level[site_of]) + by_exponent * power[site_of])
        true = np.concatenate([of_plots.groupby(by).mean() for by in (stratum, region, np.zeros(PLOTS))])
        held.append((low <= true) & (true <= high))
    shares = 100 * np.mean(held, axis=0)
    return {"whole": shares[-1], "strata": shares[:3].mean(), "regions": shares[3:-1].mean(), "true net": net.mean()}


def main(first: int = 0, runs: int = 500) -> None:
    for name, design in DESIGNS.items():
        found = coverage(design, range(first, first + runs))
        print(f"{name}: " + ", ".join(f"{what} {value:.1f}" for what, value in found.items()), flush=True)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
