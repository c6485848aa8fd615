"""How well each set of equations gives the weighed trees."""

from __future__ import annotations

from dataclasses import dataclass

import pandas as pd

from ..vocabulary.colours import SERIES
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.quick_plot import View
from ..vocabulary.result import Result
from . import charts
from .page import Page
from .reading_section import reading_section

_SHOWN = {"n_trees": 0, "n_outside": 0, "s_pct": 1, "ef": 3, "bias_pct": 1, "rmspe": 1, "mape": 1}


@dataclass(frozen=True, repr=False)
class Validation(Result):
    table: pd.DataFrame  # a row for each set and subset
    quantity: str
    summary: list[str]
    warnings: list[str]
    findings: Findings

    _VIEW = View("overall", "s_pct", ("set",), ("n_trees", "bias_pct", "rmspe"))

    @property
    def overall(self) -> pd.DataFrame:
        """A row for each equation set, over all the trees."""
        return self.table[self.table["by"] == "all"].reset_index(drop=True)

    def html(self) -> str:
        page = Page(tr("Validation of equations"), self.summary[0])
        page.text(
            tr(
                "The two measures of bias have opposite signs. S% (Huy 2014) is the error of the total, and "
                "is positive where an allometric equation overestimates. Percent bias (Huy et al. 2016) is "
                "the mean error per tree, and is positive where the equation underestimates."
            )
        )
        page.items(self.warnings, warning=True)
        parts = dict(list(self.table.groupby("by", sort=False)))
        page.frame(parts["all"], {"set": None, **_SHOWN})
        chart = charts.new_chart()
        axes = charts.new_axes(chart, tr("Diameter (cm)"), tr("S% (+ is too high)"))
        for position, (name, rows) in enumerate(parts["dbh"].groupby("set", sort=False)):
            rows = rows[rows["n_trees"] >= min(5, rows["n_trees"].max())]
            look = {"color": SERIES[position % len(SERIES)], "marker": "os^Dv"[position % 5], "markersize": 4}
            axes.plot(
                (rows["d_from"] + rows["d_to"]) / 2, rows["s_pct"], label=charts.plain(name), linewidth=1.2, **look
            )
        axes.axhline(0, color=charts.PRINT.ink, linewidth=0.8)
        charts.legend(axes, loc="upper left", bbox_to_anchor=(1, 1))
        page.chart(chart, tr("The error of the total in each diameter class that has at least five trees."))
        for by, heading in (("dbh", tr("By diameter class")), ("group", tr("By group"))):
            if by in parts:
                page.heading(heading)
                page.frame(parts[by], {"set": None, "subset": None, **_SHOWN})
        page.heading(tr("Notes"))
        page.items(self.summary[1:])
        reading_section(page, self.findings)
        return page.html()
