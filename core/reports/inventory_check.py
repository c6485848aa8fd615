"""The check of an inventory: the problems of the main job, with those first that move the result most."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from ..plots.plot_tables import OfPlotCarbon
from ..plots.summary import summary_lines
from ..vocabulary.colours import SERIES
from ..vocabulary.flags import NOT_COUNTED, Flag
from ..vocabulary.language import figure, tr
from ..vocabulary.questions import Question
from ..vocabulary.quick_plot import View, axes_or_new
from ..vocabulary.row_flags import flag_lines
from . import charts
from .page import Page, number
from .reading_section import reading_section

_SHOWN = 25


@dataclass(frozen=True, repr=False)
class InventoryCheck(OfPlotCarbon):
    _VIEW = View("problems", "stake_tha", ("table", "line", "column"), ("problem",))

    @property
    def questions(self) -> list[Question]:
        return self.carbon.stems.inventory.findings.questions

    @property
    def warnings(self) -> list[str]:
        return [*map(str, self.questions), *self.carbon.warnings]

    @cached_property
    def problems(self) -> pd.DataFrame:
        """The questions, and then the problems of the rows."""
        problems = self.carbon.problems.sort_values("stake_tha", ascending=False, kind="stable")
        asked = [
            {
                **dict.fromkeys(("plot", "value"), ""),
                "table": question.table,
                "line": 0,
                "column": question.column,
                "problem": question.seen,
                "action": " | ".join(map(str, question.answers)),
                "kind": f"question:{question.name}",
                "stake_tha": np.nan,
            }
            for question in self.questions
        ]
        parts = [part for part in (pd.DataFrame(asked, columns=problems.columns), problems) if len(part)]
        return pd.concat(parts or [problems], ignore_index=True)

    def html(self) -> str:
        stems, stocks, problems = self.carbon.stems, self.carbon.stocks, self.problems.iloc[len(self.questions) :]
        problems = problems[problems["kind"] != "corrected"]  # the section on the reading lists those
        findings, page = stems.inventory.findings, Page(tr("Check of the inventory"))
        left_out = int((np.isnan(stems.agb_kg) & ~stems.flags.has(NOT_COUNTED)).sum())
        page.cards(
            (tr("Questions"), figure(len(self.questions)), ""),
            (tr("Problems"), figure(len(problems)), ""),
            (tr("Tree rows"), figure(len(stems.flags)), tr("left out because of a problem: {count:,}", count=left_out)),
            (
                tr("Plots"),
                figure(len(stocks.flags)),
                tr("without a result: {count:,}", count=int(np.isnan(stocks.columns["agb_tha"]).sum())),
            ),
        )
        if self.questions:
            page.heading(tr("Answer these questions first"))
            page.text(
                tr(
                    "Plot carbon stops at these questions. For each question, choose the correct answer and "
                    "set its parameters under the advanced parameters. The rest of this page is based on "
                    "provisional answers."
                ),
                small=True,
            )
        for question in self.questions:
            page.items([question.seen], warning=True)
            page.items(map(str, question.answers))
        if self.questions and findings.warning_messages:
            page.heading(tr("Warnings"))
        page.items(findings.warning_messages, warning=True)
        if len(problems):
            self._list_problems(page, problems)
        elif not self.questions:
            page.text(tr("No problem was found. This check cannot find a wrong value that looks plausible."))
        self._plot_sizes(page)
        reading_section(page, findings)
        page.heading(tr("What was computed"))
        page.items(line for line in summary_lines(stems, stocks) if line not in findings.column_lines())
        page.items(flag_lines({tr("plots"): stocks.flags, tr("tree rows"): stems.flags}))
        return page.html()

    def _list_problems(self, page: Page, problems: pd.DataFrame) -> None:
        page.heading(tr("Correct these problems first"))
        page.text(
            tr(
                "The problems are sorted by the amount of biomass that each one affects in its plot. A tree "
                "without a result is counted as an average tree."
            ),
            small=True,
        )
        shown = problems.head(_SHOWN)
        shown = shown.assign(line=shown["line"].astype(str), value=shown["value"].str[:60])
        page.frame(
            shown, {"stake_tha": 1, **dict.fromkeys(("table", "line", "plot", "column", "value", "problem", "action"))}
        )
        if len(problems) > _SHOWN:
            page.heading(tr("All problems by kind"))
            kinds = problems.groupby("kind", sort=False).agg(count=("line", "size"), example=("problem", "first"))
            page.table(
                [tr("Kind of problem"), tr("Problems"), tr("Example")],
                [[kind, number(count), example] for kind, count, example in kinds.itertuples()],
            )

    def _draw(self, column: str | None, ax: Axes | None, style: Mapping[str, Any]) -> Axes:
        """The measured trees, with the unlikely ones marked. Without heights, or for one of their fields, the plots."""
        trees = self.carbon.stems.inventory.trees
        if column in self.problems:
            return super()._draw(column, ax, style)
        if column or np.isnan(trees.height + trees.dbh).all():
            return self.carbon.plot(column, ax, **style)
        axes = axes_or_new(ax)
        axes.set(xlabel=tr("Diameter (cm)"), ylabel=tr("Height (m)"))
        self._draw_sizes(axes, style)
        return axes

    def _draw_sizes(self, axes: Axes, look: Mapping[str, Any]) -> None:
        trees = self.carbon.stems.inventory.trees
        suspect = trees.flags.has(Flag.suspect) & ~np.isnan(trees.height + trees.dbh)
        look = {"label": tr("Measured"), **{"colour" if name == "color" else name: look[name] for name in look}}
        charts.scatter(axes, trees.dbh[~suspect], trees.height[~suspect], **look)
        if suspect.any():
            style = {"marker": "x", "s": 36, "linewidths": 1.4, "alpha": 1, "label": tr("Unlikely")}
            charts.scatter(axes, trees.dbh[suspect], trees.height[suspect], SERIES[3], **style)
        rows = np.flatnonzero(suspect)
        for row in rows[np.argsort(-self.carbon.stocks.tree_tha[rows])[:8]]:
            place = {"xytext": (5, 3), "textcoords": "offset points", "fontsize": 7.5}
            axes.annotate(str(trees.table.lines[row]), (trees.dbh[row], trees.height[row]), **place)
        charts.logarithmic(axes)
        charts.legend(axes, loc="upper left")

    def _plot_sizes(self, page: Page) -> None:
        trees = self.carbon.stems.inventory.trees
        if np.isnan(trees.height + trees.dbh).all():
            return
        page.heading(tr("Height and diameter"))
        chart = charts.new_chart(8, 4)
        self._draw_sizes(charts.new_axes(chart, tr("Diameter (cm)"), tr("Height (m)")), {})
        page.chart(
            chart,
            tr(
                "The chart shows the measured trees, on logarithmic scales. The number beside a cross is the "
                "tree's line number in the table."
            ),
        )
