"""Several sets of equations over one inventory: what the choice of equation is worth."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from ..arithmetic.sums import ratio
from ..equations.set_names import set_description, set_rows
from ..inventory.plots import Plots
from ..vocabulary.colours import SERIES
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.quick_plot import View
from ..vocabulary.result import Result
from ..vocabulary.types import Source
from ..writing.outputs import Output, with_input_geometry
from . import charts
from .page import Page, number


@dataclass(frozen=True, repr=False)
class Comparison(Result):
    listed: Plots
    agb: pd.DataFrame  # a column for each set; empty where the set has no equation for some of the plot's trees
    table: pd.DataFrame  # a row for each plot and set
    cautions: list[str]  # about the sets
    summary: list[str]  # this and the next are of the run with the first set
    flagged: list[str]
    given: Source | None
    findings: Findings

    _VIEW = View("sets", "agb_tha", ("set",), ("n_plots", "diff_pct"))

    @property
    def warnings(self) -> list[str]:
        return self.flagged + self.cautions

    @property
    def plots(self) -> pd.DataFrame:
        return with_input_geometry(self.plot_output, self.given)

    @property
    def plot_output(self) -> Output:
        names = {name: set_rows().get(name, {}).get("field", "own_file") for name in self.agb}
        least, most = self.agb.min(axis=1).to_numpy(), self.agb.max(axis=1).to_numpy()
        spread = np.where(self.agb.count(axis=1) > 1, 100 * ratio(most - least, least), np.nan)
        computed = {field: self.agb[name].to_numpy() for name, field in names.items()}
        computed.update(agb_min=least, agb_max=most, spread_pct=spread)
        aliases = {field: tr("Above-ground biomass by {set} (t/ha)", set=name) for name, field in names.items()}
        return Output(computed, self.listed.table, self.listed.id_column.header, self.listed.shapes(), aliases)

    @cached_property
    def sets(self) -> pd.DataFrame:
        """Each set against the first, over the plots that both could compute in full."""
        first, rows = self.agb.iloc[:, 0], []
        for name, values in self.agb.items():
            both = values.notna() & first.notna()
            mean, base = values[both].mean(), first[both].mean()
            rows.append((name, int(both.sum()), mean, base, float(100 * (ratio(mean, base) - 1))))
        return pd.DataFrame(rows, columns=["set", "n_plots", "agb_tha", "agb_first", "diff_pct"])

    def html(self) -> str:
        first = self.agb.columns[0]
        page = Page(
            tr("Comparison of equations"), tr("Each equation set compared with {set}, on the same trees", set=first)
        )
        page.text(
            tr(
                "The differences come only from the allometric equations. Measuring more plots does not "
                "reduce these differences."
            ),
            tr(
                "If an equation set has no equation for some trees of a plot, that plot is left out of the "
                "comparison for that set."
            ),
        )
        chart = charts.new_chart(8, 1.1 + 0.4 * len(self.sets))
        axes = charts.new_axes(chart, tr("Difference in above-ground biomass relative to {set} (%)", set=first), "")
        rows = charts.named_rows(axes, list(self.agb))
        for row, (_, values) in zip(rows, self.agb.items()):
            differences = np.sort(100 * (ratio(values.to_numpy(), self.agb[first].to_numpy()) - 1))
            charts.scatter(axes, differences, row + np.random.default_rng(1).uniform(-0.25, 0.25, len(values)), s=9)
        axes.plot(self.sets["diff_pct"], rows, "D", color=SERIES[3], markeredgecolor="white", markersize=7)
        axes.axvline(0, color=charts.PRINT.ink, linewidth=0.8)
        page.chart(chart, tr("Each dot is a plot. The diamond is the difference between the means."))
        headers = [tr("Equation set"), tr("Fitted for"), tr("Plots compared"), tr("Mean biomass (t/ha)")]
        page.table(
            [*headers, tr("{set} on the same plots (t/ha)", set=first), tr("Difference (%)")],
            [
                [name, set_description(name), number(count), number(mean, 1), number(base, 1), number(difference, 1)]
                for name, count, mean, base, difference in self.sets.itertuples(index=False)
            ],
        )
        page.items(self.cautions, warning=True)
        page.heading(tr("Notes"))
        page.items(self.summary + self.flagged)
        return page.html()
